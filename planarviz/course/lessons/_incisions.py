"""Lesson 3: incisions and Reif's algorithm."""

from __future__ import annotations

from itertools import combinations
from typing import Any

from ipywidgets import DOMWidget

from ... import api, gallery, parts, proof, trace as ev
from ..._facade import core_of
from ..._words import count, sub
from ...draw import Steps
from ...graph import face_name
from .._crossing_pictures import crossing_panel
from .._material import Prediction, exercise, prediction, story
from .._trials import try_function
from .._verdict import Verdict
from ..reif import reif_steps, trials


def _whirlpool() -> tuple[parts.PlaneGraph, parts.Incision]:
    plane = parts.embed(gallery.whirlpool())
    return plane, parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))


def _round_trip(plane: parts.PlaneGraph, names: str) -> parts.Walk:
    vertices = names.split()
    return parts.walk(plane, [*vertices, vertices[0]])


@story("crossing and touching")
def _crossing_and_touching() -> DOMWidget:
    plane = parts.embed(gallery.whirlpool().to_undirected())
    incision = parts.incise(plane, parts.walk(plane, _whirlpool()[1].path.vertices))
    steps = Steps(legend={"path": "the path P", "candidate": "a cycle"})
    captions = {
        "": "Imagine walking along P, from the centre face s* to the outside face t*. The top of "
        "the picture is on your left, and the bottom is on your right.",
        "c0 c1 c2 c3 c4 c5": "The blue cycle comes to P from the right, at c0, and leaves on the "
        "left. It crosses P once, from right to left.",
        "b0 c0 d0 d1 d2 d3 c3 b3 b4 b5": "This cycle comes from the right at b0, and follows P for "
        "a while. It leaves on the left, at d0. That is still one crossing.",
        "b0 b1 c1 d1 d0 c0": "This cycle comes from the left at d0, and follows P backwards. It "
        "leaves at b0, on the left again. So it only touches P.",
        "b0 b1 c1 d1 d0 d5 c5 b5": "This cycle crosses P twice: from right to left at b0, and from "
        "left to right at d0. The second crossing undoes the first.",
    }
    for names, caption in captions.items():
        cycles = [core_of(_round_trip(plane, names)).darts.tolist()] if names else []
        steps.add(caption, crossing_panel(core_of(incision), cycles))
    return api.play(steps)


@prediction("largest difference")
def _largest_crossing_number() -> Prediction:
    plane, incision = _whirlpool()
    tries = "c0 c1 c2 c3 c4 c5", "b0 b1 c1 d1 d0 d5 c5 b5"
    ways = ([way for _, way in incision.crossings(_round_trip(plane, each))] for each in tries)
    largest = max(abs(2 * each.count("right-to-left") - len(each)) for each in ways)
    return Prediction(
        "A cycle may wind about as it likes, but it repeats no vertex. In the whirlpool, P has "
        "five vertices. How large can the crossing number of a cycle be?",
        largest,
        "A cycle has an inside and an outside. As P goes along, it must leave and enter by turns, "
        "so the crossings alternate in direction. They cancel in pairs, and at most one is left.",
        replies={
            0: "A ring round the centre crosses P once, and nothing cancels that.",
            2: "A walk could spiral round twice, but it would have to cross itself to get back.",
            5: "A cycle can cross P many times, but not always in the same direction.",
        },
    )


@prediction("three ways round")
def _three_ways_round() -> Prediction:
    pool, (_, incision) = gallery.whirlpool(), _whirlpool()

    def along(ring: str) -> str:
        return " + ".join(str(pool[f"{ring}{k}"][f"{ring}{k + 1}"]["weight"]) for k in (1, 2))

    pairs = list(combinations((incision.cycle(i) for i in (1, 2, 3)), 2))
    choices = (
        "They keep apart, each on its own ring",
        "They share some arcs, but never cross",
        "They cross, to reach the cheap arcs",
    )
    cross = any(proof.crossings(one, other) for one, other in pairs)
    meet = any(set(one.vertices) & set(other.vertices) for one, other in pairs)
    return Prediction(
        f"From c1 to c3, ring c has the cheapest arcs of all: {along('c')}. Beside them, ring b "
        f"costs {along('b')}, and ring d costs {along('d')}. A step from ring to ring costs "
        f"{pool['b1']['c1']['weight']}. The path P₁ starts on ring b, P₂ on ring c, and P₃ on "
        "ring d. What do the three paths do?",
        choices[2 if cross else 1 if meet else 0],
        "All three are drawn to the two arcs of length 2, and run side by side there. Afterwards, "
        "each is still on the side on which it started.",
        choices,
        {
            choices[0]: "The cheap arcs are worth a detour, even from the next ring.",
            choices[2]: "They do reach the cheap arcs, but they need not cross to get there.",
        },
    )


def _maelstrom() -> parts.Incision:
    plane = parts.embed(gallery.maelstrom())
    return parts.incise(plane, parts.shortest_path(plane, (0, 0), (6, 0)))


@prediction("work of seven searches")
def _work_of_seven_searches() -> Prediction:
    vertices = len(_maelstrom().path.vertices)
    return Prediction(
        f"In the next graph, P has {vertices} vertices, so there will be {vertices} searches. The "
        "first is of the whole graph. All together, how many times over will they cover the graph?",
        vertices.bit_length(),
        "The first search covers it once. The next two cover it once between them, since their "
        "regions do not overlap. The last four do the same.",
        replies={
            vertices: "That would be so without splitting. But only one search gets all of it.",
            2: "The regions get smaller, but there are more and more of them.",
            1: "The first search alone covers it once.",
        },
    )


