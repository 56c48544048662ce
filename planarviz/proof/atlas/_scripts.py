"""The drawings of the leaves of the proof of Lemma 3, each with its argument.

Of the two parts that an exchange trades, the one that the argument calls shorter is drawn shorter.
Where that one has to go round the other, the inner one winds to and fro.
"""

from __future__ import annotations

from ..sketches import Sketch
from ._script import Exchange, Script, Splice, new_loop, swap

_SIMPLE = "No: a cycle never runs into itself."
_ONCE = "No: C crosses P only once, at p_k."
_TWO_WAYS = (
    "No: C and C_i would then take different ways from a to that exit, and the exchange of 1b "
    "would apply."
)
_AT_B = "So it leaves through this part of C_i, at b."
_ROUND_T = "After a, C is in the amber area. But it must get out, to reach p_k from below."
_NOT_YET_ROUND = "After a, C is in the amber area. But it must get out, to go round t."
_IN_FINGER = "After a, C is between the finger S and the base of S, which is its stretch of P."
_IN_TIP = "After a, C is in the tip of S, which sticks out through the separation finger."
_UNDER_SEPARATION = (
    "C is now in the amber area, which the separation finger and P close off. But it must get out, "
    "to reach p_k from below."
)
_SHUT_OUT = "After a, C is in the amber area, outside C_i. But it must get back to p_k, inside."
_THEN_THE_OTHER = (
    "So it crosses the separation finger at c, and then enters S′ at b. From here on, the argument "
    "is that of case 4."
)

