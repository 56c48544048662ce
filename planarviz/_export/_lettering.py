"""Measuring and wrapping a slide's words, which keep their size whatever their length."""

from __future__ import annotations

import re
from collections.abc import Iterator

from matplotlib.text import Text
from matplotlib.textpath import text_to_path

from .._words import isolated_by_line
from ..draw import Theme, fit_fonts

LEADING = 1.2
"""From one line to the next, as a share of the size of the letters."""
_SLACK = 1.02  # a renderer may fit letters to its pixels, which widens them a little
_WORD = re.compile(r"[^ ]+(?: →| \(\d[^ ]*)?")  # no line begins with an arrow or a weight


class Ruler:
    """A run repeats its words, so each is measured once."""

    def __init__(self, theme: Theme) -> None:
        self._sample = Text(family=theme.fonts, size=1)
        self._widths: dict[str, float] = {}
        self._space = self._width_of_word("x x") - self._width_of_word("xx")

    def width(self, text: str, size: float) -> float:
        words = text.split(" ")
        return size * (sum(map(self._width_of_word, words)) + self._space * (len(words) - 1))

    def wrapped(self, text: str, size: float, room: float, most: int) -> list[str]:
        """Lines no wider than `room`. What does not fit in `most` lines becomes an ellipsis."""
        lines: list[str] = []
        used = 0.0
        for word in self._words(text, size, room):
            width = self.width(word, size)
            if lines and used + size * self._space + width <= room:
                lines[-1] += f" {word}"
                used += size * self._space + width
            elif len(lines) == most:
                lines[-1] = f"{lines[-1][:-3]} …"
                break
            else:
                lines.append(word)
                used = width
        return isolated_by_line("\n".join(lines)).splitlines()

    def _words(self, text: str, size: float, room: float) -> Iterator[str]:
        """A word that is longer than a line is broken, as a sentence in Chinese must be."""
        for word in _WORD.findall(text):
            if self.width(word, size) <= room:
                yield word
                continue
            start, used = 0, 0.0
            for index, letter in enumerate(word):
                width = self.width(letter, size)
                if used + width > 0.95 * room:
                    yield word[start:index]
                    start, used = index, 0.0
                used += width
            yield word[start:]

    def _width_of_word(self, word: str) -> float:
        if word not in self._widths:
            # Between two bars, the room beside its first and last letters counts too.
            self._widths[word] = _SLACK * (self._measured(f"|{word}|") - self._measured("||"))
        return self._widths[word]

    def _measured(self, text: str) -> float:
        self._sample.set_text(text)
        fit_fonts(self._sample)
        text, font = self._sample.get_text(), self._sample.get_fontproperties()
        return float(text_to_path.get_text_width_height_descent(text, font, ismath=False)[0])
