"""The ten figures: how each is made, and what the index says of it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from . import _cover, _fingers, _preliminaries
from ._plate import Arrangement


@dataclass(frozen=True)
class Entry:
    layout: Callable[[float], Arrangement]
    """For a width in points of the layout."""
    title: str
    caption: str
    impossible: str = ""
    """Why what it shows cannot occur."""


_ONLY_THROUGH_K = "No weights make the green cycle the shortest of all in this drawing."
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
        "cycle, in green, crosses each path once. So it has uv and the face t* inside, and o and "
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
        "(a) After an explicit incision, the blue and the green cycle do not cross. (b) The DDG "
        "edge from a to b strays across P within the piece R, in a finger from p_x to p_y. It "
        "encloses a hole, so the green cycle's boundary vertices u and v go to different sides. "
        "(c) With no hole in the finger, they are all on one side.",
        f"For (b) and (c). {_ONLY_THROUGH_K} It can be the shortest through p_k.",
    ),
    5: Entry(
        _preliminaries.figure_5,
        "The proof of Lemma 2",
        "The graph lies between the two banks of an incision. P_j first meets P_i at q₁ and last "
        "at q₂. Since q₂ comes earlier on P_i, P_j has to cross itself, at the large dot.",
        "A shortest path never crosses itself, which is the point of the proof.",
    ),
    6: Entry(
        partial(_fingers.single, "6"),
        "The fingers of C_i",
        "The separation finger runs from p_ℓ to p_j. Four other fingers lie below P and three "
        "above, and the boxes are pieces. The green cycle meets C_i only in the shaded piece R, "
        "where it passes through the finger from p_x to p_y.",
        f"The paper allows this crossing. {_ONLY_THROUGH_K} It can be the shortest through p_k.",
    ),
    7: Entry(
        partial(_fingers.single, "7"),
        "A crossing of type II",
        "The finger S comes before the separation finger and lies below P. The two cross "
        "at u and v.",
    ),
    8: Entry(
        partial(_fingers.single, "8"),
        "A crossing of type III",
        "The finger S, from p_x to p_y, reaches into the finger S′, from p_w to p_z. The green "
        "cycle, of which only the start is drawn, sets out beneath S′ and yet crosses S first.",
        f"This is case 3b of Lemma 3. {_ONLY_THROUGH_K}",
    ),
    9: Entry(
        partial(_fingers.single, "9"),
        "Case 5b-ii of Lemma 3",
        "The green cycle enters the finger S at b. From b to p_k, C_i goes round t by a loop at u. "
        "Going round by the green cycle instead would be shorter.",
        _ONLY_THROUGH_K,
    ),
    10: Entry(
        _cover.figure_10,
        "The homology cover",
        "(a) P cuts the subpiece Q off the piece R, whose holes h₁ and h₂ lie beyond P. The dual "
        "paths A₁ and A₂ lead to them. The dashed path ρ from u to v has a finger, encloses no "
        "hole, and crosses A₂ alone. The dotted path to w crosses A₁ alone. (b) Four copies of R, "
        "slit along A₁ and A₂. Crossing a slit changes its bit of the copy's label, as the thin "
        "arrows show, so the two paths lift from u⁰⁰ to v⁰¹ and to w¹⁰.",
    ),
}
