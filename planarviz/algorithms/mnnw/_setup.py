"""What the algorithm computes once, and keeps through its whole recursion."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

from ...structures import DenseDistanceGraph, Division, Holes, Path, Skeleton
from .._run import Run
from ._separators import SeparatorTree, Subproblem


class Setup:
    """A division with no boundary vertex has neither a DDG nor a tree, so both wait to be used."""

    def __init__(self, division: Division, run: Run, small: int, root: int | None = None) -> None:
        """The `root` of the shortest-path tree is a boundary vertex: by default the first."""
        self.division, self.graph, self.run = division, division.graph, run
        self._small, self._root = small, root

    @cached_property
    def pieces(self) -> Pieces:
        return Pieces(self.division)

    @cached_property
    def tree(self) -> SeparatorTree:
        boundary = sorted(self.division.boundary.tolist(), key=lambda vertex: vertex != self._root)
        return SeparatorTree(self.graph, boundary)

    def is_small(self, subproblem: Subproblem) -> bool:
        """The paper's threshold is r boundary vertices. Fewer than two cannot be separated."""
        return len(subproblem.own) < max(self._small, 2)


class Pieces:
    """The DDG of the r-division, its skeleton graph, and what is known of each piece's holes."""

    def __init__(self, division: Division) -> None:
        self.division, self.dense = division, DenseDistanceGraph(division)
        self.skeleton = Skeleton(division)
        self.rows_of: dict[int, list[tuple[int, int]]] = defaultdict(list)
        """For each boundary vertex, its pieces and its row in each."""
        self.holes_at: dict[tuple[int, int], set[int]] = defaultdict(set)
        for number, dense in enumerate(self.dense.pieces):
            piece = dense.piece
            for row, vertex in enumerate(dense.vertices):
                self.rows_of[vertex].append((number, row))
            for corner in piece.open_corners.tolist():
                vertex = int(piece.vertices[piece.graph.embedding.tail[corner]])
                self.holes_at[number, vertex].add(int(piece.graph.embedding.left[corner]))
        self._holes: dict[tuple[int, int], Holes] = {}

    @property
    def cover_work(self) -> int:
        return sum(holes.work for holes in self._holes.values())

    def holes(self, number: int, outer: int) -> Holes:
        if (number, outer) not in self._holes:
            self._holes[number, outer] = Holes(self.dense.pieces[number], self.dense.keys, outer)
        return self._holes[number, outer]

    def weight_of(self, path: Path) -> int:
        """That of a path in the DDG, from its edges alone."""
        return self.dense.keys.length(sum(part.key for part in path))[0]
