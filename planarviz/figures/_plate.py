"""Drawing one panel of a figure, in the coordinates of its graph."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np

from .._facade import core_of
from ..draw import Mark, Panel, Sheet, dots
from ..draw.geometry import Drawing, Strands, distances_along, filleted, joined, unit
from ..graph import Floats
from ..parts import PlaneCore, Walk

Place = Sequence[float] | Floats
_COMPASS = {"n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0)}


@dataclass(frozen=True)
class Arrangement:
    panels: Sequence[Panel]
    columns: int = 0


def columns_in(width: float, least: float, panels: int) -> int:
    """All panels side by side if each then has the `least` width, and otherwise one to a row."""
    return panels if width >= least * panels else 1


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
        self._sparse = drawing.embedding.vertex_count < 50
        self._strands = Strands(drawing, self.sheet)

    def walk(self, role: str, walk: Walk, side: int = 1, radius: float = 5) -> None:
        line = joined(self._strands.lay(core_of(walk).darts.tolist(), side, radius))
        self.directed(role, line)

    def line_of(self, walk: Walk) -> Floats:
        return self.drawing.walk(core_of(walk).darts.tolist())

    def directed(self, role: str, line: Floats) -> None:
        """Arrowheads go where the line is straight, and clear of the vertices."""
        pt, along = self.sheet.pt, distances_along(line)
        stops = np.arange(0, along[-1], pt)
        points = np.column_stack([np.interp(stops, along, line[:, axis]) for axis in (0, 1)])
        behind, middle, ahead = points[:-14], points[7:-7], points[14:]
        bend = np.hypot(*(behind + ahead - 2 * middle).T) / pt
        crossings = (
            self.drawing.points[self.drawing.embedding.degree > 2]
            if self._sparse
            else points[[0, -1]]
        )
        gap = np.hypot(*(middle[:, None] - crossings).T).min(axis=0) / pt
        cost = 40 * bend + 20 * np.clip(13 - gap, 0, None)
        parts = np.array_split(np.arange(len(cost)), max(1, round(len(cost) / 120)))
        best = [
            part[np.argmin((cost[part] + abs(part - part.mean() - 0.3)).round(3))] for part in parts
        ]
        self.lines(role, [line])
        self.marks.append(
            self.sheet.heads(role, [np.array([behind[n], ahead[n]]) for n in best], at=0.5)
        )

    def lines(self, role: str, lines: Iterable[Floats]) -> None:
        self.marks.append(Mark(role, "lines", list(lines)))

    def areas(self, role: str, rings: Iterable[Floats]) -> None:
        self.marks.append(Mark(role, "areas", list(rings)))

    def dots(self, role: str, places: Iterable[Place]) -> None:
        self.marks.append(dots(role, np.reshape(np.array(list(places), dtype=float), (-1, 2))))

    def label(
        self, text: str, place: Place, side: str = "", role: str = "label", gap: float = 4.5
    ) -> None:
        """Maths, beside a place, towards a point of the compass."""
        text = text.replace("^*", r"^{\!*}").replace(
            "'", r"^{\!\prime}"
        )  # mathtext spaces these widely
        away = unit(np.sum([(0, 0), *(_COMPASS[letter] for letter in side)], axis=0).astype(float))
        point = np.array(place) + away * gap * self.sheet.pt
        self.marks.append(Mark(role, "maths", [point], text, side=side))

    def vertex(self, text: str, place: Place, side: str, role: str = "label") -> None:
        self.dots("vertex", [place])
        self.label(text, place, side, role)

    def panel(self, letter: str = "") -> Panel:
        corner = (
            np.array([self.sheet.extent[0, 0], self.sheet.extent[1, 1]])
            + np.array([2, -2]) * self.sheet.pt
        )
        heading = [Mark("label", "text", [corner], f"({letter})", side="se")] if letter else []
        return Panel(self.sheet, self.marks + heading)


def rounded_box(box: Floats, radius: float) -> Floats:
    """Anticlockwise."""
    left, bottom, right, top = box
    middle = ((left + right) / 2, bottom)
    corners = [middle, (right, bottom), (right, top), (left, top), (left, bottom), middle]
    return filleted(np.array(corners, dtype=float), radius)
