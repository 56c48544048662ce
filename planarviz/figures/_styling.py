"""From a layout to a matplotlib figure, at a printed width and in a theme."""

from __future__ import annotations

import hashlib
import numbers
from collections.abc import Callable

import numpy as np
from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from ..draw import LOOKS, THEMES, Picture, Theme, arranged, theme_named
from ._plate import Arrangement

_USUAL_WIDTH = {"screen": 6.0, "dark": 6.0, "paper": 3.4, "greyscale": 3.4, "slides": 8.0}
_NARROWEST, _WIDEST = 285, 4000  # points of the layout; in fewer, labels would collide


def layout_width(width: float | None, theme: str) -> float:
    per_point = theme_named(theme).zoom / 72
    inches = _USUAL_WIDTH[theme] if width is None else width
    least, most = np.ceil(10 * _NARROWEST * per_point) / 10, round(_WIDEST * per_point)
    if not isinstance(inches, numbers.Real) or not least <= inches <= most:
        raise InputError(
            f"width must be from {least} to {most} inches in the theme {theme!r}, not {width!r}"
        )
    return float(inches) / per_point


def styled(
    make: Callable[[float], Arrangement],
    width: float | None,
    theme: str,
    description: str,
    ax: AxesLike | None = None,
) -> Figure:
    layout = make(layout_width(width, theme))
    picture = arranged(
        layout.panels, description=description, theme=theme, columns=layout.columns, ax=ax
    )
    if ax is None and isinstance(picture, Picture):
        picture.fingerprint = _fingerprint(layout, THEMES[theme])
        picture.is_for_print = theme in ("paper", "greyscale")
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
