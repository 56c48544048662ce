"""Divisions into pieces."""

from __future__ import annotations

import numbers
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from .. import structures
from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of, facade_of
from ..graph import Bools, Embedding, Ints, ints
from ._derived import part_of
from ._plane import Darts, InPlane, PlaneCore, PlaneGraph, Walk
from ._takes import takes_plane

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False)
class PieceCore(InPlane):
    """A piece numbers its vertices, darts and faces afresh. Those numbers are called *local*."""

    structure: structures.Piece

    @cached_property
    def subgraph(self) -> PlaneCore:
        """The piece as a graph of its own, with the local numbers."""
        return part_of(self.plane, self.structure.graph)

    @property
    def embedding(self) -> Embedding:
        return self.structure.graph.embedding

    @property
    def boundary(self) -> Ints:
        """As the whole graph numbers them."""
        return self.structure.vertices[self.structure.boundary]

    @property
    def holes(self) -> list[int]:
        """As local faces."""
        return self.structure.holes.tolist()

    def corners_on(self, hole: int) -> Ints:
        """Those in which the rest of the graph is attached, as darts of the whole graph."""
        corners = self.structure.open_corners
        return self.structure.darts[corners[self.embedding.left[corners] == hole]]

    def names_on(self, hole: int) -> list[Hashable]:
        """Those of the boundary vertices, in order round the hole."""
        rim = self.structure.darts[self.embedding.boundary(hole)]
        return self.plane.named(self.plane.tails(rim[np.isin(rim, self.corners_on(hole))]))

    def faces_in(self, hole: int) -> Ints:
        """The faces of the whole graph that lie in the hole."""
        on_rim = self.structure.darts[self.embedding.boundary(hole)[0]]
        return np.flatnonzero(self._regions == self._regions[self.plane.embedding.left[on_rim]])

    def local_vertex(self, name: Hashable) -> int:
        found = np.flatnonzero(self.structure.vertices == self.plane.vertex(name))
        if not len(found):
            raise InputError(f"the vertex {name!r} is not in the piece")
        return int(found[0])

    def local_darts(self, darts: Darts) -> list[int]:
        local = {dart: number for number, dart in enumerate(self.structure.darts.tolist())}
        if not local.keys() >= set(darts):
            raise InputError("the walk leaves the piece")
        return [local[dart] for dart in darts]

    @cached_property
    def _regions(self) -> Ints:
        """For each face of the whole graph, a number that it shares with those in the same hole."""
        whole = self.plane.embedding
        return whole.dual.components(without=whole.edge_mask(self.structure.darts))


@dataclass(frozen=True, eq=False, repr=False)
class DivisionCore(InPlane):
    structure: structures.Division

    @classmethod
    def for_r(cls, plane: PlaneCore, r: int) -> DivisionCore:
        if not isinstance(r, numbers.Integral) or r < 2:
            raise InputError(f"r must be a whole number from 2 up, not {r!r}")
        return cls(plane, structures.r_division(plane.graph, int(r)))

    @classmethod
    def into_components(cls, plane: PlaneCore, label: Ints) -> DivisionCore:
        """The pieces are the connected parts of the edges with one `label`."""
        return cls(plane, structures.Division.into_components(plane.graph, label))

    @cached_property
    def pieces(self) -> list[PieceCore]:
        return [PieceCore(self.plane, piece) for piece in self.structure.pieces]

    @property
    def piece_of_edge(self) -> Ints:
        return self.structure.piece_of_edge

    @property
    def boundary(self) -> list[int]:
        return self.structure.boundary.tolist()

    def pieces_along(self, darts: Darts) -> list[int]:
        """The piece of each dart."""
        return self.piece_of_edge[ints(darts) >> 1].tolist()

    def darts_in(self, piece: int) -> Bools:
        return np.repeat(self.piece_of_edge == piece, 2)

    def faces_between_pieces(self, vertex: int) -> Ints:
        """Those of the corners at `vertex` whose two edges are in different pieces."""
        corners = self.plane.embedding.darts_at(vertex)
        return self.plane.embedding.left[corners[self.structure.between_pieces[corners]]]

    def carried_to(self, plane: PlaneCore) -> DivisionCore:
        """The same pieces, in a graph that differs only in its weights."""
        return DivisionCore(plane, structures.Division(plane.graph, self.piece_of_edge))


