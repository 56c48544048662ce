"""Reconstructions of the paper's ten figures, ready for print or for slides.

`figure_1` to `figure_10` each return a matplotlib figure. They were made from the paper's captions
and text, and each is drawn from a real plane graph. `our_counterexample` is a figure that the paper
does not have. `from_scene` draws a scene of your own in the same style, and `write` writes the
others to a folder.

Text keeps its size at any width, and panels stack where they do not fit side by side. No LaTeX is
needed. A figure's own ``savefig`` embeds the fonts: a PDF has TrueType fonts, and an SVG has the
outlines of its letters. It also writes TikZ that you can edit: a name that ends in ``.tikz`` gets a
picture to put into your paper, and one that ends in ``.tex`` gets a whole document.

Examples
--------
>>> from planarviz import figures
>>> picture = figures.figure_3(width=6.5, theme="greyscale")
>>> picture.get_label(), round(float(picture.get_figwidth()), 1)
('Figure 3. An incision', 6.5)
"""

from __future__ import annotations

import os
from functools import partial
from typing import TYPE_CHECKING, Protocol

from .._axes import AxesLike
from .._errors import InputError
from .._files import PathLike
from .._words import described
from ..proof import Scene
from ._catalogue import EVERY_ENTRY, Key, function_name, heading
from ._cover import V as V, W as W, covered as covered
from ._docstring import docstring as _docstring
from ._fingers import PLANS as PLANS
from ._folder import write
from ._scenes import scene_layout, without_colours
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
    "our_counterexample",
    "write",
]


class _Maker(Protocol):
    def __call__(
        self, *, width: float | None = None, theme: str = "paper", ax: AxesLike | None = None
    ) -> Figure: ...


def _maker(key: Key) -> _Maker:
    def make(
        *, width: float | None = None, theme: str = "paper", ax: AxesLike | None = None
    ) -> Figure:
        return styled(EVERY_ENTRY[key].layout, width, theme, heading(key), ax)

    make.__name__ = make.__qualname__ = function_name(key)
    make.__doc__ = _docstring(key)
    return make


figure_1, figure_2, figure_3, figure_4, figure_5 = map(_maker, range(1, 6))
figure_6, figure_7, figure_8, figure_9, figure_10 = map(_maker, range(6, 11))
our_counterexample = _maker("counterexample")


def from_scene(
    scene: Scene | PathLike,
    *,
    width: float | None = None,
    theme: str = "paper",
    ax: AxesLike | None = None,
) -> Figure:
    """Draw a scene of your own in the style of the paper's figures.

    Parameters
    ----------
    scene : planarviz.proof.Scene, str or path-like
        The scene, or the file in which it was saved.
    width : float, default None
        The printed width in inches: from 3.2 up, or for slides from 6 up. None stands for 3.4, a
        journal's column, or for slides 8.
    theme : {"paper", "slides", "greyscale", "dark"}, default "paper"
        The colours and the type to draw with. Slides have DejaVu Sans at 18 pt, and the two for
        print have STIX at 9.6 pt.
    ax : matplotlib.axes.Axes or list of Axes, default None
        The Axes to draw into, or a list with one for each panel. None makes a new figure.

    Returns
    -------
    matplotlib.figure.Figure
        The picture. A notebook shows it, and ``savefig`` writes it to a file, which may be TikZ.
        The label of a new figure describes it in words.

    Raises
    ------
    InputError
        If `scene` is neither a scene nor the file of one, or if `width` is out of range. Also if
        the theme is unknown, or `ax` does not have one Axes for each panel.

    See Also
    --------
    planarviz.course.explore_fingers : Edit a scene with the mouse.

    Examples
    --------
    >>> from planarviz import figures, proof
    >>> picture = figures.from_scene(proof.preset("looping finger"), width=5)
    >>> round(float(picture.get_figwidth()), 1)
    5.0
    """
    chosen = Scene.load(scene) if isinstance(scene, str | os.PathLike) else scene
    if not isinstance(chosen, Scene):
        raise InputError(f"from_scene needs a proof.Scene or a path, not {type(scene).__name__}")
    words = without_colours(described(chosen)) if theme == "greyscale" else described(chosen)
    return styled(partial(scene_layout, chosen), width, theme, words, ax)


def __dir__() -> list[str]:
    """Completion offers only what is public."""
    return __all__
