"""What all the calls of one run share: its settings, its counters and its best cycle so far."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ParamSpec

from ..graph._graph import Graph, unsigned
from ..graph._kernel import Ints, ints
from ..graph._lengths import Scale
from ..graph._paths import simple_cycle_within
from ..trace._events import Hook
from . import _checks
from ._narrator import Narrator

_P = ParamSpec("_P")

COUNTERS = (
    "separators",
    "chords",
    "incisions",
    "base_cases",
    "merged_vertices",
    "dijkstra_runs",
    "darts_scanned",
    "st_cuts",
    "flow_pivots",
    "pieces",
    "boundary_vertices",
    "mssp_pivots",
    "ddg_entries",
    "ddg_entries_read",
    "implicit_incisions",
    "explicit_incisions",
    "cover_queries",
    "fr_dijkstra_runs",
)


@dataclass(frozen=True)
class Settings:
    method: str = "auto"
    hooks: Sequence[Hook] = ()
    validate: bool = False
    small: int | None = None
    r: int | None = None


class Run:
    def __init__(self, original: Graph, scale: Scale, settings: Settings) -> None:
        self.original = original
        self.too_long = scale.too_long
        self.tell = Narrator(settings.hooks, original, scale)
        self.stats = dict.fromkeys(COUNTERS, 0)
        self.best_weight = scale.too_long
        self.best_cycle = ints([])
        """Darts of the original graph."""
        self.found_by = "trivial"
        self._validate = settings.validate
        # A classroom graph gets about three levels of separators. A large one gets base cases
        # that are worth the overhead of a call.
        default_small = min(max(original.embedding.vertex_count // 4, 6), 512)
        self.small = default_small if settings.small is None else settings.small
        # The paper's r, a high power of log n, would make one piece of any real graph.
        default_r = max(round(math.log2(original.embedding.vertex_count + 1) ** 2 / 2), 8)
        self.r = default_r if settings.r is None else settings.r

    def count(self, **amounts: int) -> None:
        for name, amount in amounts.items():
            self.stats[name] += int(amount)

    def check(self, invariant: Callable[_P, None], *args: _P.args, **kwargs: _P.kwargs) -> None:
        if self._validate:
            invariant(*args, **kwargs)

    def offer(self, graph: Graph, darts: Ints, found_by: str) -> None:
        """Consider `darts` of a subproblem, which are a closed walk in the original graph."""
        if len(darts) and graph.weight_of(darts) < self.best_weight:
            walk = unsigned(graph.original_darts(darts))
            cycle = simple_cycle_within(self.original.embedding, walk)
            self.check(_checks.simple_cycle, self.original.embedding, cycle)
            self.accept(cycle, found_by)

    def accept(self, cycle: Ints, found_by: str) -> None:
        """Make a cycle of the original graph the best so far."""
        self.best_cycle, self.found_by = cycle, found_by
        self.best_weight = self.original.weight_of(cycle)
        self.tell.improved(cycle, self.best_weight, found_by)
