"""P, C, C_i and a division: what section 3.2 of the paper reasons about."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import TYPE_CHECKING

import numpy as np

from .._errors import InputError
from .._pictured import Pictured
from ..graph import LEFT, RIGHT, Bools, Floats, face_name, ints
from ..parts import _DIRECTIONS, Division, Incision, Piece, PlaneGraph, Walk, incise, takes
from ._fingers import SEPARATION, Span, along, spans_of
from ._topology import odd_faces, require_walk, winding_numbers

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Sides = tuple[frozenset[int], frozenset[int]]


@dataclass(frozen=True, repr=False)
class Hole:
    """A face of a piece that is no face of the whole graph."""

    piece: Piece
    boundary: list[Hashable]
    """The boundary vertices on it."""
    faces: list[str]
    """The faces of the whole graph that lie in it."""

    def __repr__(self) -> str:
        return f"<Hole at {self.boundary}>"


@dataclass(frozen=True, eq=False, repr=False)
class Finger(Pictured):
    """A part of C_i between two crossings with P, from p_x to p_y."""

    _whole: Configuration
    _span: Span

    @property
    def kind(self) -> str:
        """``"above"``, ``"below"``, or ``"separation"``, which goes from above round to below.

        A ``"reverse"`` finger goes from below round to above. The paper does not have that kind.
        """
        return self._span.kind

    @property
    def ends(self) -> tuple[int, int]:
        """x and y."""
        return self._span.x, self._span.y

    @property
    def simple(self) -> bool:
        """Whether it lies beyond P, where only an implicit incision lets C_i go."""
        return self._span.stray

    @property
    def walk(self) -> Walk:
        return self._whole._walk(self._darts)

    @property
    def base(self) -> Walk:
        """The subpath of P between its ends."""
        route, first = self._whole._route, min(self.ends)
        return Walk(
            self._whole.plane, int(route.vertices[first]), route.path[first : max(self.ends)]
        )

    @cached_property
    def holes(self) -> list[Hole]:
        """Those that it encloses together with its base, of the pieces that it runs in."""
        return self._whole._holes_within(self._faces, self._pieces)

    def figure(self) -> Figure:
        return self._whole._figure(repr(self), fingers=[self])

    def __repr__(self) -> str:
        return "<Finger, {}, from p_{} to p_{}>".format(self.kind, *self.ends)

    @property
    def _darts(self) -> list[int]:
        return self._whole._candidate[self._span.places.start : self._span.places.stop]

    @cached_property
    def _faces(self) -> Bools:
        return self._whole._enclosed(self._darts + along(self._whole._route, *self.ends))

    @cached_property
    def _lapped_holes(self) -> list[Hole]:
        """Those that it goes round an even number of times, and so does not enclose by parity."""
        whole, (x, y) = self._whole, self.ends
        embedding, closed = whole.plane._embedding, self._darts + along(whole._route, y, x)
        winding = winding_numbers(embedding, closed, int(embedding.left[whole._route.start]))
        return whole._holes_within((winding != 0) & (winding % 2 == 0), self._pieces)

    @cached_property
    def _pieces(self) -> set[int]:
        """Those of its edges off P. C_i may follow P into a piece before it strays there."""
        whole = self._whole
        edges = {dart >> 1 for dart in self._darts} - set((whole._route.path >> 1).tolist())
        return set(whole.division._core.piece_of_edge[list(edges)].tolist())

    def _edge_count(self) -> int:
        return self._whole._edge_count()


class Configuration(Pictured):
    """A path P, a closed walk C_i from a vertex p_i of it, a cycle C, and a division into pieces.

    Weights play no part here, so it may be one that no run could produce. `assumptions` tells.

    Parameters
    ----------
    P
        A simple path, or an `Incision` if you want to choose the faces s* and t*.
    C
        A closed walk, or None.
    C_i
        It starts at p_i, and its crossings of P add up to one. The bank that it leaves from is
        called *above*, and the side of s* is its outside.
    """

    def __init__(
        self, plane: PlaneGraph, P: Walk | Incision, C: Walk | None, C_i: Walk, division: Division
    ) -> None:
        self.incision = P if isinstance(P, Incision) else incise(plane, P)
        if not isinstance(division, Division) or division._plane is not plane:
            raise InputError("expected a division of this same graph, such as parts.division makes")
        plane._darts_of(self.incision.path)
        require_walk(C_i, "C_i", closed=True)
        self.plane, self.P, self.C_i, self.division = plane, self.incision.path, C_i, division
        self._route, self._candidate = self.incision._route, plane._darts_of(C_i).tolist()
        self._index = {vertex: n for n, vertex in enumerate(self._route.vertices.tolist())}
        if C_i._start not in self._index:
            raise InputError(f"C_i must start on P, at p_i, and not at {C_i.vertices[0]!r}")
        self.i = self._index[C_i._start]
        for self._bank in (LEFT, RIGHT):
            if spans := spans_of(self._route, self._candidate, self._bank):
                break
        else:
            raise InputError("C_i must go round t once: its crossings of P must add up to one")
        self.fingers = [Finger(self, span) for span in spans]
        self.k: int | None
        self.C: Walk | None
        self.k, self.C = (None, None) if C is None else self._from_crossing(C)
        self._zone = self._boundary = frozenset(division._core.boundary.tolist())
        self._real_sides: Sides | None = None
        self._untried: Sequence[int] = range(len(self._index))
        self._boxes: Floats | None = None
        """For a sketch's pictures: its pieces, where s is at (0, 0) and t at (1, 0)."""

    def _from_crossing(self, C: Walk) -> tuple[int | None, Walk]:
        """k, and C from p_k, if it crosses P just once and in the direction of C_i."""
        require_walk(C, "C", closed=True)
        darts = self.plane._darts_of(C)
        found = self._route.crossings(darts)
        if len(found) != 1 or found[0][1] == self._bank:
            return None, C
        tails = self.plane._embedding.tail[darts].tolist()
        on_P = set((self._route.path >> 1).tolist())
        leaves = tails.index(found[0][0])
        start = 0 if on_P.issuperset((darts[:leaves] >> 1).tolist()) else leaves
        return self._index[tails[start]], self._walk(np.roll(darts, -start).tolist())

    @property
    def direction(self) -> str:
        """That in which C_i crosses P."""
        return _DIRECTIONS[self._bank]

    @property
    def separation_finger(self) -> Finger:
        """The first, in the rare case that reverse fingers make room for more."""
        found = [finger for finger in self.fingers if finger.kind == SEPARATION]
        return min(found, key=lambda finger: finger.simple)

    @property
    def ell(self) -> int:
        """ℓ, where the separation finger starts."""
        return self.separation_finger.ends[0]

    @property
    def j(self) -> int:
        """Where the separation finger ends."""
        return self.separation_finger.ends[1]

    @property
    def sides(self) -> tuple[list[Hashable], list[Hashable]]:
        """The boundary vertices that the split along C_i gives to DDG_s, and to DDG_t."""
        s_side, t_side = (self.plane._named(ints(sorted(side))) for side in self._sides)
        return s_side, t_side

    def figure(self) -> Figure:
        """The three walks, with the fingers shaded and the boundary vertices by their sides."""
        return self._figure(repr(self))

    def __repr__(self) -> str:
        numbers = {"i": self.i, "ℓ": self.ell, "j": self.j, "k": self.k}
        where = ", ".join(f"{name} = {n}" for name, n in numbers.items() if n is not None)
        return f"<Configuration with {where}; fingers: {', '.join(f.kind for f in self.fingers)}>"

    def _figure(
        self, description: str, fingers: Sequence[Finger] | None = None, ringed: Sequence[int] = ()
    ) -> Figure:
        from ..draw import figure
        from ._pictures import ConfigurationCanvas

        return figure(
            ConfigurationCanvas(self).panel(fingers, ringed),
            description=description,
            notes=description * description.startswith(("✓", "✗")),
        )

    def _walk(self, darts: Sequence[int]) -> Walk:
        return Walk(self.plane, int(self.plane._embedding.tail[darts[0]]), ints(darts))

    def _tails(self, darts: Sequence[int]) -> list[int]:
        return self.plane._embedding.tail[list(darts)].tolist()

    @property
    def _best(self) -> list[int]:
        return [] if self.C is None else self.C._darts.tolist()

    @property
    def _before_and_after(self) -> tuple[list[Finger], list[Finger]]:
        """The fingers of C_i[p_i, p_ℓ], and those of C_i[p_j, p_i]."""
        middle = self.fingers.index(self.separation_finger)
        return self.fingers[:middle], self.fingers[middle + 1 :]

    @property
    def _shared(self) -> set[int]:
        """The places on P of the stretch that C follows where it crosses."""
        on_P, best = set((self._route.path >> 1).tolist()), self._best
        ahead, behind = (takewhile(lambda d: d >> 1 in on_P, way) for way in (best, best[::-1]))
        darts = [best[0], *(dart ^ 1 for dart in ahead), *behind]
        return {self._index[vertex] for vertex in self._tails(darts)}

    def _finger_at(self, place: int) -> Finger | None:
        return next((finger for finger in self.fingers if place in finger._span.places), None)

    def _enclosed(self, darts: Sequence[int]) -> Bools:
        embedding = self.plane._embedding
        return odd_faces(embedding, darts, int(embedding.left[self._route.start]))

    @cached_property
    def _inside(self) -> Bools:
        return self._enclosed(self._candidate)

    def _holes_within(self, faces: Bools, pieces: set[int]) -> list[Hole]:
        embedding, holes = self.plane._embedding, []
        for number in sorted(pieces):
            piece = self.division.pieces[number]
            core, own = piece._core, piece._core.graph.embedding
            region = embedding.dual.components(without=embedding.edge_mask(core.darts))
            for hole, boundary in zip(core.holes.tolist(), piece.holes, strict=True):
                within = np.flatnonzero(
                    region == region[embedding.left[core.darts[own.boundary(hole)[0]]]]
                )
                if faces[within].all():
                    holes.append(Hole(piece, boundary, list(map(face_name, within.tolist()))))
        return holes

    @cached_property
    def _sides(self) -> Sides:
        """The algorithm's own split if it made one, and otherwise the same rule on the real faces.

        C_i stops at the boundary vertices that it passes while it does not stray, and those go to
        both sides. The rest of P goes by its order.
        """
        if self._real_sides:
            return self._real_sides
        embedding, between = self.plane._embedding, self.division._core.between_pieces
        astray = {p for f in self.fingers if f.simple for p in f._span.places[1:]}
        stops = {v for p, v in enumerate(self._tails(self._candidate)) if p not in astray}
        sides: tuple[set[int], set[int]] = (stops & self._zone, stops & self._zone)
        for vertex in self._zone - stops:
            if vertex in self._index:
                sides[self._index[vertex] > self.i].add(vertex)
            else:
                darts = embedding.darts_at(vertex)
                for is_inside in self._inside[embedding.left[darts[between[darts]]]].tolist():
                    sides[is_inside].add(vertex)
        return frozenset(sides[0]), frozenset(sides[1])

    def _edge_count(self) -> int:
        return self.plane._edge_count()


takes_configuration = takes(Configuration, "a Configuration")
