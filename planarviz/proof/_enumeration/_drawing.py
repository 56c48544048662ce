"""A candidate as a simple plane graph, which the real algorithm can be given."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import count, pairwise

import networkx as nx

from ... import parts
from ...graph import LEFT
from .._configuration import Configuration
from ._candidate import Candidate
from ._map import P_I, Arcs, S, T, arc_of, side_of
from ._piece import HoleSite

Arc = tuple[str, str]


@dataclass(frozen=True)
class DrawnCandidate:
    rotation: dict[str, list[str]]
    """The neighbours of each vertex, clockwise."""
    arcs: list[Arc]
    piece_R: list[Arc]
    """Each connected part of these arcs is a piece. Every other arc is a piece of its own."""
    P: list[str]
    C: list[str]
    C_i: list[str]

    def configuration(self, weights: Mapping[Arc, int] | None = None) -> Configuration:
        graph = nx.DiGraph()
        graph.add_nodes_from(self.rotation)
        graph.add_weighted_edges_from((*arc, weights[arc] if weights else 1) for arc in self.arcs)
        plane = parts.embed(graph, rotation=self.rotation)
        labels = {arc: "R" if arc in self.piece_R else arc for arc in self.arcs}
        P, C, C_i = (parts.walk(plane, walk) for walk in (self.P, self.C, self.C_i))
        return Configuration(plane, P, C, C_i, parts.division(plane, labels, connect=True))


def configuration_of(candidate: Candidate) -> Configuration:
    """With a weight of 1 on every arc. `realise` finds better ones, if there are any."""
    return drawing_of(candidate).configuration()


def drawing_of(candidate: Candidate) -> DrawnCandidate:
    return _Pen(candidate).drawing()


class _Pen:
    """Draws each arc of the map as a path, with inner vertices where the piece needs them."""

    def __init__(self, candidate: Candidate) -> None:
        self._candidate, self._plane = candidate, candidate.plane
        self._numbers = count(1)
        self._rotation: dict[str, list[str]] = {}
        self._in_R: dict[Arc, bool] = {}
        self._empty_holes = [hole for hole in candidate.holes if not hole.cut]
        self._names = [self._name(vertex) for vertex in range(len(self._plane.rotation))]
        self._paths = [self._draw_path(arc) for arc in range(self._plane.arc_count)]
        for name, darts in zip(self._names, self._plane.rotation, strict=True):
            self._rotation[name] = [self._along(dart)[1] for dart in darts]
        for hole in self._empty_holes:
            self._draw_empty_hole(hole)
        self._draw_ballast()

    def drawing(self) -> DrawnCandidate:
        plane, piece = self._plane, [arc for arc, in_R in self._in_R.items() if in_R]
        P, C, C_i = map(self._vertices, (plane.P, plane.C, self._candidate.C_i))
        return DrawnCandidate(self._rotation, list(self._in_R), piece, P, C, C_i)

    def _name(self, vertex: int | None = None) -> str:
        names: dict[int | None, str] = {S: "s", P_I: "i", T: "t"}
        return names.get(vertex) or f"v{next(self._numbers)}"

    def _draw_path(self, arc: int) -> list[str]:
        plane = self._plane
        in_R = self._edges_in_R(arc)
        inner = [self._name() for _ in in_R[1:]]
        path = [self._names[plane.tail[arc]], *inner, self._names[plane.head[arc]]]
        self._in_R.update(zip(pairwise(path), in_R, strict=True))
        for before, vertex, after in zip(path, path[1:], path[2:], strict=False):
            self._rotation[vertex] = [before, after]
        return path

    def _edges_in_R(self, arc: int) -> list[bool]:
        """For each edge that the arc is made of, whether it is in R."""
        plane, holes = self._plane, self._candidate.holes
        ends = plane.tail[arc], plane.head[arc]
        if any(arc in hole.cut for hole in holes):
            # A stub of R at each end that is on P keeps P from touching the hole.
            first, last = ([True] if end in plane.index else [] for end in ends)
            return [*first, False, False, *last]
        if arc not in self._candidate.piece:
            return [False, False]  # with a boundary vertex between
        if ends[0] == ends[1]:
            return [True, True, True]
        has_twin = any(
            other != arc and {plane.tail[other], plane.head[other]} == set(ends)
            for other in self._candidate.piece
        )
        has_hole = any(arc_of(hole.dart) == arc for hole in self._empty_holes)
        return [True, True] if has_twin or has_hole else [True]

    def _draw_empty_hole(self, hole: HoleSite) -> None:
        """A triangle of R hangs from the arc, and has an edge of another piece inside."""
        path = self._paths[arc_of(hole.dart)]
        root, before = path[1], path[0] if side_of(hole.dart) == LEFT else path[2]
        a, b, c, inside = (self._name() for _ in range(4))
        self._rotation[root].insert(self._rotation[root].index(before) + 1, a)
        self._rotation |= {a: [root, b, c], b: [a, c, inside], c: [a, b], inside: [b]}
        self._in_R |= {(root, a): True, (a, b): True, (b, c): True, (c, a): True}
        self._in_R[b, inside] = False

    def _draw_ballast(self) -> None:
        """A dead end beyond t, which `realise` makes heavy since it is on no walk.

        The algorithm takes a missing arc to weigh as much as all arcs together. Without ballast,
        a C_i that repeats its arcs could be longer than that, and lose to a missing arc.
        """
        self._rotation["t"].append("ballast")
        self._rotation["ballast"] = ["t"]
        self._in_R["t", "ballast"] = False

    def _along(self, dart: int) -> list[str]:
        path = self._paths[arc_of(dart)]
        return path if side_of(dart) == LEFT else path[::-1]

    def _vertices(self, walk: Arcs) -> list[str]:
        onwards: Iterable[str] = (vertex for arc in walk for vertex in self._paths[arc][1:])
        return [self._paths[walk[0]][0], *onwards]
