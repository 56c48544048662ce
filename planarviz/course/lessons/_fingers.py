"""Lesson 5: fingers and holes."""

from __future__ import annotations

import functools
import itertools
import operator
from typing import Any

import numpy as np
from ipywidgets import DOMWidget

from ... import parts, proof
from ..._facade import core_of
from ..._words import times
from ...draw.geometry import bezier
from .._material import Prediction, exercise, prediction, story
from .._scene_stories import Leg, SceneStory, apart, in_words
from .._verdict import Verdict

HOLE = "h8", "i8", "i9", "h9"


@functools.cache
def running_example(incision: str, *, with_hole: bool = False) -> proof.Scene:
    """The preset *figure 4c*, with a straight way below P, a little longer than the finger."""
    if with_hole:
        return running_example(incision).punched(HOLE)
    straight = dict.fromkeys(itertools.pairwise(["j4", "i4", "h4", "g4"]), 6)
    return proof.preset("figure 4c").reweighed(straight).incised(incision)


@story("one step")
def _one_step() -> DOMWidget:
    tale = SceneStory(running_example("explicit"))
    C_i, C = tale.leg("C_i"), tale.leg("C")
    R, boundary, blue, inside = tale.piece(), tale.boundary(), tale.cycle(), tale.inside("C_i")
    stops, needed, split = tale.boundary_along(C_i), tale.boundary_along(C), tale.split()

    tale.step(
        "The red path P is the shortest path from s to t. We are looking for short cycles that go "
        "clockwise round t. Each of them has to cross P."
    )
    tale.step(
        "The edges are shared out between two pieces. The grey block is the piece R, and P runs "
        "right through it. The other piece is all the rest.",
        R,
    )
    tale.step(
        "The dots are the boundary vertices, where R meets the other piece. They are the vertices "
        "of the DDG. The vertex at which a search starts is added to them, for that search.",
        *(R, boundary),
    )
    tale.step(
        "Reif’s algorithm cuts the graph open along P, and picks one vertex pᵢ of P. The shortest "
        f"cycle that crosses P only there is the blue cycle Cᵢ, of length {C_i.length}.",
        *(R, boundary, blue),
    )
    tale.step(
        f"The search sees Cᵢ as {len(stops) + 1} DDG edges: from pᵢ to {', on to '.join(stops)}, "
        f"and back to pᵢ. We say that Cᵢ stops at {in_words(stops)}.",
        *(R, boundary, blue, tale.ringed(stops)),
    )
    tale.step(
        "Now the DDG is split along Cᵢ. The boundary vertices inside Cᵢ are on the side of t. They "
        "turn purple, and make a smaller graph, DDGₜ.",
        *(R, boundary, blue, inside, [mark for mark in split if mark.role == "t-only-boundary"]),
    )
    tale.step(
        "Those outside Cᵢ are on the side of s. They turn amber, and make DDGₛ. The stops of Cᵢ go "
        "to both graphs.",
        *(R, blue, inside, split),
    )
    tale.step(
        "A later step will try the vertex pₖ. That comes before pᵢ on P, so the step will search "
        f"only DDGₛ. It ought to find the green cycle C, of length {C.length}.",
        *(R, blue, inside, split, tale.green),
    )
    tale.step(
        f"C passes the boundary vertices {in_words(needed)}. All of them are amber, so DDGₛ has "
        "every DDG edge of C. We say that C survives the split.",
        *(R, blue, inside, split, tale.green, tale.ringed(needed)),
    )
    return tale.player()


def _last_dense_edge(tale: SceneStory, scene: proof.Scene) -> Leg:
    C_i = tale.leg("C_i", scene)
    return C_i.between(tale.boundary_along(C_i, scene)[-1], C_i.vertices[0])


