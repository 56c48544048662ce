"""A piece as a sheet of paper, with its holes cut out and a slit along each seam.

A *seam* is a dual path A from the outer hole to a hole of H. The two sides of its slit are *banks*.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely
from shapely.ops import substring

from ...graph import Floats, Ints
from .._holes import outlines_of
from ..geometry import Drawing, dual_drawing
from ._complex import Complexes, as_complex, as_points, subdivided

_MARGIN = 0.13  # of a typical edge: how far the paper reaches beyond the graph
_GAP = 1e-5  # of that margin: half the width of a slit


class SlitPiece:
    """`inner` lists the faces of all the inner holes, and `seams` is for those of H.

    It maps the place of a hole in that list to the darts that its seam crosses. Bit n of a copy's
    number belongs to the nth seam.
    """

    def __init__(
        self, drawing: Drawing, outer: int, inner: Sequence[int], seams: Mapping[int, Sequence[int]]
    ) -> None:
        self.is_inside_out = drawing.outer_face != outer
        self.drawing = _inside_out(drawing, outer) if self.is_inside_out else drawing
        self.covered, self._seams = list(seams), list(seams.values())
        flips = np.zeros(drawing.embedding.edge_count, dtype=int)
        for bit, darts in enumerate(self._seams):
            np.bitwise_xor.at(flips, np.array(darts) >> 1, 1 << bit)
        self.flips: list[int] = flips.repeat(2).tolist()
        """For each dart, the bits of the seams that cross it."""
        self._dual = dual_drawing(self.drawing)
        self.hole_centres = self._dual.points[list(inner)]
        self.centres = as_complex(self.hole_centres[self.covered])
        """The points h round which the cover turns, one for each bit."""

        rims = [shapely.LineString(self.drawing.face(face)) for face in inner]
        depths = shapely.distance(shapely.points(self.hole_centres), rims)
        self.margin = float(np.min(0.3 * depths, initial=_MARGIN * self.drawing.spacing))
        self.outer_shore = self._shore(self.drawing.face(outer))
        self.shores = [
            self._shore(self.drawing.face(face), centre)
            for face, centre in zip(inner, self.hole_centres, strict=True)
        ]
        """The edge of the paper round each inner hole, anticlockwise."""
        self.paper = shapely.Polygon(self.outer_shore, self.shores)

    def _shore(self, rim: Floats, within: Floats | None = None) -> Floats:
        """The line at a margin from a rim: round the outside, or round the point `within`."""
        band = shapely.LineString(rim).buffer(self.margin, quad_segs=2)
        ring = band.exterior
        if within is not None:
            ring = next(
                r for r in band.interiors if shapely.contains_xy(shapely.Polygon(r), *within)
            )
        return outlines_of(shapely.Polygon(ring).simplify(self.margin / 20))[0]

    @cached_property
    def seam_lines(self) -> list[Floats]:
        """Each runs from a little outside the paper to the centre of its hole."""
        outside = shapely.Polygon(self.outer_shore).buffer(1.5 * self.margin).exterior
        lines = []
        for darts in self._seams:
            line = shapely.LineString(self._dual.walk(darts))
            entry = line.project(self._crossing(darts[0] >> 1))
            stops = shapely.points(shapely.get_coordinates(line.intersection(outside)))
            start = max((s for s in shapely.line_locate_point(line, stops) if s < entry), default=0)
            lines.append(shapely.get_coordinates(substring(line, start, line.length)))
        return lines

    @cached_property
    def can_be_slit(self) -> bool:
        """Whether each seam is drawn across its own edges alone. Two may leave no room between."""
        edges = shapely.STRtree([shapely.LineString(line) for line in self.drawing.lines])
        return all(
            set(edges.query(shapely.LineString(line), "intersects").tolist())
            == {dart >> 1 for dart in darts}
            for line, darts in zip(self.seam_lines, self._seams, strict=True)
        )

    def short_seam(self, bit: int) -> Floats:
        """It stops just inside its hole, and so leaves room for that hole's name."""
        line = shapely.LineString(self.seam_lines[bit])
        shore = shapely.LineString(self.shores[self.covered[bit]])
        entry = line.project(shapely.Point(shapely.shortest_line(line, shore).coords[0]))
        return shapely.get_coordinates(substring(line, 0, entry + 0.4 * self.margin))

    def _crossing(self, edge: int) -> shapely.Point:
        """Where the dual crosses an edge."""
        lines = map(shapely.LineString, (self.drawing.lines[edge], self._dual.lines[edge]))
        return shapely.Point(shapely.shortest_line(*lines).coords[0])

    @cached_property
    def shards(self) -> list[shapely.Polygon]:
        """The parts into which the slits cut the paper. There is one, unless seams meet twice."""
        slits = shapely.MultiLineString(self.seam_lines).buffer(_GAP * self.margin, quad_segs=1)
        parts = shapely.get_parts(self.paper.difference(slits))
        holding = [p for p in parts if shapely.contains_xy(p, *self.drawing.points.T).any()]
        return sorted(holding, key=lambda shard: -shard.area)

    @cached_property
    def cut_darts(self) -> list[int]:
        return [dart for dart, flip in enumerate(self.flips) if flip]

    def stub(self, dart: int) -> Complexes:
        """The part of a dart that comes before the slit across it."""
        line = shapely.LineString(self.drawing.line(dart))
        stop = line.project(self._crossing(dart >> 1)) - 30 * _GAP * self.margin
        return as_complex(substring(line, 0, stop).coords)

    def banks(self, outline: Complexes, bit: int) -> list[Ints]:
        """The stretches of a shard's outline that run along one seam, as numbers of its points.

        Each is listed in the direction of the seam, so that the dashes of two banks agree.
        """
        seam, points = shapely.LineString(self.seam_lines[bit]), as_points(outline)
        middles = shapely.points((points[1:] + points[:-1]) / 2)
        is_bank = shapely.dwithin(middles, seam, 2 * _GAP * self.margin)
        order = np.roll(np.arange(len(is_bank)), -np.argmin(is_bank))  # begins off the bank
        runs = np.split(order, np.flatnonzero(np.diff(is_bank[order])) + 1)
        banks = [np.append(run, run[-1] + 1) for run in runs if is_bank[run[0]]]
        along = shapely.line_locate_point(seam, shapely.points(points))
        return [bank if along[bank[0]] < along[bank[-1]] else bank[::-1] for bank in banks]

    def crossings(self, darts: Sequence[int]) -> Ints:
        """For each dart and each seam: 1 or -1, by the way in which it crosses that, or else 0."""
        signs = np.zeros((len(self.flips), len(self._seams)), dtype=int)
        for bit, seam in enumerate(map(np.array, self._seams)):
            signs[seam, bit], signs[seam ^ 1, bit] = 1, -1
        return signs[list(darts)]

    def angles(self, points: Complexes) -> Floats:
        """The angle of each point round the first hole of H. It jumps only at that hole's seam."""
        seam = as_complex(self._dual.walk(self._seams[0]))  # it begins above the whole drawing
        offsets = points[:, None] - seam
        along = np.angle(offsets[:, 1:] / offsets[:, :-1]).sum(axis=1)
        return np.asarray(np.angle(1j * offsets[:, 0]) - np.pi / 2 + along)

    def sampled(self, line: Complexes, step: float = 0.34) -> Complexes:
        """A line with enough points to be bent. `step` is in typical edges.

        It bends most near a centre h, so there it gets more.
        """
        longest = step * self.drawing.spacing
        line = subdivided(line, np.ceil(np.abs(np.diff(line)) / longest).astype(int).clip(1))
        for _ in range(12):
            middles = (line[1:] + line[:-1]) / 2
            reach = np.abs(middles[:, None] - self.centres).min(axis=1, initial=np.inf)
            is_long = np.abs(np.diff(line)) > step * reach
            if not is_long.any():
                break
            line = subdivided(line, 1 + is_long)
        return line


def _inside_out(drawing: Drawing, face: int) -> Drawing:
    """The same drawing with another face round the outside, by z → 1/z about a point of that."""
    pole = complex(*dual_drawing(drawing).points[face])
    lines = []
    for line in map(as_complex, drawing.lines):
        reach = shapely.LineString(as_points(line - pole)).distance(shapely.Point(0, 0))
        parts = np.ceil(16 * np.abs(np.diff(line)) / reach).astype(int).clip(1, 200)
        lines.append(_turned_out(subdivided(line, parts) - pole))
    return replace(drawing, points=_turned_out(as_complex(drawing.points) - pole), lines=lines)


def _turned_out(offsets: Complexes) -> Floats:
    """As 1/z, but with the root of the radius, so that what was far off does not become tiny."""
    return as_points(np.abs(offsets) ** 0.5 / offsets)
