"""One panel of a motion, and the camera that looks at it. js/projection.js does the same sums."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d

from ...graph import Bools, Floats
from .._marks import Sheet
from ._keys import Keys
from ._tracks import Track

_FRAMINGS_IN_A_PHASE = 12


class Turn(NamedTuple):
    """How far the reader has turned a panel from its own view, in degrees."""

    spin: float = 0
    tilt: float = 0


@dataclass(frozen=True, eq=False)
class Viewport:
    """It is in space if any of its points has three coordinates, and z is then upwards."""

    title: str
    tracks: Sequence[Track]
    _: KW_ONLY
    size: tuple[float, float] = (380, 320)
    """Its width and height, in points of the page."""
    padding: float = 18
    spin: Keys | float = 0
    """How far the thing is turned about the z axis, anticlockwise, in degrees."""
    tilt: Keys | float = 50
    """How high the camera is. From 90 degrees, x and y look as they do in a flat panel."""
    follows: bool = False
    """Whether the camera moves in and out to fit what is on show. If not, it fits all times."""
    room: float = 45
    """The length of a typical edge, in points. Below 45, lines and dots get finer."""
    slack: float = 1.5
    """How many points a line may lie beneath a face, and still count as lying on it."""

    @cached_property
    def is_in_space(self) -> bool:
        return any(track.points.values.shape[2] == 3 for track in self.tracks)

    @cached_property
    def sheet(self) -> Sheet:
        return Sheet(np.array([(0, 0), self.size], dtype=float), pt=1, room=self.room)

    @cached_property
    def framing(self) -> Keys:
        """The point in the middle of the panel, and then the length of a point of the page."""
        moving = [Keys.of(self.spin), Keys.of(self.tilt)]
        moving += [keys for track in self.tracks for keys in (track.points, track.opacity)]
        end = max(1, int(np.ceil(max(keys.times[-1] for keys in moving))))
        times = np.linspace(0, end, end * _FRAMINGS_IN_A_PHASE + 1)
        rotations = [self.rotation(time) for time in times]
        clouds = [self._on_show(time) for time in times]
        if self.follows:
            middles = np.array(list(map(_middle, clouds, rotations)))
            middles = uniform_filter1d(middles, 3, axis=0, mode="nearest")
        else:
            middles = np.tile(_middle(np.vstack(clouds), rotations[-1]), (len(times), 1))
        units = np.array(
            [
                self._unit_to_fit((cloud - middle) @ rotation.T, self.padding)
                for cloud, middle, rotation in zip(clouds, middles, rotations, strict=True)
            ]
        )
        if not self.follows:
            return Keys.of([*middles[0], units.max()])
        # The mean of the greatest nearby is smooth, and never too small.
        units = uniform_filter1d(maximum_filter1d(units, 3, mode="nearest"), 3, mode="nearest")
        return Keys(times, np.column_stack([middles, units]))

    def rotation(self, time: float, turn: Turn | None = None) -> Floats:
        """Its rows point to the right, upwards, and at the reader."""
        if not self.is_in_space:
            return np.eye(3)
        turn = turn or Turn()
        spin = np.radians(Keys.of(self.spin).at(time) + turn.spin)
        tilt = np.radians(np.clip(Keys.of(self.tilt).at(time) + turn.tilt, -90, 90))
        right = np.array([np.cos(spin), -np.sin(spin), 0])
        away, up = np.array([np.sin(spin), np.cos(spin), 0]), np.array([0, 0, 1])
        return np.array(
            [
                right,
                away * np.sin(tilt) + up * np.cos(tilt),
                up * np.sin(tilt) - away * np.cos(tilt),
            ]
        )

    def projected(self, time: float, turn: Turn | None = None) -> dict[Keys, Floats]:
        """Where all the points are on the page, with their nearness to the reader."""
        *middle, unit = self.framing.at(time)
        rotation = self.rotation(time, turn)
        # A thing that has been turned may need more room than it was given.
        needed = self._unit_to_fit((self._on_show(time) - middle) @ rotation.T, self.padding / 2)
        centre = np.array([*self.size, 0]) / 2
        return {
            keys: (_in_space(keys.at(time)) - middle) @ rotation.T / max(unit, needed) + centre
            for keys in dict.fromkeys(track.points for track in self.tracks)
        }

    def _on_show(self, time: float) -> Floats:
        shown: dict[Keys, Bools] = {}
        for track in self.tracks:
            if len(track.parts) and not track.is_pinned and track.opacity.at(time) > 0:
                none = np.zeros(track.points.values.shape[1], dtype=bool)
                shown.setdefault(track.points, none)[track.used] = True
        clouds = [_in_space(keys.at(time)[is_used]) for keys, is_used in shown.items()]
        return np.vstack(clouds) if clouds else np.zeros((1, 3))

    def _unit_to_fit(self, offsets: Floats, padding: float) -> float:
        reach = np.abs(offsets[:, :2]).max(axis=0, initial=1e-9)
        return float((reach / (np.array(self.size) / 2 - padding)).max())


def _in_space(points: Floats) -> Floats:
    return points if points.shape[1] == 3 else np.column_stack([points, np.zeros(len(points))])


def _middle(points: Floats, rotation: Floats) -> Floats:
    turned = points @ rotation.T
    return np.asarray((turned.min(axis=0) + turned.max(axis=0)) / 2 @ rotation)
