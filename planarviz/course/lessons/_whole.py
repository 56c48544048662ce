"""Lesson 8: the whole algorithm."""

from __future__ import annotations

import itertools
import operator
from typing import Any

from ... import gallery, trace as ev
from ..._words import count, times
from ...api import shortest_cycle
from .._material import Prediction, exercise, prediction
from .._verdict import Verdict
from .._work import steps_in
from ._whole_stories import LAGOON, lagoon_run, name_of, separators_of


@prediction("an old separator")
def _old_separator() -> Prediction:
    trace = lagoon_run()
    _, separator, incision = separators_of(trace)[-1]
    edges, tried = len(separator.path), len(incision.vertices)
    on_boundary = f"At its {len(incision.stops)} boundary vertices"
    choices = f"At all its {edges + 1} vertices", on_boundary, "At just one vertex"
    by_count = dict(zip((edges + 1, len(incision.stops), 1), choices, strict=True))
    return Prediction(
        f"The path P of side B has {edges} edges, and all of them were on the first separator. "
        "Where must we look for cycles of side B that cross this P?",
        by_count[tried],
        "Side B lies on only one side of those edges, so none of its cycles can cross them. What "
        f"is left is {name_of(trace, incision.vertices[-1])}, the last vertex of P, where the new "
        "separator leaves the old one.",
        choices,
        {
            choices[0]: "That would be safe, but it would pay for the same edges on every level.",
            on_boundary: "In general a cycle can cross P at any vertex, boundary or not. But look "
            "at what lies beyond this P.",
        },
    )


@prediction("three versions")
def _three_versions() -> Prediction:
    G, events = gallery.lagoon(), list[ev.Event]()
    found = shortest_cycle(G, cover=False, hooks=[events.append], **LAGOON)
    truth = shortest_cycle(G, method="dijkstra", u_turns=LAGOON["u_turns"])
    assert found is not None and truth is not None
    round_the_hole = sum(isinstance(e, ev.FingerFound) and bool(e.holes) for e in events)
    less, same, more = (f"{word} {truth.length}" for word in ("Less than", "Exactly", "More than"))
    return Prediction(
        f"The lagoon's shortest cycle has length {truth.length}. If we solve it with cover=False, "
        f"a finger goes round the hole {times(round_the_hole)}. What does that run answer?",
        same if found.length == truth.length else more if found.length > truth.length else less,
        "A finger round a hole can send boundary vertices to the wrong side. That does harm only "
        "if the shortest cycle needs one of them, and has not been found yet.",
        (less, same, more),
        {
            less: "A finger is a real path of the graph. So whatever a search finds is a real "
            "closed walk, and cannot beat the shortest cycle.",
            more: "That can happen, as it did in lesson 5. But there the shortest cycle ran "
            "through the hole. The lagoon's keeps well away from it.",
        },
    )


@prediction("steps on a vortex")
def _steps_on_a_vortex() -> Prediction:
    G = gallery.vortex(14)
    names = {
        "reif": "Separators and Reif",
        "dijkstra": "A search from every vertex",
        "mnnw": "The paper's algorithm",
    }
    cycles = {method: shortest_cycle(G, method=method) for method in names}
    steps = {method: steps_in(cycle) // len(G) for method, cycle in cycles.items() if cycle}
    return Prediction(
        f"Which of these takes the fewest elementary steps on a vortex of {len(G)} vertices?",
        names[min(steps, key=steps.__getitem__)],
        f"For each vertex of the graph, separators and Reif take {steps['reif']} steps, the "
        f"paper's algorithm takes {steps['mnnw']}, and a search from every vertex "
        f"{steps['dijkstra']}. A better bound promises slower growth, and not a lower start.",
        tuple(names.values()),
        {
            names["mnnw"]: "Its searches are given the fewest vertices, as the tally showed. But "
            "it must first build its tables of distances, and it builds more when it bootstraps.",
            names["dijkstra"]: "That often wins on other graphs. On a vortex, no search can stop "
            "early.",
        },
    )


@exercise("8.1")
def _few_pieces(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.vortex(8), method="mnnw", r=answer)
    assert cycle is not None
    return Verdict(
        cycle.found_by == "piece",
        f"That run makes {count(cycle.stats['pieces'], 'piece')}, and found_by is "
        f"{cycle.found_by!r}.",
    )


@exercise("8.2")
def _papers_r(answer: Any) -> Verdict:
    least = next(k for k in itertools.count(2) if k**8 < 2**k)
    k = operator.index(answer)
    return Verdict(
        k == least, f"Then r = {k}⁸, which is {'less' if k >= least else 'not less'} than n."
    )
