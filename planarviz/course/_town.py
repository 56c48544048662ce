"""The town of three boroughs, which lessons 4 to 4d share, and the marks of its pictures."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache, cached_property

import networkx as nx
import numpy as np

from .. import gallery, parts
from .._facade import core_of
from ..draw import Labeller, Mark, Panel, Sheet, dots
from ..draw.geometry import bezier, distances_along
from ..graph import Floats
from ..structures import DdgEdge

BOROUGHS = ("middle", "north", "south")
"""In the order of the division's pieces."""
MIDDLE = BOROUGHS.index("middle")
_SAMPLES = 49


class Town:
    def __init__(self, width: int) -> None:
        self.graph = gallery.boroughs(width)
        labels = nx.get_edge_attributes(self.graph, "piece")
        self.division = parts.division(parts.embed(self.graph), labels)
        self.dense = parts.dense_distance_graph(self.division)
        self.core = core_of(self.dense)
        self.plane = self.core.plane

    @cached_property
    def sheet(self) -> Sheet:
        return Sheet.showing(self.plane.drawing, width=420, height=350, padding=28)

    def labeller(self) -> Labeller:
        return self._lettering[0].fork()

    def streets(self, faint: bool = False) -> list[Mark]:
        """Each borough in its own colour, or all in grey."""
        lines, piece_of = self.plane.drawing.lines, self.core.division.piece_of_edge
        if faint:
            return [Mark("elsewhere", "lines", lines)]
        return [
            Mark(
                f"piece-{piece}",
                "lines",
                [lines[e] for e in np.flatnonzero(piece_of == piece).tolist()],
            )
            for piece in range(len(BOROUGHS))
        ]

    def vertices(self, inner: bool = True) -> list[Mark]:
        """With their names. The boundary vertices are large."""
        points, names = self.plane.drawing.points, self._lettering[1]
        boundary = self.core.division.boundary
        marks = [dots("boundary-rim", points[boundary]), dots("boundary", points[boundary])]
        if not inner:
            return [*marks, *(names[vertex] for vertex in boundary)]
        return [dots("vertex", points), *marks, *names]

    def weights(self, darts: Iterable[int], labels: Labeller) -> list[Mark]:
        drawing, diagram = self.plane.drawing, self.plane.diagram
        return [labels.along("distance", diagram.weight_text(d), drawing.line(d)) for d in darts]

    def borough_of(self, edge: DdgEdge) -> int:
        return next(
            k for k, piece in enumerate(self.core.structure.pieces) if piece is edge.clique.table
        )

    def beyond(self, role: str, text: str, vertex: int, gap: float) -> Mark:
        """A label straight above a vertex of the northern border, or below one of the southern."""
        point = self.plane.drawing.points[vertex]
        offset = np.array([0, np.sign(point[1]) * gap * self.sheet.pt])
        return Mark(role, "text", [point + offset], text, about=point)

    def bow(self, piece: int, tail: int, head: int) -> Floats:
        """A DDG edge. Those along one border bend into their piece, so that they stay apart."""
        points = self.plane.drawing.points
        start, end = points[[tail, head]]
        inside = points[self.core.division.structure.pieces[piece].vertices].mean(axis=0)
        control = (start + end) / 2
        if start[1] == end[1]:
            control[1] += 0.3 * abs(end[0] - start[0]) * np.sign(inside[1] - start[1])
        return bezier(np.array([start, control, end]), _SAMPLES)

    def course_of(self, darts: Sequence[int]) -> Floats:
        """A path, with as many points as a `bow`, so that one can glide into the other."""
        line = self.plane.drawing.walk(darts)
        along = distances_along(line)
        between = np.linspace(0, along[-1], _SAMPLES - len(line) + 2)[1:-1]
        stops = np.sort(np.concatenate([along, between]))
        return np.column_stack([np.interp(stops, along, line[:, axis]) for axis in (0, 1)])

    def panel(self, *marks: Mark, title: str = "") -> Panel:
        return Panel(self.sheet, marks, title, self.plane.diagram.targets())

    @cached_property
    def _lettering(self) -> tuple[Labeller, list[Mark]]:
        drawing = self.plane.drawing
        labels = Labeller(self.sheet, drawing.lines)
        labels.reserve(drawing.points, 5)
        names, boundary = self.plane.diagram.names, self.core.division.boundary
        return labels, [
            self.beyond("minor-name", name, vertex, 15)
            if vertex in boundary
            else labels.beside("minor-name", name, drawing.points[vertex])
            for vertex, name in enumerate(names)
        ]


@cache
def town(width: int = 4) -> Town:
    return Town(width)
