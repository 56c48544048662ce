"""The bent copies, joined in the plane: a ring for one hole, a strip for two, a patch for three.

Crossing a seam changes the sign of a square root. So every copy has the same shape, and neighbours
differ by half a turn. The ends of the strip, and the opposite sides of the patch, are still apart.
"""

from __future__ import annotations

from collections import deque
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np
import shapely

from ...graph import Floats, Ints
from ._complex import Complexes, as_complex, as_points, in_basis
from ._evening import Evening
from ._halving import Halving, continued, periods
from ._slit import SlitPiece

MOST_DRAWN_HOLES = 3
"""With more, the cover has at least five handles."""

_SPREAD = {1: 2.5, 2: 4.0, 3: 12.0}  # how much the paper grows against the holes, as it is evened


class Pit(NamedTuple):
    """One of the cover's holes."""

    hole: int | None
    """Which of the piece's inner holes it covers. None stands for the outer hole."""
    rim: Complexes


class Joining:
    """A *tile* is one copy of one shard. Its place is `signs[copy, shard] * u + shifts[…]`."""

    def __init__(self, slit: SlitPiece, start: int | None = None) -> None:
        self.slit, self.halving = slit, Halving(slit)
        self.copies = 1 << len(slit.centres)
        self.signs, self.shifts = self._glued()
        self._turn = self._levelling(start)
        self.signs, self.shifts = self._turn * self.signs, self._turn * self.shifts
        self.periods = periods(slit.centres) * self._turn
        """The shifts that take a point to the same point of the cover. The first is level."""
        self.periods *= np.sign(self.periods[:1].real)
        self._evening = self._evened()
        self.shifts -= self._gathering()

    def _glued(self) -> tuple[Complexes, Complexes]:
        """Lay down one tile, and then each neighbour so that the two halves of a cut edge meet."""
        slit, darts = self.slit, self.slit.cut_darts
        shards, values, log_slopes = self.halving.at(np.array([slit.stub(d)[-1] for d in darts]))
        signs = np.zeros((self.copies, len(slit.shards)), dtype=complex)
        shifts, waiting = np.zeros_like(signs), deque([(0, 0)])
        signs[0, 0] = 1
        while waiting:
            tile = copy, shard = waiting.popleft()
            for here in np.flatnonzero(shards == shard):
                there = here ^ 1  # a dart and its reverse are next to each other
                neighbour = copy ^ slit.flips[darts[here]], shards[there]
                if not signs[neighbour]:
                    signs[neighbour] = signs[tile] * np.sign(
                        np.cos((log_slopes[here] - log_slopes[there]).imag)
                    )
                    meeting = signs[tile] * values[here] + shifts[tile]
                    shifts[neighbour] = meeting - signs[neighbour] * values[there]
                    waiting.append(neighbour)
        # Put the origin at a point about which half a turn takes the cover to itself.
        turned = int(np.argmin(signs[:, 0].real))
        return signs, shifts - shifts[turned, 0] / 2

    def _levelling(self, start: int | None) -> complex:
        """The turn that lays the copies out from left to right.

        Of the two that do, it is the one that puts the first copy of `start` in the upper half of a
        strip, or else the one that turns the first copy less.
        """
        halving = self.halving
        ways = [*periods(self.slit.centres), self._middles()[0, 0]]
        turn = abs(ways[0]) / ways[0]
        if start is not None and len(self.slit.centres) == 2:
            shards, values, _ = halving.at(as_complex(self.slit.drawing.points[[start]]))
            return complex(turn if (turn * self._placed(values, shards, 0)[0]).imag > 0 else -turn)
        first = np.exp(1j * halving.log_slopes[halving.shard_of_node == 0].imag.mean())
        return complex(turn if (turn * first).real > 0 else -turn)

    def _middles(self) -> Complexes:
        """Of the tiles, before they are evened."""
        halving = self.halving
        shard, areas = halving.shard_of_triangle, halving.areas
        moments = as_points(areas * halving.values[halving.triangles].mean(axis=1))
        sums = np.bincount(shard, moments[:, 0]) + 1j * np.bincount(shard, moments[:, 1])
        return np.asarray(self.signs * sums / np.bincount(shard, areas) + self.shifts)

    def _evened(self) -> Evening:
        halving = self.halving
        corners = self._placed(halving.values, halving.shard_of_node, 0)[halving.triangles]
        paper = shapely.area(shapely.polygons(as_points(corners))).sum()
        # Where the cover does not repeat, the waves repeat at a distance that does no harm.
        far = 3 * np.abs(corners.imag if len(self.periods) else corners).max()
        basis = np.array(
            [[far, 1j * far], [*self.periods / 2, 1j * far], [*self.periods / 2]][len(self.periods)]
        )
        cell = abs((basis[0].conjugate() * basis[1]).imag)
        duration = np.log(1 + (_SPREAD[len(self.slit.centres)] - 1) * 2 * paper / cell)
        blur = max(0.16 * paper**0.5, np.abs(basis).max() / 32)
        return Evening(corners.mean(axis=1), halving.areas, basis, blur, duration)

    def _gathering(self) -> Complexes:
        """The periods to take from each tile, so that the tiles lie closest together."""
        if not len(self.periods):
            return np.zeros_like(self.shifts)
        middles, count = self._middles(), len(self.periods)
        shares = in_basis(middles, self.basis)[..., :count]
        starts = np.array(list(product(np.linspace(-1, 0, 17) + 0.01, repeat=count)))
        choices = np.floor(shares - starts[:, None, None]) @ self.periods
        places = (middles - choices)[:, :, 0]
        first = places[:, 0] - places.mean(
            axis=1
        )  # should be at the upper left, other things equal
        order = np.lexsort([first.real - first.imag, np.var(places, axis=1).round(6)])
        return np.asarray(choices[order[0]])

    @property
    def basis(self) -> Complexes:
        """The periods, filled up to two directions."""
        return np.append(self.periods, np.array([1, 1j])[len(self.periods) :])

    def _placed(self, values: Complexes, shards: Ints, copies: Ints | int) -> Complexes:
        return np.asarray(self.signs[copies, shards] * values + self.shifts[copies, shards])

    def place(self, points: Complexes) -> Complexes:
        """Where some points of the slit piece lie, with a row for each copy."""
        shards, values, _ = self.halving.at(points)
        first = self._evening(self._placed(values, shards, 0))
        # The evening treats all copies alike, so the others follow from the first.
        signs = (self.signs / self.signs[0])[:, shards]
        return np.asarray(signs * (first - self.shifts[0, shards]) + self.shifts[:, shards])

    def lift(self, line: Complexes) -> Complexes:
        """The unbroken lifts of any line on the paper, with a row for each copy to start in."""
        (shard,), (value,), (log_slope,) = self.halving.at(line[:1])
        sign, shift = self.signs[0, shard], self.shifts[0, shard]
        first = self._evening(
            sign * continued(line, value, np.exp(log_slope), self.slit.centres) + shift
        )
        return np.asarray(self.signs[:, [shard]] / sign * (first - shift) + self.shifts[:, [shard]])

    def reduced(self, offsets: Complexes) -> Complexes:
        """What is left of each offset when the nearest sum of periods is taken from it."""
        laps = in_basis(offsets, self.basis)[..., : len(self.periods)].round()
        return np.asarray(offsets - laps @ self.periods)

    @cached_property
    def nodes(self) -> Complexes:
        """Where the nodes of the mesh lie, with a row for each copy."""
        return self.place(self.halving.nodes)

    @cached_property
    def middle(self) -> complex:
        return complex(self.nodes.mean())

    @cached_property
    def pits(self) -> list[Pit]:
        """A lift of a hole of H goes twice round it, and so does one of the outer hole if H is odd.

        With two holes, the outer hole becomes the two long sides of the strip, and has no pit here.
        """
        slit = self.slit
        shores: dict[int | None, Floats] = dict(enumerate(slit.shores))
        if len(slit.centres) == MOST_DRAWN_HOLES:
            shores[None] = slit.outer_shore[::-1]
        pits = []
        for hole, shore in shores.items():
            ring = slit.sampled(as_complex(shore))
            is_doubled = hole is None or hole in slit.covered
            rims = self.lift(np.append(ring, ring[1:]) if is_doubled else ring)
            middles = rims[:, :-1].mean(axis=1)
            gaps = np.abs(self.reduced(middles[:, None] - middles))
            is_same = gaps < 1e-3 * np.abs(rims[0] - middles[0]).max()
            for same in np.unique(is_same, axis=0):
                # Of the places where it could lie, take one that is among the tiles.
                copy = np.argmin(np.where(same, np.abs(middles - self.middle), np.inf))
                pits.append(Pit(hole, np.append(rims[copy, :-1], rims[copy, 0])))
        return pits
