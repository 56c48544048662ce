"""Marks, the things that a picture is made of, and the sheet that sizes them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from inspect import Signature, signature
from typing import Literal

import numpy as np

from ..graph import Floats
from ._rasters import Raster
from .geometry import Drawing, distances_along, heading, left_of, point_along, shifted, signed_area
from .looks import LOOKS, look_of

PRIVATE = {"private": True}
"""Marks a field of a public class that is for our own pictures, and is no part of the kit."""


@dataclass(frozen=True, eq=False, repr=False)
class Mark:
    """Shapes with one role. The role says what they mean, and the theme says how that looks.

    The methods of a `Layout` make marks for vertices, arcs and faces. Make one yourself for any
    other shape, at points that you work out from `Layout.position`.

    Parameters
    ----------
    role : str
        One of `ROLES`.
    shape : {"lines", "dots", "areas", "text"}
        What to draw. A layout's own marks may have other shapes too.
    parts : list
        For lines and areas, a list of polylines, each a list of points (x, y). For dots, a list of
        points. For text, a list of the one point at its centre.
    text : str, optional
        The words, if the shape is ``"text"``.

    Notes
    -----
    These four are also its attributes. Any others are private.

    Examples
    --------
    >>> import planarviz as pv
    >>> layout = pv.draw.Layout(pv.gallery.two_towns())
    >>> shortcut = pv.draw.Mark("path", "lines", [[layout.position("a"), layout.position("f")]])
    >>> layout.panel(shortcut, title="A road that is not there")
    <Panel: A road that is not there>
    """

    role: str
    shape: Literal["lines", "dots", "discs", "areas", "heads", "text", "maths", "image"]
    parts: Sequence[Floats]
    text: str = ""
    _: KW_ONLY
    before: Sequence[Floats] | None = field(default=None, metadata=PRIVATE)
    """The parts from which it moves into place when it appears."""
    grows: bool = field(default=False, metadata=PRIVATE)
    """Whether it appears bit by bit, in the order of its parts."""
    view: str = field(default="", metadata=PRIVATE)
    """``"dense"`` or ``"beneath"``, if it belongs to only one of these two views of a run."""
    side: str = field(default="", metadata=PRIVATE)
    """For text: the point of the compass, such as ``"ne"``, towards which it extends."""
    about: Floats | None = field(default=None, metadata=PRIVATE)
    """For a label: the point that it names. A click on the label is a click there."""
    raster: Raster | None = field(default=None, metadata=PRIVATE)
    """For an image: its pixels. Its one part is their outline."""

    def __repr__(self) -> str:
        return f"<Mark of {self.shape}, in the role {self.role!r}>"


# `help` shows only the fields that are offered.
Mark.__signature__ = Signature(  # type: ignore[attr-defined]
    [each for each in signature(Mark).parameters.values() if each.kind != each.KEYWORD_ONLY]
)


@dataclass(frozen=True, eq=False)
class Sheet:
    """A fixed view of the plane."""

    extent: Floats
    """Its lower left and upper right corner."""
    pt: float
    """The length of a printer's point."""
    room: float
    """The length of a typical edge, in points."""

    @classmethod
    def showing(
        cls,
        *drawings: Drawing,
        width: float = 380,
        height: float = 320,
        padding: float = 24,
        most_room: float = 110,
    ) -> Sheet:
        """A small graph is not blown up until a typical edge is longer than `most_room` points."""
        corners = np.vstack([drawing.extent for drawing in drawings])
        low, high = corners.min(axis=0), corners.max(axis=0)
        spacing = drawings[0].spacing
        pt = max(*((high - low) / (width - 2 * padding, height - 2 * padding)), spacing / most_room)
        half = np.maximum((high - low) / 2 + padding * pt, np.array([0.4 * width, 70]) * pt)
        return cls((low + high) / 2 + np.array([-half, half]), pt, spacing / pt)

    def filling(self, width: float, height: float) -> Sheet:
        """The same view, with margins that make it just this large in points."""
        half = np.array([width, height]) * self.pt / 2
        return replace(self, extent=self.extent.mean(axis=0) + np.array([-half, half]))

    @property
    def size(self) -> Floats:
        """Width and height, in points."""
        return (self.extent[1] - self.extent[0]) / self.pt

    @property
    def fineness(self) -> float:
        """Crowded graphs get thinner lines and smaller dots."""
        return float(np.clip((self.room / 45) ** 0.5, 0.42, 1))

    @property
    def gap_width(self) -> float:
        """How far each bank of an incision moves."""
        return float(np.clip(0.17 * self.room, 3.5, 10)) * self.pt

    def arrows(
        self, role: str, lines: Sequence[Floats], at: float = 0.6, grows: bool = False
    ) -> list[Mark]:
        """Lines, each with an arrowhead part of the way along."""
        return [Mark(role, "lines", lines, grows=grows), self.heads(role, lines, at)]

    def heads(self, role: str, lines: Sequence[Floats], at: float = 0.6) -> Mark:
        """Bold ones. Those on short arcs are smaller, or they would be all that one sees."""
        width, unit = look_of(role, "heads").width, self.fineness * self.pt
        lengths = np.array([distances_along(line)[-1] for line in lines])
        sizes = np.clip(0.2 * lengths, (5.5 + 1.4 * width) * unit, (9 + 1.4 * width) * unit)
        return Mark(
            role, "heads", _heads([point_along(line, at) for line in lines], sizes[:, None])
        )

    def walk(self, role: str, line: Floats, grows: bool = False) -> list[Mark]:
        """One line, with arrowheads at intervals."""
        count = max(1, round(distances_along(line)[-1] / (75 * self.pt)))
        size = (8 + 1.6 * LOOKS[role].width) * self.fineness * self.pt
        heads = _heads([point_along(line, (i + 0.55) / count) for i in range(count)], size)
        return [Mark(role, "lines", [line], grows=grows), Mark(role, "heads", heads)]

    def beside(self, line: Floats, lane: float = 1) -> Floats:
        """A walk keeps to its right, so that it runs beside P and beside its own way back."""
        return shifted(line, -3.2 * lane * self.pt * self.fineness)

    def spotlight(self, lines: Sequence[Floats]) -> list[Mark]:
        """A ring round an answer that would be too small to notice."""
        points = np.vstack(lines) if lines else np.empty((0, 2))
        if not len(points) or np.ptp(points, axis=0).max() > 14 * self.pt:
            return []
        ring = points.mean(axis=0) + 14 * self.pt * heading(np.linspace(0, 2 * np.pi, 25))
        return [Mark("spotlight", "lines", [ring])]


