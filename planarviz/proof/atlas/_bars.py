"""Two bars beneath the drawing, whose lengths are the weights of two walks or parts."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

import numpy as np

from ..._numbers import in_brief
from ...draw import Mark
from ...draw.geometry import distances_along
from ...graph import Floats
from ._stretches import Stretch, darts_of
from ._view import LABEL_ROLES, ROLES, View

# All in points.
_HEIGHTS = 60.0, 34.0  # of the middles of the bars, above the bottom of the sheet
_THICKNESS = 16.0
_LEAST_WIDTH, _FOR_NAMES, _FOR_TOTALS = 460.0, 120.0, 48.0


class Row(NamedTuple):
    name: str
    role: str
    """Of the name and the total."""
    part: Sequence[Stretch]
    rest: Sequence[Stretch] = ()
    """What both bars have. It comes first, and is paler."""

    @classmethod
    def of_walk(cls, name: str, part: Sequence[Stretch], rest: Sequence[Stretch]) -> Row:
        return cls(name, LABEL_ROLES[name], part, rest)


class Bars:
    """The longer of the two rows takes the whole width."""

    def __init__(self, view: View, upper: Row, lower: Row) -> None:
        self._view, self._rows, sheet = view, (upper, lower), view.sheet
        low, high = view.canvas.drawing.extent[:, 0]
        half = max(high - low, _LEAST_WIDTH * sheet.pt) / 2
        self._left = (low + high) / 2 - half + _FOR_NAMES * sheet.pt
        self._right = (low + high) / 2 + half - _FOR_TOTALS * sheet.pt
        self._heights = sheet.extent[0, 1] + np.array(_HEIGHTS) * sheet.pt
        self._weights = view.whole.plane.lengths
        self._darts = [darts_of(view.whole, [*row.rest, *row.part]) for row in self._rows]
        self.totals = [view.whole.plane.walk(darts).length for darts in self._darts]

    def _stops(self, row: int) -> Floats:
        """Where each arc of a row starts, and where the last ends."""
        darts, longest = self._darts[row], Fraction(max(self.totals) or 1)
        shares = np.cumsum([0, *(float(Fraction(self._weights[dart]) / longest) for dart in darts)])
        return self._left + shares * (self._right - self._left)

    def marks(self) -> list[Mark]:
        pt, marks = self._view.sheet.pt, []
        for number, (name, role, part, rest) in enumerate(self._rows):
            stops, y, count = self._stops(number), self._heights[number], 0
            for kind, stretches in (("rest", rest), ("bar", part)):
                for stretch in stretches:
                    start, count = stops[count], count + len(stretch.places)
                    box = self._box(start, stops[count], y)
                    empty = self._box(start, start, y)
                    marks.append(
                        Mark(f"{ROLES[stretch.walk]}-{kind}", "areas", [box], before=[empty])
                    )
            left, right = np.array([(self._left, y), (self._right, y)])
            shape: Literal["maths", "text"] = "maths" if name in ROLES else "text"
            gap = np.array([10 * pt, 0])
            total = in_brief(self.totals[number])
            marks += [
                Mark(role, shape, [left - gap], name, side="w", about=left),
                Mark("bar-total", "text", [right + gap], total, side="e", about=right),
            ]
        return marks

    def saving(self) -> list[Mark]:
        """The room by which the lower bar falls short of the upper."""
        upper, lower, y = self._stops(0)[-1], self._stops(1)[-1], self._heights[1]
        box, empty = self._box(lower, upper, y), self._box(upper, upper, y)
        return [
            Mark("saving", "areas", [box], before=[empty]),
            Mark("saving-rim", "lines", [box], before=[empty]),
        ]

    def ends_of(self, stretch: Stretch) -> Floats:
        """Where some of a part starts and ends on its bar, the first time that it comes there."""
        for row, (_, _, part, rest) in enumerate(self._rows):
            arcs = [(walk, place) for walk, places in (*rest, *part) for place in places]
            if (stretch.walk, stretch.places[0]) in arcs:
                first = arcs.index((stretch.walk, stretch.places[0]))
                x = self._stops(row)[[first, first + len(stretch.places)]]
                return np.column_stack([x, np.full(2, self._heights[row])])
        raise ValueError(stretch)

    def lifted(self) -> list[Mark]:
        """Each part moves from its place in the drawing on to its bar."""
        marks = []
        for row, (_, _, part, _) in enumerate(self._rows):
            stops, y, count = self._stops(row), self._heights[row], 0
            for stretch in part:
                start, count = stops[count], count + len(stretch.places)
                line = self._view.line(stretch)
                flat = straightened(line, np.array([(start, y), (stops[count], y)]))
                marks.append(Mark(ROLES[stretch.walk], "lines", [flat], before=[line]))
        return marks

    def _box(self, left: float, right: float, y: float) -> Floats:
        low, high = y + np.array([-0.5, 0.5]) * _THICKNESS * self._view.sheet.pt
        return np.array([(left, low), (right, low), (right, high), (left, high), (left, low)])


def straightened(line: Floats, ends: Floats) -> Floats:
    """The same line, point for point, laid straight between two ends.

    It lies whichever way round is nearer, so that it need not turn over on the way.
    """
    along = distances_along(line)
    ways = (start + np.outer(along / along[-1], end - start) for start, end in (ends, ends[::-1]))
    return min(ways, key=lambda flat: np.square(flat - line).sum(axis=1) @ np.gradient(along))
