"""Lesson 4d: FR-Dijkstra."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from ipywidgets import DOMWidget
from matplotlib.figure import Figure

from ... import gallery, parts, structures
from ..._words import count
from ...api import play
from ...draw import Mark, Panel, Sheet, Steps, dots
from ...draw.panels import Cell, cells, centre, matrix_panel, outline
from .._dense import row_names
from .._material import Prediction, exercise, prediction, story
from .._owners import Block
from .._town import BOROUGHS, MIDDLE, town
from .._trials import Fault, Trial, try_function
from .._verdict import Verdict

_WIDTH = 8


@prediction("two runs")
def _two_runs() -> Prediction:
    block = Block(town(_WIDTH).core, MIDDLE)
    last, runs = len(block.rows) - 1, []
    for row in range(1, last):
        for distance in range(block.largest):
            offers = np.array(block.entries)[[0, last, row]] + np.array([[10], [10], [distance]])
            wins = offers[2] < offers[:2].min(axis=0)
            runs.append(int(np.sum(np.diff(wins.astype(int), prepend=0) == 1)))
    yes, no = "Yes, at the right distance", "No, never"
    return Prediction(
        "In a Monge block, could a new row win two columns, and yet lose one that lies between "
        "them?",
        yes if max(runs) > 1 else no,
        f"We tried {len(runs)} choices of a row and its distance in our block, and "
        f"{sum(n > 1 for n in runs) or 'none'} of them left a gap. Try it below, and then see why.",
        (yes, no),
        {yes: "With made-up entries it could. But these are distances in a plane graph."},
    )


class _Reads(set[Cell]):
    """The entries that a Monge heap has read, with their order."""

    def __init__(self) -> None:
        super().__init__()
        self.in_order: list[Cell] = []

    def add(self, cell: Cell) -> None:
        super().add(cell)
        self.in_order.append(cell)


@story("halving the doubt")
def _halving_the_doubt() -> DOMWidget:
    block, steps, read = Block(town(_WIDTH).core, MIDDLE), Steps(), _Reads()
    old, new, distance = 0, len(block.rows) - 1, 10
    heap = structures.MongeHeap(structures.MongeMatrix(block.entries), [], read)
    for row in old, new:
        heap.activate(row, distance)
    tried = [column for row, column in read.in_order if row == new]
    owner, names, letters = heap.owners(), block.row_names, block.column_names
    every = range(len(letters))
    sheet = Sheet(np.array([(-2.6, -2.8), (len(every), 1.6)]), 1 / 40, 40)

    def add(caption: str, tries: list[int]) -> None:
        kept = range(max((j + 1 for j in tries if owner[j] == old), default=0))
        won = range(min((j for j in tries if owner[j] == new), default=len(every)), len(every))
        texts = {(-1, j): letters[j] for j in every}
        texts |= {(2, j): names[owner[j]] if j in kept or j in won else "?" for j in every}
        for line, row in enumerate((old, new)):
            texts |= {(line, j): block.text(distance, block.entries[row][j]) for j in tries}
        headings = f"offer of {names[old]}", f"offer of {names[new]}", "owner"
        marks = [
            cells("cell", [(line, j) for line in range(3) for j in every]),
            cells(f"owner-{old}-cell", [(2, j) for j in kept]),
            cells(f"owner-{new}-cell", [(2, j) for j in won]),
            *(Mark("table-text", "text", [centre(cell)], text) for cell, text in texts.items()),
            *(
                Mark("table-text", "text", [centre((i, -1)) - (0.5, 0)], text)
                for i, text in enumerate(headings)
            ),
            *(outline(range(2), range(j, j + 1)) for j in tries[-1:]),
        ]
        steps.add(caption, Panel(sheet, marks))

    add(
        f"The first row owns all {len(every)} columns, and then the last row becomes active. Both "
        f"are at distance {distance}. We have read no entry yet, so every column is in doubt.",
        [],
    )
    for number, j in enumerate(tried):
        ours, theirs = (block.text(distance, block.entries[row][j]) for row in (new, old))
        choice = "Try the middle of the columns in doubt" if number else "Start at its own end"
        if owner[j] == old:
            outcome = f"{ours} does not beat {theirs}. So it loses all the columns to the left too."
        elif number:
            outcome = f"{ours} beats {theirs}. So it wins all the columns to the right too."
        else:
            outcome = f"{ours} beats {theirs}. So it has a run, but where does that begin?"
        if j == tried[-1]:
            outcome += f" No doubt is left, after {number + 1} tries."
        add(f"{choice}, {letters[j]}. The new row's offer of {outcome}", tried[: number + 1])
    return play(steps)


def _read_in(search: structures.DenseSearch, piece: structures.DensePiece) -> set[Cell]:
    return {
        (block.rows[i], block.columns[j])
        for (clique, block), entries in search.read.items()
        if clique.table is piece
        for i, j in entries
    }


@story("whole search")
def _whole_search() -> DOMWidget:
    here, steps = town(_WIDTH), Steps()
    dense, middle, name = here.core.structure, here.core.piece(MIDDLE), here.plane.diagram.name
    source, boundary = here.plane.vertex("d"), here.core.division.boundary
    whole = here.core.search(source).structure
    matrix = matrix_panel(
        [list(map(str, row)) for row in here.core.matrix(MIDDLE)], row_names(here.core, MIDDLE)
    )
    frames = [
        outline(*(range(min(side), max(side) + 1) for side in (block.rows, block.columns)))
        for block in middle.blocks
    ]
    found = [*here.streets(faint=True), *here.vertices(inner=False)]
    order, read = list(whole.key), set[Cell]()

    def add(caption: str, newest: list[Mark], fresh: set[Cell], row: list[Cell]) -> None:
        tints = [
            cells("second-cell", sorted(read - fresh)),
            cells("owner-0-cell", [*row, *sorted(fresh)]),
        ]
        title = f"The middle borough's matrix: {len(read)} read"
        steps.add(
            caption,
            here.panel(*found, *newest, title=f"Distances from {name(source)}"),
            Panel(matrix.sheet, [*matrix.marks, *frames, *tints], title),
        )

    for vertex, following in zip(order, [*order[1:], None], strict=True):
        # A search that stops at the next vertex has done all that it does for this one.
        so_far = structures.fr_dijkstra(dense.terminals, source, boundary, following)
        fresh = _read_in(so_far, middle) - read
        read |= fresh
        distance, point = here.core.length_of(whole.key[vertex]), here.plane.drawing.points[vertex]
        found.append(here.beyond("distance", str(distance), vertex, 31))
        settled = f"The search starts at {name(vertex)}, at distance 0, and its row becomes active."
        if edge := whole.arrival.get(vertex):
            assert isinstance(edge, structures.DdgEdge)
            piece = here.borough_of(edge)
            bow = here.bow(piece, edge.tail, edge.head)
            found += here.sheet.arrows("bowed-edge", [bow], grows=True)
            settled = (
                f"The least offer left is {distance}, from {name(edge.tail)} to {name(vertex)} "
                f"through the {BOROUGHS[piece]} borough. So {name(vertex)} is settled."
            )
        add(
            f"{settled} The search reads {count(len(fresh), 'new entry', 'new entries')} (amber)."
            + (" Those that it read before are blue." if vertex == order[1] else ""),
            [dots("s-boundary", [point])],
            fresh,
            [(middle.vertices.index(vertex), -1)],
        )
    add(
        f"All {len(order)} boundary vertices are settled. The search has read {len(read)} of the "
        f"{middle.entries} entries of this matrix (blue). In the two large blocks, it has read "
        f"only {sum((i < _WIDTH) != (j < _WIDTH) for i, j in read)} of {2 * _WIDTH**2}.",
        [],
        set(),
        [],
    )
    return play(steps)


@exercise("4.3")
def _few_reads(answer: Any) -> Verdict:
    dense = parts.dense_distance_graph(parts.r_division(parts.embed(gallery.grid(30)), answer))
    if not dense.vertices:
        return Verdict(False, "With a single piece there are no boundary vertices to search.")
    search = parts.fr_dijkstra(dense, dense.vertices[0])
    share = search.entries_read / dense.entries
    return Verdict(share < 0.6, f"FR-Dijkstra then reads {share:.1%} of the entries.")


@exercise("4.8")
def _first_win(answer: Any) -> Verdict:
    trials = (
        _Run(columns, first).trial()
        for columns in (1, 2, 3, 5, 8, 16, 31)
        for first in range(columns + 1)
    )
    return try_function(answer, trials, "a whole number from 0 to the number of columns")


class _Run:
    """A row that wins the columns from `first` on. It notes which ones it is asked about."""

    def __init__(self, columns: int, first: int) -> None:
        self._columns, self._first = columns, first
        self._asked: list[int] = []

    def trial(self) -> Trial:
        return Trial((self._columns, self._first), self._arguments, self._judge, self._figure)

    def _arguments(self) -> tuple[Callable[[int], bool], int]:

        def wins(column: int) -> bool:
            if column not in range(self._columns):
                raise IndexError(f"there is no column {column!r}")
            self._asked.append(column)
            if len(self._asked) > 1000:
                raise RuntimeError("wins was called 1,000 times, so a loop seems never to end")
            return column >= self._first

        return wins, self._columns

    def _judge(self, result: Any) -> Fault | None:
        if operator.index(result) != self._first:
            truth = (
                f"wins no column, so the answer is {self._columns}"
                if self._first == self._columns
                else f"first wins column {self._first}"
            )
            return Fault(f"It returned {result}, but the row {truth}.", self._figure)
        enough = self._columns.bit_length()
        if (reads := len(set(self._asked))) > enough + 2:
            return Fault(
                f"Its answer is right, but it read {reads} columns. Halving needs only {enough}.",
                self._figure,
            )
        return None

    def _figure(self) -> Figure:
        every = range(self._columns)
        pt = max(1 / 30, (self._columns + 2) / 640)
        half = np.array([max(self._columns / 2 + 1, 190 * pt), 1.6])
        middle = np.array([(self._columns - 1) / 2, 0.4])
        marks = [
            cells("cell", [(0, j) for j in every]),
            cells("swapped-cell", [(0, j) for j in every[self._first :]]),
            *(Mark("minor-name", "text", [centre((-1, j))], str(j)) for j in every),
            *(Mark("table-text", "text", [centre((0, j))], "✓") for j in every[self._first :]),
            *(outline(range(1), range(j, j + 1)) for j in set(self._asked)),
        ]
        sheet = Sheet(np.array([middle - half, middle + half]), pt, 1 / pt)
        return Panel(
            sheet, marks, "The row wins the green columns. You read the framed ones."
        ).figure()
