"""What came of the step that a scene shows, in numbers and in words."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..._numbers import Number, in_brief
from ..._words import count, isolated, listed
from .._cores import ConfigurationCore
from .._lemmas import lemma_3, property_1


@dataclass(frozen=True, eq=False)
class Outcome:
    whole: ConfigurationCore
    k: int
    mode: str
    why_explicit: str
    remaining: Number
    """The length of the best cycle through p_k that the split leaves."""
    shortest: Number
    """That of the shortest cycle of all."""

    @cached_property
    def dropped(self) -> list[int]:
        """The boundary vertices of the green cycle that are not on its side of the split."""
        passes_p_i = self.whole.i in self.whole.shared_places
        return [] if passes_p_i else list(lemma_3(self.whole).vertices)

    @cached_property
    def lost(self) -> list[int]:
        """Those that it cannot do without: a DDG edge can pass a vertex within one piece."""
        whole = self.whole
        piece = whole.division.pieces_along(whole.C_darts)
        changes = zip(whole.on_C, np.roll(piece, 1) != piece, strict=True)
        return [vertex for vertex, change in changes if change and vertex in self.dropped]

    @property
    def summary(self) -> str:
        whole = self.whole
        strays = len(whole.simple_fingers)
        text = f"Cᵢ has length {in_brief(whole.C_i.length)}, and {count(strays, 'simple finger')}."
        return text if self.mode == "explicit" else f"{text} {self.why_explicit}".strip()

    @cached_property
    def verdicts(self) -> list[tuple[bool, str]]:
        return [self._holes(), (not self.lost, self._green())]

    def _holes(self) -> tuple[bool, str]:
        whole = self.whole
        check = property_1(whole)
        if check.holds and any(finger.lapped_holes for finger in whole.simple_fingers):
            return (
                False,
                "A finger goes twice round a hole. As the paper counts, Property 1 still holds.",
            )
        if not check.holds and self.mode == "cover":
            return False, f"{check.explanation} Another finger cancels it, so the cover allows it."
        return check.holds, check.explanation

    def _green(self) -> str:
        whole = self.whole
        assert whole.C is not None
        length = in_brief(whole.C.length)
        rank = (
            "the shortest of all" if self.shortest == whole.C.length else "the shortest through pₖ"
        )
        green = f"The green cycle ({length}, {rank})"
        side, _ = whole.side_for(self.k)
        if whole.i in whole.shared_places:
            return f"{green} passes pᵢ, so this step has dealt with it."
        names = listed(list(map(isolated, whole.plane.named(self.lost or self.dropped))), limit=4)
        if self.lost:
            left = "no cycle" if self.remaining == math.inf else in_brief(self.remaining)
            return f"{green} is lost: {side} lacks {names}, and offers {left} instead."
        if self.dropped:
            return f"{green} survives: {side} lacks {names}, but a DDG edge passes over."
        return f"{green} survives the split, in {side}."
