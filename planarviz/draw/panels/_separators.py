"""Marks for separators, incisions and splits, shared by the player and by single pictures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...graph import LEFT, RIGHT, Bools, Floats
from .._diagram import Diagram
from .._labels import Labeller
from .._marks import Mark, Sheet, dots
from ..geometry import Drawing, Opening, chord_line, point_along, unit


@dataclass(frozen=True)
class SeparatorShape:
    """A separator in the darts of a drawing. The fields are those of `SeparatorFound`."""

    start: int
    path: Sequence[int]
    other_path: Sequence[int]
    closing: Sequence[int]
    chord: Sequence[int]

    @property
    def walk(self) -> list[int]:
        """Its real darts, with side A on their left: a cycle, or a path if it has a chord."""
        back = [dart ^ 1 for dart in self.other_path[::-1]]
        return [*back, *self.path, *self.closing]


def closing_line(drawing: Drawing, present: Bools, shape: SeparatorShape) -> Floats:
    if not shape.chord:
        return drawing.walk(shape.closing)
    clockwise, face = drawing.embedding.clockwise, [shape.chord[0]]
    while len(face) == 1 or face[-1] != face[0]:
        face.append(clockwise[face[-1] ^ 1])
        while not present[face[-1] >> 1]:
            face[-1] = clockwise[face[-1]]
        if len(face) > len(clockwise) + 1:
            raise ValueError("the chord starts outside the subproblem")
    walls = [drawing.walk(face[1:])]
    return chord_line(drawing, present, shape.chord[0], shape.chord[1], walls)


def separator_marks(
    drawing: Drawing,
    present: Bools,
    shape: SeparatorShape,
    sheet: Sheet,
    labels: Labeller,
    clear: float = 2,
) -> list[Mark]:
    """`clear` is how many points further than usual the names o, u and v stand off."""
    closing = closing_line(drawing, present, shape)
    arms = [("path", "P", shape.path), ("other-path", r"P\text{′}", shape.other_path)]
    lines = [(role, name, drawing.walk(darts)) for role, name, darts in arms if darts]
    labels.avoid([closing, *(line for *_, line in lines)])
    marks = [Mark("closing", "lines", [closing], grows=True)]
    for role, _, line in lines:
        marks += sheet.walk(role, line, grows=True)

    named: dict[tuple[float, ...], list[str]] = {}
    for name, point in zip(
        "ouv", (drawing.points[shape.start], closing[0], closing[-1]), strict=True
    ):
        named.setdefault(tuple(point), []).append(name)
    points = np.array(list(named))
    marks.append(dots("root", points))
    labels.reserve(points, 4)
    for point, names in zip(points, named.values(), strict=True):
        marks.append(labels.beside("label", "=".join(names), point, maths=True, clear=clear))
    return marks + [labels.along("path-label", name, line, maths=True) for _, name, line in lines]


def walk_role(diagram: Diagram, darts: Sequence[int], usual: str = "candidate") -> str:
    """A walk that goes against a one-way arc is drawn faintly."""
    return usual if all(diagram.weights[max(dart, ~dart)] for dart in darts) else "impossible"


def moving(role: str, opening: Opening, edges: Sequence[int]) -> Mark:
    """Edges that slide from where they were to where the opening puts them."""
    darts = [2 * edge for edge in edges]
    after, before = list(map(opening.line, darts)), list(map(opening.closed_line, darts))
    return Mark(role, "lines", after, before=before)


def incision_marks(
    opening: Opening, path: Sequence[int], along: Sequence[int], labels: Labeller
) -> list[Mark]:
    """The gap, its banks, the copies of the vertices `along` it, and the faces at its ends."""
    edges = [dart >> 1 for dart in path]
    banks = moving("bank", opening, edges + [~edge for edge in edges])
    copies = [opening.point(vertex, bank) for vertex in along for bank in (LEFT, RIGHT)]
    whole = [(copies[i] + copies[i ^ 1]) / 2 for i in range(len(copies))]
    labels.avoid([opening.gap()])
    labels.reserve(copies, 3)
    marks = [Mark("gap", "areas", [opening.gap()], before=[opening.gap(opened=False)]), banks]
    marks.append(dots("path-vertex", copies, before=whole))
    for name, tip, end in zip(("s^*", "t^*"), opening.tips, (whole[0], whole[-1]), strict=True):
        marks.append(
            labels.beside("path-label", name, tip, maths=True, towards=unit(tip - end), clear=-4)
        )
    return marks


def copy_labels(
    role: str, opening: Opening, vertex: int, index: int, labels: Labeller
) -> list[Mark]:
    """p_index^0 and p_index^1, each on its own bank."""
    points = [opening.point(vertex, bank) for bank in (LEFT, RIGHT)]
    return [
        labels.beside(
            role,
            f"p_{{{index}}}^{bank}",
            points[bank],
            maths=True,
            towards=unit(points[bank] - points[1 - bank]),
        )
        for bank in (LEFT, RIGHT)
    ]


def parting_marks(
    drawing: Drawing,
    sides: tuple[Sequence[int], Sequence[int]],
    walk: Sequence[int],
    corners: Sequence[int],
    sheet: Sheet,
    labels: Labeller,
) -> list[Mark]:
    """The edges of two sides, drawing apart from the `walk` that they share."""
    embedding, shared = drawing.embedding, {dart >> 1 for dart in walk}
    present = np.zeros(embedding.edge_count, dtype=bool)
    present[[*sides[0], *sides[1]]] = True
    on_walk = {int(embedding.tail[d ^ end]) for d in walk for end in (0, 1)} | {
        int(embedding.tail[c]) for c in corners
    }
    own = [[edge for edge in side if edge not in shared] for side in sides]
    left, right = (
        [d for edge in edges for d in (2 * edge, 2 * edge + 1) if embedding.tail[d] in on_walk]
        for edges in own
    )
    opening = Opening(drawing, present, walk, corners, (left, right), 1.2 * sheet.gap_width)
    marks = [
        moving("side-a", opening, [*own[0], *shared]),
        moving("side-b", opening, [*own[1], *(~edge for edge in shared)]),
    ]
    for name, mark, edges in zip("AB", list(marks), own, strict=True):
        marks.append(side_label(name, mark.parts[: len(edges)] or mark.parts, labels))
    return marks


def side_label(name: str, lines: Sequence[Floats], labels: Labeller) -> Mark:
    """Beside the most central of a side's edges."""
    middles = np.array([point_along(line, 0.5)[0] for line in lines[:: len(lines) // 40 + 1]])
    central = middles[np.argmin(np.hypot(*(middles - middles.mean(axis=0)).T))]
    return labels.beside(f"side-{name.lower()}-label", name, central, maths=True)
