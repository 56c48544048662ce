"""Marks to matplotlib, the only renderer. Nothing here touches pyplot."""

from __future__ import annotations

import base64
import io
import textwrap
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from matplotlib.text import Text

from .._words import in_unicode
from ..graph import Floats
from ._marks import Mark, Panel, Sheet
from ._theme import LOOKS, SCREEN, Theme

_TITLE, _NOTE = 20.0, 13.0
_STILL_DPI = 120
_ALIGNMENTS = {"n": "bottom", "s": "top"}
_STYLE: Any = {
    "font.family": "DejaVu Sans",
    "mathtext.fontset": "dejavusans",
    "text.usetex": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "planarviz",
    "pdf.fonttype": 42,
    "ps.fonttype": 42,
    "pdf.use14corefonts": False,
    "path.simplify": False,
    "path.snap": False,
    "savefig.bbox": None,
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
}


@contextmanager
def own_style() -> Iterator[None]:
    """Shields a picture from the user's rcParams, and the user from warnings about rare glyphs."""
    with mpl.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        yield


class Picture(Figure):
    """A figure that shows itself in a notebook without pyplot."""

    outlines_text = False
    """Whether an SVG holds the shapes of its letters, for readers who lack the font."""
    fingerprint = ""
    """Of its marks, to tell whether a file of it is stale."""

    def savefig(self, *arguments: Any, **options: Any) -> None:
        with own_style(), mpl.rc_context({"svg.fonttype": "path"} if self.outlines_text else {}):
            super().savefig(*arguments, **options)

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = still(self)
        return {"text/plain": self.get_label() or "<Picture>", **data}, metadata


def figure(
    *panels: Panel, description: str = "", theme: Theme = SCREEN, columns: int = 0, notes: str = ""
) -> Picture:
    """Panels under their titles, side by side or in rows of so many `columns`, above `notes`."""
    columns = columns or len(panels)
    rows = [panels[start : start + columns] for start in range(0, len(panels), columns)]
    heading = _TITLE if any(panel.title for panel in panels) else 0.0
    widths = [sum(panel.sheet.size[0] for panel in row) for row in rows]
    heights = [max(panel.sheet.size[1] for panel in row) + heading for row in rows]
    lines = [
        part
        for line in notes.splitlines()
        for part in textwrap.wrap(line, int(max(widths) / 5.4), subsequent_indent="    ")
    ]
    whole = np.array([max(widths), sum(heights) + _NOTE * (len(lines) + bool(lines) / 2)])
    with own_style():
        picture = Picture(figsize=tuple(whole * theme.zoom / 72), facecolor="white")
        picture.set_label(description)
        picture.outlines_text, top = theme.for_print, whole[1]
        style: Any = {
            "color": theme.colours["ink"],
            "size": 10.5 * theme.zoom,
            "family": theme.font,
        }
        for row, row_width, row_height in zip(rows, widths, heights, strict=True):
            left = (whole[0] - row_width) / 2
            for panel in row:
                width, height = panel.sheet.size
                bottom = top - (row_height + heading + height) / 2
                box = np.array([left, bottom, width, height]) / np.tile(whole, 2)
                axes = axes_for(picture, panel.sheet, box)
                for mark in panel.marks:
                    add(axes, panel.sheet, mark, theme)
                place = np.array([left + width / 2, top - 0.6 * _TITLE]) / whole
                picture.text(
                    place[0],
                    place[1],
                    panel.title,
                    parse_math=False,
                    ha="center",
                    va="center",
                    **style,
                )
                left += width
            top -= row_height
        for line in lines:
            top -= _NOTE
            picture.text(
                0.03, top / whole[1], line, parse_math=False, **{**style, "size": 9 * theme.zoom}
            )
    return picture


def axes_for(picture: Figure, sheet: Sheet, box: Sequence[float] | Floats) -> Axes:
    axes = picture.add_axes((box[0], box[1], box[2], box[3]))
    axes.set_axis_off()
    axes.set(xlim=sheet.extent[:, 0], ylim=sheet.extent[:, 1])
    return axes


def add(axes: Axes, sheet: Sheet, mark: Mark, theme: Theme = SCREEN) -> Artist | None:
    if not len(mark.parts) or mark.view == "dense":
        return None
    artist = _artist(axes, sheet, mark, theme, for_browser=False)
    _give_shape(artist, sheet, mark)
    return axes.add_artist(artist)


