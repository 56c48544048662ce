"""Graphs on surfaces. Each has its ``rotation``, and its vertices have ``xyz``."""

from __future__ import annotations

import itertools

import networkx as nx
import numpy as np

from ..graph import Floats
from ..io import rotation_of, sides_of
from ._families import require_at_least


def torus(rows: int = 6, columns: int = 12, *, seed: int = 0) -> nx.DiGraph:
    """Make a grid whose opposite sides are glued, and whose cycles all go round it.

    Arcs point up, and along the rows they point right and left by turns. No cycle can be shrunk to
    a point on the surface.

    Parameters
    ----------
    rows : int, default 6
        The number of rows of vertices, from 3 up.
    columns : int, default 12
        The number of columns, from 3 up.
    seed : int, default 0
        The seed of the random choices, from 0 up.

    Returns
    -------
    networkx.DiGraph
        The vertices 0, 1, … row by row, with ``pos`` in the grid and ``xyz`` in space. The
        ``weight`` of an arc is 1 to 9 along a row, and 1 to 20 upwards. The graph has its
        ``rotation``, and the grid's width and height as ``period``.

    Raises
    ------
    InputError
        If `rows` or `columns` is not a whole number from 3 up.
    ValueError
        If `seed` is negative.
    TypeError
        If `seed` is not a whole number.

    See Also
    --------
    planarviz.parts.surface : Find its faces and its loops.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.torus(3, 4)
    >>> pv.parts.surface(G).genus
    1
    >>> pv.shortest_cycle(G, method="loops")
    <Cycle of length 11 through [0, 1, 2, 3]>
    """
    require_at_least(3, rows=rows, columns=columns)
    rng, graph = np.random.default_rng(seed), nx.DiGraph(period=(columns, rows), rotation={})
    for y, x in itertools.product(range(rows), range(columns)):
        along, up = 2 * np.pi * (x + 0.5) / columns, 2 * np.pi * (y + 0.5) / rows - np.pi
        radius = 2.3 + np.cos(up)
        point = radius * np.sin(along), -radius * np.cos(along), np.sin(up)
        graph.add_node(y * columns + x, pos=(float(x), float(y)), xyz=tuple(map(float, point)))
    for vertex in range(rows * columns):
        y, x = divmod(vertex, columns)
        around = [
            (y + j) % rows * columns + (x + i) % columns
            for i, j in ((0, 1), (1, 0), (0, -1), (-1, 0))
        ]
        graph.graph["rotation"][vertex] = around
        for other, heaviest in ((around[0], 20), (around[1 + y % 2 * 2], 9)):
            graph.add_edge(vertex, other, weight=int(rng.integers(1, heaviest + 1)))
            ends = np.array([graph.nodes[end]["pos"] for end in (vertex, other)])
            if np.ptp(ends, axis=0).max() > 1:
                graph.edges[vertex, other]["geometry"] = _round_the_outside(ends, (columns, rows))
    return graph


def _round_the_outside(ends: Floats, size: tuple[int, int]) -> list[tuple[float, ...]]:
    """In a flat picture, an arc across a glued side passes the nearer of the other two sides."""
    along = int(np.argmax(np.ptp(ends, axis=0)))
    place, last = ends[0, 1 - along], size[1 - along] - 1
    gap = 0.4 + 0.12 * along + 0.24 * min(place, last - place)
    out = ends + gap * np.sign(ends - ends[::-1])
    aside = out.copy()
    aside[:, 1 - along] = -gap if 2 * place < last else last + gap
    line = [ends[0]]
    corners = np.array([ends[0], out[0], aside[0], aside[1], out[1], ends[1]])
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        back, on = (0.19 * np.sign(side - corner) for side in (before, after))
        line += [corner + (1 - t) ** 2 * back + t**2 * on for t in np.linspace(0, 1, 5)]
    return list(map(tuple, np.array([*line, ends[1]]).tolist()))


def pretzel(genus: int = 2, *, seed: int = 0) -> nx.DiGraph:
    """Make the surface of a rounded slab with a row of holes, out of squares.

    Parameters
    ----------
    genus : int, default 2
        The number of holes through the slab, from 0 up.
    seed : int, default 0
        The seed of the random choices, from 0 up.

    Returns
    -------
    networkx.DiGraph
        The vertices 0, 1, …, with ``xyz`` in space. Arcs run both ways, with a ``weight`` from 1 to
        9. The graph has its ``rotation``.

    Raises
    ------
    InputError
        If `genus` is not a whole number from 0 up.
    ValueError
        If `seed` is negative.
    TypeError
        If `seed` is not a whole number.

    See Also
    --------
    planarviz.parts.surface : Find its faces and its loops.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> parts.surface(gallery.pretzel(2))
    <Surface of genus 2, with 254 vertices, 512 edges and 256 faces>
    """
    require_at_least(0, genus=genus)
    solid = {
        (x, y, z)
        for x, y, z in itertools.product(range(5 * genus + 2), range(7), range(2))
        if not (x % 5 > 1 and 2 <= y < 5)
    }
    number: dict[tuple[int, ...], int] = {}
    faces, unit = [], np.eye(3, dtype=int)
    for cube, axis, way in itertools.product(sorted(solid), range(3), (1, -1)):
        if tuple((cube + way * unit[axis]).tolist()) not in solid:
            corner, a, b = cube + unit[axis] * (way > 0), unit[axis - 2], unit[axis - 1]
            corners = [corner, corner + a, corner + a + b, corner + b][::way]
            faces.append([number.setdefault(tuple(c.tolist()), len(number)) for c in corners])
    rotation, points = rotation_of(faces), np.array(list(number), dtype=float)
    assert not isinstance(rotation, str)
    for _ in range(2):
        points = (points + [points[rotation[v]].mean(axis=0) for v in range(len(points))]) / 2
    rng, graph = np.random.default_rng(seed), nx.DiGraph(rotation=rotation)
    graph.add_nodes_from((v, {"xyz": tuple(point)}) for v, point in enumerate(points.tolist()))
    graph.add_weighted_edges_from(
        (*arc, int(rng.integers(1, 10))) for face in faces for arc in sides_of(face)
    )
    return graph
