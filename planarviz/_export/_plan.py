"""Where everything lies on the slides of a run. It is worked out once, so that nothing jumps."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..draw import Frame, Sheet, Storyboard, Theme
from ..graph import Floats
from ._enlarging import trimmed
from ._key import entries, height_of
from ._lettering import LEADING, Ruler
from ._meanings import Meanings

WIDTH, HEIGHT = 960.0, 540.0  # points: the 13.33 by 7.5 inches of PowerPoint and Impress
_SIDE, _EDGE, _GAP = 20.0, 10.0, 6.0  # the margins beside and above, and between two parts
_LEAST_PICTURE = 220.0  # rather than leave the pictures less height, the page grows
_MOST_SCALE = 2.2


@dataclass(frozen=True)
class Block:
    """Text that has the same place and size at every step."""

    lines: Sequence[Sequence[str]]
    """For each step."""
    size: float
    colour: str
    align: str = "left"

    @property
    def height(self) -> float:
        return max(map(len, self.lines)) * self.size * LEADING


class Plan:
    """From the top: titles, pictures, legend, caption, and the pseudocode beside the counter.

    The words take the room that their longest needs, and the pictures get the rest. All lengths
    are in points, from the lower left corner of the page.
    """

    def __init__(self, board: Storyboard, meanings: Sequence[Meanings], theme: Theme) -> None:
        ruler, frames, across = Ruler(theme), board.frames, WIDTH - 2 * _SIDE
        column = across / len(board.sheets)

        def wrapped(texts: Iterable[str], size: float, room: float, most: int) -> list[list[str]]:
            return [ruler.wrapped(text, size, room, most) for text in texts]

        titles = [
            Block(wrapped(texts, 18, column - _GAP, 12), 18, "strong", "center")
            for texts in zip(*map(_titles, frames), strict=True)
        ]
        caption = Block(wrapped((frame.caption for frame in frames), 20, across, 30), 20, "ink")
        counts = [_count(board, step) for step in range(len(frames))]
        counter = Block([[count] for count in counts], 14, "strong", "right")
        room = across - ruler.width(counts[-1], counter.size) - _SIDE
        code = Block(wrapped((_code(board, frame) for frame in frames), 16, room, 4), 16, "blue")
        self.legends = [entries(step, ruler, across) for step in meanings]

        footer_top = _EDGE + max(code.height, counter.height)
        caption_top = footer_top + _GAP + caption.height
        key_top = caption_top + 1.5 * _GAP + max(map(height_of, self.legends))
        self.key_corner = np.array([_SIDE, key_top])
        floor = key_top + _GAP
        heading = _EDGE + max(title.height for title in titles)
        # A film needs an even number of pixels, whether it is 960 or 1280 wide.
        height = max(HEIGHT, 6 * math.ceil((floor + _LEAST_PICTURE + heading) / 6))
        self.size = np.array([WIDTH, height])

        self.sheets = _trimmed_sheets(board)
        space = np.array([column - _GAP, height - heading - floor])
        self.scale = float(min(_MOST_SCALE, *(min(space / sheet.size) for sheet in self.sheets)))
        middles = _SIDE + (np.arange(len(self.sheets)) + 0.5) * column
        self.boxes: list[Floats] = []
        """The corner and the size of each picture."""
        for sheet, middle in zip(self.sheets, middles, strict=True):
            size, centre = sheet.size * self.scale, np.array([middle, floor + space[1] / 2])
            self.boxes.append(np.append(centre - size / 2, size))
        self.blocks: list[tuple[Block, float, float]] = [
            *((title, x, height - _EDGE) for title, x in zip(titles, middles, strict=True)),
            (caption, _SIDE, caption_top),
            (code, _SIDE, footer_top),
            (counter, WIDTH - _SIDE, _EDGE + counter.height),
        ]
        """Each with the x to which it is aligned, and its top."""


def _titles(frame: Frame) -> tuple[str, ...]:
    first = f"{frame.titles[0]}. {frame.best}" if frame.best else frame.titles[0]
    return first, *frame.titles[1:]


def _count(board: Storyboard, step: int) -> str:
    """Steps count from 0, as in the player, so "20 of 20" would be the twenty-first."""
    upper = ", upper levels only" if board.abridged else ""
    return f"Step {step} (of 0 to {len(board.frames) - 1}{upper})"


def _code(board: Storyboard, frame: Frame) -> str:
    pseudocode = board.calls[frame.call].pseudocode
    return "" if frame.line is None else f"▸ {pseudocode[frame.line].strip()}"


def _trimmed_sheets(board: Storyboard) -> list[Sheet]:
    """Panels that share a sheet still do, so that a vertex is at the same height in both."""
    views = {}
    for sheet in dict.fromkeys(board.sheets):
        panels = [number for number, each in enumerate(board.sheets) if each is sheet]
        marks = {mark for frame in board.frames for panel in panels for mark in frame.marks[panel]}
        views[sheet] = trimmed(sheet, marks)
    return [views[sheet] for sheet in board.sheets]
