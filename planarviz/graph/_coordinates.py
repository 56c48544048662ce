"""Finding a user's coordinates, and the rotation that they imply."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from .._errors import InputError
from ..trace._snapshot import Point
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


def given_positions(pos: Any, vertices: Sequence[Hashable]) -> Floats:
    """The argument ``pos``, checked."""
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
    named = any("lon" in data and "x" not in data for _, data in graph.nodes(data=True))
    declared = "4326" in crs or "wgs" in crs
    return (named or declared) and bool((np.abs(positions) <= (360, 90)).all())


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
    darts = np.arange(len(tail))
    with np.errstate(over="ignore"):
        direction = positions[tail[darts ^ 1]] - positions[tail]
    for edge, course in enumerate(courses or ()):
        if course:
            direction[2 * edge] = np.subtract(course[1], course[0])
            direction[2 * edge + 1] = np.subtract(course[-2], course[-1])
    angle = -np.arctan2(direction[:, 1] + 0.0, direction[:, 0] + 0.0)  # + 0.0 turns -0.0 into 0.0
    return embedding_from_ranks(tail, len(positions), angle)


def embedding_from_ranks(tail: Ints, vertex_count: int, rank: np.ndarray) -> Embedding:
    """Order the darts by `rank`. Among equals, parallel edges nest and loops lie side by side."""
    darts = np.arange(len(tail))
    head = tail[darts ^ 1]
    return Embedding.sorted_by(
        tail, vertex_count, rank, head, np.where(tail <= head, darts, -darts)
    )
