"""The endless ramp round a hole: each point of the piece is as high as its angle round the hole.

A lap leads one floor up. The cover is this ramp with every second floor made the same.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from scipy.ndimage import gaussian_filter1d

from ...graph import Floats, Ints
from .. import motion as mo
from ._complex import as_complex, as_points
from ._cutout import Course, Cutout
from ._drawn import DrawnCover
from ._mesh import GRID_SHIFT, faces_of, within
from ._names import hole_name, seam_role, signed, skin_role

_WELL = 0.36  # the inner radius; the paper is made round, or its twists could not be read
_PITCH = 0.8  # from floor to floor; the radius of the ramp is 1
_SECTORS, _RINGS = 40, 4
_FADING = 14  # sectors over which the ramp fades away at each end


class Ramp:
    """It has the floors that some walks need, and at least three. It rises the way that they go."""

    def __init__(self, cover: DrawnCover, courses: Sequence[Course]) -> None:
        cutout, slit = cover.cutout, cover.slit
        self._cutout, self._turns = cutout, _turns(cover)
        self._radii = _rounded_radii(cutout)
        self._seam = float(self._turns[cutout.mouth(slit.covered[0])[0]])
        laps = np.concatenate([self._laps(course) for course in courses])
        self._way = 1 if laps.max() >= -laps.min() else -1
        floors = self._way * laps
        self.floors = range(floors.min(), max(floors.max(), floors.min() + 2) + 1)
        self.spin = self._best_view(
            self._turns[[end for c in courses for end in c.points[[0, -1]]]]
        )

    def _best_view(self, ends: Floats) -> float:
        """Keep the seam and the walks' ends from the back, where the floor above hides them.

        Keep the seam from the right as well, where the floors are numbered.
        """
        spins, hidden = np.arange(36)[:, None] / 36, 0.25 - 0.11 * self._way
        shy = np.append(np.append(ends, self._seam) - hidden, self._seam)
        gaps = np.abs((shy + spins + 0.5) % 1 - 0.5)
        gaps[:, -1] *= 0.6
        return float(360 * spins[np.argmax(gaps.min(axis=1)), 0])

    def _laps(self, course: Course) -> Ints:
        turns = self._turns[course.points]
        return np.rint(np.unwrap(turns, period=1) - turns).astype(int)

    def floors_along(self, course: Course) -> Ints:
        return self._way * self._laps(course)

    def line(self, course: Course) -> Floats:
        points = course.points
        return self._raised(self._turns[points], self._radii[points], self.floors_along(course))

    def _raised(self, turns: Floats, radii: Floats, floors: Ints | int) -> Floats:
        angles, heights = 2 * np.pi * turns, _PITCH * (self._way * turns + floors)
        return np.column_stack([radii * np.cos(angles), radii * np.sin(angles), heights])

    def tracks(self) -> list[mo.Track]:
        cutout, (hole,) = self._cutout, self._cutout.slit.covered
        # In polar coordinates the paper is mirrored, so its outlines are taken backwards.
        polar = np.column_stack([self._turns * _SECTORS, self._radii * _RINGS / (1 - _WELL)])
        nodes, faces = faces_of(within([polar[ring[::-1]] for ring in cutout.outlines]))
        turns, radii = nodes[:, 0] / _SECTORS, nodes[:, 1] * (1 - _WELL) / _RINGS
        tracks = []
        for floor in self.floors:
            points = mo.Keys.of(self._raised(self._turns, self._radii, floor))
            tracks += [
                mo.faces(skin_role(floor % 2), self._raised(turns, radii, floor), faces),
                mo.lines("copy-edge", points, cutout.edges, behind=0, opacity=0.7),
                mo.lines("hole-rim", points, cutout.shore_lines(), behind=0),
                mo.lines(seam_role(hole), points, cutout.banks[0], behind=0),
            ]
        # The next floors up and down begin, so that the ramp is seen to go on.
        sectors = self._way * np.floor(nodes[faces, 0].mean(axis=1) - GRID_SHIFT)
        above, below = sectors - sectors.min(), sectors.max() - sectors
        for floor, beyond in ((self.floors[-1] + 1, above), (self.floors[0] - 1, below)):
            skin = mo.Keys.of(self._raised(turns, radii, floor))
            tracks += [
                mo.faces(
                    skin_role(floor % 2), skin, faces[beyond == n], opacity=0.5 * (1 - n / _FADING)
                )
                for n in range(_FADING)
            ]
        return tracks + self._pole(hole)

    def _pole(self, hole: int) -> list[mo.Track]:
        """The hole is a pole in the middle of the ramp."""
        low, high = np.sort(self._way * np.array([self._turns.min(), self._turns.max()]))
        heights = _PITCH * np.array([low + self.floors[0] - 0.3, high + self.floors[-1] + 0.6])
        pole = np.column_stack([np.zeros((2, 2)), heights])
        name = mo.label(
            "pit-label", pole, hole_name(hole), at=1, offset=(0, 11), maths=True, behind=1
        )
        return [mo.lines("well", pole, behind=0), name]

    def signs(self, distance: float) -> list[mo.Track]:
        """The number of each floor. It stays this many points to the right of the pole."""
        rightmost = (
            self._seam + (-self._seam - self.spin / 360) % 1 - (self._seam > self._turns.mean())
        )
        return [
            mo.label(
                "floor-label",
                (0, 0, _PITCH * (self._way * rightmost + floor)),
                f"floor {signed(floor)}",
                offset=(distance, 0),
                side="w",
                behind=1,
            )
            for floor in self.floors
        ]


def _turns(cover: DrawnCover) -> Floats:
    """The angle of each point of the cutout round the hole, in laps. It jumps only at the seam."""
    cutout, slit = cover.cutout, cover.slit
    shards, _, log_slopes = cover.joining.halving.at(cutout.points)
    turns = -log_slopes.imag / np.pi  # the slope is 1/√(z − h)
    # On each shard, that may be out by whole laps.
    errors, vertices = np.zeros(len(slit.shards)), cutout.vertices
    errors[shards[vertices]] = turns[vertices] - slit.angles(cutout.points[vertices]) / (2 * np.pi)
    return np.asarray(turns - errors.round()[shards])


def _rounded_radii(cutout: Cutout) -> Floats:
    """Along each ray from the hole, the paper is stretched to reach from `_WELL` to 1."""
    (centre,), paper = cutout.slit.centres, cutout.slit.paper
    offsets, angles = cutout.points - centre, np.linspace(-np.pi, np.pi, 180, endpoint=False)
    far = centre + 2 * np.abs(offsets).max() * np.exp(1j * angles)
    rays = shapely.linestrings(as_points(np.column_stack([np.full_like(far, centre), far])))
    hits, ray = shapely.get_coordinates(shapely.intersection(rays, paper), return_index=True)
    reaches, starts = np.abs(as_complex(hits) - centre), np.searchsorted(ray, np.arange(len(rays)))
    inner, outer = (
        np.interp(
            np.angle(offsets),
            angles,
            gaussian_filter1d(np.log(pick.reduceat(reaches, starts)), 1.5, mode="wrap"),
            period=2 * np.pi,
        )
        for pick in (np.minimum, np.maximum)
    )
    shares = (np.log(np.abs(offsets)) - inner) / (outer - inner)
    return np.asarray(_WELL ** (1 - shares))
