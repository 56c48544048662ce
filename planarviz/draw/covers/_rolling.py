"""Closing what is still open: a strip curls into a ring, and a patch rolls into a torus."""

from __future__ import annotations

import numpy as np

from ...graph import Floats
from ._complex import Complexes, in_basis
from ._joining import Joining

_RING = 1.6  # the radius of the ring's middle line, in half widths of the strip
_TORUS = 2.15  # the radius of the torus's middle line, in radii of its tube


def curled(points: Complexes, curvature: float) -> Complexes:
    """The real axis becomes a circle, which curves downwards if the `curvature` is positive."""
    if curvature == 0:
        return points
    radius = 1 / curvature
    return np.asarray(
        1j * (points.imag + radius) * np.exp(-1j * points.real / radius) - 1j * radius
    )


class Ring:
    """The strip of four copies. A `share` of 0 leaves it straight, and at 1 its ends meet."""

    def __init__(self, joining: Joining) -> None:
        self._period, self._middle = joining.periods[0].real, joining.middle.real
        self.radius = _RING * np.abs(joining.nodes.imag).max()

    def __call__(self, points: Complexes, share: float = 1) -> Complexes:
        length = self._period + share * (2 * np.pi * self.radius - self._period)
        stretched = (points.real - self._middle) * length / self._period + 1j * points.imag
        return curled(stretched, share * 2 * np.pi / length) + self._middle

    @property
    def centre(self) -> complex:
        return complex(self._middle, -self.radius)


class Torus:
    """The patch of eight copies. It is first `rolled` into a tube, which is then `closed`."""

    def __init__(
        self, joining: Joining, front: complex | None = None, top: complex | None = None
    ) -> None:
        """`front` is a point of the patch to bring into the best view from above.

        As the tube closes, it turns about its own axis until the point `top` is uppermost.
        """
        self._periods = joining.periods
        self._middle = joining.middle if front is None else front + 0.1 * self._periods[1]
        self._girth = self._periods[1].imag
        self._twist = 0.0 if top is None else (top - self._middle).imag / self._girth

    def __call__(self, points: Complexes, rolled: float = 1, closed: float = 1) -> Floats:
        along, around = np.moveaxis(in_basis(points - self._middle, self._periods), -1, 0)
        period, slant = self._periods.real
        length = period + closed * (_TORUS * self._girth - period)
        x = along * length + (1 - rolled) * around * slant
        turned = around - closed * self._twist
        section = curled(turned * self._girth + 0j, rolled * 2 * np.pi / self._girth)
        plan = curled(x + 1j * section.real, -closed * 2 * np.pi / length) + self._middle
        return np.stack([plan.real, plan.imag, section.imag], axis=-1)
