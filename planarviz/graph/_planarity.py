"""Embeddings that do not come from coordinates: the user's own rotation, or a computed one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from itertools import chain, groupby
from typing import Any, NamedTuple, NoReturn

import networkx as nx
import numpy as np

from .._errors import InputError
from ._arcs import Arcs
from ._coordinates import embedding_from_ranks
from ._embedding import Embedding, reversed_darts
from ._kernel import Ints, ints
from ._left_right import clockwise_ranks
from ._sorting import sorted_indices


class _Simple(NamedTuple):
    """A graph without its loops, and with one edge for all that are parallel."""

    vertex_count: int
    whole: Ints
    tail: Ints
    """For each dart of the whole graph, and of this one."""
    edges: Ints
    dart: Ints
    """The edges that are no loops, and the dart of this graph for the even dart of each."""

    @classmethod
    def of(cls, tail: Ints, vertex_count: int) -> _Simple:
        edges = np.flatnonzero(tail[::2] != tail[1::2])
        simple, dart, _ = Arcs(vertex_count, tail[2 * edges], tail[2 * edges + 1]).edges
        return cls(vertex_count, tail, simple, edges, dart)

    def embedding(self, rank: Ints) -> Embedding:
        """Of the whole graph, given the clockwise ranks of this one's darts."""
        ranks = np.full((len(self.whole) // 2, 2), -1)
        ranks[self.edges, 0], ranks[self.edges, 1] = rank[self.dart], rank[self.dart ^ 1]
        return embedding_from_ranks(self.whole, self.vertex_count, ranks.ravel())


def is_planar(tail: Ints, vertex_count: int) -> bool:
    return clockwise_ranks(_Simple.of(tail, vertex_count).tail, vertex_count) is not None


def computed_embedding(tail: Ints, vertex_count: int) -> Embedding | None:
    """A plane embedding, or None if there is none."""
    simple = _Simple.of(tail, vertex_count)
    rank = clockwise_ranks(simple.tail, vertex_count)
    return None if rank is None else simple.embedding(rank)


def given_embedding(tail: Ints, vertices: Sequence[Hashable], rotation: Any) -> Embedding:
    """The argument ``rotation``, checked. The result may not be plane."""
    if isinstance(rotation, nx.PlanarEmbedding):
        rotation = rotation.get_data()
    if not isinstance(rotation, Mapping):
        raise InputError("rotation must map each vertex to its neighbours in clockwise order")
    number = dict(zip(vertices, range(len(vertices)), strict=True)).__getitem__
    around = []
    for vertex in vertices:
        try:
            around.append(list(map(number, rotation.get(vertex, ()))))
        except (KeyError, TypeError):
            raise InputError(
                f"rotation gives {vertex!r} {rotation[vertex]!r}, not a list of vertices"
            ) from None
    simple = _Simple.of(tail, len(vertices))
    rank = _ranks_in(around, simple.tail)
    if rank is None:
        around = [_without_repeats(vertex, listed) for vertex, listed in enumerate(around)]
        if (rank := _ranks_in(around, simple.tail)) is None:
            _explain(around, Embedding.sorted_by(simple.tail, len(vertices)), vertices)
    return simple.embedding(rank)


def _ranks_in(around: list[list[int]], tail: Ints) -> Ints | None:
    """None unless each dart of the simple graph is listed just once, and nothing else is."""
    heads = np.fromiter(chain.from_iterable(around), np.int64)
    tails = np.repeat(np.arange(len(around)), ints(list(map(len, around))))
    head = reversed_darts(tail)
    listed, darts = sorted_indices(tails, heads), sorted_indices(tail, head)
    if np.array_equal(tails[listed], tail[darts]) and np.array_equal(heads[listed], head[darts]):
        rank = np.empty_like(tail)
        rank[darts] = listed
        return rank
    return None


def _without_repeats(vertex: int, listed: list[int]) -> list[int]:
    """Loops need no place, and parallel edges share one, so repeats in a row say nothing."""
    listed = [other for other, _ in groupby(x for x in listed if x != vertex)]
    return listed[:-1] if len(listed) > 1 and listed[0] == listed[-1] else listed


def _explain(around: list[list[int]], simple: Embedding, vertices: Sequence[Hashable]) -> NoReturn:
    for i, vertex in enumerate(vertices):
        wanted, got = Counter(simple.head[simple.darts_at(i)].tolist()), Counter(around[i])
        for other in wanted - got:
            raise InputError(f"rotation of {vertex!r} lacks its neighbour {vertices[other]!r}")
        for other in got - wanted:
            fault = (
                "twice; parallel edges must lie side by side"
                if other in wanted
                else "which is no neighbour"
            )
            raise InputError(f"rotation of {vertex!r} lists {vertices[other]!r}, {fault}")
    raise AssertionError("the rotation has no fault")
