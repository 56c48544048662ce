"""The tables in which the modules of `lessons` enter what their notebooks ask for by name."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from ipywidgets import DOMWidget
from matplotlib.figure import Figure

from ._verdict import Verdict

_Entry = TypeVar("_Entry")


@dataclass(frozen=True)
class Prediction:
    """A question to answer before reading on. All its words are plain text."""

    question: str
    answer: str | int
    """One of the `choices`, or a whole number if there are none. It is computed, not typed in."""
    because: str
    """Shown once the student has answered, whether rightly or not."""
    choices: tuple[str, ...] = ()
    replies: Mapping[str | int, str] = field(default_factory=dict)
    """For a tempting wrong answer, what is wrong with it."""
    figure: Callable[[], Figure] | None = None
    """A picture that is shown with `because`."""


Checker = Callable[[Any], Verdict]
Asker = Callable[[], Prediction]
Narrator = Callable[[], DOMWidget]

EXERCISES: dict[str, Checker] = {}
PREDICTIONS: dict[str, Asker] = {}
STORIES: dict[str, Narrator] = {}


def _entering(table: dict[str, _Entry], name: str) -> Callable[[_Entry], _Entry]:
    def enter(entry: _Entry) -> _Entry:
        assert name not in table, f"{name} is entered twice"
        table[name] = entry
        return entry

    return enter


def exercise(number: str) -> Callable[[Checker], Checker]:
    """Marks the function that tries an answer on the real graph, and says what it found."""
    return _entering(EXERCISES, number)


def prediction(name: str) -> Callable[[Asker], Asker]:
    """Marks the function behind ``course.predict(name)``. The name must not hint at the answer."""
    return _entering(PREDICTIONS, name)


def story(name: str) -> Callable[[Narrator], Narrator]:
    """Marks the function behind ``course.story(name)``, which returns a player or a motion."""
    return _entering(STORIES, name)
