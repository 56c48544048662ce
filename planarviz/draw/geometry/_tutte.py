"""A drawing without crossings for an embedding that came without usable coordinates.

Tutte's theorem: pin the outer face of a triangulation to a convex polygon, put every other vertex
at a weighted average of its neighbours, and no edges cross, whatever the positive weights. So the
faces are filled with scaffolding, and the weights are tuned until no region is crowded.
"""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ...graph import Embedding, Floats, Graph, Ints, ints
from ._drawing import Drawing
from ._polylines import heading

_ROUNDS = 24


def planar_drawing(embedding: Embedding) -> Drawing:
    """Components are laid out in rows, the largest first."""
    label = embedding.components()
    sizes = np.bincount(label)
    whole = Graph.weighted(embedding, np.zeros(embedding.dart_count, dtype=np.int64))
    points = np.zeros((embedding.vertex_count, 2))
    lines = [np.empty((0, 2))] * embedding.edge_count
    row_width = 2.6 * math.sqrt(embedding.vertex_count)
    x = y = row_height = 0.0
    for component in np.argsort(-sizes, kind="stable"):
        radius = math.sqrt(sizes[component] - 0.9)
        box = 2 * radius + 0.8
        if x > 0 and x + box > row_width + 0.8 * box:
            x, y, row_height = 0.0, y - row_height, 0.0
        centre = np.array([x + box / 2, y - box / 2])
        x, row_height = x + box, max(row_height, box)
        points[label == component] = centre
        edges = np.flatnonzero(label[embedding.tail[::2]] == component)
        if len(edges):
            part = _connected_drawing(whole.restricted_to(edges).embedding)
            low, high = part.extent
            middle, scale = (low + high) / 2, 2 * radius / (high - low).max()
            points[label == component] = centre + (part.points - middle) * scale
            for edge, line in zip(edges.tolist(), part.lines, strict=True):
                lines[edge] = centre + (line - middle) * scale
    return Drawing(embedding, points, lines)


def _connected_drawing(embedding: Embedding) -> Drawing:
    n = embedding.vertex_count
    if embedding.edge_count == 1 and n == 2:
        points = np.array([[-1.0, 0.0], [1.0, 0.0]])
        return Drawing(embedding, points, [points[embedding.tail]])
    chains, count = _simple_chains(embedding)
    triangles, pinned, count = _scaffold(embedding, chains, count)
    points = _balanced_positions(triangles, pinned, count, n)
    return Drawing(embedding, points[:n], [points[chain] for chain in chains])


def _simple_chains(embedding: Embedding) -> tuple[list[list[int]], int]:
    """The nodes along each edge, with bends added to loops and parallel edges, and their number."""
    ends = embedding.tail.reshape(-1, 2).tolist()
    copies = Counter(frozenset(pair) for pair in ends)
    chains, count = [], embedding.vertex_count
    for u, v in ends:
        bends = 3 if u == v else int(copies[frozenset((u, v))] > 1)
        chains.append([u, *range(count, count + bends), v])
        count += bends
    return chains, count


def _scaffold(
    embedding: Embedding, chains: list[list[int]], count: int
) -> tuple[Ints, list[int], int]:
    """Triangles that fill the inner faces, the outer ring clockwise, and the number of nodes."""
    outer = int(np.argmax(embedding.dual.degree))
    triangles: list[tuple[int, int, int]] = []
    pinned: list[int] = []
    for face in range(embedding.face_count):
        ring = [
            node
            for dart in embedding.boundary(face).tolist()
            for node in chains[dart >> 1][:: -1 if dart & 1 else 1][:-1]
        ]
        if len(set(ring)) < len(ring):  # the face touches itself: line it with one that does not
            lining = list(range(count, count + len(ring)))
            count += len(ring)
            for i in range(len(ring)):
                triangles += [
                    (ring[i - 1], ring[i], lining[i]),
                    (ring[i - 1], lining[i], lining[i - 1]),
                ]
            ring = lining
        if face == outer:
            pinned = ring
        else:
            triangles += [(ring[i - 1], ring[i], count) for i in range(len(ring))]
            count += 1
    return ints(triangles), pinned, count


def _balanced_positions(triangles: Ints, pinned: list[int], count: int, real: int) -> Floats:
    """Tutte drawings, each with the springs round large triangles made stiffer than before."""
    from scipy.sparse import coo_array, diags_array
    from scipy.sparse.linalg import splu

    points = np.zeros((count, 2))
    points[pinned] = heading(np.pi / 2 - np.linspace(0, math.tau, len(pinned), endpoint=False))
    free = np.setdiff1d(np.arange(count), pinned)
    tails, heads = triangles.ravel(), np.roll(triangles, 1, axis=1).ravel()
    stiffness = np.ones(len(tails))
    for _ in range(_ROUNDS if real < 2000 else _ROUNDS // 4):
        springs = coo_array((stiffness, (tails, heads)), shape=(count, count)).tocsr()
        springs = springs + springs.T
        laplacian = (diags_array(springs.sum(axis=1)) - springs).tocsr()[free]
        points[free] = splu(laplacian[:, free].tocsc()).solve(
            -laplacian[:, pinned] @ points[pinned]
        )
        a, b = (points[triangles[:, i]] - points[triangles[:, 0]] for i in (1, 2))
        area = np.abs(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0])
        length = np.hypot(*(points[tails] - points[heads]).T)
        size = np.repeat(area / area.mean(), 3) * length / length.mean()
        stiffness = np.clip(stiffness * np.clip(size, 0.1, 10) ** 0.2, 1e-4, 1e4)
    return points
