"""Placing labels beside what they name, off each other and off the lines."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely

from .._words import in_unicode, width_in_letters
from ..graph import Floats
from ._marks import Mark, Sheet
from .geometry import distances_along, heading, left_of, point_along
from .looks import LOOKS

_DIRECTIONS = np.tile(heading(np.pi / 4 + np.arange(12) * np.pi / 6), (3, 1))
_GAPS = np.repeat([3.0, 9.0, 18.0], 12)
_NARROW = re.compile("[₀-₉⁰¹]|:(?= )|(?<=:) ")


class Labeller:
    """Remembers the boxes that are taken. `fork` gives each scene its own copy."""

    def __init__(self, sheet: Sheet, lines: Iterable[Floats] = ()) -> None:
        self._sheet = sheet
        self._boxes = np.empty((0, 4))  # the centre, and half the size
        self._ink = np.empty((0, 3))  # points on lines, and the cost of covering each
        self.avoid(lines, cost=0.7)

    def fork(self) -> Labeller:
        return copy.copy(self)

    def avoid(self, lines: Iterable[Floats], cost: float = 2.0) -> None:
        samples = [self._ink]
        for line in lines:
            along = distances_along(line)
            stops = np.arange(0, along[-1] + self._sheet.pt, 4 * self._sheet.pt)
            x, y = np.interp(stops, along, line[:, 0]), np.interp(stops, along, line[:, 1])
            samples.append(np.column_stack([x, y, np.full(len(x), cost)]))
        self._ink = np.vstack(samples)

    def reserve(self, points: Sequence[Floats] | Floats, radius: float) -> None:
        """Keep labels off dots of this radius in points."""
        centres = np.reshape(points, (-1, 2))
        halves = np.full_like(centres, radius * self._sheet.pt)
        self._boxes = np.vstack([self._boxes, np.hstack([centres, halves])])

    def keep_off(self, marks: Iterable[Mark]) -> None:
        """Keep labels off those among these marks, which another labeller placed."""
        boxes = [
            [*mark.parts[0], *self._half_size(mark.role, mark.text, mark.shape == "maths")]
            for mark in marks
            if mark.text
        ]
        self._boxes = np.vstack([self._boxes, *boxes])

    def takes(self, label: Mark) -> bool:
        """Whether the place of a label from another scene is free here. If so, it is now taken."""
        half = self._half_size(label.role, label.text, label.shape == "maths")
        if (np.abs(self._boxes[:, :2] - label.parts[0]) < half + self._boxes[:, 2:]).all(1).any():
            return False
        self.keep_off([label])
        return True

    def reworded(self, label: Mark, role: str, text: str) -> Mark:
        """Other words in the place of a label. They keep to the end nearest to what it names."""
        assert label.about is not None
        room = self._half_size(label.role, label.text, False) - self._half_size(role, text, False)
        gap = label.about[0] - label.parts[0][0]
        shift = np.array([np.sign(gap) * min(room[0], abs(gap)), 0])
        return replace(label, role=role, text=text, parts=[label.parts[0] + shift])

    def beside(
        self,
        role: str,
        text: str,
        point: Floats,
        *,
        maths: bool = False,
        towards: Floats | None = None,
        clear: float = 0,
        clings: bool = False,
    ) -> Mark:
        """A label near a point, at least `clear` points further off than usual.

        One that `clings` would rather cover a line than stray towards another point.
        """
        half = self._half_size(role, text, maths)
        # A long label stands off by its corner, and a short one by its middle.
        is_long = clings or "=" in text
        ways = _DIRECTIONS / np.abs(_DIRECTIONS).max(axis=1)[:, None] ** is_long
        centres = point + ways * ((_GAPS[:, None] + clear) * self._sheet.pt + half)
        cost = (1.5 if clings else 0.3) * _GAPS
        if towards is not None:
            cost = cost + 2 * (1 - _DIRECTIONS @ towards)
        named = np.broadcast_to(point, centres.shape)
        return self._best(role, text, maths, centres, named, half, cost)

    def along(
        self, role: str, text: str, line: Floats, *, maths: bool = False, only_right: bool = False
    ) -> Mark:
        """A label beside a line, near its middle."""
        half = self._half_size(role, text, maths)
        centres, named, cost = [], [], []
        for share in (0.5, 0.4, 0.62, 0.3, 0.72) if only_right else np.linspace(0.1, 0.9, 9):
            point, direction = point_along(line, share)
            for side in (-1,) if only_right else (-1, 1):
                across = side * left_of(direction)
                gap = (4 if only_right else 7) * self._sheet.pt + np.abs(across) @ half
                centres.append(point + gap * across)
                named.append(point)
                cost.append(2 * abs(share - 0.5))
        return self._best(
            role, text, maths, np.array(centres), np.array(named), half, np.array(cost)
        )

    def within(self, role: str, text: str, area: shapely.Geometry) -> Mark:
        """A label inside an area, as deep in it as the other labels and the lines allow."""
        half, bounds = self._half_size(role, text, False), np.reshape(area.bounds, (2, 2))
        xs, ys = np.linspace(bounds[0], bounds[1], 13)[1:-1].T
        grid = np.vstack(
            [np.reshape(np.meshgrid(xs, ys), (2, -1)).T, area.point_on_surface().coords]
        )
        centres = grid[shapely.intersects_xy(area, *grid.T)]
        depth = shapely.distance(area.boundary, shapely.points(centres)) / half[0]
        return self._best(role, text, False, centres, centres, half, -6 * np.minimum(depth, 1.5))

    def _half_size(self, role: str, text: str, maths: bool) -> Floats:
        if maths:
            shown = re.sub("_.", ".", in_unicode(text))
            letters = sum(1 if letter.isalpha() else 0.65 for letter in shown)
        else:
            letters = width_in_letters(text) - 0.4 * len(_NARROW.findall(text))
        return (
            np.array([0.32 * letters + 0.05, 0.6 if maths else 0.48])
            * LOOKS[role].width
            * self._sheet.pt
        )

    def _best(
        self,
        role: str,
        text: str,
        maths: bool,
        centres: Floats,
        named: Floats,
        half: Floats,
        cost: Floats,
    ) -> Mark:
        """Chooses one of the `centres`. Each would stand beside its own point of `named`."""
        low, high = centres.min(axis=0) - 2 * half, centres.max(axis=0) + 2 * half
        ink = self._ink[((self._ink[:, :2] > low) & (self._ink[:, :2] < high)).all(axis=1)]
        covered = (np.abs(ink[None, :, :2] - centres[:, None]) < half + 2.5 * self._sheet.pt).all(
            axis=2
        )
        clashes = (
            np.abs(self._boxes[None, :, :2] - centres[:, None]) < half + self._boxes[:, 2:]
        ).all(axis=2)
        extent = self._sheet.extent
        outside = ((centres - half < extent[0]) | (centres + half > extent[1])).any(axis=1)
        best = np.argmin(cost + covered @ ink[:, 2] + 40 * clashes.sum(axis=1) + 60 * outside)
        centre = centres[best]
        self._boxes = np.vstack([self._boxes, [*centre, *half]])
        return Mark(role, "maths" if maths else "text", [centre], text, about=named[best])
