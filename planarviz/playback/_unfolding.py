"""A path of DDG edges that bends into the path beneath it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from .. import trace as ev
from ..draw import Mark, Sheet
from ..draw.geometry import Drawing, distances_along, joined
from ..graph import Floats
from ._fit import require


def paths_beneath(event: ev.DenseCycleFound, drawing: Drawing) -> list[Sequence[int]]:
    """The darts beneath each DDG edge of C_i."""
    require(event.walk and len(event.stops) > 1, "has an empty walk")
    spans = event.spans or _spans_by_stops(event, drawing)
    require(sum(spans) == len(event.walk) and min(spans) >= 0, "has DDG edges that miss its walk")
    return [event.walk[i:j] for i, j in pairwise(accumulate(spans, initial=0))]


def _spans_by_stops(event: ev.DenseCycleFound, drawing: Drawing) -> list[int]:
    """An older trace has only the stops. Each is taken to be the next visit to its vertex."""
    ends, waiting = [0], [max(stop, ~stop) for stop in event.stops[1:-1]]
    for place, dart in enumerate(event.walk[:-1], start=1):
        if waiting and drawing.embedding.head[max(dart, ~dart)] == waiting[0]:
            ends.append(place)
            del waiting[0]
    return np.diff([*ends, len(event.walk)]).tolist()


def unfolding(
    sheet: Sheet,
    role: str,
    paths: Sequence[Sequence[int]],
    line_of: Callable[[Sequence[int]], Floats],
) -> tuple[list[Mark], Mark]:
    """The walk, which moves out from its straight DDG edges, and those edges, left behind."""
    courses = [line_of(path) for path in paths if path]
    line, flat = np.vstack(courses), np.vstack(list(map(_straightened, courses)))
    moves = np.append(True, (line[1:] != line[:-1]).any(axis=1))
    after = sheet.beside(joined(courses))
    walk, heads = sheet.walk(role, after)
    bent = [c[[0, -1]] for c in courses if np.abs(c - _straightened(c)).max() > 2 * sheet.pt]
    if not bent or moves.sum() != len(after):
        return [replace(walk, grows=True), heads], Mark("ddg-edge", "lines", [])
    before = flat[moves] + after - line[moves]
    return [replace(walk, before=[before]), heads], Mark("ddg-edge", "lines", bent)


def _straightened(line: Floats) -> Floats:
    """Each of its points, as far along the straight line between its ends."""
    along = distances_along(line)
    return line[0] + np.outer(along / (along[-1] or 1), line[-1] - line[0])