@story("two incisions")
def _two_incisions() -> DOMWidget:
    explicit, implicit = running_example("explicit"), running_example("implicit")
    tale = SceneStory(explicit, implicit)
    beneath = _last_dense_edge(tale, explicit)
    straight, corridor = apart(beneath, _last_dense_edge(tale, implicit))
    start, fork = beneath.vertices[0], [corridor.vertices[0], corridor.vertices[-1]]
    R, boundary, path = tale.piece(), tale.boundary(), tale.drawn(beneath)
    edge = tale.dense_edge(beneath) + tale.named([start]) + tale.p_i

    tale.step(
        "P cuts the piece into two subpieces. An explicit incision, as in the first story, really "
        "takes them apart, and measures all the distances again within each.",
        *(*tale.subpieces, boundary),
    )
    tale.step(
        f"Take the last DDG edge of our cycle, from {start} to pᵢ. The path beneath it has to stay "
        f"in the lower subpiece. The shortest such path has length {beneath.length}.",
        *(*tale.subpieces, boundary, edge, path),
    )
    tale.step(
        "An implicit incision only drops the DDG edges that lead from one subpiece to the other. "
        "The rest, like this one, keep the lengths that they have in the whole of R.",
        *(R, boundary, edge),
    )
    tale.step(
        f"The whole of R has two good ways from {fork[0]} to {fork[1]}. The straight one has "
        f"length {straight.length}. The dark corridor, which crosses P, has length "
        f"{corridor.length}.",
        *(R, boundary, edge, path, tale.drawn(corridor, "active"), tale.named(fork)),
    )
    return tale.player()


@prediction("old distances")
def _old_distances() -> Prediction:
    before, after = (
        int(running_example(how).configuration.C_i.length) for how in ("explicit", "implicit")
    )
    return Prediction(
        f"After the explicit incision, Cᵢ had length {before}. What length does the algorithm find "
        "for it after the implicit one?",
        after,
        f"The old distance is that of the corridor, which saves {before - after}. It was measured "
        "before anyone had chosen P, so nothing keeps its path from crossing P.",
        replies={
            before: "That is the best cycle that crosses P only once. But the search sees only the "
            "lengths of the DDG edges, and cannot tell where the paths beneath them run."
        },
    )


@story("a finger")
def _a_finger() -> DOMWidget:
    scene = running_example("implicit")
    tale = SceneStory(scene)
    C_i, C, beneath = tale.leg("C_i"), tale.leg("C"), _last_dense_edge(tale, scene)
    (separation, round_t), (above, over_P), (below, under_P) = tale.fingers(scene)
    (out, out_label), (back, back_label) = (tale.place(above.vertices[n]) for n in (0, -1))
    base = tale.leg("P").between(above.vertices[-1], above.vertices[0])
    R, start = tale.piece() + tale.boundary(), beneath.vertices[0]
    blue = tale.cycle() + out_label + back_label
    simple = over_P + tale.note("finger-label", "simple finger", above.lines[2])
    met = [vertex for vertex in above.vertices if vertex in C.vertices]

    tale.step(
        f"The DDG edge from {start} to pᵢ now has length {beneath.length}. The path beneath it "
        "takes the corridor: it strays across P, and comes back.",
        *(R, tale.drawn(beneath), tale.dense_edge(beneath), tale.named([start]), tale.p_i),
    )
    tale.step(
        f"So this is the Cᵢ that the search finds, of length {C_i.length}. It crosses P at pᵢ, as "
        f"it should, but also at {out} and at {back}.",
        *(R, blue),
    )
    tale.step(
        f"Cut Cᵢ at those crossings. Each part is called a finger. This one goes from {out} to "
        f"{back}, and lies above P.",
        *(R, blue, over_P, tale.glow(above)),
    )
    tale.step(
        f"The stretch of P between a finger’s ends, here {back} and {out}, is its base. The finger "
        "and its base together go round the shaded area.",
        *(R, blue, over_P, tale.glow(base), tale.note("path-label", "base", base.lines[1])),
    )
    tale.step(
        f"The next finger goes from {back} to pᵢ, and lies below P.",
        *(R, blue, under_P, tale.glow(below)),
    )
    tale.step(
        f"One finger is special, because it goes round t. It leaves P upwards at pᵢ, and comes "
        f"back from below at {out}. It is the separation finger.",
        *(R, blue, round_t, tale.glow(separation)),
    )
    tale.step(
        "Once Cᵢ has gone round t, it ought to stay below P. A finger on the wrong side of P is "
        "called a simple finger. The search never chose it: it came with one DDG edge of R.",
        *(R, blue, simple),
    )
    tale.step(
        "Here is the green cycle C again. The simple finger reaches right across it, at "
        f"{in_words(met)}. After an explicit incision, the two cycles would not cross.",
        *(R, blue, simple, tale.green, tale.ringed(met)),
    )
    return tale.player()


