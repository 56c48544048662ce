"""Lesson 7: every case of Lemma 3."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
from ipywidgets import DOMWidget

from ... import parts, proof
from ..._facade import core_of
from ...api import play
from ...draw import Labeller, Mark, Panel, Steps
from ...proof.atlas import Story
from .._material import Prediction, exercise, prediction, story
from .._scene_stories import SceneStory, apart, in_words
from .._verdict import Verdict


@cache
def _without_and_with_the_hole() -> tuple[proof.Scene, proof.Scene]:
    holed = proof.preset("lost minimum")
    return holed.punched(["g4", "h4", "g5", "h5"]), holed  # punching a hole again fills it


@story("a way out")
def _a_way_out() -> DOMWidget:
    whole, holed = _without_and_with_the_hole()
    straight_up = core_of(parts.walk(whole.configuration.plane, ["i6", "i7", "i8"]))
    line = straight_up.plane.drawing.walk(straight_up.darts.tolist())
    tale = SceneStory(whole, holed, keep_clear=[line])
    (corridor, _), C = tale.fingers(holed)[0], tale.leg("C")
    ground, inside = tale.piece() + tale.green, tale.inside("C") + tale.p_i
    upwards = tale.other_walk(straight_up, "active")

    tale.step(
        f"The green cycle C has length {C.length}, and is the shortest cycle of the whole graph. "
        "It crosses P at pₖ. The grey piece R has no inner hole.",
        ground,
    )
    tale.step(
        "Reif's recursion searches from pᵢ, which lies inside C. If the cycle that it finds "
        "stays in the green area, it encloses no vertex of C. Then DDGₛ keeps them all, and C is "
        "safe.",
        *(ground, inside),
    )
    tale.step(
        "The search sets out from the upper bank of P. The way straight up from pᵢ to C has "
        f"length {upwards.length}.",
        *(ground, inside, tale.drawn(upwards)),
    )
    tale.step(
        "But here is a way out. The dark corridor below P leads from pᵢ to pₖ, and its length is "
        f"only {corridor.length}. (Unmarked arcs weigh 1.) It would be a simple finger, and it "
        "runs outside C for a while.",
        *(ground, inside, tale.drawn(upwards), tale.drawn(corridor, "active")),
    )
    return tale.player()


@prediction("the way out")
def _the_way_out() -> Prediction:
    step, tempted = (scene.configuration for scene in _without_and_with_the_hole())
    takes, turns, stays = (
        "It takes the whole corridor",
        "It starts along the corridor, and turns on to C",
        "It goes straight up",
    )
    strays = any(finger.simple for finger in step.fingers)
    return Prediction(
        "Which way does Cᵢ go, when it leaves pᵢ?",
        takes if step.C_i.vertices == tempted.C_i.vertices else turns if strays else stays,
        "Once it has met C, no way onwards is shorter than C itself. The story below shows why.",
        choices=(takes, turns, stays),
        replies={
            takes: "The corridor leaves C and comes back to it. Compare the two ways in between.",
            stays: "The arcs that lead straight up cost more than even the whole corridor.",
        },
    )


@story("why the repair is enough")
def _why_the_repair_is_enough() -> DOMWidget:
    whole, holed = _without_and_with_the_hole()
    repaired = holed.incised("repaired")
    tale = SceneStory(whole, holed, repaired)
    real, tempted = tale.leg("C_i"), tale.leg("C_i", holed)
    (finger, shading), (short_finger, _) = tale.fingers(holed)[0], tale.fingers(whole)[0]
    outside, _ = apart(finger, short_finger)
    out, back = outside.vertices[0], outside.vertices[-1]
    along_C, lost = tale.leg("C").between(out, back), tale.lost(holed)
    R, pit, green = tale.piece(), tale.piece(holed), tale.green + tale.named([out, back])
    supposed, both_ways = tale.cycle(holed), tale.glow(outside) + tale.glow(along_C)
    within = [mark for mark in shading if mark.role == "below-area"]
    spliced, supposing = tale.cycle(instead_of=tempted), "Suppose that Cᵢ took the corridor"

    tale.step(
        f"Suppose that Cᵢ did get outside C. Then it must leave C somewhere, here at {out}, and "
        f"meet it again on its way home, here at {back}.",
        *(R, green, supposed, tale.ringed([out, back])),
        title=supposing,
    )
    tale.step(
        f"That gives two ways from {out} to {back}. The blue one has length {outside.length}, and "
        f"the green one {along_C.length}. Green had to win: if blue were shorter, C could use it, "
        "and would not be the shortest cycle.",
        *(R, green, supposed, both_ways),
        title=supposing,
    )
    tale.step(
        "So Cᵢ would rather follow C. May it? A simple finger must stay in R. The green way lies "
        "within the shaded finger, and with no hole there, all that is shaded belongs to R.",
        *(R, green, supposed, within, tale.glow(along_C)),
        title=supposing,
    )
    tale.step(
        f"So it may. That shortens Cᵢ from {tempted.length} to {real.length}, and the walk that "
        "got outside C was not the shortest after all. This is the real Cᵢ.",
        *(R, green, spliced),
        title="No hole",
    )
    tale.step(
        "Cᵢ touches C, but never gets outside it. Every boundary vertex of C is amber, or goes to "
        "both sides. So C survives.",
        *(R, green, spliced, tale.split()),
        title="No hole",
    )
    tale.step(
        f"Now put a hole within the finger. The green arc from {lost[0]} to {lost[1]} no longer "
        "belongs to R. The green way is as short as ever, but it is closed to a finger.",
        *(pit, tale.green, tale.boundary(holed), tale.glow(along_C), tale.ringed(lost), tale.p_i),
        title="A hole",
    )
    tale.step(
        f"So Cᵢ really takes the corridor, for {tempted.length}. It encloses {in_words(lost)}, and "
        "C is lost. The hole broke just one step of our argument: the one that began “May it?”",
        *(pit, tale.green, tale.cycle(holed, real), shading, tale.split(holed)),
        tale.ringed(lost, "witness"),
        title="A hole",
    )
    tale.step(
        "With the repair, the upper subpiece is cut out, because the hole is foreign to it. So it "
        f"has no fingers. Cᵢ goes straight up, for {tale.leg('C_i', repaired).length}, and C "
        "survives.",
        *(pit, tale.green, tale.cycle(repaired, tempted), tale.split(repaired)),
        title="A hole, and the repair",
    )
    return tale.player()


@story("a supposed crossing")
def _a_supposed_crossing() -> DOMWidget:
    """Three of the atlas's pictures of leaf 1b, for a reader who has not met the leaves."""
    leaf = core_of(proof.leaf("1b"))
    told = Story(leaf, leaf.drawn, has_bars=False)
    pictures = {episode.title: episode.marks for episode in told.frames()}
    captions = {
        "The assumption": "Here C starts outside Cᵢ, crosses it at a, and winds about inside it. "
        "This Cᵢ is a plain ring, so its only finger is the separation finger.",
        "The crossing": "C passes the boundary vertices b₁ and b₂, one on each side of a. The "
        "split would give b₁ to DDGₛ (amber) and b₂ to DDGₜ (purple), so C would be lost.",
        "Two ways": "To get home, C has to come out again, which it does at b. So there are two "
        "ways from a to b, a green one and a blue one.",
    }
    steps = Steps(legend={"path": "", "candidate": ""})  # the picture names those

    def only_p_i(mark: Mark) -> Mark:
        """The atlas also calls that vertex p_ℓ and p_j, which the reader has yet to meet."""
        if not mark.text.startswith("p_i") or mark.about is None:
            return mark
        labels, up = Labeller(told.view.sheet), np.array([0.7, 0.7])
        return labels.beside(mark.role, "p_i", mark.about, maths=True, towards=up, clear=3)

    for name, caption in captions.items():
        marks = [only_p_i(mark) for mark in pictures[name] if mark.role != "weight"]
        steps.add(caption, Panel(told.view.sheet, marks, "A hypothetical drawing"))
    return play(steps)


