"""Graphs on surfaces, with the two ways to make them plane."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np

from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade
from ..graph import Floats, Ints, Loops, greedy_loops, ints, network_of, planarizing_edges
from ._operations import with_faces
from ._plane import PlaneCore

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw import Panel
    from ..draw.motion import Viewport
    from ..draw.surfaces import Shape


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
    def views(self) -> list[Any]:
        """A `Square`, a `Turning`, or both. Each makes marks for panels of its own."""
        from ..draw.surfaces import Square, Turning

        faced, views = self.faced, list[Any]()
        if self.square:
            views.append(Square(faced.embedding, *self.square, faced.has_arc))
        if self.space is not None or not views:
            views.append(Turning(self.shape, faced.has_arc))
        return views

    @cached_property
    def shape(self) -> Shape:
        """In space. With no coordinates there, its square is bent into a ring."""
        from ..draw.surfaces import shape_of

        if (shape := shape_of(self.faced.embedding, self.space, self.square)) is None:
            if self.space is not None:
                raise InputError("the attribute 'xyz' puts every vertex in the same place")
            raise InputError("to be drawn, a surface needs the attribute 'xyz' on every vertex")
        return shape

    def panels(
        self, cycle: Sequence[Hashable], edges: Iterable[tuple[Hashable, Hashable]]
    ) -> list[Panel | Viewport]:
        """With a green cycle and amber edges."""
        green, amber = (
            ints([self.faced.lightest_dart(*pair) for pair in pairs])
            for pairs in (pairwise([*cycle, *cycle[:1]]), edges)
        )
        from ..draw.surfaces import Square

        ring, names = self.rings_across(amber), list(map(str, self.faced.names))
        return [
            view.panel(
                [
                    view.across("ring", ring),
                    *view.cycle("best", green),
                    view.along("taken-out", amber),
                    *(view.names(names) if isinstance(view, Square) else []),
                ],
                showing=ring,
            )
            for view in self.views
        ]

    def rings_across(self, darts: Ints) -> Ints:
        """The dual darts across some darts, in order, less those that lead to a loose end."""
        left = self.faced.embedding.left.tolist()
        dual = nx.MultiGraph()
        dual.add_edges_from((left[2 * e], left[2 * e + 1], e) for e in set((darts >> 1).tolist()))
        while loose_ends := [face for face, degree in dual.degree if degree == 1]:
            dual.remove_nodes_from(loose_ends)
        return ints([2 * e + (left[2 * e] != face) for face, _, e in nx.edge_dfs(dual)])


class Surface(Facade[SurfaceCore]):
    """A connected graph with its faces, on an orientable surface such as a torus.

    `surface` makes one. Its methods are the two ways in which section 6 of the paper makes such a
    graph plane.

    Attributes
    ----------
    genus : int
        The number g of handles, from Euler's formula V − E + F = 2 − 2g.
    faces : dict
        For each of the faces ``"f0"``, ``"f1"``, …, the list of its vertices. They come in the
        order that has the face on the left.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> torus = parts.surface(gallery.torus(3, 4))
    >>> torus.genus, len(torus.faces), torus.faces["f0"]
    (1, 12, [1, 5, 4, 0])
    """

    @property
    def genus(self) -> int:
        """The number g of handles, from Euler's formula V − E + F = 2 − 2g."""
        return self._core.faced.embedding.genus

    @property
    def faces(self) -> dict[str, list[Hashable]]:
        """For each of the faces ``"f0"``, ``"f1"``, …, the list of its vertices.

        They come in the order that has the face on the left.
        """
        return self._core.faced.named_faces()

    def loops(self, root: Hashable | None = None) -> list[list[Hashable]]:
        """Find a greedy system of loops, along which the surface can be cut into one disc.

        Each loop is two paths of a shortest-path tree and an edge between their ends. It may go
        against arcs. The method ``"loops"`` looks for the cycles that cross one.

        Parameters
        ----------
        root : hashable, default None
            The vertex at which every loop starts and ends. None takes the first vertex.

        Returns
        -------
        list of list
            The 2g closed walks for the genus g, each as its vertices from `root` back to `root`.

        Raises
        ------
        InputError
            If the graph lacks `root`.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> torus = parts.surface(gallery.torus(3, 4))
        >>> torus.loops(0)
        [[0, 1, 2, 3, 0], [0, 4, 8, 0]]
        """
        faced = self._core.faced
        loops = self._core.loops(0 if root is None else faced.vertex(root))
        return [faced.walk(darts, loops.tree.root).names for darts in loops.walks]

    def planarizing_set(self) -> list[tuple[Hashable, ...]]:
        """Find a few edges without which the graph, with its rotation, is plane.

        None of them could be put back. There are O(√(gΔn)) for the genus g, the greatest degree Δ
        and n vertices. The method ``"planarizing"`` looks for the cycles through each.

        Returns
        -------
        list of tuple
            The two ends of each edge.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> torus = parts.surface(gallery.torus(3, 4))
        >>> torus.planarizing_set()
        [(2, 3), (3, 7), (11, 3), (4, 7), (11, 8)]
        """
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
        """Draw the surface as a glued square, in space, or in a panel for each.

        It is drawn in space if every vertex has the attribute ``xyz``, and what lies on the far
        side is then pale. It is drawn as a square if they have ``pos``, and ``G.graph["period"]``
        gives the square's width and height.

        Parameters
        ----------
        cycle : sequence, default ()
            The vertices of a cycle to draw in green, with arrowheads. Do not repeat the first.
        edges : iterable of (u, v), default ()
            Edges to draw in amber. Where they form the rungs of a ring, a band joins them.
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
            If the graph has neither kind of coordinates, or lacks a vertex or an edge that is to be
            drawn. Also if the theme is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> torus = parts.surface(gallery.torus(3, 4))
        >>> torus.figure(edges=torus.planarizing_set()).get_label()
        '<Surface of genus 1, with 12 vertices, 24 edges and 12 faces>'
        """
        from ..draw.motion import figure_of

        return figure_of(self._core.panels(cycle, edges), repr(self), ax=ax, theme=theme)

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
    """Find the faces of a connected graph on a surface of any genus.

    The clockwise order of the edges at each vertex fixes the faces, and with them the *genus*: the
    number of handles of the surface (section 6 of the paper).

    Parameters
    ----------
    G : networkx graph or SciPy sparse matrix
        A connected graph, such as a mesh from `planarviz.read`. It is not changed.
    weight : hashable or None, default "weight"
        The arc attribute that holds the weights. None gives every arc the weight 1, and so does the
        default name if no arc has any numeric attribute.
    rotation : mapping, default None
        Maps each vertex to its neighbours in clockwise order, with parallel edges side by side. By
        default ``G.graph["rotation"]`` serves, which `planarviz.read` sets for meshes and
        planar_code.

    Returns
    -------
    Surface
        The graph with its ``genus`` and ``faces``.

    Raises
    ------
    InputError
        If `G` is no graph, is not connected or has no edge, if a weight is negative, NaN, no
        number, or missing on some arc, if `rotation` does not fit the graph, or if the mesh is not
        orientable or not a manifold.
    NotPlanarError
        If `G` has no rotation and is not planar.

    See Also
    --------
    embed : The same for a plane graph.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> parts.surface(gallery.torus(4, 5))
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
