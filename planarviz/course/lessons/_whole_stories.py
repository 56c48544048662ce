"""The stories of lesson 8."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np
from ipywidgets import DOMWidget

from ... import gallery, trace as ev
from ..._words import count, listed, sub
from ...api import play, shortest_cycle
from ...draw import Layout, Mark, Steps
from ...graph import Floats
from ...trace import Recorder, Trace
from .._material import story

LAGOON: dict[str, Any] = {"method": "mnnw", "division": "piece", "small": 6, "u_turns": False}

_Event = TypeVar("_Event", bound=ev.Event)
_Level = tuple[ev.DenseSubproblemEntered, ev.DenseSeparatorFound, ev.DenseIncised]


@cache
def lagoon_run() -> Trace:
    recorder = Recorder(bootstrap=True)
    shortest_cycle(gallery.lagoon(), cover="paper", hooks=[recorder], **LAGOON)
    return recorder.trace


def name_of(trace: Trace, vertex: int) -> str:
    return _first(trace, ev.Started).graph.labels[vertex]


def separators_of(trace: Trace) -> list[_Level]:
    """For the whole graph and then for its two sides: the call, its separator and its incision."""
    top = _first(trace, ev.DenseSubproblemEntered)
    return [
        (call, _first(trace, ev.DenseSeparatorFound, call), _first(trace, ev.DenseIncised, call))
        for call in (top, *_within(trace, ev.DenseSubproblemEntered, top))
    ]


def _within(trace: Trace, kind: type[_Event], call: ev.Event | None = None) -> list[_Event]:
    """The events of that kind in the whole run, or directly in one call."""
    return [e for e in trace if isinstance(e, kind) and (call is None or e.parent == call.step)]


def _first(trace: Trace, kind: type[_Event], call: ev.Event | None = None) -> _Event:
    return _within(trace, kind, call)[0]


def _arcs(trace: Trace, darts: Iterable[int]) -> list[tuple[str, str]]:
    graph = _first(trace, ev.Started).graph
    return [(graph.labels[graph.tails[d]], graph.labels[graph.tails[d ^ 1]]) for d in darts]


def _edges(trace: Trace, edges: Iterable[int]) -> list[tuple[str, str]]:
    return _arcs(trace, (2 * edge for edge in edges))


def _route(arcs: Sequence[tuple[str, str]]) -> str:
    return " → ".join([arcs[0][0], *(head for _, head in arcs)])


def _plain_lagoon() -> Layout:
    """Every edge has both its arcs, so the picture needs no arrows."""
    return Layout(gallery.lagoon().to_undirected(), weight=None)


def _bow(start: Sequence[float], end: Sequence[float]) -> Floats:
    """A line that bends a little to its left, so as to miss any vertex halfway."""
    along, time = np.subtract(end, start), np.linspace(0, 1, 17)[:, None]
    return start + time * along + 0.7 * time * (1 - time) * [-along[1], along[0]]


def _darts_of(separator: ev.DenseSeparatorFound) -> tuple[int, ...]:
    return *separator.path, *separator.other_path, *separator.closing


@story("what lies beneath")
def _what_lies_beneath() -> DOMWidget:
    G, trace = gallery.lagoon(), lagoon_run()
    layout, pieces = _plain_lagoon(), _first(trace, ev.PiecesMade)
    cycle = _first(trace, ev.InnerCycleFound)
    stretches = pairwise(np.cumsum([0, *cycle.spans]).tolist())
    darts = max((cycle.walk[start:end] for start, end in stretches), key=len)
    path = _arcs(trace, darts)
    (u, _), (_, v), weights = path[0], path[-1], {arc: G.edges[arc]["weight"] for arc in path}
    length = sum(weights.values())
    piece = next(edges for edges in pieces.pieces if darts[0] >> 1 in edges)
    in_piece = layout.edges(_edges(trace, piece), "tree")
    ends = layout.vertices([u, v], "candidate")
    ddg_edge = Mark("candidate", "lines", [_bow(*map(layout.position, (u, v)))], grows=True)
    boundary = layout.vertices([name_of(trace, each) for each in pieces.boundary], "side-a")

    legend = {"side-a": "boundary vertex", "candidate": "DDG edge"}
    steps = Steps(legend=legend | {"best": "the path beneath it", "path": "separator"})
    steps.add(
        f"The algorithm will work with only the {len(pieces.boundary)} boundary vertices, in "
        f"amber, out of {len(G)}. The dark edges are one of the pieces.",
        layout.panel(in_piece, boundary),
    )
    steps.add(
        f"Within that piece, the distance from {u} to {v} is {length}. So the dense distance graph "
        f"has the blue edge from {u} to {v}, of length {length}.",
        layout.panel(in_piece, ddg_edge, boundary),
    )
    steps.add(
        f"The green path lies beneath that DDG edge. It has {len(path)} arcs, and "
        f"{' + '.join(map(str, weights.values()))} = {length}. A search takes them all in one "
        "step, and never looks at them.",
        layout.panel(ddg_edge, layout.arcs(path, "best"), layout.arc_labels(weights), ends),
    )
    (_, separator, _), *sides = separators_of(trace)
    fence = layout.edges(_arcs(trace, _darts_of(separator)), "path")
    (side_a, _, _), (side_b, next_separator, _) = sides

    def beneath(side: ev.DenseSubproblemEntered) -> tuple[Mark | Sequence[Mark], ...]:
        own = layout.vertices([name_of(trace, vertex) for vertex in side.boundary], "side-a")
        return layout.edges(_edges(trace, side.edges), "tree"), own

    steps.add(
        "The red separator has two sides. To the algorithm, side A is just a list of these "
        f"{len(side_a.boundary)} boundary vertices. The {len(side_a.edges)} dark and red edges lie "
        "beneath that list, and nobody has to copy them.",
        layout.panel(*beneath(side_a), fence),
    )
    steps.add(
        f"Side B is another list, of {len(side_b.boundary)} boundary vertices. Those on the "
        "separator are in both lists.",
        layout.panel(*beneath(side_b), fence),
    )
    P = _arcs(trace, next_separator.path)
    steps.add(
        "In its turn, side B gets a separator from the same tree. This is its path P, from "
        f"{P[0][0]} to {P[-1][1]}.",
        layout.panel(
            *beneath(side_b), layout.arcs(P, "path"), layout.arc_labels({P[1]: "P"}, "path")
        ),
    )
    return play(steps)


@story("active edges")
def _active_edges() -> DOMWidget:
    trace, layout = lagoon_run(), _plain_lagoon()
    legend = {"path": "active edge of P", "side-b": "inactive edge of P", "tree": "first separator"}
    steps = Steps(legend=legend | {"candidate": "vertex to try"})
    levels, old = separators_of(trace), set[int]()
    for call, separator, incision in levels:
        active = _arcs(trace, (dart for dart in separator.path if dart >> 1 not in old))
        inactive = _arcs(trace, (dart for dart in separator.path if dart >> 1 in old))
        tried = [name_of(trace, vertex) for vertex in incision.vertices]
        if not call.side:
            caption = (
                f"The path P of the first separator has {len(active)} edges. No separator has had "
                "them before, so all are active (red). Reif's recursion tries the vertex at the "
                "end of each, in blue."
            )
        elif active:
            caption = (
                f"The first separator is now black. In side {call.side}, the new P turns away from "
                f"it, so its {len(active)} edges are active. We try the vertex at the end of each."
            )
        else:
            caption = (
                f"In side {call.side}, the new P runs along the first separator. Its "
                f"{len(inactive)} edges are inactive (purple), and we skip them. We try only "
                f"{listed(tried)}, where the new separator leaves the old one."
            )
        own = {dart >> 1 for dart in separator.path}
        whole = _arcs(trace, separator.path)
        steps.add(
            caption,
            layout.panel(
                layout.edges(_edges(trace, sorted(old - own)), "tree"),
                layout.arcs(active, "path"),
                layout.arcs(inactive, "side-b"),
                layout.vertices(tried, "candidate"),
                layout.arc_labels({whole[1]: "P"}, "path" if active else "side-b"),
            ),
        )
        old = old or {dart >> 1 for dart in _darts_of(separator)}
    return play(steps)


@story("the bootstrap")
def _the_bootstrap() -> DOMWidget:
    trace = lagoon_run()
    small = _first(trace, ev.Bootstrapped)
    subproblem = trace[small.parent or 0]
    assert isinstance(subproblem, ev.DenseSubproblemEntered)
    pieces, every_piece = _first(trace, ev.PiecesMade), _first(trace, ev.Bootstrapped, trace[0])
    second = _first(trace, ev.BootstrapEntered, every_piece)
    smaller, again = _first(trace, ev.PiecesMade, second), _first(trace, ev.Bootstrapped, second)
    third = _first(trace, ev.BootstrapEntered, again)
    return play(
        trace,
        story={
            pieces: f"The pieces have up to {pieces.r} vertices. A cycle can hide in one of them, "
            "such as a square at the left of the amber piece, which passes no boundary vertex.",
            small: f"After two separators, this subproblem has the {len(subproblem.boundary)} "
            f"boundary vertices in black. It shares some with its neighbours, and only "
            f"{subproblem.size} count as its own: too few to divide again. So the "
            f"{len(small.edges)} dark edges beneath it are bootstrapped.",
            second: "At the end, every piece is bootstrapped too. This is the amber piece, with "
            f"its {len(second.edges)} edges. In the first round, the same algorithm starts afresh "
            "on it.",
            smaller: f"So it is divided into {len(smaller.pieces)} smaller pieces, of up to "
            f"{smaller.r} vertices. They get a dense distance graph, a tree and separators of "
            "their own.",
            third: f"The smaller pieces can hide cycles too. This one has only {len(third.edges)} "
            "edges. In the second round it goes to CFN, and there is no further round.",
        },
    )


@story("the whole algorithm")
def _the_whole_algorithm() -> DOMWidget:
    trace = lagoon_run()
    start, pieces = _first(trace, ev.Started), _first(trace, ev.PiecesMade)
    prepared, finished = _first(trace, ev.Prepared), _first(trace, ev.Finished)
    (_, separator, incision), side_a, side_b = separators_of(trace)
    split = _first(trace, ev.DenseSplit)
    told: dict[ev.Event, str | None] = {
        start: f"The lagoon has {len(start.graph.labels)} vertices, and we want its shortest "
        "cycle. The left picture will show the best one so far, and the right one the search.",
        pieces: f"Divide the edges into {len(pieces.pieces)} pieces, once and for all. They meet "
        f"at the {len(pieces.boundary)} boundary vertices, the black dots. The grey pit is a hole "
        "of the amber piece.",
        prepared: f"Measure the {prepared.entries} DDG edges, and grow one tree of shortest paths "
        f"from {name_of(trace, prepared.root)}, in black. Neither is ever built again.",
        separator: "Take the separator from that tree: the paths P and P′, and the edge from u to "
        "v. It is chosen so that each side gets about half of the boundary vertices.",
        incision: f"Cut along P, but only implicitly: {count(incision.implicit, 'piece')} fall "
        f"into the subpieces Q₁ to {sub('Q', len(incision.subpieces))}, and nothing is measured "
        "again. The hole h₁ is foreign to the large subpiece on the left, across P from it. So "
        "that one will take its distances from a cover.",
    }
    told |= _one_search(trace) | _the_best_crossing(trace)
    told |= {
        split: "All cycles that cross the separator are done. To split the graph, give "
        f"{len(split.a_boundary)} boundary vertices to side A (amber) and {len(split.b_boundary)} "
        "to side B (purple). Those on the separator go to both. No piece is touched.",
        side_a[1]: "Side A takes its separator from the same tree, and searches the same DDG. Only "
        f"{len(side_a[2].vertices)} vertices of this P must be tried, and they give nothing "
        "better.",
        side_b[1]: "Side B does the same. Its P has no active edge, so there is only "
        f"{count(len(side_b[2].vertices), 'vertex', 'vertices')} to try.",
        _first(trace, ev.Bootstrapped, start): "The small subproblems have been bootstrapped, and "
        "now each piece is. None of them hides a shorter cycle.",
        finished: f"The shortest cycle has length {finished.value}. It was found where it crosses "
        "the first separator, by a search that saw only boundary vertices.",
    }
    return play(trace, story=told)


def _one_search(trace: Trace) -> dict[ev.Event, str]:
    """The first that has a finger."""
    finger = _first(trace, ev.FingerFound)
    call = trace[finger.parent or 0]
    assert isinstance(call, ev.InnerEntered)
    cycle, lift = _first(trace, ev.InnerCycleFound, call), _first(trace, ev.PathLifted, call)
    split, path = _first(trace, ev.InnerSplit, call), _arcs(trace, lift.path)
    p_i, c_i = sub("p", call.middle), sub("C", call.middle)
    return {
        call: "Reif's recursion has tried one direction of crossing P, and found the green cycle. "
        f"For the other, it begins at {p_i}, the middle one of the vertices to try. That is no "
        "boundary vertex, so it gets DDG edges of its own for this search.",
        cycle: f"FR-Dijkstra finds the cycle {c_i} through {p_i}, of length {cycle.length}. It "
        f"takes {len(cycle.spans)} DDG edges (thin and straight), which unfold into the "
        f"{len(cycle.walk)} arcs beneath them.",
        lift: f"The DDG edge from {path[0][0]} to {path[-1][1]} belongs to the dark subpiece, "
        "so it comes from the cover, on the left. Its blue path ends in the same copy as the "
        "dotted way, which stays in the subpiece. So the cover allows it.",
        finger: f"That path strays across P, so it has a finger, of {len(finger.finger)} arcs. The "
        "shaded area between the finger and its base holds no hole, so the finger is harmless.",
        split: f"Split along {c_i}, again by sharing out boundary vertices: "
        f"{len(split.s_boundary)} go to the side of s* (amber), and {len(split.t_boundary)} to the "
        "side of t* (purple). A dot with both colours goes to both. Each half of P is then "
        "searched within its own side.",
    }


def _the_best_crossing(trace: Trace) -> dict[ev.Event, str]:
    *_, before, best = _within(trace, ev.Improved)
    call = trace[best.parent or 0]
    assert isinstance(call, ev.InnerEntered)
    cycle = _first(trace, ev.InnerCycleFound, call)
    return {
        cycle: f"The sides shrink with every split. The search from {sub('p', call.middle)} has "
        f"only {len(call.boundary)} boundary vertices left, and reads just {cycle.entries_read} "
        f"distances. It finds a cycle of length {cycle.length}.",
        best: f"That beats {before.length}. The best cycle so far is now "
        f"{_route(_arcs(trace, best.cycle))}, in green.",
    }


@story("a wrong answer")
def _a_wrong_answer() -> DOMWidget:
    recorder = Recorder(bootstrap=True)
    shortest_cycle(gallery.wrong_cycle(), method="mnnw", cover="paper", hooks=[recorder])
    trace = recorder.trace
    loss, finished = _first(trace, ev.CycleLost), _first(trace, ev.Finished)
    call = trace[loss.parent or 0]
    incision, pieces = trace[call.parent or 0], _within(trace, ev.PiecesMade)[1]
    cycle, lift = _first(trace, ev.InnerCycleFound, call), _first(trace, ev.PathLifted, call)
    first, second = _within(trace, ev.FingerFound, call)
    path = _arcs(trace, lift.path)
    u, v, c_i = path[0][0], path[-1][1], sub("C", cycle.index)
    missing = listed([name_of(trace, vertex) for vertex in loss.missing])
    return play(
        trace,
        story={
            0: f"The shortest cycle of this graph is {_route(_arcs(trace, loss.cycle))}, of length "
            f"{loss.length}. We run the paper's version, and let it choose its own pieces.",
            pieces: "The graph is so small that it is bootstrapped at once, and gets these "
            f"{len(pieces.pieces)} smaller pieces. The amber one has a hole, the grey pit.",
            incision: "The path P runs along the amber piece. Below P, that leaves a thin "
            "subpiece, to which the hole h₁ is foreign. So it takes its distances from a cover.",
            first: f"Watch the left picture. A search takes that subpiece's DDG edge from {u} to "
            f"{v}. The path beneath it begins with the finger {_route(_arcs(trace, first.finger))}"
            ", which goes once round the hole. That alone would be refused.",
            second: f"But the path returns along P to {u}, and makes the same finger again. The "
            "two laps cancel, so the cover allows it.",
            loss: f"That search found the blue cycle {c_i}. The split along it gives the ringed "
            f"vertex {missing} to the side of t* alone. But the shortest cycle C, in green, needs "
            "that vertex, and only the side of s* will look for C. It is lost.",
            finished: "No other step finds the lost cycle. The run answers with the outer ring, of "
            f"length {finished.value}, although the right answer is {loss.length}.",
        },
    )
