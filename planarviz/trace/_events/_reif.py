"""Incisions, and Reif's algorithm."""

from __future__ import annotations

from dataclasses import dataclass

from ..._numbers import Number
from ._event import Darts, Edges, Event, Ids, Vertices


@dataclass(frozen=True, kw_only=True)
class Incised(Event):
    """Opens a call: the graph was cut open along ``path``, to find the cycles that cross it.

    Attributes
    ----------
    vertices : tuple of int
        p_0, p_1, ...: the vertices of the path that were not merged away.
    path : tuple of int
        The darts of P.
    corners : tuple of int
        Where the incision leaves ``s*``, and where it enters ``t*``.
    left : tuple of int
        The darts that leave the path on its left.
    right : tuple of int
        The darts that leave it on its right.
    """

    kind = "incised"
    line = "incise"
    vertices: Vertices
    path: Darts
    corners: Darts
    left: Darts
    right: Darts


@dataclass(frozen=True, kw_only=True)
class CrossingsBounded(Event):
    """``"auto"`` bounded C_i for each i in ``tried``. Only the ``promising`` can beat the best.

    Attributes
    ----------
    tried : tuple of int
        Each i for which the length of C_i was bounded from below.
    promising : tuple of int
        Those of them that can still beat the best cycle.
    """

    kind = "crossings_bounded"
    line = "bound"
    tried: Ids
    promising: Ids


@dataclass(frozen=True, kw_only=True)
class ReifEntered(Event):
    """Opens a call of Reif's recursion, for p_first to p_last.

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
    edges : tuple of int
        The edges that its search may use.
    """

    kind = "reif_entered"
    line = "reif"
    from_bank: int
    first: int
    middle: int
    last: int
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class CycleFound(Event):
    """C_index, the shortest closed walk that crosses the path once, at p_index.

    Attributes
    ----------
    index : int
        The i of C_i and p_i.
    walk : tuple of int
        Its darts, from one copy of p_i to the other.
    length : number
        Its length, which is infinite if it needs a missing arc.
    """

    kind = "cycle_found"
    line = "reif-path"
    index: int
    walk: Darts
    length: Number


@dataclass(frozen=True, kw_only=True)
class ReifSplit(Event):
    """The incised graph was split along the last C_i.

    Attributes
    ----------
    s_edges : tuple of int
        The edges on the side of ``s*``.
    t_edges : tuple of int
        Those on the side of ``t*``. Both sides keep the edges of C_i.
    """

    kind = "reif_split"
    line = "reif-split"
    s_edges: Edges
    t_edges: Edges
