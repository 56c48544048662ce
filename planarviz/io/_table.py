"""Edge lists, one arc to a row, and tables of coordinates."""

from __future__ import annotations

import ast
import re
import unicodedata
from collections import Counter
from dataclasses import replace
from typing import Any

import networkx as nx

from .._errors import InputError
from ._build import Edge, graph_of
from ._cells import is_number, numbers_in, unguarded
from ._options import Options, notice, option
from ._rows import Row, Table, find_table, key_of

_ENDS = [
    *(["source", "target"], ["from", "to"], ["u", "v"], ["tail", "head"], ["src", "dst"]),
    *(["src", "dest"], ["start", "end"], ["origin", "destination"], ["1", "2"]),
]
_NAMES = ("id", "", "name", "label", "osm")
_AXES = (
    ("x", "y"),
    ("lon", "lat"),
    ("lng", "lat"),
    ("long", "lat"),
    ("longitude", "latitude"),
    ("easting", "northing"),
)
_FILLER = re.compile(r"^(node|vertex)|(node|vertex)?(id|name)?$")
_DICTIONARY = re.compile(r"^(\S+)[ \t]+(\S+)[ \t]+(\{.*\})[ \t]*$", re.MULTILINE)


def parse_edge_list(text: str, options: Options) -> nx.Graph:
    """Other columns become attributes, as text."""
    if _DICTIONARY.match(text.lstrip()):
        return _from_networkx_list(text)
    table = find_table(text, options, lambda cells: _is_header(cells, options))
    names = _column_names(table, options)
    tail, head = _end_columns(names, options) or (0, 1)
    others = [(n, name) for n, name in enumerate(names) if n not in (tail, head) and name]
    edges: list[Edge] = []
    for line, cells in table.rows:
        if len(cells) > len(names):
            hint = "; a decimal comma needs quotes, or semicolons between the fields" * (
                table.delimiter == ","
            )
            raise InputError(
                f"line {line} has {len(cells)} fields, but there are {len(names)} columns{hint}"
            )
        cells += [""] * (len(names) - len(cells))
        if not cells[tail] or not cells[head]:
            raise InputError(f"line {line} lacks a source or a target")
        data: dict[str, Any] = {name: cells[n] for n, name in others if cells[n]}
        edges.append((unguarded(cells[tail]), unguarded(cells[head]), data))
    if not edges:
        raise InputError("the table has a header, but no arcs")
    if options.weight in names:
        _read_weights(table, edges, options)
    return graph_of((), _with_one_spelling(edges), not _is_undirected(names, table.rows))


def _is_header(cells: list[str], options: Options) -> bool:
    if options.source:
        return _end_columns(cells, options) is not None
    is_weight = len(cells) == 3 and all(cells) and key_of(cells[2]) == key_of(options.weight or "")
    return (is_weight and not is_number(cells[2])) or _end_columns(cells, options) is not None


def _end_columns(names: list[str], options: Options) -> tuple[int, int] | None:
    if options.source and options.target:
        keys, pairs = list(map(key_of, names)), [[key_of(options.source), key_of(options.target)]]
    elif any(map(is_number, names[2:3])) or all(map(is_number, names[:2])):
        return None  # an arc, such as u,v,3
    else:
        keys, pairs = list(map(key_of, names)), _ENDS[:-1]
        if not any(tail in keys and head in keys for tail, head in pairs):
            keys, pairs = [key if key.isdigit() else _FILLER.sub("", key) for key in keys], _ENDS
    for tail, head in pairs:
        if tail in keys and head in keys:
            for key in (tail, head):
                if keys.count(key) > 1:
                    raise InputError(f"the header names the column {key!r} twice")
            return keys.index(tail), keys.index(head)
    return None


def _column_names(table: Table, options: Options) -> list[str]:
    """Without a header, they are 1, 2, 3, ..., and the third holds the weights."""
    weight = options.weight
    if table.header:
        line, names = table.header
        if weight and weight not in names:
            names = [weight if key_of(name) == key_of(weight) and name else name for name in names]
        if twice := [
            name for name, count in Counter(names).items() if name and count > 1 and name == weight
        ]:
            raise InputError(f"line {line} names the column {twice[0]!r} twice")
        if len(names) < 2:
            raise InputError(f"line {line} has one column, but an arc needs a source and a target")
        if options.source and not _end_columns(names, options):
            raise InputError(
                f"line {line} lacks the column {options.source!r} or {options.target!r}"
            )
        return names
    if not table.rows:
        raise InputError("it has no arcs")
    line, first = table.rows[0]
    names = [str(n + 1) for n in range(max(len(cells) for _, cells in table.rows))]
    if options.source and not _end_columns(names, options):
        raise InputError(f"no line names the columns {options.source!r} and {options.target!r}")
    if options.header == 0 and (len(first) > 3 or weight in names):
        return names
    if len(first) == 3 and (is_number(first[2]) or options.header == 0):
        return ["1", "2", "weight"]
    later = {cell for _, cells in table.rows[1:] for cell in cells}
    if len(first) == 2 and (
        options.header == 0 or all(map(is_number, first)) or not later.isdisjoint(first)
    ):
        return ["1", "2"]
    raise InputError(
        f"line {line} is neither a header that names the two ends nor clearly an arc; begin with "
        f"source,target,weight, or name the columns with {option('source', first[0][:20])} "
        f"and --target, or "
        f"number them from 1 with {option('header', 0)}"
    )


