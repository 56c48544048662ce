"""Rotation systems. The conventions are those of docs/conventions.md."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ._kernel import Bools, Ints, compiles, kernel, offsets_of
from ._sorting import Ties, sorted_indices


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
    def sorted_by(
        cls, tail: Ints, vertex_count: int, key: np.ndarray | None = None, ties: Ties | None = None
    ) -> Embedding:
        """The embedding in which `key` increases clockwise."""
        offsets = offsets_of(np.bincount(tail, minlength=vertex_count))
        return cls(tail, sorted_indices(tail, key, ties), offsets)

    def made_of(self, darts: Ints) -> tuple[Embedding, Ints]:
        """Some darts, paired off in the order given, and the vertices that they leave."""
        if 16 * len(darts) < self.dart_count or not compiles(darts):
            vertices, tail = np.unique(self.tail[darts], return_inverse=True)
            return Embedding.sorted_by(tail, len(vertices), self.position[darts]), vertices
        *fields, vertices = _select(self.offsets, self.order, darts)
        return Embedding(*fields), vertices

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
        return reversed_darts(self.tail)

    @cached_property
    def degree(self) -> Ints:
        return self.offsets[1:] - self.offsets[:-1]

    @cached_property
    def position(self) -> Ints:
        """Where each dart stands in `order`."""
        position = np.empty_like(self.order)
        position[self.order] = np.arange(self.dart_count)
        return position

    @cached_property
    def clockwise(self) -> Ints:
        """The next dart clockwise round the tail of each dart."""
        return self._turned(1)

    def _turned(self, step: int) -> Ints:
        occupied = self.degree > 0
        start, end = (self.offsets[:-1][occupied], self.offsets[1:][occupied] - 1)[::step]
        following = np.concatenate((self.order[step:], self.order[:step]))
        following[end] = self.order[start]
        turned = np.empty_like(following)
        turned[self.order] = following
        return turned

    @cached_property
    def dual(self) -> Embedding:
        """A vertex for each face. Dual dart ``d`` crosses dart ``d`` from its left to its right."""
        # With a face on its left, d is followed by clockwise[d ^ 1]. That runs anticlockwise round
        # the face, so the dual's rotation is the inverse.
        preceding = self._turned(-1)
        preceding ^= 1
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
        if without is None:
            return self._whole_components
        return _components(self.tail, self.vertex_count, without)

    @cached_property
    def _whole_components(self) -> Ints:
        return self.components(np.zeros(self.edge_count, dtype=bool))

    def side_of(self, dart: int, without: Bools) -> Bools:
        """The vertices with the tail of `dart`, where the edges `without` cut the graph in two.

        Only the smaller side is searched.
        """
        return _side(self.offsets, self.order, self.head, without, dart)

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

    def spanning_darts(self, without: Bools, root: int = 0) -> Ints:
        """A tree that avoids the edges `without`, directed away from `root`, parents first."""
        return self.subtree_totals(np.zeros(self.vertex_count, dtype=np.int64), without, root)[0]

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
    darts = np.repeat(2 * edges, 2)
    darts[1::2] += 1
    return darts


def reversed_darts(values: np.ndarray) -> np.ndarray:
    """For each dart, the value that its reverse has."""
    swapped = np.empty_like(values)
    swapped[::2], swapped[1::2] = values[1::2], values[::2]
    return swapped


@kernel
def _select(offsets: Ints, order: Ints, darts: Ints) -> tuple[Ints, Ints, Ints, Ints]:
    number = np.full(len(order), -1, np.int64)
    for index in range(len(darts)):
        number[darts[index]] = index
    tail, new_order = np.empty(len(darts), np.int64), np.empty(len(darts), np.int64)
    new_offsets, vertices = np.zeros(len(offsets), np.int64), np.empty(len(offsets), np.int64)
    done = count = 0
    for vertex in range(len(offsets) - 1):
        for slot in range(offsets[vertex], offsets[vertex + 1]):
            dart = number[order[slot]]
            if dart >= 0:
                tail[dart], new_order[done] = count, dart
                done += 1
        if done > new_offsets[count]:
            vertices[count], new_offsets[count + 1] = vertex, done
            count += 1
    return tail, new_order, new_offsets[: count + 1], vertices[:count]


@kernel
def _orbits(permutation: Ints) -> tuple[Ints, Ints, Ints]:
    orbit, order = np.full(len(permutation), -1, np.int64), np.empty(len(permutation), np.int64)
    offsets = [0]
    done = 0
    for start in range(len(permutation)):
        if orbit[start] < 0:
            item = start
            while orbit[item] < 0:
                orbit[item], order[done] = len(offsets) - 1, item
                done += 1
                item = permutation[item]
            offsets.append(done)
    return orbit, order, np.array(offsets, np.int64)


@kernel
def _components(tail: Ints, vertex_count: int, removed: Bools) -> Ints:
    """By union and find, which reads the edges in order. Each tree's root is its lowest vertex."""
    up = list(range(vertex_count))
    for edge in range(len(removed)):
        if not removed[edge]:
            u, v = tail[2 * edge], tail[2 * edge + 1]
            while up[u] != u:
                up[u] = up[up[u]]
                u = up[u]
            while up[v] != v:
                up[v] = up[up[v]]
                v = up[v]
            up[max(u, v)] = min(u, v)
    count = 0
    for vertex in range(vertex_count):
        if up[vertex] == vertex:
            up[vertex], count = count, count + 1
        else:
            up[vertex] = up[up[vertex]]
    return np.array(up, np.int64)


@kernel
def _side(offsets: Ints, order: Ints, head: Ints, removed: Bools, dart: int) -> Bools:
    seen = np.zeros(len(offsets) - 1, np.bool_)
    floods = [[head[dart ^ 1]], [head[dart]]]
    seen[head[dart ^ 1]] = seen[head[dart]] = True
    turn = 0
    while turn >> 1 < len(floods[turn & 1]):
        flood = floods[turn & 1]
        vertex = flood[turn >> 1]
        for slot in range(offsets[vertex], offsets[vertex + 1]):
            if not seen[head[order[slot]]] and not removed[order[slot] >> 1]:
                seen[head[order[slot]]] = True
                flood.append(head[order[slot]])
        turn += 1
    for vertex in floods[1 - (turn & 1)]:
        seen[vertex] = False
    return ~seen if turn & 1 else seen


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
