"""Running the algorithm on a scene."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import networkx as nx
import numpy as np

from ... import parts
from ..._errors import InputError
from ..._facade import core_of
from ..._numbers import Number
from ..._words import isolated
from ...graph import face_name
from ...parts import DivisionCore, IncisionCore, PlaneCore, WalkCore, incision_along
from .._conquest import Conquest, shortest_cycle_in
from .._cores import ConfigurationCore
from ._content import Content
from ._outcome import Outcome


class Bench:
    """All of a scene that does not depend on p_i and p_k, so that moving them is quick."""

    plane: PlaneCore

    def __init__(self, content: Content, like: Bench | None) -> None:
        """The drawing is taken from `like`, which has the same vertices and edges."""
        graph, s, t = content.graph(), content.s, content.t
        plane = core_of(parts.embed(graph))
        if like and np.array_equal(plane.embedding.tail, like.plane.embedding.tail):
            diagram = replace(like.plane.diagram, weights=plane.arc_weights)
            plane = replace(plane, draw=lambda: diagram)
        elif plane.diagram.relaid:
            raise InputError("a scene needs a drawing in which no edges cross")
        if s == t:
            raise InputError("s and t must differ")
        path = plane.shortest_path(plane.vertex(s), plane.vertex(t))
        if path.length == math.inf:
            raise InputError(f"no path would lead from s = {isolated(s)} to t = {isolated(t)}")
        self.plane, self._incision, self._mode = plane, _incision(path), content.incision
        self._pos = nx.get_node_attributes(graph, "pos")
        label = np.zeros(plane.edge_count, dtype=np.int64)
        for dart in plane.arcs:
            label[dart >> 1] = graph.edges[plane.ends_of(dart)]["piece"] + 1  # holes have -1
        self._division = DivisionCore.into_components(plane, label)
        self._conquest = Conquest(self._incision.route, self._division, self._mode)

    @cached_property
    def shortest(self) -> Number:
        cycle = shortest_cycle_in(self.plane)
        return cycle.length if cycle else math.inf

    def outcome(self, p_i: str, p_k: str) -> Outcome:
        """They go to the nearest vertices of P, or to its middle and its first third if unknown."""
        plane, pos, on_P = self.plane, self._pos, self._incision.path.names
        i, k = (
            min(range(len(on_P)), key=lambda n: math.dist(pos[on_P[n]], pos[name]))
            if name in pos
            else len(on_P) // share
            for name, share in ((p_i, 2), (p_k, 3))
        )
        darts, sides, remaining = self._conquest.step(i, k)
        C_i, green = plane.walk(darts, plane.vertex(on_P[i])), self._incision.cycle(k)
        for walk in (C_i, green):
            if not len(walk.darts) or walk.length == math.inf:
                start = isolated(walk.names[0])
                raise InputError(f"no cycle would cross P from right to left at {start}")
        whole = ConfigurationCore(self._incision, green, C_i, self._division)
        whole.real_sides = sides
        left = plane.length_of(remaining) if remaining else math.inf
        return Outcome(whole, k, self._mode, self._conquest.why_explicit, left, self.shortest)


class SceneCore:
    """A scene's content, and what the algorithm does on it."""

    content: Content
    bench: Bench

    def __init__(self, content: Content, before: SceneCore | None) -> None:
        """`before` is the scene of which this is an edit."""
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


def _incision(path: WalkCore) -> IncisionCore:
    """s* is the outside if s is on it."""
    outside = path.plane.outer_face
    on_outside = path.start in path.plane.vertices_round(outside)
    try:
        return incision_along(path, face_name(outside) if on_outside else None)
    except InputError:
        raise InputError(
            "no face at t differs from that at s, so no cycle could part them"
        ) from None
