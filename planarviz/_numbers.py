"""The numbers that users give as weights: recognising, adding and printing them."""

from __future__ import annotations

import decimal
import math
import numbers
import re
import sys
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

import numpy as np

Number = int | float | Fraction | Decimal

_EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)
_INTEGER = re.compile(r"[+-]?[0-9]+")
# Exponents have at most four digits, since exact arithmetic writes the number out in full.
_REAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]{1,4})?", re.IGNORECASE)
_INFINITY = re.compile(r"[+-]?(inf|infinity|∞)", re.IGNORECASE)


def as_number(value: object) -> Number | None:
    """`value` as a plain Python number, or None if it is NaN or no number at all."""
    if isinstance(value, str):
        return _from_text(value.strip())
    if isinstance(value, float | np.floating):
        return None if math.isnan(value) else float(value)
    if isinstance(value, np.timedelta64):  # NumPy calls it an integer, but it has a unit
        return None
    if isinstance(value, numbers.Integral | np.bool_):
        return int(value)
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, Decimal) and not value.is_nan():
        return value if value.is_finite() else float(value)
    return None


def _from_text(text: str) -> Number | None:
    if len(text) > 100_000:  # converting takes quadratic time
        return None
    if _INTEGER.fullmatch(text):
        return int(Decimal(text))  # int(text) refuses more than 4,300 digits
    if _INFINITY.fullmatch(text):
        return -math.inf if text.startswith("-") else math.inf
    if not _REAL.fullmatch(text):
        return None
    value = float(text)
    fits = sys.float_info.min <= abs(value) < math.inf or Decimal(text) == 0
    return value if fits else Decimal(text)


def total(values: Iterable[Number]) -> Number:
    """The sum of `values`: exact, or rounded once if any of them is a float."""
    terms = list(values)
    if math.inf in terms:
        return math.inf
    kinds = {type(term) for term in terms} - {int}
    if not kinds:
        return sum(int(term) for term in terms)
    return like(sum((Fraction(term) for term in terms), Fraction(0)), kinds)


def like(value: Fraction, kinds: set[type]) -> Number:
    """An exact sum, in the type that suits terms of the given types."""
    if float in kinds:
        try:
            return float(value)
        except OverflowError:
            return value
    if Fraction in kinds:
        return value
    if Decimal in kinds:
        places = value.denominator.bit_length()  # enough: the denominator is 2^a · 5^b
        digits = value.numerator * 10**places // value.denominator
        exact = _EXACT.normalize(_EXACT.scaleb(Decimal(digits), -places))
        return Decimal(value.numerator) if value.denominator == 1 else exact
    return int(value)


def in_full(value: Number) -> str:
    """Every digit of an exact number, and the 15 that a float can vouch for."""
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, Fraction):
        top, bottom = in_full(value.numerator), in_full(value.denominator)
        return top if bottom == "1" else f"{top}/{bottom}"
    return str(Decimal(value))


def in_brief(value: Number) -> str:
    """A number short enough for a label or a caption."""
    if value == math.inf:
        return "∞"
    if isinstance(value, float):
        return f"{value:.6g}" if value < 1e5 or value >= 1e12 else f"{value:.0f}"
    if len(text := in_full(value)) <= 12:
        return text
    ratio = Fraction(value)
    rounding = decimal.Context(prec=6, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)
    return f"{rounding.divide(Decimal(ratio.numerator), Decimal(ratio.denominator)):g}"
