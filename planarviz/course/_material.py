"""The tables in which the modules of `lessons` enter what their notebooks ask for by name."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from ._verdict import Verdict

_Entry = TypeVar("_Entry")

Checker = Callable[[Any], Verdict]
EXERCISES: dict[str, Checker] = {}


def _entering(table: dict[str, _Entry], name: str) -> Callable[[_Entry], _Entry]:
    def enter(entry: _Entry) -> _Entry:
        assert name not in table, f"{name} is entered twice"
        table[name] = entry
        return entry

    return enter


def exercise(number: str) -> Callable[[Checker], Checker]:
    """Marks the function that tries an answer on the real graph, and says what it found."""
    return _entering(EXERCISES, number)
