"""Multiple-source shortest paths: the trees from every vertex of one face.

The source slides along the face's edges, as Cabello, Chambers and Erickson describe it. In the
plane that gives Klein's algorithm, which is here. `SurfaceTree` does it for any genus.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..graph import Graph
from ._history import History, PathSums
from ._pivoting import PivotingTree
from ._surface_tree import SurfaceTree


class Pivot(NamedTuple):
    """On the way to source number `version`, the dart `entering` replaced `leaving`."""

    version: int
    entering: int
    leaving: int


class MultipleSources:
    """Built in O(n log n), for a connected graph of a fixed genus with unique shortest paths.

    Source i is the tail of ``corners[i]``, in order round the face. A vertex may come up twice.
    A dart is in the trees of O(g + 1) stretches of sources, which bounds the pivots.
    """

    def __init__(self, graph: Graph, length: Sequence[int], face: int) -> None:
        self.corners: list[int] = graph.embedding.boundary(face).tolist()
        kind = SurfaceTree if graph.embedding.genus else PivotingTree
        tree = kind(graph, length, int(graph.embedding.tail[self.corners[0]]), face)
        self.history = History(tree.tail, tree.parent)
        self.pivots: list[Pivot] = []
        for version, dart in enumerate(self.corners[:-1], start=1):
            pairs = tree.slide(dart) if isinstance(tree, SurfaceTree) else slide(tree, dart)
            pivots = [Pivot(version, *pair) for pair in pairs]
            changed = [tree.tail[dart ^ 1], *(tree.tail[p.entering ^ 1] for p in pivots)]
            self.history.add_version({vertex: tree.parent[vertex] for vertex in changed})
            self.pivots += pivots
        self.distance = PathSums(self.history, length)
        """distance(i, v), in O(log n)."""

    def path(self, source: int, vertex: int) -> list[int]:
        return self.history.path(source, vertex)


def slide(tree: PivotingTree, dart: int) -> Iterator[tuple[int, int]]:
    """Move the root from u to v along `dart`, and yield the darts that enter and leave the tree.

    v becomes the root at once, with u hanging from it by a dart of just the negative length that
    keeps the tree shortest. As that length grows to its true value, the vertices that still go
    through u recede. The darts into them from the rest are a path in the cotree, and the one with
    the least slack is the next to become a shorter way.
    """
    back, length, parent, cotree = dart ^ 1, tree.length, tree.parent, tree.cotree
    u, v = tree.tail[dart], tree.tail[back]
    if u == v:
        return
    stretched, leaving = -length[dart], parent[v]
    if leaving != dart:
        stretched += cotree.cut(dart)
        tree.release(leaving)
    parent[v], parent[u] = -1, back
    yield back, leaving

    beyond = tree.left[back]
    while beyond != tree.left[dart] and parent[u] == back:
        slack, entering = cotree.lightest(beyond)
        if stretched + slack >= length[back]:
            cotree.shift(beyond, stretched - length[back])
            return
        cotree.shift(beyond, -slack)
        stretched += slack
        cotree.cut(entering)
        head = tree.tail[entering ^ 1]
        leaving, parent[head] = parent[head], entering
        if head == u:
            cotree.link(dart, length[dart] + stretched, length[back] - stretched)
        else:
            tree.release(leaving)
        yield entering, leaving
