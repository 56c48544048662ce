"""Walks as smooth lines, which run side by side where they share an edge."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from ...graph import Floats
from ._drawing import Drawing
from ._polylines import distances_along, filleted, normals

if TYPE_CHECKING:
    from .._marks import Sheet

_LANE = 3.8  # points


class Strands:
    """Lays walks one after another. The first on an edge takes its middle."""

    def __init__(self, drawing: Drawing, sheet: Sheet) -> None:
        self._drawing, self._sheet = drawing, sheet
        self._taken: dict[int, frozenset[int]] = defaultdict(frozenset)

    def fork(self) -> Strands:
        """To lay a walk that is shown only now and then."""
        copy = Strands(self._drawing, self._sheet)
        copy._taken.update(self._taken)
        return copy

    def lay(self, darts: Sequence[int], side: int = 1, radius: float = 5) -> list[Floats]:
        """A line for each dart, and they join up. A walk gives way to its left if `side` is 1.

        Corners are rounded, from `radius` points before them.
        """
        pt, lanes = self._sheet.pt, []
        for dart in darts:
            sign, lane = -1 if dart & 1 else 1, 0
            while sign * lane in self._taken[dart >> 1]:
                lane += side
            self._taken[dart >> 1] |= {sign * lane}
            lanes.append(lane)

        ends = np.cumsum([0, *self._drawing.edge_lengths[np.array(darts) >> 1]])
        smooth = filleted(self._drawing.walk(darts), radius * pt, count=round(radius))
        along = distances_along(smooth) * ends[-1] / distances_along(smooth)[-1]
        # The lane changes gradually, just before and after a vertex.
        reach = np.minimum(8 * pt, np.diff(ends) / 3)
        knots = np.column_stack([ends[:-1] + reach, ends[1:] - reach]).ravel()
        changes = np.repeat(np.diff(lanes) != 0, 2)
        stops = np.unique(np.concatenate([along, ends, knots[1:-1][changes]]))
        stops = stops[np.append(True, np.diff(stops) > 1e-3 * pt)]
        line = np.column_stack([np.interp(stops, along, smooth[:, axis]) for axis in (0, 1)])
        shift = np.interp(stops, knots, np.repeat(lanes, 2)) * _LANE * self._sheet.fineness * pt
        line = line + normals(line) * shift[:, None]
        cuts = stops.searchsorted(ends - 2e-3 * pt)
        return [line[start : end + 1] for start, end in pairwise(cuts)]
