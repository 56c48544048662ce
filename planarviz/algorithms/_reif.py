"""Reif's algorithm for directed graphs (section 2 of the paper).

It finds the shortest cycle that crosses a path exactly once. That is not always the minimum
st-cut, but it is what the separator recursion needs.
"""

from __future__ import annotations

import numpy as np

from ..graph._graph import Graph
from ..graph._incise import LEFT, RIGHT, Route, Slit, incise
from ..graph._kernel import Ints
from ..graph._merge import merge_degree_two
from ..graph._paths import Tree, shortest_path_tree
from ..graph._split import sides
from . import _checks as check
from ._run import Run


def shortest_crossing_cycle(graph: Graph, route: Route, run: Run) -> int:
    """Offer `run` every C_i, for both directions of crossing. Returns the least weight."""
    slit = incise(graph, route)
    run.count(incisions=1)
    run.check(check.incised, graph, route, slit)
    with run.tell.incision(graph, route):
        weights = [reif(slit, bank, run) for bank in (LEFT, RIGHT)]
    run.check(check.best_of_all_rungs, slit, weights)
    return min(weights)


def reif(slit: Slit, from_bank: int, run: Run) -> int:
    """Divide and conquer over the rungs of `slit`. The depth is O(log |P|)."""
    rung = int(slit.rungs[len(slit.rungs) // 2])
    with run.tell.reif(slit, rung, from_bank):
        path, tree = path_round(slit, rung ^ from_bank)
        run.count(dijkstra_runs=1, darts_scanned=tree.scanned)
        run.tell.cycle_found(slit, rung, path)
        run.offer(slit.graph, path, "crossing")
        weights = [slit.graph.weight_of(path)]
        if len(slit.rungs) > 1:
            # Lemma 2: the paths for the other rungs need not cross this one.
            halves = split_along(slit, path, rung ^ from_bank)
            run.tell.reif_split(halves)
            weights += [reif(tightened(h), from_bank, run) for h in halves if len(h.rungs)]
        return min(weights)


def path_round(slit: Slit, rung: int) -> tuple[Ints, Tree]:
    """P_i: the shortest path between the ends of a rung's dart, which must go round the gap."""
    embedding = slit.graph.embedding
    source, target = int(embedding.tail[rung]), int(embedding.head[rung])
    closed = embedding.edge_mask(slit.rungs)
    tree = shortest_path_tree(slit.graph, source, target=target, without=closed)
    return tree.path_to(target), tree


def split_along(slit: Slit, path: Ints, rung: int) -> list[Slit]:
    """The side of s* and the side of t*. Each has a copy of `path`, and neither has its `rung`."""
    masks = sides(slit.graph.embedding, np.append(path, rung ^ 1))
    for mask in masks:
        mask[rung >> 1] = False
    # A path that sets out from the left bank has s* on its left.
    s_then_t = masks if rung & 1 == LEFT else masks[::-1]
    return [slit.carried_to(slit.graph.restricted_to(np.flatnonzero(mask))) for mask in s_then_t]


def tightened(slit: Slit) -> Slit:
    """`slit` with its degree-2 vertices merged, except for the ends of rungs."""
    embedding = slit.graph.embedding
    pinned = np.zeros(embedding.vertex_count, dtype=bool)
    pinned[embedding.tail[slit.rungs]] = pinned[embedding.head[slit.rungs]] = True
    return slit.carried_to(merge_degree_two(slit.graph, pinned))
