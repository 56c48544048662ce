"""Making a layout's marks, and putting them together with its graph as panels."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import numpy as np

from .._errors import InputError
from .._numbers import in_brief
from .._words import shortened
from ..graph import Floats
from ._diagram import Diagram, sheet_for
from ._labels import Labeller
from ._marks import Mark, shading
from ._own_marks import checked_mark, checked_role
from ._panel import Panel
from .geometry import signed_area

_MADE_ON: WeakKeyDictionary[Mark, Floats] = WeakKeyDictionary()
"""For each mark that an easel made, where the vertices of its graph lie."""


@dataclass(frozen=True, eq=False, repr=False)
class _Label(Mark):
    """Text that has yet to find room: beside the point, or along the line, that is its one part."""


@dataclass(frozen=True, eq=False, repr=False)
class _Face(Mark):
    """Its one part is its boundary. The outer face reaches the edge of whichever panel has it."""


class Easel:
    """The same thing in the same role is always one mark.

    A player then stores it once, and moves only what is new at a step.
    """

    def __init__(self, diagram: Diagram, shows_weights: bool) -> None:
        self._diagram, self._drawing, self._sheet = diagram, diagram.drawing, sheet_for(diagram)
        self.shows_weights = shows_weights
        self._labels = Labeller(self._sheet, diagram.drawing.lines)
        self._background = diagram.marks(self._sheet, self._labels, weights=shows_weights)
        self._has_discs = diagram.primal is None and diagram.has_discs(self._sheet)
        self._graph_points = (diagram.primal or diagram).drawing.points
        self._targets = diagram.targets()
        self._made: dict[Hashable, list[Mark]] = {}

    def each(
        self, make: Callable[[int, str], list[Mark]], things: Iterable[int], role: str
    ) -> list[Mark]:
        """`make` is one of the four methods below."""
        checked_role(role)
        marks = []
        for thing in dict.fromkeys(things):
            if (make, thing, role) not in self._made:
                self._made[make, thing, role] = self._signed(make(thing, role))
            marks += self._made[make, thing, role]
        return marks

    def vertex(self, vertex: int, role: str) -> list[Mark]:
        return [Mark(role, "discs" if self._has_discs else "dots", [self._drawing.points[vertex]])]

    def dart(self, dart: int, role: str) -> list[Mark]:
        return self._sheet.arrows(role, [self.line_of(dart)], at=0.64, grows=True)

    def edge(self, edge: int, role: str) -> list[Mark]:
        return [Mark(role, "lines", [self._drawing.lines[edge]])]

    def face(self, face: int, role: str) -> list[Mark]:
        return [_Face(role, "areas", [self._drawing.face(face)])]

    def line_of(self, dart: int) -> Floats:
        return self._diagram.arc_line(self._sheet, dart)

    def labels(self, texts: Iterable[tuple[Floats, object]], role: str) -> list[Mark]:
        """Each comes with the point or the line that it is about."""
        checked_role(role)
        return self._signed([_Label(role, "text", [at], _as_text(value)) for at, value in texts])

    def panel(self, marks: Iterable[Mark], title: str) -> Panel:
        labels, shown = self._labels.fork(), list(self._background)
        background = set(map(id, shown))
        for mark in marks:
            if id(mark) in background:  # the marks of another panel include the graph
                continue
            self._check_belongs(mark)
            if isinstance(mark, _Label):
                shown.append(self._placed(mark, labels))
            elif isinstance(mark, _Face):
                shown.append(self._shaded(mark))
            else:
                shown.append(checked_mark(mark))
        return Panel(self._sheet, shown, shortened(title, 200), self._targets)

    def _signed(self, marks: list[Mark]) -> list[Mark]:
        _MADE_ON.update(dict.fromkeys(marks, self._graph_points))
        return marks

    def _check_belongs(self, mark: Mark) -> None:
        """The view is fixed, so a mark beyond it would be cut off."""
        is_ours = isinstance(mark, Mark) and mark in _MADE_ON
        if is_ours and not np.array_equal(_MADE_ON[mark], self._graph_points):
            raise InputError("one of the marks was made by the layout of another graph")
        parts = mark.parts if is_ours else checked_mark(mark).parts
        low, high = self._sheet.extent
        if any(((part < low) | (part > high)).any() for part in parts):
            span = (
                f"x runs from {low[0]:.2f} to {high[0]:.2f}, y from {low[1]:.2f} to {high[1]:.2f}"
            )
            remedy = "the dual reaches further, so use layout.dual.panel" if is_ours else span
            raise InputError(f"a mark lies outside the picture: {remedy}")

    def _shaded(self, face: _Face) -> Mark:
        is_outer = signed_area(face.parts[0]) < 1e-9 * self._sheet.pt**2  # round a tree, it is 0
        mark = shading(face.role, self._sheet, face.parts, unbounded=is_outer)
        return self._made.setdefault(face, [mark])[0]

    def _placed(self, label: _Label, labels: Labeller) -> Mark:
        (anchor,) = label.parts
        if anchor.ndim == 1:
            mark = labels.beside("label", label.text, anchor, clear=11 if self._has_discs else 1)
        else:
            mark = labels.along("label", label.text, anchor, only_right=True)
        key = label.role, label.text, mark.parts[0].tobytes()
        return self._made.setdefault(key, [replace(mark, role=label.role)])[0]


def _as_text(value: object) -> str:
    if isinstance(value, float | np.floating) and not np.isnan(value):
        return f"{'-' if value < 0 else ''}{in_brief(abs(float(value)))}"
    return shortened(str(value), 24)
