"""From a file to a graph that the solvers accept."""

from __future__ import annotations

import os
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import networkx as nx

from .._errors import InputError
from .._files import PathLike, read_bytes, unhindered, unpacked
from ..graph import as_course, bends, point_in, read_weights
from ._build import Edge, graph_of
from ._dimacs import PROBLEM, parse_dimacs_coordinates
from ._formats import format_of, parse
from ._options import Options, notice, option
from ._table import parse_coordinates
from ._text import decode

_DEGREES = (("longitude", "latitude"), ("lng", "lat"), ("lon", "lat"), ("x", "y"))


class File(NamedTuple):
    name: str
    content: bytes


def read(
    path: PathLike,
    weight: str | None = "weight",
    *,
    coordinates: PathLike | None = None,
    undirected: bool = False,
    format: str | None = None,
    index: int | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    header: int | None = None,
    source: str | None = None,
    target: str | None = None,
) -> nx.Graph:
    """Read a table, GraphML, GML, JSON, GeoJSON, DIMACS, graph6, planar_code, OFF or OBJ.

    Every arc of the result has a numeric ``"weight"``, taken from the attribute or column `weight`.
    ``weight=None`` gives unit weights. Vertices have ``"pos"`` where the file has coordinates.
    Vertex names are text. docs/files.md describes the formats.

    Parameters
    ----------
    coordinates
        A second file, with a position for each vertex: a table, or DIMACS's .co.
    undirected
        Let every arc count both ways.
    index
        Which graph of a file that has many, from 0.
    format, encoding, delimiter, decimal, header, source, target
        These settle what the file leaves open. An error says when one is needed.

    Raises `InputError`, naming the file and the cause, if it cannot be read. A `UserWarning` tells
    of anything that was left out or guessed.
    """
    options = Options(
        weight,
        format,
        index,
        bool(undirected),
        encoding,
        delimiter,
        decimal,
        header,
        source,
        target,
    )
    content, place = read_bytes(path), Path(path)
    if coordinates is None and not {".gr", ".max"}.isdisjoint(place.suffixes[-2:]):
        stem = Path(place.name.removesuffix(".gz")).stem
        coordinates = next(
            filter(Path.is_file, (place.with_name(stem + end) for end in (".co", ".co.gz"))), None
        )
    second = None if coordinates is None else File(str(coordinates), read_bytes(coordinates))
    return read_files(File(os.fspath(path), content), second, options)


def read_files(file: File, coordinates: File | None, options: Options) -> nx.Graph:
    with unhindered():
        with _naming(file):
            if not (content := unpacked(file.content)).strip():
                raise InputError("the file is empty")
            graph = parse(
                content, options.format or format_of(file.name, content, options), options
            )
            _find_weights(graph, options.weight)
        if coordinates:
            with _naming(coordinates):
                _place(graph, decode(unpacked(coordinates.content), options.encoding), options)
        _find_positions(graph)
        return _undirected(graph) if options.undirected and graph.is_directed() else graph


@contextmanager
def _naming(file: File) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{file.name}: {error}") from None


def _find_weights(graph: nx.Graph, weight: str | None) -> None:
    rows = list(graph.edges(data=True))
    data = [row[-1] for row in rows]
    try:
        numbers = read_weights(data, weight, lambda index: rows[index][:2]).tolist()
    except InputError as error:
        if not str(error).startswith("no arc has"):
            raise
        raise InputError(
            f"{error}; name one with {option('weight', 'NAME')}, or pass --unweighted (weight=None)"
        ) from None
    for attributes, number in zip(data, numbers, strict=True):
        if weight in attributes:
            attributes[weight] = number
        attributes["weight"] = number


def _place(graph: nx.Graph, text: str, options: Options) -> None:
    is_dimacs = PROBLEM.search(text[:65536])
    found = parse_dimacs_coordinates(text) if is_dimacs else parse_coordinates(text, options)
    points = {unicodedata.normalize("NFC", name): point for name, point in found.items()}
    for vertex, attributes in graph.nodes(data=True):
        if (point := points.get(unicodedata.normalize("NFC", vertex))) is None:
            raise InputError(f"it has no position for the vertex {vertex!r}")
        for old in ("pos", "x", "y", "lon", "lat"):
            attributes.pop(old, None)
        attributes.update(point)
    if (spare := len(points) - len(graph)) > 0:
        notice(f"{spare:,} vertices have coordinates but no arcs, and are left out")


def _find_positions(graph: nx.Graph) -> None:
    for _, attributes in graph.nodes(data=True):
        if attributes and not (point := point_in(attributes)):
            named = {str(name).casefold(): value for name, value in attributes.items()}
            for x, y in _DEGREES:
                if x in named and y in named:
                    attributes.update(
                        zip("xy" if x == "x" else ("lon", "lat"), (named[x], named[y]), strict=True)
                    )
            point = point_in(attributes)
        if attributes and point:
            attributes["pos"] = point


def _undirected(graph: nx.Graph) -> nx.Graph:
    """Opposite arcs of one weight, along one line, are taken for one edge that is listed twice."""
    unmatched: dict[tuple[object, ...], int] = defaultdict(int)
    edges: list[Edge] = []
    for u, v, data in graph.edges(data=True):
        kind = data["weight"], bends(as_course(data["geometry"])) if "geometry" in data else ()
        if u != v and unmatched[v, u, kind]:
            unmatched[v, u, kind] -= 1
        else:
            unmatched[u, v, kind] += 1
            edges.append((u, v, data))
    if merged := graph.number_of_edges() - len(edges):
        notice(
            f"{merged:,} pairs of opposite arcs weigh the same, and each pair is taken for one edge"
        )
    result = graph_of(graph.nodes(data=True), edges, directed=False)
    result.graph.update(graph.graph)
    return result
