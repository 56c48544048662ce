"""Rotation systems. The conventions are those of docs/conventions.md."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ._kernel import Bools, Ints, kernel, offsets_of


@dataclass(frozen=True, eq=False)
class Embedding:
    """A graph on a surface, given by the clockwise order of the darts round each vertex.

    Edge ``e`` has the darts ``2e`` and ``2e + 1``, so ``d ^ 1`` is the reverse of ``d``. Loops and
    parallel edges are allowed. The *corner* ``d`` is the angle at ``tail[d]`` on the left of ``d``.
    """

    tail: Ints
    order: Ints
    """All darts, by tail and then clockwise."""
    offsets: Ints
    """The darts that leave ``v`` are ``order[offsets[v]:offsets[v + 1]]``."""

    @classmethod
    def sorted_by(cls, tail: Ints, vertex_count: int, *keys: np.ndarray) -> Embedding:
        """The embedding in which `keys`, the weightiest first, increase clockwise."""
        order = np.lexsort((*reversed(keys), tail)).astype(np.int64, copy=False)
        return cls(tail, order, offsets_of(np.bincount(tail, minlength=vertex_count)))

    @property
    def vertex_count(self) -> int:
        return len(self.offsets) - 1

    @property
    def dart_count(self) -> int:
        return len(self.tail)

    @property
    def edge_count(self) -> int:
        return len(self.tail) // 2

    @property
    def face_count(self) -> int:
        return self.dual.vertex_count

    @cached_property
    def head(self) -> Ints:
        return self.tail[np.arange(self.dart_count) ^ 1]

    @cached_property
    def degree(self) -> Ints:
        return np.diff(self.offsets)

    @cached_property
    def position(self) -> Ints:
        """Where each dart stands in `order`."""
        position = np.empty_like(self.order)
        position[self.order] = np.arange(self.dart_count)
        return position

    @cached_property
    def clockwise(self) -> Ints:
        """The next dart clockwise round the tail of each dart."""
        following = self.position + 1
        wraps = following == self.offsets[self.tail + 1]
        return self.order[np.where(wraps, self.offsets[self.tail], following)]

    @cached_property
    def dual(self) -> Embedding:
        """A vertex for each face. Dual dart ``d`` crosses dart ``d`` from its left to its right."""
        # With a face on its left, d is followed by clockwise[d ^ 1]. That runs anticlockwise round
        # the face, so the dual's rotation is the inverse.
        darts = np.arange(self.dart_count)
        preceding = np.empty_like(darts)
        preceding[self.clockwise[darts ^ 1]] = darts
        return Embedding(*_orbits(preceding))

    @property
    def left(self) -> Ints:
        """The face on the left of each dart."""
        return self.dual.tail

    def darts_at(self, vertex: int) -> Ints:
        return self.order[self.offsets[vertex] : self.offsets[vertex + 1]]

    def boundary(self, face: int) -> Ints:
        """The closed walk that has `face` on its left."""
        return self.dual.darts_at(face)[::-1]

    def components(self, without: Bools | None = None) -> Ints:
        """A label for each vertex, shared within a component once the edges `without` are gone."""
        removed = np.zeros(self.edge_count, dtype=bool) if without is None else without
        return _components(self.offsets, self.order, self.head, removed)

    @cached_property
    def genus(self) -> int:
        """By Euler's formula, summed over the components. 0 means plane."""
        components = int(self.components().max(initial=-1)) + 1
        faces = self.face_count + int(np.count_nonzero(self.degree == 0))
        return components - (self.vertex_count - self.edge_count + faces) // 2

    def edge_mask(self, darts: Ints) -> Bools:
        """For each edge, whether one of `darts` runs along it."""
        mask = np.zeros(self.edge_count, dtype=bool)
        mask[darts >> 1] = True
        return mask

    def subtree_totals(self, value: Ints, without: Bools, root: int = 0) -> tuple[Ints, Ints]:
        """Span the graph from `root`, avoiding the edges `without`.

        Returns the tree's darts, directed away from the root, and the total `value` of the
        vertices beneath each.
        """
        return _subtree_totals(self.offsets, self.order, self.head, value, without, root)


def face_name(face: int) -> str:
    return f"f{face}"


def darts_of(edges: Ints) -> Ints:
    """Both darts of each edge, side by side."""
    return (2 * edges[:, None] + np.arange(2)).ravel()


@kernel
def _orbits(permutation: Ints) -> tuple[Ints, Ints, Ints]:
    orbit = [-1] * len(permutation)
    order = [0] * len(permutation)
    offsets = [0]
    done = 0
    for start in range(len(permutation)):
        if orbit[start] < 0:
            item = start
            while orbit[item] < 0:
                orbit[item] = len(offsets) - 1
                order[done] = item
                done += 1
                item = permutation[item]
            offsets.append(done)
    return np.array(orbit, np.int64), np.array(order, np.int64), np.array(offsets, np.int64)


@kernel
def _components(offsets: Ints, order: Ints, head: Ints, removed: Bools) -> Ints:
    label = [-1] * (len(offsets) - 1)
    count = 0
    for start in range(len(label)):
        if label[start] >= 0:
            continue
        label[start] = count
        stack = [start]
        while stack:
            vertex = stack.pop()
            for slot in range(offsets[vertex], offsets[vertex + 1]):
                dart = order[slot]
                if label[head[dart]] < 0 and not removed[dart >> 1]:
                    label[head[dart]] = count
                    stack.append(head[dart])
        count += 1
    return np.array(label, np.int64)


@kernel
def _subtree_totals(
    offsets: Ints, order: Ints, head: Ints, value: Ints, removed: Bools, root: int
) -> tuple[Ints, Ints]:
    seen = [False] * len(value)
    seen[root] = True
    darts = []
    stack = [root]
    while stack:
        vertex = stack.pop()
        for slot in range(offsets[vertex], offsets[vertex + 1]):
            dart = order[slot]
            if not seen[head[dart]] and not removed[dart >> 1]:
                seen[head[dart]] = True
                darts.append(dart)
                stack.append(head[dart])
    total = [value[vertex] for vertex in range(len(value))]
    for dart in darts[::-1]:
        total[head[dart ^ 1]] += total[head[dart]]
    return np.array(darts, np.int64), np.array([total[head[d]] for d in darts], np.int64)
