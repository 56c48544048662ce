"""Small graphs for the lessons on separators and on flows."""

from __future__ import annotations

import math

import networkx as nx

from ._teaching import lettered


def market_square() -> nx.DiGraph:
    """Make a town round a six-sided square, in which a balanced separator needs a chord.

    The shortest paths from ``"a"`` follow the ring road and then turn inward, so none of them uses
    a side of the square. Each edge outside their tree parts at most two faces from the rest.

    Returns
    -------
    networkx.DiGraph
        12 vertices, each named by a letter and with ``pos``, and 18 arcs with ``weight``.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> G = gallery.market_square()
    >>> u, v = parts.separator(parts.embed(G), root="a").closing
    >>> G.has_edge(u, v) or G.has_edge(v, u)
    False
    """
    places = {}
    for names, radius in (("abcdef", 2.0), ("ghijkl", 1.3)):
        for i, name in enumerate(names):
            angle = math.tau * (2 - i) / 6
            places[name] = (
                round(1.1 * radius * math.cos(angle), 3),
                round(radius * math.sin(angle), 3),
            )
    ring_road = "ab2 bc2 cd2 de2 ef2 fa2"
    lanes = "ag1 bh1 ci1 dj1 ek1 fl1"
    square = "gh3 hi3 ij3 jk3 kl3 lg3"
    return lettered(places, f"{ring_road} {lanes} {square}")


def waterworks() -> nx.DiGraph:
    """Make a network of pipes from s to t, in which a careless flow has to be partly undone.

    Returns
    -------
    networkx.DiGraph
        The 6 vertices ``"s"``, ``"a"`` to ``"d"`` and ``"t"``, with ``pos``, and 8 arcs with
        ``weight``.

    Examples
    --------
    >>> import planarviz as pv
    >>> cut = pv.minimum_st_cut(pv.gallery.waterworks(), "s", "t")
    >>> cut.value, cut.arcs
    (7, [('a', 'c'), ('d', 't')])
    """
    places = {"s": (0, 1), "a": (1.1, 2), "b": (1.1, 0), "c": (3, 2), "d": (3, 0), "t": (4.1, 1)}
    return lettered(places, "sa4 sb5 ac3 ad3 bd4 cd2 ct5 dt4")


def new_town() -> nx.DiGraph:
    """A town in which each part of the recursion by separators improves on the part before."""
    shifts = [0.0, 0.1, -0.07, 0.08, -0.09]
    places = {
        name: (1.2 * (i % 4) + shifts[i % 5], 3 - i // 4 + shifts[3 * i % 5])
        for i, name in enumerate("abcdefghijklmnqr")
    }
    streets = (
        "ab4 bc8 be4 bf9 cd9 cg6 dg2 ea1 ef2 fg5 fj8 gh2 gk7 hd9 "
        "hl5 ie6 ji1 kj2 kl1 lr4 mi9 nj3 nm6 qj4 qk1 ql4 qn8 rq1"
    )
    return lettered(places, streets)
