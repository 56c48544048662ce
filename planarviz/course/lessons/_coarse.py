"""Lesson 4e: coarse and refined Reif."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from functools import cache
from itertools import accumulate, pairwise, takewhile
from typing import Any

import networkx as nx
import numpy as np
from ipywidgets import DOMWidget
from matplotlib.path import Path

from ... import gallery, parts, trace as ev
from ..._facade import core_of
from ..._words import count, listed, sub
from ...api import play, shortest_cycle
from ...draw import Mark, Panel, Sheet, Steps, dots
from ...draw.geometry import bezier, left_of, point_along
from ...draw.panels import division_panel
from ...graph import Floats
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
    steps.add(
        "One-way ring roads go round a hub, and spokes join them. We divide the edges into "
        f"{len(roads.division.pieces)} pieces. The {len(roads.division.boundary)} dots are "
        "the boundary vertices.",
        Panel(roads.sheet, roads.pieces),
    )
    tints = [mark for mark in roads.pieces if mark.shape != "lines"]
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
    lines = list(map(roads.line, roads.coarse))
    cycles = roads.earlier(roads.coarse)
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
        self.events = events
        self.pieces = division_panel(self.plane.diagram, self.sheet, self.division).marks
        self.tints = [mark for mark in self.pieces if mark.shape == "areas"]
        self.incised = next(event for event in events if isinstance(event, ev.Incised))
        self.coarse = [event for event in events if isinstance(event, ev.DenseCycleFound)]

    def line(self, cycle: ev.CycleFound) -> Floats:
        return self.plane.drawing.walk(_originals(cycle.walk))

    def hops(self, cycle: ev.DenseCycleFound) -> list[Floats]:
        """Its DDG edges. Each bends towards the path beneath it, and so keeps off the hub."""
        darts, hops = _originals(cycle.walk), []
        for first, last in pairwise(accumulate(cycle.spans, initial=0)):
            beneath = self.plane.drawing.walk(darts[first:last])
            ends = beneath[0], beneath[-1]
            control = 1.3 * point_along(beneath, 0.5)[0] - 0.3 * np.mean(ends, axis=0)
            hops.append(bezier(np.array([ends[0], control, ends[1]]), 25))
        return hops

    def earlier(self, cycles: Iterable[ev.CycleFound]) -> Mark:
        return Mark("plain", "lines", list(map(self.line, cycles)))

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
        label = Mark("path-label", "text", [line[-1] - left_of(aside)], "P")
        ground = [Mark("elsewhere", "lines", drawing.lines), Mark("path", "lines", [line])]
        return Panel(self.sheet, [*ground, dots("path-vertex", points), *marks, label, *names])


def _originals(copies: Iterable[int]) -> list[int]:
    """Of vertices, edges or darts of the opened graph. Our pictures have the gap closed."""
    return [max(copy, ~copy) for copy in copies]


def _named(indices: Iterable[int]) -> str:
    *most, last = (sub("p", i) for i in indices)
    return f"{listed(most)} and {last}" if most else last


@story("coarse step")
def _coarse_step() -> DOMWidget:
    roads, steps = _RingRoads(), Steps()
    points, stops = roads.plane.drawing.points, sorted(cycle.index for cycle in roads.coarse)
    found: list[ev.CycleFound] = []
    seen: list[Mark] = []
    for event in roads.events:
        match event:
            case ev.CoarseEntered():
                seen = [dots("boundary", points[_originals(event.boundary)])]
                if not found:
                    steps.add(
                        f"Start at {sub('p', event.middle)}, the middle one of the boundary "
                        "vertices on P. The search from one of its copies to the other sees only "
                        "the black dots, and nothing inside the pieces.",
                        roads.panel([*roads.tints, *seen], [event.middle]),
                    )
            case ev.DenseCycleFound():
                marks = [roads.earlier(found), *seen]
                if not found:
                    marks += roads.sheet.arrows("bowed-edge", roads.hops(event), grows=True)
                    steps.add(
                        f"FR-Dijkstra goes round from {sub('p', event.index)} back to "
                        f"{sub('p', event.index)} in {len(event.spans)} hops. Each blue arrow is "
                        "a DDG edge, which leaps across one piece.",
                        roads.panel([*roads.tints, *marks], [event.index]),
                    )
                marks += roads.sheet.walk("candidate", roads.line(event), grows=True)
                steps.add(_coarse_caption(event, found), roads.panel(marks, [event.index]))
                found.append(event)
            case ev.CoarseSplit():
                sides = (
                    dots("s-boundary", points[_originals(event.s_boundary)]),
                    dots("t-boundary", points[_originals(event.t_boundary)]),
                )
                steps.add(
                    "By Lemma 2, the other cycles need not cross this one. So the next search "
                    "inwards gets only the amber dots, and the next one outwards only the purple "
                    "ones. Those on the cycle go to both.",
                    roads.panel([roads.earlier(found), *sides], stops),
                )
    best = min(found, key=lambda cycle: cycle.length)
    steps.add(
        f"That was the last boundary vertex on P. The best of the {len(found)} coarse cycles is "
        f"green, and has length {best.length}.",
        roads.panel([roads.earlier(found), *roads.sheet.walk("best", roads.line(best))], stops),
    )
    return play(steps)


@story("refined step")
def _refined_step() -> DOMWidget:
    roads, steps = _RingRoads(), Steps()
    found: list[ev.CycleFound] = list(roads.coarse)

    def green() -> tuple[ev.CycleFound, list[Mark]]:
        best = min(found, key=lambda cycle: cycle.length)
        return best, roads.sheet.walk("best", roads.line(best))

    best, marks = green()
    steps.add(
        f"Here are the {len(found)} coarse cycles again. The best so far is green, and has length "
        f"{best.length}. We search their zones from the hub outwards.",
        roads.panel([roads.earlier(found), *marks], sorted(cycle.index for cycle in found)),
    )
    for call, cycle in pairwise(roads.events):
        if isinstance(call, ev.ReifEntered) and isinstance(cycle, ev.CycleFound):
            usable = [roads.plane.drawing.lines[edge] for edge in set(_originals(call.edges))]
            blue = roads.sheet.walk("candidate", roads.line(cycle), grows=True)
            steps.add(
                _refined_caption(cycle, best, is_first=len(found) == len(roads.coarse)),
                roads.panel([Mark("active", "lines", usable), *marks, *blue], [cycle.index]),
            )
            found.append(cycle)
            best, marks = green()
    steps.add(
        "Now every vertex of P has been tried. The shortest cycle that crosses P is green. It "
        f"does so at {sub('p', best.index)}, and has length {best.length}.",
        roads.panel(marks, [best.index]),
    )
    return play(steps)


def _coarse_caption(cycle: ev.DenseCycleFound, earlier: list[ev.CycleFound]) -> str:
    p, edges = sub("p", cycle.index), count(len(cycle.stops) - 1, "DDG edge")
    if not earlier:
        return (
            f"The path beneath those {edges} is dashed. It is the best cycle that crosses P at "
            f"{p}, and has length {cycle.length}."
        )
    side = "inner" if cycle.index < earlier[0].index else "outer"
    return (
        f"On the {side} side, the boundary vertex {p} is left. Its dashed cycle takes {edges}, "
        f"and has length {cycle.length}."
    )


def _refined_caption(cycle: ev.CycleFound, best: ev.CycleFound, is_first: bool) -> str:
    found = f"The blue cycle through {sub('p', cycle.index)} has length {cycle.length}"
    if is_first:
        found = f"Each search uses only the dark edges, which lie in its zone. {found}"
    if cycle.length < best.length:
        return (
            f"{found}, which beats {best.length}. It crosses P at no boundary vertex, so the "
            "coarse step could not have found it."
        )
    return f"{found}, which does not beat {best.length}."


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
