"""The layers of one drawing's picture, and the labels for whatever a caption may name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

import numpy as np
import shapely

from ..._words import in_unicode
from ...draw import Mark, Target, dots, holes, outlines_of
from ...draw.geometry import distances_along, joined, shifted
from ...graph import Floats
from .._case_picture import loneliest_part
from .._cores import ConfigurationCore, FingerCore
from ..pictures import ConfigurationCanvas
from ._drawing import LeafCore
from ._stretches import Stretch, runs_of

ROLES = {"P": "path", "C_i": "candidate", "C": "cycle"}
LABEL_ROLES = {"P": "path-label", "C_i": "candidate-label", "C": "best-label"}
_ROWS_FOR_BARS = 5
_ALWAYS_NAMED = {"s", "t", "P", "C", "C_i", "a"}


class View:
    """`whole` is the leaf's drawing, with any weights. Steps share the layers."""

    def __init__(self, leaf: LeafCore, whole: ConfigurationCore, has_bars: bool = True) -> None:
        self.leaf, self.whole = leaf, whole
        rows = 1 + (_ROWS_FOR_BARS if has_bars else 0)
        self.canvas = canvas = ConfigurationCanvas(whole, height=290, key_rows=rows)
        self.sheet, self._points = canvas.sheet, canvas.drawing.points
        self._lines = {
            name: list(map(self.simplified, lines)) for name, lines in canvas.lines.items()
        }
        self._drawn: dict[tuple[str, Stretch], list[Mark]] = {}
        self._shadings: dict[FingerCore, list[Mark]] = {}
        self._spare_letters = iter("fghmnqrzFGHMNQ")
        self._names = {leaf.vertex(name): name for name in leaf.script.sketch.names}
        self._labels: dict[str, list[Mark]] = {}
        """By the name that a caption uses."""

        canvas.labels.reserve(self._points[list(self._names)], 4)
        self._label_letters()
        self.places = self._label_places()
        """The names of the three walks, and of the vertices of P that the case compares."""
        self.pieces = list(map(self.plain, canvas.pieces()))
        self.boundary = canvas.boundary()
        self._label_fingers()
        self.hole = self._hole()

    # Lines

    def simplified(self, line: Floats) -> Floats:
        """Without the points that nobody could see, which would only make a page larger."""
        kept = shapely.simplify(shapely.LineString(line), 0.15 * self.sheet.pt)
        return shapely.get_coordinates(kept)

    def plain(self, mark: Mark) -> Mark:
        if mark.shape not in ("lines", "areas"):
            return mark
        return Mark(mark.role, mark.shape, list(map(self.simplified, mark.parts)))

    def arcs_of(self, stretch: Stretch) -> list[Floats]:
        """A line for each."""
        return [self._lines[stretch.walk][place] for place in stretch.places]

    def line(self, stretch: Stretch) -> Floats:
        return joined(self.arcs_of(stretch))

    def beside(self, line: Floats) -> Floats:
        """For the second time that a walk takes a stretch. Its ends stay where they are."""
        line = shapely.get_coordinates(
            shapely.segmentize(shapely.LineString(line), 8 * self.sheet.pt)
        )
        along = distances_along(line)
        shift = np.minimum(0.8 * np.minimum(along, along[-1] - along), 8 * self.sheet.pt)
        return self.simplified(line + (shifted(line, 1) - line) * shift[:, None])

    def all_of(self, name: str) -> Stretch:
        return Stretch(name, tuple(range(len(self._lines[name]))))

    def walk(self, stretch: Stretch, grows: bool = False) -> list[Mark]:
        """In its walk's colour, with arrowheads."""
        key = "grows" if grows else "still", stretch
        if key not in self._drawn:
            self._drawn[key] = self.sheet.walk(ROLES[stretch.walk], self.line(stretch), grows)
        return self._drawn[key]

    def walks(self, *names: str) -> list[Mark]:
        return [mark for name in names for mark in self.walk(self.all_of(name))]

    def faded(self, but: Sequence[Stretch] = ()) -> list[Mark]:
        """The three walks, barely there, with gaps for some stretches."""
        marks = []
        for name, role in ROLES.items():
            gaps = {place for walk, places in but if walk == name for place in places}
            for run in runs_of(self.whole, name, set(self.all_of(name).places) - gaps):
                faded = [Mark(f"faded-{role}", "lines", [self.line(run)])]
                marks += self._drawn.setdefault(("faded", run), faded)
        return marks

    def shaded(self, *fingers: FingerCore) -> list[Mark]:
        for finger in fingers:
            if finger not in self._shadings:
                self._shadings[finger] = list(map(self.plain, self.canvas.fingers([finger])))
        return [mark for finger in fingers for mark in self._shadings[finger]]

    def gap(self, stretch: Stretch) -> list[Mark]:
        """The trace that a stretch leaves when it is taken out."""
        dotted = [Mark(f"{ROLES[stretch.walk]}-gap", "lines", [self.line(stretch)])]
        return self._drawn.setdefault(("gap", stretch), dotted)

    def _hole(self) -> list[Mark]:
        """A square of the sketch, where the script supposes one."""
        if self.leaf.script.hole is None:
            return []
        s, t = self._points[[self.whole.on_P[0], self.whole.on_P[-1]]]
        square = (t - s)[0] / (self.leaf.script.sketch.t + 1)
        centre = s + (np.array(self.leaf.script.hole) + (1, 0)) * square
        pit = shapely.box(*centre - 0.3 * square, *centre + 0.3 * square).buffer(0.3 * square, 4)
        radius = 0.6 * square / self.sheet.pt
        labels = self.canvas.labels.fork()
        labels.reserve([centre], radius)
        label = labels.beside("piece-label", "hole", centre, clear=radius)
        return [*holes(self.sheet, outlines_of(pit)), label]

    # Labels

    def _label_letters(self) -> None:
        labels, aliases = self.canvas.labels, self.leaf.script.aliases
        for vertex, name in self._names.items():
            text = rf"{name}\!=\!{aliases[name]}" if name in aliases else name
            marks = self.canvas.vertex_name(vertex, text)
            self._labels[name] = self._labels[aliases.get(name, name)] = marks
        for number, vertex in enumerate(self.leaf.ends_of(self.leaf.round_a), start=1):
            text = f"b_{{{number}}}"
            label = labels.beside("label", text, self._points[vertex], maths=True, clear=3)
            self._labels[in_unicode(text)] = [label]

    def _label_places(self) -> list[Mark]:
        numbers = self.leaf.case.numbers
        self._names |= {self.leaf.vertex(n): f"p_{n}" for n in "xyℓjki" if n in numbers}
        self._names |= {self.leaf.vertex(end): end for end in "st"}
        marks = self.canvas.names(numbers)
        for mark in (mark for mark in marks if mark.text):
            for name in in_unicode(mark.text).split("="):
                self._labels[name] = [mark]
                if name.startswith("p_"):
                    point = self._points[self.leaf.vertex(name[-1])]
                    self._labels[name].append(dots("path-vertex", [point]))
        return marks

    def _label_fingers(self) -> None:
        labels, drawing = self.canvas.labels, self.canvas.drawing
        for name, finger in (("S", self.leaf.case.side_finger), ("S′", self.leaf.other_finger)):
            if finger:
                line = loneliest_part(drawing, finger.darts)
                self._labels[name] = [labels.along("candidate-label", name, line, maths=True)]
        # These are seldom on show, so the weights need not keep clear of them.
        labels = labels.fork()
        line = drawing.walk(self.whole.separation_finger.darts)
        self._labels["separation finger"] = [labels.along("blue-note", "separation finger", line)]
        for name, finger in (("S", self.leaf.case.side_finger), ("S′", self.leaf.other_finger)):
            if finger:
                base = drawing.walk(finger.base.darts.tolist())
                self._labels[f"base of {name}"] = [labels.along("red-note", "base", base)]

    def name_of(self, vertex: int) -> str:
        """A vertex that the argument does not name gets a spare letter, once a rival needs it."""
        if vertex not in self._names:
            self._names[vertex] = letter = next(self._spare_letters)
            self._labels[letter] = self.canvas.vertex_name(vertex, letter)
        return self._names[vertex]

    def spelt(self, stretches: Iterable[Stretch]) -> str:
        """Such as ``"C[a, b] C_i[b, a]"``."""
        return " ".join(
            "{}[{}, {}]".format(stretch.walk, *map(self.name_of, self.leaf.ends_of(stretch)))
            for stretch in stretches
        )

    def labels(self, *names: str) -> list[Mark]:
        return [mark for name in names for mark in self._labels.get(name, ())]

    def labels_for(self, text: str) -> list[Mark]:
        """Those of everything that the text names, and those that every step has."""
        named = [
            name
            for name in self._labels
            if name in _ALWAYS_NAMED or re.search(rf"(?<![\w']){name}(?![\w′])", text)
        ]
        return self.labels(*named)

    # Weights

    def weights(self) -> dict[int, Mark]:
        """The label of each arc."""
        canvas, labels = self.canvas, self.canvas.labels.fork()
        return {
            dart: labels.along(
                "weight",
                canvas.diagram.weight_text(dart),
                canvas.drawing.line(dart),
                only_right=True,
            )
            for dart in self.whole.plane.arcs
        }

    def targets(self) -> list[Target]:
        canvas = self.canvas
        return [
            Target(
                self.simplified(canvas.drawing.line(dart)),
                f"{self._arc_text(dart)}: weight {canvas.diagram.weight_text(dart)}",
            )
            for dart in self.whole.plane.arcs
        ]

    def _arc_text(self, dart: int) -> str:
        """Which walks it belongs to, and which of their arcs it is."""
        return ", ".join(
            f"arc {darts.index(dart) + 1} of {name.replace('_i', 'ᵢ')}"
            for name, walk in self.whole.walks.items()
            if dart in (darts := walk.darts.tolist())
        )
