"""Choosing s, t, p_i and p_k, so that a scene has something to show."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice, product, zip_longest
from typing import NamedTuple

import numpy as np

from ..._errors import InputError
from ..._words import isolated
from ...graph import (
    Bools,
    Embedding,
    Graph,
    Ints,
    edges_on_cycles,
    shortest_path_tree,
    strong_components,
)
from ...parts import DIRECTIONS, PlaneCore, WalkCore
from .._cores import ConfigurationCore
from ._bench import Bench
from ._content import Content

_EFFORT = 5000
"""The number of paths P that are tried, times the number of edges."""
_MOST_PATHS, _FEWEST_PATHS = 16, 2
_MOST_PLACES = 6
"""How many vertices of each P are tried as p_i."""
NO_CYCLE = (
    "the graph has no directed cycle, so there is no Cᵢ to find "
    "(going along an edge and straight back does not count)"
)


class _Ends(NamedTuple):
    s: int
    t: int
    s_corner: int | None = None
    t_corner: int | None = None


class _Step(NamedTuple):
    merit: float
    bench: Bench
    p_i: int


def with_roles(content: Content, s: str | None, t: str | None) -> Content:
    """The best of a few steps that the algorithm is run on. Given ends are kept."""
    bench = Bench(content, None)
    plane = bench.plane
    if bench.shortest_cycle is None:
        raise InputError(NO_CYCLE)
    source, target = (None if name is None else plane.vertex(name) for name in (s, t))
    if s is not None and t is not None:
        _ = Bench(replace(content, s=s, t=t), bench).P  # which says why, if there is none

    wanted = int(np.clip(_EFFORT // plane.edge_count, _FEWEST_PATHS, _MOST_PATHS))
    promising = list(islice(_promising_ends(bench, source, target), wanted))
    steps = [step for ends in promising for step in _steps_between(bench, ends)]
    if not steps:
        anywhere = (_steps_between(bench, ends) for ends in _other_ends(bench, source, target))
        steps = next(filter(None, anywhere), [])
    if not steps:
        raise InputError(_why_none(s, t))
    finalists = sorted(steps, key=lambda step: -step.merit)[: wanted // 2 + 1]
    choices = [(step, *_place_in_full_view(step)) for step in finalists]
    (_, best, p_i), _, p_k = max(choices, key=lambda choice: choice[0].merit + choice[1])
    return replace(best.content, p_i=str(plane.names[p_i]), p_k=str(plane.names[p_k]))


def place_for_green(bench: Bench, p_i: int) -> int:
    """The vertex at which the shortest cycle crosses P, or else the best cycle that avoids p_i."""
    if (crossing := _crossing_of_shortest(bench)) is not None:
        return crossing

    def rank(vertex: int) -> tuple[bool | int, ...]:
        green = bench.green(vertex)
        is_elsewhere = not bench.left_out.isdisjoint(green.vertices)
        weight = bench.plane.graph.weight_of(green.darts)
        return green.length == math.inf, is_elsewhere, p_i in green.vertices, vertex == p_i, weight

    return min(bench.P.vertices, key=rank)


def _place_in_full_view(step: _Step) -> tuple[float, int]:
    """A vertex for p_k, and first its merit, from 0 up to about 3.

    The green cycle should be easy to see and to grab. It should avoid p_i, so that the split
    decides its fate, and survive, so that it is there to be lost. It is best if it is the shortest.
    """
    _, bench, p_i = step
    drawing, shortest = bench.shape.drawing, _crossing_of_shortest(bench)
    covered, size = bench.P.edges | bench.C_i(p_i).edges, np.ptp(drawing.extent, axis=0).max()

    def merit(vertex: int) -> float:
        green = bench.green(vertex)
        if green.length == math.inf:
            return -math.inf
        in_view = float(drawing.edge_lengths[sorted(green.edges - covered)].sum() / size)
        if p_i in green.vertices:
            return 0.4 * min(2 * in_view, 1) + 0.1 * (vertex != p_i)
        return 0.5 + 2.0 * min(2 * in_view, 1) + 0.5 * (vertex == shortest)

    # p_i itself is among them, and the cycle there is never lost.
    names, ranked = (
        bench.shape.names,
        sorted(((merit(v), v) for v in bench.P.vertices), reverse=True),
    )
    return next(pair for pair in ranked if not bench.outcome(names[p_i], names[pair[1]]).lost)


def _crossing_of_shortest(bench: Bench) -> int | None:
    """None unless the shortest cycle crosses P just once, and in the scene's direction."""
    cycle = bench.shortest_cycle
    crossings = bench.incision.route.crossings(cycle.darts) if cycle else []
    return crossings[0][0] if len(crossings) == 1 and crossings[0][1] != bench.bank else None


