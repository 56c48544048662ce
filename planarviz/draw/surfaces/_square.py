"""A graph on a torus, drawn in a rectangle whose opposite sides are glued."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import cycle

import numpy as np
import shapely

from ...graph import Bools, Embedding, Floats, Ints, Loops
from .._marks import Mark, Sheet, dots
from .._panel import Panel
from ..geometry import Drawing
from ..looks import LOOP_ROLES
from ._naming import name_places
from ._sides import loop_name

_ROOM_FOR_NAMES = 50  # the length of a typical edge, in points


class Square:
    """Makes the marks of one graph, and panels of them. `Turning` does the same in space."""

    def __init__(
        self, embedding: Embedding, places: Floats, period: Floats, has_arc: Bools
    ) -> None:
        self._embedding, self.places, self._period = embedding, places, period
        # The frame is off centre, or it would hide the dual darts in the faces that it divides.
        self._low = places.min(axis=0) - (period - np.ptp(places, axis=0)) / 4
        points = np.vstack([places, self._low, self._low + period])
        lines = list(places[embedding.tail.reshape(-1, 2)])
        self._sheet = Sheet.showing(Drawing(embedding, points, lines), padding=18)
        self._graph = self._frame() + self._graph_marks(has_arc)

    def panel(self, marks: Iterable[Mark], showing: Ints | None = None) -> Panel:
        """All darts are in plain view here, so it makes no difference which it is `showing`."""
        return Panel(self._sheet, [*self._graph, *marks], "Opposite sides are glued")

    def vertices(self, role: str, vertices: Ints) -> Mark:
        return dots(role, self.places[vertices])

    def names(self, names: Sequence[str]) -> list[Mark]:
        """Each vertex as a disc with its name. None, unless there is room and they are short."""
        if self._sheet.room < _ROOM_FOR_NAMES or max(map(len, names)) > 2:
            return []
        written = (Mark("name", "text", [p], n) for p, n in zip(self.places, names, strict=True))
        return [dots("rim", self.places), dots("disc", self.places), *written]

    def weights(self, role: str, darts: Ints, texts: Sequence[str]) -> list[Mark]:
        """Each beside the longest stroke of its dart: above it, or on its right."""
        marks = []
        for lines, text in zip(self._strokes(*self._ends(darts)), texts, strict=True):
            line = max(lines, key=lambda line: math.dist(*line))
            middle, (width, height) = line.mean(axis=0), np.ptp(line, axis=0)
            aside = self._sheet.pt * np.array((0, 12) if width > height else (14, 0))
            marks.append(Mark(role, "text", [middle + aside], text, about=middle))
        return marks

    def faces(self, role: str) -> Mark:
        return dots(role, (self._centres - self._low) % self._period + self._low)

    def along(self, role: str, darts: Ints) -> Mark:
        return Mark(role, "lines", _flat(self._strokes(*self._ends(darts))))

    def cycle(self, role: str, darts: Ints) -> list[Mark]:
        """With an arrowhead on each dart."""
        longest = [
            max(lines, key=lambda line: math.dist(*line))
            for lines in self._strokes(*self._ends(darts))
            if lines
        ]
        return [self.along(role, darts), replace(self._sheet, room=45).heads(role, longest)]

    def across(self, role: str, darts: Ints) -> Mark:
        """The dual darts, each in two strokes."""
        tails, heads = self._ends(darts)
        middles = tails + self._step(tails, heads) / 2
        left, right = (self._centres[self._embedding.left[d]] for d in (darts, darts ^ 1))
        strokes = self._strokes(np.vstack([left, middles]), np.vstack([middles, right]))
        return Mark(role, "lines", _flat(strokes))

    def loops(self, loops: Loops) -> list[Mark]:
        """Loops that share an edge run side by side."""
        marks, lanes = [], np.zeros(self._embedding.edge_count)
        users = np.sum([self._embedding.edge_mask(walk) for walk in loops.walks], axis=0)
        for role, walk in zip(cycle(LOOP_ROLES), loops.walks):
            edges = np.unique(walk >> 1)
            shifts = lanes[edges] - (users[edges] - 1) / 2
            lanes[edges] += 1
            beside = [
                self._sheet.beside(line, 1.2 * shift)
                for lines, shift in zip(self._strokes(*self._ends(2 * edges)), shifts, strict=True)
                for line in lines
            ]
            marks.append(Mark(role, "lines", beside))
        names = self._names(marks)
        return [*marks, *names, self.vertices("root", np.array([loops.tree.root]))]

    def _names(self, loops: list[Mark]) -> Iterator[Mark]:
        pt, shares = self._sheet.pt, np.linspace(0.1, 0.9, 5)[:, None]
        along = [
            np.vstack([line[0] + shares * (line[-1] - line[0]) for line in mark.parts]) / pt
            for mark in loops
        ]
        # A name beside the frame might stick out of the picture.
        low, high = self._low / pt + 20, (self._low + self._period) / pt - 20
        is_inside = [((low < points) & (points < high)).all(axis=1) for points in along]
        for number, (at, offset) in enumerate(name_places(along, is_inside)):
            place = (along[number][at] + offset) * pt
            yield Mark(f"{loops[number].role}-label", "text", [place], loop_name(number))

    def _graph_marks(self, has_arc: Bools) -> list[Mark]:
        darts = np.arange(len(has_arc))
        one_way = self.along("graph", darts[has_arc & ~has_arc[darts ^ 1]]).parts
        long_enough = [line for line in one_way if math.dist(*line) > 14 * self._sheet.pt]
        return [
            self.along("graph", darts[::2]),
            self._sheet.heads("graph", long_enough),
            dots("vertex", self.places),
        ]

    def _frame(self) -> list[Mark]:
        a, b, c, d = self._low + self._period * [(0, 0), (1, 0), (1, 1), (0, 1)]
        level, upright = [np.array([a, b]), np.array([d, c])], [np.array([a, d]), np.array([b, c])]
        apart = 5 * self._sheet.pt / self._period[1]
        heads = [(level, 0.5), (upright, 0.5 - apart), (upright, 0.5 + apart)]
        return [
            Mark("contour", "lines", level + upright),
            *(replace(self._sheet, room=70).heads("outline", *h) for h in heads),
        ]

    def _ends(self, darts: Ints) -> tuple[Floats, Floats]:
        return self.places[self._embedding.tail[darts]], self.places[self._embedding.head[darts]]

    def _step(self, start: Floats, end: Floats) -> Floats:
        return (end - start + self._period / 2) % self._period - self._period / 2

    @cached_property
    def _centres(self) -> Floats:
        faces = self._embedding.dual
        corners = self.places[self._embedding.tail[faces.order]]
        first = corners[faces.offsets[:-1]]
        steps = self._step(np.repeat(first, faces.degree, axis=0), corners)
        return first + np.add.reduceat(steps, faces.offsets[:-1]) / faces.degree[:, None]

    def _strokes(self, starts: Floats, ends: Floats) -> list[list[Floats]]:
        """The lines of each straight stroke. One that leaves the square has several."""
        margin = 1e-6 * self._period  # a stroke along a side shows on both
        box = shapely.box(*(self._low - margin), *(self._low + self._period + margin))
        lines = np.stack([starts, starts + self._step(starts, ends)], axis=1)
        found: list[list[Floats]] = [[] for _ in lines]
        for shift in np.ndindex(3, 3):
            copies = shapely.linestrings(lines + (np.array(shift) - 1) * self._period)
            clipped = shapely.intersection(copies, box)
            for i in np.flatnonzero(shapely.length(clipped) > 100 * margin.max()):
                found[i].append(shapely.get_coordinates(clipped[i]))
        return found


def _flat(groups: Sequence[Sequence[Floats]]) -> list[Floats]:
    return [line for group in groups for line in group]
