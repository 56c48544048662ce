"""Two views of a graph on a surface: a square with glued sides, and a solid in space."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from ...graph import Bools, Embedding, Floats, Ints
from .._marks import Mark, Sheet
from ..geometry import Drawing


class Projection:
    """Turns straight strokes between places on the surface into lines in a picture."""

    title: str
    sheet: Sheet

    def __init__(self, embedding: Embedding, places: Floats) -> None:
        self.embedding, self.places = embedding, places

    def step(self, start: Floats, end: Floats) -> Floats:
        return end - start

    def strokes(self, starts: Floats, ends: Floats) -> tuple[list[list[Floats]], list[Floats]]:
        """The visible lines of each stroke, and all the hidden ones."""
        raise NotImplementedError

    def backdrop(self) -> list[Mark]:
        raise NotImplementedError

    def in_sight(self, places: Floats) -> Bools:
        return np.ones(len(places), dtype=bool)

    @property
    def points(self) -> Floats:
        return self.places[:, :2]

    def along(self, darts: Ints) -> tuple[list[list[Floats]], list[Floats]]:
        return self.strokes(
            self.places[self.embedding.tail[darts]], self.places[self.embedding.head[darts]]
        )

    def across(self, darts: Ints) -> tuple[list[list[Floats]], list[Floats]]:
        """The dual darts, each in two strokes."""
        tails, heads = (
            self.places[self.embedding.tail[darts]],
            self.places[self.embedding.head[darts]],
        )
        middles = tails + self.step(tails, heads) / 2
        left, right = (self.centres[self.embedding.left[d]] for d in (darts, darts ^ 1))
        return self.strokes(np.vstack([left, middles]), np.vstack([middles, right]))

    @cached_property
    def edges(self) -> list[list[Floats]]:
        return self.along(np.arange(0, self.embedding.dart_count, 2))[0]

    @cached_property
    def centres(self) -> Floats:
        faces, corners = (
            self.embedding.dual,
            self.places[self.embedding.tail[self.embedding.dual.order]],
        )
        first = corners[faces.offsets[:-1]]
        steps = self.step(np.repeat(first, faces.degree, axis=0), corners)
        return first + np.add.reduceat(steps, faces.offsets[:-1]) / faces.degree[:, None]

    def _sheet(self, corners: Floats) -> Sheet:
        lines = list(self.points[self.embedding.tail.reshape(-1, 2)])
        return Sheet.showing(
            Drawing(self.embedding, np.vstack([self.points, corners]), lines), padding=18
        )


class Square(Projection):
    title = "Opposite sides are glued"

    def __init__(self, embedding: Embedding, places: Floats, period: Floats) -> None:
        super().__init__(embedding, places)
        self._period = period
        self._low = (places.min(axis=0) + places.max(axis=0) - period) / 2
        self.sheet = self._sheet(np.array([self._low, self._low + period]))

    def step(self, start: Floats, end: Floats) -> Floats:
        return (end - start + self._period / 2) % self._period - self._period / 2

    def strokes(self, starts: Floats, ends: Floats) -> tuple[list[list[Floats]], list[Floats]]:
        margin = 1e-6 * self._period  # a stroke along a side shows on both
        box = shapely.box(*(self._low - margin), *(self._low + self._period + margin))
        lines = np.stack([starts, starts + self.step(starts, ends)], axis=1)
        found: list[list[Floats]] = [[] for _ in lines]
        for shift in np.ndindex(3, 3):
            copies = shapely.linestrings(lines + (np.array(shift) - 1) * self._period)
            clipped = shapely.intersection(copies, box)
            for i in np.flatnonzero(shapely.length(clipped) > 100 * margin.max()):
                found[i].append(shapely.get_coordinates(clipped[i]))
        return found, []

    def backdrop(self) -> list[Mark]:
        a, b, c, d = self._low + self._period * [(0, 0), (1, 0), (1, 1), (0, 1)]
        level, upright = [np.array([a, b]), np.array([d, c])], [np.array([a, d]), np.array([b, c])]
        apart = 5 * self.sheet.pt / self._period[1]
        heads = [(level, 0.5), (upright, 0.5 - apart), (upright, 0.5 + apart)]
        return [
            Mark("contour", "lines", level + upright),
            *(replace(self.sheet, room=70).heads("outline", *h) for h in heads),
        ]


class Solid(Projection):
    """Seen from the front and above, with its thinnest direction upright."""

    title = "In space"
    _SAMPLES = 8

    def __init__(self, embedding: Embedding, space: Floats) -> None:
        order = np.argsort(-np.ptp(space, axis=0).round(9), kind="stable")
        x, y, z = (space - space.mean(axis=0))[:, order].T
        x, y = x * np.cos(0.2) - y * np.sin(0.2), x * np.sin(0.2) + y * np.cos(0.2)
        tilt = 0.9
        up, nearness = y * np.sin(tilt) + z * np.cos(tilt), z * np.sin(tilt) - y * np.cos(tilt)
        super().__init__(embedding, np.column_stack([x, up, nearness]))
        self.sheet = self._sheet(self.points)
        ends = (
            self.places[embedding.tail],
            self.places[embedding.head],
            self.centres[embedding.left],
        )
        self._triangles = np.stack(ends, axis=1)  # one for each dart
        self._shapes = shapely.polygons(self._triangles[:, :, :2])
        self._index = shapely.STRtree(self._shapes)
        self._normals = np.cross(ends[1] - ends[0], ends[2] - ends[0])

    def in_sight(self, places: Floats) -> Bools:
        place, triangle = self._index.query(shapely.points(places[:, :2]), predicate="intersects")
        normal = self._normals[triangle]
        with np.errstate(divide="ignore", invalid="ignore"):
            gap = ((self._triangles[triangle, 0] - places[place]) * normal).sum(axis=1) / normal[
                :, 2
            ]
        seen = np.ones(len(places), dtype=bool)
        seen[place[gap > 0.5 * self.sheet.pt]] = False
        return seen

    def strokes(self, starts: Floats, ends: Floats) -> tuple[list[list[Floats]], list[Floats]]:
        shares = np.linspace(0, 1, 2 * self._SAMPLES + 1)[:, None]
        places = starts[:, None] + shares * (ends - starts)[:, None]
        in_sight = self.in_sight(places[:, 1::2].reshape(-1, 3)).reshape(-1, self._SAMPLES)
        seen: list[list[Floats]] = [[] for _ in places]
        hidden: list[Floats] = []
        for lines, stops, flags in zip(seen, places[:, ::2, :2], in_sight, strict=True):
            cuts = [0, *(np.flatnonzero(np.diff(flags)) + 1), len(flags)]
            for start, stop in pairwise(cuts):
                (lines if flags[start] else hidden).append(stops[[start, stop]])
        return seen, hidden

    def backdrop(self) -> list[Mark]:
        left = self.embedding.left
        facing = (np.bincount(left, self._normals[:, 2]) > 0)[left]
        rim = 2 * np.flatnonzero(facing[::2] != facing[1::2])
        skin = list(self._triangles[self._normals[:, 2] > 0][:, :, :2])
        return [Mark("cell", "areas", skin), Mark("contour", "lines", flat(self.along(rim)[0]))]


def flat(groups: Sequence[Sequence[Floats]]) -> list[Floats]:
    return [line for group in groups for line in group]
