"""The picture of a case, in which the crossing that decides it stands out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely.ops import substring

from ..draw import Labeller, Mark, Panel, dots
from ..draw.geometry import Drawing
from ..graph import Floats
from ._decision_tree import CaseCore
from ._topology import meetings
from .pictures import case_panel


def case_picture(case: CaseCore, title: str | None = None) -> Panel:
    panel = case_panel(case, title)
    return replace(panel, marks=[*_glow(case), *panel.marks, *_name_of_S(case, panel)])


def _name_of_S(case: CaseCore, panel: Panel) -> list[Mark]:
    if case.finger is None:
        return []
    drawing = case.whole.plane.diagram.drawing
    labels = Labeller(panel.sheet, drawing.lines)
    labels.reserve([mark.parts[0] for mark in panel.marks if mark.text], 12)
    line = loneliest_part(drawing, case.finger.darts)
    return [labels.along("candidate-label", "S", line, maths=True)]


def loneliest_part(drawing: Drawing, darts: Sequence[int]) -> Floats:
    """A short part of a walk, far from all other edges, where a label can mean nothing else."""
    own, line = {dart >> 1 for dart in darts}, shapely.LineString(drawing.walk(darts))
    others = [each for edge, each in enumerate(drawing.lines) if edge not in own]
    shares = np.linspace(0.1, 0.9, 33)
    points = shapely.line_interpolate_point(line, shares, normalized=True)
    best = shares[shapely.distance(points, shapely.MultiLineString(others)).argmax()]
    return shapely.get_coordinates(substring(line, best - 0.05, best + 0.05, normalized=True))


def _glow(case: CaseCore) -> list[Mark]:
    """Round a, and along all that C and C_i share there before they part on the other sides."""
    whole, drawing = case.whole, case.whole.plane.diagram.drawing
    for meeting in meetings(whole.plane.embedding, whole.C_darts, whole.C_i_darts):
        places = [along_C for along_C, _ in meeting.places]
        if whole.on_C[places[0]] == case.a:
            shared = [whole.C_darts[place] for place in places[:-1]]
            if shared:
                return [Mark("crossing-glow", "lines", [drawing.walk(shared)])]
            return [dots("crossing-glow", [drawing.points[case.a]])]
    return []
