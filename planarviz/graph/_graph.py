"""An embedding with lengths, which remembers the graph that it was made from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ._embedding import Embedding, darts_of
from ._kernel import Exact, Ints, offsets_of
from ._lengths import plain_lengths, windings


@dataclass(frozen=True, eq=False)
class Origin:
    """Dart ``d`` stands for ``darts[offsets[d]:offsets[d + 1]]`` of `graph`.

    ``~x`` is the copy of dart ``x`` on the right bank of an incision.
    """

    graph: Graph
    darts: Ints
    offsets: Ints
    vertices: Ints
    """The vertex of `graph` that each vertex is, or is a copy of."""

    @cached_property
    def _is_one_to_one(self) -> bool:
        """As it is for a subgraph or an incision, where nothing has been merged."""
        return bool((self.offsets[1:] - self.offsets[:-1] == 1).all())

    def expand(self, darts: Ints) -> Ints:
        plain = unsigned(darts)
        if self._is_one_to_one:
            found = self.darts[plain]
            return np.where(darts < 0, ~found, found)
        counts = self.offsets[plain + 1] - self.offsets[plain]
        starts = offsets_of(counts)
        found = self.darts[
            np.arange(starts[-1]) + (self.offsets[plain] - starts[:-1]).repeat(counts)
        ]
        return np.where((darts < 0).repeat(counts), ~found, found)


@dataclass(frozen=True, eq=False)
class _Shortcut(Origin):
    """Each dart stands for one dart, except that the last edge stands for `path`."""

    path: Callable[[], Ints]

    def expand(self, darts: Ints) -> Ints:
        found = self.darts[darts]
        for place in np.flatnonzero(darts >= len(self.darts) - 2)[::-1]:
            whole = self.path()[::-1] ^ 1 if darts[place] & 1 else self.path()
            found = np.concatenate([found[:place], whole, found[place + 1 :]])
        return found


@dataclass(frozen=True, eq=False)
class Graph:
    """The form that every subproblem takes: both darts of every edge have a length."""

    embedding: Embedding
    lengths: Exact
    """Three rows: weight, darts and z."""
    origin: Origin | None = None

    @classmethod
    def weighted(cls, embedding: Embedding, weight: Exact) -> Graph:
        return cls(embedding, plain_lengths(weight))

    @property
    def weight(self) -> Exact:
        return self.lengths[0]

    def weight_of(self, darts: Ints) -> int:
        return sum(self.weight[darts].tolist())

    def with_ties_broken(self) -> Graph:
        """This connected graph with unique shortest paths. Subgraphs inherit them."""
        return replace(self, lengths=np.stack([*self.lengths[:2], windings(self.embedding)]))

    def restricted_to(self, edges: Ints) -> Graph:
        """The subgraph of `edges`, in time that does not depend on the rest."""
        return self._made_of(darts_of(edges))

    def with_shortcut(
        self,
        edges: Ints,
        ends: tuple[int, int],
        length: tuple[int, int, int],
        path: Callable[[], Ints],
    ) -> Graph:
        """The subgraph of `edges`, and one more edge for a `path` that is spelt out only if needed.

        `ends` are its first and last darts. The way back is given the same length.
        """
        graph = self._made_of(np.append(darts_of(edges), [ends[0], ends[1] ^ 1]))
        graph.lengths[:, -1] = graph.lengths[:, -2] = length
        assert graph.origin is not None
        return replace(graph, origin=_Shortcut(**vars(graph.origin), path=path))

    def _made_of(self, darts: Ints) -> Graph:
        embedding, vertices = self.embedding.made_of(darts)
        origin = Origin(self, darts, np.arange(len(darts) + 1), vertices)
        return Graph(embedding, self.lengths.take(darts, axis=1), origin)

    def original_darts(self, darts: Ints) -> Ints:
        """What `darts` stand for in the graph that everything started from, in order.

        Subproblems only point to their parents. Keeping the full paths instead would copy a long
        merged edge once for every subproblem that borders on it.
        """
        graph = self
        while graph.origin is not None:
            darts, graph = graph.origin.expand(darts), graph.origin.graph
        return darts

    def original_edges(self) -> Ints:
        return np.sort(self.original_darts(np.arange(0, self.embedding.dart_count, 2)) >> 1)

    def first_original_edges(self) -> Ints:
        """For each edge, the original that it stands for. Of a merged chain, that is the first."""
        graph, darts = self, np.arange(0, self.embedding.dart_count, 2)
        while (origin := graph.origin) is not None:
            darts, graph = unsigned(origin.darts[origin.offsets[darts]]), origin.graph
        return darts >> 1

    def original_vertices(self, vertices: Ints) -> Ints:
        graph = self
        while graph.origin is not None:
            vertices, graph = graph.origin.vertices[vertices], graph.origin.graph
        return vertices


def unsigned(names: Ints) -> Ints:
    """Darts or edges, whichever bank of an incision they are on."""
    return np.where(names < 0, ~names, names)
