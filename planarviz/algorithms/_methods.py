"""What each value of `method` runs."""

from __future__ import annotations

from collections.abc import Callable

from ..graph import Graph, components_with_cycles
from . import _cfn, _italiano, _reif
from ._auto import auto
from ._dijkstra import search_from_every_vertex
from ._divide import Conquer, divide_and_conquer
from ._run import Run
from ._surfaces import by_loops, by_planarizing
from .mnnw import mnnw

CONQUER: dict[str, Conquer] = {
    "cfn": _cfn.shortest_separating_cycle,
    "reif": _reif.shortest_crossing_cycle,
    "italiano": _italiano.shortest_crossing_cycle,
}
PLANE_METHODS = (*CONQUER, "mnnw")
SURFACE_METHODS = ("loops", "planarizing")
METHODS = ("auto", "dijkstra", *PLANE_METHODS, *SURFACE_METHODS)
_WHOLE = {"mnnw": mnnw, "loops": by_loops, "planarizing": by_planarizing}


def solve(graph: Graph, run: Run, method: str, embedded: Callable[[Graph], Graph | None]) -> str:
    """Offer `run` the shortest cycle of `graph`, and return the method that finished the job.

    `embedded` gives a part of it the faces that the method needs, if it has any.
    """
    if method == "auto":
        return auto(graph, run, embedded)
    if method == "dijkstra":
        search_from_every_vertex(graph, run)
        return method
    faced = embedded(graph)
    assert faced is not None
    components = components_with_cycles(faced)
    for number, edges in enumerate(components):
        component = faced.restricted_to(edges).with_ties_broken()
        with run.progress.part(1 / (len(components) - number)):
            if method in _WHOLE:
                _WHOLE[method](component, run)
            else:
                divide_and_conquer(component, run, CONQUER[method])
    return method
