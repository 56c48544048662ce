"""Configurations that are not in the atlas: its cycles C_i, each with a new C."""

from __future__ import annotations

import random
import re
from dataclasses import replace

from .._cases import Case, classify
from .._decision_tree import LEAVES
from ..sketches import Sketch, points_of
from ._scripts import SCRIPTS


def varied(sketch: Sketch, rng: random.Random) -> Sketch:
    """C_i on even coordinates, and on odd ones a rectangle round t, or the old C shaken."""
    route, t = re.sub(r"\d+", lambda match: str(2 * int(match[0])), sketch.C_i), 2 * sketch.t
    heights = [int(y) for _, y in points_of(route)]

    def odd(start: int, stop: int) -> int:
        return rng.randrange(start | 1, stop + 1, 2)

    def shaken(match: re.Match[str]) -> str:
        return str(2 * int(match[0]) + rng.choice([-3, -1, -1, -1, 1, 1, 1, 3]))

    while True:
        if rng.random() < 0.3:
            k, top, bottom = odd(1, t), odd(1, max(heights) + 1), odd(min(heights) - 1, -1)
            C = f"{k} V{top} H{odd(t, t + 7)} V{bottom}"
        else:
            C = re.sub(r"-?\d+", shaken, sketch.C.rsplit(" ", 2)[0])
        points = points_of(C := f"{C} H{C.split()[0]} V0")
        on_axis = [x for x, y in points[1:-1] if y == 0]
        is_simple = len(set(points)) == len(points) - 1 and points[1][1] > 0 > points[-2][1]
        if is_simple and 0 < points[0][0] < t and len(on_axis) == 1 and on_axis[0] > t:
            return replace(sketch, t=t, C_i=route, C=C, boxes=(), names={})


def question(seed: int) -> Case:
    """A configuration with a leaf. Leaves take turns, as far as a few tries can reach them."""
    rng = random.Random(seed)
    wanted, found = LEAVES[(7 * seed + 1) % len(LEAVES)], list[Case]()
    while len(found) < 8 and wanted not in (case.leaf for case in found):
        if (case := classify(varied(SCRIPTS[wanted][0].sketch, rng).configuration())).leaf:
            found.append(case)
    return found[-1]
