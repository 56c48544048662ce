"""Pick one side of a cut, and see its dual cycle."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

import numpy as np
from ipywidgets import DOMWidget

from .._facade import core_of
from .._words import count
from ..draw import Labeller, Panel, sheet_for
from ..draw.panels import cut_marks
from ..parts import PlaneCore, PlaneGraph, takes_plane
from ..widgets import Board, Display
from ._dual_view import DualView, and_listed


@takes_plane
def pick_side(plane: PlaneGraph, side: Iterable[Hashable] = (), *, dual: bool = True) -> DOMWidget:
    """Make a board for choosing the source side of a cut, and seeing its dual cycle.

    Clicking a vertex moves it into the amber source side, or out of it. The second picture shows
    its *fence*: the dual darts that cross the cut, whose lengths add up to its weight.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    side : iterable, default ()
        The vertices that are on the source side at first.
    dual : bool, default True
        False leaves out the second picture, for readers who have not met the dual.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph, or lacks a vertex of `side`.

    See Also
    --------
    planarviz.parts.dual : The graph in the second picture.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> board = course.pick_side(parts.embed(gallery.two_towns()), side=["a", "b"])
    >>> board  # doctest: +NORMALIZE_WHITESPACE
    <Board: The arcs that leave the amber side weigh 9: b → d (3) and b → c (6). The green
    fence crosses them with the amber side on its right. It crosses 2 more edges for free,
    as no arc leaves along them. So its length is 3 + 0 + 6 + 0 = 9.>
    """
    return SideBoard(core_of(plane), side, dual)


class SideBoard(Board):
    _hint = "Click vertices to move them into or out of the amber side."
    _actions = ("Swap sides", "Clear")

    def __init__(self, plane: PlaneCore, side: Iterable[Hashable], shows_dual: bool) -> None:
        self._view, self._shows_dual = DualView(plane.diagram), shows_dual
        self._side = np.isin(np.arange(len(plane.names)), [plane.vertex(v) for v in side])
        super().__init__(range(len(self._side)))

    def _pick(self, target: int) -> None:
        self._side[target] ^= True

    def _act(self, action: str) -> None:
        self._side = ~self._side if action == "Swap sides" else np.zeros_like(self._side)

    def _draw(self) -> Display:
        view, graph = self._view, self._view.graph
        if not self._shows_dual:
            sheet = sheet_for(graph)
            marks = graph.marks(sheet, Labeller(sheet, graph.drawing.lines))
            panel = Panel(sheet, marks + cut_marks(graph, sheet, self._side))
            return Display([panel], [graph.targets()], self._caption())
        panels = (
            Panel(view.sheet, view.cut_picture(self._side), "The cut"),
            Panel(view.sheet, view.fence_picture(self._side), "Its fence, in the dual"),
        )
        targets = graph.targets(), view.dual.targets()
        return Display(panels, targets, self._caption(), moving=frozenset({"cut"}))

    def _caption(self) -> str:
        view = self._view
        fences = view.fences_round(self._side)
        darts = [dart for fence in fences for dart in fence]
        if not darts:
            return "A cut needs at least one vertex on each side. Click a vertex."
        arcs, weight = view.arcs_text(darts), view.length_text(darts)
        cut = (
            f"The arcs that leave the amber side weigh {weight}: {arcs}."
            if arcs
            else "No arc leaves the amber side, so this cut weighs 0."
        )
        if not self._shows_dual:
            return f"{cut} Block the green arcs, and nobody can get out of the amber side."
        if len(fences) > 1:
            lengths = and_listed(list(map(view.length_text, fences)))
            return (
                f"{cut} The green fence falls into {len(fences)} parts, of lengths {lengths}. "
                "Each part alone is the fence of a cut that weighs no more than this one."
            )
        crossing = "crosses them with" if arcs else "has"
        caption = f"{cut} The green fence {crossing} the amber side on its right."
        if arcs and (free := sum(not view.has_arc(dart) for dart in darts)):
            caption += (
                f" It crosses {count(free, 'more edge')} for free, as no arc leaves along "
                f"{'it' if free == 1 else 'them'}."
            )
        return f"{caption} So its length is {view.sum_text(darts)}."
