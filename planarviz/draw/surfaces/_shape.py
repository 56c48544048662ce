"""The shape that a graph's surface has in space."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...graph import Embedding, Floats
from ._skin import Skin


@dataclass(frozen=True, eq=False)
class Shape:
    """A surface whose faces are stretched between their vertices."""

    embedding: Embedding
    places: Floats
    """Of the vertices."""

    @property
    def steps(self) -> Floats:
        """For each dart, from its tail's place to its head's."""
        return self.places[self.embedding.head] - self.places[self.embedding.tail]

    def points_of(self, skin: Skin) -> Floats:
        return skin.at_nodes(skin.spread(self.places, self.steps))

    @cached_property
    def skin(self) -> Skin:
        return Skin.of(self.embedding)

    @cached_property
    def points(self) -> Floats:
        return self.points_of(self.skin)

    @cached_property
    def sides(self) -> tuple[str, str]:
        """The roles of the side from which the faces run anticlockwise, and of the other."""
        a, b, c, d = self.points[self.skin.quads.T]
        volume = (np.cross(c - a, d - b) * (a + b + c + d)).sum()
        return ("skin", "lining") if volume >= 0 else ("lining", "skin")


@dataclass(frozen=True, eq=False)
class Ring(Shape):
    """A round torus. A place is an angle round the z axis, and an angle round the tube."""

    radius: float
    """Of the circle in the middle of the tube, whose own radius is 1."""

    @property
    def steps(self) -> Floats:
        return _least_turns(super().steps)

    def points_of(self, skin: Skin) -> Floats:
        around, up = super().points_of(skin).T
        reach = self.radius + np.cos(up)
        return np.column_stack([reach * np.cos(around), reach * np.sin(around), np.sin(up)])

    def developed(self, disc: Skin) -> Floats:
        """The places of a disc's nodes, with whole turns added so that no angle jumps."""
        patches = disc.spread(self.places, self.steps)
        places = np.full((disc.node_count, 2), np.nan)
        places[disc.patches[0]] = patches[0]
        waiting = list(range(1, len(patches)))
        while waiting:
            shifts = (places[disc.patches[waiting]] - patches[waiting]).reshape(len(waiting), -1, 2)
            shifts = np.fmax.reduce(shifts, axis=1)
            is_reached = ~np.isnan(shifts[:, 0])
            reached = np.array(waiting)[is_reached]
            places[disc.patches[reached]] = patches[reached] + shifts[is_reached, None, None]
            waiting = np.array(waiting)[~is_reached].tolist()
        return places


def shape_of(
    embedding: Embedding, space: Floats | None, square: tuple[Floats, Floats] | None
) -> Shape | None:
    """In `space` it lies lengthwise, on its broad side. A glued `square` is bent into a ring."""
    if space is None or (space == space[0]).all():
        return square and _ring(embedding, math.tau * (square[0] / square[1]), 2.3)
    space = _centred(space)
    order = np.argsort(-np.ptp(space, axis=0).round(9), kind="stable")
    axes = np.eye(3)[:, order]
    axes[:, 1] *= np.linalg.det(axes)  # or it would be a mirror image
    upright = space @ axes
    return _as_a_ring(embedding, space) or Shape(embedding, upright)


def _centred(space: Floats) -> Floats:
    """A huge or tiny surface is also scaled, or its areas and volumes would not fit in floats."""
    largest = np.abs(space).max()
    shrunk = space / largest - space[0] / largest
    shrunk -= shrunk.mean(axis=0)
    size = np.abs(shrunk).max() or 1.0
    is_ordinary = -1 < np.log10(size) + np.log10(largest) < 3 and largest < 1e9
    return np.asarray(space - space.mean(axis=0) if is_ordinary else shrunk / size)


def _as_a_ring(embedding: Embedding, space: Floats) -> Ring | None:
    """If the vertices lie on a round torus whose axis is z."""
    reach, height = np.hypot(*space.T[:2]), space[:, 2]
    circle = np.column_stack([2 * reach, np.ones(len(reach))])
    radius = np.linalg.lstsq(circle, reach**2 + height**2)[0][0]
    tube = np.hypot(reach - radius, height)
    if np.ptp(tube) > 0.01 * tube.mean() or not 0 < tube.mean() < radius:
        return None
    angles = np.arctan2(space[:, 1], space[:, 0]), np.arctan2(height, reach - radius)
    return _ring(embedding, np.column_stack(angles), float(radius / tube.mean()))


def _ring(embedding: Embedding, angles: Floats, radius: float) -> Ring | None:
    """None unless the faces cover the ring just once, with none turned over."""
    ring = Ring(embedding, angles, radius)
    turns = np.add.reduceat(ring.steps[embedding.dual.order], embedding.dual.offsets[:-1])
    if embedding.genus != 1 or np.abs(turns).max() > 1e-6:
        return None
    patches = ring.skin.spread(angles, ring.steps)
    one, other = patches[:, -1, -1] - patches[:, 0, 0], patches[:, 0, -1] - patches[:, -1, 0]
    areas = (one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]) / 2
    covers_once = np.allclose([abs(areas.sum()), np.abs(areas).sum()], math.tau**2)
    return ring if covers_once else None


def _least_turns(angles: Floats) -> Floats:
    return (angles + math.pi) % math.tau - math.pi
