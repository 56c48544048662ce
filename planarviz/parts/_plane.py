"""Plane graphs and walks, in terms of a user's own vertices and weights."""

from __future__ import annotations

import reprlib
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import networkx as nx
import numpy as np

from .._axes import AxesLike
from .._errors import InputError, as_list
from .._facade import Facade, core_of, facade_of
from .._numbers import Number, in_brief
from .._words import described, printed
from ..graph import Bools, Embedding, Exact, Graph, Ints, Scale, face_name, ints, shortest_path_tree

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw import Diagram
    from ..draw.geometry import Drawing

Darts = Sequence[int] | Ints


@dataclass(frozen=True, eq=False, repr=False)
class PlaneCore:
    """A graph with its faces. It translates between its own numbers and the user's names."""

    graph: Graph
    names: Sequence[Hashable]
    has_arc: Bools
    capacity: Exact
    """What each dart adds to a cut."""
    scale: Scale
    draw: Callable[[], Diagram]
    """It is called only when a picture is wanted, since a layout takes time."""

    @property
    def embedding(self) -> Embedding:
        return self.graph.embedding

    @property
    def edge_count(self) -> int:
        return self.embedding.edge_count

    @property
    def arcs(self) -> list[int]:
        """The darts that have arcs."""
        return np.flatnonzero(self.has_arc).tolist()

    @property
    def lengths(self) -> list[Number]:
        """That of each dart, in the user's units."""
        return list(map(self.scale.number, self.graph.weight.tolist()))

    @property
    def is_finite(self) -> Bools:
        """For each dart, whether it has an arc of finite weight."""
        return self.graph.weight < self.scale.too_long

    @property
    def arc_weights(self) -> list[list[Number]]:
        """For each dart, the weights to write beside it: its length, or none if it has no arc."""
        pairs = zip(self.lengths, self.has_arc, strict=True)
        return [[length] if has_arc else [] for length, has_arc in pairs]

    @cached_property
    def diagram(self) -> Diagram:
        return self.draw()

    @property
    def drawing(self) -> Drawing:
        return self.diagram.drawing

    @cached_property
    def outer_face(self) -> int:
        """The unbounded face of its picture."""
        return self.drawing.outer_face

    def named(self, vertices: Iterable[int]) -> list[Hashable]:
        return [self.names[vertex] for vertex in vertices]

    def vertex(self, name: Hashable) -> int:
        if not isinstance(name, Hashable) or name not in self._vertex_numbers:
            raise InputError(f"the graph has no vertex {name!r}")
        return self._vertex_numbers[name]

    def face(self, name: str) -> int:
        if not isinstance(name, str) or name not in self._face_numbers:
            last = face_name(self.embedding.face_count - 1)
            raise InputError(f"the graph has no face {name!r}; its faces are f0 to {last}")
        return self._face_numbers[name]

    def face_mask(self, names: Iterable[str]) -> Bools:
        faces = [names] if isinstance(names, str) and names else as_list(names, "faces")
        return np.isin(np.arange(self.embedding.face_count), list(map(self.face, faces)))

    def vertices_round(self, face: int) -> list[int]:
        """In the order that has the face on the left."""
        return self.tails(self.embedding.boundary(face))

    def named_faces(self) -> dict[str, list[Hashable]]:
        faces = self._face_numbers.items()
        return {name: self.named(self.vertices_round(face)) for name, face in faces}

    def tails(self, darts: Darts) -> list[int]:
        return self.embedding.tail[ints(darts)].tolist()

    def ends_of(self, dart: int) -> tuple[Hashable, Hashable]:
        """The names of its tail and its head."""
        return self.names[self.embedding.tail[dart]], self.names[self.embedding.head[dart]]

    def darts_between(self, tail: Hashable, head: Hashable) -> Ints:
        """The lightest first."""
        darts = self.embedding.darts_at(self.vertex(tail))
        darts = darts[self.embedding.head[darts] == self.vertex(head)]
        if not len(darts):
            raise InputError(f"no edge joins {tail!r} and {head!r}")
        return darts[np.argsort(self.graph.weight[darts], kind="stable")]

    def lightest_dart(self, tail: Hashable, head: Hashable) -> int:
        return int(self.darts_between(tail, head)[0])

    def length_of(self, darts: Darts) -> Number:
        return self.scale.total(self.graph.weight[ints(darts)])

    def walk(self, darts: Darts, start: int | None = None) -> WalkCore:
        """Give the `start` if there may be no darts."""
        first = self.embedding.tail[darts[0]] if start is None else start
        return WalkCore(self, int(first), ints(darts))

    def shortest_path(self, source: int, target: int) -> WalkCore:
        tree = shortest_path_tree(self.graph, source, target=target)
        return self.walk(tree.path_to(target), source)

    def own_walk(self, walk: Walk) -> WalkCore:
        """The core of a walk that a user gave, which must be in this graph."""
        if not isinstance(walk, Walk) or core_of(walk).plane is not self:
            raise InputError("expected a walk in this same graph, such as parts.walk makes")
        return core_of(walk)

    def darts_of(self, walk: Walk | None) -> list[int]:
        """Those of a walk that a user gave, or none if the user gave none."""
        return [] if walk is None else self.own_walk(walk).darts.tolist()

    @cached_property
    def _vertex_numbers(self) -> dict[Hashable, int]:
        return {name: vertex for vertex, name in enumerate(self.names)}

    @cached_property
    def _face_numbers(self) -> dict[str, int]:
        return {face_name(face): face for face in range(self.embedding.face_count)}


