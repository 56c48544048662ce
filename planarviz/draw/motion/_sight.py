"""What the faces of a surface hide. js/sight.js does the same sums."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely

from ...graph import Bools, Floats

_STRIDE = 5.0  # points of the page between two places at which a line is looked at
_GRAZING = 0.25


class Sight:
    """All points are on the page, with their nearness to the reader as the third coordinate."""

    def __init__(self, triangles: Floats, slack: float) -> None:
        normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
        has_area = np.abs(normals[:, 2]) > 1e-9
        self._triangles, normals = triangles[has_area], normals[has_area]
        self._twice_area = normals[:, 2]
        # On a face that is seen from the side, a little way beneath is a long way behind.
        facing = np.abs(normals[:, 2]) / np.linalg.norm(normals, axis=1)
        self._slack = slack / np.maximum(facing, _GRAZING)
        low, high = self._triangles.min(axis=1), self._triangles.max(axis=1)
        self._index = shapely.STRtree(shapely.box(*low.T[:2], *high.T[:2]))

    def sees(self, points: Floats) -> Bools:
        point, triangle = self._index.query(shapely.points(points[:, :2]))
        corners = self._triangles[triangle] - points[point, None]
        following, last = np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)
        shares = following[..., 0] * last[..., 1] - following[..., 1] * last[..., 0]
        shares /= self._twice_area[triangle, None]
        is_in_front = (shares * corners[..., 2]).sum(axis=1) > self._slack[triangle]
        seen = np.ones(len(points), dtype=bool)
        seen[point[(shares >= -1e-9).all(axis=1) & is_in_front]] = False
        return seen

    def split(self, lines: Sequence[Floats]) -> tuple[list[Floats], list[Floats]]:
        """The stretches of some lines that are seen, and those that are hidden."""
        if not len(self._triangles) or not lines:
            return [line[:, :2] for line in lines], []
        lines = list(map(_in_strides, lines))
        flags = self.sees(np.vstack([(line[1:] + line[:-1]) / 2 for line in lines]))
        starts = np.cumsum([len(line) - 1 for line in lines])[:-1]
        seen: list[Floats] = []
        hidden: list[Floats] = []
        for line, is_seen in zip(lines, np.split(flags, starts), strict=True):
            changes = np.flatnonzero(is_seen[1:] != is_seen[:-1]) + 1
            for start, stop in pairwise([0, *changes.tolist(), len(is_seen)]):
                (seen if is_seen[start] else hidden).append(line[start : stop + 1, :2])
        return seen, hidden


def _in_strides(line: Floats) -> Floats:
    steps = line[1:] - line[:-1]
    counts = (np.hypot(steps[:, 0], steps[:, 1]) // _STRIDE).astype(int) + 1
    segment = np.repeat(np.arange(len(steps)), counts)
    shares = (np.arange(len(segment)) - (counts.cumsum() - counts)[segment]) / counts[segment]
    return np.vstack([line[segment] + shares[:, None] * steps[segment], line[-1:]])
