"""A surface that has been cut along its loops, drawn as a round disc."""

from __future__ import annotations

from dataclasses import replace
from itertools import cycle

import numpy as np

from ..._words import sub
from ...graph import Floats, Graph, Loops, cut_along
from .._marks import Mark, Sheet, dots
from .._panel import Panel
from ..geometry import heading, planar_drawing, point_along
from ..looks import LOOP_ROLES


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