@story("reif recursion")
def _reif_recursion() -> DOMWidget:
    return api.play(reif_steps(core_of(_maelstrom())))


@story("a whole minimum cut")
def _a_whole_minimum_cut() -> DOMWidget:
    recorder, town = ev.Recorder(), gallery.hill_town()
    api.minimum_cut(town, method="reif", hooks=[recorder])
    events, outside = list(recorder.trace), face_name(core_of(parts.embed(town)).outer_face)

    def all_of(kind: type[ev.Event]) -> list[Any]:
        return [event for event in events if isinstance(event, kind)]

    separators, split = all_of(ev.SeparatorFound), all_of(ev.Split)[0]
    middle, before, after, reverse, *_ = all_of(ev.CycleFound)
    first, second, best = all_of(ev.Improved)
    side_b = next(
        e for e in all_of(ev.SubproblemEntered) if e.side == "B" and e.parent == split.parent
    )
    told = {
        events[0].step: "Here is a town of one-way streets. We want its minimum cut: the source "
        "side whose leaving arcs weigh least. The second picture repeats the streets, dotted.",
        all_of(ev.DualBuilt)[
            0
        ].step: "Build the dual, whose cycles are the fences. As in lesson 1, "
        "the blue arc gives its weight to the blue dart, and the dart back has length 0. In this "
        f"town, the outside happens to be called {outside}.",
        separators[0].step: "Next we draw a separator in the dual, as in lesson 2. It is made of "
        "two shortest paths, P and P′, and the dashed edge.",
        all_of(ev.Incised)[0].step: "If the shortest cycle crosses the separator, it crosses P "
        "once. So we cut the dual open along P, which has three vertices.",
        middle.step: f"Reif's algorithm starts in the middle, at {sub('p', middle.index)}. The "
        f"shortest way round from right to left, {sub('P', middle.index)}, has length "
        f"{middle.length}. The first picture shows it closed, as {sub('C', middle.index)}.",
        first.step: "With the gap closed, that path is a fence in the town. The arcs that leave "
        f"its amber side weigh {first.length}. This is our first cut.",
        all_of(ev.ReifSplit)[0].step: "By Lemma 2, we can split the dual along that path. One "
        "vertex of P is left on each side.",
        before.step: f"The search from {sub('p', before.index)} stays on the side of s*. It finds "
        f"length {before.length}, which does not beat {first.length}.",
        second.step: f"The search from {sub('p', after.index)}, on the side of t*, does better. "
        f"Its fence goes round a single vertex of the town, and that cut weighs {second.length}.",
        reverse.step: "Now we start again, for the cycles that cross P from left to right. The "
        f"search from {sub('p', reverse.index)} follows the very first fence backwards, and this "
        f"way it has length {reverse.length}, not {middle.length}.",
        best.step: "The amber side is now the other half of the town. Only two light arcs leave "
        f"it, so this cut weighs {best.length}. The other two vertices of P will not beat it.",
        split.step: "That deals with the cycles that cross the separator. Those that do not cross "
        "it lie on side A or on side B, so we split the dual in two.",
        separators[1].step: "Side A gets a separator of its own, and an incision, and so on. It "
        "holds no shorter cycle, but we could not have known that.",
        side_b.step: "Side B is solved in the same way. It holds no shorter cycle either.",
        events[-1].step: f"So the minimum cut weighs {best.length}. It took "
        f"{len(separators)} separators in all, and we found it at the first of them.",
    }
    return api.play(recorder.trace, story=told)


@exercise("3.1")
def _three_crossings(answer: Any) -> Verdict:
    plane, incision = _whirlpool()
    found = len(incision.crossings(parts.cycle_around(plane, answer)))
    return Verdict(found == 3, f"That cycle crosses P {count(found, 'time')}.")


@exercise("3.2")
def _shortest_rung(answer: Any) -> Verdict:
    _, incision = _whirlpool()
    length = incision.cycle(answer).length
    right = all(length <= incision.cycle(i).length for i in range(len(incision.path.vertices)))
    return Verdict(
        right, f"That cycle has length {length}{'' if right else ', but one is shorter'}."
    )


@exercise("3.3")
def _reif_levels(answer: Any) -> Verdict:
    left, levels = 1000, 0
    while left:
        left, levels = left // 2, levels + 1
    hint = "A level takes the middle vertex, and leaves at most half of the rest on either side."
    return Verdict(answer == levels, hint)


@exercise("3.4")
def _reifs_recursion(answer: Any) -> Verdict:
    return try_function(answer, trials(), "a number: the length of the shortest path")


@exercise("3.5")
def _borders_of_a_region(answer: Any) -> Verdict:
    first, last, wanted = 0, 14, 10
    while (middle := (first + last) // 2) != wanted:
        first, last = (first, middle - 1) if wanted < middle else (middle + 1, last)
    one, other = answer
    if {one, other} == {first - 1, last + 1}:
        return Verdict(True, "No other vertex of P is left between those two paths.")
    return Verdict(False, "Follow the splits, from p₇ on. Keep the side that holds p₁₀ each time.")
