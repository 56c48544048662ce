"""The animation of one leaf: its frames, and the pictures of the walks that beat P, C or C_i."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..._numbers import in_brief
from ...draw import Mark, Target
from ...draw.geometry import joined, point_along
from .._cores import ConfigurationCore
from .._fingers import SEPARATION
from .._lemmas import lemma_3
from .._rivals import InequalityCore
from ..pictures import ConfigurationCanvas
from ._leaves import LeafCore

_CROSS = 5.5 * np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]])


@dataclass(frozen=True)
class Episode:
    """One frame of the animation."""

    title: str
    caption: str
    marks: list[Mark]


class Story:
    """`whole` is the leaf's drawing, with any weights."""

    def __init__(self, leaf: LeafCore, whole: ConfigurationCore) -> None:
        self._leaf, self._whole, self._script, case = leaf, whole, leaf.script, leaf.case
        self.view = view = ConfigurationCanvas(whole, height=300)
        named = {name: leaf.vertex(name) for name in self._script.sketch.names}
        self._names = {vertex: name for name, vertex in named.items()}
        for name in "xyℓjki":
            if name in case.numbers:
                self._names[leaf.vertex(name)] = f"p_{name}"
        self._names |= {leaf.vertex(end): end for end in "st"}

        self._spare, self._late = iter("fghmnqrzFGHMNQ"), dict[str, list[Mark]]()
        letters = {name: view.vertex_name(vertex, name) for name, vertex in named.items()}
        self._a, self._b = letters.pop("a"), letters.pop("b", [])
        self._base = [*view.names(case.numbers), *view.pieces(), *view.walk("P"), *view.boundary()]
        if case.side_finger:
            line = view.drawing.walk(case.side_finger.darts)
            self._base.append(view.labels.along("candidate-label", "S", line, maths=True))
        self._others = [mark for marks in letters.values() for mark in marks]
        self._shaded = view.fingers([f for f in whole.fingers if f.kind != SEPARATION])
        self._base += view.key([*self._base, *self._shaded])
        self._a_place = whole.on_C.index(named["a"])
        self._blue, self._green = view.walk("C_i"), view.walk("C")
        self.weights = [
            view.labels.along(
                "weight", view.diagram.weight_text(dart), view.drawing.line(dart), only_right=True
            )
            for dart in whole.plane.arcs
        ]

    def targets(self) -> list[Target]:
        view = self.view
        return [
            Target(
                view.drawing.line(dart),
                f"{self._arc_text(dart)}: weight {view.diagram.weight_text(dart)}",
            )
            for dart in self._whole.plane.arcs
        ]

    def _arc_text(self, dart: int) -> str:
        """Which walks it belongs to, and which of their arcs it is."""
        return ", ".join(
            f"arc {walk.index(dart) + 1} of {name.replace('_i', 'ᵢ')}"
            for name, walk in self._walks().items()
            if dart in walk
        )

    def _walks(self) -> dict[str, list[int]]:
        return {name: walk.darts.tolist() for name, walk in self._whole.walks.items()}

    def frames(self) -> list[Episode]:
        view, script, case = self.view, self._script, self._leaf.case
        base, before = [*self._base, *self._blue], view.walk("C", slice(self._a_place), grows=True)
        assumed = "Suppose that P, C and C_i are each the shortest of their kind. "
        frames = [
            Episode(
                "The assumption", assumed + script.setting, [*base, *self._shaded, *self._green]
            )
        ]

        assert case.finger is not None
        base += [*self._a, *self._others]
        finger = (
            "the separation finger"
            if case.finger.kind == SEPARATION
            else f"a finger S {case.finger.kind} P, from p_x to p_y"
        )
        crossing = f"Follow C from p_k. It crosses C_i at a, which lies on {finger}."
        frames.append(
            Episode("The crossing", crossing, [*base, *view.fingers([case.finger]), *before])
        )

        onwards = view.walk("C", slice(self._a_place, self._a_place + 1))
        base += [*before, view.shading("trap", self._leaf.trap)]
        stub = [
            Mark(
                "cycle", "lines", [_first_part(onwards[0].parts[0], 12 * view.sheet.pt)], grows=True
            )
        ]
        frames.append(Episode("The trap", f"{script.trap} Which way can it go?", base + stub))
        *closed, (last, how) = script.exits.items()
        for part, reason in closed:
            line = view.drawing.walk(self._leaf.darts(part))
            cross = list(point_along(line, 0.45)[0] + _CROSS * view.sheet.pt)
            base = [
                *base,
                Mark("closed-exit", "lines", [line], grows=True),
                Mark("crossed-out", "lines", cross),
            ]
            frames.append(
                Episode(
                    "An exit ruled out",
                    f"{self.spelt(self._leaf.darts(part), part.split(':')[0])}. {reason}",
                    base + stub,
                )
            )
        darts = self._leaf.darts(last)
        way_out = Mark("open-exit", "lines", [view.drawing.walk(darts)])
        rest = view.walk("C", slice(self._a_place, None), grows=True)
        frames.append(
            Episode(
                "The last exit",
                f"{self.spelt(darts, last.split(':')[0])}. {how}",
                [*base, way_out, *rest, *self._b],
            )
        )
        return frames + self._ending()

    def _ending(self) -> list[Episode]:
        exchange, ending = self._leaf.exchange(self._whole), self._script.ending
        if not exchange:
            assert lemma_3(self._whole).holds and self._leaf.case.finger
            marks = [*self._all(), *self.view.fingers([self._leaf.case.finger])]
            return [Episode("Why it is harmless", ending, marks)]
        first, *others = exchange
        frames = [
            Episode("The exchange", f"{ending} {self._lengths(first)}", self.rival_marks(first))
        ]
        before = sum(each.walk.length for each in exchange)
        after = sum(each.rival.length for each in exchange)
        closing = (
            f" The purple walks use just the arcs of the old ones, {in_brief(before)} before and "
            f"{in_brief(after)} after. So if one gets longer, another gets shorter."
        )
        for other in others:
            opening = "The exchange also makes this rival." if other is others[0] else "And this."
            caption = f"{opening} {self._lengths(other)}"
            if other is others[-1]:
                caption += closing
            frames.append(Episode("The rest of the exchange", caption, self.rival_marks(other)))
        return frames

    def _all(self) -> list[Mark]:
        return [*self._base, *self._blue, *self._green, *self._a, *self._b, *self._others]

    def _lengths(self, each: InequalityCore) -> str:
        return (
            f"{each.name} has length {in_brief(each.walk.length)}, and the purple walk "
            f"{in_brief(each.rival.length)}."
        )

    def rival_marks(self, each: InequalityCore) -> list[Mark]:
        line = joined(self.view.strands.fork().lay(each.rival_darts, -1))
        return [*self._all(), *self.view.sheet.walk("rival", line, grows=True)]

    def rival_frame(self, each: InequalityCore) -> Episode:
        """The inequality is one of the leaf's drawing, whatever its weights were."""
        each = each.carried_to(self._whole)
        title = f"{each.name} < {self.spelt(each.rival_darts)}"
        late = [m for end in re.findall(r"[\[ ](\w)[,\]]", title) for m in self._late.get(end, ())]
        caption = f"{each.name} must be shorter than this rival. {self._lengths(each)}"
        return Episode(title, caption, self.rival_marks(each) + late)

    def _name(self, vertex: int) -> str:
        """A vertex that the argument does not name gets a spare letter, once a rival needs it."""
        if vertex not in self._names:
            self._names[vertex] = letter = next(self._spare)
            self._late[letter] = self.view.vertex_name(vertex, letter)
        return self._names[vertex]

    def spelt(self, darts: Sequence[int], prefer: str = "") -> str:
        """A walk as the fewest parts of P, C and C_i."""
        embedding, parts, rest = self._whole.plane.embedding, [], list(darts)
        while rest:
            size, _, name = max(
                (
                    _common(rest, walk[start:] if name == "P" else walk[start:] + walk[:start]),
                    name == prefer,
                    name,
                )
                for name, walk in self._walks().items()
                for start in range(len(walk))
            )
            ends = int(embedding.tail[rest[0]]), int(embedding.head[rest[size - 1]])
            parts.append(f"{name}[{', '.join(map(self._name, ends))}]")
            rest = rest[size:]
        return " ".join(parts)


def _common(first: Sequence[int], second: Sequence[int]) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((n for n, (a, b) in pairs if a != b), min(len(first), len(second)))


def _first_part(line: np.ndarray, length: float) -> np.ndarray:
    start, direction = point_along(line, 0)
    return np.array([start, start + length * direction])
