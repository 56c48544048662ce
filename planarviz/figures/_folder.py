"""Writing the figures, and a page that lists them."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable
from itertools import product
from pathlib import Path

from .._errors import InputError
from .._files import PathLike, check_writable, make_folder, read_bytes, write_atomically
from ._catalogue import EVERY_ENTRY, NOT_THE_PAPERS, OURS, file_name, heading
from ._styling import layout_width, styled

FORMATS = ("svg", "pdf", "png")
_KNOWN_FORMATS = {"svg": "SVG", "pdf": "PDF", "png": "PNG", "tikz": "TikZ", "tex": "LaTeX"}
_MARKER = "<!-- Written by planarviz figures -->"
_HEAD = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>The paper's figures</title>
<style>
body { max-width: 42em; margin: 2em auto; padding: 0 1em; font: 16px/1.5 system-ui, sans-serif; }
img { max-width: 100%; }
</style>
"""
_INTRODUCTION = (
    "These are reconstructions of the figures of Mozes, Nikolaev, Nussbaum and Weimann, “Minimum "
    "Cut of Directed Planar Graphs in O(n log log n) Time” (arXiv 1512.02068). They were made from "
    "the paper's captions and text, without sight of its images, and the words here are ours. "
    "planarviz draws each from a real plane graph. Only those with a number are the paper's."
)


def write(
    folder: PathLike = "figures",
    numbers: Iterable[int | str] | None = None,
    *,
    formats: Iterable[str] = FORMATS,
    width: float | None = None,
    theme: str = "paper",
) -> list[Path]:
    """Write the paper's figures and ours to a folder, with an index as Markdown and as HTML.

    The files are named ``figure-01.svg`` and so on, and ours is ``our-counterexample.svg``. A PNG
    has 300 dpi. Files of those names are replaced. The index lists all the figures that the folder
    then has. One installation always writes the same bytes for the same call.

    Parameters
    ----------
    folder : str or path-like, default "figures"
        The folder, which is made if it is missing.
    numbers : iterable of int or str, default None
        The figures to write: from 1 to 10, and ``"counterexample"`` for ours. None writes them all.
    formats : str or iterable of str, default ("svg", "pdf", "png")
        The formats in which to write each figure. There are two more: ``"tikz"`` is a picture to
        put into a LaTeX document, and ``"tex"`` is a whole document with that picture.
    width : float, default None
        The printed width in inches: from 3.2 up, or for slides from 6 up. None stands for 3.4, a
        journal's column, or for slides 8.
    theme : {"paper", "slides", "greyscale", "dark"}, default "paper"
        The colours and the type to draw with. Slides have DejaVu Sans at 18 pt, and the two for
        print have STIX at 9.6 pt.

    Returns
    -------
    list of pathlib.Path
        The files that were written, with ``index.md`` and ``index.html`` last.

    Raises
    ------
    InputError
        If a number, a format or the theme is unknown, if `width` is out of range, if the folder has
        an index that this function did not write, or if a file cannot be written.

    Examples
    --------
    >>> import tempfile
    >>> from planarviz import figures
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     written = figures.write(folder, [3], formats=["svg"])
    >>> [path.name for path in written]
    ['figure-03.svg', 'index.md', 'index.html']
    """
    from ..draw import repeatable_image

    if isinstance(numbers, int | str):
        raise InputError(f"numbers must be a list, such as [4], not {numbers!r}")
    chosen = list(EVERY_ENTRY if numbers is None else numbers)
    formats = [formats] if isinstance(formats, str) else list(formats)
    for kind, given, known in (
        ("figure", chosen, tuple(EVERY_ENTRY)),
        ("format", formats, tuple(_KNOWN_FORMATS)),
    ):
        if unknown := [each for each in given if each not in known]:
            raise InputError(
                f"there is no {kind} {unknown[0]!r}; choose from {', '.join(map(str, known))}"
            )
    layout_width(width, theme)
    place, written = make_folder(folder), []
    for index in (place / "index.md", place / "index.html"):
        if index.is_file() and _MARKER.encode() not in read_bytes(index):
            raise InputError(f"{index} is not ours to replace; choose another folder")
        check_writable(index)
    for number, suffix in product(chosen, formats):
        check_writable(place / file_name(number, suffix))
    for number in chosen:
        picture = styled(EVERY_ENTRY[number].layout, width, theme, heading(number))
        for suffix in formats:
            written.append(path := place / file_name(number, suffix))
            write_atomically(path, repeatable_image(picture, suffix, dpi=300))
    for suffix, text in _indexes(place).items():
        written.append(path := place / f"index.{suffix}")
        write_atomically(path, text.encode())
    return written


def _words(text: str) -> str:
    return re.sub("_(.)", r"<sub>\1</sub>", html.escape(text, quote=False)).replace("*", "&#42;")


def _indexes(folder: Path) -> dict[str, str]:
    """They list whichever figures the folder now has. GitHub shows one, and a browser the other."""
    blocks = ["<h1>The paper's figures</h1>", f"<p>{_INTRODUCTION}</p>"]
    for key, entry in EVERY_ENTRY.items():
        files = {s: file_name(key, s) for s in _KNOWN_FORMATS}
        if files := {s: name for s, name in files.items() if (folder / name).is_file()}:
            blocks.append(f"<h2>{_words(heading(key))}</h2>")
            if image := files.get("svg") or files.get("png"):
                alt = heading(key).partition(".")[0]
                blocks.append(f'<p><img src="{image}" alt="{alt}" width="440"></p>')
            notice = f"<b>{NOT_THE_PAPERS}</b> " if key in OURS else ""
            blocks.append(f"<p>{notice}{_words(entry.caption)}</p>")
            if entry.impossible:
                blocks.append(
                    f"<p><b>Hypothetical: this cannot occur.</b> {_words(entry.impossible)}</p>"
                )
            links = (f'<a href="{name}">{_KNOWN_FORMATS[s]}</a>' for s, name in files.items())
            blocks.append(f"<p>{' · '.join(links)}</p>")
    body = "\n\n".join([_MARKER, *blocks]) + "\n"
    return {"md": body, "html": _HEAD + body}
