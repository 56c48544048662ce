"""The trees of MSSP by a search from each source, which is quicker on a piece of classroom size.

Shortest paths are unique, so both ways give the same trees. The solvers always use MSSP. This is
for the explorer, which runs one step again after every edit.
"""

from __future__ import annotations

import heapq
import operator
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import NamedTuple

from ..graph import Graph
from ._history import Sums
from ._mssp import MultipleSources

_Key = tuple[bytes, tuple[int, ...]]
"""The tails and the lengths of a graph's darts, which settle its shortest paths."""

_in_use: ContextVar[PlainSearches | None] = ContextVar("plain_searches", default=None)


def sources_on(graph: Graph, length: Sequence[int], face: int) -> MultipleSources | PlainSources:
    """The trees from the corners of a face: by MSSP, except within `PlainSearches.in_use`."""
    if (searches := _in_use.get()) is None:
        return MultipleSources(graph, length, face)
    return PlainSources(searches.forest_of(graph, length), graph.embedding.boundary(face).tolist())


class PlainSearches:
    """The trees of every piece that was asked for."""

    def __init__(self, earlier: PlainSearches | None = None) -> None:
        """A piece that has not changed since `earlier` keeps the trees that it had there."""
        self.forests: dict[_Key, Forest] = {}
        self.inherited: dict[_Key, Forest] = {}
        if earlier is not None:
            self.inherited = earlier.forests or earlier.inherited

    @contextmanager
    def in_use(self) -> Iterator[None]:
        token = _in_use.set(self)
        try:
            yield
        finally:
            _in_use.reset(token)

    def forest_of(self, graph: Graph, length: Sequence[int]) -> Forest:
        key = graph.embedding.tail.tobytes(), tuple(length)
        if key not in self.forests:
            self.forests[key] = self.inherited.get(key) or Forest(graph, length)
        return self.forests[key]


class _Tree(NamedTuple):
    parent: list[int]
    """The dart by which each vertex is reached, or -1."""
    distance: list[int]


class Forest:
    """The shortest-path trees of one graph, each grown by Dijkstra's algorithm on first use."""

    def __init__(self, graph: Graph, length: Sequence[int]) -> None:
        self.tail: list[int] = graph.embedding.tail.tolist()
        self._leaving: list[list[tuple[int, int, int]]] = [[] for _ in graph.embedding.degree]
        for dart, vertex in enumerate(self.tail):
            self._leaving[vertex].append((self.tail[dart ^ 1], length[dart], dart))
        self._unreached = sum(length) + 1
        self._trees: dict[int, _Tree] = {}

    def tree_from(self, root: int) -> _Tree:
        if root not in self._trees:
            self._trees[root] = self._grow(root)
        return self._trees[root]

    def _grow(self, root: int) -> _Tree:
        leaving, push, pop = self._leaving, heapq.heappush, heapq.heappop
        parent, distance = [-1] * len(leaving), [self._unreached] * len(leaving)
        distance[root], heap = 0, [(0, root)]
        while heap:
            so_far, vertex = pop(heap)
            if so_far == distance[vertex]:
                for other, length, dart in leaving[vertex]:
                    if (offer := so_far + length) < distance[other]:
                        distance[other], parent[other] = offer, dart
                        push(heap, (offer, other))
        return _Tree(parent, distance)


class PlainSources:
    """It answers as `MultipleSources` does, and as the `History` of its trees."""

    pivots = ()

    def __init__(self, forest: Forest, corners: list[int]) -> None:
        self.corners, self._forest = corners, forest
        self._roots = [forest.tail[corner] for corner in corners]

    @property
    def history(self) -> PlainSources:
        return self

    def distance(self, version: int, vertex: int) -> int:
        return self._forest.tree_from(self._roots[version]).distance[vertex]

    def path(self, version: int, vertex: int) -> list[int]:
        parent, darts = self._forest.tree_from(self._roots[version]).parent, []
        while (dart := parent[vertex]) >= 0:
            darts.append(dart)
            vertex = self._forest.tail[dart]
        return darts[::-1]

    def sums(self, values: Sequence[int], add: Callable[[int, int], int] = operator.add) -> Sums:
        return _SumsByWalking(self, values, add)


@dataclass(frozen=True)
class _SumsByWalking:
    sources: PlainSources
    values: Sequence[int]
    add: Callable[[int, int], int]

    def __call__(self, version: int, vertex: int) -> int:
        total = 0
        for dart in self.sources.path(version, vertex):
            total = self.add(total, self.values[dart])
        return total
