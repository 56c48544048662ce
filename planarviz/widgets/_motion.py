"""The player of continuous motions. Python works out the keyframes, and the browser moves them."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

import traitlets
from matplotlib.figure import Figure

from .._axes import AxesLike
from .._words import printed
from ..draw.motion import Motion, Turn, packed_motion
from ._base import PicturedWidget
from ._scripts import embedded


class MotionPlayer(PicturedWidget):
    """With several motions, it offers a choice of them by their titles."""

    _kind = "motion"
    _motions = traitlets.Unicode().tag(sync=True)
    _view = traitlets.Dict().tag(sync=True)
    """Which motion is chosen, and how far each of its panels is turned."""
    step = traitlets.Any(0.0).tag(sync=True)
    """The time. A whole number is the end of that phase."""

    def __init__(self, *motions: Motion, chosen: int = 0) -> None:
        self.motions = motions
        super().__init__(_motions=_packed(motions), _view=_view_of(motions, chosen))

    @property
    def chosen(self) -> int:
        return int(self._view["chosen"])

    @property
    def motion(self) -> Motion:
        """The one on show, as the reader has turned it."""
        turns = [Turn(*turn) for turn in self._view["turns"]]
        return replace(self.motions[self.chosen], turns=turns)

    @traitlets.validate("step")
    def _within_the_motion(self, proposal: Any) -> float:
        return self.motion.checked(proposal.value)

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """What is on show, as a matplotlib figure. The arguments are those of `draw.figure`."""
        return self.motion.figure(self.step, ax=ax, theme=theme)

    def slot(self) -> str:
        """HTML that shows it as it is now, in a page with no kernel."""
        return embedded(self._kind, self._snapshot(), self.step)

    def _still_figure(self) -> Figure:
        return self.motion.figure(self.step or None)

    def _snapshot(self) -> str:
        return f'{{"motions":{self._motions},"view":{json.dumps(self._view)}}}'

    @printed
    def __repr__(self) -> str:
        motion = self.motion
        return f"<Motion at step {self.step:g} of 0 to {motion.end}: {motion.title}>"


def motion_json(*motions: Motion, chosen: int = 0) -> str:
    """What `embedded` needs to show them with no widget."""
    return f'{{"motions":{_packed(motions)},"view":{json.dumps(_view_of(motions, chosen))}}}'


def _view_of(motions: tuple[Motion, ...], chosen: int) -> dict[str, Any]:
    return {"chosen": chosen, "turns": list(map(list, motions[chosen].turns))}


def _packed(motions: tuple[Motion, ...]) -> str:
    return json.dumps(list(map(packed_motion, motions)), separators=(",", ":"), ensure_ascii=False)
