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
    """A graph cut open along a path p_0, p_1, ..., from the face s* to the face t*."""

    @property
    def path(self) -> Walk:
        return Walk(self._core.path)

    @property
    def faces(self) -> tuple[str, str]:
        """The names of s* and t*."""
        return face_name(self._core.s_face), face_name(self._core.t_face)

    @cached_property
    def graph(self) -> PlaneGraph:
        """The opened graph. A vertex v of the path is now (v, 0) on the left bank and (v, 1)."""
        return PlaneGraph(self._core.opened())

    def cycle(self, i: int, direction: str = "right-to-left") -> Walk:
        """C_i: the shortest closed walk that crosses the path once, at p_i, in that direction."""
        return Walk(self._core.cycle(self._index(i), _starting_bank(direction)))

    def crossings(self, cycle: Walk) -> list[tuple[Hashable, str]]:
        """Each crossing of a closed walk: where it leaves the path, and in which direction."""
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
        """The opened graph, with the path P_i for each of the `indices`."""
        from ..draw import figure

        paths = {
            i: self._core.path_round(i, _starting_bank(direction)).tolist()
            for i in map(self._index, indices)
        }
        return figure(self._core.view.opened(paths), description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return "<Incision from {} to {} along {!r}>".format(*self.faces, self.path)

    def _index(self, i: int) -> int:
        last = len(self._core.vertices) - 1
        if i not in range(last + 1):
            raise InputError(f"the path has p_0 to p_{last}, and no p_{i}")
        return int(i)


@takes_plane
def incise(plane: PlaneGraph, path: Walk, s: str | None = None, t: str | None = None) -> Incision:
    """Cut along a simple `path`, from the face `s` at its start to another face `t` at its end.

    By default, the cut carries on into the faces that lie opposite the path at its two ends.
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
