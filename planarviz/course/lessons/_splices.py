"""The three splice arguments, as stories. Each is what its board says about its own examples."""

from __future__ import annotations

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
    monge = monge_in(parts.embed(gallery.grid(4, 5, heaviest=9)), None)
    legend = {"path": "the path from a", "candidate": "the path from b", "best": "shortest paths"}
    return api.play(told(monge, legend | {"tree": ""}))
