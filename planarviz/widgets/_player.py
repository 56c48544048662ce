"""The player. Python draws every mark once, and the browser does the stepping."""

from __future__ import annotations

import json
from typing import Any

import traitlets
from matplotlib.figure import Figure

from .._errors import InputError
from ..draw import stage
from ..playback import LISTINGS, Storyboard, storyboard
from ..trace import Trace
from ._base import PicturedWidget, script


class Player(PicturedWidget):
    _esm = script("player.js", "player-view.js")
    _show = traitlets.Unicode().tag(sync=True)
    step = traitlets.CInt(0).tag(sync=True)

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self._storyboard = storyboard(trace)
        super().__init__(_show=show_json(self._storyboard))

    @traitlets.validate("step")
    def _within_the_run(self, proposal: Any) -> int:
        steps = len(self._storyboard.frames)
        if not -steps <= proposal.value < steps:
            raise InputError(f"the player has the steps 0 to {steps - 1}, not {proposal.value}")
        return proposal.value % steps

    def figure(self) -> Figure:
        """The step on show, as a matplotlib figure."""
        return self._storyboard.figure(self.step)

    def _still_figure(self) -> Figure:
        return self._storyboard.figure(self.step or -1)  # the first step has nothing to see

    def __repr__(self) -> str:
        return f"<Player at step {self.step} of 0 to {len(self._storyboard.frames) - 1}>"


def show_json(board: Storyboard) -> str:
    """Each mark is stored once, and a frame lists the marks that it shows."""
    numbers: list[dict[Any, int]] = [{}, {}]
    frames = [
        {
            "marks": [
                [seen.setdefault(mark, len(seen)) for mark in marks]
                for seen, marks in zip(numbers, frame.marks, strict=True)
            ],
            "caption": frame.caption,
            "best": frame.best,
            "call": frame.call,
            "line": frame.line,
        }
        for frame in board.frames
    ]
    show = {
        "stages": [
            stage(board.sheet, list(marks), targets, title)
            for marks, targets, title in zip(numbers, board.targets, board.titles, strict=True)
        ],
        "frames": frames,
        "calls": [vars(call) for call in board.calls],
        "listings": {name: [text for _, text in lines] for name, lines in LISTINGS.items()},
        "notice": board.notice,
    }
    return json.dumps(show, separators=(",", ":"), ensure_ascii=False)
