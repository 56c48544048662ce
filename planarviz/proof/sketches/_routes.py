"""Routes and boxes on squared paper.

A *route* such as ``"5 V2 H10 L12,0"`` starts at (5, 0), goes vertically to y = 2, horizontally to
x = 10, and along a diagonal to (12, 0).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, bottom, right, top."""


def points_of(route: str, stride: float = 1) -> list[Point]:
    """The points along a route, a `stride` apart. It may start off P, at ``"x,y"``."""
    start, *moves = route.split()
    x, _, y = start.partition(",")
    points: list[Point] = [(int(x), int(y or 0))]
    for move in moves:
        here, numbers = points[-1], list(map(int, move[1:].split(",")))
        goal = {"H": (numbers[0], here[1]), "V": (here[0], numbers[0])}.get(move[0], numbers)
        dx, dy = np.sign(np.subtract(goal, here)).tolist()
        steps = round(max(abs(goal[0] - here[0]), abs(goal[1] - here[1])) / stride)
        points += [
            (here[0] + n * stride * dx, here[1] + n * stride * dy) for n in range(1, steps + 1)
        ]
    return points


def box_of(u: Point, v: Point, boxes: Sequence[Box], margin: float = 0) -> int:
    """The last of the `boxes` that holds the line from u to v, or one more if none does."""
    inside = [
        number
        for number, (left, bottom, right, top) in enumerate(boxes)
        if all(max(left - x, x - right, bottom - y, y - top) <= margin for x, y in (u, v))
    ]
    return max(inside, default=len(boxes))
