"""Embeddings that do not come from coordinates: the user's own rotation, or a computed one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from itertools import groupby, pairwise
from typing import Any

import networkx as nx
import numpy as np

from .._errors import InputError, NotPlanarError
from ._arcs import Arcs
from ._coordinates import embedding_from_ranks
from ._embedding import Embedding
from ._kernel import Ints, ints, run_of_size
from ._left_right import clockwise_ranks

Path = list[int]


def computed_embedding(tail: Ints, vertex_count: int) -> Embedding | None:
    """A plane embedding, or None if there is none."""
    simple, edges, dart = _simplified(tail, vertex_count)
    if (rank := clockwise_ranks(simple, vertex_count)) is None:
        return None
    ranks = np.full((len(tail) // 2, 2), -1)
    ranks[edges, 0], ranks[edges, 1] = rank[dart], rank[dart ^ 1]
    return embedding_from_ranks(tail, vertex_count, ranks.ravel())


def _simplified(tail: Ints, vertex_count: int) -> tuple[Ints, Ints, Ints]:
    """The tails without loops and parallel edges; the edges that are no loops; and their darts."""
    edges = np.flatnonzero(tail[::2] != tail[1::2])
    simple, dart, _ = Arcs(vertex_count, tail[2 * edges], tail[2 * edges + 1]).edges
    return simple, edges, dart


def given_embedding(tail: Ints, vertices: Sequence[Hashable], rotation: Any) -> Embedding:
    """The argument ``rotation``, checked. The result may not be plane."""
    if isinstance(rotation, nx.PlanarEmbedding):
        rotation = rotation.get_data()
    if not isinstance(rotation, Mapping):
        raise InputError("rotation must map each vertex to its neighbours in clockwise order")
    index = {vertex: i for i, vertex in enumerate(vertices)}
    simple = _simple_graph(tail)
    neighbours = {}
    for i, vertex in enumerate(vertices):
        try:
            listed = [index[other] for other in rotation.get(vertex, ())]
        except (KeyError, TypeError):
            raise InputError(
                f"rotation gives {vertex!r} {rotation[vertex]!r}, not a list of vertices"
            ) from None
        # Loops need no place, and parallel edges share one, so repeats in a row say nothing.
        listed = [other for other, _ in groupby(x for x in listed if x != i)]
        if len(listed) > 1 and listed[0] == listed[-1]:
            listed.pop()
        wanted, got = Counter(list(simple.adj.get(i, ()))), Counter(listed)
        for other in wanted - got:
            raise InputError(f"rotation of {vertex!r} lacks its neighbour {vertices[other]!r}")
        for other in got - wanted:
            fault = (
                "twice; parallel edges must lie side by side"
                if other in wanted
                else "which is no neighbour"
            )
            raise InputError(f"rotation of {vertex!r} lists {vertices[other]!r}, {fault}")
        neighbours[i] = listed
    return _from_neighbours(tail, len(vertices), neighbours)


def _simple_graph(tail: Ints) -> nx.Graph:
    graph = nx.Graph()
    graph.add_edges_from((u, v) for u, v in tail.reshape(-1, 2).tolist() if u != v)
    return graph


def _from_neighbours(tail: Ints, vertex_count: int, around: Mapping[int, list[int]]) -> Embedding:
    place = {(u, v): i for u, others in around.items() for i, v in enumerate(others)}
    ends = tail.reshape(-1, 2).tolist()
    rank = [place.get(dart, -1) for u, v in ends for dart in ((u, v), (v, u))]
    return embedding_from_ranks(tail, vertex_count, ints(rank))


def not_planar(tail: Ints, vertices: Sequence[Hashable], remark: str) -> NotPlanarError:
    """The error for a graph that has no plane embedding, with its proof."""
    with run_of_size(4 * len(tail)):  # it takes many tests, so compiling pays sooner
        paths = _kuratowski_paths(_simple_graph(tail))
    proof = nx.Graph()
    proof.add_edges_from((vertices[u], vertices[v]) for path in paths for u, v in pairwise(path))
    branches = [vertex for vertex, degree in proof.degree if degree > 2]
    name = "K5" if len(branches) == 5 else "K3,3"
    return NotPlanarError(
        f"the graph is not planar: it contains a subdivided {name} on the vertices "
        + ", ".join(map(repr, branches))
        + remark,
        proof,
    )


def _kuratowski_paths(graph: nx.Graph) -> list[Path]:
    """Delete edges for as long as the graph stays non-planar.

    networkx does so one edge at a time, which takes hours for a town. Whole blocks go here, and
    what is left is shortened between rounds.
    """
    paths = [
        list(edge)
        for component in nx.connected_components(graph)
        for edge in nx.edge_bfs(graph, min(component))
    ]
    blocks = 2
    while True:
        size, before = -(-len(paths) // blocks), len(paths)
        for start in reversed(range(0, before, size)):
            rest = paths[:start] + paths[start + size :]
            ends, tail = np.unique(ints([(p[0], p[-1]) for p in rest]).ravel(), return_inverse=True)
            if clockwise_ranks(_simplified(tail, len(ends))[0], len(ends)) is None:
                paths = rest
        if size == 1:
            return paths
        paths = _joined(paths)
        if len(paths) > 0.8 * before:
            blocks *= 2


def _joined(paths: list[Path]) -> list[Path]:
    """Drop paths that lead nowhere, and join those that meet only each other."""
    alive = dict(enumerate(paths))
    ends: dict[int, set[int]] = {}
    for i, path in alive.items():
        if path[0] != path[-1]:
            ends.setdefault(path[0], set()).add(i)
            ends.setdefault(path[-1], set()).add(i)
    waiting = list(ends)
    while waiting:
        vertex = waiting.pop()
        if not 1 <= len(ends[vertex]) <= 2:
            continue
        ids = sorted(ends[vertex])
        ends[vertex].clear()
        outward = [p if p[0] == vertex else p[::-1] for p in map(alive.pop, ids)]
        for i, path in zip(ids, outward, strict=True):
            ends[path[-1]].discard(i)
            waiting.append(path[-1])
        if len(ids) == 2 and outward[0][-1] != outward[1][-1]:
            alive[ids[0]] = outward[0][::-1] + outward[1][1:]
            for path in outward:
                ends[path[-1]].add(ids[0])
    return [path for _, path in sorted(alive.items()) if path[0] != path[-1]]
