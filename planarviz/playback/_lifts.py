"""The path beneath a DDG edge, in its piece and in that piece's homology cover."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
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

_TIMES = {1: "once", 2: "twice"}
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
        self._flips = flips_of(drawing.embedding.dart_count, event.seams)
        self._copies = self._copies_along(event.path)
        self._label = copy_label(self._copies[-1], len(event.label))
        require(self._label == "".join(map(str, event.label)), "has a label that its path lacks")
        self._strays = not {d >> 1 for d in event.path} <= set(subpieces.edges_of(event.subpiece))
        self._own_way: list[int] = []
        """For a path that strays: a way between the same ends that does not."""
        if self._strays:
            self._own_way = subpieces.way_within(event.subpiece, int(tails[0]), int(heads[-1]))
            require(
                self._copies_along(self._own_way)[-1] == self._copies[-1],
                "has a label that no path within its subpiece has",
            )

    def _copies_along(self, path: Sequence[int]) -> list[int]:
        return list(accumulate((self._flips[dart] for dart in path), xor, initial=0))

    def story(self) -> str:
        """Which label is wanted, and that the path has it."""
        event, label = self._event, self._label
        name, crosses = self._subpieces.name(event.subpiece), self._crossings(event.path)
        if not self._strays:
            return (
                f"Its path {crosses}, so it ends in copy {label}. That is the wanted label, as the "
                f"path stays within its subpiece {name}."
            )
        way = " (dotted)" * bool(self._own_way)
        return (
            f"A way that stays within its subpiece {name}{way} {self._crossings(self._own_way)}, "
            f"so the wanted label is {label}. The blue path strays, but it {crosses}, so it too "
            f"ends in copy {label}."
        )

    def _crossings(self, path: Sequence[int]) -> str:
        names, crossed = [sub("A", number) for number in self._numbers], []
        for name, seam in zip(names, self._event.seams, strict=True):
            edges = {dart >> 1 for dart in seam}
            if times := sum(dart >> 1 in edges for dart in path):
                crossed.append(f"{name} {_TIMES.get(times, f'{times} times')}")
        if not crossed:
            return f"does not cross the seam {listed(names, ' or ')}"
        return f"crosses the seam {listed(crossed, ' and ')}"

    def in_the_piece(self, labels: Labeller) -> list[Mark]:
        """The path, a way within the subpiece, and each hole with its seam."""
        event, drawing, sheet = self._event, self._drawing, self._sheet
        strands = Strands(drawing, sheet)
        strands.lay(self._subpieces.event.path)
        path = joined(strands.lay(event.path, side=-1))
        seams = [self._seam_line(*each) for each in zip(event.seams, event.holes, strict=True)]
        labels.avoid([path, *seams])
        marks = sheet.walk("finger", path, grows=True)
        if self._own_way:
            way = joined(strands.lay(self._own_way, side=self._bank_of_own_way()))
            labels.avoid([way])
            marks.append(Mark("own-way", "lines", [way]))
        for bit, (number, rim, line) in enumerate(
            zip(self._numbers, event.holes, seams, strict=True)
        ):
            role = seam_role(bit)
            marks += [Mark(role, "lines", [line]), dots(f"{role}-end", [line[-1]])]
            marks.append(labels.beside(f"{role}-label", f"A_{{{number}}}", line[0], maths=True))
            marks.append(self._subpieces.hole_label(rim, labels, clear=1))
        return marks

    def _bank_of_own_way(self) -> int:
        """1 if its subpiece is on its left where it runs along P, and else -1."""
        incised = self._subpieces.event
        is_on_the_right = min(incised.subpieces[self._event.subpiece]) < 0
        runs_with_p = not set(incised.path).isdisjoint(self._own_way)
        return -1 if is_on_the_right == runs_with_p else 1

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

    def in_the_cover(self, ends: Sequence[str], fingers: Mapping[str, Sequence[int]]) -> list[Mark]:
        """`ends` name the path's first and last vertex. `fingers` has their darts, in order."""
        event, covers = self._event, _COVERS.setdefault(self._subpieces, {})
        if (key := (tuple(self._piece), event.seams)) not in covers:
            covers[key] = cover_picture(
                self._drawing, self._sheet, self._piece, event.holes, event.seams, self._numbers
            )
        cover = covers[key]
        if isinstance(cover, CopiesApart):
            return [*cover.marks, *cover.lift(event.path, self._copies, ends)]
        spans, start = {}, 0
        for name, darts in fingers.items():
            places = range(start, len(event.path))
            found = [i for i in places if event.path[i : i + len(darts)] == tuple(darts)]
            if darts and found:
                start = found[0] + len(darts)
                spans[name] = slice(found[0], start)
        return [*cover.marks, *cover.lift(event.path, self._copies, ends, spans, self._own_way)]
