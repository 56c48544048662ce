"""Count the crossings of a cycle, and open an incision."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from ipywidgets import DOMWidget

from .._facade import core_of
from .._numbers import in_brief
from .._words import count, isolated, sub
from ..draw import Labeller, Mark, Target, dots, shading
from ..graph import LEFT, RIGHT, Floats, boundary_of, face_name, simple_cycle_within, unsigned
from ..parts import DIRECTIONS, Incision, IncisionCore, takes
from ..widgets import Board, Display
from ._crossing_pictures import crossing_panel

_HOLDS = {
    (False, False): "neither s* nor t*",
    (True, False): "s* but not t*",
    (False, True): "t* but not s*",
    (True, True): "both s* and t*",
}

_takes_incision = takes(Incision, "incise")


@_takes_incision
def pick_faces(incision: Incision, faces: Iterable[str] = ()) -> DOMWidget:
    """Make a board for drawing a cycle round faces, and counting its crossings of a path.

    Clicking a face takes it into the cycle, or out of it. The crossings in the two directions
    cancel, unless the cycle has just one of the faces s* and t* inside.

    Parameters
    ----------
    incision : planarviz.parts.Incision
        The graph and its path P, as `planarviz.parts.incise` returns them.
    faces : iterable of str, default ()
        The names of the faces that are inside at first, such as ``["f0", "f1"]``.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `incision` is not an incision, or the graph lacks one of the `faces`.

    See Also
    --------
    planarviz.parts.Incision.crossings : The crossings, as a list.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.whirlpool())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    >>> course.pick_faces(incision, faces=[incision.faces[0]])  # doctest: +NORMALIZE_WHITESPACE
    <Board: The cycle makes 1 crossing of P from right to left and 0 from left to right, so
    the crossing number is 1. The shaded face is f0, so the shading includes s* but not t*.>
    """
    return FacesBoard(core_of(incision), faces)


class FacesBoard(Board):
    _hint = "Click faces to take them into or out of the cycle."
    _actions = ("Clear",)

    def __init__(self, incision: IncisionCore, faces: Iterable[str]) -> None:
        self._incision, plane = incision, incision.plane
        self._inside = plane.face_mask(faces)
        super().__init__([f for f in range(len(self._inside)) if f != plane.outer_face])

    def _pick(self, target: int) -> None:
        self._inside[target] ^= True

    def _act(self, action: str) -> None:
        self._inside[:] = False

    def _draw(self) -> Display:
        route, view = self._incision.route, self._incision.view
        drawing, centres = view.diagram.drawing, view.diagram.dual.drawing.points
        walks = boundary_of(drawing.embedding, self._inside)
        panel = crossing_panel(self._incision, [walk.tolist() for walk in walks], directed=False)
        region = shading(
            "candidate-area", view.sheet, [drawing.walk(walk.tolist()) for walk in walks]
        )
        outside = drawing.outer_face
        handles = dots("dual-vertex", np.delete(centres, outside, axis=0))
        targets = [
            Target(point[None], f"face {face_name(f)}", [] if f == outside else [drawing.face(f)])
            for f, point in enumerate(centres)
        ]

        banks = [bank for walk in walks for _, bank in route.crossings(walk)]
        leftwards, rightwards = banks.count(RIGHT), banks.count(LEFT)
        holds = _HOLDS[self._inside[self._incision.s_face], self._inside[self._incision.t_face]]
        subject = "The cycle makes" if len(walks) == 1 else f"These {len(walks)} cycles make"
        names = [face_name(face) for face in np.flatnonzero(self._inside).tolist()]
        shaded = (
            f"faces are {', '.join(names[:-1])} and {names[-1]}. They include"
            if len(names) > 1
            else f"face is {''.join(names)}, so the shading includes"
        )
        caption = (
            f"{subject} {count(leftwards, 'crossing')} of P from right to left and "
            f"{rightwards} from left to right, so the crossing number is "
            f"{abs(leftwards - rightwards)}. The shaded {shaded} {holds}."
        )
        marks = [*panel.marks, region, handles, *self._face_names(centres)]
        return Display(
            [replace(panel, marks=marks)],
            [targets],
            caption if walks else "Click a face to draw a cycle round it.",
        )

    def _face_names(self, centres: Floats) -> list[Mark]:
        """Those of the shaded faces."""
        view = self._incision.view
        labels = Labeller(view.sheet, view.diagram.drawing.lines)
        labels.reserve(view.diagram.drawing.points, 9)
        shaded = np.flatnonzero(self._inside).tolist() if view.diagram.is_named(view.sheet) else []
        return [labels.beside("dual-name", face_name(face), centres[face]) for face in shaded]


@_takes_incision
def pick_vertex(incision: Incision) -> DOMWidget:
    """Make a board for opening an incision, and seeing the shortest way round from each vertex.

    Clicking a vertex pᵢ of the path shows the cycle Cᵢ that crosses there. One button opens the
    gap, which turns Cᵢ into a path from bank to bank, and another changes the direction of
    crossing.

    Parameters
    ----------
    incision : planarviz.parts.Incision
        The graph and its path P, as `planarviz.parts.incise` returns them.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `incision` is not an incision.

    See Also
    --------
    planarviz.parts.Incision.cycle : The cycle Cᵢ, as a walk.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.whirlpool())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    >>> course.pick_vertex(incision)  # doctest: +NORMALIZE_WHITESPACE
    <Board: P runs from the face s* to the face t*. Click a vertex of P to see the shortest
    cycle that crosses there from right to left.>
    """
    return VertexBoard(core_of(incision))


class VertexBoard(Board):
    _hint = "Click a vertex of the red path."
    _actions = ("Open or close", "Other direction")

    def __init__(self, incision: IncisionCore) -> None:
        self._incision = incision
        self._is_open, self._bank = False, LEFT
        self._index: int | None = None
        self._moving: frozenset[str] = frozenset()
        super().__init__(range(len(incision.vertices)))

    def _pick(self, target: int) -> None:
        self._index, self._moving = target, frozenset({"candidate"})

    def _act(self, action: str) -> None:
        if action == "Open or close":
            self._is_open ^= True
            self._moving = frozenset(
                {
                    "graph",
                    "gap",
                    "bank",
                    "path-vertex",
                    "path-label",
                    "candidate",
                    "candidate-label",
                }
            )
        else:
            self._bank ^= 1
            self._moving = frozenset({"candidate"})

    def _draw(self) -> Display:
        incision, view, i = self._incision, self._incision.view, self._index
        paths = {} if i is None else {i: incision.path_round(i, self._bank)}
        if self._is_open:
            panel = view.opened({k: darts.tolist() for k, darts in paths.items()})
        else:
            cycles = [unsigned(darts).tolist() for darts in paths.values()]
            panel = crossing_panel(incision, cycles, through=i)
        targets = [
            Target(
                np.array([view.opening.point(v, bank) for bank in (LEFT, RIGHT)])
                if self._is_open
                else view.diagram.drawing.points[[v]],
                f"{sub('p', k)} = {isolated(view.diagram.names[v])}",
            )
            for k, v in enumerate(incision.vertices)
        ]
        return Display([panel], [targets], self._caption(), self._moving)

    def _caption(self) -> str:
        i, way = self._index, DIRECTIONS[self._bank].replace("-", " ")
        if i is None:
            state = (
                "Each vertex of P now has a copy on the left bank (⁰) and one on the right (¹)."
                if self._is_open
                else "P runs from the face s* to the face t*."
            )
            return (
                f"{state} Click a vertex of P to see the shortest cycle that crosses there from "
                f"{way}."
            )
        cycle = self._incision.cycle(i, self._bank)
        p, length = sub("p", i), in_brief(cycle.length)
        if cycle.length == math.inf:
            return (
                f"No cycle crosses P at {p} from {way}. The dotted walk is the nearest thing, but "
                "it goes against one-way arcs, so its length is ∞."
            )
        if self._is_open:
            return (
                f"{sub('P', i)}, the shortest path from {p}{'⁰¹'[self._bank]} to "
                f"{p}{'¹⁰'[self._bank]}, has length {length}. It cannot cross the gap, so it has "
                "to go round s* or t*."
            )
        caption = (
            f"{sub('C', i)}, the shortest closed walk that crosses P once, at {p} and from {way}, "
            f"has length {length}."
        )
        if not cycle.is_simple:
            simple = cycle.plane.walk(simple_cycle_within(cycle.plane.embedding, cycle.darts))
            caption += (
                " It repeats a vertex. Without the detour, it is a cycle of length "
                f"{in_brief(simple.length)}."
            )
        return caption
