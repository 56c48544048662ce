"""A figure as a notebook's output: a small PNG, which a dark page recolours by a style sheet."""

from __future__ import annotations

import base64
import html
import io
import os
import re
import sys
from functools import cache
from importlib import resources
from typing import Any

from matplotlib.colors import same_color
from matplotlib.figure import Figure
from PIL import Image

_COLOURS, _COLOURS_OF_IMAGES = 56, 112
_SIGNATURE = b"\0planarviz\0\0"
"""Four colours that no pixel has, by which stills.css knows a picture that it may recolour.

A palette starts at byte 41 of its file, so the word starts at a multiple of three, and always reads
the same in Base64. Unlike a comment, it survives when the file is packed again.
"""


def as_output(picture: Figure, png: bytes, width: int) -> tuple[dict[str, str], dict[str, Any]]:
    """The data and the metadata for the `png` of a picture, to be shown so many pixels wide."""
    can_darken = _is_a_drawing_on_white(picture)
    encoded = base64.b64encode(_with_a_palette(png, can_darken, _has_image(picture))).decode()
    data = {"image/png": encoded}
    if can_darken and _host_lacks_our_style():
        data["text/html"] = (
            f'<style>{_style()}</style><img src="data:image/png;base64,{encoded}" width="{width}" '
            f'style="max-width:100%" alt="{html.escape(str(picture.get_label()))}">'
        )
    return data, {"image/png": {"width": width}}


def _with_a_palette(png: bytes, signed: bool, has_image: bool) -> bytes:
    """It keeps committed notebooks small. Pictures have few colours, so it cannot be seen."""
    pixels = Image.open(io.BytesIO(png)).convert("RGB")
    if has_image:  # the quick way would break its smooth shades into bands
        indexed = pixels.quantize(_COLOURS_OF_IMAGES, Image.Quantize.MAXCOVERAGE)
    else:
        indexed = pixels.quantize(_COLOURS, Image.Quantize.FASTOCTREE)
    palette = bytes(255 if level > 250 else level for level in indexed.getpalette() or ())
    indexed.putpalette(palette + _SIGNATURE if signed else palette)
    buffer = io.BytesIO()
    indexed.save(buffer, format="png")
    return buffer.getvalue()


def _is_a_drawing_on_white(picture: Figure) -> bool:
    """A figure in the dark theme is not, nor is one with a photograph or a relief."""
    return same_color(picture.get_facecolor(), "white") and not _has_image(picture)


def _has_image(picture: Figure) -> bool:
    return bool(picture.images) or any(axes.images for axes in picture.axes)


def _host_lacks_our_style() -> bool:
    """JupyterLab gets it from our extension. In Colab and VS Code, an output must bring its own."""
    return "google.colab" in sys.modules or "VSCODE_PID" in os.environ or "VSCODE_CWD" in os.environ


@cache
def _style() -> str:
    sheet = resources.files("planarviz") / "_jupyter/labextensions/planarviz/static/stills.css"
    return " ".join(re.sub(r"/\*.*?\*/", "", sheet.read_text("utf-8"), flags=re.DOTALL).split())