@prediction("crossed by a finger")
def _crossed_by_a_finger() -> Prediction:
    yes, no = "Yes, DDGₛ has all of it", "No, a part of it goes to DDGₜ"
    return Prediction(
        "A stretch of the green cycle now lies inside the finger. Does the green cycle still "
        "survive the split along Cᵢ?",
        yes if running_example("implicit").survives else no,
        "The split sorts only boundary vertices, and there is none in the finger.",
        choices=(no, yes),
        replies={
            no: "That would be so if we cut the graph itself along Cᵢ. But we split only the DDG, "
            "and that stretch is hidden beneath one of its edges."
        },
    )


@story("a harmless finger")
def _a_harmless_finger() -> DOMWidget:
    scene = running_example("implicit")
    tale = SceneStory(scene)
    C, (_, (_, finger), _) = tale.leg("C"), tale.fingers(scene)
    ends = tale.boundary_along(C)[:2]
    across = tale.glow(C.between(*ends)) + tale.ringed(ends)
    cycles = tale.piece() + tale.cycle() + tale.green + finger

    tale.step(
        f"The stretch of C from {ends[0]} to {ends[1]} lies beneath one DDG edge. The search needs "
        "the two ends of that edge, and nothing in between.",
        *(cycles, tale.boundary(), across),
    )
    tale.step(
        f"The split is just as it was with no finger. Both {ends[0]} and {ends[1]} are amber, so "
        "DDGₛ keeps that edge, and C survives.",
        *(cycles, tale.split(), across),
    )
    return tale.player()


@story("a finger round a hole")
def _a_finger_round_a_hole() -> DOMWidget:
    whole, scene = running_example("implicit"), running_example("implicit", with_hole=True)
    tale = SceneStory(scene, whole)
    C_i, C, lost = tale.leg("C_i"), tale.leg("C"), tale.lost(scene)
    _, (_, finger), _ = tale.fingers(scene)
    R, boundary, island, split = tale.piece(), tale.boundary(), tale.island(scene), tale.split()
    green, blue, far = tale.green + tale.named(lost), tale.cycle() + finger, lost[0]

    s, end = tale.point(tale.leg("P").vertices[0]), tale.point(far)
    height = np.array([0, 1.6 * (end - s)[1]])
    curve = bezier(np.array([s, s + height, (s + end) / 2 + 0.65 * height, end]), 60)
    crossings, probe = tale.probe(curve)

    tale.step(
        "We leave the graph and its weights as they are, and change only the pieces. These four "
        "dark edges are taken out of R, and become a small piece of their own.",
        *(tale.piece(whole), tale.boundary(whole), island),
    )
    tale.step(
        "Without those edges, five faces of R merge into one, shaped like a cross. That is a hole "
        "of R, and the small piece lies in it. Its four corners are new boundary vertices.",
        *(R, boundary),
    )
    tale.step(
        f"The green cycle C leaves R at {lost[0]}, takes one edge of the small piece, and comes "
        f"back at {lost[1]}. So the search now needs both of these vertices to find C.",
        *(R, boundary, green, tale.ringed(lost)),
    )
    tale.step(
        f"Cᵢ is the same as before, and still has length {C_i.length}. But now its simple finger "
        "goes round the hole.",
        *(R, boundary, green, blue),
    )
    tale.step(
        f"On which side of Cᵢ is {far}? Draw any curve to it from s, and count. This one crosses "
        f"Cᵢ {times(crossings)}. An odd count means that Cᵢ encloses the vertex.",
        *(R, boundary, green, blue, probe),
    )
    tale.step(
        "Enclosed vertices go to DDGₜ. So all four corners turn purple, while the other boundary "
        "vertices of C stay amber.",
        *(R, split, green, blue),
    )
    tale.step(
        f"Only DDGₛ is searched from pₖ, and it lacks {in_words(lost)}. So C, of length "
        f"{C.length}, is lost. The best that the search can still find there has length "
        f"{core_of(scene).outcome.remaining}.",
        *(R, split, green, blue, tale.ringed(lost, "witness")),
    )
    return tale.player()


