"""The atlas: for each leaf of the proof of Lemma 3, a real graph and what can be computed of it."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from functools import cached_property

from matplotlib.figure import Figure

from ..._axes import AxesLike
from ..._errors import InputError
from ..._facade import Facade, core_of, facade_of
from ...draw import figure
from ...graph import Bools
from .._configuration import Configuration
from .._cores import ConfigurationCore
from .._decision_tree import LEAVES, case_of
from .._linear_program import RealisationCore, realisation_of, search_weights
from .._rivals import InequalityCore
from .._weights import Inequality, Realisation, as_inequality, as_realisation
from ..pictures import case_panel
from ._scripts import SCRIPTS


class LeafCore:
    """A script, with what its names and its notation mean in its drawing."""

    def __init__(self, name: str) -> None:
        self.script = SCRIPTS[name]
        self.drawn = core_of(self.script.sketch.configuration())
        """With the lengths of its lines as weights."""
        self.case = case_of(self.drawn)

    @property
    def edge_count(self) -> int:
        return self.drawn.edge_count

    @cached_property
    def verdict(self) -> RealisationCore:
        return realisation_of(self.drawn)

    @cached_property
    def weighted(self) -> ConfigurationCore:
        """With weights that make it real, or else under which just one walk has a better rival."""
        if self.verdict.whole:
            return self.verdict.whole
        against_C_i = [each for each in self.verdict.clash if each.name == "C_i"]
        broken, *_ = self.exchange(self.drawn) or against_C_i
        kept = self.drawn.walks.keys() - {broken.name}
        _, found = search_weights(self.drawn, True, True, kept, [broken.reversed()])
        assert found is not None
        return found

    @cached_property
    def trap(self) -> Bools:
        """The faces on that side of the script's closed curve where C is, just after a."""
        whole = self.drawn
        odd = whole.enclosed_by(self.darts(" ".join(self.script.exits)))
        onwards = whole.C_darts[whole.on_C.index(self.vertex("a"))]
        return odd == odd[whole.plane.embedding.left[onwards]]

    def exchange(self, whole: ConfigurationCore) -> list[InequalityCore]:
        """`whole` is the drawing, with any weights."""
        rivals = self.script.exchange
        return [InequalityCore.of(whole, name, self.darts(text)) for name, text in rivals]

    def darts(self, text: str) -> list[int]:
        """Those of some parts of P, C and C_i, in the notation of the scripts."""
        whole, darts = self.drawn, []
        for part in text.split():
            name, ends = part.split(":")
            first, last = (self.vertex(end.rstrip("'")) for end in ends.split(">"))
            if name == "P":
                darts += whole.along_P(whole.place_of[first], whole.place_of[last])
                continue
            twice_round = 2 * whole.walks[name].darts.tolist()
            tails = whole.plane.tails(twice_round)
            start = tails.index(first, tails.index(first) + 1 if "'" in ends else 0)
            darts += twice_round[start : tails.index(last, start + 1)]
        return darts

    def vertex(self, name: str) -> int:
        """A letter such as k stands for p_k, and any other name is the sketch's own."""
        places = self.case.numbers
        return self.drawn.on_P[places[name]] if name in places else self.drawn.plane.vertex(name)


@dataclass(frozen=True, eq=False, repr=False)
class Leaf(Facade[LeafCore]):
    """A drawing that meets the conditions of one leaf. Most are hypothetical: see `verdict`."""

    name: str

    @cached_property
    def verdict(self) -> Realisation:
        """Whether any weights make this drawing real."""
        return as_realisation(self._core.verdict)

    @property
    def harmless(self) -> bool:
        """Whether the paper lets this crossing happen, and shows that the split keeps C anyway."""
        return not self._core.script.exchange

    @cached_property
    def configuration(self) -> Configuration:
        """With weights that meet the assumptions, or else all but one of them."""
        return facade_of(self._core.weighted, Configuration)

    @property
    def exchange(self) -> list[Inequality]:
        """Rivals made of the very arcs of the walks that they rival, so not all can be longer."""
        return list(map(as_inequality, self._core.exchange(self._core.weighted)))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        return figure(case_panel(self._core.case), description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return self._core.case.description

    @cached_property
    def _core(self) -> LeafCore:
        return LeafCore(self.name)


def leaf(name: str) -> Leaf:
    """The atlas's entry for one of `LEAVES`.

    >>> sorted(each.name for each in leaf("1b").verdict.clash)
    ['C', 'C_i']
    """
    if name not in LEAVES:
        raise InputError(f"there is no leaf {name!r}; choose from {', '.join(map(repr, LEAVES))}")
    return _leaf(name)


_leaf = functools.cache(Leaf)
