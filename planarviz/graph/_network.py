"""A user's graph, checked and numbered. This is the door through which all input comes."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from .._errors import InputError
from .._numbers import Number
from ..trace import Snapshot
from ._coordinates import (
    Course,
    as_course,
    bends,
    embedding_from_angles,
    given_positions,
    is_geographic,
    oriented,
    point_in,
)
from ._embedding import Embedding
from ._kernel import Exact, Floats, Ints, ints
from ._lengths import Scale, to_integers
from ._planarity import computed_embedding, given_embedding, not_planar
from ._weights import checked, read_weights

Arc = tuple[Any, ...]


@dataclass(frozen=True, eq=False)
class Network:
    """Arcs, grouped into edges.

    Directed arcs between the same two vertices share an edge, unless their geometries differ.
    An undirected edge is an edge of its own, with an arc each way.
    """

    vertices: Sequence[Hashable]
    directed: bool
    tail: Ints
    """For each dart."""
    arc_dart: Ints
    arc_weights: Sequence[Number]
    arc_keys: Sequence[Hashable] | None = None
    positions: Floats | None = None
    courses: Sequence[Course] | None = None
    geographic: bool = False
    credit: str = ""
    rotation: Embedding | None = None
    """The argument of that name."""
    own_rotation: Embedding | None = None
    """That of the graph's attribute, as a mesh has. It gives way if it is not plane."""

    def arc(self, index: int) -> Arc:
        """An arc as networkx names it: (u, v), or (u, v, key) in a multigraph."""
        dart = self.arc_dart[index]
        ends = self.vertices[self.tail[dart]], self.vertices[self.tail[dart ^ 1]]
        return ends if self.arc_keys is None else (*ends, self.arc_keys[index])

    @cached_property
    def integers(self) -> tuple[Exact, Scale]:
        return to_integers(self.arc_weights, len(self.tail))

    @property
    def scale(self) -> Scale:
        return self.integers[1]

    def capacities(self) -> Exact:
        """What each dart adds to a cut: the sum of its arcs, and so 0 if it has none."""
        capacity = np.zeros(len(self.tail), dtype=self.integers[0].dtype)
        np.add.at(capacity, self.arc_dart, self.integers[0])
        return np.minimum(capacity, np.full_like(capacity, self.scale.too_long))

    def distances(self) -> Exact:
        """What each dart adds to a path: its lightest arc, and too much if it has none."""
        distance = np.full(len(self.tail), self.scale.too_long, dtype=self.integers[0].dtype)
        np.minimum.at(distance, self.arc_dart, self.integers[0])
        return distance

    @cached_property
    def plane_embedding(self) -> Embedding | None:
        """From the rotation, else from the coordinates, else computed. None if not plane."""
        if self.rotation is not None:
            return self.rotation if self.rotation.genus == 0 else None
        if self.own_rotation is not None and self.own_rotation.genus == 0:
            return self.own_rotation
        if self.positions is not None:
            drawn = embedding_from_angles(self.tail, self.positions, self.courses)
            if drawn.genus == 0:
                return drawn
        return computed_embedding(self.tail, len(self.vertices))

    def require_plane(self) -> Embedding:
        if self.plane_embedding is not None:
            return self.plane_embedding
        if self.rotation is not None and computed_embedding(self.tail, len(self.vertices)):
            raise InputError(
                f"rotation describes a surface of genus {self.rotation.genus}, not the plane; "
                "the graph itself is planar, so correct the rotation or leave it out"
            )
        remark = ""
        if self.own_rotation is not None:
            remark = f"; it lies on a surface of genus {self.own_rotation.genus}"
        elif self.positions is not None:
            remark = "; --planarize (planarviz.planarize) makes its crossings into vertices"
        raise not_planar(self.tail, self.vertices, remark)

    def snapshot(self) -> Snapshot:
        plane, positions = self.plane_embedding, self.positions
        return Snapshot(
            directed=self.directed,
            labels=tuple(str(v).encode(errors="backslashreplace").decode() for v in self.vertices),
            tails=tuple(self.tail.tolist()),
            arc_darts=tuple(self.arc_dart.tolist()),
            arc_weights=tuple(self.arc_weights),
            rotation=None if plane is None else tuple(plane.order.tolist()),
            faces=None if plane is None else tuple(plane.left.tolist()),
            positions=None if positions is None else tuple(map(tuple, positions.tolist())),
            courses=None if self.courses is None else tuple(self.courses),
            geographic=self.geographic,
            credit=self.credit,
        )


