"""The three versions of the paper's algorithm, which the argument `cover` chooses among."""

from __future__ import annotations

from enum import Enum
from typing import Literal

from .._errors import InputError

CoverArgument = bool | Literal["paper"]


class Version(Enum):
    """What to do with a subpiece that has a *foreign* hole: one that lies beyond P."""

    NO_COVER = False
    """Nothing. A finger can go round the hole."""
    PAPER = "paper"
    """Read its distances from the homology cover. A finger can still go round the hole twice."""
    REPAIRED = True
    """Cut it out and measure it again, so that it has no fingers. See docs/lemma-3.md."""

    @classmethod
    def of(cls, cover: object) -> Version:
        if isinstance(cover, str) and cover != "paper":
            raise InputError(f"cover must be True, False or 'paper', not {cover!r}")
        return cls.PAPER if isinstance(cover, str) else cls(bool(cover))
