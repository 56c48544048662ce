"""Cycles and the path P that they may cross, before the graph is cut open."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..draw import Labeller, Panel, dots
from ..draw.geometry import left_of, point_along
from ..graph import ints
from ..parts import IncisionCore

_ASIDE = 14  # the least number of points from P to the names of its sides


def crossing_panel(
    incision: IncisionCore,
    cycles: Sequence[Sequence[int]] = (),
    *,
    directed: bool = True,
    through: int | None = None,
) -> Panel:
    """P and its two sides are named, and each crossing is marked where the cycle leaves P.

    If the one cycle is C_i, then `through` is i, and both it and p_i are named too.
    """
    panel = incision.view.closed(cycles, directed=directed)
    drawing, sheet = incision.plane.drawing, panel.sheet
    labels = Labeller(sheet, drawing.lines)
    labels.reserve(drawing.points, 9)
    labels.reserve([mark.parts[0] for mark in panel.marks if mark.text], 7)
    labels.avoid(map(drawing.walk, cycles))

    crossed = [vertex for cycle in cycles for vertex, _ in incision.route.crossings(ints(cycle))]
    marks = [*panel.marks, dots("meeting", drawing.points[crossed])]
    if len(darts := incision.route.path):
        middle, ahead = point_along(drawing.line(darts[-1]), 0.5)
        for word, way in (("left", left_of(ahead)), ("right", -left_of(ahead))):
            place = middle + _ASIDE * sheet.pt * way
            marks.append(labels.beside("region-label", word, place, towards=way))
        marks.append(labels.along("path-label", "P", drawing.walk(darts), maths=True))
    if through is not None:
        point, line = drawing.points[incision.vertices[through]], drawing.walk(cycles[0])
        marks += [
            labels.beside("candidate-label", f"p_{{{through}}}", point, maths=True, clear=8),
            labels.along("candidate-label", f"C_{{{through}}}", line, maths=True),
        ]
    return replace(panel, marks=marks)
