"""From a stroke of the hand to the closed walk that it asks for.

The walk is a rubber band. It is pushed across every face that the stroke passes over, and across
those that the stroke goes round. A face that the stroke goes round twice is crossed twice.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby, pairwise

import networkx as nx
import numpy as np
import shapely

from ...._errors import InputError
from ....draw.geometry import Drawing, distances_along, point_along
from ....graph import Bools, Floats, Ints, boundary_of, reversed_darts

_MOST_LAPS = 4
_MOST_SAMPLES = 4000


class Faces:
    """The inner faces of a drawing, as places that a pointer can be in."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing, embedding = drawing, drawing.embedding
        self.inner = np.delete(np.arange(embedding.face_count), drawing.outer_face)
        rings = (drawing.face(face) for face in self.inner.tolist())
        shapes = [shapely.Polygon(ring if len(ring) > 3 else ring[[0] * 4]) for ring in rings]
        self._index = shapely.STRtree(shapely.make_valid(shapes))
        self.middles = np.zeros((embedding.face_count, 2))
        self.middles[self.inner] = shapely.get_coordinates(
            shapely.point_on_surface(self._index.geometries)
        )
        self.doors = nx.Graph(embedding.left.reshape(-1, 2).tolist())

    def under(self, stroke: Floats) -> list[int]:
        """In order, each next to the one before. Where the stroke turned back, it is undone."""
        along = distances_along(stroke)
        count = min(_MOST_SAMPLES, 2 + int(6 * along[-1] / self.drawing.spacing))
        stops = np.linspace(0, along[-1], count)
        samples = np.column_stack([np.interp(stops, along, stroke[:, axis]) for axis in (0, 1)])
        sample, shape = self._index.query(shapely.points(samples), "intersects")
        _, first = np.unique(sample, return_index=True)
        met = [face for face, _ in groupby(self.inner[shape[first]].tolist())]
        path = met[:1]
        for here, there in pairwise(met):
            for face in self.way(here, there)[1:]:
                path = path[:-1] if path[-2:-1] == [face] else [*path, face]
        return path

    def way(self, start: int, end: int) -> list[int]:
        """The fewest faces from one to another, through the outside only if it must."""
        if self.doors.has_edge(start, end):
            return [start, end]
        outside, detour = self.drawing.outer_face, len(self.doors)
        return nx.dijkstra_path(self.doors, start, end, lambda u, v, _: detour * (v == outside) + 1)

    def turns_round(self, stroke: Floats) -> Ints:
        """For each face, how often the stroke goes round it, once a straight line has closed it."""
        spokes = (np.vstack([stroke, stroke[:1]]) - self.middles[:, None]) @ (1, 1j)
        turns = np.angle(spokes[:, 1:] * spokes[:, :-1].conj()).sum(axis=1) / (2 * np.pi)
        return np.abs(turns).round().astype(np.int64)

    def filled(self, region: Bools) -> Bools:
        """With the faces that it surrounds, and without the outside."""
        embedding, outside = self.drawing.embedding, self.drawing.outer_face
        walls = region.copy()
        walls[outside] = False
        on_left = walls[embedding.left]
        part = embedding.dual.components(without=on_left[::2] | on_left[1::2])
        return part != part[outside]


faces_of = lru_cache(4)(Faces)


