"""Checking the marks that a user makes, before they can fail inside the renderer."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from .._errors import InputError
from .._words import shortened
from ..graph import Floats
from ._marks import Mark
from .looks import ROLES

_POINTS, _POLYLINES = ("dots", "discs", "text"), ("lines", "areas", "heads")
_CHECKED: WeakKeyDictionary[Mark, Mark] = WeakKeyDictionary()


def checked_role(role: object) -> None:
    if not isinstance(role, str) or role not in ROLES:
        raise InputError(f"unknown role {role!r}; choose from {', '.join(map(repr, ROLES))}")


def checked_mark(mark: object) -> Mark:
    """A copy with its points as arrays. It is the same copy each time, so that steps share it."""
    if not isinstance(mark, Mark):
        found = type(mark).__name__
        raise InputError(f"expected marks, such as layout.arcs(...) makes, not {found}")
    if mark not in _CHECKED:
        checked_role(mark.role)
        if mark.shape not in _POINTS + _POLYLINES:
            raise InputError(
                f"unknown shape {mark.shape!r}; choose from 'lines', 'dots', 'areas', 'text'"
            )
        parts = _parts_of(mark)
        if mark.shape == "text" and len(parts) != 1:
            raise InputError(f"a mark of text has one point, not {len(parts)}")
        _CHECKED[mark] = replace(mark, parts=parts, text=shortened(str(mark.text), 200))
    return _CHECKED[mark]


def _parts_of(mark: Mark) -> list[Floats]:
    is_point = mark.shape in _POINTS
    wanted = "points (x, y)" if is_point else "polylines, each of two or more points (x, y)"
    error = InputError(f"the parts of a mark of {mark.shape} must be a list of finite {wanted}")
    if not isinstance(mark.parts, Iterable):
        raise error
    try:
        parts = [np.array(part, dtype=float) for part in mark.parts]
    except (TypeError, ValueError, OverflowError):
        raise error from None
    for part in parts:
        fits = part.ndim == 1 if is_point else part.ndim == 2 and len(part) > 1
        if not fits or part.shape[-1] != 2 or not np.isfinite(part).all():
            raise error
    return parts
