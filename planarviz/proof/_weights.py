"""Whether weights make a configuration real: do these, and can any?"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from .._errors import InputError
from .._numbers import Number
from .._pictured import Pictured
from .._words import listed
from ..algorithms import CoverArgument
from ..graph import Exact, Graph, Ints, checked, shortest_path_tree, to_integers
from ..parts import Division, Incision, Walk, redrawn
from ._configuration import Configuration, takes_configuration
from ._steps import Conquest, mode_of, shortest_cycle_in

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Arc = tuple[Hashable, Hashable]


@dataclass(frozen=True, eq=False, repr=False)
class Inequality(Pictured):
    """One of the walks P, C and C_i must be shorter than a rival."""

    name: str
    walk: Walk
    rival: Walk

    def figure(self) -> Figure:
        from ._pictures import walks_figure

        role = {"P": "path", "C": "cycle", "C_i": "candidate"}[self.name]
        return walks_figure(
            self.walk._plane, {role: self.walk, "rival": self.rival}, [], repr(self)
        )

    def __repr__(self) -> str:
        return f"{self.name} < {listed(list(map(str, self.rival.vertices)), ' ', limit=24)}"

    def _edge_count(self) -> int:
        return self.walk._edge_count()


@dataclass(frozen=True, eq=False, repr=False)
class Realisation:
    """It is true if some weights meet all the assumptions. It speaks of this one drawing only."""

    configuration: Configuration | None
    """The same, with such weights."""
    clash: list[Inequality]
    """Otherwise, inequalities that cannot all hold, though any fewer of them can.

    It is empty if no weights could matter, since the dense distance graph has no such C_i.
    """

    def __bool__(self) -> bool:
        return self.configuration is not None

    def __repr__(self) -> str:
        if self:
            return "Some weights make this configuration real."
        if not self.clash:
            return "No weights make this configuration real: the dense graph has no such C_i."
        return "\n  ".join(
            ["No weights make this configuration real. These clash:", *map(repr, self.clash)]
        )


def require_arcs(weights: object) -> None:
    if not isinstance(weights, Mapping) or not all(
        isinstance(a, tuple) and len(a) == 2 for a in weights
    ):
        raise InputError("weights must map arcs (u, v) to numbers")


@takes_configuration
def reweigh(configuration: Configuration, weights: Mapping[Arc, Any]) -> Configuration:
    """The same walks and division, with new `weights` for some arcs (u, v)."""
    plane = configuration.plane
    require_arcs(weights)
    numbers = [length for *_, length in plane.darts]
    for arc, weight in weights.items():
        if not plane._has_arc[dart := plane._darts_between(*arc)[0]]:
            raise InputError(f"the graph has no arc {arc!r}")
        numbers[dart] = checked(weight, arc)
    return _with_lengths(configuration, numbers)


def _with_lengths(whole: Configuration, numbers: Sequence[Number]) -> Configuration:
    old = whole.plane
    # A missing arc counts as all the others together. C_i may repeat arcs, and must still beat it.
    finite = [number for number in numbers if number != np.inf]
    spare = finite * (max(Counter(whole._candidate).values()) - 1)
    weight, scale, _ = to_integers(np.array([*numbers, *spare], dtype=object))
    weight = weight[: len(numbers)]
    graph = Graph.weighted(old._embedding, weight).with_ties_broken()
    capacity = np.where(old._has_arc, weight, 0)
    plane = redrawn(
        replace(old, _scale=scale),
        graph,
        old._names,
        old._has_arc,
        capacity,
        lambda: old._diagram.drawing,
    )
    C, C_i = (walk and replace(walk, _plane=plane) for walk in (whole.C, whole.C_i))
    assert C_i is not None
    division = Division(plane, replace(whole.division._core, graph=graph))
    result = Configuration(plane, Incision(plane, whole._route), C, C_i, division)
    result._boxes = whole._boxes
    return result


@takes_configuration
def broken_assumptions(
    configuration: Configuration, *, cover: CoverArgument = True, minimum: bool = True
) -> list[Inequality]:
    """Those of Lemma 3 that the graph's own weights break, each with a rival that is no longer.

    P must be the only shortest path from s to t. C must be the only shortest cycle, or with
    ``minimum=False`` the only shortest one that crosses P at p_k. C_i must be the only shortest
    path in the dense distance graph. That is defined, and so tested, only if P is shortest.
    """
    whole = configuration
    found = _rivals(whole, cover, minimum)
    return [inequality(whole, name, darts) for name, darts in found]


def inequality(whole: Configuration, name: str, darts: Sequence[int]) -> Inequality:
    return Inequality(name, getattr(whole, name), whole._walk(darts))


def _rivals(
    whole: Configuration, cover: CoverArgument, minimum: bool
) -> Iterator[tuple[str, list[int]]]:
    """What the real algorithm finds in place of each walk, when ties go against that walk."""
    ends = whole._route.vertices[[0, -1]].tolist()
    tree = shortest_path_tree(_handicapped(whole, whole.P).plane._graph, ends[0])
    if path_differs := not np.array_equal(path := tree.path_to(ends[1]), whole._route.path):
        yield "P", path.tolist()
    if whole.C is not None:
        test = _handicapped(whole, whole.C)
        if minimum:
            cycle = shortest_cycle_in(test.plane)
        elif whole.k is None:
            raise InputError("with minimum=False, C must cross P once, in the direction of C_i")
        else:
            cycle = test.incision.cycle(whole.k, whole.direction)
        if cycle and sorted(darts := cycle._darts.tolist()) != sorted(whole._best):
            yield "C", darts
    if not path_differs:
        test = _handicapped(whole, whole.C_i)
        conquest = Conquest(whole._route, test.division, mode_of(cover))
        if sorted(darts := conquest.cycle(whole.i, whole._bank)) != sorted(whole._candidate):
            yield "C_i", darts


def _handicapped(whole: Configuration, walk: Walk) -> Configuration:
    """With each arc of `walk` heavier, by trifles that add up to less than any difference."""
    plane = whole.plane
    weight: Exact = plane._graph.weight.astype(object) * (4 * plane._embedding.dart_count)
    weight[walk._darts] += 1
    is_finite = (plane._graph.weight < plane._scale.too_long).tolist()
    pairs = zip(weight.tolist(), is_finite, strict=True)
    return _with_lengths(whole, [w if finite else np.inf for w, finite in pairs])


@takes_configuration
def realise(
    configuration: Configuration, *, cover: CoverArgument = True, minimum: bool = True
) -> Realisation:
    """Look for weights that leave no `broken_assumptions`, by linear programming.

    There is an inequality for every rival walk, which is too many to list. So solve for those
    known, run the real algorithm with that solution, and add whatever rivals it finds.
    """
    walks = (configuration.P, configuration.C, configuration.C_i)
    if not all(configuration.plane._has_arc[walk._darts].all() for walk in walks if walk):
        raise InputError("P, C and C_i must follow arcs, and one of them goes against an arc")
    found, whole = search_weights(configuration, cover, minimum, ("P", "C", "C_i"))
    if whole is not None:
        return Realisation(whole, [])
    program = _Program(configuration)
    if program.solve(found) is not None:
        return Realisation(None, [])
    for inequality in found[::-1]:
        if program.solve(fewer := [other for other in found if other is not inequality]) is None:
            found = fewer
    return Realisation(None, found)


def search_weights(
    original: Configuration,
    cover: CoverArgument,
    minimum: bool,
    names: Sequence[str],
    given: Sequence[Inequality] = (),
) -> tuple[list[Inequality], Configuration | None]:
    """The inequalities that it came to know, and weights if the walks `names` can be shortest."""
    program, known = _Program(original), list(given)
    while (weights := program.solve(known)) is not None:
        whole = _with_lengths(original, weights)
        rivals = [pair for pair in _rivals(whole, cover, minimum) if pair[0] in names]
        if not rivals:
            return known, whole
        if any(whole._walk(darts).length > getattr(whole, name).length for name, darts in rivals):
            break  # the search found something longer, so it cannot find that walk at all
        known += [inequality(original, name, darts) for name, darts in rivals]
    return known, None


class _Program:
    """Whole weights from 1 up, with the least sum. Scaling turns each < into a gap of 1.

    An arc on none of the three walks can only serve rivals, so it is given too much weight for any.
    """

    def __init__(self, whole: Configuration) -> None:
        self._has_arc = whole.plane._has_arc
        walked = [*whole._route.path, *whole._best, *whole._candidate]
        self._free = self._has_arc & np.isin(np.arange(len(self._has_arc)), walked)
        self._most_uses = max(Counter(walked).values())

    def solve(self, inequalities: Sequence[Inequality]) -> list[Number] | None:
        from scipy.optimize import linprog

        def uses(walk: Walk) -> Ints:
            return np.bincount(walk._darts, minlength=len(self._free))[self._free]

        rows = [uses(each.walk) - uses(each.rival) for each in inequalities]
        matrix = np.reshape(rows, (-1, np.count_nonzero(self._free)))
        problem = np.ones(matrix.shape[1]), matrix, np.full(len(rows), -1)
        result = linprog(*problem, bounds=(1, None))
        if result.status == 2:
            return None
        if not np.allclose(result.x, result.x.round()):
            result = linprog(*problem, bounds=(1, None), integrality=1)
        weights = np.full(len(self._free), self._most_uses * round(result.fun) + 1)
        weights[self._free] = result.x.round()
        return [
            w if real else np.inf for w, real in zip(weights.tolist(), self._has_arc, strict=True)
        ]
