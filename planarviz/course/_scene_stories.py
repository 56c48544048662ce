"""Telling a story about some scenes of one graph, by adding their layers one at a time."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from ipywidgets import DOMWidget

from .._facade import core_of
from .._numbers import Number, total
from .._words import sub
from ..api import play
from ..draw import Labeller, Mark, Panel, Steps, dots, legend, outlines_of, rings
from ..draw.geometry import joined
from ..graph import Floats
from ..parts import WalkCore
from ..proof import Scene
from ..proof.scenes import SceneCanvas

Layer = list[Mark]

_ROLES = {"P": "path", "C_i": "candidate", "C": "cycle"}
_KEY = {
    "hole": "hole",
    "hole+enclosed-hole": "hole in a finger",
    "boundary": "boundary vertex",
    "s-boundary": "in DDGₛ",
    "t-only-boundary": "in DDGₜ",
    "s-boundary+t-boundary": "in both",
}
_UP, _DOWN = np.array([0.7, 0.7]), np.array([0.7, -0.7])


@dataclass(frozen=True)
class Leg:
    """A stretch of one of a scene's walks."""

    vertices: Sequence[str]
    darts: Sequence[int]
    lines: Sequence[Floats]
    weights: Sequence[Number]
    role: str

    @property
    def length(self) -> Number:
        return total(self.weights)

    @property
    def line(self) -> Floats:
        return joined(list(self.lines))

    def between(self, start: str, end: str) -> Leg:
        """From the first visit to `start`, until the next one to `end`."""
        first = self.vertices.index(start)
        return self.part(first, self.vertices.index(end, first + 1))

    def part(self, first: int, last: int) -> Leg:
        """From one of its vertices to another, by their positions."""
        span = slice(first, last)
        vertices = self.vertices[first : last + 1]
        return Leg(vertices, self.darts[span], self.lines[span], self.weights[span], self.role)

    def legs(self, ends: Iterable[str]) -> list[Leg]:
        """It is cut at the next visit to each of these in turn."""
        cuts = [0]
        for end in ends:
            cuts.append(self.vertices.index(end, cuts[-1] + 1))
        return [self.part(first, last) for first, last in pairwise(cuts)]


def apart(first: Leg, second: Leg) -> tuple[Leg, Leg]:
    """Of two walks that part once and then come together again, the parts that differ."""

    def own_part(leg: Leg, other: Leg) -> Leg:
        own = [n for n, dart in enumerate(leg.darts) if dart not in other.darts]
        return leg.part(own[0], own[-1] + 1)

    return own_part(first, second), own_part(second, first)


def in_words(names: Sequence[str]) -> str:
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else names[0]


