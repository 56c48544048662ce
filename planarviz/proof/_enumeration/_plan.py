"""What an unfinished C_i asks of the piece, and whether any weights could still allow it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...algorithms import Version
from ._crossings import Whereabouts
from ._map import Arcs, Map
from ._piece import PieceFrame, choices
from ._program import can_be_shortest
from ._search import Search


class Plan(NamedTuple):
    """One way to read a walk as fingers. There can be several, since a finger may cross P again."""

    needed: frozenset[int]
    """The arcs that R must have."""
    whereabouts: Whereabouts
    is_odd: bool = False
    """Whether its last finger left it with a label other than 0, so that it cannot leave R yet."""

    @property
    def in_finger(self) -> bool:
        return bool(self.whereabouts.crossings)

    def with_halves(self, arc: int, second_half: int) -> Plan:
        if arc not in self.needed:
            return self
        return Plan(self.needed | {second_half}, self.whereabouts, self.is_odd)

    def setting_out(self, plane: Map, arc: int) -> Plan:
        whereabouts = self.whereabouts.setting_out(plane, arc)
        if whereabouts.crossings:
            return Plan(self.needed | {arc}, whereabouts)
        return Plan(self.needed | {arc} if self.is_odd else self.needed, whereabouts, self.is_odd)

    def arriving(self, plane: Map, arc: int, version: Version) -> Iterator[Plan]:
        crossings = self.whereabouts.crossings
        for whereabouts in self.whereabouts.arriving(plane, arc):
            if len(whereabouts.crossings) == len(crossings):
                yield Plan(self.needed, whereabouts, self.is_odd)
            else:
                with_base = self.needed.union(plane.base(crossings[-1].vertex, plane.head[arc]))
                yield Plan(with_base, whereabouts)
                if (
                    version is Version.PAPER
                    and not whereabouts.crossings
                    and whereabouts.landings_left
                ):
                    yield Plan(with_base, whereabouts, is_odd=True)

    def ends_at(self, vertex: int) -> bool:
        return self.whereabouts.ends_at(vertex) and not self.is_odd

    def is_possible(self, plane: Map, walk: Arcs, version: Version, most_holes: int) -> bool:
        """False only if no configuration that begins like this is feasible.

        Every part of a shortest path is shortest. Each search that is tried here has only rivals
        that will still be rivals, however the walk goes on and the piece grows.
        """
        frame = PieceFrame(plane, self.needed)
        if frame.separates_s_from_t:
            return False
        for search in _narrowest_searches(frame, walk, version, most_holes):
            if not (states := search.states(walk)):
                continue
            in_finger, is_odd = states[-1].chord is not None, states[-1].label != 0
            agrees = in_finger == self.in_finger and (in_finger or is_odd == self.is_odd)
            if agrees and can_be_shortest(search, walk, states):
                return True
        return False


def _narrowest_searches(
    frame: PieceFrame, walk: Arcs, version: Version, most_holes: int
) -> Iterator[Search]:
    if version is not Version.REPAIRED:
        for holes in choices(frame.rooms, most_holes):
            if version is Version.PAPER or len(holes) == min(most_holes, len(frame.rooms)):
                yield Search(frame, holes, parity=version is Version.PAPER)
        return
    # A hole that is yet to come may close any flap that the walk does not use. But there can be no
    # hole within a finger, since it would be foreign.
    search = Search(frame, ())
    if states := search.states(walk):
        fingers = search.fingers(walk, states)
        elsewhere = frame.rooms_outside([finger.arcs + finger.base for finger in fingers])
        yield Search(frame, elsewhere, flaps={finger.flap for finger in fingers})
