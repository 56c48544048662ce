"""Cutting a region into cells that are small enough to be bent."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import shapely

from ...graph import Floats, Ints

GRID_SHIFT = 0.382
"""In cells. An odd amount, or the grid would run along the edges of a square lattice."""


def cells_of(region: shapely.Geometry, width: float, height: float) -> np.ndarray:
    """The polygons into which a grid cuts a region. Neighbours share their corners exactly."""
    left, bottom, right, top = region.bounds
    xs = width * (np.arange(left // width - 1, right // width + 2) + GRID_SHIFT)
    ys = height * (np.arange(bottom // height - 1, top // height + 2) + GRID_SHIFT)
    grid = [[(x, ys[0]), (x, ys[-1])] for x in xs] + [[(xs[0], y), (xs[-1], y)] for y in ys]
    lines = shapely.union_all([region.boundary, *shapely.linestrings(grid)])
    cells = shapely.get_parts(shapely.polygonize(shapely.get_parts(lines)))
    shapely.prepare(region)
    return np.asarray(cells[shapely.contains(region, shapely.point_on_surface(cells))])


def triangles_of(cells: np.ndarray) -> Floats:
    """The three corners of each triangle, anticlockwise."""
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(cells))
    return shapely.get_coordinates(shapely.orient_polygons(triangles)).reshape(-1, 4, 2)[:, :3]


def faces_of(region: shapely.Geometry) -> tuple[Floats, Ints]:
    """The nodes and the faces of a region under a unit grid. A triangle repeats its last corner."""
    cells = cells_of(shapely.make_valid(region.simplify(0.03), method="structure"), 1, 1)
    is_convex = np.isclose(shapely.area(cells), shapely.area(shapely.convex_hull(cells)))
    is_quad = is_convex & (shapely.get_num_coordinates(cells) == 5)
    quads = shapely.get_coordinates(shapely.orient_polygons(cells[is_quad])).reshape(-1, 5, 2)
    corners = np.vstack([quads[:, :4], triangles_of(cells[~is_quad])[:, [0, 1, 2, 2]]])
    nodes, numbers = np.unique(corners.reshape(-1, 2), axis=0, return_inverse=True)
    return nodes, numbers.reshape(-1, 4)


def within(rings: Iterable[Floats]) -> shapely.Geometry:
    """The region on the left of some closed lines."""
    filled: dict[bool, list[shapely.Geometry]] = {True: [], False: []}
    for ring in map(shapely.LinearRing, rings):
        filled[ring.is_ccw].append(shapely.make_valid(shapely.Polygon(ring), method="structure"))
    return shapely.union_all(filled[True]).difference(shapely.union_all(filled[False]))
