"""Minimum cuts, reduced to the one problem that the methods solve."""

from __future__ import annotations

import numpy as np

from .. import trace as ev
from .._errors import InputError
from ..graph import (
    NO_DUALITY,
    Bools,
    Embedding,
    Graph,
    Integers,
    Ints,
    Network,
    darts_of,
    run_of_size,
    strong_components,
)
from . import _checks as check
from ._answer import Answer, finish, tell_started, weighed
from ._cfn import minimum_cut_between
from ._methods import SURFACE_METHODS, solve
from ._run import Run, Settings, narration


def solve_cut(network: Network, settings: Settings) -> Answer:
    """A minimum cut is a shortest cycle of the dual, where a missing arc has length 0."""
    if settings.method in SURFACE_METHODS:
        raise InputError(f"method {settings.method!r} finds cycles only: {NO_DUALITY}")
    if (n := len(network.vertices)) < 2:
        raise InputError(f"a cut needs at least two vertices, but the graph has {n}")
    with run_of_size(len(network.tail)):
        return weighed(network, settings, lambda integers: _cut(network, integers, settings))


def _cut(network: Network, integers: Integers, settings: Settings) -> Answer:
    embedding, tails, heads = network.require_plane(), network.arcs.tails, network.arcs.heads
    dual = Graph.weighted(embedding.dual, network.capacities(integers))
    run = Run(dual, integers.scale, settings)
    has_arc = np.zeros(embedding.dart_count, dtype=bool)
    has_arc[network.arc_dart] = True
    component = strong_components(embedding, has_arc)

    with tell_started(run, "cut", settings.method, network):
        if component.any():
            method = "dijkstra" if settings.method == "auto" else settings.method
            side = _closed_side(component, tails, heads)
            _tell_closed_side(run, side, int(component.max()) + 1)
        else:
            _tell_dual(run, network)
            method = solve(dual, run, settings.method, lambda part: part)
            if settings.checks_answer:
                run.check(check.optimal, dual, run.best_weight)
            side = source_side(embedding, run.best_cycle)
        return finish(network, integers, run, _leaving(network, side), side, method)


def solve_st_cut(network: Network, s: int, t: int, settings: Settings) -> Answer:
    """The dual cycle of the cut has `t` on its left and `s` on its right."""
    embedding, integers = network.require_plane(), network.integers
    dual = Graph.weighted(embedding.dual, network.capacities(integers))
    run = Run(dual, integers.scale, settings)
    part = embedding.components()
    side = part == part[s]
    with tell_started(run, "st-cut", settings.method, network):
        if side[t]:
            _tell_dual(run, network)
            edges = np.flatnonzero(side[embedding.tail[::2]])
            graph = dual.restricted_to(edges).with_ties_broken()
            # The face on the left of a dual dart is the head of the dart that it crosses.
            heads = embedding.head[darts_of(edges)]
            run.best_weight = dual.weight_of(darts_of(edges)) + 1  # an infinite cut counts too
            minimum_cut_between(graph, int(np.argmax(heads == t)), int(np.argmax(heads == s)), run)
            side = source_side(embedding, run.best_cycle) & side
        else:
            _tell_closed_side(run, side, int(part.max()) + 1)
        return finish(network, integers, run, _leaving(network, side), side, settings.method)


def source_side(embedding: Embedding, dual_cycle: Ints) -> Bools:
    """The vertices on the right of a simple cycle of the dual. Other components may be among them.

    With no cycle, every cut is infinite, and the first vertex alone is as good as any.
    """
    if not len(dual_cycle):
        return np.arange(embedding.vertex_count) == 0
    return embedding.side_of(int(dual_cycle[0]), without=embedding.edge_mask(dual_cycle))


def _leaving(network: Network, side: Bools) -> Ints:
    return np.flatnonzero(side[network.arcs.tails] & ~side[network.arcs.heads])


def _closed_side(component: Ints, tails: Ints, heads: Ints) -> Bools:
    """The largest strong component that no arc leaves."""
    size = np.bincount(component)
    size[component[tails[component[tails] != component[heads]]]] = 0
    return component == component[np.argmax(size[component])]


@narration
def _tell_dual(run: Run, network: Network) -> None:
    missing = np.setdiff1d(np.arange(len(network.tail)), network.arc_dart)
    run.tell(ev.DualBuilt, vertices=run.original.embedding.vertex_count, missing=missing)


@narration
def _tell_closed_side(run: Run, side: Bools, components: int) -> None:
    run.tell(ev.ClosedSideFound, side=np.flatnonzero(side), components=components)
