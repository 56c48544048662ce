"""Shortest paths from the corners of a graph that stands for part of a larger one."""

from __future__ import annotations

import operator
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..graph import Graph
from ._history import History, Sums
from ._plain_searches import PlainSources, sources_on

Trees = History | PlainSources


class Distances:
    """The trees are built on first use, by MSSP for a whole face."""

    def __init__(
        self, graph: Graph, darts: Sequence[int], packed: Sequence[int], backwards: bool = False
    ) -> None:
        """Dart d stands for ``darts[d]``. `backwards` gives the paths *to* the corners."""
        self.backwards = backwards
        self.darts = [dart ^ 1 for dart in darts] if backwards else list(darts)
        self.graph = graph
        if backwards:
            self.graph = replace(
                graph, lengths=graph.lengths.take(np.arange(len(darts)) ^ 1, axis=1)
            )
        self._length = [packed[dart] for dart in self.darts]
        self._source: dict[int, tuple[Trees, int]] = {}
        self.sums: dict[tuple[Trees, Hashable], Sums] = {}
        """Sums along the paths of each history: lengths under None, and parities by their names."""
        self.work = 0
        """Pivots."""

    def trail(self, corner: int, vertex: int) -> Trail:
        return Trail(self, *self.source(corner), vertex)

    def source(self, corner: int) -> tuple[Trees, int]:
        """The trees that include that of a corner, and which of them it is."""
        if corner not in self._source:
            sources = sources_on(self.graph, self._length, int(self.graph.embedding.left[corner]))
            self.work += len(sources.pivots)
            self._source.update(
                {corner: (sources.history, i) for i, corner in enumerate(sources.corners)}
            )
            self.sums[sources.history, None] = sources.distance
        return self._source[corner]


class Trail(NamedTuple):
    """One shortest path, not yet spelt out."""

    distances: Distances
    history: Trees
    version: int
    vertex: int

    def length(self) -> int:
        return self.distances.sums[self.history, None](self.version, self.vertex)

    def darts(self) -> list[int]:
        """In the larger graph."""
        darts = [
            self.distances.darts[dart] for dart in self.history.path(self.version, self.vertex)
        ]
        return darts[::-1] if self.distances.backwards else darts

    def ends(self) -> tuple[int, int]:
        """Its source, and the vertex that was asked for, in the graph that was searched."""
        darts = self.history.path(self.version, self.vertex)
        tail = self.distances.graph.embedding.tail
        return int(tail[darts[0]]) if darts else self.vertex, self.vertex

    def parity(self, name: Hashable, masks: Callable[[], Sequence[int]]) -> int:
        """The exclusive or of its darts' `masks`, in O(log n) after the first of a `name`."""
        sums = self.distances.sums
        if (self.history, name) not in sums:
            sums[self.history, name] = self.history.sums(masks(), operator.xor)
        return sums[self.history, name](self.version, self.vertex)
