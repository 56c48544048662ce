"""Pictures of a piece beside the copies of its homology cover."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..._words import isolated
from ...graph import Floats
from .._holes import holes
from .._labels import Labeller
from .._marks import Mark, Sheet, Target, dots
from .._panel import Panel
from ..covers import (
    MOST_DRAWN_HOLES,
    DrawnCover,
    SlitPiece,
    copy_label,
    copy_role,
    cover_marks,
    cover_sheet,
    in_lanes,
    piece_marks,
    seam_role,
    sheet_round,
)
from ..geometry import bezier, left_of, point_along

_HEIGHT = 350
_PIECE_SIZE, _COVER_SIZE = (350, _HEIGHT), (410, _HEIGHT)  # fixed, so that a board does not jump


class CoverView:
    """A walk is a list of darts, and `ends` are the names to write at its two ends."""

    def __init__(self, slit: SlitPiece, names: Sequence[str]) -> None:
        self.slit, self.drawing, self.names = slit, slit.drawing, names
        self._bits = len(slit.covered)
        self._drawn: dict[int | None, DrawnCover] = {}
        self._backdrops: dict[DrawnCover, tuple[Panel, Labeller]] = {}
        inked = np.vstack([slit.outer_shore, *slit.seam_lines])
        self.sheet = sheet_round(inked, _PIECE_SIZE, 23, self.drawing.spacing)

    @property
    def can_join(self) -> bool:
        return 1 <= self._bits <= MOST_DRAWN_HOLES and self.slit.can_be_slit

    def drawn(self, start: int | None = None) -> DrawnCover:
        """With the most room round the first copy of the vertex `start`."""
        start = start if self._bits == 2 else None
        if start not in self._drawn:
            self._drawn[start] = DrawnCover(self.slit, start)
        return self._drawn[start]

    def piece(
        self, walk: Sequence[int] = (), extra: Sequence[Mark] = (), ends: Sequence[str] = ()
    ) -> Panel:
        drawing, sheet = self.drawing, self.sheet
        labels = Labeller(sheet, drawing.lines)
        marks = [*piece_marks(self.slit, sheet, labels, self.names), *extra]
        if walk:
            lines = list(map(drawing.line, walk))
            marks += _walk_marks(
                sheet, labels, [_laned(lines, [d >> 1 for d in walk], sheet)], ends
            )
        title = "The piece, turned inside out" if self.slit.is_inside_out else "The piece"
        return Panel(sheet, marks, title)

    def cover(
        self, start: int | None = None, walk: Sequence[int] = (), ends: Sequence[str] = ()
    ) -> Panel:
        """The copies, joined where that can be drawn. `walk` is lifted from the first."""
        if not self.can_join:
            return self.apart(walk)
        drawn = self.drawn(start)
        if drawn not in self._backdrops:
            self._backdrops[drawn] = self._backdrop(drawn)
        panel, labels = self._backdrops[drawn]
        lift = _walk_marks(panel.sheet, labels.fork(), drawn.stretches(walk), ends) if walk else []
        return replace(panel, marks=[*panel.marks, *lift])

    def _backdrop(self, drawn: DrawnCover) -> tuple[Panel, Labeller]:
        sheet = cover_sheet(drawn, _COVER_SIZE)
        labels = Labeller(sheet, drawn.lines(drawn.cutout.edges))
        marks = cover_marks(drawn, sheet, labels, self.names)
        targets = [
            Target(point[None], f"vertex {isolated(name)} in copy {copy_label(copy, self._bits)}")
            for copy, points in enumerate(drawn.points[:, drawn.cutout.vertices])
            for name, point in zip(self.names, points, strict=True)
        ]
        is_patch = self._bits == MOST_DRAWN_HOLES
        title = "Its cover, with opposite sides glued" if is_patch else "Its cover"
        return Panel(sheet, marks, title, targets), labels

    @cached_property
    def _shifts(self) -> list[Floats]:
        """Of the copies when they lie apart, in rows, in the order of their labels."""
        labels = [copy_label(copy, self._bits) for copy in range(1 << self._bits)]
        across = min(len(labels), 2 ** max(1, self._bits // 2))
        size, down = np.ptp(self.slit.outer_shore, axis=0), len(labels) // across
        # Each row has room for the labels above it, unless there are very many.
        gap = min(26, 150 / down)
        pt = max(
            1.12 * across * size[0] / (_COVER_SIZE[0] - 40),
            down * size[1] / (_HEIGHT - 40 - down * gap),
        )
        pitch = size * (1.12, 1) + (0, gap * pt)
        places = np.argsort(np.argsort(labels))
        return [pitch * (place % across, -(place // across)) for place in places]

    def apart(self, walk: Sequence[int] = (), is_cut: bool = True) -> Panel:
        drawing, slit = self.drawing, self.slit
        shores = [slit.outer_shore + shift for shift in self._shifts]
        sheet = sheet_round(np.vstack(shores), _COVER_SIZE, 20, drawing.spacing)
        severed = [dart for dart in slit.cut_darts if is_cut]
        whole = [line for edge, line in enumerate(drawing.lines) if 2 * edge not in severed]
        top = np.array([drawing.extent[:, 0].mean(), slit.outer_shore[:, 1].max() + 8 * sheet.pt])
        alike = [Mark("copy-edge", "lines", whole), *holes(sheet, slit.shores)]
        marks = [
            replace(mark, parts=[part + shift for shift in self._shifts for part in mark.parts])
            for mark in alike
        ]
        for copy, (shift, shore) in enumerate(zip(self._shifts, shores, strict=True)):
            role = "copy-label" if len(shores) <= 16 else "entry"
            marks.append(Mark(copy_role(copy), "areas", [shore]))
            marks.append(Mark(role, "text", [top + shift], copy_label(copy, self._bits)))
        for dart in severed:
            role = seam_role(slit.covered[slit.flips[dart].bit_length() - 1])
            short, long = (
                [self._stub(dart, s) + shift for shift in self._shifts] for s in (0.3, 0.5)
            )
            marks.append(Mark(f"{role}-stub", "lines", short, before=long))
        return Panel(sheet, marks + self._leaping(sheet, walk), "Its cover")

    def _stub(self, dart: int, share: float) -> Floats:
        line = self.drawing.line(dart)
        return np.array([line[0], point_along(line, share)[0]])

    def _leaping(self, sheet: Sheet, walk: Sequence[int]) -> list[Mark]:
        """A lift among copies that lie apart. A thin arrow leads from each stub to its partner."""
        if not walk:
            return []
        lines, leaps, copy = [], [], 0
        for dart in walk:
            if flip := self.slit.flips[dart]:
                lines.append(self._stub(dart, 0.3) + self._shifts[copy])
                copy ^= flip
                lines.append(self._stub(dart ^ 1, 0.3)[::-1] + self._shifts[copy])
                start, end = lines[-2][-1], lines[-1][0]
                bend = (start + end) / 2 + 0.18 * left_of(end - start)
                leaps.append(bezier(np.array([start, bend, end])))
            else:
                lines.append(self.drawing.line(dart) + self._shifts[copy])
        ends = dots("walk-end", [lines[0][0], lines[-1][-1]])
        return [Mark("lifted-walk", "lines", lines), *sheet.arrows("leap", leaps), ends]


def _laned(lines: Sequence[Floats], edges: Sequence[int], sheet: Sheet) -> Floats:
    """The lines of a walk's darts as one, with points near each vertex at which to change lane."""
    points, named = [lines[0][0]], [(-1, -1)]
    for step, (line, edge) in enumerate(zip(lines, edges, strict=True)):
        near_ends = [line[0] + 0.3 * (line[1] - line[0]), line[-1] + 0.3 * (line[-2] - line[-1])]
        points += [near_ends[0], *line[1:-1], near_ends[1], line[-1]]
        named += [(edge, step)] * (len(line) + 1)
    by_edge, by_step = np.array(named).T
    return in_lanes(np.array(points), by_edge, by_step, sheet.pt)


def _walk_marks(
    sheet: Sheet, labels: Labeller, stretches: Sequence[Floats], ends: Sequence[str]
) -> list[Mark]:
    labels.avoid(stretches)
    points = [stretches[0][0], stretches[-1][-1]]
    marks = [mark for line in stretches for mark in sheet.walk("lifted-walk", line)]
    named = [
        labels.beside("walk-end-label", name, point, clear=3)
        for name, point in zip(ends, points, strict=False)
    ]
    return [*marks, dots("walk-end", points), *named]
