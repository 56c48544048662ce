"""The two banks of a path P within a piece, and really cutting the piece along it.

After a cut, a vertex v of P is v on the left bank and ~v on the right.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..graph import LEFT, RIGHT, Embedding, Graph, Ints, groups_of, ints


def original_vertex(copy: int) -> int:
    """The vertex that a copy on either bank stands for. A vertex off P stands for itself."""
    return ~copy if copy < 0 else copy


class Banks:
    """Which bank of P a dart is on, at the vertices of P that it has been told about."""

    def __init__(self, embedding: Embedding) -> None:
        self._embedding = embedding
        self._ways: dict[int, tuple[int, int]] = {}

    def __contains__(self, vertex: int) -> bool:
        return vertex in self._ways

    def add(self, back: int, ahead: int, starts: bool = False, ends: bool = False) -> None:
        """The darts by which P leaves a vertex, backwards and forwards. At its ends, corners."""
        ways = self._place(back, is_corner=starts), self._place(ahead, is_corner=ends)
        self._ways[int(self._embedding.tail[back])] = ways

    def _place(self, dart: int, is_corner: bool) -> int:
        """Round a vertex, darts have the even places, and the corner before each has an odd one."""
        place = 2 * int(self._embedding.position[dart])
        return place - 1 if is_corner else place

    def turn(self, dart: int, side: int) -> tuple[int, int]:
        """The vertex or copy that has one `side` of a dart, and the dart's place round it."""
        embedding = self._embedding
        vertex, place = int(embedding.tail[dart]), 2 * int(embedding.position[dart])
        if vertex not in self._ways:
            return vertex, place
        (back, ahead), full = self._ways[vertex], 2 * int(embedding.degree[vertex])
        turn, back = (place - ahead) % full, (back - ahead) % full
        if turn == 0:
            return (vertex, full) if side == LEFT else (~vertex, 0)
        on_right = side == LEFT if turn == back else turn < back
        return ~vertex if on_right else vertex, turn


@dataclass(frozen=True, eq=False)
class Opened:
    """A connected part of a piece that has really been cut. It is a `PieceLike`."""

    graph: Graph
    darts: Ints
    vertices: Ints
    open_corners: Ints


def incise_explicitly(
    whole: Graph, darts: Ints, banks: Banks, along: Collection[int], boundary: Collection[int]
) -> list[Opened]:
    """Cut the piece that has `darts`, where the edges `along` are those of P. In O(r log r)."""
    sided = [
        pair
        for dart in darts[::2].tolist()
        for side in ((LEFT, RIGHT) if dart >> 1 in along else (LEFT,))
        for pair in ((dart, side), (dart ^ 1, 1 - side))
    ]
    copies, keys = ints([banks.turn(*pair) for pair in sided]).T
    darts = ints(sided)[:, 0]
    vertices, tail = np.unique(copies, return_inverse=True)
    cut = Graph(Embedding.sorted_by(tail, len(vertices), keys), whole.lengths.take(darts, axis=1))
    part, opened = cut.embedding.components()[tail[::2]], []
    for edges in groups_of(part):
        graph = cut.restricted_to(edges)
        assert graph.origin is not None
        own, names, embedding = (
            darts[graph.origin.darts],
            vertices[graph.origin.vertices],
            graph.embedding,
        )
        is_open = np.zeros(len(own), dtype=bool)
        is_open[embedding.clockwise] = own[embedding.clockwise] != whole.embedding.clockwise[own]
        plain = [original_vertex(name) for name in names.tolist()]
        first_corners = embedding.order[embedding.offsets[:-1]]
        is_open[first_corners[[v in banks for v in plain]]] = True  # These face the gap.
        is_open &= np.array([v in boundary for v in plain])[embedding.tail]
        opened.append(Opened(graph, own, names, np.flatnonzero(is_open)))
    return opened
