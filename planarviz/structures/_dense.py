"""Dense distance graphs: the distances between the boundary vertices of each piece."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from ..graph._embedding import Embedding
from ..graph._lengths import Packing
from ._division import Division, Piece
from ._history import PathSums
from ._monge import MongeMatrix
from ._mssp import MultipleSources

Rectangle = tuple[Sequence[int], Sequence[int]]


class DensePiece:
    """The distances within one piece, from one MSSP for each hole, in O(r log r).

    Rows and columns list the boundary vertices hole by hole, in order round each. A vertex that is
    on several holes, or on one hole twice, is listed at its first corner only. Any one of its
    corners will do, since a path that ends at the vertex can be led on into that corner.
    """

    def __init__(self, piece: Piece, packed: Sequence[int]) -> None:
        self.piece = piece
        embedding = piece.graph.embedding
        length = [packed[dart] for dart in piece.darts.tolist()]
        unlisted, is_open = set(piece.boundary.tolist()), set(piece.open_corners.tolist())
        self.sources: dict[int, MultipleSources] = {}
        self.on_hole: dict[int, range] = {}
        self.local: list[int] = []
        """The vertex of the piece in each row."""
        self.version: list[tuple[int, int]] = []
        """The hole of each row, and its number among the sources of that hole."""
        for hole in piece.holes.tolist():
            first = len(self.local)
            for number, corner in enumerate(embedding.boundary(hole).tolist()):
                if corner in is_open and (vertex := int(embedding.tail[corner])) in unlisted:
                    unlisted.remove(vertex)
                    self.local.append(vertex)
                    self.version.append((hole, number))
            if len(self.local) > first:
                self.on_hole[hole] = range(first, len(self.local))
                self.sources[hole] = MultipleSources(piece.graph, length, hole)
        self.vertices: list[int] = piece.vertices[self.local].tolist()
        """The vertex of the whole graph in each row."""
        self.matrix = [
            [self.sources[h].distance(i, v) for v in self.local] for h, i in self.version
        ]

    def path(self, row: int, column: int) -> list[int]:
        """The darts of the whole graph beneath one entry."""
        hole, number = self.version[row]
        return self.piece.darts[self.sources[hole].path(number, self.local[column])].tolist()

    def monge_rectangles(self) -> Iterator[Rectangle]:
        """Monge submatrices that hold each entry once, and each row O(log r) times."""
        for rows in self.on_hole.values():
            yield from _round_one_hole(rows)
        for start, end in permutations(self.on_hole, 2):
            yield from self._between_holes(start, end)

    def _between_holes(self, start: int, end: int) -> Iterator[Rectangle]:
        """Paths from one hole to another can pass it on either side, so the block is not Monge.

        Unroll the ring between the holes into an endless strip, and it is. Each path ends at one of
        the copies of its column, told by how often it crosses a seam from hole to hole. Shortest
        paths do not cross, so each copy is the end for one range of rows.
        """
        embedding, sources = self.piece.graph.embedding, self.sources[start]
        seam = dual_path(embedding, start, [end])[end]
        crossing = [0] * embedding.dart_count
        for dart in seam:
            crossing[dart], crossing[dart ^ 1] = 1, -1
        turns = PathSums(sources.history, crossing)
        rows, columns = self._after(start, seam[0]), self._after(end, seam[-1] ^ 1)[::-1]
        ends_here: dict[tuple[int, int], list[int]] = defaultdict(list)
        for i, row in enumerate(rows):
            for j, column in enumerate(columns):
                ends_here[turns(self.version[row][1], self.local[column]), j].append(i)
        copies = [
            (columns[j], found[0], found[-1] + 1) for (_, j), found in sorted(ends_here.items())
        ]
        yield from _staircase(rows, 0, len(rows), copies)

    def _after(self, hole: int, dart: int) -> list[int]:
        """The rows of a hole, in order from the head of one of its darts."""
        passed = self.sources[hole].corners.index(dart)
        return sorted(self.on_hole[hole], key=lambda row: self.version[row][1] <= passed)


def _round_one_hole(rows: range) -> Iterator[Rectangle]:
    """If a, a', b, b' lie in this order round a face, the paths from a to b and a' to b' cross."""
    if len(rows) > 1:
        first, second = rows[: len(rows) // 2], rows[len(rows) // 2 :]
        yield from ((first, second[::-1]), (second, first[::-1]))
        yield from _round_one_hole(first)
        yield from _round_one_hole(second)


def _staircase(
    rows: list[int], low: int, high: int, copies: list[tuple[int, int, int]]
) -> Iterator[Rectangle]:
    """Cover the range of rows of each copy with O(log r) rectangles, by halving the rows."""
    if full := [column for column, first, last in copies if first <= low and high <= last]:
        yield rows[low:high], full
    if rest := [copy for copy in copies if low < copy[1] or copy[2] < high]:
        middle = (low + high) // 2
        yield from _staircase(rows, low, middle, [copy for copy in rest if copy[1] < middle])
        yield from _staircase(rows, middle, high, [copy for copy in rest if copy[2] > middle])


def dual_path(embedding: Embedding, root: int, faces: Iterable[int]) -> dict[int, list[int]]:
    """The darts crossed on the way to each of `faces`, from `root` or from another of them."""
    nothing = np.zeros(embedding.face_count, dtype=np.int64)
    darts, _ = embedding.dual.subtree_totals(
        nothing, np.zeros(embedding.edge_count, dtype=bool), root
    )
    into = dict(zip(embedding.dual.head[darts].tolist(), darts.tolist(), strict=True))
    paths = {face: [into[face]] for face in faces}
    for path in paths.values():
        while (face := int(embedding.left[path[-1]])) != root and face not in paths:
            path.append(into[face])
        path.reverse()
    return paths


@dataclass(frozen=True, eq=False)
class Block:
    """A Monge rectangle of one piece's matrix."""

    piece: DensePiece
    rows: Sequence[int]
    columns: Sequence[int]
    matrix: MongeMatrix


