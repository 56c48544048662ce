"""Lessons 0 and 1: cuts, faces and the dual."""

from __future__ import annotations

import itertools
import operator
from typing import Any

import networkx as nx

from ... import gallery, parts
from ...api import minimum_cut, shortest_cycle
from .._material import exercise
from .._verdict import Verdict


def _leaving(graph: nx.DiGraph, side: set[str]) -> int:
    return sum(weight for *_, weight in nx.edge_boundary(graph, side, data="weight"))


@exercise("0.1")
def _way_back(answer: Any) -> Verdict:
    graph = gallery.two_towns()
    weight = _leaving(graph, set(graph) - minimum_cut(graph).source_side)
    right = operator.index(answer) == weight
    return Verdict(
        right, "So direction matters." if right else "Add up the arcs into the amber side."
    )


@exercise("0.2")
def _methods_agree(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.old_town(), method="mnnw")
    assert cycle is not None
    right = operator.index(answer) == cycle.length
    return Verdict(right, "Every method gives that." if right else "Read the result's length.")


@exercise("1.1")
def _side_of_weight_seven(answer: Any) -> Verdict:
    graph, side = gallery.two_towns(), set(answer)
    if not side < set(graph) or len(side) not in (2, 3, 4):
        return Verdict(False, "Give two to four of the vertices a to f.")
    weight = _leaving(graph, side)
    return Verdict(weight == 7, f"The arcs that leave this side weigh {weight}.")


@exercise("1.2")
def _dual_vertices(answer: Any) -> Verdict:
    faces = len(parts.embed(gallery.old_town()).faces)
    if operator.index(answer) == faces:
        return Verdict(True, "The dual has a vertex for each face, the outside included.")
    return Verdict(
        False, "Did you count the outside?" if answer == faces - 1 else "Count the faces."
    )


@exercise("1.3")
def _tying_weight(answer: Any) -> Verdict:
    graph = gallery.two_towns()
    graph["b"]["d"]["weight"] = answer
    west = set("abc")
    sides = (set(side) for size in range(1, 6) for side in itertools.combinations(graph, size))
    own, rival = _leaving(graph, west), min(_leaving(graph, s) for s in sides if s != west)
    return Verdict(own == rival, f"Then a, b, c weighs {own}, and the best other cut {rival}.")
