"""A sentence about a scene, with the things that it names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

NAMES = {"P": "P", "C_i": "Cᵢ", "C": "the green cycle"}


@dataclass(frozen=True)
class Reason:
    """The picture shows and labels all of these. Walks are lists of darts."""

    text: str
    about: str = "C_i"
    """The walk that it is about, as a key of `NAMES`."""
    vertices: Sequence[int] = ()
    former: Sequence[int] = ()
    """Where that walk went before."""
    refused: Sequence[int] = ()
    """A walk that the user asked for, and that the algorithm will not take."""
    instead: bool = False
    """Whether the refused walk takes the place of the real one in the picture."""
    rival: Sequence[int] = ()
