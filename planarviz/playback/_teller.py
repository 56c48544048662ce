"""What every method's teller is built on.

A teller is given the events of a trace in order, and says what the player shows at each: a caption,
the input on the left, and the search on the right. Each method has a subclass, in a file that also
holds its pseudocode. That file shows a kind of event by one method, marked `shows`. If the event
opens a call, a second method, marked `opens`, names the call.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, TypeVar

import numpy as np

from .. import trace as ev
from .._numbers import Number
from .._words import isolated
from ..draw import Diagram, Labeller, Mark, Sheet, dots, shortened
from ..draw.geometry import Opening
from ..draw.panels import SeparatorShape
from ..graph import Bools, Floats, ints
from ._distances import with_room_for_turns
from ._land import Land
from ._lengths import Lengths
from ._subpieces import Subpieces

Listing = tuple[tuple[str, str], ...]
"""Lines of pseudocode. Each has the name by which events refer to it, or none."""

KEEP = "keep the cycle if it is the best so far"


def with_lines(listing: Listing, after: str, *lines: tuple[str, str]) -> Listing:
    place = [name for name, _ in listing].index(after) + 1
    return (*listing[:place], *lines, *listing[place:])


class Shown(NamedTuple):
    caption: str
    search: list[Mark]
    """The whole of the right panel."""
    on_input: Sequence[Mark] = ()
    """What the left panel has for this step only, besides the graph and the best answer."""
    instead_of_input: tuple[str, list[Mark]] | None = None
    """A title and marks, if the left panel shows something else for this step."""
    landmark: str = ""
    """As in a `Frame`."""
    is_aside: bool = False
    """Whether it only remarks on the step before, from which the next one then carries on."""
    details: Sequence[Shown] = ()
    """The finer steps into which it opens."""
    line: str = ""
    """The name of its line of pseudocode, if that is not the event's own."""


class Opened(NamedTuple):
    label: str
    """The name of the call in the recursion tree."""
    listing: Listing


@dataclass
class Setting:
    """What stays in view throughout a call. A call starts with a copy of its caller's."""

    marks: list[Mark]
    labels: Labeller
    present: Bools
    """The edges of the subproblem."""
    vertices: Sequence[int]
    """Those of its vertices that have not been merged away."""
    shape: SeparatorShape | None = None
    separator: list[Mark] = field(default_factory=list)
    on_path: Sequence[int] = ()
    """p_0, p_1, ...: the vertices of the incised path."""
    opening: Opening | None = None
    terminals: dict[int, list[Mark]] = field(default_factory=dict)
    entered: ev.ReifEntered | ev.CoarseEntered | None = None
    region: list[Mark] = field(default_factory=list)
    cycle: list[Mark] = field(default_factory=list)
    cycle_on_input: list[Mark] = field(default_factory=list)
    """The line of the latest C_i with the gap closed, and its name."""
    land: Land | None = None
    """The pieces. Once there are any, they lie beneath every step."""
    boundaries: Sequence[Sequence[int]] = ()
    """The boundary vertices of each."""
    subpieces: Subpieces | None = None
    found: ev.InnerCycleFound | None = None
    depth: int = 0
    """How many splits along separators lie above it."""
    level: int = 1
    """Of the bootstrap."""


_Method = TypeVar("_Method", bound=Callable[..., Any])
_SHOWN_BY: dict[Callable[..., Any], type[ev.Event]] = {}
_OPENED_BY: dict[Callable[..., Any], type[ev.Event]] = {}


def _noting(
    table: dict[Callable[..., Any], type[ev.Event]], kind: type[ev.Event]
) -> Callable[[_Method], _Method]:
    def note(method: _Method) -> _Method:
        table[method] = kind
        return method

    return note


def shows(kind: type[ev.Event]) -> Callable[[_Method], _Method]:
    """Marks the method that takes such an event and a `Setting`, and returns what is `Shown`."""
    return _noting(_SHOWN_BY, kind)


