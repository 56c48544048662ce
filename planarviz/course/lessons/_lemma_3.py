"""Lesson 7: every case of Lemma 3."""

from __future__ import annotations

from typing import Any

from ... import proof
from .._material import exercise
from .._verdict import Verdict


@exercise("7.1")
def _leaf_under_the_finger(answer: Any) -> Verdict:
    case = proof.classify(proof.preset("figure 4c").moved(p_k="h6").configuration)
    conditions = [each.replace("p_k", "pₖ").replace("C_i", "Cᵢ") for each in case.conditions]
    if answer != case.leaf:
        return Verdict(False, f"Start from this: {conditions[0]}.")
    return Verdict(True, "; ".join(conditions) + ".")


@exercise("7.2")
def _blame_on_C(answer: Any) -> Verdict:
    changed = proof.reweigh(proof.leaf("6c").configuration, answer)
    names = [each.name.replace("C_i", "Cᵢ") for each in proof.broken_assumptions(changed)]
    return Verdict(
        names == ["C"], f"Then the assumptions that break are those on {', '.join(names)}."
    )
