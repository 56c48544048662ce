"""Telling a trace that describes no run from a fault of our own.

A trace may come from a damaged file, or have been put together by hand. What drawing relies on is
checked by name, and only a failed check blames the trace. Any other exception is ours.
"""

from __future__ import annotations

from typing import TypeVar

_T = TypeVar("_T")


class Misfit(Exception):
    """Its message ends a sentence that begins with the step."""


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Misfit(otherwise)


def required(value: _T | None, what: str) -> _T:
    """Something that an earlier event must have brought."""
    if value is None:
        raise Misfit(f"needs {what} before it, and there is none")
    return value