class Stroke:
    """A stroke that starts on a closed walk. `blocks` are sets of faces to cross all or none of."""

    def __init__(self, drawing: Drawing, walk: Sequence[int], points: Floats) -> None:
        self._faces, self._embedding, self._walk = faces_of(drawing), drawing.embedding, list(walk)
        lines = [shapely.LineString(drawing.line(dart)) for dart in walk]
        self.grabbed = int(np.argmin(shapely.distance(lines, shapely.Point(points[0]))))
        """The position in the walk of the dart at which it starts."""
        dart = walk[self.grabbed]
        self._points = np.vstack([point_along(drawing.line(dart), 0.5)[0], points[1:]])
        sides = self._embedding.left[[dart, dart ^ 1]].tolist()
        path = self._faces.under(self._points)
        while len(path) > 1 and path[1] in sides:  # the hand wavered before it set out
            del path[0]
        if not path:
            raise InputError("pull the cycle into a face of the graph")
        self.path = min((self._faces.way(side, path[0]) for side in sides), key=len)[:-1] + path
        self._to_the_left = self.path[0] == sides[0]

    def pushed(self, blocks: Sequence[Ints] = ()) -> tuple[list[int], bool]:
        """The new walk, and whether it still starts where the old one did."""
        turns = self._faces.turns_round(self._points)
        swept = np.isin(np.arange(len(turns)), self.path)
        region = self._completed(swept | (turns > 0), blocks)

        # A walk that is pushed to its right is a reversed one that is pushed to its left.
        steps = [(dart, place == self.grabbed) for place, dart in enumerate(self._walk)]
        steps = self._across(steps if self._to_the_left else _reversed(steps), region)
        for lap in range(2, min(turns.max(), _MOST_LAPS) + 1):
            steps = self._with_a_lap(steps, self._head(region, (turns >= lap) & region))
        steps, keeps_start = _without_spurs(steps if self._to_the_left else _reversed(steps))
        return [dart for dart, _ in steps], keeps_start

    def _completed(self, region: Bools, blocks: Sequence[Ints]) -> Bools:
        region = region.copy()
        for block in blocks:
            region[block] = region[block].any()
        return self._faces.filled(region)

    def _across(self, steps: list[Step], region: Bools) -> list[Step]:
        """A new dart with a face of the region on its left gives way to the rest of that face."""
        embedding, waiting, done = self._embedding, region.copy(), list[Step]()
        pending = steps[::-1]
        while pending:
            dart, is_new = pending.pop()
            if not (is_new and waiting[face := embedding.left[dart]]):
                done.append((dart, is_new))
                continue
            waiting[face] = False
            round_it = embedding.boundary(face).tolist()
            at = round_it.index(dart)
            pending += [(other ^ 1, True) for other in round_it[at + 1 :] + round_it[:at]]
        return _without_spurs(done, closed=False)[0]

    def _head(self, region: Bools, circled: Bools) -> Bools:
        """The part of the region beyond its narrowest neck before the `circled` faces.

        A lap round that shares one stretch with the finger. One that met it in two places could
        never be shortest, since either way between them would do for both passes.
        """
        within = self._faces.doors.subgraph(np.flatnonzero(region).tolist())
        depth = np.full(len(region), -1)
        if self.path[0] in within:
            reached = nx.single_source_shortest_path_length(within, self.path[0])
            depth[list(reached)] = list(reached.values())
        if not (goals := np.flatnonzero(circled & (depth >= 0)).tolist()):
            return np.zeros_like(region)
        left, heads = self._embedding.left, []
        for least in range(depth[goals].min(), -1, -1):
            beyond = within.subgraph(np.flatnonzero(depth >= least).tolist())
            faces = list(nx.node_connected_component(beyond, goals[0]))
            heads.append(self._faces.filled(np.isin(np.arange(len(region)), faces)))

        def neck(head: Bools) -> float:
            return int((head[left] & reversed_darts((region & ~head)[left])).sum()) or np.inf

        return min(heads, key=neck)

    def _with_a_lap(self, steps: list[Step], head: Bools) -> list[Step]:
        """Once more round the `head`, from the first new dart that runs along it."""
        for rim in boundary_of(self._embedding, head):
            lap = (rim[::-1] ^ 1).tolist()
            for place, (dart, is_new) in enumerate(steps):
                if is_new and dart in lap:
                    again = lap[lap.index(dart) :] + lap[: lap.index(dart)]
                    return [*steps[:place], *((each, True) for each in again), *steps[place:]]
        return steps


Step = tuple[int, bool]
"""A dart of the walk, and whether the stroke put it there."""


def _reversed(steps: Sequence[Step]) -> list[Step]:
    return [(dart ^ 1, is_new) for dart, is_new in reversed(steps)]


def _without_spurs(steps: Sequence[Step], closed: bool = True) -> tuple[list[Step], bool]:
    """Drops each new dart that goes straight back. Also tells whether the start has stayed."""

    def cancel(first: Step, second: Step) -> bool:
        return first[0] == second[0] ^ 1 and (first[1] or second[1])

    kept: list[Step] = []
    for step in steps:
        if kept and cancel(kept[-1], step):
            kept.pop()
        else:
            kept.append(step)
    count = len(kept)
    while closed and len(kept) > 1 and cancel(kept[-1], kept[0]):
        kept = kept[1:-1]
    return kept, len(kept) == count
