"""One step of a leaf's animation, and the words for what its colours mean."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ...draw import Mark


@dataclass(frozen=True)
class Episode:
    title: str
    caption: str
    marks: list[Mark]


MEANINGS = {
    ("above-area", "areas"): "finger above",
    ("below-area", "areas"): "finger below",
    ("s-boundary", "dots"): "in DDGₛ",
    ("t-boundary", "dots"): "in DDGₜ",
    ("trap", "areas"): "where C is trapped",
    ("new-walk", "lines"): "the new walk",
    ("saving-rim", "lines"): "what it saves",
    ("hole", "areas"): "a hole of R",
}
"""For a role and a shape. The walks need no words, since they have labels."""


def meanings_in(marks: Iterable[Mark]) -> dict[str, str]:
    """The words for each role that these marks show."""
    shown = {(mark.role, mark.shape) for mark in marks if len(mark.parts)}
    found = {}
    for (role, shape), words in MEANINGS.items():
        if (role, shape) in shown:
            found[role] = words
            if role == "t-boundary":  # such a dot may lie on one of the other colour
                found["s-boundary+t-boundary"] = "in both"
    return found
