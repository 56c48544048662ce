"""The two recursions of the paper's algorithm, and its bootstrap."""

from __future__ import annotations

from dataclasses import dataclass

from ._event import Darts, Edges, Event, Ids, Vertex, Vertices
from ._pieces import DenseCycleFound


@dataclass(frozen=True, kw_only=True)
class Prepared(Event):
    """The one dense distance graph and the one shortest-path tree were built.

    Attributes
    ----------
    boundaries : tuple of tuple of int
        The boundary vertices of each piece.
    entries : int
        How many distances were stored: one for each DDG edge.
    pivots : int
        How many pivots MSSP made to find them.
    root : int
        The root of the tree.
    darts : tuple of int
        The darts of the tree. Each comes after the one that leads to it.
    cover : bool
        False for ``cover=False``.
    repaired : bool
        True for ``cover=True``, and false for the two versions that can be wrong.
    """

    kind = "prepared"
    line = "prepare"
    boundaries: tuple[Vertices, ...]
    entries: int
    pivots: int
    root: Vertex
    darts: Darts
    cover: bool
    repaired: bool = False


@dataclass(frozen=True, kw_only=True)
class DenseSubproblemEntered(Event):
    """Opens a call of the separator recursion in the dense distance graph.

    Attributes
    ----------
    side : str
        ``"A"`` or ``"B"`` of the caller's separator, or ``""`` at the top.
    edges : tuple of int
        The edges beneath it, which the algorithm itself does not list.
    boundary : tuple of int
        Its boundary vertices.
    size : int
        How many of the boundary vertices count as its own.
    """

    kind = "dense_subproblem_entered"
    line = "divide"
    side: str
    edges: Edges
    boundary: Vertices
    size: int


@dataclass(frozen=True, kw_only=True)
class DenseSeparatorFound(Event):
    """Like `SeparatorFound`, but it divides the boundary vertices evenly.

    Attributes
    ----------
    start : int
        The vertex o, at which the two paths part.
    path : tuple of int
        The darts of P.
    other_path : tuple of int
        The darts of P′.
    closing : tuple of int
        The darts from the end of P to the end of P′. Empty for a chord.
    chord : tuple of int
        The two corners that an added closing edge joins. Empty if the edge is real.
    sizes : tuple of int
        How many of the subproblem's own boundary vertices lie on side A, and on side B.
    """

    kind = "dense_separator_found"
    line = "separator"
    start: Vertex
    path: Darts
    other_path: Darts
    closing: Darts
    chord: Darts
    sizes: Ids


@dataclass(frozen=True, kw_only=True)
class DenseIncised(Event):
    """Opens a call: the dense distance graph was cut along ``path``.

    Attributes
    ----------
    vertices : tuple of int
        p_0, p_1, ...: the vertices at which a cycle can cross.
    path : tuple of int
        The darts beneath P.
    stops : tuple of int
        The boundary vertices on P.
    corners : tuple of int
        Where the incision leaves ``s*``, and where it enters ``t*``.
    implicit : int
        How many pieces were cut only by sharing out their boundary vertices.
    explicit : int
        How many were really cut, because P ends there or joins two holes.
    covered : int
        How many subpieces take their distances from a homology cover.
    rebuilt : int
        How many were cut out and measured again instead, because a hole lies beyond P.
    cut_open : tuple of int
        The pieces in which P ends or joins two holes, as places in the ``pieces`` of `PiecesMade`.
    subpieces : tuple of tuple of int
        The edges of each part into which P cuts the other pieces. The algorithm itself does not
        list them. ``~e`` is the copy of e on the right bank.
    piece_of : tuple of int
        The piece of each subpiece.
    foreign_holes : tuple of tuple of int
        The rim of each hole that lies beyond P, once for each subpiece from which it is cut off.
        The hole is on its left.
    foreign_to : tuple of int
        For each of those, its subpiece.
    """

    kind = "dense_incised"
    line = "incise"
    vertices: Vertices
    path: Darts
    stops: Vertices
    corners: Darts
    implicit: int
    explicit: int
    covered: int
    rebuilt: int = 0
    cut_open: Ids = ()
    subpieces: tuple[Edges, ...] = ()
    piece_of: Ids = ()
    foreign_holes: tuple[Darts, ...] = ()
    foreign_to: Ids = ()


@dataclass(frozen=True, kw_only=True)
class InnerEntered(Event):
    """Opens a call of the inner recursion, for p_first to p_last.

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

    kind = "inner_entered"
    line = "inner"
    from_bank: int
    first: int
    middle: int
    last: int
    boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class InnerCycleFound(DenseCycleFound):
    """C_index, which crosses P once in the dense distance graph, and perhaps more beneath it."""

    kind = "inner_cycle_found"
    line = "inner-path"


@dataclass(frozen=True, kw_only=True)
class InnerSplit(Event):
    """The boundary vertices were divided into those of DDG_s and DDG_t.

    Attributes
    ----------
    s_boundary : tuple of int
        The boundary vertices that go to the side of ``s*``.
    t_boundary : tuple of int
        Those that go to the side of ``t*``.
    """

    kind = "inner_split"
    line = "inner-split"
    s_boundary: Vertices
    t_boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class DenseSplit(Event):
    """The boundary vertices were divided between the two sides of the separator.

    Attributes
    ----------
    a_boundary : tuple of int
        The boundary vertices of side A.
    b_boundary : tuple of int
        Those of side B. Both sides keep those on the separator.
    """

    kind = "dense_split"
    line = "split"
    a_boundary: Vertices
    b_boundary: Vertices


@dataclass(frozen=True, kw_only=True)
class Bootstrapped(Event):
    """Opens a call: parts of the graph go to the next level of the algorithm.

    Attributes
    ----------
    what : str
        ``"piece"`` for the pieces, or ``"small"`` for a subproblem too small to divide.
    parts : int
        How many parts there are.
    edges : tuple of int
        The edges of them all.
    """

    kind = "bootstrapped"
    line = "bootstrap"
    what: str
    parts: int
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class BootstrapEntered(Event):
    """Opens a call: the next level of the algorithm takes one part that has a cycle.

    The events within are those of a whole run on that part, from `PiecesMade` on at level 2, and
    from `SubproblemEntered` on at level 3.

    Attributes
    ----------
    level : int
        2 for ``"mnnw"`` again, with smaller pieces, and 3 for ``"cfn"``.
    part : int
        Which part of the last `Bootstrapped` it is, counted from 0.
    edges : tuple of int
        Its edges.
    vertices : tuple of int
        Those of its vertices that have not been merged away.
    """

    kind = "bootstrap_entered"
    line = "level"
    level: int
    part: int
    edges: Edges
    vertices: Vertices
