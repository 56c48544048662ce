"""Pictures of a piece beside the copies of its homology cover."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...graph import Floats
from ...structures import Holes
from .._labels import Labeller
from .._marks import Mark, Sheet, dots
from .._panel import Panel
from ..geometry import Drawing, bezier, left_of, point_along, rounded, shifted

_SIZE = (380, 320)  # whatever the number of copies, so that a board does not jump
_SEAMS = 3  # different looks


class CoverView:
    def __init__(
        self, drawing: Drawing, holes: Holes, bits: Sequence[int], labels: Sequence[str]
    ) -> None:
        self.drawing, self._holes, self._bits, self._labels = drawing, holes, bits, labels
        self._flips = holes.cover(tuple(bits)).flips
        self.sheet = Sheet.showing(drawing, padding=34).filling(*_SIZE)
        self.centres = [drawing.face(hole)[:-1].mean(axis=0) for hole in holes.inner]
        across = 1 if len(labels) == 1 else 2 if len(labels) < 8 else 2 ** (len(bits) // 2)
        pitch = np.ptp(drawing.extent, axis=0) + drawing.spacing * np.array([1.6, 2.2])
        order = sorted(labels)
        self._shifts = [
            pitch * (order.index(label) % across, -(order.index(label) // across))
            for label in labels
        ]
        corners = np.vstack([drawing.extent + shift for shift in self._shifts])
        frame = replace(drawing, points=corners, lines=drawing.lines)
        self._copies_sheet = Sheet.showing(frame, padding=20).filling(*_SIZE)

    def _seam(self, bit: int) -> Floats:
        darts = self._holes.seams[bit]
        middles, directions = zip(
            *(point_along(self.drawing.line(d), 0.5) for d in darts), strict=True
        )
        start = middles[0] + 0.45 * self.drawing.spacing * left_of(directions[0])
        # Seams that cross the same edge keep apart.
        line = rounded(np.array([start, *middles, self.centres[bit]]), 0.3 * self.drawing.spacing)
        return shifted(line, 0.09 * self.drawing.spacing * (bit % _SEAMS - 1))

    def piece(self, walk: Sequence[int] = (), extra: Sequence[Mark] = ()) -> Panel:
        drawing, sheet = self.drawing, self.sheet
        labels = Labeller(sheet, drawing.lines)
        marks = [Mark("graph", "lines", drawing.lines), *extra]
        marks.append(Mark("hole", "areas", [drawing.face(hole) for hole in self._holes.inner]))
        marks += [
            Mark(
                "label",
                "maths",
                [centre + np.array([0.55, 0.2]) * drawing.spacing],
                f"h_{{{i + 1}}}",
            )
            for i, centre in enumerate(self.centres)
        ]
        for bit in self._bits:
            line, role = self._seam(bit), f"seam-{bit % _SEAMS}"
            marks += [Mark(role, "lines", [line], grows=True), dots(f"{role}-end", [line[-1]])]
            marks.append(labels.beside(f"{role}-label", f"A_{{{bit + 1}}}", line[0], maths=True))
        if walk:
            marks += sheet.walk("flow", sheet.beside(drawing.walk(walk), 0.7))
        return Panel(sheet, marks, "The piece")

    def copies(self, walk: Sequence[int] = (), stage: str = "cut") -> Panel:
        """`stage` is "apart", "cut" or "glued". `walk` is lifted from the first copy."""
        drawing, sheet, flips = self.drawing, self._copies_sheet, self._flips
        severed = [] if stage == "apart" else [e for e in range(len(drawing.lines)) if flips[2 * e]]
        whole = [line for edge, line in enumerate(drawing.lines) if edge not in severed]
        marks = []
        top = np.array([drawing.extent[:, 0].mean(), drawing.extent[1, 1] + 9 * sheet.pt])
        for label, shift in zip(self._labels, self._shifts, strict=True):
            marks.append(Mark("graph", "lines", [line + shift for line in whole]))
            marks.append(
                Mark("hole", "areas", [drawing.face(hole) + shift for hole in self._holes.inner])
            )
            marks.append(Mark("minor-name", "text", [top + shift], label))
        for edge in severed:
            bit = self._bits[flips[2 * edge].bit_length() - 1]
            role, darts = f"seam-{bit % _SEAMS}", (2 * edge, 2 * edge + 1)
            stubs = [
                [self._stub(d, share) + shift for d in darts for shift in self._shifts]
                for share in (0.3, 0.5)
            ]
            marks.append(Mark(f"{role}-stub", "lines", stubs[0], before=stubs[1]))
            if stage == "glued":
                bridges = [self._bridge(2 * edge, copy) for copy in range(len(self._shifts))]
                marks.append(Mark(f"{role}-bridge", "lines", bridges, grows=True))
        return Panel(sheet, marks + self._lift(walk), "Its cover")

    def _stub(self, dart: int, share: float) -> Floats:
        line = self.drawing.line(dart)
        return np.array([line[0], point_along(line, share)[0]])

    def _bridge(self, dart: int, copy: int) -> Floats:
        """From the stub of a dart in one copy to that of its reverse in another."""
        start, end = (
            self._stub(dart, 0.3)[1] + self._shifts[copy],
            self._stub(dart ^ 1, 0.3)[1] + self._shifts[copy ^ self._flips[dart]],
        )
        return bezier(np.array([start, (start + end) / 2 + 0.18 * left_of(end - start), end]))

    def _lift(self, walk: Sequence[int]) -> list[Mark]:
        if not walk:
            return []
        lines, bridges, copy = [], [], 0
        for dart in walk:
            if self._flips[dart]:
                bridges.append(self._bridge(dart, copy))
                lines.append(self._stub(dart, 0.3) + self._shifts[copy])
                copy ^= self._flips[dart]
                lines.append(self._stub(dart ^ 1, 0.3)[::-1] + self._shifts[copy])
            else:
                lines.append(self.drawing.line(dart) + self._shifts[copy])
        ends = dots("terminal", [lines[0][0], lines[-1][-1]])
        return [
            Mark("flow", "lines", lines),
            *self._copies_sheet.arrows("flow-link", bridges),
            ends,
        ]
