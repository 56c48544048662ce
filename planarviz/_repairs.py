"""What real networks need before they can be cut."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import count, pairwise
from typing import Any

import networkx as nx
import numpy as np

from ._errors import InputError
from .graph import Course, Floats, Network, length_of, network_of

Stop = tuple[int, float, Hashable, tuple[float, float]]
"""On a line: the segment, the share of it, the vertex and its position."""


def _require_networkx(G: Any, function: str) -> None:
    if not isinstance(G, nx.Graph):
        raise InputError(f"{function} needs a networkx graph, not {type(G).__name__}")


def largest_component(G: Any) -> nx.Graph:
    """Copy the largest part of a graph in which each vertex can reach every other.

    The minimum cut of a real network is often 0, because some one-way street leads off the map and
    never returns. The largest *strong component* has no such vertices.

    Parameters
    ----------
    G : networkx graph
        A graph of any class. It is not changed.

    Returns
    -------
    networkx graph
        A copy of the component with the most vertices, of the class of `G` and with its attributes.

    Raises
    ------
    InputError
        If `G` is not a networkx graph.

    See Also
    --------
    planarize : The other repair that a real network may need.

    Examples
    --------
    >>> import networkx as nx
    >>> import planarviz as pv
    >>> G = nx.DiGraph([(1, 2), (2, 1), (2, 3)])
    >>> pv.minimum_cut(G).value
    0
    >>> core = pv.largest_component(G)
    >>> list(core), pv.minimum_cut(core).value
    ([1, 2], 1)
    """
    _require_networkx(G, "largest_component")
    find = nx.strongly_connected_components if G.is_directed() else nx.connected_components
    kept: set[Hashable] = max(find(G), key=len, default=set())
    result = G.copy()
    result.remove_nodes_from([vertex for vertex in G if vertex not in kept])
    return result


def planarize(
    G: Any, weight: Hashable | None = "weight", *, pos: Any = None, share: bool = True
) -> nx.Graph:
    """Copy a graph, and put a vertex wherever its edges cross or touch.

    This makes a road map with bridges planar. It also changes the problem, since traffic can now
    turn off a bridge.

    Parameters
    ----------
    G : networkx graph
        A graph of any class, with coordinates for every vertex. It is not changed.
    weight : hashable or None, default "weight"
        The arc attribute that holds the weights. None gives every arc the weight 1, and so does the
        default name if no arc has any numeric attribute.
    pos : mapping, default None
        Maps each vertex to its point (x, y). By default, coordinates come from the attributes
        ``pos``, ``x`` and ``y``, or ``lon`` and ``lat``, if every vertex has them. An arc's
        ``geometry`` (a shapely line, WKT or a list of points) gives its direction at each end.
    share : bool, default True
        Share an arc's weight among its parts by their lengths, which suits times and distances.
        False gives each part the whole weight, which suits capacities.

    Returns
    -------
    networkx graph
        The copy, in which every arc has a ``weight``. New vertices are named ``"crossing 1"`` and
        so on, and have the attribute ``crossing``. Its ``graph["planarized"]`` says what was done.
        It is a multigraph if `G` is one, or if some parts are parallel.

    Raises
    ------
    InputError
        If `G` is not a networkx graph, if a vertex has no coordinates, or if a weight is negative,
        NaN, no number, or missing on some arc.

    See Also
    --------
    largest_component : The other repair that a real network may need.

    Examples
    --------
    >>> import networkx as nx
    >>> import planarviz as pv
    >>> G = nx.DiGraph()
    >>> G.add_weighted_edges_from([("west", "east", 8), ("south", "north", 2)])
    >>> pos = {"west": (-1, 0), "east": (3, 0), "south": (0, -1), "north": (0, 1)}
    >>> flat = pv.planarize(G, pos=pos)
    >>> flat["west"]["crossing 1"]["weight"], flat["crossing 1"]["east"]["weight"]
    (2.0, 6.0)
    >>> flat.graph["planarized"]
    'made 1 crossings into vertices, divided 2 arcs, and shared their weights by length'
    """
    _require_networkx(G, "planarize")
    network = network_of(G, weight, pos)
    if network.positions is None:
        raise InputError("planarize needs coordinates for every vertex, to see where edges cross")
    ends = network.positions[network.tail].reshape(-1, 2, 2)
    courses = network.courses or [()] * len(ends)
    lines = [
        np.array(course) if course else pair for course, pair in zip(courses, ends, strict=True)
    ]
    stops, added = _stops(network, lines)

    result = nx.MultiDiGraph() if G.is_directed() else nx.MultiGraph()
    result.graph.update(
        {key: value for key, value in G.graph.items() if key not in ("rotation", "no_surface")}
    )
    for (vertex, data), point in zip(G.nodes(data=True), network.positions.tolist(), strict=True):
        result.add_node(vertex)
        result.nodes[vertex].update(data, pos=tuple(point))
    result.add_nodes_from((name, {"pos": point, "crossing": True}) for name, point in added.items())
    divided = 0
    for arc in range(G.number_of_edges()):
        dart, given = int(network.arc_dart[arc]), network.arc(arc)
        whole = network.arc_weights[arc]
        data = {**G.edges[given], "weight": whole}
        if dart >> 1 not in stops:
            result.add_edges_from([(*given[:2], data)])
            continue
        divided += 1
        on_line = stops[dart >> 1]
        parts = _parts(lines[dart >> 1], on_line)
        first, last = (network.vertices[v] for v in network.tail[[dart & ~1, dart | 1]])
        vertices = [first, *(stop[2] for stop in on_line), last]
        lengths = [length_of(part, network.geographic) for part in parts]
        way = -1 if dart & 1 else 1
        for pair, part, length in zip(pairwise(vertices), parts, lengths, strict=True):
            amount = float(whole) * length / sum(lengths) if share and whole < 1e300 else whole
            own = dict.fromkeys({"weight", weight or "weight"}, amount)
            result.add_edges_from([(*pair[::way], {**data, **own, "geometry": list(part[::way])})])

    how = "shared their weights by length" if share else "gave each part the whole weight"
    done = f"made {len(added):,} crossings into vertices, divided {divided:,} arcs, and {how}"
    result.graph["planarized"] = done if divided else "found no crossings, and changed nothing"
    simple = (nx.DiGraph if G.is_directed() else nx.Graph)(result)
    return result if G.is_multigraph() or simple.size() < result.size() else simple


def _stops(
    network: Network, lines: Sequence[Floats]
) -> tuple[dict[int, list[Stop]], dict[str, Any]]:
    """For each edge that must be divided, where. And the new vertices, with their positions."""
    import shapely
    from scipy.sparse import coo_array, csgraph
    from scipy.spatial import KDTree

    if not lines:
        return {}, {}
    edge = np.repeat(np.arange(len(lines)), [len(line) - 1 for line in lines])
    rank = np.arange(len(edge)) - np.searchsorted(edge, edge)
    corners = np.vstack([np.stack([line[:-1], line[1:]], axis=1) for line in lines])
    segments = shapely.linestrings(corners)
    first, second = shapely.STRtree(segments).query(segments, predicate="intersects")
    wanted = (first < second) & ~((edge[first] == edge[second]) & (second == first + 1))
    first, second = first[wanted], second[wanted]
    points, pair = shapely.get_coordinates(
        shapely.intersection(segments[first], segments[second]), return_index=True
    )

    # Points that only rounding keeps apart are one. The ends of the lines come first.
    tips = np.vstack([line[[0, -1]] for line in lines])
    places, place = np.unique(np.vstack([tips, points]), axis=0, return_inverse=True)
    near = KDTree(places).query_pairs(1e-9 * np.ptp(places, axis=0).max(), output_type="ndarray")
    links = coo_array((np.ones(len(near)), tuple(near.T)), shape=(len(places),) * 2)
    spot = csgraph.connected_components(links, directed=False)[1][place.ravel()].tolist()
    vertex_at = {
        s: (network.vertices[v], tuple(p))
        for s, v, p in zip(spot, network.tail.tolist(), tips.tolist(), strict=False)
    }

    taken, added = set(network.vertices), {}
    fresh = (name for n in count(1) if (name := f"crossing {n}") not in taken)
    found: dict[int, dict[tuple[int, int], Stop]] = defaultdict(dict)
    for point, here, both in zip(
        points, spot[len(tips) :], np.column_stack([first, second])[pair].tolist(), strict=True
    ):
        for segment in both:
            e, (start, end), n = int(edge[segment]), corners[segment], int(rank[segment])
            if (n == 0 and spot[2 * e] == here) or (
                n == len(lines[e]) - 2 and spot[2 * e + 1] == here
            ):
                continue
            if here not in vertex_at:
                vertex_at[here] = (name := next(fresh)), tuple(point.tolist())
                added[name] = vertex_at[here][1]
            along = float(np.hypot(*(point - start)) / np.hypot(*(end - start)))
            n, along = (n + 1, 0.0) if along > 1 - 1e-9 else (n, along)
            found[e][here, n] = n, along, *vertex_at[here]
    return {e: sorted(stops.values(), key=lambda s: s[:2]) for e, stops in found.items()}, added


def _parts(line: Floats, stops: Sequence[Stop]) -> list[Course]:
    points = list(map(tuple, line.tolist()))
    marks = [(0, points[0]), *((stop[0], stop[3]) for stop in stops), (len(points) - 2, points[-1])]
    parts = [[start, *points[m + 1 : n + 1], end] for (m, start), (n, end) in pairwise(marks)]
    return [tuple(p for n, p in enumerate(part) if not n or p != part[n - 1]) for part in parts]
