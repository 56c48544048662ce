"""Graphs, walks and loops in the views of a surface, and the surface cut flat."""

from __future__ import annotations

from dataclasses import replace
from itertools import cycle

import numpy as np

from ..._words import sub
from ...graph import Bools, Floats, Graph, Ints, Loops, cut_along
from .._marks import Mark, Sheet, dots
from .._panel import Panel
from ..geometry import heading, planar_drawing, point_along
from ..looks import LOOP_ROLES
from ._projections import Projection, flat


def graph_marks(view: Projection, has_arc: Bools) -> list[Mark]:
    one_way = np.flatnonzero(has_arc & ~has_arc[np.arange(len(has_arc)) ^ 1])
    lines = [
        line
        for line in flat(view.along(one_way)[0])
        if np.hypot(*np.diff(line.T)[:, 0]) > 14 * view.sheet.pt
    ]
    return [
        *view.backdrop(),
        Mark("graph", "lines", flat(view.edges)),
        view.sheet.heads("graph", lines),
        vertex_dots(view, "vertex", np.arange(len(view.places))),
    ]


def vertex_dots(view: Projection, role: str, vertices: Ints) -> Mark:
    return dots(role, view.points[vertices[view.in_sight(view.places[vertices])]])


def stroke_marks(role: str, strokes: tuple[list[list[Floats]], list[Floats]]) -> list[Mark]:
    return [Mark(role, "lines", flat(strokes[0])), Mark(f"{role}-behind", "lines", strokes[1])]


def loop_marks(view: Projection, loops: Loops) -> list[Mark]:
    """Loops that share an edge run side by side."""
    marks, lanes = [], np.zeros(view.embedding.edge_count)
    users = sum(view.embedding.edge_mask(walk).astype(int) for walk in loops.walks)
    for role, walk in zip(cycle(LOOP_ROLES), loops.walks):
        edges = np.unique(walk >> 1)
        seen, hidden = view.along(2 * edges)
        shifts = lanes[edges] - (np.asarray(users)[edges] - 1) / 2
        lanes[edges] += 1
        beside = [
            [view.sheet.beside(line, 1.2 * shift) for line in lines]
            for lines, shift in zip(seen, shifts, strict=True)
        ]
        marks += stroke_marks(role, (beside, hidden))
    return [*marks, dots("root", view.points[[loops.tree.root]])]


def flat_panel(graph: Graph, loops: Loops) -> Panel:
    """Each closing edge is twice on the rim, with an arrow to show how its copies are glued."""
    cut = cut_along(graph, loops.edges)
    assert cut.origin is not None
    drawing, edge_of = planar_drawing(cut.embedding), cut.origin.darts[::2] >> 1
    sheet = Sheet.showing(drawing, padding=30)
    marks = [Mark("graph", "lines", drawing.lines), dots("vertex", drawing.points)]
    centre, lanes = drawing.extent.mean(axis=0), np.ones(len(edge_of))
    for number, (role, walk) in enumerate(zip(cycle(LOOP_ROLES), loops.walks)):
        copies = np.flatnonzero(np.isin(edge_of, walk >> 1)).tolist()
        lines = [_outwards(drawing.lines[e], centre, 3 * (lanes[e] - 1) * sheet.pt) for e in copies]
        lanes[copies] += 1
        closing = int(loops.closing[number])
        arrows = [
            drawing.line(2 * e + (closing & 1))
            for e in np.flatnonzero(edge_of == closing >> 1).tolist()
        ]
        marks += [Mark(role, "lines", lines), replace(sheet, room=70).heads(role, arrows, at=0.5)]
        for line in arrows:
            (place,) = _outwards(point_along(line, 0.5)[0][None], centre, 15 * sheet.pt)
            marks.append(Mark(f"{role}-label", "text", [place], sub("L", number + 1)))
    roots = dots("root", drawing.points[cut.origin.vertices == loops.tree.root])
    return Panel(sheet, [*marks, roots], "Cut along the loops, and laid flat")


def _outwards(points: Floats, centre: Floats, distance: float) -> Floats:
    return points + distance * heading(np.arctan2(*(points - centre).T[::-1]))