def network_of(
    graph: Any, weight: Hashable | None, pos: Any = None, rotation: Any = None
) -> Network:
    """Read `graph` by the rules of docs/input.md, without changing it."""
    if isinstance(graph, nx.Graph):
        fields = _from_networkx(graph, weight, pos)
    elif _is_sparse(graph):
        fields = _from_matrix(graph, weight, pos)
    else:
        raise InputError(
            f"expected a networkx graph or a SciPy sparse matrix, not {type(graph).__name__}; "
            "use planarviz.read for a file"
        )
    if rotation is not None:
        fields["rotation"] = given_embedding(fields["tail"], fields["vertices"], rotation)
    elif isinstance(graph, nx.Graph) and isinstance(own := graph.graph.get("rotation"), Mapping):
        with suppress(InputError, TypeError):  # the graph may have been changed since it was read
            kept = {
                v: [u for u in own.get(v, ()) if graph.has_edge(u, v) or graph.has_edge(v, u)]
                for v in graph
            }
            fields["own_rotation"] = given_embedding(fields["tail"], fields["vertices"], kept)
    return Network(**fields)


def _is_sparse(graph: Any) -> bool:
    from scipy import sparse  # slow to import, and not needed for networkx graphs

    return bool(sparse.issparse(graph))


def _from_networkx(graph: nx.Graph, weight: Hashable | None, pos: Any) -> dict[str, Any]:
    vertices = list(graph)
    index = {vertex: i for i, vertex in enumerate(vertices)}
    multi, directed = graph.is_multigraph(), graph.is_directed()
    rows = list(graph.edges(keys=True, data=True) if multi else graph.edges(data=True))
    data = [row[-1] for row in rows]
    weights = read_weights([row[:-1] for row in rows], data, weight)
    keys = [row[2] for row in rows] if multi else None
    ends = ints([(index[row[0]], index[row[1]]) for row in rows]).reshape(-1, 2)

    own = [point_in(attributes) for _, attributes in graph.nodes(data=True)]
    own_positions = np.array(own, dtype=float) if own and None not in own else None
    positions = own_positions if pos is None else given_positions(pos, vertices)
    lines = _courses(data)
    if directed:
        streets = _street_numbers(lines) if lines else None
        tail, arc_dart, first_arc = _group(ends, len(vertices), streets)
    else:
        first_arc = np.arange(len(ends))
        back = np.flatnonzero(ends[:, 0] != ends[:, 1])
        tail, arc_dart = ends.ravel(), np.concatenate([2 * first_arc, 2 * back + 1])
        weights += [weights[i] for i in back]
        keys = keys and keys + [keys[i] for i in back]

    # Geometry that belongs to other coordinates than those in use would mislead.
    kept_own = (
        positions is not None
        and own_positions is not None
        and np.array_equal(positions, own_positions)
    )
    usable = kept_own or own_positions is None
    courses = None
    if lines and positions is not None and usable:
        courses = [oriented(lines[i], *positions[ends[i]]) for i in first_arc]
    return {
        "vertices": vertices,
        "directed": directed,
        "tail": tail,
        "arc_dart": arc_dart,
        "arc_weights": weights,
        "arc_keys": keys,
        "positions": positions,
        "courses": courses,
        "geographic": kept_own and positions is not None and is_geographic(graph, positions),
        "credit": str(graph.graph.get("credit", "")),
    }


def _courses(data: list[dict[Any, Any]]) -> list[Course]:
    """Each arc's geometry, or an empty list if none has any."""
    if not any("geometry" in attributes for attributes in data):
        return []
    return [as_course(attributes.get("geometry")) for attributes in data]


def _street_numbers(lines: list[Course]) -> Ints:
    """A number for each arc, shared by those that follow one line. Straight arcs get 0."""
    numbers: dict[Course, int] = {(): 0}
    return ints([numbers.setdefault(bends(line), len(numbers)) for line in lines])


def _group(ends: Ints, vertex_count: int, street: Ints | None = None) -> tuple[Ints, Ints, Ints]:
    """Group directed arcs into edges: each dart's tail, each arc's dart, each edge's first arc."""
    pair = ends.min(axis=1) * vertex_count + ends.max(axis=1)
    if street is not None:
        pair = np.unique(pair, return_inverse=True)[1] * (len(ends) + 1) + street
    _, first_arc, edge = np.unique(pair, return_index=True, return_inverse=True)
    tail = ends[first_arc].ravel()
    return tail, 2 * edge + (ends[:, 0] != tail[2 * edge]), first_arc


def _from_matrix(matrix: Any, weight: Hashable | None, pos: Any) -> dict[str, Any]:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"the matrix must be square, but its shape is {matrix.shape}")
    entries = matrix.tocoo(copy=True)
    # As in SciPy, an entry that is stored twice is the sum. Python's integers cannot overflow.
    values: dict[Arc, Any] = {}
    cells = zip(entries.row.tolist(), entries.col.tolist(), strict=True)
    for arc, value in zip(cells, entries.data.tolist(), strict=True):
        values[arc] = values[arc] + value if arc in values else value
    vertices = range(matrix.shape[0])
    tail, arc_dart, _ = _group(ints(list(values)).reshape(-1, 2), len(vertices))
    return {
        "vertices": vertices,
        "directed": True,
        "tail": tail,
        "arc_dart": arc_dart,
        "arc_weights": [1 if weight is None else checked(v, arc) for arc, v in values.items()],
        "positions": None if pos is None else given_positions(pos, vertices),
    }
