"""A shortest-path separator, on its own."""

from __future__ import annotations

from collections.abc import Hashable, Sized
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .._errors import InputError
from .._pictured import Pictured
from ..algorithms import _separator as core
from ..graph import Tree, shortest_path_tree
from ._operations import part_of
from ._plane import PlaneGraph, Walk, takes_plane

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..draw import Panel


@dataclass(frozen=True, eq=False, repr=False)
class Separator(Pictured):
    """Two paths of a shortest-path tree, from where they part, and an edge between their ends."""

    _plane: PlaneGraph
    _tree: Tree
    _core: core.Separator

    @property
    def path(self) -> Walk:
        """P, the arm with more darts, from o to u."""
        return Walk(self._plane, self._core.start, self._core.path)

    @property
    def other_path(self) -> Walk:
        """P', from o to v."""
        return Walk(self._plane, self._core.start, self._core.other_path)

    @property
    def closing(self) -> tuple[Hashable, Hashable]:
        """(u, v). This may be a chord of the triangulation, and no edge of the graph."""
        return self.path.vertices[-1], self.other_path.vertices[-1]

    @property
    def faces(self) -> tuple[int, int]:
        """How many whole faces lie on side A, on the left of P, and how many on side B."""
        return self._core.faces

    @property
    def sides(self) -> tuple[PlaneGraph, PlaneGraph]:
        """A and B, each with a copy of the separator."""
        a, b = self._core.split(self._plane._graph)
        return part_of(self._plane, a), part_of(self._plane, b)

    def figure(self, *, best: Walk | None = None) -> Figure:
        """The tree, the separator and its sides, with `best` in green."""
        from ..draw import figure

        return figure(self._panel(best), description=repr(self))

    def __repr__(self) -> str:
        return (
            f"<Separator closed by {self.closing!r}, with {self.faces[0]:,} and {self.faces[1]:,} "
            "faces on its sides>"
        )

    def _panel(self, best: Walk | None = None) -> Panel:
        from ..draw.panels import separator_panel

        darts = [] if best is None else self._plane._darts_of(best).tolist()
        return separator_panel(self._plane._diagram, self._tree, self._core, darts)

    def _edge_count(self) -> int:
        return self._plane._edge_count()


@takes_plane
def separator(
    plane: PlaneGraph,
    root: Hashable | None = None,
    closing: tuple[Hashable, Hashable] | None = None,
) -> Separator:
    """A separator from the shortest-path tree of `root`, by default the first vertex.

    `closing` names the ends of an edge outside the tree. Without it, the separator is balanced:
    neither side has more than (2f + 1)/3 of the f faces.
    """
    if plane._embedding.face_count < 2:
        raise InputError("a tree has no separator, since it has only one face")
    tree = shortest_path_tree(plane._graph, 0 if root is None else plane._vertex(root))
    if closing is None:
        return Separator(plane, tree, core.find_separator(tree))
    if not isinstance(closing, Sized) or len(closing) != 2:
        raise InputError(f"closing must be the two ends of an edge, not {closing!r}")
    in_tree = plane._embedding.edge_mask(tree.darts)
    for dart in plane._darts_between(*closing).tolist():
        if not in_tree[dart >> 1]:
            return Separator(plane, tree, core.separator_closed_by(tree, dart))
    raise InputError(f"the edge {tuple(closing)!r} is in the tree, so it closes no cycle")
