"""Turns what the algorithms do into events, in terms of the graph that the run began with."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, Concatenate, ParamSpec

import numpy as np

from ..graph._graph import Graph
from ..graph._incise import LEFT, RIGHT, Route, Slit
from ..graph._kernel import Ints, ints
from ..graph._lengths import Scale
from ..graph._network import Network
from ..graph._paths import Tree
from ..trace import _events as ev
from ._separator import Separator

_P = ParamSpec("_P")
Call = AbstractContextManager[None]


def _step(
    method: Callable[Concatenate[Narrator, _P], None],
) -> Callable[Concatenate[Narrator, _P], None]:
    """With no hook, nothing is computed and no event is built."""

    @functools.wraps(method)
    def told(self: Narrator, /, *arguments: _P.args, **keywords: _P.kwargs) -> None:
        if self.active:
            method(self, *arguments, **keywords)

    return told


def _call(
    method: Callable[Concatenate[Narrator, _P], None],
) -> Callable[Concatenate[Narrator, _P], Call]:
    """A step that is the parent of those within its ``with`` block."""

    @functools.wraps(method)
    def told(self: Narrator, /, *arguments: _P.args, **keywords: _P.kwargs) -> Call:
        if not self.active:
            return nullcontext()
        method(self, *arguments, **keywords)
        return self._inside_last_step()

    return told


class Narrator:
    def __init__(self, hooks: Sequence[ev.Hook], scale: Scale) -> None:
        self.active = bool(hooks)
        self._hooks = hooks
        self._scale = scale
        self._steps = 0
        self._parent: int | None = None

    def _emit(self, event_type: type[ev.Event], **fields: Any) -> None:
        plain = {
            k: tuple(v.tolist()) if isinstance(v, np.ndarray) else v for k, v in fields.items()
        }
        event = event_type(step=self._steps, parent=self._parent, **plain)
        self._steps += 1
        for hook in self._hooks:
            hook(event)

    @contextmanager
    def _inside_last_step(self) -> Iterator[None]:
        outer, self._parent = self._parent, self._steps - 1
        try:
            yield
        finally:
            self._parent = outer

    # The two problems

    @_call
    def start(self, problem: str, method: str, network: Network) -> None:
        self._emit(ev.Started, problem=problem, method=method, graph=network.snapshot())

    @_step
    def dual(self, network: Network, dual: Graph) -> None:
        missing = np.setdiff1d(np.arange(len(network.tail)), network.arc_dart)
        self._emit(ev.DualBuilt, vertices=dual.embedding.vertex_count, missing=missing)

    @_step
    def closed_side(self, side: np.ndarray, components: int) -> None:
        self._emit(ev.ClosedSideFound, side=np.flatnonzero(side), components=components)

    @_step
    def short_cycles(self, loops: int, pairs: int) -> None:
        self._emit(ev.ShortCyclesCompared, loops=loops, pairs=pairs)

    @_step
    def improved(self, cycle: Ints, weight: int, found_by: str) -> None:
        self._emit(ev.Improved, cycle=cycle, length=self._scale.number(weight), found_by=found_by)

    @_step
    def finished(self, value: object, method: str, found_by: str, side: np.ndarray) -> None:
        self._emit(
            ev.Finished, value=value, method=method, found_by=found_by, side=np.flatnonzero(side)
        )

    # The pruned search

    @_call
    def search(self, graph: Graph) -> None:
        self._emit(ev.SearchStarted, vertices=graph.embedding.vertex_count)

    @_step
    def source_searched(self, graph: Graph, source: int, darts: Ints) -> None:
        self._emit(
            ev.SourceSearched, source=_vertex(graph, source), darts=graph.original_darts(darts)
        )

    @_step
    def base_case(self, graph: Graph, small: int) -> None:
        self._emit(ev.BaseCaseSolved, vertices=graph.embedding.vertex_count, small=small)

    # The separator recursion

    @_call
    def subproblem(self, graph: Graph, side: str) -> None:
        self._emit(
            ev.SubproblemEntered,
            side=side,
            edges=_edges(graph),
            vertices=graph.embedding.vertex_count,
            faces=graph.embedding.face_count,
        )

    @_step
    def merged(self, before: Graph, after: Graph) -> None:
        old, kept = (
            g.original_vertices(np.arange(g.embedding.vertex_count)) for g in (before, after)
        )
        if len(kept) < len(old):
            self._emit(ev.Merged, removed=np.setdiff1d(old, kept), kept=kept, edges=_edges(after))

    @_step
    def separator(self, graph: Graph, tree: Tree, separator: Separator) -> None:
        self._emit(
            ev.TreeGrown, root=_vertex(graph, tree.root), darts=graph.original_darts(tree.darts)
        )
        ends = separator.triangulation.corner[[separator.closing, separator.closing ^ 1]]
        self._emit(
            ev.SeparatorFound,
            start=_vertex(graph, separator.start),
            path=graph.original_darts(separator.path),
            other_path=graph.original_darts(separator.other_path),
            closing=() if separator.is_chord else graph.original_darts(ends[:1]),
            chord=_first_darts(graph, ends) if separator.is_chord else (),
            faces=separator.faces,
        )

    @_step
    def split(self, sides: list[Graph]) -> None:
        self._emit(ev.Split, a_edges=_edges(sides[0]), b_edges=_edges(sides[1]))

    # Reif

    @_step
    def incision_skipped(self) -> None:
        self._emit(ev.IncisionSkipped)

    @_call
    def incision(self, graph: Graph, route: Route) -> None:
        self._emit(
            ev.Incised,
            vertices=graph.original_vertices(route.vertices),
            path=graph.original_darts(route.path),
            corners=_first_darts(graph, ints([route.start, route.end])),
            left=_first_darts(graph, route.leaving(LEFT)),
            right=_first_darts(graph, route.leaving(RIGHT)),
        )

    @_call
    def reif(self, slit: Slit, rung: int, from_bank: int) -> None:
        first, middle, last = slit.rung[[slit.rungs[0], rung, slit.rungs[-1]]].tolist()
        edges = _edges(slit.graph)
        self._emit(
            ev.ReifEntered, from_bank=from_bank, first=first, middle=middle, last=last, edges=edges
        )

    @_step
    def cycle_found(self, slit: Slit, rung: int, path: Ints) -> None:
        self._emit(
            ev.CycleFound,
            index=int(slit.rung[rung]),
            walk=slit.graph.original_darts(path),
            length=self._scale.number(slit.graph.weight_of(path)),
        )

    @_step
    def reif_split(self, halves: list[Slit]) -> None:
        self._emit(ev.ReifSplit, s_edges=_edges(halves[0].graph), t_edges=_edges(halves[1].graph))


def _vertex(graph: Graph, vertex: int) -> int:
    return int(graph.original_vertices(ints([vertex]))[0])


def _edges(graph: Graph) -> Ints:
    return np.sort(graph.original_darts(np.arange(0, graph.embedding.dart_count, 2)) >> 1)


def _first_darts(graph: Graph, darts: Ints) -> Ints:
    """The original dart with which each of `darts` begins."""
    while (origin := graph.origin) is not None:
        darts, graph = origin.darts[origin.offsets[darts]], origin.graph
    return darts
