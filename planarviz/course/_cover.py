"""Glue the copies of a cover, lift a walk into it, and compare the labels."""

from __future__ import annotations

from collections.abc import Hashable

import networkx as nx
import numpy as np
from ipywidgets import DOMWidget

from .._errors import InputError
from .._numbers import in_brief
from .._words import count, sub
from ..draw import Mark, Target, dots
from ..parts import HomologyCover, Walk, homology_cover, takes
from ..widgets import Board, Display, Slider

_takes_cover = takes(HomologyCover, "homology_cover")
_STAGES = ("apart", "cut", "glued")


@_takes_cover
def glue_copies(cover: HomologyCover) -> DOMWidget:
    """A board on which clicking a hole takes it into or out of H, and a slider builds the cover."""
    return GlueBoard(cover)


@_takes_cover
def lift_walk(cover: HomologyCover, walk: Walk) -> DOMWidget:
    """A board on which clicking vertices carries a walk on, and its lift follows in the copies."""
    return LiftBoard(cover, walk)


@_takes_cover
def compare_labels(
    cover: HomologyCover, path: Walk, source: Hashable, target: Hashable
) -> DOMWidget:
    """A board with the shortest path for each label, between two vertices on one side of `path`."""
    return LabelBoard(cover, path, source, target)


class CoverBoard(Board):
    _cover: HomologyCover
    _reroutes = 0

    def _rebuild(self, holes: list[int]) -> None:
        """With the same paths A_ℓ."""
        self._cover = HomologyCover(
            self._cover._piece, self._cover._holes, tuple(sorted(h - 1 for h in holes))
        )

    def _reroute(self) -> None:
        self._reroutes += 1
        self._cover = homology_cover(self._cover._piece, self._cover.holes, seed=self._reroutes)

    def _vertex_targets(self) -> list[Target]:
        names, points = self._cover._piece.graph.vertices, self._cover._view.drawing.points
        return [
            Target(point[None], f"vertex {name}") for name, point in zip(names, points, strict=True)
        ]


class GlueBoard(CoverBoard):
    _hint = "Click the dot in a hole to take it into or out of H. Slide to cut and glue."
    _actions = ("Reroute",)

    def __init__(self, cover: HomologyCover) -> None:
        self._cover, self._stage = cover, 0
        super().__init__(range(len(cover._holes.inner)))

    def _pick(self, target: int) -> None:
        self._rebuild(list(set(self._cover.holes) ^ {target + 1}))

    def _slide(self, value: int) -> None:
        self._stage = value

    def _act(self, action: str) -> None:
        self._reroute()

    def _draw(self) -> Display:
        cover, view, stage = self._cover, self._cover._view, _STAGES[self._stage]
        surface = cover._core.graph.embedding
        copies = count(len(cover.labels), "copy", "copies")
        caption = {
            "apart": f"H has {count(len(cover.holes), 'hole')}, so take {copies} of the piece.",
            "cut": "In every copy, cut each edge that a path A crosses. That leaves two stubs.",
            "glued": (
                "Join each stub to its partner in the copy whose label differs in that path's "
                f"bit. With {copies}, V − E + F = "
                f"{surface.vertex_count} − {surface.edge_count} + {surface.face_count} = "
                f"{2 - 2 * cover.genus}, so the genus is {cover.genus}"
                f"{': a sphere, and so planar' if cover.genus == 0 else ': not planar'}."
            ),
        }[stage]
        targets = [
            Target(centre[None], f"hole {sub('h', i + 1)}") for i, centre in enumerate(view.centres)
        ]
        panels = view.piece(extra=[dots("vertex", view.centres)]), view.copies(stage=stage)
        moving = frozenset(f"seam-{i}-{'stub' if stage == 'cut' else 'bridge'}" for i in range(3))
        return Display(panels, (targets, []), caption, moving, Slider(stage, 2, self._stage))


