"""Pick a separator, and pick a shortest path to test Lemma 1."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import replace

import numpy as np
from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._numbers import in_brief
from .._words import isolated, listed
from ..draw import dots
from ..draw.panels import plane_panel
from ..parts import PlaneGraph, SeparatorCore, Walk, WalkCore, separator, takes_plane
from ..proof import stretches
from ..widgets import Board, Display


@takes_plane
def pick_separator(
    plane: PlaneGraph,
    root: Hashable | None = None,
    closing: tuple[Hashable, Hashable] | None = None,
) -> DOMWidget:
    """Make a board for choosing the root and the closing edge of a separator.

    Clicking a vertex grows the shortest-path tree from there. Clicking an edge outside the tree
    closes a cycle with it, and the caption says whether that is balanced.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    root : hashable, default None
        The root at first. None takes the first vertex.
    closing : tuple, default None
        The two ends of the closing edge at first. None chooses a balanced separator.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph or is a tree, if it lacks `root`, or if `closing` is not an
        edge outside the tree.

    See Also
    --------
    planarviz.parts.separator : The same, as an object to compute with.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.old_town())
    >>> course.pick_separator(plane, root="a", closing=("g", "b"))  # doctest: +NORMALIZE_WHITESPACE
    <Board: The tree of shortest paths from a is thick. The edge g–b closes a separator whose
    larger side has 14 of the 17 faces (82%). That is not balanced: the limit is about two
    thirds.>
    """
    return SeparatorBoard(core_of(separator(plane, root, closing)))


class SeparatorBoard(Board):
    _hint = "Click a vertex to make it the root, or a thin edge to close a separator."
    _actions = ("Balance",)

    def __init__(self, separator: SeparatorCore) -> None:
        self._plane, self._separator, self._remark = separator.plane, separator, ""
        super().__init__(range(len(self._plane.names) + self._plane.edge_count))

    def _pick(self, target: int) -> None:
        """The targets are the vertices, and then the edges."""
        edge, self._remark = target - len(self._plane.names), ""
        if edge < 0:
            self._separator = SeparatorCore.balanced(self._plane, target)
            self._remark = "A new root makes a new tree, here closed so that it balances. "
        elif self._separator.is_in_tree(2 * edge):
            self._remark = "That edge is in the tree, so it closes no cycle: pick a thin one. "
        else:
            self._separator = self._separator.closed_by(2 * edge)

    def _act(self, action: str) -> None:
        root = self._separator.tree.root
        self._separator, self._remark = SeparatorCore.balanced(self._plane, root), ""

    def _draw(self) -> Display:
        separator, faces = self._separator, self._plane.embedding.face_count
        found, (u, v) = separator.structure, map(isolated, separator.closing)
        verdict = "balanced" if found.is_balanced else "not balanced: the limit is about two thirds"
        root, larger = isolated(self._plane.names[separator.tree.root]), max(found.faces)
        closer = (
            f"No real edge balances it, so we add the chord {u}–{v}, which cuts one face in two. It"
            if found.is_chord
            else f"The edge {u}–{v}"
        )
        caption = (
            f"{self._remark}The tree of shortest paths from {root} is thick. {closer} closes a "
            f"separator whose larger side has {larger} of the {faces} faces "
            f"({larger / faces:.0%}). That is {verdict}."
        )
        return Display([separator.panel()], [self._plane.diagram.targets()], caption)


@takes_plane
def pick_path(plane: PlaneGraph, cycle: Walk, source: Hashable, target: Hashable) -> DOMWidget:
    """Make a board for choosing a shortest path, and seeing where it meets a cycle.

    Click where the path starts, and then where it ends. By Lemma 1, it meets the shortest cycle in
    one stretch at most.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    cycle : planarviz.parts.Walk
        A closed walk in `plane`, which is drawn in green.
    source : hashable
        The vertex at which the path starts at first.
    target : hashable
        The vertex at which it ends at first.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph, if `cycle` is not a closed walk in it, or if it lacks
        `source` or `target`.

    See Also
    --------
    planarviz.proof.check_lemma_1 : The same test, as a function.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.old_town())
    >>> board = course.pick_path(plane, parts.walk(plane, "jqzynij"), "d", "x")
    >>> board  # doctest: +NORMALIZE_WHITESPACE
    <Board: The shortest path from d to x (red) has length 14. It meets the green cycle in
    one stretch: j → q → z → y.>
    """
    return PathBoard(core_of(plane).own_walk(cycle), source, target)


class PathBoard(Board):
    _hint = "Click where the path starts, and then where it ends."

    def __init__(self, cycle: WalkCore, source: Hashable, target: Hashable) -> None:
        if not cycle.is_closed:
            raise InputError("pick_path needs a closed walk")
        self._plane, self._cycle = cycle.plane, cycle
        self._ends = [self._plane.vertex(source), self._plane.vertex(target)]
        super().__init__(range(len(self._plane.names)))

    def _pick(self, target: int) -> None:
        self._ends = [*self._ends, target] if len(self._ends) == 1 else [target]

    def _draw(self) -> Display:
        diagram = self._plane.diagram
        path = self._plane.shortest_path(self._ends[0], self._ends[-1])
        panel = plane_panel(diagram, path.darts.tolist(), best=self._cycle.darts.tolist())
        role = "source-disc" if diagram.has_discs(panel.sheet) else "source"
        panel = replace(panel, marks=[*panel.marks, dots(role, diagram.drawing.points[self._ends])])
        caption = (
            f"The path starts at {isolated(path.names[0])}. Click where it ends."
            if len(self._ends) == 1
            else self._caption(path)
        )
        return Display([panel], [diagram.targets()], caption)

    def _caption(self, path: WalkCore) -> str:
        names, met = list(map(isolated, path.names)), stretches(path, self._cycle)
        length = (
            "needs a missing arc, so it is infinitely long"
            if path.length == math.inf
            else f"has length {in_brief(path.length)}"
        )
        caption = f"The shortest path from {names[0]} to {names[-1]} (red) {length}. "
        if not met:
            return caption + "It never meets the green cycle."
        is_opposed = np.isin(path.darts ^ 1, self._cycle.darts).any()
        backwards = ", along which the cycle runs backwards" if is_opposed else ""
        places = "; ".join(listed(list(map(isolated, stretch)), " → ") for stretch in met)
        number = "one stretch" if len(met) == 1 else f"{len(met)} stretches"
        return caption + f"It meets the green cycle in {number}{backwards}: {places}."
