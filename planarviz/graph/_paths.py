"""Shortest paths, and cycles within closed walks."""

from __future__ import annotations

import heapq
from collections import Counter
from dataclasses import dataclass

import numpy as np

from ._embedding import Embedding
from ._graph import Graph
from ._kernel import Bools, Exact, Ints, ints, kernel
from ._lengths import CEILING


@dataclass(frozen=True, eq=False)
class Tree:
    """Shortest paths from `root`."""

    embedding: Embedding
    root: int
    parent: Ints
    """The dart by which each vertex is reached. -1 at the root, and where none is."""
    darts: Ints
    """The tree's darts, nearest first."""
    scanned: int
    """How many darts the search looked at."""

    def path_to(self, vertex: int) -> Ints:
        path = []
        while (dart := self.parent[vertex]) >= 0:
            path.append(dart)
            vertex = self.embedding.tail[dart]
        return ints(path[::-1])


def shortest_path_tree(
    graph: Graph, root: int, *, target: int = -1, without: Bools | None = None
) -> Tree:
    """Dijkstra's algorithm with a binary heap, in O(m log m). It stops on reaching `target`."""
    embedding = graph.embedding
    closed = np.zeros(embedding.edge_count, dtype=bool) if without is None else without
    weight, dart_counts, z = graph.lengths
    arrays = embedding.offsets, embedding.order, embedding.head
    limit = 0 if weight.dtype == object else CEILING
    parent, darts, scanned = _dijkstra(*arrays, weight, dart_counts, z, closed, root, target, limit)
    if scanned < 0:
        parent, darts, scanned = _dijkstra(
            *arrays, weight.astype(object), dart_counts, z, closed, root, target, 0
        )
    return Tree(embedding, root, parent, darts, scanned)


@kernel
def _dijkstra(
    offsets: Ints,
    order: Ints,
    head: Ints,
    weight: Exact,
    dart_counts: Exact,
    z: Exact,
    closed: Bools,
    root: int,
    target: int,
    limit: int,
) -> tuple[Ints, Ints, int]:
    """If a distance reaches a `limit` other than 0, it gives up, and counts -1 darts as scanned."""
    n = len(offsets) - 1
    distance = [(0, 0, 0)] * n
    parent = [-1] * n
    settled = [False] * n
    darts = []
    scanned = 0
    heap = [(0, 0, root)]  # z can stay out of the heap: every dart adds to the number of darts
    while heap:
        vertex = heapq.heappop(heap)[2]
        if settled[vertex]:
            continue
        settled[vertex] = True
        if vertex != root:
            darts.append(parent[vertex])
        if vertex == target:
            break
        so_far = distance[vertex]
        if 0 < limit <= so_far[0]:
            scanned = -1
            break
        scanned += offsets[vertex + 1] - offsets[vertex]
        for slot in range(offsets[vertex], offsets[vertex + 1]):
            dart = order[slot]
            other = head[dart]
            if settled[other] or closed[dart >> 1]:
                continue
            offer = (so_far[0] + weight[dart], so_far[1] + dart_counts[dart], so_far[2] + z[dart])
            if parent[other] < 0 or offer < distance[other]:
                distance[other], parent[other] = offer, dart
                heapq.heappush(heap, (offer[0], offer[1], other))
    return np.array(parent, np.int64), np.array(darts, np.int64), scanned


def vertices_within(graph: Graph, sources: Ints, bound: int, without: Bools) -> tuple[Bools, int]:
    """Those that are less than `bound` from some source, and the number of darts scanned."""
    embedding = graph.embedding
    return _within(
        embedding.offsets, embedding.order, embedding.head, graph.weight, without, sources, bound
    )


@kernel
def _within(
    offsets: Ints, order: Ints, head: Ints, weight: Exact, closed: Bools, sources: Ints, bound: int
) -> tuple[Bools, int]:
    distance = [bound] * (len(offsets) - 1)
    heap = [(0, source) for source in sources]
    heapq.heapify(heap)
    for source in sources:
        distance[source] = 0
    scanned = 0
    while heap:
        so_far, vertex = heapq.heappop(heap)
        if so_far == distance[vertex]:
            scanned += offsets[vertex + 1] - offsets[vertex]
            for slot in range(offsets[vertex], offsets[vertex + 1]):
                dart = order[slot]
                offer = so_far + weight[dart]
                if offer < distance[head[dart]] and not closed[dart >> 1]:
                    distance[head[dart]] = offer
                    heapq.heappush(heap, (offer, head[dart]))
    return np.array([length < bound for length in distance]), scanned


def simple_cycle_within(embedding: Embedding, walk: Ints) -> Ints:
    """A simple cycle, other than a dart and its reverse, made of darts of a closed walk.

    There is one unless the walk takes every dart exactly as often as its reverse.
    """
    uses = Counter(walk.tolist())
    # Cancelling darts against their reverses leaves as many entering each vertex as leaving it.
    leaving = {int(embedding.tail[d]): d for d in uses if uses[d] > uses[d ^ 1]}
    vertex = next(iter(leaving))
    reached_at: dict[int, int] = {}
    path: list[int] = []
    while vertex not in reached_at:
        reached_at[vertex] = len(path)
        path.append(leaving[vertex])
        vertex = int(embedding.head[path[-1]])
    return ints(path[reached_at[vertex] :])


def reverse(walk: Ints) -> Ints:
    return walk[::-1] ^ 1
