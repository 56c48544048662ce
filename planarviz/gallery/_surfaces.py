"""Graphs on surfaces. Each has its ``rotation``, and its vertices have ``xyz``."""

from __future__ import annotations

import itertools

import networkx as nx
import numpy as np

from ..graph._kernel import Floats
from ..io._surface import rotation_of, sides_of
from ._families import require_at_least


def torus(rows: int = 6, columns: int = 12, *, seed: int = 0) -> nx.DiGraph:
    """A grid whose opposite sides are glued, and whose cycles all go round it.

    Arcs point up, and along the rows they point right and left by turns.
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
        for other, heaviest, bow in (
            (around[0], 20, (0.4, 0)),
            (around[1 + y % 2 * 2], 9, (0, 0.4)),
        ):
            graph.add_edge(vertex, other, weight=int(rng.integers(1, heaviest + 1)))
            ends = np.array([graph.nodes[end]["pos"] for end in (vertex, other)])
            if np.ptp(ends, axis=0).max() > 1:  # in a flat picture, it bows past its row or column
                graph.edges[vertex, other]["geometry"] = _bowed(ends, np.array(bow))
    return graph


def _bowed(ends: Floats, bow: Floats) -> list[tuple[float, ...]]:
    turn, way = (
        np.linspace(0, np.pi, 9)[:, None],
        (ends[1] - ends[0]) / np.hypot(*(ends[1] - ends[0])),
    )
    hook = (1 - np.cos(turn)) / 2 * bow + np.sin(turn) * way * 0.45
    mirrored = hook - 2 * np.sin(turn) * way * 0.45
    return list(map(tuple, np.vstack([ends[0] + mirrored, ends[1] + hook[::-1]]).tolist()))


def pretzel(genus: int = 2, *, seed: int = 0) -> nx.DiGraph:
    """A rounded slab with a row of holes, made of squares, with arcs both ways of weight 1 to 9."""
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
