"""The player. Python draws every mark once, and the browser does the stepping."""

from __future__ import annotations

import json
import time
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

import traitlets
from matplotlib.figure import Figure

from .. import trace as ev
from .._axes import AxesLike
from .._errors import InputError
from .._files import unhindered
from .._words import sub
from ..draw import Show, Steps, Storyboard
from ..playback import Place, Step, Telling, is_story
from ..trace import EDITORS_OF_A_STEP, Trace, check_names, upper_levels
from ._base import PicturedWidget
from ._guest import Guest
from ._outputs import at_end_of_cell, beside_a_widget, can_stand_in, publish
from ._player_data import address_of, opening_json, place_at, telling_json
from ._scripts import embedded

_Entered = ev.InnerEntered | ev.CoarseEntered | ev.ReifEntered
_LONG_RUN = 100
"""With fewer steps, all are drawn so soon that the first need not go ahead."""


class Player(PicturedWidget):
    """In a notebook, a long run shows its first step before the others are drawn.

    If `whole` is given, it makes the storyboard, and `opening` need have only that first step.
    `story` is as a user gives it.
    """

    _kind = "player"
    _show = traitlets.Unicode().tag(sync=True)
    step = traitlets.CInt(0).tag(sync=True)
    _address = traitlets.Unicode("0").tag(sync=True)
    """The step again, with any detail of it and the view. See js/route.js."""
    _state = traitlets.Unicode("{}").tag(sync=True)
    """That of the explorer, once a step has been opened in it. See js/excursion.js."""

    def __init__(
        self,
        opening: Storyboard,
        source: Trace | Steps | Show,
        whole: Callable[[], Storyboard] | None = None,
        story: object = False,
    ) -> None:
        self.trace = trace = source if isinstance(source, Trace) else None
        self._source, self._opening, self._whole, self._wanted = source, opening, whole, story
        self._guest: Guest | None = None
        self._answers = 0
        # An automatic story cannot be refused, and begins at step 0. So it can wait.
        can_wait = trace is not None and (story is True or not is_story(story))
        self._first = first = Place(0) if can_wait else self.telling.place_at(0)
        at = {"step": first.index, "_address": address_of(first)}
        if trace is not None and len(trace) >= _LONG_RUN and can_stand_in():
            super().__init__(**at)
            self._cancel_drawing = at_end_of_cell(self._draw_all)
        else:
            super().__init__(_show=telling_json(self.telling), **at)

    @cached_property
    def _storyboard(self) -> Storyboard:
        return self._whole() if self._whole else self._opening

    @cached_property
    def telling(self) -> Telling:
        return Telling(self._source, self._storyboard).told_as(self._wanted)

    @property
    def story(self) -> dict[Step, str]:
        """The story's steps with their captions, as ``story=`` takes them. Empty if it has none."""
        story = self.telling.story_on_offer
        return story.as_given() if story else {}

    def _draw_all(self) -> None:
        if not self._show:
            with unhindered():
                self._show = telling_json(self.telling)

    def get_state(self, key: Any = None, drop_defaults: bool = False) -> dict[str, Any]:
        if key is None and self.comm is not None:  # someone is about to embed the widget
            self._draw_all()
        return super().get_state(key, drop_defaults)

    def _publish(self) -> None:
        if not self._show and self._address == "0":
            self._open_and_draw()
        self._draw_all()
        super()._publish()

    def _open_and_draw(self) -> None:
        if self._wanted is True or not is_story(self._wanted):
            opening = opening_json(self._opening, is_told=self._wanted is True)
        else:
            opening = opening_json(self.telling.board(), is_told=True)
        slot = embedded("player", opening, 0, f'data-opens="{self._token}"')
        publish(beside_a_widget(slot), display_id=self._token)
        try:
            time.sleep(0.02)  # lets the kernel's other thread send that, before we are busy again
            self._draw_all()
        except BaseException:  # such as an interrupt
            self._cancel_drawing()
            stopped = {"text/plain": "The drawing of this run was stopped."}
            publish((stopped, {}), display_id=self._token, update=True)
            raise

    def _on_message(self, _widget: object, message: dict[str, Any], buffers: Any) -> None:
        reply: dict[str, object] = {}
        if "explore" in message:
            try:
                reply = {"remark": self._explore(message["explore"])}
            except InputError as error:
                reply = {"refused": True, "remark": f"The explorer cannot open this: {error}."}
        elif self._guest:
            self._guest.obey(message, buffers)
        self._answers += (
            1  # so that the state always changes, and the browser knows that it is done
        )
        state = json.loads(self._guest.state) if self._guest else {}
        self._state = json.dumps(state | reply | {"answer": self._answers}, separators=(",", ":"))

    @property
    def scene(self) -> Any:
        """The one in the explorer, once a step has been opened there. Until then, None."""
        return self._guest.editor.scene if self._guest else None

    def _explore(self, step: object) -> str:
        """Returns a remark for the user, which may be empty."""
        if self.trace is None:
            raise InputError("these steps are no recorded run")
        with unhindered():
            shown, index = upper_levels(self.trace), self._storyboard.index(step)
            explorer = EDITORS_OF_A_STEP["explorer"](shown, index)
        self._guest = Guest(explorer, lambda *message: self.send(*message))
        return _renumbering(shown, index)

    @traitlets.validate("step")
    def _within_the_run(self, proposal: Any) -> int:
        if proposal.value == 0:  # every run has it, so the others need not be drawn to know
            return 0
        steps = len(self._storyboard.frames)
        if not -steps <= proposal.value < steps:
            raise InputError(f"the player has the steps 0 to {steps - 1}, not {proposal.value}")
        return proposal.value % steps

    @traitlets.observe("step")
    def _forget_address(self, change: Any) -> None:
        if place_at(self._address)[0].index != change.new:
            self._address = str(change.new)

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The step on show, as a matplotlib figure. The arguments are those of `draw.figure`."""
        (place, view), story = place_at(self._address), self.telling.story
        in_story = story and place in story.captions and view != "run"
        frame = story.frame_at(place) if story and in_story else place.frame_of(self._storyboard)
        frames = [self._storyboard.frames[0], frame]  # the first has the usual titles
        return replace(self._storyboard, frames=frames).figure(1, ax=ax, theme=theme)

    def _still_figure(self) -> Figure:
        if self._address != address_of(self._first):
            return self.figure()
        story = self.telling.story  # the first step has nothing to see
        return self.telling.board().figure(story.most_telling() if story else -1)

    def _opens_at(self) -> str:
        return self._address

    def _snapshot(self) -> str:
        self._draw_all()
        return self._show

    def slot(self) -> str:
        """For a page with no kernel, as it is now."""
        return embedded(self._kind, self._snapshot(), self._address)

    def __repr__(self) -> str:
        return f"<Player at step {self.step} of 0 to {len(self._storyboard.frames) - 1}>"


def _renumbering(trace: Trace, index: int) -> str:
    """Says so if, at this inner step, the explorer and the player number P differently."""
    by_step, calls = {event.step: event for event in trace}, [trace[index]]
    while not isinstance(incised := calls[-1], ev.DenseIncised | ev.Incised):
        calls.append(by_step[incised.parent or 0])
    i = next(c.middle for c in calls if isinstance(c, _Entered))
    start = check_names(trace.events)
    tails = (start.graph.tails if start.problem == "cycle" else start.graph.faces) or ()
    all_of_p = [tails[dart] for dart in (*incised.path, incised.path[-1] ^ 1)]
    if all_of_p[: len(incised.vertices)] == list(incised.vertices):
        return ""
    here = all_of_p.index(incised.vertices[i])
    example = f": its {sub('p', i)} is {sub('p', here)} here" * (here != i)
    return (
        "The explorer numbers all of P from s, but the player only the vertices still to try"
        f"{example}."
    )
