"""Which other steps a step needs, if it is to make sense in a story.

Steps are named by their places in the list of events.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from types import UnionType

from .. import trace as ev

Kinds = type | UnionType

SUBPROBLEM = ev.SubproblemEntered | ev.DenseSubproblemEntered
SEPARATOR = ev.SeparatorFound | ev.DenseSeparatorFound
INCISION = ev.Incised | ev.DenseIncised
TRY = ev.ReifEntered | ev.CoarseEntered | ev.InnerEntered
SPLIT_BY_CYCLE = ev.ReifSplit | ev.CoarseSplit | ev.InnerSplit
SPLIT_BY_SEPARATOR = ev.Split | ev.DenseSplit
BENEATH = ev.PathLifted | ev.FingerFound

_SETTING = ev.DualBuilt | ev.PiecesMade | ev.Prepared | ev.DenseGraphBuilt
_SETTING_OF_A_SURFACE = ev.LoopsFound | ev.PlanarizingSetFound


class Plot:
    """The events of a run, as a tree of calls."""

    def __init__(self, events: Sequence[ev.Event]) -> None:
        self.events = events
        self._caller: dict[int, int] = {}
        self._within: dict[int, list[int]] = defaultdict(list)
        place_of: dict[int | None, int] = {}
        for place, event in enumerate(events):
            if place:
                self._caller[place] = caller = place_of.get(event.parent, 0)
                self._within[caller].append(place)
            place_of[event.step] = place

    def of_kind(self, kinds: Kinds, among: Iterable[int] | None = None) -> list[int]:
        places = range(len(self.events)) if among is None else among
        return [place for place in places if isinstance(self.events[place], kinds)]

    def callers(self, place: int) -> Iterator[int]:
        """From the innermost outwards."""
        while place:
            yield (place := self._caller[place])

    def is_called_by(self, place: int, kinds: Kinds) -> bool:
        return place > 0 and isinstance(self.events[self._caller[place]], kinds)

    def before(self, place: int, kinds: Kinds) -> list[int]:
        """The earlier steps of these kinds in the same call."""
        siblings = self._within[self._caller[place]] if place else []
        return self.of_kind(kinds, (other for other in siblings if other < place))

    def inside(self, place: int, kinds: Kinds) -> list[int]:
        """The steps of these kinds in the call that this one opens, but not in deeper calls."""
        return self.of_kind(kinds, self._within[place])

    def is_followed_by(self, place: int, kinds: Kinds) -> bool:
        return place + 1 < len(self.events) and isinstance(self.events[place + 1], kinds)

    def is_fruitless(self, place: int) -> bool:
        """Whether it is about a path or a flow that is infinite."""
        event = self.events[place]
        if isinstance(event, ev.CycleFound | ev.SeparatingCycleFound | ev.SurfaceCycleFound):
            return event.length == math.inf
        if isinstance(event, TRY | ev.FlowStarted):
            return all(map(self.is_fruitless, self._outcome(place)))
        if isinstance(event, SPLIT_BY_CYCLE | BENEATH | ev.FlowAugmented):
            return self.is_called_by(place, TRY | ev.FlowStarted) and self.is_fruitless(
                self._caller[place]
            )
        return False

    def cause_of(self, improvement: int) -> int:
        earlier = range(improvement - 1, 0, -1)
        asides = BENEATH | ev.Improved | ev.CycleLost
        return next((place for place in earlier if not isinstance(self.events[place], asides)), 0)

    def with_needs(self, wish: int, told: set[int]) -> set[int]:
        """The steps that are `told`, with `wish` and all that it needs."""
        steps = told | self._closure([wish])
        # No incision is made in vain. If the story has no cycle across it, it gets the best.
        cycles = self.of_kind(ev.CycleFound, steps)
        idle = set(self.of_kind(INCISION, steps)).difference(*map(self.callers, cycles))
        return steps | self._closure(self._best_across[i] for i in idle if i in self._best_across)

    @cached_property
    def _best_across(self) -> dict[int, int]:
        found = self.of_kind(ev.CycleFound)
        found.sort(key=lambda place: getattr(self.events[place], "length", math.inf))
        best: dict[int, int] = {}
        for cycle in found:
            for incision in self.of_kind(INCISION, self.callers(cycle)):
                best.setdefault(incision, cycle)
        return best

    def _closure(self, places: Iterable[int]) -> set[int]:
        found, waiting = set[int](), list(places)
        while waiting:
            if (place := waiting.pop()) not in found:
                found.add(place)
                waiting += [*self._scene(place), *self._lead(place), *self._outcome(place)]
        return found

    def _scene(self, place: int) -> list[int]:
        """Where it happens. Of the calls of a recursion, the innermost will do."""
        callers = (c for c in self.callers(place) if not isinstance(self.events[c], TRY))
        scene = self.before(place, _SETTING | _SETTING_OF_A_SURFACE)
        if isinstance(self.events[place], SUBPROBLEM) and self.is_called_by(place, SUBPROBLEM):
            *_, side, top = self._nested_subproblems(place)
            return [top, *self.before(side, SPLIT_BY_SEPARATOR)]
        if isinstance(self.events[place], ev.BootstrapEntered):  # the outermost names both levels
            return self.of_kind(ev.Bootstrapped, self.callers(place))[-1:]
        return [*scene, next(callers, 0)]

    def _nested_subproblems(self, place: int) -> list[int]:
        nested = [place]
        while self.is_called_by(nested[-1], SUBPROBLEM):
            nested.append(self._caller[nested[-1]])
        return nested

    def _lead(self, place: int) -> list[int]:
        """The steps of which its caption speaks."""
        event = self.events[place]
        if isinstance(event, ev.Improved):
            return [self.cause_of(place)]
        if isinstance(event, INCISION | ev.IncisionSkipped | ev.PiecesMade):
            return self.before(place, SEPARATOR)
        if isinstance(event, ev.FlowStarted):  # the second of a pair swaps the ends of the first
            return self.before(place, SEPARATOR | ev.FlowStarted)
        if isinstance(event, SPLIT_BY_SEPARATOR):
            conquests = self.before(place, INCISION | ev.IncisionSkipped | ev.FlowStarted)
            return [*self.before(place, SEPARATOR), *conquests[:1]]
        if isinstance(event, ev.CycleFound):  # its own caption says which vertex is tried
            outermost = self.of_kind(TRY, self.callers(place))[-1:]
            return [step for call in outermost for step in self._preparation(call)]
        if isinstance(event, ev.FingerFound | ev.PathLifted):
            same_edge = [
                other
                for other in self.before(place, BENEATH)
                if getattr(self.events[other], "ddg_edge", None) == event.ddg_edge
            ]
            return [*self.before(place, ev.CycleFound), *same_edge[:1]]
        if isinstance(event, SPLIT_BY_CYCLE):
            return [self._caller[place]]
        if isinstance(event, ev.CycleLost):
            fingers = self.before(place, ev.FingerFound)
            round_holes = [f for f in fingers if getattr(self.events[f], "holes", ())]
            return [*self.before(place, ev.CycleFound | SPLIT_BY_CYCLE), *round_holes[:2]]
        if isinstance(event, ev.FlowAugmented | ev.SeparatingCycleFound):
            return self.before(place, ev.FlowAugmented)[:1]
        return []

    def _preparation(self, call: int) -> list[int]:
        """What has to be built before the outermost call of Reif's recursion."""
        is_refined = isinstance(self.events[call], ev.ReifEntered)
        refining = self.before(call, ev.Refining)[-1:] if is_refined else []
        return [*self.before(call, _SETTING | ev.CrossingsBounded), *refining]

    def _outcome(self, place: int) -> list[int]:
        """The steps without which it would be left hanging."""
        event = self.events[place]
        if isinstance(event, TRY | ev.FlowStarted):
            return self.inside(place, ev.CycleFound | ev.SeparatingCycleFound)
        if isinstance(event, SUBPROBLEM):
            return self.inside(place, ev.BaseCaseSolved | ev.Bootstrapped)
        if isinstance(event, ev.Refining) and self.is_followed_by(place, TRY):
            return [place + 1]
        if isinstance(event, ev.CycleFound | ev.SeparatingCycleFound | ev.SourceSearched):
            later = range(place + 1, len(self.events))
            sequel = next((p for p in later if not isinstance(self.events[p], BENEATH)), place)
            return self.of_kind(ev.Improved, [sequel])
        return []
