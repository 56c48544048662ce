"""Ways to make a walk."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import pairwise

from .._errors import InputError, as_list
from .._facade import core_of
from ..algorithms import maximum_flow
from ..graph import boundary_of
from ._plane import PlaneGraph, Walk
from ._takes import takes_plane


@takes_plane
def walk(plane: PlaneGraph, vertices: Iterable[Hashable]) -> Walk:
    """Make the walk through some vertices, by the lightest dart from each to the next.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    vertices : iterable
        The vertices in order. Repeat the first at the end to close the walk. A string serves for
        vertices that are single letters.

    Returns
    -------
    Walk
        The walk. It is infinitely long if it goes against a one-way arc.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, if `vertices` is empty or names an unknown vertex, or if
        no edge joins one of them to the next.

    See Also
    --------
    shortest_path : The best walk between two vertices.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> parts.walk(plane, ["a", "b", "c", "a"])
    <Walk of length 21 through ['a', 'b', 'c', 'a']>
    >>> parts.walk(plane, "ba").length
    inf
    """
    core, names = core_of(plane), as_list(vertices, "vertices")
    if not names:
        raise InputError("a walk needs at least one vertex")
    darts = [core.lightest_dart(tail, head) for tail, head in pairwise(names)]
    return Walk(core.walk(darts, core.vertex(names[0])))


@takes_plane
def shortest_path(plane: PlaneGraph, source: Hashable, target: Hashable) -> Walk:
    """Find the shortest path from one vertex to another.

    There is exactly one, since ties are broken by `Walk.exact_length`. This is Dijkstra's
    algorithm, in O(n log n) time for n vertices.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    source : hashable
        The vertex at which the path starts.
    target : hashable
        The vertex at which it ends.

    Returns
    -------
    Walk
        The path. If the arcs do not lead to `target`, it goes against some of them and is
        infinitely long.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, or if it lacks `source` or `target`.

    See Also
    --------
    mssp : Shortest paths from all the vertices of one face.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> parts.shortest_path(plane, "a", "f")
    <Walk of length 18 through ['a', 'b', 'd', 'f']>
    """
    core = core_of(plane)
    return Walk(core.shortest_path(core.vertex(source), core.vertex(target)))


@takes_plane
def separating_cycle(plane: PlaneGraph, s: str, t: str) -> Walk:
    """Find the shortest cycle that has one given face on its left and another on its right.

    Such a cycle is a minimum st-cut of the dual. It is found by a maximum flow, in O(n log n) time
    for n vertices. This is the conquer step of the method ``"cfn"``.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    s : str
        The name of the face on the left, such as ``"f0"``. `PlaneGraph.faces` has the names.
    t : str
        The name of the face on the right.

    Returns
    -------
    Walk
        The closed walk. It is infinitely long if no cycle of arcs parts the faces in this
        direction.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, if it lacks one of the faces, or if they are the same.

    See Also
    --------
    Incision.cycle : The shortest cycle that crosses a path between the faces just once.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.whirlpool())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    >>> centre, outside = incision.faces
    >>> parts.separating_cycle(plane, centre, outside)
    <Walk of length 22 through ['c1', 'c2', 'c3', 'b3', 'b4', 'b5', ...]>
    """
    core = core_of(plane)
    if core.face(s) == core.face(t):
        raise InputError("s and t must be different faces")
    return Walk(core.walk(maximum_flow(core.graph, core.face(s), core.face(t)).cycle))


@takes_plane
def cycle_around(plane: PlaneGraph, faces: Iterable[str]) -> Walk:
    """Make the simple cycle that has exactly the given faces on its left.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    faces : iterable of str
        The names of the faces, such as ``["f1", "f3"]``. `PlaneGraph.faces` has the names.

    Returns
    -------
    Walk
        The closed walk along their common rim. It is infinitely long if it goes against a one-way
        arc.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, if it lacks one of the faces, or if their rim is not one
        simple cycle.

    See Also
    --------
    planarviz.proof.enclosed_faces : The faces within a given cycle.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.grid(2, 3), weight=None)
    >>> plane.faces
    {'f0': [1, 4, 3, 0], 'f1': [0, 3, 4, 5, 2, 1], 'f2': [2, 5, 4, 1]}
    >>> parts.cycle_around(plane, ["f0", "f2"]).vertices
    [0, 1, 2, 5, 4, 3, 0]
    """
    core = core_of(plane)
    rims = [core.walk(darts) for darts in boundary_of(core.embedding, core.face_mask(faces))]
    if len(rims) != 1 or not rims[0].is_simple:
        raise InputError("no simple cycle has these faces on one side and the rest on the other")
    return Walk(rims[0])
