"""Numbering the vertices and arcs of a networkx graph or a sparse matrix.

For a large graph this can take longer than solving, so Python's loops are left to its built-ins.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain, compress, repeat
from operator import contains, methodcaller
from typing import Any

import networkx as nx
import numpy as np

from .._errors import InputError
from ._arcs import Arcs
from ._coordinates import (
    Course,
    as_course,
    bends,
    given_positions,
    is_geographic,
    oriented,
    own_heights,
    own_positions,
)
from ._kernel import Ints, ints
from ._weights import checked_all, read_weights

Fields = dict[str, Any]
"""Those of a `Network`."""


def from_networkx(graph: nx.Graph, weight: Hashable | None, pos: Any) -> Fields:
    vertices, directed = list(graph), graph.is_directed()
    tails, heads, keys, data = _edges_of(graph, vertices)

    def named(arc: int) -> tuple[Hashable, ...]:
        return vertices[tails[arc]], vertices[heads[arc]], *([] if keys is None else [keys[arc]])

    weights = read_weights(data, weight, named)
    attributes_of_vertices = list(dict(graph.nodes(data=True)).values())
    own = own_positions(attributes_of_vertices)
    positions = own if pos is None else given_positions(pos, vertices)
    has_lines = any(map(contains, data, repeat("geometry")))
    lines = [as_course(attributes.get("geometry")) for attributes in data] if has_lines else []
    arcs = Arcs(len(vertices), tails, heads)
    if not directed:
        back = np.flatnonzero(tails != heads)
        edge = np.append(np.arange(len(tails)), back)
        arcs = Arcs(
            len(vertices), np.append(tails, heads[back]), np.append(heads, tails[back]), edge
        )
        weights, keys = weights[edge], keys and [keys[i] for i in edge.tolist()]
    elif lines:
        pair = arcs.edges.arc_dart >> 1
        arcs = replace(arcs, edge_key=pair * (len(lines) + 1) + _street_numbers(lines))

    # Geometry that belongs to other coordinates than those in use would mislead.
    kept_own = positions is not None and own is not None and np.array_equal(positions, own)
    courses = None
    if lines and positions is not None and (kept_own or own is None):
        courses = [
            oriented(lines[i], positions[tails[i]], positions[heads[i]])
            for i in arcs.edges.first_arc
        ]
    return {
        "vertices": vertices,
        "directed": directed,
        "arcs": arcs,
        "weights": weights,
        "arc_keys": keys,
        "positions": positions,
        "courses": courses,
        "geographic": kept_own and positions is not None and is_geographic(graph, positions),
        "heights": own_heights(attributes_of_vertices),
        "credit": str(graph.graph.get("credit", "")),
        "no_surface": str(graph.graph.get("no_surface", "")),
    }


def _edges_of(
    graph: nx.Graph, vertices: Sequence[Hashable]
) -> tuple[Ints, Ints, list[Hashable] | None, list[Any]]:
    """The tails, heads, keys and attributes of ``graph.edges``, in its order."""
    number = dict(zip(vertices, range(len(vertices)), strict=True)).__getitem__
    adjacency = dict(graph.adjacency())
    rows, listed = list(adjacency.values()), np.fromiter(map(number, adjacency), np.int64)
    if set(map(type, rows)) != {dict}:  # a view may count neighbours that it hides
        rows = [dict(row.items()) for row in rows]
    tails = np.repeat(listed, _sizes(rows))
    heads = np.fromiter(map(number, chain.from_iterable(rows)), np.int64, len(tails))
    data = list(_values(rows))
    if not graph.is_directed():  # each edge is in two rows
        place = np.argsort(listed)
        first = place[tails] <= place[heads]
        tails, heads, data = tails[first], heads[first], list(compress(data, first.tolist()))
    if not graph.is_multigraph():
        return tails, heads, None, data
    parallel, keys = _sizes(data), list(chain.from_iterable(data))
    return np.repeat(tails, parallel), np.repeat(heads, parallel), keys, list(_values(data))


def _sizes(rows: Sequence[Mapping[Any, Any]]) -> Ints:
    return np.fromiter(map(len, rows), np.int64, len(rows))


def _values(rows: Sequence[Mapping[Any, Any]]) -> Iterable[Any]:
    return chain.from_iterable(map(methodcaller("values"), rows))


def _street_numbers(lines: list[Course]) -> Ints:
    """A number for each arc, shared by those that follow one line. Straight arcs get 0."""
    numbers: dict[Course, int] = {(): 0}
    return ints([numbers.setdefault(bends(line), len(numbers)) for line in lines])


def _entries(matrix: Any) -> tuple[Ints, Ints, np.ndarray, bool]:
    """Rows, columns, values, and whether they are known to be sorted with no cell twice.

    On an easy graph, filling fresh memory is most of the whole call. So CSR is read in place.
    """
    if matrix.format != "csr":
        entries = matrix.tocoo(copy=False)
        return entries.row.astype(np.int64), entries.col.astype(np.int64), entries.data, False
    starts, columns = matrix.indptr, matrix.indices[: matrix.nnz]
    rises = np.ones(len(columns) + 1, dtype=bool)
    np.greater(columns[1:], columns[:-1], out=rises[1:-1])
    rises[starts] = True
    rows = np.repeat(np.arange(matrix.shape[0], dtype=np.int64), np.diff(starts))
    return rows, columns.astype(np.int64), matrix.data[: matrix.nnz], bool(rises.all())


def from_matrix(matrix: Any, weight: Hashable | None, pos: Any) -> Fields:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"the matrix must be square, but its shape is {matrix.shape}")
    vertices = range(matrix.shape[0])
    tails, heads, values, in_order = _entries(matrix)
    if not in_order and not np.diff(np.sort(cells := tails * len(vertices) + heads)).all():
        # As in SciPy, an entry that is stored twice is the sum. Python's integers cannot overflow.
        sums: dict[int, Any] = {}
        for cell, value in zip(cells.tolist(), values.tolist(), strict=True):
            sums[cell] = sums[cell] + value if cell in sums else value
        tails, heads = np.divmod(ints(list(sums)), len(vertices))
        values = np.fromiter(sums.values(), object)
    return {
        "vertices": vertices,
        "directed": True,
        "arcs": Arcs(len(vertices), tails, heads),
        "weights": np.ones_like(tails)
        if weight is None
        else checked_all(values, lambda arc: (int(tails[arc]), int(heads[arc]))),
        "positions": None if pos is None else given_positions(pos, vertices),
    }
