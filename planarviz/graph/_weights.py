"""Finding and checking the weights of a user's arcs."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from .._errors import InputError
from .._numbers import Number, as_number, in_brief

DEFAULT_WEIGHT = "weight"
Attributes = Mapping[Any, Any]
Weights = np.ndarray
"""As the user gave them: all 64-bit integers, all floats, or Python's numbers of any types."""
Namer = Callable[[int], tuple[Any, ...]]
"""Names an arc for a message."""
_INTEGERS, _FLOATS = {int, np.int64, np.int32}, {float, np.float64, np.float32}


def read_weights(data: Sequence[Attributes], name: Hashable | None, arc: Namer) -> Weights:
    """The weight of each arc, from its attribute `name`."""
    if name is None:
        return np.ones(len(data), dtype=np.int64)
    if not isinstance(name, Hashable) or callable(name):
        raise InputError(f"weight must be the name of an arc attribute or None, not {name!r}")
    raw = [attributes.get(name) for attributes in data]
    if (kinds := set(map(type, raw))) <= _INTEGERS or kinds <= _FLOATS:
        with suppress(OverflowError):
            return checked_all(np.fromiter(raw, np.int64 if kinds <= _INTEGERS else float), arc)
    if type(None) not in kinds:
        return checked_all(np.fromiter(raw, object), arc)

    lacking = [index for index, value in enumerate(raw) if value is None]
    present = numeric_attributes(data)
    none_has_it = len(lacking) == len(data)
    if none_has_it and name == DEFAULT_WEIGHT and not present and not any(name in a for a in data):
        return np.ones(len(data), dtype=np.int64)
    problem = (
        f"no arc has the weight {name!r}"
        if none_has_it
        else f"the weight {name!r} is missing on {len(lacking):,} of {len(data):,} arcs, "
        f"such as {arc(lacking[0])!r}"
    )
    found = ", ".join(map(repr, present)) or "none"
    raise InputError(f"{problem}; numeric attributes present: {found}")


def checked_all(values: np.ndarray, arc: Namer) -> Weights:
    if values.dtype.kind == "f" or np.can_cast(values.dtype, np.int64):
        plain = values.astype(float if values.dtype.kind == "f" else np.int64)
        if plain.min(initial=0) >= 0:  # which NaN is not
            return plain
    numbers = [value if type(value) is int else as_number(value) for value in values.tolist()]
    for index, number in enumerate(numbers):
        if number is None or number < 0:
            checked(values[index], arc(index))
    return np.array(numbers, dtype=object)


def checked(value: object, arc: tuple[Any, ...]) -> Number:
    number = as_number(value)
    if number is None:
        raise InputError(f"arc {arc!r} has the weight {_brief(value)}, which is no number")
    if number < 0:
        raise InputError(f"arc {arc!r} has the negative weight -{in_brief(-number)}")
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


def _brief(value: object) -> str:
    text = repr(value) if isinstance(value, str) else str(value)
    return text if len(text) <= 40 else f"{text[:37]}..."
