"""A matplotlib figure of ours, and its files. Nothing here touches pyplot."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib as mpl
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure

from ._fonts import fit_fonts
from ._still import as_output
from .tikz import FORMATS as TIKZ_FORMATS, register_formats

register_formats()

_STILL_DPI = 120
_ROOM = 11.5, 6.5  # inches, at 90 pixels each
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
    """Shields a picture from the user's rcParams.

    It also hides matplotlib's warning for each missing glyph, since `fit_fonts` gives a better one.
    """
    with mpl.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        yield


class Picture(Figure):
    """A figure that shows itself in a notebook without pyplot."""

    outlines_text = False
    """Whether an SVG holds the shapes of its letters, for readers who lack the font."""
    fingerprint = ""
    """Of its marks, to tell whether a file of it is stale."""
    is_for_print = False
    """Whether its type has the size of a journal's, which is too small for a screen."""

    def draw(self, renderer: RendererBase) -> None:
        """Texts get their fonts only now, since a slide changes its words from step to step."""
        texts = list(self.texts)
        for axes in self.axes:
            texts += [axes.title, *axes.texts]
        for legend in filter(None, [*self.legends, *(axes.get_legend() for axes in self.axes)]):
            texts += legend.get_texts()
        for text in texts:
            fit_fonts(text, in_svg=self.canvas.get_default_filetype() == "svg")
        super().draw(renderer)

    def savefig(self, *arguments: Any, **options: Any) -> None:
        with own_style(), mpl.rc_context({"svg.fonttype": "path"} if self.outlines_text else {}):
            super().savefig(*arguments, **options)

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = still(self)
        return {"text/plain": self.get_label() or "<Picture>", **data}, metadata


def image(picture: Figure, file_format: str, **options: Any) -> bytes:
    buffer = io.BytesIO()
    with own_style():
        picture.savefig(buffer, format=file_format, **{"dpi": _STILL_DPI, **options})
    return buffer.getvalue()


def repeatable_image(picture: Figure, file_format: str, dpi: float = _STILL_DPI) -> bytes:
    """A file with no date in it."""
    creator = f"planarviz {picture.fingerprint if isinstance(picture, Picture) else ''}".strip()
    metadata = {
        "png": {"Software": creator},
        "svg": {"Creator": creator, "Date": None},
        "pdf": {"Creator": creator, "CreationDate": None},
        **{suffix: {"Creator": creator} for suffix in TIKZ_FORMATS},
    }
    return image(picture, file_format, dpi=dpi, metadata=metadata[file_format])


def still(picture: Figure) -> tuple[dict[str, str], dict[str, Any]]:
    """A PNG for a notebook's output, and the size at which to show it."""
    scale = _magnification(picture)
    png = image(picture, "png", dpi=_STILL_DPI * scale, pil_kwargs={"compress_level": 0})
    return as_output(picture, png, width=round(picture.get_figwidth() * 90 * scale))


def _magnification(picture: Figure) -> float:
    """A figure for print grows, as far as a laptop's screen has room for it."""
    width, height = picture.get_figwidth(), picture.get_figheight()
    if isinstance(picture, Picture) and picture.is_for_print:
        return max(1, min(1.75, _ROOM[0] / width, _ROOM[1] / height))
    return 1.5 if width < 4 else 1
