"""What the paper states of a configuration, tested on one. `_checks` offers these to users."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .._words import count, isolated, listed, sub
from ._cores import ConfigurationCore, FingerCore
from ._fingers import ABOVE, BELOW
from ._topology import self_meetings


@dataclass(frozen=True)
class Finding:
    explanation: str
    vertices: Sequence[int] = ()
    """Those at which the statement fails."""
    fingers: Sequence[FingerCore] = ()
    """Those for which it fails."""
    applies: bool = True

    @property
    def holds(self) -> bool:
        return not self.vertices and not self.fingers


def lemma_3(whole: ConfigurationCore) -> Finding:
    if whole.C is None or whole.k is None:
        return Finding("Lemma 3 asks nothing: no C crosses P once, as Cᵢ does.", applies=False)
    needed = [vertex for vertex in whole.on_C if vertex in whole.boundary]
    if whole.shared_places.isdisjoint(whole.untried) or not whole.zone.issuperset(needed):
        return Finding("Lemma 3 asks nothing: C is not in this subproblem.", applies=False)
    if whole.i in whole.shared_places:
        if whole.C_i.exact_length <= whole.C.exact_length:
            return Finding("Lemma 3: C passes pᵢ, and Cᵢ is no longer.")
        return Finding("Lemma 3: C passes pᵢ, and Cᵢ is longer.", [whole.C_i.start])
    side, kept = whole.side_for(whole.k)
    if lost := [vertex for vertex in needed if vertex not in kept]:
        names = listed(list(map(isolated, whole.plane.named(lost))))
        return Finding(f"Lemma 3 fails: pₖ goes to {side}, which lacks {names}.", lost)
    return Finding(f"Lemma 3 holds: {side} has pₖ, and every boundary vertex of C.")


def property_1(whole: ConfigurationCore) -> Finding:
    simple = whole.simple_fingers
    if bad := [finger for finger in simple if finger.holes]:
        text = f"fails: {_named(bad[0])} encloses {count(len(bad[0].holes), 'hole')}"
    elif simple:
        text = "holds: no simple finger encloses a hole"
    else:
        text = "holds: there is no simple finger"
    return Finding(f"Property 1 {text}.", fingers=bad, applies=bool(simple))


def observation_1(whole: ConfigurationCore) -> Finding:
    return _observation(1, [finger for finger in whole.earlier_fingers if finger.kind == BELOW])


def observation_2(whole: ConfigurationCore) -> Finding:
    return _observation(2, [finger for finger in whole.later_fingers if finger.kind == ABOVE])


def _observation(number: int, fingers: list[FingerCore]) -> Finding:
    for finger in fingers:
        faults = {
            "is not simple": not finger.simple,
            f"runs in {len(finger.pieces)} pieces": len(finger.pieces) > 1,
            "encloses a hole": finger.holes,
        }
        for fault in filter(faults.get, faults):
            text = f"Observation {number} fails: {_named(finger)} {fault}."
            return Finding(text, fingers=[finger])
    text = f"Observation {number} holds, for {count(len(fingers), 'finger')}."
    return Finding(text, applies=bool(fingers))


class SelfCrossing(NamedTuple):
    vertex: int
    type: str | None
    """In Claim 1, or None if the claim has no such type."""
    first: FingerCore
    second: FingerCore


def self_crossings(whole: ConfigurationCore) -> list[SelfCrossing]:
    """Where C_i crosses itself, away from P."""
    earlier, later, separation = whole.earlier_fingers, whole.later_fingers, whole.separation_finger

    def type_of(first: FingerCore, second: FingerCore) -> str | None:
        if first is separation and second in later and second.kind == ABOVE:
            return "I"
        if second is separation and first in earlier and first.kind == BELOW:
            return "II"
        return "III" if first in earlier and second in later and first.kind == second.kind else None

    on_C_i, found = whole.on_C_i, []
    for meeting in self_meetings(whole.plane.embedding, whole.C_i_darts):
        shared = [on_C_i[position] for position, _ in meeting.places]
        if any(vertex in whole.place_of for vertex in shared):
            continue  # on P, where fingers end and C_i follows P back to p_i
        first, second = map(whole.finger_at, sorted(meeting.places[0]))
        assert first and second
        found.append(SelfCrossing(shared[0], type_of(first, second), first, second))
    return found


def claim_1(whole: ConfigurationCore) -> Finding:
    found = self_crossings(whole)
    for vertex, kind, first, second in found:
        if kind is None:
            other = "itself" if first is second else _named(second)
            text = f"Claim 1 fails: {_named(first)} crosses {other}."
            return Finding(text, [vertex], list(dict.fromkeys([first, second])))
    if not found:
        return Finding("Claim 1 holds: Cᵢ does not cross itself.", applies=False)
    kinds = " and ".join(sorted({str(crossing.type) for crossing in found}))
    return Finding(
        f"Claim 1 holds: Cᵢ crosses itself {count(len(found), 'time')}, in type {kinds}."
    )


def _named(finger: FingerCore) -> str:
    x, y = finger.ends
    return f"the finger from {sub('p', x)} to {sub('p', y)}"
