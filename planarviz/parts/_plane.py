"""Plane graphs and walks, in terms of a user's own vertices and weights."""

from __future__ import annotations

import reprlib
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import TYPE_CHECKING, Any, TypeVar, cast

import networkx as nx
import numpy as np

from .._errors import InputError
from .._numbers import Number, in_brief
from .._pictured import Pictured
from ..graph import Bools, Embedding, Exact, Graph, Ints, Scale, face_name

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw import Diagram


@dataclass(frozen=True, eq=False, repr=False)
class PlaneGraph(Pictured):
    """A connected graph with its faces, and a length for both darts of every edge.

    Make one with `embed`. A dart without an arc is infinitely long, and counts for 0 in a cut.
    """

    _graph: Graph
    _names: Sequence[Hashable]
    _has_arc: Bools
    _capacity: Exact
    _scale: Scale
    _draw: Callable[[], Diagram] = field(compare=False)

    @property
    def vertices(self) -> list[Hashable]:
        return list(self._names)

    @property
    def darts(self) -> list[tuple[Hashable, Hashable, Number]]:
        """(tail, head, length) for each dart. Dart ``d ^ 1`` is the reverse of dart ``d``."""
        tails, heads = self._named(self._embedding.tail), self._named(self._embedding.head)
        lengths = map(self._scale.number, self._graph.weight.tolist())
        return list(zip(tails, heads, lengths, strict=True))

    @property
    def rotation(self) -> dict[Hashable, list[Hashable]]:
        """The neighbours of each vertex, clockwise."""
        head, darts_at = self._embedding.head, self._embedding.darts_at
        return {name: self._named(head[darts_at(v)]) for v, name in enumerate(self._names)}

    @property
    def faces(self) -> dict[str, list[Hashable]]:
        """The faces f0, f1, ..., each with its vertices in the order that has it on the left."""
        tail, boundary = self._embedding.tail, self._embedding.boundary
        return {
            face_name(f): self._named(tail[boundary(f)]) for f in range(self._embedding.face_count)
        }

    def to_networkx(self) -> nx.DiGraph:
        """A digraph of the darts that have arcs, with ``weight`` and ``geometry``.

        This is not the input again: a dart weighs as its lightest arc, and an undirected edge gives
        two darts. It is a multidigraph if any darts are parallel.
        """
        drawing, graph = self._diagram.drawing, nx.MultiDiGraph()
        points = zip(self._names, drawing.points.tolist(), strict=True)
        graph.add_nodes_from((name, {"pos": tuple(point)}) for name, point in points)
        for dart, (tail, head, length) in enumerate(self.darts):
            if self._has_arc[dart]:
                graph.add_edge(tail, head, weight=length, geometry=drawing.line(dart).tolist())
        simple = nx.DiGraph(graph)
        return simple if simple.number_of_edges() == graph.number_of_edges() else graph

    def figure(
        self,
        *,
        path: Walk | None = None,
        cycle: Walk | None = None,
        best: Walk | None = None,
        bold: Iterable[tuple[Hashable, Hashable]] = (),
        title: str = "",
    ) -> Figure:
        """The graph, with up to three walks: `path` in red, `cycle` in blue, `best` in green.

        The arcs in `bold` stand out from the rest.
        """
        from ..draw import figure
        from ..draw.panels import plane_panel

        red, blue, green = (
            None if walk is None else self._darts_of(walk).tolist() for walk in (path, cycle, best)
        )
        heavy = [int(self._darts_between(*arc)[0]) for arc in bold]
        return figure(
            plane_panel(self._diagram, red, blue, green, title, heavy),
            description=title or repr(self),
        )

    def __repr__(self) -> str:
        embedding = self._embedding
        return (
            f"<PlaneGraph of {embedding.vertex_count:,} vertices, {embedding.edge_count:,} edges "
            f"and {embedding.face_count:,} faces>"
        )

    @property
    def _embedding(self) -> Embedding:
        return self._graph.embedding

    @cached_property
    def _diagram(self) -> Diagram:
        return self._draw()

    @cached_property
    def _indices(self) -> dict[Hashable, int]:
        return {name: index for index, name in enumerate(self._names)}

    def _edge_count(self) -> int:
        return self._embedding.edge_count

    def _named(self, vertices: Ints) -> list[Hashable]:
        return [self._names[vertex] for vertex in vertices.tolist()]

    def _vertex(self, name: Hashable) -> int:
        if not isinstance(name, Hashable) or name not in self._indices:
            raise InputError(f"the graph has no vertex {name!r}")
        return self._indices[name]

    def _face(self, name: str) -> int:
        if not isinstance(name, str) or name not in self._face_numbers:
            last = face_name(self._embedding.face_count - 1)
            raise InputError(f"the graph has no face {name!r}; its faces are f0 to {last}")
        return self._face_numbers[name]

    @cached_property
    def _face_numbers(self) -> dict[str, int]:
        return {face_name(face): face for face in range(self._embedding.face_count)}

    def _darts_between(self, tail: Hashable, head: Hashable) -> Ints:
        """The lightest first."""
        darts = self._embedding.darts_at(self._vertex(tail))
        darts = darts[self._embedding.head[darts] == self._vertex(head)]
        if not len(darts):
            raise InputError(f"no edge joins {tail!r} and {head!r}")
        return darts[np.argsort(self._graph.weight[darts], kind="stable")]

    def _darts_of(self, walk: Walk) -> Ints:
        if not isinstance(walk, Walk) or walk._plane is not self:
            raise InputError("expected a walk in this same graph, such as parts.walk makes")
        return walk._darts


