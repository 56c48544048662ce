"""The formats of the DIMACS challenges: .gr and .max, with .co for coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterator

import networkx as nx

from .._errors import InputError
from .._numbers import as_number
from ..graph import as_point
from ._build import Edge, graph_of, require_plausible
from ._options import Options

PROBLEM = re.compile(r"^[ \t]*p[ \t]+(sp|max|edge|aux)\b(?![ \t]*[\d.]*$)", re.MULTILINE)


def _lines(text: str) -> Iterator[tuple[int, list[str]]]:
    for number, line in enumerate(text.split("\n"), start=1):
        if (words := line.split()) and not words[0].startswith("c"):
            yield number, words


def _count(word: str, line: int) -> int:
    if not (word.isascii() and word.isdigit() and len(word) < 19):
        raise InputError(f"line {line} has {word[:20]!r} where a count or a vertex belongs")
    return int(word)


def parse_dimacs(text: str, options: Options) -> nx.Graph:
    """Vertices are "1" to "n". A flow problem's ends are the graph's ``source`` and ``sink``."""
    options.choose(1)
    lines = _lines(text)
    line, words = next(lines, (1, []))
    if words[:2] == ["p", "aux"]:
        raise InputError("this holds only coordinates; read the .gr or .max file beside it")
    if len(words) != 4 or words[0] != "p" or words[1] not in ("sp", "max", "edge"):
        raise InputError(f"line {line} is not DIMACS's 'p sp' or 'p max', with two counts")
    directed, n, m = words[1] != "edge", _count(words[2], line), _count(words[3], line)
    require_plausible(n, min(m, text.count("\n") + 1))
    names = [str(vertex) for vertex in range(n + 1)]

    def name(word: str) -> str:
        if not 1 <= (vertex := _count(word, line)) <= n:
            raise InputError(f"line {line} has the vertex {vertex}, but they run from 1 to {n}")
        return names[vertex]

    edges: list[Edge] = []
    ends = {}
    for line, words in lines:
        if words[0] == "n" and words[2:] in (["s"], ["t"]):
            ends["source" if words[2] == "s" else "sink"] = name(words[1])
        elif (words[0], len(words)) in ((("a", 4),) if directed else (("e", 3), ("e", 4))):
            data = {"weight": as_number(words[3])} if words[3:] else {}
            if None in data.values():
                raise InputError(
                    f"line {line} has the weight {words[3][:20]!r}, which is no number"
                )
            edges.append((name(words[1]), name(words[2]), data))
        else:
            raise InputError(f"line {line} is not an arc such as 'a 1 2 5'")
    if len(edges) != m:
        raise InputError(f"it announces {m:,} arcs but has {len(edges):,}; is it cut short?")
    graph = graph_of(names[1:], edges, directed)
    graph.graph.update(ends)
    return graph


def parse_dimacs_coordinates(text: str) -> dict[str, dict[str, float]]:
    """The road networks give millionths of a degree, and are known by their size."""
    points = {}
    for line, words in _lines(text):
        if words[0] != "p":
            if words[0] != "v" or not (point := as_point(words[2:])):
                raise InputError(f"line {line} is not a vertex such as 'v 1 20 30'")
            points[str(_count(words[1], line))] = point
    in_degrees = all(1e7 < abs(x) <= 18e7 and 1e7 < abs(y) <= 9e7 for x, y in points.values())
    if in_degrees:
        return {name: {"lon": x / 1e6, "lat": y / 1e6} for name, (x, y) in points.items()}
    return {name: {"x": x, "y": y} for name, (x, y) in points.items()}
