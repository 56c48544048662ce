"""`method="auto"`: search for as long as it pays, and let separators break up the rest.

The best cycle so far prunes everything. It stops searches, rules out darts and so whole regions,
and spares Reif's algorithm the crossings that cannot beat it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from .. import trace as ev
from ..graph import (
    Graph,
    compiles,
    components_with_cycles,
    edges_on_cycles,
    merge_degree_two,
)
from ._dijkstra import search_from_every_vertex, search_from_first_vertices
from ._divide import Shortcuts, divide_and_conquer
from ._reif import better_crossing_cycle
from ._run import Run, narration

_PACE = 1 / 80
"""A batch of searches scans each dart about twice, and pays if it finishes this share of them."""
_PRUNED = 1 / 8
"""Pruning pays if it drops this share of the edges. So both together take linear work."""


def auto(graph: Graph, run: Run, in_plane: Callable[[Graph], Graph | None]) -> str:
    """Offer `run` the shortest cycle, and return the method that finished the job."""
    if run.given_small is None:  # from where a separator costs less than searching could
        run.small = 256 if compiles(graph.weight) else 48
    if (rest := search_while_it_pays(graph, run)) is None:
        return "dijkstra"
    if (plane := in_plane(rest)) is None:
        search_from_every_vertex(rest, run)
        return "dijkstra"
    shortcuts = Shortcuts(_narrowed, _on_largest_face)
    for part in _large_components(plane, run):
        divide_and_conquer(part.with_ties_broken(), run, better_crossing_cycle, shortcuts=shortcuts)
    return "reif" if run.stats["separators"] else "dijkstra"


def search_while_it_pays(graph: Graph, run: Run) -> Graph | None:
    """Returns the part in which a better cycle may still lie, or None if there is none."""
    with run.tell(ev.SearchStarted, vertices=graph.embedding.vertex_count):
        while True:
            embedding = graph.embedding
            pace = 0 if embedding.vertex_count < run.small else _PACE
            if (done := search_from_first_vertices(graph, run, pace)) == embedding.vertex_count:
                return None
            usable = (graph.weight < run.best_weight) & (embedding.tail >= done)
            edges = np.flatnonzero(edges_on_cycles(embedding, usable))
            if (gone := 1 - len(edges) / embedding.edge_count) < _PRUNED:
                return graph
            graph = merge_degree_two(graph.restricted_to(edges))
            _tell_pruned(run, graph)
            run.progress.advance(gone / 2)
            if not graph.embedding.edge_count:
                return None


def _on_largest_face(graph: Graph) -> int:
    """Cycles that are hard to rule out often go round a hole. A separator from there cuts them."""
    faces = graph.embedding.dual
    return int(graph.embedding.tail[faces.darts_at(int(np.argmax(faces.degree)))[0]])


def _narrowed(graph: Graph, run: Run) -> Iterator[Graph]:
    if rest := search_while_it_pays(graph, run):
        yield from _large_components(rest, run)


def _large_components(graph: Graph, run: Run) -> Iterator[Graph]:
    """The small ones are searched, all at once."""
    groups = components_with_cycles(graph)
    if small := [edges for edges in groups if len(edges) < run.small]:
        with run.progress.part(sum(map(len, small)) / graph.embedding.edge_count):
            search_from_every_vertex(graph.restricted_to(np.concatenate(small)), run)
    large = [edges for edges in groups if len(edges) >= run.small]
    left = sum(map(len, large))
    for edges in large:
        with run.progress.part(len(edges) / left):
            yield graph if len(edges) == graph.embedding.edge_count else graph.restricted_to(edges)
        left -= len(edges)


@narration
def _tell_pruned(run: Run, graph: Graph) -> None:
    run.tell(ev.Pruned, edges=graph.original_edges())
