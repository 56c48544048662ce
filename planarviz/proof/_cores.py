"""A configuration and its fingers, in darts and numbers. `_configuration` has their facades."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from .._errors import InputError
from ..graph import LEFT, RIGHT, Bools, Floats, Ints
from ..parts import DivisionCore, IncisionCore, PieceCore, WalkCore
from ._fingers import SEPARATION, Span, spans_of
from ._topology import odd_faces, winding_numbers

Sides = tuple[frozenset[int], frozenset[int]]
"""The boundary vertices of DDG_s, and those of DDG_t."""


class HoleCore(NamedTuple):
    piece: PieceCore
    face: int
    """As the piece numbers its faces."""

    @property
    def faces(self) -> Ints:
        """Those of the whole graph that lie in it."""
        return self.piece.faces_in(self.face)


@dataclass(frozen=True, eq=False, repr=False)
class FingerCore:
    whole: ConfigurationCore
    span: Span

    @property
    def edge_count(self) -> int:
        return self.whole.edge_count

    @property
    def kind(self) -> str:
        return self.span.kind

    @property
    def ends(self) -> tuple[int, int]:
        return self.span.x, self.span.y

    @property
    def simple(self) -> bool:
        return self.span.stray

    @property
    def part(self) -> slice:
        """Its place among the darts of C_i."""
        return slice(self.span.places.start, self.span.places.stop)

    @property
    def darts(self) -> list[int]:
        return self.whole.C_i_darts[self.part]

    @property
    def walk(self) -> WalkCore:
        return self.whole.plane.walk(self.darts)

    @property
    def base(self) -> WalkCore:
        whole, (first, last) = self.whole, sorted(self.ends)
        return whole.plane.walk(whole.along_P(first, last), whole.on_P[first])

    @cached_property
    def faces(self) -> Bools:
        """Those that it encloses together with its base."""
        return self.whole.enclosed_by(self.darts + self.whole.along_P(*self.ends))

    @cached_property
    def pieces(self) -> set[int]:
        """Those of its edges off P. C_i may follow P into a piece before it strays there."""
        off_P = [dart for dart in self.darts if not self.whole.follows_P(dart)]
        return set(self.whole.division.pieces_along(off_P))

    @cached_property
    def holes(self) -> list[HoleCore]:
        return self._holes_within(self.faces)

    @cached_property
    def lapped_holes(self) -> list[HoleCore]:
        """Those that it goes round an even number of times, and so does not enclose by parity."""
        whole, (x, y) = self.whole, self.ends
        closed = self.darts + whole.along_P(y, x)
        winding = winding_numbers(whole.plane.embedding, closed, whole.s_face)
        return self._holes_within((winding != 0) & (winding % 2 == 0))

    def _holes_within(self, faces: Bools) -> list[HoleCore]:
        pieces = (self.whole.division.pieces[number] for number in sorted(self.pieces))
        holes = (HoleCore(piece, face) for piece in pieces for face in piece.holes)
        return [hole for hole in holes if faces[hole.faces].all()]


class ConfigurationCore:
    """A *place* on P is the n of its vertex p_n."""

    k: int | None
    C: WalkCore | None

    def __init__(
        self, incision: IncisionCore, C: WalkCore | None, C_i: WalkCore, division: DivisionCore
    ) -> None:
        self.plane, self.incision, self.division = incision.plane, incision, division
        self.P, self.on_P, self.s_face = incision.path, incision.vertices, incision.s_face
        self.place_of = {vertex: place for place, vertex in enumerate(self.on_P)}
        self._edges_of_P = self.P.edges
        if C_i.start not in self.place_of:
            raise InputError(f"C_i must start on P, at p_i, and not at {C_i.names[0]!r}")
        self.i, self.C_i = self.place_of[C_i.start], C_i
        self.bank, self.fingers = self._bank_and_fingers()
        self.k, self.C = (None, None) if C is None else self._from_crossing(C)
        self.boundary = frozenset(division.boundary)

        # Whoever takes a configuration from a run of the algorithm sets the next three.
        self.zone = self.boundary
        """The boundary vertices of the subproblem."""
        self.untried: Sequence[int] = range(len(self.on_P))
        """The places that the subproblem has yet to try."""
        self.real_sides: Sides | None = None
        """The split that the algorithm made."""

        self.boxes: Floats | None = None
        """For a sketch's pictures: its pieces, where s is at (0, 0) and t at (1, 0)."""

    def _bank_and_fingers(self) -> tuple[int, list[FingerCore]]:
        """The bank is the one from which C_i sets out, which is called *above*."""
        for bank in (LEFT, RIGHT):
            if spans := spans_of(self.incision.route, self.C_i_darts, bank):
                return bank, [FingerCore(self, span) for span in spans]
        raise InputError("C_i must go round t once: its crossings of P must add up to one")

    def _from_crossing(self, C: WalkCore) -> tuple[int | None, WalkCore]:
        """k, and C from p_k, if it crosses P just once and in the direction of C_i."""
        found = self.incision.route.crossings(C.darts)
        if len(found) != 1 or found[0][1] == self.bank:
            return None, C
        leaves = C.vertices.index(found[0][0])
        start = 0 if all(map(self.follows_P, C.darts[:leaves].tolist())) else leaves
        from_p_k = self.plane.walk(np.roll(C.darts, -start))
        return self.place_of[from_p_k.start], from_p_k

    @property
    def edge_count(self) -> int:
        return self.plane.edge_count

    @property
    def walks(self) -> dict[str, WalkCore]:
        """P, C and C_i by their names. C may be missing."""
        named = {"P": self.P, "C": self.C, "C_i": self.C_i}
        return {name: walk for name, walk in named.items() if walk is not None}

    @cached_property
    def P_darts(self) -> list[int]:
        return self.P.darts.tolist()

    @cached_property
    def C_darts(self) -> list[int]:
        return [] if self.C is None else self.C.darts.tolist()

    @cached_property
    def C_i_darts(self) -> list[int]:
        return self.C_i.darts.tolist()

    @property
    def on_C(self) -> list[int]:
        """The tail of each of its darts."""
        return self.plane.tails(self.C_darts)

    @property
    def on_C_i(self) -> list[int]:
        """The tail of each of its darts."""
        return self.plane.tails(self.C_i_darts)

    def follows_P(self, dart: int) -> bool:
        """In either direction."""
        return dart >> 1 in self._edges_of_P

    def along_P(self, x: int, y: int) -> list[int]:
        """The darts from p_x to p_y, which run backwards if y comes first."""
        if x <= y:
            return self.P_darts[x:y]
        return [dart ^ 1 for dart in reversed(self.P_darts[y:x])]

    @property
    def shared_places(self) -> set[int]:
        """Those of the stretch of P that C follows where it crosses."""
        ahead = takewhile(self.follows_P, self.C_darts)
        behind = takewhile(self.follows_P, reversed(self.C_darts))
        darts = [self.C_darts[0], *(dart ^ 1 for dart in ahead), *behind]
        return {self.place_of[vertex] for vertex in self.plane.tails(darts)}

    @property
    def separation_finger(self) -> FingerCore:
        found = [finger for finger in self.fingers if finger.kind == SEPARATION]
        return min(found, key=lambda finger: finger.simple)

    @property
    def ell(self) -> int:
        return self.separation_finger.ends[0]

    @property
    def j(self) -> int:
        return self.separation_finger.ends[1]

    @property
    def simple_fingers(self) -> list[FingerCore]:
        return [finger for finger in self.fingers if finger.simple]

    @property
    def pieces_of_simple_fingers(self) -> set[int]:
        return {piece for finger in self.simple_fingers for piece in finger.pieces}

    @property
    def earlier_fingers(self) -> list[FingerCore]:
        """Those of C_i[p_i, p_ℓ]."""
        return self.fingers[: self.fingers.index(self.separation_finger)]

    @property
    def later_fingers(self) -> list[FingerCore]:
        """Those of C_i[p_j, p_i]."""
        return self.fingers[self.fingers.index(self.separation_finger) + 1 :]

    def finger_at(self, position: int) -> FingerCore | None:
        """The one that has this dart of C_i, counting from 0."""
        return next((finger for finger in self.fingers if position in finger.span.places), None)

    def enclosed_by(self, darts: Sequence[int]) -> Bools:
        """The faces that a closed walk parts from s*."""
        return odd_faces(self.plane.embedding, darts, self.s_face)

    @cached_property
    def inside(self) -> Bools:
        """The faces that C_i encloses."""
        return self.enclosed_by(self.C_i_darts)

    @cached_property
    def sides(self) -> Sides:
        """The algorithm's own split if it made one, and otherwise the same rule on the real faces.

        C_i stops at the boundary vertices that it passes while it does not stray, and those go to
        both sides. The rest of P goes by its order.
        """
        if self.real_sides:
            return self.real_sides
        astray = {n for finger in self.simple_fingers for n in finger.span.places[1:]}
        stops = {vertex for n, vertex in enumerate(self.on_C_i) if n not in astray}
        ddg_s, ddg_t = stops & self.zone, stops & self.zone
        for vertex in self.zone - stops:
            if vertex in self.place_of:
                (ddg_t if self.place_of[vertex] > self.i else ddg_s).add(vertex)
            else:
                for face in self.division.faces_between_pieces(vertex):
                    (ddg_t if self.inside[face] else ddg_s).add(vertex)
        return frozenset(ddg_s), frozenset(ddg_t)

    def side_for(self, place: int) -> tuple[str, frozenset[int]]:
        """The name and the boundary vertices of the side that gets this place on P."""
        ddg_s, ddg_t = self.sides
        return ("DDGₜ", ddg_t) if place > self.i else ("DDGₛ", ddg_s)
