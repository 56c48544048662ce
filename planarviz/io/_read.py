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
    r"""Read a graph from a table, a map, a mesh or a graph file.

    The format is told by the content where that is beyond doubt, and otherwise by the suffix. Any
    file may be gzipped. Most files need only their path: an error says when another argument would
    settle what the file leaves open.

    Parameters
    ----------
    path : str or path-like
        The file.
    weight : str or None, default "weight"
        The attribute or column that holds the weights. None gives every arc the weight 1.
    coordinates : str or path-like, default None
        A second file with a position for each vertex. It is DIMACS's ``.co``, or a table with a
        vertex and ``x``, ``y`` or ``lon``, ``lat`` in each row.
    undirected : bool, default False
        Let every arc count both ways. Two opposite arcs of one weight are then taken for one edge.
    format : str, default None
        One of the following, if it is not to be found from the file.

        - ``"table"`` (.csv, .tsv, .txt) has one arc in each row.
        - ``"graphml"`` (.graphml). OSMnx's files work as they are, with ``weight="length"``.
        - ``"gml"`` (.gml).
        - ``"json"`` (.json, .geojson) is node-link data, with ``links`` or ``edges``, or GeoJSON.
        - ``"dimacs"`` (.gr, .max). A .co file of the same name gives the coordinates.
        - ``"graph6"`` (.g6, .s6) also covers sparse6.
        - ``"planar_code"`` (.pc) comes from plantri. Its embedding is kept, unless parallel edges
          lie apart in it.
        - ``"off"`` and ``"obj"`` (.off, .obj) are meshes. Edges weigh their length, and the faces
          give the embedding.
    index : int, default None
        Which graph to read, counted from 0. A file of many graphs needs this.
    encoding : str, default None
        The encoding of the text, such as ``"cp1251"``. UTF-8, UTF-16 and UTF-32 are found unasked,
        and Western text in Windows-1252 is read with a warning.
    delimiter : {",", ";", "|", ":", "tab", "space"}, default None
        What separates the columns of a table. All but the colon are found unasked.
    decimal : {".", ","}, default None
        The decimal sign of a table's numbers, which may have their digits grouped. For ``1.234``,
        the other rows decide by default, and then the delimiter.
    header : int, default None
        The line of a table's header, counted from 1, or 0 if it has none. The columns are then
        named 1, 2, and so on. By default the header is sought below any title, comments and blank
        rows. Without one, a row is two ends and perhaps a weight.
    source, target : str, default None
        The columns in which arcs start and end. Give both or neither. These pairs are found
        unasked, in any case and spacing: source and target, from and to, u and v, tail and head,
        src and dst, start and end, origin and destination.

    Returns
    -------
    networkx graph
        Every arc has a numeric ``"weight"``, and vertices have ``"pos"`` where the file has
        coordinates. Vertex names are text, in which letter case matters.

    Raises
    ------
    InputError
        If an argument is not valid, or if the file cannot be opened or understood or exceeds a
        limit. The message names the file, the line, and any argument that would settle it.

    Warns
    -----
    UserWarning
        For anything that was left out or guessed.

    See Also
    --------
    largest_component, planarize : Prepare a real network for the solvers.

    Notes
    -----
    **Tables.** Other columns become attributes. Gephi's ``Type`` column is honoured if all rows
    agree. ``NA`` and ``007`` are names like any other.

    **GeoJSON.** Lines meet wherever they share a point, so a bridge that shares none stays a
    bridge. They weigh their length, in metres for longitude and latitude. If a weight is named, the
    parts of a line share it by length. The graph is directed if any line has ``oneway`` (``yes``,
    ``no`` or ``-1``) or is a roundabout.

    **Limits.** A file may have 1 GiB, also once unpacked. JSON, XML and GML may be nested 100 deep,
    and XML may declare no entities. A header may claim 100,000 vertices more than its edges could
    touch, and graph6 may have 5,000 vertices. A number may have 10,000 digits in a table, and
    100,000 elsewhere.

    Examples
    --------
    >>> import tempfile
    >>> from pathlib import Path
    >>> import planarviz as pv
    >>> rows = ["from;to;km", "Bonn;Essen;97,5", "Essen;Bonn;99"]
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = Path(folder, "roads.csv")
    ...     with path.open("w") as file:
    ...         print(*rows, sep="\n", file=file)
    ...     G = pv.read(path, weight="km")
    >>> list(G.edges(data="weight"))
    [('Bonn', 'Essen', 97.5), ('Essen', 'Bonn', 99)]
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
