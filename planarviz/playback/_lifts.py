"""The path beneath a DDG edge, in its piece and in that piece's homology cover."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from operator import xor
from weakref import WeakKeyDictionary

import numpy as np

from .. import trace as ev
from .._words import listed, sub
from ..draw import Labeller, Mark, Sheet, dots
from ..draw.covers import copy_label, seam_role
from ..draw.geometry import Drawing, Strands, joined, left_of, point_along, rounded
from ..graph import Floats
from ..structures import MOST_COVERED_HOLES, flips_of
from ._copies import CopiesApart
from ._covers import GluedCover, cover_picture
from ._fit import require
from ._subpieces import Subpieces, inside_of

_TIMES = {0: "never", 1: "once", 2: "twice"}
_COVERS: WeakKeyDictionary[Subpieces, dict[object, GluedCover | CopiesApart]] = WeakKeyDictionary()
"""Within an incision each is drawn once, however many paths are lifted to it."""


class Lift:
    def __init__(
        self, event: ev.PathLifted, subpieces: Subpieces, drawing: Drawing, sheet: Sheet
    ) -> None:
        self._piece = subpieces.piece_of(event.subpiece)
        walks, is_own = (event.path, *event.seams, *event.holes), set(self._piece).__contains__
        require(
            0 < len(event.holes) == len(event.seams) == len(event.label) <= MOST_COVERED_HOLES
            and all(walk and all(is_own(dart >> 1) for dart in walk) for walk in walks),
            "has a path, a seam or a hole that is not in its piece",
        )
        tails = drawing.embedding.tail[list(event.path)]
        heads = drawing.embedding.head[list(event.path)]
        require((heads[:-1] == tails[1:]).all(), "has a path that is broken")
        self._event, self._subpieces, self._drawing, self._sheet = event, subpieces, drawing, sheet
        self._numbers = list(map(subpieces.hole_number, event.holes))
        flips = flips_of(drawing.embedding.dart_count, event.seams)
        self._copies = list(accumulate((flips[dart] for dart in event.path), xor, initial=0))
        self._label = copy_label(self._copies[-1], len(event.label))
        require(self._label == "".join(map(str, event.label)), "has a label that its path lacks")

    def story(self) -> str:
        event, crossings = self._event, []
        for number, seam in zip(self._numbers, event.seams, strict=True):
            edges = {dart >> 1 for dart in seam}
            times = sum(dart >> 1 in edges for dart in event.path)
            crossings.append((sub("A", number), times))
        start = copy_label(0, len(event.label))
        if not any(times for _, times in crossings):
            seams = listed([name for name, _ in crossings], " or ")
            return f"Its path does not cross the seam {seams}, so it stays in copy {start}."
        how = [f"{name} {_TIMES.get(n, f'{n} times')}" for name, n in crossings if n]
        return (
            f"Its path crosses the seam {listed(how, ' and ')}, and changes copy each time: from "
            f"copy {start}, it ends {'back ' * (self._label == start)}in copy {self._label}."
        )

    def in_the_piece(self, labels: Labeller) -> list[Mark]:
        """The path, and each hole with its seam."""
        event, drawing, sheet = self._event, self._drawing, self._sheet
        strands = Strands(drawing, sheet)
        strands.lay(self._subpieces.event.path)
        path = joined(strands.lay(event.path, side=-1))
        seams = [self._seam_line(*each) for each in zip(event.seams, event.holes, strict=True)]
        labels.avoid([path, *seams])
        marks = sheet.walk("finger", path, grows=True)
        for bit, (number, rim, line) in enumerate(
            zip(self._numbers, event.holes, seams, strict=True)
        ):
            role = seam_role(bit)
            marks += [Mark(role, "lines", [line]), dots(f"{role}-end", [line[-1]])]
            marks.append(labels.beside(f"{role}-label", f"A_{{{number}}}", line[0], maths=True))
            marks.append(self._subpieces.hole_label(rim, labels, clear=1))
        return marks

    def _seam_line(self, darts: Sequence[int], rim: Sequence[int]) -> Floats:
        """From just outside the piece, across the middle of each of its darts, into the hole."""
        reach, points = min(0.2 * self._drawing.spacing, 10 * self._sheet.pt), []
        for dart in darts:
            middle, direction = point_along(self._drawing.line(dart), 0.5)
            points += [middle + reach * left_of(direction), middle - reach * left_of(direction)]
        points[0] = 1.5 * points[0] - 0.5 * points[1]
        points[-1] = (points[-2] + points[-1]) / 2
        centre = inside_of(self._drawing.walk(rim), self._sheet)
        return rounded(joined([np.array([*points, centre])]), 0.5 * reach)

    def in_the_cover(self, ends: Sequence[str]) -> list[Mark]:
        """`ends` are the names of the path's first and last vertex."""
        event, covers = self._event, _COVERS.setdefault(self._subpieces, {})
        if (key := (tuple(self._piece), event.seams)) not in covers:
            covers[key] = cover_picture(
                self._drawing, self._sheet, self._piece, event.holes, event.seams, self._numbers
            )
        return [*covers[key].marks, *covers[key].lift(event.path, self._copies, ends)]
