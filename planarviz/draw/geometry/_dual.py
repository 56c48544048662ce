"""The drawing of a dual: a point in each face, and a line across the middle of each edge."""

from __future__ import annotations

import math

import numpy as np
import shapely

from ...graph import Floats
from ._drawing import Drawing
from ._polylines import heading, joined, left_of, point_along, rounded, unit
from ._routes import Walls


def dual_drawing(drawing: Drawing) -> Drawing:
    """For a connected plane drawing. The vertex of the outer face floats above the graph."""
    embedding = drawing.embedding
    middles, directions = map(
        np.array, zip(*(point_along(c, 0.5) for c in drawing.lines), strict=True)
    )
    middles = np.repeat(middles, 2, axis=0)
    inward = np.stack([left_of(directions), -left_of(directions)], axis=1).reshape(-1, 2)
    doors = middles + inward * 1e-3 * np.repeat(drawing.edge_lengths, 2)[:, None]

    tolerance = min(np.ptp(drawing.extent, axis=0).max() / 900, drawing.spacing / 30)
    points = np.zeros((embedding.face_count, 2))
    halves = [np.empty((0, 2))] * embedding.dart_count  # from the left face to the middle
    for face in range(embedding.face_count):
        darts = embedding.boundary(face)
        spokes = _outer_spokes if face == drawing.outer_face else _inner_spokes
        points[face], routes = spokes(
            drawing.face(face), doors[darts], inward[darts], drawing.spacing
        )
        for dart, route in zip(darts.tolist(), routes, strict=True):
            thin = route if len(route) == 2 else _thinned(route, tolerance, drawing.face(face))
            halves[dart] = np.vstack([thin[:-1], middles[dart]])
    lines = []
    for edge, length in enumerate(drawing.edge_lengths.tolist()):
        there, back = halves[2 * edge], halves[2 * edge + 1][::-1]
        crossing = np.vstack([there[-2:], back[1]])
        if embedding.edge_count <= 150:  # only then is a kink large enough to see
            crossing = rounded(crossing, 0.15 * min(length, drawing.spacing))
        lines.append(joined([there[:-1], crossing, back[1:]]))
    return Drawing(embedding.dual, points, lines)


def _thinned(line: Floats, tolerance: float, ring: Floats) -> Floats:
    """With fewer points, unless that would take it out of its face."""
    thin = shapely.simplify(shapely.LineString(line), tolerance, preserve_topology=False)
    return line if thin.intersects(shapely.LineString(ring)) else shapely.get_coordinates(thin)


def _inner_spokes(
    ring: Floats, doors: Floats, inward: Floats, spacing: float
) -> tuple[Floats, list[Floats]]:
    """A point well inside the face, and a line from it to each door."""
    centre = doors.mean(axis=0)
    steps = np.diff(ring, axis=0)
    if ((centre - ring[:-1]) * left_of(steps)).sum(axis=1).min() > 0:  # it sees the whole face
        return centre, [np.array([centre, door]) for door in doors]

    region = shapely.make_valid(shapely.Polygon(ring)) if len(ring) > 3 else shapely.Polygon()
    region = region.difference(shapely.LineString(ring).buffer(spacing / 500, quad_segs=1))
    if region.area == 0:
        return centre, [np.array([centre, door]) for door in doors]
    circle = shapely.maximum_inscribed_circle(region.buffer(0))
    centre = np.array(circle.coords[0])
    margin = min(0.4 * circle.length, 0.25 * spacing)
    walls = Walls([ring], margin)
    routes = [np.array([centre, door]) for door in doors]
    hidden = np.flatnonzero(~walls.clear(centre, doors))
    if len(hidden):
        porches = _porches(walls, doors[hidden], inward[hidden], margin)
        for i, route in zip(hidden, walls.routes(centre[None], porches), strict=True):
            routes[i] = walls.rounded(joined([route, doors[[i]]]), margin)
    return centre, routes


def _porches(walls: Walls, doors: Floats, inward: Floats, margin: float) -> Floats:
    """A point in front of each door, so that lines meet their edges squarely."""
    porches = doors.copy()
    for share in (0.1, 0.3, 1):
        further = doors + share * margin * inward
        has_room = walls.clear(doors, further + share * margin * inward)
        porches[has_room] = further[has_room]
    return porches


def _outer_spokes(
    ring: Floats, doors: Floats, inward: Floats, spacing: float
) -> tuple[Floats, list[Floats]]:
    """Lines leave the hull and sweep round it to the top, each outside those that it passes."""
    hull = shapely.MultiPoint(ring).convex_hull
    size = float(np.ptp(ring, axis=0).max())
    margin = min(0.25 * spacing, 0.04 * size)
    rim = hull.buffer(margin, quad_segs=4)
    centre = np.array(rim.centroid.coords[0])
    bearings = np.linspace(-math.pi, math.pi, 181)  # anticlockwise from the top
    rays = shapely.linestrings(
        np.stack(
            np.broadcast_arrays(centre, centre + 3 * size * heading(bearings + math.pi / 2)), axis=1
        )
    )
    radii = shapely.length(shapely.intersection(rays, rim))
    window, hugging = np.hanning(31) / np.hanning(31).sum(), radii
    for _ in range(8):  # round the rim off, without cutting far into its corners
        radii = np.maximum(radii, hugging) + np.maximum(hugging - radii, 0)
        radii = np.convolve(np.concatenate([radii[-16:-1], radii, radii[1:16]]), window, "valid")
    radii += max((hugging - radii).max() - margin / 3, 0)

    def at(bearing: Floats, height: float | Floats = 0.0) -> Floats:
        radius = np.interp(bearing, bearings, radii) + height
        return centre + heading(bearing + math.pi / 2) * radius[:, None]

    def bearing_of(points: Floats) -> Floats:
        return np.arctan2(centre[0] - points[:, 0], points[:, 1] - centre[1])

    walls = Walls([ring], margin)
    exits = at(bearing_of(doors))
    ways_out = [np.array([exit, door]) for exit, door in zip(exits, doors, strict=True)]
    grazing = (unit(exits - doors) * inward).sum(axis=1) < 0.4
    hidden = np.flatnonzero(grazing | ~walls.clear(exits, doors))
    if len(hidden):
        porches = _porches(walls, doors[hidden], inward[hidden], margin)
        for i, route in zip(hidden, walls.routes(at(bearings[::2]), porches), strict=True):
            ways_out[i] = joined([route, doors[[i]]])

    top = size * float(np.interp(len(doors), (16, 60), (0.1, 0.06)))
    starts = bearing_of(np.array([way_out[0] for way_out in ways_out]))
    routes = []
    for start, way_out in zip(starts.tolist(), ways_out, strict=True):
        # The further from the top a line starts, the higher its lane, so lines never cross.
        same_way = np.abs(starts[(starts > 0) == (start > 0)])
        lane = top * (0.15 + 1.35 * (np.sum(same_way < abs(start)) + 0.5) / len(same_way))
        share = (1 - np.cos(np.linspace(0, math.pi, 14 + int(30 * abs(start))))) / 2
        to_go, gone = abs(start) * share, abs(start) * (1 - share)
        risen = np.sqrt(1 - (1 - np.minimum(gone / max(min(abs(start), 0.6), 1e-9), 1)) ** 2)
        height = risen * (top + (lane - top) * np.sin(np.minimum(to_go / 0.7, 1) * math.pi / 2))
        height[0] = top
        sweep = at(start * share, height)
        way_in = walls.rounded(np.vstack([sweep[-2], way_out]), margin / 2)
        routes.append(joined([sweep[:-2], way_in]))
    return at(np.zeros(1), top)[0], routes
