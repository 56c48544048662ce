"""Pictures to click on. The kernel works out the answer to each click."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import traitlets
from matplotlib.figure import Figure

from .._axes import AxesLike
from .._words import printed
from ..draw import Panel, Target, stage
from ..draw.motion import Viewport, figure_of, packed_viewport
from ._base import PicturedWidget


class Slider(NamedTuple):
    label: str
    last: int
    value: int
    """From 0 to `last`."""


@dataclass(frozen=True)
class Display:
    """What a board shows in one of its states."""

    panels: Sequence[Panel | Viewport]
    """A viewport in space turns under the pointer."""
    targets: Sequence[Sequence[Target]]
    """For each panel. Those of the first can be picked. A viewport's are the same ones."""
    caption: str
    moving: frozenset[str] = frozenset()
    """The roles whose marks move or grow into place."""
    slider: Slider | None = None
    listed: Sequence[int] | None = None
    """The choices for the keyboard's list, if it would be silly to offer them all."""
    idle: Sequence[str] = ()
    """The actions that would do nothing now. Their buttons are greyed out."""


class Board(PicturedWidget):
    """A subclass holds some state, says how picks and actions change it, and draws it."""

    _kind = "board"
    _scene = traitlets.Unicode().tag(sync=True)
    _hint: ClassVar[str]
    _actions: ClassVar[tuple[str, ...]] = ()
    _picks_on_hover: ClassVar[bool] = False

    def __init__(self, choices: Sequence[int]) -> None:
        """`choices` are the targets that it makes sense to pick."""
        self._choices = list(choices)
        self._serial = 0  # so that the scene always changes, and the browser knows that it is done
        super().__init__(_scene=self._render())

    def _draw(self) -> Display:
        raise NotImplementedError

    def _pick(self, target: int) -> None:
        raise NotImplementedError

    def _act(self, action: str) -> None:
        raise NotImplementedError

    def _slide(self, value: int) -> None:
        raise NotImplementedError

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """What is on show, as a matplotlib figure."""
        return figure_of(self._shown.panels, self._shown.caption, ax=ax, theme=theme)

    @printed
    def __repr__(self) -> str:
        return f"<Board: {self._shown.caption}>"

    def _snapshot(self) -> str:
        return f'{{"state":{self._scene}}}'

    def _on_message(self, _widget: object, message: dict[str, Any], buffers: object) -> None:
        if message.get("action") in self._actions:
            self._act(message["action"])
        elif message.get("pick") in self._choices:
            self._pick(message["pick"])
        elif (slider := self._shown.slider) and message.get("slide") in range(slider.last + 1):
            self._slide(message["slide"])
        self._serial += 1
        self._scene = self._render()

    def _render(self) -> str:
        self._shown = shown = self._draw()
        pairs = zip(shown.panels, shown.targets, strict=True)
        names = [target.text.partition(":")[0] for target in shown.targets[0]]
        return json.dumps(
            {
                "stages": [_staged(panel, targets) for panel, targets in pairs],
                "settled": [
                    [i for i, mark in enumerate(panel.marks) if mark.role not in shown.moving]
                    if isinstance(panel, Panel)
                    else []
                    for panel in shown.panels
                ],
                "caption": shown.caption,
                "hint": self._hint,
                "pickable": self._choices,
                "choices": [[index, names[index]] for index in shown.listed or self._choices],
                "actions": self._actions,
                "idle": list(shown.idle),
                "slider": shown.slider and shown.slider._asdict(),
                "picksOnHover": self._picks_on_hover,
                "serial": self._serial,
            }
        )


def _staged(panel: Panel | Viewport, targets: Sequence[Target]) -> dict[str, Any]:
    if isinstance(panel, Panel):
        return stage(panel.sheet, panel.marks, targets, panel.title)
    places = [[target.text, [float(f"{x:.6g}") for x in target.points[0]]] for target in targets]
    return {"title": panel.title, "viewport": packed_viewport(panel), "targets": places}
