"""Choosing what to write, by the suffix of the file."""

from __future__ import annotations

import io
import numbers
import os
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from matplotlib.backends.backend_pdf import PdfPages
from PIL import Image
from tqdm.auto import tqdm

from .._errors import InputError
from .._files import PathLike, check_writable, write_atomically
from ..draw import own_style, repeatable_image, theme_named
from ..draw.motion import Motion
from ..playback import Telling
from . import _films
from ._meanings import Meanings, meanings_in
from ._moving import MovingSlide
from ._page import motion_page, telling_page
from ._slide import Slide

_FOR_RUNS, _FOR_STEPS = ("html", "gif", "mp4", "pdf"), ("png", "svg", "pdf", "html")
_MOST_STEPS = 10_000


class Export:
    """What to write, and where. It checks all that it can before there is a run to draw."""

    def __init__(
        self, path: PathLike, *, step: Any, steps: Iterable[int] | None, seconds: Any, theme: str
    ) -> None:
        self._kind = kind = _kind_of(path, one_step=step is not None)
        if steps is not None and (step is not None or kind == "html"):
            raise InputError("steps is for a film or a PDF of several steps; leave it out")
        if not isinstance(seconds, numbers.Real) or not 0.05 <= float(seconds) <= 600:
            raise InputError(f"seconds must be a number from 0.05 to 600, not {seconds!r}")
        self._theme = theme_named(theme)
        if kind == "html" and theme != "screen":
            raise InputError("a page is light or dark as its reader's system is; leave theme out")
        check_writable(path)
        if kind == "mp4":
            _films.check_for_mp4()
        self._path, self._step, self._steps, self._seconds = path, step, steps, float(seconds)

    def write(self, telling: Telling, progress: bool) -> None:
        write_atomically(self._path, self._content(telling, progress))

    def write_motion(self, motions: Sequence[Motion], chosen: int, progress: bool) -> None:
        """A page offers all the `motions`. Any other file shows the chosen one."""
        write_atomically(self._path, self._motion_content(motions, chosen, progress))

    def _motion_content(self, motions: Sequence[Motion], chosen: int, progress: bool) -> bytes:
        kind, motion = self._kind, motions[chosen]
        time = 0 if self._step is None else motion.checked(self._step)
        if kind == "html":
            return motion_page(motions, chosen, time).encode()
        slide = MovingSlide(motion, self._theme, in_pixels=kind not in ("pdf", "svg"))
        if self._step is not None:
            slide.show_at(time)
            return repeatable_image(slide.figure, kind, dpi=120)
        return self._sequence(slide, len(motion.phases), motion.checked_phase, progress)

    def _content(self, telling: Telling, progress: bool) -> bytes:
        board = telling.board()
        kind, step = self._kind, 0 if self._step is None else board.index(self._step)
        if kind == "html":
            return telling_page(telling, step).encode()
        in_pixels = kind not in ("pdf", "svg")
        slide = Slide(board, _meanings(telling), self._theme, in_pixels)
        if self._step is not None:
            slide.show(step)
            return repeatable_image(slide.figure, kind, dpi=120)
        return self._sequence(slide, len(board.frames), board.index, progress)

    def _sequence(
        self, slide: Slide, count: int, index: Callable[[Any], int], progress: bool
    ) -> bytes:
        """Slides or a film. There are `count` steps, and `index` checks one that a user names."""
        chosen = _checked(range(count) if self._steps is None else self._steps, index)
        name = Path(self._path).name
        with tqdm(chosen, name, unit="step", delay=1, disable=not progress) as counted:
            if self._kind == "pdf":
                return _pages(slide, counted)
            if self._kind == "mp4":
                return _films.mp4(_films.shots(slide, counted, self._seconds, 1280), slide.rate)
            palette = self._palette(slide, chosen)
            return _films.gif(_films.shots(slide, counted, self._seconds, 960), palette)

    def _palette(self, slide: Slide, steps: list[int]) -> Image.Image:
        if not isinstance(slide, MovingSlide):
            return _films.palette_of(self._theme)
        return _films.palette_from(_films.samples(slide, sorted(set(steps))), self._theme)


def _meanings(telling: Telling) -> list[Meanings]:
    indices = [place.index for place in telling.story.places] if telling.story else None
    return meanings_in(telling.source, telling.board(), indices)


def _kind_of(path: PathLike, one_step: bool) -> str:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected the path of a file to write, not {type(path).__name__}")
    kind, known = Path(path).suffix[1:].lower(), _FOR_STEPS if one_step else _FOR_RUNS
    if kind not in known:
        hint = "; for .png or .svg, name a step" * (not one_step)
        what = "one step" if one_step else "a run"
        raise InputError(
            f"{what} goes to .{', .'.join(known[:-1])} or .{known[-1]}, not {os.fspath(path)}{hint}"
        )
    return kind


def _checked(steps: Iterable[Any], index: Callable[[Any], int]) -> list[int]:
    if not isinstance(steps, Iterable) or not (chosen := list(islice(steps, _MOST_STEPS + 1))):
        raise InputError("steps must list at least one step, as range(10, 40) does")
    indices = list(map(index, chosen))
    if len(chosen) > _MOST_STEPS:
        raise InputError(f"an export takes at most {_MOST_STEPS:,} steps")
    return indices


def _pages(slide: Slide, steps: Iterable[int]) -> bytes:
    buffer = io.BytesIO()
    with (
        own_style(),
        PdfPages(buffer, metadata={"Creator": "planarviz", "CreationDate": None}) as pdf,
    ):
        for step in steps:
            slide.show(step)
            pdf.savefig(slide.figure)
    return buffer.getvalue()
