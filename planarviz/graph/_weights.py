"""Finding and checking the weights of a user's arcs."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from .._errors import InputError
from .._numbers import Number, as_number, in_brief

DEFAULT_WEIGHT = "weight"
Attributes = Mapping[Any, Any]


def read_weights(
    arcs: Sequence[tuple[Any, ...]], data: Sequence[Attributes], name: Hashable | None
) -> list[Number]:
    """The weight of each arc, from its attribute `name`."""
    if name is None:
        return [1] * len(arcs)
    if not isinstance(name, Hashable) or callable(name):
        raise InputError(f"weight must be the name of an arc attribute or None, not {name!r}")
    raw = [attributes.get(name) for attributes in data]
    lacking = [arc for arc, value in zip(arcs, raw, strict=True) if value is None]
    if not lacking:
        return [checked(value, arc) for arc, value in zip(arcs, raw, strict=True)]

    present = numeric_attributes(data)
    none_has_it = len(lacking) == len(arcs)
    if none_has_it and name == DEFAULT_WEIGHT and not present and not any(name in a for a in data):
        return [1] * len(arcs)
    problem = (
        f"no arc has the weight {name!r}"
        if none_has_it
        else f"the weight {name!r} is missing on {len(lacking):,} of {len(arcs):,} arcs, "
        f"such as {describe(lacking[0])}"
    )
    found = ", ".join(map(repr, present)) or "none"
    raise InputError(f"{problem}; numeric attributes present: {found}")


def checked(value: object, arc: tuple[Any, ...]) -> Number:
    number = value if type(value) is int else as_number(value)
    if number is None:
        raise InputError(f"arc {describe(arc)} has the weight {_brief(value)}, which is no number")
    if number < 0:
        raise InputError(f"arc {describe(arc)} has the negative weight -{in_brief(-number)}")
    return number


def numeric_attributes(data: Sequence[Attributes]) -> list[Hashable]:
    """The attributes that hold a number on some arc. Flags such as ``oneway`` do not count."""
    names: dict[Hashable, None] = {}
    for attributes in data:
        for name, value in attributes.items():
            is_flag = isinstance(value, bool | np.bool_)
            plain = value.replace(",", ".") if isinstance(value, str) else value
            if name not in names and not is_flag and as_number(plain) is not None:
                names[name] = None
    return list(names)


def describe(arc: tuple[Any, ...]) -> str:
    return repr(tuple(arc))


def _brief(value: object) -> str:
    text = repr(value) if isinstance(value, str) else str(value)
    return text if len(text) <= 40 else f"{text[:37]}..."
