"""Webs: graphs in which every cycle goes round one point, laid over a photograph or a mountain."""

from __future__ import annotations

import math
import numbers
from dataclasses import dataclass
from functools import cache
from importlib import resources
from typing import Any

import networkx as nx
import numpy as np

from .._errors import InputError
from ..graph import Floats, Ints, as_point
from ._families import digraph
from ._real import jacksboro

_HALF_THE_MAP = 4000  # metres
_FURTHEST = 3000
_HALVING_CONTRAST = 4
_DOUBLING_CLIMB, _DOUBLING_DESCENT = 1 / 10, 1 / 2
_SECONDS_A_METRE = 3600 / 5000


@dataclass(frozen=True, eq=False)
class Field:
    """Values on a grid, such as brightness or height. The top row is first."""

    values: Floats
    corners: Floats
    """The lower left and the upper right corner of the ground that its cells cover."""

    def at(self, points: Floats) -> Floats:
        """Between the middles of cells it is linear, and beyond the border it stays as it is."""
        from scipy.ndimage import map_coordinates

        x, y = np.moveaxis((points - self.corners[0]) / np.ptp(self.corners, axis=0), -1, 0)
        rows, columns = self.values.shape
        cells = [(1 - y) * rows - 0.5, x * columns - 0.5]
        return map_coordinates(self.values, cells, order=1, mode="nearest")


