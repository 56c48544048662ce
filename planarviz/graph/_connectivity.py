"""Strong components."""

from __future__ import annotations

import networkx as nx
import numpy as np

from ._kernel import Ints, ints

_SCIPY_FROM = 5000
"""For fewer arcs, networkx is done long before SciPy could be imported."""


def strong_components(vertex_count: int, tails: Ints, heads: Ints) -> Ints:
    """A label from 0 up for each vertex."""
    if max(vertex_count, len(tails)) >= _SCIPY_FROM:
        from scipy.sparse import csgraph, csr_array

        arcs = csr_array((np.ones(len(tails)), (tails, heads)), shape=(vertex_count,) * 2)
        return ints(csgraph.connected_components(arcs, connection="strong")[1])
    graph = nx.empty_graph(vertex_count, nx.DiGraph)
    graph.add_edges_from(zip(tails.tolist(), heads.tolist(), strict=True))
    label = np.zeros(vertex_count, dtype=np.int64)
    for number, component in enumerate(nx.strongly_connected_components(graph)):
        label[list(component)] = number
    return label
