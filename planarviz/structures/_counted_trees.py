"""MSSP on a dynamic tree that counts its own work, for the lesson on what that tree saves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..graph import Graph
from ._dynamic_trees import DynamicTrees
from ._mssp import slide
from ._pivoting import PivotingTree


@dataclass
class SlackSearch:
    """Finding the least slack on a path of the cotree, and then changing all its slacks."""

    darts: int = 0
    """How many the path has."""
    nodes: set[int] = field(default_factory=set)
    """Those of the splay trees that the two operations passed through."""


class _CountedTrees(DynamicTrees):
    def __init__(self, vertex_count: int, tail: Sequence[int]) -> None:
        super().__init__(vertex_count, tail)
        self.searches: list[SlackSearch] = []
        self._passed: set[int] = set()

    def lightest(self, vertex: int) -> tuple[int, int]:
        self.searches.append(search := SlackSearch())
        self._passed = search.nodes
        least, dart = super().lightest(vertex)
        # The path is now one splay tree, with the edge of that dart on top.
        path = [self._vertices + (dart >> 1)]
        for node in path:
            path += [child for child in (self._left[node], self._right[node]) if child >= 0]
        search.darts = sum(node >= self._vertices for node in path)
        return least, dart

    def shift(self, vertex: int, amount: int) -> None:
        super().shift(vertex, amount)
        self._passed = set()

    def _push(self, node: int) -> None:
        self._passed.add(node)
        super()._push(node)

    def _update(self, node: int) -> None:
        self._passed.add(node)
        super()._update(node)


def slack_searches(graph: Graph, length: Sequence[int], face: int) -> list[list[SlackSearch]]:
    """For each move of the source round a face of a plane graph, the searches that MSSP makes."""
    corners = graph.embedding.boundary(face).tolist()
    tree = PivotingTree(graph, length, int(graph.embedding.tail[corners[0]]), face, _CountedTrees)
    cotree = tree.cotree
    assert isinstance(cotree, _CountedTrees)
    moves = []
    for dart in corners[:-1]:
        cotree.searches = []
        list(slide(tree, dart))
        moves.append(cotree.searches)
    return moves
