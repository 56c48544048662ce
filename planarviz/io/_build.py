"""From what a parser found to a networkx graph."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

import networkx as nx

from .._errors import InputError

Edge = tuple[str, str, dict[str, Any]]
_SPARE_VERTICES = 100_000


def graph_of(vertices: Iterable[Any], edges: Sequence[Edge], directed: bool) -> nx.Graph:
    """A multigraph only if an edge is repeated."""
    pairs = {(u, v) if directed or u < v else (v, u) for u, v, _ in edges}
    simple, multiple = (nx.DiGraph, nx.MultiDiGraph) if directed else (nx.Graph, nx.MultiGraph)
    graph = simple() if len(pairs) == len(edges) else multiple()
    graph.add_nodes_from(vertices)
    graph.add_edges_from(edges)
    return graph


def require_plausible(vertices: int, edges: int) -> None:
    """A header costs a few bytes to write, but its vertices would take memory by the gigabyte."""
    if vertices > 2 * edges + _SPARE_VERTICES:
        raise InputError(
            f"it claims {vertices:,} vertices for {edges:,} edges, and at most "
            f"{_SPARE_VERTICES:,} may be without one"
        )


def names_as_text(names: Mapping[Hashable, object]) -> dict[Hashable, str]:
    texts = {key: str(name) for key, name in names.items()}
    if twice := [text for text, count in Counter(texts.values()).items() if count > 1]:
        raise InputError(f"two vertices have the name {twice[0][:40]!r}")
    return texts