class DenseDistanceGraph:
    """The union of the pieces' complete graphs, cut into Monge blocks.

    A path that passes a boundary vertex is as long as its two parts. Each edge counts as a trifle
    shorter than it is, so that a shortest path stops at every boundary vertex that it passes.
    """

    def __init__(self, division: Division, without: Iterable[int] = ()) -> None:
        """The pieces `without` get no edges."""
        self.packing = Packing(division.graph.lengths)
        self.trifles = division.graph.embedding.vertex_count + 1
        """How many of them make one unit of packed length."""
        skipped = set(without)
        self.pieces = [
            DensePiece(piece, self.packing.packed)
            for number, piece in enumerate(division.pieces)
            if number not in skipped
        ]
        self.blocks: list[Block] = []
        self.row_in: dict[int, list[tuple[int, int]]] = defaultdict(list)
        """For each boundary vertex, the blocks in which it is a row, and which row."""
        self.column_in: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for piece in self.pieces:
            for rows, columns in piece.monge_rectangles():
                for places, indices in ((self.row_in, rows), (self.column_in, columns)):
                    for place, index in enumerate(indices):
                        places[piece.vertices[index]].append((len(self.blocks), place))
                entries = [[piece.matrix[i][j] * self.trifles - 1 for j in columns] for i in rows]
                self.blocks.append(Block(piece, rows, columns, MongeMatrix(entries)))

    @property
    def entries(self) -> int:
        return sum(len(piece.vertices) * (len(piece.vertices) - 1) for piece in self.pieces)

    @property
    def pivots(self) -> int:
        return sum(len(s.pivots) for piece in self.pieces for s in piece.sources.values())

    def packed_length(self, key: int) -> int:
        """The length of a simple path, from the sum of its edges' entries."""
        return -(-key // self.trifles)