class Piece(Facade[PieceCore]):
    """A connected set of edges, as one of the ``pieces`` of a `Division`.

    `r_division` and `division` make them. A *hole* is a face of the piece that is no face of the
    whole graph, so the rest of the graph lies in the holes. The outside of the piece can be one
    too.

    Attributes
    ----------
    graph : PlaneGraph
        The piece as a graph of its own.
    boundary : list
        The vertices that it shares with other pieces.
    holes : list of list
        For each hole, its boundary vertices in order round it. A vertex may come up twice.

    Examples
    --------
    The land has a hole for each of its two lakes, and one for the frame round it.

    >>> import networkx as nx
    >>> from planarviz import gallery, parts
    >>> G = gallery.lakeland(2)
    >>> plane = parts.embed(G)
    >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
    >>> land = max(pieces, key=lambda piece: len(piece.holes))
    >>> land
    <Piece: vertices 56, boundary 30, holes 3>
    >>> sorted(len(hole) for hole in land.holes)
    [2, 2, 26]
    """

    @cached_property
    def graph(self) -> PlaneGraph:
        """The piece as a graph of its own."""
        return facade_of(self._core.subgraph, PlaneGraph)

    @property
    def boundary(self) -> list[Hashable]:
        """The vertices that it shares with other pieces."""
        return self._core.plane.named(self._core.boundary)

    @property
    def holes(self) -> list[list[Hashable]]:
        """For each hole, its boundary vertices in order round it.

        A vertex may come up twice.
        """
        return list(map(self._core.names_on, self._core.holes))

    def figure(
        self,
        *,
        path: Walk | None = None,
        cycle: Walk | None = None,
        ax: AxesLike | None = None,
        theme: str = "screen",
    ) -> Figure:
        """Draw the piece within the whole graph, with its holes shaded.

        Parameters
        ----------
        path : Walk, default None
            A walk in the whole graph, to draw in red.
        cycle : Walk, default None
            A walk in the whole graph, to draw in blue.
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
            If a walk is not one of the whole graph. Also if the theme is unknown, or `ax` does not
            have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.grid(4, heaviest=9))
        >>> piece = parts.r_division(plane, 9).pieces[0]
        >>> piece.figure(path=parts.shortest_path(plane, 0, 15)).get_label()
        '<Piece: vertices 5, boundary 3, holes 1>'
        """
        from ..draw import figure, sheet_for
        from ..draw.panels import piece_panel

        plane, diagram = self._core.plane, self._core.plane.diagram
        red, blue = plane.darts_of(path), plane.darts_of(cycle)
        return figure(
            piece_panel(
                diagram, sheet_for(diagram), self._core.structure, "", red, blue, named=True
            ),
            description=repr(self),
            ax=ax,
            theme=theme,
        )

    def __repr__(self) -> str:
        piece = self._core.structure
        return (
            f"<Piece: vertices {len(piece.vertices):,}, boundary {len(piece.boundary):,}, holes "
            f"{len(piece.holes)}>"
        )


