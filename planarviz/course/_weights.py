"""Change a weight, and watch the minimum cut and its fence follow."""

from __future__ import annotations

from collections.abc import Hashable

import networkx as nx
import numpy as np
from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._numbers import total
from ..api import minimum_cut
from ..draw import Mark, Panel
from ..graph import Bools
from ..parts import PlaneGraph, takes_plane
from ..widgets import Board, Display, Slider
from ._dual_view import DualView, dart_of

_HEAVIEST = 99


@takes_plane
def slide_weight(plane: PlaneGraph, arc: tuple[Hashable, Hashable] | None = None) -> DOMWidget:
    """Make a board for changing weights, on which the minimum cut and its dual cycle follow.

    Click an arc, and the slider sets its weight. The cut is solved again after each change. The
    changes add up until you press Reset, and `plane` itself stays as it is.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it. It may have 30 edges, and its weights must
        be whole numbers below 100.
    arc : tuple, default None
        The two ends of the arc that is picked at first. None takes the first arc.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph, if it has one vertex, too many edges or an unsuitable
        weight, or if it lacks `arc`.

    See Also
    --------
    workbench : Change the vertices and the arcs as well.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> course.slide_weight(plane, ("b", "d"))  # doctest: +NORMALIZE_WHITESPACE
    <Board: When b → d weighs 3, the lightest source side is {a, b, c}. Its cut is b → d (3)
    and c → e (2), and its fence has length 3 + 0 + 2 = 5.>
    """
    core = core_of(plane)
    view = DualView.of_small(core, "slide_weight")
    weights = [total(arcs) for arcs in view.graph.weights]
    if any(weight not in range(_HEAVIEST + 1) for weight in weights):
        raise InputError(f"slide_weight needs weights that are whole numbers from 0 to {_HEAVIEST}")
    first = view.arcs[0] if arc is None else dart_of(core, arc)
    return WeightBoard(view, list(map(int, weights)), first)


class WeightBoard(Board):
    _hint = "Click an arc, and drag the slider to change its weight."
    _actions = ("Reset",)

    def __init__(self, view: DualView, weights: list[int], arc: int) -> None:
        self._view, self._arc = view, arc
        self._first_weights, self._weights = weights, weights.copy()
        self._most = max(weights) + 3
        self._first_side = self._side = self._lightest_side()
        self._has_jumped = False
        super().__init__(range(len(view.arcs)))

    def _pick(self, target: int) -> None:
        self._arc, self._has_jumped = self._view.arcs[target], False

    def _slide(self, value: int) -> None:
        self._weights[self._arc] = value
        self._solve()

    def _act(self, action: str) -> None:
        self._weights = self._first_weights.copy()
        self._solve()

    def _solve(self) -> None:
        """In a tie the first side stays, so that the cut moves only when it has to."""
        side = min(self._first_side, self._lightest_side(), key=self._weight_of)
        self._side, self._has_jumped = side, bool((side != self._side).any())

    def _lightest_side(self) -> Bools:
        embedding, graph = self._view.embedding, nx.MultiDiGraph()
        for dart in self._view.arcs:
            ends = embedding.tail[[dart, dart ^ 1]].tolist()
            graph.add_edge(*ends, weight=self._weights[dart])
        side = minimum_cut(graph).source_side
        return np.array([vertex in side for vertex in range(embedding.vertex_count)])

    def _weight_of(self, side: Bools) -> int:
        return sum(self._weights[dart] for fence in self._view.fences_round(side) for dart in fence)

    def _draw(self) -> Display:
        arcs = self._view.arcs
        view = self._view.reweighed([[w] if d in arcs else [] for d, w in enumerate(self._weights)])
        picked = Mark("picked-arc", "lines", [view.graph.arc_line(view.sheet, self._arc)])
        panels = (
            Panel(view.sheet, [*view.cut_picture(self._side), picked], "The minimum cut"),
            Panel(view.sheet, view.fence_picture(self._side), "The shortest fence"),
        )
        name, weight = view.graph.arc_text(self._arc), self._weights[self._arc]
        return Display(
            panels,
            (view.arc_targets(), view.dual.targets()),
            self._caption(view),
            moving=frozenset({"cut"} if self._has_jumped else ()),
            slider=Slider(f"Weight of {name}", self._most, weight),
        )

    def _caption(self, view: DualView) -> str:
        darts = [dart for fence in view.fences_round(self._side) for dart in fence]
        arcs = view.arcs_text(darts)
        caption = (
            f"When {view.graph.arc_text(self._arc)} weighs {self._weights[self._arc]}, the "
            f"lightest source side is {view.side_text(self._side)}. "
            f"{f'Its cut is {arcs}' if arcs else 'No arc leaves it'}, and its fence has length "
            f"{view.sum_text(darts)}."
        )
        if (self._side != self._first_side).any():
            caption += (
                f" The side that won at first, {view.side_text(self._first_side)}, now weighs "
                f"{self._weight_of(self._first_side)}."
            )
        return caption
