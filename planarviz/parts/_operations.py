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
    """Find the faces of a connected planar graph.

    A *plane* graph is a planar graph together with the clockwise order of the edges at each vertex,
    which fixes its faces. The faces come from the first of these that is plane: the rotation, the
    coordinates, and the left-right planarity test.

    Parameters
    ----------
    G : networkx graph or SciPy sparse matrix
        A planar graph of any of networkx's four classes, with any hashable vertices. An undirected
        edge counts both ways. It is not changed.
    weight : hashable or None, default "weight"
        The arc attribute that holds the weights. None gives every arc the weight 1, and so does the
        default name if no arc has any numeric attribute.
    pos : mapping, default None
        Maps each vertex to its point (x, y). By default, coordinates come from the attributes
        ``pos``, ``x`` and ``y``, or ``lon`` and ``lat``, if every vertex has them. An arc's
        ``geometry`` (a shapely line, WKT or a list of points) gives its direction at each end.
    rotation : mapping, default None
        Maps each vertex to its neighbours in clockwise order, with parallel edges side by side. By
        default ``G.graph["rotation"]`` serves, which `planarviz.read` sets for meshes and
        planar_code.

    Returns
    -------
    PlaneGraph
        The graph with its ``faces``, which the other functions of `planarviz.parts` take.

    Raises
    ------
    InputError
        If `G` is no graph, is not connected or has no edge, if a weight is negative, NaN, no
        number, or missing on some arc, if `pos` is not valid, or if `rotation` is not that of a
        plane drawing of `G`.
    NotPlanarError
        If `G` is not planar.

    See Also
    --------
    surface : The same for a graph on a surface with handles.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> plane
    <PlaneGraph of 6 vertices, 9 edges and 5 faces>
    >>> plane.faces["f1"]
    ['a', 'c', 'b']
    """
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
    """Make the dual graph, which has a vertex for each face and an edge across each edge.

    Dual dart ``d`` crosses dart ``d`` from its left to its right. Its length is what dart ``d``
    adds to a cut: the sum of its arcs, or 0 if it has none. So a simple cycle of the dual is a cut,
    with the source side on its right, and its length is the weight of that cut (section 2 of the
    paper). Taking the dual twice reverses every dart.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.

    Returns
    -------
    PlaneGraph
        The dual, whose vertices are the names ``"f0"``, ``"f1"``, … of the faces of `plane`.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`.

    Examples
    --------
    The arc a → b weighs 7. There is no arc b → a, so the way back across that edge is free.

    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> plane.darts[:2]
    [('a', 'b', 7), ('b', 'a', inf)]
    >>> parts.dual(plane).darts[:2]
    [('f0', 'f1', 7), ('f1', 'f0', 0)]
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
    """Add infinitely long chords, until no face has more than three sides.

    A balanced separator may need such a chord to close it. The chords change no finite distance.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.

    Returns
    -------
    PlaneGraph
        A new graph with the same vertices, and with the chords after its own edges.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`.

    See Also
    --------
    separator : It adds a chord by itself, where it needs one.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> [len(face) for face in plane.faces.values()]
    [6, 3, 3, 3, 3]
    >>> [len(face) for face in parts.triangulate(plane).faces.values()]
    [3, 3, 3, 3, 3, 3, 3, 3]
    """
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
    """Divide a plane graph along a simple cycle.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    cycle : Walk
        A closed walk in `plane` that repeats no vertex and no edge.

    Returns
    -------
    left : PlaneGraph
        The cycle, with all that lies on its left.
    right : PlaneGraph
        The cycle, with all that lies on its right.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, or if `cycle` is not a simple cycle in it.

    Examples
    --------
    The second ring of the whirlpool runs anticlockwise, so the centre is on its left.

    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.whirlpool())
    >>> ring = parts.walk(plane, ["b0", "b1", "b2", "b3", "b4", "b5", "b0"])
    >>> left, right = parts.split(plane, ring)
    >>> "a0" in left.vertices, len(left.vertices), len(right.vertices)
    (True, 12, 24)
    """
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
    """Drop the dead ends, and make each chain of vertices of degree 2 into one edge.

    Each dart of the new edge is as long as the way along the chain, so the cycles keep their
    lengths. The recursion does this to every subproblem, which keeps its size in proportion to its
    number of faces.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.

    Returns
    -------
    PlaneGraph
        The smaller graph, which may have loops and parallel edges. It is `plane` itself if there is
        nothing to merge.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, or if it is a tree, of which nothing would be left.

    Examples
    --------
    The path c → a → b, of length 8 + 7, becomes one dart.

    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> merged = parts.merge_degree_two(plane)
    >>> merged.vertices
    ['b', 'c', 'd', 'e']
    >>> ("c", "b", 15) in merged.darts
    True
    """
    core = core_of(plane)
    if core.embedding.face_count < 2:
        raise InputError("nothing would be left: the graph is a tree")
    merged = graphs.merge_degree_two(core.graph)
    return plane if merged is core.graph else PlaneGraph(part_of(core, merged))
