"""The leaf of the proof of Lemma 3 in which a configuration falls, as users see it."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of, facade_of
from .._words import described, printed
from ..draw import figure
from ..parts import Division, Incision, PlaneGraph, Walk
from ._case_picture import case_picture
from ._configuration import Configuration, Finger
from ._decision_tree import CaseCore, case_of


@dataclass(frozen=True, eq=False, repr=False)
class Case(Facade[CaseCore]):
    """Where a configuration falls in the proof of Lemma 3.

    `classify` returns one. The proof (section 4.4 of the paper) is a decision tree, and this is the
    way from its root to a leaf.

    Attributes
    ----------
    configuration : Configuration
        The configuration that was classified.
    leaf : str or None
        One of `LEAVES`. It is None if the proof has no case for it, and the last condition then
        says why.
    conditions : list of str
        The conditions that hold on the way from the root.
    a : hashable or None
        The vertex at which C crosses Cᵢ, or None if it does not.
    finger : Finger or None
        S, the finger of Cᵢ that C crosses there.
    numbers : dict
        The places on P that the conditions compare. The keys are ``"i"``, ``"j"``, ``"k"`` and
        ``"ℓ"``, and also the ends ``"x"`` and ``"y"`` of S unless that is the separation finger.

    Examples
    --------
    >>> from planarviz import proof
    >>> case = proof.classify(proof.preset("looping finger").configuration)
    >>> case.leaf, case.a, case.finger
    ('5b-ii', 'a', <Finger, below, from p_2 to p_0>)
    >>> case.conditions[-2:]
    ['j < i', 'y < k < x and j ≤ k']
    >>> case.numbers
    {'i': 2, 'j': 1, 'k': 1, 'ℓ': 0, 'x': 2, 'y': 0}
    """

    configuration: Configuration
    leaf: str | None
    conditions: list[str]
    a: Hashable | None = None
    finger: Finger | None = None

    @property
    def numbers(self) -> dict[str, int]:
        """The places on P that the conditions compare.

        The keys are ``"i"``, ``"j"``, ``"k"`` and ``"ℓ"``, and also the ends ``"x"`` and ``"y"`` of
        S unless that is the separation finger.
        """
        return self._core.numbers

    def figure(
        self, *, ax: AxesLike | None = None, theme: str = "screen", title: str | None = None
    ) -> Figure:
        """Draw the configuration, with the crossing a and the places on P named.

        The finger S is shaded, unless it is the separation finger. The crossing glows amber,
        along all that C and Cᵢ share there.

        Parameters
        ----------
        ax : matplotlib.axes.Axes or list of Axes, default None
            The Axes to draw into, or a list with one for each panel. None makes a new figure.
        theme : {"screen", "paper", "slides", "greyscale", "dark"}, default "screen"
            The colours and the type to draw with.
        title : str, default None
            The words above the picture. None names the leaf, which a question should not do.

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
        >>> case = proof.classify(proof.preset("looping finger").configuration)
        >>> case.figure().get_label()[:12]
        '<Case 5b-ii:'
        """
        if not isinstance(title, str | None):
            raise InputError(f"title must be text, not {type(title).__name__}")
        panel, description = case_picture(self._core, title), title or described(self)
        return figure(panel, description=description, ax=ax, theme=theme)

    @printed
    def __repr__(self) -> str:
        return self._core.description

    @cached_property
    def _core(self) -> CaseCore:
        whole = core_of(self.configuration)
        a = None if self.a is None else whole.plane.vertex(self.a)
        finger = None if self.finger is None else core_of(self.finger)
        return CaseCore(whole, self.leaf, self.conditions, a, finger)


def classify(
    plane: PlaneGraph | Configuration,
    P: Walk | Incision | None = None,
    C: Walk | None = None,
    C_i: Walk | None = None,
    division: Division | None = None,
) -> Case:
    """Find the case of the proof of Lemma 3 under which a configuration falls.

    The proof (section 4.4 of the paper) follows C from pₖ until a boundary vertex is on the other
    side of Cᵢ, and looks at the crossing a that led there. If no vertex is on the other side, this
    function looks at the first crossing. Where conditions overlap, the paper's first wins.

    Parameters
    ----------
    plane : Configuration or planarviz.parts.PlaneGraph
        A whole configuration, and then nothing else is needed. Or the graph to which the other four
        arguments belong.
    P : planarviz.parts.Walk or planarviz.parts.Incision, default None
        The simple path along which the graph is cut.
    C : planarviz.parts.Walk, default None
        A simple cycle that crosses `P` once, in the same direction as `C_i`.
    C_i : planarviz.parts.Walk, default None
        A closed walk that starts on `P`, and whose crossings of `P` add up to one.
    division : planarviz.parts.Division, default None
        The pieces.

    Returns
    -------
    Case
        The ``leaf``, and the ``conditions`` that led there. The leaf is None if the proof has no
        case for the configuration, as when C does not cross Cᵢ.

    Raises
    ------
    InputError
        If the arguments make no `Configuration`, or if C is not a simple cycle that crosses P once
        in the direction of Cᵢ.

    See Also
    --------
    leaf : A drawing for each case.

    Examples
    --------
    >>> from planarviz import proof
    >>> proof.classify(proof.preset("figure 4b").configuration)
    <Case 3a: p_k is strictly outside C_i; S is a finger above P; k < ℓ>
    >>> proof.classify(proof.preset("figure 4a").configuration)
    <No case: C does not cross C_i>
    """
    if isinstance(plane, Configuration):
        whole = plane
    elif P is None or C_i is None or division is None:
        raise InputError(
            "classify needs a configuration, or a plane graph, P, C, C_i and a division"
        )
    else:
        whole = Configuration(plane, P, C, C_i, division)
    case = case_of(core_of(whole))
    a = None if case.a is None else whole.plane.vertices[case.a]
    finger = None if case.finger is None else facade_of(case.finger, Finger)
    return Case(whole, case.leaf, case.conditions, a, finger)
