"""Tracks: marks whose points move, and which may fade and grow.

`points` are `Keys` of the shape (times, n, 2) or (times, n, 3), or an array of n points that stand
still. `parts` list some of them by number. Tracks that share one `Keys` store it once.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ...graph import Ints
from ._keys import Keys

Changing = Keys | float
Points = Keys | ArrayLike
Words = str | Sequence[tuple[float, str]]
"""One text, or several that each begin at a time."""


@dataclass(frozen=True, eq=False)
class Track:
    role: str
    shape: Literal["faces", "areas", "holes", "lines", "dots", "text", "maths"]
    points: Keys
    parts: Sequence[Ints]
    opacity: Keys
    behind: float = 0
    """The share of its opacity that it keeps where faces hide it."""
    back: str = ""
    """For faces: the role of the side from which their corners run clockwise."""
    progress: Keys | None = None
    """How far a line has grown, or a dot or a label has travelled, along each part.

    It runs from 0 to 1, and every segment counts the same, so that linked panels keep in step.
    """
    heads: tuple[float, ...] = ()
    words: Sequence[tuple[float, str]] = ()
    offset: Keys = field(default_factory=lambda: Keys.of((0, 0)))
    """Of a label from its point, in points of the page, rightwards and upwards."""
    side: str = ""
    is_pinned: bool = False
    """Whether its point is given in shares of the panel, and so does not turn with the rest."""
    level: int = 0
    """Within a level, looks say what lies over what. A higher level covers all but the labels."""

    @cached_property
    def used(self) -> Ints:
        """The numbers of its points."""
        return np.unique(np.concatenate([np.empty(0, dtype=np.int64), *self.parts]))

    def words_at(self, time: float) -> str:
        begun = [text for start, text in self.words if start <= time]
        return begun[-1] if begun else self.words[0][1]


def faces(
    role: str, points: Points, polygons: ArrayLike, *, back: str = "", opacity: Changing = 1
) -> Track:
    """A surface of small triangles or quadrilaterals, each a row of `polygons`.

    In space they are lit, and hide what is behind them. In a flat panel they are one area.
    """
    rows = list(np.asarray(polygons, dtype=np.int64))
    return Track(role, "faces", Keys.of(points), rows, Keys.of(opacity), back=back or role)


def areas(
    role: str, points: Points, parts: Iterable[ArrayLike] | None = None, *, opacity: Changing = 1
) -> Track:
    """The region on the left of some rings. It is not lit, and neither hides nor is hidden."""
    keys = Keys.of(points)
    return Track(role, "areas", keys, _parts(keys, parts), Keys.of(opacity))


def holes(
    points: Points, parts: Iterable[ArrayLike] | None = None, *, opacity: Changing = 1
) -> Track:
    """A pit inside each ring, as `draw.holes` draws it."""
    keys = Keys.of(points)
    return Track("hole", "holes", keys, _parts(keys, parts), Keys.of(opacity))


def lines(
    role: str,
    points: Points,
    parts: Iterable[ArrayLike] | None = None,
    *,
    opacity: Changing = 1,
    grown: Keys | None = None,
    heads: Sequence[float] = (),
    behind: float = 0.22,
) -> Track:
    """Each part has an arrowhead at each share in `heads`. One at 1 rides on the growing tip."""
    keys = Keys.of(points)
    parts = _parts(keys, parts)
    return Track(
        role, "lines", keys, parts, Keys.of(opacity), behind, progress=grown, heads=tuple(heads)
    )


def dots(
    role: str,
    points: Points,
    which: ArrayLike | None = None,
    *,
    opacity: Changing = 1,
    behind: float = 0,
) -> Track:
    keys = Keys.of(points)
    (chosen,) = _parts(keys, None if which is None else [which])
    return Track(role, "dots", keys, list(chosen[:, None]), Keys.of(opacity), behind)


def traveller(
    role: str,
    points: Points,
    progress: Keys,
    parts: Iterable[ArrayLike] | None = None,
    *,
    opacity: Changing = 1,
    behind: float = 0.4,
) -> Track:
    """A dot on each part, at the tip of a line that has grown by the same `progress`."""
    keys = Keys.of(points)
    parts = _parts(keys, parts)
    return Track(role, "dots", keys, parts, Keys.of(opacity), behind, progress=progress)


def label(
    role: str,
    points: Points,
    words: Words,
    *,
    at: int = 0,
    progress: Keys | None = None,
    offset: Keys | tuple[float, float] = (0, 0),
    side: str = "",
    maths: bool = False,
    opacity: Changing = 1,
    behind: float = 0,
) -> Track:
    """Words at the point with the number `at`. With `progress`, they travel along all the points.

    `side` is the point of the compass towards which they extend. By default they are centred.
    """
    keys = points if isinstance(points, Keys) else Keys.of(np.atleast_2d(points))
    return Track(
        role,
        "maths" if maths else "text",
        keys,
        _parts(keys, None if progress else [[at]]),
        Keys.of(opacity),
        behind,
        progress=progress,
        words=_timed(words),
        offset=Keys.of(offset),
        side=side,
    )


def note(
    role: str,
    place: tuple[float, float],
    words: Words,
    *,
    offset: Keys | tuple[float, float] = (0, 0),
    side: str = "",
    maths: bool = False,
    opacity: Changing = 1,
) -> Track:
    """Words that stay put on the panel, whose lower left is (0, 0) and upper right (1, 1)."""
    loose = label(role, place, words, offset=offset, side=side, maths=maths, opacity=opacity)
    return replace(loose, is_pinned=True)


def stacked(level: int, tracks: Iterable[Track]) -> list[Track]:
    """Tracks that slide over those of lower levels as a card does. Levels count from 0."""
    return [replace(track, level=level) for track in tracks]


def _parts(points: Keys, parts: Iterable[ArrayLike] | None) -> list[Ints]:
    """By default, all the points in their order make one part."""
    if parts is None:
        return [np.arange(points.values.shape[1])]
    return [np.asarray(part, dtype=np.int64) for part in parts]


def _timed(words: Words) -> list[tuple[float, str]]:
    return [(0.0, words)] if isinstance(words, str) else sorted(words, key=lambda pair: pair[0])