class Groups(Artist):
    """Draws each mark as a group named ``mark-<index>``, for a browser to show and hide.

    A run has thousands of marks in a few dozen looks, so one artist serves for each look.
    """

    def __init__(self, axes: Axes, sheet: Sheet, marks: Sequence[Mark]) -> None:
        super().__init__()
        self._host, self._sheet, self._marks = axes, sheet, marks

    def draw(self, renderer: RendererBase) -> None:
        artists: dict[tuple[str, str], Text | PathPatch] = {}
        for index, mark in sorted(enumerate(self._marks), key=lambda m: LOOKS[m[1].role].layer):
            if not len(mark.parts):
                continue
            if (look := (mark.role, mark.shape)) not in artists:
                artists[look] = _artist(self._host, self._sheet, mark, SCREEN, for_browser=True)
            _give_shape(artists[look], self._sheet, mark)
            artists[look].set_gid(f"mark-{index}")
            artists[look].draw(renderer)


def _artist(
    axes: Axes, sheet: Sheet, mark: Mark, theme: Theme, for_browser: bool
) -> Text | PathPatch:
    """An artist with the look of `mark`, and no shape yet."""
    look = LOOKS[mark.role]
    colour, nothing = theme.colours[look.colour], Path(np.empty((0, 2)))
    artist: Text | PathPatch
    if mark.shape in ("text", "maths"):
        artist = _text(mark, theme, for_browser)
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
    artist.set_transform(axes.transData)
    artist.axes = axes
    artist.set_figure(axes.figure)
    return artist


def _text(mark: Mark, theme: Theme, for_browser: bool) -> Text:
    """A browser gets maths as italics with Unicode scripts: typesetting would double the wait."""
    look, maths, left = LOOKS[mark.role], mark.shape == "maths", mark.role in ("credit", "legend")
    typeset = maths and not for_browser
    level = "baseline" if left else "center" if typeset else "center_baseline"
    text = Text(
        parse_math=typeset,
        color=theme.colours[look.colour],
        size=look.width * theme.zoom,
        family=theme.font,
        math_fontfamily=theme.maths,
        style="italic" if maths and for_browser else "normal",
        weight="bold" if look.bold else "normal",
        ha="left" if left or "e" in mark.side else "right" if "w" in mark.side else "center",
        va=next((_ALIGNMENTS[c] for c in mark.side if c in "ns"), level),
    )
    if not for_browser and mark.role != "name" and not theme.for_print:
        text.set_path_effects([withStroke(linewidth=2.2, foreground="white")])
    return text


def _give_shape(artist: Text | PathPatch, sheet: Sheet, mark: Mark) -> None:
    if isinstance(artist, Text):
        plain = in_unicode(mark.text) if mark.shape == "maths" else mark.text
        artist.set_text(f"${mark.text}$" if artist.get_parse_math() else plain)
        artist.set_position(tuple(mark.parts[0]))
        return
    # A dot is a very short line with round ends, so that it can move like any other line.
    nudge = np.array([[0, 0], [0.01 * sheet.pt, 0]])
    parts = [point + nudge for point in mark.parts] if mark.shape == "dots" else mark.parts
    sizes = np.array([len(part) for part in parts])
    codes = np.full(sizes.sum(), Path.LINETO, dtype=Path.code_type)
    codes[sizes.cumsum() - sizes] = Path.MOVETO
    path = Path(np.concatenate(parts), codes)
    path.should_simplify = False
    artist.set_path(path)


def image(picture: Figure, file_format: str, **options: Any) -> bytes:
    buffer = io.BytesIO()
    with own_style():
        picture.savefig(buffer, format=file_format, **{"dpi": _STILL_DPI, **options})
    return buffer.getvalue()


def repeatable_image(picture: Picture, file_format: str, dpi: float = _STILL_DPI) -> bytes:
    """A file with no date in it."""
    creator = f"planarviz {picture.fingerprint}".strip()
    metadata = {
        "png": {"Software": creator},
        "svg": {"Creator": creator, "Date": None},
        "pdf": {"Creator": creator, "CreationDate": None},
    }
    return image(picture, file_format, dpi=dpi, metadata=metadata[file_format])


def still(picture: Figure) -> tuple[dict[str, str], dict[str, Any]]:
    """A PNG for a notebook's output, and the size at which to show it.

    A palette keeps committed notebooks small. Pictures have few colours, so it cannot be seen.
    """
    from PIL import Image

    scale = 1.5 if picture.get_figwidth() < 4 else 1  # one made for a journal's column is tiny
    png = image(picture, "png", dpi=_STILL_DPI * scale, pil_kwargs={"compress_level": 0})
    pixels = Image.open(io.BytesIO(png))
    buffer = io.BytesIO()
    indexed = pixels.convert("RGB").quantize(56, Image.Quantize.FASTOCTREE)
    indexed.putpalette([255 if level > 250 else level for level in indexed.getpalette() or ()])
    indexed.save(buffer, format="png")
    width = round(picture.get_figwidth() * 90 * scale)
    return {"image/png": base64.b64encode(buffer.getvalue()).decode()}, {
        "image/png": {"width": width}
    }
