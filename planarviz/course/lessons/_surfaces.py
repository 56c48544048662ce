"""Lesson 9: surfaces."""

from __future__ import annotations

import operator
from typing import Any

import networkx as nx
import numpy as np
from ipywidgets import DOMWidget

from ... import gallery, parts
from ..._facade import core_of
from ...api import play, shortest_cycle
from ...graph import cut_along
from .._material import Prediction, exercise, prediction, story
from .._surface_stories import leftover_steps, three_cases_steps
from .._verdict import Verdict


@story("left-over edges")
def _left_over_edges() -> DOMWidget:
    return play(leftover_steps())


@story("cycle on a torus")
def _cycle_on_a_torus() -> DOMWidget:
    return play(three_cases_steps())


@prediction("scissors on a torus")
def _parts_after_one_cut() -> Prediction:
    torus = gallery.torus(8, 16)
    cycle = shortest_cycle(torus)
    assert cycle is not None
    faced = core_of(parts.surface(torus)).faced
    edges = faced.embedding.edge_mask(np.array([faced.lightest_dart(*arc) for arc in cycle.arcs]))
    return Prediction(
        "Imagine the torus made of paper, and cut it with scissors all along the green cycle. "
        "How many pieces of paper do you have then?",
        int(faced.embedding.dual.components(without=edges).max()) + 1,
        "Start on one side of the green cycle, and walk away from it. You come right round the "
        "torus, and arrive on its other side without having crossed it. So both sides belong to "
        "the same piece.",
        replies={
            2: "That is what happens in the plane, where a cycle has an inside and an outside."
        },
    )


@prediction("rim of the disc")
def _copies_on_the_rim() -> Prediction:
    surface = core_of(parts.surface(gallery.torus(8, 16)))
    loops = surface.loops(0)
    flat = cut_along(surface.faced.graph, loops.edges)
    edges = flat.original_darts(2 * np.arange(flat.embedding.edge_count)) >> 1
    return Prediction(
        "We cut the torus along both loops, and lay it flat. How often does the closing edge of "
        "the first loop appear on the rim of the flat sheet?",
        int((edges == loops.closing[0] >> 1).sum()),
        "A cut has two banks, and each keeps a copy of the edge. The sheet has only one rim, so "
        "both copies lie on it.",
        replies={1: "The faces on both sides of the edge keep it as a border."},
    )


@prediction("one column")
def _dual_cycles_round_a_column() -> Prediction:
    rows, columns = 8, 16
    embedding = core_of(parts.surface(gallery.torus(rows, columns))).faced.embedding
    in_column = np.arange(rows * columns) % columns == 0
    leaving = np.flatnonzero(in_column[embedding.tail] & ~in_column[embedding.head])
    fence = nx.Graph(zip(embedding.left[leaving], embedding.left[leaving ^ 1], strict=True))
    return Prediction(
        f"Take the {rows} vertices of one column of our torus as a source side. They form a ring "
        "round the tube. The side is connected, and so is the rest of the graph. How many separate "
        "fences does it take to shut the side in?",
        nx.number_connected_components(fence),
        "The ring needs a fence on its left and another on its right, and the two never meet. "
        "Neither is a cut alone, since you can walk round the torus to get past it.",
        replies={1: "In the plane that would be so, whenever both sides are connected."},
    )


@exercise("9.1")
def _pretzel_loops(answer: Any) -> Verdict:
    right = operator.index(answer) == len(parts.surface(gallery.pretzel(3)).loops())
    return Verdict(right, "Two for each handle." if right else "How many does each handle need?")


@exercise("9.2")
def _planarizing_edges(answer: Any) -> Verdict:
    graph = gallery.torus(3, 4)
    edges = [tuple(edge) for edge in answer]
    if len(edges) != 3 or not all(graph.has_edge(u, v) or graph.has_edge(v, u) for u, v in edges):
        return Verdict(False, "Give three edges of the torus, each as a pair of vertices.")
    graph.remove_edges_from([*edges, *(edge[::-1] for edge in edges)])
    genus = parts.surface(graph).genus
    advice = " Cut through the whole tube, and not along it." if genus else ""
    return Verdict(genus == 0, f"Without them, the genus is {genus}.{advice}")
