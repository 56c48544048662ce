"""The plane map of P, C and as much of C_i as has been drawn.

The map is in general position: wherever walks meet or part, there are three arcs. So a crossing is
a merge, a shared arc, and a parting on the other side. Arc a has the darts 2a and 2a + 1.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ...graph import LEFT, RIGHT

Arcs = tuple[int, ...]

S, C_ARRIVES, C_LEAVES, P_I, T = range(5)
"""The vertices of the first map, in the order of P."""
ABOVE, BELOW = LEFT, RIGHT
"""The banks of P. Both C and C_i set out above, and come back below."""


def forwards(arc: int) -> int:
    return 2 * arc


def backwards(arc: int) -> int:
    return 2 * arc + 1


def arc_of(dart: int) -> int:
    return dart // 2


def reverse(dart: int) -> int:
    return dart ^ 1


def dart_beside(arc: int, side: int) -> int:
    """The dart that has this `side` of the arc on its left."""
    return forwards(arc) if side == LEFT else backwards(arc)


def side_of(dart: int) -> int:
    """The side of its arc that a dart has on its left."""
    return LEFT if dart == forwards(arc_of(dart)) else RIGHT


def with_halves(walk: Arcs, arc: int, second_half: int) -> Arcs:
    """The same walk, after one arc has been divided in two."""
    if arc not in walk:
        return walk
    return tuple(part for old in walk for part in ((arc, second_half) if old == arc else (old,)))


@dataclass(frozen=True)
class Map:
    tail: tuple[int, ...]
    head: tuple[int, ...]
    rotation: tuple[tuple[int, ...], ...]
    """The darts that leave each vertex, clockwise."""
    P: Arcs
    C: Arcs

    @classmethod
    def first(cls) -> Map:
        """C crosses P once, before p_i. On the sphere there is just one way to draw that."""
        to_C, shared, to_p_i, to_t, loop = range(5)
        rotation = (
            (forwards(to_C),),
            (backwards(to_C), forwards(shared), backwards(loop)),
            (backwards(shared), forwards(loop), forwards(to_p_i)),
            (backwards(to_p_i), forwards(to_t)),
            (backwards(to_t),),
        )
        tail, head = (
            (S, C_ARRIVES, C_LEAVES, P_I, C_LEAVES),
            (C_ARRIVES, C_LEAVES, P_I, T, C_ARRIVES),
        )
        return cls(tail, head, rotation, (to_C, shared, to_p_i, to_t), (shared, loop))

    @property
    def arc_count(self) -> int:
        return len(self.tail)

    def with_loose_arc(self) -> Map:
        """With one more arc, between two new vertices. `joined` ties each of its ends."""
        arc, start = self.arc_count, len(self.rotation)
        rotation = (*self.rotation, (forwards(arc),), (backwards(arc),))
        return Map((*self.tail, start), (*self.head, start + 1), rotation, self.P, self.C)

    def joined(self, loose_end: int, dart: int) -> Map:
        """With a loose end tied to the middle of an arc, on the left of one of its darts.

        The arc keeps its number for its first half, and the second half is the last arc.
        """
        arc, second_half = arc_of(dart), self.arc_count
        head, rotation, end = list(self.head), list(self.rotation), self.head[arc]
        head[arc] = loose_end
        rotation[end] = tuple(
            backwards(second_half) if old == backwards(arc) else old for old in rotation[end]
        )
        back, (third,), ahead = backwards(arc), rotation[loose_end], forwards(second_half)
        rotation[loose_end] = (
            (back, third, ahead) if side_of(dart) == LEFT else (back, ahead, third)
        )
        P, C = with_halves(self.P, arc, second_half), with_halves(self.C, arc, second_half)
        return Map((*self.tail, loose_end), (*head, end), tuple(rotation), P, C)

    def start_of(self, dart: int) -> int:
        return self.tail[arc_of(dart)] if side_of(dart) == LEFT else self.head[arc_of(dart)]

    def boundary(self, dart: int) -> list[int]:
        """The darts round the face on the left of one of them."""
        darts = [dart]
        while (dart := self._next_in_face[dart]) != darts[0]:
            darts.append(dart)
        return darts

    @cached_property
    def _next_in_face(self) -> dict[int, int]:
        return {
            reverse(darts[place - 1]): dart
            for darts in self.rotation
            for place, dart in enumerate(darts)
        }

    @cached_property
    def faces(self) -> dict[int, list[int]]:
        """The boundary of each face. A face is named by its least dart."""
        faces, seen = {}, set[int]()
        for dart in range(2 * self.arc_count):
            if dart not in seen:
                faces[dart] = self.boundary(dart)
                seen.update(faces[dart])
        return faces

    @cached_property
    def left(self) -> dict[int, int]:
        """The face on the left of each dart."""
        return {dart: face for face, darts in self.faces.items() for dart in darts}

    @cached_property
    def s_face(self) -> int:
        return self.left[forwards(self.P[0])]

    @property
    def t_face(self) -> int:
        return self.left[forwards(self.P[-1])]

    @cached_property
    def leaving(self) -> list[list[int]]:
        """The arcs that leave each vertex."""
        arcs: list[list[int]] = [[] for _ in self.rotation]
        for arc, vertex in enumerate(self.tail):
            arcs[vertex].append(arc)
        return arcs

    def is_merge(self, vertex: int) -> bool:
        return self.head.count(vertex) == 2

    @cached_property
    def index(self) -> dict[int, int]:
        """The place of each vertex of P."""
        return {S: 0} | {self.head[arc]: place + 1 for place, arc in enumerate(self.P)}

    def base(self, x: int, y: int) -> Arcs:
        """The arcs of P between two of its vertices, whichever comes first."""
        first, last = sorted((self.index[x], self.index[y]))
        return self.P[first:last]

    @cached_property
    def bank(self) -> dict[int, int]:
        """For each vertex of P that has a third arc, the bank that it is on."""
        return self.sides_along(self.P)

    def sides_along(self, walk: Arcs) -> dict[int, int]:
        """For each vertex of a simple walk that has a third arc, the side that it is on."""
        sides = {}
        for arriving, leaving in zip(walk, walk[1:] + walk[:1], strict=True):
            vertex = self.head[arriving]
            if len(self.rotation[vertex]) == 3:
                turns_left = self._next_in_face[forwards(arriving)] != forwards(leaving)
                sides[vertex] = LEFT if turns_left else RIGHT
        return sides

    @cached_property
    def towards_s(self) -> dict[int, int]:
        """A tree of the faces that does not cross P, from s* outwards.

        For each other face, it gives the dart of its boundary that is crossed on the way to s*.
        """
        tree, reached = {}, [self.s_face]
        for face in reached:
            for dart in self.faces[face]:
                beyond = self.left[reverse(dart)]
                if beyond not in reached and arc_of(dart) not in self.P:
                    tree[beyond] = reverse(dart)
                    reached.append(beyond)
        return tree
