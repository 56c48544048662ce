"""The stories that the lessons tell."""

from __future__ import annotations

from ipywidgets import DOMWidget

from .._errors import InputError
from ._material import STORIES


def story(name: str) -> DOMWidget:
    """Play one of the course's stories: at most 25 captioned steps that make one point.

    Most are chosen from a real run of a solver, and their players can show the full run too. To
    tell a story of your own, see `planarviz.play`.

    Parameters
    ----------
    name : str
        As a notebook of the course gives it. ``planarviz slides --list`` prints them all.

    Returns
    -------
    widget
        A player. Put it last in a cell to show it, or give it to `planarviz.export` for slides.

    Raises
    ------
    InputError
        If there is no such story.

    Examples
    --------
    >>> from planarviz import course
    >>> len(course.story("plain method").story) <= 25
    True
    """
    if not isinstance(name, str) or name not in STORIES:
        raise InputError(f"there is no story {name!r}; choose from {', '.join(map(repr, STORIES))}")
    return STORIES[name]()