def dots(role: str, points: Iterable[Floats], before: Iterable[Floats] | None = None) -> Mark:
    return Mark(role, "dots", list(points), before=None if before is None else list(before))


def image_mark(role: str, raster: Raster) -> Mark:
    return Mark(role, "image", [raster.outline], raster=raster)


def _heads(places: Sequence[tuple[Floats, Floats]], size: float | Floats) -> list[Floats]:
    """An arrowhead for each point and direction."""
    middle, direction = np.reshape(places, (-1, 2, 2)).transpose(1, 0, 2)
    along, across = 0.5 * size * direction, 0.38 * size * left_of(direction)
    outline = along, across - along, -0.6 * along, -across - along
    return list(middle[:, None] + np.stack(outline, axis=1))


def rings(sheet: Sheet, points: Iterable[Floats], radius: float = 9) -> Mark:
    """Round the vertices at which something went wrong."""
    circle = radius * sheet.pt * heading(np.linspace(0, 2 * np.pi, 25))
    return Mark("witness", "lines", [point + circle for point in points])


def shading(role: str, sheet: Sheet, rings: Iterable[np.ndarray], unbounded: bool = False) -> Mark:
    """The region on the left of some closed lines. It may reach the edge of the sheet."""
    parts = list(rings)
    if unbounded or (parts and sum(map(signed_area, parts)) < 0):
        (x0, y0), (x1, y1) = sheet.extent
        parts.append(np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]))
    return Mark(role, "areas", parts)


@dataclass(frozen=True)
class Target:
    """Something to hover over: a vertex is one point, and an edge is a line."""

    points: Floats
    text: str
    area: Sequence[Floats] = ()
    """For a face or a cell: the rings round all that counts as it, beyond its own point."""
