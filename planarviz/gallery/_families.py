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
    """Make a grid with arcs both ways, of random weights. It is the usual, easy case.

    Parameters
    ----------
    rows : int
        The number of rows of vertices, from 1 up.
    columns : int, default None
        The number of columns, from 1 up. None takes as many as there are rows.
    seed : int, default 0
        The seed of the random choices, from 0 up.
    heaviest : int, default 1000
        The weights are whole numbers from 1 to this.

    Returns
    -------
    networkx.DiGraph
        The vertices 0, 1, … row by row from the bottom, with ``pos``, and arcs with ``weight``.

    Raises
    ------
    InputError
        If `rows`, `columns` or `heaviest` is not a whole number from 1 up.
    ValueError
        If `seed` is negative.
    TypeError
        If `seed` is not a whole number.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.grid(3, 4, heaviest=9)
    >>> len(G), G.number_of_edges(), G.nodes[5]["pos"]
    (12, 34, (1.0, 1.0))
    >>> pv.minimum_cut(G).value
    4
    """
    columns = rows if columns is None else columns
    require_at_least(1, rows=rows, columns=columns, heaviest=heaviest)
    points, edges = lattice(rows, columns)
    return _weighted(points, seed, (both_ways(edges), 1, heaviest))


def delaunay(n: int, *, seed: int = 0) -> nx.DiGraph:
    """Make the Delaunay triangulation of random points, with arcs both ways.

    Parameters
    ----------
    n : int
        The number of points, from 3 up. They lie in the unit square.
    seed : int, default 0
        The seed of the random choices, from 0 up.

    Returns
    -------
    networkx.DiGraph
        The vertices 0 to n − 1, with ``pos``. Each arc has a random whole ``weight`` from 1 to
        1000.

    Raises
    ------
    InputError
        If `n` is not a whole number from 3 up.
    ValueError
        If `seed` is negative.
    TypeError
        If `seed` is not a whole number.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.delaunay(20)
    >>> len(G), G.number_of_edges()
    (20, 100)
    >>> pv.minimum_cut(G).value
    442
    """
    from scipy.spatial import Delaunay

    require_at_least(3, n=n)
    points = np.random.default_rng([seed, 1]).random((n, 2))
    starts, neighbours = Delaunay(points).vertex_neighbor_vertices
    arcs = np.column_stack([np.repeat(np.arange(n), np.diff(starts)), neighbours])
    return _weighted(points, seed, (arcs[np.lexsort(arcs.T[::-1])], 1, 1000))


def vortex(rings: int, columns: int | None = None, *, seed: int = 0) -> nx.DiGraph:
    """Make rings that run one way, joined by cheap spokes that point in and out by turns.

    Every cycle goes round the centre, so a search for the shortest cannot stop early. That makes it
    a hard case for ``"dijkstra"``.

    Parameters
    ----------
    rings : int
        The number of rings, from 1 up.
    columns : int, default None
        The number of vertices on a ring, which must be even and at least 4. None takes as many as
        there are rings.
    seed : int, default 0
        The seed of the random choices, from 0 up.

    Returns
    -------
    networkx.DiGraph
        The vertices 0, 1, … ring by ring from the centre, with ``pos``. The ``weight`` of an arc is
        900 to 1100 on a ring, and 1 to 100 on a spoke.

    Raises
    ------
    InputError
        If `rings` is not a whole number from 1 up, or the number of columns is not an even one from
        4 up.
    ValueError
        If `seed` is negative.
    TypeError
        If `seed` is not a whole number.

    See Also
    --------
    onion : The hard case for cuts.

    Examples
    --------
    The shortest cycle visits all six columns.

    >>> import planarviz as pv
    >>> cycle = pv.shortest_cycle(pv.gallery.vortex(3, 6))
    >>> sorted({vertex % 6 for vertex in cycle.vertices})
    [0, 1, 2, 3, 4, 5]
    """
    points, around, outward = wheel(rings, rings if columns is None else columns)
    if len(points) // rings % 2:
        raise InputError("a vortex needs an even number of columns, since its spokes alternate")
    spokes = np.where(outward[:, :1] % 2 == 0, outward, outward[:, ::-1])
    return _weighted(points, seed, (around, 900, 1100), (spokes, 1, 100))


def onion(rings: int, columns: int | None = None, *, seed: int = 0) -> nx.DiGraph:
    """Make rings that are very heavy one way, joined by spokes both ways.

    Every light cut goes round the centre, so a search for the lightest cannot stop early. That
    makes it a hard case for ``"dijkstra"``.

    Parameters
    ----------
    rings : int
        The number of rings, from 1 up.
    columns : int, default None
        The number of vertices on a ring, from 3 up. None takes as many as there are rings.
    seed : int, default 0
        The seed of the random choices, from 0 up.

    Returns
    -------
    networkx.DiGraph
        The vertices 0, 1, … ring by ring from the centre, with ``pos``. The ``weight`` of an arc is
        2000 × `columns` plus 0 to 100 anticlockwise, 1 to 100 clockwise, and 900 to 1100 on a
        spoke.

    Raises
    ------
    InputError
        If `rings` is not a whole number from 1 up, or the number of columns is not one from 3 up.
    ValueError
        If `seed` is negative.
    TypeError
        If `seed` is not a whole number.

    See Also
    --------
    vortex : The hard case for cycles.

    Examples
    --------
    The minimum cut peels off whole rings.

    >>> import planarviz as pv
    >>> cut = pv.minimum_cut(pv.gallery.onion(3, 5))
    >>> sorted(cut.source_side)
    [5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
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
