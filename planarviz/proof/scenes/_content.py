"""What a scene is made of, as plain data that can be compared and saved."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import networkx as nx

from ..._errors import InputError
from ..._numbers import Number
from ...graph import network_of
from .._conquest import MODES

MOST_EDGES = 5000


@dataclass(frozen=True)
class Vertex:
    name: str
    point: tuple[float, float]


@dataclass(frozen=True)
class Edge:
    """A straight line, with an arc each way. An infinite weight stands for none."""

    ends: tuple[str, str]
    weights: tuple[Number, Number]
    piece: int


@dataclass(frozen=True)
class Content:
    """All that a scene's file holds."""

    vertices: tuple[Vertex, ...]
    edges: tuple[Edge, ...]
    holes: tuple[tuple[str, ...], ...]
    """Faces, by their vertices, whose edges make pieces of their own."""
    s: str
    t: str
    p_i: str
    p_k: str
    incision: str

    def check(self) -> None:
        names = {vertex.name for vertex in self.vertices}
        if len(self.edges) > MOST_EDGES:
            raise InputError(f"a scene takes {MOST_EDGES:,} edges, not {len(self.edges):,}")
        if len(names) < len(self.vertices):
            raise InputError("two vertices have the same name")
        pairs = {frozenset(edge.ends) for edge in self.edges}
        if len(pairs) < len(self.edges) or any(len(pair) < 2 for pair in pairs):
            raise InputError("a scene has no loops, and no two edges with the same ends")
        if unknown := {self.s, self.t}.union(*pairs) - names:
            raise InputError(f"the graph has no vertex {min(unknown)!r}")
        sides = [set(map(frozenset, sides_of(hole))) for hole in self.holes]
        if not all(hole and hole <= pairs for hole in sides):
            raise InputError("a hole is not bounded by edges of the graph")
        if not all(0 <= edge.piece < len(self.edges) for edge in self.edges):
            raise InputError("pieces are numbered from 0, and there are no more of them than edges")
        if self.incision not in MODES:
            raise InputError(f"incision must be one of {', '.join(map(repr, MODES))}")

    @classmethod
    def of_graph(
        cls, G: Any, s: Hashable, t: Hashable, weight: Hashable | None = "weight"
    ) -> Content:
        """With no holes, and with p_i and p_k left for the scene to choose."""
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
        return cls(points, tuple(edges), (), str(s), str(t), "", "", "repaired")

    def graph(self) -> nx.DiGraph:
        graph = nx.DiGraph()
        graph.add_nodes_from((v.name, {"pos": v.point}) for v in self.vertices)
        in_holes = {frozenset(pair) for hole in self.holes for pair in sides_of(hole)}
        for edge in self.edges:
            piece = -1 if frozenset(edge.ends) in in_holes else edge.piece
            for ends, weight in zip((edge.ends, edge.ends[::-1]), edge.weights, strict=True):
                if weight != math.inf or min(edge.weights) == math.inf:
                    graph.add_edge(*ends, weight=weight, piece=piece)
        return graph


def sides_of(face: tuple[str, ...]) -> Iterable[tuple[str, str]]:
    return pairwise([*face, *face[:1]])
