"""Inputs on which the flawed versions of ``"mnnw"`` return a cycle that is not the shortest."""

from __future__ import annotations

from collections.abc import Mapping

import networkx as nx

from ..trace import Point
from ._teaching import lettered


def trapdoor() -> nx.DiGraph:
    """Make a graph whose shortest cycle ``"mnnw"`` misses with ``r=4`` and ``cover=False``.

    That cycle runs through a, w and b, which lie in a hole of the piece round them. A finger goes
    round the hole, so the split parts the cycle's vertices. This is the flaw that section 3.1 of
    the paper describes. The order of the vertices and the slight slopes matter, since they decide
    the r-division.

    Returns
    -------
    networkx.DiGraph
        17 vertices, each named by a letter and with ``pos``, and arcs with ``weight``.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.trapdoor()
    >>> pv.shortest_cycle(G, method="mnnw", r=4, cover=False).length
    21
    >>> pv.shortest_cycle(G, method="mnnw", r=4).length
    19
    """
    places = {
        "f": (13, -2.5), "s": (0, 0), "k": (4, 0), "g": (1.5, 1), "b": (4, -2.5), "z": (6, -4.2),
        "i": (8, 0.25), "a": (8, -2.5), "y": (6.4, -3.2), "w": (6, -2.5), "h": (7, 1.3),
        "m": (2, 0), "o": (10, 3), "q": (2, 3.5), "u": (11, 0), "n": (4, 2), "t": (10, 0),
    }  # fmt: skip
    cycle, path, finger = "kn3 no2 of4 fa7 aw1 wb1 bk1", "sm6 mk1 ki16 it5", "ia12 ai10 az2 zb2"
    rest = "sq3 qo1 km30 mg9 gs9 nh9 ho9 ay9 yw9 to20 tu9 uo9"
    return lettered(places, f"{cycle} {path} {finger} {rest}")


def cancelling_fingers() -> nx.DiGraph:
    """Make a graph on which the paper's cover fails, because two fingers cancel each other.

    With ``cover="paper"`` and ``division="piece"``, ``"mnnw"`` misses the shortest cycle, k n a b.
    The arc a → b lies in a hole of the piece R. A DDG edge from i to s goes round that hole by two
    fingers, which the cover takes for no finger at all.

    Returns
    -------
    networkx.DiGraph
        10 vertices, each named by a letter and with ``pos``, and arcs with ``weight``. The arcs of
        R have the attribute ``piece``, and the graph has its ``rotation``.

    See Also
    --------
    looping_finger : The cover's other way to fail.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.cancelling_fingers()
    >>> pv.shortest_cycle(G, method="mnnw", division="piece", cover="paper").length
    5
    >>> pv.shortest_cycle(G, method="mnnw", division="piece").length
    4
    """
    places = {
        "s": (-4, 0), "k": (1.5, 0), "i": (7.5, 0), "t": (9.5, 0), "a": (7.5, -7.5),
        "b": (2.7, -1.5), "y": (6, -2), "z": (2.2, -3.2), "n": (12, 1.5), "g": (15, 3),
    }  # fmt: skip
    piece = "sk2 ki2 ia2 as3 bk1 ay9 yb9 az9 zb9"
    graph = _in_piece_R(places, piece, rest="it1 ta20 tn20 kn1 na1 ab1 sg1 ga1")
    return _with_rotation(graph, "s:gka k:ibsn i:akt t:ain a:ngszbyit b:kyaz n:tka g:as y:ab z:ab")


