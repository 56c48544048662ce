"""The picture of why a graph is not planar."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ..._words import shortened
from ...trace import Snapshot
from .._diagram import Diagram
from .._labels import Labeller
from .._marks import Mark, Sheet, dots
from .._panel import Panel


def kuratowski_panel(
    graph: Snapshot, pairs: Collection[frozenset[int]], sides: list[list[int]]
) -> Panel:
    """`sides` has the five branch vertices of K5, or the three and three of K3,3."""
    diagram = Diagram.of(graph, faces_matter=False)
    drawing = diagram.drawing
    sheet = Sheet.showing(drawing, width=520, height=460, padding=34)
    ends = map(frozenset, drawing.embedding.tail.reshape(-1, 2).tolist())
    lines = list(
        {
            pair: line for pair, line in zip(ends, drawing.lines, strict=True) if pair in pairs
        }.values()
    )
    labels = Labeller(sheet, lines)
    marks = [Mark("graph", "lines", drawing.lines), Mark("path", "lines", lines)]
    labels.reserve(drawing.points[np.concatenate(sides)], 5)
    for role, side in zip(("terminal", "s-boundary"), sides, strict=False):
        marks.append(dots(role, drawing.points[side]))
        marks += [
            labels.beside("minor-name", shortened(diagram.names[v]), drawing.points[v], clear=3)
            for v in side
        ]
    what = "five vertices, each to each" if len(sides) == 1 else "three vertices to three others"
    title = f"Not planar: the separate bold paths join {what}"
    marks += [*sheet.spotlight(lines), *diagram.credit_marks(sheet)]
    return Panel(sheet, marks, title)
