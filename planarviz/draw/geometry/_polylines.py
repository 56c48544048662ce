"""Polylines."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ...graph import Floats


def unit(vectors: Floats) -> Floats:
    length = np.hypot(vectors[..., 0], vectors[..., 1])[..., None]
    return vectors / np.where(length > 0, length, 1)


def left_of(vectors: Floats) -> Floats:
    return vectors[..., ::-1] * (-1.0, 1.0)


def heading(angle: float | Floats) -> Floats:
    return np.stack([np.cos(angle), np.sin(angle)], axis=-1)


def angle_of(vector: Floats) -> float:
    return float(np.arctan2(vector[1], vector[0]))


def distances_along(line: Floats) -> Floats:
    steps = line[1:] - line[:-1]
    return np.concatenate([[0.0], np.hypot(steps[:, 0], steps[:, 1]).cumsum()])


def point_along(line: Floats, share: float) -> tuple[Floats, Floats]:
    """The point at a share of the line's length, and the direction there."""
    if len(line) == 2:
        step = line[1] - line[0]
        return line[0] + share * step, step / (math.hypot(*step) or 1)
    along = distances_along(line)
    goal = share * along[-1]
    i = min(max(int(along.searchsorted(goal)), 1), len(line) - 1)
    direction = unit(line[i] - line[i - 1])
    return line[i - 1] + direction * (goal - along[i - 1]), direction


def joined(lines: Iterable[Floats]) -> Floats:
    """One line from several that follow on, with no point repeated."""
    points = np.vstack(list(lines))
    moves = np.concatenate([[True], (points[1:] != points[:-1]).any(axis=1)])
    return points[moves] if moves.sum() > 1 else points[[0, -1]]


def normals(line: Floats) -> Floats:
    """At each point, the shift that moves the line one unit to its left, blunted at sharp turns."""
    sides = left_of(unit(line[1:] - line[:-1]))
    closed = len(line) > 3 and (line[0] == line[-1]).all()
    before = np.vstack([sides[-1 if closed else 0], sides])
    after = np.vstack([sides, sides[0 if closed else -1]])
    return (before + after) / np.maximum(1 + (before * after).sum(axis=1), 0.6)[:, None]


def shifted(line: Floats, leftwards: float) -> Floats:
    return line + leftwards * normals(line)


def rounded(line: Floats, radius: float) -> Floats:
    """Cut each corner twice, by no more than `radius`."""
    for reach in (radius, radius / 3):
        steps = line[1:] - line[:-1]
        length = np.maximum(np.hypot(steps[:, 0], steps[:, 1]), 1e-300)
        cut = steps * np.minimum(0.3, reach / length)[:, None]
        corners = np.stack([line[1:-1] - cut[:-1], line[1:-1] + cut[1:]], axis=1).reshape(-1, 2)
        line = np.vstack([line[:1], corners, line[-1:]])
    return line


def filleted(line: Floats, radius: float, count: int = 9) -> Floats:
    """Each corner as a smooth bend, which starts up to `radius` before it. Nothing else moves."""
    ways = unit(line[1:] - line[:-1])
    line = line[np.concatenate([[True], (ways[1:] * ways[:-1]).sum(axis=1) < 1 - 1e-9, [True]])]
    steps = line[1:] - line[:-1]
    room = np.hypot(steps[:, 0], steps[:, 1]) / 2
    room[[0, -1]] *= 1.8
    reach = np.minimum(radius, np.minimum(room[:-1], room[1:]))[:, None]
    before, after = line[1:-1] - reach * unit(steps[:-1]), line[1:-1] + reach * unit(steps[1:])
    bends = [bezier(np.array(ends), count) for ends in zip(before, line[1:-1], after, strict=True)]
    return joined([line[:1], *bends, line[-1:]])


def bezier(controls: Floats, count: int = 13) -> Floats:
    t = np.linspace(0, 1, count)[:, None, None]
    points = controls[None]
    while points.shape[1] > 1:
        points = (1 - t) * points[:, :-1] + t * points[:, 1:]
    return points[:, 0]


def signed_area(ring: Floats) -> float:
    """Positive if the closed line runs anticlockwise."""
    x, y = (ring - ring[0]).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
