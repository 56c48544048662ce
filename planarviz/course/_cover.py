"""Glue the copies of a cover, lift a walk into it, and compare the labels."""

from __future__ import annotations

from collections.abc import Hashable

import networkx as nx
from ipywidgets import DOMWidget

from .._errors import InputError
from .._facade import core_of
from .._numbers import in_brief
from .._words import count, isolated, sub, times
from ..draw import Labeller, Target, dots
from ..parts import CoverCore, HomologyCover, Walk, WalkCore, takes
from ..widgets import Board, Display, Slider

_takes_cover = takes(HomologyCover, "homology_cover")
_STAGES = ("apart", "cut", "glued")
_SHAPES = {
    0: ": the cover is planar, and here it is with no crossings.",
    1: ": a torus, cut open here so that it lies flat.",
}
_TOO_MANY_HANDLES = ". That is too many handles to draw, so the copies are left apart."


@_takes_cover
def glue_copies(cover: HomologyCover) -> DOMWidget:
    """Make a board on which a slider cuts and glues the copies of a homology cover.

    Clicking a hole takes it into or out of the set H, which doubles or halves the copies. A button
    reroutes the dual paths along which they are cut. For up to three holes, the glued copies are
    drawn with no crossings.

    Parameters
    ----------
    cover : planarviz.parts.HomologyCover
        The cover of a piece, as `planarviz.parts.homology_cover` returns it.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `cover` is anything else.

    See Also
    --------
    unfold_cover : The same, as one continuous motion.
    lift_walk : Follow a walk through the copies.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import course, gallery, parts
    >>> G = gallery.lakeland(1)
    >>> plane = parts.embed(G)
    >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
    >>> cover = parts.homology_cover(max(pieces, key=lambda piece: len(piece.holes)))
    >>> course.glue_copies(cover)
    <Board: H has 1 hole, so take 2 copies of the piece.>
    """
    return GlueBoard(core_of(cover))


@_takes_cover
def lift_walk(cover: HomologyCover, walk: Walk) -> DOMWidget:
    """Make a board for carrying a walk on, and seeing it pass from copy to copy of a cover.

    Clicking a vertex extends the walk to there. The walk's *lift* is the same walk in the cover,
    and the label of the copy in which that ends is the walk's label.

    Parameters
    ----------
    cover : planarviz.parts.HomologyCover
        The cover of a piece, as `planarviz.parts.homology_cover` returns it.
    walk : planarviz.parts.Walk
        The walk to begin with, which must stay within the piece. It may be a single vertex.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `cover` is anything else, or if `walk` belongs to another graph or leaves the piece.

    See Also
    --------
    planarviz.parts.HomologyCover.label : The label, as a string.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import course, gallery, parts
    >>> G = gallery.lakeland(1)
    >>> plane = parts.embed(G)
    >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
    >>> cover = parts.homology_cover(max(pieces, key=lambda piece: len(piece.holes)))
    >>> round_the_lake = [(2, 2), (3, 2), (3, 3), (2, 3), (1, 3), (1, 2), (2, 2)]
    >>> course.lift_walk(cover, parts.walk(plane, round_the_lake))  # doctest: +NORMALIZE_WHITESPACE
    <Board: The walk crosses A₁ once, so its lift ends in copy 1. It is closed, so its
    label tells which holes it encloses, wherever the seams run.>
    """
    core = core_of(cover)
    return LiftBoard(core, core.piece.plane.own_walk(walk))