def _steps_between(like: Bench, ends: _Ends) -> list[_Step]:
    """Those at a few vertices of P, for both directions of crossing."""
    names, steps = like.shape.names, []
    content = replace(
        like.content,
        s=names[ends.s],
        t=names[ends.t],
        s_corner=ends.s_corner,
        t_corner=ends.t_corner,
    )
    for direction in DIRECTIONS.values():
        bench = Bench(replace(content, direction=direction), like)
        with suppress(InputError):  # Nothing leads from s to t, or they have only one face.
            crossed = [v for v in bench.P.vertices if bench.green(v).length < math.inf]
            picks = np.linspace(0, len(crossed) - 1, min(len(crossed), _MOST_PLACES)).round()
            for p_i in (crossed[int(pick)] for pick in picks):
                if (C_i := bench.C_i(p_i)).length < math.inf:
                    steps.append(_Step(_merit(bench, C_i, len(crossed)), bench, p_i))
                    like = bench  # whose pieces have been searched
    return steps


def _merit(bench: Bench, C_i: WalkCore, crossed: int) -> float:
    """How much there is to see. `crossed` counts the vertices of P at which some cycle crosses."""
    whole = ConfigurationCore(bench.incision, None, C_i, bench.division)
    faces, inside = len(whole.inside), int(whole.inside.sum())
    own_way = len(C_i.edges - bench.P.edges) / len(C_i.darts)
    on_rim = np.isin(whole.on_P[1:], bench.plane.vertices_round(bench.plane.outer_face))
    return (
        4.0 * bool(whole.simple_fingers)
        + 2.0 * own_way  # A C_i that only runs along P and back is hard to see.
        + 2.0 * math.sqrt(min(inside, faces - inside) / faces)
        + 2.0 * min(len(whole.P_darts) / math.sqrt(faces), 1)
        + 0.5 * min(len(set(bench.division.pieces_along(whole.P_darts))), 3)
        + 1.0 * (0 < whole.i < len(whole.P_darts))
        + 1.0 * (crossed > 1)
        - 2.0 * float(on_rim.mean())  # There, one bank of P has no room for fingers.
    )


def _promising_ends(bench: Bench, s: int | None, t: int | None) -> Iterator[_Ends]:
    """s lies on the rim, and t* deep within, at the end of a long path through many pieces."""
    plane, embedding = bench.plane, bench.shape.embedding
    is_central = richest_in_cycles(embedding, plane.is_finite)
    depth = _depth_of_faces(plane)
    sides = embedding.dual.degree
    # A large face is a wide obstacle, and so the cycles round it keep away from P.
    room = np.where(depth > 0, np.minimum(depth, 4) + np.sqrt(sides), 0)

    def ends_from(source: int) -> Iterator[_Ends]:
        darts, pieces = _paths_from(bench, source)
        corners = np.arange(embedding.dart_count)
        at = embedding.tail
        promise = np.sqrt(darts[at] * np.minimum(pieces[at], 4)) * room[embedding.left]
        promise *= is_central[at] if t is None else at == t
        corners = corners[promise > 0][np.argsort(-promise[promise > 0], kind="stable")]
        firsts = np.unique((embedding.left if t is not None else at)[corners], return_index=True)[1]
        for corner in corners[np.sort(firsts)].tolist():
            yield _Ends(source, int(at[corner]), None, corner)

    sources = _far_out(plane, is_central) if s is None else [s]
    return filter(None, chain.from_iterable(zip_longest(*map(ends_from, sources))))


