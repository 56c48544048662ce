"""Telling the two sides of a cycle of a dense distance graph, without the graph beneath it."""

from __future__ import annotations

import operator
from collections import defaultdict
from collections.abc import Callable, Collection, Set

import numpy as np

from ._dense import DensePiece, dual_path
from ._division import Division
from ._fr_dijkstra import Hop
from ._history import PathSums


class Skeleton:
    """A graph of the faces that lie between pieces. Its size is that of the boundary.

    A *link* is a short curve from one such face to another, across edges of one piece only. Most
    go round a boundary vertex. The rest lead from hole to hole, which makes the skeleton connected.
    A cycle has two linked faces on different sides exactly if it crosses their link an odd number
    of times, and a hop can tell which links it crosses in one query.
    """

    def __init__(self, division: Division) -> None:
        embedding = division.graph.embedding
        left, following = embedding.left.tolist(), embedding.clockwise.tolist()
        between = division.between_pieces.tolist()
        self.ends: list[tuple[int, int]] = []
        self.links_at: dict[int, list[int]] = defaultdict(list)
        self.links_across: dict[int, list[int]] = defaultdict(list)
        """For each edge, the links that cross it. One that crosses twice is listed twice."""
        self.face_at: dict[int, int] = {}
        """One of the skeleton's faces at each boundary vertex."""
        self._masks: dict[tuple[DensePiece, int], tuple[list[int], PathSums]] = {}

        for corner in np.flatnonzero(division.between_pieces).tolist():
            self.face_at[int(embedding.tail[corner])] = left[corner]
            crossed = [corner]
            while not between[following[crossed[-1]]]:
                crossed.append(following[crossed[-1]])
            self._link(crossed, left)
        for piece in division.pieces:
            if len(piece.holes) > 1:
                first, *others = piece.holes.tolist()
                for crossed in dual_path(piece.graph.embedding, first, others).values():
                    self._link(piece.darts[crossed].tolist(), left)

    def _link(self, crossed: list[int], left: list[int]) -> None:
        """A link that crosses each of these darts from left to right."""
        link, ends = len(self.ends), (left[crossed[0]], left[crossed[-1] ^ 1])
        self.ends.append(ends)
        for face in ends:
            self.links_at[face].append(link)
        for dart in crossed:
            self.links_across[dart >> 1].append(link)

    def crossed_by(self, hop: Hop) -> set[int]:
        """The links that a hop crosses an odd number of times."""
        hole, version = hop.piece.version[hop.row]
        if (hop.piece, hole) not in self._masks:
            bit: dict[int, int] = {}
            masks = []
            for dart in hop.piece.piece.darts.tolist():
                masks.append(0)
                for link in self.links_across.get(dart >> 1, ()):
                    masks[-1] ^= 1 << bit.setdefault(link, len(bit))
            history = hop.piece.sources[hole].history
            self._masks[hop.piece, hole] = list(bit), PathSums(history, masks, operator.xor)
        links, sums = self._masks[hop.piece, hole]
        mask, crossed = sums(version, hop.piece.local[hop.column]), set()
        while mask:
            crossed.add(links[mask.bit_length() - 1])
            mask ^= 1 << mask.bit_length() - 1
        return crossed

    def sides(
        self,
        faces: Collection[int],
        crossed: Set[int],
        known: dict[int, bool],
        elsewhere: Callable[[int], bool],
    ) -> dict[int, bool]:
        """The side of each of `faces`, for a cycle that has `crossed` some links.

        The sides of a few are `known`, and `elsewhere` gives those of faces that are not asked for.
        """
        side = dict(known)
        for face in faces:
            for link in self.links_at[face]:
                if (other := sum(self.ends[link]) - face) not in faces:
                    side[face] = elsewhere(other) ^ (link in crossed)
        waiting = list(side)
        while waiting:
            face = waiting.pop()
            for link in self.links_at[face]:
                if (other := sum(self.ends[link]) - face) in faces and other not in side:
                    side[other] = side[face] ^ (link in crossed)
                    waiting.append(other)
        return side
