"""A graph small enough to solve a linear program on it by eye."""

from __future__ import annotations

import networkx as nx

from ._teaching import lettered


def detours() -> nx.DiGraph:
    """Make a graph of five vertices in which every part of the path a b c has a rival.

    The arc a → b has a detour by d, and b → c has one by e. A direct arc a → c competes with both
    together.

    Returns
    -------
    networkx.DiGraph
        Five vertices, each named by a letter and with ``pos``, and seven arcs with ``weight``.

    See Also
    --------
    planarviz.course.pick_weights : Choose the weights of two of its arcs.

    Examples
    --------
    >>> import networkx as nx
    >>> import planarviz as pv
    >>> nx.shortest_path(pv.gallery.detours(), "a", "c", weight="weight")
    ['a', 'b', 'c']
    """
    places = {"a": (0, 0), "b": (3, 1.7), "c": (6, 0), "d": (0.4, 3.2), "e": (5.6, 3.2)}
    return lettered(places, "ab2 bc2 ad2 db3 be1 ec3 ac10")
