"""The four benchmark families: seeded, strongly connected, with integer weights."""

from __future__ import annotations

import numbers

import networkx as nx
import numpy as np

from .._errors import InputError
from ..graph import Floats, Ints


def grid(
    rows: int, columns: int | None = None, *, seed: int = 0, heaviest: int = 1000
) -> nx.DiGraph:
    """A square grid, with arcs both ways of weight 1 to `heaviest`. The usual, easy case."""
    columns = rows if columns is None else columns
    require_at_least(1, rows=rows, columns=columns, heaviest=heaviest)
    points, edges = lattice(rows, columns)
    return _weighted(points, seed, (both_ways(edges), 1, heaviest))


def delaunay(n: int, *, seed: int = 0) -> nx.DiGraph:
    """The Delaunay triangulation of `n` random points, with arcs both ways of weight 1 to 1000."""
    from scipy.spatial import Delaunay

    require_at_least(3, n=n)
    points = np.random.default_rng([seed, 1]).random((n, 2))
    starts, neighbours = Delaunay(points).vertex_neighbor_vertices
    arcs = np.column_stack([np.repeat(np.arange(n), np.diff(starts)), neighbours])
    return _weighted(points, seed, (arcs[np.lexsort(arcs.T[::-1])], 1, 1000))


def vortex(rings: int, columns: int | None = None, *, seed: int = 0) -> nx.DiGraph:
    """Rings that run one way, joined by cheap spokes that point in and out by turns.

    Every cycle goes round the centre, so a search for the shortest cannot stop early.
    """
    points, around, outward = wheel(rings, rings if columns is None else columns)
    if len(points) // rings % 2:
        raise InputError("a vortex needs an even number of columns, since its spokes alternate")
    spokes = np.where(outward[:, :1] % 2 == 0, outward, outward[:, ::-1])
    return _weighted(points, seed, (around, 900, 1100), (spokes, 1, 100))


def onion(rings: int, columns: int | None = None, *, seed: int = 0) -> nx.DiGraph:
    """Rings that are very heavy one way, joined by spokes both ways.

    Every light cut goes round the centre, so a search for the lightest cannot stop early.
    """
    points, around, outward = wheel(rings, rings if columns is None else columns)
    heavy = 2000 * (len(points) // rings)
    groups = (
        (around, heavy, heavy + 100),
        (around[:, ::-1], 1, 100),
        (both_ways(outward), 900, 1100),
    )
    return _weighted(points, seed, *groups)


def lattice(rows: int, columns: int) -> tuple[Floats, Ints]:
    """The points of a grid, row by row, and its edges."""
    index = np.arange(rows * columns).reshape(rows, columns)
    points = np.column_stack([index.ravel() % columns, index.ravel() // columns]).astype(float)
    return points, np.vstack([_pairs(index[:, :-1], index[:, 1:]), _pairs(index[:-1], index[1:])])


def wheel(rings: int, columns: int) -> tuple[Floats, Ints, Ints]:
    """Points ring by ring from the centre, the anticlockwise arcs, and the outward arcs."""
    require_at_least(1, rings=rings)
    require_at_least(3, columns=columns)
    index = np.arange(rings * columns).reshape(rings, columns)
    radius = index.ravel() // columns + max(1.2, columns / 8)
    angle = 2 * np.pi * (index.ravel() % columns) / columns
    points = np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])
    return points, _pairs(index, np.roll(index, -1, axis=1)), _pairs(index[:-1], index[1:])


def both_ways(edges: Ints) -> Ints:
    return np.vstack([edges, edges[:, ::-1]])


def digraph(points: Floats, arcs: Ints, weights: Ints) -> nx.DiGraph:
    graph = nx.DiGraph()
    graph.add_nodes_from((i, {"pos": tuple(point)}) for i, point in enumerate(points.tolist()))
    graph.add_weighted_edges_from(zip(*arcs.T.tolist(), weights.tolist(), strict=True))
    return graph


def require_at_least(least: int, **sizes: int) -> None:
    for name, size in sizes.items():
        if not isinstance(size, numbers.Integral) or size < least:
            raise InputError(f"{name} must be a whole number from {least} up, not {size!r}")


def _pairs(tails: Ints, heads: Ints) -> Ints:
    return np.column_stack([tails.ravel(), heads.ravel()])


def _weighted(points: Floats, seed: int, *groups: tuple[Ints, int, int]) -> nx.DiGraph:
    """Each group is some arcs, and the least and the greatest weight to draw for them."""
    rng = np.random.default_rng(seed)
    weights = [rng.integers(low, high + 1, len(arcs)) for arcs, low, high in groups]
    return digraph(points, np.vstack([group[0] for group in groups]), np.concatenate(weights))
