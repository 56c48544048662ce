"""A drawing and an argument for each leaf of the proof of Lemma 3.

``"C_i:a>b"`` is the part of C_i from a to the next b, and ``"C_i:u'>b"`` starts at the second visit
to u. The letters i, j, k, ℓ, x and y stand for the vertices of P that the classifier finds.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..sketches import Sketch

Exchange = tuple[tuple[str, str], ...]
"""New walks, each with the name of the walk that it rivals. The first is the one to show."""


@dataclass(frozen=True, eq=False)
class Script:
    sketch: Sketch
    setting: str
    trap: str
    exits: Mapping[str, str]
    """The parts of a closed curve, each with what becomes of C if it leaves there. The C of the
    drawing leaves by the last."""
    ending: str
    exchange: Exchange = ()
    """Empty if the paper holds the crossing to be harmless."""
    reading: str = ""
    """Where we had to interpret the paper."""


def _swap(u: str, v: str, shown: str = "C_i") -> Exchange:
    """C and C_i trade their parts from u to v."""
    walks = {"C_i": f"C_i:i>{u} C:{u}>{v} C_i:{v}>i", "C": f"C_i:{u}>{v} C:{v}>{u}"}
    return tuple(sorted(walks.items(), key=lambda pair: pair[0] != shown))


def _new_loop(u: str, v: str) -> Exchange:
    """C_i goes round t by C, from a to a, and no longer by its own loop at u."""
    return (
        ("C_i", f"C_i:i>a C:a>a C:a>{v} C_i:{v}>i"),
        ("C", f"C_i:{u}>{u}"),
        ("C", f"C_i:a>{u} C_i:{u}'>{v} C:{v}>a"),
    )


_SIMPLE = "Not across its own way in: C is a simple cycle."
_ONCE = "Not across P: C does that once only, at p_k."
_TWO_WAYS = (
    "Not here: C and C_i would then take different ways from a to the exit, and whichever took the "
    "longer could take the other's."
)
_AT_B = "So it leaves through this part of C_i, at a vertex b."
_ROUND_T = "After a, C is within this closed curve. But it must reach p_k from below, outside it."
_IN_FINGER = "After a, C is between the finger S and its base."
_IN_TIP = "After a, C is in the tip of S, which sticks out through the separation finger."
_UNDER_SEPARATION = (
    "C is within the separation finger and its base, but must reach p_k from below, outside them."
)
_TRADE = "C and C_i both lead from {} to {}, by different ways. Let them trade these parts."
_LOOP = (
    "C_i goes round t by a loop from {0} to {0}, and C is no longer than any loop. So let C_i go "
    "from a once round C, and on along C to {1}. Its new finger lies within S, and so in R, "
    "unless S goes round a hole. With the paper's cover it can, by going round twice."
)
_NO_VERTEX_LOST = (
    "S lies in one piece and encloses no hole, so there is no boundary vertex in it. C dips into S "
    "between two of its boundary vertices, which stay on one side. The split keeps C."
)

SCRIPTS = {
    "1a": Script(
        Sketch(
            10,
            "8 V2 H12 V-3 H2 V1 H4 V-2 H8 V0",
            "6 V1 H11 V-1 H6 V0",
            [(2, -2, 8, 1)],
            {"a": (8, 1), "b": (8, -1)},
        ),
        "No drawing of a true C_i fits this leaf: from p_j it would follow P to p_i, through p_k. "
        "Here it takes a detour instead, which leaves p_k outside.",
        "After a, C is inside C_i, and it must get back to p_k.",
        {"C_i:i>j": _TWO_WAYS, "C_i:j>i": "So it needs the detour, and leaves through that."},
        "But P is the shortest way from p_j to p_i. Let C_i follow it: then p_k lies on C_i, and "
        "is not outside.",
        (("C_i", "C_i:i>j P:j>i"), ("P", "P:s>j C_i:j>i P:i>t")),
    ),
    "1b": Script(
        Sketch(
            6,
            "4 V2 H8 V-2 H4 V0",
            "2 V1 H7 V-1 H2 V0",
            [(3, -1, 5, 1)],
            {"a": (4, 1), "b": (4, -1)},
        ),
        "C starts on the side of s, and cuts through C_i. This is Lemma 2 over again.",
        _ROUND_T,
        {"C:k>a": _SIMPLE, "P:k>j": _ONCE, "C_i:a>j": _AT_B},
        _TRADE.format("a", "b"),
        _swap("a", "b", "C"),
        "The paper announces k < ℓ and argues with k ≤ ℓ. If k = ℓ then p_k is on C_i, so this "
        "leaf has k < ℓ. The argument covers both, and 6a relies on that.",
    ),
    "1c": Script(
        Sketch(
            9,
            "1 V2 H10 V-2 H7 V3 H3 V-1 H1 V0",
            "5 V4 H11 V-3 H5 V0",
            [(3, 0, 7, 3)],
            {"a": (5, 2), "b": (5, 3), "c": (3, 2), "d": (7, 2), "e": (3, 0)},
        ),
        "p_k is outside only because a later finger arches over it. The separation finger passes "
        "through that arch, from c to d.",
        "C starts between the arch and its base, and is still there after a.",
        {
            "P:e>j": _ONCE,
            "C_i:j>d": "Not here: on its way C would meet the separation finger again, and have a "
            "second way from a to that vertex.",
            "C_i:d'>e": _AT_B,
        },
        _LOOP.format("d", "b").replace("within S", "within the arch"),
        _new_loop("d", "b"),
        "The paper says twice “not longer than” where the argument needs “not shorter than”.",
    ),
    "2": Script(
        Sketch(
            9,
            "3 V2 H10 V-1 H7 V1 H5 V-3 H3 V0",
            "1 V3 H11 V-2 H1 V0",
            [(5, -2, 7, 1)],
            {"a": (5, -2), "b": (3, -2)},
        ),
        "C goes round the outside of C_i, and runs into a finger that hangs below P.",
        _ROUND_T,
        {"C:k>a": _SIMPLE, "P:k>y": _ONCE, "C_i:a>y": _AT_B},
        _TRADE.format("a", "b"),
        _swap("a", "b", "C"),
    ),
    "3a": Script(
        Sketch(
            9,
            "3 V2 H10 V-2 H7 V4 H5 V-1 H3 V0",
            "1 V3 H11 V-3 H1 V0",
            [(5, 0, 7, 4)],
            {"a": (5, 3), "b": (7, 3), "c": (5, 2), "d": (7, 2)},
        ),
        "C passes outside the separation finger, and a later finger reaches up across its way. "
        "This is the paper's Figure 4(c).",
        _IN_TIP,
        {
            "C_i:c>d": "Not across the separation finger: the argument of 1b forbids it.",
            "C_i:d'>c": "So it leaves through S again, at b.",
        },
        _NO_VERTEX_LOST,
    ),
    "3b": Script(
        Sketch(
            8,
            "1 V3 H10 V-2 H7 V1 H3 V-1 H1 V0",
            "5 V2 H9 V-1 H5 V0",
            [(3, -1, 7, 1)],
            {"a": (5, 1), "b": (7, -1)},
        ),
        "p_k is outside because the finger S arches over it. C must cross S to get anywhere.",
        _UNDER_SEPARATION,
        {"P:ℓ>j": _ONCE, "C_i:ℓ>j": _AT_B},
        _TRADE.format("b", "a") + " C's part crosses P, but it strays only within S, and so in R, "
        "unless S goes round a hole.",
        _swap("b", "a"),
        reading=(
            "The paper has a second half, in which another finger arches over p_k. Figure 8 "
            "shows it."
        ),
    ),
    "4": Script(
        Sketch(
            5, "1 V2 H6 V-2 H1 V0", "3 V3 H7 V-3 H3 V0", [(3, 0, 3, 2)], {"a": (3, 2), "b": (3, -2)}
        ),
        "C starts on the side of t, and breaks out of C_i.",
        "After a, C is shut out of C_i. But p_k is inside.",
        {
            "C_i:i>a": "Before a, C could get back to p_k only through a finger below P, and C_i "
            "could then follow C from there to a. This drawing has no such finger.",
            "C_i:a>i": "So it comes back through the rest of C_i, at a vertex b.",
        },
        _TRADE.format("a", "b"),
        _swap("a", "b"),
        reading=(
            "This is the paper's k > ℓ. For k ≤ ℓ, p_k is on C_i, and C can follow C_i from a "
            "to p_k."
        ),
    ),
    "5a": Script(
        Sketch(
            9,
            "7 V1 H5 V-3 H3 V2 H10 V-1 H7 V0",
            "3 V1 H2 V3 H11 V-2 H3 V0",
            [(3, -3, 5, 1)],
            {"a": (5, -2)},
        ),
        "C crosses P just where the separation finger starts, and gets there through a finger.",
        _IN_FINGER,
        {
            "P:y>x": "Not onto the base: C comes to P at p_k.",
            "C_i:x>a": "Leaving here gains nothing: C and C_i are still both bound for p_k.",
            "C_i:a>y": "So C meets C_i again, at p_k at the latest.",
        },
        _TRADE.format("a", "p_k") + " C_i can take C's part only if that lies in R, as it "
        "does after the repair. If S goes round a hole, the shortest cycle can be lost here.",
        _swap("a", "k", "C"),
        reading="If S comes after the separation finger, trade the parts from p_k to a instead.",
    ),
    "5b-i": Script(
        Sketch(
            11,
            "8 V1 H6 V-2 H3 V2 H13 V-4 H1 V0 H8",
            "10 V1 H12 V-3 H4 V-1 H10 V0",
            [(3, -2, 6, 1)],
            {"a": (4, -2), "b": (6, -1)},
        ),
        "C_i ends by following P. C stays inside it, but for a dip into a finger whose base does "
        "not hold p_k.",
        _IN_FINGER,
        {"P:y>x": _ONCE, "C_i:a>y": _TWO_WAYS, "C_i:x>a": "So it leaves through S again, at b."},
        _NO_VERTEX_LOST,
    ),
    "5b-ii": Script(
        Sketch(
            10,
            "9 V1 H7 V-2 H1 V3 H12 V-3 H3 V0 H9",
            "5 V2 H11 V-1 H5 V0",
            [(1, -2, 7, 0)],
            {"a": (7, -1), "u": (3, -2)},
        ),
        "The separation finger ends within S, and p_k lies on the stretch of P that C_i then "
        "follows. This is the paper's Figure 9.",
        "After a, C is in the pocket between S, the separation finger and P.",
        {
            "C_i:x>a": "If C leaves here it must come in again, so let a be its last way in.",
            "C_i:a>u": _TWO_WAYS,
            "C_i:u'>j": "Not across the separation finger: the exchange of 5b-iii would apply.",
            "P:j>x": "So it runs straight on to p_k, which is a vertex of C_i.",
        },
        _LOOP.format("u", "p_k"),
        _new_loop("u", "k"),
        "The paper's b, the last vertex of C on S, is our a. As in 1c, read “not shorter than”.",
    ),
    "5b-iii": Script(
        Sketch(
            10,
            "9 V1 H7 V-2 H1 V3 H12 V-3 H5 V0 H9",
            "3 V2 H11 V-1 H3 V0",
            [(1, -2, 7, 0)],
            {"a": (7, -1), "u": (5, -2), "v": (5, -1)},
        ),
        "The separation finger ends within S, between a and p_k.",
        _ROUND_T,
        {
            "C:k>a": _SIMPLE,
            "P:k>j": _ONCE,
            "C_i:a>u": _TWO_WAYS,
            "C_i:u'>j": "So it leaves through the separation finger, at a vertex v.",
        },
        _LOOP.format("u", "v"),
        _new_loop("u", "v"),
    ),
    "5c-i": Script(
        Sketch(
            11,
            "8 V1 H6 V-1 H10 V-3 H4 V1 H3 V-3 H1 V3 H13 V-4 H8 V0",
            "2 V2 H12 V-2 H2 V0",
            [(1, -3, 10, 0)],
            {"a": (10, -2), "b": (4, -2)},
        ),
        "S reaches through the separation finger, and meets C. p_k is on the base of a "
        "later finger.",
        _ROUND_T,
        {"C:k>a": _SIMPLE, "P:k>y": _ONCE, "C_i:a>y": _AT_B},
        _TRADE.format("a", "b"),
        _swap("a", "b"),
        "The paper's curve of C and C_i is not closed. We close it along P.",
    ),
    "5c-ii": Script(
        Sketch(
            10,
            "3 V1 H2 V-2 H9 V-4 H1 V3 H12 V-5 H7 V1 H5 V-1 H3 V0",
            "4 V2 H11 V-3 H4 V0",
            [(1, -4, 9, 1)],
            {"a": (9, -3), "b": (4, -1), "c": (7, -3)},
        ),
        "S reaches through the separation finger, and meets C. p_k is on the base of another "
        "finger below P.",
        _UNDER_SEPARATION,
        {
            "P:ℓ>j": _ONCE,
            "C_i:ℓ>j": "So it crosses the separation finger at c, and later enters the finger "
            "beneath p_k at b.",
        },
        _TRADE.format("c", "b") + " This is the argument of 4.",
        _swap("c", "b"),
    ),
    "5c-iii": Script(
        Sketch(
            10,
            "7 V1 H5 V-1 H9 V-3 H1 V3 H12 V-4 H7 V0",
            "3 V2 H11 V-2 H3 V0",
            [(1, -3, 9, 0)],
            {"a": (9, -2), "b": (7, -2), "u": (7, -3)},
        ),
        "S reaches through the separation finger, and p_k is on the base of S itself.",
        _ROUND_T,
        {
            "C:k>a": _SIMPLE,
            "P:k>j": _ONCE,
            "C_i:a>u": _TWO_WAYS,
            "C_i:u'>j": "So it leaves through the separation finger, at a vertex b.",
        },
        _LOOP.format("u", "b"),
        _new_loop("u", "b"),
        "The paper points to its Figure 8, but Figure 7 is the one that fits. Its curve is not "
        "closed; we close it through u and p_j.",
    ),
    "5c-iv": Script(
        Sketch(
            10,
            "4 V1 H2 V-1 H7 V-3 H1 V2 H12 V-5 H4 V0",
            "9 V1 H11 V-4 H5 V-2 H9 V0",
            [(1, -3, 7, 0)],
            {"a": (5, -3), "b": (7, -2), "u": (4, -3), "w": (4, -1)},
        ),
        "C stays within the separation finger, and S reaches in across its way.",
        _IN_TIP,
        {
            "C_i:u'>w": "Not across the separation finger: C would have to come back through it "
            "further on, and so have a second way between two of its vertices.",
            "C_i:a>u": _TWO_WAYS,
            "C_i:w>a": "So it leaves through S again, at b.",
        },
        _NO_VERTEX_LOST,
        reading=(
            "The paper has C cross S an odd number of times after a, which is an even number "
            "with a."
        ),
    ),
    "6a": Script(
        Sketch(
            11,
            "6 V1 H4 V-1 H2 V2 H12 V-2 H10 V4 H8 V-1 H6 V0",
            "2 V3 H13 V-3 H2 V0",
            [(2, -1, 10, 4)],
            {"a": (8, 3), "b": (10, 3), "c": (8, 2), "d": (10, 2)},
        ),
        "C crosses P together with C_i, at p_ℓ, and then leaves it on the outside.",
        _IN_TIP,
        {
            "C_i:c>d": "Not across the separation finger: the argument of 1b covers k = ℓ too.",
            "C_i:d'>c": "So it leaves through S again, at b.",
        },
        "From here on this is 3a. " + _NO_VERTEX_LOST,
        reading="The paper sends this leaf on to 1b or 3a, by the side on which C leaves C_i. We "
        "draw the second, since the first has C cross the separation finger before S.",
    ),
    "6b": Script(
        Sketch(
            8,
            "1 V3 H10 V-2 H7 V2 H5 V-2 H1 V0",
            "3 V1 H9 V-1 H3 V0",
            [(5, -1, 7, 2)],
            {"a": (5, 1), "b": (5, -1), "c": (7, -1)},
        ),
        "p_k is on the base of a finger below P, and C first runs into one above.",
        _UNDER_SEPARATION,
        {
            "P:ℓ>j": _ONCE,
            "C_i:ℓ>j": "So it crosses the separation finger at c, and later enters the finger "
            "beneath p_k at b.",
        },
        _TRADE.format("c", "b") + " This is the argument of 4.",
        _swap("c", "b"),
        "Our c is the paper's a′.",
    ),
    "6c": Script(
        Sketch(
            8,
            "1 V4 H10 V-2 H5 V2 H3 V-1 H1 V0",
            "7 V1 H4 V3 H9 V-1 H7 V0",
            [(3, 0, 5, 2)],
            {"a": (5, 1), "b": (4, 2)},
        ),
        "p_k lies beyond all the fingers, and C turns back to dip into one.",
        "After a, C is within this closed curve, but it has yet to go round t.",
        {"C:k>a": _SIMPLE, "P:y>k": _ONCE, "C_i:a>y": _AT_B},
        _NO_VERTEX_LOST,
        reading="The leaf has two halves. This is the first, in which S comes after the separation "
        "finger. If S comes before it, the argument is that of 6d, which in fact rules out both.",
    ),
    "6d": Script(
        Sketch(
            9,
            "6 V2 H4 V-1 H2 V4 H11 V-2 H1 V0 H6",
            "8 V1 H5 V3 H10 V-1 H8 V0",
            [(2, -1, 6, 1)],
            {"a": (6, 1), "b": (5, 2)},
        ),
        "C_i ends by following P, p_k lies beyond p_i, and C turns back into the first finger.",
        "After a, C is within this closed curve, but it has yet to go round t.",
        {"C:k>a": _SIMPLE, "P:y>k": _ONCE, "C_i:a>y": _AT_B},
        _TRADE.format("a", "b"),
        _swap("a", "b"),
    ),
    "6e": Script(
        Sketch(
            8,
            "7 V1 H4 V-1 H2 V3 H10 V-2 H1 V0 H7",
            "5 V2 H9 V-1 H5 V0",
            [(2, -1, 5, 0)],
            {"a": (5, 1)},
        ),
        "p_k lies on the stretch of P that C_i follows at its end, beneath the first finger.",
        "After a, C is inside C_i, and bound for a vertex of C_i.",
        {
            "C_i:i>a": "If C leaves here it must come back, so let a be its last way in.",
            "C_i:a>j": _TWO_WAYS,
            "C_i:j>i": "So it runs on to p_k.",
        },
        _TRADE.format("a", "p_k"),
        _swap("a", "k"),
    ),
}
