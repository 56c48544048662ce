"""Merging vertices of degree 2, which keeps each level of a recursion linear in size."""

from __future__ import annotations

import numpy as np

from ._graph import Graph, Origin
from ._kernel import Bools, Ints, kernel
from ._lengths import CEILING, saturated


def merge_degree_two(graph: Graph, pinned: Bools | None = None) -> Graph:
    """Drop dead ends, and replace each chain of degree-2 vertices by one edge.

    Cycles and their lengths stay as they were. What remains of a connected graph with f faces has
    fewer than 2f vertices, apart from the `pinned` ones, which are always kept. A bare cycle
    becomes a loop, and a tree vanishes. With nothing to do, `graph` itself is returned.
    """
    old = graph.embedding
    if pinned is None:
        pinned = np.zeros(old.vertex_count, dtype=bool)
    if (pinned | (old.degree > 2)).all():
        return graph
    darts, offsets = _chains(old.offsets, old.order, old.head, pinned)
    embedding, vertices = old.made_of(darts[offsets[:-1]])
    terms = graph.lengths.take(darts, axis=1)
    lengths = np.add.reduceat(terms, offsets[:-1], axis=1)
    if terms.dtype != object and terms[0].sum(dtype=float) > CEILING:
        # Such a chain is on no answer, and every later step holds for any lengths that it is given.
        approximate = np.add.reduceat(terms[0], offsets[:-1], dtype=float)
        lengths[0] = saturated(lengths[0], approximate, CEILING)
    return Graph(embedding, lengths, Origin(graph, darts, offsets, vertices))


@kernel
def _chains(offsets: Ints, order: Ints, head: Ints, pinned: Bools) -> tuple[Ints, Ints]:
    """The darts of each maximal chain, followed by those of its reverse, and where each starts."""
    n = len(pinned)
    degree = [offsets[v + 1] - offsets[v] for v in range(n)]
    used = [False] * (len(head) // 2)

    leaves = [v for v in range(n) if degree[v] == 1 and not pinned[v]]
    while leaves:
        leaf = leaves.pop()
        for slot in range(offsets[leaf], offsets[leaf + 1]):
            dart = order[slot]
            if not used[dart >> 1]:
                used[dart >> 1] = True
                degree[leaf] -= 1
                degree[head[dart]] -= 1
                if degree[head[dart]] == 1 and not pinned[head[dart]]:
                    leaves.append(head[dart])

    darts = []
    starts = [0]
    for only_cycles_remain in (False, True):
        for first in range(len(head)):
            start = head[first ^ 1]
            inner = degree[start] == 2 and not pinned[start]
            if used[first >> 1] or (inner and not only_cycles_remain):
                continue
            dart = first
            while not used[dart >> 1]:
                used[dart >> 1] = True
                darts.append(dart)
                vertex = head[dart]
                if degree[vertex] == 2 and not pinned[vertex]:
                    for slot in range(offsets[vertex], offsets[vertex + 1]):
                        if not used[order[slot] >> 1]:
                            dart = order[slot]
            starts.append(len(darts))
            for index in range(starts[-1] - 1, starts[-2] - 1, -1):
                darts.append(darts[index] ^ 1)
            starts.append(len(darts))
    return np.array(darts, np.int64), np.array(starts, np.int64)
