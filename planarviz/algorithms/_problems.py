"""Minimum cut and shortest cycle, each reduced to the one problem that the methods solve."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._errors import InputError
from .._numbers import Number, total
from ..graph._connectivity import strong_components
from ..graph._embedding import Embedding, darts_of
from ..graph._graph import Graph
from ..graph._kernel import Bools, Ints, ints, run_of_size
from ..graph._network import Network
from . import _checks as check
from ._cfn import minimum_cut_between
from ._methods import PLANE_METHODS, solve
from ._run import Run, Settings


@dataclass(frozen=True, eq=False)
class Answer:
    value: Number
    arcs: Ints
    """Indices of the network's arcs. Those of a cycle are in order."""
    side: Bools
    """For a cut, whether each vertex is on the source side."""
    method: str
    found_by: str
    stats: dict[str, int]
    guaranteed: bool


def solve_cut(network: Network, settings: Settings) -> Answer:
    """A minimum cut is a shortest cycle of the dual, where a missing arc has length 0."""
    n = len(network.vertices)
    if n < 2:
        raise InputError(f"a cut needs at least two vertices, but the graph has {n}")
    with run_of_size(len(network.tail)):
        embedding = network.require_plane()
        dual = Graph.weighted(embedding.dual, network.capacities())
        run = Run(dual, network.scale, settings)
        tails, heads = embedding.tail[network.arc_dart], embedding.head[network.arc_dart]
        component = strong_components(n, tails, heads)

        with run.tell.start("cut", settings.method, network):
            if component.any():
                method = "dijkstra" if settings.method == "auto" else settings.method
                side = _closed_side(component, tails, heads)
                run.tell.closed_side(side, int(component.max()) + 1)
            else:
                run.tell.dual(network, dual)
                method = solve(dual, run, settings.method, lambda: dual)
                if settings.guaranteed:
                    run.check(check.optimal, dual, run.best_weight)
                side = source_side(embedding, run.best_cycle)
            arcs = np.flatnonzero(side[tails] & ~side[heads])
            return _finish(network, run, arcs, side, method)


def solve_st_cut(network: Network, s: int, t: int, settings: Settings) -> Answer:
    """The dual cycle of the cut has `t` on its left and `s` on its right."""
    embedding = network.require_plane()
    dual = Graph.weighted(embedding.dual, network.capacities())
    run = Run(dual, network.scale, settings)
    part = embedding.components()
    side = part == part[s]
    with run.tell.start("st-cut", settings.method, network):
        if side[t]:
            run.tell.dual(network, dual)
            edges = np.flatnonzero(side[embedding.tail[::2]])
            graph = dual.restricted_to(edges).with_ties_broken()
            # The face on the left of a dual dart is the head of the dart that it crosses.
            heads = embedding.head[darts_of(edges)]
            run.best_weight = dual.weight_of(darts_of(edges)) + 1  # an infinite cut counts too
            minimum_cut_between(graph, int(np.argmax(heads == t)), int(np.argmax(heads == s)), run)
            side = source_side(embedding, run.best_cycle)
        else:
            run.tell.closed_side(side, int(part.max()) + 1)
        tails, heads = embedding.tail[network.arc_dart], embedding.head[network.arc_dart]
        return _finish(
            network, run, np.flatnonzero(side[tails] & ~side[heads]), side, settings.method
        )


def source_side(embedding: Embedding, dual_cycle: Ints) -> Bools:
    """The vertices on the right of a simple cycle of the dual.

    With no cycle, every cut is infinite, and the first vertex alone is as good as any.
    """
    if not len(dual_cycle):
        return np.arange(embedding.vertex_count) == 0
    part = embedding.components(without=embedding.edge_mask(dual_cycle))
    return part == part[embedding.tail[dual_cycle[0]]]


def _closed_side(component: Ints, tails: Ints, heads: Ints) -> Bools:
    """The largest strong component that no arc leaves."""
    size = np.bincount(component)
    size[component[tails[component[tails] != component[heads]]]] = 0
    return component == component[np.argmax(size[component])]


def solve_cycle(network: Network, settings: Settings, u_turns: bool) -> Answer | None:
    """Here a missing arc is infinitely long. Loops and opposite arcs are compared separately."""
    with run_of_size(len(network.tail)):
        if settings.method in PLANE_METHODS:
            network.require_plane()
        n, weight = len(network.vertices), network.distances()
        graph = Graph.weighted(Embedding.sorted_by(network.tail, n), weight)
        run = Run(graph, network.scale, settings)
        edges = _edges_on_cycles(graph, run.too_long)

        def in_plane() -> Graph | None:
            plane = network.plane_embedding
            return None if plane is None else Graph.weighted(plane, weight).restricted_to(edges)

        with run.tell.start("cycle", settings.method, network):
            _compare_short_cycles(graph, run, pairs=u_turns and network.directed)
            method = solve(graph.restricted_to(edges), run, settings.method, in_plane)
            if settings.guaranteed:
                run.check(check.optimal, graph, run.best_weight)
            if not len(run.best_cycle):
                run.tell.finished(None, method, run.found_by, ints([]))
                return None
            arcs = _lightest_arcs(network, run.best_cycle)
            return _finish(network, run, arcs, np.zeros(n, dtype=bool), method)


def _edges_on_cycles(graph: Graph, too_long: int) -> Ints:
    """The edges within strong components, loops aside."""
    tail, head, real = graph.embedding.tail, graph.embedding.head, graph.weight < too_long
    component = strong_components(graph.embedding.vertex_count, tail[real], head[real])
    useful = real & (component[tail] == component[head]) & (tail != head)
    return np.flatnonzero(useful[::2] | useful[1::2])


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
        run.tell.short_cycles(len(loops), len(there))
        run.accept(min(candidates, key=graph.weight_of), "trivial")


def _lightest_arcs(network: Network, darts: Ints) -> Ints:
    weight = network.integers[0]
    candidates = np.flatnonzero(np.isin(network.arc_dart, darts))
    heaviest_first = sorted(candidates.tolist(), key=weight.__getitem__)[::-1]
    lightest = {int(network.arc_dart[arc]): arc for arc in heaviest_first}
    return ints([lightest[dart] for dart in darts.tolist()])


def _finish(network: Network, run: Run, arcs: Ints, side: Bools, method: str) -> Answer:
    if len(run.best_cycle) and run.best_weight < run.too_long:
        weight = int(network.integers[0][arcs].sum())
        run.check(check.require, weight == run.best_weight, "the arcs weigh what the cycle did")
    value = total(network.arc_weights[arc] for arc in arcs.tolist())
    run.tell.finished(value, method, run.found_by, side)
    return Answer(value, arcs, side, method, run.found_by, run.stats, run.cover or method != "mnnw")
