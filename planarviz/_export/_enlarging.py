"""Making the most of a slide's room for a picture: less margin, and larger labels."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from .._words import in_unicode, width_in_letters
from ..draw import Mark, Sheet, look_of
from ..graph import Floats

LABEL_SIZE = 14.0
"""Labels grow to this many points, where they have room."""
_MOST_GROWTH = 1.35  # beyond it, a label would reach the line that it names
_MOST_GROWTH_OF_DISCS = 1.25  # beyond it, a disc would hide arrowheads
_MOST_REACH = 3.5  # points; a long label that gained more at each end would cover its vertex
_MOST_LABELS = 400  # in one panel; more are a crowd, and stay as they are
_CLEARANCE = 5.0  # points round a line, for its width


def trimmed(sheet: Sheet, marks: Iterable[Mark]) -> Sheet:
    """The part of the sheet on which anything is ever drawn."""
    corners = []
    for mark in marks:
        if mark.shape == "heads" or not len(mark.parts):
            continue
        if mark.role == "credit":  # it is written from its left end, along the edge
            corners += list(sheet.extent * (1, 0) + (0, mark.parts[0][1] - 3 * sheet.pt))
            continue
        is_points = np.ndim(mark.parts[0]) == 1
        points = np.asarray(mark.parts) if is_points else np.concatenate(mark.parts)
        reach = np.maximum(_MOST_GROWTH * _half_size(mark), _CLEARANCE) * sheet.pt
        corners += [points.min(axis=0) - reach, points.max(axis=0) + reach]
    if not corners:
        return sheet
    return replace(sheet, extent=np.array([np.min(corners, axis=0), np.max(corners, axis=0)]))


def growth_of_labels(
    sheet: Sheet, steps: Iterable[Sequence[Mark]], scale: float
) -> dict[Mark, float]:
    """By how much each label grows, and each disc that holds a name.

    A label has one size at all steps, and stops growing where it would meet another.
    """
    growth: dict[Mark, float] = {}
    of_discs = min(_wanted_growth(look_of("name", "text").width, scale), _MOST_GROWTH_OF_DISCS)
    for marks in dict.fromkeys(tuple(filter(_can_grow, marks)) for marks in steps):
        labels = [mark for mark in marks if mark.shape in ("text", "maths")]
        growth |= dict.fromkeys(set(marks) - set(labels), of_discs)
        if not 0 < len(labels) <= _MOST_LABELS:
            continue
        for label, room in zip(labels, _room_to_grow(sheet, labels), strict=True):
            wanted = _wanted_growth(look_of(label.role, label.shape).width, scale)
            most = of_discs if label.role == "name" else min(wanted, max(room, 1))
            growth[label] = min(growth.get(label, most), most)
    return growth


def _can_grow(mark: Mark) -> bool:
    is_disc = mark.shape == "discs" or mark.role in ("rim", "disc", "source-disc")
    is_label = mark.shape in ("text", "maths") and mark.role != "credit"
    return bool(len(mark.parts)) and (is_disc or is_label)


def _wanted_growth(size: float, scale: float) -> float:
    return float(np.clip(LABEL_SIZE / (size * scale), 1, _MOST_GROWTH))


def _room_to_grow(sheet: Sheet, labels: Sequence[Mark]) -> Floats:
    """For each label, the factor at which it reaches too far, or a neighbour that grew as much."""
    centres = np.array([label.parts[0] for label in labels]) / sheet.pt
    halves = np.array([_half_size(label) for label in labels])
    factors = (np.abs(centres[:, None] - centres) / (halves[:, None] + halves)).max(axis=2)
    np.fill_diagonal(factors, np.inf)
    room: Floats = np.minimum(factors.min(axis=1), 1 + _MOST_REACH / halves[:, 0])
    return room


def _half_size(mark: Mark) -> Floats:
    """Of a label or a dot, in points of the sheet."""
    size = look_of(mark.role, mark.shape).width
    if mark.shape not in ("text", "maths"):
        return np.full(2, size / 2)
    if mark.role == "name":  # its disc is what must stay clear
        return np.full(2, look_of("rim", "dots").width / 2 * _MOST_GROWTH_OF_DISCS / _MOST_GROWTH)
    text = re.sub("_.", ".", in_unicode(mark.text)) if mark.shape == "maths" else mark.text
    return size * np.array(
        [0.33 * width_in_letters(text) + 0.1, 0.55 if mark.shape == "maths" else 0.45]
    )
