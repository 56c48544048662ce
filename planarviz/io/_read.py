"""From a file to a graph that the solvers accept."""

from __future__ import annotations

import os
from pathlib import Path

import networkx as nx

from .._errors import InputError
from .._files import PathLike, read_bytes
from ..graph._coordinates import point_in
from ..graph._weights import read_weights
from ._graphml import parse_graphml
from ._table import parse_edge_list
from ._text import looks_like_xml


def read(path: PathLike, weight: str | None = "weight") -> nx.Graph:
    """Read a graph from GraphML, such as OSMnx writes, or from a CSV edge list.

    Every arc of the result has a numeric ``"weight"``, taken from the attribute or column `weight`.
    ``weight=None`` gives unit weights. Vertices have ``"pos"`` where the file has coordinates.
    Vertex names are text. docs/input.md describes the formats.

    Raises `InputError`, naming the file and the cause, if it cannot be read.
    """
    content = read_bytes(path)
    try:
        if not content.strip():
            raise InputError("the file is empty")
        if Path(path).suffix.lower() in (".graphml", ".xml") or looks_like_xml(content):
            graph = parse_graphml(content)
        else:
            graph = parse_edge_list(content, weight)
        _normalise(graph, weight)
    except InputError as error:
        raise InputError(f"{os.fspath(path)}: {error}") from None
    return graph


def _normalise(graph: nx.Graph, weight: str | None) -> None:
    rows = list(graph.edges(data=True))
    data = [row[-1] for row in rows]
    numbers = read_weights([row[:2] for row in rows], data, weight)
    for attributes, number in zip(data, numbers, strict=True):
        if weight in attributes:
            attributes[weight] = number
        attributes["weight"] = number
    for _, attributes in graph.nodes(data=True):
        if point := point_in(attributes):
            attributes["pos"] = point