def looping_finger() -> nx.DiGraph:
    """Make a graph on which the paper's cover fails, because a finger goes twice round a hole.

    With ``cover="paper"`` and ``division="piece"``, ``"mnnw"`` misses the shortest cycle, k n a b.
    The arc a → b lies in a hole of the piece R. A finger from i to s goes twice round that hole,
    which the cover takes for not going round it.

    Returns
    -------
    networkx.DiGraph
        10 vertices, each named by a letter and with ``pos``, and arcs with ``weight``. The arcs of
        R have the attribute ``piece``, and the graph has its ``rotation``.

    See Also
    --------
    cancelling_fingers : The cover's other way to fail.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.looping_finger()
    >>> pv.shortest_cycle(G, method="mnnw", division="piece", cover="paper").length
    5
    >>> pv.shortest_cycle(G, method="mnnw", division="piece").length
    4
    """
    places = {
        "s": (-1, 0), "k": (2.5, 0), "i": (6.5, 0), "t": (8.5, 0), "a": (10.5, -4),
        "b": (2.5, -2.8), "y": (5.6, -1.5), "z": (0, -4.8), "n": (10, 1.5), "g": (11.8, 3),
    }  # fmt: skip
    piece = "sk2 ki5 ia2 az2 zb2 by2 ya2 zs2 bk1"
    graph = _in_piece_R(places, piece, rest="it1 ta20 tn20 kn1 na1 ab1 sg1 ga1")
    return _with_rotation(graph, "s:gkz k:ibsn i:akt t:ina a:yitngzb b:yazk y:ab z:sba n:kat g:sa")


def wrong_cycle() -> nx.DiGraph:
    """Make a graph on which ``"mnnw"`` fails with ``cover="paper"`` and no other option.

    It is like `cancelling_fingers`, upside down, with three knots of arcs that make the solver's
    own r-division leave the hole. Six vertices are mere corners, which bring the default r up to
    10. The order of the vertices and of the arcs matters, since it decides the r-division.

    Returns
    -------
    networkx.DiGraph
        20 vertices, each named by a letter and with ``pos``, and arcs with ``weight``. The graph
        has its ``rotation``.

    Examples
    --------
    >>> import planarviz as pv
    >>> G = pv.gallery.wrong_cycle()
    >>> pv.shortest_cycle(G, method="mnnw", cover="paper").length
    9
    >>> pv.shortest_cycle(G, method="mnnw").length
    8
    """
    places = {
        "h": (0, -5), "s": (0, 0), "d": (5.2, 2.5), "i": (7, 0), "q": (8, 4), "g": (12.5, -5),
        "a": (12.5, 5), "k": (3, 0), "y": (5.2, 4), "l": (16.5, 2.5), "x": (3, -3.2),
        "w": (11.2, -2.2), "u": (11.2, 2.2), "c": (8, 2.5), "j": (16.5, -5), "e": (3, 2.5),
        "z": (0, 5), "n": (12.5, -3.2), "o": (14.5, -3.2), "v": (9.8, 0),
    }  # fmt: skip
    arcs = (
        "no1 vi1 jl1 hg1 zs1 ek1 ki1 wi1 sk3 ia5 qc9 gj1 la2 jo1 ol1 "
        "kx1 vw1 az2 go1 uv9 wu1 iu1 na2 sh1 xn1 de1 cd1 ac1 dy1 yq1"
    )
    rotation = (
        "s:zkh d:yce i:wkauv g:jho a:lnicz k:ixse l:ajo w:vui u:iwv c:adq "
        "j:gol n:xao o:gnlj v:uwi x:nk e:kd y:dq q:yc z:sa h:sg"
    )
    return _with_rotation(lettered(places, arcs), rotation)


def _in_piece_R(places: Mapping[str, Point], piece: str, rest: str) -> nx.DiGraph:
    graph = lettered(places, f"{piece} {rest}")
    nx.set_edge_attributes(graph, {(word[0], word[1]): "R" for word in piece.split()}, "piece")
    return graph


def _with_rotation(graph: nx.DiGraph, words: str) -> nx.DiGraph:
    """Each word is a vertex and its neighbours, clockwise as drawn.

    The drawing does not say which neighbour is the first. The solver's choice of separators depends
    on that, and with other separators it would find the shortest cycle by luck.
    """
    graph.graph["rotation"] = {word[0]: list(word[2:]) for word in words.split()}
    return graph
