"""The map that halves the angle round each hole of H: u = ∫ dz / √((z − h₁) ⋯ (z − hₖ)).

With one hole that is 2√(z − h₁). With two it is 2·log(√(z − h₁) + √(z − h₂)), and with three it is
an elliptic integral. A square root has two values, so the map is worked out step by step, over a
mesh of triangles that no slit crosses. Its derivative is called the *slope* here.
"""

from __future__ import annotations

from functools import cached_property
from itertools import combinations

import numpy as np
import shapely
from scipy.sparse import coo_array, diags_array
from scipy.sparse.linalg import splu
from scipy.special import elliprf

from ...graph import Floats, Ints
from ._complex import Complexes, as_complex, as_points
from ._mesh import cells_of, triangles_of
from ._slit import SlitPiece

_CELLS = 160  # squares of the grid from which the mesh is made
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)


def log_slope_gained(starts: Complexes, ends: Complexes, centres: Complexes) -> Complexes:
    """Along straight segments. Each turns by less than half a turn round any centre."""
    ratios = (ends[..., None] - centres) / (starts[..., None] - centres)
    return np.asarray(-0.5 * np.log(ratios).sum(axis=-1))


def integral(starts: Complexes, ends: Complexes, centres: Complexes, depth: int = 20) -> Complexes:
    """Along straight segments, for a slope of 1 at the start of each."""
    middles, halves = (starts + ends) / 2, (ends - starts) / 2
    samples = middles[:, None] + halves[:, None] * _NODES
    sums = np.exp(log_slope_gained(starts[:, None], samples, centres)) @ _WEIGHTS * halves
    is_near = np.abs(middles[:, None] - centres).min(axis=1) < 3 * np.abs(halves)
    if depth and is_near.any():
        start, middle, end = starts[is_near], middles[is_near], ends[is_near]
        slope = np.exp(log_slope_gained(start, middle, centres))
        first, second = (
            integral(*half, centres, depth - 1) for half in ((start, middle), (middle, end))
        )
        sums[is_near] = first + slope * second
    return np.asarray(sums)


def continued(line: Complexes, value: complex, slope: complex, centres: Complexes) -> Complexes:
    """The values of u along any line, given its value and its slope at the start."""
    gains = np.append(0, log_slope_gained(line[:-2], line[1:-1], centres)).cumsum()
    steps = slope * np.exp(gains) * integral(line[:-1], line[1:], centres)
    return np.asarray(value + np.append(0, steps.cumsum()))


def periods(centres: Complexes) -> Complexes:
    """How far u moves along the closed walks of the cover: none, one or two independent ways."""
    if len(centres) < 3:
        return np.array([4j * np.pi][: len(centres) - 1], dtype=complex)
    # The integral from one centre to another is a quarter of a period. Neither of the two shortest
    # sides of the triangle passes through its third corner.
    sides = sorted(combinations(range(3), 2), key=lambda s: abs(centres[s[0]] - centres[s[1]]))
    found = []
    for i, j in sides[:2]:
        a, b, c = centres[[i, j, 3 - i - j]]
        found.append(8 * elliprf(0, 1, (b - c) / (a - c)) / np.sqrt(c - a))
    # Gauss's reduction makes them as short, and so as nearly square to each other, as they can be.
    short, long = sorted(found, key=abs)
    while abs(long := long - round((long / short).real) * short) < abs(short) * (1 - 1e-9):
        short, long = long, short
    return np.array([long, short if (short / long).imag > 0 else -short])


class Halving:
    """The map on each shard of a slit piece. It is fixed only up to its sign and a constant."""

    def __init__(self, slit: SlitPiece) -> None:
        self._centres = slit.centres
        step = (slit.paper.area / _CELLS) ** 0.5
        corners = [triangles_of(cells_of(shard, step, step)) for shard in slit.shards]
        self.shard_of_triangle = np.repeat(np.arange(len(corners)), list(map(len, corners)))
        self._index = shapely.STRtree(shapely.polygons(np.vstack(corners)))
        self.nodes, numbers = np.unique(as_complex(np.vstack(corners)), return_inverse=True)
        self.triangles: Ints = numbers.reshape(-1, 3)
        self.shard_of_node = np.zeros(len(self.nodes), dtype=int)
        self.shard_of_node[self.triangles] = self.shard_of_triangle[:, None]
        sides = np.sort(self.triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2))
        self.tails, self.heads = np.unique(sides, axis=0).T

        starts, ends = self.nodes[self.tails], self.nodes[self.heads]
        self._roots = np.unique(self.shard_of_node, return_index=True)[1]
        at_roots = -0.5 * np.log(self.nodes[self._roots, None] - self._centres).sum(axis=1)
        gains = self.summed(log_slope_gained(starts, ends, self._centres))
        self.log_slopes = gains + at_roots[self.shard_of_node]
        slopes = np.exp(self.log_slopes[self.tails])
        self.values = self.summed(slopes * integral(starts, ends, self._centres))

    @cached_property
    def areas(self) -> Floats:
        """Of the triangles, in the piece."""
        return np.asarray(shapely.area(self._index.geometries))

    def summed(self, steps: Complexes) -> Complexes:
        """The values at the nodes that differ most nearly by `steps` along the sides."""
        pulls, solver = self._least_squares
        return as_complex(solver.solve(pulls @ as_points(steps)))

    @cached_property
    def _least_squares(self) -> tuple[coo_array, splu]:
        sides, count = np.arange(len(self.tails)), len(self.nodes)
        places = np.append(sides, sides), np.append(self.heads, self.tails)
        differences = coo_array((np.repeat([1.0, -1.0], len(sides)), places)).tocsr()
        lengths = np.abs(differences @ self.nodes)
        stiffness = 1 / np.maximum(lengths / lengths.mean(), 0.1) ** 2
        pulls = differences.T @ diags_array(stiffness)
        pinned = diags_array(np.isin(np.arange(count), self._roots).astype(float))
        return pulls, splu((pulls @ differences + pinned).tocsc())

    def triangle_at(self, points: Complexes) -> Ints:
        """For a point that is off the paper, the nearest."""
        return np.asarray(self._index.nearest(shapely.points(as_points(points))))

    def at(self, points: Complexes) -> tuple[Ints, Complexes, Complexes]:
        """The shard that each point is in, and the value and the logarithm of the slope there."""
        triangle = self.triangle_at(points)
        node = self.triangles[triangle, 0]
        starts, log_slopes = self.nodes[node], self.log_slopes[node]
        values = self.values[node] + np.exp(log_slopes) * integral(starts, points, self._centres)
        gains = log_slope_gained(starts, points, self._centres)
        return self.shard_of_triangle[triangle], values, log_slopes + gains
