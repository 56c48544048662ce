"""A shortest-path tree that changes by pivots. MSSP and maximum flow both rest on it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..graph import Graph, darts_of, shortest_path_tree
from ._dynamic_trees import DynamicTrees


class PivotingTree:
    """The edges outside a spanning tree form a tree of the faces: the *cotree*.

    It is kept as a dynamic tree that is rooted at `face`, and whose values are *slacks*: how much
    longer the way through a dart is than the tree's way to its head. The darts on its path from
    `face` to another face have the first on their left.
    """

    def __init__(
        self,
        graph: Graph,
        length: Sequence[int],
        root: int,
        face: int,
        forest: type[DynamicTrees] = DynamicTrees,
    ) -> None:
        embedding = graph.embedding
        self.length = length
        self.tail: list[int] = embedding.tail.tolist()
        self.left: list[int] = embedding.left.tolist()
        tree = shortest_path_tree(graph, root)
        self.parent: list[int] = tree.parent.tolist()

        tail, distance = self.tail, [0] * embedding.vertex_count
        for dart in tree.darts.tolist():
            distance[tail[dart ^ 1]] = distance[tail[dart]] + length[dart]
        self.cotree = forest(embedding.face_count, self.left)
        taken = embedding.edge_mask(tree.darts)
        darts = embedding.dual.spanning_darts(taken, face)
        taken[darts >> 1] = True

        def slack(dart: int) -> int:
            return distance[tail[dart]] + length[dart] - distance[tail[dart ^ 1]]

        for dart in darts.tolist():
            self.cotree.link(dart, slack(dart), slack(dart ^ 1))
        self.leftover = {dart: slack(dart) for dart in darts_of(np.flatnonzero(~taken)).tolist()}
        """On a surface, 2g edges are in neither tree. These are their darts, with their slacks."""

    def release(self, dart: int) -> None:
        """Move a dart that has left the tree into the cotree, joining its two parts again."""
        self.cotree.link(dart ^ 1, self.length[dart] + self.length[dart ^ 1], 0)
