"""The homology cover of a piece, glued into a ring and drawn to fill one panel of the player."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..draw import Labeller, Mark, Sheet, dots
from ..draw.covers import DrawnCover, SlitPiece, cover_marks, cover_sheet
from ..draw.geometry import Drawing
from ..graph import Floats, Graph, Ints, ints
from ._copies import CopiesApart
from ._fit import require

Walks = Sequence[Sequence[int]]

_MOST_GLUED_HOLES = 2  # with more, the cover does not lie flat
_MOST_GLUED_EDGES = 400


def cover_picture(
    drawing: Drawing,
    sheet: Sheet,
    edges: Sequence[int],
    rims: Walks,
    seams: Walks,
    numbers: Sequence[int],
) -> GluedCover | CopiesApart:
    """Of the piece with these `edges`. `numbers` are those by which the step names its holes."""
    if len(seams) > _MOST_GLUED_HOLES or len(edges) > _MOST_GLUED_EDGES:
        return CopiesApart(drawing, sheet, edges, rims, seams)
    slit = _slit_piece(drawing, ints(edges), rims, seams)
    if not slit.can_be_slit:
        return CopiesApart(drawing, sheet, edges, rims, seams)
    return GluedCover(slit, sheet, ints(edges), numbers)


def _slit_piece(drawing: Drawing, edges: Ints, rims: Walks, seams: Walks) -> SlitPiece:
    whole = Graph.weighted(drawing.embedding, np.ones_like(drawing.embedding.tail))
    piece = drawing.of_part(whole.restricted_to(edges))
    left, crossed = piece.embedding.left, [_own_darts(edges, seam) for seam in seams]
    outer, inner = int(left[crossed[0][0]]), [int(left[_own_darts(edges, r)[0]]) for r in rims]
    for hole, darts in zip(inner, map(ints, crossed), strict=True):
        is_path = [outer, *left[darts ^ 1]] == [*left[darts], hole]
        require(is_path and hole != outer, "has a seam that does not lead to its hole")
    require(not piece.embedding.components().any(), "has a piece that is not connected")
    return SlitPiece(piece, outer, inner, dict(enumerate(crossed)))


def _own_darts(edges: Ints, darts: Sequence[int]) -> list[int]:
    """A piece's own numbers for darts of the whole graph."""
    return [2 * int(edges.searchsorted(dart >> 1)) + dart % 2 for dart in darts]


class GluedCover:
    """Two copies for one hole, or four for two, with no crossings."""

    def __init__(self, slit: SlitPiece, sheet: Sheet, edges: Ints, numbers: Sequence[int]) -> None:
        self._edges, self._sheet, self._cover = edges, sheet, DrawnCover(slit)
        self._own_sheet = cover_sheet(self._cover, sheet.size.tolist())
        self._labels = Labeller(self._own_sheet)
        names = {
            f"{letter}_{{{bit}}}": f"{letter}_{{{number}}}"
            for letter in "hA"
            for bit, number in enumerate(numbers, start=1)
        }
        self.marks = [
            replace(self._on_the_panel(mark), text=names.get(mark.text, mark.text))
            for mark in cover_marks(self._cover, self._own_sheet, self._labels)
        ]

    def lift(
        self,
        path: Sequence[int],
        copies: Sequence[int],
        ends: Sequence[str],
        fingers: Mapping[str, slice],
        own_way: Sequence[int],
    ) -> list[Mark]:
        """`copies` has the copy of each vertex of the path, and `ends` two of their names.

        `fingers` names some parts of the path. `own_way`, if any, leads between the same ends.
        """
        (line,) = self._lifted(path, copies[0])
        labels = self._labels.fork()
        labels.avoid([line])
        marks = [*self._own_sheet.walk("finger", line, grows=True), dots("terminal", line[[0, -1]])]
        if own_way:
            ways = self._lifted(own_way, copies[0])
            labels.avoid(ways)
            marks.append(Mark("own-way", "lines", ways))
        marks += [
            labels.beside("minor-name", name, point, clear=2)
            for name, point in zip(ends, line[[0, -1]], strict=True)
        ]
        for name, span in fingers.items():
            (finger,) = self._lifted(path[span], copies[span.start])
            marks.append(labels.along("candidate-label", name, finger))
        return list(map(self._on_the_panel, marks))

    def _lifted(self, darts: Sequence[int], copy: int) -> list[Floats]:
        return self._cover.stretches(_own_darts(self._edges, darts), copy)

    def _on_the_panel(self, mark: Mark) -> Mark:
        """The two sheets are equally large in points, but have their own coordinates."""
        source, target = self._own_sheet, self._sheet

        def moved(points: Floats) -> Floats:
            return target.extent[0] + (points - source.extent[0]) * target.pt / source.pt

        about = None if mark.about is None else moved(mark.about)
        return replace(mark, parts=list(map(moved, mark.parts)), about=about)
