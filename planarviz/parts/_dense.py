"""Dense distance graphs and FR-Dijkstra, on their own."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .. import structures
from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of
from .._numbers import Number
from ._division import Division, DivisionCore
from ._plane import InPlane, Walk
from ._takes import takes

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw import Panel


@dataclass(frozen=True, eq=False, repr=False)
class DenseCore(InPlane):
    division: DivisionCore
    structure: structures.DenseDistanceGraph

    def piece(self, number: int) -> structures.DensePiece:
        pieces = self.structure.pieces
        if number not in range(len(pieces)):
            raise InputError(f"the pieces are 0 to {len(pieces) - 1}, not {number!r}")
        return pieces[number]

    def matrix(self, piece: int) -> list[list[Number]]:
        """In the user's units."""
        number, unpack = self.plane.scale.number, self.structure.keys.packing.unpack
        return [[number(unpack(entry)[0]) for entry in row] for row in self.piece(piece).matrix]

    def length_of(self, key: int) -> Number:
        """What a key of a search stands for, in the user's units."""
        return self.plane.scale.number(self.structure.keys.length(key)[0])

    def boundary_vertex(self, name: Hashable) -> int:
        if (vertex := self.plane.vertex(name)) not in self.division.boundary:
            raise InputError(f"{name!r} is no boundary vertex")
        return vertex

    def search(self, source: int) -> SearchCore:
        found = structures.fr_dijkstra(self.structure.terminals, source, self.division.boundary)
        return SearchCore(self.plane, self, source, found)


@dataclass(frozen=True, eq=False, repr=False)
class SearchCore(InPlane):
    dense: DenseCore
    source: int
    structure: structures.DenseSearch

    @property
    def entries_read(self) -> int:
        return self.structure.entries_read

    @property
    def entries(self) -> int:
        """How many there are to read."""
        return self.dense.structure.entries

    @property
    def tree(self) -> list[tuple[int, int]]:
        """The ends of the DDG edge by which it reached each vertex."""
        return [(ddg_edge.tail, ddg_edge.head) for ddg_edge in self.structure.arrival.values()]

    def panel(self) -> Panel:
        from ..draw.panels import reading_panel

        return reading_panel(self.dense.structure, self.structure)


class DenseDistanceGraph(Facade[DenseCore]):
    """For each piece, an edge from every boundary vertex to every other: the distance within it.

    A piece is given by its index in the division's `pieces`.
    """

    @property
    def vertices(self) -> list[Hashable]:
        return self._core.plane.named(self._core.division.boundary)

    @property
    def entries(self) -> int:
        """The number of edges."""
        return self._core.structure.entries

    def rows(self, piece: int) -> list[Hashable]:
        """The boundary vertices of a piece, hole by hole, and in order round each hole."""
        return self._core.plane.named(self._core.piece(piece).vertices)

    def matrix(self, piece: int) -> list[list[Number]]:
        """The distances within a piece, from each of its `rows` to each."""
        return self._core.matrix(piece)

    def path(self, piece: int, source: Hashable, target: Hashable) -> Walk:
        """The path beneath one edge."""
        plane, rows = self._core.plane, self.rows(piece)
        for vertex in (source, target):
            if vertex not in rows:
                raise InputError(f"{vertex!r} is no boundary vertex of piece {piece}")
        darts = self._core.piece(piece).path(rows.index(source), rows.index(target))
        return Walk(plane.walk(darts, plane.vertex(source)))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The edges as straight lines, over the graph."""
        from ..draw import Mark, Panel, dots, figure, sheet_for
        from ..draw.panels import dense_edges

        diagram, pieces = self._core.plane.diagram, self._core.structure.pieces
        drawing, sheet = diagram.drawing, sheet_for(diagram)
        marks = [Mark("elsewhere", "lines", drawing.lines), dense_edges(drawing, pieces)]
        marks.append(dots("boundary", drawing.points[self._core.division.boundary]))
        return figure(
            Panel(sheet, marks + diagram.credit_marks(sheet)),
            description=repr(self),
            ax=ax,
            theme=theme,
        )

    def __repr__(self) -> str:
        return f"<DenseDistanceGraph of {len(self.vertices):,} vertices and {self.entries:,} edges>"


class DenseSearch(Facade[SearchCore]):
    """Shortest paths from one boundary vertex to all."""

    @property
    def distances(self) -> dict[Hashable, Number]:
        """The nearest first. They are also the distances in the graph itself."""
        dense, keys = self._core.dense, self._core.structure.key
        return {dense.plane.names[vertex]: dense.length_of(key) for vertex, key in keys.items()}

    @property
    def entries_read(self) -> int:
        """How many different entries of the matrices it looked at."""
        return self._core.entries_read

    def path(self, target: Hashable) -> Walk:
        search = self._core
        ddg_edges = search.structure.path_to(search.dense.boundary_vertex(target))
        return Walk(search.plane.walk(structures.darts_beneath(ddg_edges), search.source))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The matrices of all pieces, with the entries that were read in blue."""
        from ..draw import figure

        return figure(self._core.panel(), description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return f"<DenseSearch that read {self.entries_read:,} of {self._core.entries:,} entries>"


@takes(Division, "r_division")
def dense_distance_graph(division: Division) -> DenseDistanceGraph:
    """Built by MSSP from each hole of each piece, in O(n log r)."""
    core = core_of(division)
    structure = structures.DenseDistanceGraph(core.structure)
    return DenseDistanceGraph(DenseCore(core.plane, core, structure))


@takes(DenseDistanceGraph, "dense_distance_graph")
def fr_dijkstra(dense: DenseDistanceGraph, source: Hashable) -> DenseSearch:
    """Dijkstra's algorithm with Monge heaps, in O(b log² b) for b boundary vertices."""
    core = core_of(dense)
    return DenseSearch(core.search(core.boundary_vertex(source)))
