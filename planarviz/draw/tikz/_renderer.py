"""matplotlib's paths and texts as TikZ commands. All lengths are in points."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from typing import Any, cast

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.font_manager import FontProperties, weight_dict
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Transform

from ..._errors import InputError
from ...io import notice
from ._styles import Styles
from ._tex import comment, in_tex, number

_ROLE = re.compile(r"_([a-z][a-z0-9-]*):([a-z]+)")
_SUFFIXES = {"heads": "arrow", "dots": "dot", "discs": "disc", "areas": "area"}
_CAPS = {"butt": "butt", "round": "round", "projecting": "rect"}
_ANCHORS = {"left": ("base west", 0.0), "center": ("base", 0.5), "right": ("base east", 1.0)}
_ADVICE = r"""% It needs \usepackage{tikz}. Edit the colours and the styles here, or for all
% pictures at once in your preamble, with \definecolor and \tikzset{planarviz/.style={...}}."""


def role_of(label: object) -> tuple[str, str] | None:
    """The role and the shape of the mark that an artist draws, which `add` puts in its label."""
    found = _ROLE.fullmatch(str(label))
    return (found[1], found[2]) if found else None


class TikzRenderer(RendererBase):
    """matplotlib reduces markers and collections to paths, so this can draw any plot of lines."""

    def __init__(self, width: float, height: float) -> None:
        super().__init__()
        self._width, self._height = width, height
        self._styles, self._commands = Styles(), list[str]()
        self._role: tuple[str, str] | None = None

    def picture(self) -> str:
        options = ["x=1bp, y=1bp,", *self._styles.style_definitions(), "planarviz/.try,"]
        frame = rf"\useasboundingbox (0,0) rectangle {_point((self._width, self._height))};"
        lines = [
            _ADVICE,
            r"\begingroup",
            *self._styles.colour_definitions(),
            r"\begin{tikzpicture}[",
            *(f"  {option}" for option in options),
            "]",
            frame,
            *self._commands,
            r"\end{tikzpicture}%",
            r"\endgroup",
        ]
        return "\n".join(lines) + "\n"

    def flipy(self) -> bool:
        return False

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self._width, self._height

    def open_group(self, s: str, gid: str | None = None) -> None:
        self._role = role_of(gid)

    def close_group(self, s: str) -> None:
        self._role = None

    def draw_path(
        self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None
    ) -> None:
        stroke, fill = self._stroke(gc), self._fill(gc, rgbFace)
        # TeX cannot count beyond 16,383 points, so what lies far off the page is cut away.
        near = (-500.0, -500.0, self._width + 500, self._height + 500)
        segments = list(path.iter_segments(transform, clip=None if fill else near, simplify=False))
        if not segments or not (stroke or fill):
            return
        if gc.get_hatch():
            notice("matplotlib's hatching is left out of TikZ; save a PDF to keep it")
        role, shape = self._role or ("shape" if fill else "line", "")
        if shape in ("dots", "discs"):  # matplotlib has them as very short lines with round ends
            options = [*self._fill(gc, gc.get_rgb()), f"radius={number(gc.get_linewidth() / 2)}bp"]
            words = [f"{_point(at)} circle[]" for at, code in segments if code == Path.MOVETO]
        else:
            options, words = [*fill, *stroke], list(_course(segments))
        suffix = _SUFFIXES.get(shape, "")
        name = role if role.endswith(suffix) else f"{role}-{suffix}"
        self._add(gc, _wrapped(rf"\path[{self._styles.style(name, options)}]", words))

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Text | None = None,
    ) -> None:
        """The node keeps the baseline and the alignment, whatever the document's font."""
        words = in_tex(s, has_maths=bool(ismath))
        if words is None:
            self._commands.append(comment(f"In outlines, since pdfLaTeX lacks a letter: {s}"))
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        is_aligned = mtext is not None and not angle
        anchor, share = _ANCHORS[
            mtext.get_horizontalalignment() if mtext and is_aligned else "center"
        ]
        reach = share * self.get_text_width_height_descent(s, prop, ismath)[0]
        place = x + reach * np.cos(np.radians(angle)), y + reach * np.sin(np.radians(angle))
        role, _ = self._role or ("text", "")
        options = [self._styles.style(role, self._lettering(gc, prop)), f"anchor={anchor}"]
        options += [f"rotate={number(angle)}"] if angle else []
        self._add(gc, rf"\node[{', '.join(options)}] at {_point(place)} {{{words}}};")

    def draw_image(self, *_: Any, **__: Any) -> None:
        raise InputError("TikZ cannot hold the pixels of an image; save this figure as a PDF")

    def _add(self, gc: GraphicsContextBase, command: str) -> None:
        """Our own marks are never clipped, but a user's plot beside them is."""
        clips = []
        if (box := gc.get_clip_rectangle()) is not None:
            clips.append(rf"\clip {_point(box.min)} rectangle {_point(box.max)};")
        outline, transform = cast(tuple[Path | None, Transform], gc.get_clip_path())
        if outline is not None:
            clips.append(_wrapped(r"\clip", list(_course(list(outline.iter_segments(transform))))))
        self._commands += (
            [r"\begin{scope}", *clips, command, r"\end{scope}"] if clips else [command]
        )

    def _fill(self, gc: GraphicsContextBase, rgba: Any) -> list[str]:
        if rgba is None:
            return []
        opacity = gc.get_alpha() if gc.get_forced_alpha() or len(rgba) < 4 else rgba[3]
        return [f"fill={self._styles.colour(rgba)}", *_opacity("fill", opacity)] if opacity else []

    def _stroke(self, gc: GraphicsContextBase) -> list[str]:
        rgba = gc.get_rgb()
        if not gc.get_linewidth() or not rgba[3]:
            return []
        options = [
            f"draw={self._styles.colour(rgba)}",
            *_opacity("draw", rgba[3]),
            f"line width={number(gc.get_linewidth())}bp",
            f"line cap={_CAPS[gc.get_capstyle()]}",
            f"line join={gc.get_joinstyle()}",
        ]
        if (dashes := gc.get_dashes()[1]) is not None:
            steps = (
                f"{'off' if n % 2 else 'on'} {number(d)}bp" for n, d in enumerate(np.ravel(dashes))
            )
            options.append(f"dash pattern={' '.join(steps)}")
        return options

    def _lettering(self, gc: GraphicsContextBase, prop: FontProperties) -> list[str]:
        size, weight = prop.get_size_in_points(), prop.get_weight()
        font = rf"\fontsize{{{number(size)}}}{{{number(1.2 * size)}}}\selectfont"
        if (weight_dict[weight] if isinstance(weight, str) else weight) >= 600:
            font += r"\bfseries"
        if prop.get_style() != "normal":
            font += r"\itshape"
        colour, opacity = self._styles.colour(gc.get_rgb()), _opacity("text", gc.get_rgb()[3])
        return [f"text={colour}", *opacity, f"font={font}", "inner sep=0pt"]


