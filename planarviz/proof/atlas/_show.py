"""The drawings of a leaf, one after another, for a player, a film or slides."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...draw import Call, Frame, Mark, Sheet, Show, Storyboard
from ...graph import Floats
from ._episode import MEANINGS
from ._story import Story

# Unicode has no lowered y, and the lowered gamma looks just like one.
_LOWERED = dict(zip("ijkℓxy", "ᵢⱼₖₗₓᵧ", strict=True))
_LEGEND = {
    ("path", "lines"): "the path P",
    ("candidate", "lines"): "the cycle Cᵢ",
    ("cycle", "lines"): "the shortest cycle C",
    **MEANINGS,
    ("s-boundary", "dots"): "boundary vertex of DDGₛ",
    ("t-boundary", "dots"): "of DDGₜ",
    ("closed-exit", "lines"): "no way out",
    ("open-exit", "lines"): "the way out",
}


def show_of_stories(stories: Sequence[Story]) -> Show:
    """A show has one sheet, so each drawing is moved on to a sheet whose unit is the point."""
    size = np.max([story.view.sheet.size for story in stories], axis=0)
    room = min(story.view.sheet.room for story in stories)
    frames = []
    for story in stories:
        moved, title = dict[Mark, Mark](), story.view.leaf.title
        for episode in story.frames():
            for mark in episode.marks:
                moved.setdefault(mark, _in_points(mark, story.view.sheet))
            heading, caption = map(_lowered, (f"{title}. {episode.title}", episode.caption))
            frames.append(Frame(([moved[mark] for mark in episode.marks],), (heading,), caption))
    sheet, call = Sheet(np.array([(0, 0), size]), 1, room), Call("", (), None, 0, len(frames) - 1)
    return Show(Storyboard([sheet], [[]], frames, [call]), _LEGEND)


def _lowered(text: str) -> str:
    return re.sub("_(.)", lambda match: _LOWERED[match[1]], text)


def _in_points(mark: Mark, sheet: Sheet) -> Mark:
    def moved(points: Floats) -> Floats:
        return (points - sheet.extent[0]) / sheet.pt

    return replace(
        mark,
        parts=list(map(moved, mark.parts)),
        before=None if mark.before is None else list(map(moved, mark.before)),
        about=None if mark.about is None else moved(mark.about),
    )
