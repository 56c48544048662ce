"""Which states a page carries of the boards on the dual and its fences."""

from __future__ import annotations

from collections.abc import Hashable

from ..widgets import Message, RecordableBoard
from ._fences import FenceBoard
from ._growing_dual import GrowingBoard
from ._weights import WeightBoard


class Growth(RecordableBoard, GrowingBoard):
    def position(self) -> Hashable:
        return self._step, self._arc

    def jumps(self) -> list[Message]:
        return [{"slide": step} for step in range(len(self._steps))]

    def moves(self) -> list[Message]:
        return [{"pick": target} for target in self._choices]


class OneWeight(RecordableBoard, WeightBoard):
    """Changing several weights would make too many states, so a pick undoes the last change."""

    def _pick(self, target: int) -> None:
        self._act("Reset")
        super()._pick(target)

    def _solve(self) -> None:
        super()._solve()
        self._has_jumped = False

    def position(self) -> Hashable:
        return self._arc, tuple(self._weights)

    def jumps(self) -> list[Message]:
        return [{"pick": target} for target in self._choices]

    def moves(self) -> list[Message]:
        slides: list[Message] = [{"slide": weight} for weight in range(self._most + 1)]
        return [*slides, {"action": "Reset"}]

    def note(self) -> str:
        return "Here you can change one weight at a time."


class Fences(RecordableBoard, FenceBoard):
    """It keeps the fences from one face, and the clicks on darts that are missing."""

    def prepare(self) -> None:
        self._first_face = self._start or 0

    def position(self) -> Hashable:
        return self._start, tuple(self._darts), self._remark

    def jumps(self) -> list[Message]:
        return [{"action": "Clear"}]

    def moves(self) -> list[Message]:
        targets = [self._first_face] if self._start is None else []
        missing = [dart for dart in self._ways_out() if not self._exists(dart)]
        for dart in self._offered() + missing:
            edge = self._faces + (dart >> 1)
            targets += [self._view.right(dart), edge, edge + self._edges]
        picks: list[Message] = [{"pick": target} for target in targets]
        return [*picks, {"action": "Undo"}, {"action": "Show the shortest"}]

    def note(self) -> str:
        first = self._view.dual.name(self._first_face)
        return f"Here you can build every fence that starts in {first}."


RECORDABLE: dict[type, type[RecordableBoard]] = {
    GrowingBoard: Growth,
    WeightBoard: OneWeight,
    FenceBoard: Fences,
}
