"""The whole algorithm: one r-division, a recursion over separators, and the bootstrapping."""

from __future__ import annotations

from collections.abc import Callable

from ...graph import Graph, Ints, merge_degree_two
from .._cfn import shortest_separating_cycle
from .._divide import divide_and_conquer
from .._pieces import make_pieces
from .._run import Run, default_r
from ._incision import DenseIncision
from ._inner import inner_reif
from ._observer import Observer
from ._path import DensePath
from ._separators import DenseSeparator, Subproblem
from ._setup import Setup

Bootstrap = Callable[[Graph, Run], None]
"""Any other algorithm for the same problem. It is given the pieces and the small subproblems."""


def mnnw(graph: Graph, run: Run) -> None:
    """Offer `run` the shortest cycle of a connected plane graph with unique shortest paths."""
    solve(graph, run, run.r, bootstrap=_second_level, labels=run.piece_labels)


def solve(graph: Graph, run: Run, r: int, bootstrap: Bootstrap, labels: Ints | None = None) -> None:
    """Section 3, with pieces of at most r vertices, or with those that the user's `labels` give."""
    if labels is None:  # A user's pieces may meet at a vertex of degree 2.
        graph = merge_degree_two(graph)
    if not graph.embedding.edge_count:
        return

    # One r-division, one DDG and one shortest-path tree serve every level of the recursion.
    division = make_pieces(graph, run, r, labels)
    setup = Setup(division, run, small=r if run.given_small is None else run.given_small)
    observer = Observer(setup)

    # A cycle that goes from piece to piece is a cycle of the DDG, and the recursion finds it.
    if len(division.boundary):
        with observer.recursion():
            divide(setup, setup.tree.whole, bootstrap, observer)

    # A cycle within one piece need not have any boundary vertex, so each piece is solved alone.
    with observer.pieces_remain(), run.bootstrapping("piece"):
        for number, piece in enumerate(division.pieces):
            with observer.piece(number):
                bootstrap(piece.graph, run)


def divide(
    setup: Setup, subproblem: Subproblem, bootstrap: Bootstrap, observer: Observer, name: str = ""
) -> None:
    """The dividing step. The shortest cycle crosses a separator, or lies on one side of it."""
    with observer.subproblem(subproblem, name):
        separator = None if setup.is_small(subproblem) else setup.tree.separator(subproblem)
        if separator is None:
            solve_small_subproblem(setup, subproblem, bootstrap, observer)
            return

        sides = setup.tree.split(subproblem, separator)
        observer.separator(subproblem, separator, sides)
        conquer(setup, subproblem, separator, observer)
        observer.conquered(subproblem, sides)
        for side_name, side in zip("AB", sides, strict=True):
            divide(setup, side, bootstrap, observer, side_name)


def conquer(
    setup: Setup, subproblem: Subproblem, separator: DenseSeparator, observer: Observer
) -> None:
    """The conquering step: find the shortest cycle of all, if it lies here and crosses P once.

    By Lemma 1, that is the only way in which it can cross the separator.
    """
    # An edge of P that an earlier separator had is not handled again.
    candidates = setup.tree.take_active_suffix(subproblem, separator)
    path = DensePath.along(separator, setup.pieces, setup.tree)
    if not candidates or not path.separable:
        observer.nothing_crosses()
        return

    # Once P is cut open, a cycle that crosses it at p_i is a path between the two copies of p_i.
    incision = DenseIncision(path, subproblem.boundary, setup.run.version)
    inner_reif(setup, incision, candidates, observer)


def solve_small_subproblem(
    setup: Setup, subproblem: Subproblem, bootstrap: Bootstrap, observer: Observer
) -> None:
    """With so few boundary vertices, the DDG would not repay an incision. So use the real graph."""
    graph = setup.graph.restricted_to(setup.tree.edges_of(subproblem))
    with (
        observer.small_subproblem(graph),
        setup.run.bootstrapping("base_case"),
        observer.part(graph),
    ):
        bootstrap(graph, setup.run)


def _second_level(graph: Graph, run: Run) -> None:
    """The algorithm is its own bootstrap once, with smaller pieces (section 3.3)."""
    r = max(min(default_r(graph.embedding.vertex_count), run.r // 2), 4)
    solve(graph, run, r, bootstrap=_third_level)


def _third_level(graph: Graph, run: Run) -> None:
    """What is left after that is so small that the slower algorithm of CFN will do."""
    divide_and_conquer(graph, run, shortest_separating_cycle)
