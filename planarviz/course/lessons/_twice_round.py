"""Lesson 6, third act: the fingers that slip through the cover, and the repair."""

from __future__ import annotations

from itertools import chain, count, pairwise

import numpy as np
from ipywidgets import DOMWidget

from ... import parts, proof
from ..._facade import core_of
from ..._numbers import Number, total
from ..._words import times
from ...draw import Mark
from ...graph import Floats
from .._material import story
from .._scene_stories import Layer, Leg, SceneStory, in_words
from ._fingers import running_example


def _cover_clear_of_P(scene: proof.Scene) -> parts.HomologyCover:
    """That of R. Its seam does not cross P, so the algorithm asks for the label 0."""
    step = scene.configuration
    R = max(step.division.pieces, key=lambda piece: len(piece.holes))
    arcs = [parts.walk(step.plane, arc) for arc in pairwise(step.P.vertices[:-1])]
    covers = (parts.homology_cover(R, seed=seed) for seed in chain([None], count()))
    return next(cover for cover in covers if all(cover.label(arc) == "0" for arc in arcs))


def _without_spikes(line: Floats) -> Floats:
    """A seam visits the middle of each face, even if it then has to double back."""
    moves = np.diff(line, axis=0)
    doubles_back = (moves[:-1] * moves[1:]).sum(axis=1) < 0
    return np.delete(line, 1 + np.flatnonzero(doubles_back), axis=0)


class _Journey:
    """Follows C_i leg by leg, with its length and its label so far in the title."""

    def __init__(self, scene: proof.Scene, ends: str) -> None:
        self._plane, self._cover = scene.configuration.plane, _cover_clear_of_P(scene)
        seam = _without_spikes(core_of(self._cover).view.slit.short_seam(0))
        self.tale = tale = SceneStory(scene, keep_clear=[seam])
        self._ahead, self._behind = tale.leg("C_i").legs(ends), list[Leg]()
        name = tale.note("seam-0-label", "A_{1}", seam[:2], maths=True)
        self.seam = [Mark("seam-0", "lines", [seam], grows=True), *name]
        name = tale.note("candidate-label", "C_i", self._ahead[0].lines[0], maths=True)
        self.ground = tale.piece() + tale.p_i + name
        self.trail: Layer = []

    @property
    def length(self) -> Number:
        return total(leg.length for leg in self._behind)

    def label(self, vertices: str | list[str]) -> str:
        return self._cover.label(parts.walk(self._plane, vertices))

    def go_on(self, caption: str, *layers: Layer, is_in_R: bool = True) -> None:
        """The caption may ask for the {length} and the {label} so far, and this {leg}'s length."""
        self._behind.append(leg := self._ahead.pop(0))
        self.trail += self.tale.drawn(leg)
        walked = [leg.vertices[0] for leg in self._behind[:1]]
        walked += [vertex for leg in self._behind for vertex in leg.vertices[1:]]
        label = self.label(walked) if is_in_R else ""
        self.tale.step(
            caption.format(length=self.length, label=label, leg=leg.length),
            *(self.ground, self.seam if is_in_R else [], self.trail, self.tale.glow(leg), *layers),
            title=f"So far: length {self.length}" + (f", label {label}" if is_in_R else ""),
        )


