"""A cover that cannot be drawn glued, as its copies side by side in one panel of the player."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ..draw import Labeller, Mark, Sheet, dots, holes
from ..draw.covers import copy_label, seam_role
from ..draw.geometry import Drawing, bezier, joined, left_of, point_along, signed_area
from ..graph import Floats
from ..structures import flips_of


class CopiesApart:
    """The copies lie apart, each slit along the seams. A lift hops from one to another there."""

    def __init__(
        self,
        drawing: Drawing,
        sheet: Sheet,
        edges: Sequence[int],
        rims: Sequence[Sequence[int]],
        seams: Sequence[Sequence[int]],
    ) -> None:
        self._drawing, self._sheet = drawing, sheet
        self._flips = flips_of(drawing.embedding.dart_count, seams)
        points = np.vstack([drawing.lines[edge] for edge in edges])
        self._middle, size = (points.min(axis=0) + points.max(axis=0)) / 2, np.ptp(points, axis=0)
        self._scale, self._centres = _grid(sheet, size, 1 << len(seams))

        whole = [drawing.lines[edge] for edge in edges if not self._flips[2 * edge]]
        floors = [ring for ring in map(drawing.walk, rims) if signed_area(ring) > 0]
        copies = range(len(self._centres))
        self.marks = holes(sheet, (self._in(c, ring) for c in copies for ring in floors))
        lines = [self._in(copy, line) for copy in copies for line in whole]
        self.marks.append(Mark("graph", "lines", lines))
        for bit, seam in enumerate(seams):
            stubs = [self._stub(d ^ end, c) for d in seam for end in (0, 1) for c in copies]
            self.marks.append(Mark(f"{seam_role(bit)}-stub", "lines", stubs))
        above = np.array([0, self._scale * size[1] / 2 + 11 * sheet.pt])
        for copy, centre in enumerate(self._centres):
            name = f"copy {copy_label(copy, len(seams))}"
            self.marks.append(Mark("minor-name", "text", [centre + above], name))

    def lift(self, path: Sequence[int], copies: Sequence[int], ends: Sequence[str]) -> list[Mark]:
        """`copies` has the copy of each vertex of the path."""
        stretches: list[list[Floats]] = [[]]
        for dart, here, there in zip(path, copies, copies[1:], strict=False):
            if here == there:
                stretches[-1].append(self._in(here, self._drawing.line(dart)))
            else:
                stretches[-1].append(self._stub(dart, here))
                stretches.append([self._stub(dart ^ 1, there)[::-1]])
        lines, sheet = list(map(joined, stretches)), self._sheet
        hops = [_hop(before[-1], after[0]) for before, after in pairwise(lines)]
        points, labels = [lines[0][0], lines[-1][-1]], Labeller(sheet, lines)
        return [
            *sheet.arrows("finger", lines),
            *sheet.arrows("flow-link", hops),
            dots("terminal", points),
            *(
                labels.beside("minor-name", *each, clear=2)
                for each in zip(ends, points, strict=True)
            ),
        ]

    def _in(self, copy: int, line: Floats) -> Floats:
        return self._centres[copy] + self._scale * (line - self._middle)

    def _stub(self, dart: int, copy: int) -> Floats:
        line = self._drawing.line(dart)
        return self._in(copy, np.array([line[0], point_along(line, 0.35)[0]]))


def _grid(sheet: Sheet, size: Floats, count: int) -> tuple[float, list[Floats]]:
    """The largest scale at which so many things of one size fit the sheet, and their centres."""
    room, gap = np.ptp(sheet.extent, axis=0) - 16 * sheet.pt, np.array([20, 28]) * sheet.pt
    shapes = [np.array([1 << n, count >> n]) for n in range(count.bit_length())]
    scales = [float(((room / shape - gap) / np.maximum(size, sheet.pt)).min()) for shape in shapes]
    shape, scale = shapes[int(np.argmax(scales))], max(*scales, 0.01)
    cells = np.array([divmod(number, shape[0])[::-1] for number in range(count)])
    offsets = (cells - (shape - 1) / 2) * (scale * size + gap) * (1, -1)
    return scale, list(sheet.extent.mean(axis=0) + offsets - (0, 6 * sheet.pt))


def _hop(start: Floats, end: Floats) -> Floats:
    return bezier(np.array([start, (start + end) / 2 + 0.18 * left_of(end - start), end]))
