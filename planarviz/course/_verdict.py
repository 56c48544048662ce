"""What the checker of an exercise says."""

from __future__ import annotations

from dataclasses import dataclass

from .._words import printed


@dataclass(frozen=True, repr=False)
class Verdict:
    right: bool
    explanation: str

    def __bool__(self) -> bool:
        return self.right

    @printed
    def __repr__(self) -> str:
        return f"{'✓ Right.' if self.right else '✗ Not yet.'} {self.explanation}"
