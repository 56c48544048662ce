"""The walks that the real algorithm finds in place of P, C and C_i, under given weights."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .._errors import InputError
from .._numbers import Number
from ..algorithms import CoverArgument
from ..graph import Exact, Graph, to_integers
from ..parts import WalkCore, redrawn
from ._conquest import Conquest, mode_of, shortest_cycle_in
from ._cores import ConfigurationCore


@dataclass(frozen=True, eq=False, repr=False)
class InequalityCore:
    name: str
    walk: WalkCore
    rival: WalkCore

    @classmethod
    def of(cls, whole: ConfigurationCore, name: str, rival: Sequence[int]) -> InequalityCore:
        return cls(name, whole.walks[name], whole.plane.walk(rival))

    @property
    def edge_count(self) -> int:
        return self.walk.edge_count

    @property
    def rival_darts(self) -> list[int]:
        return self.rival.darts.tolist()

    def carried_to(self, whole: ConfigurationCore) -> InequalityCore:
        """The same, in a configuration that differs only in its weights."""
        return InequalityCore.of(whole, self.name, self.rival_darts)

    def reversed(self) -> InequalityCore:
        return InequalityCore(self.name, self.rival, self.walk)


def broken_by(
    whole: ConfigurationCore, cover: CoverArgument = True, minimum: bool = True
) -> Iterator[InequalityCore]:
    """What the real algorithm finds in place of each walk, when ties go against that walk."""
    test = _handicapped(whole, whole.P)
    path = test.plane.shortest_path(whole.on_P[0], whole.on_P[-1]).darts.tolist()
    if path != whole.P_darts:
        yield InequalityCore.of(whole, "P", path)
    if whole.C is not None:
        test = _handicapped(whole, whole.C)
        if minimum:
            cycle = shortest_cycle_in(test.plane)
        elif whole.k is None:
            raise InputError("with minimum=False, C must cross P once, in the direction of C_i")
        else:
            cycle = test.incision.cycle(whole.k, whole.bank)
        if cycle and sorted(darts := cycle.darts.tolist()) != sorted(whole.C_darts):
            yield InequalityCore.of(whole, "C", darts)
    if path == whole.P_darts:
        test = _handicapped(whole, whole.C_i)
        conquest = Conquest(whole.incision.route, test.division, mode_of(cover))
        if sorted(darts := conquest.cycle(whole.i, whole.bank)) != sorted(whole.C_i_darts):
            yield InequalityCore.of(whole, "C_i", darts)


def _handicapped(whole: ConfigurationCore, walk: WalkCore) -> ConfigurationCore:
    """With each arc of `walk` heavier, by trifles that add up to less than any difference."""
    plane = whole.plane
    weight: Exact = plane.graph.weight.astype(object) * (4 * plane.embedding.dart_count)
    weight[walk.darts] += 1
    pairs = zip(weight.tolist(), plane.is_finite.tolist(), strict=True)
    return with_lengths(whole, [w if finite else np.inf for w, finite in pairs])


def with_lengths(whole: ConfigurationCore, lengths: Sequence[Number]) -> ConfigurationCore:
    """The same walks and division, with a new length for each dart."""
    old = whole.plane
    # A missing arc counts as all the others together. C_i may repeat arcs, and must still beat it.
    finite = [length for length in lengths if length != np.inf]
    spare = finite * (max(Counter(whole.C_i_darts).values()) - 1)
    weight, scale, _ = to_integers(np.array([*lengths, *spare], dtype=object))
    weight = weight[: len(lengths)]
    graph = Graph.weighted(old.embedding, weight).with_ties_broken()
    capacity = np.where(old.has_arc, weight, 0)
    rescaled = replace(old, scale=scale)
    plane = redrawn(rescaled, graph, old.names, old.has_arc, capacity, lambda: old.drawing)
    result = ConfigurationCore(
        replace(whole.incision, plane=plane),
        None if whole.C is None else replace(whole.C, plane=plane),
        replace(whole.C_i, plane=plane),
        whole.division.carried_to(plane),
    )
    result.boxes = whole.boxes
    return result
