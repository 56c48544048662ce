"""The shapes of the pieces of a configuration."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
import shapely

from ...draw import Sheet, outlines_of
from ...draw.geometry import Drawing
from ...graph import Bools, Floats
from .._cores import ConfigurationCore, HoleCore


def inner_holes(whole: ConfigurationCore, number: int) -> list[HoleCore]:
    """Those of a piece that it surrounds in the picture."""
    piece = whole.division.pieces[number]
    if len(piece.holes) < 2 and not _is_on_the_rim(whole, number):
        return []
    holes = (HoleCore(piece, face) for face in piece.holes)
    return [hole for hole in holes if whole.plane.outer_face not in hole.faces]


def _is_on_the_rim(whole: ConfigurationCore, number: int) -> bool:
    """Whether it has the whole outer face, which is then none of its holes."""
    outside = whole.plane.embedding.boundary(whole.plane.outer_face)
    return set(whole.division.pieces_along(outside)) == {number}


def own_faces(whole: ConfigurationCore, number: int) -> Bools:
    """The faces whose edges are all in the piece, apart from the outside and s*."""
    own = np.bincount(whole.plane.embedding.left, ~whole.division.darts_in(number)) == 0
    own[whole.s_face] = own[whole.plane.outer_face] = False
    return own


def outline_of_piece(whole: ConfigurationCore, number: int, sheet: Sheet) -> list[Floats]:
    """Round its edges and the faces that are all its own, with a margin."""
    drawing = whole.plane.drawing
    edges, faces = whole.division.piece_of_edge == number, own_faces(whole, number)
    margin = min(7 * sheet.pt, 0.16 * drawing.spacing)
    return _outline(drawing, edges.tobytes(), faces.tobytes(), margin)


@lru_cache(128)  # The explorer draws the same pieces after each edit.
def _outline(drawing: Drawing, edges: bytes, faces: bytes, margin: float) -> list[Floats]:
    embedding, own = drawing.embedding, np.frombuffer(faces, dtype=bool)
    bare = np.frombuffer(edges, dtype=bool) & ~own[embedding.left].reshape(-1, 2).any(axis=1)
    lines = [drawing.lines[edge] for edge in np.flatnonzero(bare).tolist()]
    areas = [shapely.Polygon(drawing.face(face)) for face in np.flatnonzero(own).tolist()]
    parts = shapely.buffer([*areas, shapely.MultiLineString(lines)], margin, quad_segs=3)
    return outlines_of(shapely.union_all(parts))
