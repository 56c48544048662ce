"""Checks that the events read from a file fit together, so that drawing them cannot go astray."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from .._errors import InputError
from ._events import Event, Finished, Started, things_named
from ._snapshot import Snapshot


def check_events(events: Sequence[Event]) -> None:
    if not events or not isinstance(start := events[0], Started):
        raise InputError("it does not begin with a 'started' event")
    if start.problem not in ("cut", "st-cut", "cycle"):
        raise InputError(f"it has the unknown problem {start.problem!r}")
    graph = start.graph
    _check_graph(graph, needs_faces=start.problem != "cycle")
    faces = max(graph.faces or (0,)) + 1
    vertices = faces if start.problem != "cycle" else len(graph.labels)
    limits = {
        "dart": len(graph.tails),
        "edge": len(graph.tails) // 2,
        "vertex": vertices,
        "input vertex": len(graph.labels),
    }
    calls = [start.step]
    for before, event in pairwise(events):
        while calls and calls[-1] != event.parent:
            calls.pop()
        if not calls or event.step <= before.step or isinstance(event, Started):
            raise InputError(f"step {event.step} is out of order")
        if isinstance(before, Finished):
            raise InputError(f"step {event.step} comes after the end")
        calls.append(event.step)
        for name, thing, ids in things_named(event):
            if ids and not -limits[thing] <= min(ids) <= max(ids) < limits[thing]:
                raise InputError(f"step {event.step} has {name} that the graph does not")


def _check_graph(graph: Snapshot, needs_faces: bool) -> None:
    n, darts = len(graph.labels), len(graph.tails)
    rules = {
        "tails": darts % 2 == 0 and all(0 <= v < n for v in graph.tails),
        "arcs": len(graph.arc_darts) == len(graph.arc_weights)
        and all(0 <= d < darts for d in graph.arc_darts),
        "rotation": (graph.rotation is None) == (graph.faces is None)
        and (graph.rotation is None or sorted(graph.rotation) == list(range(darts))),
        "faces": not needs_faces
        if graph.faces is None
        else len(graph.faces) == darts and all(0 <= f < darts for f in graph.faces),
        "positions": graph.positions is None or len(graph.positions) == n,
        "courses": graph.courses is None or len(graph.courses) == darts // 2,
    }
    for name, holds in rules.items():
        if not holds:
            raise InputError(f"its graph has wrong {name}")
