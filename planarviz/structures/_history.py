"""Every version of a tree that changes, with sums along its paths in logarithmic time."""

from __future__ import annotations

import operator
from bisect import bisect_right
from collections.abc import Callable, Sequence

_TOP = -1
Record = tuple[int, int, int, int, int]
"""From a first version until a last, a vertex hangs from an anchor, by a path with some sum."""
Sums = Callable[[int, int], int]
"""Given a version and a vertex, the sum of some values along the path from the root."""


class History:
    """The parent dart of each vertex in the versions 0, 1, ..., or -1 at the root."""

    def __init__(self, tail: Sequence[int], parent: Sequence[int]) -> None:
        self.tail = tail
        self.versions = 1
        self.since = [[0] for _ in parent]
        self.darts = [[dart] for dart in parent]

    def add_version(self, changes: dict[int, int]) -> None:
        for vertex, dart in changes.items():
            if dart != self.darts[vertex][-1]:
                self.since[vertex].append(self.versions)
                self.darts[vertex].append(dart)
        self.versions += 1

    def parent(self, version: int, vertex: int) -> int:
        return self.darts[vertex][bisect_right(self.since[vertex], version) - 1]

    def path(self, version: int, vertex: int) -> list[int]:
        darts = []
        while (dart := self.parent(version, vertex)) >= 0:
            darts.append(dart)
            vertex = self.tail[dart]
        return darts[::-1]

    def sums(self, values: Sequence[int], add: Callable[[int, int], int] = operator.add) -> Sums:
        return PathSums(self, values, add)


class PathSums:
    """The sum of the darts' `values` from the root to any vertex, in any version.

    The versions are halved again and again. Within a range, a vertex whose parent does not change
    is contracted into the nearest ancestor whose parent does. A change concerns two ranges of each
    size, so k versions take O((n + changes) log k) to build, and a query passes log k ranges.
    """

    def __init__(
        self, history: History, values: Sequence[int], add: Callable[[int, int], int] = operator.add
    ) -> None:
        self._add, self._versions = add, history.versions
        self._jumps: dict[int, dict[int, tuple[int, int]]] = {}  # ranges are numbered as in a heap
        records = [
            (first, last, vertex, *((_TOP, 0) if dart < 0 else (history.tail[dart], values[dart])))
            for vertex, (since, darts) in enumerate(zip(history.since, history.darts, strict=True))
            for first, last, dart in zip(since, [*since[1:], history.versions], darts, strict=True)
        ]
        self._contract(1, 0, history.versions, records)

    def _contract(self, node: int, low: int, high: int, records: list[Record]) -> None:
        add = self._add
        steady = {r[2]: r[3:] for r in records if r[0] <= low and r[1] >= high}
        jumps = self._jumps[node] = {}
        for vertex in steady:
            chain = []
            while vertex in steady and vertex not in jumps:
                chain.append(vertex)
                vertex = steady[vertex][0]
            anchor, total = jumps.get(vertex, (vertex, 0))
            for link in reversed(chain):
                total = add(total, steady[link][1])
                jumps[link] = anchor, total

        changing = []
        for first, last, vertex, anchor, total in records:
            if vertex not in steady:
                further, more = jumps.get(anchor, (anchor, 0))
                changing.append((first, last, vertex, further, add(total, more)))
        if changing:
            middle = (low + high) // 2
            self._contract(2 * node, low, middle, [r for r in changing if r[0] < middle])
            self._contract(2 * node + 1, middle, high, [r for r in changing if r[1] > middle])

    def __call__(self, version: int, vertex: int) -> int:
        node, low, high, total = 1, 0, self._versions, 0
        while vertex != _TOP:
            if jump := self._jumps[node].get(vertex):
                vertex, total = jump[0], self._add(total, jump[1])
            middle = (low + high) // 2
            node, low, high = (
                (2 * node, low, middle) if version < middle else (2 * node + 1, middle, high)
            )
        return total