def web(centre: Floats, radii: Floats, around: int, clockwise: bool) -> tuple[Floats, Ints]:
    """The points and the arcs of rings with `around` vertices, each half a step ahead of the last.

    Every arc leads the same way round: along its ring, or to the next vertex of a neighbouring one.
    """
    ring, place = np.divmod(np.arange(len(radii) * around), around)
    angles = 2 * np.pi * (place + ring % 2 / 2) / around
    points = centre + radii[ring, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    arcs = []
    for outwards in (0, 1, -1):
        ahead = (place + (ring % 2 if outwards else 1)) % around
        exists = (ring + outwards >= 0) & (ring + outwards < len(radii))
        heads = (ring + outwards) * around + ahead
        arcs.append(np.column_stack([np.flatnonzero(exists), heads[exists]]))
    return points, np.vstack(arcs)[:, :: -1 if clockwise else 1]


@cache
def _coins() -> Floats:
    from PIL import Image

    with resources.files(__package__).joinpath("coins.png").open("rb") as file:
        return np.asarray(Image.open(file), dtype=float)


def brightness_of(photograph: Any = None) -> Field:
    """From 0 at its darkest to 100 at its brightest, with one unit of length to a pixel."""
    try:
        values = np.asarray(_coins() if photograph is None else photograph, dtype=float)
    except (TypeError, ValueError):
        values = np.empty(0)
    if values.ndim == 3 and 1 <= values.shape[2] <= 4:
        values = values[..., : 3 if values.shape[2] > 2 else 1].mean(axis=2)
    if values.ndim != 2 or min(values.shape) < 16 or not np.isfinite(values).all():
        raise InputError(
            "the photograph must be an array of at least 16 rows and 16 columns of finite "
            "numbers, such as matplotlib.image.imread returns"
        )
    corners = np.array([(0, 0), values.shape[::-1]], dtype=float)
    return Field(100 * (values - values.min()) / (np.ptp(values) or 1), corners)


def beside(lines: Floats, gap: float) -> tuple[Floats, Floats]:
    """For each straight line, three points that lie `gap` to its left, and three to its right."""
    way = lines[:, 1] - lines[:, 0]
    left = gap * way[:, ::-1] * (-1, 1) / np.hypot(*way.T)[:, None]
    along = lines[:, 0] + np.array([0.15, 0.5, 0.85])[:, None, None] * way
    return along + left, along - left


def web_on_photograph(
    brightness: Field, centre: Floats, radii: Floats, around: int, gap: float, clockwise: bool
) -> nx.DiGraph:
    """An arc weighs 100 for each degree that it turns, or less if it is brighter on its left."""
    points, arcs = web(centre, radii, around, clockwise)
    left, right = (np.rint(brightness.at(side).mean(axis=0)) for side in beside(points[arcs], gap))
    contrast = np.maximum(left - right, 0)
    is_along_ring = arcs[:, 0] // around == arcs[:, 1] // around
    degrees = np.where(is_along_ring, 360, 180) / around
    weights = 100 * degrees / (1 + contrast / _HALVING_CONTRAST)
    return digraph(points, arcs, np.rint(weights).astype(int))


def coin(point: Any = (147, 37), photograph: Any = None, *, clockwise: bool = False) -> nx.DiGraph:
    """Make a graph whose shortest cycle is the outline of the coin that holds a point.

    The graph is a *web* of 48 rings round the point. Every arc leads the same way round, so every
    cycle encloses the point. An arc that turns through d degrees weighs 100 d / (1 + c / 4). Its
    *contrast* c is how much brighter the photograph is on its left than on its right, on a scale
    from 0 to 100, or 0 if it is darker there.

    Parameters
    ----------
    point : pair of float, default (147, 37)
        In pixels from the photograph's lower left corner. The default is on a chipped coin.
    photograph : array, default None
        Rows of grey levels or of colours, with the top row first. The web finds outlines that lie
        between 3% and 24% of its shorter side from the point. None takes twelve Greek coins from
        Pompeii, in 256 by 225 pixels, from the archives of the Brooklyn Museum.
    clockwise : bool, default False
        The way that the arcs lead. Clockwise, they find a dark thing on a bright ground.

    Returns
    -------
    networkx.DiGraph
        2,304 vertices with ``pos``, ring by ring from the inside. Weights are whole numbers.

    Raises
    ------
    InputError
        If `point` is not in the photograph, or that is no array of at least 16 by 16 numbers.

    See Also
    --------
    planarviz.course.pick_coin : Click a coin, and see the cycle on the photograph.

    Examples
    --------
    The outline is 46 pixels wide.

    >>> import planarviz as pv
    >>> G = pv.gallery.coin()
    >>> xs = [G.nodes[vertex]["pos"][0] for vertex in pv.shortest_cycle(G).vertices]
    >>> round(max(xs) - min(xs))
    46
    """
    brightness, centre = brightness_of(photograph), as_point(point)
    width, height = brightness.corners[1]
    if centre is None or not (0 <= centre[0] <= width and 0 <= centre[1] <= height):
        raise InputError(
            f"point must be (x, y) within the photograph's {width:.0f} by {height:.0f} pixels, "
            f"not {point!r}"
        )
    size = min(width, height)
    radii = size * np.geomspace(0.03, 0.24, 48)
    return web_on_photograph(brightness, np.array(centre), radii, 48, size / 150, clockwise)


@cache
def mountain() -> Field:
    """The heights round the highest point of the Jacksboro sample, in metres from that point."""
    heights, cell = jacksboro()
    row, column = np.unravel_index(heights.argmax(), heights.shape)
    across, down = np.ceil(_HALF_THE_MAP / cell).astype(int)
    part = heights[row - down : row + down + 1, column - across : column + across + 1]
    half = (np.array([across, down]) + 0.5) * cell
    return Field(part.astype(float), np.array([-half, half]))


def summit(distance: float = 2500, *, clockwise: bool = False) -> nx.DiGraph:
    """Make a graph whose shortest cycle is the quickest walk round a mountain in Tennessee.

    The graph is a web as in `coin`, round the highest point of the heights that `terrain` uses.
    The times are those of an imagined walker with a heavy pack, who makes 5 km an hour on the
    level. A climb of slope s takes 1 + (10 s)² times as long, and a descent 1 + (2 s)² times.

    Parameters
    ----------
    distance : float, default 2500
        The radius of the innermost ring, from 100 to 3,000 metres. The rings go out to 4,000.
    clockwise : bool, default False
        The way that the arcs lead.

    Returns
    -------
    networkx.DiGraph
        Rings of 72 vertices, whose ``pos`` is in metres from the summit. Each ``weight`` is in
        whole seconds. The two directions have the same vertices.

    Raises
    ------
    InputError
        If `distance` is not a number from 100 to 3,000.

    See Also
    --------
    planarviz.course.round_the_summit : See both walks on a map.

    Examples
    --------
    The walk takes fewer minutes clockwise.

    >>> import planarviz as pv
    >>> webs = pv.gallery.summit(), pv.gallery.summit(clockwise=True)
    >>> [pv.shortest_cycle(G).length // 60 for G in webs]
    [690, 650]
    """
    if not isinstance(distance, numbers.Real) or not 100 <= float(distance) <= _FURTHEST:
        raise InputError(f"distance must be from 100 to {_FURTHEST:,} metres, not {distance!r}")
    around = 72
    radii = distance * np.exp(np.arange(0, math.log(_HALF_THE_MAP / distance), math.pi / around))
    points, arcs = web(np.zeros(2), radii, around, clockwise)
    return digraph(points, arcs, np.rint(_seconds(mountain(), points[arcs])).astype(int))


def _seconds(ground: Field, lines: Floats) -> Floats:
    """To walk each straight line, with the slope measured on each quarter of it."""
    start, way = lines[:, 0], lines[:, 1] - lines[:, 0]
    heights = ground.at(start + np.linspace(0, 1, 5)[:, None, None] * way)
    metres = np.hypot(*way.T) / 4
    slopes = np.diff(heights, axis=0) / metres
    steepness = slopes / np.where(slopes > 0, _DOUBLING_CLIMB, _DOUBLING_DESCENT)
    return (_SECONDS_A_METRE * metres * (1 + steepness**2)).sum(axis=0)
