"""The paper's ten figures, and one of our own: how each is made, and what the index says of it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from . import _counterexample, _cover, _fingers, _preliminaries
from ._plate import Arrangement


@dataclass(frozen=True)
class Entry:
    layout: Callable[[float], Arrangement]
    """For a width in points of the layout."""
    title: str
    caption: str
    impossible: str = ""
    """Why what it shows cannot occur."""


_ONLY_THROUGH_K = "No weights make C the shortest of all in this drawing."
ENTRIES = {
    1: Entry(
        _preliminaries.figure_1,
        "Crossing",
        "(a) P, solid, joins the dashed path Q from its right, follows it along R, and leaves on "
        "its left: one crossing. (b) P leaves on the side from which it came: none. (c) Three "
        "crossings, each from right to left, and so an odd parity.",
    ),
    2: Entry(
        _preliminaries.figure_2,
        "A cycle that crosses a separator",
        "The separator S is the shortest paths P and P′ from o, with the edge uv. The shortest "
        "cycle C crosses each path once. So it has uv and the face t* inside, and o and "
        "the face s* outside.",
    ),
    3: Entry(
        _preliminaries.figure_3,
        "An incision",
        "(a) A path P from the face s* to the face t*. (b) Each vertex and arc of P now has a copy "
        "on either bank, and the other arcs keep to the bank that they were on. The gap joins s* "
        "and t* into one face, which is shaded.",
    ),
    4: Entry(
        _fingers.figure_4,
        "A finger, with and without a hole",
        "The interior of the dashed cycle C_i is tinted. (a) After an explicit incision, the "
        "shortest cycle C stays in the exterior. (b) The DDG edge from a to b strays across P "
        "within the piece R, in the highlighted finger from p_x to p_y. The finger encloses a "
        "hole, and C has a boundary vertex v on that hole. So v is in the interior, while u is in "
        "the exterior. (c) With no hole, C still passes through the finger, but its boundary "
        "vertices, the large dots, are all in the exterior.",
        f"For (b) and (c). {_ONLY_THROUGH_K} It can be the shortest through p_k.",
    ),
    5: Entry(
        _preliminaries.figure_5,
        "The proof of Lemma 2",
        "The graph lies between the two banks of an incision along P. The incision joined s* and "
        "t* into one face, which is shaded, and is drawn as the infinite face. P_j first meets P_i "
        "at q₁ and last at q₂. Since q₂ comes earlier on P_i, P_j has to cross itself, at c.",
        "A shortest path never crosses itself, which is the point of the proof.",
    ),
    6: Entry(
        partial(_fingers.single, "6"),
        "The fingers of C_i",
        "The separation finger, which is highlighted, runs from p_ℓ round t to p_j. Four other "
        "fingers of C_i lie below P and three above, and the boxes are pieces. The cycle C meets "
        "C_i only in the shaded piece R, where it passes through the finger from p_x to p_y.",
        f"The paper allows this crossing. {_ONLY_THROUGH_K} It can be the shortest through p_k.",
    ),
    7: Entry(
        partial(_fingers.single, "7"),
        "A crossing of type II",
        "The finger S comes before the highlighted separation finger, and lies below P. The two "
        "cross at u and v.",
    ),
    8: Entry(
        partial(_fingers.single, "8"),
        "A crossing of type III",
        "The tinted finger S, from p_x to p_y, reaches into the hatched finger S′, from p_w to "
        "p_z. The cycle C, of which only the start is drawn, sets out beneath S′. Yet it crosses S "
        "first, at a, and only then S′, at a′.",
        f"This is case 3b of Lemma 3. {_ONLY_THROUGH_K}",
    ),
    9: Entry(
        partial(_fingers.single, "9"),
        "Case 5b-ii of Lemma 3",
        "The cycle C enters the finger S at b. The highlighted part of C_i leads from b to p_k, "
        "and goes round t on the way, by a loop at u. The thin line can replace it: that goes once "
        "round C from b, and then on along C to p_k. It would be shorter, though C_i is shortest.",
        _ONLY_THROUGH_K,
    ),
    10: Entry(
        _cover.figure_10,
        "The homology cover",
        "(a) P cuts the tinted subpiece Q off the piece R, whose holes h₁ and h₂ lie beyond P. The "
        "dual paths A₁ and A₂ lead to them. The dashed path ρ from u to v has a finger, encloses "
        "no hole, and crosses A₂ alone. The dotted path to w crosses A₁ alone. (b) Four copies of "
        "R, named 00 to 11, are slit along A₁ and A₂, bent, and glued along the slits into a ring. "
        "Its middle and its outside both come from the outer hole of R. "
        "To cross A₁ changes the first bit of the copy's name, and to cross A₂ the second. So the "
        "two paths lift from u⁰⁰ to v⁰¹ and to w¹⁰. P and Q have four lifts each, and both paths "
        "end in the same lift of Q in which they start.",
    ),
}

OURS = {
    "counterexample": Entry(
        _counterexample.counterexample,
        "A counterexample to the paper's cover",
        "(a) The shaded piece R has a hole below P, and the shortest cycle C takes a short cut "
        "through it, from a to b. (b) The paper's cover allows a DDG edge from i to s only if it "
        "crosses the dual path A an even number of times. The highlighted finger gets past that "
        "test by going twice round the hole. So C_i goes on round the outside of C, and the ringed "
        "vertex n goes to the side of t. But C is sought on the side of s, since k comes before i, "
        "and so it is lost. (c) Our repair cuts R explicitly along P. Then C_i has no such finger, "
        "n goes to both sides, and C survives.",
    )
}
"""Figures that the paper does not have. They go by a name, so that the ten keep their numbers."""

Key = int | str
EVERY_ENTRY: dict[Key, Entry] = dict([*ENTRIES.items(), *OURS.items()])
NOT_THE_PAPERS = "This figure is ours, and is not in the paper."


def heading(key: Key) -> str:
    return f"{'Our own figure' if key in OURS else f'Figure {key}'}. {EVERY_ENTRY[key].title}"


def function_name(key: Key) -> str:
    return f"our_{key}" if key in OURS else f"figure_{key}"


def file_name(key: Key, suffix: str) -> str:
    return f"our-{key}.{suffix}" if key in OURS else f"figure-{key:02}.{suffix}"
