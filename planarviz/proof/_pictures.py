"""Pictures of configurations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
import shapely
from matplotlib.figure import Figure

from ..draw import Labeller, Mark, Panel, Sheet, dots, figure, legend, rings, with_room_below
from ..draw.geometry import Strands, joined
from ..draw.panels import shading, sheet_for
from ..graph import Bools, Floats, boundary_of
from ..parts import PlaneGraph, Walk
from ._fingers import SEPARATION

if TYPE_CHECKING:
    from ._cases import Case
    from ._configuration import Configuration, Finger

_KEY = {
    "above-area": "finger above",
    "below-area": "finger below",
    "enclosed-hole": "hole in a finger",
    "island-area": "punched face",
    "s-boundary": "in DDGₛ",
    "t-boundary": "in DDGₜ",
    "s-boundary+t-boundary": "in both",
}


def walks_figure(
    plane: PlaneGraph, walks: Mapping[str, Walk], ringed: Sequence[int], description: str
) -> Figure:
    """`walks` maps roles to walks."""
    diagram = plane._diagram
    sheet, drawing = sheet_for(diagram), diagram.drawing
    strands, marks = Strands(drawing, sheet), diagram.marks(sheet, Labeller(sheet, drawing.lines))
    for role, walk in walks.items():
        if len(walk._darts):
            marks += sheet.walk(role, joined(strands.lay(walk._darts.tolist())))
    marks.append(rings(sheet, drawing.points[list(ringed)]))
    return figure(Panel(sheet, marks), description=description)


class ConfigurationCanvas:
    """The layers of one configuration's picture, on one sheet."""

    def __init__(
        self,
        whole: Configuration,
        width: float = 620,
        height: float = 330,
        key_rows: int = 1,
        most_room: float = 110,
    ) -> None:
        self.whole, self.diagram = whole, whole.plane._diagram
        self.drawing = self.diagram.drawing
        boxed = replace(self.drawing, lines=[*self.drawing.lines, *self._boxes().reshape(-1, 2, 2)])
        sheet = Sheet.showing(
            self.drawing, boxed, width=width, height=height, padding=18, most_room=most_room
        )
        self.sheet = with_room_below(sheet.filling(width, sheet.size[1]), key_rows)
        self.strands = Strands(self.drawing, self.sheet)
        path = whole._route.path.tolist()
        self.lines = {
            name: self.strands.lay(darts, side) if darts else []
            for name, darts, side in (
                ("P", path, 1),
                ("C_i", whole._candidate, -1),
                ("C", whole._best, 1),
            )
        }
        self.labels = Labeller(self.sheet)
        self.labels.avoid(joined(lines) for lines in self.lines.values() if lines)
        self.labels.reserve(self.drawing.points[sorted(whole._zone)], 4)
        self._has_discs = whole._boxes is None and self.diagram.has_discs(self.sheet)
        if self._has_discs:
            self.labels.reserve(self.drawing.points, 9)

    def _boxes(self) -> Floats:
        s, t = self.drawing.points[self.whole._route.vertices[[0, -1]]]
        boxes = np.empty((0, 4)) if self.whole._boxes is None else self.whole._boxes
        return np.tile(s, 2) + boxes * (t - s)[0]

    def panel(
        self,
        fingers: Sequence[Finger] | None = None,
        ringed: Sequence[int] = (),
        title: str = "",
        more: Mapping[str, int] | None = None,
    ) -> Panel:
        """By default all fingers are shaded. `more` names further places on P."""
        marks = [*self.pieces(), *self.fingers(fingers), *self.walks(), *self.boundary()]
        marks += [self.rings(ringed), *self.names(more or {})]
        marks += self.graph()
        return Panel(self.sheet, marks + self.key(marks), title)

    def key(self, marks: Sequence[Mark]) -> list[Mark]:
        shown = {mark.role for mark in marks if len(mark.parts)}
        return legend(
            self.sheet, 0, {r: text for r, text in _KEY.items() if shown >= {*r.split("+")}}
        )

    def graph(self) -> list[Mark]:
        if self.whole._boxes is not None:  # a sketch is nothing but its walks
            return []
        if self.diagram.is_named(self.sheet):
            return self.diagram.marks(self.sheet, self.labels)
        return self.diagram.edge_marks(self.sheet)

    def walk(self, name: str, part: slice = slice(None), grows: bool = False) -> list[Mark]:
        role = {"P": "path", "C_i": "candidate", "C": "cycle"}[name]
        lines = self.lines[name][part]
        return self.sheet.walk(role, joined(lines), grows) if lines else []

    def walks(self) -> list[Mark]:
        return [mark for name in self.lines for mark in self.walk(name)]

    def shading(self, role: str, faces: Bools) -> Mark:
        walks = boundary_of(self.drawing.embedding, faces)
        return shading(role, self.sheet, [self.drawing.walk(walk.tolist()) for walk in walks])

    def fingers(self, chosen: Sequence[Finger] | None = None) -> list[Mark]:
        fingers, marks = self.whole.fingers if chosen is None else chosen, []
        shaded: list[list[str]] = []  # two fingers may go round the same hole
        for finger in fingers:
            marks.append(self.shading(f"{finger.kind}-area", finger._faces))
            for hole in [*finger.holes, *finger._lapped_holes] if finger.simple else ():
                if hole.faces in shaded:
                    continue
                shaded.append(hole.faces)
                faces = np.zeros_like(finger._faces)
                faces[list(map(self.whole.plane._face, hole.faces))] = True
                marks.append(self.shading("enclosed-hole", faces))
        return marks

    def pieces(self, numbers: Iterable[int] | None = None) -> list[Mark]:
        """By default, those that simple fingers run in."""
        whole = self.whole
        if whole._boxes is not None:
            radius = 7 * self.sheet.pt
            shapes = [shapely.box(*box).buffer(-radius).buffer(radius) for box in self._boxes()]
        else:
            strays = {number for f in whole.fingers if f.simple for number in f._pieces}
            shapes = [
                self._shape_of(number) for number in sorted(strays if numbers is None else numbers)
            ]
        marks = []
        for shape in shapes:
            outlines = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape)))
            lines = [shapely.get_coordinates(ring) for ring in outlines]
            marks += [Mark("region", "areas", lines), Mark("rim-of-piece", "lines", lines)]
        if len(shapes) == 1:
            corner = lines[0][np.argmin(lines[0].sum(axis=1))]
            inwards = np.array([0.7, 0.7])
            marks.append(
                self.labels.beside(
                    "piece-label",
                    "R",
                    corner,
                    maths=True,
                    towards=inwards,
                    clear=10 if self._has_discs else 0,
                )
            )
        return marks

    def _shape_of(self, number: int) -> shapely.Geometry:
        """The edges of a piece and the faces that are all its own, with a margin."""
        embedding, drawing = self.drawing.embedding, self.drawing
        mine = np.repeat(self.whole.division._core.piece_of_edge == number, 2)
        own = np.bincount(embedding.left, ~mine) == 0
        own[embedding.left[self.whole._route.start]] = own[self._outer_face] = False
        faces = [shapely.Polygon(drawing.face(face)) for face in np.flatnonzero(own).tolist()]
        bare = mine[::2] & ~own[embedding.left].reshape(-1, 2).any(axis=1)
        edges = shapely.MultiLineString(
            [drawing.lines[edge] for edge in np.flatnonzero(bare).tolist()]
        )
        margin = min(7 * self.sheet.pt, 0.16 * drawing.spacing)
        return shapely.union_all(shapely.buffer([*faces, edges], margin, quad_segs=3))

    @cached_property
    def _outer_face(self) -> int:
        return self.drawing.outer_face

    def boundary(self) -> list[Mark]:
        """A disc with a name in it would hide a dot, so it takes the dot's colour."""
        s_side, t_side = (self.drawing.points[sorted(side)] for side in self.whole._sides)
        marks = [dots("s-boundary", s_side), dots("t-boundary", t_side)]
        if self._has_discs:
            marks += [dots("s-disc", s_side), dots("t-disc-ground", t_side), dots("t-disc", t_side)]
        return marks

    def rings(self, vertices: Sequence[int]) -> Mark:
        return rings(self.sheet, self.drawing.points[list(vertices)], 13 if self._has_discs else 9)

    def names(self, more: Mapping[str, int]) -> list[Mark]:
        """Those of the walks, and of the places on P."""
        whole, points = self.whole, self.drawing.points[self.whole._route.vertices]
        places = {"i": whole.i, "k": whole.k, "ℓ": whole.ell, "j": whole.j, **more}
        is_plain = len(whole.fingers) == 1 and whole.i == whole.ell == whole.j
        if not more and (is_plain or self._has_discs):
            del places["ℓ"], places["j"]
        at: dict[int, list[str]] = defaultdict(list, {0: ["s"], len(points) - 1: ["t"]})
        if whole._boxes is None and self.diagram.is_named(self.sheet):
            at = defaultdict(
                list, {n: [end] for n, (end,) in at.items() if whole.P.vertices[n] != end}
            )
        for name, place in places.items():
            if place is not None:
                at[place].append(name.replace("ℓ", r"\ell"))
        marks = [
            dots(
                "path-vertex",
                [points[n] for n in at if int(whole._route.vertices[n]) not in whole._zone],
            )
        ]
        self.labels.reserve(points[list(at)], 3)
        for place, names in at.items():
            letters = [name for name in names if name not in ("s", "t")]
            parts = [name if name in ("s", "t") else f"p_{name}" for name in names]
            role = (
                "best-label" if letters == ["k"] else "candidate-label" if letters else "path-label"
            )
            clear = 6 if self._has_discs else 2
            marks.append(
                self.labels.beside(
                    role, r"\!=\!".join(parts), points[place], maths=True, clear=clear
                )
            )
        return marks + self._walk_names()

    def _walk_names(self) -> list[Mark]:
        span = self.whole.separation_finger._span.places
        names = [
            ("path-label", "P", self.lines["P"][:1]),
            ("candidate-label", "C_i", self.lines["C_i"][span.start : span.stop]),
        ]
        return [
            self.labels.along(role, text, joined(lines), maths=True)
            for role, text, lines in [*names, ("best-label", "C", self.lines["C"])]
            if lines
        ]

    def vertex_name(self, vertex: int, text: str) -> list[Mark]:
        point = self.drawing.points[vertex]
        self.labels.reserve([point], 3)
        return [dots("root", [point]), self.labels.beside("label", text, point, maths=True)]


def case_panel(case: Case, title: str | None = None) -> Panel:
    view = ConfigurationCanvas(case.configuration)
    a = [] if case.a is None else view.vertex_name(case.configuration.plane._vertex(case.a), "a")
    shaded = [case.finger] if case.finger and case.finger.kind != SEPARATION else []
    panel = view.panel(shaded, more=case.numbers)
    heading = f"Case {case.leaf}" if case.leaf else case.conditions[-1]
    heading += ", a hypothetical configuration" * (case.configuration._boxes is not None)
    return Panel(panel.sheet, [*panel.marks, *a], heading if title is None else title)
