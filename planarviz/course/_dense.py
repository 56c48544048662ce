"""Point at the entries of a distance matrix, and see which of them FR-Dijkstra reads."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import permutations, product

from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._numbers import in_brief, total
from .._words import count, isolated
from ..draw import Mark, Panel, Sheet, Target, dots
from ..draw.panels import (
    Cell,
    cells,
    centre,
    dense_piece_marks,
    division_panel,
    matrix_panel,
    outline,
)
from ..parts import DenseCore, DenseDistanceGraph, takes
from ..widgets import Board, Display

_takes_dense = takes(DenseDistanceGraph, "dense_distance_graph")


@_takes_dense
def pick_entry(dense: DenseDistanceGraph, piece: int = 0) -> DOMWidget:
    """Make a board that shows the path beneath each entry of a piece's matrix of distances.

    Point at an entry to see its path within the piece. The boundary vertices are numbered by their
    rows, unless their names are as short as a or b2.

    Parameters
    ----------
    dense : planarviz.parts.DenseDistanceGraph
        What `planarviz.parts.dense_distance_graph` returns.
    piece : int, default 0
        The index of the piece in the division's ``pieces``.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `dense` is anything else, if there is no such piece, or if it has fewer than two boundary
        vertices.

    See Also
    --------
    planarviz.parts.DenseDistanceGraph.path : The path, as a walk.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.grid(4, heaviest=9))
    >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
    >>> course.pick_entry(dense, piece=0)  # doctest: +NORMALIZE_WHITESPACE
    <Board: The DDG edge from 0 to 1 has length 7. Beneath it lies the red path of 1 dart,
    which is the shortest way within this piece. The way back has length 8.>
    """
    return EntryBoard(core_of(dense), piece)


@_takes_dense
def pick_pair(dense: DenseDistanceGraph, piece: int = 0) -> DOMWidget:
    """Make a board that shows why a block of a piece's matrix of distances is Monge.

    Click two entries of the framed block. Two paths whose ends alternate round a hole must meet,
    and swapping their ends there gives two other paths that are no longer in all. That inequality
    is the *Monge property*, on which FR-Dijkstra rests.

    Parameters
    ----------
    dense : planarviz.parts.DenseDistanceGraph
        What `planarviz.parts.dense_distance_graph` returns.
    piece : int, default 0
        The index of the piece in the division's ``pieces``.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `dense` is anything else, if there is no such piece, or if it has no hole with four
        boundary vertices.

    See Also
    --------
    pick_source : See what the property saves.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.grid(6, heaviest=9))
    >>> dense = parts.dense_distance_graph(parts.r_division(plane, 16))
    >>> course.pick_pair(dense, piece=0)  # doctest: +NORMALIZE_WHITESPACE
    <Board: Going round the hole, we pass 0, 1, 2 and 4. So the red path 0 → 2 and the blue
    path 1 → 4 must meet. Together they are 18 + 15 = 33 long. The green paths 0 → 4 and
    1 → 2 cannot be longer together, and indeed they are 20 + 6 = 26.>
    """
    return PairBoard(core_of(dense), piece)


def row_names(dense: DenseCore, piece: int) -> list[str]:
    """A piece's boundary vertices keep names such as a or b2. Otherwise their rows number them."""
    names = [dense.plane.diagram.names[vertex] for vertex in dense.piece(piece).vertices]
    are_short = all(re.fullmatch(r"[a-zA-Z]\d?", name) for name in names)
    return names if are_short else list(map(str, range(len(names))))


class MatrixBoard(Board):
    """A piece's matrix on the left, and the piece on the right."""

    def __init__(self, dense: DenseCore, piece: int, offered: Sequence[Cell]) -> None:
        self._piece, self._matrix = dense.piece(piece), dense.matrix(piece)
        self._diagram, self._offered = dense.plane.diagram, offered
        self._sheet = Sheet.showing(
            self._diagram.drawing.of_part(self._piece.piece.graph), height=350
        )
        self._names = row_names(dense, piece)
        self._background = dense_piece_marks(self._diagram, self._sheet, self._piece, self._names)
        super().__init__(range(len(offered)))

    def _path(self, role: str, cell: Cell, lane: float = 0) -> list[Mark]:
        line = self._diagram.drawing.walk(self._piece.path(*cell))
        return self._sheet.walk(role, self._sheet.beside(line, lane), grows=True)

    def _display(self, on_matrix: list[Mark], on_piece: list[Mark], caption: str) -> Display:
        texts = [list(map(in_brief, row)) for row in self._matrix]
        targets = [
            Target(
                centre((i, j))[None],
                f"{self._names[i]} → {self._names[j]}: {texts[i][j]}",
                cells("cell", [(i, j)], 1).parts,
            )
            for i, j in self._offered
        ]
        panels = (
            matrix_panel(texts, self._names, on_matrix),
            Panel(self._sheet, self._background + on_piece, "The piece"),
        )
        return Display(panels, (targets, []), caption)


class EntryBoard(MatrixBoard):
    _hint = "Point at an entry."
    _picks_on_hover = True

    def __init__(self, dense: DenseCore, piece: int) -> None:
        rows = range(len(dense.piece(piece).vertices))
        if len(rows) < 2:
            raise InputError(f"piece {piece} has fewer than two boundary vertices")
        self._cell = 0, len(rows) // 2
        super().__init__(dense, piece, [(i, j) for i in rows for j in rows if i != j])

    def _pick(self, target: int) -> None:
        self._cell = self._offered[target]

    def _draw(self) -> Display:
        i, j = self._cell
        caption = (
            f"The DDG edge from {self._names[i]} to {self._names[j]} has length "
            f"{in_brief(self._matrix[i][j])}. Beneath it lies the red path of "
            f"{count(len(self._piece.path(i, j)), 'dart')}, which is the shortest way within this "
            "piece. "
            f"The way back has length {in_brief(self._matrix[j][i])}."
        )
        return self._display(
            [cells("first-cell", [self._cell])], self._path("path", self._cell), caption
        )


