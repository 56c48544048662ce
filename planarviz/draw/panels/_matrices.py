"""Pictures of distance matrices. The cell in row i and column j is a unit square at (j, -i)."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ...graph import Floats
from ...structures import DenseDistanceGraph, DenseSearch, DistanceTable
from .._marks import Mark, Sheet
from .._panel import Panel

Cell = tuple[int, int]
_CORNER = np.array([-0.5, 0.5])  # from the centre of a cell to its upper left


def centre(cell: Cell) -> Floats:
    return np.array([cell[1], -cell[0]], dtype=float)


def cells(role: str, chosen: Iterable[Cell], size: float = 0.94) -> Mark:
    square = size / 2 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    return Mark(role, "areas", [centre(cell) + square for cell in chosen])


def outline(rows: range, columns: range) -> Mark:
    top, bottom, left, right = rows[0], rows[-1] + 1, columns[0], columns[-1] + 1
    corners = [(top, left), (top, right), (bottom, right), (bottom, left), (top, left)]
    return Mark("block", "lines", [np.array([centre(corner) for corner in corners]) + _CORNER])


def matrix_panel(
    texts: Sequence[Sequence[str]], names: Sequence[str], marks: Sequence[Mark] = ()
) -> Panel:
    """A square matrix with named rows and columns. Entries are written where they fit."""
    n = len(texts)
    sheet = _sheet(np.array([(-1.7, -n + 0.3), (n - 0.3, 1.7)]))
    off_diagonal = [(i, j) for i in range(n) for j in range(n) if i != j]
    written = []
    if max((len(text) for row in texts for text in row), default=0) * 5.2 < 1 / sheet.pt:
        role = "table-text" if n <= 10 else "entry"
        written = [Mark(role, "text", [centre((i, j))], texts[i][j]) for i, j in off_diagonal]
    numbers = range(0, n, math.ceil(15 * sheet.pt))
    written += [
        Mark("minor-name", "text", [centre(c)], names[i])
        for i in numbers
        for c in ((i, -1), (-1, i))
    ]
    return Panel(
        sheet, [cells("cell", off_diagonal), *written, *marks], "From the row to the column"
    )


def reading_panel(dense: DenseDistanceGraph, search: DenseSearch) -> Panel:
    """The matrices of all pieces, with the entries that a search has read in blue."""
    across = math.ceil(math.sqrt(len(dense.pieces)))
    pitch = math.ceil(1.12 * max(len(piece.vertices) for piece in dense.pieces))
    corner: dict[DistanceTable, Cell] = {
        piece: (k // across * pitch, k % across * pitch) for k, piece in enumerate(dense.pieces)
    }
    whole = [
        centre(corner[piece])
        + _CORNER
        + len(piece.vertices) * np.array([(0, 0), (1, 0), (1, -1), (0, -1)])
        for piece in dense.pieces
    ]
    read = []
    for (clique, block), entries in search.read.items():
        top, left = corner[clique.table]
        read += [(top + block.rows[i], left + block.columns[j]) for i, j in sorted(entries)]
    points = np.vstack(whole)
    sheet = _sheet(np.array([points.min(axis=0) - 1, points.max(axis=0) + 1]))
    title = f"Read: {search.entries_read:,} of {dense.entries:,} entries"
    return Panel(sheet, [Mark("cell", "areas", whole), cells("read-cell", read, 1.0)], title)


def _sheet(extent: Floats) -> Sheet:
    pt = float(np.ptp(extent, axis=0).max()) / 350
    return Sheet(extent, pt, 1 / pt)