@story("through the hole")
def _through_the_hole() -> DOMWidget:
    scene = proof.preset("wrong answer")
    tale = SceneStory(scene)
    C_i, C, lost = tale.leg("C_i"), tale.leg("C"), tale.lost(scene)
    dive, detour, landing, home = C_i.legs("abki")
    short_cut, (_, finger) = C.between("a", "b"), tale.fingers(scene)[0]
    R, green, name = tale.piece(), tale.green, tale.p_i + tale.cycle_name()
    first, second = tale.drawn(dive) + tale.p_i, tale.drawn(detour) + tale.drawn(landing)
    blue = first + second + tale.drawn(home) + name + finger
    by_z = parts.walk(scene.configuration.plane, "knofazbk")
    split, second_best = tale.split(), tale.other_walk(core_of(by_z), "refused")

    tale.step(
        "This graph is small enough to show every name and every weight. As before, P is the "
        "shortest path from s to t."
    )
    tale.step(
        "The piece R is only a thin ring, through i, a, z, b and k. Its hole holds w and y, whose "
        "arcs belong to other pieces.",
        R,
    )
    tale.step(
        f"The green cycle C has length {C.length}, and is the shortest cycle of the whole graph. "
        f"From a to b it takes a short cut through the hole, by way of w, for {short_cut.length}.",
        *(R, green, tale.glow(short_cut)),
    )
    tale.step(
        "The search starts at i, and first takes the DDG edge to k, along the upper bank of P. But "
        "the path beneath that edge does not stay up there. It dives at once to a.",
        *(R, green, first, tale.glow(dive)),
    )
    tale.step(
        "This is a simple finger, so it must stay in R, and cannot take the short cut by w. It "
        f"goes round the hole by z instead, for {detour.length}, and then up from b to k.",
        *(R, green, first, second, finger, tale.glow(C_i.between("a", "k"))),
    )
    tale.step(
        f"From k, Cᵢ follows C round t as far as a, and goes back up to i. It has length "
        f"{C_i.length}.",
        *(R, green, blue, tale.glow(home)),
    )
    tale.step(
        f"Now the split. Only the stops of Cᵢ go to both graphs, and {in_words(lost)} is passed in "
        "the middle of a DDG edge. It lies on the enclosed hole, so it goes only to DDGₜ.",
        *(R, green, blue, split, tale.ringed(lost)),
    )
    tale.step(
        f"But C needs {in_words(lost)}, to get from the hole back into R. The best that is left in "
        f"DDGₛ is the dotted cycle by z, of length {core_of(scene).outcome.remaining} in place of "
        f"{C.length}.",
        *(R, green, tale.drawn(second_best), split, tale.ringed(lost, "witness")),
    )
    return tale.player()


@exercise("5.1")
def _harmless_hole(answer: Any) -> Verdict:
    scene = proof.preset("figure 4c").punched(answer)
    found = proof.check_property_1(scene.configuration)
    fate = "survives" if scene.survives else "is lost"
    return Verdict(not found and scene.survives, f"{found.explanation} The green cycle {fate}.")


@exercise("5.2")
def _dearest_finger(answer: Any) -> Verdict:
    def strays(weight: int) -> bool:
        scene = proof.preset("a finger").reweighed({("i8", "h8"): weight})
        return ("i8", "h8") in itertools.pairwise(scene.configuration.C_i.vertices)

    if not strays(operator.index(answer)):
        return Verdict(False, "Then Cᵢ goes another way.")
    is_most = not strays(answer + 1)
    return Verdict(
        is_most, "Cᵢ still takes that arc" + ("." if is_most else ", and would pay more.")
    )
