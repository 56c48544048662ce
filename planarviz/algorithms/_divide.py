"""The directed version of Chalermsook, Fakcharoenphol and Nanongkai's recursion (section 2)."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from .. import trace as ev
from ..graph import Graph, Route, Tree, merge_degree_two, shortest_path_tree
from . import _checks as check
from ._audience import Told, first_darts, told_vertex
from ._dijkstra import base_case
from ._run import Run, narration
from ._separator import Separator, find_separator

_CONQUER_SHARE = 0.3

Conquer = Callable[[Graph, Route, Run], int]
"""Offers the run cycles that cross a route, and returns the least weight among them. That must be
no more than the weight of any cycle that crosses once."""


class Shortcuts(NamedTuple):
    """What "auto" adds. The defaults are the plain algorithm."""

    narrow: Callable[[Graph, Run], Iterable[Graph]] = lambda graph, run: [graph]
    """Deals with some of a side's cycles, and gives the connected parts that hold the others."""
    root: Callable[[Graph], int] = lambda graph: 0


_PLAIN = Shortcuts()


def divide_and_conquer(
    graph: Graph, run: Run, conquer: Conquer, side: str = "", shortcuts: Shortcuts = _PLAIN
) -> None:
    """Offer `run` the shortest cycle of a connected plane graph. The depth is O(log n)."""
    with _tell_subproblem(run, graph, side):
        merged = merge_degree_two(graph)
        run.count(merged_vertices=graph.embedding.vertex_count - merged.embedding.vertex_count)
        _tell_merged(run, graph, merged)
        run.check(check.merged, graph, merged)
        graph = merged

        separator = _useful_separator(graph, run, shortcuts.root)
        if separator is None:
            base_case(graph, run)
            return

        # Lemma 1: a shortest cycle that crosses the separator crosses P exactly once.
        route = separator.route()
        if route.separable:
            with run.progress.part(_CONQUER_SHARE):
                crossing = conquer(graph, route, run)
        else:
            crossing = run.too_long
            run.tell(ev.IncisionSkipped)

        sides = separator.split(graph)
        _tell_split(run, sides)
        run.check(check.nothing_lost, graph, separator, sides, crossing, run.too_long)
        del separator, route
        for name, share in (("A", 0.5), ("B", 1)):
            with run.progress.part(share):
                for part in shortcuts.narrow(sides.pop(0), run):
                    divide_and_conquer(part, run, conquer, name, shortcuts)


def _useful_separator(graph: Graph, run: Run, root: Callable[[Graph], int]) -> Separator | None:
    """None if the graph is small. From five faces up, a separator always makes progress."""
    if graph.embedding.vertex_count < run.small or graph.embedding.face_count < 3:
        return None
    tree = shortest_path_tree(graph, root(graph))
    run.count(dijkstra_runs=1, darts_scanned=tree.scanned)
    run.check(check.unique_shortest_paths, graph, tree)
    separator = find_separator(tree)
    run.check(check.balanced, separator)
    if not separator.makes_progress:
        return None
    run.count(separators=1, chords=separator.is_chord)
    _tell_separator(run, graph, tree, separator)
    return separator


@narration
def _tell_subproblem(run: Run, graph: Graph, side: str) -> Told:
    return run.tell(
        ev.SubproblemEntered,
        side=side,
        edges=graph.original_edges(),
        vertices=graph.embedding.vertex_count,
        faces=graph.embedding.face_count,
    )


@narration
def _tell_merged(run: Run, before: Graph, after: Graph) -> None:
    old, kept = (g.original_vertices(np.arange(g.embedding.vertex_count)) for g in (before, after))
    if len(kept) < len(old):
        run.tell(
            ev.Merged, removed=np.setdiff1d(old, kept), kept=kept, edges=after.original_edges()
        )


@narration
def _tell_separator(run: Run, graph: Graph, tree: Tree, separator: Separator) -> None:
    run.tell(
        ev.TreeGrown, root=told_vertex(graph, tree.root), darts=graph.original_darts(tree.darts)
    )
    ends = separator.triangulation.corner[[separator.closing, separator.closing ^ 1]]
    run.tell(
        ev.SeparatorFound,
        start=told_vertex(graph, separator.start),
        path=graph.original_darts(separator.path),
        other_path=graph.original_darts(separator.other_path),
        closing=() if separator.is_chord else graph.original_darts(ends[:1]),
        chord=first_darts(graph, ends) if separator.is_chord else (),
        faces=separator.faces,
    )


@narration
def _tell_split(run: Run, sides: list[Graph]) -> None:
    run.tell(ev.Split, a_edges=sides[0].original_edges(), b_edges=sides[1].original_edges())
