"""How a finger goes round the holes: by parity, as the cover sees it, and by homotopy."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ._map import Arcs, Map, arc_of, forwards, reverse
from ._piece import HoleSite

Word = list[int]
"""The seams that a walk crosses, numbered from 1. A minus sign marks a crossing the other way."""


def flips_of(plane: Map, holes: Sequence[HoleSite]) -> list[int]:
    """For each arc, the bits of a label that it changes.

    The seam of a hole, the paper's A_ℓ, leads to s* without crossing P. So a finger has the same
    label with its base as without.
    """
    flips = [0] * plane.arc_count
    for bit, hole in enumerate(holes):
        face = plane.left[hole.dart]
        while face != plane.s_face:
            dart = plane.towards_s[face]
            flips[arc_of(dart)] ^= 1 << bit
            face = plane.left[reverse(dart)]
    return flips


def goes_round(plane: Map, finger: Arcs, holes: Sequence[HoleSite]) -> bool:
    """Whether the holes keep a finger from being deformed into its base."""
    letter = {plane.left[hole.dart]: number for number, hole in enumerate(holes, start=1)}
    word: dict[int, Word] = {}

    def word_of(darts: Iterable[int]) -> Word:
        return _reduced(seam for dart in darts for seam in word.get(dart, ()))

    # The way round a face must spell its hole, or nothing. From the leaves of the tree inwards,
    # that settles the word of the one dart by which the face hangs in the tree.
    for face, dart in reversed(plane.towards_s.items()):
        own = [letter[face]] if face in letter else []
        word[dart] = own + _inverse(word_of(plane.boundary(dart)[1:]))
        word[reverse(dart)] = _inverse(word[dart])
    return bool(word_of(map(forwards, finger)))


def _inverse(word: Word) -> Word:
    return [-seam for seam in reversed(word)]


def _reduced(seams: Iterable[int]) -> Word:
    """Crossing a seam and coming straight back is the same as not crossing it."""
    word: Word = []
    for seam in seams:
        if word and word[-1] == -seam:
            word.pop()
        else:
            word.append(seam)
    return word
