"""A smooth way from any disc in space to a flat drawing of it.

Moving each node in a straight line would crush the surface through itself. Instead, the bend
between each two neighbouring quadrilaterals is eased off, while each takes on its flat shape. The
quadrilaterals are then turned to fit those bends as well as they can, and stitched together again.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.sparse import csr_array, eye_array
from scipy.sparse.linalg import splu
from scipy.spatial.transform import Rotation

from ..._errors import InputError
from ...graph import Floats, Ints


def unbent(quads: Ints, bent: Floats, flat: Floats, shares: Floats) -> Floats:
    """The nodes at each of some shares of the way, which rise from 0 to 1. They end in z = 0."""
    keys = loosened(quads, bent, flat[quads], shares[:, None] * np.ones(len(quads)))
    return _laid_down(keys - bent.mean(axis=0), flat - flat.mean(axis=0), shares)


def as_large_as(bent: Floats, flat: Floats, quads: Ints) -> Floats:
    """A flat drawing, put in the plane z = 0, with the area that the surface has."""
    flat = np.column_stack([flat, np.zeros(len(flat))])
    if (area := _area(bent[quads])) < 1e-9 * np.ptp(bent, axis=0).max() ** 2:
        raise InputError("the attribute 'xyz' gives this surface no area, so it cannot be opened")
    return np.asarray(flat * np.sqrt(area / _area(flat[quads])))


def loosened(quads: Ints, bent: Floats, flat_corners: Floats, shares: Floats) -> Floats:
    """The nodes at some times. A row of `shares` says how far each quadrilateral is to have come.

    The first row is 0. The surface need not be a disc: what is not cut holds together.
    """
    bent_sides, flat_sides = (np.roll(p, -1, axis=1) - p for p in (bent[quads], flat_corners))
    turns, (one, other) = _best_turns(flat_sides, bent_sides), _neighbours(quads)
    own_sides = bent_sides @ turns
    bends = Rotation.from_matrix(_inverses(turns[one]) @ turns[other]).as_rotvec()
    fit = _integrator(one, other)
    stitch = _integrator(quads.ravel(), np.roll(quads, -1, axis=1).ravel())

    keys = [bent - bent.mean(axis=0)]
    for share in shares[1:]:
        kept = 1 - (share[one] + share[other]) / 2
        wanted = Rotation.from_rotvec(kept[:, None] * bends).as_matrix()
        # One fitting will do, since the turns of the time before are a good start.
        faults = _small_angles(turns[one] @ wanted @ _inverses(turns[other]))
        turns = Rotation.from_rotvec(fit(faults)).as_matrix() @ turns
        sides = own_sides + share[:, None, None] * (flat_sides - own_sides)
        keys.append(_aligned(stitch((sides @ _inverses(turns)).reshape(-1, 3)), keys[-1]))
    return np.asarray(np.array(keys) + bent.mean(axis=0))


def _laid_down(keys: Floats, flat: Floats, shares: Floats) -> Floats:
    """Turns the keys bit by bit, until the last is exactly the flat one, level and lengthwise."""
    turn = _best_turns(flat, keys[-1])
    keys = keys + shares[:, None, None] ** 2 * (flat @ turn.T - keys[-1])
    normal = turn[:, 2] if turn[2, 2] >= 0 else -turn[:, 2]
    longest = np.linalg.svd(keys[-1], full_matrices=False)[2][0]
    longest = longest if longest[0] >= 0 else -longest
    levelling = Rotation.from_matrix([longest, np.cross(normal, longest), normal]).as_rotvec()
    return np.asarray(keys @ Rotation.from_rotvec(-shares[:, None] * levelling).as_matrix())


def _area(corners: Floats) -> float:
    normals = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])
    return float(np.linalg.norm(normals, axis=1).sum() / 2)


def _best_turns(before: Floats, after: Floats) -> Floats:
    """The rotations that best take rows of vectors to other rows."""
    left, _, right = np.linalg.svd(np.swapaxes(after, -1, -2) @ before)
    left[..., 2] *= np.linalg.det(left @ right)[..., None]
    return np.asarray(left @ right)


def _inverses(turns: Floats) -> Floats:
    return turns.transpose(0, 2, 1)


def _small_angles(turns: Floats) -> Floats:
    """The axis of each rotation, times the sine of its angle."""
    return np.asarray((turns - _inverses(turns))[:, [2, 0, 1], [1, 2, 0]] / 2)


def _aligned(points: Floats, like: Floats) -> Floats:
    return np.asarray(points @ _best_turns(points, like).T)


def _neighbours(quads: Ints) -> Ints:
    """Two rows, with a column for each two quadrilaterals that share a side."""
    ends = zip(quads.ravel().tolist(), np.roll(quads, -1, axis=1).ravel().tolist(), strict=True)
    owner = {side: number // 4 for number, side in enumerate(ends)}
    pairs = [(quad, owner[b, a]) for (a, b), quad in owner.items() if a < b and (b, a) in owner]
    return np.array(pairs).T


def _integrator(tails: Ints, heads: Ints) -> Callable[[Floats], Floats]:
    """Finds the values, of mean 0, whose differences along some arcs best match given ones."""
    count = int(max(tails.max(), heads.max())) + 1
    identity = csr_array(eye_array(count))
    differences = identity[heads] - identity[tails]
    factors = splu((differences.T @ differences + 1e-9 * identity).tocsc())

    def integrate(given: Floats) -> Floats:
        values = factors.solve(differences.T @ given)
        return np.asarray(values - values.mean(axis=0))

    return integrate
