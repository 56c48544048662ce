"""A shortest-path separator, on its own."""

from __future__ import annotations

from collections.abc import Hashable, Sequence, Sized
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from .. import algorithms
from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of
from .._words import described, printed
from ..graph import Tree, shortest_path_tree
from ._derived import part_of
from ._plane import InPlane, PlaneCore, PlaneGraph, Walk, WalkCore
from ._takes import takes_plane

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw import Panel


@dataclass(frozen=True, eq=False, repr=False)
class SeparatorCore(InPlane):
    tree: Tree
    structure: algorithms.Separator

    @classmethod
    def balanced(cls, plane: PlaneCore, root: int) -> SeparatorCore:
        tree = shortest_path_tree(plane.graph, root)
        return cls(plane, tree, algorithms.find_separator(tree))

    @property
    def path(self) -> WalkCore:
        return self.plane.walk(self.structure.path, self.structure.start)

    @property
    def other_path(self) -> WalkCore:
        return self.plane.walk(self.structure.other_path, self.structure.start)

    @property
    def closing(self) -> tuple[Hashable, Hashable]:
        return self.path.names[-1], self.other_path.names[-1]

    def is_in_tree(self, dart: int) -> bool:
        """In either direction."""
        return bool(self.plane.embedding.edge_mask(self.tree.darts)[dart >> 1])

    def closed_by(self, dart: int) -> SeparatorCore:
        """Another separator of the same tree, for a dart outside it."""
        return replace(self, structure=algorithms.separator_closed_by(self.tree, dart))

    def panel(self, best: Sequence[int] = ()) -> Panel:
        from ..draw.panels import separator_panel

        return separator_panel(self.plane.diagram, self.tree, self.structure, best)


class Separator(Facade[SeparatorCore]):
    """A cycle made of two paths of a shortest-path tree and an edge between their ends.

    `separator` makes one. The paths P and P′ start at the vertex o where they part, and end at u
    and v. The cycle runs along P, over the edge uv, and back along P′. Side A is on its left, and
    side B on its right.

    Attributes
    ----------
    path : Walk
        P, the path with more darts, from o to u.
    other_path : Walk
        P′, the path from o to v.
    closing : tuple
        The ends (u, v) of the edge that closes the cycle. It may be a chord through a face, and no
        edge of the graph.
    faces : tuple of int
        How many whole faces lie on side A, and how many on side B.
    sides : tuple of PlaneGraph
        The graphs on side A and on side B, each with a copy of the separator.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.old_town())
    >>> separator = parts.separator(plane, root="a")
    >>> separator.path.vertices, separator.closing
    (['a', 'b', 'c', 'd', 'e', 'j', 'q'], ('q', 'n'))
    >>> separator.faces
    (7, 10)
    >>> [len(side.vertices) for side in separator.sides]
    [17, 15]
    """

    @property
    def path(self) -> Walk:
        """P, the path with more darts, from o to u."""
        return Walk(self._core.path)

    @property
    def other_path(self) -> Walk:
        """P′, the path from o to v."""
        return Walk(self._core.other_path)

    @property
    def closing(self) -> tuple[Hashable, Hashable]:
        """The ends (u, v) of the edge that closes the cycle.

        It may be a chord through a face, and no edge of the graph.
        """
        return self._core.closing

    @property
    def faces(self) -> tuple[int, int]:
        """How many whole faces lie on side A, and how many on side B."""
        return self._core.structure.faces

    @property
    def sides(self) -> tuple[PlaneGraph, PlaneGraph]:
        """The graphs on side A and on side B, each with a copy of the separator."""
        plane = self._core.plane
        a, b = self._core.structure.split(plane.graph)
        return PlaneGraph(part_of(plane, a)), PlaneGraph(part_of(plane, b))

    def figure(
        self, *, best: Walk | None = None, ax: AxesLike | None = None, theme: str = "screen"
    ) -> Figure:
        """Draw the shortest-path tree, the separator and its two sides.

        Parameters
        ----------
        best : Walk, default None
            A walk to draw in green, such as the shortest cycle.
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
            If `best` is not a walk in the same graph. Also if the theme is unknown, or `ax` does
            not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import gallery, parts
        >>> plane = parts.embed(gallery.two_towns())
        >>> parts.separator(plane).figure(best=parts.walk(plane, "abca")).get_label()
        "<Separator closed by ('f', 'e'), with 2 and 3 faces on its sides>"
        """
        from ..draw import figure

        green = self._core.plane.darts_of(best)
        return figure(self._core.panel(green), description=described(self), ax=ax, theme=theme)

    @printed
    def __repr__(self) -> str:
        return (
            f"<Separator closed by {self.closing!r}, with {self.faces[0]:,} and {self.faces[1]:,} "
            "faces on its sides>"
        )


@takes_plane
def separator(
    plane: PlaneGraph,
    root: Hashable | None = None,
    closing: tuple[Hashable, Hashable] | None = None,
) -> Separator:
    """Find a cycle of two shortest paths and one more edge that divides the graph.

    Any edge outside a shortest-path tree closes a cycle with two paths of the tree. The shortest
    cycle of the graph lies on one side of it, or crosses each of the two paths once (Lemma 1, in
    section 2 of the paper). That is what lets the algorithms divide and conquer. This takes
    O(n log n) time for n vertices.

    Parameters
    ----------
    plane : PlaneGraph
        The graph, as `planarviz.parts.embed` returns it.
    root : hashable, default None
        The vertex from which the tree grows. None takes the first vertex.
    closing : tuple, default None
        The two ends of an edge outside the tree. None chooses an edge, or if need be a chord
        through a face, that makes the separator *balanced*: neither side has more than (2f + 1)/3
        of the f faces.

    Returns
    -------
    Separator
        The cycle, with its ``path``, ``other_path``, ``closing`` edge and ``sides``.

    Raises
    ------
    InputError
        If `plane` is not a `PlaneGraph` or is a tree, if it lacks `root`, or if `closing` is not an
        edge outside the tree.

    See Also
    --------
    incise : Cut the graph open along the separator's path.

    Examples
    --------
    >>> from planarviz import gallery, parts
    >>> plane = parts.embed(gallery.old_town())
    >>> parts.separator(plane, root="a")
    <Separator closed by ('q', 'n'), with 7 and 10 faces on its sides>
    >>> parts.separator(plane, root="a", closing=("g", "b"))
    <Separator closed by ('g', 'b'), with 3 and 14 faces on its sides>
    """
    core = core_of(plane)
    if core.embedding.face_count < 2:
        raise InputError("a tree has no separator, since it has only one face")
    balanced = SeparatorCore.balanced(core, 0 if root is None else core.vertex(root))
    if closing is None:
        return Separator(balanced)
    if not isinstance(closing, Sized) or len(closing) != 2:
        raise InputError(f"closing must be the two ends of an edge, not {closing!r}")
    for dart in core.darts_between(*closing).tolist():
        if not balanced.is_in_tree(dart):
            return Separator(balanced.closed_by(dart))
    raise InputError(f"the edge {tuple(closing)!r} is in the tree, so it closes no cycle")