@_takes_cover
def compare_labels(
    cover: HomologyCover, path: Walk, source: Hashable, target: Hashable
) -> DOMWidget:
    """Make a board with the shortest path for each label of a cover, between two vertices.

    A slider goes through the labels, and the caption says which of them the algorithm takes.
    Clicking a boundary vertex moves the target.

    Parameters
    ----------
    cover : planarviz.parts.HomologyCover
        The cover of a piece, as `planarviz.parts.homology_cover` returns it.
    path : planarviz.parts.Walk
        A shortest path within the piece, which begins and ends on the outer hole and touches no
        other. The cover's holes must all lie on one side of it.
    source : hashable
        A boundary vertex on the other side.
    target : hashable
        Another boundary vertex on that other side.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `cover` is anything else, if `path` is not such a path, or if the vertices and the holes
        do not lie as described.

    See Also
    --------
    planarviz.parts.HomologyCover.label_beside : The label that is taken.

    Examples
    --------
    >>> import networkx as nx
    >>> from planarviz import course, gallery, parts
    >>> G = gallery.lakeland(1)
    >>> plane = parts.embed(G)
    >>> pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
    >>> cover = parts.homology_cover(max(pieces, key=lambda piece: len(piece.holes)))
    >>> road = parts.shortest_path(plane, (0, 4), (4, 4))
    >>> course.compare_labels(cover, road, (3, 6), (1, 6))  # doctest: +NORMALIZE_WHITESPACE
    <Board: The shortest lengths, by label, are 0: 18, 1: 12. The algorithm takes this one,
    0: the label of every path that stays on u's side of P. So it goes round each hole
    beyond P an even number of times, if at all.>
    """
    core = core_of(cover)
    return LabelBoard(core, core.piece.plane.own_walk(path), source, target)


class CoverBoard(Board):
    _cover: CoverCore
    _reroutes = 0

    def _reroute(self) -> None:
        self._reroutes += 1
        self._cover = self._cover.rerouted(self._reroutes)

    def _vertex_targets(self) -> list[Target]:
        names, points = self._cover.piece.subgraph.names, self._cover.view.drawing.points
        return [
            Target(point[None], f"vertex {isolated(name)}")
            for name, point in zip(names, points, strict=True)
        ]


class GlueBoard(CoverBoard):
    _hint = "Click a hole to take it into or out of H. Slide to cut and glue."
    _actions = ("Reroute",)

    def __init__(self, cover: CoverCore) -> None:
        self._cover, self._stage = cover, 0
        super().__init__(range(len(cover.holes.inner)))

    def _pick(self, target: int) -> None:
        self._cover = self._cover.for_holes(set(self._cover.hole_numbers) ^ {target + 1})

    def _slide(self, value: int) -> None:
        self._stage = value

    def _act(self, action: str) -> None:
        self._reroute()

    def _draw(self) -> Display:
        cover, view, stage = self._cover, self._cover.view, _STAGES[self._stage]
        surface = cover.embedding
        holes = count(len(cover.hole_numbers), "hole")
        copies = count(len(cover.labels), "copy", "copies")
        caption = {
            "apart": f"H has {holes}, so take {copies} of the piece.",
            "cut": "In every copy, cut each edge that a seam crosses. That leaves two stubs.",
            "glued": (
                "Join each stub to its partner in the copy whose label differs in that seam's "
                f"bit. With {copies}, V − E + F = "
                f"{surface.vertex_count} − {surface.edge_count} + {surface.face_count} = "
                f"{2 - 2 * surface.genus}, so the genus is {surface.genus}"
                f"{_SHAPES.get(surface.genus, _TOO_MANY_HANDLES)}"
            ),
        }[stage]
        holes_drawn = enumerate(zip(view.slit.hole_centres, view.slit.shores, strict=True))
        targets = [
            Target(centre[None], f"hole {sub('h', i + 1)}", [shore])
            for i, (centre, shore) in holes_drawn
        ]
        is_glued = stage == "glued"
        panels = view.piece(), view.cover() if is_glued else view.apart(is_cut=stage == "cut")
        return Display(
            panels,
            (targets, panels[1].targets),
            caption,
            frozenset(f"seam-{i}-stub" for i in range(3) if stage == "cut"),
            Slider(stage, 2, self._stage),
        )


