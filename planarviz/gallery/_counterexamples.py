"""Inputs on which the flawed versions of ``"mnnw"`` return a cycle that is not the shortest."""

from __future__ import annotations

import networkx as nx

from ._teaching import lettered


def trapdoor() -> nx.DiGraph:
    """Without the homology cover, ``"mnnw"`` with ``r=4`` misses its shortest cycle.

    That cycle runs through a, w and b, which lie in a hole of the piece round them. The order of
    the vertices and the slight slopes matter, since they decide the r-division.
    """
    places = {
        "f": (13, -2.5), "s": (0, 0), "k": (4, 0), "g": (1.5, 1), "b": (4, -2.5), "z": (6, -4.2),
        "i": (8, 0.25), "a": (8, -2.5), "y": (6.4, -3.2), "w": (6, -2.5), "h": (7, 1.3),
        "m": (2, 0), "o": (10, 3), "q": (2, 3.5), "u": (11, 0), "n": (4, 2), "t": (10, 0),
    }  # fmt: skip
    cycle, path, finger = "kn3 no2 of4 fa7 aw1 wb1 bk1", "sm6 mk1 ki16 it5", "ia12 ai10 az2 zb2"
    rest = "sq3 qo1 km30 mg9 gs9 nh9 ho9 ay9 yw9 to20 tu9 uo9"
    return lettered(places, f"{cycle} {path} {finger} {rest}")
