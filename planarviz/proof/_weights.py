"""Whether weights make a configuration real: do these, and can any?"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of, facade_of
from .._words import described, isolated, listed, printed
from ..algorithms import CoverArgument
from ..draw import figure
from ..graph import checked
from ..parts import Walk
from ._configuration import Configuration, takes_configuration
from ._linear_program import RealisationCore, realisation_of
from ._rivals import InequalityCore, broken_by, with_lengths
from .pictures import inequality_panel

Arc = tuple[Hashable, Hashable]


@dataclass(frozen=True, eq=False, repr=False)
class Inequality(Facade[InequalityCore]):
    """The demand that one of the walks P, C and Cᵢ be shorter than a rival.

    `broken_assumptions` returns those that fail. `Realisation.clash` and `Leaf.exchange` hold some
    that cannot all be met.

    Attributes
    ----------
    name : str
        Which walk it is about: ``"P"``, ``"C"`` or ``"C_i"``.
    walk : planarviz.parts.Walk
        That walk.
    rival : planarviz.parts.Walk
        Another walk that could take its place.

    Examples
    --------
    >>> from planarviz import proof
    >>> step = proof.preset("looping finger").configuration
    >>> [broken] = proof.broken_assumptions(proof.reweigh(step, {("n", "a"): 50}), cover="paper")
    >>> broken.name, broken.walk.length, broken.rival.length
    ('C', 53, 5)
    """

    name: str
    walk: Walk
    rival: Walk

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the walk and its rival on their graph.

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
        >>> proof.leaf("1b").exchange[0].figure().get_label()
        'C < a v2 b p2 v3 a'
        """
        return figure(inequality_panel(self._core), description=described(self), ax=ax, theme=theme)

    @printed
    def __repr__(self) -> str:
        return f"{self.name} < {listed(list(map(isolated, self.rival.vertices)), ' ', limit=24)}"

    @cached_property
    def _core(self) -> InequalityCore:
        return InequalityCore(self.name, core_of(self.walk), core_of(self.rival))


def as_inequality(core: InequalityCore) -> Inequality:
    return Inequality(core.name, facade_of(core.walk, Walk), facade_of(core.rival, Walk))


@dataclass(frozen=True, eq=False, repr=False)
class Realisation:
    """The answer to whether any weights make a configuration real. It is true if some do.

    `realise` returns one, and so does `Leaf.verdict`. It speaks of that one drawing, and not of the
    general case.

    Attributes
    ----------
    configuration : Configuration or None
        The same configuration, with weights that break no assumption. It is None if there are no
        such weights.
    clash : list of Inequality
        If there are none, inequalities that cannot all hold, though any fewer of them can. It is
        empty if no weights could matter, since the dense distance graph has no such Cᵢ.

    Examples
    --------
    >>> from planarviz import proof
    >>> verdict = proof.leaf("1b").verdict
    >>> bool(verdict), verdict.configuration
    (False, None)
    >>> sorted(each.name for each in verdict.clash)
    ['C', 'C_i']
    """

    configuration: Configuration | None
    clash: list[Inequality]

    def __bool__(self) -> bool:
        return self.configuration is not None

    @printed
    def __repr__(self) -> str:
        if self:
            return "Some weights make this configuration real."
        if not self.clash:
            return "No weights make this configuration real: the dense graph has no such C_i."
        return "\n  ".join(
            ["No weights make this configuration real. These clash:", *map(repr, self.clash)]
        )


def as_realisation(core: RealisationCore) -> Realisation:
    configuration = None if core.whole is None else facade_of(core.whole, Configuration)
    return Realisation(configuration, list(map(as_inequality, core.clash)))


def require_arcs(weights: object) -> None:
    if not isinstance(weights, Mapping) or not all(
        isinstance(a, tuple) and len(a) == 2 for a in weights
    ):
        raise InputError("weights must map arcs (u, v) to numbers")