def _other_ends(bench: Bench, s: int | None, t: int | None) -> Iterator[_Ends]:
    """Where cycles are scarce: P leads to the shortest, or away from it, between any two faces."""
    embedding, cycle = bench.shape.embedding, bench.shortest_cycle
    assert cycle is not None
    on_cycle = cycle.vertices[:-1][:_MOST_PLACES]
    beside = [v for u in on_cycle for v in embedding.head[embedding.darts_at(u)].tolist()]
    near = list(dict.fromkeys([*on_cycle, *beside]))[: 2 * _MOST_PLACES]
    central = np.flatnonzero(richest_in_cycles(embedding, bench.plane.is_finite)).tolist()
    near += [vertex for vertex in central[:_MOST_PLACES] if vertex not in near]
    for source, target in product(near if s is None else [s], near if t is None else [t]):
        if source != target and bench.plane.shortest_path(source, target).length < math.inf:
            starts, ends = (embedding.darts_at(v).tolist() for v in (source, target))
            for start, end in islice(product(starts, ends), 64):
                if embedding.left[start] != embedding.left[end]:
                    yield _Ends(source, target, start, end)


def richest_in_cycles(embedding: Embedding, usable: Bools) -> Bools:
    """The vertices of the strong component that encloses the most faces, or none if none does."""
    component = strong_components(embedding, usable)
    ends = embedding.tail.reshape(-1, 2)[edges_on_cycles(embedding, usable)]
    sizes = np.bincount(component)
    faces = np.bincount(component[ends[:, 0]], minlength=len(sizes)) - sizes + 1  # by Euler
    if not faces.any():
        return np.zeros(len(component), dtype=bool)
    # A lone vertex with loops has no P within it, so it is the last resort.
    return component == np.argmax(np.where(sizes > 1, faces, (faces > 0) / 2))


def _depth_of_faces(plane: PlaneCore) -> Ints:
    """How many edges lie between each face and the outside."""
    dual = plane.embedding.dual
    tree = shortest_path_tree(Graph.weighted(dual, np.ones_like(dual.tail)), plane.outer_face)
    depth = np.zeros(dual.vertex_count, dtype=np.int64)
    for dart in tree.darts.tolist():
        depth[dual.head[dart]] = depth[dual.tail[dart]] + 1
    return depth


def _far_out(plane: PlaneCore, among: Bools) -> list[int]:
    """Those that lie furthest to the left, the right, the bottom and the top."""
    on_rim = np.intersect1d(plane.vertices_round(plane.outer_face), np.flatnonzero(among))
    vertices = on_rim if len(on_rim) else np.flatnonzero(among)
    x, y = plane.drawing.points[vertices].T
    # Of those on a straight side, the middle one has the most room for cycles on both banks.
    x_off, y_off = np.abs(x - x.mean()) / 4, np.abs(y - y.mean()) / 4
    farthest = (np.argmin(way) for way in (x + y_off, y_off - x, y + x_off, x_off - y))
    return list(dict.fromkeys(int(vertices[index]) for index in farthest))


def _paths_from(bench: Bench, source: int) -> tuple[Ints, Ints]:
    """For each vertex, the darts of the shortest path to it, and its stretches within one piece.

    Both are 0 where no arcs lead.
    """
    embedding, piece, is_finite = bench.shape.embedding, bench.piece_of_edge, bench.plane.is_finite
    tree = shortest_path_tree(bench.plane.graph, source)
    darts, pieces = np.zeros((2, embedding.vertex_count), dtype=np.int64)
    for dart in tree.darts.tolist():
        tail, head = embedding.tail[dart], embedding.head[dart]
        if is_finite[dart] and (tail == source or darts[tail]):
            changes = tail == source or piece[dart >> 1] != piece[tree.parent[tail] >> 1]
            darts[head], pieces[head] = darts[tail] + 1, pieces[tail] + changes
    return darts, pieces


def _why_none(s: str | None, t: str | None) -> str:
    if s is None and t is None:
        return "no cycle crosses a path between two vertices; the only cycles are isolated loops"
    start = "" if s is None else f" from s = {isolated(s)}"
    end = "" if t is None else f" to t = {isolated(t)}"
    return (
        f"no cycle was found that crosses a shortest path{start}{end}; "
        "choose other ends, or leave them out"
    )
