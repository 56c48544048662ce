"""Figure 10: a piece with two holes, and its homology cover."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import networkx as nx
import numpy as np

from .. import parts
from .._facade import core_of
from ..draw import Panel
from ..draw.geometry import Drawing, bezier, filleted, joined
from ..graph import Floats
from ..parts import CoverCore, PieceCore
from ..proof.sketches import points_of
from ._plate import Arrangement, Plate, drawing_on

U, V, W = (4, 5), (8, 5), (0, 5)
_LAKES = (2, 6)  # each is an edge at this x, from y = 1 to y = 2
_PITCH = np.array([9.6, -7.2])
_GAP = 0.22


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


def figure_10(width: float) -> Arrangement:
    found = covered()
    drawing = drawing_on(found.core.piece.subgraph, found.graph)
    wide = width >= 520
    piece = _piece(found, drawing, 0.4 * width if wide else 0.8 * width)
    return Arrangement(
        [piece, _copies(found, drawing, 0.6 * width if wide else width)], 2 if wide else 1
    )


def _seams(found: Covered, drawing: Drawing) -> list[Floats]:
    """From the outer hole, through the middle of each edge that it crosses, into its own."""
    middles = (
        np.array([drawing.line(dart).mean(axis=0) for dart in seam])
        for seam in found.core.holes.seams
    )
    return [np.vstack([line[0] + (0, 0.45), line, line[-1] - (0, 0.35)]) for line in middles]


def _outline(plate: Plate, found: Covered, shift: Floats) -> None:
    holes, drawing = found.core.holes, plate.drawing
    for number, face in enumerate(holes.inner):
        plate.areas(f"hole-{number}-area", [drawing.face(face) + shift])


def _piece(found: Covered, drawing: Drawing, width: float) -> Panel:
    holes = found.core.holes
    plate = Plate(drawing, width, drawing.extent + np.array([(-0.3, 0), (0.5, 0.5)]), top=18)
    _outline(plate, found, np.zeros(2))
    plate.lines("elsewhere", drawing.lines)
    plate.lines("outline", map(drawing.face, [holes.outer, *holes.inner]))
    path = drawing.walk(found.local_darts(found.P))
    plate.areas("shaded", [np.vstack([path, W, V])])
    plate.directed("fine-path", path)
    for number, (line, face) in enumerate(zip(_seams(found, drawing), holes.inner, strict=True)):
        role, side = f"hole-{number}", 0.35 if number == 0 else -0.35
        plate.lines(role, [line])
        plate.label(f"A_{number + 1}", line[0], "n", f"{role}-label", gap=2)
        plate.label(f"h_{number + 1}", drawing.face(face)[:-1].mean(axis=0) + (side, 0))
    for role, (_, walk) in zip(("lift", "other-lift"), found.paths.values(), strict=True):
        plate.directed(role, filleted(drawing.walk(found.local_darts(walk)), 0.4))
    for name, point in (("u", U), ("v", V), ("w", W)):
        plate.dots("boundary", [point])
        plate.label(name, point, "n", gap=6)
    plate.label("P", (8, 3), "e", "path-label")
    plate.label("Q", (2.5, 3.5))
    plate.label("R", (7.5, 0.5))
    plate.label(r"\rho", (5.5, 4.5), role="rival-label")
    return plate.panel("a")


def _copies(found: Covered, drawing: Drawing, width: float) -> Panel:
    """Copy b lies in the row of its first bit and the column of its second."""
    cover, holes, flips = found.core, found.core.holes, found.core.structure.flips
    shifts = [_PITCH * (copy >> 1, copy & 1) for copy in range(4)]
    extent = np.array(
        [drawing.extent[0] + (-0.6, _PITCH[1]), drawing.extent[1] + (_PITCH[0] + 0.4, 1.3)]
    )
    plate = Plate(drawing, width, extent, top=10)

    def half(dart: int) -> Floats:
        start, end = drawing.line(dart)
        return np.array([start, start + (0.5 - _GAP) * (end - start)])

    def pieces_of(darts: list[int]) -> list[Floats]:
        return [
            line
            for d in darts
            for line in ([half(d), half(d ^ 1)] if flips[d] else [drawing.line(d)])
        ]

    rims = [
        d for face in (holes.outer, *holes.inner) for d in drawing.embedding.boundary(face).tolist()
    ]
    for copy, shift in enumerate(shifts):
        _outline(plate, found, shift)
        plate.lines(
            "elsewhere", (line + shift for line in pieces_of(list(range(0, len(flips), 2))))
        )
        plate.lines("outline", (line + shift for line in pieces_of(rims)))
        for number, line in enumerate(_seams(found, drawing)):
            plate.lines(f"hole-{number}", (line[1:-1] + shift + (dx, 0) for dx in (-_GAP, _GAP)))
        plate.label(cover.label_of_copy(copy), shift + (4, 0.6))

    for role, (name, (label, walk)) in zip(
        ("lift", "other-lift"), found.paths.items(), strict=True
    ):
        darts = found.local_darts(walk)
        copies, runs = cover.copies_along(darts), [list[Floats]()]
        for dart, (before, after) in zip(darts, pairwise(copies), strict=True):
            runs[-1].append(
                (half(dart) if before != after else drawing.line(dart)) + shifts[before]
            )
            if before != after:
                runs.append([half(dart ^ 1)[::-1] + shifts[after]])
        lines = [filleted(joined(run), 0.4) for run in runs]
        plate.lines(role, lines)
        for start, end in ((first[-1], second[0]) for first, second in pairwise(lines)):
            bow = np.array([(1.5, 3.4), (-1.5, 3.4)] if name == "v" else [(-2.2, -2), (-0.2, 3)])
            link = bezier(np.array([start, start + bow[0], end + bow[1], end]), 30)
            plate.marks += plate.sheet.arrows(f"{role}-link", [link], at=0.5)
        plate.dots("boundary", [lines[-1][-1]])
        plate.label(f"{name}^{{{label}}}", lines[-1][-1], "n", gap=5)
    plate.dots("boundary", [U])
    plate.label("u^{00}", U, "n", gap=5)
    return plate.panel("b")
