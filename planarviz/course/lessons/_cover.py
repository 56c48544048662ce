"""Lesson 6: the homology cover."""

from __future__ import annotations

import operator
from typing import Any

import networkx as nx

from ... import gallery, parts, proof
from .._material import exercise
from .._verdict import Verdict


def _land(lakes: int) -> tuple[parts.PlaneGraph, parts.Piece]:
    graph = gallery.lakeland(lakes)
    plane = parts.embed(graph)
    pieces = parts.division(plane, nx.get_edge_attributes(graph, "piece")).pieces
    return plane, max(pieces, key=lambda piece: len(piece.holes))


@exercise("6.1")
def _four_hole_genus(answer: Any) -> Verdict:
    right = operator.index(answer) == parts.homology_cover(_land(4)[1]).genus
    return Verdict(
        right,
        "Use Euler's formula, or the one in the text."
        if not right
        else "Four holes need five handles.",
    )


@exercise("6.2")
def _round_one_lake(answer: Any) -> Verdict:
    plane, land = _land(2)
    walk = parts.walk(plane, answer)
    if walk.vertices[0] != walk.vertices[-1]:
        return Verdict(False, "The walk must end where it starts.")
    label = parts.homology_cover(land).label(walk)
    return Verdict(label == "10", f"Its label is {label}.")


@exercise("6.3")
def _without_the_lap(answer: Any) -> Verdict:
    scene = proof.preset("looping finger").reweighed({("b", "y"): 99})
    C_i = scene.configuration.C_i
    if operator.index(answer) != C_i.length:
        return Verdict(False, "The lap is gone. Is there another way to go round the hole twice?")
    fate = "survives" if scene.survives else "is still lost"
    return Verdict(True, f"Cᵢ is {' '.join(map(str, C_i.vertices))}, and the green cycle {fate}.")
