"""The search for weights under which P, C and C_i beat all their rivals."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._numbers import Number
from ..algorithms import CoverArgument
from ..graph import Ints
from ..parts import WalkCore
from ._cores import ConfigurationCore
from ._rivals import InequalityCore, broken_by, with_lengths


class RealisationCore(NamedTuple):
    whole: ConfigurationCore | None
    """With weights that make it real, if there are any."""
    clash: list[InequalityCore]


def realisation_of(
    original: ConfigurationCore, cover: CoverArgument = True, minimum: bool = True
) -> RealisationCore:
    if not all(original.plane.has_arc[walk.darts].all() for walk in original.walks.values()):
        raise InputError("P, C and C_i must follow arcs, and one of them goes against an arc")
    known, whole = search_weights(original, cover, minimum, original.walks.keys())
    program = _Program(original)
    if whole is not None or program.solve(known) is not None:
        return RealisationCore(whole, [])
    for inequality in known[::-1]:  # drop each one without which the rest still clash
        if program.solve(fewer := [other for other in known if other is not inequality]) is None:
            known = fewer
    return RealisationCore(None, known)


def search_weights(
    original: ConfigurationCore,
    cover: CoverArgument,
    minimum: bool,
    names: Collection[str],
    given: Sequence[InequalityCore] = (),
) -> tuple[list[InequalityCore], ConfigurationCore | None]:
    """The inequalities that it came to know, and weights if the walks `names` can be shortest."""
    program, known = _Program(original), list(given)
    while (weights := program.solve(known)) is not None:
        whole = with_lengths(original, weights)
        broken = [each for each in broken_by(whole, cover, minimum) if each.name in names]
        if not broken:
            return known, whole
        if any(each.rival.length > each.walk.length for each in broken):
            break  # the search found something longer, so it cannot find that walk at all
        known += [each.carried_to(original) for each in broken]
    return known, None


class _Program:
    """Whole weights from 1 up, with the least sum. Scaling turns each < into a gap of 1.

    An arc on none of the three walks can only serve rivals, so it is given too much weight for any.
    """

    def __init__(self, whole: ConfigurationCore) -> None:
        self._has_arc = whole.plane.has_arc
        walked = [*whole.P_darts, *whole.C_darts, *whole.C_i_darts]
        self._free = self._has_arc & np.isin(np.arange(len(self._has_arc)), walked)
        self._most_uses = max(Counter(walked).values())

    def solve(self, inequalities: Sequence[InequalityCore]) -> list[Number] | None:
        from scipy.optimize import linprog

        def uses(walk: WalkCore) -> Ints:
            return np.bincount(walk.darts, minlength=len(self._free))[self._free]

        rows = [uses(each.walk) - uses(each.rival) for each in inequalities]
        matrix = np.reshape(rows, (-1, np.count_nonzero(self._free)))
        problem = np.ones(matrix.shape[1]), matrix, np.full(len(rows), -1)
        result = linprog(*problem, bounds=(1, None))
        if result.status == 2:
            return None
        if not np.allclose(result.x, result.x.round()):
            result = linprog(*problem, bounds=(1, None), integrality=1)
        weights = np.full(len(self._free), self._most_uses * round(result.fun) + 1)
        weights[self._free] = result.x.round()
        return [
            w if real else np.inf for w, real in zip(weights.tolist(), self._has_arc, strict=True)
        ]
