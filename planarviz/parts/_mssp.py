"""Multiple-source shortest paths, on their own."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from .._errors import InputError
from .._numbers import Number
from .._pictured import Pictured
from ..graph import Packing, face_name, ints
from ..structures import _mssp as core
from ._plane import PlaneGraph, Walk, takes_plane

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Arc = tuple[Hashable, Hashable]


@dataclass(frozen=True, eq=False, repr=False)
class MultipleSources(Pictured):
    """The shortest-path trees of all the vertices of one face."""

    _plane: PlaneGraph
    _face: int
    _packing: Packing
    _core: core.MultipleSources

    @property
    def sources(self) -> list[Hashable]:
        """In order round the face."""
        return self._plane._named(self._plane._embedding.tail[self._core.corners])

    @property
    def pivots(self) -> list[tuple[Arc, Arc]]:
        """Each change of the tree: the dart that entered, and the one that left."""
        darts = self._plane.darts
        return [(darts[p.entering][:2], darts[p.leaving][:2]) for p in self._core.pivots]

    def distance(self, source: Hashable, target: Hashable) -> Number:
        """In O(log n)."""
        packed = self._core.distance(self._version(source), self._plane._vertex(target))
        return self._plane._scale.number(self._packing.unpack(packed)[0])

    def path(self, source: Hashable, target: Hashable) -> Walk:
        darts = self._core.path(self._version(source), self._plane._vertex(target))
        return Walk(self._plane, self._plane._vertex(source), ints(darts))

    def figure(self, source: Hashable | None = None) -> Figure:
        """The tree of one source, by default the first."""
        from ..draw import figure
        from ..draw.panels import sheet_for, tree_panel

        version, diagram = 0 if source is None else self._version(source), self._plane._diagram
        parent = [self._core.history.parent(version, v) for v in range(len(diagram.names))]
        return figure(
            tree_panel(diagram, sheet_for(diagram), self._face, parent), description=repr(self)
        )

    def __repr__(self) -> str:
        return (
            f"<MultipleSources of face {face_name(self._face)}: sources "
            f"{len(self._core.corners):,}, pivots {len(self._core.pivots):,}>"
        )

    @cached_property
    def _versions(self) -> dict[Hashable, int]:
        return {source: version for version, source in enumerate(self.sources)}

    def _version(self, source: Hashable) -> int:
        self._plane._vertex(source)
        if source not in self._versions:
            raise InputError(f"the vertex {source!r} is not on the face {face_name(self._face)}")
        return self._versions[source]

    def _edge_count(self) -> int:
        return self._plane._edge_count()


@takes_plane
def mssp(plane: PlaneGraph, face: str | None = None) -> MultipleSources:
    """Klein's algorithm, in O(n log n), for a face: by default the one with the most sides."""
    number = int(plane._embedding.dual.degree.argmax()) if face is None else plane._face(face)
    packing = Packing(plane._graph.lengths)
    return MultipleSources(
        plane, number, packing, core.MultipleSources(plane._graph, packing.packed, number)
    )
