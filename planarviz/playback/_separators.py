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
from ._problem import the_vertices
from ._replay import Turn, plain_search
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows
from ._turns import Commentary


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
    _best_before_crossing: Sequence[int] = ()
    """The best cycle when the latest separator was drawn."""

    @opens(ev.SubproblemEntered)
    def divide_call(self, event: ev.SubproblemEntered, caller: ev.Event | None) -> Opened:
        what = f"side {event.side}" if event.side else "all"
        return Opened(f"Divide {what}: {count(event.faces, 'face')}", self.divide_listing)

    @shows(ev.SubproblemEntered)
    def subproblem_entered(self, event: ev.SubproblemEntered, setting: Setting) -> Shown:
        size = f"{vertices(event.vertices)} and {count(event.faces, 'face')}"
        setting.depth = setting.depth + 1 if event.side else 0
        if event.side:
            caption = (
                f"Now solve {side_in_words(event.side, setting.depth)}, in bold. It has {size}, "
                "counting one face where the other side used to be. Only the cycles that stay "
                "within it are left to find here."
            )
        elif setting.level > 1:
            caption = f"We seek the shortest cycle in this part, in bold, which has {size}."
        else:
            caption = (
                f"We seek the shortest cycle in {'the dual' if self.is_cut else 'the bold graph'}, "
                f"which has {size}. We shall draw a separator, find the best cycle that crosses "
                "it, and then solve each of its two sides."
            )
        return Shown(caption, self.narrow(setting, event.edges))

    @shows(ev.Merged)
    def merged(self, event: ev.Merged, setting: Setting) -> Shown:
        require(min(event.kept, default=0) >= 0, "keeps a vertex of an opened graph")
        before = setting.marks
        setting.present, setting.vertices = self.mask(event.edges), event.kept
        setting.marks = self.part(setting.present, event.kept, "active")
        return Shown(
            "A cycle has no choice to make at a dead end, or where only two edges meet. So remove "
            f"{the_vertices(len(event.removed))} in amber, and join the edges that met there. That "
            f"leaves {vertices(len(event.kept))} to work on.",
            [*before, self.dots_at("removed", event.removed)],
        )

    @shows(ev.BaseCaseSolved)
    def base_case_solved(self, event: ev.BaseCaseSolved, setting: Setting) -> Shown:
        self.has_base_cases, size = True, vertices(event.vertices)
        reason = (
            f"This part has only {size}. We divide no part with fewer than {event.small}."
            if event.vertices < event.small
            else f"This part has {size}, but so few faces that no separator can shrink it."
        )
        bound = "" if self.best is None else f" shorter than {in_brief(self.best)}"
        return Shown(
            f"{reason} So run Dijkstra's algorithm from each vertex, to look for a cycle{bound}.",
            setting.marks,
        )

    @shows(ev.TreeGrown)
    def tree_grown(self, event: ev.TreeGrown, setting: Setting) -> Shown:
        setting.marks = [_lighter(mark) for mark in setting.marks]
        root, tree = self.name(event.root), self.tree(event.root, event.darts)
        caption = f"Dijkstra's algorithm grows the tree of shortest paths from {root}."
        why = (
            " Its paths make good separators, because a shortest cycle meets a shortest path in "
            "one stretch at most (Lemma 1)."
        )
        if forced := sum(not self.searched.weights[dart] for dart in event.darts):
            why += (
                f" To reach every vertex, the tree takes {count(forced, 'step')} against a one-way "
                "arc, which counts as infinitely long."
            )
        if not (turns := self._growth_of(event, setting)):
            caption += f" It has {count(len(event.darts), 'edge')}."
            return Shown(caption + why, self.with_names(setting.marks + tree, [event.root]))

        words, ground = Commentary(turns, self.name, self.lengths), self.nameless(setting.marks)
        distances, ending = self.distances_for(turns), words.why_it_stops()
        if len(turns) < len(setting.vertices):
            ending += " The rest are infinitely far."
        if len(turns) > 1:
            last = turns[-1].route
            caption += (
                f" Each number is a distance from {root}, and the largest is "
                f"{self.lengths.text(last.distance)}, at {self.name(last.vertex)}."
            )
        return Shown(
            caption + why,
            [*ground, *tree, *distances.after(turns, setting.vertices)],
            details=self.details(distances, words, ground, setting.vertices, (), ending),
        )

    def _growth_of(self, event: ev.TreeGrown, setting: Setting) -> list[Turn]:
        """The turns of its search, or none if they would not grow this very tree."""
        if not self.has_turns or event.root not in setting.vertices:
            return []
        turns = plain_search(self.hops_in(setting), event.root, darts := set(event.darts))
        return turns if all(darts.issuperset(turn.route.darts) for turn in turns) else []

    @shows(ev.SeparatorFound)
    def separator_found(self, event: ev.SeparatorFound, setting: Setting) -> Shown:
        require(len(event.faces) == 2, "does not count the faces of two sides")
        setting.separator = self.draw_separator(event, setting, setting.present)
        self._best_before_crossing = self._best_cycle
        u, v = "u", "v"
        start, named = "o", []
        if self.names:
            ends = event.chord or (event.closing[0], event.closing[-1] ^ 1)
            named = [event.start, *self.drawing.embedding.tail[list(ends)].tolist()]
            start, u, v = (
                f"{x} = {self.bare_name(at)}" for x, at in zip("ouv", named, strict=True)
            )
        return Shown(
            f"{separator_in_words(event, start, u, v)} It has {count(event.faces[0], 'face')} on "
            f"one side and {event.faces[1]:,} on the other"
            f"{', and the chord cuts one more in two' if event.chord else ''}.",
            self.with_names(setting.marks + setting.separator, named),
        )

    def draw_separator(
        self, event: ev.SeparatorFound | ev.DenseSeparatorFound, setting: Setting, among: Bools
    ) -> list[Mark]:
        require(len(event.chord) == (0 if event.closing else 2), "needs an edge or a chord")
        setting.shape = shape = SeparatorShape(
            event.start, event.path, event.other_path, event.closing, event.chord
        )
        self.require_within(among, [*shape.walk, *shape.chord])
        labels, start = setting.labels.fork(), self.drawing.points[event.start]
        marks = separator_marks(self.drawing, among, shape, self.sheet, labels)
        if not event.path:  # it is a single vertex
            marks.append(labels.beside("path-label", "P", start, maths=True, clear=2))
        return marks

    def require_within(self, edges: Bools, darts: Sequence[int]) -> None:
        require(all(d >= 0 and edges[d >> 1] for d in darts), "has darts outside its subproblem")

    @shows(ev.IncisionSkipped)
    def incision_skipped(self, event: ev.IncisionSkipped, setting: Setting) -> Shown:
        return Shown(
            "To cross the separator, the shortest cycle would have to pass between the two ends of "
            "P. Here both ends touch one face, so it cannot, and there is nothing to search for.",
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
        best = "" if self.best is None else f", and the best so far is {in_brief(self.best)}"
        return Shown(
            f"The search across the separator is over{best}. So split the graph "
            f"into side A, with {count(len(event.a_edges), 'edge')}, and side B, with "
            f"{len(event.b_edges):,}. Both keep a copy of the separator, since a cycle may run "
            "along it.",
            [*self.erased(setting), self.bystanders(setting, on_separator.tolist()), *parting],
            details=[self._after_crossing(setting)._replace(line="incise")] if self.names else (),
        )

    def _after_crossing(self, setting: Setting) -> Shown:
        """What the search across the separator came to, with the graph still whole."""
        marks = setting.marks + setting.separator
        if self.best is None:
            return Shown("The search across this separator finds no cycle at all.", marks)
        if self._best_cycle is self._best_before_crossing:
            best = f"{in_brief(self.best)}, the best so far"
            return Shown(f"The search across this separator finds nothing below {best}.", marks)
        length = self.lengths.sum_along(self._best_cycle, self.best)
        return Shown(
            f"The search across the separator finds the green cycle, which has length {length}. If "
            "any cycle is shorter still, then the shortest of all does not cross the separator.",
            self._with_the_best(marks, ()),
        )

    def bystanders(self, setting: Setting, opened: Sequence[int]) -> Mark:
        """The vertices that stay where they are while those in `opened` come apart."""
        return self.dots_at("vertex", sorted(set(setting.vertices) - set(opened)))

    def erased(self, setting: Setting) -> list[Mark]:
        """The background, less the edges that are about to move."""
        if setting.present.all():
            return self.primal
        return [*self.behind, self.lines_of("erased", np.flatnonzero(setting.present).tolist())]


def side_in_words(side: str, depth: int) -> str:
    if depth == 1:
        return f"side {side} of the first separator"
    return f"side {side} of a separator, {depth} splits down"


def separator_in_words(
    event: ev.SeparatorFound | ev.DenseSeparatorFound, start: str, u: str, v: str
) -> str:
    """The last three say what the picture calls o, u and v."""
    if event.path and event.other_path:
        paths = f"The tree paths P (solid red) and P′ (dotted) both start at {start}."
    elif event.other_path:
        paths = f"The tree path P is just the vertex {start}, and P′ (dotted) starts there."
    else:
        paths = f"The tree path P (solid red) starts at {start}."
    closer = "An added chord" if event.chord else "The dashed edge"
    return f"{paths} {closer} from {u} to {v} closes a cycle, the separator."


def _lighter(mark: Mark) -> Mark:
    """Once a tree or a separator is on show, the subproblem recedes."""
    return Mark("graph", mark.shape, mark.parts) if mark.role == "active" else mark
