"""Points of the plane as complex numbers, in which the formulas for a cover are short."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...graph import Floats

Complexes = NDArray[np.complex128]


def as_complex(points: ArrayLike) -> Complexes:
    xy = np.asarray(points, dtype=float)
    return np.asarray(xy[..., 0] + 1j * xy[..., 1])


def as_points(numbers: ArrayLike) -> Floats:
    z = np.asarray(numbers, dtype=complex)
    return np.stack([z.real, z.imag], axis=-1)


def in_basis(numbers: ArrayLike, basis: Complexes) -> Floats:
    """The real a and b for which each number is a·basis[0] + b·basis[1]."""
    return np.asarray(as_points(numbers) @ np.linalg.inv(as_points(basis)))


def subdivided(line: Complexes, counts: ArrayLike) -> Complexes:
    """The same line, with each segment in so many equal parts."""
    parts = np.broadcast_to(counts, len(line) - 1)
    segment = np.repeat(np.arange(len(parts)), parts)
    shares = (np.arange(len(segment)) - (parts.cumsum() - parts)[segment]) / parts[segment]
    return np.append(line[segment] + shares * np.diff(line)[segment], line[-1])
