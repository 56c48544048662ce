"""A graph on which one short run of ``"mnnw"`` shows subpieces, a hole, fingers and a cover."""

from __future__ import annotations

import networkx as nx

# A + is a vertex. Two digits are the weights of an edge: east and back, or north and back.
_MAP = """
+ 21 + 71 + 98 + 54 + 59 + 19 + 27 +
31        24             87        31
+ 89 + 62 + 16 + 17 + 12 + 19 +    +
63   71   94   71   49   99   94   91
+ 89 + 58 + 27 + 76 + 66 + 33 + 91 +
23   94   19   19   91   99   46   15
+ 37 + 21 + 39 + 14 + 99 + 95 + 23 +
16   19   49   89   14   17   55   97
+ 78 + 16 + 96 + 92 + 93 + 67 +    +
91        56             95        16
+ 68 + 59 + 61 + 56 + 51 + 18 + 31 +
"""
_COLUMNS, _ROWS, _PITCH = "abcdefgh", 6, 5


def lagoon() -> nx.DiGraph:
    """Make a grid whose arcs name their piece, so that a run of ``"mnnw"`` has fingers and a hole.

    The piece ``"shore"`` has an inner hole, in which the piece ``"lagoon"`` lies. Solve it with
    ``division="piece"``, ``small=6`` and ``u_turns=False``. The first path P then cuts that hole
    off from the west of the shore. With ``cover=False`` a finger goes round the hole, with
    ``cover="paper"`` the cover steers it past, and by default the west is cut out. All three find
    the shortest cycle.

    Returns
    -------
    networkx.DiGraph
        48 vertices with ``pos``, named like the squares of a chessboard from ``"a1"`` to ``"h6"``.
        Its arcs run both ways, and have a ``weight`` and a ``piece``.

    See Also
    --------
    wrong_cycle : A graph on which the paper's cover gives a wrong answer.

    Examples
    --------
    >>> import planarviz as pv
    >>> recorder = pv.Recorder()
    >>> options = {"division": "piece", "small": 6, "u_turns": False, "cover": "paper"}
    >>> pv.shortest_cycle(pv.gallery.lagoon(), method="mnnw", hooks=[recorder], **options).length
    10
    >>> {"finger_found", "path_lifted"} <= {event.kind for event in recorder.trace}
    True
    """
    graph, lines = nx.DiGraph(), _MAP.strip().splitlines()[::-1]
    places = [(x, y) for y in range(_ROWS) for x in range(len(_COLUMNS))]
    graph.add_nodes_from((_name(*place), {"pos": place}) for place in places)
    for east, north in ((1, 0), (0, 1)):
        for x, y in places:
            line = lines[2 * y + north] if y + north < _ROWS else ""
            if weights := line[_PITCH * x + 2 * east :][:2].strip():
                u, v = _name(x, y), _name(x + east, y + north)
                piece = _piece(x + east / 2, y + north / 2)
                graph.add_edge(u, v, weight=int(weights[0]), piece=piece)
                graph.add_edge(v, u, weight=int(weights[1]), piece=piece)
    return graph


def _name(x: int, y: int) -> str:
    return f"{_COLUMNS[x]}{y + 1}"


def _piece(x: float, y: float) -> str:
    """Of the edge whose middle is there."""
    if (x, y) == (4, 2.5):
        return "lagoon"
    if x <= 6 and 1 <= y <= 4:
        return "shore"
    return ("south" if y <= 2 else "north") + ("west" if x < 2 else "east")
