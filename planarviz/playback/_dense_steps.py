"""The scenes and the captions of the paper's own algorithm.

Its incisions are implicit, so the graph is never drawn opened. A path has two sets of marks: its
edges in the dense distance graph, and the darts beneath them. The player shows one or the other.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from .. import trace as ev
from .._numbers import in_brief
from .._words import count, sub, vertices
from ..draw import Mark, dots
from ..draw.panels import SeparatorShape, piece_lines, separator_marks, walk_role
from ..graph import LEFT
from ._captions import Captions
from ._scenes import Scenes, Setting


class DenseScenes(Scenes):
    def _scene(self, event: ev.Event, setting: Setting) -> list[Mark]:
        drawing = self._drawing
        match event:
            case ev.PiecesMade():
                return [
                    *setting.marks,
                    *piece_lines(drawing, event.pieces),
                    self._dots("boundary", event.boundary),
                ]
            case ev.Prepared():
                self._boundaries = event.boundaries
                self._is_stop = boundary = {v for piece in event.boundaries for v in piece}
                tree = self._both(
                    "tree", self._hops_of_tree(event), [drawing.line(d) for d in event.darts]
                )
                return [*setting.marks, *self._dense_graph(boundary), *tree]
            case ev.DenseSubproblemEntered():
                setting.present = self._mask(event.edges)
                edges = Mark(
                    "graph", "lines", [drawing.lines[edge] for edge in event.edges], view="beneath"
                )
                setting.marks = [*self._behind, edges, *self._dense_graph(set(event.boundary))]
                return setting.marks
            case ev.DenseSeparatorFound():
                shape = SeparatorShape(
                    event.start, event.path, event.other_path, event.closing, event.chord
                )
                everything = np.ones(len(drawing.lines), dtype=bool)
                marks = separator_marks(
                    drawing, everything, shape, self.sheet, setting.labels.fork()
                )
                setting.separator = [
                    replace(m, view="beneath") if m.role in ("path", "other-path") else m
                    for m in marks
                ]
                for role, darts in (("path", event.path), ("other-path", event.other_path)):
                    setting.separator += self._leaps(role, darts)
                return setting.marks + setting.separator
            case ev.DenseIncised():
                self._candidates = event.vertices
                beneath = [
                    replace(mark, view="beneath")
                    for mark in self.sheet.walk("path", drawing.walk(event.path))
                ]
                labels, tail = setting.labels.fork(), drawing.embedding.tail
                ends = [
                    labels.beside(
                        "path-label",
                        name,
                        drawing.points[tail[corner]],
                        maths=True,
                        towards=drawing.corner(corner)[0],
                    )
                    for name, corner in zip(("s^*", "t^*"), event.corners, strict=True)
                ]
                background = [mark for mark in setting.marks if mark.role != "boundary"]
                setting.marks = [
                    *background,
                    *beneath,
                    *self._leaps("path", event.path),
                    *ends,
                    self._dots("path-vertex", event.vertices),
                ]
                setting.labels = labels
                return [*setting.marks, self._dots("boundary", event.stops)]
            case ev.InnerEntered():
                point = drawing.points[self._candidates[event.middle]]
                name = setting.labels.fork().beside(
                    "candidate-label", f"p_{{{event.middle}}}", point, maths=True, clear=2
                )
                setting.region = [
                    self._dots("boundary", event.boundary),
                    dots("terminal", [point]),
                    name,
                ]
                return setting.marks + setting.region
            case ev.InnerCycleFound():
                role, line = (
                    walk_role(self._searched, event.walk),
                    self.sheet.beside(drawing.walk(event.walk)),
                )
                self._candidate = [Mark(role, "lines", [line], grows=True)]
                leaps = self.sheet.beside(drawing.points[list(event.stops)])
                setting.cycle = [
                    replace(mark, view=view)
                    for view, course in (("beneath", line), ("dense", leaps))
                    for mark in self.sheet.walk(role, course, grows=True)
                ]
                return setting.marks + setting.region + setting.cycle
            case ev.InnerSplit():
                return [
                    *setting.marks,
                    *setting.cycle,
                    *self._sides(event.s_boundary, event.t_boundary),
                ]
            case ev.DenseSplit():
                return [
                    *setting.marks,
                    *setting.separator,
                    *self._sides(event.a_boundary, event.b_boundary),
                ]
            case ev.Bootstrapped():
                return [
                    *self._behind,
                    Mark("active", "lines", [drawing.lines[edge] for edge in event.edges]),
                ]
            case ev.Improved() if setting.cycle:
                super()._scene(event, setting)
                return self._latest
        return super()._scene(event, setting)

    def _dots(self, role: str, chosen: Sequence[int]) -> Mark:
        return dots(role, self._drawing.points[list(chosen)])

    def _sides(self, first: Sequence[int], second: Sequence[int]) -> list[Mark]:
        return [self._dots("s-boundary", first), self._dots("t-boundary", second)]

    def _dense_graph(self, boundary: set[int]) -> list[Mark]:
        pairs = (
            pair
            for piece in self._boundaries
            for pair in combinations(sorted(boundary.intersection(piece)), 2)
        )
        edges = Mark(
            "dense-edge",
            "lines",
            [self._drawing.points[list(pair)] for pair in pairs],
            view="dense",
        )
        return [edges, self._dots("boundary", sorted(boundary))]

    def _both(self, role: str, dense: list[np.ndarray], beneath: list[np.ndarray]) -> list[Mark]:
        return [
            Mark(role, "lines", lines, grows=True, view=view)
            for view, lines in (("dense", dense), ("beneath", beneath))
        ]

    def _hops_of_tree(self, event: ev.Prepared) -> list[np.ndarray]:
        tail, stop, hops = self._drawing.embedding.tail, {event.root: event.root}, []
        for dart in event.darts:
            above, vertex = stop[int(tail[dart])], int(tail[dart ^ 1])
            stop[vertex] = vertex if vertex in self._is_stop else above
            if vertex in self._is_stop:
                hops.append(self._drawing.points[[above, vertex]])
        return hops

    def _leaps(self, role: str, darts: Sequence[int]) -> list[Mark]:
        """A tree path as the algorithm holds it: its boundary vertices, and then all of its end."""
        if not darts:
            return []
        along = self._drawing.embedding.tail[[darts[0], *(dart ^ 1 for dart in darts)]].tolist()
        stops = [0, *(i for i, vertex in enumerate(along) if i and vertex in self._is_stop)]
        line = np.vstack(
            [
                self._drawing.points[[along[i] for i in stops]],
                *map(self._drawing.line, darts[stops[-1] :]),
            ]
        )
        return [replace(mark, view="dense") for mark in self.sheet.walk(role, line, grows=True)]


class DenseCaptions(Captions):
    _flaw = ""
    """How the run was made, if that was by a version that can be wrong."""

    def _caption(self, event: ev.Event) -> str:
        match event:
            case ev.PiecesMade() if len(event.pieces) == 1:
                return (
                    f"The graph has at most r = {event.r} vertices, so it is a single piece. "
                    "Choose a smaller r to see more."
                )
            case ev.PiecesMade():
                return (
                    f"Divide the edges, once and for all, into {len(event.pieces):,} pieces of at "
                    f"most r = {event.r} "
                    f"vertices. They meet at the {len(event.boundary):,} boundary vertices, shown "
                    "as dots."
                )
            case ev.Prepared():
                if not event.repaired:
                    self._flaw = "with the paper's cover" if event.cover else "without the cover"
                return (
                    f"Build the dense distance graph, of {count(event.entries, 'edge')}, and the "
                    f"tree of shortest paths from {self._name(event.root)}. "
                    "Neither is ever built again. Use the menu to see them as the algorithm does, "
                    "or the paths beneath."
                )
            case ev.DenseSubproblemEntered():
                subject = f"Side {event.side}" if event.side else "The whole graph"
                return (
                    f"{subject} is known only by its {len(event.boundary):,} boundary vertices. "
                    f"{event.size:,} of them count as its own; any others it shares with its "
                    "neighbours."
                )
            case ev.DenseSeparatorFound():
                return (
                    f"Two paths of the tree part at o = {self._name(event.start)}, and "
                    f"{'a chord' if event.chord else 'an edge'} from u to v closes them. "
                    f"This separator leaves {event.sizes[0]:,} of the subproblem's own boundary "
                    f"vertices on one side, and {event.sizes[1]:,} on the other."
                )
            case ev.IncisionSkipped():
                return (
                    "Within this subproblem, no cycle can go round just one end of P. So none "
                    "crosses the separator."
                )
            case ev.DenseIncised():
                covered = (
                    f" {count(event.covered, 'part')} with a hole beyond P will use the homology "
                    "cover."
                    if event.covered
                    else ""
                )
                if event.rebuilt:
                    covered = (
                        f" So must {count(event.rebuilt, 'part')} with a hole beyond P, which a "
                        "finger could go round."
                    )
                return (
                    f"Cut along P. In {count(event.implicit, 'piece')} that only shares out the "
                    f"boundary vertices; {event.explicit:,} "
                    f"must really be cut, as P ends or joins two holes there.{covered} A cycle can "
                    f"cross only at the {vertices(len(event.vertices))} in red."
                )
            case ev.InnerEntered():
                way = "from right to left" if event.from_bank == LEFT else "from left to right"
                return (
                    f"For cycles that cross P {way}, try {sub('p', event.middle)}. If it is no "
                    "boundary vertex, join it for the moment "
                    "to those of its piece. The search may stop at the "
                    f"{vertices(len(event.boundary))} shown."
                )
            case ev.InnerCycleFound():
                cycle, leaps = sub("C", event.index), count(len(event.stops) - 1, "leap")
                outcome = (
                    "needs a missing arc, so it is no candidate"
                    if event.length == math.inf
                    else f"has length {in_brief(event.length)}"
                )
                return (
                    f"After reading {count(event.entries_read, 'distance')}, the search finds "
                    f"{cycle} in {leaps}. It {outcome}. Beneath the leaps are "
                    f"{count(len(event.walk), 'dart')}."
                )
            case ev.InnerSplit():
                return (
                    f"By the parities that its leaps carry, {vertices(len(event.s_boundary))} go "
                    f"to the side of s* (amber) and {len(event.t_boundary):,} to that of t* "
                    "(purple). "
                    + (
                        f"In a run {self._flaw}, the shortest cycle may not stay within one."
                        if self._flaw
                        else "By Lemma 3, the shortest cycle of all stays within one side."
                    )
                )
            case ev.DenseSplit():
                return (
                    f"Give {vertices(len(event.a_boundary))} to side A (amber) and "
                    f"{len(event.b_boundary):,} to side B (purple). Those on the separator go to "
                    "both, and no piece is touched."
                )
            case ev.Bootstrapped():
                subject = (
                    "A cycle may lie within one piece, where the dense distance graph cannot see "
                    "it. So "
                    f"each piece ({event.parts:,} in all) goes"
                    if event.what == "piece"
                    else (
                        "This subproblem has too few boundary vertices to divide. So its "
                        f"{count(len(event.edges), 'edge')} go"
                    )
                )
                return (
                    f"{subject} to a second level of the same algorithm, with smaller pieces, and "
                    "from there to CFN's."
                )
            case ev.Finished() if self._flaw:
                return f"{super()._caption(event)} A run {self._flaw} carries no guarantee."
        return super()._caption(event)
