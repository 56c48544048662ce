"""Ways to make a walk."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import pairwise

from .._errors import InputError
from .._facade import core_of
from ..algorithms import maximum_flow
from ..graph import boundary_of
from ._plane import PlaneGraph, Walk
from ._takes import takes_plane


@takes_plane
def walk(plane: PlaneGraph, vertices: Iterable[Hashable]) -> Walk:
    """The walk through `vertices`, by the lightest darts. Repeat the first vertex to close it."""
    core, names = core_of(plane), list(vertices)
    if not names:
        raise InputError("a walk needs at least one vertex")
    darts = [core.lightest_dart(tail, head) for tail, head in pairwise(names)]
    return Walk(core.walk(darts, core.vertex(names[0])))


@takes_plane
def shortest_path(plane: PlaneGraph, source: Hashable, target: Hashable) -> Walk:
    """The one shortest path by `Walk.exact_length`. It is infinite if it needs a missing arc."""
    core = core_of(plane)
    return Walk(core.shortest_path(core.vertex(source), core.vertex(target)))


@takes_plane
def separating_cycle(plane: PlaneGraph, s: str, t: str) -> Walk:
    """The shortest cycle with the face `s` on its left and `t` on its right, by maximum flow."""
    core = core_of(plane)
    if core.face(s) == core.face(t):
        raise InputError("s and t must be different faces")
    return Walk(core.walk(maximum_flow(core.graph, core.face(s), core.face(t)).cycle))


@takes_plane
def cycle_around(plane: PlaneGraph, faces: Iterable[str]) -> Walk:
    """The simple cycle that has exactly these faces on its left."""
    core = core_of(plane)
    rims = [core.walk(darts) for darts in boundary_of(core.embedding, core.face_mask(faces))]
    if len(rims) != 1 or not rims[0].is_simple:
        raise InputError("no simple cycle has these faces on one side and the rest on the other")
    return Walk(rims[0])
