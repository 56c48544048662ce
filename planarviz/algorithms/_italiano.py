"""Italiano, Nussbaum, Sankowski and Wulff-Nilsen's coarse and refined Reif (section 2)."""

from __future__ import annotations

import numpy as np

from .. import trace as ev
from ..graph import LEFT, RIGHT, Graph, Ints, Route, Slit, enclosed_edges, incise, ints, unsigned
from ..structures import Chain, DdgEdge, DenseDistanceGraph, Division, Skeleton, darts_beneath
from . import _checks as check
from ._audience import told_copies
from ._coarse import CoarseReif, CoarseZone
from ._pieces import make_pieces
from ._reif import reif, tell_incision, tightened
from ._run import Run, narration


def shortest_crossing_cycle(graph: Graph, route: Route, run: Run) -> int:
    """What Reif's algorithm finds, but with only O(log r) levels of it on the graph itself."""
    division = make_pieces(graph, run, run.r, run.piece_labels)
    slit = incise(graph, route)
    run.count(incisions=1, explicit_incisions=len(set(division.piece_of_edge[route.path >> 1])))
    run.check(check.incised, graph, route, slit)
    with tell_incision(run, graph, route):
        coarse = np.flatnonzero(np.isin(route.vertices, division.boundary))
        if not len(coarse):  # P lies within one piece, so there is nothing but the refined step
            weights = [reif(slit, bank, run) for bank in (LEFT, RIGHT)]
        else:
            opened, cut_pieces = _incised_division(division, slit, coarse)
            dense = DenseDistanceGraph(
                cut_pieces, without=cut_pieces.piece_of_edge[opened.rungs >> 1]
            )
            run.count(mssp_pivots=dense.pivots, ddg_entries=dense.entries)
            run.check(check.dense_distances, dense)
            _tell_dense_graph(run, cut_pieces, dense, coarse)
            skeleton, weights = Skeleton(cut_pieces), []
            for bank in (LEFT, RIGHT):
                weight, zones = CoarseReif(opened, dense, skeleton, bank, run).run()
                weights.append(min([weight, *_refined_reif(slit, dense, zones, bank, run)]))
    run.check(check.best_of_all_rungs, slit, weights)
    return min(weights)


def _incised_division(division: Division, slit: Slit, coarse: Ints) -> tuple[Slit, Division]:
    """Pieces fall apart where P cuts them. Each `coarse` rung is a piece of its own, which makes
    both its ends boundary vertices, and the other rungs go. Real darts keep their numbers.
    """
    origin = slit.graph.origin
    assert origin is not None
    inherited = division.piece_of_edge[unsigned(origin.darts[::2]) >> 1]
    edges = np.concatenate([np.arange(len(inherited)), slit.rungs[coarse] >> 1])
    opened = slit.carried_to(slit.graph.restricted_to(edges))
    label = np.concatenate([inherited, len(division.pieces) + np.arange(len(coarse))])
    return opened, Division.into_components(opened.graph, label)


def _refined_reif(
    slit: Slit, dense: DenseDistanceGraph, zones: list[CoarseZone], bank: int, run: Run
) -> list[int]:
    """Plain Reif between consecutive coarse cycles. Each stretch of P there lies in one piece."""
    last = len(slit.rungs)
    zones = [zone for zone in zones if min(zone.high, last) - zone.low > 1]
    run.tell(ev.Refining, zones=len(zones))
    return [reif(tightened(_beneath(slit, dense, zone)), bank, run) for zone in zones]


def _beneath(slit: Slit, dense: DenseDistanceGraph, zone: CoarseZone) -> Slit:
    """The part of the graph in a zone, with what its two cycles share as a single edge."""
    walls = ints(
        darts_beneath([part for part in (*zone.inner, *zone.outer) if part is not zone.shared])
    )
    rungs = slit.rungs[[i for i in (zone.low, zone.high) if 0 <= i < len(slit.rungs)]]
    embedding = slit.graph.embedding
    start = int(embedding.left[slit.rungs[zone.low + 1]])
    inside = enclosed_edges(embedding, start, {*(walls >> 1).tolist(), *(rungs >> 1).tolist()})
    edges = np.union1d(ints(list(inside)), walls >> 1)
    if (shared := zone.shared) is None:
        return slit.carried_to(slit.graph.restricted_to(edges))
    ends = _end_dart(shared, 0), _end_dart(shared, -1)
    length = dense.keys.length(shared.key)
    graph = slit.graph.with_shortcut(edges, ends, length, lambda: ints(darts_beneath([shared])))
    return slit.carried_to(graph)


def _end_dart(part: DdgEdge | Chain, end: int) -> int:
    while isinstance(part, Chain):
        part = part.parts[end]
    return darts_beneath([part])[end]


@narration
def _tell_dense_graph(
    run: Run, division: Division, dense: DenseDistanceGraph, coarse: Ints
) -> None:
    run.tell(
        ev.DenseGraphBuilt,
        boundary=told_copies(division.graph, division.boundary.tolist()),
        coarse=coarse,
        entries=dense.entries,
        pivots=dense.pivots,
    )
