"""A drawing with names and weights: the marks that show it, and what hovering over it says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .._errors import InputError
from .._numbers import Number, in_brief
from .._words import isolated, shortened, width_in_letters
from ..graph import Floats, face_name
from ..trace import Snapshot
from ._labels import Labeller
from ._marks import Mark, Sheet, Target, dots, image_mark
from ._rasters import relief_between
from .geometry import Drawing, dual_drawing, lay_out, shifted

MOST_EDGES = 20_000
_NAMED_UP_TO = 48
_WEIGHED_UP_TO = 110


@dataclass(frozen=True, eq=False)
class Diagram:
    drawing: Drawing
    names: Sequence[str]
    weights: Sequence[Sequence[Number]]
    """For each dart, those of its arcs."""
    directed: bool = True
    credit: str = ""
    relaid: bool = False
    """Whether the graph has coordinates, but is not drawn on them because its edges cross."""
    primal: Diagram | None = None
    """The diagram whose dual this is."""
    heights: Sequence[float] | None = None
    """The elevation of each vertex, if they have one and are drawn where they lie."""

    @classmethod
    def of(cls, graph: Snapshot, *, faces_matter: bool) -> Diagram:
        weights: list[list[Number]] = [[] for _ in graph.tails]
        for dart, weight in zip(graph.arc_darts, graph.arc_weights, strict=True):
            weights[dart].append(weight)
        drawing, relaid = lay_out(graph, faces_matter=faces_matter)
        heights = graph.heights if graph.positions and not relaid else None
        return cls(
            drawing, graph.labels, weights, graph.directed, graph.credit, relaid, heights=heights
        )

    @cached_property
    def relief(self) -> list[Mark]:
        """The shaded ground beneath the graph, if it has heights."""
        if self.heights is None or len(self.heights) != len(self.names) or len(self.names) < 3:
            return []
        drawing = self.drawing
        raster = relief_between(drawing.points, np.array(self.heights), 2 * drawing.spacing)
        return [image_mark("relief", raster)] if raster else []

    @cached_property
    def dual(self) -> Diagram:
        names = [face_name(face) for face in range(self.drawing.embedding.face_count)]
        weights = [arcs or [0] for arcs in self.weights]
        return Diagram(
            dual_drawing(self.drawing), names, weights, self.directed, self.credit, primal=self
        )

    def weight_text(self, dart: int) -> str:
        return "+".join(map(in_brief, self.weights[dart]))

    def name(self, vertex: int) -> str:
        """As it should stand in a sentence."""
        return isolated(self.names[vertex])

    def arc_text(self, dart: int) -> str:
        tail = self.drawing.embedding.tail
        return (
            f"{self.name(tail[dart])} {'→' if self.directed else '–'} {self.name(tail[dart ^ 1])}"
        )

    @cached_property
    def _widest_name(self) -> float:
        return max(map(width_in_letters, self.names), default=0)

    def is_named(self, sheet: Sheet) -> bool:
        if not 0 < len(self.names) <= _NAMED_UP_TO:
            return False
        return sheet.room > 14 + 7 * min(self._widest_name, 6)

    def has_discs(self, sheet: Sheet) -> bool:
        """Whether there is room to write the names inside the vertices."""
        if not self.is_named(sheet) or self._widest_name > 2:
            return False
        gaps = np.hypot(*(self.drawing.points[:, None] - self.drawing.points).T)
        return bool((gaps + np.eye(len(gaps)) * 1e9).min(initial=np.inf) > 34 * sheet.pt)

    def arc_line(self, sheet: Sheet, dart: int) -> Floats:
        """Opposite arcs each keep to their right, where there is room to show them apart."""
        line = self.drawing.line(dart)
        two_way = (
            self.directed and not self.primal and self.weights[dart] and self.weights[dart ^ 1]
        )
        return shifted(line, -2.2 * sheet.pt) if two_way and self.is_named(sheet) else line

    def edge_marks(self, sheet: Sheet, role: str = "graph") -> list[Mark]:
        arcs = [dart for dart, weights in enumerate(self.weights) if weights]
        if not self.directed:
            return [Mark(role, "lines", self.drawing.lines)]
        if self.is_named(sheet):
            bare = [
                c
                for e, c in enumerate(self.drawing.lines)
                if not self.weights[2 * e] and not self.weights[2 * e + 1]
            ]
            lines = [self.arc_line(sheet, dart) for dart in arcs]
            return [*sheet.arrows(role, lines, at=0.64), Mark("chord", "lines", bare)]
        one_way = [self.drawing.line(dart) for dart in self.one_way_darts(sheet)]
        return [Mark(role, "lines", self.drawing.lines), sheet.heads(role, one_way)]

    def one_way_darts(self, sheet: Sheet) -> list[int]:
        """Those that are long enough to carry an arrowhead."""
        visible = self.drawing.edge_lengths > 7 * sheet.pt
        darts = [d for d, arcs in enumerate(self.weights) if arcs and not self.weights[d ^ 1]]
        return [dart for dart in darts if visible[dart >> 1]]

    def vertex_marks(self, sheet: Sheet, labels: Labeller) -> list[Mark]:
        points = self.drawing.points
        if self.primal is None and self.has_discs(sheet):
            labels.reserve(points, 9)
            names = [
                Mark("name", "text", [p], shortened(name))
                for p, name in zip(points, self.names, strict=True)
            ]
            return [dots("rim", points), dots("disc", points), *names]
        dot, text = (
            ("vertex", "minor-name") if self.primal is None else ("dual-vertex", "dual-name")
        )
        return [dots(dot, points), *self.name_marks(sheet, labels, text)]

    def name_marks(self, sheet: Sheet, labels: Labeller, role: str) -> list[Mark]:
        """One for each vertex, or none if they would crowd the picture."""
        if not self.is_named(sheet):
            return []
        labels.reserve(self.drawing.points, 3)
        points = zip(self.names, self.drawing.points, strict=True)
        return [labels.beside(role, shortened(name), point) for name, point in points]

    def weight_marks(self, sheet: Sheet, labels: Labeller) -> list[Mark]:
        darts = [d for d, arcs in enumerate(self.weights) if arcs and (self.directed or d % 2 == 0)]
        unweighted = all(list(self.weights[d]) == [1] for d in darts)
        if unweighted or not self.is_named(sheet) or len(darts) > _WEIGHED_UP_TO:
            return []
        if sheet.room < 22 + 11 * np.median([len(self.weight_text(dart)) for dart in darts]):
            return []
        return [
            labels.along("weight", self.weight_text(d), self.arc_line(sheet, d), only_right=True)
            for d in darts
        ]

    def credit_marks(self, sheet: Sheet) -> list[Mark]:
        corner = sheet.extent[0] + 4 * sheet.pt
        return [Mark("credit", "text", [corner], shortened(self.credit, 80))] if self.credit else []

    def marks(self, sheet: Sheet, labels: Labeller, *, weights: bool = True) -> list[Mark]:
        """The whole graph, ready for something to be shown on top of it."""
        if self.primal is not None:  # the lengths of a dual are written on the arcs that it crosses
            labels.avoid(self.primal.drawing.lines)
            behind = self.primal.marks(sheet, labels, weights=weights)
            return [
                *behind,
                Mark("dual", "lines", self.drawing.lines),
                *self.vertex_marks(sheet, labels),
            ]
        marks = self.relief + self.edge_marks(sheet) + self.vertex_marks(sheet, labels)
        return (
            marks + (self.weight_marks(sheet, labels) if weights else []) + self.credit_marks(sheet)
        )

    def targets(self) -> list[Target]:
        """The vertices, and then the edges."""
        kind = "vertex" if self.primal is None else "face"
        vertices = zip(self.drawing.points, self.names, strict=True)
        targets = [Target(point[None], f"{kind} {isolated(name)}") for point, name in vertices]
        for edge, line in enumerate(self.drawing.lines):
            darts = [d for d in (2 * edge, 2 * edge + 1)[: 1 + self.directed] if self.weights[d]]
            targets.append(
                Target(
                    line, "\n".join(map(self._dart_text, darts)) or "an edge with no arc either way"
                )
            )
        return targets

    def _dart_text(self, dart: int) -> str:
        weights = self.weights[dart]
        if self.primal is None:
            listed = " and ".join(map(in_brief, weights))
            return f"{self.arc_text(dart)}: weight{'s' * (len(weights) > 1)} {listed}"
        crossed = "across" if self.primal.weights[dart] else "as there is no arc"
        return (
            f"{self.arc_text(dart)}: length {self.weight_text(dart)}, {crossed} "
            f"{self.primal.arc_text(dart)}"
        )


def sheet_for(diagram: Diagram, padding: float = 24) -> Sheet:
    """Larger for a larger graph, so that its names and weights fit."""
    width = float(np.interp(len(diagram.drawing.lines), (12, 50), (400, 560)))
    behind = [diagram.primal.drawing] if diagram.primal else []
    return Sheet.showing(
        *behind, diagram.drawing, width=width, height=0.85 * width, padding=padding
    )


def check_size(graph: Snapshot) -> None:
    if (edges := len(graph.tails) // 2) > MOST_EDGES:
        raise InputError(f"the player can draw {MOST_EDGES:,} edges, but the graph has {edges:,}")
