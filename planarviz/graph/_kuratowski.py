"""The proof that a graph is not planar: a subdivided K5 or K3,3 within it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from itertools import compress, pairwise

import networkx as nx
import numpy as np

from .._errors import NotPlanarError
from ._kernel import Ints, ints, run_of_size
from ._planarity import is_planar

Path = list[int]


def not_planar(tail: Ints, vertices: Sequence[Hashable], remark: str) -> NotPlanarError:
    """The error for a graph that has no plane embedding, with its proof."""
    graph = nx.Graph()
    graph.add_edges_from((u, v) for u, v in tail.reshape(-1, 2).tolist() if u != v)
    with run_of_size(4 * len(tail)):  # it takes many tests, so compiling pays sooner
        paths = _kuratowski_paths(graph)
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
        vertices, ends = np.unique(ints([(p[0], p[-1]) for p in paths]), return_inverse=True)
        kept = np.ones(before, dtype=bool)
        for start in reversed(range(0, before, size)):
            kept[start : start + size] = False
            kept[start : start + size] = is_planar(ends.reshape(-1, 2)[kept].ravel(), len(vertices))
        paths = list(compress(paths, kept.tolist()))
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
