"""Small graphs, each laid out and weighted to make a point."""

from __future__ import annotations

from collections.abc import Mapping

import networkx as nx

from ..trace import Point
from ._families import require_at_least, wheel


def two_towns() -> nx.DiGraph:
    """Make the course's first example: two one-way triangles, with roads between them.

    The minimum cut parts the towns. The heavy arc e → b crosses it for free, since it enters the
    source side.

    Returns
    -------
    networkx.DiGraph
        The 6 vertices ``"a"`` to ``"f"``, with ``pos``, and 10 arcs with ``weight``.

    Examples
    --------
    >>> import planarviz as pv
    >>> cut = pv.minimum_cut(pv.gallery.two_towns())
    >>> cut.value, sorted(cut.source_side), cut.arcs
    (5, ['a', 'b', 'c'], [('b', 'd'), ('c', 'e')])
    """
    places = {"a": (0, 1), "b": (1.1, 2), "c": (1.1, 0), "d": (3, 2), "e": (3, 0), "f": (4.2, 1)}
    return lettered(places, "ab7 bc6 ca8  df8 fe7 ed6  bd3 ce2 ec1 eb9")


def old_town() -> nx.DiGraph:
    """Make a town of one-way streets, large enough for three levels of separators.

    Its shortest cycle goes round several blocks, and crosses the first separator.

    Returns
    -------
    networkx.DiGraph
        20 vertices, each named by a letter and with ``pos``, and 35 arcs with ``weight``.

    Examples
    --------
    >>> import planarviz as pv
    >>> cycle = pv.shortest_cycle(pv.gallery.old_town(), method="reif")
    >>> cycle.length, cycle.vertices, cycle.found_by
    (12, ['j', 'q', 'z', 'y', 'n', 'i'], 'crossing')
    """
    shifts = [0.0, 0.12, -0.08, 0.1, -0.1, 0.06, -0.12]
    places = {
        name: (1.15 * (i % 5) + shifts[i % 7], 3 - i // 5 + shifts[3 * i % 7])
        for i, name in enumerate("abcdefghijklmnqrwxyz")  # the paper needs o, p, s, t, u and v
    }
    streets = (
        "ab8 af5 bc8 cd3 de2 di5 ei8 ej2 fk4 ga6 gb1 gf4 gh7 hc9 ih1 ij1 jq1 kl5 "
        "kr3 lg7 lm6 mh8 mn5 ni1 nq4 nz9 qz2 rl9 wl9 wr8 xm3 xw8 yn3 yx3 zy4"
    )
    return lettered(places, streets)


def whirlpool() -> nx.DiGraph:
    """Make five rings of six vertices that all run anticlockwise, with spokes both ways.

    It is the setting of Reif's algorithm, with the face s* at the centre and t* outside.

    Returns
    -------
    networkx.DiGraph
        30 vertices with ``pos``, and arcs with ``weight``. A name such as ``"c4"`` gives the ring,
        from a at the centre to e, and the column, from 0 in the east.

    Examples
    --------
    Cut it open along a spoke, and find the shortest way round from each vertex of that.

    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.whirlpool())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    >>> [incision.cycle(i).length for i in range(5)]
    [28, 22, 23, 26, 30]
    """
    weights = [
        [5, 5, 6, 5, 6, 5],
        [3, 9, 9, 3, 3, 3],
        [4, 2, 2, 9, 9, 4],
        [3, 9, 9, 5, 5, 3],
        [5, 5, 5, 5, 5, 5],
    ]
    return _rings(weights, backwards=None, outwards=3, inwards=3)


def zigzag() -> nx.DiGraph:
    """Make four rings on which the shortest way round crosses a shortest path three times.

    It shows that the shortest cycle that crosses a path once, which Reif's algorithm finds, need
    not be the shortest that parts the faces at the path's ends.

    Returns
    -------
    networkx.DiGraph
        32 vertices with ``pos``, and arcs both ways with ``weight``. A name such as ``"c4"`` gives
        the ring, from a at the centre to d, and the column, from 0 in the east.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.zigzag())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "d0"))
    >>> around = parts.separating_cycle(plane, *incision.faces)
    >>> around.length, len(incision.crossings(around))
    (16, 3)
    """
    graph = _rings([[20] * 8] * 4, backwards=20, outwards=9, inwards=20)
    corridor = [
        "d3",
        "d4",
        "d5",
        "d6",
        "d7",
        "d0",
        "d1",
        "c1",
        "c0",
        "c7",
        "b7",
        "b0",
        "b1",
        "b2",
        "c2",
        "d2",
        "d3",
    ]
    nx.add_path(graph, corridor, weight=1)
    nx.add_path(graph, ["a0", "b0", "c0", "d0"], weight=1)
    return graph


def crosswind() -> nx.DiGraph:
    """Make three rings, with two cheap ways round that run in opposite senses and cross.

    It shows why Reif's algorithm must treat the two directions of crossing apart: only cycles of
    the same direction keep from crossing each other.

    Returns
    -------
    networkx.DiGraph
        24 vertices with ``pos``, and arcs both ways with ``weight``. A name such as ``"c4"`` gives
        the ring, from a at the centre to c, and the column, from 0 in the east.

    Examples
    --------
    >>> from planarviz import gallery, parts, proof
    >>> plane = parts.embed(gallery.crosswind())
    >>> incision = parts.incise(plane, parts.walk(plane, ["a0", "b0", "c0"]))
    >>> one, other = incision.cycle(0, "right-to-left"), incision.cycle(1, "left-to-right")
    >>> one.length, other.length, len(proof.crossings(one, other))
    (12, 16, 2)
    """
    graph = _rings([[20] * 8] * 3, backwards=20, outwards=20, inwards=20)
    nx.add_cycle(graph, [f"b{column}" for column in range(7, -1, -1)], weight=2)
    nx.add_cycle(
        graph, ["a0", "a1", "a2", "b2", "c2", "c3", "c4", "c5", "c6", "b6", "a6", "a7"], weight=1
    )
    return graph


def lakeland(lakes: int = 2) -> nx.DiGraph:
    """Make a grid whose arcs name their piece, so that one piece has several holes.

    The piece ``"land"`` has a hole for each lake, and one for the ``"frame"`` round it. The row y =
    4 is a cheap road to the east, north of the lakes. A cheap lane leads west round the last lake.

    Parameters
    ----------
    lakes : int, default 2
        The number of lakes, from 1 up.

    Returns
    -------
    networkx.DiGraph
        A grid whose vertices are named by their ``pos`` (x, y). Its arcs run both ways, and have a
        ``weight`` and a ``piece``.

    Raises
    ------
    InputError
        If `lakes` is not a whole number from 1 up.

    See Also
    --------
    planarviz.parts.homology_cover : What the paper does about such holes.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import gallery, parts
    >>> G = gallery.lakeland(2)
    >>> labels = nx.get_edge_attributes(G, "piece")
    >>> sorted(set(labels.values()))
    ['frame', 'lake 1', 'lake 2', 'land']
    >>> [len(piece.holes) for piece in parts.division(parts.embed(G), labels).pieces]
    [1, 3, 1, 1]
    """
    require_at_least(1, lakes=lakes)
    east = 3 * lakes + 1
    graph = nx.grid_2d_graph(range(-1, east + 2), range(-1, 8)).to_directed()
    for vertex in graph:
        graph.nodes[vertex]["pos"] = vertex
    for *ends, data in graph.edges(data=True):
        on_land = all(0 <= x <= east and 0 <= y <= 6 for x, y in ends)
        data.update(weight=9, piece="land" if on_land else "frame")
    for lake in range(lakes):
        nx.add_cycle(graph, [(3 * lake + 2, 2), (3 * lake + 2, 3)], piece=f"lake {lake + 1}")
    nx.add_path(graph, [(x, 4) for x in range(east + 1)], weight=1)
    down, up = [(east - 1, y) for y in range(6, 0, -1)], [(east - 3, y) for y in range(1, 7)]
    nx.add_path(graph, [*down, (east - 2, 1), *up], weight=1)
    return graph


def lettered(places: Mapping[str, Point], arcs: str) -> nx.DiGraph:
    """Each word of `arcs` is a tail, a head and a weight."""
    graph = nx.DiGraph()
    graph.add_nodes_from((name, {"pos": point}) for name, point in places.items())
    graph.add_weighted_edges_from((word[0], word[1], int(word[2:])) for word in arcs.split())
    return graph


def _rings(
    weights: list[list[int]], backwards: int | None, outwards: int, inwards: int
) -> nx.DiGraph:
    """`weights` are those of the anticlockwise arcs, ring by ring. Column 0 points east."""
    columns = len(weights[0])
    points, around, spokes = wheel(len(weights), columns)
    names = [f"{'abcdefgh'[i // columns]}{i % columns}" for i in range(len(points))]
    graph = lettered(dict(zip(names, map(tuple, points.tolist()), strict=True)), "")
    for u, v in around.tolist():
        graph.add_edge(names[u], names[v], weight=weights[u // columns][u % columns])
        if backwards is not None:
            graph.add_edge(names[v], names[u], weight=backwards)
    for u, v in spokes.tolist():
        graph.add_edge(names[u], names[v], weight=outwards)
        graph.add_edge(names[v], names[u], weight=inwards)
    return graph
