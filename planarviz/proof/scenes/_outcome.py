"""Running the algorithm on a scene, and saying what came of it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import networkx as nx
import numpy as np

from ... import parts
from ..._errors import InputError
from ..._facade import core_of
from ..._numbers import Number, in_brief
from ..._words import count, isolated, listed
from ...graph import face_name
from ...parts import DivisionCore, IncisionCore, PlaneCore, WalkCore, incision_along
from .._conquest import Conquest, shortest_cycle_in
from .._cores import ConfigurationCore
from .._lemmas import lemma_3, property_1
from ._content import Content


@dataclass(frozen=True, eq=False)
class Outcome:
    whole: ConfigurationCore
    k: int
    mode: str
    why_explicit: str
    remaining: Number
    """The length of the best cycle through p_k that the split leaves."""
    shortest: Number
    """That of the shortest cycle of all."""

    @cached_property
    def dropped(self) -> list[int]:
        """The boundary vertices of the green cycle that are not on its side of the split."""
        passes_p_i = self.whole.i in self.whole.shared_places
        return [] if passes_p_i else list(lemma_3(self.whole).vertices)

    @cached_property
    def lost(self) -> list[int]:
        """Those that it cannot do without: a DDG edge can pass a vertex within one piece."""
        whole = self.whole
        piece = whole.division.pieces_along(whole.C_darts)
        changes = zip(whole.on_C, np.roll(piece, 1) != piece, strict=True)
        return [vertex for vertex, change in changes if change and vertex in self.dropped]

    @property
    def summary(self) -> str:
        whole = self.whole
        strays = len(whole.simple_fingers)
        text = f"Cᵢ has length {in_brief(whole.C_i.length)}, and {count(strays, 'simple finger')}."
        return text if self.mode == "explicit" else f"{text} {self.why_explicit}".strip()

    @cached_property
    def verdicts(self) -> list[tuple[bool, str]]:
        return [self._holes(), (not self.lost, self._green())]

    def _holes(self) -> tuple[bool, str]:
        whole = self.whole
        check = property_1(whole)
        if check.holds and any(finger.lapped_holes for finger in whole.simple_fingers):
            return (
                False,
                "A finger goes twice round a hole. As the paper counts, Property 1 still holds.",
            )
        if not check.holds and self.mode == "cover":
            return False, f"{check.explanation} Another finger cancels it, so the cover allows it."
        return check.holds, check.explanation

    def _green(self) -> str:
        whole = self.whole
        assert whole.C is not None
        length = in_brief(whole.C.length)
        rank = (
            "the shortest of all" if self.shortest == whole.C.length else "the shortest through pₖ"
        )
        green = f"The green cycle ({length}, {rank})"
        side, _ = whole.side_for(self.k)
        if whole.i in whole.shared_places:
            return f"{green} passes pᵢ, so this step has dealt with it."
        names = listed(list(map(isolated, whole.plane.named(self.lost or self.dropped))), limit=4)
        if self.lost:
            left = "no cycle" if self.remaining == math.inf else in_brief(self.remaining)
            return f"{green} is lost: {side} lacks {names}, and offers {left} instead."
        if self.dropped:
            return f"{green} survives: {side} lacks {names}, but a DDG edge passes over."
        return f"{green} survives the split, in {side}."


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
