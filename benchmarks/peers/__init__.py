"""Other solvers. Each takes a CSR matrix, and returns the optimum and the seconds for solving.

Building a peer's own graph is not timed, although our time includes reading ours.
"""

import functools
import heapq
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx
import numba
import numpy as np

Timed = tuple[Any, float]


class MissingPeerError(Exception):
    """Its text says what to install."""


def timed(function: Callable[..., Any], *arguments: Any, **keywords: Any) -> Timed:
    start = time.perf_counter()
    result = function(*arguments, **keywords)
    return result, time.perf_counter() - start


@functools.cache
def _lemon_folder() -> tempfile.TemporaryDirectory[str]:
    folder = tempfile.TemporaryDirectory()
    source = Path(__file__).with_name("hao_orlin.cpp")
    try:
        command = ["g++", "-O3", "-DNDEBUG", source, "-o", Path(folder.name, "cut"), "-llemon"]
        subprocess.run(command, check=True, capture_output=True)
    except (OSError, subprocess.CalledProcessError):
        raise MissingPeerError("it needs g++ and Debian's liblemon-dev") from None
    return folder


def lemon(matrix: Any) -> Timed:
    program, arcs = Path(_lemon_folder().name, "cut"), matrix.tocoo()
    rows = map("{} {} {}".format, arcs.row.tolist(), arcs.col.tolist(), arcs.data.tolist())
    text = "\n".join([f"{matrix.shape[0]} {arcs.nnz}", *rows])
    value, seconds = subprocess.check_output([program], input=text, text=True).split()
    return int(value), float(seconds)


def igraph(matrix: Any) -> Timed:
    try:
        from igraph import Graph
    except ImportError:
        raise MissingPeerError("it needs the package igraph") from None
    arcs = matrix.tocoo()
    graph = Graph(matrix.shape[0], np.column_stack([arcs.row, arcs.col]).tolist(), directed=True)
    return timed(graph.mincut_value, capacity=arcs.data.tolist())


def networkx(matrix: Any) -> Timed:
    """Any cut parts some vertex from the next one, in a circular order."""
    graph = nx.from_scipy_sparse_array(matrix, create_using=nx.DiGraph, edge_attribute="capacity")
    return timed(min, (nx.maximum_flow_value(graph, v, (v + 1) % len(graph)) for v in graph))


def pruned_dijkstra(matrix: Any) -> Timed:
    arrays = matrix.indptr.astype(np.int64), matrix.indices.astype(np.int64), matrix.data
    _shortest_cycle(arrays[0][:1], *arrays[1:])  # compiles it
    return timed(_shortest_cycle, *arrays)


@numba.njit
def _shortest_cycle(starts: np.ndarray, heads: np.ndarray, weights: np.ndarray) -> int:
    """Search from each vertex among the higher ones, no further than the best cycle so far."""
    n, best = len(starts) - 1, 2**62
    distance, searched_by = np.zeros(n, np.int64), np.full(n, -1)
    for source in range(n):
        heap, distance[source] = [(0, source)], 0
        while heap:
            so_far, vertex = heapq.heappop(heap)
            if so_far >= best:
                break
            if so_far > distance[vertex]:
                continue
            for arc in range(starts[vertex], starts[vertex + 1]):
                other, offer = heads[arc], so_far + weights[arc]
                if other < source or offer >= best:
                    continue
                if other == source:
                    best = offer
                elif searched_by[other] != source or offer < distance[other]:
                    searched_by[other], distance[other] = source, offer
                    heapq.heappush(heap, (offer, other))
    return best
