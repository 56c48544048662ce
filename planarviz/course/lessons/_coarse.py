"""Lesson 4e: coarse and refined Reif."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from functools import cache
from itertools import pairwise, takewhile
from typing import Any

import networkx as nx
from ipywidgets import DOMWidget
from matplotlib.path import Path

from ... import gallery, parts, trace as ev
from ..._facade import core_of
from ..._words import count, listed, sub
from ...api import play, shortest_cycle
from ...draw import Mark, Panel, Sheet, Steps, dots
from ...draw.geometry import left_of, point_along
from ...draw.panels import division_panel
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
    roads, steps = _RingRoads(), Steps()
    pieces = division_panel(roads.plane.diagram, roads.sheet, roads.division).marks
    steps.add(
        "One-way ring roads go round a hub, and spokes join them. We divide the edges into "
        f"{len(roads.division.pieces)} pieces. The {len(roads.division.boundary)} dots are "
        "the boundary vertices.",
        Panel(roads.sheet, pieces),
    )
    tints = [mark for mark in pieces if mark.shape != "lines"]
    every = range(len(roads.incised.vertices))
    steps.add(
        f"The red path P leads from {sub('p', 0)} at the hub to {sub('p', every[-1])} on the rim. "
        "We want the shortest cycle that crosses it once. Plain Reif would search from each of "
        f"its {len(every)} vertices.",
        roads.panel(tints, every),
    )
    stops = sorted(cycle.index for cycle in roads.coarse)
    steps.add(
        f"Only {len(stops)} of them are boundary vertices: {_named(stops)}. We shall try those "
        "first.",
        roads.panel(tints, stops),
    )
    return play(steps)


@story("zones")
def _zones() -> DOMWidget:
    roads, steps = _RingRoads(), Steps()
    drawing, stops = roads.plane.drawing, sorted(cycle.index for cycle in roads.coarse)
    lines = [drawing.walk([max(dart, ~dart) for dart in cycle.walk]) for cycle in roads.coarse]
    cycles = Mark("candidate", "lines", lines)
    steps.add(
        f"The coarse step found these {len(lines)} cycles, through {_named(stops)}. They cut the "
        f"graph into {len(lines) + 1} zones.",
        roads.panel([cycles], stops),
    )
    faces = [
        drawing.face(f) for f in range(drawing.embedding.face_count) if f != drawing.outer_face
    ]
    beyond = [
        sum(not Path(line).contains_point(face[:-1].mean(axis=0)) for line in lines)
        for face in faces
    ]
    for zone, (low, high) in enumerate(pairwise((-1, *stops, len(roads.incised.vertices)))):
        own = [face for face, number in zip(faces, beyond, strict=True) if number == zone]
        left = range(low + 1, high)
        where = "The innermost zone (amber)" if zone == 0 else "The next zone"
        if zone == len(stops):
            where = "The last zone is all that lies outside the last cycle. It"
        steps.add(
            f"{where} holds {count(len(left), 'vertex', 'vertices')} of P that we have not tried: "
            f"{_named(left)}.",
            roads.panel([cycles, Mark("piece-0-area", "areas", own)], left),
        )
    return play(steps)


class _RingRoads:
    """The run's graph, large and with nothing on it but what a step is about."""

    def __init__(self) -> None:
        graph, events = gallery.ring_roads(), _way_with_cycles(_run_on_ring_roads())
        division = parts.division(parts.embed(graph), nx.get_edge_attributes(graph, "piece"))
        self.plane, self.division = core_of(division).plane, core_of(division).structure
        self.sheet = Sheet.showing(self.plane.drawing, width=380, height=380, padding=20)
        self.incised = next(event for event in events if isinstance(event, ev.Incised))
        self.coarse = [event for event in events if isinstance(event, ev.DenseCycleFound)]

    def panel(self, marks: list[Mark], named: Iterable[int]) -> Panel:
        """With P, and the names of some of its vertices, on alternate sides."""
        drawing = self.plane.drawing
        line = drawing.walk(self.incised.path)
        points = drawing.points[list(self.incised.vertices)]
        aside = 14 * self.sheet.pt * left_of(point_along(line, 0.5)[1])
        names = [
            Mark(
                "path-label", "text", [points[i] + (-1) ** i * aside], sub("p", i), about=points[i]
            )
            for i in named
        ]
        label = Mark("path-label", "text", [point_along(line, 0.1)[0] - aside], "P")
        ground = [Mark("elsewhere", "lines", drawing.lines), Mark("path", "lines", [line])]
        return Panel(self.sheet, [*ground, dots("path-vertex", points), *marks, label, *names])


def _named(indices: Iterable[int]) -> str:
    *most, last = (sub("p", i) for i in indices)
    return f"{listed(most)} and {last}" if most else last


@story("coarse step")
def _coarse_step() -> DOMWidget:
    return _told(ev.DenseGraphBuilt, until=ev.Refining)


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
            case ev.DenseGraphBuilt():
                told[event.step] = (
                    "Cut the graph open along the red path. Each of the path's "
                    f"{len(event.coarse)} boundary vertices becomes two, one on each bank. Then "
                    "MSSP finds the DDG edges of each piece of the opened graph."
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
                    f"Here are the {len(coarse)} coarse cycles, and their {event.zones} zones. "
                    "The best cycle so far is green, and has length "
                    f"{min(cycle.length for cycle in coarse)}. We work from the hub outwards."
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
        "The run goes on to the cycles that cross the other way, or not at all, and "
        f"finds nothing better. The shortest cycle is green, and has length {best.length}."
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
            "Run plain Reif in each zone. A search uses only the edges of its zone, which are "
            f"drawn dark. {found}, which does not beat {best}."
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
