"""The loops on a surface that is cut open, where each edge of theirs is twice on the rim."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.ndimage import uniform_filter1d
from scipy.spatial import KDTree

from ..._words import sub
from ...graph import Floats, Ints, Loops
from .. import motion as mo
from ..looks import LOOP_ROLES
from ._skin import Skin

_LANE = 0.55  # of a step inwards, between two loops that share an edge


@dataclass(frozen=True)
class Side:
    """A stretch of one loop, from fork to fork."""

    loop: int
    darts: Ints
    start: int
    """How many darts of its loop come before it."""
    lane: int
    """How many earlier loops also run along it."""
    is_own: bool
    """Whether it has the loop's closing edge. Then no other loop runs along it."""

    @property
    def role(self) -> str:
        return LOOP_ROLES[self.loop % len(LOOP_ROLES)]

    def copies(self, disc: Skin) -> Ints:
        """The nodes of its left bank and of its right one, both in the loop's direction."""
        banks = np.array([disc.banks[self.darts], disc.banks[self.darts ^ 1, ::-1]])
        return np.hstack([banks[:, :, :-1].reshape(2, -1), banks[:, -1, -1:]])


def sides_of(loops: Loops) -> list[Side]:
    tail = loops.tree.embedding.tail
    is_fork = np.bincount(tail[np.repeat(loops.edges, 2)]) != 2
    is_fork[loops.tree.root] = True
    sides, users = [], Counter[int]()
    for number, (walk, closing) in enumerate(zip(loops.walks, loops.closing, strict=True)):
        starts, passed = np.flatnonzero(is_fork[tail[walk]]), set()
        for start, darts in zip(starts.tolist(), np.split(walk, starts[1:]), strict=True):
            if (edge := int(darts.min()) >> 1) not in passed:  # a loop may come back the same way
                sides.append(Side(number, darts, start, users[edge], closing in darts))
                passed.add(edge)
        users.update(passed)
    return sides


def loop_name(number: int) -> str:
    return sub("L", number + 1)


class Rim:
    """Tracks for the sides of a `disc`, whose `points` end flat at the time `flat_at`."""

    def __init__(self, disc: Skin, loops: Loops, points: mo.Keys, flat_at: int) -> None:
        self._disc, self._loops, self._points, self._flat_at = disc, loops, points, flat_at
        self._sides = sides_of(loops)
        self._own = [side for side in self._sides if side.is_own]
        steps = disc.inwards()
        self._inwards = np.array([steps @ key for key in points.values])
        self._reach = 0.036 * np.ptp(points.values, axis=1).max(axis=1)[:, None, None]
        """At each time, how far a label is from the rim."""

    def lines(self, start: float, end: float) -> Iterator[mo.Track]:
        """The loops grow one after another, between two times."""
        for side in self._sides:
            count = len(self._loops.walks[side.loop])
            shares = side.loop + (side.start + np.array([0, len(side.darts)])) / count
            grown = mo.Keys(start + (end - start) * shares / len(self._own), [0, 1])
            points, copies = self._points, side.copies(self._disc)
            if side.lane:
                nodes = copies.ravel()
                beside = points.values[:, nodes] + _LANE * side.lane * self._inwards[:, nodes]
                points, copies = mo.Keys(points.times, beside), np.arange(len(nodes)).reshape(2, -1)
            yield mo.lines(side.role, points, copies, grown=grown, behind=0.22)

    def names_in_space(self, bare: mo.Viewport, opens_at: Sequence[float]) -> Iterator[mo.Track]:
        """Until it opens, each loop is named where `bare` shows it farthest from the others."""
        bare = replace(bare, tracks=bare.tracks[:1])  # only its faces hide anything
        places, sight = bare.projected(0)[self._points], mo.shot_of(bare, 0).sight
        for side, end in zip(self._own, opens_at, strict=True):
            nodes = side.copies(self._disc)[0]
            others = [each.copies(self._disc)[0] for each in self._sides if each is not side]
            room = KDTree(places[np.concatenate(others), :2]).query(places[nodes, :2])[0]
            yield mo.label(
                f"{side.role}-label",
                self._points,
                loop_name(side.loop),
                at=nodes[np.argmax(room + 1000 * sight.sees(places[nodes]))],
                offset=(13, 11),
                opacity=mo.during((side.loop + 0.5) / len(self._own), end, fade=0.08),
                behind=0.6,
            )

    def names_and_arrows(self, opens_at: Sequence[float]) -> Iterator[mo.Track]:
        """Both copies of a loop's own side get its name and an arrow, when it opens."""
        taken = [shapely.Polygon(self._points.values[-1, self._disc.rim(), :2])]
        for side, start in zip(self._own, opens_at, strict=True):
            copies, opacity = side.copies(self._disc), mo.during(start + 0.1)
            steps = copies[:, copies.shape[1] // 3 :][:, :2]
            yield mo.lines(f"{side.role}-arrow", self._points, steps, heads=[0.5], opacity=opacity)
            for nodes in copies:
                outside = self._outside(nodes)
                choices = _middle_of(np.arange(len(nodes)))
                spots = shapely.points(outside[-1, choices, :2])
                room = shapely.distance(spots[:, None], taken).min(axis=1)
                off_centre = np.abs(choices / (len(nodes) - 1) - 0.5)
                best = choices[np.argmax(room * (1 - 0.3 * off_centre))]
                taken.append(shapely.Point(outside[-1, best, :2]))
                place, name = mo.Keys(self._points.times, outside[:, [best]]), loop_name(side.loop)
                yield mo.label(f"{side.role}-label", place, name, opacity=opacity, behind=0.5)

    def twins(self, name_of: Callable[[int], str]) -> Iterator[mo.Track]:
        """Loop by loop, a dot walks along each copy of its own side, and names each vertex."""
        embedding = self._disc.embedding
        for side in self._own:
            start, end = self._flat_at + (side.loop + np.array([0.05, 0.95])) / len(self._own)
            count = max(1, 3 * len(side.darts) // 4)  # at the fork, they would meet other dots
            progress = mo.Keys([start, end], [0, count / len(side.darts)])
            passed = [embedding.tail[side.darts[0]], *embedding.head[side.darts[:count]]]
            words = [
                (start + (end - start) * (number - 0.5) / count, name_of(vertex))
                for number, vertex in enumerate(passed)
            ]
            opacity, copies = mo.during(start - 0.01, fade=0.02), side.copies(self._disc)
            yield mo.traveller(f"{side.role}-dot", self._points, progress, copies, opacity=opacity)
            for nodes in copies:
                on_rim = self._points.values[-1, nodes]
                inside = on_rim - 0.9 * (self._outside(nodes)[-1] - on_rim)
                yield mo.label("twin-name", inside, words, progress=progress, opacity=opacity)

    def _outside(self, nodes: Ints) -> Floats:
        """At each time, a place for a label beside each of some nodes along the rim."""
        inwards = uniform_filter1d(self._inwards[:, nodes], 3, axis=1)
        inwards /= np.linalg.norm(inwards, axis=2, keepdims=True) + 1e-12
        return np.asarray(self._points.values[:, nodes] - self._reach * inwards)


def _middle_of(nodes: Ints) -> Ints:
    return nodes[len(nodes) // 4 : len(nodes) - len(nodes) // 4]