class PairBoard(MatrixBoard):
    _hint = "Click two entries of the framed block, in different rows and columns."

    def __init__(self, dense: DenseCore, piece: int) -> None:
        hole = max(dense.piece(piece).on_hole.values(), key=len, default=range(0))
        if len(hole) < 4:
            raise InputError(f"piece {piece} has no hole with four boundary vertices")
        self._rows, self._columns = hole[: len(hole) // 2], hole[len(hole) // 2 :]
        first, last = (len(hole) // 12, -1 - len(hole) // 12)
        self._picked = [(self._rows[k], self._columns[k]) for k in (first, last)]
        self._stray: Cell | None = None
        """The entry that was just clicked, if it is outside the block."""
        self._framed = list(product(self._rows, self._columns))
        others = set(permutations(range(len(dense.piece(piece).vertices)), 2)) - set(self._framed)
        super().__init__(dense, piece, [*self._framed, *sorted(others)])

    def _pick(self, target: int) -> None:
        cell = self._offered[target]
        self._stray = None if cell in self._framed else cell
        if not self._stray:
            self._picked = [self._picked[-1], cell]

    def _draw(self) -> Display:
        (a, b), (c, d) = (sorted(pair) for pair in zip(*self._picked, strict=True))
        frame = outline(self._rows, self._columns)
        if self._stray:
            tail, head = (self._names[k] for k in self._stray)
            caption = (
                f"The entry from {tail} to {head} is outside the frame. The inequality needs both "
                "rows to come before both columns on the way round the hole, and the frame makes "
                "sure of that. Click an entry inside it."
            )
            marks = [frame, cells("first-cell", [self._stray])]
            return self._display(marks, self._path("path", self._stray), caption)
        if a == b or c == d:
            marks = [frame, cells("first-cell", self._picked[-1:])]
            caption = "Now click an entry in another row and another column."
            return self._display(marks, self._path("path", self._picked[-1]), caption)

        crossing, apart = [(a, c), (b, d)], [(a, d), (b, c)]
        on_matrix = [
            frame,
            cells("first-cell", crossing[:1]),
            cells("second-cell", crossing[1:]),
            cells("swapped-cell", apart),
        ]
        on_piece = self._path("path", (a, c), 1) + self._path("candidate", (b, d), -1)
        on_piece += [self._path("best", cell)[0] for cell in apart]
        sums = []
        for pair in (crossing, apart):
            terms = [self._matrix[i][j] for i, j in pair]
            sums.append(f"{' + '.join(map(in_brief, terms))} = {in_brief(total(terms))}")
        w, x, y, z = (self._names[row] for row in (a, b, c, d))
        caption = (
            f"Going round the hole, we pass {w}, {x}, {y} and {z}. So the red path {w} → {y} and "
            f"the blue path {x} → {z} must meet. Together they are {sums[0]} long. The green paths "
            f"{w} → {z} and {x} → {y} cannot be longer together, and indeed they are {sums[1]}."
        )
        return self._display(on_matrix, on_piece, caption)


@_takes_dense
def pick_source(dense: DenseDistanceGraph) -> DOMWidget:
    """Make a board that runs FR-Dijkstra from a clicked boundary vertex.

    One picture shows the DDG edges of the shortest-path tree. The other shows the pieces' matrices,
    with the entries that the search read in blue.

    Parameters
    ----------
    dense : planarviz.parts.DenseDistanceGraph
        What `planarviz.parts.dense_distance_graph` returns.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `dense` is anything else, or has only one piece and so no boundary vertices.

    See Also
    --------
    planarviz.parts.fr_dijkstra : The search, as a function.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.grid(8))
    >>> board = course.pick_source(parts.dense_distance_graph(parts.r_division(plane, 40)))
    >>> board  # doctest: +NORMALIZE_WHITESPACE
    <Board: From vertex 8, FR-Dijkstra finds the distances to all 11 boundary vertices. It reads
    78% of the entries (blue), where Dijkstra's algorithm would read them all.>
    """
    return ReadingBoard(core_of(dense))


class ReadingBoard(Board):
    _hint = "Click a boundary vertex to search from it."

    def __init__(self, dense: DenseCore) -> None:
        if not dense.division.boundary:
            raise InputError("the division has one piece, and so no boundary vertices")
        self._dense, self._source = dense, 0
        super().__init__(range(len(dense.division.boundary)))

    def _pick(self, target: int) -> None:
        self._source = target

    def _draw(self) -> Display:
        diagram, division = self._dense.plane.diagram, self._dense.division
        search, points = self._dense.search(division.boundary[self._source]), diagram.drawing.points
        sheet = Sheet.showing(diagram.drawing, height=350)
        ddg_edges = [points[[tail, head]] for tail, head in search.tree]
        marks = [
            *division_panel(diagram, sheet, division.structure).marks,
            Mark("flow", "lines", ddg_edges, grows=True),
            dots("s-boundary", points[[search.source]]),
        ]
        targets = [
            Target(points[[v]], f"vertex {isolated(diagram.names[v])}") for v in division.boundary
        ]
        caption = (
            f"From vertex {diagram.name(search.source)}, FR-Dijkstra finds the distances to all "
            f"{len(targets):,} boundary vertices. It reads "
            f"{search.entries_read / search.entries:.0%} of the entries (blue), where Dijkstra's "
            "algorithm would read them all."
        )
        panels = (
            Panel(sheet, marks, "The edges of its tree"),
            search.panel(),
        )
        return Display(panels, (targets, []), caption, frozenset({"flow"}))
