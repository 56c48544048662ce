"""A graph whose shortest fence keeps away from the outside."""

from __future__ import annotations

import networkx as nx

from ._teaching import lettered


def castle() -> nx.DiGraph:
    """A one-way triangle within another. The minimum cut shuts in the inner one.

    So the search from the outer face finds only a longer fence, and a later one has to beat it.
    """
    outer = {"a": (0, 0), "b": (2.5, 4), "c": (5, 0)}
    inner = {"d": (1.45, 0.8), "e": (2.5, 2.5), "g": (3.55, 0.8)}
    return lettered(outer | inner, "ab5 bc8 ca9  de8 eg9 gd5  ad5 eb4 gc1")
