"""Monge matrices, and Fakcharoenphol and Rao's heap for them.

A matrix is Monge if M[i][j] + M[k][l] ≤ M[i][l] + M[k][j] whenever i < k and j < l. So once a later
row is better than an earlier one, it stays better in all later columns.
"""

from __future__ import annotations

import heapq
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise


class MongeMatrix:
    """Rows of numbers, with a table for each row that finds the least in any range in O(1)."""

    def __init__(self, rows: Sequence[Sequence[int]]) -> None:
        self.rows = rows
        self._tables: dict[int, list[list[int]]] = {}

    def is_monge(self) -> bool:
        return all(
            upper[j] + lower[j + 1] <= upper[j + 1] + lower[j]
            for upper, lower in pairwise(self.rows)
            for j in range(len(upper) - 1)
        )

    def contenders(self, row: int, low: int, high: int) -> tuple[int, int]:
        """Two columns, one of which holds the least entry of `row` from `low` to `high` - 1."""
        if high - low <= 2:
            return low, high - 1
        if row not in self._tables:  # made on first use, and shared by all later searches
            values, table = self.rows[row], [list(range(len(self.rows[row])))]
            while 1 << len(table) <= len(values):
                halves = zip(table[-1], table[-1][1 << len(table) - 1 :], strict=False)
                table.append([a if values[a] <= values[b] else b for a, b in halves])
            self._tables[row] = table
        size = (high - low).bit_length() - 1
        least = self._tables[row][size]
        return least[low], least[high - (1 << size)]


class MongeHeap:
    """A priority queue of columns. The key of column j is the least offset[i] + M[i][j] over the
    rows that are active. Each operation takes O(log n) amortised time.

    As in Dijkstra's algorithm, a new row must not offer less than a key already extracted.
    """

    def __init__(
        self, matrix: MongeMatrix, columns: Sequence[int], read: set[tuple[int, int]]
    ) -> None:
        """Only the sorted `columns` are extracted. Entries that are looked at go into `read`."""
        self._matrix, self._columns, self._read = matrix, columns, read
        self._offset: dict[int, int] = {}
        # Each row is the best in one range of columns, and the ranges are in the order of the rows.
        self._owners: list[int] = []
        self._range: dict[int, tuple[int, int]] = {}
        self._heap: list[tuple[int, int, int, int, int]] = []  # key, column, row, low, high

    def activate(self, row: int, offset: int) -> None:
        self._offset[row] = offset
        owners, ranges = self._owners, self._range
        first = last = bisect_left(owners, row)
        low = high = ranges[owners[first - 1]][1] if first else 0
        if not owners:
            high = len(self._matrix.rows[row])

        # Where the new row wins at all, it wins next to the border between its two neighbours.
        while first > 0 and self._beats(row, rival := owners[first - 1], low - 1):
            start = ranges[rival][0]
            low = bisect_left(range(low - 1), True, start, key=lambda j: self._beats(row, rival, j))
            ranges[rival] = start, low
            if low > start:
                break
            first -= 1
        while last < len(owners) and self._beats(row, rival := owners[last], high):
            end = ranges[rival][1]
            high = bisect_left(
                range(end), True, high + 1, key=lambda j: not self._beats(row, rival, j)
            )
            ranges[rival] = high, end
            if high < end:
                break
            last += 1
        if low < high:
            owners[first:last] = [row]
            ranges[row] = low, high
            self._offer(row, low, high)

    def owners(self) -> list[int]:
        """For each column, the active row that gives its key."""
        return [row for row in self._owners for _ in range(*self._range[row])]

    def minimum(self) -> tuple[int, int, int] | None:
        """The least key, its column, and the row that gives it."""
        while self._heap:
            key, column, row, *_ = self._heap[0]
            start, end = self._range[row]
            at = bisect_left(self._columns, column)
            if start <= column < end and self._columns[at] == column:
                return key, column, row
            self.extract()  # another row has taken the column since, or it is not wanted
        return None

    def extract(self) -> None:
        """Remove the column that `minimum` has just returned."""
        _, column, row, low, high = heapq.heappop(self._heap)
        self._offer(row, low, column)
        self._offer(row, column + 1, high)

    def _key(self, row: int, column: int) -> int:
        self._read.add((row, column))
        return self._offset[row] + self._matrix.rows[row][column]

    def _beats(self, row: int, rival: int, column: int) -> bool:
        return self._key(row, column) < self._key(rival, column)

    def _offer(self, row: int, low: int, high: int) -> None:
        """Queue the best column of a range, as far as `row` still owns it and it is wanted."""
        start, end = self._range[row]
        first, last = (bisect_left(self._columns, j) for j in (max(low, start), min(high, end)))
        if first < last:
            low, high = self._columns[first], self._columns[last - 1] + 1
            a, b = self._matrix.contenders(row, low, high)
            key, column = min((self._key(row, a), a), (self._key(row, b), b))
            heapq.heappush(self._heap, (key, column, row, low, high))


class PlainHeap:
    """The same queue for a matrix that is not Monge. It reads the whole of each active row."""

    def __init__(
        self, matrix: MongeMatrix, columns: Sequence[int], read: set[tuple[int, int]]
    ) -> None:
        self._rows, self._columns, self._read = matrix.rows, set(columns), read
        self._heap: list[tuple[int, int, int]] = []

    def activate(self, row: int, offset: int) -> None:
        for column in self._columns:
            self._read.add((row, column))
            heapq.heappush(self._heap, (offset + self._rows[row][column], column, row))

    def minimum(self) -> tuple[int, int, int] | None:
        while self._heap and self._heap[0][1] not in self._columns:
            heapq.heappop(self._heap)
        return self._heap[0] if self._heap else None

    def extract(self) -> None:
        self._columns.remove(heapq.heappop(self._heap)[1])
