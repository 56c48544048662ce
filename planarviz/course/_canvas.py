"""A graph drawn with the mouse: the edits that keep it plane, and its picture."""

from __future__ import annotations

import math
import string
from collections.abc import Hashable
from itertools import count, product

import networkx as nx
import numpy as np
import shapely

from .._errors import InputError
from .._numbers import Number
from .._words import isolated
from ..draw import Diagram, Sheet
from ..draw.geometry import Drawing
from ..graph import Network, embedding_from_angles, network_of

Point = tuple[float, float]
WIDTH, HEIGHT = 640, 340  # a vertex's position is in points
SHEET = Sheet(np.array([(0, 0), (WIDTH, HEIGHT)], dtype=float), 1.0, 80)
_MARGIN, _APART, _CLEAR = 14, 35, 11
_MOST_VERTICES = 48


def on_canvas(graph: nx.Graph) -> nx.DiGraph | None:
    """A copy that fits the canvas, if the graph is one that could have been drawn there."""
    network = network_of(graph, "weight")
    if (
        type(graph) is not nx.DiGraph
        or len(graph) > _MOST_VERTICES
        or nx.number_of_selfloops(graph)
    ):
        return None
    if not graph:
        return nx.DiGraph()
    if network.positions is None or network.courses or network.geographic:
        return None
    low, high = network.positions.min(axis=0), network.positions.max(axis=0)
    scale = min((np.array([WIDTH, HEIGHT]) - 80) / np.maximum(high - low, 1e-9))
    points = (
        (network.positions - (low + high) / 2) * scale + np.array([WIDTH, HEIGHT]) / 2
    ).round()
    copy = nx.DiGraph()
    copy.add_nodes_from((v, {"pos": tuple(p)}) for v, p in zip(graph, points.tolist(), strict=True))
    copy.add_weighted_edges_from((*network.arc(n), w) for n, w in enumerate(network.arc_weights))
    try:
        return _checked(copy)
    except InputError:
        return None


def with_vertex(graph: nx.DiGraph, point: Point, vertex: Hashable | None = None) -> nx.DiGraph:
    """With `vertex` moved there, or with a new one."""
    if vertex is None:
        if len(graph) >= _MOST_VERTICES:
            raise InputError(f"the canvas takes {_MOST_VERTICES} vertices; upload a larger graph")
        names = (
            "".join(name)
            for size in count(1)
            for name in product(string.ascii_lowercase, repeat=size)
        )
        vertex = next(name for name in names if name not in graph)
    graph = graph.copy()
    x, y = np.clip(point, _MARGIN, (WIDTH - _MARGIN, HEIGHT - _MARGIN)).round().tolist()
    graph.add_node(vertex, pos=(x, y))
    return _checked(graph)


def with_arc(graph: nx.DiGraph, u: Hashable, v: Hashable, weight: Number) -> nx.DiGraph:
    if u == v:
        raise InputError("drag from one vertex to another")
    graph = graph.copy()
    graph.add_edge(u, v, weight=weight)
    return _checked(graph)


def _checked(graph: nx.DiGraph) -> nx.DiGraph:
    pos, arcs = dict(graph.nodes(data="pos")), list(nx.Graph(graph).edges)
    for u, v in product(graph, graph):
        if u != v and math.dist(pos[u], pos[v]) < _APART:
            raise InputError(f"{u} and {v} would be too close together")
    lines = [shapely.LineString([pos[u], pos[v]]) for u, v in arcs]
    tree = shapely.STRtree(lines)
    for first, second in tree.query(lines, predicate="crosses").T.tolist() if lines else ():
        ends = map(isolated, (*arcs[first], *arcs[second]))
        raise InputError("{}–{} and {}–{} would cross".format(*ends))
    for vertex, point in pos.items():
        for near in tree.query(shapely.Point(point), predicate="dwithin", distance=_CLEAR).tolist():
            if vertex not in arcs[near]:
                raise InputError("{}–{} would run through {}".format(*arcs[near], vertex))
    return graph


def diagram_of(network: Network) -> Diagram:
    """Just where the vertices were put, so that the view never shifts."""
    assert network.positions is not None
    embedding = embedding_from_angles(network.tail, network.positions, None)
    drawing = Drawing(
        embedding, network.positions, list(network.positions[network.tail].reshape(-1, 2, 2))
    )
    weights: list[list[Number]] = [[] for _ in network.tail]
    for dart, weight in zip(network.arc_dart.tolist(), network.arc_weights, strict=True):
        weights[dart].append(weight)
    return Diagram(drawing, list(map(str, network.vertices)), weights)
