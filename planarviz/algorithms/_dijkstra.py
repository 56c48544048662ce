"""`method="dijkstra"`, and the base case of the other methods."""

from __future__ import annotations

from .. import trace as ev
from ..graph import Graph
from ._audience import told_vertex
from ._pruned_search import Batch, pruned_search
from ._run import Run, narration


def search_from_every_vertex(graph: Graph, run: Run) -> None:
    """Offer `run` the shortest cycle."""
    with run.tell(ev.SearchStarted, vertices=graph.embedding.vertex_count):
        search_from_first_vertices(graph, run, 0)


def search_from_first_vertices(graph: Graph, run: Run, pace: float) -> int:
    """Offer `run` the shortest cycle through any of them, and return how many they were.

    It stops after a batch that gets through less than the share `pace` of all vertices.
    """
    done, n = 0, graph.embedding.vertex_count
    for batch in pruned_search(graph, run.best_weight, record=run.listening):
        run.count(dijkstra_runs=len(batch.sources), darts_scanned=batch.scanned)
        for source in batch.sources if run.listening else batch.improving_sources():
            _tell_source_searched(run, graph, batch, source)
            run.offer(graph, batch.cycle_through(source), "base_case")
        run.progress.advance(len(batch.sources) / (n - done))
        done = batch.sources.stop
        if len(batch.sources) < pace * n:
            break
    return done


def base_case(graph: Graph, run: Run) -> None:
    """The same search, told as a single step."""
    run.count(base_cases=1)
    run.tell(ev.BaseCaseSolved, vertices=graph.embedding.vertex_count, small=run.small)
    for batch in pruned_search(graph, run.best_weight):
        run.count(dijkstra_runs=len(batch.sources), darts_scanned=batch.scanned)
        for source in batch.improving_sources()[-1:]:
            run.offer(graph, batch.cycle_through(source), "base_case")


@narration
def _tell_source_searched(run: Run, graph: Graph, batch: Batch, source: int) -> None:
    darts = graph.original_darts(batch.reached_from(source))
    run.tell(ev.SourceSearched, source=told_vertex(graph, source), darts=darts)
