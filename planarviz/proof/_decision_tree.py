"""The case analysis in the proof of Lemma 3 (section 4.4 of the paper), as a decision tree."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from .._errors import InputError
from ._cores import ConfigurationCore, FingerCore
from ._fingers import ABOVE, BELOW, SEPARATION
from ._topology import Meeting, meetings

Tree = Mapping[str, "Tree | str"]

OUTSIDE, INSIDE = "p_k is strictly outside C_i", "p_k is inside C_i, or on it"
KINDS = {
    SEPARATION: "S is the separation finger",
    BELOW: "S is a finger below P",
    ABOVE: "S is a finger above P",
}
TREE: Tree = {
    OUTSIDE: {
        KINDS[SEPARATION]: {"j ≤ k < ℓ": "1a", "k < j and k < ℓ": "1b", "k ≥ ℓ": "1c"},
        KINDS[BELOW]: "2",
        KINDS[ABOVE]: {"k < ℓ": "3a", "k ≥ ℓ": "3b"},
    },
    INSIDE: {
        KINDS[SEPARATION]: "4",
        KINDS[BELOW]: {
            "k = ℓ": "5a",
            "j < i": {
                "k ≤ y or k ≥ x": "5b-i",
                "y < k < x and j ≤ k": "5b-ii",
                "y < k < x and k < j": "5b-iii",
            },
            "j ≥ i": {
                "k < y": "5c-i",
                "x < k < j": "5c-ii",
                "y ≤ k ≤ x": "5c-iii",
                "k ≥ j": "5c-iv",
            },
        },
        KINDS[ABOVE]: {
            "k = ℓ < j": "6a",
            "k < j": "6b",
            "i ≤ j ≤ k": "6c",
            "j ≤ i ≤ k": "6d",
            "j ≤ k ≤ i": "6e",
        },
    },
}
"""Where conditions overlap, the first that holds is taken, as in the paper's order."""

_COMPARISONS = {
    "<": operator.lt,
    "≤": operator.le,
    "=": operator.eq,
    "≥": operator.ge,
    ">": operator.gt,
}


def leaves_of(tree: Tree | str) -> Iterator[str]:
    if isinstance(tree, str):
        yield tree
    else:
        for branch in tree.values():
            yield from leaves_of(branch)


LEAVES = tuple(leaves_of(TREE))
"""The names of the twenty cases of the proof of Lemma 3, from ``"1a"`` to ``"6e"``.

They are in the paper's order (section 4.4). `leaf` takes one, and `classify` finds one.
"""


@dataclass(frozen=True, eq=False, repr=False)
class CaseCore:
    whole: ConfigurationCore
    leaf: str | None
    conditions: list[str]
    a: int | None = None
    finger: FingerCore | None = None

    @property
    def edge_count(self) -> int:
        return self.whole.edge_count

    @property
    def side_finger(self) -> FingerCore | None:
        """S, unless it is the separation finger. The proof calls the ends of such a one x and y."""
        return self.finger if self.finger and self.finger.kind != SEPARATION else None

    @property
    def numbers(self) -> dict[str, int]:
        whole = self.whole
        assert whole.k is not None
        numbers = {"i": whole.i, "j": whole.j, "k": whole.k, "ℓ": whole.ell}
        if self.side_finger:
            numbers["x"], numbers["y"] = self.side_finger.ends
        return numbers

    @property
    def description(self) -> str:
        name = f"Case {self.leaf}" if self.leaf else "No case"
        return f"<{name}: {'; '.join(self.conditions)}>"


def case_of(whole: ConfigurationCore) -> CaseCore:
    if whole.C is None or whole.k is None or not whole.C.is_simple:
        raise InputError("the proof needs a simple cycle C that crosses P once, the way C_i does")

    is_on = whole.on_P[whole.k] in whole.on_C_i
    is_inside = bool(whole.inside[whole.plane.embedding.left[whole.C_darts[0]]])
    crossing = _crossing(whole, starts_in_ddg_t=whole.k > whole.i if is_on else is_inside)
    if crossing is None:
        return CaseCore(whole, None, ["C does not cross C_i"])
    along_C, along_C_i = crossing.places[0]
    a, finger = whole.on_C[along_C], whole.finger_at(along_C_i)
    if finger is None or finger.kind not in KINDS:
        return CaseCore(whole, None, ["C crosses no finger of the paper's kinds at a"], a, finger)

    case = CaseCore(whole, None, [], a, finger)
    facts = {INSIDE if is_on or is_inside else OUTSIDE, KINDS[finger.kind]}
    node: Tree | str = TREE
    while not isinstance(node, str):
        case.conditions.append(next(c for c in node if c in facts or _holds(c, case.numbers)))
        node = node[case.conditions[-1]]
    return replace(case, leaf=node)


def _crossing(whole: ConfigurationCore, starts_in_ddg_t: bool) -> Meeting | None:
    """The first after b_1. One whose shared subpath holds p_k comes last."""
    ddg_s, ddg_t = whole.sides
    near, far = (ddg_t, ddg_s) if starts_in_ddg_t else (ddg_s, ddg_t)
    b_1 = last = 0
    for place, vertex in enumerate(whole.on_C):
        if place and vertex in far - near:
            b_1 = last
            break
        last = place if vertex in near - far else last
    found = meetings(whole.plane.embedding, whole.C_darts, whole.C_i_darts)
    return min(found, key=lambda m: (m.places[0][0] - b_1 - 1) % len(whole.C_darts), default=None)


def _holds(condition: str, numbers: Mapping[str, int]) -> bool:
    """For conditions that compare numbers, such as ``"y < k < x and j ≤ k"``."""
    pairs = re.findall(r"(\w) ([<≤=≥>]) (?=(\w))", condition)
    results = [_COMPARISONS[sign](numbers[a], numbers[b]) for a, sign, b in pairs]
    return bool(pairs) and (any if " or " in condition else all)(results)
