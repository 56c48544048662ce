"""Fakcharoenphol and Rao's Dijkstra for dense distance graphs."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from ._dense import DenseDistanceGraph, DensePiece
from ._monge import MongeHeap


@dataclass(frozen=True, eq=False)
class Hop:
    """An edge of a dense distance graph."""

    tail: int
    head: int
    key: int
    piece: DensePiece
    row: int
    column: int


@dataclass(frozen=True, eq=False)
class Chain:
    """Several hops, contracted into one."""

    tail: int
    head: int
    key: int
    parts: tuple[Hop | Chain, ...]


def hops_in(path: Collection[Hop | Chain]) -> Iterator[Hop]:
    for part in path:
        if isinstance(part, Hop):
            yield part
        else:
            yield from hops_in(part.parts)


def darts_beneath(path: Collection[Hop | Chain]) -> list[int]:
    return [dart for hop in hops_in(path) for dart in hop.piece.path(hop.row, hop.column)]


@dataclass
class DenseSearch:
    key: dict[int, int] = field(default_factory=dict)
    """For each vertex reached, in that order, the sum of the entries on its path."""
    arrival: dict[int, Hop | Chain] = field(default_factory=dict)
    read: dict[int, set[tuple[int, int]]] = field(default_factory=dict)
    """The entries of each block that the search looked at."""

    @property
    def entries_read(self) -> int:
        return sum(map(len, self.read.values()))

    def path_to(self, vertex: int) -> list[Hop | Chain]:
        path = []
        while vertex in self.arrival:
            path.append(self.arrival[vertex])
            vertex = path[-1].tail
        return path[::-1]


def fr_dijkstra(
    dense: DenseDistanceGraph,
    source: int,
    vertices: Collection[int],
    target: int | None = None,
    chain: Chain | None = None,
) -> DenseSearch:
    """Search among the boundary `vertices`, in O(b log² b) for b of them. `chain` is one more edge.

    Dijkstra's algorithm would relax every entry in the row of a vertex that it settles. This one
    activates that row in each of its blocks' Monge heaps, and asks them only for their best.
    """
    wanted: dict[int, list[int]] = defaultdict(list)
    for vertex in vertices:
        for number, column in dense.column_in.get(vertex, ()):
            wanted[number].append(column)
    search = DenseSearch()
    heaps: dict[int, MongeHeap] = {}
    queue: list[tuple[int, int]] = []  # the least key of a block, and its number; -1 for the chain
    queued: dict[int, int] = {}

    def requeue(number: int) -> None:
        if (best := heaps[number].minimum()) and queued.get(number) != best[0]:
            queued[number] = best[0]
            heapq.heappush(queue, (best[0], number))

    def settle(vertex: int, key: int) -> None:
        search.key[vertex] = key
        if chain and chain.tail == vertex:
            heapq.heappush(queue, (key + chain.key, -1))
        for number, row in dense.row_in.get(vertex, ()) if vertex != target else ():
            if number not in wanted:
                continue
            if number not in heaps:
                read = search.read[number] = set()
                heaps[number] = MongeHeap(dense.blocks[number].matrix, sorted(wanted[number]), read)
            heaps[number].activate(row, key)
            requeue(number)

    settle(source, 0)
    while queue and target not in search.key:
        key, number = heapq.heappop(queue)
        arrival: Hop | Chain | None = chain if number < 0 else None
        if number >= 0 and queued.get(number) == key and (best := heaps[number].minimum()):
            block = dense.blocks[number]
            row, column = block.rows[best[2]], block.columns[best[1]]
            tail, head = block.piece.vertices[row], block.piece.vertices[column]
            arrival = Hop(tail, head, key - search.key[tail], block.piece, row, column)
            heaps[number].extract()
            del queued[number]
            requeue(number)
        if arrival and arrival.head not in search.key:
            search.arrival[arrival.head] = arrival
            settle(arrival.head, key)
    return search
