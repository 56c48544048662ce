"""Dense distance graphs and FR-Dijkstra, on their own."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .._errors import InputError
from .._numbers import Number
from .._pictured import Pictured
from ..graph import ints
from ..structures import _dense as core, _fr_dijkstra as fr
from ._division import Division
from ._plane import PlaneGraph, Walk, takes

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False)
class DenseDistanceGraph(Pictured):
    """For each piece, an edge from every boundary vertex to every other: the distance within it.

    A piece is given by its index in the division's `pieces`.
    """

    _division: Division
    _core: core.DenseDistanceGraph

    @property
    def vertices(self) -> list[Hashable]:
        return self._division.boundary

    @property
    def entries(self) -> int:
        """The number of edges."""
        return self._core.entries

    def rows(self, piece: int) -> list[Hashable]:
        """The boundary vertices of a piece, hole by hole, and in order round each hole."""
        return self._plane._named(ints(self._piece(piece).vertices))

    def matrix(self, piece: int) -> list[list[Number]]:
        """The distances within a piece, from each of its `rows` to each."""
        return [list(map(self._number, row)) for row in self._piece(piece).matrix]

    def path(self, piece: int, source: Hashable, target: Hashable) -> Walk:
        """The path beneath one edge."""
        rows = self.rows(piece)
        for vertex in (source, target):
            if vertex not in rows:
                raise InputError(f"{vertex!r} is no boundary vertex of piece {piece}")
        darts = self._piece(piece).path(rows.index(source), rows.index(target))
        return Walk(self._plane, self._plane._vertex(source), ints(darts))

    def figure(self) -> Figure:
        """The edges as straight lines, over the graph."""
        from ..draw import Mark, Panel, dots, figure
        from ..draw.panels import dense_edges, sheet_for

        diagram = self._plane._diagram
        drawing, sheet = diagram.drawing, sheet_for(diagram)
        marks = [Mark("elsewhere", "lines", drawing.lines), dense_edges(drawing, self._core.pieces)]
        marks.append(dots("boundary", drawing.points[self._division._core.boundary]))
        return figure(Panel(sheet, marks + diagram.credit_marks(sheet)), description=repr(self))

    def __repr__(self) -> str:
        return f"<DenseDistanceGraph of {len(self.vertices):,} vertices and {self.entries:,} edges>"

    @property
    def _plane(self) -> PlaneGraph:
        return self._division._plane

    def _piece(self, piece: int) -> core.DensePiece:
        if piece not in range(len(self._core.pieces)):
            raise InputError(f"the pieces are 0 to {len(self._core.pieces) - 1}, not {piece!r}")
        return self._core.pieces[piece]

    def _number(self, packed: int) -> Number:
        return self._plane._scale.number(self._core.keys.packing.unpack(packed)[0])

    def _edge_count(self) -> int:
        return self._plane._edge_count()


@dataclass(frozen=True, eq=False, repr=False)
class DenseSearch(Pictured):
    """Shortest paths from one boundary vertex to all."""

    _dense: DenseDistanceGraph
    _source: int
    _core: fr.DenseSearch

    @property
    def distances(self) -> dict[Hashable, Number]:
        """The nearest first. They are also the distances in the graph itself."""
        dense, keys = self._dense, self._core.key.items()
        return {
            dense._plane._names[v]: dense._plane._scale.number(dense._core.keys.length(key)[0])
            for v, key in keys
        }

    @property
    def entries_read(self) -> int:
        """How many different entries of the matrices it looked at."""
        return self._core.entries_read

    def path(self, target: Hashable) -> Walk:
        hops = self._core.path_to(_boundary_vertex(self._dense, target))
        return Walk(self._dense._plane, self._source, ints(fr.darts_beneath(hops)))

    def figure(self) -> Figure:
        """The matrices of all pieces, with the entries that were read in blue."""
        from ..draw import figure
        from ..draw.panels import reading_panel

        return figure(reading_panel(self._dense._core, self._core), description=repr(self))

    def __repr__(self) -> str:
        return f"<DenseSearch that read {self.entries_read:,} of {self._dense.entries:,} entries>"

    def _edge_count(self) -> int:
        return self._dense._edge_count()


@takes(Division, "r_division")
def dense_distance_graph(division: Division) -> DenseDistanceGraph:
    """Built by MSSP from each hole of each piece, in O(n log r)."""
    return DenseDistanceGraph(division, core.DenseDistanceGraph(division._core))


@takes(DenseDistanceGraph, "dense_distance_graph")
def fr_dijkstra(dense: DenseDistanceGraph, source: Hashable) -> DenseSearch:
    """Dijkstra's algorithm with Monge heaps, in O(b log² b) for b boundary vertices."""
    start, boundary = _boundary_vertex(dense, source), dense._division._core.boundary.tolist()
    return DenseSearch(dense, start, fr.fr_dijkstra(dense._core.terminals, start, boundary))


def _boundary_vertex(dense: DenseDistanceGraph, name: Hashable) -> int:
    if (vertex := dense._plane._vertex(name)) not in dense._division._core.boundary:
        raise InputError(f"{name!r} is no boundary vertex")
    return vertex
