"""Short, balanced cycle separators that pass through vertices and faces, and along no edge.

Such a curve is a simple cycle of the *radial graph*, which joins each face to its corners. Its
faces are the edges of the graph, so a curve divides the edges in two, and both parts stay
connected. The curve is a fundamental cycle of a breadth-first tree, cut short by two thin levels
if it is long.
"""

from __future__ import annotations

import math
from bisect import bisect_left

import numpy as np

from ..graph import Bools, Embedding, Graph, Ints, Tree, ints, reverse, shortest_path_tree


def separate(embedding: Embedding, weight: Ints) -> Bools:
    """One side of a curve through O(√m) vertices, with a constant share of the edges' `weight`.

    The graph is connected and plane, with m ≥ 2 edges. Each side gets at least one.
    """
    radial = _radial(embedding)
    quad_of_edge = radial.left[1::4]
    heft = np.zeros(radial.face_count, dtype=np.int64)
    heft[quad_of_edge] = weight
    root = embedding.vertex_count + int(np.argmax(embedding.dual.degree))
    tree = shortest_path_tree(Graph.weighted(radial, np.ones_like(radial.tail)), root)
    level = np.zeros(radial.vertex_count, dtype=np.int64)
    for dart, tail in zip(tree.darts.tolist(), radial.tail[tree.darts].tolist(), strict=True):
        level[radial.head[dart]] = level[tail] + 1

    cycle = _fundamental_cycle(tree, level, heft)
    region = radial.dual.components(without=radial.edge_mask(cycle))
    sides = [region == region[0]]
    if len(cycle) > 2 * math.sqrt(radial.vertex_count):
        sides += _shortened(radial, level, heft, cycle, sides[0])

    def cost(side: Bools) -> tuple[int, float]:
        length = np.count_nonzero(side[radial.left[::2]] != side[radial.left[1::2]])
        return _cost(int(length), int(heft[side].sum()), int(heft.sum()))

    return min(sides, key=cost)[quad_of_edge]


def _cost(length: int, one_side: int, total: int) -> tuple[int, float]:
    """How far a split is from leaving a quarter on each side, and then its length for its gain."""
    lighter = min(one_side, total - one_side)
    return max(total - 4 * lighter, 0), length / (lighter + 1)


def _radial(embedding: Embedding) -> Embedding:
    """Edge d joins the tail of dart d to the face on its left."""
    n, dual = embedding.vertex_count, embedding.dual
    tail = np.column_stack([embedding.tail, n + dual.tail]).ravel()
    place = np.column_stack([embedding.position, dual.position]).ravel()
    return Embedding.sorted_by(tail, n + dual.vertex_count, place)


def _fundamental_cycle(tree: Tree, level: Ints, heft: Ints) -> Ints:
    radial, total = tree.embedding, int(heft.sum())
    darts, beneath = radial.dual.subtree_totals(heft, radial.edge_mask(tree.darts))
    lengths = level[radial.tail[darts]] + level[radial.head[darts]] + 1
    costs = [_cost(*pair, total) for pair in zip(lengths.tolist(), beneath.tolist(), strict=True)]
    closing = darts[costs.index(min(costs))]
    there, back = tree.path_to(radial.tail[closing]), tree.path_to(radial.head[closing])
    both = min(len(there), len(back))
    shared = np.count_nonzero(there[:both] == back[:both])
    return np.concatenate([there[shared:], [closing], reverse(back[shared:])])


def _shortened(radial: Embedding, level: Ints, heft: Ints, cycle: Ints, side: Bools) -> list[Bools]:
    """Sides of curves made from two thin levels, and from the parts of `cycle` between them."""
    depth = np.minimum.reduceat(level[radial.tail[radial.dual.order]], radial.dual.offsets[:-1])
    on_cycle = level[radial.tail[cycle]]
    deepest = radial.left[cycle[np.argmax(on_cycle)]]
    top, bottom = int(on_cycle.min()), int(depth[deepest])

    def beyond(i: int) -> Bools:
        """What the cycle at level i cuts off from the root, round the far end of `cycle`."""
        if not top < i <= bottom:
            return np.full(len(depth), i <= top)
        part = _parts(radial, depth >= i)
        return part == part[deepest]

    levels = range(top, bottom + 2)
    middle = top + bisect_left(levels, True, key=lambda i: 2 * heft[beyond(i)].sum() <= heft.sum())
    # The cycle at level i has vertices of levels i and i + 1. One of any √n levels is thin.
    size = np.bincount(level, minlength=bottom + 3)
    reach = math.isqrt(radial.vertex_count) // 2 + 1

    def thinnest(choices: range) -> int:
        return min(choices, key=lambda i: size[i] + size[i + 1] if top < i <= bottom else 0)

    outside = ~beyond(thinnest(range(middle - 1, middle - 1 - reach, -1)))
    inside = beyond(thinnest(range(middle, middle + reach)))
    ring = ~outside & ~inside
    unions = [
        outside,
        inside,
        ring & side,
        ring & ~side,
        ring & side | inside,
        ring & side | outside,
    ]
    return [_bond(radial, heft, union) for union in unions if union.any() and not union.all()]


def _parts(radial: Embedding, chosen: Bools) -> Ints:
    """Label the connected parts of the `chosen` faces, and of the others."""
    return radial.dual.components(without=chosen[radial.left[::2]] != chosen[radial.left[1::2]])


def _bond(radial: Embedding, heft: Ints, chosen: Bools) -> Bools:
    """Give up stray parts, until both sides are connected and so one simple cycle divides them."""
    for _ in range(2):
        part = _parts(radial, chosen)
        weights = ints(np.bincount(part, heft))
        chosen = part != max(np.unique(part[chosen]), key=weights.__getitem__)
    return chosen
