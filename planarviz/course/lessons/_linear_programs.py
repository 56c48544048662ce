"""Lesson 5b: linear programs."""

from __future__ import annotations

import operator
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from ipywidgets import DOMWidget

from ... import parts, proof
from ..._facade import core_of
from ..._words import count, times
from ...api import play
from ...draw import Mark, Steps
from ...gallery import detours
from .._material import Prediction, exercise, prediction, story
from .._scene_stories import SceneStory, in_words
from .._verdict import Verdict
from .._wishes import HEAVIEST, Wishes

_WISHES = [("ab", "adb"), ("ac", "abc"), ("bc", "bec")]
_NAMES = {"P": "P", "C": "C", "C_i": "Cᵢ"}


def _wishes(direct: int | None = None) -> Wishes:
    """`direct` is another weight for the arc from a to c."""
    graph = detours()
    if direct is not None:
        graph.edges["a", "c"]["weight"] = direct
    return Wishes(core_of(parts.embed(graph)), "ab", "bc", _WISHES)


@story("two wishes")
def _two_wishes() -> DOMWidget:
    wishes, steps = _wishes(), Steps(legend={"best": "grants the wishes", "plain": ""})
    first, second, _ = wishes.all
    both = wishes.granting([0, 1])
    x, y = choice = min(both, key=lambda each: (sum(each), each[1]))

    steps.add(
        "Two arcs have no weight yet. The arc from a to b has the unknown weight x, and the arc "
        "from b to c has y. Each dot of the chart is one choice of the two.",
        *(wishes.graph(), wishes.chart([])),
    )
    steps.add(
        f"Our first wish is that the arc from a to b be shorter than its rival, the detour by d. "
        f"The lengths are {first.walk} and {first.rival}, so the wish says {first}.",
        *(wishes.graph(0), wishes.chart([])),
    )
    steps.add(
        f"In the chart, {first} is one side of a straight line. The green dots on that side grant "
        "the wish, and the others do not.",
        *(wishes.graph(0), wishes.chart([0])),
    )
    steps.add(
        "Our second wish is that the arc from a to c be shorter than the way by b. That says "
        f"{second}, which is one side of another line.",
        *(wishes.graph(1), wishes.chart([1])),
    )
    steps.add(
        f"To grant both wishes, a dot must be on the green side of both lines. That leaves "
        f"{count(len(both), 'dot')}. One of them has x = {x} and y = {y}.",
        *(wishes.graph(choice=choice), wishes.chart([0, 1], choice)),
    )
    return play(steps)


@prediction("a third wish")
def _a_third_wish() -> Prediction:
    wishes = _wishes()
    left = len(wishes.granting([0, 1]))
    return Prediction(
        "Our third wish is that the arc from b to c be shorter than the detour by e, which says "
        f"{wishes.all[2]}. How many of the {left} green dots grant that too?",
        len(wishes.granting([0, 1, 2])),
        f"The lowest green dot has y = {min(y for _, y in wishes.granting([0, 1]))}.",
        replies={left: "Each new wish can take dots away. Look at the height of the green ones."},
    )


def _balance(clash: Sequence[proof.Inequality]) -> tuple[list[int], Counter[int]]:
    """How often to count each inequality, and the darts that the walks then have to spare.

    Counted so, the rivals use no dart more often than the walks do. Every clash has such counts.
    """
    from scipy.optimize import linprog

    darts = core_of(clash[0].walk).plane.embedding.dart_count

    def uses(walk: parts.Walk) -> Any:
        return np.bincount(core_of(walk).darts, minlength=darts)

    excess = np.array([uses(each.rival) - uses(each.walk) for each in clash]).T
    solution = linprog(
        np.ones(len(clash)), excess, np.zeros(darts), bounds=(1, None), integrality=1
    )
    counts = solution.x.round().astype(int)
    return counts.tolist(), +Counter(dict(enumerate((-excess @ counts).tolist())))


def _lenders(step: proof.Configuration, rival: parts.Walk) -> list[str]:
    """The walks with which a rival shares an arc."""
    darts, walks = set(core_of(rival).darts.tolist()), core_of(step).walks
    return [_NAMES[name] for name, walk in walks.items() if darts.intersection(walk.darts.tolist())]


@story("the clash in the figure")
def _the_clash_in_the_figure() -> DOMWidget:
    scene = proof.preset("figure 4b")
    tale = SceneStory(scene, with_weights=False)
    clash = proof.realise(scene.configuration, cover=False).clash
    counts, spare = _balance(clash)
    shape, rivals = tale.piece() + tale.cycle() + tale.green, list[Mark]()
    aims = {
        "P": "P is to be the shortest path from s to t",
        "C": "C is to be the shortest cycle of all",
        "C_i": "Cᵢ is to be the shortest cycle that the DDG has from pᵢ",
    }

    tale.step(
        "Here is the shape, with its weights rubbed out. We wish for weights under which P, C and "
        f"Cᵢ each beat all their rivals. The program answers that {len(clash)} of those wishes "
        "clash.",
        shape,
    )
    for number, (wish, copies) in enumerate(zip(clash, counts, strict=True), 1):
        rival = tale.other_walk(core_of(wish.rival), "rival")
        rivals += tale.glow(rival, "new-walk")
        weight = f" We will count this wish {times(copies)}." if copies > 1 else ""
        lenders = in_words(_lenders(scene.configuration, wish.rival))
        tale.step(
            f"{aims[wish.name]}. So it must be shorter than this purple rival, which is pieced "
            f"together from parts of {lenders}.{weight}",
            *(shape, tale.glow(rival, "new-walk"), tale.drawn(rival)),
            title=f"Wish {number}: {_NAMES[wish.name]} is shorter than its rival",
        )
    walks = " + ".join(
        _NAMES[wish.name] for wish, copies in zip(clash, counts, strict=True) for _ in range(copies)
    )
    tale.step(
        f"Add the wishes up. They say that {walks} is less than the sum of the rivals. Here are "
        "all the rivals at once, darker where two of them share an arc.",
        *(shape, rivals),
        title="All the rivals together",
    )
    drawing = core_of(scene).plane.drawing
    tale.step(
        f"But {walks} uses every arc at least as often as the rivals do, and the amber arcs more "
        "often. No weight is negative, so it cannot be the smaller sum. The wishes clash.",
        *(shape, rivals, [Mark("open-exit", "lines", list(map(drawing.line, spare)))]),
        title="The clash",
    )
    return tale.player()


@exercise("5.3")
def _without_the_first_wish(answer: Any) -> Verdict:
    x, y = map(operator.index, answer)
    if min(x, y) < 0:
        return Verdict(False, "A weight cannot be negative.")
    first, *others = _wishes().all
    for number, wish in enumerate(others, 2):
        if not wish.holds((x, y)):
            return Verdict(False, f"Wish {number} says {wish}, and these weights break it.")
    return Verdict(True, f"Wishes 2 and 3 hold. As the clash foretold, wish 1, {first}, fails.")


@exercise("5.4")
def _dearest_direct_arc(answer: Any) -> Verdict:
    def grantable(direct: int) -> bool:
        return bool(_wishes(direct).granting(range(len(_WISHES))))

    if not grantable(operator.index(answer)):
        return Verdict(False, f"Then no whole weights from 1 to {HEAVIEST} grant all three wishes.")
    if grantable(answer + 1):
        return Verdict(False, "All three wishes can then be granted, but the arc could weigh more.")
    ((x, y), *_) = _wishes(answer).granting(range(len(_WISHES)))
    return Verdict(True, f"Only x = {x} and y = {y} then grant all three wishes.")
