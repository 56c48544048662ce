"""An opened incision that keeps clear of the curves beside it."""

from __future__ import annotations

from functools import cached_property

import numpy as np
import shapely

from ..draw.geometry import Opening
from ..graph import Floats

_LEAST_SHARE = 0.22  # of the usual width, so that there are still two banks to be seen
_SHARE_OF_THE_ROOM = 0.6


class NarrowingOpening(Opening):
    """The outer curves of a dual run close together. Between them, the gap narrows."""

    @cached_property
    def _edges(self) -> shapely.STRtree:
        return shapely.STRtree([shapely.LineString(line) for line in self._drawing.lines])

    def _moved(self, name: int) -> Floats:
        line, closed, edge = super()._moved(name), self.closed_line(name), max(name, ~name) >> 1
        if edge not in self._forward or len(line) < 8:
            return line
        near = self._edges.query(self._edges.geometries[edge], "dwithin", 2 * self._width)
        if not (others := [other for other in near.tolist() if other not in self._forward]):
            return line
        walls = shapely.multilinestrings(self._edges.geometries[others])
        room = _SHARE_OF_THE_ROOM * shapely.distance(shapely.points(closed), walls)
        share = np.clip(room / self._width, _LEAST_SHARE, 1)
        share[[0, -1]] = 1
        return closed + share[:, None] * (line - closed)