@dataclass(frozen=True, eq=False, repr=False)
class Walk(Pictured):
    """A sequence of darts. It is closed if it ends where it starts."""

    _plane: PlaneGraph
    _start: int
    _darts: Ints

    @property
    def vertices(self) -> list[Hashable]:
        """From the first to the last, so that a closed walk lists its first vertex twice."""
        return self._plane._named(np.append(self._start, self._plane._embedding.head[self._darts]))

    @property
    def length(self) -> Number:
        return self._plane._scale.total(self._plane._graph.weight[self._darts])

    @property
    def exact_length(self) -> tuple[Number, int, int]:
        """(length, darts, z). Compared in that order, two shortest paths never tie."""
        _, darts, z = self._plane._graph.lengths[:, self._darts].sum(axis=1)
        return self.length, int(darts), int(z)

    def figure(self) -> Figure:
        """The walk on its graph: blue if it is closed, and otherwise red."""
        title = f"Length {in_brief(self.length)}"
        if self._is_closed:
            return self._plane.figure(cycle=self, title=title)
        return self._plane.figure(path=self, title=title)

    def __repr__(self) -> str:
        return f"<Walk of length {in_brief(self.length)} through {reprlib.repr(self.vertices)}>"

    @property
    def _is_closed(self) -> bool:
        return len(self._darts) > 0 and bool(
            self._plane._embedding.head[self._darts[-1]] == self._start
        )

    def _edge_count(self) -> int:
        return self._plane._edge_count()


_Call = TypeVar("_Call", bound=Callable[..., Any])


def takes(kind: type, maker: str) -> Callable[[_Call], _Call]:
    """Explains the likeliest slip: passing a networkx graph where a part is needed.

    `maker` is the function of `parts` that makes one, or a phrase for the thing itself.
    """

    def decorate(function: _Call) -> _Call:
        @wraps(function)
        def checked(*arguments: Any, **keywords: Any) -> Any:
            if arguments and not isinstance(arguments[0], kind):
                found = type(arguments[0]).__name__
                wanted = maker if " " in maker else f"what parts.{maker} returns"
                raise InputError(f"{function.__name__} needs {wanted}, not {found}")
            return function(*arguments, **keywords)

        return cast(_Call, checked)

    return decorate


takes_plane = takes(PlaneGraph, "embed")
