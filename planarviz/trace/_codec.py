"""Events to JSON values and back. The dataclasses' annotations are the schema."""

from __future__ import annotations

import dataclasses
import functools
import math
import sys
import types
import typing
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .._errors import InputError
from .._numbers import Number, in_full

_MOST_DIGITS = 100_000
_NUMBER_TYPES = frozenset(typing.get_args(Number))


def encode(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        return {f.name: encode(getattr(value, f.name)) for f in dataclasses.fields(value)}
    if isinstance(value, tuple):
        return [encode(item) for item in value]
    if isinstance(value, Decimal):
        return {"decimal": str(value)}
    if isinstance(value, Fraction):
        return {"fraction": [encode(value.numerator), encode(value.denominator)]}
    if isinstance(value, float) and math.isinf(value):
        return {"float": "inf"}
    if isinstance(value, int) and abs(value) > 2**53:  # beyond what every JSON reader keeps
        return {"int": in_full(value)}
    return value


def decode(value: Any, kind: Any, where: str) -> Any:
    """Build a `kind` from a JSON value, or say what is wrong at `where`."""
    if kind in (int, str, bool):
        if type(value) is kind:
            return value
    elif kind is float:
        if type(value) in (int, float) and abs(value) <= sys.float_info.max:
            return float(value)
    elif typing.get_origin(kind) in (types.UnionType, typing.Union):
        options = set(typing.get_args(kind))
        if value is None and types.NoneType in options:
            return None
        if options >= _NUMBER_TYPES:
            return _decode_number(value, where)
        (inner,) = options - {types.NoneType}
        return decode(value, inner, where)
    elif typing.get_origin(kind) is tuple:
        parts = typing.get_args(kind)
        if isinstance(value, list) and (parts[-1] is ... or len(value) == len(parts)):
            return tuple(decode(item, parts[0], where) for item in value)
    elif isinstance(value, dict):
        fields = _fields(kind)
        if missing := fields.keys() - value.keys() - _optional(kind):
            raise InputError(f"{where} lacks {min(missing)!r}")
        given = {name: hint for name, hint in fields.items() if name in value}
        return kind(**{f: decode(value[f], t, f"{where}.{f}") for f, t in given.items()})
    raise InputError(f"{where} holds a value of the wrong type")


@functools.cache
def _fields(kind: type) -> dict[str, Any]:
    hints = typing.get_type_hints(kind)
    return {field.name: hints[field.name] for field in dataclasses.fields(kind)}


@functools.cache
def _optional(kind: type) -> set[str]:
    """A field with a default may be absent, as it is from files that are older than the field."""
    return {f.name for f in dataclasses.fields(kind) if f.default is not dataclasses.MISSING}


def _is_modest(value: Decimal) -> bool:
    """Exact arithmetic writes a number out in full."""
    _, digits, exponent = value.as_tuple()
    return value.is_finite() and value >= 0 and len(digits) + abs(int(exponent)) <= _MOST_DIGITS


def _decode_number(value: Any, where: str) -> Number:
    try:
        match value:
            case int() | float() if value >= 0 and not isinstance(value, bool):
                return value
            case {"float": "inf"}:
                return math.inf
            case {"int": str(digits)} if digits.isdigit() and len(digits) <= _MOST_DIGITS:
                return int(Decimal(digits))
            case {"decimal": str(text)} if _is_modest(Decimal(text)):
                return Decimal(text)
            case {"fraction": [top, bottom]}:
                return Fraction(*(int(_decode_number(x, where)) for x in (top, bottom)))
    except ArithmeticError:
        pass
    raise InputError(f"{where} is not a weight, or has over {_MOST_DIGITS:,} digits")
