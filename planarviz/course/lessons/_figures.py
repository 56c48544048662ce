"""Lesson 11: the paper's figures."""

from __future__ import annotations

import operator
from typing import Any

from ... import proof
from ...figures import PLANS, V, W, covered
from .._material import exercise
from .._verdict import Verdict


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
