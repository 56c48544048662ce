"""The paper's two algorithms for the shortest cycle of a graph on a surface (its section 6)."""

from __future__ import annotations

import numpy as np

from .. import trace as ev
from ..graph import (
    Graph,
    Ints,
    Loops,
    Packing,
    Route,
    cut_along,
    darts_of,
    greedy_loops,
    incise,
    ints,
    planarizing_edges,
    unsigned,
)
from ..structures import (
    Chain,
    Clique,
    DensePiece,
    Distances,
    Keys,
    Piece,
    fr_dijkstra,
    terminals_of,
)
from . import _checks as check
from ._audience import told_vertex
from ._pruned_search import shortest_through
from ._run import Run, narration
from .mnnw import mnnw


def by_loops(graph: Graph, run: Run) -> None:
    """Offer `run` the shortest cycle of a connected graph with unique shortest paths."""
    loops = greedy_loops(graph)
    run.count(loops=len(loops.closing), dijkstra_runs=1, darts_scanned=loops.tree.scanned)
    run.check(check.unique_shortest_paths, graph, loops.tree)
    _tell_loops(run, graph, loops)
    for number, path in enumerate(loops.paths):
        with run.progress.part(1 / (2 * len(loops.paths) - number)):
            _across(graph, path, run)

    # A cycle can slip from one sector of a fork to another, and cross no path.
    for fork in loops.forks.tolist():
        cycle, scanned = shortest_through(graph, fork, run.best_weight)
        run.count(dijkstra_runs=1, darts_scanned=scanned)
        _tell_cycle(run, graph, "fork", ints([fork]), ints([]), cycle)
        run.offer(graph, cycle, "crossing")

    # The rim of the flat graph is no cycle of the surface. But it is no shorter than a loop, and
    # those have all been beaten or matched by now, so it cannot be taken for one.
    _solve_plane(cut_along(graph, loops.edges), run)


def _across(graph: Graph, path: Ints, run: Run) -> None:
    """The cycles that cross a shortest path once. Cut open, it is a face, so MSSP finds them."""
    route = Route(graph.embedding, int(path[0]), path, int(path[-1] ^ 1))
    slit = incise(graph, route)
    rungs, whole = darts_of(slit.rungs >> 1), slit.graph.embedding
    opened = slit.graph.restricted_to(np.arange(whole.edge_count - len(slit.rungs)))
    run.count(incisions=1)
    best = ints([])
    if not opened.embedding.components().any():  # or else nothing leads from bank to bank
        distances = Distances(
            opened, range(opened.embedding.dart_count), Packing(opened.lengths).packed
        )
        trails = list(
            map(distances.trail, whole.clockwise[rungs].tolist(), whole.head[rungs].tolist())
        )
        run.count(mssp_pivots=distances.work)
        run.check(check.shortest_walks, opened, (trail.darts() for trail in trails))
        best = ints(min(trails, key=lambda trail: trail.length()).darts())
    _tell_cycle(run, graph, "path", route.vertices, path, best, opened)
    run.offer(opened, best, "crossing")


def by_planarizing(graph: Graph, run: Run) -> None:
    """Offer `run` the shortest cycle of a connected graph with unique shortest paths."""
    removed = planarizing_edges(graph.embedding)
    remainder = Piece(graph, np.flatnonzero(~removed))
    run.count(removed_edges=int(removed.sum()))
    _tell_planarizing_set(run, graph, np.flatnonzero(removed))
    if removed.any():
        with run.progress.part(0.5):
            _through_each(graph, np.flatnonzero(removed), remainder, run)
    _solve_plane(remainder.graph, run)


def _through_each(graph: Graph, edges: Ints, remainder: Piece, run: Run) -> None:
    """The remainder is one piece, and the ends of the removed edges are its boundary vertices."""
    run.check(check.plane_and_connected, remainder.graph.embedding, "the remainder")
    dense = DensePiece(remainder, keys := Keys(graph))
    run.count(
        boundary_vertices=len(dense.vertices), mssp_pivots=dense.work, ddg_entries=dense.entries
    )
    run.check(check.dense_piece, dense, keys)
    terminals = terminals_of([Clique(dense, dict(enumerate(dense.vertices)))])
    tail, packed = graph.embedding.tail.tolist(), keys.packing.packed
    darts = [dart for dart in darts_of(edges).tolist() if graph.weight[dart] < run.too_long]
    dart_of = {Chain(tail[d], tail[d ^ 1], keys.of(packed[d]), (), frozenset()): d for d in darts}
    for number, dart in enumerate(darts):
        others = [step for step, other in dart_of.items() if other >> 1 != dart >> 1]
        search = fr_dijkstra(terminals, tail[dart ^ 1], dense.vertices, tail[dart], others)
        run.count(fr_dijkstra_runs=1, ddg_entries_read=search.entries_read)
        cycle = [dart]
        for step in search.path_to(tail[dart]):
            cycle += [dart_of[step]] if isinstance(step, Chain) else step.trail.darts()
        _tell_cycle(
            run, graph, "edge", ints(tail[dart & ~1 : (dart | 1) + 1]), ints([dart]), ints(cycle)
        )
        run.offer(graph, ints(cycle), "crossing")
        run.progress.advance(1 / (len(darts) - number))


def _solve_plane(graph: Graph, run: Run) -> None:
    run.check(check.plane_and_connected, graph.embedding, "what is left of the surface")
    _tell_remainder(run, graph)
    with run.unheard(), run.bootstrapping("piece"):
        mnnw(graph.with_ties_broken(), run)


@narration
def _tell_loops(run: Run, graph: Graph, loops: Loops) -> None:
    walks = tuple(tuple(graph.original_darts(walk).tolist()) for walk in loops.walks)
    run.tell(ev.LoopsFound, root=told_vertex(graph, loops.tree.root), loops=walks)


@narration
def _tell_planarizing_set(run: Run, graph: Graph, removed: Ints) -> None:
    edges = graph.original_darts(2 * removed) >> 1
    run.tell(ev.PlanarizingSetFound, genus=graph.embedding.genus, edges=edges)


@narration
def _tell_cycle(
    run: Run,
    graph: Graph,
    what: str,
    vertices: Ints,
    path: Ints,
    cycle: Ints,
    opened: Graph | None = None,
) -> None:
    """`cycle` is in the `opened` graph, if there is one."""
    walk = unsigned((opened or graph).original_darts(cycle)) if len(cycle) else cycle
    run.tell(
        ev.SurfaceCycleFound,
        what=what,
        vertices=graph.original_vertices(vertices),
        path=graph.original_darts(path),
        walk=walk,
        length=run.length_of(walk),
    )


@narration
def _tell_remainder(run: Run, graph: Graph) -> None:
    run.tell(
        ev.RemainderSolved, vertices=graph.embedding.vertex_count, edges=graph.original_edges()
    )
