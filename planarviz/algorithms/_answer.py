"""What both problems share: choosing the integers to solve with, and starting and ending a run."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from .. import trace as ev
from .._numbers import Number, total
from ..graph import Bools, Integers, Ints, Network, Rounding, compiles
from . import _checks as check
from ._audience import Told
from ._run import Run, Settings, narration
from ._version import Version

_A = TypeVar("_A", bound="Answer | None")


@dataclass(frozen=True, eq=False)
class Answer:
    value: Number
    arcs: Ints
    """Indices of the network's arcs. Those of a cycle are in order."""
    side: Bools
    """For a cut, whether each vertex is on the source side."""
    method: str
    found_by: str
    stats: dict[str, int]
    flaw: Version | None


def weighed(network: Network, settings: Settings, attempt: Callable[[Integers], _A]) -> _A:
    """Only a large run that nobody watches has anything to gain from rounding."""
    if settings.method == "auto" and not settings.hooks and compiles(network.tail):
        exact = network.integers if network.weights.dtype == np.int64 else None
        if exact and exact.weight.dtype == np.int64:
            return attempt(exact._replace(saturating=True))
        for rounded in (rounding := Rounding(network.weights)):
            answer = attempt(rounded)
            if answer is None or rounding.settles(answer.arcs):
                return answer
    return attempt(network.integers)


def finish(
    network: Network, integers: Integers, run: Run, arcs: Ints, side: Bools, method: str
) -> Answer:
    if len(run.best_cycle) and run.best_weight < run.too_long:
        weight = int(integers.weight[arcs].sum())
        run.check(check.require, weight == run.best_weight, "the arcs weigh what the cycle did")
    value = total(network.weights[arcs].tolist())
    tell_finished(run, value, method, side)
    return Answer(value, arcs, side, method, run.found_by, run.stats, run.flaw)


@narration
def tell_started(run: Run, problem: str, method: str, network: Network) -> Told:
    return run.tell(ev.Started, problem=problem, method=method, graph=network.snapshot())


@narration
def tell_finished(run: Run, value: Number | None, method: str, side: Bools) -> None:
    run.tell(
        ev.Finished, value=value, method=method, found_by=run.found_by, side=np.flatnonzero(side)
    )
