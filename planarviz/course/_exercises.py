"""Checking an answer to an exercise."""

from __future__ import annotations

from typing import Any

from .._errors import InputError
from ._material import EXERCISES
from ._verdict import Verdict


def check(exercise: str, answer: Any) -> Verdict:
    """Try an answer to one of the course's exercises.

    The answer is tried on the real graph, so any right one is accepted. An answer of the wrong form
    raises no error: the verdict says so. Where an exercise asks for a function, that is run on
    small graphs, and a notebook draws the smallest on which it fails.

    Parameters
    ----------
    exercise : str
        The number that the notebook gives the exercise, as text, such as ``"1.2"``.
    answer : object
        Your answer, in the form that the exercise asks for.

    Returns
    -------
    verdict : object
        It is true if the answer is right, and it prints as a sentence on what was found. Its
        attributes ``right`` and ``explanation`` hold those two things. If a function failed,
        ``arguments`` is what it was given, so that you can call it yourself, and ``figure()``
        draws that input.

    Raises
    ------
    InputError
        If there is no such exercise.

    Examples
    --------
    Exercise 1.1 asks for a side whose leaving arcs weigh 7.

    >>> from planarviz import course
    >>> course.check("1.1", {"a", "b", "c"})
    ✗ Not yet. The arcs that leave this side weigh 5.
    """
    if not isinstance(exercise, str):
        raise InputError(f"name the exercise in quotes, such as '1.2', not {exercise!r}")
    if exercise not in EXERCISES:
        known = ", ".join(sorted(EXERCISES, key=lambda name: list(map(int, name.split(".")))))
        raise InputError(f"there is no exercise {exercise!r}; choose from {known}")
    if answer is ...:
        return Verdict(False, "Put your answer in place of the three dots.")
    try:
        return EXERCISES[exercise](answer)
    except InputError as error:
        return Verdict(False, f"That cannot be: {error}.")
    except (TypeError, ValueError):
        return Verdict(False, "The answer does not have the form that the exercise asks for.")
