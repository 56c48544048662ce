"""Boards on surfaces: move the root of the loops, and see which dual cycles are cuts."""

from __future__ import annotations

from collections.abc import Hashable

import numpy as np
from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._words import count, isolated, listed, vertices
from ..draw import Panel, Target
from ..draw.panels import flat_panel, graph_marks, loop_marks, stroke_marks, vertex_dots
from ..graph import Graph, greedy_loops, ints, simple_cycle_within
from ..parts import Surface, SurfaceCore, takes
from ..widgets import Board, Display


@takes(Surface, "surface")
def pick_root(surface: Surface, root: Hashable | None = None) -> DOMWidget:
    """Make a board for choosing where a surface's loops start, and seeing it cut flat.

    Clicking a vertex shows the greedy system of 2g loops from there, for the genus g. The second
    picture is the disc that is left when the surface is cut along them.

    Parameters
    ----------
    surface : planarviz.parts.Surface
        What `planarviz.parts.surface` returns, for a graph with coordinates to draw it by.
    root : hashable, default None
        The root at first. None takes a vertex in the middle of the picture.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `surface` is anything else, has the genus 0, cannot be drawn, or lacks `root`.

    See Also
    --------
    planarviz.parts.Surface.loops : The loops, as lists of vertices.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> board = course.pick_root(parts.surface(gallery.torus(3, 4)), root=0)
    >>> board  # doctest: +NORMALIZE_WHITESPACE
    <Board: The 2 loops from vertex 0, the large dot, have 4 and 3 edges. Cut along them,
    the surface is one disc. Each arrow on its rim is one of the two copies of a loop's
    closing edge.>
    """
    if not surface.genus:
        raise InputError("pick_root needs a surface of genus 1 or more; this one has no loops")
    return LoopsBoard(core_of(surface), root)


@takes(Surface, "surface")
def pick_dual_cycle(surface: Surface) -> DOMWidget:
    """Make a board that shows why, on a surface, a dual cycle need not be a cut.

    A button shows dual cycles that go round a handle, and leave the graph connected. Clicking
    vertices makes one side of a real cut, whose dual may be several cycles. This is why the methods
    for surfaces find only cycles.

    Parameters
    ----------
    surface : planarviz.parts.Surface
        What `planarviz.parts.surface` returns, for a graph with coordinates to draw it by.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `surface` is anything else, or cannot be drawn.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> course.pick_dual_cycle(parts.surface(gallery.torus(3, 4)))  # doctest: +NORMALIZE_WHITESPACE
    <Board: This dual cycle crosses 3 edges, yet the graph is still in one piece without
    them: walk round the other way. So it is no cut.>
    """
    return DualCycleBoard(core_of(surface))


class LoopsBoard(Board):
    _hint = "Click a vertex in the first picture to start the loops there."

    def __init__(self, surface: SurfaceCore, root: Hashable | None) -> None:
        self._surface, self._view = surface, surface.views[0]
        self._seen = np.flatnonzero(self._view.in_sight(self._view.places)).tolist()
        self._graph = graph_marks(self._view, surface.faced.has_arc)
        offsets = self._view.points[self._seen] - self._view.points.mean(axis=0)
        central = self._seen[np.argmin(np.hypot(*offsets.T))]
        self._root = central if root is None else surface.faced.vertex(root)
        super().__init__(range(len(self._seen)))

    def _pick(self, target: int) -> None:
        self._root = self._seen[target]

    def _draw(self) -> Display:
        view, names = self._view, self._surface.faced.names
        loops = self._surface.loops(self._root)
        left = Panel(view.sheet, self._graph + loop_marks(view, loops), view.title)
        targets = [Target(view.points[[v]], f"vertex {isolated(names[v])}") for v in self._seen]
        *lengths, last = (str(len(walk)) for walk in loops.walks)
        caption = (
            f"The {len(loops.walks)} loops from vertex {isolated(names[self._root])}, the large "
            f"dot, have {listed(lengths)} and {last} edges. Cut along them, the surface is one "
            "disc. Each arrow "
            "on its rim is one of the two copies of a loop's closing edge."
        )
        return Display((left, flat_panel(self._surface.faced.graph, loops)), (targets, []), caption)


class DualCycleBoard(Board):
    _hint = "Click a vertex in the first picture to move it into or out of the amber side."
    _actions = ("A cycle that is no cut", "Clear")

    def __init__(self, surface: SurfaceCore) -> None:
        self._faced, self._views = surface.faced, surface.views
        self._graphs = [graph_marks(view, self._faced.has_arc) for view in self._views]
        self._seen = np.flatnonzero(self._views[0].in_sight(self._views[0].places)).tolist()
        self._side, self._shown_loops = np.zeros(len(self._faced.names), dtype=bool), 0
        self._darts = ints([])
        self._act(self._actions[0])
        super().__init__(range(len(self._seen)))

    def _pick(self, target: int) -> None:
        embedding = self._faced.embedding
        self._side[self._seen[target]] ^= True
        self._darts = np.flatnonzero(self._side[embedding.tail] & ~self._side[embedding.head])

    def _act(self, action: str) -> None:
        dual = self._faced.embedding.dual
        self._side[:], self._darts = False, ints([])
        if action != "Clear" and dual.genus:
            root, which = divmod(self._shown_loops, 2 * dual.genus)
            graph = Graph.weighted(dual, np.ones_like(dual.tail))
            loops = greedy_loops(graph, (dual.vertex_count // 3 + 7 * root) % dual.vertex_count)
            self._darts = simple_cycle_within(dual, loops.walks[which])
            self._shown_loops += 1

    def _draw(self) -> Display:
        panels, amber = [], np.flatnonzero(self._side)
        for view, graph in zip(self._views, self._graphs, strict=True):
            marks = [
                *graph,
                *stroke_marks("cut", view.across(self._darts)),
                vertex_dots(view, "source", amber),
            ]
            panels.append(Panel(view.sheet, marks, view.title))
        points, names = self._views[0].points, self._faced.names
        targets = [Target(points[[v]], f"vertex {isolated(names[v])}") for v in self._seen]
        return Display(panels, [targets, []][: len(panels)], self._caption())

    def _caption(self) -> str:
        embedding = self._faced.embedding
        if not len(self._darts):
            return "Click vertices to make one side of a cut, and see the dual cycles round it."
        crossed = embedding.edge_mask(self._darts)
        if not embedding.components(without=crossed).any():
            return (
                f"This dual cycle crosses {count(len(self._darts), 'edge')}, yet the graph "
                f"is still in "
                "one piece without them: walk round the other way. So it is no cut."
            )
        parts = embedding.dual.components(without=~crossed)[embedding.left[self._darts]]
        rims = len(set(parts.tolist()))
        return (
            f"The cut round the {vertices(int(self._side.sum()))} in amber crosses "
            f"{count(len(self._darts), 'edge')}. In the dual it is "
            f"{'one closed curve' if rims == 1 else f'{rims} separate closed curves'}."
        )
