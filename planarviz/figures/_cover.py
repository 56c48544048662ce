"""Figure 10: a piece with two holes, and its homology cover."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from itertools import pairwise

import networkx as nx
import numpy as np
import shapely

from .. import parts
from .._facade import core_of
from ..draw import Panel, outlines_of
from ..draw.covers import DrawnCover, SlitPiece
from ..draw.geometry import Drawing, filleted, left_of, unit
from ..graph import Floats
from ..parts import CoverCore, PieceCore
from ..proof.sketches import Point, points_of
from ._plate import Arrangement, Plate, drawing_on

U, V, W = (4, 5), (8, 5), (0, 5)
_LAKES = (2, 6)  # each is an edge at this x, from y = 1 to y = 2
_COPIES = range(4)
_SLIT = 0.02  # half its width
_WIDENING = 1.12  # of the ring, which would otherwise be taller than it is wide
_PATHS = {"v": "candidate", "w": "other-lift"}  # the role of the path to each


@dataclass(frozen=True)
class Covered:
    graph: nx.DiGraph
    cover: parts.HomologyCover
    P: parts.Walk
    paths: dict[str, tuple[str, parts.Walk]]
    """From u to v and to w: the label that the algorithm takes, and the shortest path with it."""

    @property
    def core(self) -> CoverCore:
        return core_of(self.cover)

    def local_darts(self, walk: parts.Walk) -> list[int]:
        return self.core.local_darts(core_of(walk))


def covered() -> Covered:
    graph = nx.grid_2d_graph(range(-1, 10), range(-1, 7)).to_directed()
    nx.set_node_attributes(graph, {point: point for point in graph}, "pos")
    for *ends, data in graph.edges(data=True):
        data.update(
            weight=20, piece="R" if all(0 <= x <= 8 and 0 <= y <= 5 for x, y in ends) else ""
        )
    for x in _LAKES:
        nx.add_cycle(graph, [(x, 1), (x, 2)], piece=x)
    for route, weight in (("8,3 H0", 1), ("4,5 V2 H5 V4 H8 V5", 1), ("4,5 H3 V4 H0 V5", 1)):
        graph.add_edges_from(pairwise(points_of(route)), weight=weight)
    plane = parts.embed(graph)
    pieces = parts.division(plane, nx.get_edge_attributes(graph, "piece")).pieces
    piece = max(pieces, key=lambda each: len(each.holes))
    cover = parts.HomologyCover(_with_straight_seams(core_of(piece)))
    P = parts.shortest_path(plane, (8, 3), (0, 3))
    labels = {name: (end, cover.label_beside(P, U, end)) for name, end in (("v", V), ("w", W))}
    paths = {
        name: (label, cover.shortest_path(U, end, label)) for name, (end, label) in labels.items()
    }
    return Covered(graph, cover, P, paths)


def _with_straight_seams(piece: PieceCore) -> CoverCore:
    """Both paths A start on the rim of Q, and run straight down into their holes."""
    seams = [
        piece.local_darts([piece.plane.lightest_dart((x, y), (x + 1, y)) for y in range(5, 1, -1)])
        for x in (_LAKES[0] - 1, _LAKES[1])
    ]
    left = piece.embedding.left
    cover = CoverCore.of(piece, int(left[seams[0][0]]), (1, 2), seams)
    assert cover.holes.inner == [left[seam[-1] ^ 1] for seam in seams]
    return cover


@functools.cache
def _geometry() -> tuple[Covered, Drawing, _Ring]:
    """It is the same at every width, and bending the copies takes a moment."""
    found = covered()
    drawing = drawing_on(found.core.piece.subgraph, found.graph)
    return found, drawing, _Ring(found.core, drawing)


def figure_10(width: float) -> Arrangement:
    found, drawing, ring = _geometry()
    wide = width >= 520
    panels = [
        _piece(found, drawing, 0.4 * width if wide else 0.8 * width),
        _glued(found, drawing, ring, 0.6 * width if wide else width),
    ]
    return Arrangement(panels, 2 if wide else 1)


def _seams(found: Covered, drawing: Drawing) -> list[Floats]:
    """From the outer hole, through the middle of each edge that it crosses, into its own."""
    middles = (
        np.array([drawing.line(dart).mean(axis=0) for dart in seam])
        for seam in found.core.holes.seams
    )
    return [np.vstack([line[0] + (0, 0.3), line, line[-1] - (0, 0.2)]) for line in middles]


def _line_of(found: Covered, drawing: Drawing, walk: parts.Walk) -> Floats:
    return filleted(drawing.walk(found.local_darts(walk)), 0.4)


def _round_Q(found: Covered, drawing: Drawing) -> Floats:
    """From u along the rim of R to v, along P, and by way of w back to u."""
    return np.vstack([U, V, _line_of(found, drawing, found.P), W, U])


def _piece(found: Covered, drawing: Drawing, width: float) -> Panel:
    holes = found.core.holes
    plate = Plate(drawing, width, drawing.extent + np.array([(-0.3, 0), (0.5, 0.5)]), top=24)
    plate.holes(map(drawing.face, holes.inner))
    plate.lines("elsewhere", drawing.lines)
    plate.lines("outline", [drawing.face(holes.outer)])
    plate.areas("subpiece-area", [_round_Q(found, drawing)])
    plate.directed("fine-path", _line_of(found, drawing, found.P))
    for n, (line, face) in enumerate(zip(_seams(found, drawing), holes.inner, strict=True)):
        plate.lines(f"fine-seam-{n}", [line])
        plate.label(f"A_{n + 1}", line[0], "n", f"fine-seam-{n}-label", gap=2)
        plate.label(f"h_{n + 1}", drawing.face(face)[:-1].mean(axis=0) + (0.1, -0.1))
    for name, (_, walk) in found.paths.items():
        plate.directed(_PATHS[name], _line_of(found, drawing, walk))
    for name, point in (("u", U), ("v", V), ("w", W)):
        plate.dots("boundary", [point])
        plate.label(name, point, "n", gap=6)
    plate.label("P", (8, 3), "e", "path-label")
    plate.label("Q", (2.5, 3.5))
    plate.label("R", (7.5, 0.5))
    plate.label(r"\rho", (5.5, 4.5), role="candidate-label")
    return plate.panel("a")


class _Ring:
    """Lifts lines to the drawn cover, which it centres, turns until u⁰⁰ is on top, and widens."""

    def __init__(self, cover: CoverCore, drawing: Drawing) -> None:
        holes = cover.holes
        slit = SlitPiece(drawing, holes.outer, holes.inner, dict(enumerate(holes.seams)))
        self._drawn = DrawnCover(slit)
        self._centre, self._turn = np.zeros(2), np.eye(2)
        self._centre = np.mean([self.place(U, copy) for copy in _COPIES], axis=0)
        up = unit(self.place(U, 0))
        self._turn = np.column_stack([-_WIDENING * left_of(up), up])

    def lift(self, line: Floats, copy: int) -> Floats:
        return self._turned(self._drawn.lift(line, copy))

    def lifts(self, line: Floats) -> list[Floats]:
        return [self.lift(line, copy) for copy in _COPIES]

    def edge(self, dart: int, copy: int) -> Floats:
        return self._turned(self._drawn.line(dart, copy))

    def place(self, point: Point, copy: int) -> Floats:
        return np.asarray(self.lift(np.array([point, np.add(point, 1e-6)]), copy)[0])

    def rims(self, rim: Floats, other_copy: int) -> list[Floats]:
        """A hole has two lifts, and each goes twice round it. One starts in copy 00."""
        return [self.lift(np.vstack([rim, rim[1:]]), copy) for copy in (0, other_copy)]

    def _turned(self, points: Floats) -> Floats:
        return np.asarray((points - self._centre) @ self._turn)


def _glued(found: Covered, drawing: Drawing, ring: _Ring, width: float) -> Panel:
    """The four copies, bent so that they join up into a ring. Everything in (a) is lifted to it."""
    cover = found.core
    rims = ring.rims(drawing.face(cover.holes.outer), other_copy=1)
    middle, outside = sorted(map(shapely.Polygon, rims), key=lambda shape: shape.area)
    plate = Plate(drawing, width, np.reshape(outside.bounds, (2, 2)) * (1.0, 1.1), top=14)

    def label_outwards(text: str, point: Floats, role: str = "label", gap: float = 15) -> None:
        plate.label(text, point + unit(point) * gap * plate.sheet.pt, role=role)

    # Copies that are joined differ in one bit, so a tint on two of them tells all four apart.
    plate.areas("other-copy-area", [ring.lift(_round_a_copy(found, drawing), c) for c in (1, 2)])
    edges = range(0, 2 * len(drawing.lines), 2)
    plate.lines("elsewhere", (ring.edge(dart, copy) for dart in edges for copy in _COPIES))
    plate.lines("outline", outlines_of(outside))
    plate.holes(outlines_of(middle))
    plate.words("outer", (0, 0), "n", "label", gap=1)
    plate.words("hole", (0, 0), "s", "label", gap=1)
    for copy in _COPIES:
        plate.words(cover.label_of_copy(copy), ring.place((4, 1), copy), role="copy-name")
    for n, face in enumerate(cover.holes.inner):
        for rim in ring.rims(drawing.face(face), other_copy=2 if n == 0 else 1):
            plate.holes([rim])
            plate.label(f"h_{n + 1}", shapely.Polygon(rim).centroid.coords[0])
    for n, seam in enumerate(_seams(found, drawing)):
        for line in ring.lifts(seam + (_SLIT, 0)):  # on the slit itself it would be in no copy
            plate.lines(f"fine-seam-{n}", [line])
            if not outside.contains(shapely.Point(line[0])):
                label_outwards(f"A_{n + 1}", line[0], f"fine-seam-{n}-label", gap=9)

    round_Q = ring.lifts(_round_Q(found, drawing))
    plate.areas("interior-ground", round_Q)
    plate.areas("subpiece-area", round_Q)
    # P starts beyond A₂, so the lift that passes through copy 00 starts in copy 01.
    along_P = [ring.lift(_line_of(found, drawing, found.P), copy) for copy in (2, 0, 1, 3)]
    for line in along_P:
        plate.directed("fine-path", line)
    plate.dots("boundary", [ring.place(U, 0)])
    label_outwards("u^{00}", ring.place(U, 0), gap=13)
    for name, (label, walk) in found.paths.items():
        line = ring.lift(_line_of(found, drawing, walk), 0)
        plate.directed(_PATHS[name], line)
        plate.dots("boundary", [line[-1]])
        label_outwards(f"{name}^{{{label}}}", line[-1])
    plate.label("P", along_P[0][0], "e", "path-label", gap=7)
    plate.label("Q", ring.place((3.45, 3.6), 0))
    plate.label(r"\rho", ring.place((4.8, 4.45), 0), role="candidate-label")
    return plate.panel("b")


def _round_a_copy(found: Covered, drawing: Drawing) -> Floats:
    """The edge of the piece, once it has been slit from its rim to each hole."""
    holes = found.core.holes
    paper = shapely.Polygon(drawing.face(holes.outer), list(map(drawing.face, holes.inner)))
    slits = shapely.MultiLineString(_seams(found, drawing)).buffer(_SLIT)
    return np.array(paper.difference(slits).normalize().exterior.coords)
