"""One step of a run on one sheet of fixed size: its pictures, the caption and the pseudocode."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.text import Text

from ..draw import SCREEN, Mark, Picture, Storyboard, add, axes_for, own_style
from ..draw.geometry import distances_along
from ..graph import Floats

_SIZE = np.array([800.0, 450.0])  # points, in the shape of a slide
_MARGIN, _TITLES, _WORDS = 16, 26, 104


class Slide:
    """One figure that is redrawn for each step. A mark keeps its artist while it stays on show."""

    def __init__(self, board: Storyboard, in_pixels: bool) -> None:
        """In a PDF or an SVG, names stay text that can be searched, and so get no white rim."""
        self._board = board
        self._shown: list[dict[Mark, Artist | None]] = [{} for _ in board.sheets]
        count = len(board.sheets)
        room = np.array([_SIZE[0] / count - _MARGIN / 2, _SIZE[1] - _TITLES - _WORDS])
        scale = min(min(room / sheet.size) for sheet in board.sheets)
        self._theme = replace(SCREEN, zoom=scale, for_print=not in_pixels)
        with own_style():
            self.figure = Picture(figsize=tuple(_SIZE / 72), facecolor="white")
            across = (np.arange(count) + 0.5) / count * _SIZE[0]
            centres = [np.array([x, _WORDS + room[1] / 2]) for x in across]
            self._axes = []
            for sheet, centre in zip(board.sheets, centres, strict=True):
                size = sheet.size * scale
                box = np.append(centre - size / 2, size) / np.tile(_SIZE, 2)
                self._axes.append(axes_for(self.figure, sheet, box))
            self._titles = [
                self._text(centre[0], _SIZE[1] - 9, 11, "strong", ha="center") for centre in centres
            ]
            self._caption = self._text(_MARGIN, _WORDS - 8, 12.5, "ink", linespacing=1.3)
            self._line = self._text(_MARGIN, 20, 10, "blue")
            self._counter = self._text(_SIZE[0] - _MARGIN, 20, 10, "strong", ha="right")

    def _text(self, x: float, y: float, size: float, colour: str, **options: Any) -> Text:
        style: Any = {
            "size": size,
            "color": SCREEN.colours[colour],
            "va": "top",
            "parse_math": False,
        }
        return self.figure.text(x / _SIZE[0], y / _SIZE[1], "", **style, **options)

    def moves_at(self, step: int) -> bool:
        return any(mark.grows or mark.before is not None for mark in self._arriving(step))

    def _arriving(self, step: int) -> set[Mark]:
        frames = self._board.frames
        before = {mark for marks in frames[step - 1].marks for mark in marks} if step else set()
        return {mark for marks in frames[step].marks for mark in marks if len(mark.parts)} - before

    def show(self, step: int, time: float = 1) -> None:
        """With `time` below 1, the marks that are new at this step are still on their way."""
        board = self._board
        frame, arriving = board.frames[step], self._arriving(step) if time < 1 else set()
        with own_style():
            panels = zip(self._axes, board.sheets, self._shown, frame.marks, strict=True)
            for axes, sheet, shown, marks in panels:
                wanted = dict.fromkeys(_on_its_way(m, time) if m in arriving else m for m in marks)
                for gone in shown.keys() - wanted.keys():
                    if artist := shown.pop(gone):
                        artist.remove()
                for mark in wanted:
                    if mark not in shown:
                        shown[mark] = add(axes, sheet, mark, self._theme)
        for text, title in zip(self._titles, frame.titles, strict=True):
            text.set_text(title)
        if frame.best:
            self._titles[0].set_text(f"{frame.titles[0]}.  {frame.best}")
        self._caption.set_text(textwrap.fill(frame.caption, 112, max_lines=4, placeholder=" …"))
        pseudocode = board.calls[frame.call].pseudocode
        self._line.set_text("" if frame.line is None else f"▸ {pseudocode[frame.line].strip()}")
        cut = " (upper levels only)" if board.abridged else ""
        self._counter.set_text(f"Step {step} of {len(board.frames) - 1}{cut}")
        self.figure.set_label(frame.caption)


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
