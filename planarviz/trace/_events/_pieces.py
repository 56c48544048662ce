"""Pieces, and coarse and refined Reif on their dense distance graphs."""

from __future__ import annotations

from dataclasses import dataclass

from ._event import Edges, Event, Ids, Vertices
from ._reif import CycleFound


@dataclass(frozen=True, kw_only=True)
class PiecesMade(Event):
    """A subproblem got an r-division.

    Attributes
    ----------
    r : int
        The most vertices that a piece may have.
    pieces : tuple of tuple of int
        The edges of each piece.
    boundary : tuple of int
        The vertices that lie in more than one piece.
    """

    kind = "pieces_made"
    line = "pieces"
    r: int
    pieces: tuple[Edges, ...]
    boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class DenseGraphBuilt(Event):
    """The pieces of the incised graph got their dense distance graphs.

    Attributes
    ----------
    boundary : tuple of int
        The boundary vertices. ``~v`` is the copy of v on the right bank.
    coarse : tuple of int
        Each i for which p_i is a boundary vertex.
    entries : int
        How many distances were stored: one for each DDG edge.
    pivots : int
        How many pivots MSSP made to find them.
    """

    kind = "dense_graph_built"
    line = "dense"
    boundary: Vertices
    coarse: Ids
    entries: int
    pivots: int


@dataclass(frozen=True, kw_only=True)
class CoarseEntered(Event):
    """Opens a call of coarse Reif, for the boundary vertices from p_first to p_last.

    Attributes
    ----------
    from_bank : int
        The bank on which the paths start: 0 is the left one, and 1 the right. They end on the
        other.
    first : int
        The index of the first vertex of P that the call covers.
    middle : int
        The index of the vertex that it tries.
    last : int
        The index of the last vertex that it covers.
    boundary : tuple of int
        The vertices that FR-Dijkstra may use.
    """

    kind = "coarse_entered"
    line = "coarse"
    from_bank: int
    first: int
    middle: int
    last: int
    boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class DenseCycleFound(CycleFound):
    """FR-Dijkstra found C_index.

    Attributes
    ----------
    stops : tuple of int
        The boundary vertices on it, in order.
    entries_read : int
        How many distances the search read.
    spans : tuple of int
        How many darts of ``walk`` lie beneath each DDG edge.
    """

    kind = "dense_cycle_found"
    line = "coarse-path"
    stops: Vertices
    entries_read: int
    spans: Ids = ()


@dataclass(frozen=True, kw_only=True)
class CoarseSplit(Event):
    """The boundary vertices were divided between the two sides of the last C_i.

    Attributes
    ----------
    s_boundary : tuple of int
        The boundary vertices that go to the side of ``s*``.
    t_boundary : tuple of int
        Those that go to the side of ``t*``.
    """

    kind = "coarse_split"
    line = "coarse-split"
    s_boundary: Vertices
    t_boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class Refining(Event):
    """Coarse Reif is over. Plain Reif follows, in each zone that has a vertex of P left.

    Attributes
    ----------
    zones : int
        How many zones still have a vertex of P to try.
    """

    kind = "refining"
    line = "refine"
    zones: int
