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
    """Fan out each face from one of its corners.

    A chord may be a loop, or parallel to an edge. Neither does any harm to a separator, and faces
    with one or two sides can stay as they are.
    """
    faces = embedding.dual
    face = faces.tail[faces.order]
    rank = np.arange(faces.dart_count) - faces.offsets[face]  # clockwise round the face
    far = (rank >= 2) & (rank <= faces.degree[face] - 2)
    ends = np.column_stack([faces.order[faces.offsets[face[far]]], faces.order[far]]).ravel()
    corner = np.concatenate([np.arange(embedding.dart_count), ends])
    # Within a corner the chords come first, in the order in which their other ends do.
    within = np.concatenate([np.full(embedding.dart_count, len(corner)), np.repeat(rank[far], 2)])
    triangulated = Embedding.sorted_by(
        embedding.tail[corner], embedding.vertex_count, embedding.position[corner], within
    )
    return Triangulation(triangulated, corner)