@prediction("two ways from a")
def _two_ways_from_a() -> Prediction:
    step = proof.leaf("1b").configuration
    (broken,) = proof.broken_assumptions(step)
    green, blue = (
        int(parts.walk(step.plane, names[names.index("a") : names.index("b") + 1]).length)
        for names in (walk.vertices for walk in (step.C, step.C_i) if walk is not None)
    )
    claims = {
        "C": "That C is the shortest cycle",
        "C_i": "That Cᵢ is the shortest from pᵢ",
        "P": "That P is a shortest path",
    }
    return Prediction(
        f"From a to b, the green way has length {green}, and the blue way {blue}. Which "
        "assumption cannot be true?",
        claims[broken.name],
        f"C could take the blue way in place of its own, and would be shorter by {green - blue}.",
        choices=tuple(claims.values()),
        replies={
            claims["C_i"]: "Cᵢ already has the shorter of the two ways.",
            claims["P"]: "Neither way has both its ends on P, so neither is a short cut for it.",
        },
    )


@story("the exchange that fails")
def _the_exchange_that_fails() -> DOMWidget:
    scene = proof.preset("looping finger")
    tale = SceneStory(scene)
    (S, shading), C = tale.fingers(scene)[0], tale.leg("C")
    within, through_the_hole = C.between("a", "k"), C.between("a", "b")
    name = tale.note("candidate-label", "S", S.lines[-1], maths=True)
    name = name + tale.note("candidate-label", "C_i", S.lines[0], maths=True)
    ground = tale.piece() + tale.green + tale.drawn(S) + name + tale.p_i

    tale.step(
        "This is the looping finger S, which runs from i to s, and the green cycle C. The rest of "
        "Cᵢ is left out.",
        ground,
    )
    tale.step(
        "The glowing part of C starts on S, runs within the finger, and ends on its base, at pₖ. "
        f"Its length is only {within.length}.",
        *(ground, tale.glow(within)),
    )
    tale.step(
        "The exchange hands that part of C to Cᵢ, to make Cᵢ shorter. S goes round the hole twice, "
        "which counts as not enclosing it. So the proof assumes that the part lies in R.",
        *(ground, tale.glow(within)),
    )
    tale.step(
        "But the arc between the two rings lies in the hole, and is not in R. No finger may use "
        "it. So the shorter walk is no path of the DDG, and nothing is contradicted.",
        *(ground, shading, tale.glow(through_the_hole), tale.ringed(["a", "b"], "witness")),
    )
    return tale.player()


@exercise("7.1")
def _leaf_under_the_finger(answer: Any) -> Verdict:
    case = proof.classify(proof.preset("figure 4c").moved(p_k="h6").configuration)
    guessed = []
    if answer in proof.LEAVES:
        guessed = proof.classify(proof.leaf(answer).configuration).conditions
    if answer != case.leaf:
        missed = next(each for each in case.conditions if each not in guessed)
        return Verdict(False, f"In this picture, {_in_plain_text(missed)}.")
    return Verdict(True, _in_plain_text("; ".join(case.conditions)) + ".")


def _in_plain_text(maths: str) -> str:
    return maths.replace("p_k", "pₖ").replace("C_i", "Cᵢ")


@exercise("7.2")
def _blame_on_C(answer: Any) -> Verdict:
    changed = proof.reweigh(proof.leaf("6c").configuration, answer)
    names = [_in_plain_text(each.name) for each in proof.broken_assumptions(changed)]
    return Verdict(names == ["C"], f"With those weights, a rival beats {' and '.join(names)}.")
