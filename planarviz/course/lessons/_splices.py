"""The three splice arguments, as stories. Each is what its board says about its own examples."""

from __future__ import annotations

import networkx as nx
from ipywidgets import DOMWidget

from ... import api, gallery, parts
from ..._facade import core_of
from ...graph import LEFT
from .._material import story
from ..splices import Lemma1, Lemma2, monge_in, told


@story("lemma 1 splice")
def _lemma_1() -> DOMWidget:
    town = core_of(parts.embed(gallery.old_town()))
    lemma = Lemma1(town, town.vertex("l"), town.vertex("j"))
    legend = {"path": "the shortest path P", "candidate": "the cycle"}
    return api.play(told(lemma, legend))


@story("lemma 2 splice")
def _lemma_2() -> DOMWidget:
    graph = gallery.whirlpool()
    graph.add_edge("b2", "b1", weight=2)  # against the flow, so that a walk can double back
    plane = parts.embed(graph)
    incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    legend = {"candidate": "the shortest path P₂"}
    return api.play(told(Lemma2(core_of(incision), 2, LEFT), legend, examples=2))


@story("monge splice")
def _monge() -> DOMWidget:
    # With one length for each edge, and letters for names, every number in the picture is a length.
    # These lengths make the two diagonal paths meet in the middle vertex, x, and nowhere else.
    grid = gallery.grid(3, 5, heaviest=9, seed=879).to_undirected()
    lettered = nx.relabel_nodes(grid, dict(zip(grid, "dmnocijxklaefgb", strict=True)))
    monge = monge_in(parts.embed(lettered), list("abcd"))
    legend = {"path": "the path from a", "candidate": "the path from b", "best": "shortest paths"}
    return api.play(told(monge, legend | {"tree": ""}))
