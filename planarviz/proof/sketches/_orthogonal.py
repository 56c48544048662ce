"""A plane map on squared paper, with one path straight and as few bends as there can be.

This is Tamassia's method. One linear program chooses the angles and the bends. Then each face is
cut into rectangles, and a second program chooses the lengths. Arc a has the darts 2a and 2a + 1. A
*heading* counts quarter turns anticlockwise from east.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from networkx.utils import UnionFind

Rotation = Sequence[Sequence[int]]
"""The darts that leave each vertex, clockwise. There are four at most."""
Corner = tuple[int, int]

_STRIDE_ALONG_THE_PATH = 2  # which leaves room for the names of its vertices


class _Side(NamedTuple):
    heading: int
    level: int
    """The unknown that it is drawn at: a y if it is horizontal, and an x if it is vertical."""


class _Gap(NamedTuple):
    """One unknown must be larger than another, by so much."""

    low: int
    high: int
    least: int = 1


def on_squared_paper(rotation: Rotation, path: Sequence[int]) -> list[list[Corner]]:
    """The corners of each dart's line, in the order of the darts' numbers.

    The arcs of `path` run east from (−1, 0), and start in the outer face.
    """
    faces = _faces(rotation, outer=2 * path[0])
    angles, bends = _angles_and_bends(rotation, faces, path)
    return _Grid(rotation, faces, path, _headings(rotation, angles, bends), bends).lines()


def _faces(rotation: Rotation, outer: int) -> list[list[int]]:
    """Each lies on the left of its darts. The one of the dart `outer` comes first."""
    following = {darts[n - 1] ^ 1: dart for darts in rotation for n, dart in enumerate(darts)}
    faces = []
    for dart in [outer, *following]:
        face = []
        while dart in following:
            face.append(dart)
            dart = following.pop(dart)
        faces += [face] if face else []
    return faces


def _angles_and_bends(
    rotation: Rotation, faces: list[list[int]], path: Sequence[int]
) -> tuple[list[int], list[int]]:
    """For each dart, the angle on its left where it starts, and how far it then turns left."""
    from scipy.optimize import linprog

    count = sum(map(len, rotation))
    bounds = [(1, 4)] * count + [(0, 0 if dart // 2 in path else 8) for dart in range(count)]
    for darts in (darts for darts in rotation if len(darts) in (2, 3)):
        for before, dart in pairwise([darts[-1], *darts]):
            if before // 2 in path and dart // 2 in path:
                bounds[dart] = 2, 2
            elif before % 2 == dart % 2:  # two arcs never meet or part head-on
                bounds[dart] = 1, 1
    sums = np.zeros((len(rotation) + len(faces), 2 * count))
    for row, darts in zip(sums, rotation, strict=False):
        row[list(darts)] = 1
    for row, face in zip(sums[len(rotation) :], faces, strict=True):
        for dart in face:
            row[[dart, count + dart, count + (dart ^ 1)]] += -1, 1, -1
    # A walk round a face turns left by four quarters in all, or right if that is the outer face.
    turns = [(4 if number else -4) - 2 * len(face) for number, face in enumerate(faces)]
    totals, costs = [4] * len(rotation) + turns, [0] * count + [1] * count
    found = linprog(costs, A_eq=sums, b_eq=totals, bounds=bounds, integrality=1).x
    angles, left_turns = found.round().astype(int).reshape(2, count).tolist()
    return angles, [left_turns[dart] - left_turns[dart ^ 1] for dart in range(count)]


def _headings(rotation: Rotation, angles: list[int], bends: list[int]) -> dict[int, int]:
    """Where each dart starts, if dart 0 starts east."""
    clockwise = {a: b for darts in rotation for a, b in pairwise([*darts, darts[0]])}
    headings, waiting = dict[int, int](), [(0, 0)]
    while waiting:
        dart, heading = waiting.pop()
        if dart not in headings:
            headings[dart] = heading % 4
            beside = clockwise[dart]
            waiting += [(beside, heading - angles[beside]), (dart ^ 1, heading + bends[dart] + 2)]
    return headings


class _Grid:
    """The vertices and the bends are *nodes*. Those on one straight line share an unknown."""

    def __init__(
        self,
        rotation: Rotation,
        faces: list[list[int]],
        path: Sequence[int],
        headings: dict[int, int],
        bends: list[int],
    ) -> None:
        self._faces, self._path = faces, path
        start = {dart: vertex for vertex, darts in enumerate(rotation) for dart in darts}
        self._nodes: list[list[Hashable]] = []
        self._headings: list[list[int]] = []
        """For each dart, those of its straight parts."""
        for dart, bend in enumerate(bends):
            inner = [(dart // 2, n) for n in range(abs(bend))][:: -1 if dart % 2 else 1]
            self._nodes.append([start[dart], *inner, start[dart ^ 1]])
            first = headings[dart] - headings[2 * path[0]]
            turn = 1 if bend > 0 else -1
            self._headings.append([(first + turn * n) % 4 for n in range(abs(bend) + 1)])

        in_line = UnionFind()
        for dart in range(len(bends)):
            for u, v, heading in self._parts(dart):
                in_line.union((u, heading % 2), (v, heading % 2))
        numbers: dict[Hashable, int] = {}
        self._unknown = {
            (node, axis): numbers.setdefault(in_line[node, axis], len(numbers))
            for nodes in self._nodes
            for node in nodes
            for axis in (0, 1)
        }
        self._count = len(numbers)

    def _parts(self, dart: int) -> Iterator[tuple[Hashable, Hashable, int]]:
        for (u, v), heading in zip(pairwise(self._nodes[dart]), self._headings[dart], strict=True):
            yield u, v, heading

    def _level(self, node: Hashable, heading: int) -> int:
        """The unknown that stays the same along a line through the node."""
        return self._unknown[node, heading % 2]

    def lines(self) -> list[list[Corner]]:
        """A face can be cut up going either way round it. The smaller result is taken."""
        _, values = min(self._solved(way) for way in (1, -1))
        origin = self._nodes[2 * self._path[0]][0]

        def place(node: Hashable) -> Corner:
            x, y = (values[self._level(node, h)] - values[self._level(origin, h)] for h in (1, 0))
            return x - 1, y

        return [list(map(place, nodes)) for nodes in self._nodes]

    def _solved(self, way: int) -> tuple[float, list[int]]:
        """The least length of all the lines together, and the unknowns that give it."""
        from scipy.optimize import linprog

        gaps, costs = set[_Gap](), Counter[int]()
        for dart in range(0, len(self._nodes), 2):
            least = _STRIDE_ALONG_THE_PATH if dart // 2 in self._path else 1
            for u, v, heading in self._parts(dart):
                start, end = (self._level(node, heading + 1) for node in (u, v))
                gaps.add(gap := _gap(start, end, heading)._replace(least=least))
                costs.update({gap.high: 1, gap.low: -1})
        for face in self._faces:
            gaps.update(_gaps_within(self._sides(face), way))
        matrix = np.zeros((len(gaps), self._count))
        for row, (low, high, _) in zip(matrix, ordered := sorted(gaps), strict=True):
            row[[low, high]] = 1, -1
        prices = [costs[unknown] for unknown in range(self._count)]
        result = linprog(prices, matrix, [-gap.least for gap in ordered], integrality=1)
        return round(result.fun), result.x.round().astype(int).tolist()

    def _sides(self, face: list[int]) -> list[_Side]:
        """The tip of a dead end counts as a side too."""
        parts = [part for dart in face for part in self._parts(dart)]
        sides = []
        for (_, node, before), (_, _, heading) in pairwise([parts[-1], *parts]):
            if (heading - before) % 4 == 2:
                sides.append(_Side((before - 1) % 4, self._level(node, before - 1)))
            if heading != before:
                sides.append(_Side(heading, self._level(node, heading)))
        return sides


def _gap(start: int, end: int, heading: int) -> _Gap:
    return _Gap(start, end) if heading < 2 else _Gap(end, start)


def _gaps_within(sides: list[_Side], way: int) -> Iterator[_Gap]:
    """What keeps a face from overlapping itself: no side may vanish, as rectangles are cut off.

    Where the boundary turns right, left and left, the side before those turns can be extended to
    the one after them. That cuts off a rectangle, and the two sides between go with it.
    """
    while True:
        count = len(sides)
        for n, side in enumerate(sides):
            before, after = sides[n - 1].level, sides[(n + 1) % count].level
            if before != after:  # as they are at the tip of a dead end
                yield _gap(before, after, side.heading)
        turns = [(sides[n].heading - sides[n - 1].heading) % 4 for n in range(count)]
        pattern = [3, 1, 1][::way]
        first = next((n for n in range(count) if (turns * 2)[n : n + 3] == pattern), None)
        if first is None:
            return
        sides = [side for n, side in enumerate(sides) if n not in (first, (first + 1) % count)]
