"""Few edges without which a graph on a surface is plane (after Djidjev and Venkatesan)."""

from __future__ import annotations

import math

import numpy as np
from networkx.utils import UnionFind

from ._embedding import Embedding, darts_of
from ._graph import Graph
from ._kernel import Bools
from ._loops import leftover
from ._paths import shortest_path_tree


def planarizing_edges(embedding: Embedding) -> Bools:
    """O(√(gΔm)) edges of a connected graph whose greatest degree is Δ.

    The rest is connected, and none of them can be put back. So their ends lie on at most 2g faces.
    """
    if not embedding.genus:
        return np.zeros(embedding.edge_count, dtype=bool)
    between, beside = _by_bands(embedding)
    removed, order = (
        between | beside,
        np.append(np.flatnonzero(between), np.flatnonzero(beside & ~between)),
    )
    part, parts = embedding.components(without=removed)[embedding.tail].tolist(), UnionFind()
    for edge in order.tolist():
        if parts[part[2 * edge]] != parts[part[2 * edge + 1]]:
            parts.union(part[2 * edge], part[2 * edge + 1])
            removed[edge] = False
    _put_back(embedding, removed, order[removed[order]].tolist())
    return removed


def _by_bands(embedding: Embedding) -> tuple[Bools, Bools]:
    """The edges between bands of k levels of a breadth-first tree, and those beside its loops.

    There are at most m/k of the first. A loop need only be followed to the top of its band, so
    there are at most 4gkΔ of the second.
    """
    tail, graph = embedding.tail, Graph.weighted(embedding, np.ones_like(embedding.tail))
    tree, level = shortest_path_tree(graph, 0), np.zeros(embedding.vertex_count, dtype=np.int64)
    for dart in tree.darts.tolist():
        level[tail[dart ^ 1]] = level[tail[dart]] + 1
    k = math.isqrt(embedding.edge_count // (4 * embedding.genus * int(embedding.degree.max()))) + 2
    low, high = np.sort(level[tail].reshape(-1, 2), axis=1).T
    residue = int(np.argmin(np.bincount(high[low < high] % k, minlength=k)))
    between, in_tree = (low < high) & (high % k == residue), embedding.edge_mask(tree.darts)

    # With the deepest edges in the tree of faces, no band needs the loops of a deeper one.
    kept = np.flatnonzero(~between | in_tree)
    others = np.flatnonzero(~in_tree[kept])
    deepest_first = 2 * others[np.argsort(-high[kept[others]], kind="stable")]
    closing = kept[leftover(embedding.made_of(darts_of(kept))[0], deepest_first.tolist()) >> 1]
    on_loop = np.zeros(embedding.vertex_count, dtype=bool)
    for vertex in tail[darts_of(closing)].tolist():
        on_loop[vertex] = True
        while level[vertex] and level[vertex] % k != residue:
            on_loop[vertex := tail[tree.parent[vertex]]] = True
    return between, on_loop[tail[::2]] | on_loop[tail[1::2]]


def _put_back(embedding: Embedding, removed: Bools, edges: list[int]) -> None:
    """Restore each of `edges` whose ends are corners of one face. The smaller half is renamed."""
    present, clockwise = darts_of(np.flatnonzero(~removed)), embedding.clockwise.tolist()
    face = dict(zip(present.tolist(), embedding.made_of(present)[0].left.tolist(), strict=True))

    def next_present(dart: int) -> int:
        while (dart := clockwise[dart]) not in face:
            pass
        return dart

    for name, edge in enumerate(edges if face else (), start=len(present)):
        dart = 2 * edge
        if (shared := face[next_present(dart)]) == face[next_present(dart ^ 1)]:
            removed[edge], face[dart], face[dart ^ 1] = False, shared, shared
            walk, other = [dart], [dart ^ 1]
            while (following := next_present(walk[-1] ^ 1)) != walk[0]:
                walk.append(following)
                walk, other = other, walk
            face.update(dict.fromkeys(walk, name))
