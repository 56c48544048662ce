"""A motion: panels that one clock drives, through phases that each have a caption."""

from __future__ import annotations

import math
import numbers
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..._axes import AxesLike
from ..._errors import InputError
from ..._words import printed
from .._picture import still
from ._painting import figure_of
from ._viewport import Turn, Viewport


@dataclass(frozen=True)
class Phase:
    name: str
    """A word or two, for its button."""
    caption: str
    seconds: float = 3
    """How long it takes when it is played."""


@dataclass(frozen=True, eq=False, repr=False)
class Motion:
    """Phase 0 is the picture at time 0. Each later phase k runs from time k - 1 to time k."""

    title: str
    """It names the motion where there is a choice of several."""
    viewports: Sequence[Viewport]
    phases: Sequence[Phase]
    legend: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """The words for a role and a shape, which is "lines", "dots" or "areas"."""
    poster: float | None = None
    """The time that a still picture shows, if that is not the end."""
    turns: Sequence[Turn] = ()
    """How far a reader has turned each panel."""

    @property
    def end(self) -> int:
        return len(self.phases) - 1

    @property
    def poster_time(self) -> float:
        return self.end if self.poster is None else self.poster

    def turn_of(self, panel: int) -> Turn:
        return self.turns[panel] if self.turns else Turn()

    def phase_at(self, time: float) -> int:
        return min(max(math.ceil(time - 1e-9), 0), self.end)

    def checked(self, time: object) -> float:
        """A time that a user gave. A negative whole number counts phases from the end."""
        if isinstance(time, numbers.Integral) and -len(self.phases) <= int(time) < 0:
            return float(int(time) + len(self.phases))
        if not isinstance(time, numbers.Real) or not 0 <= float(time) <= self.end:
            raise InputError(f"the motion runs from step 0 to step {self.end}, not to {time!r}")
        return float(time)

    def checked_phase(self, phase: object) -> int:
        if (time := self.checked(phase)) % 1:
            raise InputError(f"steps lists whole phases of a motion, and {phase!r} is not one")
        return int(time)

    def legend_in(self, phase: int) -> dict[tuple[str, str], str]:
        """The entries for what is on show at some time in a phase, and any that no track has."""
        times = np.linspace(max(phase - 0.7, 0), phase, 8)
        known, shown = set(), set()
        for track in (track for viewport in self.viewports for track in viewport.tracks):
            shape = "areas" if track.shape in ("faces", "holes") else track.shape
            looks = {(track.role, shape), (track.back, shape)}
            known |= looks
            is_growing = track.shape == "lines" and track.progress is not None
            needed = [track.opacity, track.progress] if is_growing else [track.opacity]
            if any(all(keys and keys.at(time) > 0 for keys in needed) for time in times):
                shown |= looks
        return {look: words for look, words in self.legend.items() if look not in known - shown}

    def figure(
        self,
        time: float | None = None,
        *,
        turns: Sequence[Turn] = (),
        ax: AxesLike | None = None,
        theme: str = "screen",
    ) -> Figure:
        """The panels at one time. `turns` says how far the reader has turned each of them."""
        time = self.poster_time if time is None else self.checked(time)
        caption = self.phases[self.phase_at(time)].caption
        return figure_of(self.viewports, caption, time, turns or self.turns, ax=ax, theme=theme)

    @printed
    def __repr__(self) -> str:
        return f"<Motion: {self.title}, with the steps 0 to {self.end}>"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = still(self.figure())
        return {"text/plain": repr(self), **data}, metadata
