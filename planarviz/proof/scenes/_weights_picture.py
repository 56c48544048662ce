"""The weights of a scene, whose graph may be too large to write them all."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..._numbers import in_brief
from ...draw import Mark
from ...draw.geometry import left_of, point_along
from ..pictures import ConfigurationCanvas

_MOST_LABELS = 150


def weighted_edges(view: ConfigurationCanvas) -> tuple[list[Mark], dict[str, str]]:
    """The marks, and their entries in the key.

    If most arcs have one weight, they are the background. Others are darker, and marked unless 1.
    """
    sheet, drawing, weights = view.sheet, view.drawing, view.diagram.weights
    ((usual, share),) = Counter(map(tuple, weights)).most_common(1)
    if view.diagram.is_named(sheet) or 2 * share < len(weights) or not usual:
        return view.graph(), {}
    odd = [dart for dart, arcs in enumerate(weights) if arcs and tuple(arcs) != usual]
    walked = {*view.whole.C_i_darts, *view.whole.C_darts, *view.whole.P_darts}
    bare = [drawing.line(dart) for dart in odd if dart not in walked]
    one_way = [drawing.line(dart) for dart in view.diagram.one_way_darts(sheet)]
    marks = [
        Mark("elsewhere", "lines", drawing.lines),
        sheet.heads("graph", one_way),
        *sheet.arrows("active", bare),
        *view.diagram.credit_marks(sheet),
        *view.coordinates(),
    ]
    for dart in [dart for dart in odd if weights[dart][0] != 1][:_MOST_LABELS]:
        middle, way = point_along(drawing.line(dart), 0.5)
        text = view.diagram.weight_text(dart)
        reach = np.array([3.5 + 3 * len(text), 7]) * sheet.pt
        marks.append(Mark("weight", "text", [middle - reach * left_of(way)], text))
    return marks, {
        "elsewhere": f"arcs of weight {in_brief(usual[0])}",
        "active": "other arcs: 1, or as marked",
    }