class LiftBoard(CoverBoard):
    _hint = "Click vertices to walk on."
    _actions = ("Undo", "Clear", "Reroute")

    def __init__(self, cover: HomologyCover, walk: Walk) -> None:
        self._cover, self._start = cover, cover._local(walk.vertices[0])
        self._legs = [cover._own(walk)]
        embedding = cover._piece._core.graph.embedding
        ends = zip(embedding.tail.tolist(), embedding.head.tolist(), strict=True)
        self._steps = nx.DiGraph((u, v, {"dart": dart}) for dart, (u, v) in enumerate(ends))
        super().__init__(range(embedding.vertex_count))

    def _end(self) -> int:
        darts = [dart for leg in self._legs for dart in leg]
        return int(self._cover._view.drawing.embedding.head[darts[-1]]) if darts else self._start

    def _pick(self, target: int) -> None:
        vertices = nx.shortest_path(self._steps, self._end(), target)
        self._legs.append([self._steps[u][v]["dart"] for u, v in nx.utils.pairwise(vertices)])

    def _act(self, action: str) -> None:
        if action == "Reroute":
            self._reroute()
        else:
            self._legs = self._legs[:-1] if action == "Undo" else []

    def _draw(self) -> Display:
        cover, view = self._cover, self._cover._view
        darts = [dart for leg in self._legs for dart in leg]
        flips = [cover._core.flips[dart] for dart in darts]
        crossings = " and ".join(
            f"{sub('A', hole)} {count(sum(f >> i & 1 for f in flips), 'time')}"
            for i, hole in enumerate(cover.holes)
        )
        caption = (
            f"The walk crosses {crossings or 'nothing'}, so its lift ends in copy "
            f"{cover._text(cover._copies_along(darts)[-1])}."
        )
        if darts and self._end() == self._start:
            caption += (
                " It is closed, so its label tells which holes it encloses, wherever the paths "
                "A run."
            )
        marks = [
            dots("vertex", view.drawing.points),
            dots("terminal", view.drawing.points[[self._start, self._end()]]),
        ]
        return Display(
            (view.piece(darts, marks), view.copies(darts)), (self._vertex_targets(), []), caption
        )


class LabelBoard(CoverBoard):
    _hint = "Slide through the labels. Click a black vertex to move v."
    _actions = ("Reroute",)

    def __init__(
        self, cover: HomologyCover, path: Walk, source: Hashable, target: Hashable
    ) -> None:
        self._cover, self._path, self._source, self._target = cover, path, source, target
        self._label = cover.labels.index(cover.label_beside(path, source, target))
        self._beside = [
            cover._local(vertex) for vertex in cover._piece.boundary if self._is_beside(vertex)
        ]
        super().__init__(self._beside)

    def _is_beside(self, vertex: Hashable) -> bool:
        try:
            self._cover.label_beside(self._path, self._source, vertex)
        except InputError:
            return False
        return vertex != self._source

    def _taken(self) -> str:
        return self._cover.label_beside(self._path, self._source, self._target)

    def _pick(self, target: int) -> None:
        self._target = self._cover._piece.graph.vertices[target]
        self._label = self._cover.labels.index(self._taken())

    def _slide(self, value: int) -> None:
        self._label = value

    def _act(self, action: str) -> None:
        self._reroute()
        self._label = self._cover.labels.index(self._taken())

    def _draw(self) -> Display:
        cover, view, taken = self._cover, self._cover._view, self._taken()
        walks = {
            label: cover.shortest_path(self._source, self._target, label) for label in cover.labels
        }
        label = cover.labels[self._label]
        enclosed = [
            sub("h", hole) for hole, a, b in zip(cover.holes, label, taken, strict=True) if a != b
        ]
        lengths = ", ".join(f"{name}: {in_brief(walk.length)}" for name, walk in walks.items())
        verdict = (
            f"This one, {label}, goes round {' and '.join(enclosed)} compared with any path on u's "
            f"side of P. The algorithm takes {taken}."
            if enclosed
            else (
                f"The algorithm takes this one, {label}: the label of every path that stays on u's "
                "side of P. So it goes round each hole beyond P an even number of times, if at all."
            )
        )
        points, darts = view.drawing.points, cover._own(walks[label])
        ends = points[[cover._local(self._source), cover._local(self._target)]]
        marks = [
            *view.sheet.walk("path", view.drawing.walk(cover._own(self._path))),
            dots("boundary", points[self._beside]),
            dots("terminal", ends),
        ]
        marks += [
            Mark("candidate-label", "maths", [end + np.array([0, 13 * view.sheet.pt])], name)
            for name, end in zip("uv", ends, strict=True)
        ]
        slider = Slider(f"label {label}", len(cover.labels) - 1, self._label)
        panels = view.piece(darts, marks), view.copies(darts)
        return Display(
            panels,
            (self._vertex_targets(), []),
            f"The shortest lengths, by label, are {lengths}. {verdict}",
            slider=slider,
        )