def opens(kind: type[ev.Event]) -> Callable[[_Method], _Method]:
    """Marks the method that takes such an event and its caller's, and returns what is `Opened`."""
    return _noting(_OPENED_BY, kind)


class Teller:
    _showing: ClassVar[dict[type, str]] = {}
    _opening: ClassVar[dict[type, str]] = {}
    """For each kind of event, the name of a method. A subclass overrides it like any other."""
    shows_queues: ClassVar[bool] = False
    """Whether its searches open into turns, in a graph that is small enough to carry names."""

    def __init_subclass__(cls) -> None:
        methods = [(name, value) for name, value in vars(cls).items() if callable(value)]
        cls._showing = cls._showing | {_SHOWN_BY[m]: n for n, m in methods if m in _SHOWN_BY}
        cls._opening = cls._opening | {_OPENED_BY[m]: n for n, m in methods if m in _OPENED_BY}

    def __init__(self, graph: Diagram, searched: Diagram, is_cut: bool) -> None:
        self.graph, self.searched, self.drawing = graph, searched, searched.drawing
        self.is_cut = is_cut
        sheet = Sheet.showing(graph.drawing, searched.drawing)
        self.has_turns = self.shows_queues and searched.is_named(sheet)
        for_labels, sheet = with_room_for_turns(sheet) if self.has_turns else (sheet, sheet)
        self.sheet = sheet
        self.best: Number | None = None
        self.best_marks: list[Mark] = []
        """The best answer so far, on the input."""
        self.steps_told = 0
        self.latest: ev.Event | None = None
        self.previous: ev.Event | None = None
        """The latest that was no aside."""
        self.previous_search: list[Mark] = []

        self._input_labels = Labeller(sheet, graph.drawing.lines)
        self._input = graph.marks(sheet, self._input_labels)
        self._labels = Labeller(for_labels, self.drawing.lines)
        self.one_way = searched.one_way_darts(sheet)
        self.names = searched.name_marks(sheet, self._labels, "minor-name")
        self._off_the_lines = Labeller(for_labels, self.drawing.lines if self.names else ())
        self.lengths = Lengths(searched, sheet)
        self.lengths.place_all(self._labels)
        self.primal = [] if searched is graph else [Mark("primal", "lines", graph.drawing.lines)]
        self.behind = [*graph.relief, Mark("elsewhere", "lines", self.drawing.lines), *self.primal]

    def look_ahead(self, trace: ev.Trace) -> None:
        """Before the first step, for a teller whose captions mention what is still to come."""

    def outermost(self) -> Setting:
        everything = np.ones(len(self.drawing.lines), dtype=bool)
        vertices = range(len(self.drawing.points))
        return Setting(self.part(everything, vertices, "graph"), self._labels, everything, vertices)

    def call_opened_by(self, event: ev.Event, caller: ev.Event | None) -> Opened | None:
        method = self._method_for(event, self._opening)
        return method(event, caller) if method else None

    def tell(self, event: ev.Event, setting: Setting) -> Shown:
        method = self._method_for(event, self._showing) or self._plain_step
        shown: Shown = method(event, setting)
        self.latest, self.steps_told = event, self.steps_told + 1
        if not shown.is_aside:
            self.previous, self.previous_search = event, shown.search
        return shown

    def panels(self, shown: Shown, setting: Setting) -> tuple[list[Mark], list[Mark]]:
        """All the marks of the step that has just been told, or of one of its details."""
        left = [*self._input, *self.best_marks, *shown.on_input]
        ground = setting.land.ground(setting.present) if setting.land else []
        return (
            shown.instead_of_input[1] if shown.instead_of_input else left,
            [*ground, *shown.search],
        )

    def _method_for(self, event: ev.Event, table: dict[type, str]) -> Callable[..., Any] | None:
        names = (table[kind] for kind in type(event).__mro__ if kind in table)
        return next((getattr(self, name) for name in names), None)

    def _plain_step(self, event: ev.Event, setting: Setting) -> Shown:
        kind = shortened(str(event.kind), 60)
        return Shown(
            f"An event of the kind “{kind}” happens here. The player has no picture of it.",
            setting.marks,
        )

    def name(self, vertex: int) -> str:
        """As it should stand among words and lengths."""
        name = self.bare_name(vertex)
        return f"vertex {name}" if name.isdecimal() else name

    def bare_name(self, vertex: int) -> str:
        return isolated(shortened(self.searched.names[vertex], 24))

    def with_names(self, marks: Sequence[Mark], vertices: Iterable[int]) -> list[Mark]:
        """A caption names these vertices, so they get labels even if no others have room."""
        marks, points = list(marks), self.drawing.points
        wanted = list(dict.fromkeys(vertices))
        if self.names:
            return marks + [self.names[v] for v in wanted if self.names[v] not in marks]
        labels = self.labels_among(marks)
        labels.reserve(points[wanted], 4)
        names = ((shortened(self.searched.names[v]), points[v]) for v in wanted)
        return marks + [labels.beside("named-vertex", *each, clear=2) for each in names]

    def with_lengths(
        self,
        marks: Sequence[Mark],
        walk: Sequence[int],
        role: str = "walk-length",
        line_of: Callable[[int], Floats] | None = None,
    ) -> list[Mark]:
        """The terms of the sum that a caption gives for a walk, each beside its dart."""
        line_of = line_of or self.drawing.line
        return self.lengths.written(role, walk, marks, line_of, self.labels_among(marks))

    def labels_among(self, marks: Iterable[Mark]) -> Labeller:
        """For further labels in a search panel that has these marks."""
        labels = self._off_the_lines.fork()
        labels.keep_off(marks)
        return labels

    def label_on_input(self, role: str, maths: str, line: Floats) -> Mark:
        labels = self._input_labels.fork()
        labels.avoid([line])
        return labels.along(role, maths, line, maths=True)

    def mask(self, edges: Sequence[int]) -> Bools:
        return self.drawing.embedding.edge_mask(2 * ints(edges))

    def dots_at(self, role: str, vertices: Sequence[int]) -> Mark:
        return dots(role, self.drawing.points[list(vertices)])

    def lines_of(self, role: str, edges: Sequence[int]) -> Mark:
        return Mark(role, "lines", [self.drawing.lines[edge] for edge in edges])

    def fresh_labels(self) -> Labeller:
        """For a scene in which the vertices have lost their names."""
        return self._off_the_lines.fork()

    def part(self, present: Bools, vertices: Sequence[int], role: str) -> list[Mark]:
        """Some edges of the searched graph, with the rest faint behind them."""
        one_way = [self.drawing.line(dart) for dart in self.one_way if present[dart >> 1]]
        return [
            *self.behind,
            self.lines_of(role, np.flatnonzero(present).tolist()),
            self.sheet.heads(role, one_way),
            self.dots_at("vertex", vertices),
            *(self.names[vertex] for vertex in vertices if self.names),
            *self.lengths.marks(present),
        ]

    def narrow(self, setting: Setting, edges: Sequence[int]) -> list[Mark]:
        """Make these edges, with their ends, the subproblem. What was merged away stays away."""
        setting.present = self.mask(edges)
        ends = self.drawing.embedding.tail[np.repeat(setting.present, 2)]
        setting.vertices = np.intersect1d(ends, ints(setting.vertices)).tolist()
        setting.marks = self.part(setting.present, setting.vertices, "active")
        return setting.marks

    def tree(self, root: int, darts: Sequence[int]) -> list[Mark]:
        lines = [self.drawing.line(dart) for dart in darts]
        heads = [self.sheet.heads("tree", lines)] if self.names else []
        return [Mark("tree", "lines", lines, grows=True), *heads, self.dots_at("terminal", [root])]