@takes_configuration
def reweigh(configuration: Configuration, weights: Mapping[Arc, Any]) -> Configuration:
    """Give some arcs of a configuration new weights, and keep its walks and its division.

    Nothing is searched again, so the walks may no longer be shortest. `broken_assumptions` tells.

    Parameters
    ----------
    configuration : Configuration
        The inner step to start from. It is not changed.
    weights : mapping
        Maps arcs (u, v) to their new weights, from 0 up. Other arcs keep theirs.

    Returns
    -------
    Configuration
        A new configuration, on a new plane graph.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`, if `weights` is no such mapping or names an arc
        that the graph lacks, or if a weight is negative or no number.

    See Also
    --------
    Scene.reweighed : Change weights, and run the step again.

    Examples
    --------
    >>> from planarviz import proof
    >>> step = proof.preset("looping finger").configuration
    >>> step.C.length, proof.reweigh(step, {("a", "b"): 10}).C.length
    (4, 13)
    """
    whole = core_of(configuration)
    require_arcs(weights)
    plane, lengths = whole.plane, whole.plane.lengths
    for arc, weight in weights.items():
        if not plane.has_arc[dart := plane.lightest_dart(*arc)]:
            raise InputError(f"the graph has no arc {arc!r}")
        lengths[dart] = checked(weight, arc)
    return facade_of(with_lengths(whole, lengths), Configuration)


@takes_configuration
def broken_assumptions(
    configuration: Configuration, *, cover: CoverArgument = True, minimum: bool = True
) -> list[Inequality]:
    """List the assumptions of Lemma 3 that a configuration's own weights break.

    P must be the only shortest path from s to t, C the only shortest cycle, and Cᵢ the only
    shortest path round from pᵢ in the dense distance graph. The last is defined, and so tested,
    only if P is shortest.

    Parameters
    ----------
    configuration : Configuration
        The inner step to look at, such as the ``configuration`` of a `Scene` or a `Leaf`.
    cover : {True, "paper", False}, default True
        The version of the algorithm, which decides the walks that Cᵢ competes with. True cuts out
        each subpiece with a hole beyond P, ``"paper"`` uses the homology cover as printed, and
        False lets fingers go anywhere in their piece.
    minimum : bool, default True
        Whether C must be the shortest cycle of all. With False, it need only be the shortest that
        crosses P at pₖ.

    Returns
    -------
    list of Inequality
        One for each of P, C and Cᵢ that is not the only shortest, with the ``rival`` that the real
        algorithm finds in its place. The rival is no longer, unless this version of the algorithm
        cannot take Cᵢ at all. The list is empty if a real run could make this step.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`, if `cover` is any other text, or if `minimum`
        is false and there is a C that does not cross P once in the direction of Cᵢ.

    See Also
    --------
    realise : Look for weights that break none.

    Examples
    --------
    The paper's cover allows the looping finger. The repaired algorithm finds another Cᵢ.

    >>> from planarviz import proof
    >>> step = proof.preset("looping finger").configuration
    >>> proof.broken_assumptions(step, cover="paper")
    []
    >>> [each.name for each in proof.broken_assumptions(step)]
    ['C_i']
    """
    return list(map(as_inequality, broken_by(core_of(configuration), cover, minimum)))


@takes_configuration
def realise(
    configuration: Configuration, *, cover: CoverArgument = True, minimum: bool = True
) -> Realisation:
    """Look for weights under which a real run could produce a configuration.

    Such weights leave no `broken_assumptions`. There is an inequality for every rival walk, which
    is too many to list. So this solves a linear program for those that it knows, runs the real
    algorithm with the solution, and adds whatever rivals that finds. The verdict covers this one
    drawing, and not the general case.

    Parameters
    ----------
    configuration : Configuration
        The inner step to look at, such as the ``configuration`` of a `Scene` or a `Leaf`.
    cover : {True, "paper", False}, default True
        The version of the algorithm, which decides the walks that Cᵢ competes with. True cuts out
        each subpiece with a hole beyond P, ``"paper"`` uses the homology cover as printed, and
        False lets fingers go anywhere in their piece.
    minimum : bool, default True
        Whether C must be the shortest cycle of all. With False, it need only be the shortest that
        crosses P at pₖ.

    Returns
    -------
    Realisation
        True if there are such weights, and its ``configuration`` then has them. Otherwise its
        ``clash`` has inequalities that cannot all hold.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`, if P, C or Cᵢ goes against a one-way arc, if
        `cover` is any other text, or if `minimum` is false and there is a C that does not cross P
        once in the direction of Cᵢ.

    Examples
    --------
    A finger can go twice round a hole with the paper's cover, but not after the repair.

    >>> from planarviz import proof
    >>> step = proof.preset("looping finger").configuration
    >>> proof.realise(step, cover="paper")
    Some weights make this configuration real.
    >>> bool(proof.realise(step))
    False
    """
    return as_realisation(realisation_of(core_of(configuration), cover, minimum))