@dataclass(frozen=True, eq=False, repr=False)
class InPlane:
    """The base of the cores that belong to one graph, and are drawn on it."""

    plane: PlaneCore

    @property
    def edge_count(self) -> int:
        return self.plane.edge_count


@dataclass(frozen=True, eq=False, repr=False)
class WalkCore(InPlane):
    start: int
    darts: Ints

    @property
    def vertices(self) -> list[int]:
        return [self.start, *self.plane.embedding.head[self.darts].tolist()]

    @property
    def names(self) -> list[Hashable]:
        return self.plane.named(self.vertices)

    @property
    def length(self) -> Number:
        return self.plane.length_of(self.darts)

    @property
    def exact_length(self) -> tuple[Number, int, int]:
        _, darts, z = self.plane.graph.lengths[:, self.darts].sum(axis=1)
        return self.length, int(darts), int(z)

    @property
    def is_closed(self) -> bool:
        return len(self.darts) > 0 and self.vertices[-1] == self.start

    @property
    def is_simple(self) -> bool:
        """Whether it repeats no vertex, except by closing."""
        visits = self.vertices[1:] if self.is_closed else self.vertices
        return len(set(visits)) == len(visits)

    @property
    def edges(self) -> set[int]:
        return set((self.darts >> 1).tolist())


class PlaneGraph(Facade[PlaneCore]):
    """A connected graph with its faces, and a length for both darts of every edge.

    Make one with `embed`. A *dart* is one direction of an edge. It is as long as its lightest arc.
    A dart without an arc is infinitely long, and counts for 0 in a cut.

    Attributes
    ----------
    vertices : list
        The vertices, under the names that the input gave them.
    darts : list of tuple
        A tuple (tail, head, length) for each dart. Dart ``d ^ 1`` is the reverse of dart ``d``.
    rotation : dict
        For each vertex, the list of its neighbours in clockwise order.
    faces : dict
        For each of the faces ``"f0"``, ``"f1"``, …, the list of its vertices. They come in the
        order that has the face on the left, which is anticlockwise for an inner face.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.two_towns())
    >>> plane
    <PlaneGraph of 6 vertices, 9 edges and 5 faces>
    >>> plane.darts[:2]
    [('a', 'b', 7), ('b', 'a', inf)]
    >>> plane.rotation["b"]
    ['d', 'e', 'c', 'a']
    >>> plane.faces["f1"]
    ['a', 'c', 'b']
    """

    @property
    def vertices(self) -> list[Hashable]:
        """The vertices, under the names that the input gave them."""
        return list(self._core.names)

    @property
    def darts(self) -> list[tuple[Hashable, Hashable, Number]]:
        """A tuple (tail, head, length) for each dart.

        Dart ``d ^ 1`` is the reverse of dart ``d``.
        """
        plane = self._core
        tails, heads = plane.named(plane.embedding.tail), plane.named(plane.embedding.head)
        return list(zip(tails, heads, plane.lengths, strict=True))

    @property
    def rotation(self) -> dict[Hashable, list[Hashable]]:
        """For each vertex, the list of its neighbours in clockwise order."""
        plane = self._core
        head, darts_at = plane.embedding.head, plane.embedding.darts_at
        return {name: plane.named(head[darts_at(v)]) for v, name in enumerate(plane.names)}

    @property
    def faces(self) -> dict[str, list[Hashable]]:
        """For each of the faces ``"f0"``, ``"f1"``, …, the list of its vertices.

        They come in the order that has the face on the left, which is anticlockwise for an inner
        face.
        """
        return self._core.named_faces()

    def to_networkx(self) -> nx.DiGraph:
        """Make a networkx digraph of the darts that have arcs.

        This is not the input again: a dart weighs as much as its lightest arc, and an undirected
        edge gives two darts.

        Returns
        -------
        networkx.DiGraph or networkx.MultiDiGraph
            A new graph, with ``pos`` on its vertices, and ``weight`` and ``geometry`` on its arcs.
            It is a multigraph if any darts are parallel.

        Examples
        --------
        The shortest cycle of the dual is as long as the minimum cut is heavy.

        >>> import planarviz as pv
        >>> from planarviz import parts
        >>> G = pv.gallery.two_towns()
        >>> D = parts.dual(parts.embed(G)).to_networkx()
        >>> pv.shortest_cycle(D, u_turns=False).length, pv.minimum_cut(G).value
        (5, 5)
        """
        plane, drawing, graph = self._core, self._core.drawing, nx.MultiDiGraph()
        points = zip(plane.names, drawing.points.tolist(), strict=True)
        graph.add_nodes_from((name, {"pos": tuple(point)}) for name, point in points)
        for dart, (tail, head, length) in enumerate(self.darts):
            if plane.has_arc[dart]:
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
        ax: AxesLike | None = None,
        theme: str = "screen",
    ) -> Figure:
        """Draw the graph, with up to three walks on it.

        Parameters
        ----------
        path : Walk, default None
            A walk to draw in red.
        cycle : Walk, default None
            A walk to draw in blue.
        best : Walk, default None
            A walk to draw in green.
        bold : iterable of (u, v), default ()
            Arcs that are to stand out from the rest.
        title : str, default ""
            The text above the picture.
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
            If a walk belongs to another graph, or no edge joins a pair in `bold`. Also if the theme
            is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.two_towns())
        >>> picture = plane.figure(path=parts.shortest_path(plane, "a", "f"), title="From a to f")
        >>> picture.get_label()
        'From a to f'
        """
        from ..draw import figure
        from ..draw.panels import plane_panel

        plane = self._core
        red, blue, green = (
            None if walk is None else plane.darts_of(walk) for walk in (path, cycle, best)
        )
        heavy = [plane.lightest_dart(*arc) for arc in bold]
        return figure(
            plane_panel(plane.diagram, red, blue, green, title, heavy),
            description=title or described(self),
            ax=ax,
            theme=theme,
        )

    @printed
    def __repr__(self) -> str:
        embedding = self._core.embedding
        return (
            f"<PlaneGraph of {embedding.vertex_count:,} vertices, {embedding.edge_count:,} edges "
            f"and {embedding.face_count:,} faces>"
        )


