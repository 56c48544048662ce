"""A graph with its dual, as the boards of the first lesson draw it and speak of it.

A *fence* is a walk in the dual. It is given by the darts of the graph that it crosses, each from
the dart's left to its right, since dual dart ``d`` crosses dart ``d``.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely

from .._errors import InputError, as_list
from .._numbers import in_brief, total
from .._words import listed
from ..draw import Diagram, Labeller, Mark, Sheet, Target, dots, shading
from ..draw.geometry import distances_along, left_of, point_along, shifted
from ..draw.panels import cut_marks
from ..graph import Bools, Floats, boundary_of
from ..parts import PlaneCore

MOST_EDGES = 30
"""Beyond this, there is no room to write a length on each dart."""
_PAST_THE_EDGE = 17  # how far beyond its crossing a dual dart has its arrowhead, in points
_LANE = 3.6  # how far a dart keeps to its right, in points

Lane = Callable[[int], Floats]


class DualView:
    def __init__(self, graph: Diagram, dual: Diagram | None = None) -> None:
        self.graph, self.dual = graph, dual or graph.dual
        self.embedding = graph.drawing.embedding
        self.sheet = Sheet.showing(
            graph.drawing, self.dual.drawing, width=420, height=340, padding=14
        )

    @classmethod
    def of_small(cls, plane: PlaneCore, board: str) -> DualView:
        """An undirected edge is shown as two arcs, since these boards are about direction."""
        if plane.edge_count > MOST_EDGES:
            raise InputError(
                f"{board} has room for {MOST_EDGES} edges, but the graph has {plane.edge_count:,}"
            )
        return cls(replace(plane.diagram, directed=True, primal=None))

    def reweighed(self, weights: Sequence[Sequence[int]]) -> DualView:
        """With other arcs on each dart. The dual's curves are kept, as they take time to find."""
        graph = replace(self.graph, weights=weights)
        lengths = [arcs or [0] for arcs in weights]
        return DualView(graph, replace(self.dual, weights=lengths, primal=graph))

    # Darts, faces and fences

    @property
    def arcs(self) -> list[int]:
        """The darts that have arcs."""
        return [dart for dart, weights in enumerate(self.graph.weights) if weights]

    def has_arc(self, dart: int) -> bool:
        return bool(self.graph.weights[dart])

    def left(self, dart: int) -> int:
        """The face on its left, where the dual dart across it starts."""
        return int(self.embedding.left[dart])

    def right(self, dart: int) -> int:
        return self.left(dart ^ 1)

    def fences_round(self, side: Bools) -> list[list[int]]:
        """The cycles of the dual that have `side` on their right. None repeats a face."""
        dual = self.embedding.dual
        # The dual's faces are our vertices: that on the left of dual dart d is the head of d.
        is_enclosed = np.zeros(dual.face_count, dtype=bool)
        is_enclosed[dual.left] = side[self.embedding.head]
        fences = []
        for rim in boundary_of(dual, is_enclosed):
            walk: list[int] = []
            for dart in (rim[::-1] ^ 1).tolist():
                walk.append(dart)
                if self.right(dart) in (passed := list(map(self.left, walk))):
                    start = passed.index(self.right(dart))
                    fences.append(self.from_first_face(walk[start:]))
                    del walk[start:]
        return fences

    def from_first_face(self, fence: list[int]) -> list[int]:
        start = fence.index(min(fence, key=self.left))
        return fence[start:] + fence[:start]

    # Words

    def side_text(self, side: Bools) -> str:
        return "{" + listed([self.graph.name(v) for v in np.flatnonzero(side).tolist()]) + "}"

    def arcs_text(self, darts: Iterable[int]) -> str:
        """Such as "b → d (3) and c → e (2)". Darts with no arc are left out."""
        arcs = [
            f"{self.graph.arc_text(dart)} ({self.graph.weight_text(dart)})"
            for dart in darts
            if self.has_arc(dart)
        ]
        return and_listed(arcs)

    def length_text(self, darts: Iterable[int]) -> str:
        return in_brief(total(weight for dart in darts for weight in self.graph.weights[dart]))

    def sum_text(self, darts: Sequence[int]) -> str:
        """Such as "3 + 0 + 2 = 5"."""
        terms = listed([self.dual.weight_text(dart) for dart in darts], " + ")
        return f"{terms} = {self.length_text(darts)}" if len(darts) > 1 else terms

    # Marks

    def labeller(self, crossed: Iterable[int] = ()) -> Labeller:
        """One that keeps off the graph, and off the dual darts that are to be drawn."""
        labels = Labeller(self.sheet, self.graph.drawing.lines)
        labels.reserve(self.dual.drawing.points, 4)
        labels.avoid(self.dual.drawing.lines[edge] for edge in sorted({d >> 1 for d in crossed}))
        return labels

    def backdrop(self, labels: Labeller) -> list[Mark]:
        """The graph behind its dual: dotted edges, and vertices with their names."""
        edges = Mark("primal", "lines", self.graph.drawing.lines)
        return [edges, *self.graph.vertex_marks(self.sheet, labels)]

    def face_dots(self, faces: Iterable[int], labels: Labeller) -> list[Mark]:
        points = {face: self.dual.drawing.points[face] for face in faces}
        names = [labels.beside("dual-name", self.dual.names[f], at) for f, at in points.items()]
        return [dots("dual-vertex", points.values()), *names]

    def face_area(self, role: str, face: int) -> Mark:
        return shading(role, self.sheet, [self.graph.drawing.face(face)])

    def lane(self, dart: int) -> Floats:
        """The line of a dual dart that keeps to its right, so that its reverse has room too."""
        return shifted(self.dual.drawing.line(dart), -_LANE * self.sheet.pt)

    def lane_at_the_crossing(self, dart: int) -> Floats:
        """The same, but far from its edge it merges with its reverse, to save ink."""
        line, pt = self.dual.drawing.line(dart), self.sheet.pt
        line = shapely.get_coordinates(shapely.segmentize(shapely.LineString(line), 10 * pt))
        away = np.abs(distances_along(line) - self._crossing(dart, line)) / pt
        share = np.interp(away, (35, 75), (1, 0))[:, None]
        return line + share * (shifted(line, -_LANE * pt) - line)

    def darts(
        self, role: str, darts: Sequence[int], lane: Lane | None = None, grows: bool = False
    ) -> list[Mark]:
        """Dual darts, each with an arrowhead just past the edge that it crosses."""
        lines = list(map(lane or self.dual.drawing.line, darts))
        reach = 30 * self.sheet.pt  # the head of a line this long has its full size
        tips = [
            point + np.outer((-reach, reach), way) for point, way in map(self._tip, darts, lines)
        ]
        return [Mark(role, "lines", lines, grows=grows), self.sheet.heads(role, tips, at=0.5)]

    def lengths(self, role: str, darts: Sequence[int], labels: Labeller) -> list[Mark]:
        """The length of each dual dart, by its arrowhead and on its right."""
        marks = []
        for dart in darts:
            point, way = self._tip(dart, self.lane(dart))
            text = self.dual.weight_text(dart)
            label = labels.beside(role, text, point, towards=-3 * left_of(way), clear=2)
            # A click on a label goes to the edge that it is about, and the lane is beside that.
            on_edge, _ = self._tip(dart, self.dual.drawing.line(dart))
            marks.append(replace(label, about=on_edge))
        return marks

    def _crossing(self, dart: int, line: Floats) -> float:
        """How far along the `line` of a dual dart it crosses its edge."""
        middle, _ = point_along(self.graph.drawing.line(dart), 0.5)
        return float(shapely.LineString(line).project(shapely.Point(middle)))

    def _tip(self, dart: int, line: Floats) -> tuple[Floats, Floats]:
        """The place and the direction of a dual dart's arrowhead."""
        length, crossing = distances_along(line)[-1], self._crossing(dart, line)
        past = min(_PAST_THE_EDGE * self.sheet.pt, 0.45 * (length - crossing))
        return point_along(line, (crossing + past) / length)

    def fenced_area(self, fences: Iterable[Sequence[int]]) -> Mark:
        """All that lies on the right of some closed fences."""
        rings = [self.dual.drawing.walk(fence)[::-1] for fence in fences]
        return shading("side-a-area", self.sheet, rings)

    def cut_picture(self, side: Bools) -> list[Mark]:
        """The graph, with `side` in amber and the arcs that leave it in green."""
        marks = self.graph.marks(self.sheet, Labeller(self.sheet, self.graph.drawing.lines))
        return marks + cut_marks(self.graph, self.sheet, side)

    def fence_picture(self, side: Bools) -> list[Mark]:
        """The dual, with the fence round `side` in green."""
        fences = self.fences_round(side)
        darts = [dart for fence in fences for dart in fence]
        labels = self.labeller(range(self.embedding.dart_count))
        amber = "source-disc" if self.graph.has_discs(self.sheet) else "source"
        marks = [
            self.fenced_area(fences),
            *self.backdrop(labels),
            dots(amber, self.graph.drawing.points[side]),
            Mark("dual", "lines", self.dual.drawing.lines),
            *self.darts("cut", darts, grows=True),
        ]
        if self.dual.is_named(self.sheet):
            marks += self.lengths("best-label", darts, labels)
        return marks + self.dual.vertex_marks(self.sheet, labels)

    def arc_targets(self) -> list[Target]:
        """One for each of `arcs`, so that two opposite arcs can be picked apart."""
        return [
            Target(
                self.graph.arc_line(self.sheet, dart),
                f"{self.graph.arc_text(dart)}: weight {self.graph.weight_text(dart)}",
            )
            for dart in self.arcs
        ]


def and_listed(items: Sequence[str]) -> str:
    """Such as "3, 4 and 8". A long list is cut short."""
    return " and ".join(filter(None, [listed(items[:-1], limit=5), *items[-1:]]))


def dart_of(plane: PlaneCore, arc: tuple[Hashable, Hashable]) -> int:
    """That of an arc that a user names by its ends."""
    if len(ends := as_list(arc, "arc")) != 2:
        raise InputError(f"an arc is a pair of vertices, not {arc!r}")
    for dart in plane.darts_between(*ends).tolist():
        if plane.has_arc[dart]:
            return int(dart)
    raise InputError(f"no arc runs from {ends[0]!r} to {ends[1]!r}")
