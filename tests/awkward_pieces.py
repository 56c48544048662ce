"""Pieces with inner holes: the gallery's, random ones, and some that are hard to draw."""

from functools import reduce

import networkx as nx
import numpy as np
import shapely
from scipy.spatial import Delaunay

from planarviz import gallery, parts


def land_of(G, pick=lambda piece: len(piece.holes)):
    """The plane graph, and the piece with the most holes, or the most of what `pick` counts."""
    plane = parts.embed(G)
    pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
    return plane, max(pieces, key=pick)


def region_of(rings):
    """What lies within an odd number of some closed lines."""
    shapes = [shapely.make_valid(shapely.Polygon(ring), method="structure") for ring in rings]
    return reduce(shapely.symmetric_difference, shapes)


def lakeland(lakes):
    return land_of(gallery.lakeland(lakes))


def scattered(seed, lakes, size=45, placed=True):
    """A Delaunay triangulation with a frame. Each lake has the edges of one random vertex.

    Lakes may touch each other and the frame, which leaves edges with a hole on both sides.
    """
    rng = np.random.default_rng(seed)
    points = np.vstack([rng.random((size, 2)), [(-3, -2), (4, -2), (0.5, 5)]])
    G = nx.Graph()
    for triangle in Delaunay(points).simplices.tolist():
        nx.add_cycle(G, triangle, piece="land")
    if placed:
        nx.set_node_attributes(G, dict(enumerate(map(tuple, points.tolist()))), "pos")
    sunk = {size, size + 1, size + 2}
    for vertex in rng.permutation(size).tolist():
        if len(sunk) < 3 + lakes and not sunk & set(G[vertex]):
            sunk.add(vertex)
    for u, v, data in G.edges(data=True):
        data["weight"] = int(rng.integers(1, 20))
        if sunk & {u, v}:
            data["piece"] = "frame" if max(u, v) >= size else min(sunk & {u, v})
    return land_of(G)


def fringed():
    """Two holes whose rims are single edges, and a fringe of edges that have no face at all."""
    return land_of(_combed())


def inside_out():
    """The hole with the most sides, and so the outer hole, is a lake. The outside is inner."""
    return land_of(_combed(), lambda piece: len(piece.holes) == 2 and (0, 0) in piece.boundary)


def _combed():
    G = nx.grid_2d_graph(range(-1, 8), range(-1, 6))
    nx.set_node_attributes(G, {vertex: vertex for vertex in G}, "pos")
    for u, v, data in G.edges(data=True):
        (x, y), (xx, yy) = sorted([u, v])
        is_inside = x >= 0 and xx <= 6 and y >= 0 and yy <= 4
        on_rim = is_inside and (x == xx in (0, 6) or y == yy in (0, 4))
        is_tooth = is_inside and x == xx in (2, 4) and yy <= 2
        data.update(
            weight=1, piece="land" if on_rim or is_tooth else "lake" if is_inside else "frame"
        )
    return G


def looped():
    """A lakeland with a loop, which gets a curved line."""
    G = gallery.lakeland(1)
    G.add_edge((3, 5), (3, 5), weight=4, piece="land")
    return land_of(G)
