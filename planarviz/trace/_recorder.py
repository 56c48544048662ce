"""The hook that keeps events."""

from __future__ import annotations

from dataclasses import replace

from .._errors import InputError
from ._events import CycleLost, Event, Improved, Started, flattened
from ._folding import Folding
from ._trace import Trace

PLAYER_STEPS = 1000
_IDS_PER_STEP = 200


class Recorder:
    """A hook that keeps the events of the latest run that it was given to.

    Pass it to a solver in ``hooks``, and then give its `trace` to `planarviz.play` or
    `planarviz.export`. A long run is cut to its upper levels as it goes, by dropping the deepest
    calls. The top level is always kept, and so is the best answer at each step that remains.

    Parameters
    ----------
    limit : int or None, default 1000
        The most steps to keep. Levels are also dropped once the steps name more than 200 × `limit`
        darts and edges in all. None keeps everything.
    bootstrap : bool, default False
        Whether to keep the steps within the bootstrap of ``"mnnw"``, so that the player can step
        into it. They go before any level does: first the calls that do not fit in a quarter of
        `limit`, and then all. The other steps are numbered as if those had not been told.

    Attributes
    ----------
    trace : Trace
        What has been recorded so far.
    hears_bootstrap : bool
        The argument `bootstrap`. A solver tells those steps to any hook on which this is true.

    Raises
    ------
    InputError
        If `limit` is neither a positive integer nor None.

    See Also
    --------
    planarviz.explore : Solve, record and play in one call.

    Examples
    --------
    >>> import planarviz as pv
    >>> recorder = pv.Recorder()
    >>> cut = pv.minimum_cut(pv.gallery.two_towns(), method="reif", hooks=[recorder])
    >>> [event.kind for event in recorder.trace][:3]
    ['started', 'dual_built', 'subproblem_entered']
    """

    def __init__(self, limit: int | None = PLAYER_STEPS, *, bootstrap: bool = False) -> None:
        if limit is not None and (not isinstance(limit, int) or limit < 1):
            raise InputError(f"limit must be a positive integer or None, not {limit!r}")
        self._limit, self.hears_bootstrap = limit, bool(bootstrap)
        self._reset()

    def _reset(self) -> None:
        self._events: list[Event] = []
        self._calls: list[int] = []  # the steps from the first event down to the latest
        self._seen = 0
        self._ids = 0
        self._depth = 0
        self._depth_limit: int | None = None
        self._foldings: list[Folding] = []
        """Every event passes through these, in order."""
        limit = self._limit or 0
        self._in_reserve = [Folding(3, limit // 10), Folding(2, limit // 4), Folding(2, 0)]

    @property
    def trace(self) -> Trace:
        """What has been recorded so far.

        Its ``omitted`` counts the events that were dropped.
        """
        return Trace(tuple(self._events), self._seen - len(self._events))

    def __call__(self, event: Event) -> None:
        if isinstance(event, Started):
            self._reset()
        self._seen += 1
        events = [event]
        for folding in self._foldings:
            events = folding.passing(events)
        for each in events:
            self._consider(each)
        while self._too_large() and self._in_reserve:
            self._fold(self._in_reserve.pop(0))
        while self._too_large() and self._depth > 1:
            self._drop_deepest_level()

    def _consider(self, event: Event) -> None:
        while self._calls and self._calls[-1] != event.parent:
            self._calls.pop()
        depth = len(self._calls)
        self._calls.append(event.step)
        if self._depth_limit is not None and depth > self._depth_limit:
            if not isinstance(event, Improved | CycleLost):
                return
            # These are shown beside the call that hides them. The latest better answer will do.
            depth = self._depth_limit
            event = replace(event, parent=self._calls[depth - 1])
            if isinstance(event, Improved) and isinstance(self._events[-1], Improved):
                self._ids -= _ids_in(self._events.pop())
        self._events.append(event)
        self._ids += _ids_in(event)
        self._depth = max(self._depth, depth)

    def _too_large(self) -> bool:
        limit = self._limit
        return limit is not None and (
            len(self._events) > limit or self._ids > limit * _IDS_PER_STEP
        )

    def _fold(self, folding: Folding) -> None:
        self._foldings.append(folding)
        events = folding.passing(self._events)
        self._events, self._calls, self._ids, self._depth = [], [], 0, 0
        for event in events:
            self._consider(event)

    def _drop_deepest_level(self) -> None:
        events, calls = self._events, self._calls
        self._depth_limit = self._depth - 1
        self._events, self._calls, self._ids, self._depth = [], [], 0, 0
        for event in events:
            self._consider(event)
        self._calls = calls


def _ids_in(event: Event) -> int:
    return sum(len(flattened(value)) for value in vars(event).values() if isinstance(value, tuple))


def upper_levels(trace: Trace) -> Trace:
    """As many levels of `trace` as the player can take."""
    recorder = Recorder()
    for event in trace:
        recorder(event)
    kept = recorder.trace
    return Trace(kept.events, kept.omitted + trace.omitted)
