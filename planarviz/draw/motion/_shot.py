"""A panel of a motion at one time, seen from one side. js/shot.js does the same sums."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...graph import Floats
from .._holes import holes
from .._marks import Mark
from ..geometry import signed_area
from ..looks import look_of
from ._keys import between_rows
from ._sight import Sight
from ._tracks import Track
from ._viewport import Turn, Viewport

_LIGHT = np.array([-0.36, 0.48, 0.8])  # it falls from the upper left, as it does into a hole
_SOLID = 0.5  # fainter faces hide nothing
_ARROWHEAD = np.array([(0.5, 0), (-0.5, 0.38), (-0.3, 0), (-0.5, -0.38)])


class Face(NamedTuple):
    corners: Floats
    role: str
    light: float
    """From 0 in the shade to 1 in full light."""
    opacity: float
    nearness: float


@dataclass(frozen=True)
class Shot:
    faces: Sequence[Face]
    """From the farthest to the nearest. All the marks lie over them."""
    marks: Sequence[tuple[Mark, float, int]]
    """Each with the share of its look's opacity that it has now, and its level."""
    sight: Sight


def shot_of(viewport: Viewport, time: float, turn: Turn | None = None) -> Shot:
    projected = viewport.projected(time, turn)
    opacities = {track: float(track.opacity.at(time)) for track in viewport.tracks}
    shown = [track for track in viewport.tracks if opacities[track] > 0 and len(track.parts)]
    surfaces = [track for track in shown if track.shape == "faces" and viewport.is_in_space]
    faces: list[Face] = []
    triangles = [np.empty((0, 3, 3))]
    for track in surfaces:
        polygons = projected[track.points][np.array(track.parts)]
        faces += _lit(track, polygons, opacities[track])
        if opacities[track] > _SOLID:
            triangles += [polygons[:, [0, i - 1, i]] for i in range(2, polygons.shape[1])]
    sight = Sight(np.vstack(triangles), viewport.slack)
    marks = [
        (mark, share * opacities[track], track.level)
        for track in shown
        if track not in surfaces
        for mark, share in _marks(viewport, track, projected[track.points], time, sight)
        if share > 0 and len(mark.parts)
    ]
    return Shot(sorted(faces, key=lambda face: face.nearness), marks, sight)


def _lit(track: Track, polygons: Floats, opacity: float) -> Iterator[Face]:
    # The cross product of a quadrilateral's diagonals, which for a triangle are two of its sides.
    normals = np.cross(polygons[:, 2] - polygons[:, 0], polygons[:, -1] - polygons[:, 1])
    is_front = normals[:, 2] >= 0
    normals[~is_front] *= -1
    lights = np.maximum(normals @ _LIGHT / (np.linalg.norm(normals, axis=1) + 1e-12), 0)
    roles = np.where(is_front, track.role, track.back).tolist()
    nearness = polygons[..., 2].mean(axis=1).tolist()
    opacities = [opacity] * len(roles)
    return map(Face, polygons[..., :2], roles, lights.tolist(), opacities, nearness)


def _marks(
    viewport: Viewport, track: Track, points: Floats, time: float, sight: Sight
) -> list[tuple[Mark, float]]:
    parts = [points[part] for part in track.parts]
    progress = 1.0 if track.progress is None else float(np.clip(track.progress.at(time), 0, 1))
    if track.shape == "lines":
        return _line_marks(viewport, track, parts, progress, sight)
    if track.shape in ("faces", "areas", "holes"):
        rings = [np.vstack([part, part[:1]])[:, :2] for part in parts]
        if track.shape != "areas":
            rings = [ring if signed_area(ring) >= 0 else ring[::-1] for ring in rings]
        if track.shape == "holes":
            return [(mark, 1) for mark in holes(viewport.sheet, rings)]
        return [(Mark(track.role, "areas", rings), 1)]
    places = np.array([between_rows(part, progress * (len(part) - 1)) for part in parts])
    if track.shape == "dots":
        is_seen = sight.sees(places)
        return [
            (Mark(track.role, "dots", list(places[~is_seen, :2])), track.behind),
            (Mark(track.role, "dots", list(places[is_seen, :2])), 1),
        ]
    if track.is_pinned:
        place, share = track.points.at(time)[0] * viewport.size, 1.0
    else:
        place, share = places[0, :2], 1 if sight.sees(places)[0] else track.behind
    words, place = track.words_at(time), place + track.offset.at(time)
    return [
        (Mark(track.role, track.shape, [place] if words else [], words, side=track.side), share)
    ]


def _line_marks(
    viewport: Viewport, track: Track, lines: list[Floats], progress: float, sight: Sight
) -> list[tuple[Mark, float]]:
    if progress == 0:
        return []
    seen, hidden = sight.split([_beginning(line, progress) for line in lines])
    marks = [
        (Mark(track.role, "lines", hidden), track.behind),
        (Mark(track.role, "lines", seen), 1),
    ]
    shares = [min(share, progress) for share in track.heads if share <= progress or share == 1]
    if shares:
        size = head_size(viewport, track)
        places, outlines = zip(
            *(_head(line, share, size) for line in lines for share in shares), strict=True
        )
        is_seen, heads = sight.sees(np.array(places)), np.array(outlines)
        marks.append((Mark(track.role, "heads", list(heads[~is_seen])), track.behind))
        marks.append((Mark(track.role, "heads", list(heads[is_seen])), 1))
    return marks


def head_size(viewport: Viewport, track: Track) -> float:
    return (6.5 + 1.7 * look_of(track.role, "heads").width) * viewport.sheet.fineness


def _beginning(line: Floats, share: float) -> Floats:
    if share == 1:
        return line
    place = share * (len(line) - 1)
    return np.vstack([line[: int(np.ceil(place))], between_rows(line, place)])


def _head(line: Floats, share: float, size: float) -> tuple[Floats, Floats]:
    """Its place and its outline. It shrinks to nothing as its line turns to face the reader."""
    place = share * (len(line) - 1)
    after = max(1, int(np.ceil(place)))
    step, middle = line[after] - line[after - 1], between_rows(line, place)
    along = size * step[:2] / max(np.hypot(*step[:2]), 0.5 * float(np.linalg.norm(step)), 1e-9)
    return middle, middle[:2] + _ARROWHEAD @ np.array([along, (-along[1], along[0])])
