"""Following the shortest cycle C down both recursions, to see it lost.

This is for `validate=True`, and for the hooks of a version that can be wrong.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ... import trace as ev
from ..._errors import InvariantError
from ...graph import Graph, Ints, Route, ints, unsigned
from ...structures import Path, darts_beneath, ddg_edges_in
from .._checks import require
from .._pruned_search import shortest_closed_walk, shortest_weight
from .._version import Version
from ._separators import Subproblem
from ._setup import Setup
from ._zone import Zone


@dataclass(frozen=True, eq=False)
class Loss:
    """The step at which C was lost, in darts and vertices of the graph that was first searched.

    It is the error's second argument, until the caller puts it in terms of the user's own graph.
    """

    path: Ints
    candidate: Ints
    cycle: Ints
    lost: Ints
    """The boundary vertices of C that its zone no longer has."""
    holes: list[Ints]
    """The rim of each foreign hole that a finger of C_i could go round."""


def shortest_cycle(graph: Graph, packed: Sequence[int]) -> Ints:
    """C, with ties broken as they are for paths. Lemmas 1 and 3 are true of this one."""
    return shortest_closed_walk(Graph.weighted(graph.embedding, np.array(packed, dtype=object)))


def separator_keeps_cycle(
    setup: Setup, cycle: Ints, subproblem: Subproblem, sides: list[Subproblem]
) -> None:
    """Lemma 1, after the conquering step. `cycle` is C."""

    def holds_cycle(part: Subproblem) -> bool:
        return bool(np.isin(cycle >> 1, setup.tree.edges_of(part)).all())

    if setup.graph.weight_of(cycle) < setup.run.best_weight and holds_cycle(subproblem):
        require(
            not len(cycle) or any(map(holds_cycle, sides)),
            "the shortest cycle lies on one side of the separator, or the conquer step finds it",
        )


class Watch:
    """Lemma 3, for one incision and one direction of crossing.

    The repaired version must keep all that docs/lemma-3.md promises. The paper's version is only
    stopped when it really loses something: C is still unmatched, and can no longer be found.
    """

    def __init__(self, setup: Setup, cycle: Ints, whole: Zone, raises: bool) -> None:
        """A loss is told to the hooks. If the watch `raises`, it also ends the run."""
        cut, candidates, from_bank = whole.incision, whole.candidates, whole.from_bank
        self._setup, self._cut, self._cycle, self._raises = setup, cut, cycle, raises
        self._strict = setup.run.version is Version.REPAIRED
        embedding, tree, (start, end) = setup.graph.embedding, setup.tree, cut.path.corners
        self._route = Route(embedding, start, cut.path.darts(), end)
        tails = embedding.tail[self._cycle]
        on_cycle = set(tails.tolist())
        banks = [bank for _, bank in self._route.crossings(self._cycle)]
        is_ours = banks == [1 - from_bank] and on_cycle & tree.is_boundary <= cut.vertices
        self._places = [k for k, vertex in enumerate(candidates) if is_ours and vertex in on_cycle]
        """Each k such that C passes p_k. None are left once C has been found."""
        piece = setup.pieces.division.piece_of_edge[self._cycle >> 1]
        # A DDG edge can pass over a boundary vertex, unless C goes into another piece there.
        needed = on_cycle if self._strict else set(tails[piece != np.roll(piece, 1)].tolist())
        self._needed = needed.difference(self._route.vertices.tolist())

    def searched(self, index: int, path: Path) -> None:
        if index in self._places:
            self._places = []
            darts, graph = ints(darts_beneath(path)), self._setup.graph
            if not path or graph.weight_of(darts) > graph.weight_of(self._cycle):
                self._fail("a search misses the shortest cycle C", path, index, index, set())

    def split(self, zone: Zone, parts: list[Zone], path: Path) -> None:
        """`parts` are what the split along `path`, and the merging after it, leave of `zone`."""
        part = next((p for p in parts if any(k in p.indices for k in self._places)), None)
        if part is None:
            return
        lost = (self._needed & zone.vertices) - part.vertices
        on_cycle = set(self._cycle.tolist())
        for chain in part.chains if lost else ():
            if on_cycle.issuperset(darts_beneath([chain])):
                lost -= {ddg_edge.head for ddg_edge in ddg_edges_in([chain])}
        if lost:
            k = next(k for k in self._places if k in part.indices)
            self._fail("the split along C_i loses the shortest cycle C", path, zone.middle, k, lost)

    def _fail(self, what: str, path: Path, i: int, k: int, lost: set[int]) -> None:
        setup, graph = self._setup, self._setup.graph
        if not self._strict and setup.run.best_weight <= graph.weight_of(self._cycle):
            return
        self._places = []
        if setup.run.listening and not self._strict:
            self._tell(i, k, lost)
        if not self._raises:
            return
        subpieces = filter(
            None, (self._cut.subpieces.get(ddg_edge.clique) for ddg_edge in ddg_edges_in(path))
        )
        rims = [rim for subpiece in dict.fromkeys(subpieces) for rim in subpiece.foreign_rims()]
        walks = self._route.path, ints(darts_beneath(path)), self._cycle, *rims
        P, C_i, C, *holes = (unsigned(graph.original_darts(darts)) for darts in walks)
        loss = Loss(P, C_i, C, graph.original_vertices(ints(sorted(lost))), holes)
        raise InvariantError(f"invariant broken: Lemma 3: {what}", loss)

    def _tell(self, i: int, k: int, lost: set[int]) -> None:
        """C is the shortest of this part of the graph. Its loss matters if no other beats it."""
        run, graph = self._setup.run, self._setup.graph
        weight = graph.weight_of(self._cycle)
        if shortest_weight(run.original, weight) == weight:
            cycle = graph.original_darts(self._cycle)
            run.tell(
                ev.CycleLost,
                index=i,
                cycle=cycle,
                length=run.length_of(cycle),
                crossing=k,
                missing=graph.original_vertices(ints(sorted(lost))),
            )
