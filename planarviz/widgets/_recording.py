"""A widget's answers, worked out beforehand for a page that has no kernel.

A *recording* holds some states of a widget, and says which message leads from which to which.
js/recorded.js plays it. Each state is made by sending a copy of the widget what a browser would.
"""

from __future__ import annotations

import copy
import json
import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import pairwise
from typing import Any, Self

import numpy as np

from ._base import PicturedWidget
from ._board import Board
from ._editor import Editor
from ._scripts import embedded

Message = dict[str, Any]
Send = Callable[..., None]
"""Takes any number of messages."""

_CUT_SHORT = "Only some of the choices are recorded in this page."
# States differ in a few marks, polylines and targets. Each of those starts at one of these places.
_SEAMS = re.compile(r"(?=<g |\[| data-role=)")


class Recordable(PicturedWidget):
    """A copy of a widget, cut off from the browser, that says which of its states to record.

    A subclass also extends the widget's own class. It obeys messages as that class does, but draws
    only when `state` is called, since most messages lead to a state that is already known.
    """

    @classmethod
    def copy_of(cls, widget: PicturedWidget) -> Self:
        """Messages to the copy leave the original as it is."""
        twin = object.__new__(cls)
        for name, value in vars(widget).items():
            is_mutable = isinstance(value, list | dict | set | np.ndarray)
            twin.__dict__[name] = copy.copy(value) if is_mutable else value
        twin.comm = None
        return twin

    def prepare(self) -> None:
        """Called once, in the first state, to note whatever the other methods need of it."""

    def position(self) -> Hashable:
        """What tells states apart. Two with one position look alike, and answer alike."""
        raise NotImplementedError

    def jumps(self) -> Iterable[Message]:
        """The messages that lead to the same state from anywhere."""
        return ()

    def moves(self) -> Iterable[Message]:
        """The other messages to record from this state.

        A browser's message may have more fields than these. They are then taken not to matter.
        """
        return ()

    def tour(self, send: Send) -> Iterator[str]:
        """Go through some states by `send`, and yield a sentence at each stop."""
        return iter(())

    def note(self) -> str:
        """What works in the recording, unless everything does."""
        return ""

    def obey(self, message: Message) -> None:
        self._on_message(self, message, [])

    def state(self) -> dict[str, Any]:
        """What the kernel would send."""
        self._draw_now()
        return json.loads(self._snapshot())["state"]

    def slot(self, json_text: str) -> str:
        return embedded(self._kind, json_text)

    def _draw_now(self) -> None:
        raise NotImplementedError


class RecordableBoard(Recordable, Board):
    def _draw_now(self) -> None:
        self._scene = super()._render()

    def _render(self) -> str:
        return ""


class RecordableEditor(Recordable, Editor):
    _last_answer = "", False

    def _draw_now(self) -> None:
        super()._show(*self._last_answer)

    def _show(self, remark: str = "", refused: bool = False) -> None:
        self._last_answer = remark, refused


class Recording:
    """The states that a widget's tour, jumps and moves lead to. The first is the one on show.

    The tour is always whole. Beyond it, at most `most_states` are kept, the nearest first.
    """

    def __init__(self, first: Recordable, most_states: int) -> None:
        first.prepare()
        self.widgets = [first]
        """One for each state."""
        self.is_cut_short = False
        self._numbers = {first.position(): 0}
        self.jumps: dict[str, int] = {}
        """From a message, in JSON, to the number of the state that it leads to."""
        self.moves: list[dict[str, int]] = [{}]
        """The same, for the messages from each state."""
        self._stops = self._follow_the_tour()
        self._explore(len(self.widgets) + most_states)

    def _keep(self, widget: Recordable) -> int:
        """The number of its state, which is added if it is new."""
        number = self._numbers.setdefault(widget.position(), len(self.widgets))
        if number == len(self.widgets):
            self.widgets.append(widget.copy_of(widget))
            self.moves.append({})
        return number

    def _follow_the_tour(self) -> list[tuple[int, str]]:
        guide = self.widgets[0].copy_of(self.widgets[0])
        sent: list[Message] = []

        def send(*messages: Message) -> None:
            for message in messages:
                guide.obey(message)
                sent.append(message)

        stops, before = [], 0
        for says in guide.tour(send):
            number = self._keep(guide)
            if len(sent) == 1:  # so the reader can also take this step by hand
                self.moves[before][_text_of(sent[0])] = number
            stops.append((number, says))
            before = number
            sent.clear()
        return stops

    def _explore(self, room: int) -> None:
        """A breadth-first search."""

        def record(widget: Recordable, messages: Iterable[Message], table: dict[str, int]) -> None:
            for message in messages:
                after = widget.copy_of(widget)
                after.obey(message)
                if after.position() in self._numbers or len(self.widgets) < room:
                    table[_text_of(message)] = self._keep(after)
                else:
                    self.is_cut_short = True

        record(self.widgets[0], self.widgets[0].jumps(), self.jumps)
        for widget, table in zip(self.widgets, self.moves, strict=True):  # These grow as we go.
            record(widget, widget.moves(), table)

    def to_html(self) -> str:
        """A slot for a page, which `runtime` starts."""
        numbers: dict[str, int] = {}

        def numbered(table: dict[str, int]) -> dict[int, int]:
            return {numbers.setdefault(text, len(numbers)): to for text, to in table.items()}

        pieces, states = _shared(_text_of({**each.state(), "serial": 0}) for each in self.widgets)
        recording = {
            "pieces": pieces,
            "states": states,
            "jumps": numbered(self.jumps),
            "moves": list(map(numbered, self.moves)),
            "messages": list(map(json.loads, numbers)),
            "tour": self._stops,
            "note": _CUT_SHORT if self.is_cut_short else self.widgets[0].note(),
        }
        return self.widgets[0].slot(_text_of({"recording": recording}))


def _text_of(data: object) -> str:
    return json.dumps(data, separators=(",", ":"), ensure_ascii=False)


def _shared(texts: Iterable[str]) -> tuple[list[str], list[list[int]]]:
    """Cut texts into pieces, and store each piece once. gzip cannot see from one state to the next.

    A text is then a list of its pieces' numbers. Each is given as its difference from the one
    before, which is mostly 1.
    """
    numbers: dict[str, int] = {}
    differences = []
    for text in texts:
        own = [numbers.setdefault(piece, len(numbers)) for piece in _SEAMS.split(text)]
        differences.append([after - before for before, after in pairwise([0, *own])])
    return list(numbers), differences
