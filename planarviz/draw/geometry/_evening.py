"""Making the edges of a plane drawing more even in length, without changing its faces."""

from __future__ import annotations

import numpy as np

from ...graph import Floats, Ints
from ._drawing import Drawing

_MOST_VERTICES = 100
_ROUNDS = 250
_ELBOW_ROOM = 0.6
"""A vertex is pushed off any edge that is nearer than this share of an edge's length."""


def evened(drawing: Drawing) -> Drawing:
    """Only a small, connected drawing with straight edges is changed.

    Every two vertices are drawn towards the distance that they have in the graph. In each round, no
    vertex moves more than a third of the way to an edge, nor an edge to a vertex, so none cross.
    """
    embedding, n = drawing.embedding, len(drawing.points)
    is_straight = all(len(line) == 2 for line in drawing.lines)
    if not (3 < n <= _MOST_VERTICES and is_straight) or embedding.components().any():
        return drawing
    from scipy.sparse import coo_array  # slow to import, and a graph with coordinates needs none
    from scipy.sparse.csgraph import shortest_path

    ends = embedding.tail.reshape(-1, 2)
    adjacency = coo_array((np.ones(len(ends)), ends.T), (n, n)).tocsr()
    wanted = shortest_path(adjacency, directed=False)
    np.fill_diagonal(wanted, np.inf)
    points = drawing.points / drawing.spacing
    for _ in range(_ROUNDS):
        away, gaps = _from_edges(points, ends)
        push = away * np.maximum((_ELBOW_ROOM / gaps) ** 2 - 1, 0)[..., None] / 4
        move = _towards_distances(points, wanted) + push.sum(axis=1)
        room = gaps.min(axis=1)
        for end in ends.T:
            np.subtract.at(move, end, push.sum(axis=0) / 2)
            np.minimum.at(room, end, gaps.min(axis=0))
        share = np.minimum(0.5, room / 3 / np.maximum(np.hypot(*move.T), 1e-12))
        points = points + share[:, None] * move
    points -= points.mean(axis=0)
    _, axes = np.linalg.eigh(points.T @ points)
    x, y = axes[:, 1] * np.sign(axes[0, 1] or 1)
    points = points @ np.array([[x, -y], [y, x]])  # turned to lie on its long side, not mirrored
    even = Drawing(embedding, points, list(points[ends]))
    return even if _narrowest_gap(even, ends) > _narrowest_gap(drawing, ends) / 2 else drawing


def _narrowest_gap(drawing: Drawing, ends: Ints) -> float:
    """Between a vertex and an edge, as a share of the whole. Deeply nested faces can get worse."""
    return _from_edges(drawing.points, ends)[1].min() / np.ptp(drawing.extent, axis=0).max()


def _from_edges(points: Floats, ends: Ints) -> tuple[Floats, Floats]:
    """For each vertex and each edge that does not end at it: the way off the edge, and how far."""
    start, along = points[ends[:, 0]], points[ends[:, 1]] - points[ends[:, 0]]
    offset = points[:, None] - start
    share = np.clip((offset * along).sum(axis=2) / (along**2).sum(axis=1), 0, 1)
    away = offset - share[..., None] * along
    gaps = np.maximum(np.hypot(away[..., 0], away[..., 1]), 1e-12)
    gaps[ends.T, np.arange(len(ends))] = np.inf
    return away, gaps


def _towards_distances(points: Floats, wanted: Floats) -> Floats:
    """One step of stress majorization, in which near vertices count for most."""
    apart = points[:, None] - points
    actual = np.maximum(np.hypot(apart[..., 0], apart[..., 1]), 1e-12)
    weight = wanted**-2.0
    pull = 1 / (wanted * actual) - weight
    return (pull[..., None] * apart).sum(axis=1) / weight.sum(axis=1)[:, None]
