"""Marks to matplotlib, the only renderer. Nothing here touches pyplot."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.image import AxesImage
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from matplotlib.text import Text
from matplotlib.transforms import Bbox, BboxTransformFrom

from .._words import has_isolates, in_unicode, isolated
from ..graph import Floats
from ._fonts import fit_fonts
from ._marks import Mark, Sheet
from ._theme import SCREEN, THEMES, Theme
from .looks import look_of
from .tikz import TikzRenderer

_ALIGNMENTS = {"n": "bottom", "s": "top"}


def axes_for(picture: Figure, sheet: Sheet, box: Sequence[float] | Floats) -> Axes:
    axes = picture.add_axes((box[0], box[1], box[2], box[3]))
    axes.set_axis_off()
    axes.set(xlim=sheet.extent[:, 0], ylim=sheet.extent[:, 1])
    return axes


def add(axes: Axes, sheet: Sheet, mark: Mark, theme: Theme = SCREEN) -> Artist | None:
    if not len(mark.parts) or mark.view == "dense":
        return None
    if mark.raster is not None:
        return axes.add_artist(_Image(axes, mark, theme))
    artist = _artist(sheet, mark, theme, for_browser=False)
    artist.set_transform(axes.transData)
    _give_shape(artist, sheet, mark, for_browser=False)
    if isinstance(artist, Text):
        fit_fonts(artist)
    # TikZ names its styles after this. The underscore keeps it out of a user's legend.
    artist.set_label(f"_{mark.role}:{mark.shape}")
    return axes.add_artist(artist)


class _Image(AxesImage):
    def __init__(self, axes: Axes, mark: Mark, theme: Theme) -> None:
        assert mark.raster is not None
        (left, bottom), (right, top) = mark.raster.corners
        super().__init__(
            axes, extent=(left, right, bottom, top), origin="upper", interpolation="bicubic"
        )
        pixels = mark.raster.pixels.copy()
        if theme.colours is THEMES["greyscale"].colours:
            pixels[..., :3] = pixels[..., :3].mean(axis=2, keepdims=True)
        self.set_data(pixels)
        self.set(zorder=look_of(mark.role, mark.shape).layer, label=f"_{mark.role}:image")
        self._is_scenery = mark.role == "relief"

    def draw(self, renderer: RendererBase) -> None:
        """TikZ holds no pixels. A picture still says all that it must without its relief."""
        if not (self._is_scenery and isinstance(renderer, TikzRenderer)):
            super().draw(renderer)


class Groups(Artist):
    """Draws each mark as a group named ``mark-<index>``, for a browser to show and hide.

    A run has thousands of marks in a few dozen looks, so one artist serves for each look.
    """

    def __init__(self, picture: Figure, sheet: Sheet, marks: Mapping[int, Mark]) -> None:
        """The sheet fills the `picture`. Axes would take longer to make than most marks do."""
        super().__init__()
        self._picture, self._sheet, self._marks = picture, sheet, marks
        self._to_page = BboxTransformFrom(Bbox(sheet.extent)) + picture.transFigure

    def draw(self, renderer: RendererBase) -> None:
        artists: dict[tuple[str, str, str], Text | PathPatch] = {}
        for index, mark in self._marks.items():
            if (look := (mark.role, mark.shape, mark.side)) not in artists:
                artists[look] = _artist(self._sheet, mark, SCREEN, for_browser=True)
                artists[look].set_transform(self._to_page)
                artists[look].set_figure(self._picture)
            _give_shape(artists[look], self._sheet, mark, for_browser=True)
            artists[look].set_gid(f"mark-{index}")
            artists[look].draw(renderer)


def _artist(sheet: Sheet, mark: Mark, theme: Theme, for_browser: bool) -> Text | PathPatch:
    """An artist with the look of `mark`, and no shape yet."""
    look = look_of(mark.role, mark.shape)
    colour, nothing = theme.colours[look.colour], Path(np.empty((0, 2)))
    artist: Text | PathPatch
    if mark.shape in ("text", "maths"):
        artist = _text(mark, theme, for_browser)
    elif mark.shape == "image":  # only its outline, to which `stage` adds the pixels
        artist = PathPatch(nothing, fill=False, linewidth=0)
    elif mark.shape in ("areas", "heads"):
        opacity = look.opacity if mark.shape == "areas" else 1
        artist = PathPatch(nothing, facecolor=colour, linewidth=0, alpha=opacity)
    else:
        artist = PathPatch(
            nothing,
            fill=False,
            edgecolor=colour,
            alpha=look.opacity,
            linewidth=look.width * theme.zoom * max(sheet.fineness, look.finest),
            linestyle=(0, look.dashes) if look.dashes and mark.shape == "lines" else "solid",
            capstyle="butt" if look.dashes and look.dashes[0] > 2 else "round",
            joinstyle="round",
        )
    artist.set_zorder(look.layer)
    artist.set_clip_on(False)
    artist.set_snap(False)  # or a dot, which is a very short line, would vanish
    return artist


def _text(mark: Mark, theme: Theme, for_browser: bool) -> Text:
    """A browser gets maths as italics with Unicode scripts: typesetting would double the wait."""
    look, maths = look_of(mark.role, mark.shape), mark.shape == "maths"
    left = mark.role in ("credit", "legend")
    typeset = maths and not for_browser
    level = "baseline" if left else "center" if typeset else "center_baseline"
    text = Text(
        parse_math=typeset,
        color=theme.colours[look.colour],
        size=look.width * theme.zoom,
        family=theme.fonts,
        math_fontfamily=theme.maths,
        style="italic" if maths and for_browser else "normal",
        weight="bold" if look.bold else "normal",
        ha="left" if left or "e" in mark.side else "right" if "w" in mark.side else "center",
        va=next((_ALIGNMENTS[c] for c in mark.side if c in "ns"), level),
    )
    if not for_browser and mark.role != "name" and not theme.for_print:
        text.set_path_effects([withStroke(linewidth=2.2, foreground=theme.colours["paper"])])
    return text


def _give_shape(artist: Text | PathPatch, sheet: Sheet, mark: Mark, for_browser: bool) -> None:
    if isinstance(artist, Text):
        plain = in_unicode(mark.text) if mark.shape == "maths" else mark.text
        if for_browser and not has_isolates(plain):
            plain = isolated(plain)  # or the "…" that ends an Arabic name would stand at its start
        artist.set_text(f"${mark.text}$" if artist.get_parse_math() else plain)
        artist.set_position(tuple(mark.parts[0]))
        return
    # A dot is a very short line with round ends, so that it can move like any other line.
    nudge = np.array([[0, 0], [0.01 * sheet.pt, 0]])
    is_point = mark.shape in ("dots", "discs")
    parts = [point + nudge for point in mark.parts] if is_point else mark.parts
    sizes = np.array([len(part) for part in parts])
    codes = np.full(sizes.sum(), Path.LINETO, dtype=Path.code_type)
    codes[sizes.cumsum() - sizes] = Path.MOVETO
    path = Path(np.concatenate(parts), codes)
    path.should_simplify = False
    artist.set_path(path)
