"""The bridges of a map: edges that cross others, and without which it is planar."""

from __future__ import annotations

from typing import NamedTuple

import networkx as nx
import numpy as np
import shapely

from ...graph import Floats, is_planar
from ._drawing import Drawing

_MOST_CROSSINGS = 5000  # a drawing with more is a tangle, and no map
_MOST_TESTS = 400_000  # edges that planarity tests may look at, to put harmless bridges back
_BLOCK = 200


class Bridges(NamedTuple):
    edges: list[int]
    crossings: Floats
    """The points at which they pass other edges."""


def bridges_of(drawing: Drawing) -> Bridges:
    """Edges that cross others in the drawing, and whose removal makes the graph planar.

    Coordinates do not say which of two edges is on top. We take the one that crosses more, and
    then the longer. There are none if taking out crossing edges does not make the graph planar.
    """
    crossings = _crossings(drawing)
    left, edges = crossings.copy(), []
    while left.size():
        edges.append(max(left, key=lambda e: (len(left[e]), drawing.edge_lengths[e])))
        left.remove_node(edges[-1])
        left.remove_nodes_from(list(nx.isolates(left)))
    if not edges or not _is_planar_without(drawing, edges):
        return Bridges([], np.empty((0, 2)))
    if len(edges) * len(drawing.lines) <= _MOST_TESTS:
        for edge in edges[::-1]:
            if _is_planar_without(drawing, others := [e for e in edges if e != edge]):
                edges = others
    points = [point for *_, point in crossings.edges(edges, data="point")]
    return Bridges(sorted(edges), np.array(points))


def _crossings(drawing: Drawing) -> nx.Graph:
    """Joins two edges if they meet, other than at an end that they share."""
    lines = np.array([shapely.LineString(line) for line in drawing.lines])
    tree, ends = shapely.STRtree(lines), drawing.embedding.tail.reshape(-1, 2)
    found = nx.Graph()
    for start in range(0, len(lines), _BLOCK):
        first, second = tree.query(lines[start : start + _BLOCK], predicate="intersects")
        first = first + start
        are_adjacent = (ends[first][:, :, None] == ends[second][:, None]).any(axis=(1, 2))
        first, second = (
            each[(first < second) & (~are_adjacent | shapely.crosses(lines[first], lines[second]))]
            for each in (first, second)
        )
        if found.size() + len(first) > _MOST_CROSSINGS:
            return nx.Graph()
        for one, other in zip(first.tolist(), second.tolist(), strict=True):
            points = shapely.get_coordinates(lines[one].intersection(lines[other]))
            tips = drawing.points[ends[[one, other]].ravel()]
            clearance = np.linalg.norm(points[:, None] - tips, axis=2).min(axis=1)
            if len(points):
                found.add_edge(one, other, point=points[clearance.argmax()])
    return found


def _is_planar_without(drawing: Drawing, edges: list[int]) -> bool:
    kept = np.delete(drawing.embedding.tail.reshape(-1, 2), edges, axis=0)
    return is_planar(kept.ravel(), len(drawing.points))
