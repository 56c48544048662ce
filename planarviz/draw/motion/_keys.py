"""Numbers and points that change with time."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...graph import Floats


class Keys:
    """A value at each of some times. Between two of them it moves in a straight line.

    Before the first time and after the last it stays as it is.
    """

    def __init__(self, times: ArrayLike, values: ArrayLike) -> None:
        self.times: Floats = np.asarray(times, dtype=float)
        self.values: Floats = np.asarray(values, dtype=float)
        if len(self.times) != len(self.values) or (np.diff(self.times) <= 0).any():
            raise ValueError("keys need rising times, and one value for each")
        if not np.isfinite(self.values).all():
            raise ValueError("keys must be finite")

    @classmethod
    def of(cls, value: Keys | ArrayLike) -> Keys:
        """Anything else than keys is a value that never changes."""
        return value if isinstance(value, Keys) else cls([0], np.asarray(value)[None])

    @classmethod
    def sampled(cls, value_at: Callable[[float], ArrayLike], times: ArrayLike) -> Keys:
        values = [value_at(time) for time in np.asarray(times, dtype=float).tolist()]
        return cls(times, np.array(values))

    def at(self, time: float) -> Floats:
        place = float(np.interp(time, self.times, np.arange(len(self.times))))
        return between_rows(self.values, place)

    def __getitem__(self, points: Any) -> Keys:
        """The keys of some of the points."""
        return Keys(self.times, self.values[:, points])


def between_rows(rows: Floats, place: float) -> Floats:
    """The row with the number `place`, which need not be whole."""
    before = int(place)
    after = min(before + 1, len(rows) - 1)
    return np.asarray(rows[before] + (place - before) * (rows[after] - rows[before]))


def eased(time: float, start: float = 0, end: float = 1) -> float:
    """Goes from 0 to 1 between two times, starting and stopping gently."""
    share = min(max((time - start) / (end - start), 0), 1)
    return share * share * (3 - 2 * share)


def ramp(start: float, end: float, first: float = 0, last: float = 1) -> Keys:
    """A number that goes gently from `first` to `last` between two times."""
    times = np.linspace(start, end, 13)
    return Keys.sampled(lambda time: first + (last - first) * eased(time, start, end), times)


def during(start: float, end: float = np.inf, fade: float = 0.2) -> Keys:
    """An opacity that begins to rise at `start`, and begins to fall at `end`."""
    if end == np.inf:
        return Keys([start, start + fade], [0, 1])
    return Keys([start, min(start + fade, (start + end) / 2), end, end + fade], [0, 1, 1, 0])
