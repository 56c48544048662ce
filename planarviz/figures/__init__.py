"""Reconstructions of the paper's ten figures. See docs/figures.md.

Each function returns a matplotlib figure. `width` is its printed width in inches, by default that
of a journal's column, and `theme` is ``"paper"``, ``"slides"`` or ``"greyscale"``.

>>> from planarviz import figures
>>> float(figures.figure_6(width=6.5).get_figwidth().round(3))
6.5
"""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Protocol

from .._axes import AxesLike
from .._errors import InputError
from .._facade import core_of
from .._files import PathLike
from ..proof import Scene
from ._catalogue import ENTRIES
from ._cover import V as V, W as W, covered as covered
from ._docstring import docstring as _docstring
from ._fingers import PLANS as PLANS
from ._folder import write
from ._plate import Arrangement
from ._styling import styled

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = [
    "figure_1",
    "figure_2",
    "figure_3",
    "figure_4",
    "figure_5",
    "figure_6",
    "figure_7",
    "figure_8",
    "figure_9",
    "figure_10",
    "from_scene",
    "write",
]


class _Maker(Protocol):
    def __call__(
        self, *, width: float | None = None, theme: str = "paper", ax: AxesLike | None = None
    ) -> Figure: ...


def _maker(number: int) -> _Maker:
    entry = ENTRIES[number]

    def make(
        *, width: float | None = None, theme: str = "paper", ax: AxesLike | None = None
    ) -> Figure:
        return styled(entry.layout, width, theme, f"Figure {number}. {entry.title}", ax)

    make.__name__ = make.__qualname__ = f"figure_{number}"
    make.__doc__ = _docstring(number)
    return make


figure_1, figure_2, figure_3, figure_4, figure_5 = map(_maker, range(1, 6))
figure_6, figure_7, figure_8, figure_9, figure_10 = map(_maker, range(6, 11))


def from_scene(
    scene: Scene | PathLike,
    *,
    width: float | None = None,
    theme: str = "paper",
    ax: AxesLike | None = None,
) -> Figure:
    """A scene of the explorer, or the file that it was saved in, in the style of the figures."""
    from ..proof.scenes import printed_panel

    chosen = Scene.load(scene) if isinstance(scene, str | os.PathLike) else scene
    if not isinstance(chosen, Scene):
        raise InputError(f"from_scene needs a proof.Scene or a path, not {type(scene).__name__}")
    return styled(
        lambda points: Arrangement([printed_panel(core_of(chosen), points)]),
        width,
        theme,
        repr(chosen),
        ax,
    )
