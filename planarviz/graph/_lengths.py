"""Exact lengths, and the tie-breaking that makes shortest paths unique.

The length of a dart is a triple (weight, darts, z), added by component and compared in that order.
The scheme is that of Erickson, Fox and Lkhamsuren, "Holiest Minimum-Cost Paths and Flows in Surface
Graphs" (arXiv 1804.01045).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from .._numbers import Number, like
from ._embedding import Embedding
from ._kernel import Exact, Ints
from ._weights import Weights

ROOM = 2**61
"""What all darts together may weigh in 64 bits. An incision doubles some of them."""
CEILING = 2**62
"""Where they weigh more, as "auto" allows, no edge or path is compiled beyond this."""


@dataclass(frozen=True)
class Scale:
    """The link between a user's weights and the integers that the algorithms add."""

    denominator: int
    too_long: int
    """Stands for infinity: more than all finite weights together, yet still comparable."""
    kinds: frozenset[type]

    def number(self, weight: int) -> Number:
        """An integer weight, back in the user's units and type."""
        if self.kinds <= {int} and weight < self.too_long:
            return int(weight)
        return self.total(np.array([weight], dtype=object))

    def total(self, weights: Exact) -> Number:
        """The length of a walk. One that repeats darts may be finite, yet beyond `too_long`."""
        terms = weights.tolist()
        if max(terms, default=0) >= self.too_long:
            return math.inf
        return like(Fraction(sum(terms), self.denominator), set(self.kinds))


class Integers(NamedTuple):
    """The weights of the arcs, as the algorithms add them."""

    weight: Exact
    scale: Scale
    saturating: bool = False
    """Whether they stay in 64 bits whatever their total. Only the parts of "auto" can take that."""


def to_integers(given: Weights) -> Integers:
    """Scale weights to integers with no rounding. Every float is a fraction, too."""
    if given.dtype == np.int64 and given.sum(dtype=float) < ROOM / 4:
        return Integers(given, Scale(1, int(given.sum()) + 1, frozenset([int])))
    weights = given.tolist()
    finite = [w for w in weights if w != math.inf]
    kinds = frozenset(map(type, finite))
    if kinds <= {int}:
        denominator, scaled = 1, [int(w) for w in finite]
    else:
        ratios = [w.as_integer_ratio() for w in finite]
        denominator = math.lcm(*{bottom for _, bottom in ratios})
        scaled = [top * (denominator // bottom) for top, bottom in ratios]
    too_long = sum(scaled) + 1
    if len(finite) < len(weights):
        remaining = iter(scaled)
        scaled = [too_long if w == math.inf else next(remaining) for w in weights]
    fits = sum(scaled) + too_long < ROOM
    weight = np.array(scaled, np.int64 if fits else object)
    return Integers(weight, Scale(denominator, too_long, kinds))


def safe_to_add(weight: Exact) -> Exact:
    """The same numbers, as Python's own if they are too large together for 64 bits."""
    return (
        weight
        if weight.dtype == object or weight.sum(dtype=float) < ROOM
        else weight.astype(object)
    )


def saturated(wrapped: Exact, approximate: np.ndarray, most: int) -> Exact:
    """Sums that may have overflowed, with `most` in place of any that is larger."""
    return np.where(approximate > 1.25 * most, most, np.minimum(wrapped, most))


def plain_lengths(weight: Exact) -> Exact:
    """Rows of weight, darts and z, with z = 0. This is for graphs that need not be plane."""
    lengths = np.zeros((3, len(weight)), dtype=weight.dtype)
    lengths[0], lengths[1] = weight, 1
    return lengths


def largest_face(embedding: Embedding) -> int:
    """The one with the most sides, which is usually the outside."""
    return int(np.argmax(embedding.dual.degree))


def windings(embedding: Embedding, root: int | None = None) -> Exact:
    """z for each dart of a connected graph.

    Take a spanning tree of the faces, from any `root`. A dart that crosses one of its edges gets ±
    the number of faces beneath. Round a simple cycle that bounds some faces, z then adds up to ±
    their number, which is never 0. Of two paths that tie in weight and darts, one is therefore
    always the shorter.

    On a surface, a cycle may bound nothing. It then crosses one of the 2g dual cycles that the
    leftover edges close more often one way than the other. These counts are its *homology
    signature*, and they are the leading digits of z.
    """
    if not embedding.dart_count:
        return np.zeros(0, dtype=np.int64)
    top = largest_face(embedding) if root is None else root

    def drained(supply: Ints) -> tuple[Ints, Ints]:
        flow = np.zeros(embedding.dart_count, dtype=np.int64)
        darts, beneath = embedding.dual.subtree_totals(
            supply, np.zeros(embedding.edge_count, dtype=bool), top
        )
        flow[darts], flow[darts ^ 1] = beneath, -beneath
        return flow, darts

    z, cotree = drained(np.ones(embedding.face_count, dtype=np.int64))
    if embedding.vertex_count + embedding.face_count == embedding.edge_count + 2:
        return z
    taken = embedding.edge_mask(cotree)
    taken[embedding.spanning_darts(without=taken) >> 1] = True
    base, signature = 512 * embedding.dart_count * embedding.face_count, z.astype(object) * 0
    for dart in 2 * np.flatnonzero(~taken):
        supply = np.zeros(embedding.face_count, dtype=np.int64)
        np.add.at(supply, embedding.left[[dart, dart ^ 1]], [1, -1])
        crossings = drained(supply)[0]
        crossings[[dart, dart ^ 1]] = 1, -1
        signature = (signature + crossings.astype(object)) * base
    return signature + z.astype(object)


class Packing:
    """Each triple as one integer, such that the sums along paths compare as the triples do."""

    def __init__(self, lengths: Exact) -> None:
        weight, darts, z = lengths.tolist()
        # There is room for walks that repeat each dart 256 times, as those from a cover may.
        self._per_dart = 1024 * sum(map(abs, z)) + 2
        self._per_weight = self._per_dart * (512 * sum(darts) + 1)
        self.packed: list[int] = [
            w * self._per_weight + d * self._per_dart + turn
            for w, d, turn in zip(weight, darts, z, strict=True)
        ]

    def unpack(self, packed: int) -> tuple[int, int, int]:
        """The triple of a path."""
        weight, rest = divmod(packed + self._per_dart // 2, self._per_weight)
        darts, z = divmod(rest, self._per_dart)
        return weight, darts, z - self._per_dart // 2

    def weight_in(self, packed: int) -> int:
        """That of a difference of paths too, whose number of darts may be negative."""
        return (packed + self._per_weight // 2) // self._per_weight
