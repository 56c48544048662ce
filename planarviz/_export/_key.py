"""A slide's legend: a band of fixed height, with an entry for each look that the step shows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..draw import Mark, look_of
from ..draw.geometry import heading
from ..graph import Floats
from ._lettering import Ruler
from ._meanings import Meanings, Sample

SIZE = 14.0
_ROW, _BESIDE, _BETWEEN = 19.0, 5.0, 20.0  # points
_LINE, _DOT = 28.0, 18.0  # the room for a sample
_MOST_SAMPLES = 3
_BOX = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])


class Entry(NamedTuple):
    """Its places are in points, from the legend's upper left corner."""

    words: str
    samples: tuple[Sample, ...]
    left: float
    middle: float

    @property
    def left_of_words(self) -> float:
        return self.left + sum(_room_for(shape) for _, shape in self.samples) + _BESIDE

    def marks(self) -> list[tuple[Mark, float]]:
        """The samples side by side, each with the zoom at which it fits its row."""
        marks, left = [], self.left
        for role, shape in self.samples:
            look, centre = (
                look_of(role, shape),
                np.array([left + _room_for(shape) / 2, self.middle]),
            )
            zoom = min(1.25, (_DOT - 2) / look.width)
            marks.append((_sample(role, shape, centre), zoom))
            if shape == "discs" and look.opacity == 1:  # a vertex hides all but a ring of it
                marks.append((Mark("disc", "dots", [centre]), zoom))
            left += _room_for(shape)
        return marks


def entries(meanings: Meanings, ruler: Ruler, room: float) -> list[Entry]:
    """From left to right, in as many rows as they need."""
    placed, left, middle = [], 0.0, -_ROW / 2
    for words, samples in meanings.items():
        entry = Entry(words, tuple(samples[:_MOST_SAMPLES]), left, middle)
        width = entry.left_of_words - left + ruler.width(words, SIZE)
        if left + width > room:
            left, middle = 0, middle - _ROW
        placed.append(entry._replace(left=left, middle=middle))
        left += width + _BETWEEN
    return placed


def height_of(legend: Sequence[Entry]) -> float:
    return _ROW / 2 - legend[-1].middle if legend else 0


def _room_for(shape: str) -> float:
    return _DOT if shape in ("dots", "discs") else _LINE


def _sample(role: str, shape: str, centre: Floats) -> Mark:
    half = _LINE / 2 - 3
    if role == "spotlight":
        return Mark(role, "lines", [centre + 7 * heading(np.linspace(0, 2 * np.pi, 25))])
    if shape == "lines":
        return Mark(role, "lines", [centre + np.array([(-half, 0), (half, 0)])])
    if shape == "areas":
        return Mark(role, "areas", [centre + _BOX * (half, 6)])
    if shape == "text":
        return Mark(role, "text", [centre], "ab")
    return Mark(role, "discs" if shape == "discs" else "dots", [centre])
