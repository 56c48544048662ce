"""Sleator and Tarjan's dynamic trees, with a value on each dart."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

_NONE = -1


class DynamicTrees:
    """A forest of rooted trees that changes, and answers questions about paths from a root.

    Every operation takes O(log n) amortised time. The forest is split into paths, and each path is
    a splay tree, ordered from the root down. Edges are nodes of these as well as vertices, so that
    turning a path round only has to swap the two values of each edge.
    """

    def __init__(self, vertex_count: int, tail: Sequence[int]) -> None:
        """`tail` gives the ends of the edges that may be linked: dart d ^ 1 is the reverse of d."""
        size = vertex_count + len(tail) // 2
        self._vertices, self._tail = vertex_count, tail
        self._left, self._right, self._up = [_NONE] * size, [_NONE] * size, [_NONE] * size
        self._dart = [_NONE] * size  # of an edge: the one that points away from the root
        # The values of that dart and of its reverse, and the least of each in the splay subtree.
        # None where there is no edge.
        self._down: list[Any] = [None] * size
        self._back: list[Any] = [None] * size
        self._least_down: list[Any] = [None] * size
        self._least_back: list[Any] = [None] * size
        # What has been done to a node, but not yet to its children: turning first, then adding.
        self._turned, self._added = [False] * size, [0] * size

    def link(self, dart: int, value: int, reverse_value: int) -> None:
        """Make the head of `dart` the root of its tree, and hang it from the tail, in another."""
        edge, head = self._vertices + (dart >> 1), self._tail[dart ^ 1]
        self.make_root(head)
        self._dart[edge] = dart
        self._down[edge] = self._least_down[edge] = value
        self._back[edge] = self._least_back[edge] = reverse_value
        self._up[head], self._up[edge] = edge, self._tail[dart]

    def cut(self, dart: int) -> int:
        """Remove the edge of `dart`, and return the value that `dart` had."""
        edge = self._vertices + (dart >> 1)
        self._splay(edge)
        self._expose(self._tail[self._dart[edge] ^ 1])
        self._splay(edge)
        self._up[self._left[edge]] = self._up[self._right[edge]] = _NONE
        self._left[edge] = self._right[edge] = _NONE
        return self._down[edge] if self._dart[edge] == dart else self._back[edge]

    def make_root(self, vertex: int) -> None:
        self._expose(vertex)
        self._apply(vertex, True, 0)

    def root(self, vertex: int) -> int:
        self._expose(vertex)
        while self._left[vertex] != _NONE:
            vertex = self._left[vertex]
            self._push(vertex)
        self._splay(vertex)
        return vertex

    def lightest(self, vertex: int) -> tuple[int, int]:
        """The least value on the path from the root to `vertex`, and the last dart that has it."""
        self._expose(vertex)
        least, node = self._least_down[vertex], vertex
        while True:
            self._push(node)
            if self._right[node] != _NONE and self._least_down[self._right[node]] == least:
                node = self._right[node]
            elif self._down[node] == least:
                self._splay(node)
                return least, self._dart[node]
            else:
                node = self._left[node]

    def shift(self, vertex: int, amount: int) -> None:
        """Add `amount` to each dart from the root to `vertex`, and take it from each reverse."""
        self._expose(vertex)
        self._apply(vertex, False, amount)

    def inspect(self, dart: int) -> tuple[int, bool]:
        """The value of a linked dart, and whether its edge joins two vertices of one splay tree."""
        edge = self._vertices + (dart >> 1)
        self._splay(edge)
        value = self._down[edge] if self._dart[edge] == dart else self._back[edge]
        return value, self._left[edge] != _NONE and self._right[edge] != _NONE

    def _expose(self, vertex: int) -> None:
        """Make the path from the root to `vertex` one splay tree, with `vertex` on top."""
        below, node = _NONE, vertex
        while node != _NONE:
            self._splay(node)
            if self._right[node] != below:
                self._right[node] = below
                self._update(node)
            below, node = node, self._up[node]
        if below != vertex:
            self._splay(vertex)

    def _splay(self, node: int) -> None:
        left, right, up = self._left, self._right, self._up
        turned, added, rotate = self._turned, self._added, self._rotate
        path = [top := node]  # to the top of its splay tree, above which `up` leads to another path
        while (above := up[top]) != _NONE and (left[above] == top or right[above] == top):
            path.append(top := above)
        for ancestor in reversed(path):
            if turned[ancestor] or added[ancestor]:
                self._push(ancestor)
        if (size := len(path)) > 1:
            for i in range(1, size, 2):
                if i + 1 < size:
                    in_line = (left[path[i]] == node) == (left[path[i + 1]] == path[i])
                    rotate(path[i] if in_line else node)
                rotate(node)
            self._update(node)

    def _rotate(self, node: int) -> None:
        """Lift `node` above its parent. The caller has yet to update `node`."""
        left, right, up = self._left, self._right, self._up
        parent = up[node]
        above = up[parent]
        if left[parent] == node:
            moved = left[parent] = right[node]
            right[node] = parent
        else:
            moved = right[parent] = left[node]
            left[node] = parent
        if moved != _NONE:
            up[moved] = parent
        if above != _NONE:
            if left[above] == parent:
                left[above] = node
            elif right[above] == parent:
                right[above] = node
        up[node], up[parent] = above, node
        self._update(parent)

    def _update(self, node: int) -> None:
        least_down, least_back = self._least_down, self._least_back
        down, back = self._down[node], self._back[node]
        for child in (self._left[node], self._right[node]):
            if child != _NONE and least_down[child] is not None:
                if down is None or least_down[child] < down:
                    down = least_down[child]
                if back is None or least_back[child] < back:
                    back = least_back[child]
        least_down[node], least_back[node] = down, back

    def _push(self, node: int) -> None:
        turned, added = self._turned[node], self._added[node]
        if turned or added:
            for child in (self._left[node], self._right[node]):
                if child != _NONE:
                    self._apply(child, turned, added)
            self._turned[node], self._added[node] = False, 0

    def _apply(self, node: int, turn: bool, amount: int) -> None:
        if self._least_down[node] is None:  # a lone vertex
            return
        down, back, least_down, least_back = (
            self._down,
            self._back,
            self._least_down,
            self._least_back,
        )
        is_edge = node >= self._vertices
        if turn:
            self._left[node], self._right[node] = self._right[node], self._left[node]
            least_down[node], least_back[node] = least_back[node], least_down[node]
            self._turned[node] ^= True
            self._added[node] = -self._added[node]
            if is_edge:
                down[node], back[node] = back[node], down[node]
                self._dart[node] ^= 1
        if amount:
            least_down[node] += amount
            least_back[node] -= amount
            self._added[node] += amount
            if is_edge:
                down[node] += amount
                back[node] -= amount
