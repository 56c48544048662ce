"""The course's widgets with their answers worked out beforehand, for pages with no kernel."""

from __future__ import annotations

from typing import Any

from ipywidgets import DOMWidget

from ..widgets import Board, MotionPlayer, Player, Question, Recording
from . import (
    _recorded_boards,
    _recorded_duals,
    _recorded_editors,
    _recorded_maps,
    _recorded_pieces,
    _recorded_separators,
    _recorded_splices,
    _recorded_wishes,
    _tally,
)

MOST_STATES = 500
"""Every board of the course stays below this. One on a larger graph may be cut short."""

_TOPICS = (
    _recorded_pieces,
    _recorded_wishes,
    _recorded_boards,
    _tally,
    _recorded_duals,
    _recorded_splices,
    _recorded_separators,
    _recorded_maps,
    _recorded_editors,
)
_RECORDABLE: dict[type, Any] = {
    widget: twin for topic in _TOPICS for widget, twin in topic.RECORDABLE.items()
}


def recording_of(widget: DOMWidget, most_states: int = MOST_STATES) -> Recording:
    """It starts from what is on show, and leaves the widget as it is.

    `most_states` is for boards. The other widgets have a fixed number of presets or cases.
    """
    kind = next(_RECORDABLE[base] for base in type(widget).__mro__ if base in _RECORDABLE)
    limit = most_states if isinstance(widget, Board) else MOST_STATES
    return Recording(kind.copy_of(widget), limit)


def recorded_html(widget: DOMWidget, most_states: int = MOST_STATES) -> str:
    """A slot for a page. A player needs no recording, since it holds its whole run anyway."""
    if isinstance(widget, Player | MotionPlayer | Question):
        return widget.slot()
    return recording_of(widget, most_states).to_html()
