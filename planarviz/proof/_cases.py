"""The case analysis in the proof of Lemma 3 (section 4.4 of the paper), as a decision tree."""

from __future__ import annotations

import operator
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .._errors import InputError
from .._pictured import Pictured
from ..parts import Division, Incision, PlaneGraph, Walk
from ._configuration import Configuration, Finger
from ._fingers import ABOVE, BELOW, SEPARATION
from ._topology import Meeting, meetings

if TYPE_CHECKING:
    from collections.abc import Hashable

    from matplotlib.figure import Figure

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


@dataclass(frozen=True, eq=False, repr=False)
class Case(Pictured):
    """Where a configuration falls in the proof of Lemma 3."""

    configuration: Configuration
    leaf: str | None
    """One of `LEAVES`. None if the proof has no case for it, and the last condition says why."""
    conditions: list[str]
    """Those on the way from the root."""
    a: Hashable | None = None
    """Where C crosses C_i."""
    finger: Finger | None = None
    """S, the finger that it crosses there."""

    @property
    def numbers(self) -> dict[str, int]:
        """The places on P that the conditions compare."""
        whole = self.configuration
        assert whole.k is not None
        numbers = {"i": whole.i, "j": whole.j, "k": whole.k, "ℓ": whole.ell}
        if self.finger and self.finger.kind != SEPARATION:
            numbers["x"], numbers["y"] = self.finger.ends
        return numbers

    def figure(self) -> Figure:
        from ..draw import figure
        from ._pictures import case_panel

        return figure(case_panel(self), description=repr(self))

    def __repr__(self) -> str:
        return f"<{f'Case {self.leaf}' if self.leaf else 'No case'}: {'; '.join(self.conditions)}>"

    def _edge_count(self) -> int:
        return self.configuration._edge_count()


def classify(
    plane: PlaneGraph | Configuration,
    P: Walk | Incision | None = None,
    C: Walk | None = None,
    C_i: Walk | None = None,
    division: Division | None = None,
) -> Case:
    """The leaf of the proof of Lemma 3 for the arguments of a `Configuration`, or for one.

    The proof follows C from p_k until a boundary vertex is on the other side of C_i, and looks at
    the crossing a that led there. If no vertex is, we look at the first crossing.
    """
    if isinstance(plane, Configuration):
        whole = plane
    elif P is None or C_i is None or division is None:
        raise InputError(
            "classify needs a configuration, or a plane graph, P, C, C_i and a division"
        )
    else:
        whole = Configuration(plane, P, C, C_i, division)
    if whole.k is None or len(set(whole._tails(whole._best))) < len(whole._best):
        raise InputError("the proof needs a simple cycle C that crosses P once, the way C_i does")

    p_k = int(whole._route.vertices[whole.k])
    is_on = p_k in whole._tails(whole._candidate)
    is_inside = bool(whole._inside[whole.plane._embedding.left[whole._best[0]]])
    crossing = _crossing(whole, whole.k > whole.i if is_on else is_inside)
    if crossing is None:
        return Case(whole, None, ["C does not cross C_i"])
    on_C, on_C_i = crossing.places[0]
    a, finger = whole._walk(whole._best).vertices[on_C], whole._finger_at(on_C_i)
    if finger is None or finger.kind not in KINDS:
        return Case(whole, None, ["C crosses no finger of the paper's kinds at a"], a, finger)

    case = Case(whole, None, [], a, finger)
    facts = {INSIDE if is_on or is_inside else OUTSIDE, KINDS[finger.kind]}
    node: Tree | str = TREE
    while not isinstance(node, str):
        case.conditions.append(next(c for c in node if c in facts or _holds(c, case.numbers)))
        node = node[case.conditions[-1]]
    return Case(whole, node, case.conditions, a, finger)


def _crossing(whole: Configuration, home: bool) -> Meeting | None:
    """The first after b_1. One whose shared subpath holds p_k comes last."""
    near, far = whole._sides[home], whole._sides[not home]
    b_1 = last = 0
    for place, vertex in enumerate(whole._tails(whole._best)):
        if place and vertex in far - near:
            b_1 = last
            break
        last = place if vertex in near - far else last
    found = meetings(whole.plane._embedding, whole._best, whole._candidate)
    return min(found, key=lambda m: (m.places[0][0] - b_1 - 1) % len(whole._best), default=None)


def _holds(condition: str, numbers: Mapping[str, int]) -> bool:
    """For conditions that compare numbers, such as ``"y < k < x and j ≤ k"``."""
    pairs = re.findall(r"(\w) ([<≤=≥>]) (?=(\w))", condition)
    results = [_COMPARISONS[sign](numbers[a], numbers[b]) for a, sign, b in pairs]
    return bool(pairs) and (any if " or " in condition else all)(results)
