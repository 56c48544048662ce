"""A finished drawing of P, C and C_i with its piece and holes, and what becomes of C in it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ...algorithms import Version
from ._map import Arcs, Map, arc_of, forwards, reverse
from ._piece import HoleSite, PieceFrame, choices
from ._program import can_be_shortest
from ._seams import goes_round
from ._search import GOAL, Search, SimpleFinger


@dataclass(frozen=True, eq=False)
class Candidate:
    """A configuration as the enumeration holds it. `configuration_of` makes a graph of it."""

    frame: PieceFrame
    C_i: Arcs
    holes: tuple[HoleSite, ...]
    fingers: list[SimpleFinger]

    @property
    def plane(self) -> Map:
        return self.frame.plane

    @property
    def new_arcs(self) -> int:
        """Each of them has divided a face in two."""
        return len(self.plane.faces) - len(Map.first().faces)

    @cached_property
    def piece(self) -> frozenset[int]:
        return self.frame.piece(self.holes)

    def search(self, version: Version) -> Search:
        if version is Version.REPAIRED and self.holes:
            flaps = self.frame.flaps_without_foreign_holes(self.holes)
            return Search(self.frame, self.holes, flaps=flaps)
        return Search(self.frame, self.holes, parity=version is Version.PAPER)

    def is_feasible(self, version: Version) -> bool:
        search = self.search(version)
        states = search.states(self.C_i)
        if states is None or states[-1] != GOAL:
            return False  # the dense distance graph has no such path
        return can_be_shortest(search, self.C_i, states)

    @property
    def crosses_C(self) -> bool:
        """Whether C_i ever joins C from one side and leaves it on the other."""
        plane, side = self.plane, self.plane.sides_along(self.plane.C)
        off_C = [arc for arc in self.C_i if arc not in plane.C]
        joins = [side[plane.head[arc]] for arc in off_C if plane.head[arc] in side]
        leaves = [side[plane.tail[arc]] for arc in off_C if plane.tail[arc] in side]
        return joins != leaves

    @property
    def goes_round_a_hole(self) -> bool:
        """Whether some finger does, by homotopy and not only by parity."""
        return any(goes_round(self.plane, finger.arcs, self.holes) for finger in self.fingers)

    @property
    def crosses_P_again(self) -> bool:
        """Whether some finger meets P on its way, at another chord."""
        head, on_P = self.plane.head, self.plane.index
        return any(head[arc] in on_P for finger in self.fingers for arc in finger.arcs[:-1])

    @property
    def loses_C(self) -> bool:
        """Whether C has a boundary vertex that only DDG_t gets, although p_k goes to DDG_s.

        There is a boundary vertex within each arc that is not in R. If C_i takes that arc, then it
        stops there, and both sides get the vertex.
        """
        plane = self.plane
        is_inside = {plane.s_face: False}
        for face, dart in plane.towards_s.items():
            is_wall = self.C_i.count(arc_of(dart)) % 2 == 1
            is_inside[face] = is_inside[plane.left[reverse(dart)]] != is_wall
        at_risk = set(plane.C).difference(plane.P, self.piece, self.C_i)
        return any(is_inside[plane.left[forwards(arc)]] for arc in at_risk)


def candidates_of(
    frame: PieceFrame, C_i: Arcs, version: Version, most_holes: int
) -> Iterator[Candidate]:
    """Each choice of holes for which the frame is just what C_i needs in R."""
    if frame.separates_s_from_t:
        return
    search = Search(frame, ())
    states = search.states(C_i)
    if states is None or states[-1] != GOAL:
        return
    fingers, places = search.fingers(C_i, states), frame.rooms
    of_fingers = frozenset(arc for finger in fingers for arc in finger.arcs + finger.base)
    if version is Version.REPAIRED:  # where even a hole that nothing goes round takes rivals away
        behind = (frame.hole_behind(finger.flap) for finger in fingers)
        places = list(dict.fromkeys([*places, *behind]))
    for holes in choices(places, most_holes):
        candidate = Candidate(frame, C_i, holes, fingers)
        between = _between_odd_fingers(candidate) if version is Version.PAPER else set()
        if frame.arcs == PieceFrame(frame.plane, of_fingers.union(between)).arcs:
            yield candidate


def _between_odd_fingers(candidate: Candidate) -> set[int]:
    """The arcs that C_i takes with a label other than 0, if the cover lets it take them all."""
    states = candidate.search(Version.PAPER).states(candidate.C_i)
    if states is None or states[-1] != GOAL:
        return set()
    return {arc for arc, state in zip(candidate.C_i, states, strict=False) if state.label}
