"""The conquer step of Chalermsook, Fakcharoenphol and Nanongkai, for directed graphs."""

from __future__ import annotations

from functools import partial

import numpy as np

from .. import trace as ev
from ..graph import Graph, Route, ints, shortest_path_tree
from ..structures import PivotingTree
from . import _checks as check
from ._audience import Told, first_darts
from ._max_flow import MaximumFlow, maximum_flow
from ._run import Run, narration


def shortest_separating_cycle(graph: Graph, route: Route, run: Run) -> int:
    """A cycle that crosses P once separates s* from t*, with one or the other on its left."""
    corners = route.start, route.end
    return min(minimum_cut_between(graph, *ends, run) for ends in (corners, corners[::-1]))


def minimum_cut_between(graph: Graph, left: int, right: int, run: Run) -> int:
    """Offer `run` the shortest cycle with the faces at two corners on its `left` and `right`."""
    s, t = graph.embedding.left[[left, right]].tolist()
    with _tell_started(run, graph, left, right):
        watch = partial(_tell_augmented, run, graph, s, t) if run.listening else None
        flow = maximum_flow(graph, s, t, watch)
        run.count(st_cuts=1, flow_pivots=flow.pivots)
        run.check(check.flow_fills_cut, graph, s, t, flow)
        _tell_cycle(run, graph, flow)
        run.offer(graph, flow.cycle, "crossing")
    return graph.weight_of(flow.cycle)


@narration
def _tell_started(run: Run, graph: Graph, left: int, right: int) -> Told:
    return run.tell(ev.FlowStarted, corners=first_darts(graph, ints([left, right])))


@narration
def _tell_augmented(
    run: Run, graph: Graph, s: int, t: int, tree: PivotingTree, full: int, weight: int
) -> None:
    darts = ints([dart for dart in tree.parent if dart >= 0])
    between = Graph.weighted(graph.embedding.dual, np.ones_like(graph.embedding.tail))
    path = shortest_path_tree(between, s, target=t, without=graph.embedding.edge_mask(darts))
    run.tell(
        ev.FlowAugmented,
        darts=graph.original_darts(darts),
        path=first_darts(graph, path.path_to(t)),
        bottleneck=graph.original_darts(ints([full])),
        value=run.scale.number(weight),
    )


@narration
def _tell_cycle(run: Run, graph: Graph, flow: MaximumFlow) -> None:
    run.tell(
        ev.SeparatingCycleFound,
        cycle=graph.original_darts(flow.cycle),
        length=run.scale.number(graph.weight_of(flow.cycle)),
        pivots=flow.pivots,
    )
