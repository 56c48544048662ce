"""The plain drawing of a graph, against which points and lines are recognised."""

import copy
import math
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

LEFT, RIGHT = 0, 1
ON = 0.3
"""A point lies on another if it is this close. An SVG rounds to a tenth."""
ASIDE = 17
"""A line may run this far from its edge, since banks open and walks keep to their lanes."""


def cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def unit(vector):
    return vector / np.linalg.norm(vector)


def turn(first, second):
    """The anticlockwise angle from one direction to another."""
    return math.atan2(cross(first, second), first @ second) % math.tau


def segments(lines):
    """The start and the step of each straight piece of some lines, and the number of its line."""
    starts, ends = (np.vstack([line[part] for line in lines]) for part in (np.s_[:-1], np.s_[1:]))
    return starts, ends - starts, np.repeat(range(len(lines)), [len(line) - 1 for line in lines])


def gaps_between(points, starts, steps):
    """A row for each point, and a column for each segment."""
    offsets = np.array(points)[:, None] - starts
    shares = (offsets * steps).sum(axis=2) / np.maximum((steps**2).sum(axis=1), 1e-12)
    return np.linalg.norm(offsets - shares.clip(0, 1)[..., None] * steps, axis=2)


class Plan:
    """Vertex i lies at `points[i]`, and dart d leaves vertex `tails[d]`.

    Each edge has a gate: a short bar across it. A line follows the darts whose gates it passes.
    """

    def __init__(self, points, tails, lines, names=None):
        self.points, self.tails = np.array(points, dtype=float), list(tails)
        self.names = list(range(len(points)) if names is None else names)
        self.lines = lines
        self.shapes = np.array([shapely.LineString(line) for line in self.lines])
        self.slit, self.ahead, self.known = {}, {}, {}
        self._opened = {}

    @classmethod
    def of(cls, places, edges):
        """From a mapping of names to points, and edges (u, v, line). A line of None is straight."""
        number = {name: i for i, name in enumerate(places)}
        edges = {frozenset(edge[:2]): edge for edge in edges}.values()
        tails = [number[vertex] for edge in edges for vertex in edge[:2]]
        lines = [np.array([places[u], places[v]] if line is None else line) for u, v, line in edges]
        return cls(list(places.values()), tails, lines, names=places)

    @classmethod
    def fitted(cls, G, drawn, anchors=None):
        """From a graph with ``pos``, so that its `anchors` fill the box of the points `drawn`."""
        places, drawn = dict(G.nodes(data="pos")), np.vstack(drawn)
        given = np.array([places[vertex] for vertex in anchors or G], dtype=float)
        scale = np.ptp(drawn, axis=0).max() / np.ptp(given, axis=0).max()

        def moved(points):
            return drawn.min(axis=0) + scale * (np.array(points) - given.min(axis=0))

        edges = [(u, v, line and moved(line)) for u, v, line in G.edges(data="geometry")]
        return cls.of({vertex: moved(place) for vertex, place in places.items()}, edges)

    @cached_property
    def dart(self):
        """Maps the two ends of each dart to its number."""
        return {self.ends(dart): dart for dart in range(len(self.tails))}

    @cached_property
    def gates(self):
        """Their centres, the directions of their edges there, and how far they reach."""
        return [
            np.array(each) for each in zip(*map(self._gate, range(len(self.lines))), strict=True)
        ]

    def _gate(self, edge):
        """It stands where the other edges are furthest, and reaches half of the way to them."""
        others = shapely.multilinestrings(np.delete(self.shapes, edge))
        shares = np.array(sorted(np.arange(0.04, 1, 0.03), key=lambda share: abs(share - 0.5)))
        places, onwards = (
            shapely.line_interpolate_point(self.shapes[edge], at, normalized=True)
            for at in (shares, shares + 0.001)
        )
        best = np.argmax(np.minimum(shapely.distance(places, others), 2 * ASIDE))
        here, there = shapely.get_coordinates([places[best], onwards[best]])
        way = unit(there - here)
        bar = shapely.LineString(here + np.outer((-2, 2), way[::-1] * (-1, 1)) * ASIDE)
        return here, way, np.fmin(ASIDE, places[best].distance(bar.intersection(others)) / 2)

    def opened(self, path):
        """The same, cut along `path`. What lies on its right bank is now read as ``~x``."""
        if (path := tuple(path)) not in self._opened:
            plan = self._opened[path] = copy.copy(self)
            plan.slit, plan.known, plan.gates = {dart >> 1: dart for dart in path}, {}, self.gates
            plan.ahead = {self.tails[path[-1] ^ 1]: -self.direction(path[-1] ^ 1)}
            plan.ahead |= {self.tails[dart]: self.direction(dart) for dart in path}
        return self._opened[path]

    def line(self, dart):
        return self.lines[dart >> 1][:: -1 if dart & 1 else 1]

    def direction(self, dart):
        line = self.line(dart)
        return unit(line[1] - line[0])

    def ends(self, dart):
        return self.names[self.tails[dart]], self.names[self.tails[dart ^ 1]]

    def tour(self, darts):
        """The vertices of a walk, from the first to the last."""
        arcs = [self.ends(max(dart, ~dart)) for dart in darts]
        tour = [tail for tail, _ in arcs] + [arcs[-1][1]]
        assert tour[1:] == [head for _, head in arcs], f"{arcs} is no walk"
        return tour

    def corner_angle(self, dart, present=None):
        """The angle on the left of `dart`, up to the next of the edges `present`."""
        around = [d for d, tail in enumerate(self.tails) if tail == self.tails[dart] and d != dart]
        around = [d for d in around if present is None or d >> 1 in present]
        return min(
            (turn(self.direction(dart), self.direction(d)) for d in around), default=math.tau
        )

    def in_corner(self, point, dart, present=None):
        angle = turn(self.direction(dart), point - self.points[self.tails[dart]])
        return 0 < angle < self.corner_angle(dart, present)

    def distance(self, point, darts):
        return shapely.distance(
            self.shapes[[dart >> 1 for dart in darts]], shapely.Point(point)
        ).min()

    def is_on_the_right(self, point, dart):
        """Whether a point is close to a dart, and on its right."""
        starts, steps, _ = segments([self.line(dart)])
        (gaps,) = gaps_between([point], starts, steps)
        return gaps.min() < ASIDE and cross(steps, point - starts)[gaps.argmin()] < 0

    def just_left_of(self, tail, head):
        """A point of the face on the left of a dart."""
        start, end = self.line(self.dart[tail, head])[:2]
        return (start + end) / 2 + unit(end - start)[::-1] * (-1, 1)

    def darts_across(self, line):
        """The straight darts that a line crosses, each from its left to its right, in order."""
        tails, heads = self.points[self.tails[::2]], self.points[self.tails[1::2]]
        darts = []
        for start, end in pairwise(line):
            before, after = (cross(heads - tails, point - tails) > 0 for point in (start, end))
            between = cross(end - start, tails - start) * cross(end - start, heads - start) < 0
            darts += [
                2 * int(e) + int(after[e]) for e in np.flatnonzero(between & (before != after))
            ]
        return darts

    def place(self, name):
        return self.points[self.names.index(name)]

    def nearest(self, point):
        return int(np.argmin(np.linalg.norm(self.points - point, axis=1)))

    def copy_at(self, point):
        """The vertex at `point`, and its bank. That is None if the vertex was not cut in two."""
        vertex = self.nearest(point)
        shift = point - self.points[vertex]
        if vertex not in self.ahead:
            assert np.linalg.norm(shift) < ON, f"no vertex lies at {point}"
            return self.names[vertex], None
        assert 1 < np.linalg.norm(shift) < ASIDE, f"{point} is on neither bank"
        return self.names[vertex], LEFT if cross(self.ahead[vertex], shift) > 0 else RIGHT

    def darts_along(self, line):
        """The darts that a line follows, in order. It must follow them all the way."""
        if (key := line.tobytes()) not in self.known:
            darts = tuple(self._passed(line))
            assert darts, "a line follows no edge"
            course = np.vstack([self.line(max(dart, ~dart)) for dart in darts])
            stray = shapely.hausdorff_distance(*map(shapely.LineString, (line, course)))
            assert stray < ASIDE, f"a line strays {stray:.0f} points from the darts {darts}"
            self.known[key] = darts
        return self.known[key]

    def _passed(self, line):
        centres, ways, reaches = self.gates
        offsets = line[:, None] - centres
        ahead, leftwards = (offsets * ways).sum(axis=2), cross(ways, offsets)
        step, edge = np.nonzero((ahead[:-1] > 0) != (ahead[1:] > 0))
        share = ahead[step, edge] / (ahead[step, edge] - ahead[step + 1, edge])
        aside = (1 - share) * leftwards[step, edge] + share * leftwards[step + 1, edge]
        for i in np.argsort(step + share):
            if abs(aside[i]) < reaches[e := int(edge[i])]:
                dart = 2 * e + int(ahead[step[i], e] > 0)
                on_right = e in self.slit and (aside[i] < 0) == (self.slit[e] == 2 * e)
                yield ~dart if on_right else dart
