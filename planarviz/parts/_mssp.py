"""Multiple-source shortest paths, on their own."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from .. import structures
from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of
from .._numbers import Number
from ..graph import Packing, face_name
from ._plane import InPlane, PlaneGraph, Walk
from ._takes import takes_plane

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw import Panel

Arc = tuple[Hashable, Hashable]


@dataclass(frozen=True, eq=False, repr=False)
class SourcesCore(InPlane):
    """Each source has a *version* of the tree. They are numbered in order round the face."""

    face: int
    packing: Packing
    structure: structures.MultipleSources

    @property
    def sources(self) -> list[int]:
        return self.plane.tails(self.structure.corners)

    def version(self, source: Hashable) -> int:
        if (vertex := self.plane.vertex(source)) not in self._versions:
            raise InputError(f"the vertex {source!r} is not on the face {face_name(self.face)}")
        return self._versions[vertex]

    def distance(self, version: int, target: int) -> Number:
        packed = self.structure.distance(version, target)
        return self.plane.scale.number(self.packing.unpack(packed)[0])

    def parents(self, version: int) -> list[int]:
        """The dart of the tree that leads into each vertex, or -1 at the source."""
        history = self.structure.history
        return [history.parent(version, vertex) for vertex in range(len(self.plane.names))]

    def panel(self, parents: list[int], swapped: tuple[int, int] | None = None) -> Panel:
        """A tree, with the darts that have just entered and left it."""
        from ..draw import sheet_for
        from ..draw.panels import tree_panel

        diagram = self.plane.diagram
        return tree_panel(diagram, sheet_for(diagram), self.face, parents, swapped)

    @cached_property
    def _versions(self) -> dict[int, int]:
        return {source: version for version, source in enumerate(self.sources)}


class MultipleSources(Facade[SourcesCore]):
    """The shortest-path trees of all the vertices of one face."""

    @property
    def sources(self) -> list[Hashable]:
        """In order round the face."""
        return self._core.plane.named(self._core.sources)

    @property
    def pivots(self) -> list[tuple[Arc, Arc]]:
        """Each change of the tree: the dart that entered, and the one that left."""
        ends_of = self._core.plane.ends_of
        return [(ends_of(p.entering), ends_of(p.leaving)) for p in self._core.structure.pivots]

    def distance(self, source: Hashable, target: Hashable) -> Number:
        """In O(log n)."""
        core = self._core
        return core.distance(core.version(source), core.plane.vertex(target))

    def path(self, source: Hashable, target: Hashable) -> Walk:
        core, plane = self._core, self._core.plane
        darts = core.structure.path(core.version(source), plane.vertex(target))
        return Walk(plane.walk(darts, plane.vertex(source)))

    def figure(
        self, source: Hashable | None = None, *, ax: AxesLike | None = None, theme: str = "screen"
    ) -> Figure:
        """The tree of one source, by default the first."""
        from ..draw import figure

        core = self._core
        version = 0 if source is None else core.version(source)
        return figure(core.panel(core.parents(version)), description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return (
            f"<MultipleSources of face {face_name(self._core.face)}: sources "
            f"{len(self._core.sources):,}, pivots {len(self._core.structure.pivots):,}>"
        )


@takes_plane
def mssp(plane: PlaneGraph, face: str | None = None) -> MultipleSources:
    """Klein's algorithm, in O(n log n), for a face: by default the one with the most sides."""
    core = core_of(plane)
    number = int(core.embedding.dual.degree.argmax()) if face is None else core.face(face)
    packing = Packing(core.graph.lengths)
    structure = structures.MultipleSources(core.graph, packing.packed, number)
    return MultipleSources(SourcesCore(core, number, packing, structure))
