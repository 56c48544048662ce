"""A sequence of frames: everything that a player or an export needs, in no particular medium."""

from __future__ import annotations

import numbers
from collections.abc import Sequence
from dataclasses import dataclass

from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from ._marks import Mark, Sheet, Target
from ._panel import Panel, figure


@dataclass(frozen=True)
class Frame:
    marks: tuple[list[Mark], ...]
    """For each panel. A mark that two frames share is one object, and is drawn once."""
    titles: tuple[str, ...]
    caption: str
    best: str = ""
    """The best answer so far, which stands out beside the first title."""
    call: int = 0
    """The call that it belongs to, or that it opens."""
    line: int | None = None
    """In the pseudocode of that call."""
    landmark: str = ""
    """``"finger"``, ``"lift"`` or ``"loss"``, if the player can jump to it as one of those."""
    is_inner_step: bool = False
    """Whether it belongs to a step of the inner recursion, which the explorer can open."""
    details: tuple[Frame, ...] = ()
    """The finer steps into which it opens, with the same panels. The frame itself sums them up."""


@dataclass
class Call:
    label: str
    pseudocode: tuple[str, ...]
    caller: int | None
    first: int
    last: int


@dataclass(frozen=True)
class Storyboard:
    sheets: Sequence[Sheet]
    targets: Sequence[Sequence[Target]]
    """Both are for each panel, and stay the same throughout."""
    frames: Sequence[Frame]
    calls: Sequence[Call]
    notice: str = ""
    abridged: bool = False
    """Whether the deepest levels of a run are left out."""

    def index(self, step: object) -> int:
        """The number of a frame, which a user may have counted from the end."""
        count = len(self.frames)
        if not isinstance(step, numbers.Integral) or not -count <= int(step) < count:
            raise InputError(f"the run has the steps 0 to {count - 1}, not {step!r}")
        return int(step) % count

    def figure(self, step: int, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        frame = self.frames[self.index(step)]
        is_usual = frame.titles[0] == self.frames[0].titles[0]
        titles = (is_usual and frame.best) or frame.titles[0], *frame.titles[1:]
        panels = (Panel(*each) for each in zip(self.sheets, frame.marks, titles, strict=True))
        return figure(*panels, description=frame.caption, ax=ax, theme=theme)
