"""The atlas: for each leaf of the proof of Lemma 3, a real graph and what can be computed of it."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field
from functools import cached_property

from matplotlib.figure import Figure

from ..._axes import AxesLike
from ..._errors import InputError
from ..._facade import Facade, core_of, facade_of
from ..._words import described, printed
from ...draw import Show, figure, show_of
from .._case_picture import case_picture
from .._configuration import Configuration
from .._decision_tree import LEAVES
from .._weights import Inequality, Realisation, as_inequality, as_realisation
from ._drawing import LeafCore
from ._scripts import SCRIPTS
from ._show import show_of_stories
from ._story import Story


@dataclass(frozen=True, eq=False, repr=False)
class Leaf(Facade[LeafCore]):
    """A drawing that meets the conditions of one leaf of the proof of Lemma 3.

    `leaf` returns one. The proof argues that most of its cases cannot occur, so the drawing is
    hypothetical unless its `verdict` is true. `planarviz.play` steps through its argument, and
    `planarviz.export` writes that as a film, as slides or as a page.

    Attributes
    ----------
    name : str
        One of `LEAVES`, such as ``"5b-ii"``.
    verdict : Realisation
        Whether any weights make this drawing real.
    harmless : bool
        Whether the paper lets this crossing happen, and shows that the split keeps C anyway.
    configuration : Configuration
        The drawing, with weights that meet the assumptions, or else all but one of them. They are
        then as close to the drawn lengths as they can be.
    exchange : list of Inequality
        The proof's argument, as rivals that are made of the very arcs of the walks they rival. So
        they cannot all be longer than those walks. It is empty if the leaf is harmless.
    drawings : list of Leaf
        All the drawings of this leaf. The argument forks once more in 3b, 4 and 6c, so those have
        one for each branch. `leaf` returns the first.

    Examples
    --------
    >>> from planarviz import proof
    >>> [each.harmless for each in proof.leaf("6c").drawings]
    [True, False]
    >>> leaf = proof.leaf("1b")
    >>> leaf.harmless, bool(leaf.verdict)
    (False, False)
    >>> sum(each.walk.length - each.rival.length for each in leaf.exchange)
    0
    """

    name: str
    _number: int = field(default=0, kw_only=True)

    @property
    def drawings(self) -> list[Leaf]:
        """All the drawings of this leaf, one for each branch of its argument."""
        return [_leaf(self.name, number) for number in range(len(SCRIPTS[self.name]))]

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
        return figure(
            case_picture(self._core.case), description=described(self), ax=ax, theme=theme
        )

    @printed
    def __repr__(self) -> str:
        return self._core.case.description

    @cached_property
    def _core(self) -> LeafCore:
        return LeafCore(self.name, self._number)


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
    return _leaf(name, 0)


@functools.cache
def _leaf(name: str, number: int) -> Leaf:
    return Leaf(name, _number=number)


@show_of.register
def _show_of_leaf(source: Leaf) -> Show:
    """From this drawing on, so the first brings the whole argument."""
    cores = list(map(core_of, source.drawings))[core_of(source).number :]
    return show_of_stories([Story(core, core.weighted) for core in cores])
