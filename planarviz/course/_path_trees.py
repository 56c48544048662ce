"""What a dynamic tree saves: a path of slacks, walked dart by dart and held in a balanced tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import mean

import numpy as np
from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._words import count
from ..draw import Labeller, Mark, Panel, Sheet, dots
from ..draw.geometry import left_of, point_along
from ..graph import Floats
from ..parts import PlaneGraph, SourcesCore, mssp
from ..structures import SlackSearch, slack_searches
from ..widgets import Board, Display, Slider
from ._slacks import Moment

_FIND, _CHANGE, _ANOTHER = "Find the least", "Change them all", "Another move"
_WIDTH, _HEIGHT = 400.0, 320.0
_NODE_WIDTH, _NODE_HEIGHT = 30.0, 18.0


def seek_slack(*planes: PlaneGraph) -> DOMWidget:
    """Make a board that shows what a dynamic tree saves in MSSP.

    When the source moves, the darts that may enter the tree lie along one path of faces. All their
    slacks change, and the least is wanted. The board does both by a scan of the path, and with
    a balanced tree over it. The caption adds what the library's own dynamic tree, which is made of
    splay trees, does on the whole trip round the face.

    Parameters
    ----------
    *planes : planarviz.parts.PlaneGraph
        One or more graphs, best from the smallest up. The slider goes through them. In each, the
        source goes round the face with the most sides, and the move with the longest path is first.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. Its ``figure()`` draws what
        is on show, and its text is the caption.

    Raises
    ------
    InputError
        If there is no graph, or one is not a plane graph, has no cycle, or has a dart of infinite
        length.

    See Also
    --------
    slide_source : Every pivot of the trip.
    planarviz.parts.DynamicForest : The dynamic tree, to compute with.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> planes = [parts.embed(gallery.grid(side, heaviest=9)) for side in (4, 8, 16)]
    >>> course.seek_slack(*planes)  # doctest: +ELLIPSIS
    <Board: To find the least slack, ..., a scan reads all 5 darts of the path...>
    """
    if not planes or not all(isinstance(plane, PlaneGraph) for plane in planes):
        raise InputError("seek_slack needs one or more graphs, such as parts.embed returns")
    return SlackBoard([Trip(plane) for plane in planes])


class Trip:
    """The source's way round the largest face of one graph. It is made when first on show."""

    def __init__(self, plane: PlaneGraph) -> None:
        self._facade, self.plane = plane, core_of(plane)
        embedding = self.plane.embedding
        if not self.plane.is_finite.all():
            raise InputError("seek_slack needs a finite length both ways along every edge")
        is_loop = embedding.tail == embedding.head
        if is_loop.any() or embedding.face_count < 2:
            raise InputError("seek_slack needs a graph with a cycle, and without loops")

    @cached_property
    def sources(self) -> SourcesCore:
        return core_of(mssp(self._facade))

    @cached_property
    def searches(self) -> list[list[SlackSearch]]:
        """For each move of the source."""
        return slack_searches(self.plane.graph, self.sources.packing.packed, self.sources.face)

    @cached_property
    def moves(self) -> list[Moment]:
        """The start of each move that has a path to search, with the longest path first."""
        starts: dict[int, int] = {}
        for done, pivot in enumerate(self.sources.structure.pivots, start=1):
            starts.setdefault(pivot.version - 1, done)
        searched = [move for move in starts if self.searches[move]]
        searched.sort(key=lambda move: -self.searches[move][0].darts)
        return [Moment(self.sources, starts[move]) for move in searched]