class LiftBoard(CoverBoard):
    _hint = "Click vertices to walk on."
    _actions = ("Undo", "Clear", "Reroute")

    def __init__(self, cover: CoverCore, walk: WalkCore) -> None:
        self._cover, self._start = cover, cover.piece.local_vertex(walk.names[0])
        self._legs = [cover.local_darts(walk)]
        embedding = cover.piece.embedding
        ends = zip(embedding.tail.tolist(), embedding.head.tolist(), strict=True)
        self._steps = nx.DiGraph((u, v, {"dart": dart}) for dart, (u, v) in enumerate(ends))
        super().__init__(range(embedding.vertex_count))

    def _end(self) -> int:
        darts = [dart for leg in self._legs for dart in leg]
        return int(self._cover.piece.embedding.head[darts[-1]]) if darts else self._start

    def _pick(self, target: int) -> None:
        vertices = nx.shortest_path(self._steps, self._end(), target)
        self._legs.append([self._steps[u][v]["dart"] for u, v in nx.utils.pairwise(vertices)])

    def _act(self, action: str) -> None:
        if action == "Reroute":
            self._reroute()
        else:
            self._legs = self._legs[:-1] if action == "Undo" else []

    def _draw(self) -> Display:
        cover, view = self._cover, self._cover.view
        darts = [dart for leg in self._legs for dart in leg]
        flips = cover.flips_along(darts)
        counts = (sum(f >> i & 1 for f in flips) for i in range(len(cover.hole_numbers)))
        crossings = " and ".join(
            f"{sub('A', hole)} {times(number) if number else 'not at all'}"
            for hole, number in zip(cover.hole_numbers, counts, strict=True)
        )
        caption = (
            f"The walk crosses {crossings or 'nothing'}, so its lift ends in copy "
            f"{cover.label_of(darts)}."
        )
        if darts and self._end() == self._start:
            caption += (
                " It is closed, so its label tells which holes it encloses, wherever the seams run."
            )
        ends = ["start", "end"] if self._end() != self._start else ["start"]
        marks = [] if darts else [dots("walk-end", view.drawing.points[[self._start]])]
        lifted_ends = ["start", "end"] if "1" in cover.label_of(darts) else ends
        panels = view.piece(darts, marks, ends), view.cover(self._start, darts, lifted_ends)
        return Display(panels, (self._vertex_targets(), panels[1].targets), caption)


class LabelBoard(CoverBoard):
    _hint = "Slide through the labels. Click a large dot to move v."
    _actions = ("Reroute",)

    def __init__(
        self, cover: CoverCore, path: WalkCore, source: Hashable, target: Hashable
    ) -> None:
        self._cover, self._path, self._source, self._target = cover, path, source, target
        self._label = cover.labels.index(cover.label_beside(path, source, target))
        boundary = path.plane.named(cover.piece.boundary)
        self._beside = [
            cover.piece.local_vertex(vertex) for vertex in boundary if self._is_beside(vertex)
        ]
        super().__init__(self._beside)

    def _is_beside(self, vertex: Hashable) -> bool:
        try:
            self._cover.label_beside(self._path, self._source, vertex)
        except InputError:
            return False
        return vertex != self._source

    def _taken(self) -> str:
        return self._cover.label_beside(self._path, self._source, self._target)

    def _pick(self, target: int) -> None:
        self._target = self._cover.piece.subgraph.names[target]
        self._label = self._cover.labels.index(self._taken())

    def _slide(self, value: int) -> None:
        self._label = value

    def _act(self, action: str) -> None:
        self._reroute()
        self._label = self._cover.labels.index(self._taken())

    def _draw(self) -> Display:
        cover, view, taken = self._cover, self._cover.view, self._taken()
        walks = {
            label: cover.shortest_path(self._source, self._target, label) for label in cover.labels
        }
        label = cover.labels[self._label]
        enclosed = [
            sub("h", hole)
            for hole, a, b in zip(cover.hole_numbers, label, taken, strict=True)
            if a != b
        ]
        lengths = ", ".join(f"{name}: {in_brief(walk.length)}" for name, walk in walks.items())
        verdict = (
            f"This one, {label}, goes round {' and '.join(enclosed)} compared with any path on u's "
            f"side of P. The algorithm takes {taken}."
            if enclosed
            else (
                f"The algorithm takes this one, {label}: the label of every path that stays on u's "
                "side of P. So it goes round each hole beyond P an even number of times, if at all."
            )
        )
        points, darts = view.drawing.points, cover.local_darts(walks[label])
        path = view.drawing.walk(cover.local_darts(self._path))
        labels = Labeller(view.sheet, view.drawing.lines)
        marks = [
            *view.sheet.walk("path", path),
            labels.beside("path-label", "P", path[0], maths=True),
            dots("boundary", points[self._beside]),
        ]
        slider = Slider(f"label {label}", len(cover.labels) - 1, self._label)
        start = cover.piece.local_vertex(self._source)
        panels = view.piece(darts, marks, ends="uv"), view.cover(start, darts, ends="uv")
        return Display(
            panels,
            (self._vertex_targets(), panels[1].targets),
            f"The shortest lengths, by label, are {lengths}. {verdict}",
            slider=slider,
        )
