"""`method="dijkstra"`, and the base case of the other methods."""

from __future__ import annotations

from ..graph import Graph
from ._pruned_search import pruned_search
from ._run import Run


def search_from_every_vertex(graph: Graph, run: Run) -> None:
    """Offer `run` the shortest cycle."""
    with run.tell.search(graph):
        search_from_first_vertices(graph, run, 0)


def search_from_first_vertices(graph: Graph, run: Run, pace: float) -> int:
    """Offer `run` the shortest cycle through any of them, and return how many they were.

    It stops after a batch that gets through less than the share `pace` of all vertices.
    """
    done, n = 0, graph.embedding.vertex_count
    for batch in pruned_search(graph, run.best_weight, record=run.tell.active):
        run.count(dijkstra_runs=len(batch.sources), darts_scanned=batch.scanned)
        for source in batch.sources if run.tell.active else batch.improving_sources():
            run.tell.source_searched(graph, source, batch.reached_from(source))
            run.offer(graph, batch.cycle_through(source), "base_case")
        run.progress.advance(len(batch.sources) / (n - done))
        done = batch.sources.stop
        if len(batch.sources) < pace * n:
            break
    return done


def base_case(graph: Graph, run: Run) -> None:
    """The same search, told as a single step."""
    run.count(base_cases=1)
    run.tell.base_case(graph, run.small)
    for batch in pruned_search(graph, run.best_weight):
        run.count(dijkstra_runs=len(batch.sources), darts_scanned=batch.scanned)
        for source in batch.improving_sources()[-1:]:
            run.offer(graph, batch.cycle_through(source), "base_case")
