"""Which states a page carries of the boards on maps and photographs."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

import numpy as np

from ..draw import Panel, dots
from ..widgets import Display, Message, RecordableBoard
from ._districts import DistrictBoard
from ._outlines import CIRCLE, CoinBoard
from ._summit import DISTANCES, SummitBoard


class Coins(RecordableBoard, CoinBoard):
    """A click near one of the listed points stands for that point."""

    _hint = "Click a coin."

    def prepare(self) -> None:
        self._choices = list(self._listed)
        disc = 0.11 * np.ptp(self._sheet.extent, axis=0).min() * CIRCLE[::4]
        kept = self._targets[: len(self._choices)]
        if self._picked not in self._choices:
            self._picked = self._choices[0]
        self._first, self._first_way = self._picked, self._clockwise
        self._targets = [replace(target, area=[target.points[0] + disc]) for target in kept]

    def position(self) -> Hashable:
        return self._picked, self._clockwise

    def moves(self) -> list[Message]:
        """Each state takes a run of the solver, so only the first point turns both ways."""
        picks: list[Message] = [{"pick": target} for target in self._choices]
        turning: list[Message] = (
            [{"action": self._actions[0]}] if self._picked == self._first else []
        )
        return turning if self._clockwise != self._first_way else picks + turning

    def note(self) -> str:
        return "Here each coin has one point to pick, and only the first turns the other way."


class Rounds(RecordableBoard, SummitBoard):
    def position(self) -> Hashable:
        return self._distance, self._clockwise

    def moves(self) -> list[Message]:
        slides: list[Message] = [{"slide": value} for value in range(len(DISTANCES))]
        return [*slides, {"action": self._actions[0]}]


class Districts(RecordableBoard, DistrictBoard):
    """Any size with the first centres, or one centre moved to one of a few junctions far apart."""

    _MOST_PLACES = 10

    def prepare(self) -> None:
        self._first = self.position()
        points, kept = self._town.diagram.drawing.points, list(self._centres)
        while len(kept) < min(self._MOST_PLACES, len(points)):
            gaps = np.linalg.norm(points[:, None] - points[kept], axis=2).min(axis=1)
            kept.append(int(gaps.argmax()))
        self._first_centres, self._choices = list(self._centres), sorted(set(kept))

    def _pick(self, target: int) -> None:
        self._centres = list(self._first_centres)
        super()._pick(target)

    def _draw(self) -> Display:
        shown = super()._draw()
        first, second = shown.panels
        assert isinstance(first, Panel)
        offered = dots("curve-vertex", self._town.diagram.drawing.points[self._choices])
        return replace(shown, panels=[replace(first, marks=[*first.marks, offered]), second])

    def position(self) -> Hashable:
        return *self._centres, self._size

    def moves(self) -> list[Message]:
        picks: list[Message] = [{"pick": target} for target in self._choices]
        slides: list[Message] = [{"slide": value} for value in range(len(self._sizes))]
        if self._centres != self._first_centres:
            return picks
        return picks + slides if self.position() == self._first else slides

    def note(self) -> str:
        return "Here you can change the size, or move one district to a green junction."


RECORDABLE: dict[type, type[RecordableBoard]] = {
    CoinBoard: Coins,
    SummitBoard: Rounds,
    DistrictBoard: Districts,
}
