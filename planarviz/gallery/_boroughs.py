"""The graphs of the lessons on pieces, which come with their pieces chosen."""

from __future__ import annotations

from itertools import pairwise
from string import ascii_lowercase

import networkx as nx
import numpy as np

from .._errors import InputError
from ._families import digraph, require_at_least, wheel

_WIDEST = 8
_SEED, _RING_SEED = 1631, 117


def boroughs(width: int = 4) -> nx.Graph:
    """Make a town of two-way streets in three boroughs: north, middle and south.

    It is the course's example of pieces. The middle borough meets the north at the vertices a, b,
    … and the south at …, y, z. The graph is undirected, so that a picture has few numbers.

    Parameters
    ----------
    width : int, default 4
        How many vertices two boroughs share, from 2 to 8.

    Returns
    -------
    networkx.Graph
        Vertices with ``pos``. Each edge has a ``weight`` from 1 to 9, and its borough as ``piece``.

    Raises
    ------
    InputError
        If `width` is not a whole number from 2 to 8.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import gallery, parts
    >>> G = gallery.boroughs()
    >>> parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece")).boundary
    ['a', 'b', 'c', 'd', 'w', 'x', 'y', 'z']
    """
    require_at_least(2, width=width)
    if width > _WIDEST:
        raise InputError(f"width must be at most {_WIDEST}, not {width}")
    upper, lower = list(ascii_lowercase[:width]), list(ascii_lowercase[-width:])
    inner = list(ascii_lowercase[width : 2 * width])
    north, south = ([f"{letter}{i + 1}" for i in range(width - 1)] for letter in "ns")

    town = nx.Graph()
    rows = ((upper, 1), (inner, 0), (lower, -1), (north, 1.85), (south, -1.85))
    for row, y in rows:
        stride, indent = min(1.5, 4.5 / (width - 1)), (width - len(row)) / 2
        town.add_nodes_from((v, {"pos": (stride * (i + indent), y)}) for i, v in enumerate(row))
    streets = {
        "middle": [
            *zip(upper + inner, inner + lower, strict=True),
            *(edge for row in (upper, inner, lower) for edge in pairwise(row)),
        ],
        "north": _outskirts(north, upper),
        "south": _outskirts(south, lower),
    }
    chance = np.random.default_rng(_SEED)
    for borough, edges in streets.items():
        for u, v in edges:
            town.add_edge(u, v, weight=int(chance.integers(1, 10)), piece=borough)
    return town


def _outskirts(row: list[str], border: list[str]) -> list[tuple[str, str]]:
    """A street along `row`, and one from each of its vertices to the two nearest of `border`."""
    return [*pairwise(row), *zip(row + row, border[:-1] + border[1:], strict=True)]


def ring_roads() -> nx.DiGraph:
    """Eight one-way rings round a hub, with spokes both ways, and its pieces.

    The first separator's path P is a spoke, with three boundary vertices. The shortest cycle that
    is no U-turn crosses it between two of those, so only the refined step finds it.
    """
    rings, columns = 8, 8
    points, around, outward = wheel(rings, columns)
    points += 0.8 * points / np.linalg.norm(points, axis=1, keepdims=True)
    spokes = np.vstack([[(0, v + 1) for v in range(columns)], outward + 1])
    tolls = np.random.default_rng(_RING_SEED).integers(2, 20, len(around))
    inward = np.where(spokes[:, 0] == 0, 90, 6)
    roads = digraph(
        np.vstack([(0, 0), points]),
        np.vstack([around + 1, spokes, spokes[:, ::-1]]),
        np.concatenate([tolls, np.full(len(spokes), 6), inward]),
    )
    for u, v, arc in roads.edges(data=True):
        outer_ring = (max(u, v) + columns - 1) // columns
        is_near_path = all((end - 1) % columns >= 3 for end in (u, v))
        arc["piece"] = (outer_ring + 1) // 3 if is_near_path or outer_ring == 1 else "far half"
    return roads
