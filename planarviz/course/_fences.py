"""Build a fence dart by dart, under the right rules or under one of two wrong ones."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from itertools import pairwise

import networkx as nx
from ipywidgets import DOMWidget

from .._errors import InputError, as_list
from .._facade import core_of
from ..algorithms import source_side
from ..draw import Mark, Panel, Target, dots
from ..draw.geometry import joined
from ..draw.panels import cut_marks
from ..graph import Bools, Floats, ints
from ..parts import PlaneCore, PlaneGraph, takes_plane
from ..widgets import Board, Display
from ._dual_view import DualView


@takes_plane
def build_fence(
    plane: PlaneGraph, faces: Iterable[str] = (), *, zeros: bool = True, u_turns: bool = False
) -> DOMWidget:
    """Make a board for building a cycle of the dual, one dart at a time.

    Click a face to start in, and then the edges to cross. Once the fence is back in its first face,
    the board shows the cut that it makes. `zeros` and `u_turns` each switch off a rule that the
    duality of cuts and cycles needs, to show what goes wrong without it.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph, as `planarviz.parts.embed` returns it, with at most 30 edges.
    faces : iterable of str, default ()
        The faces that the fence has passed through at first, such as ``["f0", "f3"]``. It goes from
        each to the next by the shortest dart that the rules allow.
    zeros : bool, default True
        False leaves out the dual darts of length 0 that stand for missing arcs.
    u_turns : bool, default False
        True lets a dart and its own reverse count as a cycle.

    Returns
    -------
    ipywidgets.DOMWidget
        The board. A notebook shows it, and it needs a running kernel. It also has a list to pick
        from with the keyboard. Its ``figure()`` draws what is on show, and its text is the caption.

    Raises
    ------
    InputError
        If `plane` is not a plane graph or has too many edges, or if the rules allow no fence
        through `faces`.

    See Also
    --------
    pick_side : Choose the cut, and be shown its fence.

    Examples
    --------
    >>> from planarviz import course, gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> course.build_fence(plane, ["f0", "f3", "f2", "f0"])  # doctest: +NORMALIZE_WHITESPACE
    <Board: The fence is closed, and its length is 3 + 0 + 2 = 5. On its right is the side
    {a, b, c}, whose cut is b → d (3) and c → e (2). No fence on this board is shorter.>
    """
    core = core_of(plane)
    view = DualView.of_small(core, "build_fence")
    through = [core.face(name) for name in as_list(faces, "faces")]
    return FenceBoard(core, view, through, zeros, u_turns)


class FenceBoard(Board):
    """Its targets are the faces, then the edges, and then the dual edges."""

    _hint = "Click a blue dart, or the edge that it crosses, to carry the fence on."
    _actions = ("Undo", "Clear", "Show the shortest")

    def __init__(
        self, plane: PlaneCore, view: DualView, through: list[int], zeros: bool, u_turns: bool
    ) -> None:
        self._view, self._zeros, self._u_turns = view, zeros, u_turns
        self._lengths: list[int] = plane.capacity.tolist()
        self._faces, self._edges = view.embedding.face_count, view.embedding.edge_count
        self._shortest = self._shortest_fence()
        self._start: int | None = None
        self._darts: list[int] = []
        self._remark, self._new_darts = "", 0
        for face in through:
            self._pick(face)
            if self._remark:
                raise InputError(
                    f"the fence cannot go on to {view.dual.name(face)}. {self._remark}"
                )
        super().__init__(range(self._faces + 2 * self._edges))

    # The rules

    def _exists(self, dart: int) -> bool:
        return self._zeros or self._view.has_arc(dart)

    @property
    def _here(self) -> int | None:
        return self._view.right(self._darts[-1]) if self._darts else self._start

    @property
    def _is_closed(self) -> bool:
        return bool(self._darts) and self._here == self._start

    @property
    def _is_u_turn(self) -> bool:
        return self._is_closed and self._darts[-1] == self._darts[0] ^ 1

    def _ways_out(self) -> list[int]:
        """The dual darts that leave the face at the fence's end, allowed or not."""
        if self._here is None or self._is_closed:
            return []
        return list(self._view.embedding.dual.darts_at(self._here).tolist())

    def _objection(self, dart: int) -> str:
        """Why the fence may not go on by one of its ways out, or nothing if it may."""
        view, beyond = self._view, self._view.right(dart)
        if not self._exists(dart):
            return (
                f"There is no arc {view.graph.arc_text(dart)}, so without the zeros no dart "
                "crosses that edge in this direction."
            )
        if self._darts[-1:] == [dart ^ 1] and not self._u_turns:
            return "That would be a U-turn, straight back over the same edge."
        if beyond != self._start and beyond in map(view.right, self._darts):
            return f"The fence has been in {view.dual.name(beyond)} already."
        return ""

    def _offered(self) -> list[int]:
        return [dart for dart in self._ways_out() if not self._objection(dart)]

    def _shortest_fence(self) -> list[int]:
        """Each dart in turn is closed by the shortest way back. No darts, if none can be."""
        view, dual = self._view, nx.MultiDiGraph()
        darts = list(filter(self._exists, range(2 * self._edges)))
        for dart in darts:
            dual.add_edge(view.left(dart), view.right(dart), dart, weight=self._lengths[dart])
        fences = []
        for dart in darts:
            reverse = [] if self._u_turns else [(view.right(dart), view.left(dart), dart ^ 1)]
            allowed = nx.restricted_view(dual, [], reverse)
            with suppress(nx.NetworkXNoPath):
                faces = nx.dijkstra_path(allowed, view.right(dart), view.left(dart))
                back = [
                    min(allowed[f][g], key=self._lengths.__getitem__) for f, g in pairwise(faces)
                ]
                fences.append([dart, *back])
        return view.from_first_face(min(fences, key=self._length_of)) if fences else []

    def _length_of(self, darts: list[int]) -> int:
        return sum(self._lengths[dart] for dart in darts)

    # Clicks

    def _pick(self, target: int) -> None:
        self._remark, self._new_darts = "", 0
        is_face = target < self._faces
        if self._start is None:
            self._start = target if is_face else None
            return
        if self._is_closed:
            self._remark = "Press Undo or Clear to build another."
            return
        if is_face:
            wanted = [dart for dart in self._ways_out() if self._view.right(dart) == target]
        else:
            edge = (target - self._faces) % self._edges
            wanted = [dart for dart in self._ways_out() if dart >> 1 == edge]
        if allowed := [dart for dart in wanted if not self._objection(dart)]:
            self._darts.append(min(allowed, key=self._lengths.__getitem__))
            self._new_darts = 1
        else:
            self._remark = (
                self._objection(wanted[0]) if wanted else "No dart leads there from here."
            )

    def _act(self, action: str) -> None:
        self._remark, self._new_darts = "", 0
        if action == "Undo" and self._darts:
            self._darts.pop()
        elif action != "Show the shortest":
            self._start, self._darts = None, []
        elif self._shortest:
            self._start, self._darts = self._view.left(self._shortest[0]), self._shortest.copy()
            self._new_darts = len(self._darts)
        else:
            self._remark = "There is none: on this board, no fence can be closed at all."

    # The picture

    def _draw(self) -> Display:
        view = self._view
        rules = ["without the darts of length 0"] if not self._zeros else []
        rules += ["with U-turns allowed"] if self._u_turns else []
        panel = Panel(view.sheet, self._marks(), ", ".join(["A fence", *rules]))
        dual, edges = view.dual.targets(), view.graph.targets()[-self._edges :]
        targets: list[Target] = [*dual[: self._faces], *edges, *dual[self._faces :]]
        return Display(
            [panel],
            [targets],
            f"{self._remark} {self._caption()}".strip(),
            moving=frozenset({"cut"} if self._new_darts else ()),
            listed=range(self._faces + self._edges),
        )

    def _marks(self) -> list[Mark]:
        view, darts = self._view, self._darts
        offered = self._offered()
        labels = view.labeller(range(2 * self._edges))
        marks = view.graph.marks(view.sheet, labels, weights=False)
        marks += view.face_dots(range(self._faces), labels)
        marks += view.lengths("best-label", darts, labels)
        marks += view.lengths("candidate-label", offered, labels)
        weights = zip(view.arcs, view.graph.weight_marks(view.sheet, labels), strict=False)
        marks += [mark for arc, mark in weights if arc not in darts + offered]  # or it shows twice
        if self._zeros:
            marks.append(Mark("faint-dual", "lines", view.dual.drawing.lines))
        else:  # What is left of the dual is one-way, so it needs its arrowheads.
            marks += view.darts("faint-dual", [d for d in view.arcs if d not in darts + offered])
        old, lane = len(darts) - self._new_darts, self._lane
        marks += view.darts("cut", darts[:old], lane)
        marks += view.darts("cut", darts[old:], lane, grows=True)
        marks += view.darts("way-on", offered, lane)
        if self._is_u_turn:
            ring = joined([*map(view.lane, darts), view.lane(darts[0])[:1]])
            marks.append(Mark("side-a-area", "areas", [ring]))
        elif self._is_closed:
            amber, *_ = cut_marks(view.graph, view.sheet, self._side())
            marks += [view.fenced_area([darts]), amber]
        elif self._here is not None:
            marks.append(dots("terminal", [view.dual.drawing.points[self._here]]))
        return marks

    def _lane(self, dart: int) -> Floats:
        """Only a U-turn, made or on offer, needs room for both darts of an edge."""
        is_doubled = dart ^ 1 in self._darts + self._offered()
        return self._view.lane(dart) if is_doubled else self._view.dual.drawing.line(dart)

    def _side(self) -> Bools:
        return source_side(self._view.embedding, ints(self._darts))

    def _caption(self) -> str:
        view, darts = self._view, self._darts
        if self._start is None or self._here is None:
            return "Click one of the purple dots, to start a fence in that face."
        if self._is_u_turn:
            return (
                f"The fence crosses one edge and comes straight back, for {view.sum_text(darts)}. "
                "It has no vertex inside it, so it is the fence of no cut."
            )
        if self._is_closed:
            arcs = view.arcs_text(darts)
            is_shortest = self._length_of(darts) == self._length_of(self._shortest)
            return (
                f"The fence is closed, and its length is {view.sum_text(darts)}. On its right is "
                f"the side {view.side_text(self._side())}, "
                f"{f'whose cut is {arcs}' if arcs else 'which no arc leaves'}. "
                + (
                    "No fence on this board is shorter."
                    if is_shortest
                    else "There is a shorter one."
                )
            )
        here, start = view.dual.name(self._here), view.dual.name(self._start)
        so_far = (
            f"The fence has got from {start} to {here}, and its length so far is "
            f"{view.sum_text(darts)}."
            if darts
            else f"The fence starts in {start}."
        )
        if not self._offered():
            return f"{so_far} It is stuck, as it may take no dart out of {here}. Press Undo."
        return f"{so_far} Go on by a blue dart, until you are back in {start}."