_FIRST_DRAWINGS = {
    "1a": Script(
        Sketch(
            10,
            "8 V2 H12 V-3 H2 V1 H4 V-2 H8 V0",
            "6 V1 H11 V-1 H6 V0",
            [(2, -2, 8, 1)],
            {"a": (8, 1), "b": (8, -1)},
        ),
        "A true C_i would follow P from p_j to p_i, through p_k. Here it takes a detour instead, "
        "which leaves p_k outside.",
        "After a, C is inside C_i, and it must get back to p_k.",
        {"C_i:i>j": _TWO_WAYS, "C_i:j>i": "So it needs the detour, and leaves through that at b."},
        Exchange(
            "P and C_i both lead from p_j to p_i, by different ways. Cut both walks there.",
            (
                Splice(
                    "C_i",
                    "C_i:i>j P:j>i",
                    "Give C_i the red part in place of its detour. The DDG has every part "
                    "of P, so it has the new walk too.",
                ),
                Splice(
                    "P",
                    "P:s>j C_i:j>i P:i>t",
                    "Give P the blue part in place of its own. The new walk leads from s to t too.",
                ),
            ),
        ),
    ),
    "1b": Script(
        Sketch(
            8,
            "3 V4 H10 V-4 H3 V0",
            "2 V3 H4 V1 H5 V3 H6 V1 H7 V3 H9 V-3 H7 V-1 H6 V-3 H5 V-1 H4 V-3 H2 V0",
            [(3, 1, 7, 3)],
            {"a": (3, 3), "b": (3, -3), "p1": (0, 0)},
        ),
        "C starts on the side of s, and winds its way through C_i. This is Lemma 2 over again.",
        _ROUND_T,
        {"C:k>a": _SIMPLE, "P:k>j": _ONCE, "C_i:a>j": _AT_B},
        swap("a", "b", "C"),
        "The paper announces k < ℓ and argues with k ≤ ℓ. If k = ℓ then p_k is on C_i, so this "
        "leaf has k < ℓ. The argument covers both, and 6a relies on that.",
        # Notebook 7 changes a → v4 and b → p3, after which C must beat every way through p_i.
        lengths={("p2", "v3"): 6, ("b", "p2"): 7},
    ),
    "1c": Script(
        Sketch(
            8,
            "1 V2 H9 V-2 H10 V3 H11 V-2 H12 V3 H13 V-3 H7 V3 H3 V-1 H1 V0",
            "5 V4 H14 V-4 H5 V0",
            [(3, 0, 7, 3)],
            {"a": (5, 2), "b": (5, 3), "c": (3, 2), "d": (7, 2), "e": (3, 0)},
        ),
        "p_k is outside only because a later finger S′ arches over it. The separation finger "
        "passes through that arch, from c to d.",
        "C starts between S′ and the base of S′, which is its stretch of P. It is still there "
        "after a.",
        {
            "P:e>j": _ONCE,
            "C_i:j>d": "Not here: on its way C would meet the separation finger again, and have a "
            "second way from a to that vertex.",
            "C_i:d'>e": _AT_B,
        },
        new_loop("d", "b", within="S′"),
        "The paper says twice “not longer than” where the argument needs “not shorter than”.",
        other_finger=1,
        hole=(5, 1),
    ),
    "2": Script(
        Sketch(
            11,
            "3 V2 H12 V-1 H9 V1 H7 V-4 H3 V0",
            "1 V3 H13 V-3 H6 V-1 H4 V-3 H1 V0",
            [(7, -3, 9, 1)],
            {"a": (7, -3), "b": (3, -3)},
        ),
        "C goes round the outside of C_i, and runs into a finger S that hangs below P.",
        _ROUND_T,
        {"C:k>a": _SIMPLE, "P:k>y": _ONCE, "C_i:a>y": _AT_B},
        swap("a", "b", "C"),
    ),
    "3a": Script(
        Sketch(
            9,
            "3 V2 H10 V-2 H7 V4 H5 V-1 H3 V0",
            "1 V3 H11 V-3 H1 V0",
            [(5, 0, 7, 4)],
            {"a": (5, 3), "b": (7, 3), "c": (5, 2), "d": (7, 2)},
        ),
        "C passes outside the separation finger, and a later finger S reaches up across its way. "
        "This is the paper's Figure 4(c).",
        _IN_TIP,
        {
            "C_i:c>d": "Not across the separation finger: the argument of 1b forbids it.",
            "C_i:d'>c": "So it leaves through S again, at b.",
        },
    ),
    "3b": Script(
        Sketch(
            9,
            "1 V5 H11 V-2 H8 V3 H4 V-1 H1 V0",
            "6 V1 H3 V4 H10 V-1 H6 V0",
            [(4, -1, 8, 3)],
            {"a": (4, 1), "b": (8, -1)},
        ),
        "p_k is outside because the finger S arches over it. C must cross S to get anywhere.",
        _UNDER_SEPARATION,
        {"P:ℓ>j": _ONCE, "C_i:ℓ>j": _AT_B},
        swap("b", "a", within="S"),
        "The paper calls the finger over p_k S′. Here that is S itself, so its a′ is our a.",
        when="S is over pₖ",
        hole=(6, 1),
    ),
    "4": Script(
        Sketch(
            9,
            "1 V3 H5 V1 H6 V3 H7 V1 H8 V3 H10 V-3 H8 V-1 H7 V-3 H6 V-1 H5 V-3 H1 V0",
            "3 V4 H11 V-4 H3 V0",
            [(2, 2, 4, 3)],
            {"a": (3, 3), "b": (3, -3)},
        ),
        "C starts on the side of t, and breaks out of C_i.",
        _SHUT_OUT,
        {
            "C_i:i>a": "That leads back to p_k only if a finger hangs below P. There is none here, "
            "and the third drawing of this case has one.",
            "C_i:a>i": "So it comes back through the rest of C_i, at b.",
        },
        swap("a", "b"),
        when="k > ℓ",
    ),
    "5a": Script(
        Sketch(
            11,
            "9 V1 H7 V-3 H3 V2 H12 V-1 H9 V0",
            "3 V1 H2 V3 H13 V-4 H4 V-2 H6 V-1 H3 V0",
            [(3, -3, 7, 1)],
            {"a": (4, -3)},
        ),
        "C crosses P just where the separation finger starts, and gets there through a finger S.",
        _IN_FINGER,
        {
            "P:y>x": "Not on to the base of S: C comes to P at p_k.",
            "C_i:x>a": "Leaving here gains nothing: C and C_i are still both bound for p_k.",
            "C_i:a>y": "So C meets C_i again, at p_k at the latest.",
        },
        swap("a", "k", "C", within="S"),
        "If S comes after the separation finger, trade the parts from p_k to a instead.",
        hole=(5, -2),
    ),
    "5b-i": Script(
        Sketch(
            11,
            "8 V1 H6 V-2 H3 V2 H13 V-4 H1 V0 H8",
            "10 V1 H12 V-3 H4 V-1 H10 V0",
            [(3, -2, 6, 1)],
            {"a": (4, -2), "b": (6, -1)},
        ),
        "C_i ends by following P. C stays inside it, but for a dip into a finger S that is clear "
        "of p_k.",
        _IN_FINGER,
        {"P:y>x": _ONCE, "C_i:a>y": _TWO_WAYS, "C_i:x>a": "So it leaves through S again, at b."},
    ),
    "5b-ii": Script(
        Sketch(
            11,
            "10 V1 H8 V-3 H1 V3 H13 V-4 H3 V0 H10",
            "5 V2 H12 V-2 H5 V0",
            [(1, -3, 8, 0)],
            {"a": (8, -2), "u": (3, -3)},
        ),
        "The separation finger ends within S, and p_k lies on the stretch of P that C_i then "
        "follows. This is the paper's Figure 9.",
        "After a, C is in the pocket between S, the separation finger and P.",
        {
            "C_i:x>a": "If C leaves here it must come in again. So take its last way in, which the "
            "paper calls b. In this drawing that is a itself.",
            "C_i:a>u": _TWO_WAYS,
            "C_i:u'>j": "Not across the separation finger: the exchange of 5b-iii would apply.",
            "P:j>x": "So it runs straight on to p_k, which is a vertex of C_i.",
        },
        new_loop("u", "k"),
        "The paper's b, the last vertex of C on S, is our a. As in 1c, read “not shorter than”.",
        hole=(6, -2),
        aliases={"a": "b"},
    ),
    "5b-iii": Script(
        Sketch(
            11,
            "10 V1 H8 V-3 H1 V3 H13 V-4 H5 V0 H10",
            "3 V2 H12 V-2 H3 V0",
            [(1, -3, 8, 0)],
            {"a": (8, -2), "u": (5, -3), "v": (5, -2)},
        ),
        "The separation finger ends within S, at a vertex p_j that comes after p_k.",
        _ROUND_T,
        {
            "C:k>a": _SIMPLE,
            "P:k>j": _ONCE,
            "C_i:a>u": _TWO_WAYS,
            "C_i:u'>j": "So it leaves through the separation finger, at v.",
        },
        new_loop("u", "v"),
        hole=(6.5, -2),
    ),
    "5c-i": Script(
        Sketch(
            11,
            "8 V1 H6 V-1 H10 V-4 H4 V1 H3 V-3 H1 V3 H13 V-5 H8 V0",
            "2 V2 H12 V-2 H2 V0",
            [(1, -4, 10, 0)],
            {"a": (10, -2), "b": (4, -2)},
        ),
        "S reaches through the separation finger, and meets C. A later finger S′ hangs beneath "
        "p_k.",
        _ROUND_T,
        {"C:k>a": _SIMPLE, "P:k>y": _ONCE, "C_i:a>y": _AT_B},
        swap("a", "b", within="S"),
        "The paper's curve of C and C_i is not closed. We close it along P.",
        other_finger=3,
        hole=(6, -2),
    ),
    "5c-ii": Script(
        Sketch(
            10,
            "3 V1 H2 V-2 H9 V-4 H1 V3 H12 V-5 H7 V1 H5 V-1 H3 V0",
            "4 V2 H11 V-3 H4 V0",
            [(1, -4, 9, 1)],
            {"a": (9, -3), "b": (4, -1), "c": (7, -3)},
        ),
        "S reaches through the separation finger, and meets C. Another finger S′ hangs beneath "
        "p_k.",
        _UNDER_SEPARATION,
        {"P:ℓ>j": _ONCE, "C_i:ℓ>j": _THEN_THE_OTHER},
        swap("c", "b"),
        other_finger=4,
    ),
    "5c-iii": Script(
        Sketch(
            10,
            "7 V1 H5 V-1 H9 V-3 H1 V3 H12 V-4 H7 V0",
            "3 V2 H11 V-2 H3 V0",
            [(1, -3, 9, 0)],
            {"a": (9, -2), "b": (7, -2), "u": (7, -3)},
        ),
        "S reaches through the separation finger, and it also hangs beneath p_k.",
        _ROUND_T,
        {
            "C:k>a": _SIMPLE,
            "P:k>j": _ONCE,
            "C_i:a>u": _TWO_WAYS,
            "C_i:u'>j": "So it leaves through the separation finger, at b.",
        },
        new_loop("u", "b"),
        "The paper points to its Figure 8, but Figure 7 is the one that fits. Its curve is not "
        "closed; we close it through u and p_j.",
        hole=(4, -2),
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
        reading="The paper has C cross S an odd number of times after a, which is an even number "
        "with a.",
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
            "C_i:c>d": "Not across the separation finger: the argument of 1b forbids that too.",
            "C_i:d'>c": "So it leaves through S again, at b. From here on, this is case 3a.",
        },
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
        "A finger S′ hangs beneath p_k, but C first runs into a finger S above P.",
        _UNDER_SEPARATION,
        {"P:ℓ>j": _ONCE, "C_i:ℓ>j": _THEN_THE_OTHER},
        swap("c", "b"),
        "Our c is the paper's a′.",
        other_finger=2,
    ),
    "6c": Script(
        Sketch(
            8,
            "1 V4 H10 V-2 H5 V2 H3 V-1 H1 V0",
            "7 V1 H4 V3 H9 V-1 H7 V0",
            [(3, 0, 5, 2)],
            {"a": (5, 1), "b": (4, 2)},
        ),
        "p_k lies beyond all the fingers, and C turns back to dip into S, which comes after the "
        "separation finger.",
        _NOT_YET_ROUND,
        {"C:k>a": _SIMPLE, "P:y>k": _ONCE, "C_i:a>y": _AT_B},
        reading="The paper lets this crossing happen. But the exchange of the second drawing rules "
        "it out too.",
        when="S comes late",
    ),
    "6d": Script(
        Sketch(
            10,
            "7 V3 H4 V-1 H2 V5 H12 V-2 H1 V0 H7",
            "9 V1 H6 V2 H3 V4 H11 V-1 H9 V0",
            [(2, -1, 7, 1)],
            {"a": (7, 1), "b": (4, 2)},
        ),
        "C_i ends by following P, p_k lies beyond p_i, and C turns back into the first finger, S.",
        _NOT_YET_ROUND,
        {"C:k>a": _SIMPLE, "P:y>k": _ONCE, "C_i:a>y": _AT_B},
        swap("a", "b"),
    ),
    "6e": Script(
        Sketch(
            8,
            "7 V1 H4 V-1 H2 V3 H10 V-2 H1 V0 H7",
            "5 V2 H9 V-1 H5 V0",
            [(2, -1, 5, 0)],
            {"a": (5, 1)},
        ),
        "p_k lies on the stretch of P that C_i follows at its end, beneath the first finger, S.",
        "After a, C is inside C_i, and bound for a vertex of C_i.",
        {
            "C_i:i>a": "If C leaves here it must come back, so let a be its last way in.",
            "C_i:a>j": _TWO_WAYS,
            "C_i:j>i": "So it runs on to p_k.",
        },
        swap("a", "k"),
    ),
}

