"""An incision, on its own."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of
from .._words import described, printed
from ..algorithms import path_round
from ..graph import LEFT, RIGHT, Ints, Route, Slit, face_name, incise as slit_along, unsigned
from ._derived import Copy, part_of
from ._plane import InPlane, PlaneCore, PlaneGraph, Walk, WalkCore
from ._takes import takes_plane

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw.panels import IncisionView

DIRECTIONS = {LEFT: "right-to-left", RIGHT: "left-to-right"}
"""That in which C_i crosses the path, by the bank on which P_i starts."""


def direction_from(bank: int) -> str:
    """That of a walk which comes to the path on `bank`, and crosses it."""
    return DIRECTIONS[LEFT if bank == RIGHT else RIGHT]


def _starting_bank(direction: str) -> int:
    for bank, name in DIRECTIONS.items():
        if direction == name:
            return bank
    raise InputError(f"direction must be 'right-to-left' or 'left-to-right', not {direction!r}")


@dataclass(frozen=True, eq=False, repr=False)
class IncisionCore(InPlane):
    route: Route

    @cached_property
    def vertices(self) -> list[int]:
        """p_0, p_1, and so on."""
        return self.route.vertices.tolist()

    @property
    def path(self) -> WalkCore:
        return self.plane.walk(self.route.path, self.vertices[0])

    @property
    def s_face(self) -> int:
        return int(self.plane.embedding.left[self.route.start])

    @property
    def t_face(self) -> int:
        return int(self.plane.embedding.left[self.route.end])

    @cached_property
    def view(self) -> IncisionView:
        from ..draw.panels import IncisionView

        return IncisionView(self.plane.diagram, self.route)

    def opened(self) -> PlaneCore:
        """The incised graph, without the rungs that the algorithms put across the gap."""
        whole = self._slit.graph
        assert whole.origin is not None
        real = whole.embedding.edge_count - len(self._slit.rungs)
        opened = whole.restricted_to(np.arange(real))
        origin = replace(whole.origin, offsets=whole.origin.offsets[: 2 * real + 1])
        opened = replace(opened, origin=origin)
        names = list(self.plane.names)
        copies = [Copy((names[v], RIGHT)) for v in self.vertices]
        for v in self.vertices:
            names[v] = Copy((names[v], LEFT))
        return part_of(self.plane, opened, [*names, *copies], lambda: self.view.drawing_of(opened))

    def path_round(self, i: int, bank: int) -> Ints:
        """P_i, from the copy of p_i on `bank`. A dart d on the right bank is given as ~d."""
        rung = int(self._slit.rungs[i])
        darts = path_round(self._slit, rung if bank == LEFT else rung ^ 1)[0]
        return self._slit.graph.original_darts(darts)

    def cycle(self, i: int, bank: int = LEFT) -> WalkCore:
        """C_i, which is P_i with the incision closed again."""
        return self.plane.walk(unsigned(self.path_round(i, bank)), self.vertices[i])

    @cached_property
    def _slit(self) -> Slit:
        return slit_along(self.plane.graph, self.route)


class Incision(Facade[IncisionCore]):
    """A plane graph cut open along a path P = p₀, p₁, …, from the face s* to the face t*.

    `incise` makes one. Each vertex pᵢ of the path has two copies, pᵢ⁰ on the left bank and pᵢ¹ on
    the right. The shortest path Pᵢ from one copy to the other has to go round an end of the gap.
    With the gap closed again, it is a cycle Cᵢ that crosses P once, at pᵢ.

    Attributes
    ----------
    path : Walk
        P, as a walk in the graph before it was cut.
    faces : tuple of str
        The names of the faces s* and t*.
    graph : PlaneGraph
        The opened graph. A vertex v of the path is now ``(v, 0)`` on the left bank and ``(v, 1)``
        on the right.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.whirlpool())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    >>> incision.path.vertices, incision.faces
    (['a0', 'b0', 'c0', 'd0', 'e0'], ('f0', 'f25'))
    >>> parts.shortest_path(incision.graph, ("c0", 0), ("c0", 1)).length
    23
    >>> incision.cycle(2).length
    23
    """

    @property
    def path(self) -> Walk:
        """P, as a walk in the graph before it was cut."""
        return Walk(self._core.path)

    @property
    def faces(self) -> tuple[str, str]:
        """The names of the faces s* and t*."""
        return face_name(self._core.s_face), face_name(self._core.t_face)

    @cached_property
    def graph(self) -> PlaneGraph:
        """The opened graph.

        A vertex v of the path is now ``(v, 0)`` on the left bank and ``(v, 1)`` on the right.
        """
        return PlaneGraph(self._core.opened())

    def cycle(self, i: int, direction: str = "right-to-left") -> Walk:
        """Find Cᵢ, the shortest closed walk that crosses the path once, at pᵢ.

        Parameters
        ----------
        i : int
            The place of the vertex on the path, counted from 0.
        direction : {"right-to-left", "left-to-right"}, default "right-to-left"
            The way in which the cycle crosses the path, as seen along the path.

        Returns
        -------
        Walk
            Cᵢ, from pᵢ, in the graph before it was cut. It may repeat vertices. It is infinitely
            long if it has to go against a one-way arc.

        Raises
        ------
        InputError
            If the path has no place `i`, or `direction` is unknown.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.whirlpool())
        >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
        >>> [incision.cycle(i).length for i in range(5)]
        [28, 22, 23, 26, 30]
        >>> incision.cycle(2, "left-to-right").length
        inf
        """
        return Walk(self._core.cycle(self._index(i), _starting_bank(direction)))

    def crossings(self, cycle: Walk) -> list[tuple[Hashable, str]]:
        """List the places at which a closed walk crosses the path.

        Parameters
        ----------
        cycle : Walk
            A closed walk in the graph before it was cut.

        Returns
        -------
        list of (vertex, str)
            For each crossing, the vertex at which the walk leaves the path, and ``"right-to-left"``
            or ``"left-to-right"``.

        Raises
        ------
        InputError
            If `cycle` is not a closed walk in that graph.

        See Also
        --------
        planarviz.proof.crossings : The crossings of any two walks.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.whirlpool())
        >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
        >>> incision.crossings(incision.cycle(2))
        [('c0', 'right-to-left')]
        """
        plane, route = self._core.plane, self._core.route
        walk = plane.own_walk(cycle)
        if not walk.is_closed:
            raise InputError("crossings needs a closed walk")
        return [(plane.names[v], direction_from(bank)) for v, bank in route.crossings(walk.darts)]

    def figure(
        self,
        *indices: int,
        direction: str = "right-to-left",
        ax: AxesLike | None = None,
        theme: str = "screen",
    ) -> Figure:
        """Draw the opened graph, with some of the paths Pᵢ from one bank to the other.

        Parameters
        ----------
        *indices : int
            The places i, counted from 0, whose paths are drawn. By default there are none.
        direction : {"right-to-left", "left-to-right"}, default "right-to-left"
            The way in which the cycle crosses the path, as seen along the path.
        ax : matplotlib.axes.Axes or list of Axes, default None
            The Axes to draw into, or a list with one for each panel. None makes a new figure.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours and the type to draw with.

        Returns
        -------
        matplotlib.figure.Figure
            The picture. A notebook shows it, and ``savefig`` writes it to a file. The label of a
            new figure describes it in words.

        Raises
        ------
        InputError
            If the path lacks one of the places, or they come with an unknown `direction`. Also if
            the theme is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.whirlpool())
        >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
        >>> incision.figure(1, 3).get_label()
        "<Incision from f0 to f25 along <Walk of length 12 through ['a0', 'b0', 'c0', 'd0', 'e0']>>"
        """
        from ..draw import figure

        paths = {
            i: self._core.path_round(i, _starting_bank(direction)).tolist()
            for i in map(self._index, indices)
        }
        return figure(
            self._core.view.opened(paths), description=described(self), ax=ax, theme=theme
        )

    @printed
    def __repr__(self) -> str:
        return "<Incision from {} to {} along {!r}>".format(*self.faces, self.path)

    def _index(self, i: int) -> int:
        last = len(self._core.vertices) - 1
        if i not in range(last + 1):
            raise InputError(f"the path has p_0 to p_{last}, and no p_{i}")
        return int(i)


@takes_plane
def incise(plane: PlaneGraph, path: Walk, s: str | None = None, t: str | None = None) -> Incision:
    """Cut a plane graph open along a path, from a face at its start to a face at its end.

    This turns the cycles that cross the path once into paths from one bank of the gap to the other,
    which Dijkstra's algorithm can find. It is the first step of Reif's algorithm (section 2 of the
    paper).

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    path : Walk
        A walk in `plane` that repeats no vertex. It may be a single vertex.
    s : str, default None
        The name of the face s*, which touches the first vertex. None takes the face that lies
        opposite the path there.
    t : str, default None
        The name of another face t*, which touches the last vertex. None takes the face that lies
        opposite the path there.

    Returns
    -------
    Incision
        The cut, with its opened ``graph`` and its cycles ``cycle(i)``.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, if `path` is not a simple path in it, if a face is unknown
        or does not touch its end of the path, or if s* and t* would be the same face.

    See Also
    --------
    separator : It supplies the path that the algorithms cut along.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.whirlpool())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    >>> len(plane.vertices), len(incision.graph.vertices)
    (30, 35)
    >>> min(incision.cycle(i).length for i in range(5))
    22
    """
    return Incision(incision_along(core_of(plane).own_walk(path), s, t))


def incision_along(path: WalkCore, s: str | None = None, t: str | None = None) -> IncisionCore:
    plane, darts, vertices = path.plane, path.darts, path.vertices
    if path.is_closed or not path.is_simple:
        raise InputError("incise needs a simple path, with no vertex repeated")
    starts = _corners(plane, vertices[0], darts[:1], s)
    ends = _corners(plane, vertices[-1], darts[-1:] ^ 1, t)
    for start in starts:
        for end in ends:
            if (route := Route(plane.embedding, start, darts, end)).separable:
                return IncisionCore(plane, route)
    raise InputError("s and t must be different faces, or the incision would cut the graph in two")


def _corners(plane: PlaneCore, vertex: int, along: Ints, face: str | None) -> list[int]:
    """The corners of `face` at `vertex`, those furthest round from the dart `along` first."""
    darts = plane.embedding.darts_at(vertex).tolist()
    first = darts.index(along[0]) if len(along) else 0
    darts = darts[first + 1 :] + darts[: first + 1]
    corners = [
        darts[i] for i in sorted(range(len(darts)), key=lambda i: abs(2 * i + 1 - len(darts)))
    ]
    if face is not None:
        corners = [dart for dart in corners if plane.embedding.left[dart] == plane.face(face)]
        if not corners:
            raise InputError(f"the face {face!r} does not touch the vertex {plane.names[vertex]!r}")
    # Two faces are choice enough, since the other end rules out only one.
    firsts = np.unique(plane.embedding.left[corners], return_index=True)[1]
    return [corners[i] for i in sorted(firsts)[:2]]
