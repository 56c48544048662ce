"""Lesson 3: incisions and Reif's algorithm."""

from __future__ import annotations

from typing import Any

from ... import gallery, parts
from ..._words import count
from .._material import exercise
from .._verdict import Verdict


def _whirlpool() -> tuple[parts.PlaneGraph, parts.Incision]:
    plane = parts.embed(gallery.whirlpool())
    return plane, parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))


@exercise("3.1")
def _three_crossings(answer: Any) -> Verdict:
    plane, incision = _whirlpool()
    found = len(incision.crossings(parts.cycle_around(plane, answer)))
    return Verdict(found == 3, f"That cycle crosses P {count(found, 'time')}.")


@exercise("3.2")
def _shortest_rung(answer: Any) -> Verdict:
    _, incision = _whirlpool()
    length = incision.cycle(answer).length
    right = all(length <= incision.cycle(i).length for i in range(len(incision.path.vertices)))
    return Verdict(
        right, f"That cycle has length {length}{'' if right else ', but one is shorter'}."
    )


@exercise("3.3")
def _reif_levels(answer: Any) -> Verdict:
    left, levels = 1000, 0
    while left:
        left, levels = left // 2, levels + 1
    hint = "A level takes the middle vertex, and leaves at most half of the rest on either side."
    return Verdict(answer == levels, hint)
