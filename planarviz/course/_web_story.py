"""How a photograph becomes a graph, on a web that is coarse enough to see."""

from __future__ import annotations

import numpy as np

from .. import gallery
from ..draw import Labeller, Mark, Panel, Steps, dots
from ..gallery import beside, brightness_of, web_on_photograph
from ..graph import Floats
from ._outlines import (
    CHIPPED,
    COINS,
    CREDIT,
    centre_marks,
    close_up,
    credit_mark,
    photograph_mark,
    route_marks,
    sheet_over,
    shortest_round,
)

_AROUND, _RADII, _GAP = 20, np.linspace(10, 34, 8), 2.0
_HALF = 37  # pixels from the point to the sides of the close-up


def web_steps() -> Steps:
    whole, centre = brightness_of(), COINS[CHIPPED]
    near = close_up(whole, centre, _HALF)
    sheet, steps = sheet_over(near.corners, 400, 400), Steps()
    ground = [photograph_mark(near), credit_mark(sheet, CREDIT), *centre_marks(centre)]
    web = web_on_photograph(whole, centre, _RADII, _AROUND, _GAP, clockwise=False)
    points = np.array([point for _, point in web.nodes(data="pos")])
    arcs = np.array(web.edges)
    lines, weights = points[arcs], np.array([weight for *_, weight in web.edges(data="weight")])
    rings = arcs // _AROUND
    is_along_ring = rings[:, 0] == rings[:, 1]

    def show(caption: str, *marks: Mark) -> None:
        steps.add(caption, Panel(sheet, [*ground, *marks], "From a photograph to a graph"))

    def arrows(role: str, chosen: Floats) -> list[Mark]:
        return sheet.arrows(role, list(chosen), grows=True)

    def vertices_of(*chosen: int) -> Mark:
        return dots("web-vertex", points[np.isin(np.arange(len(points)) // _AROUND, chosen)])

    def weighed(arc: int) -> tuple[list[Mark], int, int]:
        """One arc, with the places that it compares, and the mean brightness on each side."""
        sides = [side[:, 0] for side in beside(lines[[arc]], _GAP)]
        left, right = (round(float(whole.at(side).mean())) for side in sides)
        labels = Labeller(sheet, [lines[arc]])
        labels.reserve(np.vstack(sides), 6)
        marks = [*sheet.walk("cheap-arc", lines[arc]), dots("sample", np.vstack(sides))]
        marks.append(dots("sample-ground", np.vstack(sides)))
        for words, (_, place, _) in zip((f"left: {left}", f"right: {right}"), sides, strict=True):
            away = (place - lines[arc].mean(axis=0)) / _GAP
            label = labels.beside("label", words, place, towards=away, clear=12)
            backing = label.parts[0] + np.array([(-22, 0), (22, 0)]) * sheet.pt
            marks += [label, Mark("label-ground", "lines", [backing])]
        return marks, left, right

    show("We want the outline of this chipped coin. All that we are given is one point on it.")
    show(
        f"Put {_AROUND} vertices on a ring round the red point, and join each to the next by an "
        "arc that leads anticlockwise. So far there is just one cycle.",
        *arrows("web", lines[(rings == 5).all(axis=1)]),
        vertices_of(5),
    )
    show(
        "Add a ring outside it, and arcs for changing from one ring to the other, as a runner "
        "changes lanes. These arcs lead anticlockwise too.",
        *arrows("web", lines[np.isin(rings, (5, 6)).all(axis=1)]),
        vertices_of(5, 6),
    )
    show(
        f"With {len(_RADII)} rings we have a web. No arc leads back, so the only way to return to "
        "a vertex is to go right round the red point. Every cycle is a possible outline.",
        *arrows("web", lines),
    )
    faint = Mark("faint-web", "lines", list(lines))
    degrees = 360 // _AROUND
    outermost = np.flatnonzero(is_along_ring & (rings[:, 0] == len(_RADII) - 3))
    dullest = max(outermost, key=lambda arc: (weights[arc], lines[arc, 0, 1]))
    marks, left, right = weighed(int(dullest))
    show(
        f"Each arc measures the brightness at the dots beside it, from 0 for black to 100 for "
        "white. "
        f"The amber arc finds {left} on its left and {right} on its right, so it is on no "
        f"outline. It pays the full price of 100 for each of the {degrees} degrees that it turns: "
        f"{weights[dullest]:,}.",
        faint,
        *marks,
    )
    sharpest = min(np.flatnonzero(is_along_ring), key=weights.__getitem__)
    marks, left, right = weighed(int(sharpest))
    show(
        f"This arc has the bright coin on its left and the dark ground on its right. Its contrast "
        f"is {left} − {right} = {left - right}. The greater the contrast, the less an arc weighs, "
        f"and this one weighs only {weights[sharpest]:,}.",
        faint,
        *marks,
    )
    is_cheap = weights < np.where(is_along_ring, 100, 50) * degrees / 8
    cheap = arrows("cheap-arc", lines[is_cheap])
    show(
        f"These {is_cheap.sum()} amber arcs pay less than an eighth of the full price. Most lie on "
        "the rim, but some lie on the portrait. Contrast alone cannot tell them apart.",
        faint,
        *cheap,
    )
    cycle, line = shortest_round(web)
    show(
        f"The shortest cycle can. It has to be cheap all the way round, and only the rim offers "
        f"that. Here it is in green, with length {cycle.length:,}.",
        faint,
        *cheap,
        *route_marks(sheet, line),
    )
    fine = gallery.coin(centre)
    show(
        f"That web had {len(web)} vertices. One of {len(fine):,} vertices follows the rim closely, "
        "even into the chip at the lower left.",
        *route_marks(sheet, shortest_round(fine)[1]),
    )
    return steps
