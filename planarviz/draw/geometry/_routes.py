"""Lines through a face that stay clear of its boundary: dual edges and chords."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...graph import Bools, Embedding, Floats
from ._drawing import Drawing
from ._polylines import joined, left_of, rounded, unit

_MOST_WAYPOINTS = 700


class Walls:
    """Lines that a route may not touch."""

    def __init__(self, lines: Sequence[Floats], margin: float) -> None:
        self._shape = shapely.MultiLineString(list(lines))
        self._margin = margin
        shapely.prepare(self._shape)

    def clear(self, starts: Floats, ends: Floats) -> Bools:
        segments = shapely.linestrings(np.stack(np.broadcast_arrays(starts, ends), axis=-2))
        return ~shapely.intersects(self._shape, segments)

    def rounded(self, line: Floats, radius: float) -> Floats:
        """With its corners rounded, and more tightly if it would otherwise cut through a wall."""
        for share in (1, 0.3, 0.1):
            curve = rounded(line, share * radius)
            if not self._shape.intersects(shapely.LineString(curve)):
                return curve
        return line

    def routes(self, sources: Floats, targets: Floats) -> list[Floats]:
        """A short line to each target from the nearest source, or a straight one if none is found.

        These are shortest paths through waypoints that stand off the walls. Those that stand close
        cost more, and serve in narrow places.
        """
        roomy = self._waypoints(self._margin)
        waypoints = [roomy]
        for share, neighbours in ((0.3, 28), (0.05, 90), (0.008, 400)):  # ever narrower places
            waypoints.append(self._waypoints(self._margin * share))
            nodes = np.vstack([sources, targets, *waypoints])
            toll = np.zeros(len(nodes))
            toll[len(sources) + len(targets) + len(roomy) :] = 2 * self._margin
            before = self._search(nodes, toll, len(sources), len(targets), neighbours)
            if (before[len(sources) : len(sources) + len(targets)] >= 0).all():
                break
        routes = []
        for node in range(len(sources), len(sources) + len(targets)):
            path = [node]
            while before[path[-1]] >= 0:
                path.append(before[path[-1]])
            if len(path) == 1:
                path.append(int(np.argmin(np.hypot(*(sources - nodes[node]).T))))
            routes.append(nodes[path[::-1]])
        return routes

    def _waypoints(self, margin: float) -> Floats:
        """Points off the corners of each stretch of wall, where no other wall is near."""
        points, line = shapely.get_coordinates(
            self._shape.simplify(margin / 3, preserve_topology=False), return_index=True
        )
        starts, ends = points[:-1][np.diff(line) == 0], points[1:][np.diff(line) == 0]
        along = 0.8 * margin * unit(ends - starts)
        across = 1.2 * left_of(along)
        found = np.vstack(
            [p + side for p in (starts - along, ends + along) for side in (across, -across)]
        )
        found = found[np.unique(np.floor(found / margin), axis=0, return_index=True)[1]]
        found = found[~shapely.dwithin(self._shape, shapely.points(found), 0.6 * margin)]
        return found[:: len(found) // _MOST_WAYPOINTS + 1]

    def _search(
        self, nodes: Floats, toll: Floats, sources: int, targets: int, neighbours: int
    ) -> np.ndarray:
        # Most pictures need no route, and should not wait for SciPy.
        from scipy.sparse import csr_array
        from scipy.sparse.csgraph import dijkstra
        from scipy.spatial import KDTree

        near = KDTree(nodes).query(nodes, min(neighbours, len(nodes)))[1]
        tails, heads = np.repeat(np.arange(len(nodes)), near.shape[1]), near.ravel()
        from_first = np.column_stack([np.zeros(len(nodes), dtype=int), np.arange(len(nodes))])
        pairs = np.unique(np.sort(np.vstack([np.column_stack([tails, heads]), from_first])), axis=0)
        pairs = pairs[self.clear(nodes[pairs[:, 0]], nodes[pairs[:, 1]])]
        tails, heads = np.vstack([pairs, pairs[:, ::-1]]).T
        onward = (tails < sources) | (tails >= sources + targets)  # a target leads nowhere
        tails, heads = tails[onward], heads[onward]
        # A route that grazes a wall looks as if it touched it.
        middles = shapely.points((nodes[tails] + nodes[heads]) / 2)
        grazes = shapely.dwithin(self._shape, middles, self._margin / 2)
        cost = np.hypot(*(nodes[tails] - nodes[heads]).T) * (1 + grazes) + toll[heads] + 1e-9
        graph = csr_array((cost, (tails, heads)), shape=(len(nodes),) * 2)
        return dijkstra(graph, indices=np.arange(sources), min_only=True, return_predecessors=True)[
            1
        ]


def chord_line(
    drawing: Drawing, present: Bools, start: int, end: int, walls: Sequence[Floats]
) -> Floats:
    """A line between the corners `start` and `end` of the subgraph of the edges `present`."""
    tail = drawing.embedding.tail
    margin = 0.16 * drawing.spacing
    barrier = Walls(walls, margin)
    ends = drawing.points[tail[[start, end]]]
    inward = np.array([drawing.corner(dart, present)[0] for dart in (start, end)])
    near = ends + 0.01 * margin * inward
    if barrier.clear(near[0], near[1]) and _sees(drawing, present, start, end, ends):
        return ends
    doors = near.copy()
    for share in (0.2, 0.6, 1.4):  # as far into each corner as there is room
        further = ends + share * margin * inward
        doors = np.where(
            barrier.clear(near, further + 0.3 * margin * inward)[:, None], further, doors
        )
    (route,) = barrier.routes(doors[:1], doors[1:])
    return rounded(joined([ends[:1], route, ends[1:]]), margin)


def _sees(drawing: Drawing, present: Bools, start: int, end: int, ends: Floats) -> bool:
    """Whether the straight line sets out well inside both corners."""
    for dart, vector in ((start, ends[1] - ends[0]), (end, ends[0] - ends[1])):
        turn = (np.arctan2(vector[1], vector[0]) - drawing.angle(dart)) % (2 * np.pi)
        if not vector.any() or not 0.12 < turn < drawing.corner(dart, present)[1] - 0.12:
            return False
    return True


def triangulated_drawing(drawing: Drawing, embedding: Embedding) -> Drawing:
    """Draw the chords that `embedding` has added, each one clear of those before it."""
    old = drawing.embedding
    chords = list(drawing.points[embedding.tail[old.dart_count :]].reshape(-1, 2, 2))
    lines = [*drawing.lines, *chords]
    result = Drawing(embedding, drawing.points, lines)
    present = np.arange(embedding.edge_count) < old.edge_count
    walls: dict[int, list[Floats]] = {}
    for edge in range(old.edge_count, embedding.edge_count):
        corners = [2 * edge, 2 * edge + 1]
        for i in (0, 1):  # a chord starts in the corner of the next dart that is already drawn
            while not present[corners[i] >> 1]:
                corners[i] = int(embedding.clockwise[corners[i]])
        real = corners[0]
        while real >= old.dart_count:
            real = int(embedding.clockwise[real])
        around = walls.setdefault(int(old.left[real]), [drawing.face(int(old.left[real]))])
        lines[edge] = chord_line(result, present, corners[0], corners[1], around)
        around.append(lines[edge])
        present[edge] = True
    return Drawing(embedding, drawing.points, lines)
