"""The tree of faces, and the walk through its doors to a balanced separator.

The edges of a shortest-path tree are *walls*, and all other edges are *doors*. A *room* is a face,
or one of the parts into which chords have cut a face.
"""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property

import networkx as nx
import numpy as np

from ..draw.geometry import Drawing, triangulated_drawing
from ..draw.panels import SeparatorShape
from ..graph import Embedding, Ints, Tree, face_name, shortest_path_tree, triangulate
from ..parts import PlaneCore


@dataclass(frozen=True, eq=False)
class FaceTree:
    """A door is given as a dart. It leads from the room on its left to the room on its right."""

    plane: PlaneCore
    walls: Tree
    split: int | None = None
    """The face that has chords, if any has."""
    only_chord: int | None = None
    """If the face keeps just one of its chords, which one, counted from 0."""

    @classmethod
    def rooted_at(cls, plane: PlaneCore, root: int) -> FaceTree:
        return cls(plane, shortest_path_tree(plane.graph, root))

    def with_chords_in(self, face: int) -> FaceTree:
        return replace(self, split=face)

    def with_only(self, chord: int) -> FaceTree:
        return replace(self, only_chord=chord // 2 - self.plane.edge_count)

    @property
    def face_count(self) -> int:
        return self.plane.embedding.face_count

    @cached_property
    def _with_chords(self) -> tuple[Embedding, Ints]:
        """The embedding, and for each of its darts the face in which it starts."""
        plain = self.plane.embedding
        if self.split is None:
            return plain, plain.left
        everywhere = triangulate(plain)
        faces = plain.left[everywhere.corner]
        kept = np.flatnonzero((np.arange(len(faces)) < plain.dart_count) | (faces == self.split))
        if self.only_chord is not None:
            chords = kept[plain.dart_count :].reshape(-1, 2)
            kept = np.append(kept[: plain.dart_count], chords[self.only_chord])
        return everywhere.embedding.made_of(kept)[0], faces[kept]

    @property
    def embedding(self) -> Embedding:
        """Its faces are the rooms. The chords come after the real edges."""
        return self._with_chords[0]

    @cached_property
    def drawing(self) -> Drawing:
        plain = self.plane.drawing
        return plain if self.split is None else triangulated_drawing(plain, self.embedding)

    @cached_property
    def doors(self) -> list[int]:
        """Each in both directions."""
        is_wall = self.embedding.edge_mask(self.walls.darts)
        return np.flatnonzero(~np.repeat(is_wall, 2)).tolist()

    @cached_property
    def _rooms(self) -> nx.DiGraph:
        rooms = nx.DiGraph()
        rooms.add_edges_from((self.before(d), self.beyond(d), {"door": d}) for d in self.doors)
        return rooms

    def before(self, door: int) -> int:
        return int(self.embedding.left[door])

    def beyond(self, door: int) -> int:
        return self.before(door ^ 1)

    def is_chord(self, door: int) -> bool:
        return door >= self.plane.embedding.dart_count

    def ends_of(self, door: int) -> tuple[Hashable, Hashable]:
        """In the order of the graph's vertices, whichever way one goes through."""
        first, second = self.plane.named(sorted(self.embedding.tail[[door, door ^ 1]]))
        return first, second

    def face_of(self, room: int) -> int:
        return int(self._with_chords[1][self.embedding.boundary(room)[0]])

    def name_of(self, room: int) -> str:
        """That of the face which it is, or is a part of."""
        return face_name(self.face_of(room))

    def doors_of(self, room: int) -> list[int]:
        return [door for *_, door in self._rooms.out_edges(room, data="door")]

    def layers_from(self, room: int) -> list[list[int]]:
        """All doors as they lead away from a room: first its own, then the next, and so on."""
        layers = [self.doors_of(room)]
        while further := [door for last in layers[-1] for door in self.doors_after(last)]:
            layers.append(further)
        return layers

    def doors_after(self, door: int) -> list[int]:
        return [other for other in self.doors_of(self.beyond(door)) if other != door ^ 1]

    def doors_between(self, start: int, end: int) -> list[int]:
        rooms = nx.shortest_path(self._rooms, start, end)
        return [self._rooms.edges[step]["door"] for step in nx.utils.pairwise(rooms)]

    @cached_property
    def behind(self) -> dict[int, int]:
        """For each door, the whole faces behind it. The face that a chord cuts is not whole."""
        counts: dict[int, int] = {}
        for layer in reversed(self.layers_from(0)):
            for door in layer:
                is_real = not self.is_chord(door)
                counts[door] = is_real + sum(counts[other] for other in self.doors_after(door))
                counts[door ^ 1] = self.face_count - (not is_real) - counts[door]
        return counts

    def fullest_door(self, room: int) -> int:
        return max(self.doors_of(room), key=self.behind.__getitem__)

    def door_onward(self, room: int) -> int | None:
        """The one with more than half of the faces behind it, if there is one."""
        door = self.fullest_door(room)
        return door if 2 * self.behind[door] > self.face_count else None

    def end_of_walk(self, room: int) -> int:
        while (door := self.door_onward(room)) is not None:
            room = self.beyond(door)
        return room

    @property
    def limit(self) -> int:
        """The most faces that a side of a balanced separator may have."""
        return (2 * self.face_count + 1) // 3

    def is_balanced(self, door: int) -> bool:
        return max(self.behind[door], self.behind[door ^ 1]) <= self.limit

    def separator(self, door: int) -> SeparatorShape:
        """As in the solvers, P is the longer arm."""
        path, other = (
            self.walls.path_to(v).tolist() for v in self.embedding.tail[[door, door ^ 1]]
        )
        if len(path) < len(other):
            path, other, door = other, path, door ^ 1
        shared = len(set(path) & set(other))
        start = int(self.embedding.tail[[*path[shared:], door][0]])
        return SeparatorShape(start, path[shared:], other[shared:], [door], [])
