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
from .._numbers import Number, in_brief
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

    def panel(self, version: int) -> Panel:
        """One source's tree, with its distances."""
        from ..draw import sheet_for
        from ..draw.panels import tree_panel

        diagram, parents = self.plane.diagram, self.parents(version)
        texts = [in_brief(self.distance(version, vertex)) for vertex in range(len(parents))]
        return tree_panel(diagram, sheet_for(diagram, 32), self.face, parents, distances=texts)

    @cached_property
    def _versions(self) -> dict[int, int]:
        return {source: version for version, source in enumerate(self.sources)}


class MultipleSources(Facade[SourcesCore]):
    """The shortest-path trees of all the vertices of one face.

    `mssp` makes one. It keeps the first tree, and the changes that turn each tree into the next.

    Attributes
    ----------
    sources : list
        The vertices of the face, in order round it.
    pivots : list of tuple
        Each change of the tree, as the dart (u, v) that entered it and the dart that left.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> trees = parts.mssp(parts.embed(gallery.two_towns()))
    >>> trees.sources
    ['b', 'd', 'f', 'e', 'c', 'a']
    >>> trees.pivots[0]
    (('d', 'b'), ('b', 'd'))
    """

    @property
    def sources(self) -> list[Hashable]:
        """The vertices of the face, in order round it."""
        return self._core.plane.named(self._core.sources)

    @property
    def pivots(self) -> list[tuple[Arc, Arc]]:
        """Each change of the tree, as the dart (u, v) that entered it and the dart that left."""
        ends_of = self._core.plane.ends_of
        return [(ends_of(p.entering), ends_of(p.leaving)) for p in self._core.structure.pivots]

    def distance(self, source: Hashable, target: Hashable) -> Number:
        """Look up the distance from a vertex of the face to any vertex, in O(log n) time.

        Parameters
        ----------
        source : hashable
            One of the `sources`.
        target : hashable
            Any vertex of the graph.

        Returns
        -------
        number
            The length of the shortest path. It is infinite if the arcs do not lead there.

        Raises
        ------
        InputError
            If `source` is not on the face, or the graph lacks `target`.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> trees = parts.mssp(parts.embed(gallery.two_towns()))
        >>> trees.distance("a", "f"), trees.distance("f", "a")
        (18, 16)
        """
        core = self._core
        return core.distance(core.version(source), core.plane.vertex(target))

    def path(self, source: Hashable, target: Hashable) -> Walk:
        """Look up the shortest path from a vertex of the face to any vertex.

        Parameters
        ----------
        source : hashable
            One of the `sources`.
        target : hashable
            Any vertex of the graph.

        Returns
        -------
        Walk
            The path in the tree of `source`.

        Raises
        ------
        InputError
            If `source` is not on the face, or the graph lacks `target`.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> trees = parts.mssp(parts.embed(gallery.two_towns()))
        >>> trees.path("f", "a")
        <Walk of length 16 through ['f', 'e', 'c', 'a']>
        """
        core, plane = self._core, self._core.plane
        darts = core.structure.path(core.version(source), plane.vertex(target))
        return Walk(plane.walk(darts, plane.vertex(source)))

    def figure(
        self, source: Hashable | None = None, *, ax: AxesLike | None = None, theme: str = "screen"
    ) -> Figure:
        """Draw the shortest-path tree of one source, with its distances and the face shaded.

        Parameters
        ----------
        source : hashable, default None
            One of the `sources`. None takes the first.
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
            If `source` is not on the face. Also if the theme is unknown, or `ax` does not have one
            Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> trees = parts.mssp(parts.embed(gallery.two_towns()))
        >>> trees.figure("f").get_label()
        '<MultipleSources of face f0: sources 6, pivots 13>'
        """
        from ..draw import figure

        core = self._core
        version = 0 if source is None else core.version(source)
        return figure(core.panel(version), description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return (
            f"<MultipleSources of face {face_name(self._core.face)}: sources "
            f"{len(self._core.sources):,}, pivots {len(self._core.structure.pivots):,}>"
        )


@takes_plane
def mssp(plane: PlaneGraph, face: str | None = None) -> MultipleSources:
    """Find the shortest paths from every vertex of one face, all at once.

    This is Klein's algorithm for *multiple-source shortest paths* (section 2 of the paper). The
    source moves round the face, and the tree follows it by *pivots*, each of which swaps one dart
    for another. There are only O(n) pivots for n vertices, so all the trees together take
    O(n log n) time.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    face : str, default None
        The name of the face, such as ``"f0"``. None takes the face with the most sides.

    Returns
    -------
    MultipleSources
        The trees, which give the ``distance`` and the ``path`` from any of their ``sources``.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph`, or if it has no such face.

    See Also
    --------
    dense_distance_graph : It runs this on each hole of each piece.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> trees = parts.mssp(parts.embed(gallery.two_towns()))
    >>> {source: trees.distance(source, "f") for source in trees.sources}
    {'b': 11, 'd': 8, 'f': 0, 'e': 14, 'c': 16, 'a': 18}
    """
    core = core_of(plane)
    number = int(core.embedding.dual.degree.argmax()) if face is None else core.face(face)
    packing = Packing(core.graph.lengths)
    structure = structures.MultipleSources(core.graph, packing.packed, number)
    return MultipleSources(SourcesCore(core, number, packing, structure))
