"""The torus as a surface of small faces, which can be lit and can hide what is behind them."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
import shapely

from .. import motion as mo
from .._holes import holes
from .._marks import Sheet
from ._complex import Complexes, as_complex, as_points, in_basis
from ._drawn import DrawnCover, middle_of
from ._mesh import faces_of, within
from ._names import hole_name, skin_role

_CELLS = (36, 18)  # along the tube, and round it

Carrying = Callable[[Complexes], mo.Keys]
"""Takes points of the flat patch to where they are in space."""


def skin_tracks(
    cover: DrawnCover, carried: Carrying, opacity: mo.Keys | float = 1
) -> list[mo.Track]:
    """The tinted copies, and the floors of the holes."""
    periods, tracks = cover.joining.periods, []
    for role, region in _regions(cover):
        square = shapely.transform(region, lambda xy: in_basis(as_complex(xy), periods) * _CELLS)
        nodes, faces = faces_of(square)
        tracks.append(mo.faces(role, carried(nodes / _CELLS @ periods), faces, opacity=opacity))
    return tracks


def _regions(cover: DrawnCover) -> Iterator[tuple[str, shapely.Geometry]]:
    for copy in range(cover.copies):
        yield skin_role(copy), within(cover.lines(cover.cutout.outlines, [copy]))
    rims = [rim for _, rim in cover.pits]
    sheet = Sheet(np.zeros((2, 2)), pt=abs(cover.joining.periods[1]) / 650, room=45)
    (shadow,) = (within(m.parts) for m in holes(sheet, rims) if m.role == "hole-shadow")
    yield "pit-shadow", shadow
    yield "pit-floor", within(rims).difference(shadow)


def pit_names(cover: DrawnCover, carried: Carrying, opacity: mo.Keys) -> list[mo.Track]:
    """The names of the holes in the joined copies."""
    pits = cover.joining.pits
    points = carried(as_complex([middle_of(as_points(pit.rim)) for pit in pits]))
    return [
        mo.label("outer-label", points, "outer", at=number, opacity=opacity)
        if pit.hole is None
        else mo.label(
            "pit-label", points, hole_name(pit.hole), at=number, maths=True, opacity=opacity
        )
        for number, pit in enumerate(pits)
    ]


def in_turn(lines: list[np.ndarray]) -> tuple[np.ndarray, list[np.ndarray]]:
    """The points of some lines in one list, and the numbers of those of each."""
    stops = np.cumsum([len(line) for line in lines])
    return np.concatenate(lines), np.split(np.arange(stops[-1]), stops[:-1])
