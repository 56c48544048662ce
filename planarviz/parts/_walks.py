"""Ways to make a walk."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import pairwise

import numpy as np

from .._errors import InputError
from ..algorithms import maximum_flow
from ..graph import boundary_of, ints, shortest_path_tree
from ._plane import PlaneGraph, Walk, takes_plane


@takes_plane
def walk(plane: PlaneGraph, vertices: Iterable[Hashable]) -> Walk:
    """The walk through `vertices`, by the lightest darts. Repeat the first vertex to close it."""
    names = list(vertices)
    if not names:
        raise InputError("a walk needs at least one vertex")
    darts = [plane._darts_between(tail, head)[0] for tail, head in pairwise(names)]
    return Walk(plane, plane._vertex(names[0]), ints(darts))


@takes_plane
def shortest_path(plane: PlaneGraph, source: Hashable, target: Hashable) -> Walk:
    """The one shortest path by `Walk.exact_length`. It is infinite if it needs a missing arc."""
    start, end = plane._vertex(source), plane._vertex(target)
    return Walk(plane, start, shortest_path_tree(plane._graph, start, target=end).path_to(end))


@takes_plane
def separating_cycle(plane: PlaneGraph, s: str, t: str) -> Walk:
    """The shortest cycle with the face `s` on its left and `t` on its right, by maximum flow."""
    if plane._face(s) == plane._face(t):
        raise InputError("s and t must be different faces")
    cycle = maximum_flow(plane._graph, plane._face(s), plane._face(t)).cycle
    return Walk(plane, int(plane._embedding.tail[cycle[0]]), cycle)


@takes_plane
def cycle_around(plane: PlaneGraph, faces: Iterable[str]) -> Walk:
    """The simple cycle that has exactly these faces on its left."""
    inside = np.isin(np.arange(plane._embedding.face_count), [plane._face(name) for name in faces])
    walks = boundary_of(plane._embedding, inside)
    tails = plane._embedding.tail[walks[0]] if len(walks) == 1 else ints([])
    if not len(tails) or len(set(tails.tolist())) < len(tails):
        raise InputError("no simple cycle has these faces on one side and the rest on the other")
    return Walk(plane, int(tails[0]), walks[0])