@dataclass(frozen=True)
class Node:
    """Of a balanced tree over a list: the least value in one stretch of it."""

    stretch: range
    depth: int
    least: int
    children: tuple[Node, ...]

    @classmethod
    def over(cls, values: Sequence[int], stretch: range, depth: int = 0) -> Node:
        if len(stretch) == 1:
            return cls(stretch, depth, values[stretch[0]], ())
        middle = (len(stretch) + 1) // 2
        halves = [cls.over(values, h, depth + 1) for h in (stretch[:middle], stretch[middle:])]
        return cls(stretch, depth, min(half.least for half in halves), tuple(halves))

    def nodes(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.nodes()

    def way_to_least(self) -> list[Node]:
        if not self.children:
            return [self]
        return [self, *min(self.children, key=lambda child: child.least).way_to_least()]


class SlackBoard(Board):
    _hint = "Choose a task, and slide to a larger graph."
    _actions = (_FIND, _CHANGE, _ANOTHER)

    def __init__(self, trips: Sequence[Trip]) -> None:
        self._trips, self._graph, self._move, self._task = tuple(trips), 0, 0, _FIND
        super().__init__(())

    def _slide(self, value: int) -> None:
        self._graph, self._move = value, 0

    def _act(self, action: str) -> None:
        if action == _ANOTHER:
            self._move = (self._move + 1) % len(self._trips[self._graph].moves)
        else:
            self._task = action

    def _draw(self) -> Display:
        trip = self._trips[self._graph]
        now = trip.moves[self._move]
        border = _from_left_to_right(now)
        slacks = list(map(now.slack, border))
        darts = f"all {len(slacks):,} darts" if len(slacks) > 1 else "the one dart"
        if self._task == _FIND:
            root = Node.over(slacks, range(len(slacks)))
            touched, note = root.way_to_least(), ""
            caption = (
                f"To find the least slack, {now.signed(root.least)}, a scan reads {darts} of "
                f"the path. The balanced tree goes down through {count(len(touched), 'node')}."
            )
        else:
            before = list(map(Moment(trip.sources, now.done - 1).slack, border))
            root, fall = Node.over(before, range(len(slacks))), before[0] - slacks[0]
            touched, note = [root], f"note: all {now.signed(-fall)}"
            caption = (
                f"The source's move lowers every slack of the path by {now.text(fall)}. A scan "
                f"rewrites {darts}. The balanced tree leaves one note at its top."
            )
        searches = [search for move in trip.searches for search in move]
        usual_path = count(round(mean(s.darts for s in searches)), "dart")
        usual_work = count(round(mean(len(s.nodes) for s in searches)), "node")
        caption += (
            f" Over the whole trip, a path has {usual_path} on average, and the library does "
            f"both tasks in {usual_work}."
        )
        slider = Slider(f"n = {len(trip.plane.names):,}", len(self._trips) - 1, self._graph)
        return Display(
            [_path_panel(now), _tree_panel(now, slacks, root, touched, note)],
            [[], []],
            caption,
            frozenset({"face-path", "walked-node", "descent"}),
            slider if slider.last else None,
        )


def _from_left_to_right(now: Moment) -> list[int]:
    """The darts of the border, from whichever of its ends is further left in the picture."""
    first, last = (now.plane.drawing.line(now.border[k])[:, 0].mean() for k in (0, -1))
    return now.border if first <= last else now.border[::-1]


def _path_panel(now: Moment) -> Panel:
    """The graph, and the path of faces along the border of the vertices that are behind."""
    diagram, drawing = now.plane.diagram, now.plane.drawing
    sheet = Sheet.showing(drawing, width=340, height=_HEIGHT, padding=28)
    route = _through_faces(now, sheet)
    labels = Labeller(sheet, drawing.lines)
    labels.avoid([route])
    marks = [
        Mark("graph" if diagram.has_discs(sheet) else "elsewhere", "lines", drawing.lines),
        Mark("plain", "lines", [drawing.line(dart) for dart in now.parent if dart >= 0]),
        Mark("face-path", "lines", [route], grows=True),
    ]
    if diagram.has_discs(sheet):
        marks += diagram.vertex_marks(sheet, labels)
        marks.append(dots("behind-disc", drawing.points[now.behind]))
        marks.append(dots("source-ring", drawing.points[[now.source]]))
        lines = list(map(drawing.line, now.border))
        marks.append(sheet.heads("slack-dart", lines, at=0.68))
        marks += [
            labels.along("slack", now.slack_text(dart), line)
            for dart, line in zip(now.border, lines, strict=True)
        ]
    else:
        marks.append(dots("behind", drawing.points[now.behind]))
        marks.append(dots("terminal", drawing.points[[now.source]]))
    old, new = (diagram.name(v) for v in now.plane.tails([now.way_back ^ 1, now.way_back]))
    return Panel(sheet, marks, f"The source has moved from {old} to {new}")


def _through_faces(now: Moment, sheet: Sheet) -> Floats:
    """A line that comes from the source's face, and crosses the darts of the border in turn."""
    drawing = now.plane.drawing
    start, direction = point_along(drawing.line(now.border[0]), 0.5)
    points = [start + 14 * sheet.pt * left_of(direction)]
    for dart in now.border:
        points.append(point_along(drawing.line(dart), 0.5)[0])
        if (face := int(drawing.embedding.left[dart ^ 1])) != drawing.outer_face:
            points.append(drawing.face(face)[:-1].mean(axis=0))
    return np.array(points)


def _tree_panel(
    now: Moment, slacks: Sequence[int], root: Node, touched: Sequence[Node], note: str
) -> Panel:
    """The slacks in a row at the top, and the balanced tree below. The units are points."""
    sheet = Sheet(np.array([(0, 0), (_WIDTH, _HEIGHT)]), 1.0, 45.0)
    pitch, nodes = min((_WIDTH - 12) / len(slacks), 60), list(root.nodes())
    storey = min(170 / max(1, *(node.depth for node in nodes)), 52)

    def across(stretch: range) -> float:
        return _WIDTH / 2 + pitch * (stretch.start + stretch.stop - len(slacks)) / 2

    def place(node: Node) -> Floats:
        return np.array([across(node.stretch), 190 - storey * node.depth])

    def box(middle: Floats, spans: int) -> Floats:
        half = np.array([min(_NODE_WIDTH, 0.88 * pitch * spans), _NODE_HEIGHT]) / 2
        return middle + half * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])

    def written(middle: Floats, spans: int, value: int) -> list[Mark]:
        text = now.signed(value)
        fits = 7.5 * max(len(text), 3) < min(pitch * spans, 1.4 * _NODE_WIDTH)
        return [Mark("table-text", "text", [middle], text)] if fits else []

    row = [np.array([across(range(i, i + 1)), 272]) for i in range(len(slacks))]
    boxes = {node.stretch: box(place(node), len(node.stretch)) for node in nodes}
    links = [np.array([place(node), place(child)]) for node in nodes for child in node.children]
    marks = [
        Mark(
            "slack",
            "text",
            [np.array([_WIDTH / 2, 300])],
            f"A scan visits {count(len(row), 'dart')}",
        ),
        Mark("walked-node", "areas", [box(middle, 1) for middle in row], grows=True),
        Mark(
            "tree-count",
            "text",
            [np.array([_WIDTH / 2, 220])],
            f"The balanced tree visits {count(len(touched), 'node')}",
        ),
        Mark("tree-link", "lines", links),
        Mark("node", "areas", list(boxes.values())),
        Mark("touched-node", "areas", [boxes[node.stretch] for node in touched]),
    ]
    if len(touched) > 1:
        marks.append(Mark("descent", "lines", [np.array(list(map(place, touched)))], grows=True))
    if note:
        marks.append(Mark("tree-count", "text", [place(root) + (76, 0)], note))
    for middle, slack in zip(row, slacks, strict=True):
        marks += written(middle, 1, slack)
    for node in nodes:
        marks += written(place(node), len(node.stretch), node.least)
    return Panel(sheet, marks, "The slacks along the purple path")
