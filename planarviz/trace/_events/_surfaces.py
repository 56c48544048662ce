"""The two methods for surfaces."""

from __future__ import annotations

from dataclasses import dataclass

from ..._numbers import Number
from ._event import Darts, Edges, Event, Vertex, Vertices


@dataclass(frozen=True, kw_only=True)
class LoopsFound(Event):
    """A greedy system of 2g loops was found, each a closed walk from ``root``.

    Attributes
    ----------
    root : int
        The vertex that all the loops pass.
    loops : tuple of tuple of int
        The darts of each loop.
    """

    kind = "loops_found"
    line = "loops"
    root: Vertex
    loops: tuple[Darts, ...]


@dataclass(frozen=True, kw_only=True)
class PlanarizingSetFound(Event):
    """Without ``edges``, the graph is plane.

    Attributes
    ----------
    genus : int
        The genus of the surface.
    edges : tuple of int
        The edges that are set aside.
    """

    kind = "planarizing_set_found"
    line = "planarize"
    genus: int
    edges: Edges


@dataclass(frozen=True, kw_only=True)
class SurfaceCycleFound(Event):
    """The best cycle across a ``"path"``, or through a ``"fork"`` or an ``"edge"``, was sought.

    Attributes
    ----------
    what : str
        ``"path"``, ``"fork"`` or ``"edge"``.
    vertices : tuple of int
        The vertices of that path, fork or edge.
    path : tuple of int
        Its darts.
    walk : tuple of int
        The darts of the cycle. Empty if there is none, or for a fork if it does not beat the best.
    length : number
        The length of the cycle.
    """

    kind = "surface_cycle_found"
    line = "surface-cycle"
    what: str
    vertices: Vertices
    path: Darts
    walk: Darts
    length: Number


@dataclass(frozen=True, kw_only=True)
class RemainderSolved(Event):
    """What is left of a surface is plane, and goes to ``"mnnw"``. Its steps are not told.

    Attributes
    ----------
    vertices : int
        How many vertices it has.
    edges : tuple of int
        Its edges. One that was cut along is listed twice.
    """

    kind = "remainder_solved"
    line = "remainder"
    vertices: int
    edges: Edges
