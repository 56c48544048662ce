"""The recursion by separators, which several methods share. They differ in how they conquer."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import trace as ev
from .._numbers import in_brief
from .._words import count, vertices
from ..draw import Mark
from ..draw.panels import SeparatorShape, parting_marks, separator_marks
from ..graph import Bools
from ._dijkstra import DijkstraTeller
from ._fit import require, required
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows


def dividing(*conquer: tuple[str, str]) -> Listing:
    return (
        ("divide", "Divide(H), for a part H of the searched graph"),
        ("merge", "  drop dead ends; merge vertices of degree 2"),
        ("base-case", "  if H is small: Search(H), and return"),
        ("keep", f"    {KEEP}"),
        ("tree", "  grow a shortest-path tree"),
        ("separator", "  S ← tree paths P and P′, and an edge that closes them"),
        *conquer,
        ("split", "  split H along S into A and B; Divide(A); Divide(B)"),
    )


class SeparatorTeller(DijkstraTeller):
    divide_listing = dividing()

    @opens(ev.SubproblemEntered)
    def divide_call(self, event: ev.SubproblemEntered, caller: ev.Event | None) -> Opened:
        what = f"side {event.side}" if event.side else "all"
        return Opened(f"Divide {what}: {count(event.faces, 'face')}", self.divide_listing)

    @shows(ev.SubproblemEntered)
    def subproblem_entered(self, event: ev.SubproblemEntered, setting: Setting) -> Shown:
        size = f"{vertices(event.vertices)} and {count(event.faces, 'face')}"
        if event.side:
            caption = (
                f"Recurse into side {event.side}. It has {size}, counting one where the other "
                "side used to be. Only cycles within this side are left to find here."
            )
        else:
            caption = (
                f"Seek the shortest cycle in {'the dual' if self.is_cut else 'the bold graph'}, "
                f"which has {size}. The plan: draw a separator, find the best cycle that crosses "
                "it, and recurse on its two sides."
            )
        return Shown(caption, self.narrow(setting, event.edges))

    @shows(ev.Merged)
    def merged(self, event: ev.Merged, setting: Setting) -> Shown:
        before = setting.marks
        setting.present, setting.vertices = self.mask(event.edges), event.kept
        setting.marks = self.part(setting.present, event.kept, "active")
        return Shown(
            "A cycle has no choice to make at a dead end, or where only two edges meet. Remove "
            f"the {vertices(len(event.removed))} in amber and join such edges, which leaves "
            f"{len(event.kept):,}. This keeps each level of the recursion linear in size.",
            [*before, self.dots_at("removed", event.removed)],
        )

    @shows(ev.BaseCaseSolved)
    def base_case_solved(self, event: ev.BaseCaseSolved, setting: Setting) -> Shown:
        self.has_base_cases, size = True, vertices(event.vertices)
        reason = (
            f"With {size}, fewer than small = {event.small}, this is a base case."
            if event.vertices < event.small
            else f"No separator can shrink a graph of {size} and so few faces."
        )
        bound = "" if self.best is None else f" shorter than {in_brief(self.best)}"
        return Shown(f"{reason} Search from each vertex for a cycle{bound}.", setting.marks)

    @shows(ev.TreeGrown)
    def tree_grown(self, event: ev.TreeGrown, setting: Setting) -> Shown:
        caption = (
            f"Grow the tree of shortest paths from {self.name(event.root)}. Its paths make good "
            "separators, because a shortest cycle meets a shortest path in one stretch at most "
            "(Lemma 1)."
        )
        if forced := sum(not self.searched.weights[dart] for dart in event.darts):
            caption += (
                f" To reach every vertex it takes {count(forced, 'step')} against a one-way arc, "
                "which counts as infinitely long."
            )
        setting.marks = [_lighter(mark) for mark in setting.marks]
        return Shown(caption, setting.marks + self.tree(event.root, event.darts))

    @shows(ev.SeparatorFound)
    def separator_found(self, event: ev.SeparatorFound, setting: Setting) -> Shown:
        require(len(event.faces) == 2, "does not count the faces of two sides")
        setting.separator = self.draw_separator(event, setting, setting.present)
        ends = event.chord or (event.closing[0], event.closing[-1] ^ 1)
        u, v = (self.name(self.drawing.embedding.tail[dart]) for dart in ends)
        closer = (
            "No real edge balances them, so an infinitely long chord" if event.chord else "The edge"
        )
        return Shown(
            f"The tree paths P (solid red) and P′ (dotted) part at o = {self.name(event.start)}. "
            f"{closer} from u = {u} to v = {v} closes the separator S. It has "
            f"{count(event.faces[0], 'face')} on one side and {event.faces[1]:,} on the other"
            f"{', and cuts one in two' if event.chord else ''}.",
            setting.marks + setting.separator,
        )

    def draw_separator(
        self, event: ev.SeparatorFound | ev.DenseSeparatorFound, setting: Setting, among: Bools
    ) -> list[Mark]:
        require(len(event.chord) == (0 if event.closing else 2), "needs an edge or a chord")
        setting.shape = shape = SeparatorShape(
            event.start, event.path, event.other_path, event.closing, event.chord
        )
        self.require_within(among, [*shape.walk, *shape.chord])
        return separator_marks(self.drawing, among, shape, self.sheet, setting.labels.fork())

    def require_within(self, edges: Bools, darts: Sequence[int]) -> None:
        require(all(d >= 0 and edges[d >> 1] for d in darts), "has darts outside its subproblem")

    @shows(ev.IncisionSkipped)
    def incision_skipped(self, event: ev.IncisionSkipped, setting: Setting) -> Shown:
        return Shown(
            "A cycle that crosses the separator would have the two ends of P on different sides. "
            "Here both ends touch one face, so there is no such cycle and nothing to cut open.",
            setting.marks + setting.separator,
        )

    @shows(ev.Split)
    def split(self, event: ev.Split, setting: Setting) -> Shown:
        shape, sides = required(setting.shape, "a separator"), (event.a_edges, event.b_edges)
        for side in sides:
            require(side and min(side) >= 0, "has a side that is no set of edges")
        self.require_within(self.mask([*sides[0], *sides[1]]), [*shape.walk, *shape.chord])
        parting = parting_marks(
            self.drawing, sides, shape.walk, shape.chord[::-1], self.sheet, self.fresh_labels()
        )
        on_separator = self.drawing.embedding.tail[[d ^ end for d in shape.walk for end in (0, 1)]]
        best = (
            "none has been found"
            if self.best is None
            else f"the best so far is {in_brief(self.best)}"
        )
        return Shown(
            f"Cycles that cross the separator are done, and {best}. Part the graph into side A, "
            f"with {count(len(event.a_edges), 'edge')}, and side B, with {len(event.b_edges):,}. "
            "Both keep a copy of the separator, since a cycle may run along it.",
            [*self.erased(setting), self.bystanders(setting, on_separator.tolist()), *parting],
        )

    def bystanders(self, setting: Setting, opened: Sequence[int]) -> Mark:
        """The vertices that stay where they are while those in `opened` come apart."""
        return self.dots_at("vertex", sorted(set(setting.vertices) - set(opened)))

    def erased(self, setting: Setting) -> list[Mark]:
        """The background, less the edges that are about to move."""
        if setting.present.all():
            return self.primal
        return [*self.behind, self.lines_of("erased", np.flatnonzero(setting.present).tolist())]


def _lighter(mark: Mark) -> Mark:
    """Once a tree or a separator is on show, the subproblem recedes."""
    return Mark("graph", mark.shape, mark.parts) if mark.role == "active" else mark
