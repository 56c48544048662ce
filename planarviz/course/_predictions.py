"""Questions that take the student's answer before they show ours."""

from __future__ import annotations

import numbers

from ipywidgets import DOMWidget

from .._errors import InputError
from ..widgets import Question
from ._material import PREDICTIONS


def predict(name: str, *, hides: int = 0) -> DOMWidget:
    """Ask one of the course's questions, and keep its answer hidden until the student gives one.

    It needs no kernel once it is on show, so it also works in a notebook that is reopened.

    Parameters
    ----------
    name : str
        As a notebook of the course gives it.
    hides : int, default 0
        How many of the cells that follow would give the answer away. They stay blurred until the
        question is answered or skipped. This works in JupyterLab, in Notebook 7 and on the site.

    Returns
    -------
    widget
        Put it last in a cell to show it.

    Raises
    ------
    InputError
        If there is no such question, or `hides` is not a whole number of at least 0.

    Examples
    --------
    >>> from planarviz import course
    >>> course.predict("turned road")  # doctest: +ELLIPSIS
    Predict: With a, b and c in amber, the cut weighs 5...
    """
    if not isinstance(name, str) or name not in PREDICTIONS:
        known = ", ".join(map(repr, PREDICTIONS))
        raise InputError(f"there is no question {name!r}; choose from {known}")
    if not isinstance(hides, numbers.Integral) or hides < 0:
        raise InputError(f"hides must be a number of cells, not {hides!r}")
    asked = PREDICTIONS[name]()
    return Question(
        asked.question,
        str(asked.answer),
        asked.because,
        choices=asked.choices,
        replies={str(answer): reply for answer, reply in asked.replies.items()},
        picture=asked.figure() if asked.figure else None,
        hides=int(hides),
    )
