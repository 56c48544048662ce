"""Strong components, and the part of a graph in which light cycles can lie."""

from __future__ import annotations

import numpy as np

from ._embedding import Embedding
from ._graph import Graph
from ._kernel import Bools, Ints, groups_of, kernel


def strong_components(embedding: Embedding, usable: Bools) -> Ints:
    """A label from 0 up for each vertex, where only the `usable` darts count."""
    if usable.all():
        return embedding.components()
    return _tarjan(embedding.offsets, embedding.order, embedding.head, usable)


def edges_on_cycles(embedding: Embedding, usable: Bools) -> Bools:
    """The edges that have a `usable` dart within a strong component."""
    component = strong_components(embedding, usable)[embedding.tail]
    return (usable[::2] | usable[1::2]) & (component[::2] == component[1::2])


def components_with_cycles(graph: Graph) -> list[Ints]:
    """The edges of each component that is no tree."""
    label = graph.embedding.components()
    groups = groups_of(label[graph.embedding.tail[::2]])
    vertices = np.bincount(label).tolist()
    return [edges for edges, count in zip(groups, vertices, strict=False) if len(edges) >= count]


@kernel
def _tarjan(offsets: Ints, order: Ints, head: Ints, usable: Bools) -> Ints:
    """SciPy has this too, but converting to its matrix takes longer than the search."""
    n = len(offsets) - 1
    label, found, low = [-1] * n, [-1] * n, [0] * n
    slot = [offsets[vertex] for vertex in range(n)]
    path, waiting = [0][:0], [0][:0]
    time = count = 0
    for start in range(n):
        if found[start] < 0:
            path.append(start)
        while path:
            vertex = path[-1]
            if found[vertex] < 0:
                found[vertex] = low[vertex] = time
                time += 1
                waiting.append(vertex)
            while slot[vertex] < offsets[vertex + 1]:
                dart = order[slot[vertex]]
                if usable[dart] and label[head[dart]] < 0:
                    if found[head[dart]] < 0:
                        path.append(head[dart])  # this dart comes up again on the way back
                        break
                    low[vertex] = min(low[vertex], low[head[dart]])
                slot[vertex] += 1
            else:
                path.pop()
                if low[vertex] == found[vertex]:
                    while label[vertex] < 0:
                        label[waiting.pop()] = count
                    count += 1
    return np.array(label, np.int64)
