"""Pictures of divisions, of the trees of MSSP, and of dense distance graphs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations

import networkx as nx
import numpy as np

from ..._words import shortened
from ...structures import DensePiece, Division, Piece
from .._diagram import Diagram
from .._holes import holes
from .._labels import Labeller
from .._marks import Mark, Sheet, dots, shading
from .._panel import Panel
from ..geometry import Drawing, unit
from ..looks import PIECE_COLOURS


def piece_colours(drawing: Drawing, pieces: Sequence[Sequence[int]]) -> list[int]:
    """Pieces that touch get different colours, as far as the colours last."""
    touching, at_vertex = nx.empty_graph(len(pieces)), dict[int, set[int]]()
    ends = drawing.embedding.tail.reshape(-1, 2)
    for number, edges in enumerate(pieces):
        for vertex in ends[list(edges)].ravel().tolist():
            at_vertex.setdefault(vertex, set()).add(number)
    touching.add_edges_from(
        pair for here in at_vertex.values() for pair in combinations(sorted(here)[:12], 2)
    )
    colour = nx.greedy_color(touching)
    return [colour[number] % len(PIECE_COLOURS) for number in range(len(pieces))]


def piece_lines(drawing: Drawing, pieces: Sequence[Sequence[int]]) -> list[Mark]:
    colours = zip(piece_colours(drawing, pieces), pieces, strict=True)
    return [
        Mark(f"piece-{colour}", "lines", [drawing.lines[e] for e in edges])
        for colour, edges in colours
    ]


def division_panel(
    diagram: Diagram, sheet: Sheet, division: Division, title: str = "", *, named: bool = False
) -> Panel:
    drawing, pieces = diagram.drawing, [piece.edges.tolist() for piece in division.pieces]
    embedding = drawing.embedding
    marks = piece_lines(drawing, pieces)
    if named and len(pieces) <= len(PIECE_COLOURS):  # there is a colour for each
        marks = [replace(mark, role=f"piece-{number}") for number, mark in enumerate(marks)]
    shared = {drawing.outer_face, *embedding.left[division.between_pieces].tolist()}
    for mark, edges in zip(list(marks), pieces, strict=True):
        own = set(embedding.left.reshape(-1, 2)[edges].ravel().tolist()) - shared
        marks.append(
            Mark(f"{mark.role}-area", "areas", [drawing.face(face) for face in sorted(own)])
        )
    marks.append(dots("boundary", drawing.points[division.boundary]))
    if named:
        marks += _names(diagram, sheet, Labeller(sheet, drawing.lines), division.boundary.tolist())
    return Panel(sheet, marks + diagram.credit_marks(sheet), title)


def _names(diagram: Diagram, sheet: Sheet, labels: Labeller, boundary: Sequence[int]) -> list[Mark]:
    """Where there is room, all vertices get a dot and a name, so the boundary gets larger dots."""
    if not diagram.is_named(sheet):
        return []
    points = diagram.drawing.points
    labels.reserve(points[list(boundary)], 5)
    names = diagram.name_marks(sheet, labels, "minor-name")
    return [dots("vertex", points), dots("boundary-rim", points[list(boundary)]), *names]


def piece_panel(
    diagram: Diagram,
    sheet: Sheet,
    piece: Piece,
    title: str = "",
    red: Sequence[int] = (),
    blue: Sequence[int] = (),
    *,
    named: bool = False,
) -> Panel:
    """One piece within the whole graph, with its holes shaded."""
    drawing, own = diagram.drawing, diagram.drawing.of_part(piece.graph)
    marks = [Mark("graph", "lines", drawing.lines), Mark("active", "lines", own.lines)]
    marks += holes(sheet, map(own.face, piece.holes.tolist()))
    marks.append(dots("boundary", own.points[piece.boundary]))
    labels = Labeller(sheet, own.lines)
    labels.avoid(drawing.walk(darts) for darts in (red, blue) if darts)
    if named and not red and not blue:
        marks += _names(diagram, sheet, labels, piece.vertices[piece.boundary].tolist())
    for role, darts, lane in (("path", red, 0), ("candidate", blue, 1)):
        marks += sheet.walk(role, sheet.beside(drawing.walk(darts), lane)) if darts else []
    if red:
        marks.append(labels.along("path-label", "P", drawing.walk(red[:1]), maths=True))
    ends = drawing.embedding.tail[[blue[0], blue[-1] ^ 1]].tolist() if blue else []
    for end in dict.fromkeys(ends):
        name = shortened(diagram.names[end])
        marks.append(labels.beside("candidate-label", name, drawing.points[end], clear=2))
    return Panel(sheet, marks + diagram.credit_marks(sheet), title)


def tree_panel(
    diagram: Diagram,
    sheet: Sheet,
    face: int,
    parent: Sequence[int],
    pivot: tuple[int, int] | None = None,
    *,
    distances: Sequence[str] = (),
    slacks: Mapping[int, str] | None = None,
    behind: Sequence[int] = (),
) -> Panel:
    """A tree of MSSP. `pivot` is the dart that has just entered it, and the one that has left.

    The `distances` of the vertices and the `slacks` of some darts are written where there is room.
    The vertices `behind` are still reached by way of the source before this one.
    """
    drawing, has_discs = diagram.drawing, diagram.has_discs(sheet)
    labels = Labeller(sheet, drawing.lines)
    marks = [*diagram.marks(sheet, labels), shading("shaded-face", sheet, [drawing.face(face)])]
    marks += sheet.arrows("branch", [diagram.arc_line(sheet, d) for d in parent if d >= 0], at=0.64)
    source = drawing.points[list(parent).index(-1)]
    marks.append(dots("source-ring" if has_discs else "terminal", [source]))
    marks.append(dots("behind-disc" if has_discs else "behind", drawing.points[list(behind)]))
    lines = {dart: diagram.arc_line(sheet, dart) for dart in slacks or ()}
    marks += sheet.arrows("slack-dart", list(lines.values()), at=0.64) if lines else []
    if diagram.is_named(sheet):
        marks += [
            labels.beside("distance", text, point, clear=9 if has_discs else 0)
            for text, point in zip(distances, drawing.points, strict=False)
        ]
        marks += [labels.along("slack", text, lines[d]) for d, text in (slacks or {}).items()]
    if pivot:
        entering, leaving = (diagram.arc_line(sheet, dart) for dart in pivot)
        marks += sheet.arrows("cut", [entering], at=0.64, grows=True)
        if not diagram.directed:  # its reverse may be drawn on the same line
            leaving = sheet.beside(leaving, -1.8)
        marks += sheet.arrows("leaving", [leaving], at=0.64)
    return Panel(sheet, marks)


def dense_piece_marks(
    diagram: Diagram, sheet: Sheet, dense: DensePiece, names: Sequence[str]
) -> list[Mark]:
    """A piece, with its boundary vertices named as the rows of its matrix."""
    own = diagram.drawing.of_part(dense.piece.graph)
    labels, points = Labeller(sheet, own.lines), own.points[dense.local]
    labels.reserve(points, 3)
    written = [
        labels.beside("minor-name", name, point, towards=unit(point - points.mean(axis=0)), clear=4)
        for name, point in zip(names, points, strict=True)
    ]
    return [Mark("graph", "lines", own.lines), dots("boundary", points), *written]


def dense_edges(drawing: Drawing, pieces: Sequence[DensePiece]) -> Mark:
    pairs = (pair for piece in pieces for pair in combinations(piece.vertices, 2))
    return Mark("dense-edge", "lines", [drawing.points[np.array(pair)] for pair in pairs])
