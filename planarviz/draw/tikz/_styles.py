"""The named colours and styles at the head of a picture."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from matplotlib.colors import CSS4_COLORS, to_hex

from .._theme import COLOURS

_COLOUR_NAMES = {
    **{to_hex(code): name for name, code in CSS4_COLORS.items()},
    **{code: name for name, codes in COLOURS.items() for code in codes},
}


class Styles:
    """Collects what a picture uses. All names begin with "pv", to keep clear of TikZ's own."""

    def __init__(self) -> None:
        self._colours: dict[str, str] = {}
        self._styles: dict[str, str] = {}

    def colour(self, rgb: Sequence[float]) -> str:
        code = to_hex((rgb[0], rgb[1], rgb[2]))
        is_grey = code[1:3] == code[3:5] == code[5:7]
        name = _COLOUR_NAMES.get(code, "grey" if is_grey else "colour")
        return _entered(self._colours, f"pv{name.capitalize()}", code[1:].upper(), joint="")

    def style(self, name: str, options: Sequence[str]) -> str:
        """Where one role has two looks, as when a user restyles a label, the second is numbered."""
        return _entered(self._styles, f"pv {name}", ", ".join(options), joint=" ")

    def colour_definitions(self) -> list[str]:
        return [rf"\providecolor{{{name}}}{{HTML}}{{{c}}}%" for name, c in self._colours.items()]

    def style_definitions(self) -> list[str]:
        return [f"{name}/.style={{{options}}}," for name, options in self._styles.items()]


def _entered(table: dict[str, str], name: str, value: str, joint: str) -> str:
    """The first of name, name2, name3, ... that is free or already stands for the value."""
    names = (name if n == 1 else f"{name}{joint}{n}" for n in count(1))
    return next(each for each in names if table.setdefault(each, value) == value)
