"""The shortest walks between two vertices of a piece that go round a hole 0, 1 and 2 times."""

from __future__ import annotations

import math
from collections.abc import Iterable
from heapq import heappop, heappush
from operator import add

import numpy as np

from .._words import sub
from ..parts import CoverCore

Windings = tuple[int, ...]
"""How often a walk crosses each seam, counting one way as 1 and the other as -1."""

_SLACK = 3  # floors above and below the goal that a search may use


def walks_by_laps(cover: CoverCore, source: int, target: int) -> dict[str, list[int]]:
    """Local darts, by a title. A walk that would need a missing arc is left out.

    Laps are counted against the shorter way along the outer rim, or else against a shortest path.
    """
    search = _Search(cover, source, target)
    plain = search.windings(_along_the_rim(cover, source, target))
    walks = {"No lap": search.shortest(plain)}
    for bit, hole in enumerate(cover.hole_numbers):
        lap = np.eye(len(plain), dtype=int)[bit]
        ways = [
            [search.shortest(tuple(plain + n * way)) for n in (1, 2)[: 1 + (bit == 0)]]
            for way in (lap, -lap)
        ]
        titles = [f"{laps} round {sub('h', hole)}" for laps in ("One lap", "Two laps")]
        walks.update(zip(titles, min(ways, key=lambda way: search.length(way[0])), strict=False))
    return {title: darts for title, darts in walks.items() if darts}


def usual_ends(cover: CoverCore) -> tuple[int, int]:
    """Two boundary vertices of the outer hole, on either side of its highest stretch."""
    piece, points = cover.piece, cover.view.drawing.points
    rim = np.unique([piece.local_vertex(name) for name in piece.names_on(cover.holes.outer)])
    (left, _), (right, top) = cover.view.drawing.extent
    spots = [(right + share * (left - right), top) for share in (0.25, 0.75)]
    first, second = (rim[np.argsort(np.hypot(*(points[rim] - spot).T))].tolist() for spot in spots)
    return first[0], next((vertex for vertex in second if vertex != first[0]), first[0])


def _along_the_rim(cover: CoverCore, source: int, target: int) -> list[int]:
    piece, embedding = cover.piece, cover.piece.embedding
    rim = embedding.boundary(cover.holes.outer).tolist()
    tails = embedding.tail[rim].tolist()
    if source not in tails or target not in tails:
        return piece.subgraph.shortest_path(source, target).darts.tolist()
    start = tails.index(source)
    rim, steps = rim[start:] + rim[:start], (tails.index(target) - start) % len(rim)
    return rim[:steps] if 2 * steps <= len(rim) else [dart ^ 1 for dart in reversed(rim[steps:])]


class _Search:
    """Dijkstra's algorithm on the endless ramp, whose vertices are a vertex and its windings."""

    def __init__(self, cover: CoverCore, source: int, target: int) -> None:
        piece, embedding = cover.piece, cover.piece.embedding
        self._source, self._target = source, target
        darts = piece.structure.darts.tolist()
        self._lengths = [cover.holes.keys.packing.packed[dart] for dart in darts]
        self._crossings = cover.view.slit.crossings(range(len(darts))).tolist()
        self._steps: list[list[tuple[int, int]]] = [[] for _ in range(embedding.vertex_count)]
        for local, dart in enumerate(darts):
            if piece.plane.length_of([dart]) != math.inf:
                self._steps[embedding.tail[local]].append((local, int(embedding.head[local])))

    def windings(self, darts: Iterable[int]) -> Windings:
        zero = [0] * len(self._crossings[0])
        return tuple(np.sum([zero, *(self._crossings[dart] for dart in darts)], axis=0).tolist())

    def length(self, darts: list[int] | None) -> tuple[bool, int]:
        return darts is None, sum(self._lengths[dart] for dart in darts or [])

    def shortest(self, goal: Windings) -> list[int] | None:
        bounds = [abs(number) + _SLACK for number in goal]
        waiting: list[tuple[int, int, Windings, tuple[int, ...]]] = [
            (0, self._source, self.windings([]), ())
        ]
        settled = set()
        while waiting:
            length, vertex, windings, darts = heappop(waiting)
            if (vertex, windings) == (self._target, goal):
                return list(darts)
            if (vertex, windings) in settled:
                continue
            settled.add((vertex, windings))
            for dart, head in self._steps[vertex]:
                further = tuple(map(add, windings, self._crossings[dart]))
                if (head, further) not in settled and all(
                    abs(n) <= most for n, most in zip(further, bounds, strict=True)
                ):
                    heappush(waiting, (length + self._lengths[dart], head, further, (*darts, dart)))
        return None
