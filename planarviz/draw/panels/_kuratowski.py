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
from ..geometry import bridges_of, heading

_MOST_NAMED = 3


def kuratowski_panel(
    graph: Snapshot, pairs: Collection[frozenset[int]], sides: list[list[int]]
) -> Panel:
    """`sides` has the five branch vertices of K5, or the three and three of K3,3."""
    diagram = Diagram.of(graph, faces_matter=False)
    drawing = diagram.drawing
    sheet = Sheet.showing(drawing, width=520, height=350, padding=22)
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
    if graph.positions and (on_bridges := bridge_marks(diagram, sheet, labels)):
        marks += on_bridges
        bridges = len(on_bridges[0].parts)
        which = "the wide purple bridge" if bridges == 1 else f"the {bridges:,} wide purple bridges"
        title = f"Not planar, but it would be without {which}.\nThe separate red paths join {what}"
    marks += [*sheet.spotlight(lines), *diagram.credit_marks(sheet)]
    return Panel(sheet, marks, title)


def bridge_marks(diagram: Diagram, sheet: Sheet, labels: Labeller) -> list[Mark]:
    """The edges without which a map is planar, and a ring wherever one of them crosses another."""
    bridges = bridges_of(diagram.drawing)
    if not bridges.edges:
        return []
    lines = [diagram.drawing.lines[edge] for edge in bridges.edges]
    ring = 6 * sheet.pt * heading(np.linspace(0, 2 * np.pi, 17))
    labels.avoid(lines)
    labels.reserve(bridges.crossings, 6)
    named = lines if len(lines) <= _MOST_NAMED else []
    return [
        Mark("bridge", "lines", lines),
        Mark("bridge-crossing", "lines", [point + ring for point in bridges.crossings]),
        *(labels.along("bridge-label", "bridge", line) for line in named),
    ]
