"""The player. Python draws every mark once, and the browser does the stepping."""

from __future__ import annotations

import json
from typing import Any

import traitlets
from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from ..draw import Storyboard, stage
from ..trace import Trace
from ._base import PicturedWidget


class Player(PicturedWidget):
    _kind = "player"
    _show = traitlets.Unicode().tag(sync=True)
    step = traitlets.CInt(0).tag(sync=True)

    def __init__(self, board: Storyboard, trace: Trace | None) -> None:
        self.trace, self._storyboard = trace, board
        super().__init__(_show=show_json(self._storyboard))

    @traitlets.validate("step")
    def _within_the_run(self, proposal: Any) -> int:
        steps = len(self._storyboard.frames)
        if not -steps <= proposal.value < steps:
            raise InputError(f"the player has the steps 0 to {steps - 1}, not {proposal.value}")
        return proposal.value % steps

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The step on show, as a matplotlib figure. The arguments are those of `draw.figure`."""
        return self._storyboard.figure(self.step, ax=ax, theme=theme)

    def _still_figure(self) -> Figure:
        return self._storyboard.figure(self.step or -1)  # the first step has nothing to see

    def _snapshot(self) -> str:
        return self._show

    def __repr__(self) -> str:
        return f"<Player at step {self.step} of 0 to {len(self._storyboard.frames) - 1}>"


def show_json(board: Storyboard) -> str:
    """Each mark is stored once, and a frame lists the marks that it shows."""
    numbers: list[dict[Any, int]] = [{} for _ in board.sheets]
    titles = board.frames[0].titles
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
            **({} if frame.titles == titles else {"titles": frame.titles}),
        }
        for frame in board.frames
    ]
    panels = zip(board.sheets, numbers, board.targets, titles, strict=True)
    listings = list(dict.fromkeys(call.pseudocode for call in board.calls))
    show = {
        "stages": [
            stage(sheet, list(marks), hover, title) for sheet, marks, hover, title in panels
        ],
        "frames": frames,
        "calls": [
            {
                "label": call.label,
                "listing": listings.index(call.pseudocode),
                "caller": call.caller,
                "first": call.first,
                "last": call.last,
            }
            for call in board.calls
        ],
        "listings": listings,
        "notice": board.notice,
    }
    return json.dumps(show, separators=(",", ":"), ensure_ascii=False)
