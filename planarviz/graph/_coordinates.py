"""Finding a user's coordinates, and the rotation that they imply."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from contextlib import suppress
from itertools import chain, pairwise, repeat, takewhile
from operator import contains, itemgetter
from typing import Any

import numpy as np

from .._errors import InputError
from ..trace import Point
from ._embedding import Embedding
from ._kernel import Floats, Ints

Course = tuple[Point, ...]

_EARTH_RADIUS = 6_371_008.8
_PAIRS = (("x", "y"), ("lon", "lat"))


def as_point(value: Any) -> Point | None:
    """A pair of finite numbers, also from text such as ``"1.5,2"`` or ``"(1.5, 2)"``."""
    if isinstance(value, str):
        value = value.strip("()[]! ").replace(",", " ").split()
    try:
        x, y = map(float, value)
    except (TypeError, ValueError, OverflowError):
        return None
    return (x, y) if math.isfinite(x) and math.isfinite(y) else None


def point_in(attributes: Mapping[Any, Any]) -> Point | None:
    """The position that a vertex's attributes give, if any."""
    if point := as_point(attributes.get("pos")):
        return point
    for x, y in _PAIRS:
        if point := as_point((attributes.get(x), attributes.get(y))):
            return point
    return None


def own_positions(attributes: Sequence[Mapping[Any, Any]]) -> Floats | None:
    """Those that the vertices' attributes give, if all have one."""
    for names in (("pos",), *_PAIRS):
        with suppress(KeyError):
            if (found := _plain_points(list(map(itemgetter(*names), attributes)))) is not None:
                return found
        if any(map(contains, attributes, repeat(names[0]))):
            break
    points = list(takewhile(bool, map(point_in, attributes)))
    return np.array(points, dtype=float) if 0 < len(points) == len(attributes) else None


def own_heights(attributes: Sequence[Mapping[Any, Any]]) -> Floats | None:
    """The ``elevation`` of each vertex, if all have a finite one."""
    with suppress(KeyError, TypeError, ValueError, OverflowError):
        heights = np.fromiter(map(float, map(itemgetter("elevation"), attributes)), float)
        if len(heights) and np.isfinite(heights).all():
            return heights
    return None


def _plain_points(points: Any) -> Floats | None:
    """All at once, where each is a pair of finite numbers. None if they need a closer look."""
    with suppress(TypeError, ValueError, OverflowError):
        if isinstance(points, np.ndarray):
            found = points.astype(float, casting="same_kind")
        elif set(map(type, points)) <= {tuple, list, np.ndarray} and set(map(len, points)) == {2}:
            found = np.fromiter(chain.from_iterable(points), float, 2 * len(points)).reshape(-1, 2)
        else:
            return None
        if found.shape == (len(points), 2) and np.isfinite(found).all():
            return found
    return None


def given_positions(pos: Any, vertices: Sequence[Hashable]) -> Floats:
    """The argument ``pos``, checked."""
    with suppress(LookupError, TypeError, AttributeError):
        is_table = type(pos) is np.ndarray and vertices == range(len(pos))
        found = _plain_points(pos if is_table else list(map(pos.__getitem__, vertices)))
        if found is not None:
            return found
    points = []
    for vertex in vertices:
        try:
            value = pos[vertex]
        except (LookupError, TypeError):
            raise InputError(f"pos gives no position for vertex {vertex!r}") from None
        if (point := as_point(value)) is None:
            raise InputError(f"pos gives vertex {vertex!r} {value!r}, not two finite numbers")
        points.append(point)
    return np.array(points, dtype=float).reshape(-1, 2)


def is_geographic(graph: Any, positions: Floats) -> bool:
    """Whether `positions`, taken from the attributes of `graph`, are longitude and latitude."""
    crs = str(graph.graph.get("crs", "")).lower()
    if not (np.abs(positions) <= (360, 90)).all():
        return False
    named = ("lon" in data and "x" not in data for _, data in graph.nodes(data=True))
    return "4326" in crs or "wgs" in crs or any(named)


def as_course(geometry: Any) -> Course:
    """The points of a shapely line, of its WKT, or of a list. Empty if it is none of these."""
    try:
        if isinstance(geometry, str):
            import shapely

            geometry = shapely.from_wkt(geometry, on_invalid="ignore")
        points = [as_point(p[:2]) for p in getattr(geometry, "coords", geometry)]
    except (TypeError, LookupError, NotImplementedError):
        return ()
    course: list[Point] = []
    for point in points:
        if point is None:
            return ()
        if not course or course[-1] != point:
            course.append(point)
    return tuple(course) if len(course) > 1 else ()


def length_of(course: Sequence[Point], geographic: bool) -> float:
    """For longitude and latitude, in metres along great circles."""
    if not geographic:
        return sum(math.dist(a, b) for a, b in pairwise(course))
    angle = 0.0
    for (x, y), (u, v) in pairwise((math.radians(x), math.radians(y)) for x, y in course):
        half = math.sin((v - y) / 2) ** 2 + math.cos(y) * math.cos(v) * math.sin((u - x) / 2) ** 2
        angle += 2 * math.asin(min(1, math.sqrt(half)))
    return _EARTH_RADIUS * angle


def bends(course: Course) -> Course:
    """The inner points at which a course turns, the same from either end."""
    found = tuple(
        b
        for a, b, c in zip(course, course[1:], course[2:], strict=False)
        if not math.isclose((b[0] - a[0]) * (c[1] - b[1]), (b[1] - a[1]) * (c[0] - b[0]))
    )
    return min(found, found[::-1])


def oriented(course: Course, start: Floats, end: Floats) -> Course:
    """`course` or its reverse, whichever runs from `start` to `end`."""
    if not course:
        return course
    forwards = math.dist(course[0], start) + math.dist(course[-1], end)
    backwards = math.dist(course[-1], start) + math.dist(course[0], end)
    return course if forwards <= backwards else course[::-1]


def embedding_from_angles(
    tail: Ints, positions: Floats, courses: Sequence[Course] | None
) -> Embedding:
    """Order the darts by the direction in which they set out. The result may not be plane."""
    with np.errstate(over="ignore"):
        x, y = (axis[tail[1::2]] - axis[tail[::2]] for axis in positions.T)
    angle = np.empty(len(tail))
    angle[::2] = np.arctan2(y + 0.0, x + 0.0)  # + 0.0 turns -0.0 into 0.0
    angle[1::2] = np.arctan2(0.0 - y, 0.0 - x)
    for edge, course in enumerate(courses or ()):
        for way, (start, end) in enumerate((course[:2], course[:-3:-1]) if course else ()):
            angle[2 * edge + way] = np.arctan2(end[1] - start[1] + 0.0, end[0] - start[0] + 0.0)
    return embedding_from_ranks(tail, len(positions), np.negative(angle, out=angle))


def embedding_from_ranks(tail: Ints, vertex_count: int, rank: np.ndarray) -> Embedding:
    """Order the darts by `rank`. Among equals, parallel edges nest and loops lie side by side."""

    def ties(darts: Ints) -> list[Ints]:
        return [head := tail[darts ^ 1], np.where(tail[darts] <= head, darts, -darts)]

    return Embedding.sorted_by(tail, vertex_count, rank, ties)
