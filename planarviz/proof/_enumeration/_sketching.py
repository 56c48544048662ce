"""One configuration of the enumeration, found by its moves, as a sketch on squared paper."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...algorithms import Version
from ..sketches import Sketch, on_squared_paper
from ._growth import Prefix
from ._map import P_I, Arcs, arc_of, backwards, forwards, reverse

Move = Sequence[int]
"""An old arc to follow. Or an arc, the side on which to leave it, and the dart to land beside."""

MOST_LANDINGS = 3


def moved(prefix: Prefix, move: Move) -> Prefix:
    """One of the steps that the enumeration takes from here."""
    arc, *new_arc = move
    assert arc in prefix.plane.leaving[prefix.end]
    if not new_arc:
        return prefix.setting_out(arc).arriving(Version.NO_COVER)
    side, dart = new_arc
    parted = prefix.parting(arc, side)
    assert dart in parted.landings
    return parted.landing(dart, Version.NO_COVER)


def grown(moves: Iterable[Move]) -> Prefix:
    prefix = Prefix.first(MOST_LANDINGS)
    for move in moves:
        prefix = moved(prefix, move)
    assert prefix.is_finished
    return prefix


@dataclass
class Shape:
    """A finished map, in which a plain crossing is one vertex and no longer a short shared arc."""

    rotation: list[list[int]]
    walks: list[Arcs]
    """P, C_i and C."""

    @classmethod
    def of(cls, prefix: Prefix) -> Shape:
        plane, C_i = prefix.plane, prefix.walk
        shape = cls(list(map(list, plane.rotation)), [plane.P, C_i, plane.C])
        assert plane.tail[C_i[0]] == P_I
        if C_i[1] not in plane.P:  # p_i moves to where C_i leaves P, or else to where it arrives
            shape._contract(C_i[0])
        elif C_i[-2] not in plane.P:
            shape._contract(C_i[-1])
        for arc in range(plane.arc_count):
            if shape._is_a_crossing(arc):
                shape._contract(arc)
        return shape

    def _round(self, arc: int) -> list[int]:
        """The darts that leave its two ends, clockwise."""
        darts = []
        for dart in (forwards(arc), backwards(arc)):
            around = next((around for around in self.rotation if dart in around), [dart])
            place = around.index(dart)
            darts += around[place + 1 :] + around[:place]
        return darts

    def _is_a_crossing(self, arc: int) -> bool:
        """Whether every walk that takes the arc would go straight across, if it were a point."""
        darts = self._round(arc)
        turns = [
            darts.index(backwards(walk[n - 1])) - darts.index(forwards(walk[(n + 1) % len(walk)]))
            for walk in self.walks
            for n in range(len(walk))
            if walk[n] == arc and len(darts) == 4 and len(walk) > 1
        ]
        return len(turns) > 1 and all(abs(turn) == 2 for turn in turns)

    def _contract(self, arc: int) -> None:
        others = [around for around in self.rotation if arc not in map(arc_of, around)]
        self.rotation = [*others, self._round(arc)]
        self.walks = [tuple(a for a in walk if a != arc) for walk in self.walks]

    def reversed(self) -> Shape:
        """With every arc the other way, so that p_k comes after p_i."""
        rotation = [list(map(reverse, around)) for around in self.rotation]
        return Shape(rotation, [walk[::-1] for walk in self.walks])

    def sketch(self) -> Sketch:
        arcs = sorted({arc for walk in self.walks for arc in walk})
        number = {arc: n for n, arc in enumerate(arcs)}
        rotation = [[2 * number[arc_of(d)] + d % 2 for d in around] for around in self.rotation]
        P, C_i, C = ([number[arc] for arc in walk] for walk in self.walks)
        lines = on_squared_paper(rotation, P)

        def route(walk: list[int]) -> str:
            (x, y), *_ = lines[forwards(walk[0])]
            corners = (corner for arc in walk for corner in lines[forwards(arc)][1:])
            return " ".join([f"{x},{y}", *(f"L{x},{y}" for x, y in corners)])

        t, _ = lines[forwards(P[-1])][-1]
        return Sketch(t, route(C_i), route(C))
