"""The crossings of P that an unfinished C_i has yet to undo.

A chord divides its piece in two. So a walk that crosses one must come back over that same chord,
and if it has crossed others meanwhile, it undoes those first, as one closes brackets.
"""

from __future__ import annotations

from typing import NamedTuple

from ._map import ABOVE, BELOW, P_I, Map, S, T


class OpenCrossing(NamedTuple):
    vertex: int
    """Where the walk left P."""
    bank: int
    """The bank that it came from."""
    after: int = S
    before: int = T
    """The chord lies strictly between these two vertices, which belong to other chords."""

    def short_of(self, plane: Map, other: int) -> OpenCrossing:
        """Knowing that one more vertex of P is not on the chord."""
        index = plane.index
        if index[self.after] < index[other] < index[self.vertex]:
            return OpenCrossing(self.vertex, self.bank, other, self.before)
        if index[self.vertex] < index[other] < index[self.before]:
            return OpenCrossing(self.vertex, self.bank, self.after, other)
        return self

    def can_be_undone_at(self, plane: Map, vertex: int) -> bool:
        index = plane.index
        is_near = index[self.after] < index[vertex] < index[self.before]
        return is_near and plane.bank.get(vertex, self.bank) != self.bank


class Whereabouts(NamedTuple):
    landings_left: int
    """How many more times a finger may come to P, whether to end there or to go on."""
    bank: int = ABOVE
    """The bank of P that the walk was last on."""
    crossings: tuple[OpenCrossing, ...] = ()
    """The latest comes last. The walk is in a finger for as long as there is one."""

    @property
    def spare_landings(self) -> int:
        return self.landings_left - len(self.crossings)

    def setting_out(self, plane: Map, arc: int) -> Whereabouts:
        vertex = plane.tail[arc]
        if arc in plane.P or plane.bank.get(vertex, self.bank) == self.bank:
            return self
        crossing = OpenCrossing(vertex, self.bank)
        for earlier in self.crossings:
            crossing = crossing.short_of(plane, earlier.vertex)
        return Whereabouts(self.landings_left, plane.bank[vertex], (*self.crossings, crossing))

    def arriving(self, plane: Map, arc: int) -> list[Whereabouts]:
        """A finger that comes to P may be back on its chord, or on another."""
        landings, bank, crossings = self
        vertex = plane.head[arc]
        if self.spare_landings < 0 or any(crossing.vertex == vertex for crossing in crossings):
            return []
        if vertex not in plane.index:
            return [self]
        if arc in plane.P:
            return [Whereabouts(landings, bank, _short_of(plane, vertex, crossings))]
        if not crossings:
            return [Whereabouts(landings, plane.bank[vertex])]
        ways, latest = [], crossings[-1]
        if latest.can_be_undone_at(plane, vertex):
            ways += [
                Whereabouts(landings - 1, latest.bank, _short_of(plane, vertex, crossings[:-1]))
            ]
        if self.spare_landings:
            ways += [
                Whereabouts(landings - 1, plane.bank[vertex], _short_of(plane, vertex, crossings))
            ]
        return ways

    def ends_at(self, vertex: int) -> bool:
        return vertex == P_I and self.bank == BELOW and not self.crossings

    def can_finish(self, plane: Map, vertex: int, new_arcs: int) -> bool:
        """False only if the walk cannot get from here to its end with so few new arcs."""
        if new_arcs >= max(1, len(self.crossings)):
            return True
        if new_arcs == 0:
            return self._can_finish_on_old_arcs(plane, vertex)
        merges = [other for other in plane.index if plane.is_merge(other)]
        stuck = [
            crossing
            for crossing in self.crossings
            if not any(crossing.can_be_undone_at(plane, other) for other in merges)
        ]
        return len(stuck) <= new_arcs

    def _can_finish_on_old_arcs(self, plane: Map, start: int) -> bool:
        waiting, seen = [(start, self)], {(start, self)}
        while waiting:
            vertex, whereabouts = waiting.pop()
            if whereabouts.ends_at(vertex):
                return True
            for arc in plane.leaving[vertex]:
                for after in whereabouts.setting_out(plane, arc).arriving(plane, arc):
                    if (place := (plane.head[arc], after)) not in seen:
                        seen.add(place)
                        waiting.append(place)
        return False


def _short_of(
    plane: Map, vertex: int, crossings: tuple[OpenCrossing, ...]
) -> tuple[OpenCrossing, ...]:
    return tuple([crossing.short_of(plane, vertex) for crossing in crossings])
