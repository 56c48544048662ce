"""The cover of a piece for one, two or three holes, drawn in the plane with no crossings."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np
import shapely
from scipy.spatial import KDTree

from ...graph import Floats, Ints
from ..geometry import joined
from ._complex import Complexes, as_complex, as_points
from ._cutout import Cutout
from ._joining import Joining
from ._rolling import Ring
from ._slit import SlitPiece

_MOST_REFINEMENTS = 6


class DrawnCover:
    """For one or two holes it is a ring. For three it is a patch whose opposite sides are glued.

    Bit n of a copy's number belongs to the nth seam of the slit piece. The inside of a ring of four
    copies is cramped, so the first copy of the vertex `start` is put in the outer half.
    """

    def __init__(self, slit: SlitPiece, start: int | None = None) -> None:
        self.slit, self.joining = slit, Joining(slit, start)
        self.copies = self.joining.copies
        self.ring = Ring(self.joining) if len(slit.centres) == 2 else None
        # The curves cannot cross, but their polylines can, where two edges are very close.
        fineness, label_point = np.ones(len(slit.drawing.lines), dtype=int), self._label_point()
        for _ in range(_MOST_REFINEMENTS):
            self.cutout = Cutout(self.slit, fineness, label_point)
            self.joined = self.joining.place(self.cutout.points)
            """The cutout's points, in a row for each copy, before a strip is curled."""
            self.points = self.closed(self.joined)
            if not len(crossing := self._crossing_edges()):
                break
            fineness[crossing] *= 3

    def closed(self, joined_points: Complexes) -> Floats:
        return as_points(self.ring(joined_points) if self.ring else joined_points)

    def _crossing_edges(self) -> Ints:
        strands, flips = self.cutout.strands, self.slit.flips
        darts = np.array([dart for dart, flip in enumerate(flips) if flip or not dart & 1])
        lines = [shapely.LineString(row[strands[dart]]) for row in self.points for dart in darts]
        pairs = shapely.STRtree(lines).query(lines, predicate="crosses")
        return np.unique(darts[pairs.ravel() % len(darts)] >> 1)

    def _label_point(self) -> complex:
        """A place for a copy's label that is clear of the edges, and well inside the copy."""
        slit, halving = self.slit, self.joining.halving
        points = halving.nodes[halving.triangles[halving.shard_of_triangle == 0]].mean(axis=1)
        middles = [
            slit.drawing.face(f)[:-1].mean(axis=0) for f in range(slit.drawing.embedding.face_count)
        ]
        points = np.append(points, as_complex(middles))
        points = points[shapely.contains_xy(slit.shards[0], points.real, points.imag)]
        spots = shapely.points(as_points(points))
        clearance = shapely.distance(spots, shapely.MultiLineString(list(slit.drawing.lines)))
        depth = shapely.distance(spots, slit.shards[0].boundary)
        offside = np.abs(self.joining.place(points)[0] - self.joining.nodes[0].mean())
        scale = np.ptp(slit.drawing.extent, axis=0).max() / np.ptp(self.joining.nodes[0].real)
        return complex(points[np.argmax(clearance + 0.2 * depth - 0.1 * scale * offside)])

    def stretches(self, darts: Iterable[int], copy: int = 0) -> list[Floats]:
        """The lift of a walk that starts in `copy`. Only the side of a patch can break it."""
        darts = list(darts)
        course = self.cutout.course(int(self.slit.drawing.embedding.tail[darts[0]]), darts, copy)
        line = self.points[course.copies, course.points]
        if len(self.slit.centres) < 3:
            return [line]
        is_leap = np.hypot(*np.diff(line, axis=0).T) > np.abs(self.joining.periods).min() / 2
        return np.split(line, np.flatnonzero(is_leap) + 1)

    def line(self, dart: int, copy: int) -> Floats:
        """The copy of a dart that starts in `copy`, for one or two holes."""
        return joined(self.stretches([dart], copy))

    def lift(self, line: Floats, copy: int = 0) -> Floats:
        """The unbroken lift of any line that starts on the paper, and keeps off the centres h."""
        return self.closed(self.joining.lift(self.slit.sampled(as_complex(line), 0.15))[copy])

    def lines(self, parts: Iterable[Ints], copies: Iterable[int] | None = None) -> list[Floats]:
        """Some parts of the cutout, in some copies or in all."""
        rows = self.points if copies is None else self.points[list(copies)]
        return [row[part] for part in parts for row in rows]

    def is_closed_flat(self, rim: Complexes) -> bool:
        """Whether the copies go all round a hole before the strip is curled."""
        shores = KDTree(as_points(self.joined[:, np.concatenate(self.cutout.outlines)].ravel()))
        return bool(
            shores.query(as_points(rim))[0].max() < np.abs(self.joining.nodes.imag).max() / 5
        )

    @property
    def label_places(self) -> Floats:
        """For each copy."""
        return self.points[:, self.cutout.label]

    @cached_property
    def pits(self) -> list[tuple[int | None, Floats]]:
        """The rim of each hole of the cover but the outside, and the inner hole that it covers.

        None stands for the outer hole. With two holes, the middle of the ring covers that.
        """
        pits = [(pit.hole, self.closed(pit.rim)) for pit in self.joining.pits]
        if self.ring:
            shore = self.slit.sampled(as_complex(self.slit.outer_shore))
            # Twice round the outer shore is once round the ring, along one side of it or the other.
            sides = self.joining.lift(np.append(shore, shore[1:]))
            rim = self.closed(sides[np.argmin(sides.imag.mean(axis=1))])[::-1]
            pits.append((None, np.vstack([rim[:-1], rim[0]])))
        return pits

    @cached_property
    def seam_ends(self) -> list[tuple[int, Ints, int]]:
        """The seams that end on the outside of a ring: the hole, a bank, and the copy of that."""
        found: list[tuple[int, Ints, int]] = []
        for hole in self.slit.covered:
            bank = self.cutout.mouth(hole)
            heights = self.joined[:, bank[0]].imag
            found += [
                (hole, bank, c) for c in range(self.copies) if not self.ring or heights[c] > 0
            ]
        return found


def middle_of(rim: Floats) -> Floats:
    """The point of a hole that is farthest from its rim."""
    hole = shapely.make_valid(shapely.Polygon(rim), method="structure")
    circle = shapely.maximum_inscribed_circle(hole)
    is_central = (
        hole.centroid.within(hole) and hole.centroid.distance(hole.boundary) > 0.8 * circle.length
    )
    return np.array(hole.centroid.coords[0] if is_central else circle.coords[0])
