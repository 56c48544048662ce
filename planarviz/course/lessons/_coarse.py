"""Lesson 4e: coarse and refined Reif."""

from __future__ import annotations

import operator
from functools import cache
from itertools import pairwise, takewhile
from typing import Any

import networkx as nx
from ipywidgets import DOMWidget

from ... import gallery, trace as ev
from ..._words import count, listed, sub
from ...api import play, shortest_cycle
from .._material import Prediction, exercise, prediction, story
from .._verdict import Verdict


@cache
def _run_on_ring_roads() -> ev.Trace:
    """With one separator, whose sides are too small to divide again."""
    roads, recorder = gallery.ring_roads(), ev.Recorder()
    shortest_cycle(
        roads,
        method="italiano",
        division=nx.get_edge_attributes(roads, "piece"),
        small=len(roads),
        u_turns=False,
        hooks=[recorder],
    )
    return recorder.trace


def _way_with_cycles(trace: ev.Trace) -> list[ev.Event]:
    """The events of the first direction of crossing. The rings allow no other."""
    first = next(event for event in trace if isinstance(event, ev.CoarseEntered))

    def is_same_way(event: ev.Event) -> bool:
        return not isinstance(event, ev.CoarseEntered) or event.from_bank == first.from_bank

    return list(takewhile(is_same_way, trace))


@story("path through pieces")
def _path_through_pieces() -> DOMWidget:
    return _told(ev.PiecesMade, until=ev.CoarseEntered)


@story("coarse step")
def _coarse_step() -> DOMWidget:
    return _told(ev.CoarseEntered, until=ev.Refining)


@story("refined step")
def _refined_step() -> DOMWidget:
    return _told(ev.Refining)


def _told(first: type[ev.Event], until: type[ev.Event] | None = None) -> DOMWidget:
    """One part of the run, between the first events of two kinds."""
    trace = _run_on_ring_roads()

    def step_of(kind: type[ev.Event]) -> int:
        return next(event.step for event in trace if isinstance(event, kind))

    steps = range(step_of(first), step_of(until) if until else len(trace))
    return play(trace, story={s: text for s, text in _captions(trace).items() if s in steps})


def _captions(trace: ev.Trace) -> dict[int, str]:
    told: dict[int, str] = {}
    coarse: list[ev.CycleFound] = []
    refined: list[ev.CycleFound] = []
    for event in _way_with_cycles(trace):
        match event:
            case ev.PiecesMade():
                told[event.step] = (
                    f"One-way ring roads go round a hub. We divide the edges into "
                    f"{len(event.pieces)} pieces, which the search shows in colours. The "
                    f"{len(event.boundary)} large dots are the boundary vertices."
                )
            case ev.Incised():
                told[event.step] = (
                    f"Cut the graph open along the red path, from {sub('p', 0)} at the hub to "
                    f"{sub('p', len(event.vertices) - 1)} on the rim. We want the shortest cycle "
                    "that crosses it once."
                )
            case ev.DenseGraphBuilt():
                told[event.step] = (
                    "MSSP finds the DDG edges of each piece of the opened graph. Only "
                    f"{len(event.coarse)} vertices of the red path are boundary vertices, with a "
                    "large dot on each bank."
                )
            case ev.CoarseEntered() if not coarse:
                told[event.step] = (
                    f"Start at {sub('p', event.middle)}, the middle one of the boundary vertices "
                    "on the red path. The search from one of its copies to the other sees only "
                    f"the {len(event.boundary)} large dots, and nothing inside the pieces."
                )
            case ev.DenseCycleFound():
                told[event.step] = _coarse_caption(event, coarse)
                coarse.append(event)
            case ev.CoarseSplit():
                told[event.step] = (
                    "By Lemma 2, the other paths need not cross this one. So the next search "
                    "inwards gets only the amber dots, and the next one outwards only the purple "
                    "ones. Those on the path go to both."
                )
            case ev.Refining():
                told[event.step] = (
                    f"The {len(coarse)} coarse cycles cut the graph into {event.zones} zones. Each "
                    "zone holds only a short stretch of the red path, which lies within one "
                    "piece. Those vertices have not been tried yet."
                )
            case ev.Improved() if refined:
                told[event.step] = (
                    f"Keep it. The best cycle so far is green, with length {refined[-1].length}."
                )
            case ev.CycleFound():
                told[event.step] = _refined_caption(event, coarse, refined)
                refined.append(event)
    best = min(coarse + refined, key=lambda cycle: cycle.length)
    told[trace[-1].step] = (
        "We have skipped the other direction of crossing and the two sides of the separator, "
        f"which offer nothing better. The shortest cycle is green, and has length {best.length}."
    )
    return told


