"""The Z2-homology cover of a piece (section 3.1 of the paper, and its Figure 10)."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..graph import Embedding, Graph, Ints, ints, safe_to_add, shortest_path_tree
from ._dense import PieceLike
from ._distances import Distances, Trail

MOST_COVERED_HOLES = 8
"""Each one doubles the cover."""


def seams(
    embedding: Embedding, outer: int, holes: Sequence[int], toll: Ints | None = None
) -> list[list[int]]:
    """The dual paths A_ℓ from the face `outer` to each of `holes`: the darts that each crosses.

    Any paths will do. These pay the least `toll`, and keep out of other holes where they can.
    """
    dual = embedding.dual
    weight = np.ones_like(dual.tail) if toll is None else toll
    weight = np.where(np.isin(dual.tail, holes), weight + weight.sum(), weight)
    tree = shortest_path_tree(Graph.weighted(dual, weight), outer)
    return [tree.path_to(hole).tolist() for hole in holes]


def flips_of(dart_count: int, paths: Sequence[Sequence[int]]) -> list[int]:
    """For each dart, a bit for each of the dual `paths` that crosses it."""
    flips = [0] * dart_count
    for bit, path in enumerate(paths):
        for dart in path:
            flips[dart] = flips[dart ^ 1] = flips[dart] ^ 1 << bit
    return flips


class Cover:
    """A copy of a piece for each label of k bits. An edge that crosses A_ℓ leads to the copy whose
    label differs in bit ℓ.

    So a path from u in copy 0 to v in copy b is a path in the piece that crosses each A_ℓ an odd
    number of times if bit ℓ of b is set, and an even number if not. Vertex v of copy b is b·n + v.
    """

    def __init__(
        self, piece: PieceLike, packed: Sequence[int], paths: Sequence[Sequence[int]]
    ) -> None:
        self._packed, self._base = packed, piece.graph.embedding
        base, self.copies = self._base, 1 << len(paths)
        self.flips = flips_of(base.dart_count, paths)
        copy, dart = np.divmod(np.arange(self.copies * base.dart_count), base.dart_count)
        # An edge is filed under the copy in which its even dart starts.
        starts_in = np.where(dart & 1, copy ^ ints(self.flips)[dart], copy)
        embedding = Embedding.sorted_by(
            starts_in * base.vertex_count + base.tail[dart],
            self.copies * base.vertex_count,
            base.position[dart],
        )
        self.graph = Graph(embedding, safe_to_add(piece.graph.lengths.take(dart, axis=1)))
        self._darts: list[int] = piece.darts[dart].tolist()

    @cached_property
    def forwards(self) -> Distances:
        return Distances(self.graph, self._darts, self._packed)

    @cached_property
    def backwards(self) -> Distances:
        return Distances(self.graph, self._darts, self._packed, backwards=True)

    @property
    def work(self) -> int:
        return sum(vars(self)[way].work for way in ("forwards", "backwards") if way in vars(self))

    def lift(self, dart: int, copy: int) -> int:
        """The copy of `dart` that starts in `copy`."""
        filed_under = copy ^ self.flips[dart] if dart & 1 else copy
        return filed_under * self._base.dart_count + dart

    def trail(self, corner: int, vertex: int, label: int, backwards: bool = False) -> Trail:
        """The shortest path with a `label` from a corner to a vertex, or `backwards` to the corner.

        All copies look alike. So it may start in whichever has the corner on one chosen copy of its
        hole, and a single MSSP serves the whole hole.
        """
        faces, left = self._base.dual, self.graph.embedding.left
        chosen = left[self.lift(int(faces.order[faces.offsets[faces.tail[corner]]]), 0)]
        copy = next(c for c in range(self.copies) if left[self.lift(corner, c)] == chosen)
        distances = self.backwards if backwards else self.forwards
        return distances.trail(
            self.lift(corner, copy), (copy ^ label) * self._base.vertex_count + vertex
        )