class SceneStory:
    """The scenes differ only in their holes and their incisions. The first gives P and C.

    A layer that is kept in a variable is drawn once, and moves only when it first appears.
    """

    def __init__(
        self, *scenes: Scene, with_weights: bool = True, keep_clear: Sequence[Floats] = ()
    ) -> None:
        """`keep_clear` are further lines that the story will draw, and that labels should avoid."""
        self._views = {scene: _canvas(scene) for scene in scenes}
        self._first, self._view = scenes[0], self._views[scenes[0]]
        self.sheet, self._diagram = self._view.sheet, self._view.diagram
        self._is_small, self._with_weights = self._diagram.is_named(self.sheet), with_weights
        self._points = self._view.drawing.points
        self._darts_beneath: dict[Mark, Sequence[int]] = {}
        self._made: dict[Hashable, Layer] = {}
        self._steps: list[tuple[str, str, Layer]] = []
        """Each is a caption, a title and the marks."""

        self._labels = Labeller(self.sheet, self._view.drawing.lines if self._is_small else ())
        self._labels.avoid(keep_clear)
        self._labels.avoid(self._view.margin_of_P() if self._is_small else ())
        for view in self._views.values():
            self._labels.avoid(joined(lines) for lines in view.lines.values())
            self._labels.reserve(self._points[sorted(view.whole.boundary)], 4)
        self.p_i = self._on_P("candidate-label", "p_i", self.leg("C_i").vertices[0])
        # A weight right beside that label would be read as a part of it.
        self._labels.reserve(self.p_i[-1].parts, 24 if self._is_small else 8)
        self._graph = self._backdrop()
        for scene in scenes:  # weights have little choice of place, so they choose first
            self._weights(self.leg("C_i", scene))

    def step(self, caption: str, *layers: Layer, title: str = "") -> None:
        """The graph and P are in every step."""
        marks = [*self._graph, *self._P, *(mark for layer in layers for mark in layer)]
        marks = list(dict.fromkeys(marks))
        self._steps.append((caption, title, marks + self._arrowheads(marks)))

    def player(self) -> DOMWidget:
        """One key serves for all its steps."""
        steps = Steps(legend={"path": "", "candidate": ""})  # the picture names those
        key = self._key([mark for *_, marks in self._steps for mark in marks])
        targets = self._diagram.targets()
        for caption, title, marks in self._steps:
            steps.add(caption, Panel(self.sheet, marks + key, title, targets))
        return play(steps)

    # Walks

    def leg(self, name: str, scene: Scene | None = None) -> Leg:
        """The whole of P, C_i or C."""
        view = self._views[scene or self._first]
        walk, lengths = view.whole.walks[name], view.whole.plane.lengths
        darts = walk.darts.tolist()
        weights = [lengths[dart] for dart in darts]
        return Leg(list(map(str, walk.names)), darts, view.lines[name], weights, _ROLES[name])

    def drawn(self, leg: Leg, role: str = "", instead_of: Leg | None = None) -> Layer:
        """It grows into place, or glides there from the walk that it is drawn `instead_of`."""
        line, heads = self.sheet.walk(role or leg.role, leg.line, grows=instead_of is None)
        if instead_of:
            line = replace(line, before=[instead_of.line])
        self._darts_beneath[line] = leg.darts
        return [line, heads, *self._weights(leg)]

    def glow(self, leg: Leg, role: str = "followed") -> Layer:
        return [Mark(role, "lines", [leg.line], grows=True)]

    def cycle(self, scene: Scene | None = None, instead_of: Leg | None = None) -> Layer:
        """C_i, with its name and that of p_i."""
        walk = self.drawn(self.leg("C_i", scene), instead_of=instead_of)
        return walk + self.p_i + self.cycle_name(scene)

    def cycle_name(self, scene: Scene | None = None) -> Layer:
        """Beyond t, where C_i is alone, and is the same in most scenes."""
        line = max(self.leg("C_i", scene).lines, key=lambda line: line[:, 0].mean())
        return self.note("candidate-label", "C_i", line, maths=True)

    @cached_property
    def green(self) -> Layer:
        C = self.leg("C")
        name = self.note("best-label", "C", C.line, maths=True)
        return self.drawn(C) + name + self._on_P("best-label", "p_k", C.vertices[0])

    def dense_edge(self, leg: Leg) -> Layer:
        """The DDG edge that has this path beneath it."""
        line = np.array([self.point(leg.vertices[0]), self.point(leg.vertices[-1])])
        self._labels.avoid([line])
        name = self.note("shortcut-label", "DDG edge", line)
        return [*self.sheet.arrows("shortcut", [line], at=0.75), *name]

    def other_walk(self, walk: WalkCore, role: str) -> Leg:
        """It runs beside the first scene's own walks."""
        darts, lengths = walk.darts.tolist(), walk.plane.lengths
        lines, weights = self._view.strands.fork().lay(darts), [lengths[dart] for dart in darts]
        return Leg(list(map(str, walk.names)), darts, lines, weights, role)

    def probe(self, curve: Floats) -> tuple[int, Layer]:
        """How often a curve crosses C_i, and that curve with a ring at each crossing."""
        met = shapely.LineString(curve).intersection(shapely.LineString(self.leg("C_i").line))
        crossings = shapely.get_coordinates(met)
        circles = Mark("culprit", "lines", rings(self.sheet, crossings, 6).parts)
        return len(crossings), [Mark("refused", "lines", [curve], grows=True), circles]

    # Areas

    def piece(self, scene: Scene | None = None) -> Layer:
        """R, with its holes."""
        return self._views[scene or self._first].ground()

    def island(self, scene: Scene) -> Layer:
        return self._views[scene].islands()

    @cached_property
    def subpieces(self) -> list[Layer]:
        """The upper and the lower one, with a gap between them, for a P that runs straight."""
        (outline,) = (m.parts[0] for m in self.piece() if m.role == "region")
        gap = shapely.LineString(self.leg("P").line).buffer(6 * self.sheet.pt)
        halves = shapely.get_parts(shapely.Polygon(outline).difference(gap))
        layers = []
        for word, half in zip(
            ("upper", "lower"), sorted(halves, key=lambda half: -half.centroid.y), strict=True
        ):
            left, bottom, _, top = half.bounds
            inwards = np.array([62, -22 if word == "upper" else 22]) * self.sheet.pt
            place = np.array([left, top if word == "upper" else bottom]) + inwards
            layers.append(
                [
                    Mark("region-0" if word == "lower" else "region", "areas", outlines_of(half)),
                    Mark("rim-of-piece", "lines", outlines_of(half)),
                    Mark("region-label", "text", [place], f"{word} subpiece"),
                ]
            )
        return layers

    def inside(self, name: str, scene: Scene | None = None) -> Layer:
        """What C_i or C encloses."""
        view = self._views[scene or self._first]
        faces = view.whole.enclosed_by(view.whole.walks[name].darts.tolist())
        return [view.shading("candidate-area" if name == "C_i" else "wished-area", faces)]

    def fingers(self, scene: Scene) -> list[tuple[Leg, Layer]]:
        """Each part of C_i between two crossings of P, and its shading."""
        view, C_i = self._views[scene], self.leg("C_i", scene)
        return [
            (C_i.part(finger.part.start, finger.part.stop), view.fingers([finger]))
            for finger in view.whole.fingers
        ]

    # Vertices

    def point(self, vertex: str) -> Floats:
        return self._points[self._view.whole.plane.vertex(vertex)]

    def boundary_along(self, leg: Leg, scene: Scene | None = None) -> list[str]:
        whole = self._views[scene or self._first].whole
        return [v for v in leg.vertices[:-1] if whole.plane.vertex(v) in whole.boundary]

    def boundary(self, scene: Scene | None = None) -> Layer:
        return [
            dots("boundary", self._points[sorted(self._views[scene or self._first].whole.zone)])
        ]

    def split(self, scene: Scene | None = None) -> Layer:
        """A vertex that only DDGₜ has gets a larger dot than in the explorer, to be noticed."""
        view = self._views[scene or self._first]
        ddg_s, ddg_t = view.whole.sides
        return [*view.boundary(), dots("t-only-boundary", self._points[sorted(ddg_t - ddg_s)])]

    def lost(self, scene: Scene) -> list[str]:
        """The vertices that C needs, and that its side of the split lacks."""
        return [self._diagram.names[vertex] for vertex in core_of(scene).outcome.lost]

    def ringed(self, vertices: Sequence[str], role: str = "culprit") -> Layer:
        radius = 13 if self._is_small else 9
        circles = rings(self.sheet, map(self.point, vertices), radius)
        return [replace(circles, role=role), *self.named(vertices)]

    def named(self, vertices: Iterable[str]) -> Layer:
        """A small graph has all its names already."""
        unnamed = () if self._is_small else vertices
        return [m for v in unnamed for m in self._label_at("named-vertex", v, v, clear=8)]

    def place(self, vertex: str) -> tuple[str, Layer]:
        """The name of a vertex of P, such as p₃, and its label."""
        number = self.leg("P").vertices.index(vertex)
        return sub("p", number), self._on_P("path-label", f"p_{{{number}}}", vertex, _DOWN)

    def note(self, role: str, text: str, line: Floats, maths: bool = False) -> Layer:
        """Words beside a line."""
        if (key := (role, text, line.round(1).tobytes())) not in self._made:
            is_weight = role == "weight"
            self._made[key] = [
                self._labels.along(role, text, line, maths=maths, only_right=is_weight)
            ]
        return self._made[key]

    # What every step has

    def _backdrop(self) -> Layer:
        if self._is_small:
            marks = self._diagram.marks(self.sheet, self._labels)
            return [mark for mark in marks if mark.shape != "heads"]
        return [Mark("elsewhere", "lines", self._view.drawing.lines), *self._view.coordinates()]

    @cached_property
    def _P(self) -> Layer:
        P = self.leg("P")
        marks = self.drawn(P) + self.note("path-label", "P", P.lines[0], maths=True)
        if not self._is_small:
            marks += self._on_P("path-label", "s", P.vertices[0])
            marks += self._on_P("path-label", "t", P.vertices[-1])
        return marks

    def _arrowheads(self, marks: Layer) -> Layer:
        if not self._is_small:
            return []
        walked = frozenset(dart for mark in marks for dart in self._darts_beneath.get(mark, ()))
        return self._made.setdefault(walked, [self._view.arrowheads(beneath=walked)])

    def _key(self, marks: Layer) -> Layer:
        shown = {mark.role for mark in marks if len(mark.parts)}
        entries = {roles: text for roles, text in _KEY.items() if shown >= {*roles.split("+")}}
        return legend(self.sheet, 0, entries)

    def _weights(self, leg: Leg) -> Layer:
        """On a grid, only those other than 1 are written."""
        marks = []
        for dart, weight in zip(leg.darts, leg.weights, strict=True):
            if weight != 1 and self._with_weights and not self._is_small:
                line = self._view.drawing.line(dart)
                marks += self.note("weight", self._diagram.weight_text(dart), line)
        return marks

    def _on_P(self, role: str, text: str, vertex: str, towards: Floats = _UP) -> Layer:
        if self._is_small:
            return self._label_at(role, text, vertex, maths=True, clear=8, towards=towards)
        dot = self._made.setdefault(("dot", vertex), [dots("path-vertex", [self.point(vertex)])])
        return dot + self._label_at(role, text, vertex, maths=True, clear=2, towards=towards)

    def _label_at(
        self,
        role: str,
        text: str,
        vertex: str,
        *,
        clear: float,
        maths: bool = False,
        towards: Floats | None = None,
    ) -> Layer:
        if (key := (role, text, vertex)) not in self._made:
            point = self.point(vertex)
            self._made[key] = [
                self._labels.beside(role, text, point, maths=maths, clear=clear, towards=towards)
            ]
        return self._made[key]


def _canvas(scene: Scene) -> SceneCanvas:
    return SceneCanvas(core_of(scene), width=600, height=390, key_rows=2)
