"""Push flow along augmenting paths, until a cut is full."""

from __future__ import annotations

from collections.abc import Hashable

import networkx as nx
from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._words import isolated, listed
from ..parts import PlaneGraph, takes_plane
from ..widgets import Board, Display
from ._flow import Flow, FlowView

_MOST_EDGES = 60


@takes_plane
def push_flow(plane: PlaneGraph, s: Hashable, t: Hashable) -> DOMWidget:
    """Make a board for building a maximum flow by hand, one augmenting path at a time.

    Click the vertices of a path in the residual graph. When it reaches `t`, the board pushes as
    much flow along it as fits. Once no such path is left, it shows the minimum st-cut.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it, with at most 60 edges. Its weights are the
        capacities.
    s : hashable
        The vertex that the flow leaves.
    t : hashable
        The vertex that it reaches.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph, is too large or has an infinite weight, if it lacks `s` or
        `t`, or if those are the same.

    See Also
    --------
    planarviz.minimum_st_cut : The same cut, in a graph of any size.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> course.push_flow(parts.embed(gallery.waterworks()), "s", "t")
    <Board: The flow has the value 0. From s, you can go on to a or b.>
    """
    core = core_of(plane)
    if core.edge_count > _MOST_EDGES:
        raise InputError(
            f"push_flow can draw {_MOST_EDGES} edges, but the graph has {core.edge_count:,}"
        )
    if (core.capacity >= core.scale.too_long).any():
        raise InputError("push_flow needs finite weights")
    if core.vertex(s) == core.vertex(t):
        raise InputError(f"s and t must differ, but both are {s!r}")
    return FlowBoard(Flow.empty(core, core.vertex(s), core.vertex(t)))


class FlowBoard(Board):
    _hint = "In the residual graph, click the vertices of a path, one after another."
    _actions = ("Find a path", "Start again")

    def __init__(self, flow: Flow) -> None:
        self._flow, self._view, self._path = flow, FlowView(flow.plane), [flow.s]
        self._pushed: list[int] = []
        """The darts of the path that has just been filled."""
        self._remark = ""
        super().__init__(range(len(flow.plane.names)))

    def _name(self, vertex: int) -> str:
        return isolated(self._flow.plane.names[vertex])

    def _onward(self) -> list[int]:
        return sorted(set(self._flow.residual[self._path[-1]]) - set(self._path))

    def _pick(self, target: int) -> None:
        self._pushed, self._remark = [], ""
        if self._flow.is_maximum:
            return
        if target in self._path:
            self._path = self._path[: self._path.index(target) + 1]
        elif target not in self._onward():
            self._remark = (
                f"No residual arc leads from {self._name(self._path[-1])} to {self._name(target)}. "
            )
        elif target == self._flow.t:
            self._push([*self._path, target])
        else:
            self._path = [*self._path, target]

    def _act(self, action: str) -> None:
        flow = self._flow
        self._path, self._pushed, self._remark = [flow.s], [], ""
        if action == "Start again":
            self._flow = Flow.empty(flow.plane, flow.s, flow.t)
        elif not flow.is_maximum:
            self._push(nx.shortest_path(flow.residual, flow.s, flow.t))

    def _push(self, vertices: list[int]) -> None:
        flow, darts = self._flow, self._flow.darts_along(vertices)
        self._remark = (
            f"We pushed {flow.text(flow.bottleneck(darts))} along {flow.route(vertices)}. "
        )
        self._flow, self._path, self._pushed = flow.augmented(darts), [flow.s], darts

    def _draw(self) -> Display:
        flow, view = self._flow, self._view
        if flow.is_maximum:
            panels = (
                view.residual_panel(flow, side=flow.reached),
                view.flow_panel(flow, side=flow.reached),
            )
        else:
            residual = view.residual_panel(flow, flow.darts_along(self._path), {self._path[-1]})
            panels = residual, view.flow_panel(flow, self._pushed)
        moving = frozenset({"augmenting"} if self._pushed else ())
        return Display(panels, [view.targets] * 2, self._remark + self._caption(), moving)

    def _caption(self) -> str:
        flow, value = self._flow, self._flow.text(self._flow.value)
        if flow.is_maximum:
            return (
                f"Now {self._name(flow.s)} can reach only the amber side. Every arc that leaves it "
                f"is full (green), so that cut weighs {value}, which is the value of the flow. "
                "Neither can be improved."
            )
        last, onward = self._name(self._path[-1]), list(map(self._name, self._onward()))
        return f"The flow has the value {value}. " + (
            f"From {last}, you can go on to {listed(onward, ' or ')}."
            if onward
            else f"The path is stuck at {last}. Click an earlier vertex of it to go back."
        )
