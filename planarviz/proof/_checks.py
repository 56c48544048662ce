"""The paper's lemmas, as checks that return what they saw."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .._pictured import Pictured
from .._words import count, listed, sub
from ..graph import ints
from ..parts import Walk
from ._configuration import Configuration, Finger, takes_configuration
from ._fingers import ABOVE, BELOW
from ._topology import crossings, require_walk, self_meetings, stretches

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False)
class Check(Pictured):
    """It is true if the statement holds. Its picture rings the witness, and shades the fingers."""

    holds: bool
    explanation: str
    vertices: list[Hashable]
    """Those at which it fails."""
    fingers: list[Finger]
    """Those for which it fails."""
    applies: bool
    """False if it holds only because there is nothing here for it to speak of."""
    _draw: Callable[[str], Figure]
    _edges: int

    def __bool__(self) -> bool:
        return self.holds

    def __repr__(self) -> str:
        return f"{'✓' if self.holds else '✗'} {self.explanation}"

    def figure(self) -> Figure:
        return self._draw(repr(self))

    def _edge_count(self) -> int:
        return self._edges


def _of_walks(explanation: str, vertices: list[Hashable], **walks: Walk) -> Check:
    plane = next(iter(walks.values()))._plane

    def draw(description: str) -> Figure:
        from ._pictures import walks_figure

        return walks_figure(plane, walks, list(map(plane._vertex, vertices)), description)

    return Check(not vertices, explanation, vertices, [], True, draw, plane._edge_count())


def _of(
    whole: Configuration,
    explanation: str,
    vertices: Sequence[int] = (),
    fingers: Sequence[Finger] = (),
    applies: bool = True,
) -> Check:
    return Check(
        not vertices and not fingers,
        explanation,
        whole.plane._named(ints(vertices)),
        list(fingers),
        applies,
        lambda description: whole._figure(description, fingers or None, vertices),
        whole._edge_count(),
    )


def check_lemma_1(P: Walk, C: Walk) -> Check:
    """The shortest cycle meets a shortest path in one subpath at most, which may run backwards."""
    require_walk(P, "P")
    require_walk(C, "C", closed=True)
    found = stretches(P, C)
    text = f"Lemma 1: C meets P in {count(len(found), 'stretch', 'stretches')}."
    if len(found) > 1:
        text += " So P is no shortest path, or C is not the shortest cycle."
    witness = [vertex for stretch in found for vertex in stretch] if len(found) > 1 else []
    return _of_walks(text, witness, path=P, cycle=C)


def check_lemma_2(C_i: Walk, C_j: Walk) -> Check:
    """The cycles of one explicit incision, in one direction, do not cross each other."""
    require_walk(C_i, "C_i", closed=True)
    require_walk(C_j, "C_j", closed=True)
    found = crossings(C_i, C_j)
    text = f"cross {count(len(found), 'time')}" if found else "do not cross"
    witness = [crossing.vertices[0] for crossing in found]
    return _of_walks(f"Lemma 2: the two cycles {text}.", witness, candidate=C_i, cycle=C_j)


@takes_configuration
def check_lemma_3(configuration: Configuration) -> Check:
    """The split along C_i leaves every boundary vertex of C on the side that gets p_k."""
    whole, k = configuration, configuration.k
    if k is None:
        return _of(whole, "Lemma 3 asks nothing: no C crosses P once, as Cᵢ does.", applies=False)
    needed = [vertex for vertex in whole._tails(whole._best) if vertex in whole._boundary]
    shared = whole._shared
    if shared.isdisjoint(whole._untried) or not whole._zone.issuperset(needed):
        return _of(whole, "Lemma 3 asks nothing: C is not in this subproblem.", applies=False)
    if whole.i in shared:
        found = whole.C_i.exact_length <= whole._walk(whole._best).exact_length
        text = "C passes pᵢ, and Cᵢ is " + ("no longer." if found else "longer.")
        return _of(whole, f"Lemma 3: {text}", [] if found else [whole.C_i._start])
    side = "DDGₜ" if k > whole.i else "DDGₛ"
    if lost := [vertex for vertex in needed if vertex not in whole._sides[k > whole.i]]:
        names = listed(list(map(str, whole.plane._named(ints(lost)))))
        return _of(whole, f"Lemma 3 fails: pₖ goes to {side}, which lacks {names}.", lost)
    return _of(whole, f"Lemma 3 holds: {side} has pₖ, and every boundary vertex of C.")


def _named(finger: Finger) -> str:
    x, y = finger.ends
    return f"the finger from {sub('p', x)} to {sub('p', y)}"


@takes_configuration
def check_property_1(configuration: Configuration) -> Check:
    """No simple finger encloses a hole of its piece, together with its base."""
    simple = [finger for finger in configuration.fingers if finger.simple]
    if bad := [finger for finger in simple if finger.holes]:
        text = f"fails: {_named(bad[0])} encloses {count(len(bad[0].holes), 'hole')}"
    elif simple:
        text = "holds: no simple finger encloses a hole"
    else:
        text = "holds: there is no simple finger"
    return _of(configuration, f"Property 1 {text}.", fingers=bad, applies=bool(simple))


def _observation(whole: Configuration, number: int, fingers: list[Finger]) -> Check:
    for finger in fingers:
        faults = {
            "is not simple": not finger.simple,
            f"runs in {len(finger._pieces)} pieces": len(finger._pieces) > 1,
            "encloses a hole": finger.holes,
        }
        for fault in filter(faults.get, faults):
            text = f"Observation {number} fails: {_named(finger)} {fault}."
            return _of(whole, text, fingers=[finger])
    text = f"Observation {number} holds, for {count(len(fingers), 'finger')}."
    return _of(whole, text, applies=bool(fingers))


@takes_configuration
def check_observation_1(configuration: Configuration) -> Check:
    """Each finger below P, before the separation finger, lies in one piece and encloses no hole."""
    before, _ = configuration._before_and_after
    return _observation(configuration, 1, [f for f in before if f.kind == BELOW])


@takes_configuration
def check_observation_2(configuration: Configuration) -> Check:
    """Each finger above P, after the separation finger, lies in one piece and encloses no hole."""
    _, after = configuration._before_and_after
    return _observation(configuration, 2, [f for f in after if f.kind == ABOVE])


def _self_crossings(whole: Configuration) -> list[tuple[int, str | None, list[Finger]]]:
    """The vertex, the type and the two fingers of each."""
    before, after = whole._before_and_after
    separation, tails, found = whole.separation_finger, whole._tails(whole._candidate), []

    def type_of(first: Finger, second: Finger) -> str | None:
        if first is separation and second in after and second.kind == ABOVE:
            return "I"
        if second is separation and first in before and first.kind == BELOW:
            return "II"
        return "III" if first in before and second in after and first.kind == second.kind else None

    for meeting in self_meetings(whole.plane._embedding, whole._candidate):
        if any(tails[place] in whole._index for place, _ in meeting.places):
            continue  # on P, where fingers end and C_i follows P back to p_i
        pair = [whole._finger_at(place) for place in sorted(meeting.places[0])]
        assert pair[0] and pair[1]
        found.append((tails[meeting.places[0][0]], type_of(pair[0], pair[1]), [pair[0], pair[1]]))
    return found


@takes_configuration
def crossing_types(configuration: Configuration) -> list[str | None]:
    """For each crossing of C_i with itself away from P, its type in Claim 1, or None.

    I: the separation finger, and a later finger above P. II: the separation finger, and an earlier
    finger below P. III: an earlier and a later finger, on the same side of P.
    """
    return [kind for _, kind, _ in _self_crossings(configuration)]


@takes_configuration
def check_claim_1(configuration: Configuration) -> Check:
    """Away from P, C_i crosses itself only in the ways that `crossing_types` lists."""
    found = _self_crossings(configuration)
    for vertex, kind, (first, second) in found:
        if kind is None:
            other = "itself" if first is second else _named(second)
            text = f"Claim 1 fails: {_named(first)} crosses {other}."
            return _of(configuration, text, [vertex], list(dict.fromkeys([first, second])))
    kinds = " and ".join(sorted({str(kind) for _, kind, _ in found}))
    text = f"crosses itself {count(len(found), 'time')}, in type {kinds}"
    text = f"Claim 1 holds: Cᵢ {text if found else 'does not cross itself'}."
    return _of(configuration, text, applies=bool(found))
