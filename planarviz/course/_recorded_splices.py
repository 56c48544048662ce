"""Which states of the three splice arguments a page carries: those of their examples."""

from __future__ import annotations

from collections.abc import Hashable

from ..widgets import Message, RecordableBoard
from .splices import ChallengeBoard


class Challenges(RecordableBoard, ChallengeBoard):
    def position(self) -> Hashable:
        return tuple(self._history), self._step, self._is_moving

    def moves(self) -> list[Message]:
        actions = ["Next", "Example", *(["Undo"] if self._step else [])]
        return [{"action": action} for action in actions if action not in self._idle_actions()]

    def note(self) -> str:
        return "Here you can follow the examples. To draw your own, run the notebook."


RECORDABLE = {ChallengeBoard: Challenges}
