"""An incision, on its own."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from .._errors import InputError
from .._pictured import Pictured
from ..algorithms import path_round
from ..graph import Ints, _incise as core, face_name, unsigned
from ._operations import Copy, part_of
from ._plane import PlaneGraph, Walk, takes_plane

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw.panels import IncisionView

_DIRECTIONS = ("right-to-left", "left-to-right")  # by the bank on which P_i starts


@dataclass(frozen=True, eq=False, repr=False)
class Incision(Pictured):
    """A graph cut open along a path p_0, p_1, ..., from the face s* to the face t*."""

    _plane: PlaneGraph
    _route: core.Route

    @property
    def path(self) -> Walk:
        return Walk(self._plane, int(self._route.vertices[0]), self._route.path)

    @property
    def faces(self) -> tuple[str, str]:
        """The names of s* and t*."""
        left = self._plane._embedding.left
        return face_name(left[self._route.start]), face_name(left[self._route.end])

    @cached_property
    def graph(self) -> PlaneGraph:
        """The opened graph. A vertex v of the path is now (v, 0) on the left bank and (v, 1)."""
        whole = self._slit.graph
        assert whole.origin is not None
        real = whole.embedding.edge_count - len(self._slit.rungs)
        opened = whole.restricted_to(np.arange(real))
        origin = replace(whole.origin, offsets=whole.origin.offsets[: 2 * real + 1])
        opened = replace(opened, origin=origin)
        names = self._plane.vertices
        copies = [Copy((names[v], core.RIGHT)) for v in self._route.vertices.tolist()]
        for v in self._route.vertices.tolist():
            names[v] = Copy((names[v], core.LEFT))
        return part_of(
            self._plane, opened, [*names, *copies], lambda: self._view.drawing_of(opened)
        )

    def cycle(self, i: int, direction: str = "right-to-left") -> Walk:
        """C_i: the shortest closed walk that crosses the path once, at p_i, in that direction."""
        return Walk(
            self._plane,
            int(self._route.vertices[self._index(i)]),
            unsigned(self._round(i, direction)),
        )

    def crossings(self, cycle: Walk) -> list[tuple[Hashable, str]]:
        """Each crossing of a closed walk: where it leaves the path, and in which direction."""
        darts = self._plane._darts_of(cycle)
        if not cycle._is_closed:
            raise InputError("crossings needs a closed walk")
        found = self._route.crossings(darts)
        return [(self._plane._names[v], _DIRECTIONS[1 - came_from]) for v, came_from in found]

    def figure(self, *indices: int, direction: str = "right-to-left") -> Figure:
        """The opened graph, with the path P_i for each of the `indices`."""
        from ..draw import figure

        paths = {self._index(i): self._round(i, direction).tolist() for i in indices}
        return figure(self._view.opened(paths), description=repr(self))

    def __repr__(self) -> str:
        return "<Incision from {} to {} along {!r}>".format(*self.faces, self.path)

    @cached_property
    def _slit(self) -> core.Slit:
        return core.incise(self._plane._graph, self._route)

    @cached_property
    def _view(self) -> IncisionView:
        from ..draw.panels import IncisionView

        return IncisionView(self._plane._diagram, self._route)

    def _index(self, i: int) -> int:
        if i not in range(len(self._route.vertices)):
            raise InputError(f"the path has p_0 to p_{len(self._route.path)}, and no p_{i}")
        return int(i)

    def _round(self, i: int, direction: str) -> Ints:
        if direction not in _DIRECTIONS:
            raise InputError(
                f"direction must be 'right-to-left' or 'left-to-right', not {direction!r}"
            )
        rung = int(self._slit.rungs[self._index(i)]) ^ _DIRECTIONS.index(direction)
        return self._slit.graph.original_darts(path_round(self._slit, rung)[0])

    def _edge_count(self) -> int:
        return self._plane._edge_count()


@takes_plane
def incise(plane: PlaneGraph, path: Walk, s: str | None = None, t: str | None = None) -> Incision:
    """Cut along a simple `path`, from the face `s` at its start to another face `t` at its end.

    By default, the cut carries on into the faces that lie opposite the path at its two ends.
    """
    darts, names = plane._darts_of(path), path.vertices
    if len(set(names)) < len(names):
        raise InputError("incise needs a simple path, with no vertex repeated")
    starts = _corners(plane, names[0], darts[:1], s)
    ends = _corners(plane, names[-1], darts[-1:] ^ 1, t)
    for start in starts:
        for end in ends:
            if (route := core.Route(plane._embedding, start, darts, end)).separable:
                return Incision(plane, route)
    raise InputError("s and t must be different faces, or the incision would cut the graph in two")


def _corners(plane: PlaneGraph, vertex: Hashable, along: Ints, face: str | None) -> list[int]:
    """The corners of `face` at `vertex`, those furthest round from the dart `along` first."""
    darts = plane._embedding.darts_at(plane._vertex(vertex)).tolist()
    first = darts.index(along[0]) if len(along) else 0
    darts = darts[first + 1 :] + darts[: first + 1]
    corners = [
        darts[i] for i in sorted(range(len(darts)), key=lambda i: abs(2 * i + 1 - len(darts)))
    ]
    if face is not None:
        corners = [dart for dart in corners if plane._embedding.left[dart] == plane._face(face)]
        if not corners:
            raise InputError(f"the face {face!r} does not touch the vertex {vertex!r}")
    # Two faces are choice enough, since the other end rules out only one.
    firsts = np.unique(plane._embedding.left[corners], return_index=True)[1]
    return [corners[i] for i in sorted(firsts)[:2]]
