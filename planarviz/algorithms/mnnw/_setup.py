"""What one run of the algorithm builds once, and keeps through its whole recursion."""

from __future__ import annotations

from functools import cached_property

from ...graph import Ints
from ...structures import Division, Skeleton
from .._run import Run
from ._incision import Pieces
from ._narrator import Narrator
from ._separators import SeparatorTree
from ._watch import shortest_cycle


class Setup:
    def __init__(self, division: Division, run: Run, small: int, root: int | None = None) -> None:
        """The `root` of the shortest-path tree is a boundary vertex: by default the first."""
        self.graph, self.run, self.small = division.graph, run, small
        self.pieces = Pieces(division)
        self.skeleton = Skeleton(division)
        boundary = sorted(division.boundary.tolist(), key=lambda vertex: vertex != root)
        self.tree = SeparatorTree(self.graph, boundary)
        self.tell = Narrator(run.tell.audience, self.graph, self.tree)

    @cached_property
    def shortest(self) -> Ints:
        """The answer, from a slow search. Only the checks of `validate=True` may look at it."""
        return shortest_cycle(self.graph, self.pieces.dense.keys.packing.packed)
