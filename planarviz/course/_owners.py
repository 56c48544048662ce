"""Why a row of a Monge block wins one run of neighbouring columns, and how FR-Dijkstra finds it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import accumulate

import numpy as np
from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._numbers import in_brief
from .._words import listed
from ..draw import Mark, Panel, Sheet, Target, dots, rings
from ..draw.panels import Cell, cells, centre, dense_piece_marks, outline
from ..parts import DenseCore, DenseDistanceGraph, takes
from ..structures import MongeHeap, MongeMatrix
from ..widgets import Board, Display, Slider
from ._dense import row_names

_MOST_ROWS, _COLOURS = 12, 8
_CELL = np.array([1.35, 1])
"""Cells are wider than high, so that two digits still fit where a phone enlarges the text."""
NOTCHES = 20
"""Of the slider, which reaches about half the largest entry."""


@takes(DenseDistanceGraph, "dense_distance_graph")
def pick_row(dense: DenseDistanceGraph, piece: int = 0) -> DOMWidget:
    """Make a board that shows which columns of a Monge block each active row owns.

    A row *offers* each column its own distance plus its entry there, and the best offer *owns* the
    column. The entries are real, and the distances are yours to choose. Click a row to make it the
    newest, and slide its distance. Click a column that it does not own, to see the paths that
    would have to cross. The framed entries are those that FR-Dijkstra's Monge heap reads.

    Parameters
    ----------
    dense : planarviz.parts.DenseDistanceGraph
        What `planarviz.parts.dense_distance_graph` returns.
    piece : int, default 0
        The index of the piece in the division's ``pieces``. The block leads from the first half of
        its fullest hole to the second.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `dense` is anything else, if there is no such piece, if its fullest hole does not have 6
        to 24 boundary vertices, or if an entry of the block is infinite.

    See Also
    --------
    pick_source : The whole search.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import course, gallery, parts
    >>> G = gallery.boroughs(8)
    >>> division = parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece"))
    >>> course.pick_row(parts.dense_distance_graph(division))  # doctest: +ELLIPSIS
    <Board: Suppose that d is settled at distance...>
    """
    return OwnerBoard(Block(core_of(dense), piece))


class Block:
    """A piece's largest Monge block. Its entries are the integers that the algorithms add."""

    def __init__(self, dense: DenseCore, piece: int) -> None:
        self.plane, self.piece = dense.plane, dense.piece(piece)
        hole = max(self.piece.on_hole.values(), key=len, default=range(0))
        if not 6 <= len(hole) <= 2 * _MOST_ROWS:
            raise InputError(
                f"the board needs a hole with 6 to {2 * _MOST_ROWS} boundary vertices, and the "
                f"fullest of piece {piece} has {len(hole)}"
            )
        self.rows, self.columns = hole[: len(hole) // 2], hole[len(hole) // 2 :][::-1]
        unpack = dense.structure.keys.packing.unpack
        self.entries = [
            [unpack(self.piece.matrix[i][j])[0] for j in self.columns] for i in self.rows
        ]
        self.largest = max(map(max, self.entries))
        if self.largest >= self.plane.scale.too_long:
            raise InputError(f"piece {piece} lacks a path from some row of its block to a column")
        self.names = row_names(dense, piece)
        self.row_names = [self.names[i] for i in self.rows]
        self.column_names = [self.names[j] for j in self.columns]

    def text(self, *terms: int) -> str:
        """Their sum, in the user's units. It is finite, though it may exceed all the weights."""
        scale = replace(self.plane.scale, too_long=sum(terms) + 1)
        return in_brief(scale.number(sum(terms)))

    def path(self, row: int, column: int) -> list[int]:
        return self.piece.path(self.rows[row], self.columns[column])

    def arrivals(self, row: int, column: int) -> dict[int, int]:
        """The vertices of a path in order, and how far along it each lies."""
        darts = self.path(row, column)
        stops = self.plane.tails([*darts, darts[-1] ^ 1])
        lengths = accumulate(self.plane.graph.weight[darts].tolist(), initial=0)
        return dict(zip(stops, lengths, strict=True))


class Contest:
    """A real Monge heap, in which some rows become active in turn. The last is the *newcomer*."""

    def __init__(self, block: Block, distance: Mapping[int, int]) -> None:
        self.block, self.distance = block, distance
        *earlier, self.newcomer = distance
        self.read: set[Cell] = set()
        """The entries that the heap read to place the newcomer."""
        heap = MongeHeap(MongeMatrix(block.entries), [], self.read)
        for row in earlier:
            heap.activate(row, distance[row])
        self.before = heap.owners()
        self.read.clear()
        heap.activate(self.newcomer, distance[self.newcomer])
        self.owner = heap.owners()
        self.won = [j for j, row in enumerate(self.owner) if row == self.newcomer]

    def offer(self, row: int, column: int) -> str:
        return self.block.text(self.distance[row], self.block.entries[row][column])

    def barrier(self, column: int) -> int:
        """The column next to the newcomer's run, on the side of one that it does not own."""
        if not self.won:
            return column
        return self.won[0] - 1 if column < self.won[0] else self.won[-1] + 1


class OwnerBoard(Board):
    _hint = "Slide, or click a row or column."
    _actions = ("Start again",)

    def __init__(self, block: Block) -> None:
        self._block, self._notch = block, max(1, math.ceil(block.largest / (2 * NOTCHES)))
        own = block.plane.drawing.of_part(block.piece.piece.graph)
        self._sheet = Sheet.showing(own, width=400, height=330)
        self._ground = dense_piece_marks(block.plane.diagram, self._sheet, block.piece, block.names)
        self._act("Start again")
        super().__init__(range(len(block.rows) + len(block.columns)))

    def _act(self, action: str) -> None:
        last, halfway = len(self._block.rows) - 1, NOTCHES // 2 * self._notch
        self._distance = {0: halfway, last: halfway}
        self._add(last // 2)

    def _add(self, row: int) -> None:
        """A new row starts as far off as it can, and still win two columns."""
        self._asked: int | None = None
        if row in self._distance:
            self._distance[row] = self._distance.pop(row)
            return
        for notch in range(NOTCHES, -1, -1):
            self._distance[row] = notch * self._notch
            if len(Contest(self._block, self._distance).won) >= 2:
                break

    def _pick(self, target: int) -> None:
        if (column := target - len(self._block.rows)) < 0:
            self._add(target)
        else:
            self._asked = None if column == self._asked else column

    def _slide(self, value: int) -> None:
        self._distance[list(self._distance)[-1]] = value * self._notch

    def _draw(self) -> Display:
        block, contest = self._block, Contest(self._block, self._distance)
        row, asked = contest.newcomer, self._asked
        if asked is None or asked in contest.won:
            caption, paths, on_table = _outcome(contest), self._owned_paths(contest), []
        else:
            caption, paths = self._refusal(contest, asked)
            on_table = [_frame("supposed", (row, asked))]
        panels = _table(contest, on_table), Panel(self._sheet, self._ground + paths, "The piece")
        label = f"{block.row_names[row]} at {block.text(self._distance[row])}"
        slider = Slider(label, NOTCHES, self._distance[row] // self._notch)
        moving = frozenset({_role(row), "supposed"})
        return Display(panels, (_targets(block), []), caption, moving, slider)

    def _owned_paths(self, contest: Contest) -> list[Mark]:
        """From each owner to its columns."""
        block, marks = self._block, []
        for row in contest.distance:
            owned = [j for j, owner in enumerate(contest.owner) if owner == row]
            lines = [block.plane.drawing.walk(block.path(row, j)) for j in owned]
            numbers = [block.rows[row], *(block.columns[j] for j in owned)]
            ends = [block.piece.vertices[number] for number in numbers]
            marks.append(Mark(_role(row), "lines", lines, grows=True))
            marks.append(dots(f"{_role(row)}-dot", block.plane.drawing.points[ends]))
        return marks

    def _refusal(self, contest: Contest, asked: int) -> tuple[str, list[Mark]]:
        """Why the newcomer does not own a column, and the two paths that show it."""
        block, drawing, sheet = self._block, self._block.plane.drawing, self._sheet
        row, between = contest.newcomer, contest.barrier(asked)
        rival = contest.owner[between]
        new, old = block.row_names[row], block.row_names[rival]
        far, near = block.column_names[asked], block.column_names[between]
        supposed = sheet.beside(drawing.walk(block.path(row, asked)), 1.4)
        marks = [
            *sheet.walk(_role(rival), drawing.walk(block.path(rival, between))),
            *sheet.walk("supposed", supposed, grows=True),
        ]
        if between == asked:
            return (
                f"Row {new} offers {contest.offer(row, asked)} for {far}, along the red path. That "
                f"does not beat {contest.offer(rival, asked)} from {old}. Winning {far} would "
                "leave no gap, so a smaller distance may do it."
            ), marks
        ours, theirs = block.arrivals(row, asked), block.arrivals(rival, between)
        meeting = next(vertex for vertex in ours if vertex in theirs)
        return (
            f"Could {new} win {far} without winning {near}? Its red path to {far} has to meet the "
            f"path from {old} to {near}, at the circled vertex. There {old} arrives at distance "
            f"{block.text(contest.distance[rival], theirs[meeting])}, and {new} at "
            f"{block.text(contest.distance[row], ours[meeting])}. If {new} were there first, it "
            f"could go on to {near} as well, and win that too."
        ), [*marks, rings(sheet, [drawing.points[meeting]], 11)]


def _role(row: int) -> str:
    return f"owner-{row % _COLOURS}"


def _frame(role: str, cell: Cell) -> Mark:
    row, column = cell
    return Mark(role, "lines", outline(range(row, row + 1), range(column, column + 1)).parts)


def _outcome(contest: Contest) -> str:
    block, row = contest.block, contest.newcomer
    won = [block.column_names[j] for j in contest.won]
    result = "wins no column"
    if len(won) == 1:
        result = f"wins only the column {won[0]}"
    elif won:
        result = f"wins the columns {listed(won)}"
    read = sum(i == row for i, _ in contest.read)
    return (
        f"Suppose that {block.row_names[row]} is settled at distance "
        f"{block.text(contest.distance[row])}. Its row {result}. To learn that, we read "
        f"{read} of the row's {len(block.columns)} entries, and its rivals' (framed)."
    )


def _table(contest: Contest, more: list[Mark]) -> Panel:
    """The block, with the distances on its left, and the offers for each column below it."""
    block, new = contest.block, contest.newcomer
    rows, columns = range(len(block.rows)), range(len(block.columns))
    before, offered, owned = (len(rows) + line for line in range(3))
    extent = np.array([(-4.2, -owned - 0.6), (len(columns) - 0.3, 1.6)]) * _CELL
    pt = float((np.ptp(extent, axis=0) / (380, 330)).max())
    marks = [cells("cell", [(i, j) for i in contest.distance for j in columns]), *more]

    def write(role: str, line: int, across: float, text: str) -> None:
        marks.append(Mark(role, "text", [np.array([across, -line], float)], text))

    write("table-text", -1, -2.8, "distance")
    for i in rows:
        is_active = i in contest.distance
        write("minor-name", i, -1, block.row_names[i])
        if is_active:
            write("distance", i, -2.8, block.text(contest.distance[i]))
            mine = [j for j in columns if contest.owner[j] == i]
            tinted = [(i, -1), *((line, j) for j in mine for line in (i, owned))]
            marks.append(cells(f"{_role(i)}-cell", tinted))
        for j in columns:
            write("table-text" if is_active else "idle-text", i, j, block.text(block.entries[i][j]))
    write("table-text", before, -2.4, "old best")
    write("table-text", offered, -2.4, f"offer of {block.row_names[new]}")
    write("table-text", owned, -2.4, "owner now")
    for j in columns:
        write("minor-name", -1, j, block.column_names[j])
        write("distance", before, j, contest.offer(contest.before[j], j))
        write("distance", offered, j, contest.offer(new, j))
        write("minor-name", owned, j, block.row_names[contest.owner[j]])
    marks += [_frame("read-frame", cell) for cell in sorted(contest.read)]
    rule = np.array([(-4, 0.5 - before), (len(columns) - 0.5, 0.5 - before)])
    marks.append(Mark("block", "lines", [rule]))
    marks = [replace(mark, parts=[part * _CELL for part in mark.parts]) for mark in marks]
    return Panel(Sheet(extent, pt, 1 / pt), marks, "An offer is a distance plus an entry")


def _targets(block: Block) -> list[Target]:
    """The rows, and then the columns. A column is picked above the block or below it."""
    height, width = len(block.rows), len(block.columns)

    def target(text: str, area: list[Cell]) -> Target:
        squares = cells("cell", area, 1).parts
        return Target(centre(area[0])[None] * _CELL, text, [square * _CELL for square in squares])

    return [
        *(
            target(f"row {name}", [(i, j) for j in range(-1, width)])
            for i, name in enumerate(block.row_names)
        ),
        *(
            target(f"column {name}", [(i, j) for i in (-1, *range(height, height + 3))])
            for j, name in enumerate(block.column_names)
        ),
    ]
