"""The incision along P in the dense distance graph (section 3, "Performing an incision")."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from itertools import pairwise

import numpy as np

from ..._errors import InputError
from ...structures import (
    MOST_COVERED_HOLES,
    Clique,
    CoveredTable,
    DensePiece,
    Holes,
    Opened,
    PieceLike,
    Subpiece,
    incise_explicitly,
    incise_implicitly,
    original_vertex,
    terminals_of,
)
from .._version import Version
from ._path import DensePath


class DenseIncision:
    """The DDG of a subproblem, cut open along P. A vertex v of P becomes the copies v and ~v."""

    def __init__(
        self, path: DensePath, boundary: Collection[int], version: Version, explicit: bool = False
    ) -> None:
        """`explicit` really cuts every piece that P touches, which the algorithm cannot afford."""
        self.path, self.pieces, self._version = path, path.pieces, version
        crossroads = self.pieces.division.crossroads if version is Version.REPAIRED else set()
        wanted = crossroads.union(boundary)
        self.vertices = wanted | {~vertex for vertex in path.stops if vertex in wanted}
        self.always_kept = crossroads | {~vertex for vertex in path.stops if vertex in crossroads}
        """A path that could not change piece at these might cross itself there."""
        self.opened: dict[int, list[tuple[Opened, Clique]]] = {}
        """The pieces that P ends in, or whose holes it joins, with their real parts."""
        self.rebuilt: dict[int, list[Clique]] = {}
        """For the other pieces, the subpieces that were cut out because of a foreign hole."""
        self.subpieces: dict[Clique, Subpiece] = {}
        """Those that borrow the distances of their whole piece, and so may have fingers."""
        self._parts: dict[int, list[Opened]] = {}
        self._beside: dict[tuple[int, int], Clique] = {}  # by piece, and by a vertex on a bank
        self.terminals = terminals_of(self._incise(wanted, explicit))

    def _incise(self, boundary: set[int], explicit: bool) -> list[Clique]:
        """The DDG of each piece or subpiece that is left once P has been cut open."""
        path, cliques = self.path, self._untouched_pieces(boundary)
        for piece in path.holes_met:
            # P can enter such a piece and leave it connected. Then it has no subpieces to go by.
            if path.joins_two_holes(piece) or path.contains_t(piece) or explicit:
                cliques += self.explicit_incision(piece)
            else:
                cliques += self.implicit_incision(piece)
        return cliques

    def explicit_incision(self, piece: int) -> list[Clique]:
        """Really cut a piece, and compute the DDG of each of its parts afresh, in O(r log r)."""
        self.opened[piece] = [(part, self._measure(part)) for part in self.cut_open(piece)]
        return [clique for _, clique in self.opened[piece]]

    def implicit_incision(self, piece: int) -> list[Clique]:
        """Share out the boundary vertices of a piece among its subpieces, in O(√r)."""
        cliques = []
        for subpiece in self._subpieces_of(piece):
            # A DDG edge that a subpiece borrows may stray beyond P, in a finger. That is harmless
            # unless the finger can go round a hole there, which is the flaw of section 3.1.
            if subpiece.foreign and self._version is Version.REPAIRED:
                clique = self.rebuild(piece, subpiece)
            else:
                clique = self.borrow_distances(subpiece)
            cliques.append(clique)
            self._beside.update({(piece, vertex): clique for vertex in subpiece.vertex.values()})
        return cliques

    def borrow_distances(self, subpiece: Subpiece) -> Clique:
        """Use the DDG edges of the whole piece. With foreign holes, the paper uses its cover's."""
        rows = self._wanted(subpiece.vertex)
        table = CoveredTable(subpiece, rows) if subpiece.foreign else subpiece.holes.dense
        clique = Clique(table, rows)
        self.subpieces[clique] = subpiece
        return clique

    def rebuild(self, piece: int, subpiece: Subpiece) -> Clique:
        """Our repair: cut the subpiece out and measure it again, so that it has no fingers."""
        member = next(iter(subpiece.vertex.values()))
        clique = self._measure(next(p for p in self.cut_open(piece) if member in p.vertices))
        self.rebuilt.setdefault(piece, []).append(clique)
        return clique

    def cut_open(self, piece: int) -> list[Opened]:
        """The real parts of a piece. This is the one place that looks inside it."""
        if piece not in self._parts:
            self._parts[piece] = self._cut_open(piece)
        return self._parts[piece]

    def clique_at(self, copy: int) -> Clique:
        """The part that a vertex of P lies in, on one bank, if it is no boundary vertex."""
        vertex = original_vertex(copy)
        piece = self.path.piece_into(vertex)
        if piece in self.opened:
            return next(
                clique
                for part, clique in self.opened[piece]
                if part.vertices[place_in(part, copy) % len(part.vertices)] == copy
            )
        above = self.path.tree.stop[vertex]
        return self._beside[piece, ~above if copy < 0 else above]

    def piece_of(self, subpiece: Subpiece) -> int:
        return int(self.pieces.division.piece_of_edge[subpiece.holes.dense.piece.darts[0] >> 1])

    @property
    def implicit(self) -> set[int]:
        """The pieces that P runs through, and that nobody had to look inside."""
        return self.path.subpaths.keys() - self.opened.keys() - self.rebuilt.keys()

    @property
    def measured_again(self) -> list[DensePiece]:
        cliques = [clique for parts in self.opened.values() for _, clique in parts]
        cliques += [clique for parts in self.rebuilt.values() for clique in parts]
        return [clique.table for clique in cliques if isinstance(clique.table, DensePiece)]

    def _untouched_pieces(self, boundary: set[int]) -> list[Clique]:
        """A piece that P does not meet keeps its DDG, as far as the subproblem has its vertices."""
        touched, tables = self.path.holes_met, self.pieces.dense.pieces
        rows: dict[int, dict[int, int]] = defaultdict(dict)
        for vertex in boundary:
            for piece, row in self.pieces.rows_of[vertex]:
                if piece not in touched:
                    rows[piece][row] = vertex
        return [Clique(tables[piece], vertex) for piece, vertex in rows.items()]

    def _subpieces_of(self, piece: int) -> list[Subpiece]:
        (outer,) = self.path.holes_met[piece]
        holes = self.pieces.holes(piece, outer)
        if self._version is Version.PAPER:
            _require_few(holes)
        minds_holes = self._version is not Version.NO_COVER
        subpaths = self.path.subpaths.get(piece, ())
        return incise_implicitly(holes, self.path.banks, subpaths, minds_holes)

    def _cut_open(self, piece: int) -> list[Opened]:
        tree, banks = self.path.tree, self.path.banks
        along: set[int] = set()
        for u, v in self.path.subpaths.get(piece, ()):
            darts = tree.path(u, v).tolist()
            along.update(dart >> 1 for dart in darts)
            for behind, ahead in pairwise(darts):
                banks.add(behind ^ 1, ahead)
        uncut = self.pieces.division.pieces[piece]
        return incise_explicitly(uncut.whole, uncut.darts, banks, along, tree.is_boundary)

    def _measure(self, part: Opened) -> Clique:
        table = DensePiece(part, self.pieces.dense.keys)
        return Clique(table, self._wanted(dict(enumerate(table.vertices))))

    def _wanted(self, vertex_of: dict[int, int]) -> dict[int, int]:
        return {row: vertex for row, vertex in vertex_of.items() if vertex in self.vertices}


def place_in(piece: PieceLike, vertex: int) -> int:
    """The piece's own number for a vertex of the whole graph, or for a copy of one."""
    return int(np.searchsorted(piece.vertices, vertex))


def _require_few(holes: Holes) -> None:
    if len(holes.inner) > MOST_COVERED_HOLES:
        raise InputError(  # only a division of the user's own has so many
            f"a piece has {len(holes.inner)} inner holes, and each doubles its cover; the "
            f"paper's version takes at most {MOST_COVERED_HOLES}"
        )
