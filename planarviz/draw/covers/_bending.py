"""One copy of the slit piece, on its way from the shape it has to the shape it needs.

Each side of the mesh must be stretched by some factor, and turned through some angle. Part of the
way, it has had that share of both, and the nodes lie where they fit those sides best. So the angle
round a hole closes at an even rate, like a fan.
"""

from __future__ import annotations

import numpy as np

from ._complex import Complexes, as_complex
from ._drawn import DrawnCover


class Bending:
    """Shapes are of the cutout's points, about the middle of the copy, at the cover's scale."""

    def __init__(self, cover: DrawnCover) -> None:
        joining, points = cover.joining, cover.cutout.points
        halving = self._halving = joining.halving
        triangle = halving.triangle_at(points)
        self._corners, shard = halving.triangles[triangle], halving.shard_of_triangle[triangle]
        self._shares = _shares(points, halving.nodes[self._corners])

        tails, heads = halving.tails, halving.heads
        self._sides, of_side = (
            halving.nodes[heads] - halving.nodes[tails],
            halving.shard_of_node[tails],
        )
        # A logarithm is fixed only up to whole turns. The map's own slope says how many.
        expected = halving.log_slopes[tails] + np.log(joining.signs[0, of_side])
        ratios = (joining.nodes[0, heads] - joining.nodes[0, tails]) / self._sides
        changes = expected + np.log(ratios / np.exp(expected))
        # What is common to a whole shard is a plain turn, and is left for later.
        weights = np.abs(self._sides)
        turns = np.bincount(of_side, weights * changes.imag) / np.bincount(of_side, weights)
        log_scale = np.average(changes.real, weights=weights)
        self._changes = changes - log_scale - 1j * turns[of_side]
        self._scale = np.exp(log_scale)
        self._origin = complex(*cover.slit.shards[0].centroid.coords[0])

        self.pivots = self._of_shards(self._scale * (halving.nodes - self._origin))[shard]
        """For each point, the middle of its shard, which bending does not move."""
        self.angles = np.angle(np.exp(1j * turns) * joining.signs / joining.signs[0])[:, shard]
        """How far each point must then turn about its pivot, with a row for each copy."""
        self.goals = np.array(list(map(self._of_shards, joining.nodes)))[:, shard]
        """Where its pivot must go."""
        self.main_goals = self.goals[:, np.argmin(shard)]
        """Those of the largest shard."""
        bent = (cover.joined[0] - self.goals[0]) * np.exp(-1j * self.angles[0]) + self.pivots
        self._rest = bent - self._on_mesh(1)

    def at(self, share: float) -> Complexes:
        """The mesh is coarse, so the rest of the way to the true curves is added evenly."""
        return self._on_mesh(share) + share * self._rest

    def _on_mesh(self, share: float) -> Complexes:
        halving = self._halving
        nodes = self._scale * halving.summed(self._sides * np.exp(share * self._changes))
        nodes -= self._of_shards(nodes)[halving.shard_of_node]
        return np.asarray((nodes[self._corners] * self._shares).sum(axis=1) + self.pivots)

    def _of_shards(self, nodes: Complexes) -> Complexes:
        """The middle of each shard."""
        halving = self._halving
        shard, moments = halving.shard_of_triangle, halving.areas * nodes[halving.triangles].mean(1)
        sums = np.column_stack([np.bincount(shard, part) for part in (moments.real, moments.imag)])
        return np.asarray(as_complex(sums) / np.bincount(shard, halving.areas))


def _shares(points: Complexes, corners: Complexes) -> np.ndarray:
    """The weights with which each point is the mean of the corners of its triangle."""
    offsets = corners - points[:, None]
    areas = (np.roll(offsets, -1, axis=1).conjugate() * np.roll(offsets, -2, axis=1)).imag
    return np.asarray(areas / areas.sum(axis=1, keepdims=True))
