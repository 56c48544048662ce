"""The incision along P in the dense distance graph (section 3, "Performing an incision")."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import pairwise

import numpy as np

from ..._errors import InputError
from ...graph import LEFT
from ...structures import (
    MOST_COVERED_HOLES,
    Banks,
    Clique,
    CoveredTable,
    DdgEdge,
    DenseDistanceGraph,
    DensePiece,
    Division,
    Holes,
    Opened,
    PieceLike,
    Subpiece,
    Trail,
    incise_explicitly,
    incise_implicitly,
    original_vertex,
    terminals_of,
)
from .._version import Version
from ._separators import SeparatorTree


class Pieces:
    """The one r-division and its dense distance graph, with what is built for them on first use."""

    def __init__(self, division: Division) -> None:
        self.division, self.dense = division, DenseDistanceGraph(division)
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


class DenseIncision:
    """The dense distance graph of a subproblem, cut along the tree path through `stops`."""

    def __init__(
        self,
        pieces: Pieces,
        tree: SeparatorTree,
        stops: list[int],
        corners: tuple[int, int],
        boundary: Collection[int],
        version: Version,
        explicit: bool = False,
    ) -> None:
        """`explicit` really cuts every piece that P touches, which the algorithm cannot afford."""
        self._pieces, self._tree, self._keys = pieces, tree, pieces.dense.keys
        division, embedding = pieces.division, tree.embedding
        self.stops, self.corners, self.end = stops, corners, int(embedding.tail[corners[1]])
        marked = stops if stops[-1] == self.end else [*stops, self.end]
        self.banks = Banks(embedding)
        for i, vertex in enumerate(marked):
            starts, ends = i == 0, i == len(marked) - 1
            back = corners[0] if starts else tree.dart[vertex] ^ 1
            self.banks.add(back, corners[1] if ends else tree.exit[marked[i + 1]], starts, ends)

        self.chords: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for u, v in pairwise(marked):
            self.chords[self._piece_into(v)].append((u, v))
        touched: dict[int, set[int]] = defaultdict(set)  # the holes of each piece that P meets
        for vertex in stops:
            for number, _ in pieces.rows_of[vertex]:
                touched[number] |= pieces.holes_at[number, vertex]
        ends_inside = self.end != stops[-1] or not division.between_pieces[corners[1]]
        last_piece = int(division.piece_of_edge[corners[1] >> 1]) if ends_inside else None

        crossroads = division.crossroads if version is Version.REPAIRED else set()
        wanted = crossroads.union(boundary)
        self.vertices = wanted | {~vertex for vertex in stops if vertex in wanted}
        self.always_kept = crossroads | {~vertex for vertex in stops if vertex in crossroads}
        """A path that could not change piece at these might cross itself there."""
        self.opened: dict[int, list[tuple[Opened, Clique]]] = {}
        """The pieces that P ends in, or whose holes it joins, with their real parts."""
        self.rebuilt: dict[int, list[Clique]] = {}
        """For the other pieces, the subpieces that were cut out because of a foreign hole."""
        self.subpieces: dict[Clique, Subpiece] = {}
        """Those that borrow the distances of their whole piece, and so may have fingers."""
        self._parts: dict[int, list[Opened]] = {}
        self._beside: dict[tuple[int, int], Clique] = {}  # by piece, and by a vertex on a bank
        cliques = self._untouched_cliques(wanted, touched)
        for number, holes in touched.items():
            if explicit or len(holes) > 1 or number == last_piece:
                cliques += self._incise_explicitly(number)
            else:
                cliques += self._incise_implicitly(number, min(holes), version)
        self.cliques, self.terminals = cliques, terminals_of(cliques)

    @property
    def implicit(self) -> set[int]:
        """The pieces that P runs through, and that nobody had to look inside."""
        return self.chords.keys() - self.opened.keys() - self.rebuilt.keys()

    @property
    def measured_again(self) -> list[DensePiece]:
        cliques = [clique for parts in self.opened.values() for _, clique in parts]
        cliques += [clique for parts in self.rebuilt.values() for clique in parts]
        return [clique.table for clique in cliques if isinstance(clique.table, DensePiece)]

    def _piece_into(self, vertex: int) -> int:
        return int(self._pieces.division.piece_of_edge[self._tree.dart[vertex] >> 1])

    def _untouched_cliques(self, wanted: set[int], touched: Collection[int]) -> list[Clique]:
        rows: dict[int, dict[int, int]] = defaultdict(dict)
        for vertex in wanted:
            for number, row in self._pieces.rows_of[vertex]:
                if number not in touched:
                    rows[number][row] = vertex
        return [
            Clique(self._pieces.dense.pieces[number], vertex) for number, vertex in rows.items()
        ]

    def _wanted(self, vertex_of: dict[int, int]) -> dict[int, int]:
        return {row: vertex for row, vertex in vertex_of.items() if vertex in self.vertices}

    def cut_open(self, number: int) -> list[Opened]:
        """The real parts of a piece. This is the one place that looks inside it."""
        if number not in self._parts:
            self._parts[number] = self._cut_open(number)
        return self._parts[number]

    def _cut_open(self, number: int) -> list[Opened]:
        along: set[int] = set()
        for u, v in self.chords.get(number, ()):
            darts = self._tree.path(u, v).tolist()
            along.update(dart >> 1 for dart in darts)
            for behind, ahead in pairwise(darts):
                self.banks.add(behind ^ 1, ahead)
        piece = self._pieces.division.pieces[number]
        return incise_explicitly(
            piece.whole, piece.darts, self.banks, along, self._tree.is_boundary
        )

    def _incise_explicitly(self, number: int) -> list[Clique]:
        self.opened[number] = [(part, self._measure(part)) for part in self.cut_open(number)]
        return [clique for _, clique in self.opened[number]]

    def _measure(self, part: Opened) -> Clique:
        table = DensePiece(part, self._keys)
        return Clique(table, self._wanted(dict(enumerate(table.vertices))))

    def _incise_implicitly(self, number: int, outer: int, version: Version) -> list[Clique]:
        holes, chords = self._pieces.holes(number, outer), self.chords.get(number, ())
        minds_holes, cliques = version is not Version.NO_COVER, []
        if version is Version.PAPER and len(holes.inner) > MOST_COVERED_HOLES:
            raise InputError(  # only a division of the user's own has so many
                f"a piece has {len(holes.inner)} inner holes, and each doubles its cover; the "
                f"paper's version takes at most {MOST_COVERED_HOLES}"
            )
        for subpiece in incise_implicitly(holes, self.banks, chords, minds_holes):
            if subpiece.foreign and version is Version.REPAIRED:
                clique = self._rebuild(number, subpiece)
            else:
                wanted = self._wanted(subpiece.vertex)
                table = CoveredTable(subpiece, wanted) if subpiece.foreign else holes.dense
                clique = Clique(table, wanted)
                self.subpieces[clique] = subpiece
            cliques.append(clique)
            self._beside.update({(number, vertex): clique for vertex in subpiece.vertex.values()})
        return cliques

    def _rebuild(self, number: int, subpiece: Subpiece) -> Clique:
        """The repair. A finger of this subpiece could go round a hole, so it gets no fingers."""
        member = next(iter(subpiece.vertex.values()))
        clique = self._measure(next(p for p in self.cut_open(number) if member in p.vertices))
        self.rebuilt.setdefault(number, []).append(clique)
        return clique

    def clique_at(self, copy: int) -> Clique:
        """The part that a vertex of P lies in, on one bank, if it is no boundary vertex."""
        vertex = original_vertex(copy)
        number = self._piece_into(vertex)
        if number in self.opened:
            return next(
                clique
                for part, clique in self.opened[number]
                if part.vertices[_place(part, copy) % len(part.vertices)] == copy
            )
        above = self._tree.stop[vertex]
        return self._beside[number, ~above if copy < 0 else above]

    def attach(self, vertex: int, from_bank: int, zone: Collection[int]) -> Iterator[DdgEdge]:
        """Edges from one copy of a vertex of P to the boundary, and from there to the other."""
        if vertex in self._tree.is_boundary:
            return
        source, target = (vertex, ~vertex) if from_bank == LEFT else (~vertex, vertex)
        for copy in (source, target):
            clique = self.clique_at(copy)
            if len(zone) < len(clique.vertex):  # so that a tiny subproblem takes constant time
                rows = [row for other in zone for at, row in self.terminals[other] if at is clique]
            else:
                rows = [row for row, other in clique.vertex.items() if other in zone]
            for row, trail in zip(
                rows, self._trails(clique, rows, copy, copy == source), strict=True
            ):
                ends = (
                    (source, clique.vertex[row]) if copy == source else (clique.vertex[row], target)
                )
                yield DdgEdge(*ends, self._keys.of(trail.length()), trail, clique)
        if (clique := self.clique_at(source)) is self.clique_at(
            target
        ):  # round the gap within one piece
            assert isinstance(clique.table, DensePiece)
            trail = clique.table.distances.trail(
                self._gap_corner(clique.table, source), _place(clique.table.piece, target)
            )
            yield DdgEdge(source, target, self._keys.of(trail.length()), trail, clique)

    def _trails(self, clique: Clique, rows: list[int], copy: int, outwards: bool) -> list[Trail]:
        if subpiece := self.subpieces.get(clique):
            holes, vertex = subpiece.holes, original_vertex(copy)
            above, local = self._tree.stop[vertex], _place(holes.dense.piece, vertex)
            label = subpiece.label(holes.row[above]) ^ subpiece.label_of(
                holes.parity_between(above, local)
            )
            return [subpiece.trail(row, local, label, outwards) for row in rows]
        table = clique.table
        assert isinstance(table, DensePiece)
        if outwards:  # after a real cut, the vertex is on a face
            corner = self._gap_corner(table, copy)
            return [table.distances.trail(corner, table.local[row]) for row in rows]
        return [
            table.distances.trail(table.corners[row], _place(table.piece, copy)) for row in rows
        ]

    @staticmethod
    def _gap_corner(table: DensePiece, copy: int) -> int:
        return int(table.piece.graph.embedding.darts_at(_place(table.piece, copy))[0])


def _place(region: PieceLike, vertex: int) -> int:
    return int(np.searchsorted(region.vertices, vertex))
