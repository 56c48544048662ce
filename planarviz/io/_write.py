"""The arcs of an answer, for a spreadsheet or a map."""

from __future__ import annotations

import csv
import io
import json
import math
import os
from collections.abc import Callable, Iterable
from decimal import Decimal
from pathlib import Path

from .._errors import InputError
from .._files import PathLike
from .._numbers import Number, in_full
from ..graph import Network
from ._cells import guarded


def json_number(value: Number) -> str:
    """Every digit, which `json` will not write for large integers. JSON has no infinity."""
    if isinstance(value, float):
        return '"Infinity"' if value == math.inf else repr(value)
    if isinstance(value, int | Decimal):
        return in_full(value)
    return repr(float(value)) if value < 1e300 else in_full(round(value))


def arcs_as_csv(network: Network, arcs: Iterable[int]) -> bytes:
    """The byte-order mark tells a spreadsheet that it is UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["source", "target", "weight"])
    for arc in arcs:
        weight = json_number(network.arc_weights[arc]).strip('"')
        writer.writerow([*(guarded(str(end)) for end in network.arc(arc)[:2]), weight])
    return text.getvalue().encode("utf-8-sig", errors="backslashreplace")


def arcs_as_geojson(network: Network, arcs: Iterable[int]) -> bytes:
    """In the graph's own coordinates, each arc along its geometry."""
    if network.positions is None:
        raise InputError("GeoJSON needs coordinates, and the graph has none; write a .csv")
    features = []
    for arc in arcs:
        dart = int(network.arc_dart[arc])
        course = network.courses[dart >> 1][:: -1 if dart & 1 else 1] if network.courses else ()
        line = course or network.positions[network.tail[[dart, dart ^ 1]]].tolist()
        source, target = (json.dumps(str(end)) for end in network.arc(arc)[:2])
        weight = json_number(network.arc_weights[arc])
        geometry = json.dumps({"type": "LineString", "coordinates": line})
        properties = (
            f'{{"source": {source}, "target": {target}, "weight": {weight}, "oneway": "yes"}}'
        )
        features.append(
            f'{{"type": "Feature", "properties": {properties}, "geometry": {geometry}}}'
        )
    credit = f'"attribution": {json.dumps(network.credit)}, ' * bool(network.credit)
    body = ",\n".join(features)
    return f'{{"type": "FeatureCollection", {credit}"features": [\n{body}\n]}}\n'.encode()


def arc_writer(path: PathLike) -> Callable[[Network, Iterable[int]], bytes]:
    suffix = Path(path).suffix.lower() if isinstance(path, str | os.PathLike) else ""
    if suffix not in (".csv", ".geojson"):
        raise InputError(f"arcs go to a file that ends in .csv or .geojson, not {path}")
    return arcs_as_csv if suffix == ".csv" else arcs_as_geojson
