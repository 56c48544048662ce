"""Fakcharoenphol and Rao's Dijkstra for dense distance graphs."""

from __future__ import annotations

import heapq
import itertools
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field

from ._dense import Block, Clique, Terminals
from ._distances import Trail
from ._monge import MongeHeap, PlainHeap


@dataclass(frozen=True, eq=False)
class DdgEdge:
    """An edge of a dense distance graph."""

    tail: int
    head: int
    key: int
    trail: Trail
    clique: Clique


@dataclass(frozen=True, eq=False)
class Chain:
    """Several DDG edges, contracted into one."""

    tail: int
    head: int
    key: int
    parts: tuple[DdgEdge | Chain, ...]
    far_faces: frozenset[int]
    """What the skeleton said of these edges, for all the faces that will ever be asked about."""


Path = tuple[DdgEdge | Chain, ...]


def ddg_edges_in(path: Iterable[DdgEdge | Chain]) -> Iterator[DdgEdge]:
    for part in path:
        if isinstance(part, DdgEdge):
            yield part
        else:
            yield from ddg_edges_in(part.parts)


def darts_beneath(path: Iterable[DdgEdge | Chain]) -> list[int]:
    return [dart for ddg_edge in ddg_edges_in(path) for dart in ddg_edge.trail.darts()]


def stops_of(path: Path) -> list[int]:
    return [path[0].tail, *(part.head for part in path)]


@dataclass
class DenseSearch:
    key: dict[int, int] = field(default_factory=dict)
    """For each vertex reached, in that order, the sum of the entries on its path."""
    arrival: dict[int, DdgEdge | Chain] = field(default_factory=dict)
    read: dict[tuple[Clique, Block], set[tuple[int, int]]] = field(default_factory=dict)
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
    edges: Iterable[DdgEdge | Chain] = (),
) -> DenseSearch:
    """Search among the boundary `vertices`, in O(b log² b) for b of them, and along more `edges`.

    Dijkstra's algorithm would relax every entry in the row of a vertex that it settles. This one
    activates that row in each of its blocks' Monge heaps, and asks them only for their best.
    """
    wanted: dict[tuple[Clique, Block], list[int]] = defaultdict(list)
    for vertex in vertices:
        for clique, row in terminals.get(vertex, ()):
            for block, column in clique.table.column_in[row]:
                wanted[clique, block].append(column)
    leaving: dict[int, list[DdgEdge | Chain]] = defaultdict(list)
    for edge in edges:
        leaving[edge.tail].append(edge)

    search, tickets = DenseSearch(), itertools.count()
    heaps: dict[tuple[Clique, Block], MongeHeap | PlainHeap] = {}
    queue: list[tuple[int, int, tuple[Clique, Block] | DdgEdge | Chain]] = []
    queued: dict[tuple[Clique, Block], int] = {}  # the least key of each block, as the queue has it

    def requeue(name: tuple[Clique, Block]) -> None:
        if (best := heaps[name].minimum()) and queued.get(name) != best[0]:
            queued[name] = best[0]
            heapq.heappush(queue, (best[0], next(tickets), name))

    def settle(vertex: int, key: int) -> None:
        search.key[vertex] = key
        for edge in leaving.get(vertex, ()):
            heapq.heappush(queue, (key + edge.key, next(tickets), edge))
        for clique, row in terminals.get(vertex, ()) if vertex != target else ():
            for block, place in clique.table.row_in[row]:
                if (name := (clique, block)) not in wanted:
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
            clique, block = item
            row, column = block.rows[best[2]], block.columns[best[1]]
            tail, head = clique.vertex[row], clique.vertex[column]
            if head in search.key:
                continue
            item = DdgEdge(
                tail, head, key - search.key[tail], clique.table.trail(row, column), clique
            )
        if item.head not in search.key:
            search.arrival[item.head] = item
            settle(item.head, key)
    return search
