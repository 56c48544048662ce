"""Adding chords until no face has more than three sides."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ._embedding import Embedding
from ._kernel import Ints


@dataclass(frozen=True, eq=False)
class Triangulation:
    """The old darts keep their numbers, and the chords come after them."""

    embedding: Embedding
    corner: Ints
    """For each dart, the corner of the old graph in which it starts. An old dart names itself."""


def triangulate(embedding: Embedding) -> Triangulation:
    """In each face, cut off every second corner, and repeat with what is left.

    A chord may be a loop, or parallel to an edge. Neither does any harm to a separator, and faces
    with one or two sides can stay as they are.
    """
    faces = embedding.dual
    start = faces.offsets[faces.tail]
    sides = faces.degree[faces.tail]
    rank = faces.position - start  # of each corner, clockwise round its face

    corners, reaches = [np.arange(embedding.dart_count)], [sides]
    remaining, stride = corners[0], 1
    while len(remaining := remaining[sides[remaining] > 3 * stride]):
        remaining = remaining[rank[remaining] % (2 * stride) == 0]
        is_second_diagonal = (sides[remaining] <= 4 * stride) & (rank[remaining] > 0)
        near = remaining[(rank[remaining] + stride < sides[remaining]) & ~is_second_diagonal]
        reach = np.minimum(2 * stride, sides[near] - rank[near])
        far = faces.order[start[near] + (rank[near] + reach) % sides[near]]
        corners.append(np.column_stack([near, far]).ravel())
        reaches.append(np.column_stack([reach, sides[near] - reach]).ravel())
        stride *= 2

    # Within a corner, chords come in the order of their other ends, and then the old dart.
    corner, reach = np.concatenate(corners), np.concatenate(reaches)
    triangulated = Embedding.sorted_by(
        embedding.tail[corner],
        embedding.vertex_count,
        embedding.position[corner],
        lambda some: [reach[some]],
    )
    return Triangulation(triangulated, corner)
