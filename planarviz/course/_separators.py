"""Pick a separator, and pick a shortest path to test Lemma 1."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import replace

import numpy as np
from ipywidgets import DOMWidget

from .._errors import InputError
from .._numbers import in_brief
from .._words import listed
from ..algorithms import separator_closed_by
from ..draw import dots
from ..draw.panels import plane_panel
from ..parts import PlaneGraph, Walk, separator, shortest_path, takes_plane
from ..proof import stretches
from ..widgets import Board, Display


@takes_plane
def pick_separator(
    plane: PlaneGraph,
    root: Hashable | None = None,
    closing: tuple[Hashable, Hashable] | None = None,
) -> DOMWidget:
    """A board on which clicking a vertex moves the root, and clicking an edge closes the cycle."""
    return SeparatorBoard(plane, root, closing)


class SeparatorBoard(Board):
    _hint = "Click a vertex to make it the root, or a thin edge to close the cycle."
    _actions = ("Balance",)

    def __init__(
        self, plane: PlaneGraph, root: Hashable | None, closing: tuple[Hashable, Hashable] | None
    ) -> None:
        self._plane, self._separator = plane, separator(plane, root, closing)
        self._remark = ""
        super().__init__(range(len(plane.vertices) + plane._edge_count()))

    def _pick(self, target: int) -> None:
        plane, tree = self._plane, self._separator._tree
        edge, self._remark = target - len(plane.vertices), ""
        if edge < 0:
            self._separator = separator(plane, plane.vertices[target])
            self._remark = "A new root makes a new tree, here closed so that it balances. "
        elif plane._embedding.edge_mask(tree.darts)[edge]:
            self._remark = "That edge is in the tree, so it closes no cycle: pick a thin one. "
        else:
            self._separator = replace(self._separator, _core=separator_closed_by(tree, 2 * edge))

    def _act(self, action: str) -> None:
        root = self._plane.vertices[self._separator._tree.root]
        self._separator, self._remark = separator(self._plane, root), ""

    def _draw(self) -> Display:
        found, faces = self._separator, self._plane._embedding.face_count
        u, v = found.closing
        verdict = (
            "balanced" if found._core.is_balanced else "not balanced: the limit is about two thirds"
        )
        root, larger = self._plane.vertices[found._tree.root], max(found.faces)
        closer = (
            f"No real edge balances it, so we add the chord {u}–{v}, which cuts one face in two. It"
            if found._core.is_chord
            else f"The edge {u}–{v}"
        )
        caption = (
            f"{self._remark}The tree of shortest paths from {root} is thick. {closer} closes a "
            f"cycle whose larger side has {larger} of the {faces} faces ({larger / faces:.0%}). "
            f"That is {verdict}."
        )
        return Display([found._panel()], [self._plane._diagram.targets()], caption)


@takes_plane
def pick_path(plane: PlaneGraph, cycle: Walk, source: Hashable, target: Hashable) -> DOMWidget:
    """A board that shows how the shortest path between two clicked vertices meets `cycle`."""
    return PathBoard(plane, cycle, source, target)


class PathBoard(Board):
    _hint = "Click where the path starts, and then where it ends."

    def __init__(self, plane: PlaneGraph, cycle: Walk, source: Hashable, target: Hashable) -> None:
        self._plane, self._walk, self._cycle = plane, cycle, plane._darts_of(cycle)
        if not cycle._is_closed:
            raise InputError("pick_path needs a closed walk")
        self._ends = [plane._vertex(source), plane._vertex(target)]
        super().__init__(range(len(plane.vertices)))

    def _pick(self, target: int) -> None:
        self._ends = [*self._ends, target] if len(self._ends) == 1 else [target]

    def _draw(self) -> Display:
        plane, diagram = self._plane, self._plane._diagram
        source, target = (plane.vertices[self._ends[i]] for i in (0, -1))
        path = shortest_path(plane, source, target)
        panel = plane_panel(diagram, path._darts.tolist(), best=self._cycle.tolist())
        role = "source-disc" if diagram.has_discs(panel.sheet) else "source"
        panel = replace(panel, marks=[*panel.marks, dots(role, diagram.drawing.points[self._ends])])
        caption = (
            f"The path starts at {source}. Click where it ends."
            if len(self._ends) == 1
            else self._caption(path)
        )
        return Display([panel], [diagram.targets()], caption)

    def _caption(self, path: Walk) -> str:
        names, met = path.vertices, stretches(path, self._walk)
        length = (
            "needs a missing arc, so it is infinitely long"
            if path.length == math.inf
            else f"has length {in_brief(path.length)}"
        )
        caption = f"The shortest path from {names[0]} to {names[-1]} (red) {length}. "
        if not met:
            return caption + "It never meets the green cycle."
        backwards = ", along which the cycle runs backwards" * bool(
            np.isin(path._darts ^ 1, self._cycle).any()
        )
        places = "; ".join(listed(list(map(str, stretch)), " → ") for stretch in met)
        number = "one stretch" if len(met) == 1 else f"{len(met)} stretches"
        return caption + f"It meets the green cycle in {number}{backwards}: {places}."
