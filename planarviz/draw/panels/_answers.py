"""Pictures of cuts and cycles on the input graph."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..._numbers import Number, in_brief
from ...graph import Bools
from ...trace import Snapshot
from .._diagram import Diagram
from .._labels import Labeller
from .._marks import Mark, Sheet, dots
from .._panel import Panel


def cut_marks(diagram: Diagram, sheet: Sheet, side: Bools) -> list[Mark]:
    """The source side, and the arcs that leave it."""
    embedding, points = diagram.drawing.embedding, diagram.drawing.points
    leaving = np.flatnonzero(side[embedding.tail] & ~side[embedding.head]).tolist()
    lines = [diagram.arc_line(sheet, dart) for dart in leaving if diagram.weights[dart]]
    role = "source-disc" if diagram.has_discs(sheet) else "source"
    small = (lines or [points[side]]) if not diagram.is_named(sheet) else []
    return [dots(role, points[side]), *sheet.arrows("cut", lines, at=0.64), *sheet.spotlight(small)]


def cycle_marks(
    diagram: Diagram, sheet: Sheet, darts: Sequence[int], grows: bool = False
) -> list[Mark]:
    lines = [diagram.arc_line(sheet, dart) for dart in darts]
    return [
        Mark("best", "lines", lines, grows=grows),
        sheet.heads("cut", lines, at=0.64 if diagram.is_named(sheet) else 0.6),
        *sheet.spotlight(lines),
    ]


def cut_panel(graph: Snapshot, side: Bools, value: Number) -> Panel:
    diagram, sheet, marks = _background(graph)
    title = f"Minimum cut: arcs of total weight {in_brief(value)} leave the amber side"
    return Panel(sheet, marks + cut_marks(diagram, sheet, side), title)


def cycle_panel(graph: Snapshot, darts: Sequence[int], length: Number) -> Panel:
    diagram, sheet, marks = _background(graph)
    title = f"Shortest cycle: length {in_brief(length)}"
    return Panel(sheet, marks + cycle_marks(diagram, sheet, darts), title)


def _background(graph: Snapshot) -> tuple[Diagram, Sheet, list[Mark]]:
    diagram = Diagram.of(graph, faces_matter=False)
    sheet = Sheet.showing(diagram.drawing, width=460, height=380)
    return diagram, sheet, diagram.marks(sheet, Labeller(sheet, diagram.drawing.lines))
