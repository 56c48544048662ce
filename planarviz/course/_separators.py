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
from .._words import listed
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
    """A board on which clicking a vertex moves the root, and clicking an edge closes the cycle."""
    return SeparatorBoard(core_of(separator(plane, root, closing)))


class SeparatorBoard(Board):
    _hint = "Click a vertex to make it the root, or a thin edge to close the cycle."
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
        found, (u, v) = separator.structure, separator.closing
        verdict = "balanced" if found.is_balanced else "not balanced: the limit is about two thirds"
        root, larger = self._plane.names[separator.tree.root], max(found.faces)
        closer = (
            f"No real edge balances it, so we add the chord {u}–{v}, which cuts one face in two. It"
            if found.is_chord
            else f"The edge {u}–{v}"
        )
        caption = (
            f"{self._remark}The tree of shortest paths from {root} is thick. {closer} closes a "
            f"cycle whose larger side has {larger} of the {faces} faces ({larger / faces:.0%}). "
            f"That is {verdict}."
        )
        return Display([separator.panel()], [self._plane.diagram.targets()], caption)


@takes_plane
def pick_path(plane: PlaneGraph, cycle: Walk, source: Hashable, target: Hashable) -> DOMWidget:
    """A board that shows how the shortest path between two clicked vertices meets `cycle`."""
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
            f"The path starts at {path.names[0]}. Click where it ends."
            if len(self._ends) == 1
            else self._caption(path)
        )
        return Display([panel], [diagram.targets()], caption)

    def _caption(self, path: WalkCore) -> str:
        names, met = path.names, stretches(path, self._cycle)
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
        places = "; ".join(listed(list(map(str, stretch)), " → ") for stretch in met)
        number = "one stretch" if len(met) == 1 else f"{len(met)} stretches"
        return caption + f"It meets the green cycle in {number}{backwards}: {places}."
