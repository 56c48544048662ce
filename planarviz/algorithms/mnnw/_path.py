"""The shortest path P as the algorithm holds it: by its boundary vertices alone."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ...graph import Ints
from ...structures import Banks
from ._separators import DenseSeparator, SeparatorTree
from ._setup import Pieces


@dataclass(frozen=True, eq=False)
class DensePath:
    """A path down the tree. After its last boundary vertex, it stays in one piece until t."""

    pieces: Pieces
    tree: SeparatorTree
    stops: list[int]
    """Its boundary vertices, the paper's b_1 to b_p. The first is s."""
    corners: tuple[int, int]
    """Where it leaves the face s*, and where it enters the face t*."""

    @classmethod
    def along(cls, separator: DenseSeparator, pieces: Pieces, tree: SeparatorTree) -> DensePath:
        """One of a separator's two paths, led on upwards so as to start at a boundary vertex."""
        stops = tree.stops(separator)
        # No crossing cycle goes up there, so any face between two pieces will do for s*.
        corners = tree.embedding.darts_at(stops[0])
        start = int(corners[pieces.division.between_pieces[corners]][0])
        return cls(pieces, tree, stops, (start, separator.end_corner))

    @cached_property
    def s_face(self) -> int:
        return int(self.tree.embedding.left[self.corners[0]])

    @property
    def t_face(self) -> int:
        return int(self.tree.embedding.left[self.corners[1]])

    @property
    def t(self) -> int:
        return int(self.tree.embedding.tail[self.corners[1]])

    @property
    def separable(self) -> bool:
        """Whether s* and t* differ. If not, no cycle crosses P exactly once."""
        return self.s_face != self.t_face

    def darts(self) -> Ints:
        """P in the graph beneath. The algorithm itself cannot afford to spell it out."""
        return self.tree.path(self.stops[0], self.t)

    @cached_property
    def banks(self) -> Banks:
        """Which side of P a dart is on, at the stops and at t."""
        tree, banks, marked = self.tree, Banks(self.tree.embedding), self._stops_and_t
        for i, vertex in enumerate(marked):
            starts, ends = i == 0, i == len(marked) - 1
            back = self.corners[0] if starts else tree.dart[vertex] ^ 1
            ahead = self.corners[1] if ends else tree.exit[marked[i + 1]]
            banks.add(back, ahead, starts, ends)
        return banks

    @cached_property
    def subpaths(self) -> dict[int, list[tuple[int, int]]]:
        """For each piece that P runs through, the two ends of each of its subpaths there."""
        subpaths = defaultdict(list)
        for u, v in pairwise(self._stops_and_t):
            subpaths[self.piece_into(v)].append((u, v))
        return dict(subpaths)

    @cached_property
    def holes_met(self) -> dict[int, set[int]]:
        """For each piece that has a stop of P, the holes that those stops lie on."""
        holes: dict[int, set[int]] = defaultdict(set)
        for vertex in self.stops:
            for piece, _ in self.pieces.rows_of[vertex]:
                holes[piece] |= self.pieces.holes_at[piece, vertex]
        return dict(holes)

    def joins_two_holes(self, piece: int) -> bool:
        return len(self.holes_met[piece]) > 1

    def contains_t(self, piece: int) -> bool:
        """Whether P ends within a piece, rather than in a face that lies between pieces."""
        return piece == self._piece_of_t

    def piece_into(self, vertex: int) -> int:
        """The piece of the edge by which P comes to one of its vertices."""
        return int(self.pieces.division.piece_of_edge[self.tree.dart[vertex] >> 1])

    @cached_property
    def _stops_and_t(self) -> list[int]:
        return self.stops if self.stops[-1] == self.t else [*self.stops, self.t]

    @cached_property
    def _piece_of_t(self) -> int | None:
        division, end = self.pieces.division, self.corners[1]
        if self.t == self.stops[-1] and division.between_pieces[end]:
            return None
        return int(division.piece_of_edge[end >> 1])
