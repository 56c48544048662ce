"""What came of the step that a scene shows, in numbers and in words."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..._numbers import Number, in_brief
from ..._words import count, isolated, listed
from .._cores import ConfigurationCore
from .._decision_tree import CaseCore, case_of
from .._lemmas import lemma_3, property_1

_MOST_NAMES = 4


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

    @cached_property
    def case(self) -> CaseCore | None:
        """That of the proof of Lemma 3, if the green cycle is one that the lemma speaks of."""
        whole = self.whole
        assert whole.C is not None
        applies = whole.k is not None and whole.C.is_simple and whole.i not in whole.shared_places
        return case_of(whole) if applies else None

    @property
    def on_case(self) -> str:
        if self.case is None:
            return "Lemma 3 has nothing to prove here."
        conditions = "; ".join(self.case.conditions).replace("p_k", "pₖ").replace("C_i", "Cᵢ")
        conditions = conditions.replace("S is ", "C crosses S, ")
        if self.case.leaf is None:
            return f"No case of Lemma 3 arises: {conditions}."
        return f"Case {self.case.leaf} of Lemma 3: {conditions}."

    @property
    def places_of_case(self) -> dict[str, int]:
        """The places on P that `on_case` compares, by their letters."""
        if self.case is None or self.case.leaf is None:
            return {}
        letters = re.findall(r"\b\w\b", self.on_case)
        return {name: place for name, place in self.case.numbers.items() if name in letters}

    @property
    def named_places(self) -> Sequence[int]:
        """Those on P that the verdicts name by their numbers."""
        fingers = property_1(self.whole).fingers
        return fingers[0].ends if fingers else ()

    @property
    def named_vertices(self) -> list[int]:
        """Those that the verdicts name. A long list is cut short."""
        vertices = self.lost or self.dropped
        return vertices if len(vertices) <= _MOST_NAMES else [*vertices[:1], *vertices[-1:]]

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
        if not whole.zone >= whole.boundary.intersection(whole.on_C):
            return f"{green} leaves this step's subproblem, so this split does not decide its fate."
        if whole.i in whole.shared_places:
            return f"{green} passes pᵢ, so this step has dealt with it."
        names = listed(
            list(map(isolated, whole.plane.named(self.lost or self.dropped))), limit=_MOST_NAMES
        )
        if self.lost:
            lost = f"{green} is lost: {side} lacks {names}"
            if self.remaining <= whole.C.length:
                return f"{lost}. That does no harm, since it offers {in_brief(self.remaining)}."
            left = "no cycle" if self.remaining == math.inf else in_brief(self.remaining)
            is_excused = self.mode in ("explicit", "repaired") and self.shortest < whole.C.length
            excuse = " Lemma 3 protects only the shortest of all." if is_excused else ""
            return f"{lost}, and offers {left} instead.{excuse}"
        if self.dropped:
            return f"{green} survives: {side} lacks {names}, but a DDG edge passes over."
        return f"{green} survives the split, in {side}."
