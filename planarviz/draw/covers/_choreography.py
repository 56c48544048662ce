"""Where each point of each copy is, at each time of the motion that builds the cover."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...graph import Floats
from ..motion import Keys, eased
from ._bending import Bending
from ._complex import Complexes, as_points
from ._drawn import DrawnCover
from ._rolling import Torus

# The times at which the phases end. A strip is closed at ROLLED, and a torus only at CLOSED.
COPIED, SLIT, BENT, TURNED, JOINED, ROLLED, CLOSED = range(1, 8)
_KEYS = {COPIED: 6, SLIT: 4, BENT: 8, TURNED: 13, JOINED: 6, ROLLED: 14, CLOSED: 14}
_AJAR = 0.1  # how far the copies are bent to show their slits


class Choreography:
    """`aspect` is the width of the panel over its height."""

    def __init__(self, cover: DrawnCover, aspect: float) -> None:
        self._cover, self._bending = cover, Bending(cover)
        self.end = JOINED + len(cover.slit.covered) - 1
        first_label = cover.joined[0, cover.cutout.label]
        self._torus = Torus(cover.joining, top=first_label) if self.end == CLOSED else None
        self._middle = self._bending.main_goals.mean()
        self._homes = self._spread(aspect)[:, None]

    def _spread(self, aspect: float) -> Complexes:
        """The copies' places in the cover, moved apart until each has room to bend and turn."""
        shapes = np.array([self._bending.at(share) for share in (0, 0.5, 1)])
        reach = 1.03 * np.abs(shapes).max()
        offsets = self._bending.main_goals - self._middle
        if len(offsets) == 2:
            offsets = offsets.real + 0j
        choices = []
        for squash in np.geomspace(0.25, 4, 17):
            places = offsets.real + 1j * squash * offsets.imag
            closest = min(abs(a - b) for a, b in combinations(places, 2))
            places *= max(2 * reach / closest, 1, 1 / squash)
            width, height = np.ptp(as_points(places), axis=0) + 2 * reach
            choices.append((max(width / aspect, height), places))
        return np.asarray(self._middle + min(choices, key=lambda choice: choice[0])[1])

    def flat(self, time: float) -> Complexes:
        """Up to the time JOINED, with a row for each copy."""
        bending = self._bending
        dealt, turned, joined = (eased(time, end - 1, end) for end in (COPIED, TURNED, JOINED))
        bent = _AJAR * eased(time, COPIED, SLIT) + (1 - _AJAR) * eased(time, SLIT, BENT)
        pivots = self._middle + dealt * (self._homes - self._middle) + bending.pivots
        about_pivots = (bending.at(bent) - bending.pivots) * np.exp(1j * turned * bending.angles)
        return np.asarray(pivots + joined * (bending.goals - pivots) + about_pivots)

    def closing(self, joined_points: Complexes, time: float) -> Floats:
        """Where some points of the joined copies have gone, from the time JOINED on."""
        rolled, closed = eased(time, JOINED, ROLLED), eased(time, ROLLED, CLOSED)
        if self._torus:
            return self._torus(joined_points, rolled, closed)
        ring = self._cover.ring
        return as_points(ring(joined_points, rolled) if ring else joined_points)

    def keys(self) -> Keys:
        """Of the cutout's points, in all the copies in turn."""
        return Keys.sampled(
            lambda time: self.closing(self.flat(time).ravel(), time), self._times(0)
        )

    def closing_keys(self, joined_points: Complexes) -> Keys:
        return Keys.sampled(lambda time: self.closing(joined_points, time), self._times(JOINED))

    def _times(self, start: int) -> Floats:
        phases = range(start + 1, self.end + 1)
        return np.concatenate([[start], *(np.linspace(n - 1, n, _KEYS[n] + 1)[1:] for n in phases)])
