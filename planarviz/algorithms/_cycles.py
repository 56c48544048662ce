"""Shortest cycles, reduced to the one problem that the methods solve."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .. import trace as ev
from ..graph import (
    Embedding,
    Graph,
    Integers,
    Ints,
    Network,
    compiles,
    computed_embedding,
    edges_on_cycles,
    ints,
    run_of_size,
)
from . import _checks as check
from ._answer import Answer, finish, tell_finished, tell_started, weighed
from ._methods import PLANE_METHODS, SURFACE_METHODS, solve
from ._run import Run, Settings


def solve_cycle(network: Network, settings: Settings, u_turns: bool) -> Answer | None:
    """Here a missing arc is infinitely long. Loops and opposite arcs are compared separately."""
    if (
        settings.method == "auto"
        and not settings.hooks
        and len(network.weights)
        and compiles(network.weights)
    ):
        for share in (128, 8):
            if answer := _among_lightest(network, share, settings, u_turns):
                return answer
    with run_of_size(len(network.tail)):
        if settings.method in PLANE_METHODS:
            network.require_plane()
        elif settings.method in SURFACE_METHODS:
            network.require_surface()
        return weighed(
            network, settings, lambda integers: _cycle(network, integers, settings, u_turns)
        )


def _among_lightest(
    network: Network, share: int, settings: Settings, u_turns: bool
) -> Answer | None:
    """A cycle that is no longer than each arc left out is the shortest of all."""
    sample = np.sort(network.weights[:: len(network.weights) // 1021 + 1 | 1])
    limit = sample[len(sample) // share].item()
    chosen = np.flatnonzero(network.weights < limit)
    arcs, vertices = network.arcs.only(chosen)
    positions = None if network.positions is None else network.positions[vertices]
    light = Network(
        range(len(vertices)), network.directed, arcs, network.weights[chosen], None, positions
    )
    with run_of_size(len(network.weights)):
        quiet = replace(settings, show_progress=None)
        answer = weighed(light, quiet, lambda integers: _cycle(light, integers, quiet, u_turns))
    if answer is None or answer.value > limit:
        return None
    return replace(
        answer, arcs=chosen[answer.arcs], side=np.zeros(len(network.vertices), dtype=bool)
    )


def _cycle(
    network: Network, integers: Integers, settings: Settings, u_turns: bool
) -> Answer | None:
    n, weight = len(network.vertices), network.distances(integers)
    graph = Graph.weighted(embedding := Embedding.sorted_by(network.tail, n), weight)
    run = Run(graph, integers.scale, settings)

    def embedded(part: Graph) -> Graph | None:
        on_surface = settings.method in SURFACE_METHODS
        if (faced := network.require_surface() if on_surface else network.plane_embedding) is None:
            # A player could not draw separators on a graph that is not plane.
            return None if settings.hooks else _planar_part(part, run.best_weight)
        return Graph(faced, graph.lengths).restricted_to(part.original_edges())

    with tell_started(run, "cycle", settings.method, network):
        _compare_short_cycles(graph, run, pairs=u_turns and network.directed)
        part = graph
        if settings.method != "auto":  # which does this for itself, where it pays
            usable = (weight < run.too_long) & (embedding.tail != embedding.head)
            part = graph.restricted_to(np.flatnonzero(edges_on_cycles(embedding, usable)))
        method = solve(part, run, settings.method, embedded)
        if settings.checks_answer:
            run.check(check.optimal, graph, run.best_weight)
        if not len(run.best_cycle):
            tell_finished(run, None, method, np.zeros(n, dtype=bool))
            return None
        arcs = _lightest_arcs(network, integers, run.best_cycle)
        return finish(network, integers, run, arcs, np.zeros(n, dtype=bool), method)


def _planar_part(graph: Graph, bound: int) -> Graph | None:
    """A graph that is not planar may become so without the edges that no better cycle can use."""
    useful = edges_on_cycles(graph.embedding, graph.weight < bound)
    part = graph.restricted_to(np.flatnonzero(useful))
    plane = computed_embedding(part.embedding.tail, part.embedding.vertex_count)
    return None if plane is None else replace(part, embedding=plane)


def _compare_short_cycles(graph: Graph, run: Run, pairs: bool) -> None:
    real, is_loop = graph.weight < run.too_long, graph.embedding.tail == graph.embedding.head
    loops = np.flatnonzero(real & is_loop)
    there = 2 * np.flatnonzero(real[::2] & real[1::2] & ~is_loop[::2] & pairs)
    candidates = []
    if len(loops):
        candidates.append(ints([loops[np.argmin(graph.weight[loops])]]))
    if len(there):
        dart = there[np.argmin(graph.weight[there] + graph.weight[there ^ 1])]
        candidates.append(ints([dart, dart ^ 1]))
    if candidates:
        run.tell(ev.ShortCyclesCompared, loops=len(loops), pairs=len(there))
        run.accept(min(candidates, key=graph.weight_of), "trivial")


def _lightest_arcs(network: Network, integers: Integers, darts: Ints) -> Ints:
    on_cycle = np.zeros(len(network.tail), dtype=bool)
    on_cycle[darts] = True
    candidates = np.flatnonzero(on_cycle[network.arc_dart])
    heaviest_first = sorted(candidates.tolist(), key=integers.weight.__getitem__)[::-1]
    lightest = {int(network.arc_dart[arc]): arc for arc in heaviest_first}
    return ints([lightest[dart] for dart in darts.tolist()])