def _read_weights(table: Table, edges: list[Edge], options: Options) -> None:
    weight = options.weight or ""
    given = [
        (line, data)
        for (line, _), (*_, data) in zip(table.rows, edges, strict=True)
        if weight in data
    ]
    if not given:
        raise InputError(f"the column {weight!r} is empty")
    numbers = numbers_in(
        [(line, data[weight]) for line, data in given], table.delimiter, options.decimal
    )
    for (line, data), number in zip(given, numbers, strict=True):
        if number is None:
            raise InputError(
                f"line {line} has the weight {data[weight][:40]!r}, which is no number"
            )
        data[weight] = number


def _is_undirected(names: list[str], rows: list[Row]) -> bool:
    """Gephi marks each row as Directed or Undirected, in a column named Type."""
    if "type" not in (keys := list(map(key_of, names))):
        return False
    column = keys.index("type")
    marked = [line for line, cells in rows if cells[column].casefold() == "undirected"]
    if 0 < len(marked) < len(rows):
        raise InputError(f"line {marked[0]} is Undirected, but others are not; give it as two arcs")
    return bool(marked)


def _with_one_spelling(edges: list[Edge]) -> list[Edge]:
    """An accent may be a character of its own or not, and no eye can tell."""
    names = dict.fromkeys(name for u, v, _ in edges for name in (u, v))
    first: dict[str, str] = {}
    same = {name: first.setdefault(unicodedata.normalize("NFC", name), name) for name in names}
    folded: dict[str, str] = {}
    for name in first.values():
        if (
            len(name) > 2
            and (other := folded.setdefault(" ".join(name.casefold().split()), name)) != name
        ):
            notice(f"{other!r} and {name!r} are different vertices, though they look alike")
            break
    return edges if len(first) == len(names) else [(same[u], same[v], data) for u, v, data in edges]


def _from_networkx_list(text: str) -> nx.Graph:
    """As `networkx.write_edgelist` writes it. Only literals are read, and nothing is run."""
    edges: list[Edge] = []
    for number, line in enumerate(text.split("\n"), start=1):
        if line.strip() and not line.startswith("#"):
            found = _DICTIONARY.match(line.strip())
            try:
                data = ast.literal_eval(found[3]) if found and len(line) < 10_000 else None
            except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
                data = None
            if not found or not isinstance(data, dict):
                raise InputError(f"line {number} is not two names and a dictionary of plain values")
            edges.append((found[1], found[2], data))
    return graph_of((), edges, directed=True)


def parse_coordinates(text: str, options: Options) -> dict[str, dict[str, float]]:
    """For each name, its x and y, or its lon and lat."""

    def axes_in(cells: list[str]) -> tuple[int, int] | None:
        keys = list(map(key_of, cells))
        return next(
            ((keys.index(x), keys.index(y)) for x, y in _AXES if x in keys and y in keys), None
        )

    table = find_table(
        text, replace(options, header=None, delimiter=None), lambda cells: bool(axes_in(cells))
    )
    names = table.header[1] if table.header else ["id", "x", "y"]
    axes, keys = axes_in(names) or (1, 2), [_FILLER.sub("", key_of(name)) or "id" for name in names]
    rest = [n for n in range(len(names)) if n not in axes]
    if not rest:
        raise InputError("it needs a column with the names of the vertices")
    column = next((n for wanted in _NAMES for n in rest if keys[n] == wanted), rest[0])
    for line, cells in table.rows:
        if not max(column, *axes) < len(cells) <= len(names):
            raise InputError(
                f"line {line} does not have a name and two coordinates, under "
                f"{','.join(names)[:60]}"
            )
    cells_of = [(line, cells[n]) for line, cells in table.rows for n in axes]
    numbers = iter(numbers_in(cells_of, table.delimiter, options.decimal))
    attributes = ("lon", "lat") if keys[axes[1]].startswith("lat") else ("x", "y")
    found: dict[str, dict[str, float]] = {}
    for line, cells in table.rows:
        pair = next(numbers), next(numbers)
        if not all(number is not None and -1e300 < number < 1e300 for number in pair):
            raise InputError(f"line {line} has a coordinate that is no finite number")
        point = {name: float(number or 0) for name, number in zip(attributes, pair, strict=True)}
        if found.setdefault(unguarded(cells[column]), point) != point:
            raise InputError(f"line {line} gives {cells[column]!r} a second position")
    return found
