"""Pick one side of a cut, and see its dual cycle."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

import numpy as np
from ipywidgets import DOMWidget

from .._facade import core_of
from .._numbers import in_brief, total
from .._words import count, listed
from ..draw import Labeller, Mark, Panel, Sheet, dots
from ..draw.panels import crossing_labels, cut_marks
from ..parts import PlaneCore, PlaneGraph, takes_plane
from ..widgets import Board, Display


@takes_plane
def pick_side(plane: PlaneGraph, side: Iterable[Hashable] = ()) -> DOMWidget:
    """Make a board for choosing the source side of a cut, and seeing its dual cycle.

    Clicking a vertex moves it into the amber source side, or out of it. The second picture shows
    the dual darts that cross the cut, whose lengths add up to its weight.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    side : iterable, default ()
        The vertices that are on the source side at first.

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
    <Board: The arcs that leave the amber side weigh 9. The green dual darts cross 4 edges,
    for 0 + 6 + 3 + 0, and form one cycle with the amber side on its right. An edge whose
    only arc enters the side costs 0.>
    """
    return SideBoard(core_of(plane), side)


class SideBoard(Board):
    _hint = "Click vertices to move them into or out of the amber side."
    _actions = ("Swap sides", "Clear")

    def __init__(self, plane: PlaneCore, side: Iterable[Hashable]) -> None:
        self._graph = plane.diagram
        self._side = np.isin(np.arange(len(plane.names)), [plane.vertex(v) for v in side])
        super().__init__(range(len(self._side)))

    def _pick(self, target: int) -> None:
        self._side[target] ^= True

    def _act(self, action: str) -> None:
        self._side = ~self._side if action == "Swap sides" else np.zeros_like(self._side)

    def _draw(self) -> Display:
        graph, dual = self._graph, self._graph.dual
        sheet = Sheet.showing(graph.drawing, dual.drawing)
        embedding = graph.drawing.embedding
        darts = np.flatnonzero(self._side[embedding.tail] & ~self._side[embedding.head]).tolist()
        left = graph.marks(sheet, Labeller(sheet, graph.drawing.lines))
        left += cut_marks(graph, sheet, self._side)

        labels = Labeller(sheet, dual.drawing.lines)
        lines = [dual.drawing.line(dart) for dart in darts]
        right = [
            Mark("primal", "lines", graph.drawing.lines),
            dots("source", graph.drawing.points[self._side]),
            Mark("dual", "lines", dual.drawing.lines),
            *dual.vertex_marks(sheet, labels),
            *sheet.arrows("cut", lines),
        ]
        right += crossing_labels(dual, sheet, "best-label", darts, labels)
        panels = Panel(sheet, left, "The graph"), Panel(sheet, right, "Its dual")
        return Display(panels, (graph.targets(), dual.targets()), self._caption(darts))

    def _caption(self, darts: list[int]) -> str:
        if not darts:
            return "A cut needs at least one vertex on each side. Click a vertex."
        graph, embedding = self._graph, self._graph.drawing.embedding
        terms = listed([graph.dual.weight_text(dart) for dart in darts], " + ")
        weight = in_brief(total(w for dart in darts for w in graph.weights[dart]))
        caption = (
            f"The arcs that leave the amber side weigh {weight}. The green dual darts cross "
            f"{count(len(darts), 'edge')}, for {terms}"
        )
        cycles = int(embedding.components(without=embedding.edge_mask(np.array(darts))).max())
        if cycles == 1:
            caption += ", and form one cycle with the amber side on its right."
        else:
            caption += (
                f". They form {cycles} cycles, as a side is in several parts, and any one of these "
                "alone is a cut that weighs no more."
            )
        if not all(graph.weights[dart] for dart in darts):
            caption += " An edge whose only arc enters the side costs 0."
        return caption
