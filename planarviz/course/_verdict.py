"""What the checker of an exercise says."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from matplotlib.figure import Figure

from .._words import printed
from ..draw import still


@dataclass(frozen=True, repr=False)
class Verdict:
    right: bool
    explanation: str
    arguments: tuple[Any, ...] | None = field(default=None, compare=False)
    """If the answer is a function that failed, what it was given."""
    figure: Callable[[], Figure] | None = field(default=None, compare=False)
    """Draws the graph on which it failed."""

    def __bool__(self) -> bool:
        return self.right

    @printed
    def __repr__(self) -> str:
        return f"{'✓ Right.' if self.right else '✗ Not yet.'} {self.explanation}"

    def _ipython_display_(self) -> None:
        """A picture would take the place of the words, so each gets an output of its own."""
        if self.figure is None:
            raise NotImplementedError  # IPython then shows the words, as it does for any value
        from IPython.display import display

        data, metadata = still(self.figure())
        show: Any = display
        show({"text/markdown": _as_markdown(repr(self)), "text/plain": repr(self)}, raw=True)
        show({**data, "text/plain": "The input on which it fails"}, metadata=metadata, raw=True)


def _as_markdown(text: str) -> str:
    """Unlike plain text it wraps between words. It may quote a student, so all is escaped."""
    return "".join(sign if sign.isalnum() or sign in " ,." else f"&#{ord(sign)};" for sign in text)
