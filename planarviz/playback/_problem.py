"""What every run shows, whatever its method: the problem, the dual, and the best answer so far."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .. import trace as ev
from .._numbers import Number, in_brief, in_full
from .._words import count, listed, sub, vertices
from ..algorithms import source_side
from ..draw import Mark, dots, shortened
from ..draw.panels import cut_marks, cycle_marks
from ..graph import ints
from ._fit import require
from ._teller import KEEP, Listing, Opened, Setting, Shown, Teller, opens, shows

CUT: Listing = (
    ("start", "MinimumCut(G)"),
    ("connectivity", "  if no arc leaves some side: return that side"),
    ("dual", "  H ← the dual of G; a missing arc has length 0"),
    ("", "  Search(H) or Divide(H), as the method says"),
    ("keep", f"  {KEEP}"),
    ("return", "  return the arcs that the best cycle crosses"),
)
CYCLE: Listing = (
    ("start", "ShortestCycle(G)"),
    ("short-cycles", "  compare the self-loops and the pairs of opposite arcs"),
    ("", "  Search(H) or Divide(H) for each strong component H"),
    ("keep", f"  {KEEP}"),
    ("return", "  return the best cycle"),
)


class ProblemTeller(Teller):
    has_base_cases = False
    _best_cycle: Sequence[int] = ()
    _best_in_search: Sequence[Mark] = ()

    def main_listing(self) -> Listing:
        return CUT if self.is_cut else CYCLE

    def best_so_far(self) -> str:
        if isinstance(self.previous, ev.Finished):
            value = "none" if self.best is None else _final(self.best)
            return f"{'Minimum cut' if self.is_cut else 'Shortest cycle'}: {value}"
        value = "none" if self.best is None else in_brief(self.best)
        return f"Best {'cut' if self.is_cut else 'cycle'} so far: {value}"

    @opens(ev.Started)
    def main_call(self, event: ev.Started, caller: ev.Event | None) -> Opened:
        label = f"Minimum {event.problem}" if self.is_cut else "Shortest cycle"
        return Opened(label, self.main_listing())

    @shows(ev.Started)
    def started(self, event: ev.Started, setting: Setting) -> Shown:
        return Shown(self.goal(event.graph), self.primal or setting.marks)

    def goal(self, graph: ev.Snapshot) -> str:
        edges = (
            count(len(graph.arc_darts), "arc")
            if graph.directed
            else count(len(graph.tails) // 2, "edge")
        )
        goal = (
            "We want to split the vertices in two, so that the arcs from one side to the other "
            "weigh as little as possible."
            if self.is_cut
            else "We want the directed cycle of least total weight."
        )
        return f"The graph has {vertices(len(graph.labels))} and {edges}. {goal}"

    @shows(ev.DualBuilt)
    def dual_built(self, event: ev.DualBuilt, setting: Setting) -> Shown:
        caption = (
            f"Put a dual vertex in each of the {count(event.vertices, 'face')}, counting the "
            "outside, and a dual edge across each edge. A dual cycle is as long as the cut with "
            "the source side on its right is heavy, so we want the shortest one."
        )
        if event.missing:
            caption += (
                f" {count(len(event.missing), 'edge')} can be crossed one way for 0, since no arc "
                "runs that way."
            )
        edges = Mark("dual", "lines", self.drawing.lines, grows=True)
        faces = dots("dual-vertex", self.drawing.points)
        return Shown(caption, [*self.primal, edges, faces, *self.names])

    @shows(ev.ClosedSideFound)
    def closed_side_found(self, event: ev.ClosedSideFound, setting: Setting) -> Shown:
        self.best, self.best_marks = 0, self._side_marks(event.side)
        return Shown(
            f"The graph is not strongly connected: it has {event.components:,} strong components. "
            f"No arc leaves the {vertices(len(event.side))} in amber, so this cut weighs 0 and "
            "there is nothing to search for. To see a search, take one strong component.",
            setting.marks,
        )

    @shows(ev.ShortCyclesCompared)
    def short_cycles_compared(self, event: ev.ShortCyclesCompared, setting: Setting) -> Shown:
        kinds = [count(event.loops, "self-loop")] if event.loops else []
        if event.pairs:
            kinds.append(f"{count(event.pairs, 'pair')} of opposite arcs")
        return Shown(
            "The search looks only for cycles that pass through other vertices and never turn "
            f"straight back. So first compare the rest directly: {' and '.join(kinds)}.",
            setting.marks,
        )

    @shows(ev.Improved)
    def improved(self, event: ev.Improved, setting: Setting) -> Shown:
        require(event.cycle, "has an empty cycle")
        require(min(event.cycle) >= 0, "has a cycle in an opened graph")
        before = "" if self.best is None else f", down from {in_brief(self.best)}"
        caption = (
            f"The cycle {self._tour(event.cycle)} is the best so far: "
            f"{in_brief(event.length)}{before}."
        )
        if isinstance(self.previous, ev.CycleFound) and len(self.previous.walk) > len(event.cycle):
            caption = (
                f"{sub('C', self.previous.index)} visits a vertex twice, so keep only a simple "
                f"cycle within it. {caption}"
            )
        self.best, self._best_cycle = event.length, event.cycle
        if self.is_cut:
            caption += f" In the graph, it cuts {self._arcs(event.cycle)}."
            self.best_marks = self._cut_within(event.cycle)
        else:
            self.best_marks = cycle_marks(self.graph, self.sheet, event.cycle)

        line = self.drawing.walk(event.cycle)
        _, heads = self.sheet.walk("cut", line)
        self._best_in_search = [Mark("best", "lines", [line], grows=True), heads]
        if self.shows_its_own_cycle(setting):
            return Shown(caption, self.previous_search)
        return Shown(caption, [*setting.marks, *setting.region, *self._best_in_search])

    def shows_its_own_cycle(self, setting: Setting) -> bool:
        """An opened graph has its own copy of the new best cycle on show already, in blue."""
        return setting.opening is not None

    @shows(ev.Finished)
    def finished(self, event: ev.Finished, setting: Setting) -> Shown:
        self.best = event.value
        if self.is_cut and not self.best_marks:
            self.best_marks = self._side_marks(event.side)
        return Shown(self.conclusion(event), [*setting.marks, *self._best_in_search])

    def conclusion(self, event: ev.Finished) -> str:
        if event.value is None:
            return "The graph has no cycle."
        value, source = _final(event.value), self.where_found(event)
        if not self.is_cut:
            require(self._best_cycle, "gives the length of a cycle that no step has found")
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

    def where_found(self, event: ev.Finished) -> str:
        match event.found_by:
            case "crossing":
                return " It was found at a separator."
            case "piece":
                return " It lies within one piece."
            case "base_case" if self.has_base_cases:
                return " It was found in a subproblem too small to divide."
        return ""

    def _side_marks(self, side: Sequence[int]) -> list[Mark]:
        is_on_side = np.isin(np.arange(len(self.graph.names)), side)
        return cut_marks(self.graph, self.sheet, is_on_side)

    def _cut_within(self, dual_cycle: Sequence[int]) -> list[Mark]:
        """The cut on the input, with the dual cycle as a fence round it."""
        embedding = self.graph.drawing.embedding
        component = embedding.components()
        reached = component == component[embedding.tail[dual_cycle[0]]]
        side = source_side(embedding, ints(dual_cycle)) & reached
        faces = self.drawing.embedding.tail[list(dual_cycle)].tolist()
        return [
            *cut_marks(self.graph, self.sheet, side),
            Mark("curve", "lines", [self.drawing.walk(dual_cycle)]),
            self.dots_at("curve-vertex", faces),
        ]

    def _tour(self, cycle: Sequence[int]) -> str:
        tails = self.drawing.embedding.tail[[*cycle, cycle[0]]]
        return listed([self.name(vertex) for vertex in tails], " → ")

    def _arcs(self, dual_cycle: Sequence[int]) -> str:
        graph = self.graph
        arcs = [
            f"{graph.arc_text(d)} ({graph.weight_text(d)})" for d in dual_cycle if graph.weights[d]
        ]
        return listed([shortened(arc, 48) for arc in arcs], limit=5)


def _final(value: Number) -> str:
    """The answer deserves all its digits, if they fit."""
    return in_full(value) if value != math.inf and len(in_full(value)) <= 18 else in_brief(value)
