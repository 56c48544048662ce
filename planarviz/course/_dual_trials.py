"""The graphs on which a student's dual is tried, and what to say when it is wrong."""

from __future__ import annotations

import itertools
import random
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from numbers import Real
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from .. import gallery, parts
from .._facade import core_of
from .._words import shortened
from ..graph import face_name
from ._dual_view import DualView
from ._growing_dual import whole_dual
from ._trials import Fault, Trial

Dart = tuple[str, str, int]
"""The face that it leaves, the face that it enters, and its length."""

_PLACES = {"a": (0, 0), "b": (1, 1.6), "c": (2, 0), "d": (3.6, 0)}
_TRIANGLE = "ab", "bc", "ca"


def dual_trials() -> Iterator[Trial]:
    for graph in _graphs():
        case = _Case(graph)
        size = len(graph), graph.number_of_edges()
        yield Trial(size, case.arguments, case.judge, case.figure)


def _graphs() -> Iterator[nx.DiGraph]:
    """A triangle has three edges between the same two faces, and a tail on it is a bridge."""
    chance = random.Random(1)
    for ways in itertools.product(("there", "back", "both"), repeat=3):
        yield _directed(_TRIANGLE, ways, chance)
    for edges in (*_TRIANGLE, "cd"), (*_TRIANGLE, "cd", "db"):
        for _ in range(8):
            yield _directed(edges, chance.choices(("there", "back", "both"), k=len(edges)), chance)
    twins = _directed(_TRIANGLE, ["there"] * 3, chance)
    nx.set_edge_attributes(twins, 4, "weight")  # A set of darts would lose some of these.
    yield twins
    yield gallery.two_towns()


def _directed(edges: Sequence[str], ways: Iterable[str], chance: random.Random) -> nx.DiGraph:
    """No two arcs weigh the same, so that a length tells which arc it came from."""
    graph, weights = nx.DiGraph(), iter(chance.sample(range(1, 2 * len(edges) + 1), 2 * len(edges)))
    graph.add_nodes_from((v, {"pos": _PLACES[v]}) for v in sorted(set("".join(edges))))
    for edge, way in zip(edges, ways, strict=True):
        if way != "back":
            graph.add_edge(edge[0], edge[1], weight=next(weights))
        if way != "there":
            graph.add_edge(edge[1], edge[0], weight=next(weights))
    return graph


class _Case:
    def __init__(self, graph: nx.DiGraph) -> None:
        plane = parts.embed(graph)
        self._plane = core_of(plane)
        self._darts: list[Any] = parts.dual(plane).darts

    @cached_property
    def _view(self) -> DualView:
        return DualView(self._plane.diagram)

    def arguments(self) -> tuple[Any, ...]:
        plane, left = self._plane, self._plane.embedding.left.tolist()
        arcs = [
            (
                *plane.ends_of(arc),
                plane.lengths[arc],
                face_name(left[arc]),
                face_name(left[arc ^ 1]),
            )
            for arc in plane.arcs
        ]
        return (sorted(arcs),)

    def judge(self, result: Any) -> Fault | None:
        given = Counter((start, end, length) for start, end, length in result)
        wanted = Counter(self._darts)
        if given == wanted:
            return None
        explanation, arc = self._diagnosis(given, wanted - given, given - wanted)
        return Fault(explanation, lambda: self.figure(arc))

    def _diagnosis(
        self, given: Counter[Dart], missing: Counter[Dart], extra: Counter[Dart]
    ) -> tuple[str, int | None]:
        """What is wrong, and the arc at which to see it."""
        darts, has_arc = self._darts, self._plane.has_arc
        if not given:
            return "It returned no darts at all.", None
        faces = {face for dart in darts for face in dart[:2]}
        for stray in extra:
            if not faces.issuperset(stray[:2]) or not isinstance(stray[2], Real):
                return (
                    f"It returned the dart {shortened(repr(stray), 60)}. A dart is two faces and "
                    f"then a number, such as {darts[0]!r}.",
                    None,
                )
        # A dart is swapped if its reverse stands in for it, whatever else is wrong.
        for arc in self._plane.arcs:
            left, right, length = darts[arc]
            if missing[darts[arc]] and extra[right, left, length]:
                return (
                    f"The arc {self._arc(arc)} has {left} on its left and {right} on its right, so "
                    f"the dart of length {length} must run from {left} to {right}. Yours runs the "
                    "other way.",
                    arc,
                )
        lost = [dart for dart in range(len(darts)) if missing[darts[dart]]]
        if lost:
            dart = max(lost, key=lambda dart: bool(has_arc[dart]))
            return self._why_needed(dart, given), dart if has_arc[dart] else dart ^ 1
        for arc in self._plane.arcs:
            left, right, length = darts[arc]
            if has_arc[arc ^ 1] and extra[left, right, 0]:
                return (
                    f"You have a dart of length 0 too many from {left} to {right}. It would let a "
                    f"fence cross {self._arc(arc)} for free, although that arc weighs {length}. An "
                    "edge with an arc each way has just two darts, one for each arc.",
                    arc,
                )
        surplus = shortened(repr(next(iter(extra))), 60)
        return f"The dart {surplus} is one too many. Each edge has exactly two darts.", None

    def _why_needed(self, dart: int, given: Counter[Dart]) -> str:
        start, end, length = self._darts[dart]
        has_arc = self._plane.has_arc[dart]
        arc = self._arc(dart if has_arc else dart ^ 1)
        lack = f"A dart of length {length} from {start} to {end} is missing, across the arc {arc}."
        if start == end:
            return (
                f"{lack} That edge has {start} on both sides, so its darts lead from {start} back "
                f"to {start}. Each of them is a whole fence."
            )
        if given[start, end, length] or (has_arc and any(d[:2] == (start, end) for d in given)):
            return f"{lack} Several edges lie between these two faces, and each needs its own."
        if not has_arc:
            return (
                f"{lack} There is no arc {self._arc(dart)}, but a fence must still be able to "
                "cross the edge in that direction, for free."
            )
        return lack

    def _arc(self, dart: int) -> str:
        return "{} → {}".format(*self._plane.ends_of(dart))

    def figure(self, arc: int | None = None) -> Figure:
        description = "The graph on which the function fails, and its dual"
        return whole_dual(self._view, arc, "Its dual, as it should be", description)
