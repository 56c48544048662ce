"""A graph on its surface in space, with walks on it, for the reader to turn."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import cycle

import numpy as np

from ...graph import Bools, Floats, Ints, Loops
from .. import motion as mo
from ..looks import LOOP_ROLES
from ._naming import name_places
from ._shape import Shape
from ._sides import loop_name
from ._skin import Skin


def surface_tracks(shape: Shape, skin: Skin, points: mo.Keys) -> list[mo.Track]:
    """The faces, the edges and the vertices. An edge that is cut has a copy on each bank."""
    front, back = shape.sides
    is_drawn = skin.is_cut | (np.arange(len(skin.banks)) % 2 == 0)
    return [
        mo.faces(front, points, skin.quads, back=back),
        mo.lines("mesh", points, skin.banks[is_drawn], behind=0),
        mo.dots("vertex", points, np.unique(skin.patches[:, 0, 0])),
    ]


class Turning:
    """Makes the tracks of one surface, and panels of them."""

    def __init__(self, shape: Shape, has_arc: Bools) -> None:
        self._skin, self._points = shape.skin, mo.Keys.of(shape.points)
        self._nodes = np.empty(shape.embedding.vertex_count, dtype=np.int64)
        self._nodes[shape.embedding.tail] = shape.skin.patches[:, 0, 0]
        self.places = shape.points[self._nodes]
        """Of the vertices."""
        one_way = shape.skin.banks[has_arc & ~has_arc[np.arange(len(has_arc)) ^ 1]]
        middle = one_way.shape[1] // 2
        self._graph = [
            *surface_tracks(shape, shape.skin, self._points),
            mo.lines("mesh", self._points, one_way[:, middle : middle + 2], heads=[0.1], behind=0),
        ]
        lengths = np.linalg.norm(np.diff(self.places[shape.embedding.tail], axis=0)[::2], axis=1)
        self._pt = float(np.ptp(shape.points, axis=0).max() / 340)
        self._room = min(float(np.median(lengths)) / self._pt, 45) * 0.7

    def panel(self, tracks: Iterable[mo.Track], showing: Ints | None = None) -> mo.Viewport:
        """It is turned so that the darts it is `showing` lie in front, and are seen at a slant."""
        spin = 12.0
        if showing is not None and len(showing):
            x, y, _ = self.places[self._skin.embedding.tail[showing]].mean(axis=0)
            spin = -40 - math.degrees(math.atan2(y, x))
        return mo.Viewport("In space", [*self._graph, *tracks], spin=spin, room=self._room)

    def vertices(self, role: str, vertices: Ints) -> mo.Track:
        return mo.dots(role, self._points, self._nodes[vertices], behind=0.3)

    def along(self, role: str, darts: Ints) -> mo.Track:
        return mo.lines(role, self._points, _joined(self._skin.banks[darts]), behind=0.3)

    def cycle(self, role: str, darts: Ints) -> list[mo.Track]:
        """With an arrowhead on each dart."""
        heads = (np.arange(len(darts)) + 0.6) / max(len(darts), 1)
        return [replace(self.along(role, darts), heads=tuple(heads.round(5).tolist()))]

    def across(self, role: str, darts: Ints) -> mo.Track:
        """The dual darts."""
        return mo.lines(role, self._points, _joined(self._skin.crossings[darts]), behind=0.3)

    def loops(self, loops: Loops) -> list[mo.Track]:
        """Loops that share an edge run side by side."""
        embedding, (points,) = self._skin.embedding, self._points.values
        users = np.sum([embedding.edge_mask(walk) for walk in loops.walks], axis=0)
        tracks, lanes = [], np.zeros(embedding.edge_count)
        for role, walk in zip(cycle(LOOP_ROLES), loops.walks):
            darts = walk[np.sort(np.unique(walk >> 1, return_index=True)[1])]
            edges = darts >> 1
            crossings = points[self._skin.crossings[2 * edges]]
            middle = crossings.shape[1] // 2
            across = crossings[:, middle + 1] - crossings[:, middle - 1]
            across /= np.linalg.norm(across, axis=1, keepdims=True) + 1e-12
            shifts = 2.8 * self._pt * (lanes[edges] - (users[edges] - 1) / 2)
            lanes[edges] += 1
            lines = points[self._skin.banks[darts]] + (shifts[:, None] * across)[:, None]
            numbers = np.arange(lines.size // 3).reshape(len(lines), -1)
            breaks = np.flatnonzero(embedding.head[darts[:-1]] != embedding.tail[darts[1:]]) + 1
            parts = [stretch.ravel() for stretch in np.split(numbers, breaks)]
            tracks.append(mo.lines(role, lines.reshape(-1, 3), parts, behind=0.3))
        names = self._names(loops)
        return [*tracks, *names, self.vertices("root", np.array([loops.tree.root]))]

    def _names(self, loops: Loops) -> Iterator[mo.Track]:
        """Each is where the first view has room for it, and turns with its loop."""
        places, is_seen = self._first_view
        nodes = [np.unique(self._skin.banks[walk]) for walk in loops.walks]
        found = name_places([places[own] for own in nodes], [is_seen[own] for own in nodes])
        for number, (role, (at, offset)) in enumerate(zip(cycle(LOOP_ROLES), found)):
            name, node, beside = loop_name(number), nodes[number][at], mo.Keys.of(offset)
            yield mo.label(f"{role}-label", self._points, name, at=node, offset=beside, behind=0.6)

    @cached_property
    def _first_view(self) -> tuple[Floats, Bools]:
        """Where each node is on the page, and whether it is seen."""
        bare = replace(self.panel([]), tracks=self._graph[:1])
        places = bare.projected(0)[self._points]
        return places[:, :2], mo.shot_of(bare, 0).sight.sees(places)


def _joined(lines: Ints) -> list[Ints]:
    """Lines that follow on from each other become one, or their ends would overlap in blots."""
    breaks = np.flatnonzero(lines[:-1, -1] != lines[1:, 0]) + 1
    return [np.append(run[:, :-1], run[-1, -1]) for run in np.split(lines, breaks) if len(run)]
