"""Running the algorithm on a scene."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..._errors import InputError
from ..._numbers import Number
from ..._words import isolated
from ...draw import Diagram
from ...graph import Graph, Ints, Route, face_name, ints, reversed_darts, safe_to_add, to_integers
from ...parts import DivisionCore, IncisionCore, PlaneCore, WalkCore, incision_along
from ...structures import Division, PlainSearches, connected_parts
from .._conquest import Conquest, shortest_cycle_in
from .._cores import ConfigurationCore
from ._content import PUNCHED, Content
from ._outcome import Outcome
from ._shape import Shape

_WHOLE_AGAIN = "This is no longer the run's step, so the search may use every boundary vertex."


class Bench:
    """All of a scene that does not depend on p_i and p_k, so that moving them is quick.

    Each thing is computed when it is first asked for, and whatever an edit has left alone is taken
    from the bench before it. Vertices, edges and darts have the numbers that `Shape` gives them.
    """

    shape: Shape
    plane: PlaneCore
    punched: list[int]
    """The face of each of the content's holes."""
    labels: Ints
    """For each edge, its `piece` in the content, or PUNCHED round a hole."""
    piece_of_edge: Ints
    """The same, with each connected part as a piece of its own."""
    searches: PlainSearches
    known_cycle: Ints
    """A cycle that is the shortest, or was so before an edit. No longer one need be looked at."""

    def __init__(
        self, content: Content, like: Bench | None, lengths: Sequence[Number] | None = None
    ) -> None:
        """`like` is the bench before an edit. `lengths` stand in for the content's weights."""
        self.content, self.bank = content, content.bank
        self.shape = shape = Shape.of(content, like.shape if like else None)
        if like and like.shape.embedding is not shape.embedding:
            like = None
        self.lengths = content.lengths if lengths is None else list(lengths)
        self.plane = _plane(shape, self.lengths, content.credit)

        self.punched = _punched_faces(content, shape)
        self.labels = ints([edge.piece for edge in content.edges])
        for face in self.punched:
            self.labels[shape.edges_round(face)] = PUNCHED
        if like and np.array_equal(like.labels, self.labels):
            self.piece_of_edge = like.piece_of_edge
        else:
            self.piece_of_edge = connected_parts(shape.embedding, self.labels - PUNCHED)

        self.searches = PlainSearches(like.searches if like else None)
        self.known_cycle = like.known_cycle if like else ints([])

    def trial(self, lengths: Sequence[Number]) -> Bench:
        """The same graph, pieces and incision, with another length for each dart."""
        return Bench(replace(self.content, left_out=()), self, lengths)

    @cached_property
    def division(self) -> DivisionCore:
        return DivisionCore(self.plane, Division(self.plane.graph, self.piece_of_edge))

    @cached_property
    def P(self) -> WalkCore:
        plane, s, t = self.plane, self.content.s, self.content.t
        if s == t:
            raise InputError("s and t must differ")
        path = plane.shortest_path(plane.vertex(s), plane.vertex(t))
        if path.length == math.inf and not self.content.against_arcs:
            raise InputError(f"no path would lead from s = {isolated(s)} to t = {isolated(t)}")
        return path

    @cached_property
    def incision(self) -> IncisionCore:
        """Unless the content gives a corner at s, s* is the outside if s is on that."""
        plane, P, embedding = self.plane, self.P, self.shape.embedding
        start, end = (
            corner if corner is not None and embedding.tail[corner] == vertex else None
            for corner, vertex in (
                (self.content.s_corner, P.start),
                (self.content.t_corner, P.vertices[-1]),
            )
        )
        s_face, t_face = (None if c is None else face_name(embedding.left[c]) for c in (start, end))
        if s_face is None and P.start in plane.vertices_round(plane.outer_face):
            outside = face_name(plane.outer_face)
            s_face = None if outside == t_face else outside
        try:
            route = incision_along(P, s_face, t_face).route
        except InputError:
            raise InputError(
                "no face at t differs from that at s, so no cycle could part them"
            ) from None
        # A face may have several corners at one vertex.
        start, end = route.start if start is None else start, route.end if end is None else end
        return IncisionCore(plane, Route(embedding, start, P.darts, end))

    @cached_property
    def left_out(self) -> frozenset[int]:
        return frozenset(map(self.plane.vertex, self.content.left_out))

    @cached_property
    def conquest(self) -> Conquest:
        route, mode = self.incision.route, self.content.incision
        return Conquest(route, self.division, mode, searches=self.searches, left_out=self.left_out)

    def C_i(self, p_i: int) -> WalkCore:
        """What the algorithm finds from a vertex of P."""
        return self.plane.walk(self.conquest.cycle(self.P.vertices.index(p_i), self.bank), p_i)

    def green(self, p_k: int) -> WalkCore:
        """The shortest cycle that crosses P just once, at this vertex."""
        return self.incision.cycle(self.P.vertices.index(p_k), self.bank)

    @cached_property
    def shortest_cycle(self) -> WalkCore | None:
        cycle = shortest_cycle_in(self.plane, self.known_cycle)
        if cycle:
            self.known_cycle = cycle.darts
        return cycle

    @property
    def shortest(self) -> Number:
        return self.shortest_cycle.length if self.shortest_cycle else math.inf

    def place_near(self, name: str, share: int) -> int:
        """That of the nearest vertex of P. For an unknown name, it is 1/`share` of the way."""
        on_P, points = self.P.vertices, self.shape.points
        if name not in self.shape.names:
            return len(on_P) // share
        point = points[self.plane.vertex(name)].tolist()
        return min(range(len(on_P)), key=lambda n: math.dist(points[on_P[n]].tolist(), point))

    def outcome(self, p_i: str, p_k: str) -> Outcome:
        """They go to the nearest vertices of P, or to its middle and its first third if unknown."""
        plane, conquest, on_P = self.plane, self.conquest, self.P.vertices
        i, k = self.place_near(p_i, 2), self.place_near(p_k, 3)
        darts, sides, remaining = conquest.step(i, k, self.bank)
        C_i, green = plane.walk(darts, on_P[i]), self.green(on_P[k])
        for walk in (C_i, green):
            if not len(walk.darts) or (walk.length == math.inf and not self.content.against_arcs):
                way, start = self.content.direction.replace("-", " "), isolated(walk.names[0])
                raise InputError(f"no cycle would cross P from {way} at {start}")
        whole = ConfigurationCore(self.incision, green, C_i, self.division)
        whole.zone, whole.real_sides = whole.boundary - self.left_out, sides
        left = plane.length_of(remaining) if remaining else math.inf
        return Outcome(whole, k, self.content.incision, conquest.why_explicit, left, self.shortest)


