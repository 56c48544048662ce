"""Lesson 3b: cuts between two given places, and flows."""

from __future__ import annotations

import operator
from typing import Any

import networkx as nx

from ... import gallery
from ...api import minimum_st_cut
from .._material import Prediction, exercise, prediction
from .._verdict import Verdict
from ._st_cut_stories import careless_flow, zigzag


@prediction("cutting off the water")
def _cutting_off_the_water() -> Prediction:
    pipes = gallery.waterworks()
    cut = minimum_st_cut(pipes, "s", "t")
    arcs = " and ".join(f"{u} → {v} ({pipes[u][v]['weight']})" for u, v in cut.arcs)
    return Prediction(
        "How much does the lightest st-cut of these pipes weigh?",
        int(cut.value),
        f"The source side is {', '.join(sorted(map(str, cut.source_side)))}. Only {arcs} leave it.",
        replies={
            pipes.out_degree("s", "weight"): "That is the cut round s alone, or round all but t. "
            "Remember that a pipe which enters the source side is free.",
            pipes["s"]["a"]["weight"] + pipes["d"]["t"]["weight"]: "That is close. It is the cut "
            "round s, b and d, but one side does better.",
        },
    )


@prediction("more water")
def _more_water() -> Prediction:
    flow = careless_flow()
    stuck, empty, less = choices = (
        "No, this flow is the largest",
        "Yes, by using the empty pipe from c to d",
        "Yes, but some pipe must then carry less",
    )
    forward = nx.subgraph_view(
        flow.residual, filter_edge=lambda u, v: flow.capacity(flow.residual[u][v]["dart"]) > 0
    )
    return Prediction(
        f"In the last flow, of value {flow.value}, every path from s to t has a full pipe. Can "
        "more water get through?",
        stuck if flow.is_maximum else empty if nx.has_path(forward, flow.s, flow.t) else less,
        "The water from a takes up room in the pipe from d to t, which is the only way on for the "
        "water from b. Some of it could go by way of c instead.",
        choices,
        {
            stuck: "No path has room, but we may also change our mind about what we have sent.",
            empty: "That leads to d, and the only pipe out of d is full.",
        },
    )


@prediction("crossing once")
def _crossing_once() -> Prediction:
    rings = zigzag()
    once, st_cut = rings.once_round(range(4)).length, rings.st_cut().length
    always, too_long, too_short = choices = (
        "Yes, always",
        "No, its cycle may be too long",
        "No, its cycle may be too short",
    )
    return Prediction(
        "Reif's algorithm finds the shortest cycle that crosses P once. In a directed graph, is "
        "that the shortest cycle that separates s* from t*?",
        always if once == st_cut else too_long if once > st_cut else too_short,
        f"A separating cycle may cross P three times, or five. In the graph below, Reif's cycle "
        f"has length {once}, and a winding one only {st_cut}.",
        choices,
        {
            always: "Lemma 1 speaks of the shortest cycle of all. Splicing a cycle with P makes it "
            "shorter, but may stop it from going round s*.",
            too_short: "A cycle that crosses P once does separate s* from t*, so it cannot beat "
            "the shortest that does.",
        },
    )


@exercise("3.6")
def _pipe_worth_widening(answer: Any) -> Verdict:
    u, v = answer
    pipes = gallery.waterworks()
    if not pipes.has_edge(u, v):
        return Verdict(False, "Give the two ends of a pipe, in the direction in which it runs.")
    before = minimum_st_cut(pipes, "s", "t").value
    pipes[u][v]["weight"] += 1
    after = minimum_st_cut(pipes, "s", "t").value
    if after > before:
        return Verdict(True, f"The largest flow rises from {before} to {after}.")
    return Verdict(False, f"The largest flow stays at {after}, since the same cut holds it back.")


@exercise("3.7")
def _weight_at_which_reif_is_right(answer: Any) -> Verdict:
    def lengths(weight: int) -> tuple[object, object]:
        graph = gallery.zigzag()
        graph["d1"]["d2"]["weight"] = weight
        rings = zigzag(graph)
        return rings.once_round(range(4)).length, rings.st_cut().length

    once, st_cut = lengths(operator.index(answer))
    if once != st_cut:
        return Verdict(False, f"Then Reif's cycle has length {once}, and the st-cut {st_cut}.")
    is_largest = operator.ne(*lengths(answer + 1))
    return Verdict(
        is_largest,
        f"Both then have length {once}" + ("." if is_largest else ", but more works too."),
    )
