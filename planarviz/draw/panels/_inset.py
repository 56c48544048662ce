"""A round inset that magnifies an answer, if that is too small to read where it lies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..._numbers import in_brief
from ..._words import shortened
from ...graph import Bools, Floats
from .._diagram import Diagram
from .._labels import Labeller
from .._marks import Mark, Sheet, dots
from ..geometry import heading

_RADIUS = 66.0  # of the inset, in points
_SMALL, _SMALL_AMONG_NAMES = 36.0, 14.0  # the widest answers that get one, in points
_FILLED = 0.58  # the share of its radius that the answer takes
_MOST_LABELLED = 8
_LETTER = 3.8  # points of its radius that each digit of the weights needs, or they are left out
_CIRCLE = heading(np.linspace(0, 2 * np.pi, 49))


@dataclass(frozen=True)
class _Lens:
    place: Floats
    """The middle of the answer."""
    reach: float
    """The radius of what is magnified."""
    centre: Floats
    radius: float
    """Those of the inset."""

    @property
    def power(self) -> float:
        return self.radius / self.reach

    def magnified(self, points: Floats) -> Floats:
        return self.centre + (points - self.place) * self.power

    def holds(self, points: Floats) -> Bools:
        return np.hypot(*(points - self.place).T) < 0.94 * self.reach

    def lines_within(self, lines: Sequence[Floats]) -> list[Floats]:
        """The parts of `lines` that it shows, magnified."""
        owners = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
        shapes = shapely.linestrings(self.magnified(np.vstack(lines)), indices=owners)
        disc = shapely.Polygon(self.centre + self.radius * _CIRCLE)
        parts = shapely.get_parts(
            shapely.intersection(shapes[shapely.intersects(disc, shapes)], disc)
        )
        return [shapely.get_coordinates(part) for part in parts if part.length]


def is_small(diagram: Diagram, sheet: Sheet, darts: Sequence[int], vertices: Floats) -> bool:
    """Whether the answer, which is `darts` or failing those `vertices`, needs an inset."""
    points = _points_of(diagram, darts, vertices)
    limit = _SMALL_AMONG_NAMES if diagram.is_named(sheet) else _SMALL
    if not len(points) or (not darts and diagram.is_named(sheet)):
        return False
    return bool(np.ptp(points, axis=0).max() <= limit * sheet.pt)


def with_room_for_inset(sheet: Sheet, diagram: Diagram, near: Floats) -> Sheet:
    """The sheet, widened on the side of the point `near` until an inset fits beside the graph."""
    extent, room = sheet.extent.copy(), (2 * _RADIUS + 24) * sheet.pt
    low, high = diagram.drawing.extent[:, 0]
    if near[0] < (low + high) / 2:
        extent[0, 0] = min(extent[0, 0], low - room)
    else:
        extent[1, 0] = max(extent[1, 0], high + room)
    lacking = max(room - np.ptp(extent[:, 1]), 0)
    extent[:, 1] += (-lacking / 2, lacking / 2)
    return replace(sheet, extent=extent)


def inset_marks(
    diagram: Diagram, sheet: Sheet, darts: Sequence[int], side: Bools | None = None
) -> list[Mark]:
    """A ring round the arcs `darts`, joined to their inset. `side` is the source side of a cut."""
    points = diagram.drawing.points
    amber = points[:0] if side is None else points[side]
    if not is_small(diagram, sheet, darts, amber):
        return []
    lens = _lens_for(diagram, sheet, _points_of(diagram, darts, amber))
    ring = max(lens.reach, 6 * sheet.pt)
    rim = lens.centre + lens.radius * _CIRCLE
    streets = lens.lines_within(diagram.drawing.lines) if diagram.drawing.lines else []
    arcs = [lens.magnified(diagram.drawing.line(dart)) for dart in darts]
    close_up = replace(sheet, room=max(sheet.room, 45))
    return [
        Mark("spotlight", "lines", [lens.place + ring * _CIRCLE]),
        Mark("inset-leader", "lines", _tangents(lens, ring)),
        Mark("inset-ground", "areas", [rim]),
        Mark("inset-graph", "lines", streets),
        *close_up.arrows("inset-answer", arcs),
        dots("inset-vertex", lens.magnified(points[lens.holds(points)])),
        dots("inset-source", lens.magnified(amber[lens.holds(amber)])),
        Mark("inset-rim", "lines", [rim]),
        *_labels(diagram, sheet, lens, darts, side, [*streets, rim]),
    ]


def _points_of(diagram: Diagram, darts: Sequence[int], vertices: Floats) -> Floats:
    return np.vstack([diagram.drawing.line(dart) for dart in darts]) if darts else vertices


def _lens_for(diagram: Diagram, sheet: Sheet, answer: Floats) -> _Lens:
    """It lies where it hides the least, and of such places near the answer."""
    place = (answer.min(axis=0) + answer.max(axis=0)) / 2
    radius = min(_RADIUS, 0.42 * sheet.size.min(), 0.16 * sheet.size.max()) * sheet.pt
    size = float(np.hypot(*(answer - place).T).max())
    reach = size / _FILLED if size > 1e-6 * sheet.pt else radius / 4
    reach = min(reach, radius / 2)

    margin = radius + 6 * sheet.pt
    xs, ys = np.linspace(sheet.extent[0] + margin, sheet.extent[1] - margin, 9).T
    centres = np.reshape(np.meshgrid(xs, ys), (2, -1)).T
    ink = np.vstack([diagram.drawing.points, *diagram.drawing.lines])
    ink = ink[:: len(ink) // 2000 + 1]
    hidden = (np.linalg.norm(centres[:, None] - ink, axis=2) < margin).mean(axis=1)
    gaps = (np.hypot(*(centres - place).T) - radius - reach) / sheet.pt
    cost = 4000 * hidden + np.abs(gaps - 45) + 1e4 * np.maximum(12 - gaps, 0)
    if diagram.credit:  # it is written along the lower edge
        cost += 200 * (centres[:, 1] == ys[0])
    return _Lens(place, reach, centres[np.argmin(cost)], radius)


def _tangents(lens: _Lens, ring: float) -> list[Floats]:
    """The two lines that touch both the ring and the inset."""
    x, y = lens.centre - lens.place
    turn = np.arccos(np.clip((ring - lens.radius) / (np.hypot(x, y) or 1), -1, 1))
    ways = heading(np.arctan2(y, x) + np.array([turn, -turn]))
    return [np.array([lens.place + ring * way, lens.centre + lens.radius * way]) for way in ways]


def _labels(
    diagram: Diagram,
    sheet: Sheet,
    lens: _Lens,
    darts: Sequence[int],
    side: Bools | None,
    lines: Sequence[Floats],
) -> list[Mark]:
    """How much it magnifies, and the names and the weights of a short answer."""
    box = lens.centre + lens.radius * np.array([(-0.9, -0.9), (0.9, 0.9)])
    labels = Labeller(replace(sheet, extent=box), lines)
    foot = lens.centre - (0, lens.radius - 10 * sheet.pt)
    labels.reserve([foot], 9)
    marks = [Mark("inset-scale", "text", [foot], f"×{lens.power:.0f}")]

    tail = diagram.drawing.embedding.tail
    ends = sorted({int(tail[end]) for dart in darts for end in (dart, dart ^ 1)})
    if not darts and side is not None:
        ends = np.flatnonzero(side).tolist()
    if max(len(ends), len(darts)) > _MOST_LABELLED:
        return marks
    arcs = [lens.magnified(diagram.drawing.line(dart)) for dart in darts]
    points = lens.magnified(diagram.drawing.points[ends])
    labels.avoid(arcs)
    labels.reserve(points, 4)
    for vertex, point in zip(ends, points, strict=True):
        marks.append(labels.beside("inset-name", shortened(diagram.names[vertex], 10), point))
    # A cut pays for all the arcs along a dart, and a cycle takes the lightest.
    weights = [
        in_brief(min(diagram.weights[dart])) if side is None else diagram.weight_text(dart)
        for dart in darts
    ]
    if sum(map(len, weights)) * _LETTER * sheet.pt <= lens.radius:
        for weight, arc in zip(weights, arcs, strict=True):
            marks.append(labels.along("inset-weight", weight, arc))
    return marks
