"""The work of a run, level by level, counted from its events.

The unit is a vertex that a search is given. That leaves out the logarithm of the queue, and all
constants, so that what is left is the shape of the recursion.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from .. import trace as ev
from ..graph import ints


class Task(Enum):
    """In the order in which a level does them."""

    SEARCH = "search"
    PREPARE = "prepare"
    TREE = "tree"
    COARSE = "coarse"
    REIF = "reif"
    SMALL = "small"


ONCE, AT_THE_END = -1, 1 << 30
"""The levels of what is done before the recursion, and of what it leaves over."""


@dataclass(frozen=True)
class Block:
    """All the work of one task, at one depth of Reif's recursion, on one level of separators."""

    level: int
    task: Task
    depth: int
    """From 0. For `Task.SEARCH`, the number of the search."""
    calls: int
    vertices: int


def blocks_of(events: Sequence[ev.Event]) -> list[Block]:
    """For a run that seeks a cycle, in the order of levels, tasks and depths."""
    calls, vertices = Counter[tuple[int, Task, int]](), Counter[tuple[int, Task, int]]()
    for place, size in _work_in(events):
        calls[place] += 1
        vertices[place] += size
    places = sorted(calls, key=lambda place: (place[0], list(Task).index(place[1]), place[2]))
    return [Block(*place, calls[place], vertices[place]) for place in places]


def _work_in(events: Sequence[ev.Event]) -> Iterable[tuple[tuple[int, Task, int], int]]:
    start = events[0]
    assert isinstance(start, ev.Started)
    tails = ints(start.graph.tails)
    # For each event, how many calls of each kind it is within, itself included.
    nesting: dict[int | None, Counter[type]] = {None: Counter()}
    size_of_call: dict[int | None, int] = {}
    searches = 0
    for event in events:
        within = nesting[event.step] = nesting[event.parent] + Counter([type(event)])
        level = within[ev.SubproblemEntered] + within[ev.DenseSubproblemEntered] - 1
        match event:
            case ev.SourceSearched():
                reached = {event.source, *tails[ints(event.darts) ^ 1].tolist()}
                yield (0, Task.SEARCH, searches), len(reached)
                searches += 1
            case ev.SubproblemEntered():
                size_of_call[event.step] = event.vertices
            case ev.Merged():
                size_of_call[event.parent] = len(event.kept)
            case ev.DenseSubproblemEntered():
                size_of_call[event.step] = len(event.boundary)
            case ev.SeparatorFound() | ev.DenseSeparatorFound():
                yield (level, Task.TREE, 0), size_of_call[event.parent]
            case ev.PiecesMade():
                in_pieces = sum(len(np.unique(_ends(tails, edges))) for edges in event.pieces)
                yield (level, Task.PREPARE, 0), in_pieces
            case ev.CoarseEntered() | ev.InnerEntered():
                yield (level, Task.COARSE, within[type(event)] - 1), len(event.boundary)
            case ev.ReifEntered():
                yield (level, Task.REIF, within[ev.ReifEntered] - 1), _junctions(tails, event.edges)
            case ev.BaseCaseSolved():
                yield (AT_THE_END, Task.SMALL, 0), event.vertices
            case ev.Bootstrapped():
                yield (AT_THE_END, Task.SMALL, 0), len(np.unique(_ends(tails, event.edges)))


def _ends(tails: np.ndarray, edges: Sequence[int]) -> np.ndarray:
    return tails.reshape(-1, 2)[ints(edges)].ravel()


def _junctions(tails: np.ndarray, edges: Sequence[int]) -> int:
    """A vertex at which only two of the edges meet is merged away, and costs nothing."""
    degrees = np.bincount(_ends(tails, np.unique(edges).tolist()))
    return int(np.count_nonzero((degrees > 0) & (degrees != 2)))
