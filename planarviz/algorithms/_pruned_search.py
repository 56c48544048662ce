"""The baseline and the base case: a search from every vertex, pruned by the best cycle so far."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..graph import Embedding, Exact, Graph, Ints, ints, kernel


@dataclass(frozen=True, eq=False)
class Batch:
    """What the searches from a range of sources did."""

    sources: range
    scanned: int
    reached: Ints
    """The darts by which they reached vertices, if asked for."""
    reached_offsets: Ints
    cycles: Ints
    """For each source, its cycle if that beat all before."""
    cycle_offsets: Ints

    def reached_from(self, source: int) -> Ints:
        i = source - self.sources.start
        return self.reached[self.reached_offsets[i] : self.reached_offsets[i + 1]]

    def cycle_through(self, source: int) -> Ints:
        i = source - self.sources.start
        return self.cycles[self.cycle_offsets[i] : self.cycle_offsets[i + 1]]

    def improving_sources(self) -> list[int]:
        return (self.sources.start + np.flatnonzero(np.diff(self.cycle_offsets))).tolist()


def pruned_search(graph: Graph, bound: int, *, record: bool = False) -> Iterator[Batch]:
    """Seek cycles lighter than `bound` in any graph, in O(nm log m) at worst.

    Batches are of about equal work, so that the caller can stop between them.
    """
    embedding, source, budget = graph.embedding, 0, 2 * graph.embedding.dart_count
    while source < embedding.vertex_count:
        stop, bound, scanned, *found = _search(
            embedding.offsets,
            embedding.order,
            embedding.head,
            graph.weight,
            source,
            bound,
            budget,
            record,
        )
        yield Batch(range(source, stop), scanned, *found)
        source = stop


def shortest_weight(graph: Graph, bound: int) -> int:
    """The weight of the shortest cycle, or `bound` if that is less."""
    for batch in pruned_search(graph, bound):
        for source in batch.improving_sources():
            bound = graph.weight_of(batch.cycle_through(source))
    return bound


def shortest_closed_walk(graph: Graph) -> Ints:
    """One that holds a cycle, or no darts if there is none. Every dart counts, however long."""
    found = ints([])
    for batch in pruned_search(graph, sum(graph.weight.tolist()) + 1):
        for source in batch.improving_sources():
            found = batch.cycle_through(source)
    return found


def shortest_through(graph: Graph, vertex: int, bound: int) -> tuple[Ints, int]:
    """A closed walk, if one is lighter than `bound`, and the darts scanned.

    It holds a cycle, and no cycle through `vertex` is shorter.
    """
    first = np.arange(graph.embedding.vertex_count)
    first[[0, vertex]] = vertex, 0
    embedding = Embedding.sorted_by(first[graph.embedding.tail], len(first))
    found = _search(
        embedding.offsets, embedding.order, embedding.head, graph.weight, 0, bound, 0, False
    )
    batch = Batch(range(1), *found[2:])
    return batch.cycle_through(0), batch.scanned


@kernel
def _search(
    offsets: Ints,
    order: Ints,
    head: Ints,
    weight: Exact,
    source: int,
    best: int,
    budget: int,
    record: bool,
) -> tuple[int, int, int, Ints, Ints, Ints, Ints]:
    """For each source in turn, the shortest cycle on which it is the lowest vertex.

    The shortest way back to the source may be the reverse of the way out, which is no cycle. So a
    vertex is reached up to twice, by its two best paths that begin with different darts. At most
    one of them is barred from any one way back.
    """
    n = len(offsets) - 1
    searched_by = [-1] * n
    nearest, second = [0] * n, [0] * n  # the two best offers,
    nearest_first = [-1] * n  # and the first dart of the better one
    visits = [0] * n
    reached, reached_offsets = [0][:0], [0]
    cycles, cycle_offsets = [0][:0], [0]
    label_dart, label_before = [0][:0], [0][:0]
    heap = [(0, -1, -1, -1)][:0]  # distance, last dart, first dart, the label before
    scanned = 0

    while source < n and scanned <= budget:
        closing_dart = closing_label = -1
        label_dart.clear()
        label_before.clear()
        is_source = True
        while is_source or heap:
            distance, arrival, first, before = (0, -1, -1, -1) if is_source else heapq.heappop(heap)
            is_source = False
            if distance >= best:
                heap.clear()
                break
            vertex, label = source, -1
            if arrival >= 0:
                vertex = head[arrival]
                if visits[vertex] == 2 or (visits[vertex] == 1 and nearest_first[vertex] == first):
                    continue
                if visits[vertex] == 0:
                    nearest_first[vertex] = first
                visits[vertex] += 1
                label = len(label_dart)
                label_dart.append(arrival)
                label_before.append(before)
            scanned += offsets[vertex + 1] - offsets[vertex]
            for slot in range(offsets[vertex], offsets[vertex + 1]):
                dart = order[slot]
                other, offer = head[dart], distance + weight[dart]
                if other < source or offer >= best:
                    continue
                if other == source:
                    if dart ^ 1 != first:
                        best, closing_dart, closing_label = offer, dart, label
                    continue
                begun = dart if arrival < 0 else first
                if searched_by[other] != source:
                    searched_by[other], visits[other] = source, 0
                    nearest[other], second[other], nearest_first[other] = offer, best, begun
                elif offer < nearest[other]:
                    if begun != nearest_first[other]:
                        second[other], nearest_first[other] = nearest[other], begun
                    nearest[other] = offer
                elif offer < second[other] and begun != nearest_first[other]:
                    second[other] = offer
                else:
                    continue
                heapq.heappush(heap, (offer, dart, begun, label))

        if closing_dart >= 0:
            backwards = [closing_dart]
            while closing_label >= 0:
                backwards.append(label_dart[closing_label])
                closing_label = label_before[closing_label]
            cycles.extend(backwards[::-1])
        cycle_offsets.append(len(cycles))
        if record:
            reached.extend(label_dart)
        reached_offsets.append(len(reached))
        source += 1

    return (
        source,
        best,
        scanned,
        np.array(reached, np.int64),
        np.array(reached_offsets, np.int64),
        np.array(cycles, np.int64),
        np.array(cycle_offsets, np.int64),
    )
