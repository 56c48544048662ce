"""Looking beneath an implicit incision, at its subpieces and fingers. The algorithm never does."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ...graph import Ints
from ...structures import DdgEdge, Holes, Opened, incise_implicitly, original_vertex
from ._incision import DenseIncision


@dataclass(frozen=True, eq=False)
class RealSubpiece:
    """A subpiece with all its edges, where the algorithm has only its boundary vertices."""

    piece: int
    part: Opened
    holes: Holes
    foreign: tuple[int, ...]
    """The holes beyond P, as places in ``holes.inner``, whether or not the run minds them."""

    def rim(self, hole: int) -> Ints:
        piece = self.holes.dense.piece
        return piece.darts[piece.graph.embedding.boundary(self.holes.inner[hole])]

    def seam(self, hole: int) -> Ints:
        return self.holes.dense.piece.darts[self.holes.seams[hole]]

    def winding(self, closed_walk: list[int], hole: int) -> int:
        """A seam leads to its hole, so the darts that it crosses have the hole on their right."""
        crossed = set(self.seam(hole).tolist())
        return sum((dart ^ 1 in crossed) - (dart in crossed) for dart in closed_walk)


@dataclass(frozen=True)
class Finger:
    """A simple finger: a stretch of the path beneath a DDG edge, outside the edge's subpiece."""

    darts: list[int]
    base: list[int]
    """In the direction of P."""
    windings: list[int]
    """How often the finger and its base go round each inner hole of the piece."""


class Beneath:
    """The graph beneath one incision, spelt out for the checks and the events."""

    def __init__(self, incision: DenseIncision) -> None:
        self.incision = incision
        self._parts: dict[int, list[RealSubpiece]] = {}

    @cached_property
    def subpieces(self) -> list[RealSubpiece]:
        """Those of each piece that P parts, unless P ends in it or joins two of its holes."""
        pieces = sorted(self.incision.path.holes_met.keys() - self.incision.opened.keys())
        parted = map(self._parts_of, pieces)
        return [subpiece for parts in parted if len(parts) > 1 for subpiece in parts]

    def subpiece_of(self, ddg_edge: DdgEdge) -> RealSubpiece | None:
        """None unless the edge is borrowed from a whole piece, and so may have fingers."""
        if (implicit := self.incision.subpieces.get(ddg_edge.clique)) is None:
            return None
        member = next(iter(implicit.vertex.values()))
        parts = self._parts_of(self.incision.piece_of(implicit))
        return next(subpiece for subpiece in parts if member in subpiece.part.vertices)

    def fingers_of(self, ddg_edge: DdgEdge) -> list[Finger]:
        if (subpiece := self.subpiece_of(ddg_edge)) is None:
            return []
        own_darts, head = set(subpiece.part.darts.tolist()), self.incision.path.tree.embedding.head
        own_vertices = set(map(original_vertex, subpiece.part.vertices.tolist()))
        fingers, outside = [], []
        for dart in ddg_edge.trail.darts():
            if dart not in own_darts:
                outside.append(dart)
                if head[dart] in own_vertices:  # even if it leaves again at once
                    fingers.append(self._finger(outside, subpiece))
                    outside = []
        return fingers

    def _finger(self, darts: list[int], subpiece: RealSubpiece) -> Finger:
        tree = self.incision.path.tree
        start, end = tree.embedding.tail[[darts[0], darts[-1] ^ 1]].tolist()
        if tree.tree.is_above(end, start):
            base = way_back = tree.path(end, start).tolist()
        else:
            base = tree.path(start, end).tolist()
            way_back = [dart ^ 1 for dart in base[::-1]]
        holes = range(len(subpiece.holes.inner))
        return Finger(darts, base, [subpiece.winding(darts + way_back, hole) for hole in holes])

    def _parts_of(self, piece: int) -> list[RealSubpiece]:
        if piece not in self._parts:
            cut, path = self.incision, self.incision.path
            (outer,) = path.holes_met[piece]
            holes, parts = cut.pieces.holes(piece, outer), cut.cut_open(piece)
            self._parts[piece] = []
            for implicit in incise_implicitly(holes, path.banks, path.subpaths.get(piece, ())):
                member = next(iter(implicit.vertex.values()))
                part = next(part for part in parts if member in part.vertices)
                self._parts[piece].append(RealSubpiece(piece, part, holes, implicit.foreign))
        return self._parts[piece]
