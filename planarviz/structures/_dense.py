"""Dense distance graphs: the distances between the boundary vertices of each piece."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations
from typing import Protocol

import numpy as np

from ..graph import Embedding, Graph, Ints, Packing
from ._distances import Distances, Trail
from ._division import Division
from ._monge import MongeMatrix

Rectangle = tuple[Sequence[int], Sequence[int]]


class PieceLike(Protocol):
    """A piece, or a part of one that has been cut open. The names are those of `Piece`."""

    @property
    def graph(self) -> Graph: ...
    @property
    def darts(self) -> Ints: ...
    @property
    def vertices(self) -> Ints: ...
    @property
    def open_corners(self) -> Ints: ...


class Keys:
    """The numbers that FR-Dijkstra adds.

    A path that passes a boundary vertex is as long as its two parts. Each edge counts as a trifle
    shorter than it is, so that a shortest path stops at every boundary vertex that it passes.
    """

    def __init__(self, graph: Graph) -> None:
        self.packing = Packing(graph.lengths)
        self._trifles = 2 * graph.embedding.vertex_count + 2  # to one unit of packed length

    def of(self, packed: int) -> int:
        return packed * self._trifles - 1

    def length(self, key: int) -> tuple[int, int, int]:
        """That of a path, from the sum of its edges' keys."""
        return self.packing.unpack(-(-key // self._trifles))


@dataclass(frozen=True, eq=False)
class Block:
    """A rectangle of a table."""

    rows: Sequence[int]
    columns: Sequence[int]
    matrix: MongeMatrix
    is_monge: bool


class DistanceTable:
    """Distances between numbered boundary vertices, cut into blocks on first use."""

    @cached_property
    def blocks(self) -> list[Block]:
        raise NotImplementedError

    def trail(self, row: int, column: int) -> Trail:
        raise NotImplementedError

    @cached_property
    def row_in(self) -> dict[int, list[tuple[Block, int]]]:
        """For each number, the blocks in which it is a row, and which row."""
        return self._places([block.rows for block in self.blocks])

    @cached_property
    def column_in(self) -> dict[int, list[tuple[Block, int]]]:
        return self._places([block.columns for block in self.blocks])

    def _places(self, sides: list[Sequence[int]]) -> dict[int, list[tuple[Block, int]]]:
        places = defaultdict(list)
        for block, numbers in zip(self.blocks, sides, strict=True):
            for place, number in enumerate(numbers):
                places[number].append((block, place))
        return places


@dataclass(frozen=True, eq=False)
class Clique:
    """The DDG of one piece or subpiece: a complete graph on some of its boundary vertices.

    Its lengths are in a `table`, which the subpieces of one piece can share. `vertex` says which
    rows it uses, and which vertex of the search each of them stands for.
    """

    table: DistanceTable
    vertex: Mapping[int, int]


Terminals = dict[int, list[tuple[Clique, int]]]
"""For each vertex of a search, its row in each clique that has it."""


def terminals_of(cliques: Iterable[Clique]) -> Terminals:
    terminals: Terminals = defaultdict(list)
    for clique in cliques:
        for row, vertex in clique.vertex.items():
            terminals[vertex].append((clique, row))
    return terminals


class DensePiece(DistanceTable):
    """The distances within one piece, from one MSSP for each hole, in O(r log r).

    Rows and columns list the boundary vertices hole by hole, in order round each. A vertex that is
    on several holes, or on one hole twice, is listed at its first corner only. Any one of its
    corners will do, since a path that ends at the vertex can be led on into that corner.
    """

    def __init__(self, piece: PieceLike, keys: Keys) -> None:
        self.piece, self._keys = piece, keys
        self.distances = Distances(piece.graph, piece.darts.tolist(), keys.packing.packed)
        embedding, is_open = piece.graph.embedding, set(piece.open_corners.tolist())
        corner_of: dict[int, int] = {}
        self.on_hole: dict[int, range] = {}
        for hole in np.unique(embedding.left[piece.open_corners]).tolist():
            first = len(corner_of)
            for corner in embedding.boundary(hole).tolist():
                if corner in is_open:
                    corner_of.setdefault(int(embedding.tail[corner]), corner)
            if len(corner_of) > first:
                self.on_hole[hole] = range(first, len(corner_of))
        self.local, self.corners = list(corner_of), list(corner_of.values())
        """For each row, the vertex of the piece, and its corner."""
        self.vertices: list[int] = piece.vertices[self.local].tolist()
        """For each row, the vertex of the whole graph."""

    @cached_property
    def matrix(self) -> list[list[int]]:
        every = range(len(self.local))
        return [[self.trail(i, j).length() for j in every] for i in every]

    @cached_property
    def blocks(self) -> list[Block]:
        key, matrix = self._keys.of, self.matrix
        return [
            Block(
                rows,
                columns,
                MongeMatrix([[key(matrix[i][j]) for j in columns] for i in rows]),
                True,
            )
            for rows, columns in self.monge_rectangles()
        ]

    @property
    def work(self) -> int:
        """Pivots, once the whole table has been made."""
        _ = self.matrix
        return self.distances.work

    @property
    def entries(self) -> int:
        return len(self.local) * (len(self.local) - 1)

    def trail(self, row: int, column: int) -> Trail:
        return self.distances.trail(self.corners[row], self.local[column])

    def path(self, row: int, column: int) -> list[int]:
        """The darts of the whole graph beneath one entry."""
        return self.trail(row, column).darts()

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
        embedding = self.piece.graph.embedding
        seam = dual_path(embedding, start, [end])[end]
        crossing = [0] * embedding.dart_count
        for dart in seam:
            crossing[dart], crossing[dart ^ 1] = 1, -1
        turns = self.trail(self.on_hole[start][0], 0).history.sums(crossing)
        rows, columns = self._after(start, seam[0]), self._after(end, seam[-1] ^ 1)[::-1]
        ends_here: dict[tuple[int, int], list[int]] = defaultdict(list)
        for i, row in enumerate(rows):
            version = self.trail(row, 0).version
            for j, column in enumerate(columns):
                ends_here[turns(version, self.local[column]), j].append(i)
        copies = [
            (columns[j], found[0], found[-1] + 1) for (_, j), found in sorted(ends_here.items())
        ]
        yield from _staircase(rows, 0, len(rows), copies)

    def _after(self, hole: int, dart: int) -> list[int]:
        """The rows of a hole, in order from the head of one of its darts."""
        passed = self.distances.source(dart)[1]
        return sorted(self.on_hole[hole], key=lambda row: self.trail(row, 0).version <= passed)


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
    darts = embedding.dual.spanning_darts(np.zeros(embedding.edge_count, dtype=bool), root)
    into = dict(zip(embedding.dual.head[darts].tolist(), darts.tolist(), strict=True))
    paths = {face: [into[face]] for face in faces}
    for path in paths.values():
        while (face := int(embedding.left[path[-1]])) != root and face not in paths:
            path.append(into[face])
        path.reverse()
    return paths


class DenseDistanceGraph:
    """The union of the pieces' complete graphs."""

    def __init__(self, division: Division, without: Iterable[int] = ()) -> None:
        """The pieces `without` get no edges."""
        self.keys, skipped = Keys(division.graph), set(without)
        self.pieces = [
            DensePiece(piece, self.keys)
            for i, piece in enumerate(division.pieces)
            if i not in skipped
        ]
        self.terminals = terminals_of(
            Clique(piece, dict(enumerate(piece.vertices))) for piece in self.pieces
        )

    @property
    def entries(self) -> int:
        return sum(piece.entries for piece in self.pieces)

    @property
    def pivots(self) -> int:
        return sum(piece.work for piece in self.pieces)
