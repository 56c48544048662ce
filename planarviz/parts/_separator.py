"""A shortest-path separator, on its own."""

from __future__ import annotations

from collections.abc import Hashable, Sequence, Sized
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from .. import algorithms
from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of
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
    """Two paths of a shortest-path tree, from where they part, and an edge between their ends."""

    @property
    def path(self) -> Walk:
        """P, the arm with more darts, from o to u."""
        return Walk(self._core.path)

    @property
    def other_path(self) -> Walk:
        """P', from o to v."""
        return Walk(self._core.other_path)

    @property
    def closing(self) -> tuple[Hashable, Hashable]:
        """(u, v). This may be a chord of the triangulation, and no edge of the graph."""
        return self._core.closing

    @property
    def faces(self) -> tuple[int, int]:
        """How many whole faces lie on side A, on the left of P, and how many on side B."""
        return self._core.structure.faces

    @property
    def sides(self) -> tuple[PlaneGraph, PlaneGraph]:
        """A and B, each with a copy of the separator."""
        plane = self._core.plane
        a, b = self._core.structure.split(plane.graph)
        return PlaneGraph(part_of(plane, a)), PlaneGraph(part_of(plane, b))

    def figure(
        self, *, best: Walk | None = None, ax: AxesLike | None = None, theme: str = "screen"
    ) -> Figure:
        """The tree, the separator and its sides, with `best` in green."""
        from ..draw import figure

        green = self._core.plane.darts_of(best)
        return figure(self._core.panel(green), description=repr(self), ax=ax, theme=theme)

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
    """A separator from the shortest-path tree of `root`, by default the first vertex.

    `closing` names the ends of an edge outside the tree. Without it, the separator is balanced:
    neither side has more than (2f + 1)/3 of the f faces.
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
