"""The conquer step of Chalermsook, Fakcharoenphol and Nanongkai, for directed graphs."""

from __future__ import annotations

from ..graph import Graph, Route
from . import _checks as check
from ._max_flow import maximum_flow
from ._run import Run


def shortest_separating_cycle(graph: Graph, route: Route, run: Run) -> int:
    """A cycle that crosses P once separates s* from t*, with one or the other on its left."""
    corners = route.start, route.end
    return min(minimum_cut_between(graph, *ends, run) for ends in (corners, corners[::-1]))


def minimum_cut_between(graph: Graph, left: int, right: int, run: Run) -> int:
    """Offer `run` the shortest cycle with the faces at two corners on its `left` and `right`."""
    s, t = graph.embedding.left[[left, right]].tolist()
    with run.tell.flow(graph, left, right):
        flow = maximum_flow(graph, s, t, run.tell.flow_watcher(graph, s, t))
        run.count(st_cuts=1, flow_pivots=flow.pivots)
        run.check(check.flow_fills_cut, graph, s, t, flow)
        run.tell.separating_cycle(graph, flow.cycle, flow.pivots)
        run.offer(graph, flow.cycle, "crossing")
    return graph.weight_of(flow.cycle)
