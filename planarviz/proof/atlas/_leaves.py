"""The atlas: for each leaf of the proof of Lemma 3, a real graph and what can be computed of it."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from functools import cached_property

from matplotlib.figure import Figure

from ..._axes import AxesLike
from ..._errors import InputError
from ..._facade import Facade, core_of, facade_of
from ..._words import described, printed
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
    """A drawing that meets the conditions of one leaf of the proof of Lemma 3.

    `leaf` returns one. The proof argues that most of its cases cannot occur, so the drawing is
    hypothetical unless its `verdict` is true.

    Attributes
    ----------
    name : str
        One of `LEAVES`, such as ``"5b-ii"``.
    verdict : Realisation
        Whether any weights make this drawing real.
    harmless : bool
        Whether the paper lets this crossing happen, and shows that the split keeps C anyway.
    configuration : Configuration
        The drawing, with weights that meet the assumptions, or else all but one of them.
    exchange : list of Inequality
        The proof's argument, as rivals that are made of the very arcs of the walks they rival. So
        they cannot all be longer than those walks. It is empty if the leaf is harmless.

    Examples
    --------
    >>> from planarviz import proof
    >>> leaf = proof.leaf("1b")
    >>> leaf.harmless, bool(leaf.verdict)
    (False, False)
    >>> sum(each.walk.length - each.rival.length for each in leaf.exchange)
    0
    """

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
        """The drawing, with weights that meet the assumptions, or else all but one of them."""
        return facade_of(self._core.weighted, Configuration)

    @property
    def exchange(self) -> list[Inequality]:
        """The proof's argument, as rivals that are made of the very arcs of the walks they rival.

        So they cannot all be longer than those walks. It is empty if the leaf is harmless.
        """
        return list(map(as_inequality, self._core.exchange(self._core.weighted)))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the leaf's configuration, with the crossing a and the places on P named.

        Parameters
        ----------
        ax : matplotlib.axes.Axes or list of Axes, default None
            The Axes to draw into, or a list with one for each panel. None makes a new figure.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours and the type to draw with.

        Returns
        -------
        matplotlib.figure.Figure
            The picture. A notebook shows it, and ``savefig`` writes it to a file. The label of a
            new figure describes it in words.

        Raises
        ------
        InputError
            If the theme is unknown, or `ax` does not have one Axes for each panel.

        Examples
        --------
        >>> from planarviz import proof
        >>> proof.leaf("1b").figure().get_label()
        '<Case 1b: p_k is strictly outside C_i; S is the separation finger; k < j and k < ℓ>'
        """
        return figure(case_panel(self._core.case), description=described(self), ax=ax, theme=theme)

    @printed
    def __repr__(self) -> str:
        return self._core.case.description

    @cached_property
    def _core(self) -> LeafCore:
        return LeafCore(self.name)


def leaf(name: str) -> Leaf:
    """Look up the atlas's drawing for one case of the proof of Lemma 3.

    The proof (section 4.4 of the paper) is a decision tree with twenty leaves. The atlas has a real
    plane graph for each.

    Parameters
    ----------
    name : str
        One of `LEAVES`, from ``"1a"`` to ``"6e"``.

    Returns
    -------
    Leaf
        The entry, with its ``configuration``, the ``exchange`` by which the proof rules it out, and
        a ``verdict`` on whether any weights make it real.

    Raises
    ------
    InputError
        If there is no leaf of that name.

    See Also
    --------
    classify : The leaf for a configuration of your own.
    planarviz.course.lemma_3_atlas : Step through the leaves in a notebook.

    Examples
    --------
    >>> from planarviz import proof
    >>> proof.leaf("1b")
    <Case 1b: p_k is strictly outside C_i; S is the separation finger; k < j and k < ℓ>
    >>> [name for name in proof.LEAVES if proof.leaf(name).harmless]
    ['3a', '5b-i', '5c-iv', '6a', '6c']
    """
    if name not in LEAVES:
        raise InputError(f"there is no leaf {name!r}; choose from {', '.join(map(repr, LEAVES))}")
    return _leaf(name)


_leaf = functools.cache(Leaf)