def _opacity(of: str, opacity: float) -> list[str]:
    return [f"{of} opacity={number(opacity)}"] if opacity < 1 else []


def _point(point: Any) -> str:
    return f"({number(point[0])},{number(point[1])})"


def _course(segments: list[tuple[Any, Any]]) -> Iterator[str]:
    """The steps of a path, less the points that lie in the midst of a straight stretch."""
    here = np.zeros(2)
    for n, (points, code) in enumerate(segments):
        end = points[-2:]
        if code == Path.MOVETO:
            yield _point(end)
        elif code == Path.CLOSEPOLY:
            yield "-- cycle"
        elif code == Path.LINETO:
            goes_on = n + 1 < len(segments) and segments[n + 1][1] == Path.LINETO
            if goes_on and _is_between(here, end, segments[n + 1][0]):
                continue
            yield f"-- {_point(end)}"
        else:
            first, second = points[:2], points[-4:-2]
            if code == Path.CURVE3:  # TikZ has only cubic curves
                first, second = (here + 2 * first) / 3, (end + 2 * first) / 3
            yield f".. controls {_point(first)} and {_point(second)} .. {_point(end)}"
        here = end


def _is_between(start: Any, middle: Any, end: Any) -> bool:
    (a, b), (c, d) = middle - start, end - middle
    return bool(a * c + b * d >= 0 and abs(a * d - b * c) <= 1e-3 * np.hypot(a + c, b + d))


def _wrapped(command: str, words: list[str]) -> str:
    text = " ".join([command, *words]) + ";"
    return textwrap.fill(
        text, 100, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )
