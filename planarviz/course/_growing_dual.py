"""Grow the dual face by face, and see the two darts across any arc."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

import numpy as np
from ipywidgets import DOMWidget
from matplotlib.figure import Figure

from .._facade import core_of
from .._words import listed
from ..draw import Labeller, Mark, Panel, figure
from ..draw.geometry import left_of, point_along
from ..parts import PlaneGraph, takes_plane
from ..widgets import Board, Display, Slider
from ._dual_view import DualView, dart_of


@takes_plane
def grow_dual(plane: PlaneGraph, arc: tuple[Hashable, Hashable] | None = None) -> DOMWidget:
    """Make a board on which a slider grows the dual, face by face.

    Each face gets a dual vertex, and then two darts across each edge that it shares with an earlier
    face. Clicking an arc marks its left and its right, and the two dual darts that cross it.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it, with at most 30 edges.
    arc : tuple, default None
        The two ends of an arc. The board then opens with the whole dual, and that arc picked. None
        opens it at the first face.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph, has too many edges, or lacks `arc`.

    See Also
    --------
    planarviz.parts.dual : The same, as a graph to compute with.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> course.grow_dual(plane, arc=("b", "d"))  # doctest: +NORMALIZE_WHITESPACE
    <Board: Travel along b → d, which weighs 3. On your left is f0, and on your right is f3.
    So the dart f0 → f3 has length 3. No arc runs from d to b, so the dart back has length 0.>
    """
    core = core_of(plane)
    view = DualView.of_small(core, "grow_dual")
    return GrowingBoard(view, None if arc is None else dart_of(core, arc))


class _Step(NamedTuple):
    """It adds a face, or else the two dual darts across an arc of that face."""

    face: int
    arc: int | None = None


def _steps(view: DualView) -> Iterator[_Step]:
    """The inner faces come first, since the darts between them are the easiest to follow."""
    outside = view.graph.drawing.outer_face
    placed = set()
    for face in sorted(range(view.embedding.face_count), key=lambda face: face == outside):
        placed.add(face)
        yield _Step(face)
        darts = view.embedding.boundary(face).tolist()
        for edge in dict.fromkeys(dart >> 1 for dart in darts if view.right(dart) in placed):
            yield _Step(face, 2 * edge if view.has_arc(2 * edge) else 2 * edge + 1)


class GrowingBoard(Board):
    _hint = "Drag the slider to grow the dual. Click an arc to see its two darts."

    def __init__(self, view: DualView, arc: int | None) -> None:
        self._view, self._steps = view, list(_steps(view))
        self._step = 0 if arc is None else len(self._steps) - 1
        self._arc = arc
        super().__init__(range(len(view.arcs)))

    def _slide(self, value: int) -> None:
        self._step, self._arc = value, self._steps[value].arc

    def _pick(self, target: int) -> None:
        """The dual grows as far as this arc, if it has not got there yet."""
        self._arc = arc = self._view.arcs[target]
        crossing = next(i for i, step in enumerate(self._steps) if step.arc in (arc, arc ^ 1))
        self._step = max(self._step, crossing)

    def _draw(self) -> Display:
        view, done = self._view, self._steps[: self._step + 1]
        faces = list(dict.fromkeys(step.face for step in done))
        edges = [step.arc >> 1 for step in done if step.arc is not None]
        graph = _face_marks(view, faces[-1]) if self._arc is None else _arc_marks(view, self._arc)
        panels = (
            Panel(view.sheet, graph, "The graph"),
            Panel(view.sheet, _dual_marks(view, faces, edges, self._arc), "Its dual"),
        )
        everything = view.dual.targets()
        grown = [everything[i] for i in (*faces, *(len(view.dual.names) + e for e in edges))]
        return Display(
            panels,
            (view.arc_targets(), grown),
            self._face_caption(faces[-1]) if self._arc is None else self._arc_caption(self._arc),
            moving=frozenset({"across-now", "across-now-for-free"}),
            slider=Slider(
                f"Face {len(faces)} of {len(view.dual.names)}", len(self._steps) - 1, self._step
            ),
        )

    def _still_figure(self) -> Figure:
        """A reader who cannot move the slider should still see the darts."""
        if self._step:
            return self.figure()
        view, arc = self._view, self._steps[-1].arc
        assert arc is not None
        return whole_dual(view, arc, "Its dual", self._arc_caption(arc))

    def _face_caption(self, face: int) -> str:
        view, name = self._view, self._view.dual.name(face)
        if face == view.graph.drawing.outer_face:
            return (
                f"The outside is a face too. We call it {name}, and put its dual vertex above the "
                "graph. Its darts have to sweep round the graph to reach their edges."
            )
        corners = view.embedding.tail[view.embedding.boundary(face)].tolist()
        names = listed([view.graph.name(vertex) for vertex in sorted(set(corners))])
        return (
            f"The shaded face has the corners {names}. We call it {name}, and put a dual vertex "
            "in it."
        )

    def _arc_caption(self, arc: int) -> str:
        view, graph, dual = self._view, self._view.graph, self._view.dual
        left, right = dual.name(view.left(arc)), dual.name(view.right(arc))
        tail, head = (graph.name(view.embedding.tail[dart]) for dart in (arc, arc ^ 1))
        sides = (
            f"The same face, {left}, is on your left and on your right."
            if view.left(arc) == view.right(arc)
            else f"On your left is {left}, and on your right is {right}."
        )
        back = (
            f"The dart back has length {dual.weight_text(arc ^ 1)}, the weight of "
            f"{graph.arc_text(arc ^ 1)}."
            if view.has_arc(arc ^ 1)
            else f"No arc runs from {head} to {tail}, so the dart back has length 0."
        )
        return (
            f"Travel along {graph.arc_text(arc)}, which weighs {graph.weight_text(arc)}. {sides} "
            f"So the dart {dual.arc_text(arc)} has length {dual.weight_text(arc)}. {back}"
        )


def whole_dual(view: DualView, arc: int | None, title: str, description: str) -> Figure:
    """The graph beside its dual, with the darts across `arc` in bold."""
    faces, edges = range(view.embedding.face_count), range(view.embedding.edge_count)
    if arc is None:
        labels = view.labeller()
        graph = [*view.face_dots(faces, labels), *view.graph.marks(view.sheet, labels)]
    else:
        graph = _arc_marks(view, arc)
    return figure(
        Panel(view.sheet, graph, "The graph"),
        Panel(view.sheet, _dual_marks(view, faces, edges, arc), title),
        description=description,
    )


def _face_marks(view: DualView, face: int) -> list[Mark]:
    """The graph, with one face shaded."""
    labels = view.labeller()
    marks = [view.face_area("side-b-area", face), *view.face_dots([face], labels)]
    return marks + view.graph.marks(view.sheet, labels)


def _arc_marks(view: DualView, arc: int) -> list[Mark]:
    """The graph, with one arc in bold, and the faces on its left and on its right."""
    labels, left, right = view.labeller(), view.left(arc), view.right(arc)
    marks = view.sheet.arrows("tree", [view.graph.arc_line(view.sheet, arc)], at=0.64)
    marks += [view.face_area("left-face", left), view.face_area("right-face", right)]
    marks += [_hand(view, "left", arc, labels), _hand(view, "right", arc ^ 1, labels)]
    marks += view.graph.marks(view.sheet, labels)
    return marks + [
        labels.beside("dual-name", view.dual.names[face], view.dual.drawing.points[face])
        for face in sorted({left, right})
    ]


def _hand(view: DualView, word: str, dart: int, labels: Labeller) -> Mark:
    """A word on the left of a dart. It must not give way to other labels, and so change sides."""
    middle, ahead = point_along(view.graph.drawing.line(dart), 0.5)
    half_width, half_height, pt = 3.2 * len(word), 6, view.sheet.pt
    gap = 5 + np.abs(left_of(ahead)) @ (half_width, half_height)
    place = middle + gap * pt * left_of(ahead)
    labels.reserve(place + np.outer((-1, 0, 1), (half_width - half_height, 0)) * pt, half_height)
    return Mark("hand", "text", [place], word)


def _dual_marks(
    view: DualView, faces: Iterable[int], edges: Iterable[int], arc: int | None
) -> list[Mark]:
    """Part of the dual, with a length on each dart. The two darts across `arc` are bold."""
    darts = [dart for edge in edges for dart in (2 * edge, 2 * edge + 1)]
    now = [] if arc is None else [arc, arc ^ 1]
    earlier = [dart for dart in darts if dart not in now]
    labels = view.labeller(range(view.embedding.dart_count))
    marks = view.backdrop(labels)
    for suffix, has_arc in (("", True), ("-for-free", False)):
        thin, bold = ([d for d in some if view.has_arc(d) == has_arc] for some in (earlier, now))
        marks += view.darts(f"across{suffix}", thin, view.lane_at_the_crossing)
        marks += view.darts(f"across-now{suffix}", bold, view.lane, grows=True)
    if arc is not None:
        marks += view.sheet.arrows("tree", [view.graph.drawing.line(arc)], at=0.78)
    return marks + view.lengths("across-label", darts, labels) + view.face_dots(faces, labels)
