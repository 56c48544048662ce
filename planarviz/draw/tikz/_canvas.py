"""Saving a figure as a tikzpicture, or as a whole LaTeX document."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from typing import IO, Any

from matplotlib.artist import Artist
from matplotlib.backend_bases import (
    FigureCanvasBase,
    get_registered_canvas_class,
    register_backend,
)
from matplotlib.cbook import file_requires_unicode
from matplotlib.colors import same_color
from matplotlib.figure import Figure
from matplotlib.text import Text

from ..._files import PathLike, write_atomically
from ._renderer import TikzRenderer, role_of
from ._tex import comment, number

FORMATS = {"tikz": "TikZ picture", "tex": "LaTeX document with a TikZ picture"}
_DOCUMENT = r"""\RequirePackage{fix-cm}
\documentclass{article}
\usepackage[paperwidth=%sbp, paperheight=%sbp, margin=0pt]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\topskip}{0pt}
\begin{document}
%s\end{document}
"""


def register_formats() -> None:
    """Makes ``savefig`` know our suffixes, unless another library has taken one."""
    for suffix, description in FORMATS.items():
        if get_registered_canvas_class(suffix) is None:
            register_backend(suffix, TikzCanvas, description)


class TikzCanvas(FigureCanvasBase):
    """matplotlib calls ``print_<suffix>``, with options for pixels that we have no use for."""

    @classmethod
    def get_default_filetype(cls) -> str:
        return "tikz"

    def print_tikz(
        self, target: PathLike | IO[Any], *, metadata: Mapping[str, str] | None = None, **_: Any
    ) -> None:
        _write(target, self._heading(metadata) + self._picture())

    def print_tex(
        self, target: PathLike | IO[Any], *, metadata: Mapping[str, str] | None = None, **_: Any
    ) -> None:
        # The page has a little to spare, or rounding could push the picture to a second one.
        width, height = (number(side + 0.05) for side in self.figure.get_size_inches() * 72)
        _write(target, self._heading(metadata) + _DOCUMENT % (width, height, self._picture()))

    def _heading(self, metadata: Mapping[str, str] | None) -> str:
        lines = [str(self.figure.get_label()), *(metadata or {}).values()]
        return "".join(comment(line) + "\n" for line in lines if line)

    def _picture(self) -> str:
        self.figure.set_dpi(72)  # a pixel is then a point; savefig puts the old value back
        renderer = TikzRenderer(*self.figure.get_size_inches() * 72)
        with _prepared(self.figure):
            self.figure.draw(renderer)
        return renderer.picture()


@contextmanager
def _prepared(figure: Figure) -> Iterator[None]:
    """Changes a few artists for as long as they are being drawn."""
    with ExitStack() as undo:

        def change(artist: Artist, name: str, value: object) -> None:
            undo.callback(artist.set, **{name: getattr(artist, f"get_{name}")()})
            artist.set(**{name: value})

        if same_color(figure.get_facecolor(), "white"):  # the page itself is the ground
            change(figure.patch, "visible", False)
        for artist in figure.findobj():
            if role_of(artist.get_label()):  # of an artist, a renderer is told only the gid
                change(artist, "gid", artist.get_label())
            if isinstance(artist, Text) and artist.get_path_effects():  # a rim makes it shapes
                change(artist, "path_effects", [])
        yield


def _write(target: PathLike | IO[Any], text: str) -> None:
    if isinstance(target, str | os.PathLike):
        write_atomically(target, text.encode())
    else:
        target.write(text if file_requires_unicode(target) else text.encode())
