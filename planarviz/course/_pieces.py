"""Slide r and see the pieces; slide the source and see the tree pivot."""

from __future__ import annotations

import math

import numpy as np
from ipywidgets import DOMWidget

from .._facade import core_of
from .._words import count, vertices
from ..draw import Sheet, Target, sheet_for
from ..draw.panels import division_panel, piece_panel
from ..parts import (
    DivisionCore,
    MultipleSources,
    PlaneCore,
    PlaneGraph,
    SourcesCore,
    takes,
    takes_plane,
)
from ..widgets import Board, Display, Slider
from ._slacks import Moment


@takes_plane
def slide_r(plane: PlaneGraph, r: int = 36) -> DOMWidget:
    """Make a board with a slider for the size r of the pieces of an r-division.

    Clicking a piece shows its holes. The caption compares the numbers of pieces and of boundary
    vertices with n/r and n/√r.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    r : int, default 36
        The most vertices in a piece at first, from 2 up.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph, or `r` is not a whole number from 2 up.

    See Also
    --------
    planarviz.parts.r_division : The same, as an object to compute with.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> course.slide_r(parts.embed(gallery.grid(6)), r=16)  # doctest: +NORMALIZE_WHITESPACE
    <Board: With r = 16 there are 4 pieces and 11 boundary vertices. The rough rules
    are n/r = 2.2 and n/√r = 9. Piece 0 has 11 vertices, with 5 on its boundary, and it
    has 1 hole.>
    """
    return DivisionBoard(core_of(plane), r)


class DivisionBoard(Board):
    _hint = "Slide r, and click a piece to see its holes."

    def __init__(self, plane: PlaneCore, r: int) -> None:
        self._plane, self._division, self._piece = plane, DivisionCore.for_r(plane, r), 0
        n = len(plane.names)
        self._sizes = sorted(
            {int(r), *np.geomspace(min(6, n), n, 16).round().astype(int).tolist()} - {1}
        )
        self._r = int(r)
        super().__init__(range(plane.edge_count))

    def _slide(self, value: int) -> None:
        self._r = self._sizes[value]
        self._division, self._piece = DivisionCore.for_r(self._plane, self._r), 0

    def _pick(self, target: int) -> None:
        self._piece = int(self._division.piece_of_edge[target])

    def _draw(self) -> Display:
        diagram, division, r = self._plane.diagram, self._division.structure, self._r
        sheet, piece = Sheet.showing(diagram.drawing), division.pieces[self._piece]
        panels = (
            division_panel(diagram, sheet, division, "The pieces"),
            piece_panel(diagram, sheet, piece, f"Piece {self._piece}, with its holes shaded"),
        )
        numbers = division.piece_of_edge.tolist()
        targets = [
            Target(line, f"piece {k}")
            for line, k in zip(diagram.drawing.lines, numbers, strict=True)
        ]
        listed = [int(piece.edges[0]) for piece in division.pieces]
        n = len(diagram.names)
        caption = (
            f"With r = {r} there {'is' if len(division.pieces) == 1 else 'are'} "
            f"{count(len(division.pieces), 'piece')} and "
            f"{count(len(division.boundary), 'boundary vertex', 'boundary vertices')}. The rough "
            f"rules are n/r = {n / r:.1f} and "
            f"n/√r = {n / math.sqrt(r):.0f}. Piece {self._piece} has "
            f"{vertices(len(piece.vertices))}, "
            f"with {len(piece.boundary)} on its boundary, and it has "
            f"{count(len(piece.holes), 'hole')}."
        )
        slider = Slider(f"r = {r}", len(self._sizes) - 1, self._sizes.index(r))
        return Display(panels, (targets, []), caption, slider=slider, listed=listed)


@takes(MultipleSources, "mssp")
def slide_source(sources: MultipleSources) -> DOMWidget:
    """Make a board that walks the source of a shortest-path tree round a face.

    Each step of the slider is one *pivot*, in which a dart enters the tree and another leaves it.
    A small graph shows its distances, and the slacks of the darts that may enter next.

    Parameters
    ----------
    sources : planarviz.parts.MultipleSources
        The trees, as `planarviz.parts.mssp` returns them.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `sources` is anything else.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> board = course.slide_source(parts.mssp(parts.embed(gallery.grid(3))))
    >>> board  # doctest: +NORMALIZE_WHITESPACE
    <Board: The tree of shortest paths from 0 is thick, and the blue numbers are the
    distances. The source is about to go round the shaded face.>
    """
    return PivotBoard(core_of(sources))


class PivotBoard(Board):
    _hint = "Step through the pivots. Distances are blue, and slacks are purple."
    _actions = ("Back", "Next")

    def __init__(self, sources: SourcesCore) -> None:
        self._sources, self._pivots, self._done = sources, sources.structure.pivots, 0
        self._sheet = sheet_for(sources.plane.diagram, 32)
        super().__init__(())

    def _slide(self, value: int) -> None:
        self._done = value

    def _act(self, action: str) -> None:
        self._done = min(max(self._done + (1 if action == "Next" else -1), 0), len(self._pivots))

    def _draw(self) -> Display:
        now = Moment(self._sources, self._done)
        slider = Slider(f"{self._done} of {len(self._pivots)}", len(self._pivots), self._done)
        panel, targets = now.panel(self._sheet, now.border), now.plane.diagram.targets()
        return Display([panel], [targets], _pivot_caption(now), frozenset({"cut"}), slider)


def _pivot_caption(now: Moment) -> str:
    name = now.plane.diagram.name
    source = name(now.source)
    if not now.swapped:
        return (
            f"The tree of shortest paths from {source} is thick, and the blue numbers are the "
            "distances. The source is about to go round the shaded face."
        )
    entering, leaving = now.swapped
    if now.begins_move:
        past = (
            f"The source moves on to {source}, so the red dart into it leaves the tree. The amber "
            f"vertices are reached by way of the green dart {now.dart_text(entering)}."
        )
    else:
        past = (
            f"The green dart {now.dart_text(entering)} had the least slack, "
            f"{Moment(now.sources, now.done - 1).slack_text(entering)}. So it takes the place of "
            f"the red dart {now.dart_text(leaving)}."
        )
    if now.ends_move:
        return f"{past} No slack is negative, so this is the tree of shortest paths from {source}."
    following = now.sources.structure.pivots[now.done].entering
    if not now.slack(following):
        return f"{past} The least slack is now 0. The rule for ties prefers that dart."
    return f"{past} The least slack of a purple dart is now {now.slack_text(following)}."
