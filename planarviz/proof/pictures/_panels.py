"""The panels that the figures of configurations, cases, checks and inequalities show."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...draw import Labeller, Mark, Panel, rings, sheet_for
from ...draw.geometry import Strands, joined
from ...parts import PlaneCore, WalkCore
from .._cores import ConfigurationCore, FingerCore
from .._decision_tree import CaseCore
from .._rivals import InequalityCore
from ._canvas import ROLE_OF_WALK, ConfigurationCanvas


def walks_panel(
    plane: PlaneCore, walks: Mapping[str, WalkCore], ringed: Sequence[int] = ()
) -> Panel:
    """`walks` maps roles to walks."""
    diagram = plane.diagram
    sheet, drawing = sheet_for(diagram), diagram.drawing
    strands, marks = Strands(drawing, sheet), diagram.marks(sheet, Labeller(sheet, drawing.lines))
    for role, walk in walks.items():
        if len(walk.darts):
            marks += sheet.walk(role, joined(strands.lay(walk.darts.tolist())))
    marks.append(rings(sheet, drawing.points[list(ringed)]))
    return Panel(sheet, marks)


def inequality_panel(inequality: InequalityCore) -> Panel:
    walks = {ROLE_OF_WALK[inequality.name]: inequality.walk, "rival": inequality.rival}
    return walks_panel(inequality.walk.plane, walks)


def configuration_panel(
    whole: ConfigurationCore,
    fingers: Sequence[FingerCore] | None = None,
    ringed: Sequence[int] = (),
) -> Panel:
    """By default all fingers are shaded."""
    return ConfigurationCanvas(whole).panel(fingers, ringed)


def case_panel(case: CaseCore, title: str | None = None) -> Panel:
    view = ConfigurationCanvas(case.whole)
    a = [] if case.a is None else view.vertex_name(case.a, "a")
    shaded = [case.side_finger] if case.side_finger else []
    if case.whole.boxes is not None or view.diagram.is_named(view.sheet):
        marks = view.panel(shaded, more=case.numbers).marks
    else:  # a case goes by the shape of the walks, which a large graph and its split would hide
        marks = [Mark("elsewhere", "lines", view.drawing.lines), *view.coordinates()]
        marks += [*view.fingers(shaded), *view.walks(), *view.names(case.numbers)]
    if title is None:
        title = f"Case {case.leaf}" if case.leaf else case.conditions[-1]
        if case.whole.boxes is not None:
            title += ", a hypothetical configuration"
    return Panel(view.sheet, [*marks, *a], title)
