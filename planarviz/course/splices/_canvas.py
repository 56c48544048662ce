"""Drawing a scene on its graph."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._numbers import in_brief
from ..._words import isolated, shortened
from ...draw import Labeller, Mark, Panel, Sheet, Target, dots, sheet_for
from ...draw.geometry import distances_along
from ...draw.panels import copy_labels, incision_marks
from ...graph import Floats
from ...parts import IncisionCore, PlaneCore
from ._scenes import Part, Scene, Stroke
from ._trails import Trail


@dataclass(frozen=True)
class Canvas:
    plane: PlaneCore
    sheet: Sheet
    background: Sequence[Mark]
    labels: Labeller
    """It knows where the labels of the `background` are."""

    @classmethod
    def of(cls, plane: PlaneCore, padding: float = 28) -> Canvas:
        sheet = sheet_for(plane.diagram, padding)
        labels = Labeller(sheet, plane.drawing.lines)
        return cls(plane, sheet, plane.diagram.marks(sheet, labels), labels)

    @property
    def targets(self) -> list[Target]:
        return self.plane.diagram.targets()

    def called(self, letters: str, vertices: Iterable[int]) -> list[str]:
        """The letters, unless the graph has vertices of those names. Then, their own names."""
        diagram = self.plane.diagram
        if set(letters).isdisjoint(diagram.names):
            return list(letters)
        return [isolated(shortened(diagram.names[vertex])) for vertex in vertices]

    def panel(self, scene: Scene, extra: Sequence[Mark] = ()) -> Panel:
        labels, points = self.labels.fork(), self.plane.drawing.points
        strokes = [stroke for stroke in scene.strokes if stroke.trail.darts]
        parts = [part for part in scene.parts if part.trail.darts]
        labels.avoid(self._line(stroke.trail, stroke.lane) for stroke in strokes)
        marks = [*self.background, *scene.backdrop, *extra]
        marks.append(Mark("shared-stretch", "lines", list(map(self._blob, scene.shared))))
        marks.append(dots("meeting", points[list(scene.meetings.values())]))
        for name, vertex in scene.meetings.items():
            marks += self.name_marks(name, vertex, labels)
        for stroke in strokes:
            marks += self._stroke_marks(stroke, labels)
        for part in parts:
            marks += self._part_marks(part, labels)
        return Panel(self.sheet, marks, "The graph", self.targets)

    def name_marks(self, name: str, vertex: int, labels: Labeller) -> list[Mark]:
        diagram, point = self.plane.diagram, self.plane.drawing.points[vertex]
        is_own = name == isolated(shortened(diagram.names[vertex]))
        if is_own and any(mark.text == name for mark in self.background):
            return []
        return [labels.beside("meeting-label", name, point, maths=not is_own, clear=8)]

    def _stroke_marks(self, stroke: Stroke, labels: Labeller) -> list[Mark]:
        line = self._line(stroke.trail, stroke.lane)
        drawn, heads = self.sheet.walk(stroke.role, line)
        if stroke.was is not None and stroke.was != stroke.trail:
            still = _shared_ends(self._line(stroke.was), self._line(stroke.trail))
            before, after = _morph(self._line(stroke.was, stroke.lane), line, *still)
            drawn = replace(drawn, parts=[after], before=[before])
        if not stroke.name:
            return [drawn, heads]
        return [drawn, heads, labels.along(f"{stroke.role}-label", stroke.name, line, maths=True)]

    def _part_marks(self, part: Part, labels: Labeller) -> list[Mark]:
        line, text = self._line(part.trail, part.lane), f"length {in_brief(part.trail.length)}"
        return [
            Mark(f"{part.role}-glow", "lines", [line], grows=True),
            labels.along(f"{part.role}-label", text, line),
        ]

    def _line(self, trail: Trail, lane: float = 0) -> Floats:
        if not trail.darts:
            return self.plane.drawing.points[[trail.start, trail.start]]
        return self.sheet.beside(self.plane.drawing.walk(trail.darts), lane)

    def _blob(self, stretch: Trail) -> Floats:
        """A line that is long enough to be drawn, even for a lone vertex."""
        line = self._line(stretch)
        return line if stretch.darts else line + np.array([(0, 0), (0.1 * self.sheet.pt, 0)])


def opened_canvas(incision: IncisionCore, opened: PlaneCore) -> Canvas:
    """An edge that is as long one way as the other is one line, with one number."""
    sheet = sheet_for(incision.plane.diagram, padding=32)
    opening, diagram = incision.view.opening, opened.diagram
    drawing, on_path = opened.drawing, incision.vertices
    labels = Labeller(sheet, drawing.lines)
    inland = [v for v in range(len(incision.plane.names)) if v not in on_path]
    labels.reserve(drawing.points, 3)
    gap = incision_marks(opening, incision.route.path.tolist(), on_path, labels)
    marks = [
        Mark("graph", "lines", drawing.lines),
        sheet.heads("graph", list(map(drawing.line, diagram.one_way_darts(sheet)))),
        dots("vertex", drawing.points[inland]),
        *(replace(mark, before=None) for mark in gap),
    ]
    for k, vertex in enumerate(on_path):
        marks += copy_labels("path-label", opening, vertex, k, labels)
    if not incision.plane.diagram.is_named(sheet):
        return Canvas(opened, sheet, marks + diagram.credit_marks(sheet), labels)
    for dart, weights in enumerate(diagram.weights):
        is_said = dart & 1 and weights == diagram.weights[dart ^ 1]
        is_on_bank = set(opened.tails([dart, dart ^ 1])).isdisjoint(inland)
        if weights and not is_said and not is_on_bank:
            text, line = diagram.weight_text(dart), drawing.line(dart)
            marks.append(labels.along("weight", text, line, only_right=True))
    return Canvas(opened, sheet, marks + diagram.credit_marks(sheet), labels)


def _shared_ends(old: Floats, new: Floats) -> tuple[int, int]:
    """How many segments two lines have in common at their start, and at their end."""

    def shared(one: Floats, other: Floats) -> int:
        size = min(len(one), len(other))
        is_same = (one[:size] == other[:size]).all(axis=1)
        return max(int(np.append(is_same, False).argmin()) - 1, 0)

    head = shared(old, new)
    return head, shared(old[head:][::-1], new[head:][::-1])


def _morph(old: Floats, new: Floats, head: int, tail: int) -> tuple[Floats, Floats]:
    """The two lines with equally many points. Only what lies between their shared ends moves."""
    middles = [line[head : len(line) - tail] for line in (old, new)]
    shares = [along / (along[-1] or 1) for along in map(distances_along, middles)]
    stops = np.unique(np.concatenate(shares))
    before, after = (
        np.column_stack([np.interp(stops, share, axis) for axis in middle.T])
        for share, middle in zip(shares, middles, strict=True)
    )
    start, end = new[:head], new[len(new) - tail :]
    return np.vstack([start, before, end]), np.vstack([start, after, end])
