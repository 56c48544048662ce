"""Graphs on surfaces, with the two ways to make them plane."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade
from ..graph import Floats, Loops, greedy_loops, ints, network_of, planarizing_edges
from ._operations import with_faces
from ._plane import PlaneCore

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw.panels import Projection


@dataclass(frozen=True, eq=False, repr=False)
class SurfaceCore:
    faced: PlaneCore
    """For its names and darts. It is not plane, so it never gets a facade."""
    space: Floats | None
    """The place of each vertex in space."""
    square: tuple[Floats, Floats] | None
    """The place of each vertex in a rectangle whose opposite sides are glued, and its size."""

    @property
    def edge_count(self) -> int:
        return self.faced.edge_count

    def loops(self, root: int) -> Loops:
        return greedy_loops(self.faced.graph, root)

    @cached_property
    def views(self) -> list[Projection]:
        from ..draw.panels import Solid, Square

        embedding = self.faced.embedding
        views: list[Projection] = [Square(embedding, *self.square)] if self.square else []
        views += [] if self.space is None else [Solid(embedding, self.space)]
        if not views:
            raise InputError("to be drawn, a surface needs the attribute 'xyz' on every vertex")
        return views


class Surface(Facade[SurfaceCore]):
    """A connected graph with its faces, on an orientable surface. Make one with `surface`."""

    @property
    def genus(self) -> int:
        return self._core.faced.embedding.genus

    @property
    def faces(self) -> dict[str, list[Hashable]]:
        """The faces f0, f1, ..., each with its vertices in the order that has it on the left."""
        return self._core.faced.named_faces()

    def loops(self, root: Hashable | None = None) -> list[list[Hashable]]:
        """A greedy system of 2g closed walks from `root`. Cut along them, the surface is a disc."""
        faced = self._core.faced
        loops = self._core.loops(0 if root is None else faced.vertex(root))
        return [faced.walk(darts, loops.tree.root).names for darts in loops.walks]

    def planarizing_set(self) -> list[tuple[Hashable, ...]]:
        """Few edges without which the rotation is plane. None of them could be put back."""
        faced = self._core.faced
        edges = np.flatnonzero(planarizing_edges(faced.embedding))
        return [faced.ends_of(2 * edge) for edge in edges.tolist()]

    def figure(
        self,
        *,
        cycle: Sequence[Hashable] = (),
        edges: Iterable[tuple[Hashable, Hashable]] = (),
        ax: AxesLike | None = None,
        theme: str = "screen",
    ) -> Figure:
        """As a glued square, in space, or both. The vertices of a `cycle` are joined in green, and
        `edges` are amber. What lies on the far side is pale.
        """
        from ..draw import Panel, figure
        from ..draw.panels import graph_marks, stroke_marks

        faced = self._core.faced
        green, amber = (
            ints([faced.lightest_dart(*pair) for pair in pairs])
            for pairs in (pairwise([*cycle, *cycle[:1]]), edges)
        )
        panels = []
        for view in self._core.views:
            marks = graph_marks(view, faced.has_arc)
            marks += stroke_marks("best", view.along(green))
            marks += stroke_marks("side-a", view.along(amber))
            panels.append(Panel(view.sheet, marks, view.title))
        return figure(*panels, description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        embedding = self._core.faced.embedding
        return (
            f"<Surface of genus {self.genus}, with {embedding.vertex_count:,} vertices, "
            f"{embedding.edge_count:,} edges and {embedding.face_count:,} faces>"
        )

    def _repr_mimebundle_(self, **options: Any) -> Any:
        if self._core.space is None and not self._core.square:
            return {"text/plain": repr(self)}
        return super()._repr_mimebundle_(**options)


def surface(G: Any, weight: Hashable | None = "weight", *, rotation: Any = None) -> Surface:
    """Find the faces of a connected graph from `rotation`, or from the mesh that it was read from.

    >>> from planarviz import gallery
    >>> surface(gallery.torus(4, 5))
    <Surface of genus 1, with 20 vertices, 40 edges and 20 faces>
    """
    network = network_of(G, weight, None, rotation)
    faced = with_faces(network, network.require_surface(), "surface")
    is_matrix = isinstance(network.vertices, range)
    space = None if is_matrix else _numbers([p for _, p in G.nodes(data="xyz")], (len(G), 3))
    period = None if is_matrix else _numbers(G.graph.get("period"), (2,))
    if network.positions is None or period is None or period.min() <= 0:
        return Surface(SurfaceCore(faced, space, None))
    return Surface(SurfaceCore(faced, space, (network.positions, period)))


def _numbers(given: Any, shape: tuple[int, ...]) -> Floats | None:
    try:
        found = np.array(given, dtype=float)
    except (TypeError, ValueError):
        return None
    return found if found.shape == shape and np.isfinite(found).all() else None
