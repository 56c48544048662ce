"""The picture of a case, in which the crossing that decides it stands out."""

from __future__ import annotations

from dataclasses import replace

from ..draw import Labeller, Mark, Panel, dots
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
    return [labels.along("candidate-label", "S", drawing.walk(case.finger.darts), maths=True)]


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
