"""Choosing the steps that tell a run.

A story has its beginning, its end, any loss and the last improvement. Then come wishes, from the
dearest down. Each is granted with all the steps that it needs, or not at all.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from .. import trace as ev
from ._story_needs import (
    INCISION,
    SEPARATOR,
    SPLIT_BY_CYCLE,
    SPLIT_BY_SEPARATOR,
    SUBPROBLEM,
    TRY,
    Plot,
)

MOST_STEPS = 25
_MOST_FRUITLESS = 2
_PATHS_OF_A_FLOW = 3

_MAIN_IDEAS = (
    SEPARATOR
    | INCISION
    | SPLIT_BY_CYCLE
    | SPLIT_BY_SEPARATOR
    | ev.FlowStarted
    | ev.Refining
    | ev.FingerFound
    | ev.Pruned
    | ev.SurfaceCycleFound
    | ev.RemainderSolved
)
_TOLD_WITH_OTHERS = ev.Improved | ev.CycleLost | ev.PathLifted | ev.CycleFound | ev.FlowAugmented


def chosen_steps(events: Sequence[ev.Event]) -> list[int]:
    """As places in `events`, in order."""
    plot = Plot(events)
    losses, improvements = plot.of_kind(ev.CycleLost)[:1], plot.of_kind(ev.Improved)
    chosen = {0, len(events) - 1, *losses, *improvements[-1:]}
    chosen.update(map(plot.cause_of, improvements[-1:]))

    def grant(wishes: Iterable[int], most_fruitless: int = _MOST_FRUITLESS) -> None:
        for wish in wishes:
            steps = plot.with_needs(wish, chosen)
            limit = max(most_fruitless, _count_fruitless(plot, chosen))
            if len(steps) <= MOST_STEPS and _count_fruitless(plot, steps) <= limit:
                chosen.update(steps)

    ideas = _first_of_each_idea(plot)
    grant([len(events) - 1, *losses], MOST_STEPS)
    grant(place for place in ideas if _is_main(plot, place))
    grant(improvements[-1:], MOST_STEPS)
    grant(reversed(improvements[-MOST_STEPS:]))
    grant(place for place in ideas if _idea(plot, place) not in {_idea(plot, c) for c in chosen})
    grant(_separators_of_sides(plot, chosen))
    grant(_paths_of_flows(plot, chosen))
    grant(_choices_of_vertices(plot, chosen))
    return sorted(chosen)


def _count_fruitless(plot: Plot, places: Iterable[int]) -> int:
    results = plot.of_kind(ev.CycleFound | ev.SeparatingCycleFound | ev.SurfaceCycleFound, places)
    return sum(map(plot.is_fruitless, results))


def _first_of_each_idea(plot: Plot) -> list[int]:
    """One that leads to nothing is taken only if the run has no better, and the idea is a main one.

    The last level of a bootstrap is another method, whose ideas are not this story's.
    """
    firsts: dict[object, int] = {}
    for place, event in enumerate(plot.events):
        if isinstance(event, _TOLD_WITH_OTHERS) or _is_on_last_level(plot, place):
            continue
        if plot.is_fruitless(place) and not _is_main(plot, place):
            continue
        first = firsts.setdefault(idea := _idea(plot, place), place)
        if plot.is_fruitless(first) and not plot.is_fruitless(place):
            firsts[idea] = place
    return sorted(firsts.values())


def _is_main(plot: Plot, place: int) -> bool:
    event = plot.events[place]
    if isinstance(event, ev.ReifSplit):  # in refined Reif, it repeats the coarse split
        return not any(plot.before(call, ev.Refining) for call in plot.callers(place))
    return isinstance(event, _MAIN_IDEAS)


def _is_on_last_level(plot: Plot, place: int) -> bool:
    callers = (plot.events[caller] for caller in plot.callers(place))
    return any(isinstance(call, ev.BootstrapEntered) and call.level > 2 for call in callers)


def _idea(plot: Plot, place: int) -> object:
    """Steps that make the same point have the same idea."""
    event = plot.events[place]
    match event:
        case ev.SourceSearched():
            return event.kind, plot.is_followed_by(place, ev.Improved)
        case ev.FingerFound():
            return event.kind, bool(event.holes)
        case ev.SurfaceCycleFound() | ev.Bootstrapped():
            return event.kind, event.what
        case ev.FlowStarted() | ev.SeparatingCycleFound():
            return event.kind, bool(plot.before(place, ev.FlowStarted))
    return event.kind, plot.is_called_by(place, type(event))


def _separators_of_sides(plot: Plot, chosen: set[int]) -> list[int]:
    """Of the whole graph and of one side. That shows the recursion."""
    sides = sorted(plot.of_kind(SUBPROBLEM, chosen))[:2]
    return [separator for side in sides for separator in plot.inside(side, SEPARATOR)]


def _paths_of_flows(plot: Plot, chosen: set[int]) -> list[int]:
    """The last few that add to each finite flow of the story. If there is only one flow, more."""
    flows = [flow for flow in plot.of_kind(ev.FlowStarted, chosen) if not plot.is_fruitless(flow)]
    most = MOST_STEPS if len(plot.of_kind(ev.FlowStarted)) == 1 else _PATHS_OF_A_FLOW
    paths = []
    for flow in sorted(flows):
        steps = plot.inside(flow, ev.FlowAugmented)
        first_with = {getattr(plot.events[step], "value", 0): step for step in reversed(steps)}
        paths += list(first_with.values())[:most]
    return paths


def _choices_of_vertices(plot: Plot, chosen: set[int]) -> list[int]:
    """For each cycle Cᵢ of the story, the step that picks pᵢ."""
    cycles = sorted(plot.of_kind(ev.CycleFound, chosen))
    return plot.of_kind(TRY, (next(plot.callers(cycle)) for cycle in cycles))
