"""Sliding the root of a shortest-path tree on a surface (Cabello, Chambers and Erickson).

The old root u and the new root v each hold a part of the tree: red and blue. The red vertices
recede, and the dart from blue to red with the least slack is the next to become a shorter way. In
the plane those darts are one path in the cotree. On a surface they are up to g + 1 dual cycles: the
sum of those that the leftover edges from blue to red close in the cotree.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..graph import Graph
from ._dynamic_trees import DynamicTrees
from ._pivoting import PivotingTree


class SurfaceTree(PivotingTree):
    """A pivot takes O(g log n) amortised time."""

    def __init__(self, graph: Graph, length: Sequence[int], root: int, face: int) -> None:
        super().__init__(graph, length, root, face)
        self._forest = DynamicTrees(len(self.parent), self.tail)  # its roots tell the colours
        for dart in self.parent:
            if dart >= 0:
                self._forest.link(dart, 0, 0)
        self._beyond_any_slack = 2 * sum(length) + 1

    def slide(self, dart: int) -> Iterator[tuple[int, int]]:
        """Move the root along `dart`, and yield the darts that enter and leave the tree."""
        red, blue = self.tail[dart], self.tail[dart ^ 1]
        if red == blue:
            return
        first = self._detach(blue)
        while self.parent[red] < 0:
            entering = self._tighten(self._blue_to_red(blue))
            self._take_out(entering)
            head = self.tail[entering ^ 1]
            leaving = first if head == red else self._detach(head)
            self.parent[head] = entering
            self._forest.link(entering, 0, 0)
            yield entering, leaving

    def _blue_to_red(self, blue: int) -> list[int]:
        is_blue = {dart: self._forest.root(self.tail[dart]) == blue for dart in self.leftover}
        return [dart for dart in self.leftover if is_blue[dart] and not is_blue[dart ^ 1]]

    def _tighten(self, closing: list[int]) -> int:
        """Let the red vertices recede until a dart has no slack, and return it.

        The cycles of the `closing` darts may share edges, where they cancel. Lowering each by more
        than any slack makes the darts that remain stand out from those.
        """
        self._lower(closing, self._beyond_any_slack)
        candidates = [(self.leftover[dart], dart) for dart in closing]
        candidates += map(self.cotree.lightest, self._ways_back(closing))
        least, entering = min(candidates)
        self._lower(closing, least)
        return entering

    def _lower(self, closing: list[int], amount: int) -> None:
        for dart in closing:
            self.leftover[dart] -= amount
            self.leftover[dart ^ 1] += amount
        for face in self._ways_back(closing):
            self.cotree.shift(face, -amount)

    def _ways_back(self, closing: list[int]) -> Iterator[int]:
        """Root the cotree where each dual dart ends, and give the face where it starts."""
        for dart in closing:
            if self.left[dart] != self.left[dart ^ 1]:
                self.cotree.make_root(self.left[dart ^ 1])
                yield self.left[dart]

    def _detach(self, vertex: int) -> int:
        """Its parent dart leaves the tree. The cotree spans the faces, so it is left over."""
        dart, self.parent[vertex] = self.parent[vertex], -1
        self._forest.cut(dart)
        self.leftover[dart], self.leftover[dart ^ 1] = 0, self.length[dart] + self.length[dart ^ 1]
        return dart

    def _take_out(self, dart: int) -> None:
        """If that parts the cotree, a leftover edge joins it again."""
        cotree, leftover = self.cotree, self.leftover
        if dart not in leftover:
            cotree.cut(dart)
            dart = next(
                d for d in leftover if cotree.root(self.left[d]) != cotree.root(self.left[d ^ 1])
            )
            cotree.link(dart, leftover[dart], leftover[dart ^ 1])
        del leftover[dart], leftover[dart ^ 1]