class Walk(Facade[WalkCore]):
    """A sequence of darts in a plane graph, each starting where the one before it ends.

    `walk`, `shortest_path`, `cycle_around` and `separating_cycle` make one. It may repeat vertices,
    and it is *closed* if it ends where it starts. It belongs to the one `PlaneGraph` in which it
    was made.

    Attributes
    ----------
    vertices : list
        The vertices from the first to the last. A closed walk lists its first vertex twice.
    length : number
        The sum of the lengths of its darts. It is infinite if one of them has no arc.
    exact_length : tuple
        The triple (length, number of darts, z), by which ties are broken. Compared in that order,
        two shortest paths never tie.

    Examples
    --------
    Two ways round a square have the same length, and only z tells them apart.

    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.grid(2), weight=None)
    >>> one, other = parts.walk(plane, [0, 1, 3]), parts.walk(plane, [0, 2, 3])
    >>> one.vertices, one.length
    ([0, 1, 3], 2)
    >>> one.exact_length, other.exact_length
    ((2, 2, 1), (2, 2, 0))
    """

    @property
    def vertices(self) -> list[Hashable]:
        """The vertices from the first to the last.

        A closed walk lists its first vertex twice.
        """
        return self._core.names

    @property
    def length(self) -> Number:
        """The sum of the lengths of its darts.

        It is infinite if one of them has no arc.
        """
        return self._core.length

    @property
    def exact_length(self) -> tuple[Number, int, int]:
        """The triple (length, number of darts, z), by which ties are broken.

        Compared in that order, two shortest paths never tie. The integer z counts faces, so that of
        two paths with the same ends, it differs by the number of faces between them. The scheme is
        that of Erickson, Fox and Lkhamsuren (arXiv 1804.01045).
        """
        return self._core.exact_length

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the walk on its graph, in blue if it is closed and otherwise in red.

        Parameters
        ----------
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
            If the theme is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.two_towns())
        >>> parts.walk(plane, "abca").figure().get_label()
        'Length 21'
        """
        graph, title = facade_of(self._core.plane, PlaneGraph), f"Length {in_brief(self.length)}"
        if self._core.is_closed:
            return graph.figure(cycle=self, title=title, ax=ax, theme=theme)
        return graph.figure(path=self, title=title, ax=ax, theme=theme)

    @printed
    def __repr__(self) -> str:
        return f"<Walk of length {in_brief(self.length)} through {reprlib.repr(self.vertices)}>"
