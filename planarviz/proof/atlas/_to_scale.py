"""Weights for a sketch that meet given assumptions, and stay close to the lengths as drawn."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from ..._numbers import Number
from ...graph import Ints
from ...parts import WalkCore
from .._cores import ConfigurationCore
from .._rivals import InequalityCore, broken_by, with_lengths

_PRICE_IN_THE_SPOTLIGHT = 1000
_PRICE_OF_A_LOSS = 6  # or a long arc would soon weigh next to nothing


def weighted_to_scale(
    drawn: ConfigurationCore, broken: InequalityCore, compared: Collection[int]
) -> ConfigurationCore:
    """The `broken` inequality fails, and the two other walks are the shortest of their kinds.

    The darts that will be `compared` keep their drawn lengths if they possibly can. As in
    `realise`, a linear program proposes weights, and the real algorithm answers with rivals.
    """
    known = [broken.reversed()]
    while True:
        whole = with_lengths(drawn, _nearest_weights(drawn, known, compared))
        rivals = [each for each in broken_by(whole) if each.name != broken.name]
        if not rivals:
            return whole
        assert all(each.rival.length <= each.walk.length for each in rivals)
        known += [each.carried_to(drawn) for each in rivals]


def _nearest_weights(
    drawn: ConfigurationCore, inequalities: Sequence[InequalityCore], compared: Collection[int]
) -> list[Number]:
    """The unknowns are how much each arc gains, and then how much each loses."""
    from scipy.optimize import linprog

    arcs, weights = drawn.plane.arcs, drawn.plane.lengths
    lengths = np.array([weights[dart] for dart in arcs])

    def uses(walk: WalkCore) -> Ints:
        return np.bincount(walk.darts, minlength=len(weights))[arcs]

    excess = np.array([uses(each.walk) - uses(each.rival) for each in inequalities])
    prices = np.where(np.isin(arcs, list(compared)), _PRICE_IN_THE_SPOTLIGHT, 1)
    prices = prices / np.sqrt(lengths)  # a change shows less on a long arc
    result = linprog(
        np.concatenate([prices, _PRICE_OF_A_LOSS * prices]),
        np.hstack([excess, -excess]),
        -1 - excess @ lengths,
        bounds=[(0, None)] * len(arcs) + [(0, length - 1) for length in lengths],
        integrality=1,
    )
    gains, losses = result.x.round().astype(int).reshape(2, -1)
    for dart, weight in zip(arcs, (lengths + gains - losses).tolist(), strict=True):
        weights[dart] = weight
    return weights
