"""Maximum flows between two faces."""

from __future__ import annotations

from dataclasses import dataclass

from ..._numbers import Number
from ._event import Darts, Event


@dataclass(frozen=True, kw_only=True)
class FlowStarted(Event):
    """Opens a call: a maximum flow between two faces of the searched graph.

    Attributes
    ----------
    corners : tuple of int
        A corner of the face that the flow leaves, and one of the face that it reaches.
    """

    kind = "flow_started"
    line = "flow"
    corners: Darts


@dataclass(frozen=True, kw_only=True)
class FlowAugmented(Event):
    """The leftmost path with spare capacity was filled.

    Attributes
    ----------
    darts : tuple of int
        The darts of the shortest-path tree. They are full, and the path goes between them.
    path : tuple of int
        The darts that the path crosses, each from left to right.
    bottleneck : tuple of int
        The darts that have just filled up: one, or a chain of merged ones.
    value : number
        The value of the flow so far.
    """

    kind = "flow_augmented"
    line = "augment"
    darts: Darts
    path: Darts
    bottleneck: Darts
    value: Number


@dataclass(frozen=True, kw_only=True)
class SeparatingCycleFound(Event):
    """Full darts closed a cycle, which is a minimum cut between the two faces.

    Attributes
    ----------
    cycle : tuple of int
        Its darts, in order.
    length : number
        Its length, which equals the flow.
    pivots : int
        How many darts were swapped into the tree.
    """

    kind = "separating_cycle_found"
    line = "flow-cut"
    cycle: Darts
    length: Number
    pivots: int
