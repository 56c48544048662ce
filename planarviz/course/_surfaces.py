"""Surfaces: turn one, cut it open, move the root of its loops, and try its dual cycles."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
from ipywidgets import DOMWidget

from .._errors import InputError, as_list
from .._facade import core_of
from .._words import count, isolated, listed, shortened, vertices
from ..draw import Target
from ..draw.surfaces import Turning, clearest_root, flat_panel, opening
from ..graph import Graph, Loops, greedy_loops, ints, simple_cycle_within
from ..parts import Surface, SurfaceCore, takes
from ..widgets import Board, Display, MotionPlayer

_MOST_EDGES_TO_OPEN = 3000


@takes(Surface, "surface")
def turn_surface(
    surface: Surface,
    *,
    cycle: Sequence[Hashable] = (),
    edges: Iterable[tuple[Hashable, Hashable]] = (),
) -> DOMWidget:
    """Show a surface that turns under the mouse, with a cycle or some edges on it.

    It is the picture of `planarviz.parts.Surface.figure`, made to move.

    Parameters
    ----------
    surface : planarviz.parts.Surface
        What `planarviz.parts.surface` returns, for a graph with coordinates to draw it by.
    cycle : sequence, default ()
        The vertices of a cycle to draw in green, with arrowheads. Do not repeat the first.
    edges : iterable of (u, v), default ()
        Edges to draw in amber. Where they form the rungs of a ring, a band joins them.

    Returns
    -------
    ipywidgets.DOMWidget
        A notebook shows it, and it needs no kernel to turn. Its ``figure()`` draws it from the
        first view, and its text is the caption.

    Raises
    ------
    InputError
        If `surface` is anything else, cannot be drawn, or lacks one of the vertices or edges.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> torus = parts.surface(gallery.torus(3, 4))
    >>> course.turn_surface(torus, cycle=[0, 4, 8])  # doctest: +NORMALIZE_WHITESPACE
    <Board: This surface has 1 handle. Its graph has 12 vertices, 24 edges and 12 faces. The green
    cycle has 3 edges. What lies on the far side is pale.>
    """
    return SurfaceBoard(core_of(surface), as_list(cycle, "vertices"), _pairs(edges))


def _pairs(edges: Iterable[tuple[Hashable, Hashable]]) -> list[tuple[Hashable, Hashable]]:
    pairs = as_list(edges, "edges")
    if bad := [edge for edge in pairs if not isinstance(edge, tuple | list) or len(edge) < 2]:
        raise InputError(f"each edge is a pair of vertices, not {bad[0]!r}")
    return pairs


@takes(Surface, "surface")
def open_surface(surface: Surface, root: Hashable | None = None) -> DOMWidget:
    """Make a motion in which a surface is cut along its loops, and opens until it lies flat.

    A round torus is cut along one loop, straightened into a tube, cut along the other and unrolled.
    Any other surface, or a torus with no loop that only goes round its tube, is cut along one loop
    after another, and opens a handle at a time. A slider scrubs the motion, and a drag turns the
    surface.

    Parameters
    ----------
    surface : planarviz.parts.Surface
        What `planarviz.parts.surface` returns, for a graph with coordinates to draw it by, and with
        up to 3,000 edges.
    root : hashable, default None
        Where the loops start. None takes a vertex on top whose loops are easy to follow.

    Returns
    -------
    ipywidgets.DOMWidget
        A notebook shows it, and it needs no kernel to move. Its ``step`` is the time, and can be
        set: step k is the end of phase k. Its ``figure()`` draws what is on show.
        `planarviz.export` writes it as a film, slides or a page.

    Raises
    ------
    InputError
        If `surface` is anything else, has the genus 0, is too large, cannot be drawn, or lacks
        `root`.

    See Also
    --------
    pick_root : Compare the loops from different roots.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> motion = course.open_surface(parts.surface(gallery.torus(3, 4)), root=0)
    >>> motion.step = 2.5
    >>> motion
    <Motion at step 2.5 of 0 to 6: A surface of genus 1 opens>
    """
    core = core_of(surface)
    if not surface.genus:
        raise InputError("open_surface needs a surface of genus 1 or more; this one has no loops")
    if core.edge_count > _MOST_EDGES_TO_OPEN:
        raise InputError(
            f"open_surface takes up to {_MOST_EDGES_TO_OPEN:,} edges, not {core.edge_count:,}"
        )
    faced = core.faced
    start = clearest_root(core.shape, faced.graph) if root is None else faced.vertex(root)
    names = [shortened(isolated(name)) for name in faced.names]
    return MotionPlayer(opening(core.shape, core.loops(start), names.__getitem__))


@takes(Surface, "surface")
def pick_root(surface: Surface, root: Hashable | None = None) -> DOMWidget:
    """Make a board for choosing where a surface's loops start, and seeing it cut flat.

    Clicking a vertex shows the greedy system of 2g loops from there, for the genus g. The second
    picture is the disc that is left when the surface is cut along them. A surface in space turns
    when it is dragged.

    Parameters
    ----------
    surface : planarviz.parts.Surface
        What `planarviz.parts.surface` returns, for a graph with coordinates to draw it by.
    root : hashable, default None
        The root at first. None takes a vertex in the middle of the picture.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `surface` is anything else, has the genus 0, cannot be drawn, or lacks `root`.

    See Also
    --------
    planarviz.parts.Surface.loops : The loops, as lists of vertices.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> board = course.pick_root(parts.surface(gallery.torus(3, 4)), root=0)
    >>> board  # doctest: +NORMALIZE_WHITESPACE
    <Board: The 2 loops from vertex 0, the large dot, have 4 and 3 edges. Cut along them,
    the surface is one disc. Each arrow on its rim is one of the two copies of a loop's
    closing edge.>
    """
    if not surface.genus:
        raise InputError("pick_root needs a surface of genus 1 or more; this one has no loops")
    return LoopsBoard(core_of(surface), root)


@takes(Surface, "surface")
def pick_dual_cycle(surface: Surface) -> DOMWidget:
    """Make a board that shows why, on a surface, a dual cycle need not be a cut.

    A button shows dual cycles that go round a handle, and leave the graph connected. Clicking
    vertices makes one side of a real cut, whose dual may be several cycles. This is why the methods
    for surfaces find only cycles.

    Parameters
    ----------
    surface : planarviz.parts.Surface
        What `planarviz.parts.surface` returns, for a graph with coordinates to draw it by.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `surface` is anything else, or cannot be drawn.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> course.pick_dual_cycle(parts.surface(gallery.torus(3, 4)))  # doctest: +NORMALIZE_WHITESPACE
    <Board: This dual cycle crosses 3 edges, yet the graph is still in one piece without
    them: walk round the other way. So it is no cut.>
    """
    return DualCycleBoard(core_of(surface))


def _targets(view: Any, surface: SurfaceCore) -> list[Target]:
    """The vertices, by their numbers."""
    named = zip(view.places, surface.faced.names, strict=True)
    return [Target(place[None], f"vertex {isolated(name)}") for place, name in named]


class SurfaceBoard(Board):
    _hint = "Point at a vertex to see its name."

    def __init__(
        self, surface: SurfaceCore, cycle: list[Hashable], edges: list[tuple[Hashable, Hashable]]
    ) -> None:
        self._surface, self._cycle, self._edges = surface, cycle, edges
        super().__init__([])

    def _draw(self) -> Display:
        surface, embedding = self._surface, self._surface.faced.embedding
        sentences = [
            f"This surface has {count(embedding.genus, 'handle')}. Its graph has "
            f"{vertices(embedding.vertex_count)}, {count(embedding.edge_count, 'edge')} and "
            f"{count(embedding.face_count, 'face')}."
        ]
        if self._cycle:
            sentences.append(f"The green cycle has {count(len(self._cycle), 'edge')}.")
        if self._edges:
            sentences.append(f"Amber marks {count(len(self._edges), 'edge')}.")
            darts = ints([surface.faced.lightest_dart(*edge) for edge in self._edges])
            if len(surface.rings_across(darts)):
                sentences.append("The wide band crosses those, and no others.")
        if len(sentences) > 1 and surface.space is not None:
            sentences.append("What lies on the far side is pale.")
        targets = [_targets(view, surface) for view in surface.views]
        return Display(surface.panels(self._cycle, self._edges), targets, " ".join(sentences))


class LoopsBoard(Board):
    _hint = "Click a vertex in the first picture to start the loops there."

    def __init__(self, surface: SurfaceCore, root: Hashable | None) -> None:
        self._surface, self._view = surface, surface.views[0]
        self._root = self._central_vertex() if root is None else surface.faced.vertex(root)
        super().__init__(range(len(self._view.places)))

    def _central_vertex(self) -> int:
        places = self._view.places
        middle = places.mean(axis=0)
        if isinstance(self._view, Turning):
            middle[2] = places[:, 2].max()  # on top, where it can be seen
        return int(np.argmin(np.linalg.norm(places - middle, axis=1)))

    def _pick(self, target: int) -> None:
        self._root = target

    def _marks(self, loops: Loops) -> list[Any]:
        return list(self._view.loops(loops))

    def _draw(self) -> Display:
        view, names = self._view, self._surface.faced.names
        loops = self._surface.loops(self._root)
        left, targets = view.panel(self._marks(loops)), _targets(view, self._surface)
        *lengths, last = (str(len(walk)) for walk in loops.walks)
        caption = (
            f"The {len(loops.walks)} loops from vertex {isolated(names[self._root])}, the large "
            f"dot, have {listed(lengths)} and {last} edges. Cut along them, the surface is one "
            "disc. Each arrow on its rim is one of the two copies of a loop's closing edge."
        )
        return Display((left, flat_panel(self._surface.faced.graph, loops)), (targets, []), caption)


class DualCycleBoard(Board):
    _hint = "Click a vertex to move it into or out of the amber side."
    _actions = ("A cycle that is no cut", "Clear")

    def __init__(self, surface: SurfaceCore) -> None:
        self._surface, self._faced = surface, surface.faced
        self._side, self._shown_loops = np.zeros(len(self._faced.names), dtype=bool), 0
        self._darts = ints([])
        self._act(self._actions[0])
        super().__init__(range(len(self._side)))

    def _pick(self, target: int) -> None:
        embedding = self._faced.embedding
        self._side[target] ^= True
        self._darts = np.flatnonzero(self._side[embedding.tail] & ~self._side[embedding.head])

    def _act(self, action: str) -> None:
        dual = self._faced.embedding.dual
        self._side[:], self._darts = False, ints([])
        if action != "Clear" and dual.genus:
            root, which = divmod(self._shown_loops, 2 * dual.genus)
            graph = Graph.weighted(dual, np.ones_like(dual.tail))
            loops = greedy_loops(graph, (dual.vertex_count // 3 + 7 * root) % dual.vertex_count)
            self._darts = simple_cycle_within(dual, loops.walks[which])
            self._shown_loops += 1

    def _draw(self) -> Display:
        views, amber = self._surface.views, np.flatnonzero(self._side)
        panels = [
            view.panel([view.across("cut", self._darts), view.vertices("source", amber)])
            for view in views
        ]
        return Display(panels, [_targets(view, self._surface) for view in views], self._caption())

    def _caption(self) -> str:
        embedding = self._faced.embedding
        if not len(self._darts):
            return "Click vertices to make one side of a cut, and see the dual cycles round it."
        crossed = embedding.edge_mask(self._darts)
        if not embedding.components(without=crossed).any():
            return (
                f"This dual cycle crosses {count(len(self._darts), 'edge')}, yet the graph "
                "is still in one piece without them: walk round the other way. So it is no cut."
            )
        parts = embedding.dual.components(without=~crossed)[embedding.left[self._darts]]
        rims = len(set(parts.tolist()))
        return (
            f"The amber side has {vertices(int(self._side.sum()))}. Its border crosses "
            f"{count(len(self._darts), 'edge')}, and is "
            f"{'one closed curve' if rims == 1 else f'{rims} separate closed curves'}."
        )
