"""Graphs from real data that is installed with us, so that they need no network."""

from __future__ import annotations

import json
import math
from importlib import resources
from typing import Any

import networkx as nx
import numpy as np

from .._errors import InputError
from ..graph import Floats
from ._families import both_ways, digraph, lattice, require_at_least

_METRES_PER_DEGREE = 111_195


def _sample() -> tuple[np.ndarray, float, float]:
    """The heights with north at the top, the degrees from one to the next, and the latitude."""
    from matplotlib.cbook import get_sample_data

    archive: Any = get_sample_data("jacksboro_fault_dem.npz")
    with archive as sample:
        return sample["elevation"], float(sample["dx"]), float(sample["ymin"])


def jacksboro() -> tuple[np.ndarray, Floats]:
    """The heights over the Jacksboro fault, and the width and the depth of a cell, in metres."""
    heights, degrees, latitude = _sample()
    return heights, degrees * _METRES_PER_DEGREE * np.array([math.cos(math.radians(latitude)), 1])


def terrain(size: int = 14) -> nx.DiGraph:
    """Make a grid of walking times over the Jacksboro fault in Tennessee.

    The heights come from matplotlib's sample data. The times follow Naismith's rule: 5 km an hour,
    and an hour more for each 600 m of climb. So the two directions of an edge differ.

    Parameters
    ----------
    size : int, default 14
        The number of rows, and of columns, from 2 to 344.

    Returns
    -------
    networkx.DiGraph
        The vertices 0, 1, … row by row, with ``pos`` and ``elevation`` in metres. Arcs run both
        ways, and their ``weight`` is in whole seconds.

    Raises
    ------
    InputError
        If `size` is not a whole number from 2 to 344.

    Examples
    --------
    The way up takes longer than the way down.

    >>> from planarviz import gallery
    >>> G = gallery.terrain()
    >>> G.nodes[0]["elevation"], G.nodes[1]["elevation"]
    (545, 470)
    >>> G.edges[0, 1]["weight"], G.edges[1, 0]["weight"]
    (1390, 1840)
    """
    require_at_least(2, size=size)
    heights, degrees, latitude = _sample()
    if size > min(heights.shape):
        raise InputError(f"the terrain has {min(heights.shape)} rows of heights, fewer than {size}")
    stride = (min(heights.shape) - 1) // (size - 1)
    elevation = heights[::-stride, ::stride][:size, :size].ravel().astype(int)
    cells, edges = lattice(size, size)
    points = cells * stride * degrees * _METRES_PER_DEGREE * (math.cos(math.radians(latitude)), 1)
    arcs = both_ways(edges)
    metres = np.hypot(*(points[arcs[:, 1]] - points[arcs[:, 0]]).T)
    climb = np.maximum(elevation[arcs[:, 1]] - elevation[arcs[:, 0]], 0)
    graph = digraph(points, arcs, np.rint(3600 * (metres / 5000 + climb / 600)).astype(int))
    nx.set_node_attributes(graph, dict(enumerate(elevation.tolist())), "elevation")
    return graph


def helsinki() -> nx.MultiDiGraph:
    """Load the streets of central Helsinki that a car can enter and leave, many of them one-way.

    The data is © OpenStreetMap contributors, under the Open Database License (ODbL).

    Returns
    -------
    networkx.MultiDiGraph
        134 junctions, whose ``pos`` is their longitude and latitude. Each arc has its length in
        metres as ``weight``, the ``name`` of its street and a ``geometry``. The graph has its
        ``crs``, and the ``credit`` that pictures show.

    Examples
    --------
    Find the shortest drive round a block.

    >>> import planarviz as pv
    >>> G = pv.gallery.helsinki()
    >>> cycle = pv.shortest_cycle(G, u_turns=False)
    >>> cycle.length, sorted({G.edges[arc]["name"] for arc in cycle.arcs})
    (55.3, ['Hakaniemenranta', 'Siltasaarenkatu'])
    """
    document = json.loads(resources.files(__package__).joinpath("helsinki.json").read_bytes())
    graph = nx.MultiDiGraph(crs="EPSG:4326", credit=document["credit"])
    points = [tuple(point) for point in document["junctions"]]
    graph.add_nodes_from((i, {"pos": point}) for i, point in enumerate(points))
    for tail, head, metres, name, bends in document["streets"]:
        geometry = [points[tail], *map(tuple, bends), points[head]]
        graph.add_edge(tail, head, weight=metres, name=name, geometry=geometry)
    return graph
