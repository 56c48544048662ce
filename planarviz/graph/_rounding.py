"""Weights rounded to fit in 64 bits, with a check that the rounding did no harm.

Every weight is rounded down. So the optimum of the rounded weights is a lower bound, and the true
weight of its arcs is an upper one. If the two differ too much, the upper one still helps: anything
heavier can count as infinite, which leaves more bits for the rest in another try.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

import numpy as np

from ._kernel import Ints
from ._lengths import Integers, Scale, to_integers
from ._weights import Weights

TOLERANCE = Fraction(9, 10**10)
"""For floats. Every other kind of number must come out exactly."""


class Rounding:
    """Yields ever finer weights. Ask after each whether its optimum `settles` the matter."""

    def __init__(self, weights: Weights) -> None:
        if weights.dtype == object:
            kinds = set(map(type, weights[weights != math.inf]))
            with suppress(OverflowError):
                weights = weights.astype(float) if kinds - {int} == {float} else weights
        if weights.dtype == float:
            self._values, self._finite = weights, np.isfinite(weights)
            heaviest = float(weights.max(initial=0, where=self._finite)) or 1.0
            share = float((weights[self._finite] / heaviest).sum())
            self._bits = math.frexp(heaviest)[1] + math.ceil(share * 1.001).bit_length()
        else:
            self._values, scale, _ = to_integers(weights)
            self._finite, self._bits = self._values < scale.too_long, scale.too_long.bit_length()
        self._tried = self._bits + 1
        self._rounded, self._shift = self._values, 0

    def __iter__(self) -> Iterator[Integers]:
        while self._bits < self._tried:  # the optimum is infinite, or less than 2 ** self._bits
            self._tried = self._bits
            if self._values.dtype == float:  # paths of 64 times the bound can still run compiled
                self._shift = 56 - self._bits
            else:
                self._shift = min(60 - self._bits, 0)
            too_long = 1 << self._bits + self._shift
            self._rounded = self._scaled(self._shift, too_long)
            yield Integers(self._rounded, Scale(1, too_long, frozenset([int])), saturating=True)

    def _scaled(self, shift: int, most: int) -> Ints:
        if self._values.dtype == float:
            with np.errstate(over="ignore", under="ignore"):
                scaled = np.minimum(np.ldexp(self._values, shift), float(most))
        else:
            scaled = np.minimum(self._values >> -shift, most)
        return np.where(self._finite, scaled, most).astype(np.int64)

    def settles(self, arcs: Ints) -> bool:
        if not self._finite[arcs].all():
            return True
        upper = sum(map(Fraction, self._values[arcs].tolist()), Fraction(0))
        lower = sum(self._rounded[arcs].tolist()) / Fraction(2) ** self._shift
        self._bits = upper.numerator.bit_length() - upper.denominator.bit_length() + 1
        return upper - lower <= (TOLERANCE * lower if self._values.dtype == float else 0)
