"""What the player shows at each event: the input on the left, and the search on the right."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import singledispatchmethod

import numpy as np

from .. import trace as ev
from ..algorithms import source_side
from ..draw import Diagram, Labeller, Mark, Sheet, dots
from ..draw.geometry import Opening, joined
from ..draw.panels import (
    SeparatorShape,
    copy_labels,
    cut_marks,
    cycle_marks,
    incision_marks,
    moving,
    parting_marks,
    separator_marks,
    walk_role,
)
from ..graph import LEFT, RIGHT, Bools, ints


@dataclass
class Setting:
    """What stays in view throughout a call. A call starts with a copy of its caller's."""

    marks: list[Mark]
    labels: Labeller
    present: Bools
    """The edges of the subproblem."""
    vertices: Sequence[int] = ()
    """Those of its vertices that have not been merged away."""
    shape: SeparatorShape | None = None
    separator: list[Mark] = field(default_factory=list)
    incision: ev.Incised | None = None
    opening: Opening | None = None
    terminals: dict[int, list[Mark]] = field(default_factory=dict)
    region: list[Mark] = field(default_factory=list)
    cycle: list[Mark] = field(default_factory=list)


class Scenes:
    """Give it the events of a trace in order. A mark that two scenes share is one object."""

    def __init__(self, graph: Diagram, searched: Diagram, is_cut: bool) -> None:
        self._graph, self._searched, self._drawing = graph, searched, searched.drawing
        self._is_cut = is_cut
        self.sheet = sheet = Sheet.showing(graph.drawing, searched.drawing)
        self._input = graph.marks(sheet, Labeller(sheet, graph.drawing.lines))
        self._best: list[Mark] = []
        self._candidate: list[Mark] = []
        self._best_cycle: list[Mark] = []
        self._latest: list[Mark] = []

        self._one_way = searched.one_way_darts(sheet)
        self._labels = Labeller(sheet, self._drawing.lines)
        self._names = searched.name_marks(sheet, self._labels, "minor-name")
        self._behind = [Mark("elsewhere", "lines", self._drawing.lines)]
        if searched is not graph:
            self._behind.append(Mark("primal", "lines", graph.drawing.lines))

    def outermost(self) -> Setting:
        everything = np.ones(len(self._drawing.lines), dtype=bool)
        vertices = range(len(self._drawing.points))
        return Setting(self._part(everything, vertices, "graph"), self._labels, everything)

    def of(self, event: ev.Event, setting: Setting) -> tuple[list[Mark], list[Mark]]:
        self._candidate = []
        self._latest = self._scene(event, setting)
        return [*self._input, *self._best, *self._candidate], self._latest

    def _part(self, present: Bools, vertices: Sequence[int], role: str) -> list[Mark]:
        """Some edges of the searched graph, with the rest faint behind them."""
        drawing = self._drawing
        edges = np.flatnonzero(present).tolist()
        return [
            *self._behind,
            Mark(role, "lines", [drawing.lines[edge] for edge in edges]),
            self.sheet.heads(role, [drawing.line(d) for d in self._one_way if present[d >> 1]]),
            dots("vertex", drawing.points[list(vertices)]),
            *(self._names[vertex] for vertex in vertices if self._names),
        ]

    def _bystanders(self, setting: Setting, opened: Sequence[int]) -> list[Mark]:
        """The vertices that stay where they are while those in `opened` come apart."""
        vertices = sorted(set(setting.vertices) - set(opened))
        return [dots("vertex", self._drawing.points[vertices])]

    def _mask(self, edges: Sequence[int]) -> Bools:
        return self._drawing.embedding.edge_mask(2 * ints(edges))

    def _erased(self, setting: Setting) -> list[Mark]:
        """The background, less the edges that are about to move."""
        if setting.present.all():
            return self._behind[1:]
        lines = [self._drawing.lines[edge] for edge in np.flatnonzero(setting.present).tolist()]
        return [*self._behind, Mark("erased", "lines", lines)]

    def _tree(self, root: int, darts: Sequence[int]) -> list[Mark]:
        lines = [self._drawing.line(dart) for dart in darts]
        heads = [self.sheet.heads("tree", lines)] if self._names else []
        return [
            Mark("tree", "lines", lines, grows=True),
            *heads,
            dots("terminal", [self._drawing.points[root]]),
        ]

    def _show_side(self, vertices: Sequence[int]) -> None:
        side = np.isin(np.arange(len(self._graph.names)), vertices)
        self._best = cut_marks(self._graph, self.sheet, side)

    def _scene(self, event: ev.Event, setting: Setting) -> list[Mark]:
        """A subclass adds the events of its own method here."""
        return self._by_type(event, setting)

    @singledispatchmethod
    def _by_type(self, event: ev.Event, setting: Setting) -> list[Mark]:
        return setting.marks

    @_by_type.register
    def _(self, event: ev.Started, setting: Setting) -> list[Mark]:
        return self._behind[1:] or setting.marks

    @_by_type.register
    def _(self, event: ev.DualBuilt, setting: Setting) -> list[Mark]:
        edges = Mark("dual", "lines", self._drawing.lines, grows=True)
        return [*self._behind[1:], edges, dots("dual-vertex", self._drawing.points), *self._names]

    @_by_type.register
    def _(self, event: ev.ClosedSideFound, setting: Setting) -> list[Mark]:
        self._show_side(event.side)
        return setting.marks

    @_by_type.register
    def _(self, event: ev.SourceSearched, setting: Setting) -> list[Mark]:
        heads = self._drawing.embedding.head[list(event.darts)]
        first_visits = [event.darts[i] for i in sorted(np.unique(heads, return_index=True)[1])]
        return setting.marks + self._tree(event.source, first_visits)

    @_by_type.register
    def _(self, event: ev.CrossingsBounded, setting: Setting) -> list[Mark]:
        opening, incision = setting.opening, setting.incision
        assert opening is not None and incision is not None
        gone = [incision.vertices[i] for i in event.tried if i not in event.promising]
        points = [opening.point(vertex, bank) for vertex in gone for bank in (LEFT, RIGHT)]
        return [*setting.marks, dots("removed", points)]

    @_by_type.register
    def _(self, event: ev.SubproblemEntered | ev.Pruned, setting: Setting) -> list[Mark]:
        setting.present = self._mask(event.edges)
        setting.vertices = np.unique(
            self._drawing.embedding.tail[np.repeat(setting.present, 2)]
        ).tolist()
        setting.marks = self._part(setting.present, setting.vertices, "active")
        return setting.marks

    @_by_type.register
    def _(self, event: ev.Merged, setting: Setting) -> list[Mark]:
        before = setting.marks
        setting.present, setting.vertices = self._mask(event.edges), event.kept
        setting.marks = self._part(setting.present, event.kept, "active")
        return [*before, dots("removed", self._drawing.points[list(event.removed)])]

    @_by_type.register
    def _(self, event: ev.TreeGrown, setting: Setting) -> list[Mark]:
        setting.marks = [_lighter(mark) for mark in setting.marks]
        return setting.marks + self._tree(event.root, event.darts)

    @_by_type.register
    def _(self, event: ev.SeparatorFound, setting: Setting) -> list[Mark]:
        setting.shape = SeparatorShape(
            event.start, event.path, event.other_path, event.closing, event.chord
        )
        setting.separator = separator_marks(
            self._drawing, setting.present, setting.shape, self.sheet, setting.labels.fork()
        )
        return setting.marks + setting.separator

    @_by_type.register
    def _(self, event: ev.IncisionSkipped, setting: Setting) -> list[Mark]:
        return setting.marks + setting.separator

    @_by_type.register
    def _(self, event: ev.Incised, setting: Setting) -> list[Mark]:
        banks, width = (event.left, event.right), self.sheet.gap_width
        opening = Opening(self._drawing, setting.present, event.path, event.corners, banks, width)
        setting.incision, setting.opening, setting.terminals = event, opening, {}
        setting.labels = labels = Labeller(self.sheet, self._drawing.lines if self._names else ())
        setting.marks = [
            *self._erased(setting),
            moving("graph", opening, np.flatnonzero(setting.present).tolist()),
            self.sheet.heads(
                "graph", [opening.line(d) for d in self._one_way if setting.present[d >> 1]]
            ),
            *self._bystanders(setting, opening.vertices),
            *incision_marks(opening, event.path, event.vertices, labels),
        ]
        ends, labels = {0, len(event.vertices) - 1}, labels.fork()
        named = [
            m
            for i in ends
            for m in copy_labels("path-label", opening, event.vertices[i], i, labels)
        ]
        return setting.marks + named

    @_by_type.register
    def _(self, event: ev.ReifEntered, setting: Setting) -> list[Mark]:
        assert setting.opening is not None
        region = Mark("active", "lines", [setting.opening.line(2 * edge) for edge in event.edges])
        setting.region = [region, *self._terminals(setting, event.middle)]
        return setting.marks + setting.region

    def _terminals(self, setting: Setting, i: int) -> list[Mark]:
        opening, incision = setting.opening, setting.incision
        assert opening is not None and incision is not None
        if i not in setting.terminals:  # both directions use them
            labels, vertex = setting.labels.fork(), incision.vertices[i]
            copies = dots("terminal", [opening.point(vertex, bank) for bank in (LEFT, RIGHT)])
            named = copy_labels("candidate-label", opening, vertex, i, labels)
            setting.terminals[i] = [copies, *named]
        return setting.terminals[i]

    @_by_type.register
    def _(self, event: ev.CycleFound, setting: Setting) -> list[Mark]:
        assert setting.opening is not None
        role = walk_role(self._searched, event.walk)
        line = self.sheet.beside(setting.opening.walk(event.walk))
        setting.cycle = self.sheet.walk(role, line, grows=True)
        closed = joined(map(setting.opening.closed_line, event.walk))
        self._candidate = [Mark(role, "lines", [self.sheet.beside(closed)], grows=True)]
        return setting.marks + setting.region + setting.cycle

    @_by_type.register
    def _(self, event: ev.ReifSplit, setting: Setting) -> list[Mark]:
        assert setting.opening is not None
        shared = set(event.s_edges) & set(event.t_edges)
        halves = [
            Mark(role, "lines", [setting.opening.line(2 * e) for e in edges if e not in shared])
            for role, edges in (("side-a", event.s_edges), ("side-b", event.t_edges))
        ]
        return setting.marks + setting.region[1:] + setting.cycle + halves

    @_by_type.register
    def _(self, event: ev.Split, setting: Setting) -> list[Mark]:
        shape, sides = setting.shape, (event.a_edges, event.b_edges)
        assert shape is not None
        labels = Labeller(self.sheet, self._drawing.lines if self._names else ())
        parting = parting_marks(
            self._drawing, sides, shape.walk, shape.chord[::-1], self.sheet, labels
        )
        on_separator = self._drawing.embedding.tail[[d ^ end for d in shape.walk for end in (0, 1)]]
        return self._erased(setting) + self._bystanders(setting, on_separator.tolist()) + parting

    @_by_type.register
    def _(self, event: ev.Improved, setting: Setting) -> list[Mark]:
        line = self._drawing.walk(event.cycle)
        if self._is_cut:
            embedding = self._graph.drawing.embedding
            part = embedding.components()
            side = source_side(embedding, ints(event.cycle)) & (
                part == part[embedding.tail[event.cycle[0]]]
            )
            faces = self._drawing.points[self._drawing.embedding.tail[list(event.cycle)]]
            fence = [Mark("curve", "lines", [line]), dots("curve-vertex", faces)]
            self._best = cut_marks(self._graph, self.sheet, side) + fence
        else:
            self._best = cycle_marks(self._graph, self.sheet, event.cycle)
        self._best_cycle = [
            Mark("best", "lines", [line], grows=True),
            self.sheet.walk("cut", line)[1],
        ]
        # An opened graph has its own copy of the cycle on show, in blue.
        return (
            self._latest if setting.opening else setting.marks + setting.region + self._best_cycle
        )

    @_by_type.register
    def _(self, event: ev.Finished, setting: Setting) -> list[Mark]:
        if self._is_cut and not self._best:
            self._show_side(event.side)
        return setting.marks + self._best_cycle


def _lighter(mark: Mark) -> Mark:
    """Once a tree or a separator is on show, the subproblem recedes."""
    return Mark("graph", mark.shape, mark.parts) if mark.role == "active" else mark
