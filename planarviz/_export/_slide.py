"""One step of a run on one page: its pictures, their legend, the caption and the pseudocode."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from matplotlib.artist import Artist
from matplotlib.text import Text

from ..draw import Mark, Picture, Sheet, Storyboard, Theme, add, axes_for, own_style
from ..draw.geometry import distances_along
from ..graph import Floats
from . import _key
from ._enlarging import growth_of_labels
from ._key import Entry
from ._lettering import LEADING
from ._meanings import Meanings
from ._plan import Block, Plan


class Slide:
    """One figure that is redrawn for each step. A mark keeps its artist while it stays on show."""

    rate = 12.5
    """Of a film, in pictures a second. A GIF counts in hundredths of a second."""

    def __init__(
        self, board: Storyboard, meanings: Sequence[Meanings], theme: Theme, in_pixels: bool
    ) -> None:
        """In a PDF or an SVG, names stay text that can be searched, and so get no rim."""
        self._board = board
        self._shown: list[dict[Mark, Artist | None]] = [{} for _ in board.sheets]
        self._entries: dict[Entry, list[Artist]] = {}
        with own_style():
            self._plan = plan = Plan(board, meanings, theme)
            self.theme = replace(theme, zoom=plan.scale, for_print=not in_pixels)
            self.figure = Picture(figsize=tuple(plan.size / 72), facecolor=theme.colours["paper"])
            self.panels = [
                axes_for(self.figure, sheet, box / np.tile(plan.size, 2))
                for sheet, box in zip(plan.sheets, plan.boxes, strict=True)
            ]
            self._page = Sheet(np.array([(0, 0), plan.size]) - plan.key_corner, pt=1, room=np.inf)
            self._key_axes = axes_for(self.figure, self._page, (0, 0, 1, 1))
            self._lines = [self._lines_for(*placed) for placed in plan.blocks]
        self._growth = [
            growth_of_labels(sheet, (frame.marks[panel] for frame in board.frames), plan.scale)
            for panel, sheet in enumerate(plan.sheets)
        ]

    def _lines_for(self, block: Block, x: float, top: float) -> list[Text]:
        """Each line has its own baseline, which tall letters on the others cannot move."""
        rows = np.arange(max(map(len, block.lines)))
        baselines = top - block.size * (0.92 + LEADING * rows)
        return [self._text(x, y, block.size, block.colour, block.align) for y in baselines]

    def _text(self, x: float, y: float, size: float, colour: str, align: str = "left") -> Text:
        width, height = self._plan.size
        return self.figure.text(
            x / width,
            y / height,
            "",
            size=size,
            color=self.theme.colours[colour],
            family=self.theme.fonts,
            ha=align,
            parse_math=False,
        )

    def timetable(self, step: int, seconds: float) -> Iterator[tuple[float, float]]:
        """For a film: each `time` to show, and how long. Things move in a step's first third."""
        moves = any(mark.grows or mark.before is not None for mark in self._arriving(step))
        moving = min(round(seconds * self.rate / 3), 6) if moves else 0
        for number in range(1, moving + 1):
            yield number / (moving + 1), 1 / self.rate
        yield 1, seconds - moving / self.rate

    def _arriving(self, step: int) -> set[Mark]:
        frames = self._board.frames
        before = {mark for marks in frames[step - 1].marks for mark in marks} if step else set()
        return {mark for marks in frames[step].marks for mark in marks if len(mark.parts)} - before

    def show(self, step: int, time: float = 1) -> None:
        """With `time` below 1, the marks that are new at this step are still on their way."""
        with own_style():
            self._show_pictures(step, time)
            self._show_legend(self._plan.legends[step])
        for (block, _, _), texts in zip(self._plan.blocks, self._lines, strict=True):
            lines = iter(block.lines[step])
            for text in texts:
                text.set_text(next(lines, ""))
        self.figure.set_label(self._board.frames[step].caption)

    def _show_pictures(self, step: int, time: float) -> None:
        arriving = self._arriving(step) if time < 1 else set()
        for panel, marks in enumerate(self._board.frames[step].marks):
            shown, growth = self._shown[panel], self._growth[panel]
            wanted = {_on_its_way(m, time) if m in arriving else m: m for m in marks}
            for gone in shown.keys() - wanted.keys():
                if artist := shown.pop(gone):
                    artist.remove()
            for mark, at_rest in wanted.items():
                if mark not in shown:
                    theme = replace(self.theme, zoom=self.theme.zoom * growth.get(at_rest, 1))
                    shown[mark] = add(self.panels[panel], self._plan.sheets[panel], mark, theme)

    def _show_legend(self, entries: Sequence[Entry]) -> None:
        for gone in self._entries.keys() - set(entries):
            for artist in self._entries.pop(gone):
                artist.remove()
        for entry in entries:
            if entry not in self._entries:
                self._entries[entry] = self._artists_for(entry)

    def _artists_for(self, entry: Entry) -> list[Artist]:
        x, y = self._plan.key_corner + np.array([entry.left_of_words, entry.middle])
        text = self._text(x, y - 0.33 * _key.SIZE, _key.SIZE, "strong")
        text.set_text(entry.words)
        samples = (
            add(self._key_axes, self._page, mark, replace(self.theme, zoom=zoom))
            for mark, zoom in entry.marks()
        )
        return [text, *filter(None, samples)]


def _on_its_way(mark: Mark, time: float) -> Mark:
    """As in the browser, arrowheads and labels wait for the lines that they belong to."""
    eased = time * time * (3 - 2 * time)
    if mark.shape in ("heads", "maths"):
        return replace(mark, parts=[])
    if mark.before is not None:
        pairs = zip(mark.parts, mark.before, strict=True)
        return replace(
            mark, parts=[eased * a + (1 - eased) * b if a.shape == b.shape else a for a, b in pairs]
        )
    return replace(mark, parts=_beginning(mark.parts, eased)) if mark.grows else mark


def _beginning(lines: Sequence[Floats], share: float) -> list[Floats]:
    distances = list(map(distances_along, lines))
    left, drawn = share * sum(along[-1] for along in distances), list[Floats]()
    for line, along in zip(lines, distances, strict=True):
        if along[-1] > left:
            tip = [np.interp(left, along, line[:, axis]) for axis in (0, 1)]
            return [*drawn, np.vstack([line[along <= left], tip])]
        drawn.append(line)
        left -= along[-1]
    return drawn
