"""The picture of a configuration, layer by layer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...draw import (
    Labeller,
    Mark,
    Panel,
    Sheet,
    dots,
    holes,
    legend,
    outlines_of,
    rings,
    shading,
    with_room_below,
)
from ...draw.geometry import Strands, joined, shifted
from ...graph import Bools, Floats, boundary_of
from .._cores import ConfigurationCore, FingerCore, HoleCore
from ._chessboard import chessboard_marks
from ._pieces import inner_holes, outline_of_piece

ROLE_OF_WALK = {"P": "path", "C_i": "candidate", "C": "cycle"}
_KEY = {
    "above-area": "finger above",
    "below-area": "finger below",
    "separation-area": "separation finger",
    "hole": "hole",
    "hole+enclosed-hole": "hole in a finger",
    "s-boundary": "in DDGₛ",
    "t-boundary": "in DDGₜ",
    "s-boundary+t-boundary": "in both",
}


class ConfigurationCanvas:
    """The layers of one configuration's picture, on one sheet."""

    def __init__(
        self,
        whole: ConfigurationCore,
        width: float = 620,
        height: float = 330,
        key_rows: int = 1,
        most_room: float = 110,
    ) -> None:
        self.whole, self.diagram = whole, whole.plane.diagram
        self.drawing = self.diagram.drawing
        boxed = replace(self.drawing, lines=[*self.drawing.lines, *self._boxes().reshape(-1, 2, 2)])
        sheet = Sheet.showing(
            self.drawing, boxed, width=width, height=height, padding=18, most_room=most_room
        )
        self.sheet = with_room_below(sheet.filling(width, sheet.size[1]), key_rows)
        self.strands = Strands(self.drawing, self.sheet)
        self.lines = self._laid(self.strands, ROLE_OF_WALK)
        self.labels = Labeller(self.sheet)
        self.labels.avoid(joined(lines) for lines in self.lines.values() if lines)
        self.labels.reserve(self.drawing.points[sorted(whole.zone)], 4)
        self._has_discs = whole.boxes is None and self.diagram.has_discs(self.sheet)
        if self._has_discs:
            self.labels.reserve(self.drawing.points, 9)
            self.labels.avoid(self.margin_of_P(), cost=3)

    def margin_of_P(self) -> list[Floats]:
        """Just to its left, where the weight of another arc would be taken for one of P's."""
        line = self.drawing.walk(self.whole.P_darts)
        return [shifted(line, 9 * self.sheet.pt)]

    def _laid(self, strands: Strands, names: Collection[str]) -> dict[str, list[Floats]]:
        whole = self.whole
        walks = ("P", whole.P_darts, 1), ("C_i", whole.C_i_darts, -1), ("C", whole.C_darts, 1)
        return {
            name: strands.lay(darts, side) if darts else []
            for name, darts, side in walks
            if name in names
        }

    def lanes_beside(self, names: Collection[str]) -> Strands:
        """For further walks, in a picture that has only these of its own."""
        self._laid(strands := Strands(self.drawing, self.sheet), names)
        return strands

    def _boxes(self) -> Floats:
        s, t = self.drawing.points[self.whole.on_P][[0, -1]]
        boxes = np.empty((0, 4)) if self.whole.boxes is None else self.whole.boxes
        return np.tile(s, 2) + boxes * (t - s)[0]

    def panel(
        self,
        fingers: Sequence[FingerCore] | None = None,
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
        entries = {roles: text for roles, text in _KEY.items() if shown >= {*roles.split("+")}}
        if len(self.whole.fingers) == 1:
            entries.pop("separation-area", None)
        if "enclosed-hole" in shown:
            entries.pop("hole", None)
        return legend(self.sheet, 0, entries)

    def graph(self) -> list[Mark]:
        whole = self.whole
        if whole.boxes is not None:  # a sketch is nothing but its walks
            return []
        if not self.diagram.is_named(self.sheet):
            return self.diagram.edge_marks(self.sheet) + self.coordinates()
        heads = self.arrowheads(beneath={*whole.P_darts, *whole.C_i_darts, *whole.C_darts})
        marks = self.diagram.marks(self.sheet, self.labels)
        return [heads if (m.role, m.shape) == (heads.role, heads.shape) else m for m in marks]

    def arrowheads(self, beneath: Collection[int]) -> Mark:
        """Those of a small graph's arcs. The arcs `beneath` a walk have the walk's own."""
        arcs = (d for d, weights in enumerate(self.diagram.weights) if weights and d not in beneath)
        lines = [self.diagram.arc_line(self.sheet, dart) for dart in arcs]
        return self.sheet.heads("graph", lines, at=0.64)

    def coordinates(self) -> list[Mark]:
        return chessboard_marks(self.diagram, self.sheet)

    def walk(self, name: str, part: slice = slice(None), grows: bool = False) -> list[Mark]:
        lines = self.lines[name][part]
        return self.sheet.walk(ROLE_OF_WALK[name], joined(lines), grows) if lines else []

    def walks(self) -> list[Mark]:
        return [mark for name in self.lines for mark in self.walk(name)]

    def shading(self, role: str, faces: Bools) -> Mark:
        walks = boundary_of(self.drawing.embedding, faces)
        return shading(role, self.sheet, [self.drawing.walk(walk.tolist()) for walk in walks])

    def fingers(self, chosen: Sequence[FingerCore] | None = None) -> list[Mark]:
        fingers, marks = self.whole.fingers if chosen is None else chosen, []
        shaded: list[list[int]] = []  # two fingers may go round the same hole
        for finger in fingers:
            marks.append(self.shading(f"{finger.kind}-area", finger.faces))
            for hole in [*finger.holes, *finger.lapped_holes] if finger.simple else ():
                if (within := hole.faces.tolist()) in shaded:
                    continue
                shaded.append(within)
                if self.whole.boxes is not None:  # a sketch's pieces come without their holes
                    marks += self.hole(hole)
                marks.append(Mark("enclosed-hole", "areas", self._rims_of(hole)))
        return marks

    def hole(self, hole: HoleCore) -> list[Mark]:
        return holes(self.sheet, self._rims_of(hole))

    def _rims_of(self, hole: HoleCore) -> list[Floats]:
        faces = np.zeros(self.drawing.embedding.face_count, dtype=bool)
        faces[hole.faces] = True
        walks = boundary_of(self.drawing.embedding, faces)
        return [self.drawing.walk(walk.tolist()) for walk in walks]

    def pieces(self, numbers: Iterable[int] | None = None) -> list[Mark]:
        """With their inner holes. By default, those that simple fingers run in."""
        whole, marks = self.whole, []
        if whole.boxes is not None:
            radius = 7 * self.sheet.pt
            boxes = (shapely.box(*box).buffer(-radius).buffer(radius) for box in self._boxes())
            shapes = list(map(outlines_of, boxes))
        else:
            chosen = sorted(whole.pieces_of_simple_fingers if numbers is None else numbers)
            shapes = [outline_of_piece(whole, number, self.sheet) for number in chosen]
            marks += [m for n in chosen for hole in inner_holes(whole, n) for m in self.hole(hole)]
        for lines in shapes:
            marks += [Mark("region", "areas", lines), Mark("rim-of-piece", "lines", lines)]
        return marks + (self.piece_name(shapes[0][0]) if len(shapes) == 1 else [])

    def piece_name(self, outline: Floats) -> list[Mark]:
        """In its lower left corner."""
        corner, inwards = outline[np.argmin(outline.sum(axis=1))], np.array([0.7, 0.7])
        clear = 10 if self._has_discs else 0
        return [
            self.labels.beside("piece-label", "R", corner, maths=True, towards=inwards, clear=clear)
        ]

    def boundary(self) -> list[Mark]:
        """A disc with a name in it would hide a dot, so it takes the dot's colour."""
        s_side, t_side = (self.drawing.points[sorted(side)] for side in self.whole.sides)
        marks = [dots("s-boundary", s_side), dots("t-boundary", t_side)]
        if self._has_discs:
            marks += [dots("s-disc", s_side), dots("t-disc-ground", t_side), dots("t-disc", t_side)]
        return marks

    def rings(self, vertices: Sequence[int]) -> Mark:
        return rings(self.sheet, self.drawing.points[list(vertices)], 13 if self._has_discs else 9)

    def names(self, more: Mapping[str, int], with_ends: bool = True) -> list[Mark]:
        """Those of the walks, and of the places on P. The ends are the separation finger's."""
        whole, points = self.whole, self.drawing.points[self.whole.on_P]
        places = {"i": whole.i, "k": whole.k}
        is_plain = len(whole.fingers) == 1 and whole.i == whole.ell == whole.j
        if with_ends and ("j" in more or not (is_plain or self._has_discs)):
            places |= {"ℓ": whole.ell, "j": whole.j}
        places |= more
        at: dict[int, list[str]] = defaultdict(list, {0: ["s"], len(points) - 1: ["t"]})
        if whole.boxes is None and self.diagram.is_named(self.sheet):
            at = defaultdict(
                list, {n: [end] for n, (end,) in at.items() if whole.P.names[n] != end}
            )
        for name, place in places.items():
            if place is not None:
                at[place].append(name.replace("ℓ", r"\ell"))
        marks = [
            dots(
                "path-vertex",
                [points[n] for n in at if whole.on_P[n] not in whole.zone],
            )
        ]
        self.labels.reserve(points[list(at)], 3)
        for place, names in at.items():
            letters = [name for name in names if name not in ("s", "t") and not name.isdigit()]
            parts = [name if name in ("s", "t") else _place_name(name) for name in names]
            role = (
                "best-label" if letters == ["k"] else "candidate-label" if letters else "path-label"
            )
            clear, below = (6, np.array([0.0, -1.0])) if self._has_discs else (2, None)
            marks.append(
                self.labels.beside(
                    role,
                    r"\!=\!".join(parts),
                    points[place],
                    maths=True,
                    clear=clear,
                    towards=below,
                )
            )
            if self._has_discs:  # or a weight beside it would be read as a part of the name
                self.labels.reserve(marks[-1].parts, 20)
        return marks + self._walk_names()

    def _walk_names(self) -> list[Mark]:
        separation = self.whole.separation_finger.part
        names = [
            ("path-label", "P", self.lines["P"][:1]),
            ("candidate-label", "C_i", self.lines["C_i"][separation]),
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


def _place_name(index: str) -> str:
    return f"p_{{{index}}}" if index.isdigit() else f"p_{index}"
