"""Turns what the algorithms do into events, in terms of the graph that the run began with."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..graph import (
    LEFT,
    RIGHT,
    Graph,
    Ints,
    Loops,
    Network,
    Route,
    Slit,
    Tree,
    ints,
    shortest_path_tree,
    unsigned,
)
from ..structures import (
    Chain,
    DdgEdge,
    DenseDistanceGraph,
    Division,
    PivotingTree,
    darts_beneath,
    ddg_edges_in,
)
from ..trace import _events as ev
from ._max_flow import Watcher
from ._separator import Separator
from ._teller import Audience, Teller, call, step


class Narrator(Teller):
    def __init__(self, audience: Audience) -> None:
        self.audience, self._scale = audience, audience.scale

    # The two problems

    @call
    def start(self, problem: str, method: str, network: Network) -> None:
        self._emit(ev.Started, problem=problem, method=method, graph=network.snapshot())

    @step
    def dual(self, network: Network, dual: Graph) -> None:
        missing = np.setdiff1d(np.arange(len(network.tail)), network.arc_dart)
        self._emit(ev.DualBuilt, vertices=dual.embedding.vertex_count, missing=missing)

    @step
    def closed_side(self, side: np.ndarray, components: int) -> None:
        self._emit(ev.ClosedSideFound, side=np.flatnonzero(side), components=components)

    @step
    def short_cycles(self, loops: int, pairs: int) -> None:
        self._emit(ev.ShortCyclesCompared, loops=loops, pairs=pairs)

    @step
    def improved(self, cycle: Ints, weight: int, found_by: str) -> None:
        self._emit(ev.Improved, cycle=cycle, length=self._scale.number(weight), found_by=found_by)

    @step
    def finished(self, value: object, method: str, found_by: str, side: np.ndarray) -> None:
        self._emit(
            ev.Finished, value=value, method=method, found_by=found_by, side=np.flatnonzero(side)
        )

    # The pruned search

    @call
    def search(self, graph: Graph) -> None:
        self._emit(ev.SearchStarted, vertices=graph.embedding.vertex_count)

    @step
    def source_searched(self, graph: Graph, source: int, darts: Ints) -> None:
        self._emit(
            ev.SourceSearched, source=_vertex(graph, source), darts=graph.original_darts(darts)
        )

    @step
    def pruned(self, graph: Graph) -> None:
        self._emit(ev.Pruned, edges=graph.original_edges())

    @step
    def base_case(self, graph: Graph, small: int) -> None:
        self._emit(ev.BaseCaseSolved, vertices=graph.embedding.vertex_count, small=small)

    # The separator recursion

    @call
    def subproblem(self, graph: Graph, side: str) -> None:
        self._emit(
            ev.SubproblemEntered,
            side=side,
            edges=graph.original_edges(),
            vertices=graph.embedding.vertex_count,
            faces=graph.embedding.face_count,
        )

    @step
    def merged(self, before: Graph, after: Graph) -> None:
        old, kept = (
            g.original_vertices(np.arange(g.embedding.vertex_count)) for g in (before, after)
        )
        if len(kept) < len(old):
            self._emit(
                ev.Merged, removed=np.setdiff1d(old, kept), kept=kept, edges=after.original_edges()
            )

    @step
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
            chord=first_darts(graph, ends) if separator.is_chord else (),
            faces=separator.faces,
        )

    @step
    def split(self, sides: list[Graph]) -> None:
        self._emit(ev.Split, a_edges=sides[0].original_edges(), b_edges=sides[1].original_edges())

    # Reif

    @step
    def incision_skipped(self) -> None:
        self._emit(ev.IncisionSkipped)

    @call
    def incision(self, graph: Graph, route: Route) -> None:
        self._emit(
            ev.Incised,
            vertices=graph.original_vertices(route.vertices),
            path=graph.original_darts(route.path),
            corners=first_darts(graph, ints([route.start, route.end])),
            left=first_darts(graph, route.leaving(LEFT)),
            right=first_darts(graph, route.leaving(RIGHT)),
        )

    @step
    def bounded(self, slit: Slit, promising: Ints) -> None:
        if len(promising) < len(slit.rungs):
            self._emit(
                ev.CrossingsBounded, tried=slit.rung[slit.rungs], promising=slit.rung[promising]
            )

    @call
    def reif(self, slit: Slit, rung: int, from_bank: int) -> None:
        first, middle, last = slit.rung[[slit.rungs[0], rung, slit.rungs[-1]]].tolist()
        edges = slit.graph.original_edges()
        self._emit(
            ev.ReifEntered, from_bank=from_bank, first=first, middle=middle, last=last, edges=edges
        )

    @step
    def cycle_found(self, slit: Slit, rung: int, path: Ints) -> None:
        self._emit(ev.CycleFound, **self._cycle_fields(slit, rung, path))

    def _cycle_fields(self, slit: Slit, rung: int, path: Ints) -> dict[str, Any]:
        walk = slit.graph.original_darts(path)
        length = self.audience.length_of(walk)
        return {"index": int(slit.rung[rung]), "walk": walk, "length": length}

    @step
    def reif_split(self, halves: list[Slit]) -> None:
        self._emit(
            ev.ReifSplit,
            s_edges=halves[0].graph.original_edges(),
            t_edges=halves[1].graph.original_edges(),
        )

    # Maximum flow

    @call
    def flow(self, graph: Graph, start: int, end: int) -> None:
        self._emit(ev.FlowStarted, corners=first_darts(graph, ints([start, end])))

    def flow_watcher(self, graph: Graph, s: int, t: int) -> Watcher | None:
        def augmented(tree: PivotingTree, full: int, weight: int) -> None:
            darts = ints([dart for dart in tree.parent if dart >= 0])
            between = Graph.weighted(graph.embedding.dual, np.ones_like(graph.embedding.tail))
            path = shortest_path_tree(
                between, s, target=t, without=graph.embedding.edge_mask(darts)
            )
            self._emit(
                ev.FlowAugmented,
                darts=graph.original_darts(darts),
                path=first_darts(graph, path.path_to(t)),
                bottleneck=graph.original_darts(ints([full])),
                value=self._scale.number(weight),
            )

        return augmented if self.active else None

    @step
    def separating_cycle(self, graph: Graph, cycle: Ints, pivots: int) -> None:
        length = self._scale.number(graph.weight_of(cycle))
        self._emit(
            ev.SeparatingCycleFound, cycle=graph.original_darts(cycle), length=length, pivots=pivots
        )

    # Coarse and refined Reif

    @step
    def pieces(self, division: Division, r: int) -> None:
        pieces = tuple(tuple(piece.graph.original_edges().tolist()) for piece in division.pieces)
        boundary = division.graph.original_vertices(division.boundary)
        self._emit(ev.PiecesMade, r=r, pieces=pieces, boundary=boundary)

    @step
    def dense_graph(self, division: Division, dense: DenseDistanceGraph, coarse: Ints) -> None:
        boundary = _copies(division.graph, division.boundary.tolist())
        self._emit(
            ev.DenseGraphBuilt,
            boundary=boundary,
            coarse=coarse,
            entries=dense.entries,
            pivots=dense.pivots,
        )

    @call
    def coarse(
        self, slit: Slit, rungs: list[int], rung: int, from_bank: int, vertices: set[int]
    ) -> None:
        first, middle, last = slit.rung[[rungs[0], rung, rungs[-1]]].tolist()
        boundary = _copies(slit.graph, sorted(vertices))
        self._emit(
            ev.CoarseEntered,
            from_bank=from_bank,
            first=first,
            middle=middle,
            last=last,
            boundary=boundary,
        )

    @step
    def dense_cycle(
        self, slit: Slit, rung: int, path: Sequence[DdgEdge | Chain], read: int
    ) -> None:
        self._emit(
            ev.DenseCycleFound,
            **self._cycle_fields(slit, rung, ints(darts_beneath(path))),
            stops=_copies(
                slit.graph, [path[0].tail, *(ddg_edge.head for ddg_edge in ddg_edges_in(path))]
            ),
            entries_read=read,
        )

    @step
    def coarse_split(self, slit: Slit, s_side: set[int], t_side: set[int]) -> None:
        s_boundary, t_boundary = (_copies(slit.graph, sorted(side)) for side in (s_side, t_side))
        self._emit(ev.CoarseSplit, s_boundary=s_boundary, t_boundary=t_boundary)

    @step
    def bootstrap(self, graphs: list[Graph], what: str) -> None:
        edges = np.concatenate([graph.original_edges() for graph in graphs])
        self._emit(ev.Bootstrapped, what=what, parts=len(graphs), edges=edges)

    @step
    def refining(self, zones: int) -> None:
        self._emit(ev.Refining, zones=zones)

    # Surfaces

    @step
    def loops(self, graph: Graph, loops: Loops) -> None:
        walks = tuple(tuple(graph.original_darts(walk).tolist()) for walk in loops.walks)
        self._emit(ev.LoopsFound, root=_vertex(graph, loops.tree.root), loops=walks)

    @step
    def planarizing_set(self, graph: Graph, darts: Ints) -> None:
        edges = graph.original_darts(darts[::2]) >> 1
        self._emit(ev.PlanarizingSetFound, genus=graph.embedding.genus, edges=edges)

    @step
    def surface_cycle(
        self,
        graph: Graph,
        what: str,
        vertices: Ints,
        path: Ints,
        cycle: Ints,
        opened: Graph | None = None,
    ) -> None:
        """`cycle` is in the `opened` graph, if there is one."""
        walk = unsigned((opened or graph).original_darts(cycle)) if len(cycle) else cycle
        self._emit(
            ev.SurfaceCycleFound,
            what=what,
            vertices=graph.original_vertices(vertices),
            path=graph.original_darts(path),
            walk=walk,
            length=self.audience.length_of(walk),
        )

    @step
    def remainder(self, graph: Graph) -> None:
        self._emit(
            ev.RemainderSolved, vertices=graph.embedding.vertex_count, edges=graph.original_edges()
        )


def _copies(graph: Graph, vertices: list[int]) -> Ints:
    """The original vertices, with ~v for a copy that an incision added on its right bank."""
    found, is_copy = ints(vertices), np.zeros(len(vertices), dtype=bool)
    while (origin := graph.origin) is not None:
        is_copy |= found >= origin.graph.embedding.vertex_count
        found, graph = origin.vertices[found], origin.graph
    return np.where(is_copy, ~found, found)


def _vertex(graph: Graph, vertex: int) -> int:
    return int(graph.original_vertices(ints([vertex]))[0])


def first_darts(graph: Graph, darts: Ints) -> Ints:
    """The original dart with which each of `darts` begins."""
    while (origin := graph.origin) is not None:
        darts, graph = origin.darts[origin.offsets[darts]], origin.graph
    return darts
