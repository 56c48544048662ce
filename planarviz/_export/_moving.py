"""A motion on slides and in films."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from matplotlib.artist import Artist

from ..draw import Call, Frame, Mark, Show, Storyboard, Theme
from ..draw.motion import Motion, paint, shot_of
from ._meanings import Meanings
from ._slide import Slide


def outline_of(motion: Motion) -> Show:
    """Its phases as steps, with their words and the room for their pictures, which stay empty."""
    sheets = [viewport.sheet for viewport in motion.viewports]
    # A slide trims a sheet to its marks. These keep the corners, and draw nothing.
    corners = tuple([Mark("label", "text", list(sheet.extent))] for sheet in sheets)
    titles = tuple(viewport.title for viewport in motion.viewports)
    frames = [Frame(corners, titles, phase.caption) for phase in motion.phases]
    calls = [Call("", (), None, 0, motion.end)]
    return Show(Storyboard(sheets, [()] * len(sheets), frames, calls), motion.legend)


class MovingSlide(Slide):
    rate = 25

    def __init__(self, motion: Motion, theme: Theme, in_pixels: bool) -> None:
        self._motion, self._artists = motion, list[Artist]()
        legends = [_meanings(motion, phase) for phase in range(len(motion.phases))]
        super().__init__(outline_of(motion).board, legends, theme, in_pixels)

    def timetable(self, step: int, seconds: float) -> Iterator[tuple[float, float]]:
        """A phase takes its own time, and then the film rests."""
        count = round(self._motion.phases[step].seconds * self.rate) if step else 0
        for share in np.linspace(0, 1, max(count, 1) + 1)[1:-1].tolist():
            yield share, 1 / self.rate
        yield 1, seconds

    def show_at(self, time: float) -> None:
        """For one picture, whose counter then tells a time between two steps as it is."""
        phase = self._motion.phase_at(time)
        self.show(phase, time - phase + 1)
        (counter,) = self._lines[-1]
        counter.set_text(counter.get_text().replace(f"Step {phase}", f"Step {time:g}"))

    def _show_pictures(self, step: int, time: float) -> None:
        for artist in self._artists:
            artist.remove()
        self._artists = []
        for number, viewport in enumerate(self._motion.viewports):
            shot = shot_of(viewport, step - 1 + time, self._motion.turn_of(number))
            self._artists += paint(self.panels[number], viewport.sheet, shot, self.theme)


def _meanings(motion: Motion, phase: int) -> Meanings:
    meanings: Meanings = {}
    for look, words in motion.legend_in(phase).items():
        meanings.setdefault(words, []).append(look)
    return meanings
