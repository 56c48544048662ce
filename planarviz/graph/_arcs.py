"""A list of arcs, and the edges that they make."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ._kernel import Ints, kernel
from ._sorting import sorted_indices


class Edges(NamedTuple):
    tail: Ints
    """For each dart."""
    arc_dart: Ints
    first_arc: Ints
    """For each edge. It runs along the even dart."""


@dataclass(frozen=True, eq=False)
class Arcs:
    vertex_count: int
    tails: Ints
    heads: Ints
    edge_key: Ints | None = None
    """Arcs of one key share an edge. By default, all between the same two vertices do."""

    @cached_property
    def edges(self) -> Edges:
        if (key := self.edge_key) is not None:
            return Edges(*_pair_off(sorted_indices(key), key, self.tails, self.heads))
        ends = self.tails, self.heads
        order = sorted_indices(np.minimum(*ends), np.maximum(*ends))
        return Edges(*_pair_off(order, order[:0], *ends))

    def only(self, chosen: Ints) -> tuple[Arcs, Ints]:
        """Some of the arcs, and the vertices that they touch, which are numbered afresh."""
        tails, heads = self.tails[chosen], self.heads[chosen]
        touched = np.zeros(self.vertex_count, dtype=bool)
        touched[tails] = touched[heads] = True
        vertices, number = np.flatnonzero(touched), np.empty(self.vertex_count, dtype=np.int64)
        number[vertices] = np.arange(len(vertices))
        key = None if self.edge_key is None else self.edge_key[chosen]
        return Arcs(len(vertices), number[tails], number[heads], key), vertices


@kernel
def _pair_off(order: Ints, key: Ints, tails: Ints, heads: Ints) -> tuple[Ints, Ints, Ints]:
    """In `order`, arcs share an edge for as long as `key`, or without one their ends, agree."""
    tail = np.empty(2 * len(order), np.int64)
    arc_dart, first_arc = np.empty(len(order), np.int64), np.empty(len(order), np.int64)
    edge, first_tail, shared = -1, -1, (-1, -1)
    for arc in order:
        u, v = tails[arc], heads[arc]
        own = (key[arc], 0) if len(key) else (min(u, v), max(u, v))
        if own != shared:
            edge, first_tail, shared = edge + 1, u, own
            tail[2 * edge], tail[2 * edge + 1], first_arc[edge] = u, v, arc
        arc_dart[arc] = 2 * edge + (u != first_tail)
    return tail[: 2 * edge + 2], arc_dart, first_arc[: edge + 1]
