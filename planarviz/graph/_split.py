"""The two sides of a cycle, and the cycles round a set of faces."""

from __future__ import annotations

import numpy as np

from ._embedding import Embedding
from ._kernel import Bools, Ints, ints


def sides(embedding: Embedding, cycle: Ints) -> tuple[Bools, Bools]:
    """The edges on the left of `cycle`, and those on its right. Its own edges are in both."""
    region = embedding.dual.components(without=embedding.edge_mask(cycle))[embedding.left]
    on_left = (region == region[cycle[0]]).reshape(-1, 2)
    return on_left[:, 0] | on_left[:, 1], ~(on_left[:, 0] & on_left[:, 1])


def boundary_of(embedding: Embedding, faces: Bools) -> list[Ints]:
    """The closed walks with the chosen `faces` on their left, and the others on their right."""
    chosen = faces[embedding.left]
    remaining = {dart for dart in np.flatnonzero(chosen).tolist() if not chosen[dart ^ 1]}
    walks = []
    while remaining:
        walk, dart = [], min(remaining)
        while dart in remaining:
            remaining.remove(dart)
            walk.append(dart)
            dart = int(embedding.clockwise[dart ^ 1])
            while chosen[dart ^ 1]:
                dart = int(embedding.clockwise[dart])
        walks.append(ints(walk))
    return walks


def enclosed_edges(embedding: Embedding, face: int, walls: set[int]) -> set[int]:
    """The edges reached from `face` without crossing `walls`, in time for those alone."""
    edges: set[int] = set()
    seen, waiting = {face}, [face]
    while waiting:
        darts = embedding.dual.darts_at(waiting.pop())
        for dart, beyond in zip(darts.tolist(), embedding.dual.head[darts].tolist(), strict=True):
            if dart >> 1 not in walls:
                edges.add(dart >> 1)
                if beyond not in seen:
                    seen.add(beyond)
                    waiting.append(beyond)
    return edges
