"""`method="dijkstra"`, and the base case of the other methods."""

from __future__ import annotations

import math

from ..graph._graph import Graph
from ._pruned_search import pruned_search
from ._run import Run


def search_from_every_vertex(graph: Graph, run: Run, budget: float = math.inf) -> bool:
    """Offer `run` the shortest cycle. Gives up, returning False, after `budget` darts."""
    with run.tell.search(graph):
        for batch in pruned_search(graph, run.best_weight, record=run.tell.active):
            run.count(dijkstra_runs=len(batch.sources), darts_scanned=batch.scanned)
            for source in batch.sources if run.tell.active else batch.improving_sources():
                run.tell.source_searched(graph, source, batch.reached_from(source))
                run.offer(graph, batch.cycle_through(source), "base_case")
            budget -= batch.scanned
            if budget < 0 and batch.sources.stop < graph.embedding.vertex_count:
                return False
    return True


def base_case(graph: Graph, run: Run) -> None:
    """The same search, told as a single step."""
    run.count(base_cases=1)
    run.tell.base_case(graph, run.small)
    for batch in pruned_search(graph, run.best_weight):
        run.count(dijkstra_runs=len(batch.sources), darts_scanned=batch.scanned)
        for source in batch.improving_sources()[-1:]:
            run.offer(graph, batch.cycle_through(source), "base_case")
