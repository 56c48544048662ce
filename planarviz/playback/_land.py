"""The pieces of a division and their holes, as a quiet ground beneath the steps of a run."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ..draw import Mark, Sheet, holes, outlines_of
from ..draw.geometry import Drawing, signed_area
from ..draw.panels import piece_lines
from ..graph import Bools, Floats, Graph, Ints, ints
from ..structures import Piece
from ._fit import require

_MARGIN = 4.5  # points, by which a piece's tint reaches beyond its edges
_MOST_EDGES_WITH_MARGINS = 1500


class Land:
    """Each piece is tinted, and more strongly within the subproblem. Inner holes are pits."""

    def __init__(
        self,
        drawing: Drawing,
        sheet: Sheet,
        pieces: Sequence[Sequence[int]],
        beneath: Land | None = None,
    ) -> None:
        """`beneath` is the division of which these pieces divide one part further."""
        require(pieces and all(p and min(p) >= 0 for p in pieces), "has a piece with no edges")
        self._drawing, self._sheet = drawing, sheet
        self.pieces = [np.unique(ints(piece)) for piece in pieces]
        self.lines = piece_lines(drawing, pieces)
        """For each piece, its edges in its full colour."""
        self._tints: dict[tuple[int, bytes], Mark] = {}
        self._faint: list[Mark] = [
            Mark(f"{lines.role}-far", "areas", self._tint(number, edges).parts)
            for number, (lines, edges) in enumerate(zip(self.lines, self.pieces, strict=True))
        ]
        self.inner_holes = self._inner_holes()
        if self.inner_holes:
            self._faint += holes(sheet, map(drawing.walk, self.inner_holes))
        if beneath:
            self._faint = [*beneath.ground(), *self._faint]

    def ground(self, present: Bools | None = None) -> list[Mark]:
        """For a subproblem that has the edges `present`."""
        if present is None:
            return list(self._faint)
        within = ((number, edges[present[edges]]) for number, edges in enumerate(self.pieces))
        return self._faint + [self._tint(number, edges) for number, edges in within if len(edges)]

    def _tint(self, piece: int, edges: Ints) -> Mark:
        if (key := (piece, edges.tobytes())) not in self._tints:
            role = f"{self.lines[piece].role}-near"
            self._tints[key] = Mark(role, "areas", self._outlines(edges))
        return self._tints[key]

    def _outlines(self, edges: Ints) -> list[Floats]:
        """Round some edges, and the faces that have no others."""
        drawing, rings = self._drawing, faces_within(self._drawing, edges)
        if drawing.embedding.edge_count > _MOST_EDGES_WITH_MARGINS:  # they would be too thin to see
            return rings
        areas = shapely.make_valid([shapely.Polygon(ring) for ring in rings if len(ring) > 3])
        lines = [shapely.LineString(drawing.lines[edge]) for edge in edges.tolist()]
        margin = _MARGIN * self._sheet.pt * self._sheet.fineness
        shape = shapely.GeometryCollection([*areas, *lines]).buffer(margin, quad_segs=3)
        return outlines_of(shape.simplify(0.25 * self._sheet.pt))

    def _inner_holes(self) -> list[list[int]]:
        """The rims. A piece's outermost hole is just the rest of the graph, and is left out."""
        embedding = self._drawing.embedding
        everything = Graph.weighted(embedding, np.ones_like(embedding.tail))
        divided = np.unique(np.concatenate(self.pieces))
        whole, found = everything.restricted_to(divided), []
        for edges in self.pieces:
            piece = Piece(whole, np.searchsorted(divided, edges))
            if len(piece.holes) > 1:
                rims = [piece.graph.embedding.boundary(hole) for hole in piece.holes.tolist()]
                walks = [piece.graph.original_darts(rim).tolist() for rim in rims]
                found += sorted(walks, key=self._area_within)[:-1]
        return found

    def _area_within(self, rim: list[int]) -> float:
        area = signed_area(self._drawing.walk(rim))
        return area if area > 1e-9 * self._sheet.pt**2 else np.inf


def faces_within(drawing: Drawing, edges: Ints) -> list[Floats]:
    """The outlines of the bounded faces that have no other edges than these."""
    embedding = drawing.embedding
    sides, counts = np.unique(embedding.left.reshape(-1, 2)[edges], return_counts=True)
    faces = map(drawing.face, sides[counts == embedding.dual.degree[sides]].tolist())
    return [ring for ring in faces if signed_area(ring) > 0]
