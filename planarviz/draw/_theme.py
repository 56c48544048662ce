"""Colours and type. The colours follow Okabe and Ito's palette for colour-blind readers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from .._errors import InputError

COLOURS = {
    # name: (light, dark). Light values are distinct, so that an SVG can be given both.
    "paper": ("#ffffff", "#16181c"),
    "ink": ("#1f2329", "#e6e8eb"),
    "strong": ("#555c66", "#aeb5bf"),
    "soft": ("#a3aab3", "#6b727c"),
    "faint": ("#dde0e5", "#33373e"),
    "sand": ("#d8c8a8", "#5e5340"),
    "red": ("#d5400b", "#ff7043"),
    "blue": ("#0066b8", "#56b4f9"),
    "green": ("#009e73", "#2fd1a2"),
    "amber": ("#d98e00", "#f0b030"),
    "purple": ("#9150b5", "#c590e8"),
    "sky": ("#4fb0e8", "#a5dcff"),
    "pink": ("#d9739f", "#ee9cc0"),
    "olive": ("#8c9a2b", "#b9c75a"),
    "brown": ("#96704f", "#c49c78"),
}


@dataclass(frozen=True)
class Theme:
    colours: Mapping[str, str]
    zoom: float = 1.0
    """The printed size of a point of the layout. It scales all text and all lines."""
    font: str = "DejaVu Sans"
    maths: str = "dejavusans"
    """Both fonts come with matplotlib."""
    for_print: bool = True
    """Text then has no white rim, which would turn it into shapes in a PDF."""

    @property
    def fonts(self) -> list[str]:
        """DejaVu Sans has the subscripts and ticks that STIX lacks."""
        return list(dict.fromkeys([self.font, "DejaVu Sans"]))


SCREEN = Theme({name: light for name, (light, _) in COLOURS.items()}, for_print=False)
_GREYS = {"red": 0, "blue": 20, "green": 110, "amber": 175, "purple": 50, "sky": 175, "pink": 70}


def _grey(name: str, colour: str) -> str:
    level = _GREYS.get(name, sum(bytes.fromhex(colour[1:])) // 3)
    return "#" + f"{level:02x}" * 3


THEMES = {
    "screen": SCREEN,
    "dark": replace(SCREEN, colours={name: dark for name, (_, dark) in COLOURS.items()}),
    "paper": Theme(SCREEN.colours, 0.8, "STIXGeneral", "stix"),
    "slides": Theme(SCREEN.colours, 1.5),
    "greyscale": Theme(
        {n: _grey(n, c) for n, c in SCREEN.colours.items()}, 0.8, "STIXGeneral", "stix"
    ),
}


def theme_named(name: object) -> Theme:
    if not isinstance(name, str) or name not in THEMES:
        raise InputError(f"unknown theme {name!r}; choose from {', '.join(map(repr, THEMES))}")
    return THEMES[name]
