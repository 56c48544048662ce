"""What lies beneath the DDG edges of a cycle C_i, and what can go wrong there."""

from __future__ import annotations

from dataclasses import dataclass

from ..._numbers import Number
from ._event import Darts, Event, Ids, Vertices


@dataclass(frozen=True, kw_only=True)
class PathLifted(Event):
    """A DDG edge of the last C_i came from a homology cover. Only ``cover="paper"`` builds one.

    The cover has a copy of the piece for each choice of one bit for each hole. The path starts in
    the copy whose bits are all 0, and flips a hole's bit whenever it crosses that hole's seam.

    Attributes
    ----------
    index : int
        The i of C_i.
    ddg_edge : int
        Which of its DDG edges this is, counted from 0.
    subpiece : int
        The edge's subpiece, as a place in the ``subpieces`` of the last `DenseIncised`.
    path : tuple of int
        The darts beneath the edge.
    holes : tuple of tuple of int
        The rim of each foreign hole of the subpiece, with the hole on its left.
    seams : tuple of tuple of int
        For each of them, the darts that its seam crosses, from left to right, on its way from the
        hole that P touches.
    label : tuple of int
        The bits of the copy in which the path ends. Any path within the subpiece ends there too.
    """

    kind = "path_lifted"
    line = "inner-path"
    index: int
    ddg_edge: int
    subpiece: int
    path: Darts
    holes: tuple[Darts, ...]
    seams: tuple[Darts, ...]
    label: Ids


@dataclass(frozen=True, kw_only=True)
class FingerFound(Event):
    """The path beneath a DDG edge of the last C_i leaves its subpiece across P, and comes back.

    The paper calls that part of it a simple finger. The algorithm never looks for fingers: they are
    found only in order to be told.

    Attributes
    ----------
    index : int
        The i of C_i.
    ddg_edge : int
        Which of its DDG edges has the finger, counted from 0.
    subpiece : int
        The edge's subpiece, as a place in the ``subpieces`` of the last `DenseIncised`.
    finger : tuple of int
        Its darts, from one vertex of P to another, or to the same.
    base : tuple of int
        The darts of P between those two, in the direction of P.
    holes : tuple of tuple of int
        The rim of each hole that the finger and its base go round, with the hole on its left. With
        ``cover=True`` there is never one.
    windings : tuple of int
        How often they go round each. It is positive if the finger has the hole on its left.
    """

    kind = "finger_found"
    line = "inner-path"
    index: int
    ddg_edge: int
    subpiece: int
    finger: Darts
    base: Darts
    holes: tuple[Darts, ...]
    windings: Ids


@dataclass(frozen=True, kw_only=True)
class CycleLost(Event):
    """The inner recursion can no longer find the shortest cycle, and has not found one as short.

    This happens only with ``cover=False`` or ``cover="paper"``. The algorithm cannot know it. To
    tell it, such a run first finds the shortest cycle by a slow search, if it has a hook.

    Attributes
    ----------
    index : int
        The i of the last C_i that was sought.
    cycle : tuple of int
        The darts of the shortest cycle.
    length : number
        Its length.
    crossing : int
        The k of the vertex p_k at which it crosses P.
    missing : tuple of int
        Its boundary vertices that the side of p_k lacks, after the split along C_i. Empty if k = i:
        the search at p_k itself then missed the cycle.
    """

    kind = "cycle_lost"
    line = "inner-split"
    index: int
    cycle: Darts
    length: Number
    crossing: int
    missing: Vertices
