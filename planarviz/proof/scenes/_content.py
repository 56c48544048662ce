"""What a scene is made of, as plain data that can be compared and saved."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import networkx as nx

from ..._errors import InputError
from ..._numbers import Number
from ...graph import network_of
from ...parts import DIRECTIONS
from .._conquest import MODES

MOST_EDGES = 5000
PUNCHED = -1
"""The piece of the edges round a punched hole, whatever their own `piece` says."""
Point = tuple[float, float]


@dataclass(frozen=True)
class Vertex:
    name: str
    point: Point


@dataclass(frozen=True)
class Edge:
    """A line, with an arc each way. An infinite weight stands for none."""

    ends: tuple[str, str]
    weights: tuple[Number, Number]
    piece: int
    """Each connected part of the edges with one number is a piece."""
    bends: tuple[Point, ...] = ()
    """The points that it passes between its ends."""


@dataclass(frozen=True)
class Content:
    """All that a scene's file holds. The fields with defaults came with version 2.

    Edge e has the darts 2e, along its `ends`, and 2e + 1. A *corner* is named by the dart that has
    it on its left.
    """

    vertices: tuple[Vertex, ...]
    edges: tuple[Edge, ...]
    holes: tuple[tuple[str, ...], ...]
    """Faces, by their vertices, whose edges make pieces of their own."""
    s: str
    t: str
    p_i: str
    p_k: str
    incision: str
    direction: str = "right-to-left"
    """That in which C_i and the green cycle cross P."""
    s_corner: int | None = None
    t_corner: int | None = None
    """Where the incision leaves s* and enters t*. Each counts only while it is at s, or at t."""
    tie_corner: int | None = None
    """One of the face from which ties between paths are broken, if that is not the largest."""
    against_arcs: bool = False
    """Whether P and the cycles may go against one-way arcs if they must, as they do in a run."""
    left_out: tuple[str, ...] = ()
    """The boundary vertices that a run's earlier splits had taken from this step's subproblem."""
    hole_corners: tuple[int, ...] = ()
    """Where several faces have the vertices of a hole, one of the face that is meant."""
    rotation: tuple[int, ...] = ()
    """All darts, clockwise round each vertex, if the drawing does not settle that."""
    credit: str = ""
    """Whom to credit for the data."""

    @property
    def bank(self) -> int:
        """The one from which C_i sets out."""
        return next(bank for bank, name in DIRECTIONS.items() if name == self.direction)

    @property
    def lengths(self) -> list[Number]:
        """That of each dart."""
        return [weight for edge in self.edges for weight in edge.weights]

    def check(self) -> None:
        names = {vertex.name for vertex in self.vertices}
        if len(self.edges) > MOST_EDGES:
            raise InputError(f"a scene takes {MOST_EDGES:,} edges, not {len(self.edges):,}")
        if len(names) < len(self.vertices):
            raise InputError("two vertices have the same name")
        if not self.edges:
            raise InputError("a scene needs at least one edge")
        straight = [frozenset(edge.ends) for edge in self.edges if not edge.bends]
        if len(set(straight)) < len(straight) or any(len(pair) < 2 for pair in straight):
            raise InputError("a loop must bend, and so must an edge that has the ends of another")
        if (
            unknown := {self.s, self.t, *self.left_out}.union(*(edge.ends for edge in self.edges))
            - names
        ):
            raise InputError(f"the graph has no vertex {min(unknown)!r}")
        darts = range(2 * len(self.edges))
        corners = self.s_corner, self.t_corner, self.tie_corner, *self.hole_corners
        if not all(corner is None or corner in darts for corner in corners):
            raise InputError("a corner is named by a dart that the graph lacks")
        if self.rotation and sorted(self.rotation) != list(darts):
            raise InputError("the rotation must list each dart once")
        if self.direction not in DIRECTIONS.values():
            raise InputError("direction must be 'right-to-left' or 'left-to-right'")
        if not all(0 <= edge.piece < len(self.edges) for edge in self.edges):
            raise InputError("pieces are numbered from 0, and there are no more of them than edges")
        if self.incision not in MODES:
            raise InputError(f"incision must be one of {', '.join(map(repr, MODES))}")

    @classmethod
    def of_graph(
        cls, G: Any, s: Hashable, t: Hashable, weight: Hashable | None = "weight"
    ) -> Content:
        """Just as it is, with straight edges, and with p_i and p_k left for the scene to choose."""
        network = network_of(G, weight)
        if network.positions is None:
            raise InputError("a scene needs coordinates for every vertex, such as pos")
        names, tail = list(map(str, network.vertices)), network.tail.tolist()
        weights: list[Number] = [math.inf] * len(tail)
        pieces: dict[Hashable, int] = {}
        piece = [0] * len(tail)
        for index, dart in enumerate(network.arc_dart.tolist()):
            weights[dart] = min(weights[dart], network.arc_weights[index])
            label = G.edges[network.arc(index)].get("piece") if isinstance(G, nx.Graph) else None
            piece[dart & ~1] = pieces.setdefault(str(label), len(pieces))
        vertices = zip(names, network.positions.tolist(), strict=True)
        edges = (
            Edge((names[tail[d]], names[tail[d + 1]]), (weights[d], weights[d + 1]), piece[d])
            for d in range(0, len(tail), 2)
        )
        points = tuple(Vertex(name, (x, y)) for name, (x, y) in vertices)
        content = cls(points, tuple(edges), (), str(s), str(t), "", "", "repaired")
        return replace(content, credit=network.credit).in_first_order()

    def in_first_order(self) -> Content:
        """With its edges listed and directed as version 1 numbered them, whatever a file's order.

        The numbers of the faces follow from that, and with them the way in which ties are broken.
        """
        self.check()
        number = {vertex.name: index for index, vertex in enumerate(self.vertices)}

        def along_first_arc(edge: Edge) -> Edge:
            is_missing = [weight == math.inf for weight in edge.weights]
            there, back = zip(is_missing, map(number.__getitem__, edge.ends), strict=True)
            if there <= back:
                return edge
            return Edge(edge.ends[::-1], edge.weights[::-1], edge.piece, edge.bends[::-1])

        edges = sorted(self.edges, key=lambda edge: sorted(map(number.__getitem__, edge.ends)))
        return replace(self, edges=tuple(map(along_first_arc, edges)))

    def graph(self, pieces: Sequence[int]) -> nx.DiGraph:
        """With the given piece for each edge. It is a multigraph if any arcs are parallel."""
        graph, point = nx.MultiDiGraph(), {vertex.name: vertex.point for vertex in self.vertices}
        graph.graph.update({"credit": self.credit} if self.credit else {})
        graph.add_nodes_from((name, {"pos": pos}) for name, pos in point.items())
        for edge, piece in zip(self.edges, pieces, strict=True):
            course = [point[edge.ends[0]], *edge.bends, point[edge.ends[1]]]
            for way, weight in zip((1, -1), edge.weights, strict=True):
                if weight != math.inf or min(edge.weights) == math.inf:
                    curve = {"geometry": course[::way]} if edge.bends else {}
                    graph.add_edge(*edge.ends[::way], weight=weight, piece=piece, **curve)
        simple = nx.DiGraph(graph)
        return simple if simple.number_of_edges() == graph.number_of_edges() else graph