_FURTHER_DRAWINGS = {
    "3b": [
        Script(
            Sketch(
                16,
                "9 V4 H3 V-1 H1 V6 H18 V-3 H13 V3 H5 V2 H11 V-1 H9 V0",
                "7 V5 H17 V-2 H7 V0",
                [(1, -1, 13, 4)],
                {"a": (7, 2), "a′": (7, 4), "b": (13, -2)},
            ),
            "A finger S′ arches over p_k, and a later finger S reaches in under it. This is the "
            "paper's Figure 8.",
            "C goes on, and leaves S′ at a′. " + _UNDER_SEPARATION,
            {"P:ℓ>j": _ONCE, "C_i:ℓ>j": _AT_B},
            swap("a′", "b"),
            "Here C_i does not pass p_i between a′ and b, so the parts from a′ to b are traded. In "
            "the first drawing it does.",
            when="S′ is over pₖ",
            trapped_at="a′",
            other_finger=0,
        )
    ],
    "4": [
        Script(
            Sketch(
                9,
                "7 V2 H10 V-3 H2 V0 H7",
                "4 V3 H11 V-4 H3 V-2 H8 V-1 H4 V0",
                [(2, -3, 4, -2)],
                {"a": (3, -3)},
            ),
            "C_i ends by following P from p_j, and p_k lies on that stretch.",
            "After a, C is inside C_i, and bound for a vertex of C_i.",
            {
                "C_i:i>a": "If C leaves here it must come back, so let a be its last way in.",
                "C_i:a>j": _TWO_WAYS,
                "C_i:j>i": "So it runs on to p_k.",
            },
            swap("a", "k", "C"),
            when="k ≤ ℓ",
        ),
        Script(
            Sketch(
                9,
                "7 V1 H5 V-3 H1 V2 H10 V-1 H7 V0",
                "3 V3 H11 V-2 H3 V0",
                [(1, -3, 5, 0)],
                {"a": (3, 2), "b": (5, -2)},
            ),
            "p_k is inside C_i, and an early finger S′ hangs beneath it.",
            _SHUT_OUT,
            {
                "C_i:a>i": "Not for good: the exchange of the first drawing would then apply.",
                "C_i:i>a": "So it comes back through S′, at b. C_i passes b before a.",
            },
            swap("b", "a", within="S′"),
            "The paper's case k ≥ ℓ has two parts, by where C comes back. This is the second.",
            when="k > ℓ, by a finger",
            other_finger=1,
            hole=(3, -2),
        ),
    ],
    "6c": [
        Script(
            Sketch(
                10,
                "7 V3 H4 V-1 H2 V5 H12 V-2 H7 V0",
                "9 V1 H6 V2 H3 V4 H11 V-1 H9 V0",
                [(2, -1, 7, 1)],
                {"a": (7, 1), "b": (4, 2)},
            ),
            "p_k lies beyond all the fingers, and C turns back into S, which comes before the "
            "separation finger.",
            _NOT_YET_ROUND,
            {"C:k>a": _SIMPLE, "P:y>k": _ONCE, "C_i:a>y": _AT_B},
            swap("a", "b"),
            "This S need not lie in one piece, so its crossing is not harmless.",
            when="S comes early",
        )
    ],
}
"""For the leaves whose argument forks once more."""

SCRIPTS = {
    name: (first, *_FURTHER_DRAWINGS.get(name, ())) for name, first in _FIRST_DRAWINGS.items()
}
"""For each leaf, its drawings."""
