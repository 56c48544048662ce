"""The lengths of walks as bars, all to one scale, each under its sum."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, pairwise

import numpy as np

from ..._numbers import Number, in_brief
from ...draw import Mark, Panel
from ...graph import Floats
from .._side_sheets import side_sheet
from ._scenes import Bar

# All in points.
_WIDTH, _ROW, _THICKNESS = 236.0, 68.0, 20.0
_LETTER = 8.0


class Bars:
    def __init__(self, rows: int) -> None:
        self._sheet = side_sheet(_WIDTH, rows * _ROW)

    def panel(self, bars: Sequence[Bar], longest: Number) -> Panel:
        """A bar of the length `longest` takes the whole width."""
        marks: list[Mark] = []
        above: list[Floats] = []
        for row, bar in enumerate(bars):
            top = -row * _ROW
            boxes = _boxes(bar, longest, top - 36)
            marks += [
                Mark("bar-name", "text", [np.array([0, top - 8])], bar.name, side="e"),
                Mark("bar-total", "text", [np.array([0, top - 25])], bar.sum, side="e"),
            ]
            for block, box in zip(bar.blocks, boxes, strict=True):
                before = None if block.comes_from is None else [above[block.comes_from]]
                marks.append(Mark(f"{block.role}-bar", "areas", [box], before=before))
                text = in_brief(block.length)
                if (len(boxes) > 1 or bar.indent) and np.ptp(box[:, 0]) > _LETTER * len(text) + 2:
                    marks.append(Mark("bar-number", "text", [box[:4].mean(axis=0)], text))
            above = boxes
        return Panel(self._sheet, marks, "Lengths, to scale")


def _boxes(bar: Bar, longest: Number, top: float) -> list[Floats]:
    lengths = [bar.indent, *(block.length for block in bar.blocks)]
    stops = accumulate(_WIDTH * float(Fraction(each) / Fraction(longest or 1)) for each in lengths)
    low, boxes = top - _THICKNESS, []
    for left, stop in pairwise(stops):
        right = max(left, stop - 1)  # so that neighbours of one colour can be told apart
        boxes.append(np.array([(left, low), (right, low), (right, top), (left, top), (left, low)]))
    return boxes
