"""Drawing C_i on the map of P and C, in every way."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...algorithms import Version
from ...graph import LEFT, RIGHT
from ._candidate import Candidate, candidates_of
from ._crossings import Whereabouts
from ._map import P_I, Arcs, Map, arc_of, backwards, dart_beside, with_halves
from ._piece import PieceFrame
from ._plan import Plan


@dataclass(frozen=True)
class Prefix:
    """The beginning of C_i, with the ways to read it that are still possible."""

    plane: Map
    walk: Arcs
    plans: list[Plan]

    @classmethod
    def first(cls, landings: int) -> Prefix:
        return cls(Map.first(), (), [Plan(frozenset(), Whereabouts(landings))])

    @property
    def is_finished(self) -> bool:
        return any(plan.ends_at(self.end) for plan in self.plans)

    @property
    def end(self) -> int:
        return self.plane.head[self.walk[-1]] if self.walk else P_I

    def joined(self, loose_end: int, dart: int) -> Prefix:
        halves = arc_of(dart), self.plane.arc_count
        plans = [plan.with_halves(*halves) for plan in self.plans]
        return Prefix(self.plane.joined(loose_end, dart), with_halves(self.walk, *halves), plans)

    def setting_out(self, arc: int) -> Prefix:
        plans = [plan.setting_out(self.plane, arc) for plan in self.plans]
        plans = [plan for plan in plans if plan.whereabouts.spare_landings >= 0]
        return Prefix(self.plane, (*self.walk, arc), plans)

    def arriving(self, version: Version) -> Prefix:
        arc = self.walk[-1]
        plans = (new for plan in self.plans for new in plan.arriving(self.plane, arc, version))
        return Prefix(self.plane, self.walk, list(dict.fromkeys(plans)))

    def along_old_arcs(self, version: Version) -> Iterator[Prefix]:
        for arc in self.plane.leaving[self.end]:
            yield self.setting_out(arc).arriving(version)

    def along_new_arcs(self, version: Version) -> Iterator[Prefix]:
        """Follow half an arc, and cross the face on one side to any arc, even the new one."""
        for arc in self.plane.leaving[self.end]:
            for side in (LEFT, RIGHT):
                if (parted := self.parting(arc, side)).plans:
                    for dart in parted.landings:
                        yield parted.landing(dart, version)

    def parting(self, arc: int, side: int) -> Prefix:
        """With half of an arc, and then a new arc whose tip is still loose."""
        loose = Prefix(self.plane.with_loose_arc(), self.walk, self.plans)
        new_arc = self.plane.arc_count
        parted = loose.joined(loose.plane.tail[new_arc], dart_beside(arc, side))
        return parted.setting_out(arc).setting_out(new_arc)

    @property
    def landings(self) -> list[int]:
        """The darts that a loose tip can be tied to."""
        return self.plane.boundary(backwards(self.walk[-1]))

    def landing(self, dart: int, version: Version) -> Prefix:
        return self.joined(self.end, dart).arriving(version)


class Bounds(NamedTuple):
    new_arcs: int
    """A *new arc* leads from where C_i leaves all that is drawn to where it next meets it."""
    landings: int
    """A *landing* is an arrival of a finger at P: at its own end, or at another chord."""
    holes: int = 2


class Enumeration:
    """Iterate over it for the configurations within the `bounds`, as `Candidate` objects.

    It passes over those in which the linear program refutes some beginning of C_i, under this
    `version`. So it yields all the feasible ones, and some others.
    """

    def __init__(self, version: Version, bounds: Bounds) -> None:
        self.version, self.bounds = version, bounds
        self.refuted = 0
        """How many beginnings have been refuted so far."""

    def __iter__(self) -> Iterator[Candidate]:
        return self._grow(Prefix.first(self.bounds.landings), self.bounds.new_arcs)

    def _grow(self, prefix: Prefix, arcs_left: int) -> Iterator[Candidate]:
        yield from self._finished(prefix)
        plans = [plan for plan in prefix.plans if self._goes_on(plan, prefix, arcs_left)]
        if plans:
            prefix = Prefix(prefix.plane, prefix.walk, plans)
            for longer in prefix.along_old_arcs(self.version):
                yield from self._grow(longer, arcs_left)
            if arcs_left:
                for longer in prefix.along_new_arcs(self.version):
                    yield from self._grow(longer, arcs_left - 1)

    def _finished(self, prefix: Prefix) -> Iterator[Candidate]:
        plans = (plan for plan in prefix.plans if plan.ends_at(prefix.end))
        frames = (PieceFrame(prefix.plane, plan.needed) for plan in plans)
        for frame in {frame.arcs: frame for frame in frames}.values():
            yield from candidates_of(frame, prefix.walk, self.version, self.bounds.holes)

    def _goes_on(self, plan: Plan, prefix: Prefix, arcs_left: int) -> bool:
        plane, end = prefix.plane, prefix.end
        if plan.ends_at(end):
            return False
        if not plane.is_merge(end):  # no new rival can arrive here
            return True
        if not plan.whereabouts.can_finish(plane, end, arcs_left):
            return False
        if not plan.is_possible(plane, prefix.walk, self.version, self.bounds.holes):
            self.refuted += 1
            return False
        return True
