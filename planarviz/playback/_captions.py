"""What each step did and why, with the numbers of this run."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import singledispatchmethod

from .. import trace as ev
from .._numbers import Number, in_brief, in_full
from .._words import count, listed, sub, vertices
from ..draw import Diagram, shortened
from ..graph import LEFT


class Captions:
    """Give it the events of a trace in order: a caption may refer to the steps before it."""

    def __init__(self, graph: Diagram, searched: Diagram, is_cut: bool) -> None:
        self._graph, self._searched, self._is_cut = graph, searched, is_cut
        self._best: Number | None = None
        self._latest: ev.Event | None = None
        self._reif: ev.ReifEntered | ev.CoarseEntered | None = None
        self._best_cycle: Sequence[int] = ()
        self._has_base_cases = False

    def of(self, event: ev.Event) -> str:
        caption = self._caption(event)
        self._latest = event
        self._has_base_cases |= isinstance(event, ev.BaseCaseSolved | ev.Bootstrapped)
        return caption

    @property
    def best(self) -> str:
        finished = isinstance(self._latest, ev.Finished)
        value = "none" if self._best is None else (_final if finished else in_brief)(self._best)
        if finished:
            return f"{'Minimum cut' if self._is_cut else 'Shortest cycle'}: {value}"
        return f"Best {'cut' if self._is_cut else 'cycle'} so far: {value}"

    def _name(self, vertex: int) -> str:
        return shortened(self._searched.names[vertex], 24)

    def _tour(self, cycle: Sequence[int]) -> str:
        tails = self._searched.drawing.embedding.tail[[*cycle, cycle[0]]]
        return listed([self._name(vertex) for vertex in tails], " → ")

    def _arcs(self, dual_cycle: Sequence[int]) -> str:
        graph = self._graph
        arcs = [
            f"{graph.arc_text(d)} ({graph.weight_text(d)})" for d in dual_cycle if graph.weights[d]
        ]
        return listed([shortened(arc, 48) for arc in arcs], limit=5)

    def _caption(self, event: ev.Event) -> str:
        """A subclass adds the events of its own method here."""
        return self._by_type(event)

    @singledispatchmethod
    def _by_type(self, event: ev.Event) -> str:
        raise NotImplementedError(event.kind)

    @_by_type.register
    def _(self, event: ev.Started) -> str:
        graph = event.graph
        edges = (
            count(len(graph.arc_darts), "arc")
            if graph.directed
            else count(len(graph.tails) // 2, "edge")
        )
        goal = (
            "We want to split the vertices in two, so that the arcs from one side to the other "
            "weigh as little as possible."
            if self._is_cut
            else "We want the directed cycle of least total weight."
        )
        return f"The graph has {vertices(len(graph.labels))} and {edges}. {goal}"

    @_by_type.register
    def _(self, event: ev.DualBuilt) -> str:
        zeros = (
            f" {count(len(event.missing), 'edge')} can be crossed one way for 0, since no arc runs "
            "that way."
        )
        return (
            f"Put a dual vertex in each of the {count(event.vertices, 'face')}, counting the "
            "outside, and a dual edge across each edge. A dual cycle is as long as the cut with "
            "the source side on its right is heavy, so we want the shortest one."
            f"{zeros if event.missing else ''}"
        )

    @_by_type.register
    def _(self, event: ev.ClosedSideFound) -> str:
        self._best = 0
        return (
            f"The graph is not strongly connected: it has {event.components:,} strong components. "
            f"No arc leaves the {vertices(len(event.side))} in amber, so this cut weighs 0 and "
            "there is nothing to search for. To see a search, take one strong component."
        )

    @_by_type.register
    def _(self, event: ev.ShortCyclesCompared) -> str:
        kinds = [count(event.loops, "self-loop")] * bool(event.loops)
        kinds += [f"{count(event.pairs, 'pair')} of opposite arcs"] * bool(event.pairs)
        return (
            "The search looks only for cycles that pass through other vertices and never turn "
            f"straight back. So first compare the rest directly: {' and '.join(kinds)}."
        )

    @_by_type.register
    def _(self, event: ev.SearchStarted) -> str:
        return (
            f"Run Dijkstra's algorithm from each of {vertices(event.vertices)} in turn. A search "
            "can stop once its paths are as long as the best cycle, so later searches are short."
        )

    @_by_type.register
    def _(self, event: ev.SourceSearched) -> str:
        reached = len(set(self._searched.drawing.embedding.head[list(event.darts)].tolist()))
        outcome = f"reaches {vertices(reached)}" if reached else "has nowhere to go"
        limits = (
            ""
            if isinstance(self._latest, ev.SearchStarted)
            else " It skips those that have had their turn."
        )
        if self._best is not None:
            limits += f" Paths of length {in_brief(self._best)} or more cannot help."
        return f"The search from {self._name(event.source)} {outcome}.{limits}"

    @_by_type.register
    def _(self, event: ev.Pruned) -> str:
        left = (
            f"That leaves {count(len(event.edges), 'edge')}." if event.edges else "Nothing is left."
        )
        return (
            "The searches are slow, so clear up. Drop the vertices that have had their turn, steps "
            f"as long as the best cycle, and whatever then lies on no cycle. {left}"
        )

    @_by_type.register
    def _(self, event: ev.CrossingsBounded) -> str:
        gone = len(event.tried) - len(event.promising)
        return (
            f"One search from all {count(len(event.tried), 'start')} on a bank at once bounds each "
            f"path round the gap from below. For the {vertices(gone)} in amber, it cannot beat the "
            "best cycle."
        )

    @_by_type.register
    def _(self, event: ev.SubproblemEntered) -> str:
        size = f"{vertices(event.vertices)} and {count(event.faces, 'face')}"
        if event.side:
            return (
                f"Recurse into side {event.side}. It has {size}, counting one where the other "
                "side used to be. Only cycles within this side are left to find here."
            )
        return (
            "Seek the shortest cycle in "
            f"{'the dual' if self._is_cut else 'the bold graph'}, "
            f"which has {size}. The plan: draw a separator, find the best cycle that crosses it, "
            "and recurse on its two sides."
        )

    @_by_type.register
    def _(self, event: ev.Merged) -> str:
        return (
            f"A cycle has no choice to make at a dead end, or where only two edges meet. Remove "
            f"the {vertices(len(event.removed))} in amber and join such edges, which leaves "
            f"{len(event.kept):,}. This keeps each level of the recursion linear in size."
        )

    @_by_type.register
    def _(self, event: ev.BaseCaseSolved) -> str:
        reason = (
            f"With {vertices(event.vertices)}, fewer than small = {event.small}, this is a base "
            "case."
            if event.vertices < event.small
            else f"No separator can shrink a graph of {vertices(event.vertices)} and so few faces."
        )
        bound = "" if self._best is None else f" shorter than {in_brief(self._best)}"
        return f"{reason} Search from each vertex for a cycle{bound}."

    @_by_type.register
    def _(self, event: ev.TreeGrown) -> str:
        forced = sum(not self._searched.weights[dart] for dart in event.darts)
        against = (
            f" To reach every vertex it takes {count(forced, 'step')} against a one-way arc, "
            "which counts as infinitely long."
        )
        return (
            f"Grow the tree of shortest paths from {self._name(event.root)}. Its paths make good "
            "separators, because a shortest cycle meets a shortest path in one stretch at most "
            "(Lemma 1)." + against * bool(forced)
        )

    @_by_type.register
    def _(self, event: ev.SeparatorFound) -> str:
        tail = self._searched.drawing.embedding.tail
        u, v = (
            self._name(tail[d]) for d in event.chord or (event.closing[0], event.closing[-1] ^ 1)
        )
        closer = (
            "No real edge balances them, so an infinitely long chord" if event.chord else "The edge"
        )
        return (
            f"The tree paths P (solid red) and P′ (dotted) part at o = {self._name(event.start)}. "
            f"{closer} from u = {u} to v = {v} closes the separator S. It has "
            f"{count(event.faces[0], 'face')} on one side and {event.faces[1]:,} on the other"
            f"{', and cuts one in two' if event.chord else ''}."
        )

    @_by_type.register
    def _(self, event: ev.IncisionSkipped) -> str:
        return (
            "A cycle that crosses the separator would have the two ends of P on different sides. "
            "Here both ends touch one face, so there is no such cycle and nothing to cut open."
        )

    @_by_type.register
    def _(self, event: ev.Incised) -> str:
        last = len(event.vertices) - 1
        doubled = f"{sub('p', 0)} to {sub('p', last)} each get" if last else f"{sub('p', 0)} gets"
        return (
            "A shortest cycle that crosses the separator crosses P exactly once. So cut along P, "
            f"from the face s* to the face t*: {doubled} a copy on both banks. Such a cycle is now "
            "a path from one copy of a vertex, round the gap, to the other."
        )

    @_by_type.register
    def _(self, event: ev.ReifEntered) -> str:
        self._reif = event
        way = "from right to left" if event.from_bank == LEFT else "from left to right"
        middle = sub("p", event.middle)
        if event.first == event.last:
            return (
                f"Only {middle} is left here, for cycles that cross P {way}. Its path lies in the "
                "dark part."
            )
        return (
            f"Cycles that cross P {way} at one of {sub('p', event.first)} to "
            f"{sub('p', event.last)} "
            f"lie in the bold part. Try the middle one, {middle}, so that half remain on each side."
        )

    @_by_type.register
    def _(self, event: ev.CycleFound) -> str:
        start = self._reif.from_bank if self._reif else LEFT
        p, cycle = sub("p", event.index), sub("C", event.index)
        path = f"The shortest path from {p}{'⁰¹'[start]} to {p}{'¹⁰'[start]}"
        if event.length == math.inf:
            return (
                f"{path} is infinitely long: it has to use an arc that is missing or infinite. "
                f"So {cycle} is no candidate, but it still divides the rest."
            )
        if self._best is None:
            verdict = "It is the first cycle found."
        elif event.length == self._best:
            verdict = "That only ties with the best so far."
        else:
            outcome = "beats" if event.length < self._best else "does not beat"
            verdict = f"That {outcome} {in_brief(self._best)}."
        return (
            f"{path} has length {in_brief(event.length)}. With the gap closed, it is the cycle "
            f"{cycle}. {verdict}"
        )

    @_by_type.register
    def _(self, event: ev.ReifSplit) -> str:
        index = self._reif.middle if self._reif else 0
        return (
            f"The other paths need not cross {sub('C', index)} (Lemma 2). So vertices of P before "
            f"{sub('p', index)} search only the {count(len(event.s_edges), 'edge')} on the side of "
            f"s* (amber), and those after it the {len(event.t_edges):,} on the side of t* (purple)."
        )

    @_by_type.register
    def _(self, event: ev.Split) -> str:
        best = (
            "none has been found"
            if self._best is None
            else f"the best so far is {in_brief(self._best)}"
        )
        return (
            f"Cycles that cross the separator are done, and {best}. Part the graph into side A, "
            f"with {count(len(event.a_edges), 'edge')}, and side B, with {len(event.b_edges):,}. "
            "Both keep a copy of the separator, since a cycle may run along it."
        )

    @_by_type.register
    def _(self, event: ev.Improved) -> str:
        before = "" if self._best is None else f", down from {in_brief(self._best)}"
        self._best, self._best_cycle = event.length, event.cycle
        latest, trimmed = self._latest, ""
        if isinstance(latest, ev.CycleFound) and len(latest.walk) > len(event.cycle):
            trimmed = (
                f"{sub('C', latest.index)} visits a vertex twice, so keep only a simple cycle "
                "within it. "
            )
        found = (
            f"{trimmed}The cycle {self._tour(event.cycle)} is the best so far: "
            f"{in_brief(event.length)}{before}."
        )
        return (
            f"{found} In the graph, it cuts {self._arcs(event.cycle)}." if self._is_cut else found
        )

    @_by_type.register
    def _(self, event: ev.Finished) -> str:
        self._best = event.value
        if event.value is None:
            return "The graph has no cycle."
        value = _final(event.value)
        source = self._where_found(event)
        if not self._is_cut:
            return (
                f"No cycle is left to try. The shortest has length {value}: "
                f"{self._tour(self._best_cycle)}.{source}"
            )
        arcs = self._arcs(self._best_cycle)
        leaving = f" Leaving it: {arcs}." if arcs else ""
        return (
            f"The minimum cut weighs {value}. Its source side, in amber, has "
            f"{vertices(len(event.side))}.{leaving}{source}"
        )

    def _where_found(self, event: ev.Finished) -> str:
        return {
            "crossing": " It was found at a separator." * (event.method != "borradaile-klein"),
            "piece": " It lies within one piece.",
            "base_case": " It was found in a subproblem too small to divide."
            * self._has_base_cases,
        }.get(event.found_by, "")


def _final(value: Number) -> str:
    """The answer deserves all its digits, if they fit."""
    return in_full(value) if value != math.inf and len(in_full(value)) <= 18 else in_brief(value)


def call_label(event: ev.Event, caller: ev.Event | None) -> str:
    """The name of a call in the recursion tree."""
    match event:
        case ev.Started():
            return "Shortest cycle" if event.problem == "cycle" else f"Minimum {event.problem}"
        case ev.FlowStarted():
            return "Maximum flow"
        case ev.SearchStarted():
            return f"Search from {vertices(event.vertices)}"
        case ev.SubproblemEntered():
            return (
                f"Divide {f'side {event.side}' if event.side else 'all'}: "
                f"{count(event.faces, 'face')}"
            )
        case ev.DenseSubproblemEntered():
            return (
                f"Divide {f'side {event.side}' if event.side else 'all'}: {event.size:,} on the "
                f"boundary"
            )
        case ev.Incised() | ev.DenseIncised():
            return f"Cross P: {vertices(len(event.vertices))}"
        case ev.ReifEntered() | ev.CoarseEntered() | ev.InnerEntered():
            name = event.line.title()
            span = sub("p", event.first) + f"…{sub('p', event.last)}" * (event.last > event.first)
            way = ", right to left" if event.from_bank == LEFT else ", left to right"
            return f"{name} {span}{way * isinstance(caller, ev.Incised | ev.DenseIncised)}"
    return event.kind
