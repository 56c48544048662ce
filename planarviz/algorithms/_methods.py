"""What each value of `method` runs."""

from __future__ import annotations

from collections.abc import Callable

from ..graph._connectivity import components_with_cycles
from ..graph._graph import Graph
from . import _cfn, _italiano, _reif
from ._auto import auto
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


def solve(graph: Graph, run: Run, method: str, in_plane: Callable[[Graph], Graph | None]) -> str:
    """Offer `run` the shortest cycle of `graph`, and return the method that finished the job.

    `in_plane` gives a part of it a plane embedding, if there is one. Only separators need that.
    """
    if method == "auto":
        return auto(graph, run, in_plane)
    if method == "dijkstra":
        search_from_every_vertex(graph, run)
        return method
    plane = in_plane(graph)
    assert plane is not None
    components = components_with_cycles(plane)
    for number, edges in enumerate(components):
        component = plane.restricted_to(edges).with_ties_broken()
        with run.progress.part(1 / (len(components) - number)):
            if method == "mnnw":
                mnnw(component, run)
            else:
                divide_and_conquer(component, run, CONQUER[method])
    return method