def _coarse_caption(cycle: ev.DenseCycleFound, earlier: list[ev.CycleFound]) -> str:
    p, edges = sub("p", cycle.index), count(len(cycle.stops) - 1, "DDG edge")
    if not earlier:
        return (
            f"FR-Dijkstra goes round from {p} to {p} along {edges} (thin). The path beneath them "
            f"(dashed) is a cycle of length {cycle.length}."
        )
    side = "inner" if cycle.index < earlier[0].index else "outer"
    return (
        f"On the {side} side, the boundary vertex {p} is left. Its cycle takes {edges}, and has "
        f"length {cycle.length}."
    )


def _refined_caption(
    cycle: ev.CycleFound, coarse: list[ev.CycleFound], refined: list[ev.CycleFound]
) -> str:
    best = min(each.length for each in coarse + refined)
    found = f"The cycle through {sub('p', cycle.index)} has length {cycle.length}"
    if not refined:
        return (
            "Run plain Reif in each zone, on the real edges. A search uses only "
            f"the dark ones. {found}, which does not beat {best}."
        )
    if cycle.length < best:
        return (
            f"{found}, which beats {best}. It crosses the red path at no boundary vertex, so the "
            "coarse step could not have found it."
        )
    return f"{found}, which does not beat {best}."


def _levels(vertices: int) -> int:
    """Those of Reif's recursion on a path. Each takes the middle vertex away."""
    return vertices.bit_length()


@prediction("levels in a zone")
def _levels_in_a_zone() -> Prediction:
    path, r = 10**6, 100
    return Prediction(
        f"Suppose that P has {path:,} vertices, so that plain Reif needs {_levels(path)} levels. "
        f"A piece has at most r = {r} vertices. How many levels can the refined step need?",
        _levels(r),
        f"A zone holds at most {r} vertices of P. The longest stretch that is left has "
        f"{listed([str(r >> level) for level in range(_levels(r))])} vertices on the successive "
        "levels. The length of P does not matter.",
        replies={
            _levels(path): "The coarse cycles have already cut P into short stretches.",
            _levels(path // r): "That is for halving the zones, which the coarse step has done.",
            _levels(r) - 1: "Nearly. The last vertex needs a level too.",
        },
    )


@exercise("4.9")
def _longest_stretch(answer: Any) -> Verdict:
    stops, last, given = (3, 5, 18), 20, operator.index(answer)
    levels = _levels(max(b - a - 1 for a, b in pairwise((-1, *stops, last + 1))))
    if given == levels:
        return Verdict(True, "The zone with the most vertices of P decides.")
    if given == _levels(last + 1):
        return Verdict(False, "That is what plain Reif needs for the whole of P.")
    return Verdict(False, "Find the longest stretch with no boundary vertex, and keep halving it.")


@exercise("4.10")
def _log_log(answer: Any) -> Verdict:
    log_n, given = 1024, operator.index(answer)
    log_r = (log_n**6).bit_length() - 1
    if given == log_r:
        return Verdict(True, f"It is 6 log log n, and log log n is only {log_r // 6}.")
    if given == log_n**6:
        return Verdict(False, "That is r itself. Now take its logarithm.")
    return Verdict(False, f"First, log n is {log_n}. Write r as a power of 2.")
