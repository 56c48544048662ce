"""A user's graph, checked and numbered. This is the door through which all input comes."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import networkx as nx
import numpy as np

from .._errors import InputError
from .._numbers import Number
from ..trace import Snapshot
from ._arcs import Arcs
from ._coordinates import Course, embedding_from_angles
from ._embedding import Embedding
from ._intake import from_matrix, from_networkx
from ._kernel import Exact, Floats, Ints
from ._kuratowski import not_planar
from ._lengths import ROOM, Integers, safe_to_add, saturated, to_integers
from ._planarity import computed_embedding, given_embedding
from ._weights import Weights

Arc = tuple[Any, ...]
NO_DUALITY = "on a surface, the duality of cuts and cycles fails"


@dataclass(frozen=True, eq=False)
class Network:
    """Arcs, grouped into edges.

    Directed arcs between the same two vertices share an edge, unless their geometries differ.
    An undirected edge is an edge of its own, with an arc each way.
    """

    vertices: Sequence[Hashable]
    directed: bool
    arcs: Arcs
    weights: Weights
    arc_keys: Sequence[Hashable] | None = None
    positions: Floats | None = None
    courses: Sequence[Course] | None = None
    geographic: bool = False
    credit: str = ""
    heights: Floats | None = None
    rotation: Embedding | None = None
    """The argument of that name."""
    own_rotation: Embedding | None = None
    """That of the graph's attribute, as a mesh has. Where the plane is needed, it may give way."""
    no_surface: str = ""
    """Why a mesh has none."""

    @property
    def tail(self) -> Ints:
        """For each dart."""
        return self.arcs.edges.tail

    @property
    def arc_dart(self) -> Ints:
        return self.arcs.edges.arc_dart

    @cached_property
    def arc_weights(self) -> list[Number]:
        return self.weights.tolist()

    def arc(self, index: int) -> Arc:
        """An arc as networkx names it: (u, v), or (u, v, key) in a multigraph."""
        ends = self.vertices[self.arcs.tails[index]], self.vertices[self.arcs.heads[index]]
        return ends if self.arc_keys is None else (*ends, self.arc_keys[index])

    @cached_property
    def integers(self) -> Integers:
        return to_integers(self.weights)

    def capacities(self, integers: Integers) -> Exact:
        """What each dart adds to a cut: the sum of its arcs, and so 0 if it has none."""
        capacity = np.zeros(len(self.tail), dtype=integers.weight.dtype)
        np.add.at(capacity, self.arc_dart, integers.weight)
        if integers.saturating and integers.weight.sum(dtype=float) >= ROOM:
            approximate = np.bincount(self.arc_dart, integers.weight, len(capacity))
            return saturated(capacity, approximate, integers.scale.too_long)
        capacity[capacity > integers.scale.too_long] = integers.scale.too_long
        return capacity

    def distances(self, integers: Integers) -> Exact:
        """What each dart adds to a path: its lightest arc, and too much if it has none."""
        distance = np.full(len(self.tail), integers.scale.too_long, dtype=integers.weight.dtype)
        np.minimum.at(distance, self.arc_dart, integers.weight)
        return distance if integers.saturating else safe_to_add(distance)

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
        surface = self.rotation or self.own_rotation
        remark = surface and (
            f"it lies on a surface of genus {surface.genus}; {NO_DUALITY}, so only a "
            f"shortest cycle "
            "can be found, as by the method 'loops' or 'planarizing'"
        )
        if self.rotation is not None and computed_embedding(self.tail, len(self.vertices)):
            raise InputError(
                f"rotation describes a surface of genus {self.rotation.genus}, not the plane "
                f"({NO_DUALITY}); the graph itself is planar, so correct the rotation or "
                f"leave it out"
            )
        if not remark and self.positions is not None:
            remark = "--planarize (planarviz.planarize) makes its crossings into vertices"
        raise not_planar(self.tail, self.vertices, f"; {remark}" if remark else "")

    def require_surface(self) -> Embedding:
        """From the rotation, of any genus. Without one, the graph must be planar."""
        if self.rotation is None and self.no_surface:
            raise InputError(f"the mesh is no surface that we can use, since {self.no_surface}")
        if surface := self.rotation or self.own_rotation or self.plane_embedding:
            return surface
        raise not_planar(
            self.tail, self.vertices, "; to put it on a surface, give a rotation or a mesh"
        )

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
            heights=None if self.heights is None else tuple(self.heights.tolist()),
        )


def network_of(
    graph: Any, weight: Hashable | None, pos: Any = None, rotation: Any = None
) -> Network:
    """Read `graph` by the rules of docs/input.md, without changing it."""
    if isinstance(graph, nx.Graph):
        fields = from_networkx(graph, weight, pos)
    elif _is_sparse(graph):
        fields = from_matrix(graph, weight, pos)
    else:
        raise InputError(
            f"expected a networkx graph or a SciPy sparse matrix, not {type(graph).__name__}; "
            "use planarviz.read for a file"
        )
    network = Network(**fields)
    if rotation is not None:
        return replace(network, rotation=given_embedding(network.tail, network.vertices, rotation))
    if isinstance(graph, nx.Graph) and isinstance(own := graph.graph.get("rotation"), Mapping):
        with suppress(InputError):
            return replace(
                network, own_rotation=given_embedding(network.tail, network.vertices, own)
            )
        with suppress(InputError, TypeError):  # the graph has been changed since it was read
            kept = {
                v: [u for u in own.get(v, ()) if graph.has_edge(u, v) or graph.has_edge(v, u)]
                for v in graph
            }
            return replace(
                network, own_rotation=given_embedding(network.tail, network.vertices, kept)
            )
    return network


def _is_sparse(graph: Any) -> bool:
    from scipy import sparse  # slow to import, and not needed for networkx graphs

    return bool(sparse.issparse(graph))
