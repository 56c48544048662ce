"""The letters and numbers along two sides of a grid whose vertices have names such as h8."""

from __future__ import annotations

import re
from collections import defaultdict

import numpy as np

from ...draw import Diagram, Mark, Sheet

_GAP = 11  # points from the grid


def chessboard_marks(diagram: Diagram, sheet: Sheet) -> list[Mark]:
    """There are none for any other graph. A few vertices may have been dragged out of line."""
    columns: dict[str, list[float]] = defaultdict(list)
    rows: dict[str, list[float]] = defaultdict(list)
    for name, (x, y) in zip(diagram.names, diagram.drawing.points.tolist(), strict=True):
        if not re.fullmatch(r"[a-z][0-9]{1,2}", name):
            return []
        columns[name[0]].append(x)
        rows[name[1:]].append(y)
    if not all(map(_is_in_line, [*columns.values(), *rows.values()])):
        return []
    left, bottom = diagram.drawing.points.min(axis=0) - _GAP * sheet.pt
    places = {letter: (np.median(xs), bottom) for letter, xs in columns.items()}
    places |= {number: (left, np.median(ys)) for number, ys in rows.items()}
    return [Mark("coordinate", "text", [np.array(place)], text) for text, place in places.items()]


def _is_in_line(values: list[float]) -> bool:
    return len(values) > 1 and 2 * values.count(float(np.median(values))) > len(values)
