"""A round torus that straightens into a tube, and a tube that unrolls into a sheet."""

from __future__ import annotations

import math

import numpy as np

from ...graph import Floats, Loops
from ._shape import Ring, Shape


def loop_round_the_tube(shape: Shape, loops: Loops) -> int | None:
    """The loop, if there is one, along which a ring can be cut and then straightened."""
    if not isinstance(shape, Ring):
        return None
    turns = [np.rint(shape.steps[walk].sum(axis=0) / math.tau) for walk in loops.walks]
    return next((number for number, (around, _) in enumerate(turns) if around == 0), None)


def rolled(radius: float, angles: Floats, facing: float, bend: float, curl: float) -> Floats:
    """Points on a ring, with its middle line and its cross-section each bent by some share.

    With both shares 1 it is the ring, with `bend` 0 a tube, and with both 0 a sheet. The `angles`
    count from the middle of that sheet, which lies at the angle `facing` round the tube.
    """
    ahead, aside = _arc(angles[:, 1], curl)
    outwards = (1 + aside) * math.cos(facing) - ahead * math.sin(facing)
    height = (1 + aside) * math.sin(facing) + ahead * math.cos(facing)
    ahead, aside = _arc(angles[:, 0], bend)
    x = -radius * ahead - outwards * np.sin(bend * angles[:, 0])
    y = radius * aside + outwards * np.cos(bend * angles[:, 0])
    return np.column_stack([x, y, height])


def _arc(lengths: Floats, curvature: float) -> tuple[Floats, Floats]:
    """How far ahead and how far outwards an arc of a circle has come, after some lengths."""
    half = curvature * lengths / 2
    chord = lengths * np.sinc(half / math.pi)
    return chord * np.cos(half), -chord * np.sin(half)
