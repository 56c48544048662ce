"""What each value of `method` runs."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..graph._graph import Graph
from ..graph._kernel import Ints
from . import _cfn, _italiano, _reif
from ._dijkstra import search_from_every_vertex
from ._divide import Conquer, divide_and_conquer
from ._run import Run
from .mnnw._recursion import mnnw

CONQUER: dict[str, Conquer] = {
    "cfn": _cfn.shortest_separating_cycle,
    "reif": _reif.shortest_crossing_cycle,
    "italiano": _italiano.shortest_crossing_cycle,
}
PLANE_METHODS = (*CONQUER, "mnnw")
METHODS = ("auto", "dijkstra", *PLANE_METHODS)


def solve(graph: Graph, run: Run, method: str, in_plane: Callable[[], Graph | None]) -> str:
    """Offer `run` the shortest cycle of `graph`, and return the method that finished the job.

    `in_plane` gives the same graph with a plane embedding, if it has one. Only separators need it.
    """
    if method == "dijkstra":
        search_from_every_vertex(graph, run)
        return method
    if method == "auto":
        # Pruning usually ends the search in near-linear time. Where it does not, the search has
        # cost no more than the separators will, and they keep its best cycle as their bound.
        darts = graph.embedding.dart_count
        if search_from_every_vertex(graph, run, budget=8 * darts * math.log2(darts + 2)):
            return "dijkstra"
        method = "reif"
    plane = in_plane()
    if plane is None:
        return solve(graph, run, "dijkstra", in_plane)
    for edges in _components_with_cycles(plane):
        component = plane.restricted_to(edges).with_ties_broken()
        if method == "mnnw":
            mnnw(component, run)
        else:
            divide_and_conquer(component, run, CONQUER[method])
    return method


def _components_with_cycles(graph: Graph) -> list[Ints]:
    """The edges of each component that is no tree."""
    label = graph.embedding.components()
    of_edge = label[graph.embedding.tail[::2]]
    vertices = np.bincount(label)
    edges = np.bincount(of_edge, minlength=len(vertices))
    groups = np.split(np.argsort(of_edge, kind="stable"), np.cumsum(edges))
    return [groups[i] for i in np.flatnonzero(edges >= vertices)]
