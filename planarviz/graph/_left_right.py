"""The left-right planarity test of de Fraysseix and Rosenstiehl, as Brandes sets it out. O(n).

A depth-first search directs each edge down its tree, or back up to an ancestor. The graph is planar
if each back edge can go to the left or the right of the tree without a conflict. networkx has this
test too, but takes a hundred times as long on a large graph as these kernels do.
"""

from __future__ import annotations

import numpy as np

from ._embedding import Embedding, reversed_darts
from ._kernel import Ints, kernel, offsets_of
from ._sorting import sorted_indices


def clockwise_ranks(tail: Ints, vertex_count: int) -> Ints | None:
    """For a simple graph: the darts' ranks round each vertex, or None if it is not planar."""
    if len(tail) > max(6 * vertex_count - 12, 2):
        return None
    graph, head = Embedding.sorted_by(tail, vertex_count), reversed_darts(tail)
    height, parent, low, nesting = _orient(graph.offsets, graph.order, head)
    darts = np.flatnonzero(nesting >= 0)
    tails, nesting = tail[darts], nesting[darts]
    offsets = offsets_of(np.bincount(tails, minlength=vertex_count))
    side = _choose_sides(offsets, darts[sorted_indices(tails, nesting)], head, height, parent, low)
    if len(side) < len(tail):
        return None
    return _rank(offsets, darts[sorted_indices(tails, nesting * side[darts])], head, parent, side)


@kernel
def _orient(offsets: Ints, order: Ints, head: Ints) -> tuple[Ints, Ints, Ints, Ints]:
    """Each vertex's height and parent dart. For each dart that the search takes: the least height
    to which it leads back, and how deeply it must nest among its siblings. The others have -1.
    """
    n = len(offsets) - 1
    height, parent = [-1] * n, [-1] * n
    low, second, nesting = [-1] * len(head), [-1] * len(head), [-1] * len(head)
    slot = [offsets[vertex] for vertex in range(n)]
    for root in range(n):
        if height[root] >= 0:
            continue
        vertex, height[root] = root, 0
        while vertex != root or slot[root] < offsets[root + 1]:
            if slot[vertex] < offsets[vertex + 1]:
                dart = order[slot[vertex]]
                slot[vertex] += 1
                if low[dart ^ 1] >= 0:
                    continue
                low[dart] = second[dart] = height[vertex]
                if height[head[dart]] < 0:
                    parent[head[dart]], height[head[dart]] = dart, height[vertex] + 1
                    vertex = head[dart]
                    continue
                low[dart] = height[head[dart]]
            else:
                dart = parent[vertex]
                vertex = head[dart ^ 1]
            nesting[dart] = 2 * low[dart] + (second[dart] < height[vertex])
            above = parent[vertex]
            if above >= 0:
                other = max(low[dart], low[above]) if low[dart] != low[above] else second[dart]
                second[above] = min(second[above], second[dart], other)
                low[above] = min(low[above], low[dart])
    return (
        np.array(height, np.int64),
        np.array(parent, np.int64),
        np.array(low, np.int64),
        np.array(nesting, np.int64),
    )


