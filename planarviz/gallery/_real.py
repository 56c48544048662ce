"""Graphs from real data that is installed with us, so that they need no network."""

from __future__ import annotations

import json
import math
from importlib import resources
from typing import Any

import networkx as nx
import numpy as np

from .._errors import InputError
from ._families import both_ways, digraph, lattice, require_at_least

_METRES_PER_DEGREE = 111_195


def terrain(size: int = 14) -> nx.DiGraph:
    """Walking times, in seconds, on a `size` by `size` grid over the Jacksboro fault in Tennessee.

    The heights come from matplotlib's sample data, and vertices have them as ``elevation``, in
    metres. Times follow Naismith's rule: 5 km an hour, and an hour more for each 600 m of climb.
    """
    from matplotlib.cbook import get_sample_data

    require_at_least(2, size=size)
    archive: Any = get_sample_data("jacksboro_fault_dem.npz")
    with archive as sample:
        heights, degrees, latitude = sample["elevation"], float(sample["dx"]), float(sample["ymin"])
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
    """The streets of central Helsinki that a car can enter and leave, many of them one-way.

    Arcs have their length in metres as ``weight``, a ``name`` and a ``geometry``.
    Data © OpenStreetMap contributors, under the Open Database License (ODbL).
    """
    document = json.loads(resources.files(__package__).joinpath("helsinki.json").read_bytes())
    graph = nx.MultiDiGraph(crs="EPSG:4326", credit=document["credit"])
    points = [tuple(point) for point in document["junctions"]]
    graph.add_nodes_from((i, {"pos": point}) for i, point in enumerate(points))
    for tail, head, metres, name, bends in document["streets"]:
        geometry = [points[tail], *map(tuple, bends), points[head]]
        graph.add_edge(tail, head, weight=metres, name=name, geometry=geometry)
    return graph
