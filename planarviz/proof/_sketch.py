"""Plane graphs from a few lines on squared paper.

P runs east along y = 0, from x = −1. A *route* such as ``"5 V2 H10 V-2 H5 V0"`` starts at x = 5 on
P, and goes vertically to y = 2, horizontally to x = 10, and so on.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count, pairwise

import networkx as nx
import numpy as np

from .. import parts
from ..draw._geometry import filleted
from ._configuration import Configuration

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, bottom, right, top."""


def points_of(route: str, stride: float = 1) -> list[Point]:
    """The points along a route, a `stride` apart. It may start off P, at ``"x,y"``."""
    start, *moves = route.split()
    x, _, y = start.partition(",")
    points: list[Point] = [(int(x), int(y or 0))]
    for move in moves:
        axis, goal = "HV".index(move[0]), int(move[1:])
        while (here := points[-1])[axis] != goal:
            step = stride if goal > here[axis] else -stride
            points.append((here[0] + step * (axis == 0), here[1] + step * axis))
    return points


def box_of(u: Point, v: Point, boxes: Sequence[Box], margin: float = 0) -> int:
    """The last of the `boxes` that holds the line from u to v, or one more if none does."""
    inside = [
        number
        for number, (left, bottom, right, top) in enumerate(boxes)
        if all(max(left - x, x - right, bottom - y, y - top) <= margin for x, y in (u, v))
    ]
    return max(inside, default=len(boxes))


@dataclass(frozen=True, eq=False)
class Sketch:
    """The graph is made of the routes and nothing else, with a vertex wherever something happens.

    Each box, with half a square of margin, is a piece. So is each connected part of the rest.
    """

    t: int
    C_i: str
    C: str = ""
    boxes: Sequence[Box] = ()
    names: Mapping[str, Point] = field(default_factory=dict)
    """Otherwise the vertices of P are s, p1, p2, ... and t, and the others v1, v2, ..."""
    others: Sequence[str] = ()
    """More routes."""

    @cached_property
    def _routes(self) -> list[list[Point]]:
        return [points_of(r, 0.5) for r in (f"-1 H{self.t}", self.C_i, self.C, *self.others) if r]

    @cached_property
    def vertices(self) -> dict[Point, str]:
        lattice = nx.Graph(pair for route in self._routes for pair in pairwise(route))
        chosen = {*self.names.values(), *(r[end] for r in self._routes for end in (0, -1))}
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
        given |= {(-1, 0): "s", (self.t, 0): "t"} | {p: name for name, p in self.names.items()}
        order, numbers = dict.fromkeys(p for r in self._routes for p in r if p in chosen), count(1)
        return {point: given.get(point) or f"v{next(numbers)}" for point in order}

    def _box(self, u: Point, v: Point) -> int:
        return box_of(u, v, self.boxes, margin=0.5)

    def _lines(self, vertices: set[Point]) -> list[list[Point]]:
        return [
            route[a : b + 1]
            for route in self._routes
            for a, b in pairwise(n for n, point in enumerate(route) if point in vertices)
        ]

    def graph(self) -> nx.DiGraph:
        """Each arc weighs as many half squares as it is long."""
        graph, name = nx.DiGraph(), self.vertices
        graph.add_nodes_from((name[point], {"pos": point}) for point in name)
        for line in self._lines(set(name)):
            course = filleted(np.array(line, dtype=float), 0.8).round(9).tolist()
            data = {"weight": len(line) - 1, "geometry": course, "piece": self._box(*line[:2])}
            graph.add_edge(name[line[0]], name[line[-1]], **data)
        return graph

    def walk(self, plane: parts.PlaneGraph, route: str) -> parts.Walk:
        points = filter(self.vertices.__contains__, points_of(route, 0.5))
        return parts.walk(plane, map(self.vertices.__getitem__, points))

    def configuration(self) -> Configuration:
        plane = parts.embed(graph := self.graph())
        labels = sorted(nx.get_edge_attributes(graph, "piece").items(), key=lambda pair: pair[1])
        P, C_i = (self.walk(plane, route) for route in (f"-1 H{self.t}", self.C_i))
        C = self.walk(plane, self.C) if self.C else None
        whole = Configuration(plane, P, C, C_i, parts.division(plane, dict(labels), connect=True))
        corners = np.reshape(self.boxes, (-1, 4)) + np.array([0.5, -0.5, 1.5, 0.5])
        whole._boxes = corners / (self.t + 1)
        return whole
