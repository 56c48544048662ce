"""From a layout to a matplotlib figure, at a printed width and in a theme."""

from __future__ import annotations

import hashlib
import numbers
from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from .._errors import InputError
from ..draw import LOOKS, THEMES, Theme
from ._plate import Arrangement

if TYPE_CHECKING:
    from ..draw import Picture

_USUAL_WIDTH = {"screen": 6.0, "paper": 3.4, "greyscale": 3.4, "slides": 8.0}
_NARROWEST, _WIDEST = 285, 4000  # points of the layout; in fewer, labels would collide


def layout_width(width: float | None, theme: str) -> float:
    if not isinstance(theme, str) or theme not in THEMES:
        raise InputError(f"unknown theme {theme!r}; choose from {', '.join(map(repr, THEMES))}")
    inches, per_point = _USUAL_WIDTH[theme] if width is None else width, THEMES[theme].zoom / 72
    least, most = np.ceil(10 * _NARROWEST * per_point) / 10, round(_WIDEST * per_point)
    if not isinstance(inches, numbers.Real) or not least <= inches <= most:
        raise InputError(
            f"width must be from {least} to {most} inches in the theme {theme!r}, not {width!r}"
        )
    return float(inches) / per_point


def styled(
    make: Callable[[float], Arrangement], width: float | None, theme: str, description: str
) -> Picture:
    from ..draw import Picture, arranged

    layout = make(layout_width(width, theme))
    picture = arranged(layout.panels, description=description, theme=theme, columns=layout.columns)
    assert isinstance(picture, Picture)
    picture.fingerprint = _fingerprint(layout, THEMES[theme])
    return picture


def _fingerprint(layout: Arrangement, theme: Theme) -> str:
    """Of all that we hand to matplotlib, to a twentieth of a point, and of nothing that it does."""
    digest = hashlib.sha256(repr((theme, layout.columns)).encode())
    for panel in layout.panels:
        sheet = panel.sheet
        for mark in panel.marks:
            digest.update(repr((LOOKS[mark.role], mark.shape, mark.text, mark.side)).encode())
            for part in (sheet.extent[1], *mark.parts):
                # The odd offset keeps round numbers away from the places where rounding flips.
                grid = np.floor((part - sheet.extent[0]) / sheet.pt * 20 + 0.318309886)
                digest.update(grid.astype("<i8").tobytes())
    return digest.hexdigest()[:16]
