"""Operations that make plane graphs."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

import numpy as np

from .. import graph as graphs
from .._errors import InputError
from .._facade import core_of
from .._results import picturing_refusal
from ..graph import (
    Embedding,
    Graph,
    Network,
    face_name,
    network_of,
    sides,
)
from ._derived import part_of, redrawn
from ._plane import PlaneCore, PlaneGraph, Walk
from ._takes import takes_plane

if TYPE_CHECKING:
    from ..draw import Diagram
    from ..draw.geometry import Drawing


def embed(
    G: Any, weight: Hashable | None = "weight", *, pos: Any = None, rotation: Any = None
) -> PlaneGraph:
    """Find the faces of a connected planar graph. The arguments are those of `minimum_cut`."""
    network = network_of(G, weight, pos, rotation)
    with picturing_refusal(network):
        return PlaneGraph(with_faces(network, network.require_plane(), "embed"))


def with_faces(network: Network, embedding: Embedding, function: str) -> PlaneCore:
    if not embedding.edge_count or embedding.components().any():
        raise InputError(f"{function} needs a connected graph with at least one edge")

    def draw() -> Diagram:
        from ..draw import Diagram

        return Diagram.of(network.snapshot(), faces_matter=True)

    graph = Graph.weighted(embedding, network.distances(network.integers)).with_ties_broken()
    has_arc = np.isin(np.arange(embedding.dart_count), network.arc_dart)
    return PlaneCore(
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
    primal = core_of(plane)
    embedding = primal.embedding.dual
    graph = Graph.weighted(embedding, primal.capacity).with_ties_broken()
    names = [face_name(face) for face in range(embedding.vertex_count)]
    has_arc = np.ones(embedding.dart_count, dtype=bool)
    return PlaneGraph(
        PlaneCore(graph, names, has_arc, primal.capacity, primal.scale, lambda: primal.diagram.dual)
    )


@takes_plane
def triangulate(plane: PlaneGraph) -> PlaneGraph:
    """Add infinitely long chords, until no face has more than three sides."""
    core = core_of(plane)
    triangulation = graphs.triangulate(core.embedding)
    added = triangulation.embedding.dart_count - core.embedding.dart_count
    # Chords are many, so their sums may need more than the 64 bits that were enough before.
    weight = np.append(core.graph.weight.astype(object), [core.scale.too_long] * added)
    graph = Graph.weighted(triangulation.embedding, weight.astype(object)).with_ties_broken()
    has_arc = np.append(core.has_arc, np.zeros(added, dtype=bool))
    capacity = np.append(core.capacity, np.zeros(added, dtype=np.int64))

    def drawing() -> Drawing:
        from ..draw.geometry import triangulated_drawing

        return triangulated_drawing(core.drawing, triangulation.embedding)

    return PlaneGraph(redrawn(core, graph, core.names, has_arc, capacity, drawing))


@takes_plane
def split(plane: PlaneGraph, cycle: Walk) -> tuple[PlaneGraph, PlaneGraph]:
    """What lies on the left of a simple cycle, and what lies on its right. Both include it."""
    core = core_of(plane)
    rim = core.own_walk(cycle)
    if not rim.is_closed or not rim.is_simple or len(rim.edges) < len(rim.darts):
        raise InputError("split needs a simple cycle: closed, with no vertex or edge repeated")
    left, right = (
        PlaneGraph(part_of(core, core.graph.restricted_to(np.flatnonzero(edges))))
        for edges in sides(core.embedding, rim.darts)
    )
    return left, right


@takes_plane
def merge_degree_two(plane: PlaneGraph) -> PlaneGraph:
    """Drop dead ends, and make each chain of degree-2 vertices one edge."""
    core = core_of(plane)
    if core.embedding.face_count < 2:
        raise InputError("nothing would be left: the graph is a tree")
    merged = graphs.merge_degree_two(core.graph)
    return plane if merged is core.graph else PlaneGraph(part_of(core, merged))
