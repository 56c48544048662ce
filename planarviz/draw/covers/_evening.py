"""Halving the angles makes the holes huge and the paper between them thin. This undoes that.

The paper repels itself, as electric charge does, and so spreads into the holes. It moves in steps
x → x + v(x), in which v is a sum of waves that are too gentle to take two points to the same place.
So lines that did not cross still do not. The waves repeat from copy to copy, so those still fit.
"""

from __future__ import annotations

import numpy as np

from ...graph import Floats
from ._complex import Complexes, as_points, in_basis

_MOST_WAVES = 14  # along each side of the cell
_MOST_STEPS = 60


class Evening:
    """`masses` lie at `places`, at `-places`, and at every shift of those by the lattice `basis`.

    They flow for the time `duration`, in which an empty region shrinks by the factor e^duration.
    Details that are smaller than `blur` are not evened out.
    """

    def __init__(
        self, places: Complexes, masses: Floats, basis: Complexes, blur: float, duration: float
    ) -> None:
        self._basis = basis
        most = np.ceil(0.45 * np.abs(basis) / blur).clip(2, _MOST_WAVES).astype(int)
        self._orders = [np.arange(-count, count + 1) for count in most]
        first, second = 2 * np.pi * np.linalg.inv(as_points(basis)).T @ (1, 1j)
        waves = self._orders[0][:, None] * first + self._orders[1] * second
        squares = np.abs(waves) ** 2
        blurring = np.exp(-squares * blur**2 / 2) * (squares > 0)

        self._steps: list[Complexes] = []
        while duration > 0 and len(self._steps) < _MOST_STEPS:
            along, across = self._phases(places)
            density = blurring * ((masses * along.T) @ across).real / masses.sum()
            # No derivative of v is more than this sum, which the step keeps below 1.
            step = min(duration, 0.9 / np.abs(density).sum())
            self._steps.append(step * density * waves / np.where(squares > 0, squares, 1))
            places, duration = self._stepped(places, self._steps[-1]), duration - step

    def __call__(self, points: Complexes) -> Complexes:
        for amplitudes in self._steps:
            points = self._stepped(points, amplitudes)
        return points

    def _phases(self, points: Complexes) -> list[Complexes]:
        turns = np.exp(2j * np.pi * in_basis(points, self._basis).T)
        return [
            np.vander(turn, len(orders), increasing=True) * turn[:, None] ** orders[0]
            for turn, orders in zip(turns, self._orders, strict=True)
        ]

    def _stepped(self, points: Complexes, amplitudes: Complexes) -> Complexes:
        """Opposite waves have opposite amplitudes, so only the sines are left of their sum."""
        along, across = self._phases(points)
        return np.asarray(points - 1j * np.einsum("ij,ij->i", along @ amplitudes, across))
