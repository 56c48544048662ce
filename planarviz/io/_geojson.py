"""The lines of GeoJSON as streets. They meet where they share a point."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import networkx as nx

from .._errors import InputError
from .._numbers import as_number
from ..graph import Course, as_point, length_of
from ._build import Edge, graph_of
from ._options import Options, notice

_FORWARDS, _BACKWARDS, _BOTH = (True, False), (False, True), (True, True)
_ONEWAY = {
    **dict.fromkeys(("yes", "true", "1", "1.0", "y", "f", "ft"), _FORWARDS),
    **dict.fromkeys(("-1", "-1.0", "reverse", "t", "tf"), _BACKWARDS),
    **dict.fromkeys(("no", "false", "0", "0.0", "n", "b", "reversible", "alternating"), _BOTH),
}
Line = tuple[int, Course, dict[str, Any]]


def from_geojson(document: dict[str, Any], options: Options) -> nx.Graph:
    """Directed if any line says whether it is one-way."""
    others: Counter[str] = Counter()
    lines = list(_lines(document, others))
    if not lines:
        raise InputError("this GeoJSON has no lines")
    if others:
        notice(
            "only lines count, so these are left out: "
            + ", ".join(f"{n:,} {kind}" for kind, n in others.items())
        )
    visits = Counter(point for _, course, _ in lines for point in course)
    declared = str(document.get("crs") or "CRS84")
    geographic = any(code in declared for code in ("CRS84", "4326")) and all(
        abs(x) <= 360 and abs(y) <= 90 for x, y in visits
    )
    junctions = {point for point, count in visits.items() if count > 1}
    junctions.update(course[end] for _, course, _ in lines for end in (0, -1))
    name = {point: f"{point[0]:.15g} {point[1]:.15g}" for point in visits if point in junctions}
    ways = [_ways(number, properties) for number, _, properties in lines]
    directed = any(ways)

    whole: Counter[int] = Counter()
    streets = []
    for (number, course, properties), way in zip(lines, ways, strict=True):
        for start, stop in pairwise(n for n, point in enumerate(course) if point in junctions):
            part = course[start : stop + 1]
            streets.append((number, part, properties, way or _BOTH, length_of(part, geographic)))
            whole[number] += streets[-1][-1]  # type: ignore[assignment]
    edges: list[Edge] = []
    shared = set()
    for number, part, properties, way, length in streets:
        data = {"length": length, **properties}
        if (
            (weight := as_number(properties.get(options.weight or "")))
            and length < whole[number]
            and weight < 1e300
        ):
            data[options.weight or ""] = float(weight) * length / whole[number]
            shared.add(number)
        for course, exists in zip((part, part[::-1]), way if directed else _FORWARDS, strict=True):
            if exists:
                edges.append(
                    (name[course[0]], name[course[-1]], {**data, "geometry": list(course)})
                )
    if shared:
        notice(
            f"{len(shared):,} lines are divided at junctions, and their {options.weight!r} "
            f"is shared out by length"
        )
    if options.weight == "weight" and not any("weight" in properties for *_, properties in lines):
        for *_, data in edges:
            data["weight"] = length_of(data["geometry"], geographic)
    graph = graph_of(((text, {"pos": point}) for point, text in name.items()), edges, directed)
    graph.graph.update({"crs": "EPSG:4326"} if geographic else {})
    return graph


def _lines(document: dict[str, Any], others: Counter[str]) -> Iterator[Line]:
    features = document.get("features") if document["type"] == "FeatureCollection" else [document]
    if not isinstance(features, list) or not all(isinstance(f, dict) for f in features):
        raise InputError("'features' must be a list of objects")
    for number, feature in enumerate(features):
        if not isinstance(properties := feature.get("properties") or {}, dict):
            raise InputError(f"the properties of feature {number} are no object")
        tags = properties.get("tags")
        properties = {
            k: v
            for k, v in {**(tags if isinstance(tags, dict) else {}), **properties}.items()
            if v is not None
        }
        waiting = [feature.get("geometry", feature)]
        while waiting:
            shape = waiting.pop()
            kind = str(shape.get("type"))[:30] if isinstance(shape, dict) else "empty"
            if kind == "GeometryCollection" and isinstance(shape.get("geometries"), list):
                waiting += shape["geometries"][::-1]
            elif kind in ("LineString", "MultiLineString"):
                given = shape.get("coordinates")
                for points in given if kind[0] == "M" and isinstance(given, list) else [given]:
                    if len(course := _course(number, points)) > 1:
                        yield number, course, properties
                    else:
                        others["of no length"] += 1
            else:
                others[kind] += 1


def _course(number: int, points: Any) -> Course:
    course: list[tuple[float, float]] = []
    for given in points if isinstance(points, list) else [None]:
        point = as_point(given[:2]) if isinstance(given, list) else None
        if point is None or math.hypot(*point) > 1e150:
            raise InputError(f"feature {number} has a point that is not two finite numbers")
        point = float(f"{point[0]:.15g}") + 0.0, float(f"{point[1]:.15g}") + 0.0
        course += [point] * (course[-1:] != [point])
    return tuple(course)


def _ways(number: int, properties: dict[str, Any]) -> tuple[bool, bool] | None:
    """Whether it runs forwards, and backwards. None if it does not say."""
    found = {
        key.casefold().replace("_", ""): str(value).strip().casefold()
        for key, value in properties.items()
    }
    if not (said := found.get("oneway", "")):
        return _FORWARDS if found.get("junction") in ("roundabout", "circular") else None
    if said not in _ONEWAY:
        raise InputError(f"feature {number} has oneway={said[:20]!r}; use yes, no or -1")
    return _ONEWAY[said]
