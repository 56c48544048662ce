"""The tally of work by level, which gains a method with each lesson."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from ipywidgets import DOMWidget

from .. import gallery
from .._errors import InputError
from .._words import count
from ..api import shortest_cycle
from ..trace import Event
from ..widgets import Board, Display, Message, RecordableBoard, Slider
from ._levels import AT_THE_END, ONCE, Block, Task, blocks_of
from ._tally_pictures import Row, Total, rows_panel, totals_panel

_SIDES = (8, 12, 16, 20, 24)
_USUAL_SIDE = _SIDES.index(16)
_SMALL, _R = 16, 32
_GRAPHS_IN_A_ROW = 24


class _Stage(NamedTuple):
    method: str
    button: str
    name: str
    bound: str


_STAGES = {
    "dijkstra": _Stage("dijkstra", "Dijkstra", "A search from every vertex", "time n² log n"),
    "separators": _Stage("reif", "Separators", "Separators", "time n log² n, plus the crossings"),
    "reif": _Stage("reif", "Reif", "Separators and Reif", "time n log³ n"),
    "italiano": _Stage(
        "italiano", "Coarse", "Coarse and refined Reif", "time n log n log log n, in theory"
    ),
    "mnnw": _Stage("mnnw", "Paper", "The paper's algorithm", "time n log log n, in theory"),
}


def tally(stage: str = "mnnw") -> DOMWidget:
    """Show where each method's work goes, level by level, and so where its logarithms come from.

    The methods really run, on `planarviz.gallery.vortex`, with ``small=16`` and ``r=32``. Each
    level of separators is a row, and each level of Reif's recursion is a block in it. A block is
    as wide as the number of vertices that its searches are given. That is not their time: a vertex
    also costs a logarithm in the queue, and more in FR-Dijkstra and in MSSP. `plot_work` counts
    elementary steps instead.

    Click a row for its numbers. The slider changes the size of the graph, and the buttons go back
    to the earlier methods.

    Parameters
    ----------
    stage : {"dijkstra", "separators", "reif", "italiano", "mnnw"}, default "mnnw"
        How far the course has come. ``"separators"`` leaves the search for crossing cycles blank.

    Returns
    -------
    widget
        A board. Put it last in a cell to show it.

    Raises
    ------
    InputError
        If there is no such stage.

    Examples
    --------
    >>> from planarviz import course
    >>> course.tally("dijkstra")  # doctest: +ELLIPSIS
    <Board: There are 256 searches, one from each vertex...>
    """
    if not isinstance(stage, str) or stage not in _STAGES:
        raise InputError(
            f"there is no stage {stage!r}; choose from {', '.join(map(repr, _STAGES))}"
        )
    return TallyBoard(stage)


class TallyBoard(Board):
    _hint = "Click a row for its numbers."

    def __init__(self, stage: str) -> None:
        earlier = list(_STAGES)[: list(_STAGES).index(stage)]
        self._stages = [each for each in earlier if each != "separators"] + [stage]
        self._stage, self._size = stage, _USUAL_SIDE
        self._row: int | None = None
        if earlier:
            self._actions = tuple(_STAGES[each].button for each in self._stages)  # type: ignore[misc]
        super().__init__([])

    def _pick(self, target: int) -> None:
        self._row = None if target == self._row else target

    def _act(self, action: str) -> None:
        self._stage, self._row = self._stages[self._actions.index(action)], None

    def _slide(self, value: int) -> None:
        self._size, self._row = value, None

    def _draw(self) -> Display:
        side = _SIDES[self._size]
        n, totals = side * side, {stage: _total(stage, side) for stage in self._stages}
        total = totals[self._stage]
        full_row = max(row.vertices for each in totals.values() for row in each.rows)
        by_level = rows_panel(total, n, max(full_row, _GRAPHS_IN_A_ROW * n), self._row)
        self._choices = list(range(len(total.rows)))
        is_whole = self._row is None
        caption = (
            _summary(self._stage, total, n) if is_whole else _about(total.rows[self._row or 0])
        )
        if is_whole and total.vertices > totals["dijkstra"].vertices:
            caption += " So small a graph does not yet repay the dividing."
        return Display(
            [by_level, totals_panel(list(totals.values()), total)],
            [by_level.targets, []],
            caption,
            slider=Slider(f"n = {n}", len(_SIDES) - 1, self._size),
        )


class RecordedTally(RecordableBoard, TallyBoard):
    def position(self) -> Hashable:
        return self._stage, self._size, self._row

    def moves(self) -> list[Message]:
        rows = len(_total(self._stage, _SIDES[self._size]).rows)
        return [
            *({"pick": row} for row in range(rows)),
            *({"action": action} for action in self._actions),
            *({"slide": size} for size in range(len(_SIDES))),
        ]

    def obey(self, message: Message) -> None:
        """The rows that can be picked change with the state, which may not have been drawn."""
        self._choices = list(range(len(_total(self._stage, _SIDES[self._size]).rows)))
        super().obey(message)


RECORDABLE = {TallyBoard: RecordedTally}


@cache
def _blocks(method: str, side: int) -> list[Block]:
    events: list[Event] = []
    shortest_cycle(gallery.vortex(side), method=method, small=_SMALL, r=_R, hooks=[events.append])
    return blocks_of(events)


@cache
def _total(stage: str, side: int) -> Total:
    method, _, name, bound = _STAGES[stage]
    blocks = _blocks(method, side)
    if stage == "dijkstra":
        return Total(name, bound, list(_wrapped(blocks, _GRAPHS_IN_A_ROW * side * side)))
    hides_reif = stage == "separators"
    blocks = [block for block in blocks if not (hides_reif and block.task is Task.REIF)]
    names = {ONCE: "once", AT_THE_END: "last"}
    rows = [
        Row(names.get(level, f"level {level + 1}"), list(row), hides_reif and level not in names)
        for level, row in groupby(blocks, key=lambda block: block.level)
    ]
    return Total(name, bound, rows)


def _wrapped(searches: Sequence[Block], full_row: int) -> Iterator[Row]:
    """These have no levels, so they fill the rows as words fill lines."""
    rows: list[list[Block]] = [[]]
    for search in searches:
        if sum(block.vertices for block in rows[-1]) + search.vertices > full_row:
            rows.append([])
        rows[-1].append(search)
    return (Row(f"{row[0].depth + 1} to {row[-1].depth + 1}", row) for row in rows)


def _summary(stage: str, total: Total, n: int) -> str:
    blocks = [block for row in total.rows for block in row.blocks]
    levels = len({block.level for block in blocks} - {ONCE, AT_THE_END})
    in_all = f"{total.vertices:,} vertices, which is the whole graph {total.vertices / n:.0f} times"

    def depth(task: Task) -> int:
        return max((block.depth + 1 for block in blocks if block.task is task), default=0)

    if stage == "dijkstra":
        return (
            f"There are {len(blocks)} searches, one from each vertex, and each is a block. All "
            f"cycles of this graph are long, so the searches go far. Together they reach {in_all}."
        )
    if stage == "separators":
        return (
            f"The recursion has {count(levels, 'level')}, one in each row. The subproblems of a "
            "level together are about as large as the whole graph, so finding their separators is "
            "cheap. The dashed boxes stand for finding the cycles that cross them."
        )
    if stage == "reif":
        return (
            f"The {count(levels, 'level')} of separators are one logarithm. Reif's recursion is "
            f"another: a row has up to {count(depth(Task.REIF), 'blue block')}, one for each of "
            f"its levels. The searches are given {in_all}."
        )
    if stage == "italiano":
        return (
            f"Each of the {count(levels, 'level')} makes pieces (amber). Coarse searches (purple) "
            f"see only boundary vertices, and leave up to {count(depth(Task.REIF), 'blue block')}."
        )
    return (
        "The pieces (amber) are made only once, and the levels see only boundary vertices. "
        "The grey parts are divided again, but count once here."
    )


def _about(row: Row) -> str:
    by_task = {task: list(some) for task, some in groupby(row.blocks, key=lambda b: b.task)}
    return " ".join(_sentence(task, blocks, row) for task, blocks in by_task.items())


def _sentence(task: Task, blocks: Sequence[Block], row: Row) -> str:
    calls, vertices = sum(b.calls for b in blocks), sum(b.vertices for b in blocks)
    match task:
        case Task.SEARCH:
            return (
                f"The searches {row.name} reach {vertices:,} vertices in all, or about "
                f"{vertices / calls:.0f} each. Each search leaves out the vertices that have had "
                "their turn, so the blocks get narrower."
            )
        case Task.PREPARE:
            return f"The pieces have {vertices:,} vertices, if shared ones count in each."
        case Task.TREE:
            found = count(calls, "separator")
            return f"On {row.name}, the search for {found} sees {vertices:,} vertices."
        case Task.SMALL:
            return f"What is too small to divide has {vertices:,} vertices, and is solved last."
    kind = "boundary vertices" if task is Task.COARSE else "vertices"
    return (
        f"Reif's recursion is given {vertices:,} {kind}, in {count(calls, 'search', 'searches')} "
        f"on {count(len(blocks), 'level')}."
    )