class Division(Facade[DivisionCore]):
    """A plane graph divided into connected pieces, so that each edge is in exactly one.

    `r_division` and `division` make one. The solvers take it as their argument ``division``.

    Attributes
    ----------
    pieces : tuple of Piece
        The pieces. Other functions name a piece by its index here.
    boundary : list
        The boundary vertices, which are those in more than one piece.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.grid(4, heaviest=9))
    >>> division = parts.r_division(plane, 9)
    >>> division.pieces[0]
    <Piece: vertices 5, boundary 3, holes 1>
    >>> division.boundary
    [1, 4, 5, 6, 7, 9, 13]
    """

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        """The pieces.

        Other functions name a piece by its index here.
        """
        return tuple(facade_of(piece, Piece) for piece in self._core.pieces)

    @property
    def boundary(self) -> list[Hashable]:
        """The boundary vertices, which are those in more than one piece."""
        return self._core.plane.named(self._core.boundary)

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the pieces in different colours, with the boundary vertices as large dots.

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
        >>> parts.r_division(plane, 9).figure().get_label()
        '<Division: pieces 4, boundary vertices 7>'
        """
        from ..draw import figure, sheet_for
        from ..draw.panels import division_panel

        diagram = self._core.plane.diagram
        return figure(
            division_panel(diagram, sheet_for(diagram), self._core.structure, named=True),
            description=repr(self),
            ax=ax,
            theme=theme,
        )

    def __repr__(self) -> str:
        return f"<Division: pieces {len(self.pieces):,}, boundary vertices {len(self.boundary):,}>"


@takes_plane
def r_division(plane: PlaneGraph, r: int) -> Division:
    """Divide a plane graph into small pieces that share few vertices.

    For n vertices there are O(n/r) pieces. Each has at most r vertices, 5√r boundary vertices and 6
    holes (section 2 of the paper). A *boundary vertex* is one in several pieces, and a *hole* is a
    face of a piece that is no face of the graph. This takes O(n log² n) time.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    r : int
        The most vertices in a piece, from 2 up.

    Returns
    -------
    Division
        The ``pieces`` and their ``boundary`` vertices.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, or if `r` is not a whole number from 2 up.

    See Also
    --------
    division : Choose the pieces yourself.
    dense_distance_graph : The distances between the boundary vertices.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> division = parts.r_division(parts.embed(gallery.grid(8)), 20)
    >>> division
    <Division: pieces 6, boundary vertices 19>
    >>> max(len(piece.graph.vertices) for piece in division.pieces)
    20
    """
    return Division(DivisionCore.for_r(core_of(plane), r))


@takes_plane
def division(
    plane: PlaneGraph, labels: Mapping[Any, Hashable], *, connect: bool = False
) -> Division:
    """Divide a plane graph into pieces of your own choice.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    labels : mapping
        Maps arcs (u, v) to the names of their pieces, which are any hashable values. Either
        direction names an edge, and with it any parallel ones. Every edge must be named.
    connect : bool, default False
        Make a piece of each connected part of the edges with one name. With False, they must be
        connected already.

    Returns
    -------
    Division
        Its ``pieces`` come in the order in which their names first appear in `labels`.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, if `labels` is no such mapping or names an edge that the
        graph lacks, if an edge is in no piece or in two, or if a piece is not connected and
        `connect` is false.

    See Also
    --------
    r_division : Have the pieces chosen for you.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> G = gallery.two_towns()
    >>> labels = {(u, v): "west" if {u, v} <= set("abc") else "east" for u, v in G.edges}
    >>> division = parts.division(parts.embed(G), labels)
    >>> division.pieces[0].graph.vertices, division.boundary
    (['a', 'b', 'c'], ['b', 'c'])
    """
    if not isinstance(labels, Mapping):
        raise InputError("labels must map each arc (u, v) to the name of its piece")
    number_of: dict[Hashable, int] = {}
    core = core_of(plane)
    label = np.full(core.edge_count, -1)
    for arc, name in labels.items():
        if (
            not isinstance(arc, Sequence)
            or len(arc) not in (2, 3)
            or not isinstance(name, Hashable)
        ):
            raise InputError(f"labels must map arcs (u, v) to names, not {arc!r} to {name!r}")
        edges = core.darts_between(arc[0], arc[1]) >> 1
        number = number_of.setdefault(name, len(number_of))
        if label[edges[0]] not in (-1, number):
            first = list(number_of)[label[edges[0]]]
            raise InputError(
                f"the edge {tuple(arc[:2])!r} is in two pieces, {first!r} and {name!r}"
            )
        label[edges] = number
    if len(missing := np.flatnonzero(label < 0)):
        arc = core.ends_of(2 * missing[0])
        raise InputError(f"the edge {arc!r} is in no piece; {len(missing):,} in all are not")

    result = DivisionCore.into_components(core, label)
    if not connect:
        for name, number in number_of.items():
            if (parts := len(np.unique(result.piece_of_edge[label == number]))) > 1:
                raise InputError(
                    f"the piece {name!r} is in {parts} parts; join them, or pass connect=True"
                )
    return Division(result)
