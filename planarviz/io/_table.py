"""Edge lists in CSV: one arc to a row."""

from __future__ import annotations

import csv
import io
import re

import networkx as nx

from .._errors import InputError
from .._numbers import as_number
from ._text import decode

_END_COLUMNS = (("source", "target"), ("from", "to"), ("u", "v"), ("tail", "head"), ("src", "dst"))
_DELIMITERS = ",;\t|"
_GROUPED = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")

Row = tuple[int, list[str]]


def parse_edge_list(content: bytes, weight: str | None) -> nx.Graph:
    """A digraph, or a multidigraph if an arc is repeated. Other columns become attributes."""
    delimiter, rows = _rows(decode(content))
    names, rows = _header(rows, weight)
    tail, head = _end_columns(names) or (0, 1)  # `_header` allows that only for three columns
    graph = nx.MultiGraph() if _is_undirected(names, rows) else nx.MultiDiGraph()
    for line, cells in rows:
        if any(cells[len(names) :]):
            raise InputError(
                f"line {line} has {len(cells)} fields, but there are {len(names)} columns"
            )
        cells = cells + [""] * (len(names) - len(cells))
        if not cells[tail] or not cells[head]:
            raise InputError(f"line {line} lacks a source or a target")
        data = {names[i]: c for i, c in enumerate(cells) if c and i not in (tail, head)}
        if delimiter == ";" and _GROUPED.fullmatch(data.get(weight or "", "")):
            raise InputError(
                f"line {line}: with semicolons, the point in {data[weight or '']!r} may group "
                "thousands; separate the fields by commas, and write numbers with no grouping"
            )
        graph.add_edges_from([(cells[tail], cells[head], data)])
    if (
        weight in names
        and graph.edges
        and not any(weight in data for *_, data in graph.edges.data())
    ):
        raise InputError(f"the column {weight!r} is empty")
    simple = nx.DiGraph(graph) if graph.is_directed() else nx.Graph(graph)
    return simple if simple.number_of_edges() == graph.number_of_edges() else graph


def _is_undirected(names: list[str], rows: list[Row]) -> bool:
    """Gephi marks each row as Directed or Undirected, in a column named Type."""
    if "Type" not in names:
        return False
    column = names.index("Type")
    marked = [line for line, cells in rows if cells[column : column + 1] == ["Undirected"]]
    if 0 < len(marked) < len(rows):
        raise InputError(f"line {marked[0]} is Undirected, but others are not; give it as two arcs")
    return bool(marked)


def _rows(text: str) -> tuple[str, list[Row]]:
    """The delimiter, and the rows that are not blank, with their line numbers."""
    first = next((line for line in text.splitlines() if line.strip()), "")
    delimiter = max(_DELIMITERS, key=re.sub(r'"[^"]*"', "", first).count)
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    usual_limit = csv.field_size_limit(len(text) + 1)  # a geometry can be a very long field
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        raise InputError(f"line {reader.line_num} is not CSV ({error})") from None
    finally:
        csv.field_size_limit(usual_limit)
    return delimiter, [row for row in rows if any(row[1])]


def _header(rows: list[Row], weight: str | None) -> tuple[list[str], list[Row]]:
    """The names of the columns, and the rows of arcs."""
    line, first = rows[0] if rows else (1, [])
    names = [weight if weight and c.casefold() == weight.casefold() else c for c in first]
    if _end_columns(names) or (names[2:] == [weight] and all(names)):
        for name in names:
            if name and names.count(name) > 1:
                raise InputError(f"line {line} names the column {name!r} twice")
        return names, rows[1:]
    numeric = [as_number(cell) is not None for cell in first]
    if len(first) == 3 and numeric[2]:
        return ["source", "target", "weight"], rows
    if len(first) == 2 and all(numeric):
        return ["source", "target"], rows
    raise InputError(
        f"line {line} is neither a header that names the two ends nor an arc with a weight; "
        "a CSV edge list begins with a line such as source,target,weight"
    )


def _end_columns(names: list[str]) -> tuple[int, int] | None:
    folded = [name.casefold() for name in names]
    if (
        set(folded[:2]) == {"u", "v"} and len(names) == 3 and as_number(names[2]) is not None
    ):  # an arc
        return None
    for tail, head in _END_COLUMNS:
        if tail in folded and head in folded:
            return folded.index(tail), folded.index(head)
    return None
