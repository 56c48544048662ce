"""The lengths of darts: as numbers to add, as sums in a caption, and as labels in a picture."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property

import numpy as np

from .._numbers import Number, in_brief, like
from ..draw import Diagram, Labeller, Mark, Sheet
from ..draw.geometry import distances_along, left_of, point_along, shifted
from ..graph import Bools, Floats

Length = int | Fraction | float
"""Exact, so that ties fall as they did in the run. The only float is infinity."""

_MOST_EDGES_WITH_LENGTHS = 20
_LEAST_ROOM = 42  # points in a typical edge, for two arrows and their numbers
_SHORTEST_LABELLED_DART = 12  # points
_LEAST_SPAN = 24  # points across a walk, besides the width of one number
_LONGEST_SUM = 40  # letters
_LANE, _HALF_AN_ARROW = 5.5, 6.5  # points


class Lengths:
    """Those of the searched graph. A dart may be given as ``~d``, its copy on a right bank."""

    def __init__(self, searched: Diagram, sheet: Sheet) -> None:
        self._searched, self._sheet = searched, sheet
        self._labels: dict[int, Mark] = {}
        self._arrows: dict[int, list[Mark]] = {}
        self._written: dict[tuple[str, int, bytes], Mark] = {}
        """Steps share these where they can, since text is slow to draw."""

    def of(self, dart: int) -> Length:
        """Parallel arcs add up in a cut, while a cycle takes the shortest of them."""
        arcs = [exact(weight) for weight in self._searched.weights[max(dart, ~dart)]]
        return added(arcs) if self._searched.primal else min(arcs, default=math.inf)

    @cached_property
    def _kinds(self) -> set[type]:
        return {type(w) for arcs in self._searched.weights for w in arcs if w != math.inf}

    def number(self, length: Length) -> Number:
        """Of the kind that the user gave."""
        return like(length, self._kinds) if isinstance(length, Fraction) else length

    def text(self, length: Length) -> str:
        return in_brief(self.number(length))

    def sum_along(self, walk: Sequence[int], length: Number) -> str:
        """Such as "3 + 0 + 2 = 5". A sum that is too long to read leaves only its result."""
        terms = self._terms(walk) if len(walk) > 1 else ""
        return f"{terms} = {in_brief(length)}" if terms else in_brief(length)

    def _terms(self, darts: Sequence[int]) -> str:
        """Nothing, if they are too many to read."""
        terms = " + ".join(self.text(self.of(dart)) for dart in darts[:_LONGEST_SUM])
        return terms if len(terms) <= _LONGEST_SUM else ""

    def place_all(self, labels: Labeller) -> None:
        """If the dual is small, give each dart a little arrow on its right, and its length."""
        dual, sheet = self._searched, self._sheet
        edges = len(dual.drawing.lines)
        if not dual.primal or edges > _MOST_EDGES_WITH_LENGTHS or not dual.is_named(sheet):
            return
        darts = range(0, 2 * edges, 1 if dual.directed else 2)
        texts = {dart: self.text(self.of(dart)) for dart in darts}
        if sheet.room < _LEAST_ROOM + 6 * (max(map(len, texts.values()), default=0) - 2):
            return
        for dart, text in texts.items():
            lane = self._near_the_crossing(dart)
            if dual.directed:
                lane = shifted(lane, -_LANE * sheet.pt)
            label = self._labels[dart] = labels.along("dart-length", text, lane, only_right=True)
            if dual.directed:
                self._arrows[dart] = _little_arrow(lane, label, sheet)
                labels.avoid(self._arrows[dart][0].parts)

    def _near_the_crossing(self, dart: int) -> Floats:
        """The outer curves of a dual run close together, but not where they cross their edges."""
        assert self._searched.primal
        line = self._searched.drawing.line(dart)
        crossing = point_along(self._searched.primal.drawing.line(dart), 0.5)[0]
        along = distances_along(line)
        stops = np.linspace(0, along[-1], 200)
        points = _at(line, along, stops)
        middle = stops[np.argmin(np.hypot(*(points - crossing).T))]
        reach = min(55 * self._sheet.pt, middle + 8 * self._sheet.pt, along[-1] - middle)
        return _at(line, along, np.linspace(middle - reach, middle + reach, 15))

    def marks(self, present: Bools | None = None) -> list[Mark]:
        """What `place_all` gave to these edges."""
        darts = [dart for dart in self._labels if present is None or present[dart >> 1]]
        return [mark for d in darts for mark in (*self._arrows.get(d, ()), self._labels[d])]

    def written(
        self,
        role: str,
        darts: Sequence[int],
        marks: Sequence[Mark],
        line_of: Callable[[int], Floats],
        labels: Labeller,
    ) -> list[Mark]:
        """The `marks` of a panel, with the lengths of some darts standing out among them."""
        marks = list(marks)
        for dart in dict.fromkeys(darts) if self._can_be_read(darts, line_of) else ():
            usual = self._labels.get(dart if self._searched.directed else dart & ~1)
            if usual is not None and usual in marks:
                bold = self._written.setdefault((role, dart, b""), replace(usual, role=role))
                marks[marks.index(usual)] = bold
            else:
                marks += self._beside(role, dart, line_of(dart), labels)
        return marks

    def _can_be_read(self, darts: Sequence[int], line_of: Callable[[int], Floats]) -> bool:
        """In a large graph, the numbers round a small cycle would hide it, and each other."""
        if not (terms := self._terms(darts)):
            return False
        if self._searched.is_named(self._sheet):
            return True
        span = np.ptp(np.vstack(list(map(line_of, darts))), axis=0).max() / self._sheet.pt
        return bool(span > _LEAST_SPAN + 7 * max(map(len, terms.split(" + "))))

    def _beside(self, role: str, dart: int, line: Floats, labels: Labeller) -> list[Mark]:
        key = role, dart, line.tobytes()
        if key not in self._written or not labels.takes(self._written[key]):
            if distances_along(line)[-1] <= _SHORTEST_LABELLED_DART * self._sheet.pt:
                return []
            text, lane = self.text(self.of(dart)), self._sheet.beside(line)
            self._written[key] = labels.along(role, text, lane, only_right=True)
        return [self._written[key]]


def added(lengths: Iterable[Length]) -> Length:
    """Python would turn a long integer into a float before adding infinity to it, and fail."""
    terms = list(lengths)
    return math.inf if math.inf in terms else sum(terms)


def exact(weight: Number) -> Length:
    if isinstance(weight, int):
        return weight
    return math.inf if weight == math.inf else Fraction(weight)


def _at(line: Floats, along: Floats, stops: Floats) -> Floats:
    return np.column_stack([np.interp(stops, along, line[:, axis]) for axis in (0, 1)])


def _little_arrow(lane: Floats, label: Mark, sheet: Sheet) -> list[Mark]:
    """Between a label and its dart."""
    assert label.about is not None
    nearest = np.argmin(np.hypot(*(lane - label.about).T))
    direction = point_along(lane, float(np.clip(nearest / (len(lane) - 1), 0.01, 0.99)))[1]
    ahead, aside = sheet.pt * direction, sheet.pt * left_of(direction)
    start, tip = label.about - _HALF_AN_ARROW * ahead, label.about + _HALF_AN_ARROW * ahead
    barbs = np.array([tip - 3.5 * ahead + 2.2 * aside, tip, tip - 3.5 * ahead - 2.2 * aside])
    return [Mark("dart-arrow", "lines", [np.array([start, tip]), barbs])]
