"""What every run shows, whatever its method: the problem, the dual, and the best answer so far."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .. import trace as ev
from .._numbers import Number, in_brief, in_full
from .._words import count, isolated, sub, vertices
from ..algorithms import source_side
from ..draw import Mark, dots, shortened
from ..draw.panels import cut_marks, cycle_marks
from ..graph import ints
from ._fit import require
from ._teller import KEEP, Listing, Opened, Setting, Shown, Teller, opens, shows
from ._turns import in_a_row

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

_MOST_NAMED_DARTS = 8
_MOST_NAMED_ARCS = 4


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
            "We want to split the vertices into a source side and the rest, so that the arcs that "
            "leave the source side weigh as little as possible."
            if self.is_cut
            else "We want the shortest cycle: the one whose weights add up to the least."
        )
        return f"The graph has {vertices(len(graph.labels))} and {edges}. {goal}"

    @shows(ev.DualBuilt)
    def dual_built(self, event: ev.DualBuilt, setting: Setting) -> Shown:
        edges = Mark("dual", "lines", self.drawing.lines, grows=True)
        faces = dots("dual-vertex", self.drawing.points)
        marks = [*self.primal, edges, faces, *self.names, *self.lengths.marks()]
        caption = (
            f"The dual has a vertex in each of the {count(event.vertices, 'face')}, counting the "
            "outside, and a dart each way across every edge. {} The shortest cycle of darts gives "
            "the minimum cut."
        )
        if (dart := self._telling_dart()) is None:
            zeros = f" The other {count(len(event.missing), 'dart')} can be taken for 0."
            rule = "A dart that crosses an arc from its left takes the arc's weight as its length."
            return Shown(caption.format(rule + zeros * bool(event.missing)), marks)
        tail, head = map(self.name, self.drawing.embedding.tail[[dart, dart ^ 1]])
        there, back = (self.lengths.text(self.lengths.of(d)) for d in (dart, dart ^ 1))
        why = "from the opposite arc" if self.graph.weights[dart ^ 1] else "as no arc runs back"
        example = (
            f"The blue dart {tail} → {head} has length {there}, the weight of the arc "
            f"{self._arc(dart)} that it crosses. Its reverse has length {back}, {why}."
        )
        marks += self.sheet.arrows("example", [self.drawing.line(dart)], at=0.3)
        arc = self.sheet.arrows("example", [self.graph.arc_line(self.sheet, dart)], at=0.64)
        return Shown(caption.format(example), self.with_lengths(marks, [dart, dart ^ 1]), arc)

    def _telling_dart(self) -> int | None:
        """One by which to explain the lengths: best a short one, across a one-way arc."""
        weights, tail = self.graph.weights, self.drawing.embedding.tail
        if not (self.names and self.graph.is_named(self.sheet) and self.graph.directed):
            return None
        return min(
            (d for d, arcs in enumerate(weights) if len(arcs) == 1 and tail[d] != tail[d ^ 1]),
            key=lambda dart: (bool(weights[dart ^ 1]), self.drawing.edge_lengths[dart >> 1]),
            default=None,
        )

    @shows(ev.ClosedSideFound)
    def closed_side_found(self, event: ev.ClosedSideFound, setting: Setting) -> Shown:
        self.best, self.best_marks = 0, self._side_marks(event.side)
        return Shown(
            f"No arc leaves {the_vertices(len(event.side))} in amber, so that cut weighs 0 and "
            "there is nothing to search for. The graph is not strongly connected: it has "
            f"{event.components:,} strong components. To see a search, take one of them.",
            setting.marks,
        )

    @shows(ev.ShortCyclesCompared)
    def short_cycles_compared(self, event: ev.ShortCyclesCompared, setting: Setting) -> Shown:
        kinds = [count(event.loops, "self-loop")] if event.loops else []
        if event.pairs:
            kinds.append(f"{count(event.pairs, 'pair')} of opposite arcs")
        return Shown(
            "The search looks only for cycles that pass through other vertices and never turn "
            f"straight back. So we first measure the graph's {' and '.join(kinds)} directly.",
            setting.marks,
        )

    @shows(ev.Improved)
    def improved(self, event: ev.Improved, setting: Setting) -> Shown:
        require(event.cycle, "has an empty cycle")
        require(min(event.cycle) >= 0, "has a cycle in an opened graph")
        standing = (
            "It is the first that we have found, and so the best so far."
            if self.best is None
            else f"That beats {in_brief(self.best)}, so it is the best so far."
        )
        is_own = self.shows_its_own_cycle(setting)
        found = self.previous if is_own and isinstance(self.previous, ev.CycleFound) else None
        on_input, tour = [], [] if is_own else self._tour(event.cycle)
        subject = " ".join(filter(None, ["The green cycle", self._arrows(tour)]))
        if found and len(found.walk) > len(event.cycle):
            on_input = setting.cycle_on_input
            subject = f"{sub('C', found.index)} visits a vertex twice. The green cycle within it"
        elif found:
            on_input = [replace(name, role="best-label") for name in setting.cycle_on_input[1:]]
            subject += f" {sub('C', found.index)}"
        length = self.lengths.sum_along(event.cycle, event.length)
        caption = f"{subject} has length {length}. {standing}"
        self.best, self._best_cycle = event.length, event.cycle
        if self.is_cut:
            caption += f" In the graph, it cuts {self._arcs(event.cycle)} leaving the amber side."
            self.best_marks = self._cut_within(event.cycle)
        else:
            self.best_marks = cycle_marks(self.graph, self.sheet, event.cycle)

        line = self.drawing.walk(event.cycle)
        _, heads = self.sheet.walk("cut", line)
        self._best_in_search = [Mark("best", "lines", [line], grows=True), heads]
        if is_own:
            return Shown(caption, self.previous_search, on_input)
        return Shown(caption, self._with_the_best([*setting.marks, *setting.region], tour))

    def _with_the_best(self, marks: Sequence[Mark], tour: Sequence[int]) -> list[Mark]:
        marks = self.with_names([*marks, *self._best_in_search], tour)
        return self.with_lengths(marks, self._best_cycle, "best-length")

    def shows_its_own_cycle(self, setting: Setting) -> bool:
        """An opened graph has its own copy of the new best cycle on show already, in blue."""
        return setting.opening is not None

    @shows(ev.Finished)
    def finished(self, event: ev.Finished, setting: Setting) -> Shown:
        self.best = event.value
        if self.is_cut and not self.best_marks:
            self.best_marks = self._side_marks(event.side)
        tour = [] if self.is_cut else self._tour(self._best_cycle)
        return Shown(self.conclusion(event), self._with_the_best(setting.marks, tour))

    def conclusion(self, event: ev.Finished) -> str:
        if event.value is None:
            return "The graph has no cycle."
        value, source = _final(event.value), self.where_found(event)
        if not self.is_cut:
            require(self._best_cycle, "gives the length of a cycle that no step has found")
            tour = self._arrows(self._tour(self._best_cycle)) or "the green one"
            terms = self.lengths.sum_along(self._best_cycle, event.value).rpartition(" = ")[0]
            return (
                f"No cycle is left to try. The shortest is {tour}, and it has length "
                f"{' = '.join(filter(None, [terms, value]))}.{source}"
            )
        return (
            f"The minimum cut weighs {value}. It cuts {self._arcs(self._best_cycle)} leaving the "
            f"source side, which is {the_vertices(len(event.side))} in amber.{source}"
        )

    def where_found(self, event: ev.Finished) -> str:
        match event.found_by:
            case "crossing":
                return " It was found among the cycles that cross a separator."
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

    def _tour(self, cycle: Sequence[int]) -> list[int]:
        """Its vertices, if they are few enough to name, and have room for their names."""
        if not self.names or not 0 < len(cycle) <= _MOST_NAMED_DARTS:
            return []
        return self.drawing.embedding.tail[[*cycle, cycle[0]]].tolist()

    def _arrows(self, tour: Sequence[int]) -> str:
        return " → ".join(map(self.bare_name, tour))

    def _arc(self, dart: int) -> str:
        ends = self.graph.drawing.embedding.tail[[dart, dart ^ 1]]
        names = (isolated(shortened(self.graph.names[end])) for end in ends)
        return (" → " if self.graph.directed else " – ").join(names)

    def _arcs(self, dual_cycle: Sequence[int]) -> str:
        graph, noun = self.graph, "arc" if self.graph.directed else "edge"
        darts = [dart for dart in dual_cycle if graph.weights[dart]]
        if not darts:
            return f"no {noun}"
        if len(darts) > _MOST_NAMED_ARCS or not graph.is_named(self.sheet):
            return count(len(darts), f"green {noun}")
        arcs = [f"{self._arc(dart)} ({graph.weight_text(dart)})" for dart in darts]
        return f"the {noun}{'s' * (len(arcs) > 1)} {in_a_row(arcs)}"


def the_vertices(number: int) -> str:
    return "the one vertex" if number == 1 else f"the {vertices(number)}"


def _final(value: Number) -> str:
    """The answer deserves all its digits, if they fit."""
    return in_full(value) if value != math.inf and len(in_full(value)) <= 18 else in_brief(value)
