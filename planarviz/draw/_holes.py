"""A hole, drawn in the same way in every picture: as a pit, with a shadow under its rim."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import shapely

from ..graph import Floats
from ._marks import Mark, Sheet, shading
from .geometry import signed_area

_LIGHT = np.array([0.6, -0.8])  # it falls from the upper left


def holes(sheet: Sheet, rings: Iterable[Floats]) -> list[Mark]:
    """Each closed line has a hole on its left. A clockwise one is round the outside."""
    rings = list(rings)
    floors = [ring for ring in rings if signed_area(ring) >= 0]
    outside = [shading("hole", sheet, [ring]) for ring in rings if signed_area(ring) < 0]
    shadows = [line for ring in rings for line in _shadow(sheet, ring)]
    return [
        *outside,
        Mark("hole-ground", "areas", floors),
        Mark("hole", "areas", floors),
        Mark("hole-shadow", "areas", shadows),
        Mark("hole-rim", "lines", rings),
    ]


def outlines_of(shape: shapely.Geometry) -> list[Floats]:
    """The closed lines that have the areas of a shape on their left."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    polygons = parts[shapely.get_type_id(parts) == shapely.GeometryType.POLYGON]
    return list(map(shapely.get_coordinates, shapely.get_rings(shapely.orient_polygons(polygons))))


def _shadow(sheet: Sheet, ring: Floats) -> list[Floats]:
    """The part of the floor that the light, which comes in at a slant, does not reach."""
    if len(ring) < 4:
        return []
    within = shapely.make_valid(shapely.Polygon(ring), method="structure", keep_collapsed=False)
    depth = min(9 * sheet.pt, 0.28 * within.area**0.5)
    cast = shapely.transform(within, lambda points: points + depth * _LIGHT)
    is_floor = signed_area(ring) >= 0
    return outlines_of(within.difference(cast) if is_floor else cast.difference(within))
