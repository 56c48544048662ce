"""Reif's algorithm for directed graphs (section 2 of the paper).

It finds the shortest cycle that crosses a path exactly once. That is not always the minimum
st-cut, but it is what the separator recursion needs.
"""

from __future__ import annotations

import numpy as np

from .. import trace as ev
from ..graph import (
    LEFT,
    RIGHT,
    Graph,
    Ints,
    Route,
    Slit,
    Tree,
    incise,
    ints,
    merge_degree_two,
    shortest_path_tree,
    sides,
    vertices_within,
)
from . import _checks as check
from ._audience import Told, first_darts
from ._run import Run, narration


def shortest_crossing_cycle(graph: Graph, route: Route, run: Run, prunes: bool = False) -> int:
    """Offer `run` every C_i, for both directions of crossing. Returns the least weight."""
    slit = incise(graph, route)
    run.count(incisions=1)
    run.check(check.incised, graph, route, slit)
    with tell_incision(run, graph, route):
        weights = []
        for bank, share in ((LEFT, 0.5), (RIGHT, 1)):
            with run.progress.part(share):
                weights.append(reif(slit, bank, run, prunes))
    run.check(check.best_of_all_rungs, slit, weights, run.best_weight if prunes else None)
    return min(*weights, run.best_weight) if prunes else min(weights)


def better_crossing_cycle(graph: Graph, route: Route, run: Run) -> int:
    """The same, but without the C_i that cannot beat the best cycle so far."""
    return shortest_crossing_cycle(graph, route, run, prunes=True)


def reif(slit: Slit, from_bank: int, run: Run, prunes: bool = False) -> int:
    """Divide and conquer over the rungs of `slit`. The depth is O(log |P|)."""
    rungs = promising_rungs(slit, from_bank, run) if prunes else slit.rungs
    if not len(rungs):
        return run.too_long
    rung = int(rungs[len(rungs) // 2])
    with _tell_entered(run, slit, rung, from_bank):
        path, tree = path_round(slit, rung ^ from_bank)
        run.count(dijkstra_runs=1, darts_scanned=tree.scanned)
        _tell_cycle(run, slit, rung, path)
        run.offer(slit.graph, path, "crossing")
        weights = [slit.graph.weight_of(path)]
        if len(rungs) > 1:
            # Lemma 2: the paths for the other rungs need not cross this one.
            halves = split_along(slit, path, rung ^ from_bank, np.setdiff1d(slit.rungs, rungs))
            _tell_split(run, halves)
            del tree
            while halves:
                share = len(halves[0].rungs) / max(sum(len(half.rungs) for half in halves), 1)
                if len((half := halves.pop(0)).rungs):
                    with run.progress.part(share):
                        weights.append(reif(tightened(half), from_bank, run, prunes))
        return min(weights)


def promising_rungs(slit: Slit, from_bank: int, run: Run) -> Ints:
    """One search from all the starts at once gives a lower bound for each C_i."""
    embedding, rungs = slit.graph.embedding, slit.rungs ^ from_bank
    near, scanned = vertices_within(
        slit.graph, embedding.tail[rungs], run.best_weight, embedding.edge_mask(rungs)
    )
    run.count(dijkstra_runs=1, darts_scanned=scanned)
    promising = slit.rungs[near[embedding.head[rungs]]]
    _tell_bounded(run, slit, promising)
    return promising


def path_round(slit: Slit, rung: int) -> tuple[Ints, Tree]:
    """P_i: the shortest path between the ends of a rung's dart, which must go round the gap."""
    embedding = slit.graph.embedding
    source, target = int(embedding.tail[rung]), int(embedding.head[rung])
    closed = embedding.edge_mask(slit.rungs)
    tree = shortest_path_tree(slit.graph, source, target=target, without=closed)
    return tree.path_to(target), tree


def split_along(slit: Slit, path: Ints, rung: int, dropped: Ints | None = None) -> list[Slit]:
    """The side of s* and the side of t*. Each has a copy of `path`, and neither has its `rung`."""
    masks = sides(slit.graph.embedding, np.append(path, rung ^ 1))
    for mask in masks:
        mask[(rung if dropped is None else np.append(dropped, rung)) >> 1] = False
    # A path that sets out from the left bank has s* on its left.
    s_then_t = masks if rung & 1 == LEFT else masks[::-1]
    return [slit.carried_to(slit.graph.restricted_to(np.flatnonzero(mask))) for mask in s_then_t]


def tightened(slit: Slit) -> Slit:
    """`slit` with its degree-2 vertices merged, except for the ends of rungs."""
    embedding = slit.graph.embedding
    pinned = np.zeros(embedding.vertex_count, dtype=bool)
    pinned[embedding.tail[slit.rungs]] = pinned[embedding.head[slit.rungs]] = True
    return slit.carried_to(merge_degree_two(slit.graph, pinned))


@narration
def tell_incision(run: Run, graph: Graph, route: Route) -> Told:
    return run.tell(
        ev.Incised,
        vertices=graph.original_vertices(route.vertices),
        path=graph.original_darts(route.path),
        corners=first_darts(graph, ints([route.start, route.end])),
        left=first_darts(graph, route.leaving(LEFT)),
        right=first_darts(graph, route.leaving(RIGHT)),
    )


@narration
def _tell_bounded(run: Run, slit: Slit, promising: Ints) -> None:
    if len(promising) < len(slit.rungs):
        run.tell(ev.CrossingsBounded, tried=slit.rung[slit.rungs], promising=slit.rung[promising])


@narration
def _tell_entered(run: Run, slit: Slit, rung: int, from_bank: int) -> Told:
    first, middle, last = slit.rung[[slit.rungs[0], rung, slit.rungs[-1]]].tolist()
    edges = slit.graph.original_edges()
    return run.tell(
        ev.ReifEntered, from_bank=from_bank, first=first, middle=middle, last=last, edges=edges
    )


@narration
def _tell_cycle(run: Run, slit: Slit, rung: int, path: Ints) -> None:
    walk = slit.graph.original_darts(path)
    run.tell(ev.CycleFound, index=int(slit.rung[rung]), walk=walk, length=run.length_of(walk))


@narration
def _tell_split(run: Run, halves: list[Slit]) -> None:
    s_edges, t_edges = (half.graph.original_edges() for half in halves)
    run.tell(ev.ReifSplit, s_edges=s_edges, t_edges=t_edges)
