"""Lesson 5: fingers and holes."""

from __future__ import annotations

import itertools
import operator
from typing import Any

from ... import proof
from .._material import exercise
from .._verdict import Verdict


@exercise("5.1")
def _harmless_hole(answer: Any) -> Verdict:
    scene = proof.preset("figure 4c").punched(answer)
    found = proof.check_property_1(scene.configuration)
    fate = "survives" if scene.survives else "is lost"
    return Verdict(not found and scene.survives, f"{found.explanation} The green cycle {fate}.")


@exercise("5.2")
def _dearest_finger(answer: Any) -> Verdict:
    def strays(weight: int) -> bool:
        scene = proof.preset("a finger").reweighed({("i8", "h8"): weight})
        return ("i8", "h8") in itertools.pairwise(scene.configuration.C_i.vertices)

    if not strays(operator.index(answer)):
        return Verdict(False, "Then Cᵢ goes another way.")
    is_most = not strays(answer + 1)
    return Verdict(
        is_most, "Cᵢ still takes that arc" + ("." if is_most else ", and would pay more.")
    )
