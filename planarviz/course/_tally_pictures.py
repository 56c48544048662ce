"""The two panels of the tally. Places are in points, from the lower left corner."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..draw import Mark, Panel, Sheet, Target
from ..graph import Floats
from ._levels import Block, Task

_HEIGHT, _WIDTH, _TOTALS_WIDTH = 280.0, 430.0, 300.0
_LEFT, _RIGHT, _TOP, _BOTTOM = 84.0, 422.0, 240.0, 32.0
_UNKNOWN_WIDTH = 180.0
_KEY = {
    Task.SEARCH: "one search",
    Task.PREPARE: "pieces",
    Task.TREE: "separators",
    Task.COARSE: "coarse Reif",
    Task.REIF: "Reif",
    Task.SMALL: "small parts",
}


class Row(NamedTuple):
    name: str
    blocks: Sequence[Block]
    is_unfinished: bool = False
    """Whether it has more work, which a later lesson will count."""

    @property
    def vertices(self) -> int:
        return sum(block.vertices for block in self.blocks)


class Total(NamedTuple):
    name: str
    bound: str
    rows: Sequence[Row]

    @property
    def vertices(self) -> int:
        return sum(row.vertices for row in self.rows)


def rows_panel(total: Total, n: int, full_row: int, picked: int | None) -> Panel:
    """A row that has `full_row` vertices fills the width."""
    scale = (_RIGHT - _LEFT) / full_row
    pitch = min(27.0, (_TOP - _BOTTOM) / len(total.rows))
    marks, targets = _ruler(n, scale), []
    boxes: dict[Task, list[Floats]] = defaultdict(list)
    for number, row in enumerate(total.rows):
        top, left = _TOP - number * pitch, _LEFT
        bottom = top - 0.78 * pitch
        for block in row.blocks:
            width = block.vertices * scale
            boxes[block.task].append(_box(left, left + width - min(1.4, width / 4), bottom, top))
            left += width
        middle = (top + bottom) / 2
        if row.is_unfinished:
            marks += _unknown(left + 2, bottom, top, "cycles that cross: ?")
        if pitch > 14 or number % 2 == 0:
            marks.append(_words("tally-words", _LEFT - 8, middle, row.name, "w"))
        outline = _box(_LEFT - 3, _RIGHT + 3, bottom - 0.11 * pitch, top + 0.11 * pitch)
        words = f"{row.name}: {row.vertices:,} vertices"
        targets.append(Target(np.array([(_LEFT + 8, middle)]), words, [outline]))
        if number == picked:
            marks.append(Mark("block", "lines", [outline]))
    marks += [*_areas(boxes), *_key(task for task in Task if task in boxes)]
    return Panel(_sheet(_WIDTH), marks, total.name, targets)


def totals_panel(totals: Sequence[Total], on_show: Total) -> Panel:
    """A bar for each method, which is its rows laid end to end and sorted by colour."""
    scale = (_TOTALS_WIDTH - 80) / max(total.vertices for total in totals)
    marks: list[Mark] = []
    boxes: dict[Task, list[Floats]] = defaultdict(list)
    for number, total in enumerate(totals):
        top, left = _HEIGHT - 18 - 66 * number, 14.0
        role = "tally-heading" if total is on_show else "tally-words"
        marks += [
            _words(role, left, top, total.name),
            _words("tally-words", left, top - 38, total.bound),
        ]
        for task in Task:
            blocks = [block for row in total.rows for block in row.blocks if block.task is task]
            if width := scale * sum(block.vertices for block in blocks):
                boxes[task].append(_box(left, left + width, top - 28, top - 10))
                left += width
        more = " + ?" if any(row.is_unfinished for row in total.rows) else ""
        marks.append(_words("tally-words", left + 5, top - 19, f"{total.vertices:,}{more}"))
    return Panel(_sheet(_TOTALS_WIDTH), [*_areas(boxes), *marks], "The tally so far")


def _areas(boxes: dict[Task, list[Floats]]) -> list[Mark]:
    return [Mark(f"tally-{task.value}", "areas", parts) for task, parts in boxes.items()]


def _ruler(n: int, scale: float) -> list[Mark]:
    left, right, y = _LEFT, _LEFT + n * scale, _TOP + 17
    line = np.array([(left, y - 4), (left, y), (right, y), (right, y - 4)])
    words = "the whole graph once"
    return [Mark("block", "lines", [line]), _words("tally-words", right + 7, y - 2, words)]


def _unknown(left: float, bottom: float, top: float, words: str) -> list[Mark]:
    return [
        Mark("missing", "lines", [_box(left, left + _UNKNOWN_WIDTH, bottom, top)]),
        _words("tally-words", left + _UNKNOWN_WIDTH / 2, (bottom + top) / 2, words, ""),
    ]


def _key(tasks: Iterable[Task]) -> list[Mark]:
    marks = []
    for number, task in enumerate(tasks):
        x, y = 14 + 84 * number, 12
        marks.append(Mark(f"tally-{task.value}", "dots", [np.array([x, y], dtype=float)]))
        marks.append(Mark("legend", "text", [np.array([x + 9.0, y - 3])], _KEY[task]))
    return marks


def _box(left: float, right: float, bottom: float, top: float) -> Floats:
    return np.array([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])


def _words(role: str, x: float, y: float, text: str, side: str = "e") -> Mark:
    place = np.array([x, y], dtype=float)  # On a small screen, the words grow away from here.
    return Mark(role, "text", [place], text, side=side, about=place)


def _sheet(width: float) -> Sheet:
    return Sheet(np.array([(0, 0), (width, _HEIGHT)]), 1, 60)
