"""What every method tells: the problem, the best answer so far, and the end."""

from __future__ import annotations

from dataclasses import dataclass

from ..._numbers import Number
from .._snapshot import Snapshot
from ._event import Darts, Event, InputVertices


@dataclass(frozen=True, kw_only=True)
class Started(Event):
    """The first event, and the call in which all others happen.

    Attributes
    ----------
    problem : str
        ``"cut"``, ``"st-cut"`` or ``"cycle"``.
    method : str
        The method that was asked for.
    graph : Snapshot
        The input, with the numbering that all later events use.
    """

    kind = "started"
    line = "start"
    problem: str
    method: str
    graph: Snapshot


@dataclass(frozen=True, kw_only=True)
class DualBuilt(Event):
    """The cut problem became a cycle problem on the dual.

    Attributes
    ----------
    vertices : int
        How many vertices the dual has: one for each face.
    missing : tuple of int
        The darts without an arc, which get length 0.
    """

    kind = "dual_built"
    line = "dual"
    vertices: int
    missing: Darts


@dataclass(frozen=True, kw_only=True)
class ClosedSideFound(Event):
    """The graph is not strongly connected: no arc leaves the input vertices in ``side``.

    Attributes
    ----------
    side : tuple of int
        The input vertices that no arc leaves.
    components : int
        How many strong components the graph has.
    """

    kind = "closed_side_found"
    line = "connectivity"
    side: InputVertices
    components: int


@dataclass(frozen=True, kw_only=True)
class ShortCyclesCompared(Event):
    """Loops and pairs of opposite arcs were compared, since the search does not count them.

    Attributes
    ----------
    loops : int
        How many self-loops there are.
    pairs : int
        How many pairs of opposite arcs.
    """

    kind = "short_cycles_compared"
    line = "short-cycles"
    loops: int
    pairs: int


@dataclass(frozen=True, kw_only=True)
class Improved(Event):
    """A simple cycle beat the best answer so far.

    Attributes
    ----------
    cycle : tuple of int
        Its darts, in order.
    length : number
        Its length.
    found_by : str
        The kind of step that found it, as in the result.
    """

    kind = "improved"
    line = "keep"
    cycle: Darts
    length: Number
    found_by: str


@dataclass(frozen=True, kw_only=True)
class Finished(Event):
    """The last event.

    Attributes
    ----------
    value : number or None
        The weight of the cut or the length of the cycle. None if there is no cycle.
    method : str
        The method that ran.
    found_by : str
        The kind of step that found the answer, as in the result.
    side : tuple of int
        For a cut, the input vertices on the source side.
    """

    kind = "finished"
    line = "return"
    value: Number | None
    method: str
    found_by: str
    side: InputVertices
