"""All that is drawn on one copy of a slit piece, as numbers in a single list of points.

Every picture of the cover gives each of these points a place in each copy. So a line has the same
points in the piece, in the cover and on the ramp, and a dot that follows it keeps in step in all.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from ...graph import Ints
from .._holes import outlines_of
from ._complex import Complexes, as_complex, as_points
from ._slit import SlitPiece


class Course(NamedTuple):
    """The points that a walk passes, and the copy that its lift is in at each."""

    points: Ints
    copies: Ints
    darts: Ints
    """How many darts the walk has finished before it sets out for each point."""


class Cutout:
    """The first points are the vertices. An edge has more points, the higher its `fineness`."""

    def __init__(self, slit: SlitPiece, fineness: Ints, label_point: complex) -> None:
        self.slit, drawing = slit, slit.drawing
        self._lines = [as_complex(drawing.points)]
        self._count = len(drawing.points)
        self.vertices = np.arange(self._count)

        self.strands: list[Ints] = []
        """For each dart, its points as far as its head, or as the slit if it crosses one."""
        for dart, tail in enumerate(drawing.embedding.tail.tolist()):
            step = 0.34 / fineness[dart >> 1]
            if slit.flips[dart]:
                self.strands.append(
                    np.append(tail, self._add(slit.sampled(slit.stub(dart), step)[1:]))
                )
            elif dart & 1:
                self.strands.append(self.strands[-1][::-1])
            else:
                inner = self._add(slit.sampled(as_complex(drawing.line(dart)), step)[1:-1])
                self.strands.append(np.array([tail, *inner, drawing.embedding.head[dart]]))
        self.edges = [s for dart, s in enumerate(self.strands) if slit.flips[dart] or not dart & 1]
        """Each edge that is whole, and each stub."""

        self.outlines: list[Ints] = []
        """The closed lines that have the paper on their left."""
        self.banks: list[list[Ints]] = [[] for _ in slit.centres]
        """For each bit."""
        for ring in (ring for shard in slit.shards for ring in outlines_of(shard)):
            line = slit.sampled(as_complex(ring), 0.45)
            self.outlines.append(outline := self._add(line))
            for bit, banks in enumerate(self.banks):
                banks += [outline[bank] for bank in slit.banks(line, bit)]

        (self.label,) = self._add(np.array([label_point]))
        self.points = np.concatenate(self._lines)

    @cached_property
    def rims(self) -> list[Ints]:
        """For each inner hole, the points of the outlines that lie round it, in order."""
        numbers = np.concatenate(self.outlines)
        spots, rims = shapely.points(as_points(self.points[numbers])), []
        for shore in map(shapely.LinearRing, self.slit.shores):
            is_on = shapely.dwithin(spots, shore, 1e-6 * self.slit.margin)
            rims.append(numbers[is_on][np.argsort(shapely.line_locate_point(shore, spots[is_on]))])
        return rims

    @cached_property
    def whole_holes(self) -> list[int]:
        """Those that no slit has opened."""
        seams = shapely.MultiLineString(self.slit.seam_lines)
        shores = map(shapely.LinearRing, self.slit.shores)
        return [hole for hole, shore in enumerate(shores) if not shore.intersects(seams)]

    def shore_lines(self) -> list[Ints]:
        """The stretches of the outlines that are no banks."""
        banked = {
            frozenset(pair) for banks in self.banks for bank in banks for pair in pairwise(bank)
        }
        lines = []
        for outline in self.outlines:
            gaps = [n + 1 for n, pair in enumerate(pairwise(outline)) if frozenset(pair) in banked]
            lines += [line for line in np.split(outline, gaps) if len(line) > 1]
        return lines

    def mouth(self, hole: int) -> Ints:
        """One of the two banks with which the seam of a hole begins."""
        bit = self.slit.covered.index(hole)
        start = complex(*self.slit.seam_lines[bit][0])
        return min(self.banks[bit], key=lambda bank: abs(self.points[bank[0]] - start))

    def _add(self, line: Complexes) -> Ints:
        self._lines.append(line)
        self._count += len(line)
        return np.arange(self._count - len(line), self._count)

    def course(self, start: int, darts: Iterable[int], copy: int = 0) -> Course:
        """Of a walk from the vertex `start`. At a slit it has a point on each bank."""
        rows = [(start, copy, 0)]
        for number, dart in enumerate(darts):
            rows += [(point, copy, number) for point in self.strands[dart][1:]]
            if flip := self.slit.flips[dart]:
                copy ^= flip
                rows += [(point, copy, number) for point in self.strands[dart ^ 1][::-1]]
        return Course(*np.array(rows).T)

    def in_copies(self, parts: Sequence[Ints], copies: Iterable[int]) -> list[Ints]:
        """The numbers of some parts, where the points of all the copies are listed in turn."""
        return [copy * len(self.points) + part for copy in copies for part in parts]

    def lines(self, parts: Iterable[Ints]) -> list[np.ndarray]:
        """In the piece."""
        return [as_points(self.points[part]) for part in parts]