@kernel
def _choose_sides(
    offsets: Ints, out: Ints, head: Ints, height: Ints, parent: Ints, low: Ints
) -> Ints:
    """1 for each dart on the right and -1 for the left, or nothing if there is a conflict.

    The stack holds pairs of runs of back edges that must be on opposite sides. A run is given by
    its lowest and highest darts, or by -1 twice. A dart's `side` is relative to its `guide`.
    """
    side, guide = [1] * len(head), [-1] * len(head)
    lowest, bottom = [-1] * len(head), [0] * len(head)
    slot = [offsets[vertex] for vertex in range(len(height))]
    stack = [(0, 0, 0, 0)][:0]
    for root in range(len(height)):
        vertex = root
        while parent[root] < 0 and (vertex != root or slot[root] < offsets[root + 1]):
            if slot[vertex] < offsets[vertex + 1]:
                dart = out[slot[vertex]]
                slot[vertex] += 1
                bottom[dart] = len(stack)
                if parent[head[dart]] == dart:
                    vertex = head[dart]
                    continue
                lowest[dart] = dart
                stack.append((-1, -1, dart, dart))
            else:  # go up, and forget the back edges that end there
                dart = parent[vertex]
                vertex = head[dart ^ 1]
                while stack:
                    left_low, left, right_low, right = stack.pop()
                    while left >= 0 and head[left] == vertex:
                        left = guide[left]
                    while right >= 0 and head[right] == vertex:
                        right = guide[right]
                    if left < 0 and right < 0:
                        if left_low >= 0:
                            side[left_low] = -1
                        continue
                    if left < 0 <= left_low:
                        guide[left_low], side[left_low], left_low = right_low, -1, -1
                    if right < 0 <= right_low:
                        guide[right_low], side[right_low], right_low = left_low, -1, -1
                    stack.append((left_low, left, right_low, right))
                    if low[dart] < height[vertex]:
                        guide[dart] = (
                            left if left >= 0 and (right < 0 or low[left] > low[right]) else right
                        )
                    break

            above = parent[vertex]
            if low[dart] >= height[vertex]:
                continue
            if dart == out[offsets[vertex]]:
                lowest[above] = lowest[dart]
                continue
            own_low = own = other_low = other = -1
            while len(stack) > bottom[dart]:  # its own back edges all go on one side
                left_low, left, right_low, right = stack.pop()
                if left >= 0 and right >= 0:
                    return np.zeros(0, np.int64)
                right_low, right = max(left_low, right_low), max(left, right)
                if low[right_low] <= low[above]:
                    guide[right_low] = lowest[above]
                    continue
                if own < 0:
                    own = right
                else:
                    guide[own_low] = right
                own_low = right_low
            while stack:  # and the higher ones of its elder siblings on the other
                left_low, left, right_low, right = stack[-1]
                if right >= 0 and low[right] > low[dart]:
                    left_low, left, right_low, right = right_low, right, left_low, left
                if left < 0 or low[left] <= low[dart]:
                    break
                if right >= 0 and low[right] > low[dart]:
                    return np.zeros(0, np.int64)
                stack.pop()
                if right >= 0:
                    if own < 0:
                        own = right
                    else:
                        guide[own_low] = right
                    own_low = right_low
                if other < 0:
                    other = left
                else:
                    guide[other_low] = left
                other_low = left_low
            if own >= 0 or other >= 0:
                stack.append((other_low, other, own_low, own))

    chain = [0][:0]
    for dart in range(len(head)):
        while guide[dart] >= 0:
            chain.append(dart)
            dart = guide[dart]
        while chain:
            dart = chain.pop()
            side[dart], guide[dart] = side[dart] * side[guide[dart]], -1
    return np.array(side, np.int64)


@kernel
def _rank(offsets: Ints, out: Ints, head: Ints, parent: Ints, side: Ints) -> Ints:
    """The way to the parent is first, and then come the darts `out`. A back edge arrives on its
    side of the dart by which the search went down from there, later ones before earlier ones.
    """
    rank, time = [0] * len(head), 0
    slot = [offsets[vertex] for vertex in range(len(parent))]
    for root in range(len(parent)):
        vertex = root
        while parent[root] < 0 and (vertex != root or slot[root] < offsets[root + 1]):
            if slot[vertex] == offsets[vertex + 1]:
                vertex = head[parent[vertex] ^ 1]
                continue
            dart = out[slot[vertex]]
            slot[vertex] += 1
            rank[dart] = 3 * (slot[vertex] - offsets[vertex]) * len(head)
            other = head[dart]
            if parent[other] == dart:
                vertex = other
            else:
                time += 1
                rank[dart ^ 1] = (3 * (slot[other] - offsets[other]) + side[dart]) * len(
                    head
                ) - time
    return np.array(rank, np.int64)
