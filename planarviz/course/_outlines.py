"""Click a coin in a photograph, and see its outline: the shortest cycle round the click."""

from __future__ import annotations

from typing import Any

import networkx as nx
import numpy as np
from ipywidgets import DOMWidget

from .. import gallery
from .._results import Cycle
from ..api import shortest_cycle
from ..draw import Mark, Panel, Sheet, Target, dots, image_mark, photograph as photographed
from ..draw.geometry import heading
from ..gallery import Field, brightness_of
from ..graph import Floats
from ..widgets import Board, Display

CREDIT = "Coins from Pompeii: Brooklyn Museum Archives"
CIRCLE = heading(np.linspace(0, 2 * np.pi, 73))
COINS = np.array(
    [
        *[(30, 180), (87, 180), (148, 178), (208, 187)],
        *[(27, 104), (79, 107), (143, 112), (209, 106)],
        *[(26, 33), (85, 37), (147, 37), (220, 44)],
    ],
    dtype=float,
)
"""A point on each coin, for those who pick from the list."""
CHIPPED = 10
_CLICKS_ACROSS = 40
_CLOSE_UP = 200  # pixels along a side
_MOST_PIXELS = 700  # along a side, in the picture. The web reads all of them.


def pick_coin(photograph: Any = None) -> DOMWidget:
    """Make a board on which a click in a photograph draws the outline of what is there.

    Each click builds the graph `planarviz.gallery.coin` round that point, and finds its shortest
    cycle. The button reverses the arcs, which then find dark things on a bright ground.

    Parameters
    ----------
    photograph : array, default None
        Rows of grey levels or of colours, as ``matplotlib.image.imread`` returns them. None takes
        twelve Greek coins from Pompeii.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `photograph` is not an array of at least 16 by 16 finite numbers.

    Examples
    --------
    >>> from planarviz import course
    >>> course.pick_coin()  # doctest: +ELLIPSIS
    <Board: The green line is the shortest cycle that goes anticlockwise round the red point...>
    """
    return CoinBoard(photograph)


def sheet_over(corners: Floats, width: float = 400, height: float = 340) -> Sheet:
    """For an image, with a narrow margin and a line for its credit."""
    pt = float((np.ptp(corners, axis=0) / (width, height)).max())
    return Sheet(corners + pt * np.array([(-4, -16), (4, 4)]), pt, 45)


def credit_mark(sheet: Sheet, words: str) -> Mark:
    return Mark("credit", "text", [sheet.extent[0] + 4 * sheet.pt], words)


def photograph_mark(brightness: Field) -> Mark:
    stride = -(-max(brightness.values.shape) // _MOST_PIXELS)
    shades = brightness.values[::stride, ::stride] / 100
    return image_mark("photograph", photographed(shades, brightness.corners))


def close_up(brightness: Field, middle: Floats, half: float) -> Field:
    """The square that reaches `half` from `middle`."""
    offsets = ((np.arange(_CLOSE_UP) + 0.5) / _CLOSE_UP * 2 - 1) * half
    places = middle + np.dstack(np.meshgrid(offsets, offsets[::-1]))
    return Field(brightness.at(places), np.array([middle - half, middle + half]))


def shortest_round(web: nx.DiGraph) -> tuple[Cycle, Floats]:
    """The shortest cycle of a web, and its closed line."""
    cycle = shortest_cycle(web)
    assert cycle is not None  # each ring is one
    return cycle, np.array([web.nodes[v]["pos"] for v in [*cycle.vertices, cycle.vertices[0]]])


def route_marks(sheet: Sheet, line: Floats) -> list[Mark]:
    """A pale edge keeps it clear on any image."""
    return [Mark("route-ground", "lines", [line], grows=True), *sheet.walk("route", line, True)]


def centre_marks(point: Floats) -> list[Mark]:
    return [dots("centre-ground", [point]), dots("centre", [point])]


class CoinBoard(Board):
    _hint = "Click near the middle of whatever you want outlined."
    _actions = ("Turn the other way",)

    def __init__(self, photograph: Any) -> None:
        self._photograph = photograph
        self._brightness = brightness = brightness_of(photograph)
        self._sheet = sheet_over(brightness.corners)
        self._ground = [photograph_mark(brightness)]
        size = brightness.corners[1]
        if photograph is None:
            self._ground.append(credit_mark(self._sheet, CREDIT))
            listed, self._picked = COINS, CHIPPED
            names = [f"coin {n % 4 + 1} of row {n // 4 + 1}" for n in range(len(COINS))]
        else:
            listed, self._picked, names = _spread(size, size / 5), 12, []
        self._listed = range(len(listed))
        points = np.vstack([listed, _spread(size, np.full(2, size.max() / _CLICKS_ACROSS))])
        names += [f"x = {x:.0f}, y = {y:.0f}" for x, y in points[len(names) :]]
        self._targets = [Target(p[None], name) for p, name in zip(points, names, strict=True)]
        self._clockwise = False
        super().__init__(range(len(points)))

    def _pick(self, target: int) -> None:
        self._picked = target

    def _act(self, action: str) -> None:
        self._clockwise = not self._clockwise

    def _draw(self) -> Display:
        point = self._targets[self._picked].points[0]
        web = gallery.coin(point, self._photograph, clockwise=self._clockwise)
        cycle, line = shortest_round(web)
        marks = [*self._ground, *route_marks(self._sheet, line), *centre_marks(point)]
        way, inside = ("clockwise", "darker") if self._clockwise else ("anticlockwise", "brighter")
        caption = (
            f"The green line is the shortest cycle that goes {way} round the red point. It is "
            f"cheap wherever the photograph is {inside} inside it than outside. Its length is "
            f"{cycle.length:,}, against 36,000 in a photograph of plain grey."
        )
        moving = frozenset({"route", "route-ground"})
        panels = Panel(self._sheet, marks, "The photograph"), self._closer(point, line)
        return Display(panels, (self._targets, ()), caption, moving, listed=self._listed)

    def _closer(self, point: Floats, line: Floats) -> Panel:
        middle = (line.min(axis=0) + line.max(axis=0)) / 2
        near = close_up(self._brightness, middle, 0.65 * np.ptp(line, axis=0).max())
        side = max(self._sheet.size[1] - 20, 200)
        sheet = sheet_over(near.corners, side, side)
        marks = [photograph_mark(near), *route_marks(sheet, line), *centre_marks(point)]
        return Panel(sheet, marks, "The shortest cycle round the point")


def _spread(size: Floats, gaps: Floats) -> Floats:
    """Points in rows and columns, over a photograph of this size."""
    xs, ys = (np.arange(gap / 2, side, gap) for side, gap in zip(size, gaps, strict=True))
    return np.reshape(np.meshgrid(xs, ys), (2, -1)).T
