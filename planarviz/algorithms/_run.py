"""What all the calls of one run share: its settings, its counters and its best cycle so far."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Concatenate, ParamSpec

from .._numbers import Number
from ..graph import Graph, Ints, Scale, ints, simple_cycle_within, unsigned
from ..trace import Event, Hook, Improved
from . import _checks
from ._audience import UNTOLD, Audience, Told
from ._progress import Progress
from ._version import Version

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
    "rebuilt_subpieces",
    "cover_queries",
    "fr_dijkstra_runs",
    "active_vertices",
    "attached_edges",
    "tiny_subproblems",
    "skeleton_steps",
    "labelled_queries",
    "cover_blocks",
    "dense_blocks",
    "fingers",
    "fingers_round_holes",
    "second_level_pieces",
    "bootstrap_work",
    "loops",
    "removed_edges",
)
WORK = (
    "darts_scanned",
    "flow_pivots",
    "mssp_pivots",
    "ddg_entries",
    "ddg_entries_read",
    "cover_queries",
    "attached_edges",
    "skeleton_steps",
    "bootstrap_work",
)
"""The counters of elementary steps. Each step takes O(log n) time at most."""


@dataclass(frozen=True)
class Settings:
    method: str = "auto"
    hooks: Sequence[Hook] = ()
    validate: bool = False
    small: int | None = None
    r: int | None = None
    version: Version = Version.REPAIRED
    piece_labels: Ints | None = None
    """For each edge of the input, if the user has chosen the pieces."""
    show_progress: Callable[[float], object] | None = None

    @property
    def flaw(self) -> Version | None:
        """The flawed version that runs, if any. The methods for surfaces end in "mnnw" too."""
        runs_mnnw = self.method in ("mnnw", "loops", "planarizing")
        return self.version if runs_mnnw and self.version is not Version.REPAIRED else None

    @property
    def checks_answer(self) -> bool:
        """Without the cover, nobody claims that the answer is right."""
        return self.flaw is not Version.NO_COVER


def default_r(n: int) -> int:
    """The paper's r, a high power of log n, would make one piece of any real graph."""
    return max(round(math.log2(n + 1) ** 2 / 2), 8)


class Run:
    def __init__(self, original: Graph, scale: Scale, settings: Settings) -> None:
        self.original, self.scale = original, scale
        self.too_long = scale.too_long
        self._audience = Audience(settings.hooks)
        self.listening = bool(settings.hooks)
        """Whether any hook hears what is told now."""
        self.tells_bootstrap = self._audience.hears_bootstrap or settings.flaw is not None
        """A flawed version may lose the shortest cycle in there, and every hook hears of that."""
        self.level = 1
        """Of the bootstrap: 1 in the run itself, and one more within each `bootstrapping`."""
        self._credit: str | None = None
        self.progress = Progress(settings.show_progress)
        self.stats = dict.fromkeys(COUNTERS, 0)
        self.best_weight = scale.too_long
        self.best_cycle = ints([])
        """Darts of the original graph."""
        self.found_by = "trivial"
        self.validates = settings.validate
        # A classroom graph gets about three levels of separators. A large one gets base cases
        # that are worth the overhead of a call.
        default_small = min(max(original.embedding.vertex_count // 4, 6), 512)
        self.small = default_small if settings.small is None else settings.small
        self.r = default_r(original.embedding.vertex_count) if settings.r is None else settings.r
        self.given_small, self.version, self.flaw = settings.small, settings.version, settings.flaw
        self.piece_labels = settings.piece_labels

    def count(self, **amounts: int) -> None:
        for name, amount in amounts.items():
            self.stats[name] += int(amount)

    def check(self, invariant: Callable[_P, None], *args: _P.args, **kwargs: _P.kwargs) -> None:
        if self.validates:
            invariant(*args, **kwargs)

    def tell(self, event_type: type[Event], /, **fields: Any) -> Told:
        """Give the hooks an event. With no hook, none is built.

        Arrays become tuples. ``with run.tell(...):`` makes the event the parent of those that are
        told within the block. If the fields take work to find, tell it from a `narration`.
        """
        return self._audience.hear(event_type, fields) if self.listening else UNTOLD

    def length_of(self, walk: Ints) -> Number:
        """The length of a walk of the original graph, in the user's own numbers."""
        return self.scale.total(self.original.weight[unsigned(walk)])

    @contextmanager
    def bootstrapping(self, found_by: str) -> Iterator[None]:
        """What happens within is counted as one step, and credited to `found_by`."""
        outer = self.stats, self.small, self.level, self._credit
        self.stats, self.level = dict.fromkeys(COUNTERS, 0), self.level + 1
        self.small = self.r if self.given_small is None else self.given_small
        self._credit = self._credit or found_by
        try:
            yield
        finally:
            inner, (self.stats, self.small, self.level, self._credit) = self.stats, outer
        self.count(second_level_pieces=inner["pieces"], bootstrap_work=sum(inner[c] for c in WORK))

    @contextmanager
    def unheard(self) -> Iterator[None]:
        """Of what happens within, the hooks learn only the best cycle, if that has changed."""
        before, listening, self.listening = self.best_weight, self.listening, False
        try:
            yield
        finally:
            self.listening = listening
        if self.best_weight < before:
            _tell_improved(self)

    def offer(self, graph: Graph, darts: Ints, found_by: str) -> None:
        """Consider `darts` of a subproblem, which are a closed walk in the original graph."""
        if len(darts) and graph.weight_of(darts) < self.best_weight:
            walk = unsigned(graph.original_darts(darts))
            cycle = simple_cycle_within(self.original.embedding, walk)
            self.check(_checks.simple_cycle, self.original.embedding, cycle)
            self.accept(cycle, found_by)

    def accept(self, cycle: Ints, found_by: str) -> None:
        """Make a cycle of the original graph the best so far."""
        self.best_cycle, self.found_by = cycle, self._credit or found_by
        self.best_weight = self.original.weight_of(cycle)
        _tell_improved(self)


def narration(
    function: Callable[Concatenate[Run, _P], Told | None],
) -> Callable[Concatenate[Run, _P], Told]:
    """Marks a function that only prepares and tells events. With no hook, it is not even called.

    If it returns what `Run.tell` gave it, it can open a ``with`` block as that can.
    """

    @functools.wraps(function)
    def if_heard(run: Run, /, *arguments: _P.args, **keywords: _P.kwargs) -> Told:
        if not run.listening:
            return UNTOLD
        return function(run, *arguments, **keywords) or UNTOLD

    return if_heard


@narration
def _tell_improved(run: Run) -> None:
    length = run.scale.number(run.best_weight)
    run.tell(Improved, cycle=run.best_cycle, length=length, found_by=run.found_by)
