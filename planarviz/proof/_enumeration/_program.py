"""The linear program: P, C and C_i are each shorter than all their rivals."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import TypeVar

import numpy as np

from ...graph import Ints
from ._map import Arcs, Map, T
from ._search import GOAL, Search, State
from ._simplex import has_solution

Tally = int
"""How often a walk uses each arc, as the digits of one number in base 256.

Adding and subtracting tallies does so for all arcs at once. An inequality is the tally of a rival
less that of the walk, so its digits can be negative.
"""

_Node = TypeVar("_Node", bound=Hashable)
_Steps = Callable[[_Node], list[tuple[int, _Node]]]
"""The arcs that can be taken from a node, each with the node that it leads to."""


def _once(arc: int) -> Tally:
    return 1 << 8 * arc


def _as_matrix(tallies: Iterable[Tally], arc_count: int) -> Ints:
    lift = int.from_bytes(bytes([128]) * arc_count)  # so that no digit is negative
    digits = b"".join([(tally + lift).to_bytes(arc_count, "little") for tally in tallies])
    return np.frombuffer(digits, dtype=np.uint8).astype(np.int64).reshape(-1, arc_count) - 128


def can_be_shortest(search: Search, walk: Arcs, states: Sequence[State]) -> bool:
    """Whether some weights make P, C and this walk the only shortest of their kinds."""
    if len(set(states)) < len(states):
        return False
    plane = search.plane

    def steps(state: State) -> list[tuple[int, State]]:
        arcs = plane.leaving[state.vertex]
        return [(arc, after) for arc in arcs if (after := search.step(state, arc))]

    # A rival with the same arcs in another order makes the same split, so it need not be longer.
    inequalities = set(_detours(walk, states, steps, GOAL)) - {0}
    inequalities |= _for_P_and_C(plane)
    return has_solution(_as_matrix(inequalities, plane.arc_count))


@lru_cache(maxsize=64)
def _for_P_and_C(plane: Map) -> set[Tally]:
    steps = [[(arc, plane.head[arc]) for arc in arcs] for arcs in plane.leaving].__getitem__
    merges = [vertex for vertex in range(len(plane.rotation)) if plane.is_merge(vertex)]
    C = sum(map(_once, plane.C))
    for_C = {cycle - C for cycle in _cycles(merges, steps) if cycle != C}
    return for_C.union(_detours(plane.P, list(plane.index), steps, T))


def _detours(
    path: Arcs, nodes: Sequence[_Node], steps: _Steps[_Node], goal: _Node
) -> Iterator[Tally]:
    """An inequality for each way to leave a path and join it further on. They imply all others.

    If the path has yet to reach its `goal`, then it must already be shorter than any that does.
    """
    so_far = dict(zip(nodes, accumulate(map(_once, path), initial=0), strict=True))
    place = {node: number for number, node in enumerate(nodes)}
    so_far.setdefault(goal, so_far[nodes[-1]])
    place.setdefault(goal, len(nodes))
    for start, own_arc in zip(nodes, path, strict=False):
        for arc, first in steps(start):
            if arc != own_arc:
                for end, tally in _ways_to(place, first, steps):
                    if place[end] > place[start]:
                        yield so_far[start] + _once(arc) + tally - so_far[end]


def _cycles(merges: Sequence[int], steps: _Steps[int]) -> Iterator[Tally]:
    """Each simple cycle, from the first of the `merges` that it passes. It must pass one."""
    done = set()
    for start in merges:
        done.add(start)
        for arc, first in steps(start):
            for end, tally in _ways_to(done, first, steps):
                if end == start:
                    yield _once(arc) + tally


def _ways_to(
    goals: Collection[_Node], start: _Node, steps: _Steps[_Node]
) -> Iterator[tuple[_Node, Tally]]:
    """Each simple path from `start` up to the first of the `goals` that it meets."""
    waiting: list[tuple[_Node, Tally, tuple[_Node, ...]]] = [(start, 0, ())]
    while waiting:
        node, tally, behind = waiting.pop()
        if node in goals:
            yield node, tally
        elif node not in behind:
            behind = (*behind, node)
            for arc, after in steps(node):
                waiting.append((after, tally + _once(arc), behind))
