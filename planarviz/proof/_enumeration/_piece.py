"""The smallest piece R that has some given arcs, and the places where it can have a hole."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import networkx as nx

from ._map import ABOVE, BELOW, Map, arc_of, backwards, dart_beside, forwards, reverse, side_of

Flap = tuple[int, int]
"""A chord and a bank. It stands for the part of R that a finger enters from that bank."""


@dataclass(frozen=True)
class HoleSite:
    dart: int
    """A dart of the frame that has the hole on its left."""
    cut: frozenset[int] = frozenset()
    """The arcs that run through the hole, and so are not in R."""


class PieceFrame:
    """The arcs that R must have, with those arcs of P that they enclose.

    The faces of the frame are called *rooms*, to tell them from the faces of the whole map. The
    room of s* is the outer hole. Any other room is either a hole, or all in R. If the frame is not
    connected, then each of its parts is a piece of its own.
    """

    def __init__(self, plane: Map, needed: frozenset[int]) -> None:
        self.plane, self.arcs = plane, needed
        self._room = _rooms(plane, needed)
        # P may touch the outer hole only, or else R would be cut explicitly.
        if enclosed := [arc for arc in plane.P if arc not in needed and self._encloses(arc)]:
            self.arcs = needed.union(enclosed)
            self._room = _rooms(plane, self.arcs)

    def _room_beside(self, dart: int) -> int:
        return self._room[self.plane.left[dart]]

    def _encloses(self, arc: int) -> bool:
        return self._room_beside(forwards(arc)) != self.plane.s_face

    @property
    def separates_s_from_t(self) -> bool:
        """Then P joins two holes of R, so that R is cut explicitly and has no fingers."""
        return self._room[self.plane.t_face] != self.plane.s_face

    @cached_property
    def chord(self) -> dict[int, int]:
        """For each vertex of P, its *chord*: the stretch of P in R, named by its first vertex."""
        plane = self.plane
        chord = {vertex: vertex for vertex in plane.index}
        for arc in plane.P:
            if arc in self.arcs:
                chord[plane.head[arc]] = chord[plane.tail[arc]]
        return chord

    @cached_property
    def rooms(self) -> list[HoleSite]:
        """Each inner room, as the hole that fills it."""
        darts: dict[int, int] = {}
        for arc in sorted(self.arcs):
            for dart in (forwards(arc), backwards(arc)):
                darts.setdefault(self._room_beside(dart), dart)
        darts.pop(self.plane.s_face, None)
        within: dict[int, list[int]] = {room: [] for room in darts}
        for arc in range(self.plane.arc_count):
            if arc not in self.arcs and self._encloses(arc):
                within[self._room_beside(forwards(arc))].append(arc)
        return [HoleSite(dart, frozenset(within[room])) for room, dart in darts.items()]

    def rooms_outside(self, walks: Sequence[Collection[int]]) -> list[HoleSite]:
        """The inner rooms that none of these parts of the frame encloses by itself."""
        plane, rooms = self.plane, self.rooms
        for walk in walks:
            room_of = _rooms(plane, walk)
            rooms = [room for room in rooms if room_of[plane.left[room.dart]] == plane.s_face]
        return rooms

    def hole_behind(self, flap: Flap) -> HoleSite:
        """An empty hole in the subpiece from which fingers enter a flap."""
        chord, bank = flap
        return HoleSite(dart_beside(self.plane.P[self.plane.index[chord]], bank))

    def piece(self, holes: Collection[HoleSite]) -> frozenset[int]:
        """The arcs of R."""
        return self.arcs.union(*(room.cut for room in self.rooms if room not in holes))

    def flaps_without_foreign_holes(self, holes: Collection[HoleSite]) -> set[Flap]:
        """Those whose subpiece has all the holes of its piece."""
        plane = self.plane

        def copy_at(vertex: int, side: int) -> int | Flap:
            return (self.chord[vertex], side) if vertex in plane.index else vertex

        def ends(dart: int) -> Iterator[int | Flap]:
            for vertex in (plane.start_of(dart), plane.start_of(reverse(dart))):
                along_P = arc_of(dart) in plane.P
                yield copy_at(vertex, side_of(dart) if along_P else plane.bank.get(vertex, ABOVE))

        flaps = {(chord, bank) for chord in self.chord.values() for bank in (ABOVE, BELOW)}
        subpieces, pieces = nx.utils.UnionFind(), nx.utils.UnionFind()
        for arc in self.piece(holes):
            subpieces.union(*ends(forwards(arc)))
            pieces.union(*ends(forwards(arc)), *ends(backwards(arc)))
        homes = [next(ends(hole.dart)) for hole in holes]
        return {
            flap
            for flap in flaps
            if all(subpieces[h] == subpieces[flap] for h in homes if pieces[h] == pieces[flap])
        }


def choices(places: Sequence[HoleSite], most: int) -> Iterator[tuple[HoleSite, ...]]:
    """The ways to have at most so many holes, those with the most holes first."""
    for count in range(most, -1, -1):
        yield from combinations(places, count)


def _rooms(plane: Map, walls: Collection[int]) -> dict[int, int]:
    """For each face, the first face that reaches it without crossing a wall. s* comes first."""
    room, left = dict[int, int](), plane.left
    for first in (plane.s_face, *plane.faces):
        if first not in room:
            room[first], reached = first, [first]
            for face in reached:
                for dart in plane.faces[face]:
                    if arc_of(dart) not in walls and (beyond := left[reverse(dart)]) not in room:
                        room[beyond] = first
                        reached.append(beyond)
    return room
