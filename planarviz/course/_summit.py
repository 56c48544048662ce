"""The quickest walk round a mountain, each way, on its map and as a profile of heights."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np
from ipywidgets import DOMWidget

from .. import gallery
from ..draw import Mark, Panel, Raster, Sheet, image_mark, relief
from ..draw.geometry import distances_along
from ..gallery import mountain
from ..graph import Floats
from ..widgets import Board, Display, Slider
from ._outlines import CIRCLE, centre_marks, credit_mark, route_marks, sheet_over, shortest_round

DISTANCES = (500, 1000, 1500, 2000, 2500, 3000)
_STEEP = 1 / 5
_PLOT = np.array([300.0, 210.0])  # points
_LOWEST, _HIGHEST = 200, 1100


class Round(NamedTuple):
    seconds: int
    line: Floats
    """It starts and ends at its southernmost point."""


@cache
def quickest_round(distance: int, clockwise: bool) -> Round:
    cycle, line = shortest_round(gallery.summit(distance, clockwise=clockwise))
    line = np.roll(line[:-1], -line[:-1, 1].argmin(), axis=0)
    return Round(int(cycle.length), np.vstack([line, line[:1]]))


def in_hours(seconds: int) -> str:
    return "{} h {} min".format(*divmod(round(seconds / 60), 60))


def round_the_summit() -> DOMWidget:
    """Make a board with the quickest walk round a mountain, in each direction.

    The walks are the shortest cycles of `planarviz.gallery.summit`. The slider sets how far they
    must keep from the summit, and the button chooses the one whose heights are drawn.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. Its ``figure()`` draws what
        is on show, and its text is the caption.

    Examples
    --------
    >>> from planarviz import course
    >>> course.round_the_summit()  # doctest: +ELLIPSIS
    <Board: Anticlockwise, in green, the quickest walk takes 11 h 30 min...>
    """
    return SummitBoard()


@cache
def _shaded_mountain() -> Raster:
    """The heights are some 80 m apart. Smoothing them first keeps the shading sharp."""
    from scipy.ndimage import zoom

    ground = mountain()
    return relief(zoom(ground.values, 4, mode="nearest", grid_mode=True), ground.corners)


class SummitBoard(Board):
    _hint = "Move the slider to keep nearer to the summit, or further from it."
    _actions = ("Turn the other way",)

    def __init__(self) -> None:
        self._distance, self._clockwise = 2500, False
        super().__init__(())

    def _act(self, action: str) -> None:
        self._clockwise = not self._clockwise

    def _slide(self, value: int) -> None:
        self._distance = DISTANCES[value]

    def _draw(self) -> Display:
        walk = quickest_round(self._distance, self._clockwise)
        other = quickest_round(self._distance, not self._clockwise)
        way, other_way = ("anticlockwise", "clockwise")[:: -1 if self._clockwise else 1]
        minutes = round(other.seconds / 60) - round(walk.seconds / 60)
        caption = (
            f"{way.capitalize()}, in green, the quickest walk takes {in_hours(walk.seconds)} for "
            f"{distances_along(walk.line)[-1] / 1000:.1f} km. The quickest {other_way} walk is "
            f"dashed and purple. It takes {in_hours(other.seconds)}, which is {abs(minutes)} "
            f"minutes {'more' if minutes > 0 else 'less'}."
        )
        slider = Slider(
            f"Keep {self._distance / 1000:.1f} km from the summit",
            len(DISTANCES) - 1,
            DISTANCES.index(self._distance),
        )
        panels = self._map(walk, other), _profile(walk.line)
        return Display(panels, ((), ()), caption, frozenset({"route", "route-ground"}), slider)

    def _map(self, walk: Round, other: Round) -> Panel:
        ground = mountain()
        sheet, closed = sheet_over(ground.corners, 380, 380), self._distance * CIRCLE
        top = f"{ground.values.max():,.0f} m"
        marks = [
            image_mark("relief", _shaded_mountain()),
            credit_mark(sheet, "Heights: the Jacksboro fault, from matplotlib's sample data"),
            Mark("closed-ground", "areas", [closed]),
            Mark("closed-rim", "lines", [closed]),
            *sheet.walk("other-route", other.line),
            *route_marks(sheet, walk.line),
            *centre_marks(np.zeros(2)),
            Mark("minor-name", "text", [np.array([0, 12 * sheet.pt])], top),
            Mark("minor-name", "text", [walk.line[0] - (0, 12 * sheet.pt)], "start"),
        ]
        return Panel(sheet, marks, "The quickest walks")


def _profile(line: Floats) -> Panel:
    """Height against distance walked. A point of the sheet is a unit of its coordinates."""
    along = distances_along(line)
    metres = np.interp(np.arange(0, len(line) - 0.9, 0.25), np.arange(len(line)), along)
    heights = mountain().at(np.column_stack([np.interp(metres, along, axis) for axis in line.T]))

    def level(height: Floats | float) -> Floats:
        return _PLOT[1] * (np.asarray(height) - _LOWEST) / (_HIGHEST - _LOWEST)

    curve = np.column_stack([_PLOT[0] * metres / metres[-1], level(heights)])
    steep = np.flatnonzero(np.diff(heights) > _STEEP * np.diff(metres))
    marks = [
        Mark("best", "areas", [np.vstack([(0, 0), (_PLOT[0], 0), curve[::-1]])]),
        Mark("profile", "lines", [curve]),
        Mark("steep-climb", "lines", [curve[n : n + 2] for n in steep]),
        Mark("weight", "text", [np.array([0, -11.0])], "start"),
        Mark("weight", "text", [np.array([_PLOT[0] - 12, -11])], f"{metres[-1] / 1000:.1f} km"),
    ]
    for height in range(_LOWEST, _HIGHEST, 200):
        y = float(level(height))
        marks.append(Mark("elsewhere", "lines", [np.array([(0, y), (_PLOT[0], y)])]))
        marks.append(Mark("weight", "text", [np.array([-28, y])], f"{height:,} m"))
    sheet = Sheet(np.array([(-56, -26), _PLOT + 16]), 1, 45)
    return Panel(sheet, marks, "Heights on the green walk")
