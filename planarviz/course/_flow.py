"""A flow that grows by augmenting paths, and its pictures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import networkx as nx
import numpy as np

from .._numbers import in_brief
from .._words import isolated, listed
from ..draw import Labeller, Mark, Panel, dots, sheet_for
from ..draw.geometry import shifted
from ..graph import Floats
from ..parts import PlaneCore


@dataclass(frozen=True)
class Flow:
    """Amounts are whole numbers, in the units of the graph's exact weights."""

    plane: PlaneCore
    s: int
    t: int
    amounts: tuple[int, ...]
    """For each dart. What flows along a dart counts as negative on its reverse."""

    @classmethod
    def empty(cls, plane: PlaneCore, s: int, t: int) -> Flow:
        return cls(plane, s, t, (0,) * plane.embedding.dart_count)

    @property
    def value(self) -> int:
        return sum(self.amounts[dart] for dart in self.plane.embedding.darts_at(self.s))

    def capacity(self, dart: int) -> int:
        return int(self.plane.capacity[dart])

    def room(self, dart: int) -> int:
        """Its residual capacity."""
        return self.capacity(dart) - self.amounts[dart]

    def bottleneck(self, path: Sequence[int]) -> int:
        return min(map(self.room, path))

    def augmented(self, path: Sequence[int]) -> Flow:
        amounts, more = list(self.amounts), self.bottleneck(path)
        for dart in path:
            amounts[dart] += more
            amounts[dart ^ 1] -= more
        return replace(self, amounts=tuple(amounts))

    @cached_property
    def residual(self) -> nx.DiGraph:
        """Each arc names its dart. Of parallel darts, it has the one with the most room."""
        graph, embedding = nx.DiGraph(), self.plane.embedding
        graph.add_nodes_from(range(embedding.vertex_count))
        for dart in sorted(filter(self.room, range(embedding.dart_count)), key=self.room):
            graph.add_edge(int(embedding.tail[dart]), int(embedding.head[dart]), dart=dart)
        return graph

    def darts_along(self, vertices: Sequence[int]) -> list[int]:
        return [self.residual.edges[arc]["dart"] for arc in nx.utils.pairwise(vertices)]

    @cached_property
    def reached(self) -> set[int]:
        """The vertices to which s can still send something."""
        return {self.s, *nx.descendants(self.residual, self.s)}

    @property
    def is_maximum(self) -> bool:
        return self.t not in self.reached

    def leaving(self, side: set[int]) -> list[int]:
        embedding = self.plane.embedding
        return [
            dart
            for dart in self.plane.arcs
            if embedding.tail[dart] in side and embedding.head[dart] not in side
        ]

    def text(self, amount: int) -> str:
        return in_brief(self.plane.scale.number(amount))

    def route(self, vertices: Sequence[int]) -> str:
        return listed(list(map(isolated, self.plane.named(vertices))), " → ")


class FlowView:
    """A flow and its residual graph, in one frame."""

    def __init__(self, plane: PlaneCore) -> None:
        self._diagram, self._drawing = plane.diagram, plane.drawing
        self.sheet = sheet_for(plane.diagram)
        self.targets = plane.diagram.targets()
        self._labels = Labeller(self.sheet, self._drawing.lines)
        self._vertices = plane.diagram.vertex_marks(self.sheet, self._labels)

    def flow_panel(
        self, flow: Flow, path: Sequence[int] = (), side: set[int] | None = None
    ) -> Panel:
        """With a band along a `path`, or with the cut round a `side`."""
        sheet, labels = self.sheet, self._labels.fork()
        lines = {dart: self._diagram.arc_line(sheet, dart) for dart in flow.plane.arcs}
        used = [dart for dart in lines if flow.amounts[dart] > 0]
        marks = sheet.arrows("graph", [lines[d] for d in lines if d not in used], at=0.7)
        marks += sheet.arrows("carried", [lines[dart] for dart in used], at=0.7)
        for dart, line in lines.items():
            text = f"{flow.text(max(flow.amounts[dart], 0))}/{flow.text(flow.capacity(dart))}"
            role = "carried-label" if dart in used else "spare-label"
            outside_is_left = self._drawing.embedding.left[dart] == self._drawing.outer_face
            way = line[::-1] if outside_is_left and dart ^ 1 not in lines else line  # more room
            marks.append(labels.along(role, text, shifted(way, -2 * sheet.pt), only_right=True))
        marks.append(Mark("augmenting", "lines", list(map(self._drawing.line, path)), grows=True))
        if side:
            marks += [
                self._amber(side),
                Mark("best", "lines", [lines[d] for d in flow.leaving(side)]),
            ]
        return self._panel(marks, f"The flow, of value {flow.text(flow.value)}")

    def residual_panel(
        self, flow: Flow, path: Sequence[int] = (), side: set[int] | None = None
    ) -> Panel:
        sheet, labels, marks = self.sheet, self._labels.fork(), []

        def line(dart: int) -> Floats:
            return shifted(self._drawing.line(dart), -3.2 * sheet.pt * bool(flow.room(dart ^ 1)))

        darts = np.flatnonzero(list(map(flow.room, range(len(flow.amounts))))).tolist()
        for role, undoes in (("spare", False), ("undoing", True)):
            own = [dart for dart in darts if (flow.amounts[dart] < 0) == undoes]
            marks += sheet.arrows(role, list(map(line, own)), at=0.7)
            marks += [
                labels.along(f"{role}-label", flow.text(flow.room(d)), line(d), only_right=True)
                for d in own
            ]
        marks.append(Mark("augmenting", "lines", list(map(line, path)), grows=True))
        return self._panel([*marks, self._amber(side or set())], "The residual graph")

    def _amber(self, side: set[int]) -> Mark:
        role = "source-disc" if self._diagram.has_discs(self.sheet) else "source"
        return dots(role, self._drawing.points[sorted(side)])

    def _panel(self, marks: list[Mark], title: str) -> Panel:
        return Panel(self.sheet, [*self._vertices, *marks], title, self.targets)
