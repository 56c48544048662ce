"""A walk that a dot follows: when it is where, and what there is to say at each seam."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..._words import sub, times
from .. import motion as mo
from ._cutout import Cutout
from ._names import both, copy_label, signed
from ._ramp import Ramp

_MOST_STOPS = 6  # a walk that crosses seams more often is followed in one go
_SECONDS = 0.55  # for each edge


@dataclass(frozen=True)
class Journey:
    title: str
    start: int
    darts: Sequence[int]
    ends: tuple[str, str]
    """The names of its first and last vertex."""
    length: str | None
    """None if it goes against a one-way arc."""
    is_dense_edge: bool
    """Whether both ends are boundary vertices, so that an edge of the DDG can stand for it."""


class Timetable:
    """A phase ends at the first vertex beyond a seam, and the last at the end of the walk."""

    def __init__(self, cutout: Cutout, journey: Journey) -> None:
        self._slit, self.journey, self.steps = cutout.slit, journey, len(journey.darts)
        self.course = course = cutout.course(journey.start, journey.darts)
        darts, flips = np.array(journey.darts), np.array(self._slit.flips)[list(journey.darts)]
        self.edges = darts[course.darts] >> 1
        """The edge by which the walk comes to each of its points."""
        after = np.bitwise_xor.accumulate(flips)
        self.filed_under = np.where(darts & 1, after, after ^ flips)[course.darts]
        """The copy in which the even dart of that edge starts."""

        gaps = np.abs(np.diff(cutout.points[course.points]))
        self.distances = np.append(0, np.maximum(gaps, 0.01 * gaps.mean()).cumsum())
        crossings = np.flatnonzero(flips[:-1]).tolist()
        self._stops = [*(crossings if len(crossings) <= _MOST_STOPS else []), self.steps - 1]
        """The last dart of each phase."""
        last_points = np.searchsorted(course.darts, self._stops, side="right") - 1
        self._times = np.interp(
            self.distances,
            np.append(0, self.distances[last_points]),
            np.arange(len(self._stops) + 1),
        )
        self.progress = mo.Keys(self._times, np.linspace(0, 1, len(self._times)))

    def timed(self, words: Sequence[str]) -> list[tuple[float, str]]:
        """From words for each point, those that differ from the ones before, with their times."""
        return [
            (float(time), word)
            for time, word, before in zip(self._times, words, [None, *words], strict=False)
            if word != before
        ]

    def phases(self, ramp: Ramp | None) -> list[mo.Phase]:
        journey, (start, end) = self.journey, self.journey.ends
        zero = copy_label(0, len(self._slit.covered))
        opening = f"The blue walk from {start} to {end} has the length {journey.length}."
        if journey.length is None:
            opening = (
                f"The blue walk from {start} to {end} goes against an arc. It has a label all the "
                "same, since that only counts crossings."
            )
        if journey.is_dense_edge:
            opening += " In the DDG, one edge would stand for it."
        phases = [mo.Phase("Start", f"{opening} Its lift starts in copy {zero}.")]
        floors = ramp.floors_along(self.course) if ramp else None
        for before, stop in pairwise([-1, *self._stops]):
            point = np.searchsorted(self.course.darts, stop, side="right") - 1
            copy, floor = (
                int(self.course.copies[point]),
                None if floors is None else int(floors[point]),
            )
            name, caption = (
                ("End", self._verdict(copy, floor))
                if stop == self.steps - 1
                else self._crossing(journey.darts[stop], copy, floor)
            )
            phases.append(
                mo.Phase(name, caption, float(np.clip(_SECONDS * (stop - before), 1.5, 12)))
            )
        return phases

    def _crossing(self, dart: int, copy: int, floor: int | None) -> tuple[str, str]:
        covered, flip = self._slit.covered, self._slit.flips[dart]
        seams = [sub("A", hole + 1) for bit, hole in enumerate(covered) if flip >> bit & 1]
        before, after = (copy_label(each, len(covered)) for each in (copy ^ flip, copy))
        bits = "its bit" if len(seams) == 1 else "their bits"
        caption = (
            f"The dot travels on to {both(seams)}, and crossing there flips {bits}. "
            f"The lift then passes from copy {before} into copy {after}."
        )
        if floor is not None:
            caption += f" On the ramp, it goes on to floor {signed(floor)}."
        return f"Cross {seams[0]}", caption

    def _verdict(self, copy: int, floor: int | None) -> str:
        covered, crossings = self._slit.covered, self._slit.crossings(self.journey.darts)
        counts = [
            f"{sub('A', hole + 1)} {times(int(number))}"
            for hole, number in zip(covered, np.abs(crossings).sum(axis=0), strict=True)
        ]
        crossed = both(counts) if crossings.any() else "no seam"
        label = copy_label(copy, len(covered))
        verdict = f"The walk has crossed {crossed}, so its lift ends in copy {label}."
        laps = np.abs(crossings.sum(axis=0))
        if floor is not None and abs(floor) >= 2:
            lower = int(np.fmod(floor, 2))
            return (
                f"{verdict} The cover cannot tell floor {signed(floor)}, where it ends on the "
                f"ramp, from floor {signed(lower)}."
            )
        if floor is not None:
            return f"{verdict} On the ramp, it ends on floor {signed(floor)}."
        if laps.max() >= 2:
            hole = sub("h", covered[int(np.argmax(laps))] + 1)
            return (
                f"{verdict} Two laps round {hole} flip its bit and flip it back, so the label does "
                "not show them."
            )
        return verdict
