"""Where the names of loops go, on a surface that is still whole."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import KDTree

from ...graph import Bools, Floats
from ..geometry import heading

_OFFSETS = 15 * heading(np.linspace(0, math.tau, 12, endpoint=False))


def name_places(
    loops: Sequence[Floats], seen: Sequence[Bools] | None = None
) -> Iterator[tuple[int, Floats]]:
    """For each loop, one of its points and an offset from that, all in points of the page.

    A name is clear of every loop and name, and much nearer to its own loop than to another.
    """
    names: list[Floats] = []
    for number, points in enumerate(loops):
        spots = points[:, None] + _OFFSETS
        others = np.vstack([*loops[:number], *loops[number + 1 :], *names])
        to_own, to_others = (KDTree(each).query(spots)[0] for each in (points, others))
        merit = 3 * np.minimum(to_own, to_others / 1.5) + 0.1 * to_others
        if seen is not None:
            merit += 30 * seen[number][:, None]
        point, offset = np.unravel_index(merit.argmax(), merit.shape)
        names.append(spots[point, offset][None])
        yield int(point), _OFFSETS[offset]
