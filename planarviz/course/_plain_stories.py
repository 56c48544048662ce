"""Stories of the plain method, which runs Dijkstra's algorithm from every face."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

import networkx as nx
from ipywidgets import DOMWidget

from .. import gallery, parts, trace as ev
from .._facade import core_of
from ..api import minimum_cut, play
from ._dual_view import DualView

_Event = TypeVar("_Event", bound=ev.Event)


class _Run:
    """A recorded run of the plain method, and words for what it found."""

    def __init__(self, graph: nx.DiGraph) -> None:
        recorder = ev.Recorder()
        minimum_cut(graph, method="dijkstra", hooks=[recorder])
        self.trace = recorder.trace
        self.view = DualView(core_of(parts.embed(graph)).diagram)

    def all(self, kind: type[_Event]) -> list[_Event]:
        return [event for event in self.trace if isinstance(event, kind)]

    def first(self, kind: type[_Event]) -> _Event:
        return self.all(kind)[0]

    def source(self, search: ev.SourceSearched) -> str:
        return self.view.dual.name(search.source)

    def end_of(self, dart: int) -> str:
        return self.view.dual.name(self.view.right(dart))

    def length(self, *darts: int) -> str:
        return self.view.length_text(darts)

    def tour(self, fence: Sequence[int]) -> str:
        return " → ".join(map(self.end_of, [fence[-1], *fence]))

    def told(self, captions: dict[Any, str]) -> DOMWidget:
        return play(self.trace, story=captions)


def first_glimpse() -> DOMWidget:
    """It assumes none of the words of the first lesson."""
    run = _Run(gallery.two_towns())
    fence = run.first(ev.Improved).cycle
    return run.told(
        {
            run.first(ev.DualBuilt): (
                "The roads of the two towns divide the page into regions. Put a dot in each, the "
                "outside included, and join the dots across each road, as the blue line does. That "
                "makes a second graph, called the dual."
            ),
            run.first(ev.SourceSearched): (
                "Each step in the dual crosses a road, and its small number is its cost. "
                "Dijkstra's algorithm finds the cheapest round trip, which is dashed. It costs "
                f"{run.view.sum_text(fence)}."
            ),
            run.first(ev.Finished): (
                "That round trip is a fence round the amber vertices. The arcs that it pays for, "
                f"{run.view.arcs_text(fence)}, are the minimum cut. Lesson 1 shows why."
            ),
        }
    )


def one_search() -> DOMWidget:
    """Turn by turn. Both first routes lead only to U-turns, and a second route closes the fence."""
    run = _Run(gallery.two_towns())
    search, found = run.first(ev.SourceSearched), run.first(ev.Improved)
    to_first, to_second, onwards = search.darts
    home, first, second = run.source(search), run.end_of(to_first), run.end_of(to_second)
    return run.told(
        {
            run.first(ev.SearchStarted): (
                "This is the dual of the two towns again. Each small purple arrow is a dart, with "
                f"its length. We look for the shortest fence through {home}."
            ),
            (search, 0): (
                f"Start in {home}, at distance 0. The darts out of {home} put the other faces in "
                f"the queue. A label such as “{first}: {run.length(to_first)}?” gives the best "
                "distance so far. The question mark goes once it is settled."
            ),
            (search, 1): (
                f"The nearest face in the queue is {first}, so its distance is settled at "
                f"{run.length(to_first)}. A dart leads from {first} back to {home}, but over the "
                "edge by which we came. That is a U-turn, and does not count."
            ),
            (search, 2): (
                f"Next comes {second}, at distance {run.length(to_second)}. Its dart back to "
                f"{home} is a U-turn too. But a dart of length {run.length(onwards)} leads on to "
                f"{first}. That route left {home} by another edge, so we queue {first} again."
            ),
            (search, 3): (
                f"The second route to {first} has length {run.length(to_second, onwards)}. For "
                f"this route, the dart back to {home} is no U-turn, so it closes a fence of "
                f"length {found.length}. All that is left in the queue is further than that, so "
                "we stop."
            ),
            found: (
                f"The shortest fence through {home} is {run.tour(found.cycle)}, of length "
                f"{run.view.sum_text(found.cycle)}. It cuts {run.view.arcs_text(found.cycle)}."
            ),
        }
    )


def plain_method() -> DOMWidget:
    """Search by search. The second beats the first, and the rest have ever less to do."""
    run = _Run(gallery.castle())
    first, second, third, *_, last = run.all(ev.SourceSearched)
    early, best = run.all(ev.Improved)
    outside = run.source(first)
    return run.told(
        {
            run.first(ev.SearchStarted): (
                "Here is the castle, with its dual. We will search from each of its "
                f"{run.first(ev.DualBuilt).vertices} faces in turn, and begin with the outside, "
                f"{outside}."
            ),
            first: (
                f"The search from {outside} goes just as before. The shortest fence through "
                f"{outside} is dashed, and has length {run.view.sum_text(early.cycle)}."
            ),
            early: (
                f"That fence cuts {run.view.arcs_text(early.cycle)}, and is the best so far. If "
                f"there is a shorter one, it does not pass through {outside}. So the later "
                f"searches can leave {outside} out."
            ),
            second: (
                f"Now search from {run.source(second)}. This time the way back stays inside the "
                f"castle, and its length is only {run.view.sum_text(best.cycle)}."
            ),
            best: (
                f"The fence {run.tour(best.cycle)} goes round the inner ring. Its length, "
                f"{best.length}, beats {early.length}, so we keep it instead."
            ),
            third: (
                f"The search from {run.source(third)} leaves out the two pale faces. It also drops "
                f"any route of length {best.length} or more, since that cannot win. So it soon "
                "ends, with nothing new."
            ),
            last: (
                f"The other searches find nothing either. By the turn of {run.source(last)}, every "
                "other face has been left out."
            ),
            run.first(ev.Finished): (
                "Every fence passes through some face, and we have tried them all. So the minimum "
                f"cut is {run.view.arcs_text(best.cycle)}, and it weighs {best.length}."
            ),
        }
    )
