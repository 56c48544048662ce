"""Walks that can be cut into parts and joined again."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..._numbers import Number
from ...graph import ints, shortest_path_tree
from ...parts import PlaneCore


@dataclass(frozen=True)
class Trail:
    """A walk along arcs of finite length. Its *places* count its vertices, from 0."""

    plane: PlaneCore = field(compare=False, repr=False)
    start: int
    darts: tuple[int, ...] = ()

    @cached_property
    def vertices(self) -> list[int]:
        return [self.start, *self.plane.embedding.head[ints(self.darts)].tolist()]

    @property
    def end(self) -> int:
        return self.vertices[-1]

    @property
    def length(self) -> Number:
        return self.plane.length_of(self.darts)

    @property
    def weight(self) -> int:
        """The length as an exact integer, by which to tell a tie from a near miss."""
        return sum(self.plane.graph.weight[ints(self.darts)].tolist())

    @property
    def edges(self) -> set[int]:
        return {dart >> 1 for dart in self.darts}

    @property
    def retraces_itself(self) -> bool:
        """Whether nothing is left once every U-turn is cancelled."""
        left: list[int] = []
        for dart in self.darts:
            if left and left[-1] == dart ^ 1:
                left.pop()
            else:
                left.append(dart)
        return not left

    def part(self, first: int, last: int | None = None) -> Trail:
        """From one place to another, or to the end."""
        return Trail(self.plane, self.vertices[first], self.darts[first:last])

    def place(self, vertex: int) -> int:
        """Where it first comes to the vertex."""
        return self.vertices.index(vertex)

    def last_place(self, vertex: int) -> int:
        return len(self.darts) - self.vertices[::-1].index(vertex)

    def between(self, x: int, y: int) -> Trail:
        """From the vertex x to the vertex y, which comes later."""
        return self.part(self.place(x), self.place(y))

    def turned_to(self, place: int) -> Trail:
        """The same closed walk, starting at another place."""
        return self.part(place) + self.part(0, place)

    def __add__(self, other: Trail) -> Trail:
        assert self.end == other.start
        return Trail(self.plane, self.start, self.darts + other.darts)


@dataclass(frozen=True)
class Splice:
    """A walk gives up one of its parts, and takes another way between the same two vertices."""

    old: Trail
    first: int
    last: int
    """The places in `old` between which it is changed."""
    taken: Trail

    @classmethod
    def without_loop(cls, walk: Trail, first: int, last: int) -> Splice:
        """The walk is at the same vertex at both places."""
        return cls(walk, first, last, walk.part(first, first))

    @property
    def dropped(self) -> Trail:
        return self.old.part(self.first, self.last)

    @property
    def kept_length(self) -> Number:
        return self.old.plane.length_of(self.old.darts[: self.first] + self.old.darts[self.last :])

    @property
    def new(self) -> Trail:
        return self.old.part(0, self.first) + self.taken + self.old.part(self.last)

    @property
    def is_tie(self) -> bool:
        return self.dropped.weight == self.taken.weight


def shortest_way(
    plane: PlaneCore,
    source: int,
    target: int,
    avoiding: Collection[int] = (),
    without: Collection[int] = (),
) -> Trail | None:
    """It passes through no vertex of `avoiding`, and uses no edge of `without`."""
    embedding = plane.embedding
    barred = ints([vertex for vertex in avoiding if vertex not in (source, target)])
    closed = embedding.edge_mask(np.flatnonzero(np.isin(embedding.tail, barred)))
    closed[ints(list(without))] = True
    darts = shortest_path_tree(plane.graph, source, target=target, without=closed).path_to(target)
    way = Trail(plane, source, tuple(darts.tolist()))
    return way if way.end == target and plane.is_finite[darts].all() else None


def stretches(path: Trail, walk: Trail) -> list[Trail]:
    """The longest parts of `path` that `walk` follows too, either way. One may be a lone vertex."""
    visited, edges = set(walk.vertices), walk.edges
    found: list[Trail] = []
    for place, vertex in enumerate(path.vertices):
        if place and path.darts[place - 1] >> 1 in edges:
            found[-1] += path.part(place - 1, place)
        elif vertex in visited:
            found.append(path.part(place, place))
    return found


def first_repeated(vertices: list[int]) -> int | None:
    return next((vertex for vertex in vertices if vertices.count(vertex) > 1), None)
