"""Lesson 3b: cuts between two given places, and flows."""

from __future__ import annotations

import operator
from typing import Any

import networkx as nx

from ... import gallery
from ...api import minimum_st_cut, shortest_cycle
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
    rings, graph = zigzag(), gallery.zigzag()
    path, corridor = rings.incision.path, rings.st_cut()
    spliced = shortest_cycle(graph, u_turns=False)
    assert spliced is not None
    not_shortest, longer, not_round = choices = (
        "P is not a shortest path",
        "The splice makes the cycle longer",
        "The new cycle may not go round s*",
    )
    distance = nx.dijkstra_path_length(graph, path.vertices[0], path.vertices[-1])
    is_shorter = spliced.length < corridor.length
    return Prediction(
        "In a directed graph, the shortest cycle that separates s* from t* may cross P three "
        "times. Why can we not splice P into it, as in Lemma 1, and get a better one?",
        not_shortest if distance != path.length else not_round if is_shorter else longer,
        f"In the graph below, a splice turns a winding cycle of length {corridor.length} into one "
        f"of length {spliced.length}. But that one no longer separates s* from t*.",
        choices,
        {
            not_shortest: "We are free to choose P, and we do choose a shortest path.",
            longer: "Between two of its vertices, nothing beats P, so a splice never adds length.",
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
        return Verdict(False, f"Then Reif's cycle has length {once}, and the corridor {st_cut}.")
    is_largest = operator.ne(*lengths(answer + 1))
    return Verdict(
        is_largest,
        f"Both then have length {once}" + ("." if is_largest else ", but more works too."),
    )
