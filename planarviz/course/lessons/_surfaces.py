"""Lesson 9: surfaces."""

from __future__ import annotations

import operator
from typing import Any

from ... import gallery, parts
from .._material import exercise
from .._verdict import Verdict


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
    return Verdict(genus == 0, f"Without them, the genus is {genus}.")
