"""Weights, as near as can be to a scene's own, under which the real algorithm takes given walks.

A walk must be shorter than each of its rivals, and those are too many to list. So we run the
algorithm, note the rivals that it finds, let a linear program beat those, and run it again.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from statistics import median_low

import numpy as np

from ...._numbers import Number
from ....parts import WalkCore
from .._bench import Bench, SceneCore
from .._edits import reweighed

_MOST_ROUNDS = 80
_GENTLE_ROUNDS = 24
"""After so many, every arc on none of the walks is made too heavy to serve a rival."""
_MOST_UNITS = 10**7
"""The solver works in floating point, and larger numbers would blur a gap of one unit."""


@dataclass(frozen=True)
class Demand:
    """That the walk of this name, ``"P"``, ``"C_i"`` or ``"C"``, be shorter than a rival."""

    name: str
    walk: Sequence[int]
    rival: Sequence[int]

    @cached_property
    def surplus(self) -> Counter[int]:
        """How much more often the walk uses each dart than the rival does."""
        uses = Counter(self.walk)
        uses.subtract(self.rival)
        return Counter({dart: count for dart, count in uses.items() if count})


@dataclass(frozen=True)
class Weighing:
    scene: SceneCore | None = None
    """With the new weights, if the search succeeded."""
    clash: list[Demand] = field(default_factory=list)
    """Demands that no weights meet together."""
    barred: str = ""
    """The name of a walk that the algorithm passed over for a longer one, and so cannot take."""
    rivals: int = 0
    """How many the linear program had to beat."""


def unit_for(lengths: Sequence[Number]) -> Number:
    """The step by which weights change: 1, unless that would be too coarse or too fine."""
    usual = median_low([length for length in lengths if 0 < length < math.inf] or [1])
    digits = len(str(int(usual))) if usual >= 1 else 1 - len(str(int(1 / Fraction(usual))))
    if digits > 0 and all(length == math.inf or length == int(length) for length in lengths):
        return int(10 ** max(0, digits - 4))
    return _like(Fraction(10) ** (digits - 3), usual)


def _like(value: Fraction, other: Number) -> Number:
    if isinstance(other, float):
        return float(value)
    if isinstance(other, Decimal):
        return Decimal(value.numerator) / value.denominator
    return int(value) if value.denominator == 1 else value


def weights_for(
    scene: SceneCore, walks: Mapping[str, WalkCore], guess: Sequence[Number]
) -> Weighing:
    """The search starts from the lengths `guess`, in which every dart of the `walks` is finite."""
    program, known, lengths = _Program(guess), list[Demand](), list(guess)
    walked = [dart for walk in walks.values() for dart in walk.darts.tolist()]
    for round_ in range(_MOST_ROUNDS):
        broken = _plain_rivals(scene.bench.trial(lengths), walks)
        if not broken:
            pairs = enumerate(zip(lengths, scene.plane.lengths, strict=True))
            result = reweighed(scene, {dart: new for dart, (new, old) in pairs if new != old})
            broken = _demands("C_i", walks, partial(_C_i_of, result))
            if not broken:
                return Weighing(result, rivals=len(known))
        if barred := [demand.name for demand in broken if _is_longer(demand, lengths)]:
            return Weighing(barred=barred[0])
        known += broken
        # Beating rivals by ever more keeps the number of rounds small.
        if (solved := program.solve(known, gap=2 ** min(round_ // 3, 6))) is None:
            return Weighing(clash=program.least_clash(known))
        lengths = solved if round_ < _GENTLE_ROUNDS else _all_else_heavy(solved, walked)
    return Weighing()


def _plain_rivals(trial: Bench, walks: Mapping[str, WalkCore]) -> list[Demand]:
    """Those that plain searches find, which is much quicker than running the algorithm."""
    if broken := _demands("P", walks, lambda _: trial.P):
        return broken  # the cycles mean nothing without it
    # Every kind of incision allows a Cᵢ with no fingers, so the best of those is a rival.
    unstrayed = _demands("C_i", walks, trial.green)
    unstrayed = [demand for demand in unstrayed if not _is_longer(demand, trial.lengths)]
    return _demands("C", walks, trial.green) + unstrayed


def _C_i_of(scene: SceneCore, p_i: int) -> WalkCore:
    known = scene.outcome.whole.C_i
    return known if known.start == p_i else scene.bench.C_i(p_i)


def _demands(
    name: str, walks: Mapping[str, WalkCore], search: Callable[[int], WalkCore]
) -> list[Demand]:
    """One, if the `search` from the start of the wanted walk finds another."""
    if name not in walks:
        return []
    walk, rival = walks[name].darts.tolist(), search(walks[name].start).darts.tolist()
    return [] if sorted(walk) == sorted(rival) else [Demand(name, walk, rival)]


def _is_longer(demand: Demand, lengths: Sequence[Number]) -> bool:
    """Whether the rival is, by more than the rounding of floats can explain."""
    weights = (lengths[dart] for dart in demand.surplus)
    floats = [weight for weight in weights if isinstance(weight, float) and weight < math.inf]
    return _excess(demand, lengths) < -1e-9 * sum(floats)


def _excess(demand: Demand, lengths: Sequence[Number]) -> Fraction | float:
    """By how much the walk is longer than its rival. An empty rival stands for none at all."""
    if not demand.rival or any(lengths[dart] == math.inf for dart in demand.rival):
        return -math.inf
    return Fraction(sum(n * _exact(lengths[dart]) for dart, n in demand.surplus.items()))


def _exact(length: Number) -> int | Fraction:
    return length if isinstance(length, int) else Fraction(length)


def _all_else_heavy(lengths: Sequence[Number], walked: Sequence[int]) -> list[Number]:
    heavy, spared = math.ceil(sum(Fraction(lengths[dart]) for dart in walked)) + 1, set(walked)
    return [w if dart in spared else max(w, heavy) for dart, w in enumerate(lengths)]


class _Program:
    """Each dart gains or loses whole units, and as few as can be. None falls below one unit."""

    def __init__(self, lengths: Sequence[Number]) -> None:
        self._lengths, self._unit = lengths, Fraction(str(unit_for(lengths)))

    def solve(self, demands: Sequence[Demand], gap: int = 1) -> list[Number] | None:
        from scipy.optimize import LinearConstraint, milp

        surpluses = [demand.surplus for demand in demands]
        darts = sorted(set().union(*surpluses))
        rows = np.array([[surplus[dart] for dart in darts] for surplus in surpluses])
        limits = [self._units(-_excess(demand, self._lengths)) - gap for demand in demands]
        losses = [max(0, self._units(Fraction(self._lengths[dart])) - 1) for dart in darts]
        least_change = partial(
            milp,
            np.ones(2 * len(darts)),
            constraints=LinearConstraint(np.hstack([rows, -rows]), ub=limits),
            bounds=(0, [math.inf] * len(darts) + losses),
        )
        result = least_change()  # which mostly comes out whole, and is quicker than insisting
        if result.x is not None and np.abs(result.x - result.x.round()).max() > 1e-6:
            result = least_change(integrality=1, options={"mip_rel_gap": 0.5})
        if result.x is None:
            return None
        gains, losses = result.x.round().astype(np.int64).reshape(2, -1)
        lengths = list(self._lengths)
        for dart, units in zip(darts, np.subtract(gains, losses).tolist(), strict=True):
            if units:
                lengths[dart] = _like(Fraction(lengths[dart]) + units * self._unit, lengths[dart])
        return lengths

    def _units(self, length: Fraction | float) -> int:
        return math.floor(max(-_MOST_UNITS, min(_MOST_UNITS, length / self._unit)))

    def least_clash(self, demands: Sequence[Demand]) -> list[Demand]:
        """Drops each demand without which the rest still clash."""
        kept = list(demands)
        for demand in demands:
            fewer = [other for other in kept if other is not demand]
            if fewer and self.solve(fewer) is None:
                kept = fewer
        return kept
