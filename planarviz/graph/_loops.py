"""A greedy system of loops (Erickson and Whittlesey), and the surface cut open along it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from networkx.utils import UnionFind

from ._embedding import Embedding, darts_of
from ._graph import Graph, Origin
from ._kernel import Bools, Ints, ints
from ._paths import Tree, reverse, shortest_path_tree


@dataclass(frozen=True, eq=False)
class Loops:
    """Each of the 2g loops goes down the tree, over a `closing` dart, and back up to the root."""

    tree: Tree
    closing: Ints

    def arms(self, dart: int) -> tuple[Ints, Ints]:
        tail = self.tree.embedding.tail
        return self.tree.path_to(tail[dart]), self.tree.path_to(tail[dart ^ 1])

    @cached_property
    def walks(self) -> list[Ints]:
        arms = map(self.arms, self.closing.tolist())
        return [
            np.concatenate([a, [d], reverse(b)])
            for d, (a, b) in zip(self.closing, arms, strict=True)
        ]

    @cached_property
    def edges(self) -> Bools:
        return self.tree.embedding.edge_mask(np.concatenate([self.closing, *self.walks]))

    @cached_property
    def paths(self) -> list[Ints]:
        """The shortest paths that the loops are made of, less those that are part of another."""
        arms = {tuple(arm.tolist()) for dart in self.closing.tolist() for arm in self.arms(dart)}
        within = {dart for arm in arms for dart in arm[:-1]}
        return [ints(arm) for arm in sorted(arms) if arm and arm[-1] not in within]

    @cached_property
    def forks(self) -> Ints:
        """The O(g) vertices at which those paths start, part or meet a closing edge."""
        tail = self.tree.embedding.tail
        degree = np.bincount(tail[np.repeat(self.edges, 2)])
        ends = np.append(tail[darts_of(self.closing >> 1)], [self.tree.root][: len(self.closing)])
        return np.union1d(np.flatnonzero(degree > 2), ints(ends))


def greedy_loops(graph: Graph, root: int = 0) -> Loops:
    """For a connected graph. The longest loops go into a tree of the faces, and 2g are left."""
    embedding, tree = graph.embedding, shortest_path_tree(graph, root)
    tail, weight = embedding.tail.tolist(), graph.weight.tolist()
    distance = [0] * embedding.vertex_count
    for dart in tree.darts.tolist():
        distance[tail[dart ^ 1]] = distance[tail[dart]] + weight[dart]

    def length(dart: int) -> int:
        return distance[tail[dart]] + min(weight[dart : dart + 2]) + distance[tail[dart ^ 1]]

    others = 2 * np.flatnonzero(~embedding.edge_mask(tree.darts))
    return Loops(tree, leftover(embedding, sorted(others.tolist(), key=length, reverse=True))[::-1])


def leftover(embedding: Embedding, darts: list[int]) -> Ints:
    """Those that are not needed when `darts`, in this order, join the faces into a tree."""
    faces, left, found = UnionFind(), embedding.left.tolist(), []
    for dart in darts:
        if faces[left[dart]] == faces[left[dart ^ 1]]:
            found.append(dart)
        faces.union(left[dart], left[dart ^ 1])
    return ints(found)


def cut_along(graph: Graph, edges: Bools) -> Graph:
    """Double `edges`, and split each vertex into the sectors between them.

    An edge keeps its number on the left of its even dart. The copies follow all the old edges.
    """
    old, doubled = graph.embedding, darts_of(np.flatnonzero(edges))
    copy = dict(
        zip(doubled.tolist(), range(old.dart_count, old.dart_count + len(doubled)), strict=True)
    )
    tail, key = (
        np.append(old.tail, old.tail[doubled]),
        np.append(old.position, old.position[doubled]),
    )
    vertices = list(range(old.vertex_count))
    for vertex in np.unique(old.tail[doubled]).tolist():
        darts = old.darts_at(vertex).tolist()
        starts = [place for place, dart in enumerate(darts) if dart in copy]
        for start, stop in zip(starts, [*starts[1:], starts[0] + len(darts)], strict=True):
            first, *inner, last = (darts[place % len(darts)] for place in range(start, stop + 1))
            sector = [first if first & 1 else copy[first], *inner, copy[last] if last & 1 else last]
            if start != starts[0]:
                tail[sector] = len(vertices)
                vertices.append(vertex)
            key[sector] = np.arange(len(sector))
    darts = np.append(np.arange(old.dart_count), doubled)
    origin = Origin(graph, darts, np.arange(len(darts) + 1), ints(vertices))
    return Graph(
        Embedding.sorted_by(tail, len(vertices), key), graph.lengths.take(darts, axis=1), origin
    )
