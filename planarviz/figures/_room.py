"""Finding room for arrowheads and for hatching among the other marks of a panel."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..draw import Mark, Sheet, look_of
from ..draw.geometry import distances_along
from ..graph import Floats

_BACKGROUND = {"elsewhere", "marked"}  # lines on which anything may lie
_REACH = 7  # points: an arrowhead wants its line to be straight this far before and behind it
_SPACING = 90  # points from one arrowhead to the next
_ENOUGH = 7.0  # points of free room, beyond which more is no better


def arrowheads(sheet: Sheet, line: Mark, others: Sequence[Mark]) -> Mark:
    """For a mark of one line. They go where it is straight, and clear of everything else.

    A crowded stretch gets none, but the line gets at least one.
    """
    pt, along = sheet.pt, distances_along(line.parts[0])
    stops = np.arange(0, along[-1], pt)
    points = np.column_stack([np.interp(stops, along, line.parts[0][:, axis]) for axis in (0, 1)])
    behind, middle, ahead = points[: -2 * _REACH], points[_REACH:-_REACH], points[2 * _REACH :]
    bend = np.hypot(*(behind + ahead - 2 * middle).T) / pt

    numbers = np.arange(len(middle))
    to_itself = _distances_to_itself(points / pt)[_REACH:-_REACH] - _half_width(line)
    radius = 0.5 * (5.5 + 1.4 * look_of(line.role, "heads").width) + 1
    free = np.minimum(to_itself, _distances(sheet, middle, others)) - radius

    chosen = []
    for stretch in np.array_split(numbers, max(1, round(len(numbers) / _SPACING))):
        cost = 100 * bend + 20 * np.clip(_ENOUGH - free, 0, None) + 1000 * (free < 1)
        off_centre = abs(stretch - stretch.mean() - 0.3)
        best = stretch[np.argmin((cost[stretch] + off_centre).round(3))]
        if free[best] >= 1.5 and bend[best] < 1.5:
            chosen.append(best)
            free = np.minimum(free, np.hypot(*(middle - middle[best]).T) / pt - 3 * radius)
    chosen = chosen or [np.argmax((free - 2 * bend).round(3))]
    return sheet.heads(line.role, [np.array([behind[n], ahead[n]]) for n in chosen], at=0.5)


def hatching(sheet: Sheet, ring: Floats, others: Sequence[Mark]) -> Mark:
    """Slanting lines within a closed one, which leave room for labels and arrowheads."""
    area = shapely.make_valid(shapely.Polygon(ring), method="structure")
    for mark in others:
        if mark.shape in ("text", "maths"):
            area = area.difference(_box_of(sheet, mark).buffer(1.5 * sheet.pt))
        elif mark.shape == "heads":
            area = area.difference(shapely.buffer(shapely.multipolygons(mark.parts), 2 * sheet.pt))
    left, bottom, right, top = area.bounds
    starts = np.arange(left - (top - bottom), right, 6.1 * sheet.pt)
    slants = shapely.linestrings([[(x, bottom), (x + top - bottom, top)] for x in starts])
    strokes = shapely.get_parts(shapely.intersection(slants, area))
    lines = [shapely.get_coordinates(each) for each in strokes if each.length > sheet.pt]
    return Mark("hatching", "lines", sorted(lines, key=lambda line: line[0].round(6).tolist()))


def without_colliding_arrowheads(sheet: Sheet, marks: Sequence[Mark]) -> list[Mark]:
    """Drops those that touch a dot, a label or a bolder arrowhead, as those of walks are."""
    taken = [_box_of(sheet, mark) for mark in marks if mark.shape in ("text", "maths")]
    for mark in marks:
        if mark.shape in ("dots", "discs"):
            radius = _half_width(mark) * sheet.fineness * sheet.pt
            taken += [shapely.Point(point).buffer(radius) for point in mark.parts]
    kept = {}
    heads = [mark for mark in marks if mark.shape == "heads" and len(mark.parts)]
    for mark in sorted(heads, key=lambda mark: -look_of(mark.role, "heads").layer):
        shapes = [shapely.Polygon(part) for part in mark.parts]
        blocked = set(shapely.STRtree(taken).query(shapes, "intersects")[0].tolist())
        free = [n for n in range(len(shapes)) if n not in blocked] or [0]
        taken += [shapes[n] for n in free]
        kept[mark] = Mark(mark.role, "heads", [mark.parts[n] for n in free])
    return [kept.get(mark, mark) for mark in marks]


def _half_width(mark: Mark) -> float:
    return look_of(mark.role, mark.shape).width / 2


def _distances_to_itself(points: Floats) -> Floats:
    """A line is in its own way, where it comes back to cross itself or to run beside itself.

    Its `points` are one printer's point apart.
    """
    pairs = KDTree(points).query_pairs(2.5 * _REACH, output_type="ndarray")
    first, second = pairs[pairs[:, 1] - pairs[:, 0] > 3 * _REACH].T
    nearest, gaps = np.full(len(points), np.inf), np.hypot(*(points[first] - points[second]).T)
    np.minimum.at(nearest, first, gaps)
    np.minimum.at(nearest, second, gaps)
    return nearest


def _distances(sheet: Sheet, points: Floats, marks: Sequence[Mark]) -> Floats:
    """From each point to the nearest ink, in printer's points. Far ink is not measured."""
    inks, margins = list[shapely.Geometry](), list[float]()
    for mark in marks:
        if mark.shape == "areas" or mark.role in _BACKGROUND or not len(mark.parts):
            continue
        if mark.shape in ("text", "maths"):
            shapes, margin = [_box_of(sheet, mark)], 0.0
        else:
            make = shapely.Point if mark.shape == "dots" else shapely.LineString
            shapes, margin = list(map(make, mark.parts)), _half_width(mark)
        inks += shapes
        margins += [margin] * len(shapes)
    places, nearest = shapely.points(points), np.full(len(points), np.inf)
    place, ink = shapely.STRtree(places).query(inks, "dwithin", 3 * _REACH * sheet.pt)[::-1]
    gaps = shapely.distance(places[place], np.array(inks)[ink]) / sheet.pt
    np.minimum.at(nearest, place, gaps - np.array(margins)[ink])
    return nearest


def _box_of(sheet: Sheet, label: Mark) -> shapely.Polygon:
    """Reckoned from the number of letters, so that no figure depends on matplotlib's fonts."""
    shown = re.sub(r"\\mathcal|\\!|[_^{} ]", "", label.text)
    letters = len(re.sub(r"\\[a-z]+", "x", shown)) if label.shape == "maths" else len(label.text)
    half = np.array([0.27 * letters + 0.08, 0.55]) * look_of(label.role, "maths").width * sheet.pt
    towards = [("e" in label.side) - ("w" in label.side), ("n" in label.side) - ("s" in label.side)]
    centre = label.parts[0] + half * towards
    return shapely.box(*(centre - half), *(centre + half))
