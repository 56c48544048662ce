"""Fakcharoenphol and Rao's Dijkstra for dense distance graphs."""

from __future__ import annotations

import heapq
import itertools
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field

from ._dense import Block, Terminals, View
from ._distances import Trail
from ._monge import MongeHeap, PlainHeap


@dataclass(frozen=True, eq=False)
class Hop:
    """An edge of a dense distance graph."""

    tail: int
    head: int
    key: int
    trail: Trail
    view: View


@dataclass(frozen=True, eq=False)
class Chain:
    """Several hops, contracted into one."""

    tail: int
    head: int
    key: int
    parts: tuple[Hop | Chain, ...]
    far_faces: frozenset[int]
    """What the skeleton said of these hops, for all the faces that will ever be asked about."""


Path = tuple[Hop | Chain, ...]


def hops_in(path: Iterable[Hop | Chain]) -> Iterator[Hop]:
    for part in path:
        if isinstance(part, Hop):
            yield part
        else:
            yield from hops_in(part.parts)


def darts_beneath(path: Iterable[Hop | Chain]) -> list[int]:
    return [dart for hop in hops_in(path) for dart in hop.trail.darts()]


def stops_of(path: Path) -> list[int]:
    return [path[0].tail, *(part.head for part in path)]


@dataclass
class DenseSearch:
    key: dict[int, int] = field(default_factory=dict)
    """For each vertex reached, in that order, the sum of the entries on its path."""
    arrival: dict[int, Hop | Chain] = field(default_factory=dict)
    read: dict[tuple[View, Block], set[tuple[int, int]]] = field(default_factory=dict)
    """The entries of each block that the search looked at."""

    @property
    def entries_read(self) -> int:
        return sum(map(len, self.read.values()))

    def path_to(self, vertex: int) -> Path:
        path = []
        while vertex in self.arrival:
            path.append(self.arrival[vertex])
            vertex = path[-1].tail
        return tuple(path[::-1])


def fr_dijkstra(
    terminals: Terminals,
    source: int,
    vertices: Collection[int],
    target: int | None = None,
    edges: Iterable[Hop | Chain] = (),
) -> DenseSearch:
    """Search among the boundary `vertices`, in O(b log² b) for b of them, and along more `edges`.

    Dijkstra's algorithm would relax every entry in the row of a vertex that it settles. This one
    activates that row in each of its blocks' Monge heaps, and asks them only for their best.
    """
    wanted: dict[tuple[View, Block], list[int]] = defaultdict(list)
    for vertex in vertices:
        for view, row in terminals.get(vertex, ()):
            for block, column in view.table.column_in[row]:
                wanted[view, block].append(column)
    leaving: dict[int, list[Hop | Chain]] = defaultdict(list)
    for edge in edges:
        leaving[edge.tail].append(edge)

    search, tickets = DenseSearch(), itertools.count()
    heaps: dict[tuple[View, Block], MongeHeap | PlainHeap] = {}
    queue: list[tuple[int, int, tuple[View, Block] | Hop | Chain]] = []
    queued: dict[tuple[View, Block], int] = {}  # the least key of each block, as the queue has it

    def requeue(name: tuple[View, Block]) -> None:
        if (best := heaps[name].minimum()) and queued.get(name) != best[0]:
            queued[name] = best[0]
            heapq.heappush(queue, (best[0], next(tickets), name))

    def settle(vertex: int, key: int) -> None:
        search.key[vertex] = key
        for edge in leaving.get(vertex, ()):
            heapq.heappush(queue, (key + edge.key, next(tickets), edge))
        for view, row in terminals.get(vertex, ()) if vertex != target else ():
            for block, place in view.table.row_in[row]:
                if (name := (view, block)) not in wanted:
                    continue
                if name not in heaps:
                    heap = MongeHeap if block.is_monge else PlainHeap
                    heaps[name] = heap(
                        block.matrix, sorted(wanted[name]), search.read.setdefault(name, set())
                    )
                heaps[name].activate(place, key)
                requeue(name)

    settle(source, 0)
    while queue and target not in search.key:
        key, _, item = heapq.heappop(queue)
        if isinstance(item, tuple):
            if queued.get(item) != key or not (best := heaps[item].minimum()):
                continue
            heaps[item].extract()
            del queued[item]
            requeue(item)
            view, block = item
            row, column = block.rows[best[2]], block.columns[best[1]]
            tail, head = view.vertex[row], view.vertex[column]
            if head in search.key:
                continue
            item = Hop(tail, head, key - search.key[tail], view.table.trail(row, column), view)
        if item.head not in search.key:
            search.arrival[item.head] = item
            settle(item.head, key)
    return search
