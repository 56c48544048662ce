"""Which two loops belong to each handle, and which part of the surface."""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree

from ...graph import Floats, Loops
from ._sides import sides_of
from ._skin import Skin


def loops_by_handle(disc: Skin, loops: Loops, points: Floats) -> list[tuple[int, int]]:
    """Pairs to cut in turn. The first loop of each leaves two rims, and the second joins them.

    Two loops cross if the copies of their closing edges alternate round the rim of the disc.
    """
    rim, place = disc.rim(), np.empty(disc.node_count, dtype=np.int64)
    place[rim] = np.arange(len(rim))
    copies = place[disc.banks[[loops.closing, loops.closing ^ 1], 1]]
    is_between = (copies.min(axis=0) < copies[..., None]) & (copies[..., None] < copies.max(axis=0))
    crosses = is_between[0] ^ is_between[1]
    # A short loop goes round a tube, and one far from the middle has room to swing open.
    spans = [points[disc.banks[walk, 0]] - points.mean(axis=0) for walk in loops.walks]
    lengths = np.array([np.linalg.norm(np.diff(span, axis=0), axis=1).sum() for span in spans])
    remoteness = np.array([np.linalg.norm(span.mean(axis=0)) for span in spans])
    pairs = []
    while crosses.any():
        one, other = max(
            np.argwhere(crosses).tolist(),
            key=lambda pair: (lengths[pair[0]] <= lengths[pair[1]], remoteness[pair[0]]),
        )
        pairs.append((one, other))
        # What crosses what on the surface that is left: Gaussian elimination, modulo 2.
        through = np.outer(crosses[one], crosses[other])
        crosses ^= through ^ through.T
    return pairs


def shares_in_handles(
    disc: Skin, loops: Loops, points: Floats, handles: list[tuple[int, int]]
) -> Floats:
    """For each handle, how much each quadrilateral belongs to it. The nearest gets the most."""
    nodes = {side.loop: side.copies(disc)[0] for side in sides_of(loops) if side.is_own}
    centres = points[disc.quads].mean(axis=1)
    distances = np.array(
        [KDTree(points[np.append(nodes[a], nodes[b])]).query(centres)[0] for a, b in handles]
    )
    nearness = (distances / distances.max() + 0.05) ** -3
    return np.asarray(nearness / nearness.sum(axis=0))
