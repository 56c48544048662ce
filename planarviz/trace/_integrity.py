"""Checks that the events read from a file fit together, so that drawing them cannot go astray."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from .._errors import InputError
from ._events import Event, Finished, Started, things_named
from ._snapshot import Snapshot


def check_events(events: Sequence[Event]) -> None:
    calls = [check_names(events).step]
    for before, event in pairwise(events):
        while calls and calls[-1] != event.parent:
            calls.pop()
        if not calls or event.step <= before.step:
            raise InputError(f"step {event.step} is out of order")
        if isinstance(before, Finished):
            raise InputError(f"step {event.step} comes after the end")
        calls.append(event.step)


def check_names(events: Sequence[Event]) -> Started:
    """That the first event, which is returned, has a graph, and that the rest name parts of it."""
    if not events or not isinstance(start := events[0], Started):
        raise InputError("the events do not begin with one of the kind 'started'")
    if start.problem not in ("cut", "st-cut", "cycle"):
        raise InputError(f"it has the unknown problem {start.problem!r}")
    graph, is_cut = check_graph(start.graph), start.problem != "cycle"
    if is_cut and graph.faces is None:
        raise InputError("its graph has wrong faces")
    limits = {
        "dart": len(graph.tails),
        "edge": len(graph.tails) // 2,
        "vertex": max(graph.faces or (0,)) + 1 if is_cut else len(graph.labels),
        "input vertex": len(graph.labels),
    }
    for event in events[1:]:
        if not isinstance(event, Event):
            raise InputError(
                f"it holds a {type(event).__name__}, which is no planarviz.trace.Event"
            )
        if isinstance(event, Started):
            raise InputError(f"step {event.step} is out of order")
        for name, thing, ids in things_named(event):
            if ids and not -limits[thing] <= min(ids) <= max(ids) < limits[thing]:
                raise InputError(f"step {event.step} has {name} that the graph does not")
    return start


def check_graph(graph: Snapshot) -> Snapshot:
    n, darts = len(graph.labels), len(graph.tails)
    rules = {
        "tails": darts % 2 == 0 and all(0 <= v < n for v in graph.tails),
        "arcs": len(graph.arc_darts) == len(graph.arc_weights)
        and all(0 <= d < darts for d in graph.arc_darts),
        "rotation": (graph.rotation is None) == (graph.faces is None)
        and (graph.rotation is None or sorted(graph.rotation) == list(range(darts))),
        "faces": graph.faces is None
        or (len(graph.faces) == darts and all(0 <= f < darts for f in graph.faces)),
        "positions": graph.positions is None
        or (len(graph.positions) == n and all(len(point) == 2 for point in graph.positions)),
        "courses": graph.courses is None
        or (
            len(graph.courses) == darts // 2
            and all(len(point) == 2 for course in graph.courses for point in course)
        ),
    }
    for name, holds in rules.items():
        if not holds:
            raise InputError(f"its graph has wrong {name}")
    return graph
