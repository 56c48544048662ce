"""Cutting a plane graph open along a path (section 2 of the paper, and its Figure 3)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ._embedding import Embedding, darts_of
from ._graph import Graph, Origin
from ._kernel import Ints, offsets_of

LEFT, RIGHT = 0, 1


@dataclass(frozen=True, eq=False)
class Route:
    """A curve that leaves the face s* at the corner `start`, follows a simple path, and enters the
    face t* at the corner `end`. The path may be a single vertex, with no darts.
    """

    embedding: Embedding
    start: int
    path: Ints
    end: int

    @property
    def separable(self) -> bool:
        """Whether s* and t* differ. If not, no cycle crosses the curve exactly once."""
        return bool(self.embedding.left[self.start] != self.embedding.left[self.end])

    @cached_property
    def vertices(self) -> Ints:
        return np.append(self.embedding.tail[self.path], self.embedding.tail[self.end])

    @cached_property
    def turns(self) -> tuple[Ints, Ints, Ints]:
        """The darts at the path's vertices; how far clockwise of the way ahead each one is; and
        the same for the way back. Darts count as even places and corners as odd ones.
        """
        embedding = self.embedding
        index = np.full(embedding.vertex_count, -1)
        index[self.vertices] = np.arange(len(self.vertices))
        darts = np.flatnonzero(index[embedding.tail] >= 0)
        at = index[embedding.tail[darts]]
        place = 2 * embedding.position
        ahead = np.append(place[self.path], place[self.end] - 1)[at]
        back = np.append(place[self.start] - 1, place[self.path ^ 1])[at]
        full = 2 * embedding.degree[self.vertices][at]
        return darts, (place[darts] - ahead) % full, (back - ahead) % full

    def leaving(self, bank: int) -> Ints:
        """The darts that leave the path on one bank."""
        darts, turn, back = self.turns
        return darts[turn > back] if bank == LEFT else darts[(turn > 0) & (turn < back)]

    def crossings(self, cycle: Ints) -> list[tuple[int, int]]:
        """Where a closed walk crosses: the vertex at which it leaves, and the bank it came from.

        The walk may follow the path for a while, in either direction. That is one crossing if it
        leaves on the other bank, and none if it turns back.
        """
        bank = {dart: side for side in (LEFT, RIGHT) for dart in self.leaving(side).tolist()}
        along = set(darts_of(self.path >> 1).tolist())
        darts = [dart for dart in cycle.tolist() if dart not in along]
        return [
            (int(self.embedding.tail[out]), bank[into ^ 1])
            for into, out in zip(darts[-1:] + darts[:-1], darts, strict=True)
            if out in bank and bank[out] != bank[into ^ 1]
        ]


@dataclass(frozen=True, eq=False)
class Slit:
    """An incised graph, or a part of one.

    A *rung* is an edge across the incision, from p_i^0 to p_i^1. No path may use one. Rungs mark
    the pairs that are still to be tried, and close each p_i^0-to-p_i^1 path into a cycle.
    """

    graph: Graph
    rung: Ints
    """For each dart: i if it is the rung from p_i^0 to p_i^1, and otherwise -1."""

    @cached_property
    def rungs(self) -> Ints:
        """The rungs' darts, in the order of the path."""
        darts = np.flatnonzero(self.rung >= 0)
        return darts[np.argsort(self.rung[darts])]

    def carried_to(self, graph: Graph) -> Slit:
        """The slit in a `graph` that was made from this one's."""
        if graph is self.graph:
            return self
        assert graph.origin is not None and graph.origin.graph is self.graph
        return Slit(graph, self.rung[graph.origin.darts[graph.origin.offsets[:-1]]])


def incise(graph: Graph, route: Route) -> Slit:
    """Double the path of `route`. What left it on the left stays; the rest moves to the copy.

    Without the rungs, s*, the gap and t* would now be one face.
    """
    old, path = graph.embedding, route.path
    copy = np.arange(old.vertex_count)
    copy[route.vertices] = old.vertex_count + np.arange(len(route.vertices))
    darts, turn, _ = route.turns
    last = 2 * old.dart_count

    # Clockwise on the right bank: ahead, the darts of that side, back, and then the rung.
    # On the left bank: back, the darts of that side, ahead, and then the rung.
    key = old.position.copy()
    key[darts] = turn
    doubled = np.column_stack([path, path ^ 1]).ravel()
    copy_key = key[doubled]
    key[path] = last
    tail = old.tail.copy()
    right = route.leaving(RIGHT)
    tail[right] = copy[tail[right]]
    rung_tail = np.column_stack([route.vertices, copy[route.vertices]]).ravel()

    embedding = Embedding.sorted_by(
        np.concatenate([tail, copy[old.tail[doubled]], rung_tail]),
        old.vertex_count + len(route.vertices),
        np.concatenate([key, copy_key, np.full(len(rung_tail), last + 1)]),
    )
    real = old.dart_count + len(doubled)
    lengths = np.zeros((3, embedding.dart_count), dtype=graph.lengths.dtype)
    lengths[:, :real] = np.hstack([graph.lengths, graph.lengths[:, doubled]])
    origin = Origin(
        graph,
        np.concatenate([np.arange(old.dart_count), ~doubled]),
        offsets_of((np.arange(embedding.dart_count) < real).astype(np.int64)),
        np.concatenate([np.arange(old.vertex_count), route.vertices]),
    )
    rung = np.full(embedding.dart_count, -1)
    rung[real::2] = np.arange(len(route.vertices))
    return Slit(Graph(embedding, lengths, origin), rung)
