"""Delivering events to hooks, in terms of the graph that the run began with."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

import numpy as np

from ..graph import Graph, Ints, ints
from ..structures import Path, ddg_edges_in
from ..trace import Event, Folding, Hook

Told = AbstractContextManager[None]
"""A step that has been told. In a ``with`` block, it is the parent of the steps within."""
UNTOLD: Told = nullcontext()
"""What stands in for a step when no hook listens."""


class Audience:
    """The hooks of a run, and where in it they are."""

    def __init__(self, hooks: Sequence[Hook]) -> None:
        # The bootstrap repeats the kinds of event of the run itself, so a hook must ask for it.
        self._hooks = [(hook, getattr(hook, "hears_bootstrap", False)) for hook in hooks]
        self.hears_bootstrap = any(hears for _, hears in self._hooks)
        self._folding = Folding(level=2, room=0)
        self._steps = 0
        self._parent: int | None = None

    def hear(self, event_type: type[Event], fields: dict[str, Any]) -> Told:
        plain = {
            k: tuple(v.tolist()) if isinstance(v, np.ndarray) else v for k, v in fields.items()
        }
        event = event_type(step=self._steps, parent=self._parent, **plain)
        self._steps += 1
        outside_the_bootstrap = self._folding.passing([event])
        for hook, hears_bootstrap in self._hooks:
            for each in [event] if hears_bootstrap else outside_the_bootstrap:
                hook(each)
        return self._inside(event.step)

    @contextmanager
    def _inside(self, step: int) -> Iterator[None]:
        outer, self._parent = self._parent, step
        try:
            yield
        finally:
            self._parent = outer


def told_vertex(graph: Graph, vertex: int) -> int:
    """The number by which events know a vertex of a subproblem."""
    return int(graph.original_vertices(ints([vertex]))[0])


def told_copies(graph: Graph, vertices: list[int]) -> Ints:
    """The same for several, with ~v for a copy that an incision added on its right bank."""
    found, is_copy = ints(vertices), np.zeros(len(vertices), dtype=bool)
    while (origin := graph.origin) is not None:
        is_copy |= found >= origin.graph.embedding.vertex_count
        found, graph = origin.vertices[found], origin.graph
    return np.where(is_copy, ~found, found)


def told_spans(graph: Graph, path: Path) -> tuple[int, ...]:
    """How many original darts lie beneath each DDG edge of a path."""
    return tuple(len(graph.original_darts(ints(e.trail.darts()))) for e in ddg_edges_in(path))


def first_darts(graph: Graph, darts: Ints) -> Ints:
    """The original dart with which each of `darts` begins. This is how events name corners."""
    while (origin := graph.origin) is not None:
        darts, graph = origin.darts[origin.offsets[darts]], origin.graph
    return darts