@story("the looping finger")
def _the_looping_finger() -> DOMWidget:
    scene = proof.preset("looping finger")
    journey = _Journey(scene, "azazsai")
    tale, R, seam = journey.tale, journey.tale.piece(), journey.seam
    C, lost, (_, finger) = tale.leg("C"), tale.lost(scene), tale.fingers(scene)[0]
    refused = tale.other_walk(core_of(parts.walk(scene.configuration.plane, "zs")), "refused")

    tale.step(
        "P runs from s by k and i to t. The grey piece R lies below it. R has a hole, and the arc "
        "from a to b lies in that hole, so it is not a part of R.",
        R,
    )
    tale.step(
        f"The green cycle C goes from k by n, a and b back to k. It has length {C.length}, and is "
        "the shortest of all. It passes through the hole.",
        *(R, tale.green),
    )
    tale.step(
        "The upper subpiece of R is just the upper bank of s k i. That never crosses the seam A₁, "
        f"so its DDG edge from i to s must have the label {journey.label('iks')}.",
        *(R, seam, tale.p_i, tale.glow(tale.leg("P").between("s", "i"))),
    )
    journey.go_on(
        "Cᵢ starts with that DDG edge. The path beneath it may use all of R, and dives from i to "
        "a. A finger has begun."
    )
    journey.go_on("It goes on to z, and crosses the seam A₁. Its label is now {label}.")
    tale.step(
        "From z it could go straight on to s, and would then have gone once round the hole. But it "
        f"would arrive with the label {journey.label('iazs')}, and the cover refuses that.",
        *(journey.ground, seam, journey.trail, tale.drawn(refused)),
        title="Refused",
    )
    journey.go_on("So it goes round the hole instead, by b and y, and comes back to a.")
    journey.go_on("It takes the arc from a to z again, and crosses A₁ again. The label is {label}.")
    journey.go_on(
        "Now it goes on to s, and the cover accepts it. With its base, this finger goes round the "
        "hole twice. It has carried Cᵢ past k, just as a single lap would have done.",
        finger,
    )
    journey.go_on(
        "The rest of Cᵢ is made of other DDG edges. From s it goes by g to a, round the outside of "
        "the green cycle C.",
        *(finger, tale.green),
        is_in_R=False,
    )
    journey.go_on(
        "It comes home by b and k to i, with the length {length}. It may use the arc in the hole "
        "now, since it is no longer within a DDG edge of R.",
        *(finger, tale.green),
        is_in_R=False,
    )
    outside = (tale.point("t")[0], tale.point("g")[1])
    crossings, probe = tale.probe(np.array([outside, tale.point(lost[0])]))
    tale.step(
        f"On which side of Cᵢ is {lost[0]}, a boundary vertex that C needs? A curve to it from the "
        f"outside, where s lies, crosses Cᵢ {times(crossings)}. So Cᵢ encloses it.",
        *(journey.ground, journey.trail, tale.green, probe),
    )
    tale.step(
        f"The vertex {in_words(lost)} therefore goes only to DDGₜ. But k comes before i, "
        "so only DDGₛ is searched from k. C is lost, although the cover is on.",
        *(journey.ground, journey.trail, tale.green, tale.split(), tale.ringed(lost, "witness")),
    )
    return tale.player()


@story("cancelling fingers")
def _cancelling_fingers() -> DOMWidget:
    scene = proof.preset("cancelling fingers")
    journey = _Journey(scene, "sisi")
    tale, lost = journey.tale, journey.tale.lost(scene)
    (_, first), (_, second), _ = tale.fingers(scene)

    journey.go_on(
        "Again we follow the DDG edge from i to s. Its first finger goes by a to s, once round the "
        "hole. That makes the label {label}, so the path may not end here.",
        first,
    )
    journey.go_on("The path carries on. It runs along P, from s by k back to i.")
    journey.go_on(
        "Then it makes the same finger again. Each of the two encloses the hole, but together they "
        "have the label {label}. So the cover accepts this DDG edge.",
        second,
    )
    journey.go_on(
        f"Cᵢ comes home by g, a, b and k, as before. It encloses {in_words(lost)}, and the green "
        "cycle C is lost again.",
        *(tale.green, tale.split(), tale.ringed(lost, "witness")),
        is_in_R=False,
    )
    return tale.player()


@story("the repair")
def _the_repair() -> DOMWidget:
    broken, mended = (running_example(how, with_hole=True) for how in ("implicit", "repaired"))
    tale = SceneStory(broken, mended)
    upper, lower = tale.subpieces
    R, blue, (_, finger) = tale.piece(), tale.cycle(), tale.fingers(broken)[1]
    hole = [mark for mark in R if mark.role.startswith("hole")]
    straight = tale.cycle(mended, instead_of=tale.leg("C_i"))

    tale.step(
        "Here is the finger round a hole again. It belongs to a DDG edge of the lower subpiece, "
        "but the hole is on the other side of P. We call such a hole foreign to that subpiece.",
        *(upper, lower, hole, blue, finger),
    )
    tale.step(
        "So the repair really cuts the lower subpiece out, and measures its distances again. Its "
        f"paths cannot cross P any more, and Cᵢ takes the straight way, for "
        f"{tale.leg('C_i', mended).length}.",
        *(upper, lower, hole, straight),
    )
    tale.step(
        "The upper subpiece keeps the old distances of all of R, at no cost. Its paths may still "
        "have fingers below P, but there is no hole down there for them to go round.",
        *(R, straight),
    )
    tale.step(
        "Cᵢ no longer encloses the hole. The four boundary vertices there stay in DDGₛ, and the "
        "green cycle C survives.",
        *(R, straight, tale.green, tale.split(mended)),
    )
    return tale.player()
