"""Lesson 11: the paper's figures."""

from __future__ import annotations

import operator
from typing import Any

from ... import proof
from ...figures import PLANS, V, W, covered
from .._material import Prediction, exercise, prediction
from .._verdict import Verdict


@prediction("fingers of figure 6")
def _fingers_below() -> Prediction:
    kinds = [finger.kind for finger in PLANS["6"].sketch.configuration().fingers]
    below, above = kinds.count("below"), kinds.count("above")
    return Prediction(
        "Follow the blue cycle in Figure 6. Apart from the highlighted separation finger, how many "
        "of its fingers lie below P?",
        below,
        f"The blue cycle has {len(kinds)} fingers. Apart from the separation finger, {below} leave "
        f"P downwards and come back to it from below, and {above} do so above it.",
        replies={above: "That many lie above P.", below + above: "That counts both sides of P."},
    )


@exercise("11.1")
def _crossings_in_figure_6(answer: Any) -> Verdict:
    found = proof.crossing_types(PLANS["6"].sketch.configuration())
    right = operator.index(answer) == len(found)
    return Verdict(right, "Both are of type I." if right else "Follow the separation finger.")


@exercise("11.2")
def _label_from_w_to_v(answer: Any) -> Verdict:
    found = covered()
    right = answer == found.cover.label_beside(found.P, W, V)
    return Verdict(right, "It crosses both." if right else "Which of A₁ and A₂ lie between them?")
