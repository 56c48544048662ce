"""The atlas: for each leaf of the proof of Lemma 3, a real graph and what can be computed of it."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from ..._errors import InputError
from ..._pictured import Pictured
from ...graph import Bools
from .._cases import LEAVES, Case, classify
from .._configuration import Configuration
from .._fingers import along
from .._weights import Inequality, Realisation, inequality, realise, search_weights
from ._scripts import SCRIPTS, Script

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False)
class Leaf(Pictured):
    """A drawing that meets the conditions of one leaf. Most are hypothetical: see `verdict`."""

    name: str

    @cached_property
    def verdict(self) -> Realisation:
        """Whether any weights make this drawing real."""
        return realise(self._drawn)

    @property
    def harmless(self) -> bool:
        """Whether the paper lets this crossing happen, and shows that the split keeps C anyway."""
        return not self._script.exchange

    @cached_property
    def configuration(self) -> Configuration:
        """With weights that meet the assumptions, or else all but one of them."""
        if self.verdict.configuration:
            return self.verdict.configuration
        shown = (
            self._exchange(self._drawn)[:1]
            or [c for c in self.verdict.clash if c.name == "C_i"][:1]
        )
        reverse = [Inequality(each.name, each.rival, each.walk) for each in shown]
        kept = [name for name in ("P", "C", "C_i") if name != shown[0].name]
        _, found = search_weights(self._drawn, True, True, kept, reverse)
        assert found is not None
        return found

    @property
    def exchange(self) -> list[Inequality]:
        """Rivals made of the very arcs of the walks that they rival, so not all can be longer."""
        return self._exchange(self.configuration)

    def figure(self) -> Figure:
        return self._case.figure()

    def __repr__(self) -> str:
        return repr(self._case)

    @property
    def _script(self) -> Script:
        return SCRIPTS[self.name]

    @cached_property
    def _drawn(self) -> Configuration:
        return self._script.sketch.configuration()

    @cached_property
    def _case(self) -> Case:
        return classify(self._drawn)

    @cached_property
    def _trap(self) -> Bools:
        """The faces on that side of the script's closed curve where C is, just after a."""
        whole = self._drawn
        odd = whole._enclosed(self._darts(" ".join(self._script.exits)))
        onwards = whole._best[whole._tails(whole._best).index(self._vertex("a"))]
        return odd == odd[whole.plane._embedding.left[onwards]]

    def _exchange(self, whole: Configuration) -> list[Inequality]:
        return [inequality(whole, name, self._darts(text)) for name, text in self._script.exchange]

    def _darts(self, text: str) -> list[int]:
        """Those of some parts of P, C and C_i, in the notation of the scripts."""
        whole, darts = self._drawn, []
        for part in text.split():
            name, ends = part.split(":")
            first, last = (self._vertex(end.rstrip("'")) for end in ends.split(">"))
            if name == "P":
                darts += along(whole._route, whole._index[first], whole._index[last])
                continue
            walk = 2 * (whole._best if name == "C" else whole._candidate)
            tails = whole._tails(walk)
            start = tails.index(first, tails.index(first) + 1 if "'" in ends else 0)
            darts += walk[start : tails.index(last, start + 1)]
        return darts

    def _vertex(self, name: str) -> int:
        whole, numbers = self._drawn, self._case.numbers
        on_P = name in numbers
        return int(whole._route.vertices[numbers[name]]) if on_P else whole.plane._vertex(name)

    def _edge_count(self) -> int:
        return self._drawn._edge_count()


def leaf(name: str) -> Leaf:
    """The atlas's entry for one of `LEAVES`.

    >>> sorted(each.name for each in leaf("1b").verdict.clash)
    ['C', 'C_i']
    """
    if name not in LEAVES:
        raise InputError(f"there is no leaf {name!r}; choose from {', '.join(map(repr, LEAVES))}")
    return _leaf(name)


_leaf = functools.cache(Leaf)
