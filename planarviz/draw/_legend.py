"""A key beneath a picture, made of the picture's own roles."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ._marks import Mark, Sheet, dots
from .geometry import heading
from .looks import LOOKS

_ROW = 13.0  # points
_RING = 4.5 * heading(np.linspace(0, 2 * np.pi, 17))
_SQUARE = np.array([(-5, -4), (5, -4), (5, 4), (-5, 4), (-5, -4)])


def with_room_below(sheet: Sheet, rows: int) -> Sheet:
    return replace(sheet, extent=sheet.extent - np.array([[0, rows * _ROW * sheet.pt], [0, 0]]))


def legend(sheet: Sheet, row: int, entries: Mapping[str, str]) -> list[Mark]:
    """A centred `row`, counted from the bottom. `entries` maps roles, joined by +, to words."""
    widths = np.array([26 + 0.56 * LOOKS["legend"].width * len(text) for text in entries.values()])
    lefts = sheet.size[0] / 2 - widths.sum() / 2 + widths.cumsum() - widths + 8
    marks = []
    for left, (roles, text) in zip(lefts, entries.items(), strict=True):
        centre = sheet.extent[0] + np.array([left, (row + 0.7) * _ROW]) * sheet.pt
        for role in roles.split("+"):
            if role.endswith("boundary"):
                marks.append(dots(role, [centre]))
            elif role == "witness":
                marks.append(Mark(role, "lines", [centre + _RING * sheet.pt]))
            elif LOOKS[role].opacity < 1 and role != "former":
                marks.append(Mark(role, "areas", [centre + _SQUARE * sheet.pt]))
            else:
                marks.append(Mark(role, "lines", [centre + _SQUARE[:2] * (sheet.pt, 0)]))
        marks.append(Mark("legend", "text", [centre + np.array([9, -3]) * sheet.pt], text))
    return marks
