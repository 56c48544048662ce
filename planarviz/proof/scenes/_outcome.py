"""Running the algorithm on a scene, and saying what came of it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import networkx as nx
import numpy as np

from ... import parts
from ..._errors import InputError
from ..._numbers import Number, in_brief
from ..._words import count, listed
from ...graph import face_name, ints
from ...structures import Division
from .._checks import check_lemma_3, check_property_1
from .._configuration import Configuration
from .._steps import Conquest, shortest_cycle_in


@dataclass(frozen=True, eq=False)
class Outcome:
    configuration: Configuration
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
        whole = self.configuration
        found = [] if whole.i in whole._shared else check_lemma_3(whole).vertices
        return list(map(whole.plane._vertex, found))

    @cached_property
    def lost(self) -> list[int]:
        """Those that it cannot do without: a dense edge can pass a vertex within one piece."""
        whole = self.configuration
        piece = whole.division._core.piece_of_edge[ints(whole._best) >> 1]
        changes = zip(whole._tails(whole._best), piece != np.roll(piece, 1), strict=True)
        return [vertex for vertex, change in changes if change and vertex in self.dropped]

    @property
    def summary(self) -> str:
        whole = self.configuration
        strays = sum(finger.simple for finger in whole.fingers)
        text = f"Cᵢ has length {in_brief(whole.C_i.length)}, and {count(strays, 'simple finger')}."
        return text if self.mode == "explicit" else f"{text} {self.why_explicit}".strip()

    @cached_property
    def verdicts(self) -> list[tuple[bool, str]]:
        return [self._holes(), (not self.lost, self._green())]

    def _holes(self) -> tuple[bool, str]:
        whole = self.configuration
        check = check_property_1(whole)
        if check and any(finger._lapped_holes for finger in whole.fingers if finger.simple):
            return (
                False,
                "A finger goes twice round a hole. As the paper counts, Property 1 still holds.",
            )
        if not check and self.mode == "cover":
            return False, f"{check.explanation} Another finger cancels it, so the cover allows it."
        return check.holds, check.explanation

    def _green(self) -> str:
        whole = self.configuration
        assert whole.C is not None
        length = in_brief(whole.C.length)
        rank = (
            "the shortest of all" if self.shortest == whole.C.length else "the shortest through pₖ"
        )
        green, side = f"The green cycle ({length}, {rank})", "DDGₜ" if self.k > whole.i else "DDGₛ"
        if whole.i in whole._shared:
            return f"{green} passes pᵢ, so this step has dealt with it."
        names = listed(list(map(str, whole.plane._named(ints(self.lost or self.dropped)))), limit=4)
        if self.lost:
            left = "no cycle" if self.remaining == math.inf else in_brief(self.remaining)
            return f"{green} is lost: {side} lacks {names}, and offers {left} instead."
        if self.dropped:
            return f"{green} survives: {side} lacks {names}, but a dense edge passes over."
        return f"{green} survives the split, in {side}."


class Bench:
    """All of a scene that does not depend on p_i and p_k, so that moving them is quick."""

    _plane: parts.PlaneGraph

    def __init__(self, graph: nx.DiGraph, s: str, t: str, mode: str, like: Bench | None) -> None:
        """The drawing is taken from `like`, which has the same vertices and edges."""
        plane = parts.embed(graph)
        if like and np.array_equal(plane._embedding.tail, like._plane._embedding.tail):
            weights = [
                [w] * bool(real) for (*_, w), real in zip(plane.darts, plane._has_arc, strict=True)
            ]
            diagram = replace(like._plane._diagram, weights=weights)
            plane = replace(plane, _draw=lambda: diagram)
        elif plane._diagram.relaid:
            raise InputError("a scene needs a drawing in which no edges cross")
        if s == t:
            raise InputError("s and t must differ")
        path = parts.shortest_path(plane, s, t)
        if path.length == math.inf:
            raise InputError(f"no path would lead from s = {s} to t = {t}")
        self._plane, self._incision, self._mode = plane, _incision(plane, path), mode
        self._pos = nx.get_node_attributes(graph, "pos")
        label = np.zeros(plane._edge_count(), dtype=np.int64)
        for dart, ends in enumerate(
            zip(*map(plane._named, (plane._embedding.tail, plane._embedding.head)), strict=True)
        ):
            if graph.has_edge(*ends):
                label[dart >> 1] = graph.edges[ends]["piece"] + 1
        self._division = parts.Division(plane, Division.into_components(plane._graph, label))
        self._conquest = Conquest(self._incision._route, self._division, mode)

    @cached_property
    def shortest(self) -> Number:
        cycle = shortest_cycle_in(self._plane)
        return cycle.length if cycle else math.inf

    def outcome(self, p_i: str, p_k: str) -> Outcome:
        """They go to the nearest vertices of P, or to its middle and its first third if unknown."""
        plane, pos, on_P = self._plane, self._pos, self._incision.path.vertices
        i, k = (
            min(range(len(on_P)), key=lambda n: math.dist(pos[on_P[n]], pos[name]))
            if name in pos
            else len(on_P) // share
            for name, share in ((p_i, 2), (p_k, 3))
        )
        darts, sides, remaining = self._conquest.step(i, k)
        C_i, green = parts.Walk(plane, plane._vertex(on_P[i]), ints(darts)), self._incision.cycle(k)
        for walk in (C_i, green):
            if not len(walk._darts) or walk.length == math.inf:
                raise InputError(f"no cycle would cross P from right to left at {walk.vertices[0]}")
        whole = Configuration(plane, self._incision, green, C_i, self._division)
        whole._real_sides = sides
        left = plane._scale.total(plane._graph.weight[remaining]) if remaining else math.inf
        return Outcome(whole, k, self._mode, self._conquest.why_explicit, left, self.shortest)


def _incision(plane: parts.PlaneGraph, path: parts.Walk) -> parts.Incision:
    """s* is the outside if s is on it."""
    outside, embedding = plane._diagram.drawing.outer_face, plane._embedding
    on_outside = outside in embedding.left[embedding.darts_at(path._start)]
    try:
        return parts.incise(plane, path, face_name(outside) if on_outside else None)
    except InputError:
        raise InputError(
            "no face at t differs from that at s, so no cycle could part them"
        ) from None
