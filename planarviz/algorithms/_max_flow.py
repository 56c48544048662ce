"""Borradaile and Klein's maximum st-flow, in O(n log n), told in the dual as Erickson does.

The vertices of the flow network are the faces of the searched graph. Flow crosses a dart from its
left to its right, and the dart's length is its capacity. So a minimum cut is a shortest cycle that
has s on its left and t on its right.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..graph import Graph, Ints, Packing, ints
from ..structures import PivotingTree

Watcher = Callable[[PivotingTree, int, int], object]
"""Sees the tree, the dart that has just filled up, and the weight of the flow so far."""


@dataclass(frozen=True, eq=False)
class MaximumFlow:
    cycle: Ints
    """The darts of a minimum cut, which the flow fills."""
    pivots: int
    value: int
    """In packed lengths, like those of `tree`."""
    tree: PivotingTree
    last: int
    """The dart that closed the cycle. It is in neither the tree nor the cotree."""


def maximum_flow(graph: Graph, s: int, t: int, watch: Watcher | None = None) -> MaximumFlow:
    """For two different faces of a connected plane graph with unique shortest paths.

    Distances from a vertex of t define a circulation, whose spare capacities are the slacks. The
    cotree then holds the leftmost path from s to t. Each round fills that path, and pivots its
    bottleneck into the tree. When a pivot would close a cycle, no path is left.
    """
    packing = Packing(graph.lengths)
    root = int(graph.embedding.tail[graph.embedding.boundary(t)[0]])
    tree = PivotingTree(graph, packing.packed, root, s)
    cotree, parent, tail, left = tree.cotree, tree.parent, tree.tail, tree.left
    value = pivots = 0
    while True:
        spare, full = cotree.lightest(t)
        cotree.shift(t, -spare)
        value += spare
        if watch:
            watch(tree, full, packing.weight_in(value))
        cotree.cut(full)
        leaving = parent[tail[full ^ 1]]
        if leaving < 0 or cotree.root(left[leaving]) == cotree.root(left[leaving ^ 1]):
            break
        parent[tail[full ^ 1]] = full
        tree.release(leaving)
        pivots += 1

    cycle = [full]
    while tail[cycle[-1]] != tail[full ^ 1]:
        cycle.append(parent[tail[cycle[-1]]])
    return MaximumFlow(ints(cycle[::-1]), pivots, value, tree, full)
