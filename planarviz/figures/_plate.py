"""Drawing one panel of a figure, in the coordinates of its graph."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np

from .._facade import core_of
from ..draw import Mark, Panel, Sheet, dots, holes, shading
from ..draw.geometry import Drawing, Strands, distances_along, filleted, joined, shifted, unit
from ..graph import Bools, Floats, boundary_of
from ..parts import PlaneCore, Walk
from ._room import arrowheads, hatching

Place = Sequence[float] | Floats
_COMPASS = {"n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0)}


@dataclass(frozen=True)
class Arrangement:
    panels: Sequence[Panel]
    columns: int = 0


def columns_in(width: float, least: float, panels: int) -> int:
    """All panels side by side if each then has the `least` width, and otherwise one to a row."""
    return panels if width >= least * panels else 1


def columns_for_three(width: float) -> int:
    """As many of three crowded panels as fit side by side."""
    return min(max(int(width // 260), 1), 3)


def drawing_on(plane: PlaneCore, graph: nx.Graph) -> Drawing:
    """The library's drawing of `plane`, back on the coordinates that `graph` gave it."""
    drawn = plane.drawing
    given = np.array([graph.nodes[name]["pos"] for name in plane.names], dtype=float)
    scale = np.ptp(given[:, 0]) / np.ptp(drawn.points[:, 0])
    shift = given[0] - scale * drawn.points[0]
    return Drawing(
        drawn.embedding, given, [(line * scale + shift).round(9) for line in drawn.lines]
    )


class Plate:
    def __init__(
        self, drawing: Drawing, width: float, extent: Floats | None = None, top: float = 8
    ) -> None:
        """Margins of some points go round the `extent`, which is the drawing's by default."""
        low, high = drawing.extent if extent is None else extent
        pt = (high - low)[0] / (width - 24)
        self.drawing, self.marks = drawing, list[Mark]()
        self.sheet = Sheet(
            np.array([low - np.array([12, 8]) * pt, high + np.array([12, top]) * pt]), pt, 45
        )
        self._strands = Strands(drawing, self.sheet)
        self._directed, self._hatched = list[Mark](), list[Floats]()

    def walk(self, role: str, walk: Walk, side: int = 1, radius: float = 5) -> list[Floats]:
        """Returns its line along each of its darts."""
        lines = self._strands.lay(core_of(walk).darts.tolist(), side, radius)
        self.directed(role, joined(lines))
        return lines

    def line_of(self, walk: Walk) -> Floats:
        return self.drawing.walk(core_of(walk).darts.tolist())

    def length_of(self, darts: Sequence[int]) -> float:
        """As drawn, in points."""
        return float(self.drawing.edge_lengths[np.array(darts) >> 1].sum() / self.sheet.pt)

    def aside(self, line: Floats, lanes: Mapping[float, float], smoothing: int = 3) -> Floats:
        """A line beside another. For some distances along it, `lanes` says how far to its left.

        Both are in points. Bends are spread over `smoothing` steps of two points either way.
        """
        along = distances_along(line) / self.sheet.pt
        stops = np.linspace(0, along[-1], round(along[-1] / 2))
        line = np.column_stack([np.interp(stops, along, line[:, axis]) for axis in (0, 1)])
        leftwards = np.interp(stops, list(lanes), list(lanes.values())) * self.sheet.pt
        line = _smoothed(line, smoothing)
        return _smoothed(line + (shifted(line, 1) - line) * leftwards[:, None], smoothing)

    def directed(self, role: str, line: Floats) -> None:
        """It gets its arrowheads last of all, when it is known what is in their way."""
        self.lines(role, [line])
        self._directed.append(self.marks[-1])

    def lines(self, role: str, lines: Iterable[Floats]) -> None:
        self.marks.append(Mark(role, "lines", list(lines)))

    def areas(self, role: str, rings: Iterable[Floats]) -> None:
        self.marks.append(Mark(role, "areas", list(rings)))

    def faces(self, role: str, chosen: Bools) -> None:
        self.marks.append(shading(role, self.sheet, self.rings_round(chosen)))

    def rings_round(self, faces: Bools) -> list[Floats]:
        walks = boundary_of(self.drawing.embedding, faces)
        return [self.drawing.walk(walk.tolist()) for walk in walks]

    def holes(self, rings: Iterable[Floats]) -> None:
        self.marks += holes(self.sheet, rings)

    def hatched(self, ring: Floats) -> None:
        self._hatched.append(ring)

    def dots(self, role: str, places: Iterable[Place]) -> None:
        self.marks.append(dots(role, np.reshape(np.array(list(places), dtype=float), (-1, 2))))

    def label(
        self, text: str, place: Place, side: str = "", role: str = "label", gap: float = 4.5
    ) -> None:
        """Maths, beside a place, towards a point of the compass."""
        text = text.replace("^*", r"^{\!*}").replace(
            "'", r"^{\!\prime}"
        )  # mathtext spaces these widely
        self.marks.append(Mark(role, "maths", [self._beside(place, side, gap)], text, side=side))

    def words(
        self, text: str, place: Place, side: str = "", role: str = "region-label", gap: float = 6
    ) -> None:
        self.marks.append(Mark(role, "text", [self._beside(place, side, gap)], text, side=side))

    def _beside(self, place: Place, side: str, gap: float) -> Floats:
        away = unit(np.sum([(0, 0), *(_COMPASS[letter] for letter in side)], axis=0).astype(float))
        return np.array(place) + away * gap * self.sheet.pt

    def vertex(self, text: str, place: Place, side: str, role: str = "label") -> None:
        self.dots("vertex", [place])
        self.label(text, place, side, role)

    def panel(self, letter: str = "", title: str = "") -> Panel:
        corner = (
            np.array([self.sheet.extent[0, 0], self.sheet.extent[1, 1]])
            + np.array([2, -2]) * self.sheet.pt
        )
        marks = list(self.marks)
        if letter:
            marks.append(Mark("label", "text", [corner], f"({letter}) {title}".strip(), side="se"))
        for line in self._directed:
            marks.append(arrowheads(self.sheet, line, [mark for mark in marks if mark is not line]))
        marks += [hatching(self.sheet, ring, marks) for ring in self._hatched]
        return Panel(self.sheet, marks)


def _smoothed(line: Floats, reach: int) -> Floats:
    """A moving average, which leaves the ends where they are."""
    longer = np.pad(line, ((reach, reach), (0, 0)), mode="reflect", reflect_type="odd")
    return np.lib.stride_tricks.sliding_window_view(longer, 2 * reach + 1, axis=0).mean(axis=2)


def rounded_box(box: Floats, radius: float) -> Floats:
    """Anticlockwise."""
    left, bottom, right, top = box
    middle = ((left + right) / 2, bottom)
    corners = [middle, (right, bottom), (right, top), (left, top), (left, bottom), middle]
    return filleted(np.array(corners, dtype=float), radius)
