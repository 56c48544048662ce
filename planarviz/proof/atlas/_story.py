"""The animation of one drawing, and the pictures of the walks that beat P, C or C_i."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..._numbers import in_brief
from ...draw import Mark
from ...draw.geometry import point_along
from .._cores import ConfigurationCore
from .._fingers import SEPARATION
from .._rivals import InequalityCore
from ._drawing import LeafCore
from ._episode import Episode
from ._stretches import Graft, Stretch, as_stretches, darts_of
from ._surgery import Surgery, band, comparison
from ._view import View

_CROSS = 5.5 * np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]])


class Story:
    """`whole` is the leaf's drawing, with any weights."""

    def __init__(self, leaf: LeafCore, whole: ConfigurationCore, has_bars: bool = True) -> None:
        self._leaf, self._whole, self._script = leaf, whole, leaf.script
        self.view = view = View(leaf, whole, has_bars)
        self._scenery = [*view.pieces, *view.places, *view.labels("S"), *view.boundary]
        self._scenery += view.walks("P", "C_i")
        self._faded_C = [mark for mark in view.faded() if mark.role == "faded-cycle"]

    @cached_property
    def weights(self) -> dict[int, Mark]:
        """The label of each arc."""
        return self.view.weights()

    def frames(self) -> list[Episode]:
        ending = Surgery(self.view, self.weights).episodes() if self._leaf.splices else self._dip()
        episodes = [self._crossing(), *self._trap(), *ending]
        return [self.opening(), *map(self._labelled, episodes)]

    def _labelled(self, episode: Episode) -> Episode:
        labels = self.view.labels_for(f"{episode.title} {episode.caption}")
        return replace(episode, marks=list(dict.fromkeys([*episode.marks, *labels])))

    def opening(self) -> Episode:
        assumed = "Suppose that nothing beats P, C or C_i. "
        shaded = self.view.shaded(*(f for f in self._leaf.drawn.fingers if f.kind != SEPARATION))
        marks = [*self._scenery, *shaded, *self.view.walks("C")]
        episode = Episode("The assumption", assumed + self._script.setting, marks)
        return self._labelled(episode)

    def _sides_round_a(self) -> list[str]:
        """The halves of the split that get b₁ and b₂."""
        ddg_s, _ = self._whole.sides
        return ["DDGₛ" if b in ddg_s else "DDGₜ" for b in self._leaf.ends_of(self._leaf.round_a)]

    def _crossing(self) -> Episode:
        finger, view = self._leaf.case.finger, self.view
        assert finger is not None
        where = f"a finger S {finger.kind} P, from p_x to p_y"
        if finger.kind == SEPARATION:
            where = "the separation finger, from p_ℓ to p_j"
        caption = f"Follow C from p_k. It crosses C_i at a, which lies on {where}."
        first, second = self._sides_round_a()
        if first != second:
            caption += (
                f" The boundary vertex b₁ before a goes to {first}, and the next one, b₂, to "
                f"{second}. So the split would lose C."
            )
        elif not self._leaf.splices:
            caption += " The boundary vertices of C before and after a are b₁ and b₂."
        marks = [*self._scenery, *view.shaded(finger), *self._faded_C]
        marks += view.walk(Stretch("C", tuple(range(self._leaf.place_of_a))), grows=True)
        return Episode("The crossing", caption, marks)

    def _trap(self) -> Iterator[Episode]:
        view, leaf, pt = self.view, self._leaf, self.view.sheet.pt
        trap = view.plain(view.canvas.shading("trap", leaf.trap))
        places, entry = view.all_of("C").places, leaf.place_of_the_trap
        marks = [*self._scenery, *self._faded_C, trap]
        marks += view.walk(Stretch("C", places[:entry]), grows=True)
        onwards = Stretch("C", places[entry:])
        start, direction = point_along(view.line(onwards), 0)
        stub = Mark("cycle", "lines", [np.array([start, start + 12 * pt * direction])], grows=True)
        yield Episode("The trap", f"{self._script.trap} Which way can it go?", [*marks, stub])

        *closed, (last, how) = self._script.exits.items()
        for part, reason in closed:
            (wall,) = leaf.stretches(part)
            cross = list(point_along(view.line(wall), 0.45)[0] + _CROSS * pt)
            marks += [
                Mark("closed-exit", "lines", [view.line(wall)], grows=True),
                Mark("crossed-out", "lines", cross),
            ]
            caption = f"Can C leave the amber area across {view.spelt([wall])}? {reason}"
            yield Episode("An exit ruled out", caption, [*marks, stub])
        (door,) = leaf.stretches(last)
        marks += [Mark("open-exit", "lines", [view.line(door)]), *view.walk(onwards, grows=True)]
        yield Episode("The last exit", f"Only {view.spelt([door])} is left. {how}", marks)

    def _dip(self) -> Iterator[Episode]:
        """The ending of a leaf whose crossing is harmless."""
        view, finger = self.view, self._leaf.case.finger
        assert finger is not None
        (side,) = set(self._sides_round_a())
        caption = (
            "S lies in the piece R and encloses no hole, so there is no boundary vertex within it. "
            "C goes in at a and out at b on one DDG edge, from b₁ to b₂. Both of those go to "
            f"{side}, so the split keeps C."
        )
        marks = [*view.pieces, *view.faded(), *view.boundary, *view.shaded(finger)]
        marks += view.walk(Stretch("C_i", tuple(finger.span.places)))
        marks += view.walk(self._leaf.round_a, grows=True)
        yield Episode("Why it is harmless", caption, marks)

    def rival_frame(self, each: InequalityCore) -> Episode:
        """The inequality is one of the leaf's drawing, whatever its weights were."""
        view, each = self.view, each.carried_to(self._whole)
        rival = as_stretches(self._whole, each.rival_darts, each.name)
        title = f"{each.name} < {view.spelt(rival)}"
        outcome = "and it is" if each.walk.length < each.rival.length else "but it is not"
        caption = (
            f"{each.name} must be shorter than this rival, {outcome}. With the present weights, "
            f"{each.name} has length {in_brief(each.walk.length)}, and the new walk "
            f"{in_brief(each.rival.length)}."
        )
        graft = Graft.of(self._whole, each.name, rival)
        bars = comparison(view, each.name, graft)
        marks = [
            *view.faded(but=graft.dropped),
            band(view, list(map(view.line, rival))),
            *bars.marks(),
        ]
        marks += [mark for stretch in rival for mark in view.walk(stretch)]
        # Only the parts of the exchange are to scale, so these show what they weigh.
        marks += [mark for stretch in graft.dropped for mark in view.gap(stretch)]
        marks += [self.weights[dart] for dart in darts_of(self._whole, graft.dropped + graft.taken)]
        return self._labelled(Episode(title, caption, marks))
