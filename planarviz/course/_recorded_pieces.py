"""Which states a page carries, of the boards on dynamic trees and on Monge blocks."""

from __future__ import annotations

from collections.abc import Hashable

from ..widgets import Message, RecordableBoard
from ._owners import NOTCHES, OwnerBoard
from ._path_trees import SlackBoard


class Slacks(RecordableBoard, SlackBoard):
    _MOST_MOVES = 3

    def position(self) -> Hashable:
        return self._graph, self._move, self._task

    def moves(self) -> list[Message]:
        find, change, another = self._actions
        actions = [find, change, another] if self._move + 1 < self._MOST_MOVES else [find, change]
        slides: list[Message] = [{"slide": graph} for graph in range(len(self._trips))]
        return [*({"action": action} for action in actions), *slides]

    def note(self) -> str:
        return f"Here you can see {self._MOST_MOVES} moves in each graph."


class Owners(RecordableBoard, OwnerBoard):
    def prepare(self) -> None:
        self._first = dict(self._distance)

    def position(self) -> Hashable:
        return tuple(self._distance.items()), self._asked

    def jumps(self) -> list[Message]:
        return [{"action": action} for action in self._actions]

    def moves(self) -> list[Message]:
        rows = len(self._block.rows)
        picks = self._choices[rows:] if list(self._distance) == list(self._first) else []
        if self.position() == (tuple(self._first.items()), None):
            picks = self._choices
        slides: list[Message] = [{"slide": notch} for notch in range(NOTCHES + 1)]
        return [*slides, *({"pick": target} for target in picks)]

    def note(self) -> str:
        return "Here you can ask for any column for the first row, or add one row at the start."


RECORDABLE: dict[type, type[RecordableBoard]] = {SlackBoard: Slacks, OwnerBoard: Owners}
