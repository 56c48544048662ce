"""How much flows across each dart, worked out from the paths that the events tell."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from .. import trace as ev
from ..draw import Diagram, Labeller, Mark, Sheet
from ..graph import Bools, Embedding
from ._lengths import Length, Lengths
from ._replay import hops_along, plain_search

_MOST_ARCS = 70
_LEAST_ROOM = 36  # points in a typical edge


class FlowValues:
    """What crosses a dart from left to right. It is the negative of what crosses its reverse.

    The flow starts as the circulation that the distances of the first tree define. Where that tree
    needs an infinite dart, or the flow becomes infinite, the values are not `known`.
    """

    def __init__(
        self,
        first: ev.FlowAugmented,
        embedding: Embedding,
        present: Bools,
        stops: Sequence[int],
        lengths: Lengths,
    ) -> None:
        tail, edges = embedding.tail.tolist(), np.flatnonzero(present).tolist()
        darts = [2 * edge + back for edge in edges for back in (0, 1)]
        self._lengths = lengths
        chains = hops_along(darts, tail.__getitem__, set(stops).__contains__, lambda _: 0)
        self._chain = {hop.darts[0]: hop.darts for hops in chains.values() for hop in hops}
        tree = [dart for dart in first.darts if dart >= 0]
        roots = {tail[dart] for dart in tree} - {tail[dart ^ 1] for dart in tree}
        hops = hops_along(darts, tail.__getitem__, lambda _: True, lengths.of)
        turns = plain_search(hops, min(roots or stops, default=0), tree)
        distance = {turn.route.vertex: turn.route.distance for turn in turns}
        self.known = all(tail[dart] in distance for dart in darts)
        self.across: defaultdict[int, Length] = defaultdict(int)
        if self.known:
            self.across.update({d: distance[tail[d ^ 1]] - distance[tail[d]] for d in darts})

    def augment(self, event: ev.FlowAugmented) -> None:
        """Merged darts lie side by side for a flow, so it fills them one after another."""
        self.known &= event.value != math.inf
        if not self.known:
            return
        spare = self._spare(event.bottleneck)
        self.known &= spare != math.inf
        for first in event.path if self.known else ():
            left = spare
            for dart in self._chain.get(first, (first,)):
                amount = min(left, self._spare([dart]))
                self.across[dart] += amount
                self.across[dart ^ 1] -= amount
                left -= amount

    def _spare(self, darts: Sequence[int]) -> Length:
        capacities = list(map(self._lengths.of, darts))
        if math.inf in capacities:
            return math.inf
        return sum(capacities) - sum(self.across[dart] for dart in darts)


class FlowLabels:
    """The input, with "flow/capacity" in place of the weight of each arc that carries any."""

    def __init__(
        self, graph: Diagram, sheet: Sheet, lengths: Lengths, usual: Sequence[Mark]
    ) -> None:
        """`usual` are the marks of the input at any other step."""
        self._graph, self._sheet, self._lengths = graph, sheet, lengths
        self._plain = [mark for mark in usual if mark.role != "weight"]
        self._labels = Labeller(sheet, graph.drawing.lines)
        self._labels.keep_off(self._plain)
        self._labels.reserve(graph.drawing.points, 9)
        self._slots: dict[int, Mark] = {}
        self._made: dict[tuple[int, str], Mark] = {}
        for dart in _arcs(graph):
            self._slot(dart)

    @staticmethod
    def fit(graph: Diagram, sheet: Sheet) -> bool:
        has_room = graph.is_named(sheet) and sheet.room >= _LEAST_ROOM
        return has_room and len(_arcs(graph)) <= _MOST_ARCS

    def marks(self, flow: FlowValues) -> list[Mark]:
        """In a search for a cycle, flow may also cross where there is no arc, without limit."""
        carrying = [dart for dart, amount in flow.across.items() if amount > 0]
        covered = carrying if self._graph.directed else [dart & ~1 for dart in carrying]
        idle = [dart for dart in _arcs(self._graph) if dart not in covered]
        return [
            *self._plain,
            *(self._label(dart, "weight", "") for dart in idle),
            *(
                self._label(dart, "flow-value", f"{self._lengths.text(flow.across[dart])}/")
                for dart in carrying
            ),
            *self._directions(carrying),
        ]

    def _directions(self, carrying: Sequence[int]) -> list[Mark]:
        """An undirected edge has no arrowhead of its own to say which way its flow goes."""
        if self._graph.directed:
            return []
        lines = [self._graph.drawing.line(dart) for dart in carrying]
        return [self._sheet.heads("graph", lines, at=0.64)]

    def _slot(self, dart: int) -> Mark:
        dart = dart if self._graph.directed else dart & ~1
        if dart not in self._slots:
            capacity, line = self._capacity(dart), self._graph.arc_line(self._sheet, dart)
            self._slots[dart] = self._labels.along(
                "flow-value", f"{capacity}/{capacity}", line, only_right=True
            )
        return self._slots[dart]

    def _label(self, dart: int, role: str, amount: str) -> Mark:
        if (dart, amount) not in self._made:
            text = amount + self._capacity(dart)
            self._made[dart, amount] = self._labels.reworded(self._slot(dart), role, text)
        return self._made[dart, amount]

    def _capacity(self, dart: int) -> str:
        return self._lengths.text(self._lengths.of(dart))


def _arcs(graph: Diagram) -> list[int]:
    return [d for d, arcs in enumerate(graph.weights) if arcs and (graph.directed or d % 2 == 0)]