class SceneCore:
    """A scene's content, and what the algorithm does on it."""

    content: Content
    bench: Bench

    def __init__(self, content: Content, before: SceneCore | None, remark: str = "") -> None:
        """`before` is the scene of which this is an edit."""
        if before and _outgrows_subproblem(before.content, content):
            content, remark = replace(content, left_out=()), f"{_WHOLE_AGAIN} {remark}".strip()
        self.remark = remark
        """What the user should know about how it was made. It is not saved."""
        if before and replace(before.content, p_i=content.p_i, p_k=content.p_k) == content:
            self.bench = before.bench
        else:
            content.check()
            self.bench = Bench(content, before.bench if before else None)
        self.plane = self.bench.plane
        self.outcome = outcome = self.bench.outcome(content.p_i, content.p_k)
        on_P = list(map(str, outcome.whole.P.names))
        self.content = replace(content, p_i=on_P[outcome.whole.i], p_k=on_P[outcome.k])

    @property
    def edge_count(self) -> int:
        return len(self.content.edges)


def _outgrows_subproblem(old: Content, new: Content) -> bool:
    """Whether an edit makes another step of one from a run. Then its subproblem means nothing."""

    def step_of(content: Content) -> object:
        pieces = [edge.piece for edge in content.edges], content.holes, content.hole_corners
        return content.lengths, pieces, content.s, content.t, content.p_i, content.direction

    return bool(new.left_out) and new.left_out == old.left_out and step_of(new) != step_of(old)


def _plane(shape: Shape, lengths: list[Number], credit: str) -> PlaneCore:
    """An edge with no arc either way keeps both, as infinite ones, so that it is still drawn."""
    weight, scale, _ = to_integers(np.array(lengths, dtype=object))
    is_finite = weight < scale.too_long
    has_arc = is_finite | ~reversed_darts(is_finite)
    weight = safe_to_add(weight)
    graph = Graph(shape.embedding, np.stack([weight, np.ones_like(weight), shape.z]))
    arcs = [[length] if has else [] for length, has in zip(lengths, has_arc.tolist(), strict=True)]
    diagram = Diagram(shape.drawing, shape.names, arcs, credit=credit)
    return PlaneCore(
        graph, shape.names, has_arc, np.where(has_arc, weight, 0), scale, lambda: diagram
    )


def _punched_faces(content: Content, shape: Shape) -> list[int]:
    marked = set(shape.embedding.left[list(content.hole_corners)].tolist())
    punched: list[int] = []
    for hole in content.holes:
        free = [f for f in shape.faces_with(hole) if f not in (shape.drawing.outer_face, *punched)]
        if not free:
            raise InputError("a hole is not an inner face of the graph")
        punched.append(next((face for face in free if face in marked), free[0]))
    return punched
