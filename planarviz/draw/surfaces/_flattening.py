"""A flat drawing of a disc, in which no face is folded over and few are squeezed.

It starts from Tutte's drawing: the rim on a circle, and every other node at the mean of its
neighbours. That has no crossings, but it crushes whatever is far from the rim. So we let go of
the rim, and lower the symmetric Dirichlet energy, which is infinite for a crushed triangle. Each
round solves a reweighted least-squares problem. A step that would make a crossing is shortened.
"""

from __future__ import annotations

import math

import numpy as np
import shapely
from scipy.sparse import coo_array, csr_array, diags_array, eye_array
from scipy.sparse.linalg import spsolve

from ..._errors import InputError
from ...graph import Floats, Ints
from ..geometry import heading
from ._skin import Skin

_MOST_ROUNDS = 60
_HALVES = [(1, 2, 0), (3, 0, 2)]  # of a square, each with its right angle first


def flattened(disc: Skin, gap: float) -> Floats:
    """Each quadrilateral tries to be a square of side 1. Then the rim steps inwards by `gap`."""
    triangles, rim = disc.quads[:, _HALVES].reshape(-1, 3), disc.rim()

    def moved(points: Floats, step: Floats, below: float) -> Floats:
        """As much of the step as keeps the energy `below` a bound, and the rim off itself."""
        for tried in (points + step / 2**halvings for halvings in range(24)):
            if _energy(tried, triangles) < below and shapely.LinearRing(tried[rim]).is_simple:
                return tried
        return points

    points = _tutte(triangles, rim, radius=math.sqrt(len(disc.quads) / math.pi))
    energy = _energy(points, triangles)
    if energy == np.inf:
        raise InputError("this surface has a part that is too long and thin to be drawn flat")
    for _ in range(_MOST_ROUNDS):
        points = moved(points, 1.5 * _improvement(points, triangles), energy)
        before, energy = energy, _energy(points, triangles)
        if energy > 0.995 * before:
            break
    return moved(points, gap * (disc.inwards() @ points), np.inf)


def _tutte(triangles: Ints, rim: Ints, radius: float) -> Floats:
    count = int(triangles.max()) + 1
    sides = triangles.ravel(), np.roll(triangles, 1, axis=1).ravel()
    springs = coo_array((np.ones(triangles.size), sides), shape=(count, count)).tocsr()
    springs = springs + springs.T
    free = np.setdiff1d(np.arange(count), rim)
    laplacian = (diags_array(springs.sum(axis=1)) - springs).tocsr()[free]
    points = np.zeros((count, 2))
    points[rim] = radius * heading(np.linspace(0, math.tau, len(rim), endpoint=False))
    points[free] = spsolve(laplacian[:, free].tocsc(), -laplacian[:, rim] @ points[rim])
    return points


def _jacobians(points: Floats, triangles: Ints) -> Floats:
    """The columns of each are the two short sides of a triangle."""
    return (points[triangles[:, 1:]] - points[triangles[:, :1]]).transpose(0, 2, 1)


def _energy(points: Floats, triangles: Ints) -> float:
    j = _jacobians(points, triangles)
    areas = j[:, 0, 0] * j[:, 1, 1] - j[:, 0, 1] * j[:, 1, 0]
    return float(((j**2).sum(axis=(1, 2)) * (1 + areas**-2)).sum()) if areas.min() > 0 else np.inf


def _improvement(points: Floats, triangles: Ints) -> Floats:
    """Pulls each triangle towards its true shape, the harder the more it is squeezed."""
    jacobians = _jacobians(points, triangles)
    left, stretch, right = np.linalg.svd(jacobians)
    stiffness = np.sqrt((stretch + 1) * (stretch**2 + 1) / np.maximum(stretch, 1e-6) ** 3)
    weights = stiffness[..., None] * left.transpose(0, 2, 1)
    faults = (weights @ (left @ right - jacobians)).ravel()
    # One row for each triangle, direction of stretch and side; one column for each coordinate.
    rows = np.broadcast_to(np.arange(len(faults)).reshape(-1, 2, 2, 1), (len(triangles), 2, 2, 2))
    values = np.broadcast_to(weights[:, :, None], rows.shape).ravel()

    def pulling(nodes: Ints) -> csr_array:
        columns = np.broadcast_to(2 * nodes[:, None, :, None] + np.arange(2), rows.shape)
        return csr_array((values, (rows.ravel(), columns.ravel())), (len(faults), points.size))

    system = pulling(triangles[:, 1:]) - pulling(triangles[:, :1])
    normal = system.T @ system + 1e-4 * eye_array(points.size)  # or the whole could drift
    step = spsolve(normal.tocsc(), system.T @ faults, permc_spec="MMD_AT_PLUS_A")  # as symmetric
    return np.asarray(step).reshape(-1, 2)
