"""The picture of a scene."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..._numbers import in_brief
from ...draw import Mark, Panel, legend
from ..pictures import ConfigurationCanvas
from ._bench import SceneCore

_TITLES = {
    "explicit": "Explicit incision",
    "implicit": "Implicit incision, without the cover",
    "cover": "Implicit incision, with the paper's cover",
    "repaired": "Repaired incision",
}


def scene_panel(scene: SceneCore) -> Panel:
    view = ConfigurationCanvas(
        scene.outcome.whole, width=640, height=410, key_rows=2, most_room=200
    )
    marks = _marks(scene, view, weights=True)
    return Panel(view.sheet, marks + view.key(marks), _TITLES[scene.outcome.mode])


def printed_panel(scene: SceneCore, width: float) -> Panel:
    """Without the weights, the key and the title, which a caption would give."""
    view = ConfigurationCanvas(scene.outcome.whole, width=width, height=1.5 * width, key_rows=0)
    return Panel(view.sheet, _marks(scene, view, weights=False))


def _marks(scene: SceneCore, view: ConfigurationCanvas, weights: bool) -> list[Mark]:
    outcome, whole = scene.outcome, scene.outcome.whole
    *before_t, at_t = whole.division.pieces_along(whole.P_darts)
    along_P = set(before_t) - {at_t}
    marks = view.pieces(along_P if len(along_P) <= 2 else whole.pieces_of_simple_fingers)
    marks += [*view.fingers(), *view.walks(), *view.boundary(), *view.names({})]
    marks.append(view.rings(outcome.lost))
    if view.diagram.is_named(view.sheet):
        marks += view.graph()
    else:
        marks += (
            _weighted_edges(view, bool(outcome.lost))
            if weights
            else [Mark("elsewhere", "lines", view.drawing.lines)]
        )
    holes = [[*hole, hole[0]] for hole in scene.content.holes]
    outlines = [view.drawing.points[list(map(whole.plane.vertex, hole))] for hole in holes]
    return [*marks, Mark("island", "lines", outlines)]


def _weighted_edges(view: ConfigurationCanvas, is_lost: bool) -> list[Mark]:
    """The commonest weight is the background. Other arcs are darker, and marked unless 1."""
    sheet, drawing, weights = view.sheet, view.drawing, view.diagram.weights
    ((usual, share),) = Counter(tuple(arcs) for arcs in weights).most_common(1)
    if 2 * share < len(weights) or not usual:
        return view.graph()
    odd = [dart for dart, arcs in enumerate(weights) if arcs and tuple(arcs) != usual]
    walked = {*view.whole.C_i_darts, *view.whole.C_darts, *view.whole.P_darts}
    bare = [drawing.line(dart) for dart in odd if dart not in walked]
    one_way = [drawing.line(dart) for dart in view.diagram.one_way_darts(sheet)]
    marks = [
        Mark("elsewhere", "lines", drawing.lines),
        sheet.heads("graph", one_way),
        *sheet.arrows("active", bare),
    ]
    heavy = [dart for dart in odd if weights[dart][0] != 1]
    marks += [
        Mark(
            "weight",
            "text",
            [_beside(drawing.line(dart), 7 * sheet.pt)],
            view.diagram.weight_text(dart),
        )
        for dart in heavy[:150]
    ]
    key = {
        "elsewhere": f"arcs of weight {in_brief(usual[0])}",
        "active": "other arcs: 1, or as marked",
    }
    key |= {"witness": "green needs it, but has lost it"} if is_lost else {}
    return marks + legend(sheet, 1, key)


def _beside(line: np.ndarray, gap: float) -> np.ndarray:
    """On the right of the middle of a straight line."""
    way = (line[-1] - line[0]) / np.hypot(*(line[-1] - line[0]))
    return line.mean(axis=0) + gap * np.array([way[1], -way[0]])
