"""Pictures of walls, doors, and the tree of faces."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from .._words import isolated, listed
from ..draw import Labeller, Mark, Panel, Sheet, Target, dots, shading
from ..draw.geometry import Walls, dual_drawing, joined, left_of, point_along
from ..draw.panels import separator_marks
from ..graph import Floats
from ..parts import PlaneCore
from ._face_tree import FaceTree


def sheet_round(plane: PlaneCore) -> Sheet:
    """With room for the ways through the outer face."""
    width = float(np.interp(plane.edge_count, (12, 35), (360, 440)))
    return Sheet.showing(plane.drawing, width=width, height=0.85 * width, padding=38)


class DoorView:
    def __init__(self, tree: FaceTree, sheet: Sheet) -> None:
        self.tree, self.sheet, self._drawing = tree, sheet, tree.drawing

    @cached_property
    def _geometry(self) -> tuple[Floats, dict[int, Floats]]:
        """The dot of each room, and for each door the way to it from the dot before it."""
        dual, ways = dual_drawing(self._drawing), {}
        for door in self.tree.doors:
            line, middle = dual.line(door), self.middle_of(door)
            nearest = int(np.argmin(np.hypot(*(line[1:] - middle).T))) + 1
            ways[door] = np.vstack([line[:nearest], middle])
        points, outside = dual.points.copy(), self._drawing.outer_face
        points[outside], outer_ways = self._outside()
        return points, ways | outer_ways

    def _outside(self) -> tuple[Floats, dict[int, Floats]]:
        """The outer face has few doors, so its dot stands by one, and the ways hug the graph."""
        outside, pt = self._drawing.outer_face, self.sheet.pt
        doors, rim = self.tree.doors_of(outside), [self._drawing.face(outside)]

        def before(door: int, distance: float) -> Floats:
            middle, direction = point_along(self._drawing.line(door), 0.5)
            away = left_of(direction) * pt
            while distance > 0.5 and not walls.clear(middle + 0.1 * away, middle + distance * away):
                distance /= 2
            return middle + distance * away

        def remoteness(door: int) -> float:
            return sum(float(np.hypot(*(self.middle_of(door) - self.middle_of(d)))) for d in doors)

        walls = Walls(rim, 12 * pt)
        dot, ways = before(min(doors, key=remoteness), 26), {}
        doors.sort(key=lambda door: float(np.hypot(*(self.middle_of(door) - dot))))
        for door, lane in zip(doors, np.linspace(12, 22, len(doors)), strict=True):
            lanes = Walls(rim, lane * pt)
            (route,) = lanes.routes(dot[None], before(door, lane + 3)[None])
            ways[door] = joined([lanes.rounded(route, lane * pt), self.middle_of(door)[None]])
        return dot, ways

    @property
    def points(self) -> Floats:
        return self._geometry[0]

    def middle_of(self, door: int) -> Floats:
        return point_along(self._drawing.line(door), 0.5)[0]

    def way_through(self, door: int) -> Floats:
        ways = self._geometry[1]
        return joined([ways[door], ways[door ^ 1][::-1]])

    @cached_property
    def _ground(self) -> tuple[list[Mark], Labeller]:
        tree, drawing = self.tree, self._drawing
        labels = Labeller(self.sheet, drawing.lines)
        doors = tree.doors[::2]
        marks = [
            Mark("door", "lines", [drawing.line(d) for d in doors if not tree.is_chord(d)]),
            Mark(
                "chord", "lines", [drawing.line(d) for d in doors if tree.is_chord(d)], grows=True
            ),
            *tree.plane.diagram.vertex_marks(self.sheet, labels),
        ]
        return marks, labels

    def labeller(self) -> Labeller:
        """One that keeps clear of the tree of faces."""
        labels = self._ground[1].fork()
        labels.avoid(map(self.way_through, self.tree.doors[::2]))
        labels.reserve([self.middle_of(door) for door in self.tree.doors[::2]], 7)
        labels.reserve(self.points, 5)
        return labels

    def passages(self, doors: Sequence[int], grows: bool = False) -> list[Mark]:
        """The ways through some doors, and the rooms that they lead to."""
        return [
            *(Mark("passage", "lines", [self.way_through(door)], grows=grows) for door in doors),
            dots("dual-vertex", self.points[[self.tree.beyond(door) for door in doors]]),
        ]

    def counts(self, doors: Sequence[int]) -> list[Mark]:
        """On each door, how many faces lie behind it."""
        middles = [self.middle_of(door) for door in doors]
        return [dots("door-plate", middles)] + [
            Mark("door-count", "text", [middle], str(self.tree.behind[door]))
            for door, middle in zip(doors, middles, strict=True)
        ]

    def seen_from(self, room: int) -> list[Mark]:
        """The whole tree of faces, with its counts."""
        doors = [door for layer in self.tree.layers_from(room) for door in layer]
        return [*self.passages(doors), *self.counts(doors)]

    def pointing_out(self, door: int) -> Mark:
        return dots("fullest-plate", [self.middle_of(door)])

    def visitor(self, room: int, labels: Labeller, came_from: Floats | None = None) -> list[Mark]:
        point, before = self.points[room], None if came_from is None else [came_from]
        name = labels.beside("visitor-name", self.tree.name_of(room), point, clear=3)
        return [dots("visitor", [point], before), name]

    def names(self, rooms: Iterable[int], labels: Labeller) -> list[Mark]:
        return [labels.beside("dual-name", self.tree.name_of(r), self.points[r]) for r in rooms]

    def _separator(self, door: int, labels: Labeller) -> list[Mark]:
        """The separator that a door closes, with the faces behind the door shaded."""
        drawing, shape = self._drawing, self.tree.separator(door)
        ring = drawing.walk(shape.walk)
        on_its_left = ring[::-1] if door in shape.closing else ring
        everything = np.ones(len(drawing.lines), dtype=bool)
        clear = 6 if self.tree.plane.diagram.has_discs(self.sheet) else 0
        return [
            shading("far-side", self.sheet, [on_its_left]),
            *separator_marks(drawing, everything, shape, self.sheet, labels, clear),
        ]

    def panel(self, marks: Sequence[Mark], title: str, shut: int | None = None) -> Panel:
        """The walls and the doors, with `marks`, and the separator of a door that is `shut`."""
        walls, shown = self.tree.walls.darts.tolist(), [*self._ground[0], *marks]
        if shut is not None:
            shape = self.tree.separator(shut)
            walls = [dart for dart in walls if dart not in (*shape.path, *shape.other_path)]
            shown += self._separator(shut, self.labeller() if marks else self._ground[1].fork())
        shown.append(Mark("branch", "lines", list(map(self._drawing.line, walls))))
        return Panel(self.sheet, shown, title, self.targets)

    def door_name(self, door: int) -> str:
        return "–".join(map(isolated, self.tree.ends_of(door)))

    @cached_property
    def targets(self) -> list[Target]:
        """The vertices, the edges with any chords, and then the rooms."""
        tree, drawing = self.tree, self._drawing
        targets = tree.plane.diagram.targets()[: len(drawing.points)]
        for edge, line in enumerate(drawing.lines):
            dart = 2 * edge
            kind = "chord" if tree.is_chord(dart) else "door" if dart in tree.behind else "wall"
            targets.append(Target(line, f"{kind} {self.door_name(dart)}"))
        for room, point in enumerate(self.points):
            name = f"face {tree.name_of(room)}"
            if tree.face_of(room) == tree.split:
                corners = tree.plane.named(tree.embedding.tail[tree.embedding.boundary(room)])
                name = f"room {listed(list(map(isolated, corners)), ' ', limit=6)}"
            targets.append(Target(point[None], name))
        return targets
