"""Plane graphs and configurations from a few routes on squared paper."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count, pairwise

import networkx as nx
import numpy as np

from ... import parts
from ..._facade import core_of
from ...draw.geometry import filleted
from .._configuration import Configuration
from ._routes import Box, Point, box_of, points_of


class Lines:
    """A graph made of routes and nothing else, with a vertex wherever something happens.

    Each box, with half a square of margin, is a piece. So is each connected part of the rest. The
    vertices within the first route are p1, p2, ... and the others v1, v2, ..., unless `names` has
    them. An arc weighs as many half squares as it is long.
    """

    def __init__(
        self,
        routes: Sequence[str],
        boxes: Sequence[Box] = (),
        names: Mapping[str, Point] | None = None,
    ) -> None:
        self._routes, self._boxes = [points_of(route, 0.5) for route in routes], boxes
        self.vertices = name = self._vertices(names or {})
        self.graph = nx.DiGraph()
        self.graph.add_nodes_from((name[point], {"pos": point}) for point in name)
        for line in self._lines(set(name)):
            course = filleted(np.array(line, dtype=float), 0.8).round(9).tolist()
            data = {"weight": len(line) - 1, "geometry": course, "piece": self._box(*line[:2])}
            self.graph.add_edge(name[line[0]], name[line[-1]], **data)
        self.plane = parts.embed(self.graph)

    def _vertices(self, names: Mapping[str, Point]) -> dict[Point, str]:
        lattice = nx.Graph(pair for route in self._routes for pair in pairwise(route))
        chosen = {*names.values(), *(route[end] for route in self._routes for end in (0, -1))}
        for u in lattice:
            if len(lattice[u]) != 2 or len({self._box(u, v) for v in lattice[u]}) > 1:
                chosen.add(u)
        # Two edges with the same ends could not be told apart by name.
        seen: dict[frozenset[Point], set[Point]] = {}
        for line in self._lines(chosen):
            if line[0] == line[-1]:
                chosen |= {line[len(line) // 3], line[2 * len(line) // 3]}
            elif seen.setdefault(frozenset([line[0], line[-1]]), set(line)) != set(line):
                chosen.add(line[len(line) // 2])
        given = {p: f"p{n}" for n, p in enumerate(filter(chosen.__contains__, self._routes[0]))}
        given |= {point: name for name, point in names.items()}
        order, numbers = dict.fromkeys(p for r in self._routes for p in r if p in chosen), count(1)
        return {point: given.get(point) or f"v{next(numbers)}" for point in order}

    def _box(self, u: Point, v: Point) -> int:
        return box_of(u, v, self._boxes, margin=0.5)

    def _lines(self, vertices: set[Point]) -> list[list[Point]]:
        return [
            route[a : b + 1]
            for route in self._routes
            for a, b in pairwise(n for n, point in enumerate(route) if point in vertices)
        ]

    def walk(self, route: str) -> parts.Walk:
        points = filter(self.vertices.__contains__, points_of(route, 0.5))
        return parts.walk(self.plane, map(self.vertices.__getitem__, points))


@dataclass(frozen=True, eq=False)
class Sketch:
    """A configuration as `Lines`. P runs east along y = 0, from s at x = −1 to `t`."""

    t: int
    C_i: str
    C: str = ""
    boxes: Sequence[Box] = ()
    names: Mapping[str, Point] = field(default_factory=dict)

    @property
    def _routes(self) -> list[str]:
        return [route for route in (f"-1 H{self.t}", self.C_i, self.C) if route]

    @cached_property
    def lines(self) -> Lines:
        return Lines(self._routes, self.boxes, {"s": (-1, 0), "t": (self.t, 0), **self.names})

    def configuration(self) -> Configuration:
        lines = self.lines
        P, C_i, *C = map(lines.walk, self._routes)
        labels = nx.get_edge_attributes(lines.graph, "piece").items()
        division = parts.division(
            lines.plane, dict(sorted(labels, key=lambda pair: pair[1])), connect=True
        )
        whole = Configuration(lines.plane, P, C[0] if C else None, C_i, division)
        corners = np.reshape(self.boxes, (-1, 4)) + np.array([0.5, -0.5, 1.5, 0.5])
        core_of(whole).boxes = corners / (self.t + 1)
        return whole
