"""What the atlas knows of one drawing: its sketch, and the argument that rules it out.

``"C_i:a>b"`` is the part of C_i from a to the next b, and ``"C_i:u'>b"`` starts at the second visit
to u. The letters i, j, k, ℓ, x and y stand for the vertices of P that the classifier finds.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..sketches import Point, Sketch


class Splice(NamedTuple):
    """One new walk that an exchange makes."""

    name: str
    """Of the walk that it rivals."""
    parts: str
    says: str
    """How it is made, and why it counts as a rival."""


@dataclass(frozen=True)
class Exchange:
    cut: str
    """Which two parts are cut out."""
    splices: tuple[Splice, ...]
    """The first is the one that the drawing makes shorter than the walk that it rivals."""


@dataclass(frozen=True, eq=False)
class Script:
    sketch: Sketch
    setting: str
    trap: str
    exits: Mapping[str, str]
    """The parts of a closed curve, each with what becomes of C if it leaves there. The C of the
    drawing leaves by the last."""
    exchange: Exchange | None = None
    """None if the paper holds the crossing to be harmless."""
    reading: str = ""
    """Where we had to interpret the paper."""
    when: str = ""
    """What tells this drawing from the others of its leaf."""
    trapped_at: str = "a"
    """Where C enters the trap."""
    other_finger: int | None = None
    """The place of S′ among the fingers of C_i, if the argument needs a second finger."""
    hole: Point | None = None
    """Where a hole would spoil the exchange, if that needs a part of C to lie in R."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Second names for vertices of the sketch."""
    lengths: Mapping[tuple[Hashable, Hashable], int] = field(default_factory=dict)
    """Of arcs whose rounded corners matter. The sketch measures them as if they were square."""


_OFF_P = "The new walk still passes p_i, and that part does not cross P. So the DDG has it too."


def _within(finger: str) -> str:
    return (
        f"That part strays across P, but only within {finger}, which lies in the piece R. So the "
        "DDG has the new walk too."
    )


def swap(u: str, v: str, taker: str = "C_i", within: str = "") -> Exchange:
    """C and C_i trade their parts from u to v, and the `taker` gets the shorter.

    If C_i must stray across P to follow C, it does so `within` that finger.
    """
    for_C_i = Splice(
        "C_i",
        f"C_i:i>{u} C:{u}>{v} C_i:{v}>i",
        f"Give C_i the green part in place of its own. {_within(within) if within else _OFF_P}",
    )
    for_C = Splice(
        "C",
        f"C_i:{u}>{v} C:{v}>{u}",
        "Give C the blue part in place of its own. The new walk is closed too.",
    )
    start, end = (f"p_{name}" if name == "k" else name for name in (u, v))
    cut = f"C and C_i both lead from {start} to {end}, by different ways. Cut both walks there."
    return Exchange(cut, (for_C_i, for_C) if taker == "C_i" else (for_C, for_C_i))


def new_loop(u: str, v: str, within: str = "S") -> Exchange:
    """C_i goes round t by C, from a to a, and no longer by its own loop at u."""
    end = "p_k" if v == "k" else v
    cut = (
        f"C_i leads from a to {end} with a loop round t, from {u} back to {u}. C offers another "
        f"way: from a once round t, and then on to {end}. Cut both walks at a and {end}."
    )
    for_C_i = f"Give C_i all the green part in place of the blue. {_within(within)}"
    for_C = f"What is left of the blue part leads from a to {end}. Give that to C."
    return Exchange(
        cut,
        (
            Splice("C_i", f"C_i:i>a C:a>a C:a>{v} C_i:{v}>i", for_C_i),
            Splice("C", f"C_i:{u}>{u}", f"First take the blue loop at {u}. It is a cycle itself."),
            Splice("C", f"C_i:a>{u} C_i:{u}'>{v} C:{v}>a", for_C),
        ),
    )
