"""Questions about the ancestors in a fixed tree."""

from __future__ import annotations

from collections.abc import Callable, Sequence


class Ancestry:
    """The descendants of v are the vertices whose `enter` lies in ``range(enter[v], leave[v])``."""

    def __init__(self, parent: Sequence[int], top_down: Sequence[int]) -> None:
        """`top_down` lists the root first, and every other vertex after its parent."""
        n, root = len(parent), top_down[0]
        size = [1] * n
        for vertex in top_down[:0:-1]:
            size[parent[vertex]] += size[vertex]
        self.parent, self.depth, self.enter = parent, [0] * n, [0] * n
        self._jump, free = [root] * n, [1] * n
        depth, jump = self.depth, self._jump
        for vertex in top_down[1:]:
            above = parent[vertex]
            depth[vertex], self.enter[vertex] = depth[above] + 1, free[above]
            free[vertex], free[above] = free[above] + 1, free[above] + size[vertex]
            # Jumps in the skew binary pattern reach any ancestor in O(log n).
            even = (
                depth[above] - depth[jump[above]] == depth[jump[above]] - depth[jump[jump[above]]]
            )
            jump[vertex] = jump[jump[above]] if even else above
        self.leave = [first + count for first, count in zip(self.enter, size, strict=True)]

    def is_above(self, ancestor: int, vertex: int) -> bool:
        """Also true if they are the same."""
        return self.enter[ancestor] <= self.enter[vertex] < self.leave[ancestor]

    def climb(self, vertex: int, enough: Callable[[int], bool]) -> int:
        """The lowest ancestor that is `enough`. All above it must be so too."""
        while not enough(vertex):
            vertex = self.parent[vertex] if enough(self._jump[vertex]) else self._jump[vertex]
        return vertex

    def fork(self, u: int, v: int) -> int:
        """The lowest common ancestor."""
        return self.climb(u, lambda ancestor: self.is_above(ancestor, v))
