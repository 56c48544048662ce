"""The outer recursion over separators, and the bootstrapping."""

from __future__ import annotations

from collections.abc import Callable

from ...graph import Graph, Ints, merge_degree_two
from .. import _checks
from .._cfn import shortest_separating_cycle
from .._divide import divide_and_conquer
from .._pieces import make_pieces
from .._run import Run, default_r
from . import _checks as check
from ._incision import DenseIncision
from ._inner import inner_reif
from ._separators import DenseSeparator, Subproblem
from ._setup import Setup
from ._watch import separator_keeps_cycle

Bootstrap = Callable[[Graph, Run], None]


def mnnw(graph: Graph, run: Run) -> None:
    """Offer `run` the shortest cycle of a connected plane graph with unique shortest paths."""
    _solve(graph, run, run.r, _second_level, run.piece_labels)


def _second_level(graph: Graph, run: Run) -> None:
    """The algorithm bootstraps itself once, with smaller pieces, and then falls back on CFN."""
    r = max(min(default_r(graph.embedding.vertex_count), run.r // 2), 4)
    _solve(
        graph, run, r, lambda part, run: divide_and_conquer(part, run, shortest_separating_cycle)
    )


def _solve(
    graph: Graph, run: Run, r: int, bootstrap: Bootstrap, labels: Ints | None = None
) -> None:
    if labels is None:  # A user's pieces may meet at a vertex of degree 2.
        graph = merge_degree_two(graph)
    if not graph.embedding.edge_count:
        return
    division = make_pieces(graph, run, r, labels)
    if len(division.boundary):
        setup = Setup(division, run, r if run.given_small is None else run.given_small)
        dense = setup.pieces.dense
        run.count(
            mssp_pivots=dense.pivots,
            ddg_entries=dense.entries,
            darts_scanned=setup.tree.paths.scanned,
        )
        run.check(_checks.dense_distances, dense)
        setup.tell.prepared(dense, run.version)
        with run.progress.part(0.7):
            divide(setup, setup.tree.whole, bootstrap)
        run.count(mssp_pivots=setup.pieces.cover_work)

    # A cycle within one piece need not have any boundary vertex, nor follow shortest paths.
    run.tell.bootstrap([piece.graph for piece in division.pieces], "piece")
    with run.bootstrapping("piece"):
        for number, piece in enumerate(division.pieces):
            with run.progress.part(1 / (len(division.pieces) - number)):
                bootstrap(piece.graph, run)


def divide(setup: Setup, subproblem: Subproblem, bootstrap: Bootstrap, side: str = "") -> None:
    run, tree = setup.run, setup.tree
    with setup.tell.subproblem(subproblem, side):
        separator = (
            tree.separator(subproblem) if len(subproblem.own) >= max(setup.small, 2) else None
        )
        if separator is None:
            graph = setup.graph.restricted_to(tree.edges_of(subproblem))
            run.count(base_cases=1)
            run.check(_checks.plane_and_connected, graph.embedding, "a small subproblem")
            run.tell.bootstrap([graph], "small")
            with run.bootstrapping("base_case"):
                bootstrap(graph, run)
            return

        run.count(separators=1, chords=separator.closing >= tree.embedding.dart_count)
        sides = tree.split(subproblem, separator)
        run.check(check.separator_split, setup, subproblem, separator, sides)
        setup.tell.separator(separator, sides)
        conquer(setup, subproblem, separator)
        run.check(separator_keeps_cycle, setup, subproblem, sides)
        setup.tell.split(sides)
        for name, part, share in zip("AB", sides, (0.5, 1), strict=True):
            with run.progress.part(share):
                divide(setup, part, bootstrap, name)


def conquer(setup: Setup, subproblem: Subproblem, separator: DenseSeparator) -> None:
    """Offer the run the shortest cycle of all, if that lies in `subproblem` and crosses P once."""
    run, tree, embedding = setup.run, setup.tree, setup.graph.embedding
    candidates, stops = tree.candidates(subproblem, separator), tree.stops(separator)
    # P is led on upwards to a boundary vertex. No crossing cycle goes there, so any face will do.
    corners = embedding.darts_at(stops[0])
    start = int(corners[setup.pieces.division.between_pieces[corners]][0])
    if not candidates or embedding.left[start] == embedding.left[separator.end_corner]:
        run.tell.incision_skipped()
        return

    incision = DenseIncision(
        setup.pieces, tree, stops, (start, separator.end_corner), subproblem.boundary, run.version
    )
    run.check(check.incision, setup, incision)
    inner_reif(setup, incision, candidates)
    _count(run, incision, len(candidates))


def _count(run: Run, incision: DenseIncision, candidates: int) -> None:
    run.count(incisions=1, active_vertices=candidates, implicit_incisions=len(incision.implicit))
    run.count(explicit_incisions=len(incision.opened) + len(incision.rebuilt))
    run.count(rebuilt_subpieces=sum(map(len, incision.rebuilt.values())))
    for table in incision.measured_again:
        run.count(mssp_pivots=table.work, ddg_entries=table.entries)
    for clique, subpiece in incision.subpieces.items():
        queries = subpiece.labels_asked.total()
        run.count(cover_queries=queries, labelled_queries=queries - subpiece.labels_asked[0])
        run.count(skeleton_steps=len(subpiece.vertex))
        for block in clique.table.blocks if subpiece.foreign else ():
            run.count(cover_blocks=1, dense_blocks=not block.is_monge)
