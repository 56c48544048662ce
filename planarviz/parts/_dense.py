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
    """The boundary vertices of a division, joined by their distances within each piece.

    `dense_distance_graph` makes one. For each piece, the DDG has an edge from every boundary vertex
    to every other, as long as the shortest path between them within that piece. The methods name a
    piece by its index in the division's ``pieces``.

    Attributes
    ----------
    vertices : list
        The boundary vertices of the division.
    entries : int
        The number of DDG edges, in all the pieces together.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.grid(4, heaviest=9))
    >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
    >>> dense.vertices, dense.entries
    ([1, 4, 5, 6, 7, 9, 13], 38)
    >>> dense.rows(0)
    [13, 9, 4]
    >>> dense.matrix(0)[0]
    [0, 7, 13]
    """

    @property
    def vertices(self) -> list[Hashable]:
        """The boundary vertices of the division."""
        return self._core.plane.named(self._core.division.boundary)

    @property
    def entries(self) -> int:
        """The number of DDG edges, in all the pieces together."""
        return self._core.structure.entries

    def rows(self, piece: int) -> list[Hashable]:
        """List the boundary vertices of a piece, in the order of the rows of its `matrix`.

        Parameters
        ----------
        piece : int
            The index of the piece in the division's ``pieces``.

        Returns
        -------
        list
            The vertices hole by hole, and in order round each hole.

        Raises
        ------
        InputError
            If there is no piece with this index.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.grid(4, heaviest=9))
        >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
        >>> dense.rows(0)
        [13, 9, 4]
        """
        return self._core.plane.named(self._core.piece(piece).vertices)

    def matrix(self, piece: int) -> list[list[Number]]:
        """Give the distances within a piece, from each of its boundary vertices to each.

        Parameters
        ----------
        piece : int
            The index of the piece in the division's ``pieces``.

        Returns
        -------
        list of list
            Entry ``[i][j]`` is the distance from vertex i to vertex j of its `rows`. It is infinite
            if the arcs of the piece do not lead there.

        Raises
        ------
        InputError
            If there is no piece with this index.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.grid(4, heaviest=9))
        >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
        >>> for vertex, row in zip(dense.rows(0), dense.matrix(0)):
        ...     print(vertex, row)
        13 [0, 7, 13]
        9 [8, 0, 12]
        4 [15, 7, 0]
        """
        return self._core.matrix(piece)

    def path(self, piece: int, source: Hashable, target: Hashable) -> Walk:
        """Find the path for which one DDG edge stands.

        Parameters
        ----------
        piece : int
            The index of the piece in the division's ``pieces``.
        source : hashable
            The boundary vertex of the piece at which the DDG edge starts.
        target : hashable
            The boundary vertex of the piece at which it ends.

        Returns
        -------
        Walk
            The shortest path within the piece, as a walk in the whole graph.

        Raises
        ------
        InputError
            If there is no piece with this index, or if `source` or `target` is no boundary vertex
            of it.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.grid(4, heaviest=9))
        >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
        >>> rows = dense.rows(0)
        >>> dense.path(0, rows[0], rows[-1])
        <Walk of length 13 through [13, 12, 8, 4]>
        >>> dense.matrix(0)[0][-1]
        13
        """
        plane, rows = self._core.plane, self.rows(piece)
        for vertex in (source, target):
            if vertex not in rows:
                raise InputError(f"{vertex!r} is no boundary vertex of piece {piece}")
        darts = self._core.piece(piece).path(rows.index(source), rows.index(target))
        return Walk(plane.walk(darts, plane.vertex(source)))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the DDG edges as straight lines, over the graph.

        Parameters
        ----------
        ax : matplotlib.axes.Axes or list of Axes, default None
            The Axes to draw into, or a list with one for each panel. None makes a new figure.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours and the type to draw with.

        Returns
        -------
        matplotlib.figure.Figure
            The picture. A notebook shows it, and ``savefig`` writes it to a file. The label of a
            new figure describes it in words.

        Raises
        ------
        InputError
            If the theme is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.grid(4, heaviest=9))
        >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
        >>> dense.figure().get_label()
        '<DenseDistanceGraph of 7 vertices and 38 edges>'
        """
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
    """The shortest paths from one boundary vertex to all the others.

    `fr_dijkstra` makes one, by a search in a dense distance graph.

    Attributes
    ----------
    distances : dict
        The distance to each boundary vertex, the nearest first. These are also the distances in the
        graph itself.
    entries_read : int
        How many different entries of the pieces' matrices the search looked at.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.grid(4, heaviest=9))
    >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
    >>> search = parts.fr_dijkstra(dense, dense.vertices[0])
    >>> search.distances
    {1: 0, 5: 6, 4: 7, 6: 9, 7: 10, 9: 11, 13: 19}
    >>> search.entries_read, dense.entries
    (36, 38)
    """

    @property
    def distances(self) -> dict[Hashable, Number]:
        """The distance to each boundary vertex, the nearest first.

        These are also the distances in the graph itself.
        """
        dense, keys = self._core.dense, self._core.structure.key
        return {dense.plane.names[vertex]: dense.length_of(key) for vertex, key in keys.items()}

    @property
    def entries_read(self) -> int:
        """How many different entries of the pieces' matrices the search looked at."""
        return self._core.entries_read

    def path(self, target: Hashable) -> Walk:
        """Spell out the shortest path from the source of the search to a boundary vertex.

        Parameters
        ----------
        target : hashable
            The boundary vertex at which the path ends.

        Returns
        -------
        Walk
            The path in the whole graph, with each DDG edge replaced by the darts for which it
            stands.

        Raises
        ------
        InputError
            If `target` is no boundary vertex.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.grid(4, heaviest=9))
        >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
        >>> search = parts.fr_dijkstra(dense, dense.vertices[0])
        >>> search.path(dense.vertices[-1])
        <Walk of length 19 through [1, 5, 9, 13]>
        """
        search = self._core
        ddg_edges = search.structure.path_to(search.dense.boundary_vertex(target))
        return Walk(search.plane.walk(structures.darts_beneath(ddg_edges), search.source))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the matrices of all the pieces, with the entries that the search read in blue.

        Parameters
        ----------
        ax : matplotlib.axes.Axes or list of Axes, default None
            The Axes to draw into, or a list with one for each panel. None makes a new figure.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours and the type to draw with.

        Returns
        -------
        matplotlib.figure.Figure
            The picture. A notebook shows it, and ``savefig`` writes it to a file. The label of a
            new figure describes it in words.

        Raises
        ------
        InputError
            If the theme is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.grid(4, heaviest=9))
        >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
        >>> search = parts.fr_dijkstra(dense, dense.vertices[0])
        >>> search.figure().get_label()
        '<DenseSearch that read 36 of 38 entries>'
        """
        from ..draw import figure

        return figure(self._core.panel(), description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return f"<DenseSearch that read {self.entries_read:,} of {self._core.entries:,} entries>"


@takes(Division, "r_division")
def dense_distance_graph(division: Division) -> DenseDistanceGraph:
    """Measure the distances between the boundary vertices within each piece of a division.

    The result is the *dense distance graph*, or DDG (section 2 of the paper). It has only the
    boundary vertices, yet the distances between them are those of the whole graph. It is built by
    `mssp` from each hole of each piece, which takes O(n log r) time for an r-division of n
    vertices.

    Parameters
    ----------
    division : Division
        The pieces, as `r_division` or `division` returns them.

    Returns
    -------
    DenseDistanceGraph
        The DDG, with a ``matrix`` of distances for each piece.

    Raises
    ------
    InputError
        If `division` is not a `Division`.

    See Also
    --------
    fr_dijkstra : Search it without reading every edge.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.grid(4, heaviest=9))
    >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
    >>> dense
    <DenseDistanceGraph of 7 vertices and 38 edges>
    >>> dense.rows(0), dense.matrix(0)[0]
    ([13, 9, 4], [0, 7, 13])
    """
    core = core_of(division)
    structure = structures.DenseDistanceGraph(core.structure)
    return DenseDistanceGraph(DenseCore(core.plane, core, structure))


@takes(DenseDistanceGraph, "dense_distance_graph")
def fr_dijkstra(dense: DenseDistanceGraph, source: Hashable) -> DenseSearch:
    """Find the shortest paths from one vertex of a dense distance graph to all the others.

    This is Fakcharoenphol and Rao's form of Dijkstra's algorithm (section 2 of the paper). Two
    paths whose ends alternate round a hole must meet, which orders the entries of a piece's matrix
    (the *Monge property*). So most entries need not be read, and the search takes O(b log² b) time
    for b boundary vertices. The saving shows only with large pieces.

    Parameters
    ----------
    dense : DenseDistanceGraph
        The graph to search, as `dense_distance_graph` returns it.
    source : hashable
        The boundary vertex at which the paths start.

    Returns
    -------
    DenseSearch
        The ``distances``, the ``path`` to each boundary vertex, and the number of ``entries_read``.

    Raises
    ------
    InputError
        If `dense` is not a `DenseDistanceGraph`, or `source` is no boundary vertex.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.grid(4, heaviest=9))
    >>> dense = parts.dense_distance_graph(parts.r_division(plane, 9))
    >>> source, target = dense.vertices[0], dense.vertices[-1]
    >>> parts.fr_dijkstra(dense, source).distances[target]
    19
    >>> parts.shortest_path(plane, source, target).length
    19
    """
    core = core_of(dense)
    return DenseSearch(core.search(core.boundary_vertex(source)))
