"""Steps as a GIF or an MP4."""

from __future__ import annotations

import errno
import io
import os
import shutil
import signal
import subprocess
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from PIL import Image

from .._errors import InputError
from .._files import NO_ROOM, scratch_folder
from ..draw import Theme, image, own_style
from ._slide import Slide

Shot = tuple[Image.Image, float]
"""A picture, and for how many seconds it stays."""


def shots(slide: Slide, steps: Iterable[int], seconds: float, width: int) -> Iterator[Shot]:
    """While things move, the words are not drawn again."""
    canvas: Any = FigureCanvasAgg(slide.figure)
    slide.figure.set_dpi(width / slide.figure.get_figwidth() + 1e-6)
    for panel in slide.panels:
        panel.set_animated(True)  # which leaves it out when the whole canvas is drawn
    for step in steps:
        for number, (time, stay) in enumerate(slide.timetable(step, seconds)):
            slide.show(step, time)
            with own_style():
                if number == 0:
                    canvas.draw()
                    words = canvas.copy_from_bbox(slide.figure.bbox)
                canvas.restore_region(words)
                for panel in slide.panels:
                    slide.figure.draw_artist(panel)
            picture = Image.fromarray(np.asarray(canvas.buffer_rgba())[..., :3])
            yield picture, stay


def samples(slide: Slide, steps: Iterable[int]) -> Iterator[Image.Image]:
    """The middle and the end of each step."""
    for step in steps:
        for time in (0.5, 1):
            slide.show(step, time)
            yield Image.open(io.BytesIO(image(slide.figure, "png", dpi=60))).convert("RGB")


def palette_of(theme: Theme) -> Image.Image:
    """Each colour, fading into the paper."""
    colours = np.array([list(bytes.fromhex(colour[1:])) for colour in theme.colours.values()])
    paper = colours[list(theme.colours).index("paper")]
    shares = np.linspace(1 / 16, 1, 16)[:, None, None]
    palette = Image.new("P", (1, 1))
    shades = (paper + shares * (colours - paper)).round()
    # Pillow matches coarsely, and would take the faintest shades for the paper.
    shades[np.abs(shades - paper).max(axis=2) < 11] = paper
    palette.putpalette(shades.astype(np.uint8).tobytes())
    return palette


def palette_from(samples: Iterable[Image.Image], theme: Theme) -> Image.Image:
    """For lit surfaces, whose shades are many. The theme's own colours stay exact."""
    pixels = np.vstack([np.asarray(sample)[::2, ::2].reshape(-1, 3) for sample in samples])
    colours, counts = np.unique(pixels.astype(np.uint32) @ [1 << 16, 1 << 8, 1], return_counts=True)
    # A thin line's colours count nearly as much as a large face's.
    weighted = np.repeat(colours, np.sqrt(counts).astype(int)).astype(">u4").view(np.uint8)
    own = b"".join(bytes.fromhex(colour[1:]) for colour in theme.colours.values())
    found = Image.fromarray(weighted.reshape(1, -1, 4)[..., 1:]).quantize(256 - len(theme.colours))
    shades = np.reshape(found.getpalette() or [], (-1, 3))
    is_paper = np.abs(shades - list(bytes.fromhex(theme.colours["paper"][1:]))).max(axis=1) < 8
    palette = Image.new("P", (1, 1))
    palette.putpalette(own + shades[~is_paper].astype(np.uint8).tobytes())
    return palette


def gif(film: Iterable[Shot], palette: Image.Image) -> bytes:
    """One palette serves all, so that nothing flickers."""
    frames, durations = [], []
    for picture, seconds in film:
        frames.append(picture.quantize(palette=palette, dither=Image.Dither.NONE))
        durations.append(max(20, round(1000 * seconds, -1)))
    buffer = io.BytesIO()
    frames[0].save(
        buffer, "gif", save_all=True, append_images=frames[1:], duration=durations, loop=0
    )
    return buffer.getvalue()


def check_for_mp4() -> None:
    """It needs ffmpeg, and a temporary folder for its frames."""
    _ffmpeg()
    with scratch_folder() as folder:
        (folder / "list.txt").write_text("\n")


def mp4(film: Iterable[Shot], rate: float) -> bytes:
    with scratch_folder() as folder:
        lines = []
        for number, (picture, seconds) in enumerate(film):
            picture.save(folder / f"{number}.png", compress_level=1)
            lines += [f"file {number}.png", f"duration {seconds:.3f}"]
        # ffmpeg gives the last picture of a list no time, so that is listed twice.
        (folder / "list.txt").write_text("\n".join([*lines, lines[-2], ""]))
        return _encoded(folder, rate)


def _ffmpeg() -> str:
    if program := shutil.which("ffmpeg"):
        return str(Path(program).absolute())
    raise InputError("an MP4 needs ffmpeg, which is not on PATH; install it, or export a .gif")


def _encoded(folder: Path, rate: float) -> bytes:
    """The film of the frames that the folder's list names."""
    options = f"-v error -nostdin -f concat -i list.txt -vf fps={rate} -pix_fmt yuv420p"
    command = [_ffmpeg(), *options.split(), "-movflags", "+faststart", "film.mp4"]
    try:
        done = subprocess.run(
            command, cwd=folder, capture_output=True, text=True, errors="replace", check=False
        )
    except OSError as error:
        raise InputError(f"cannot run {command[0]}: {error.strerror}") from None
    if os.name == "posix" and done.returncode == -signal.SIGXFSZ:
        raise OSError(errno.EFBIG, os.strerror(errno.EFBIG))
    for code in NO_ROOM:  # some versions of ffmpeg say so, and then exit as if all were well
        if os.strerror(code) in done.stderr:
            raise OSError(code, os.strerror(code))
    if done.returncode or not (folder / "film.mp4").is_file():
        cause = done.stderr.strip().splitlines() or [f"exit status {done.returncode}"]
        raise InputError(f"ffmpeg could not make the MP4: {cause[-1]}")
    return (folder / "film.mp4").read_bytes()
