"""Trying a student's function on small graphs, to find the smallest on which it fails."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from matplotlib.figure import Figure

from .._errors import InputError
from .._words import shortened
from ._verdict import Verdict


class Fault(NamedTuple):
    explanation: str
    """Full sentences on what is wrong, in the names that the picture shows."""
    figure: Callable[[], Figure]
    """Draws the input, with the mistake marked."""


@dataclass(frozen=True)
class Trial:
    size: tuple[int, ...]
    """Trials are made in the order of this, such as that of the vertices and then the edges."""
    arguments: Callable[[], tuple[Any, ...]]
    """Makes them anew, since the student's function may change them."""
    judge: Callable[[Any], Fault | None]
    """Takes what the function returned. It may raise if that has the wrong form."""
    figure: Callable[[], Figure]
    """Draws the input alone."""


def try_function(function: object, trials: Iterable[Trial], returns: str) -> Verdict:
    """`returns` completes the sentence "It should return ..."."""
    if not callable(function):
        return Verdict(False, "Give the function itself: its name, with no brackets after it.")
    in_order = sorted(trials, key=lambda trial: trial.size)
    for passed, trial in enumerate(in_order):
        if fault := _fault_in(function, trial, returns):
            where = (
                f"Your function passed {passed} of the {len(in_order)} inputs, from the smallest "
                "up, and then failed on the one below."
                if passed
                else f"Your function failed on the smallest of the {len(in_order)} inputs, below."
            )
            return Verdict(False, f"{where} {fault.explanation}", trial.arguments(), fault.figure)
    return Verdict(True, f"Your function is right on all {len(in_order)} inputs.")


def _fault_in(function: Callable[..., Any], trial: Trial, returns: str) -> Fault | None:
    arguments = trial.arguments()
    try:
        result = function(*arguments)
        if isinstance(result, Iterator):  # A generator has not run yet.
            result = list(result)
    except KeyboardInterrupt:
        return Fault("You stopped it there. Does one of its loops never end?", trial.figure)
    except (Exception, SystemExit) as error:
        return Fault(f"It raised {_described(error, function)}.", trial.figure)
    try:
        return trial.judge(result)
    except (InputError, TypeError, ValueError, LookupError, AttributeError):
        given = shortened(repr(result), 80)
        return Fault(f"It returned {given}, but it should return {returns}.", trial.figure)


def _described(error: BaseException, function: Callable[..., Any]) -> str:
    """The error, and the last of the student's own lines that led to it."""
    file = getattr(getattr(function, "__code__", None), "co_filename", None)
    own = [call for call in traceback.extract_tb(error.__traceback__) if call.filename == file]
    message = shortened(f"{type(error).__name__}: {error}".rstrip(":. "), 160)
    return f"{message}, in the line “{own[-1].line}”" if own and own[-1].line else message
