"""The paper's own algorithm.

Its incisions are implicit, so the graph is not drawn opened. A path has two sets of marks: its
DDG edges, and the darts beneath them. The player shows one or the other.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from .. import trace as ev
from .._words import count, sub, vertices
from ..draw import Labeller, Mark
from ..draw.panels import walk_role
from ..graph import Floats
from ._fit import require, required
from ._flows import FlowTeller
from ._land import Land
from ._problem import the_vertices
from ._reif import crossing_label, crossing_way, span_label, vertex_of_path
from ._separators import separator_in_words, side_in_words
from ._subpieces import Subpieces
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows
from ._unfolding import paths_beneath, unfolding

PREPARE: Listing = (
    ("pieces", "  divide the searched graph into pieces"),
    ("prepare", "  build their dense distance graph, and a shortest-path tree"),
    ("", "  Divide(all the boundary vertices)"),
    ("bootstrap", "  Bootstrap(each piece)"),
)
DIVIDE: Listing = (
    ("divide", "Divide(B), for some boundary vertices B"),
    ("bootstrap", "  if B is small: Bootstrap(the graph beneath it), and return"),
    ("keep", f"    {KEEP}"),
    ("separator", "  S ← paths P and P′ of the tree, and an edge that closes them"),
    ("incise", "  cut the dense graph along P; Inner(B, P) in both directions"),
    ("split", "  share out B between the sides of S; Divide both"),
)
_INNER: Listing = (
    ("inner", "Inner(B, P): let pᵢ be the middle active vertex of P"),
    ("inner-path", "  Cᵢ ← FR-Dijkstra between the two copies of pᵢ"),
    ("incise", "  if there is none: return"),
    ("keep", f"  {KEEP}"),
    ("inner-split", "  share out B between the sides of Cᵢ; merge degree 2"),
    ("", "  Inner(the side of s*, P before pᵢ); Inner(that of t*, P after pᵢ)"),
)


class MnnwTeller(FlowTeller):
    """The last level of the bootstrap conquers by flows."""

    shows_queues = False
    flaw = ""
    """How the run was made, if that was by a version that can be wrong."""
    has_cover = False

    def main_listing(self) -> Listing:
        """The pieces are prepared at the very top, in place of the call that has no name."""
        listing = super().main_listing()
        call = [name for name, _ in listing].index("")
        return (*listing[:call], *PREPARE, *listing[call + 1 :])

    @shows(ev.PiecesMade)
    def pieces_made(self, event: ev.PiecesMade, setting: Setting) -> Shown:
        if len(event.pieces) == 1:
            caption = (
                f"The graph has at most r = {event.r} vertices, so it is a single piece."
                + " Choose a smaller r to see more." * (setting.level == 1)
            )
        else:
            caption = (
                f"Divide the edges, once and for all, into {len(event.pieces):,} pieces of at most "
                f"r = {event.r} vertices. They meet at the {len(event.boundary):,} boundary "
                "vertices, shown as dots."
            )
        beneath = setting.land if setting.level > 1 else None
        setting.land = land = Land(self.drawing, self.sheet, event.pieces, beneath)
        if land.inner_holes:
            caption += " A grey pit is a hole: a gap in one piece, in which others lie."
        boundary = self.dots_at("boundary", event.boundary)
        return Shown(caption, [*setting.marks, *land.lines, boundary])

    @shows(ev.Prepared)
    def prepared(self, event: ev.Prepared, setting: Setting) -> Shown:
        if not event.repaired:
            self.flaw = "with the paper's cover" if event.cover else "without the cover"
        self.has_cover = event.cover and not event.repaired
        setting.boundaries = event.boundaries
        boundary = _boundary(setting)
        beneath = [self.drawing.line(dart) for dart in event.darts]
        tree = [
            Mark(
                "tree", "lines", self._ddg_edges_of_tree(event, boundary), grows=True, view="dense"
            ),
            Mark("tree", "lines", beneath, grows=True, view="beneath"),
        ]
        return Shown(
            f"Build the dense distance graph (DDG), whose {count(event.entries, 'edge')} are the "
            "distances between boundary vertices within each piece. Then grow the tree of shortest "
            f"paths from {self.name(event.root)}. Neither is ever built again.",
            self.with_names(
                [*setting.marks, *self._dense_graph(setting, boundary), *tree], [event.root]
            ),
        )

    @opens(ev.DenseSubproblemEntered)
    def dense_call(self, event: ev.DenseSubproblemEntered, caller: ev.Event | None) -> Opened:
        what = f"side {event.side}" if event.side else "all"
        return Opened(f"Divide {what}: {event.size:,} on the boundary", DIVIDE)

    @shows(ev.DenseSubproblemEntered)
    def dense_subproblem_entered(self, event: ev.DenseSubproblemEntered, setting: Setting) -> Shown:
        setting.present = self.mask(event.edges)
        edges = _only_in("beneath", [self.lines_of("graph", event.edges)])
        dense = self._dense_graph(setting, frozenset(event.boundary))
        setting.marks = [*self.behind, *edges, *dense]
        setting.depth = setting.depth + 1 if event.side else 0
        whole = "the whole graph" if setting.level == 1 else "this part"
        subject = side_in_words(event.side, setting.depth) if event.side else whole
        shared = (
            f" It shares some with its neighbours, and {event.size:,} count as its own."
            if event.size != len(event.boundary)
            else ""
        )
        return Shown(
            f"Now solve {subject}. The algorithm sees only its {len(event.boundary):,} boundary "
            f"vertices, the black dots, and the DDG edges between them.{shared}",
            setting.marks,
        )

    @shows(ev.DenseSeparatorFound)
    def dense_separator_found(self, event: ev.DenseSeparatorFound, setting: Setting) -> Shown:
        require(len(event.sizes) == 2, "does not give the sizes of two sides")
        everything = np.ones(len(self.drawing.lines), dtype=bool)
        setting.separator = [
            replace(mark, view="beneath") if mark.role in ("path", "other-path") else mark
            for mark in self.draw_separator(event, setting, everything)
        ]
        setting.separator += self._in_the_ddg(setting, "path", event.path)
        setting.separator += self._in_the_ddg(setting, "other-path", event.other_path)
        return Shown(
            f"{separator_in_words(event, 'o', 'u', 'v')} It has {event.sizes[0]:,} of this part's "
            f"own boundary vertices on one side, and {event.sizes[1]:,} on the other.",
            setting.marks + setting.separator,
        )

    def incision_skipped(self, event: ev.IncisionSkipped, setting: Setting) -> Shown:
        if setting.level > 2:
            return super().incision_skipped(event, setting)
        return Shown(
            "To cross the separator, the shortest cycle would have to go round just one end of P. "
            "No cycle in this part can, so there is nothing to search for.",
            setting.marks + setting.separator,
        )

    @opens(ev.DenseIncised)
    def dense_incision_call(self, event: ev.DenseIncised, caller: ev.Event | None) -> Opened:
        return Opened(crossing_label(event), DIVIDE)

    @shows(ev.DenseIncised)
    def dense_incised(self, event: ev.DenseIncised, setting: Setting) -> Shown:
        require(event.path and len(event.corners) == 2, "needs a path and two corners")
        everything = np.ones(len(self.drawing.lines), dtype=bool)
        self.require_within(everything, [*event.path, *event.corners])
        drawing, labels, ends = self.drawing, setting.labels.fork(), []
        for name, corner in zip(("s^*", "t^*"), event.corners, strict=True):
            point, inward = (
                drawing.points[drawing.embedding.tail[corner]],
                drawing.corner(corner)[0],
            )
            ends.append(labels.beside("path-label", name, point, maths=True, towards=inward))
        subpieces = Subpieces(event, drawing, self.sheet, required(setting.land, "the pieces"))
        labels.avoid([path := drawing.walk(event.path)])
        ends.append(labels.along("path-label", "P", path, maths=True))
        setting.on_path, setting.labels, setting.subpieces = event.vertices, labels, subpieces
        setting.marks = [
            *(mark for mark in setting.marks if mark.role != "boundary"),
            *_only_in("beneath", self.sheet.walk("path", path)),
            *self._in_the_ddg(setting, "path", event.path),
            *ends,
            *subpieces.foreign,
            self.dots_at("path-vertex", event.vertices),
        ]
        # Edges that move leave no copy behind.
        moved = subpieces.moved
        resting = [edge for edge in range(len(drawing.lines)) if edge not in moved]
        present = self.lines_of("graph", [edge for edge in resting if setting.present[edge]])
        marks = [mark for mark in setting.marks if mark.role not in ("elsewhere", "graph")]
        marks += [self.lines_of("elsewhere", resting), *_only_in("beneath", [present])]
        marks += [
            self.dots_at("boundary", [v for v in event.stops if v not in event.vertices]),
            self.dots_at("boundary-rim", [v for v in event.stops if v in event.vertices]),
            *subpieces.parting(labels.fork()),
        ]
        return Shown(
            f"{subpieces.story(self.flaw, self.has_cover)} A cycle can cross P only at "
            f"{the_vertices(len(event.vertices))} in red.",
            marks,
        )

    @opens(ev.InnerEntered)
    def inner_call(self, event: ev.InnerEntered, caller: ev.Event | None) -> Opened:
        return Opened(span_label("Inner", event, caller), _INNER)

    @shows(ev.InnerEntered)
    def inner_entered(self, event: ev.InnerEntered, setting: Setting) -> Shown:
        p_i = vertex_of_path(setting, event.middle)
        name = self.vertex_label(event.middle, p_i, setting.labels.fork())
        setting.found = None
        boundary = self.dots_at("boundary", event.boundary)
        setting.region = [boundary, self.dots_at("terminal", [p_i]), name]
        joined = "That is no boundary vertex, so we join it to those of its piece for now. " * (
            p_i not in _boundary(setting)
        )
        return Shown(
            f"We seek the best cycle that crosses P from {crossing_way(event)} at "
            f"{sub('p', event.middle)}. {joined}Its search hops between the "
            f"{vertices(len(event.boundary))} shown as black dots.",
            setting.marks + setting.region,
        )

    @shows(ev.InnerCycleFound)
    def inner_cycle_found(self, event: ev.InnerCycleFound, setting: Setting) -> Shown:
        role, paths = walk_role(self.searched, event.walk), paths_beneath(event, self.drawing)
        beneath, straight = unfolding(self.sheet, role, paths, self.drawing.walk)
        dense = self.sheet.beside(self.drawing.points[list(event.stops)])
        labels, line, name = setting.labels.fork(), beneath[0].parts[0], f"C_{{{event.index}}}"
        labels.keep_off(setting.region)
        labels.avoid([line])
        setting.found, setting.cycle = event, []
        for view, walk in ("beneath", beneath), ("dense", self.sheet.walk(role, dense, grows=True)):
            label = labels.fork().along("candidate-label", name, walk[0].parts[0], maths=True)
            setting.cycle += _only_in(view, [*walk, label])
        setting.cycle_on_input = [
            Mark(role, "lines", [line], grows=True),
            self.label_on_input("candidate-label", name, line),
        ]
        marks = [*setting.marks, *setting.region, *setting.cycle, *_only_in("beneath", [straight])]
        outcome = "It needs a missing arc, so it is no answer."
        if event.length != math.inf:
            outcome = f"It has length {self.lengths.sum_along(event.walk, event.length)}."
            marks += _only_in("beneath", self.with_lengths(marks, event.walk)[len(marks) :])
        return Shown(
            f"FR-Dijkstra reads {count(event.entries_read, 'distance')}, and finds the cycle "
            f"{sub('C', event.index)} through {sub('p', event.index)}. It takes "
            f"{count(len(event.stops) - 1, 'DDG edge')} (thin), with "
            f"{count(len(event.walk), 'dart')} of the graph beneath. {outcome}",
            marks,
            setting.cycle_on_input,
        )

    def vertex_label(self, i: int, vertex: int, labels: Labeller) -> Mark:
        point = self.drawing.points[vertex]
        return labels.beside("candidate-label", f"p_{{{i}}}", point, maths=True, clear=2)

    def shows_its_own_cycle(self, setting: Setting) -> bool:
        return bool(setting.cycle)

    @shows(ev.InnerSplit)
    def inner_split(self, event: ev.InnerSplit, setting: Setting) -> Shown:
        promise = (
            f"In a run {self.flaw}, the shortest cycle may not stay within one."
            if self.flaw
            else "By Lemma 3, the shortest cycle of all stays within one side."
        )
        return Shown(
            f"The blue cycle divides the boundary vertices: {len(event.s_boundary):,} go to the "
            f"side of s* (amber) and {len(event.t_boundary):,} to the side of t* (purple). Those "
            f"on the cycle go to both. {promise}",
            [*setting.marks, *setting.cycle, *self._sides(event.s_boundary, event.t_boundary)],
        )

    @shows(ev.DenseSplit)
    def dense_split(self, event: ev.DenseSplit, setting: Setting) -> Shown:
        return Shown(
            f"The separator divides the boundary vertices: {len(event.a_boundary):,} go to side A "
            f"(amber) and {len(event.b_boundary):,} to side B (purple). Those on the separator go "
            "to both, and no piece has to be cut.",
            [*setting.marks, *setting.separator, *self._sides(event.a_boundary, event.b_boundary)],
        )

    def conclusion(self, event: ev.Finished) -> str:
        caveat = f" A run {self.flaw} carries no guarantee." if self.flaw else ""
        return super().conclusion(event) + caveat

    def _sides(self, first: Sequence[int], second: Sequence[int]) -> list[Mark]:
        return [self.dots_at("s-boundary", first), self.dots_at("t-boundary", second)]

    def _dense_graph(self, setting: Setting, boundary: frozenset[int]) -> list[Mark]:
        lines = [
            self.drawing.points[list(pair)]
            for piece in setting.boundaries
            for pair in combinations(sorted(boundary.intersection(piece)), 2)
        ]
        edges = Mark("dense-edge", "lines", lines, view="dense")
        return [edges, self.dots_at("boundary", sorted(boundary))]

    def _ddg_edges_of_tree(self, event: ev.Prepared, boundary: frozenset[int]) -> list[Floats]:
        """Each boundary vertex hangs from the last one on its path from the root."""
        tail, last_stop, lines = self.drawing.embedding.tail, {event.root: event.root}, []
        for dart in event.darts:
            parent, vertex = int(tail[dart]), int(tail[dart ^ 1])
            require(parent in last_stop, "has darts that do not grow from its root")
            if vertex in boundary:
                lines.append(self.drawing.points[[last_stop[parent], vertex]])
                last_stop[vertex] = vertex
            else:
                last_stop[vertex] = last_stop[parent]
        return lines

    def _in_the_ddg(self, setting: Setting, role: str, darts: Sequence[int]) -> list[Mark]:
        """A tree path as the algorithm holds it: its boundary vertices, and then all of its end."""
        if not darts:
            return []
        along = self.drawing.embedding.tail[[darts[0], *(dart ^ 1 for dart in darts)]].tolist()
        boundary = _boundary(setting)
        stops = [0, *(i for i, vertex in enumerate(along) if i and vertex in boundary)]
        ddg_edges = self.drawing.points[[along[i] for i in stops]]
        line = np.vstack([ddg_edges, *map(self.drawing.line, darts[stops[-1] :])])
        return _only_in("dense", self.sheet.walk(role, line, grows=True))


def _only_in(view: str, marks: Iterable[Mark]) -> list[Mark]:
    return [replace(mark, view=view) for mark in marks]


def _boundary(setting: Setting) -> frozenset[int]:
    return frozenset(vertex for piece in setting.boundaries for vertex in piece)
