"""Lesson 10: real graphs."""

from __future__ import annotations

import operator
from typing import Any

from ... import gallery
from ..._repairs import largest_component
from ...api import minimum_cut, shortest_cycle
from .._material import exercise
from .._verdict import Verdict


@exercise("10.1")
def _after_closing(answer: Any) -> Verdict:
    streets = gallery.helsinki()
    streets.remove_edges_from(minimum_cut(streets, None).arcs)
    right = operator.index(answer) == len(largest_component(streets))
    return Verdict(
        right, "One closed street is enough." if right else "Remove cut.arcs from a copy."
    )


@exercise("10.2")
def _separators_on_the_hills(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.terrain(), method="reif", u_turns=False)
    assert cycle is not None
    right = operator.index(answer) == cycle.stats["separators"]
    return Verdict(right, "The counters agree." if right else "Use method='reif', as above.")
