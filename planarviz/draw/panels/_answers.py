"""Pictures of cuts and cycles on the input graph."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..._numbers import Number, in_brief
from ...graph import Bools, Floats
from ...trace import Snapshot
from .._diagram import Diagram
from .._labels import Labeller
from .._marks import Mark, Sheet, dots
from .._panel import Panel
from ._inset import inset_marks, is_small, with_room_for_inset


def cut_marks(diagram: Diagram, sheet: Sheet, side: Bools) -> list[Mark]:
    """The source side, and the arcs that leave it."""
    darts = _leaving(diagram, side)
    role = "source-disc" if diagram.has_discs(sheet) else "source"
    return [
        dots(role, diagram.drawing.points[side]),
        *sheet.arrows("cut", [diagram.arc_line(sheet, dart) for dart in darts], at=0.64),
        *inset_marks(diagram, sheet, darts, side),
    ]


def cycle_marks(
    diagram: Diagram, sheet: Sheet, darts: Sequence[int], grows: bool = False
) -> list[Mark]:
    lines = [diagram.arc_line(sheet, dart) for dart in darts]
    return [
        Mark("best", "lines", lines, grows=grows),
        sheet.heads("cut", lines, at=0.64 if diagram.is_named(sheet) else 0.6),
        *inset_marks(diagram, sheet, darts),
    ]


def cut_panel(graph: Snapshot, side: Bools, value: Number) -> Panel:
    diagram = Diagram.of(graph, faces_matter=False)
    sheet, marks = _background(diagram, _leaving(diagram, side), diagram.drawing.points[side])
    title = f"Minimum cut: arcs of total weight {in_brief(value)} leave the amber side"
    return Panel(sheet, marks + cut_marks(diagram, sheet, side), title)


def cycle_panel(graph: Snapshot, darts: Sequence[int], length: Number) -> Panel:
    diagram = Diagram.of(graph, faces_matter=False)
    sheet, marks = _background(diagram, darts, diagram.drawing.points[:0])
    title = f"Shortest cycle: length {in_brief(length)}"
    return Panel(sheet, marks + cycle_marks(diagram, sheet, darts), title)


def _leaving(diagram: Diagram, side: Bools) -> list[int]:
    """The darts that leave `side`, and have an arc."""
    embedding = diagram.drawing.embedding
    darts = np.flatnonzero(side[embedding.tail] & ~side[embedding.head]).tolist()
    return [dart for dart in darts if diagram.weights[dart]]


def _background(diagram: Diagram, darts: Sequence[int], side: Floats) -> tuple[Sheet, list[Mark]]:
    """The graph, on a sheet that has room for the answer's inset if it needs one."""
    sheet = Sheet.showing(diagram.drawing, width=460, height=380)
    if is_small(diagram, sheet, darts, side):
        near = diagram.drawing.line(darts[0])[0] if darts else side[0]
        sheet = with_room_for_inset(sheet, diagram, near)
    return sheet, diagram.marks(sheet, Labeller(sheet, diagram.drawing.lines))
