"""Which states of the board of wishes a page carries: all of them."""

from __future__ import annotations

from collections.abc import Hashable

from ..widgets import Message, RecordableBoard
from ._wishes import WishBoard


class RecordedWishes(RecordableBoard, WishBoard):
    def position(self) -> Hashable:
        return self._choice, self._left_out

    def moves(self) -> list[Message]:
        slides = [{"slide": value} for value in range(len(self._wishes.all) + 1)]
        return [*({"pick": target} for target in self._choices), *slides]


RECORDABLE: dict[type, type[RecordableBoard]] = {WishBoard: RecordedWishes}
