"""Regions on the opened graph, and the work of their searches as rows of blocks."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..._words import sub
from ...draw import Labeller, Mark, Panel, dots, sheet_for
from ...draw.geometry import unit
from ...draw.panels import incision_marks
from ...graph import LEFT, RIGHT, Floats
from .._side_sheets import side_sheet
from ._regions import Region, Search

# All in points.
_WIDTH, _ROW, _THICKNESS = 232.0, 52.0, 24.0
_MOST_ROWS = 7


class RegionView:
    """The marks that stay are made once, so that a player neither repeats nor restarts them."""

    def __init__(self, whole: Region) -> None:
        incision = whole.incision
        self._whole, self._opening = whole, incision.view.opening
        self.sheet = sheet_for(incision.plane.diagram, padding=34)
        opened = incision.opened()
        self._drawing, self._one_way = opened.drawing, opened.diagram.one_way_darts(self.sheet)
        self._labels = labels = Labeller(self.sheet, self._drawing.lines)
        gap = incision_marks(self._opening, incision.route.path.tolist(), incision.vertices, labels)
        still = [replace(mark, before=None) for mark in gap]
        self._background = [Mark("elsewhere", "lines", self._drawing.lines), *still]
        for i in whole.places:
            left, right = self._copies(i)
            place = left + 11 * self.sheet.pt * unit(left - right)
            labels.reserve([place], 8)
            self._background.append(Mark("path-label", "maths", [place], f"p_{{{i}}}", about=left))

    def panel(self, *marks: Mark, title: str = "The opened graph") -> Panel:
        return Panel(self.sheet, [*self._background, *marks], title)

    def region(self, region: Region, role: str) -> list[Mark]:
        """Its faces are shaded, and its edges stand out from the rest."""
        drawing, embedding = self._drawing, region.slit.graph.embedding
        faces = np.flatnonzero(region.faces).tolist()
        rims = [drawing.walk(embedding.boundary(face)) for face in faces]
        lines = [line for line, own in zip(drawing.lines, region.edges, strict=False) if own]
        one_way = [drawing.line(dart) for dart in self._one_way if region.edges[dart >> 1]]
        return [
            Mark(role, "areas", rims),
            Mark("graph", "lines", lines),
            self.sheet.heads("graph", one_way),
        ]

    def borders(self, searches: Iterable[Search]) -> Mark:
        return Mark("plain", "lines", [self._drawing.walk(each.darts) for each in searches])

    def path(self, search: Search, role: str = "candidate", grows: bool = False) -> list[Mark]:
        line = self.sheet.beside(self._drawing.walk(search.darts), 0.8)
        name = self._labels.fork().along(f"{role}-label", f"P_{{{search.i}}}", line, maths=True)
        return [*self.sheet.walk(role, line, grows), name, self.ends(search.i)]

    def ends(self, i: int) -> Mark:
        return dots("terminal", self._copies(i))

    def _copies(self, i: int) -> list[Floats]:
        vertex = self._whole.incision.vertices[i]
        return [self._opening.point(vertex, bank) for bank in (LEFT, RIGHT)]


def rows_of(searches: Sequence[Search], faces: int) -> list[list[Search]]:
    """One for each level, and more where the searches of a level overlap and so overfill it."""
    rows: list[list[Search]] = []
    for search in sorted(searches, key=lambda each: (each.region.level, each.i)):
        last = rows[-1] if rows else []
        filled = sum(each.region.face_count for each in (*last, search))
        if last and last[0].region.level == search.region.level and filled <= faces:
            last.append(search)
        else:
            rows.append([search])
    return rows


class WorkView:
    """A block for each search, as wide as its region has faces. The whole graph fills a row."""

    def __init__(self, faces: int, rows: int) -> None:
        self._faces, self._rows = faces, min(max(rows, 1), _MOST_ROWS)
        self._sheet = side_sheet(_WIDTH, self._rows * _ROW)

    def panel(self, searches: Sequence[Search], latest: Search | None = None) -> Panel:
        rows = rows_of(searches, self._faces)
        marks = [Mark("cell", "areas", [_box(0, _WIDTH, row) for row in range(self._rows)])]
        for number, row in enumerate(rows[: self._rows]):
            sizes = [search.region.face_count for search in row]
            listed = " + ".join(map(str, sizes)) if len(sizes) <= 4 else str(sum(sizes))
            text = f"Level {row[0].region.level + 1}: {listed} faces"
            marks.append(
                Mark("bar-name", "text", [np.array([0, -number * _ROW - 10])], text, side="e")
            )
            stops = np.cumsum([0, *sizes]) * _WIDTH / max(self._faces, 1)
            for search, left, right in zip(row, stops, stops[1:], strict=False):
                box = _box(left, max(left, right - 1.5), number)
                role = "candidate-bar" if search is latest else "candidate-rest"
                marks.append(Mark(role, "areas", [box]))
                if right - left > 20:
                    centre = box[:4].mean(axis=0)
                    marks.append(Mark("bar-name", "text", [centre], sub("p", search.i)))
        shown = f", first {self._rows} rows" if len(rows) > self._rows else ""
        return Panel(self._sheet, marks, f"The size of each search{shown}")


def _box(left: float, right: float, row: int) -> Floats:
    top = -row * _ROW - 20
    low = top - _THICKNESS
    return np.array([(left, low), (right, low), (right, top), (left, top), (left, low)])
