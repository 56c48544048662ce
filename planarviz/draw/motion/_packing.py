"""A motion as JSON, for js/keys.js to unpack. Points are rounded, and sent as differences."""

from __future__ import annotations

import base64
import zlib
from typing import Any

import numpy as np

from ..._words import in_unicode, isolated
from ...graph import Ints
from ..looks import look_of
from ._keys import Keys
from ._motion import Motion
from ._shot import head_size
from ._tracks import Track
from ._viewport import Viewport

_GRAIN = 1 / 16  # roughly, of a point of the page, where the camera is closest
_HOLE_ROLES = ("hole-ground", "hole", "hole-shadow", "hole-rim")


def packed_motion(motion: Motion) -> dict[str, Any]:
    in_phases = [motion.legend_in(phase) for phase in range(len(motion.phases))]
    return {
        "title": motion.title,
        "viewports": list(map(packed_viewport, motion.viewports)),
        "phases": [vars(phase) for phase in motion.phases],
        "legend": [
            {
                "words": words,
                "shape": shape,
                "look": _look(role, shape, fineness=1),
                "phases": [n for n, shown in enumerate(in_phases) if (role, shape) in shown],
            }
            for (role, shape), words in motion.legend.items()
        ],
    }


def packed_viewport(viewport: Viewport) -> dict[str, Any]:
    clouds = list(dict.fromkeys(track.points for track in viewport.tracks))
    pinned = {track.points for track in viewport.tracks if track.is_pinned}
    grain = _GRAIN * 2.0 ** round(np.log2(viewport.framing.values[:, 3].min()))
    return {
        "title": viewport.title,
        "size": viewport.size,
        "padding": viewport.padding,
        "slack": viewport.slack,
        "isInSpace": viewport.is_in_space,
        "spin": _numbers(Keys.of(viewport.spin)),
        "tilt": _numbers(Keys.of(viewport.tilt)),
        "framing": _numbers(viewport.framing),
        "clouds": [_cloud(keys, 1e-4 if keys in pinned else grain) for keys in clouds],
        "tracks": [
            _track(viewport, track, clouds.index(track.points))
            for track in viewport.tracks
            if len(track.parts)
        ],
    }


def _integers(numbers: Ints) -> list[int] | str:
    """A few are listed. Many are deflated, with the lowest bytes of all first.

    Each array is packed alone, so that a board's recorded states can share those that they have
    in common.
    """
    numbers = numbers.ravel()
    if len(numbers) < 40:
        return list(numbers.tolist())
    unsigned = np.where(numbers < 0, -2 * numbers - 1, 2 * numbers).astype("<u4")
    planes = unsigned.view(np.uint8).reshape(-1, 4).T
    return base64.b64encode(zlib.compress(planes.tobytes())).decode()


def _cloud(keys: Keys, grain: float) -> dict[str, Any]:
    """Neighbours move alike and smoothly, so differences over both time and points are small."""
    origin = keys.values.min(axis=(0, 1)) if keys.values.size else np.zeros(keys.values.shape[2])
    grain = max(grain, float((keys.values - origin).max(initial=0)) / 2**24)
    rounded = np.rint((keys.values - origin) / grain).astype(np.int64).transpose(2, 0, 1)
    differences = np.diff(np.diff(rounded, axis=1, prepend=0), axis=2, prepend=0)
    return {
        "times": keys.times.round(6).tolist(),
        "origin": origin.tolist(),
        "grain": grain,
        "differences": _integers(differences),
    }


def _track(viewport: Viewport, track: Track, cloud: int) -> dict[str, Any]:
    fineness = viewport.sheet.fineness
    shape = "areas" if track.shape in ("faces", "holes") else track.shape
    packed = {
        "role": track.role,
        "shape": track.shape,
        "look": _look(track.role, shape, fineness),
        "cloud": cloud,
        "sizes": _integers(np.array([len(part) for part in track.parts])),
        "parts": _integers(np.diff(np.concatenate(track.parts), prepend=0).astype(np.int64)),
        "opacity": _numbers(track.opacity),
        "level": track.level,
        "behind": track.behind,
        "progress": track.progress and _numbers(track.progress),
    }
    if track.shape == "faces":
        packed["back"] = _look(track.back, shape, fineness)
    if track.shape == "holes":
        packed["looks"] = [_look(role, shape, fineness) for role in _HOLE_ROLES]
    if track.heads:
        look = _look(track.role, "heads", fineness)
        packed["heads"] = {"shares": track.heads, "size": head_size(viewport, track), "look": look}
    if track.words:
        plain = in_unicode if track.shape == "maths" else isolated
        packed["words"] = [(start, plain(text)) for start, text in track.words]
        packed |= {"offset": _numbers(track.offset), "side": track.side, "pin": track.is_pinned}
    return packed


def _look(role: str, shape: str, fineness: float) -> dict[str, Any]:
    look = look_of(role, shape)
    thinning = 1 if shape in ("text", "maths") else max(fineness, look.finest)
    return {
        "colour": look.colour,
        "layer": look.layer,
        "width": round(look.width * thinning, 2),
        "dashes": look.dashes if shape == "lines" else (),
        "opacity": look.opacity,
        "bold": look.bold,
    }


def _numbers(keys: Keys) -> list[list[Any]]:
    """The times, and a row of numbers for each."""
    rows = keys.values.reshape(len(keys.times), -1).tolist()
    return [keys.times.round(6).tolist(), [[float(f"{x:.7g}") for x in row] for row in rows]]
