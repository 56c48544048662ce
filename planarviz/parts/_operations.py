"""Operations that make plane graphs."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from .._errors import InputError
from .._results import picturing_refusal
from ..graph import (
    Embedding,
    Graph,
    Network,
    _merge,
    _triangulate,
    face_name,
    network_of,
    sides,
    unsigned,
)
from ._plane import PlaneGraph, Walk, takes_plane

if TYPE_CHECKING:
    from ..draw import Diagram
    from ..draw.geometry import Drawing


def embed(
    G: Any, weight: Hashable | None = "weight", *, pos: Any = None, rotation: Any = None
) -> PlaneGraph:
    """Find the faces of a connected planar graph. The arguments are those of `minimum_cut`."""
    network = network_of(G, weight, pos, rotation)
    with picturing_refusal(network):
        return with_faces(network, network.require_plane(), "embed")


def with_faces(network: Network, embedding: Embedding, function: str) -> PlaneGraph:
    if not embedding.edge_count or embedding.components().any():
        raise InputError(f"{function} needs a connected graph with at least one edge")

    def draw() -> Diagram:
        from ..draw import Diagram

        return Diagram.of(network.snapshot(), faces_matter=True)

    graph = Graph.weighted(embedding, network.distances(network.integers)).with_ties_broken()
    has_arc = np.isin(np.arange(embedding.dart_count), network.arc_dart)
    return PlaneGraph(
        graph,
        network.vertices,
        has_arc,
        network.capacities(network.integers),
        network.integers.scale,
        draw,
    )


@takes_plane
def dual(plane: PlaneGraph) -> PlaneGraph:
    """A vertex for each face. Dual dart ``d`` crosses dart ``d`` from its left to its right.

    Its length is what dart ``d`` adds to a cut: the sum of its arcs, or 0 if it has none.
    """
    embedding = plane._embedding.dual
    graph = Graph.weighted(embedding, plane._capacity).with_ties_broken()
    names = [face_name(face) for face in range(embedding.vertex_count)]
    has_arc = np.ones(embedding.dart_count, dtype=bool)
    return PlaneGraph(
        graph, names, has_arc, plane._capacity, plane._scale, lambda: plane._diagram.dual
    )


@takes_plane
def triangulate(plane: PlaneGraph) -> PlaneGraph:
    """Add infinitely long chords, until no face has more than three sides."""
    triangulation = _triangulate.triangulate(plane._embedding)
    added = triangulation.embedding.dart_count - plane._embedding.dart_count
    # Chords are many, so their sums may need more than the 64 bits that were enough before.
    weight = np.append(plane._graph.weight.astype(object), [plane._scale.too_long] * added)
    graph = Graph.weighted(triangulation.embedding, weight.astype(object)).with_ties_broken()
    has_arc = np.append(plane._has_arc, np.zeros(added, dtype=bool))
    capacity = np.append(plane._capacity, np.zeros(added, dtype=np.int64))

    def drawing() -> Drawing:
        from ..draw.geometry import triangulated_drawing

        return triangulated_drawing(plane._diagram.drawing, triangulation.embedding)

    return redrawn(plane, graph, plane._names, has_arc, capacity, drawing)


@takes_plane
def split(plane: PlaneGraph, cycle: Walk) -> tuple[PlaneGraph, PlaneGraph]:
    """What lies on the left of a simple cycle, and what lies on its right. Both include it."""
    darts = plane._darts_of(cycle)
    distinct = len(set(cycle.vertices)) == len(set((darts >> 1).tolist())) == len(darts)
    if not cycle._is_closed or not distinct:
        raise InputError("split needs a simple cycle: closed, with no vertex or edge repeated")
    left, right = (np.flatnonzero(mask) for mask in sides(plane._embedding, darts))
    return part_of(plane, plane._graph.restricted_to(left)), part_of(
        plane, plane._graph.restricted_to(right)
    )


@takes_plane
def merge_degree_two(plane: PlaneGraph) -> PlaneGraph:
    """Drop dead ends, and make each chain of degree-2 vertices one edge."""
    if plane._embedding.face_count < 2:
        raise InputError("nothing would be left: the graph is a tree")
    merged = _merge.merge_degree_two(plane._graph)
    return plane if merged is plane._graph else part_of(plane, merged)


def part_of(
    plane: PlaneGraph,
    graph: Graph,
    names: Sequence[Hashable] | None = None,
    drawing: Callable[[], Drawing] | None = None,
) -> PlaneGraph:
    """Dress up a graph that was made from that of `plane` in one step."""
    origin = graph.origin
    assert origin is not None
    darts, starts = unsigned(origin.darts), origin.offsets[:-1]
    has_arc = np.logical_and.reduceat(plane._has_arc[darts], starts)
    capacity = np.minimum.reduceat(plane._capacity[darts], starts)
    return redrawn(
        plane,
        Graph(graph.embedding, graph.lengths),
        names or plane._named(origin.vertices),
        has_arc,
        capacity,
        drawing or (lambda: plane._diagram.drawing.of_part(graph)),
    )


def redrawn(
    plane: PlaneGraph,
    graph: Graph,
    names: Sequence[Hashable],
    has_arc: np.ndarray,
    capacity: np.ndarray,
    drawing: Callable[[], Drawing],
) -> PlaneGraph:
    def draw() -> Diagram:
        from ..draw import Diagram

        numbers = map(plane._scale.number, graph.weight.tolist())
        weights = [[number] if arc else [] for number, arc in zip(numbers, has_arc, strict=True)]
        return Diagram(
            drawing(),
            list(map(label, names)),
            weights,
            plane._diagram.directed,
            plane._diagram.credit,
        )

    return PlaneGraph(graph, names, has_arc, capacity, plane._scale, draw)


class Copy(tuple[Hashable, int]):
    """(vertex, bank): a copy that an incision made."""


def label(name: Hashable) -> str:
    return f"{label(name[0])}{'⁰¹'[name[1]]}" if isinstance(name, Copy) else str(name)
