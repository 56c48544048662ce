"""Scenes to start from."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

import networkx as nx

from ... import gallery, parts
from ..._errors import InputError
from ..._facade import core_of
from ..sketches import Point, box_of, points_of
from ._content import Content
from ._scene import Scene

_BACKGROUND = 50


@dataclass(frozen=True)
class _OnGrid:
    """P runs along row 0. The first two `corridors` start at p_i and at p_k."""

    corridors: Mapping[str, int]
    incision: str = "implicit"
    hole: Point | None = None
    """The lower left corner of a face."""
    columns: range = range(15)
    rows: range = range(-5, 6)
    R: tuple[int, int, int, int] = (2, -4, 10, 5)
    """The left, bottom, right and top of the piece."""
    t: int = 11


_HOOK = {
    "3 V1 H12 V-2 H9 V4 H6 V-2 H3 V0": 1,
    "1 V3 H13 V-3 H1 V0": 1,
    "2 H3": 2,
    "7 H8": 3,
    "5,-3 H4": 7,
}
_ON_GRID = {
    "a finger": _OnGrid({"3 V3 H12 V-2 H9 V2 H6 V-2 H3 V0": 1, "1 V4 H13 V-3 H1 V0": 1}),
    "figure 4a": _OnGrid({"3 V1 H12 V-2 H3 V0": 2, "1 V3 H13 V-3 H1 V0": 1}, "explicit"),
    "figure 4b": _OnGrid(_HOOK, hole=(7, 2)),
    "figure 4c": _OnGrid(_HOOK),
    "type I": _OnGrid({"4 V2 H12 V-2 H9 V3 H6 V-2 H4 V0": 1, "1 V4 H13 V-3 H1 V0": 1, "7 H8": 3}),
    "type II": _OnGrid({"7 V1 H5 V-1 H9 V-2 H3 V3 H12 V-3 H7 V0": 1, "1 V4 H13 V-5 H1 V0": 1}),
    "type III": _OnGrid(
        {
            "7 V2 H5 V-1 H3 V4 H12 V-2 H9 V3 H6 V1 H8 V-1 H7 V0": 1,
            "1 V5 H13 V-3 H1 V0": 1,
            "5 H7": 3,
        }
    ),
    "lost minimum": _OnGrid(
        {
            "8 V-3 H4 V-1": 1,
            "4 V2 H12 V-1 H4 V0": 1,
            "8,-1 V0": 1,
            "8 V-1": 15,
            "7,-3 H6": 15,
            "8 V2": 25,
        },
        hole=(6, -2),
    ),
}
_AGAINST_THE_COVER = {
    "cancelling fingers": gallery.cancelling_fingers,
    "looping finger": gallery.looping_finger,
}
_BLANK = _OnGrid(
    {"3 V1 H14 V-1 H3 V0": 1, "1 V5 H15 V-2 H1 V0": 1},
    columns=range(17),
    rows=range(-3, 9),
    R=(2, -2, 12, 8),
    t=13,
)
PRESETS = (*_ON_GRID, "wrong answer", *_AGAINST_THE_COVER, "blank")
"""The names of the ready-made scenes. `preset` takes one, and says what each shows."""


def preset(name: str) -> Scene:
    """Look up a ready-made scene, to study or to edit.

    Parameters
    ----------
    name : str
        One of `PRESETS`.

        - ``"a finger"`` has a Cᵢ that strays across P and does no harm.
        - ``"figure 4a"``, ``"figure 4b"`` and ``"figure 4c"`` are the panels of the paper's Figure
          4: an explicit incision, a finger round a hole, and the same finger without the hole.
        - ``"type I"``, ``"type II"`` and ``"type III"`` are the ways in which Claim 1 lets Cᵢ cross
          itself.
        - ``"lost minimum"`` and ``"wrong answer"`` lose the shortest cycle of all, for want of the
          cover.
        - ``"cancelling fingers"`` and ``"looping finger"`` lose it even with the cover.
        - ``"blank"`` has one large piece and two plain cycles, with room to make fingers and holes.

    Returns
    -------
    Scene
        The scene. Those on a grid name their vertices as on a chessboard, such as ``"h8"``.

    Raises
    ------
    InputError
        If there is no preset of that name.

    Examples
    --------
    >>> from planarviz import proof
    >>> scene = proof.preset("figure 4b")
    >>> scene.survives, scene.incised("cover").survives
    (False, True)
    """
    if name not in PRESETS:
        raise InputError(
            f"there is no preset {name!r}; choose from {', '.join(map(repr, PRESETS))}"
        )
    return _preset(name)


@functools.cache
def _preset(name: str) -> Scene:
    if name in _AGAINST_THE_COVER:
        return _with_the_cover(_AGAINST_THE_COVER[name]())
    return _trapdoor() if name == "wrong answer" else _on_grid(_ON_GRID.get(name, _BLANK))


def _on_grid(plan: _OnGrid) -> Scene:
    def name(point: Point) -> str:
        """As on a chessboard."""
        return f"{chr(ord('a') + int(point[0]))}{int(point[1]) - plan.rows.start + 1}"

    graph, lattice = nx.DiGraph(), nx.grid_2d_graph(plan.columns, plan.rows).to_directed()
    graph.add_nodes_from((name(point), {"pos": point}) for point in lattice)
    for u, v in lattice.edges:
        graph.add_edge(name(u), name(v), weight=_BACKGROUND, piece=box_of(u, v, [plan.R]))
    for route, weight in {f"0 H{plan.t}": 1, **plan.corridors}.items():
        graph.add_edges_from(pairwise(map(name, points_of(route))), weight=weight)
    p_i, p_k, *_ = (name(points_of(route)[0]) for route in plan.corridors)
    holes = []
    if plan.hole:
        x, y = plan.hole
        holes.append(tuple(map(name, [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)])))
    content = Content.of_graph(graph, name((0, 0)), name((plan.t, 0)))
    return Scene(replace(content, p_i=p_i, p_k=p_k, incision=plan.incision, holes=tuple(holes)))


def _with_the_cover(graph: nx.DiGraph) -> Scene:
    """As for the solvers, an arc that names no piece is a piece by itself."""
    for u, v, data in graph.edges(data=True):
        data.setdefault("piece", u + v)
    return _from_gallery(graph, "cover")


def _trapdoor() -> Scene:
    """The pieces are those that ``method="mnnw"`` makes with r = 4."""
    graph = gallery.trapdoor()
    division = parts.r_division(parts.merge_degree_two(parts.embed(graph)), 4)
    at = {tuple(point): name for name, point in parts.embed(graph).to_networkx().nodes(data="pos")}
    for number, piece in enumerate(core_of(division).pieces):
        for line in piece.subgraph.drawing.lines:
            for u, v in pairwise(at[tuple(point)] for point in line.tolist()):
                for arc in filter(graph.edges.__contains__, ((u, v), (v, u))):
                    graph.edges[arc]["piece"] = number
    return _from_gallery(graph, "implicit")


def _from_gallery(graph: nx.DiGraph, incision: str) -> Scene:
    """The gallery's counterexamples name their vertices after their roles."""
    return Scene(replace(Content.of_graph(graph, "s", "t"), p_i="i", p_k="k", incision=incision))
