"""The paper's lemmas, as checks that return what they saw."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass

from matplotlib.figure import Figure

from .._axes import AxesLike
from .._facade import core_of, facade_of
from .._pictured import Pictured
from .._words import count, described, printed
from ..draw import Panel, arranged
from ..parts import Walk, WalkCore
from . import _lemmas
from ._configuration import Configuration, Finger, takes_configuration
from ._cores import ConfigurationCore
from ._topology import checked_walk, crossings, stretches
from .pictures import configuration_panel, walks_panel


@dataclass(frozen=True, eq=False, repr=False)
class Check(Pictured):
    """The outcome of testing one of the paper's statements. It is true if the statement holds.

    `check_lemma_1` and the other functions whose names begin with ``check_`` return one.

    Attributes
    ----------
    holds : bool
        Whether the statement holds.
    explanation : str
        A sentence on what was found.
    vertices : list
        The vertices at which it fails, if any.
    fingers : list of Finger
        The fingers for which it fails, if any.
    applies : bool
        False if it holds only because there is nothing here for it to speak of.

    Examples
    --------
    >>> from planarviz import proof
    >>> step = proof.preset("looping finger").configuration
    >>> check = proof.check_lemma_3(step)
    >>> bool(check), check.vertices
    (False, ['n'])
    >>> check.explanation
    'Lemma 3 fails: pₖ goes to DDGₛ, which lacks n.'
    """

    holds: bool
    explanation: str
    vertices: list[Hashable]
    fingers: list[Finger]
    applies: bool
    _panel: Callable[[], Panel]
    _is_captioned: bool
    _edges: int

    def __bool__(self) -> bool:
        return self.holds

    @printed
    def __repr__(self) -> str:
        return f"{'✓' if self.holds else '✗'} {self.explanation}"

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the walks, with rings round the `vertices` and with the `fingers` shaded.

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
        >>> step = proof.preset("looping finger").configuration
        >>> proof.check_lemma_3(step).figure().get_label()
        '✗ Lemma 3 fails: pₖ goes to DDGₛ, which lacks n.'
        """
        notes = described(self) if self._is_captioned else ""
        return arranged(
            [self._panel()], description=described(self), notes=notes, ax=ax, theme=theme
        )

    def _edge_count(self) -> int:
        return self._edges


def _of_walks(explanation: str, witness: list[Hashable], **walks: WalkCore) -> Check:
    plane = next(iter(walks.values())).plane
    return Check(
        holds=not witness,
        explanation=explanation,
        vertices=witness,
        fingers=[],
        applies=True,
        _panel=lambda: walks_panel(plane, walks, list(map(plane.vertex, witness))),
        _is_captioned=False,
        _edges=plane.edge_count,
    )


def _checked(
    statement: Callable[[ConfigurationCore], _lemmas.Finding], configuration: Configuration
) -> Check:
    whole = core_of(configuration)
    found = statement(whole)
    return Check(
        holds=found.holds,
        explanation=found.explanation,
        vertices=whole.plane.named(found.vertices),
        fingers=[facade_of(finger, Finger) for finger in found.fingers],
        applies=found.applies,
        _panel=lambda: configuration_panel(whole, found.fingers or None, found.vertices),
        _is_captioned=True,
        _edges=whole.edge_count,
    )


def check_lemma_1(P: Walk, C: Walk) -> Check:
    """Test whether a cycle meets a path in one stretch at most, as Lemma 1 says.

    The lemma (sections 2 and 4.1 of the paper) is about the shortest cycle and a shortest path. The
    cycle may run along the stretch backwards. If the check fails, one of the two is not shortest.

    Parameters
    ----------
    P : planarviz.parts.Walk
        The path.
    C : planarviz.parts.Walk
        A closed walk in the same graph.

    Returns
    -------
    Check
        True if they meet in one stretch or none. Otherwise its ``vertices`` are those of all the
        stretches.

    Raises
    ------
    InputError
        If the two are not walks in one graph, or `C` is not closed.

    Examples
    --------
    >>> from planarviz import gallery, parts, proof
    >>> plane = parts.embed(gallery.old_town())
    >>> shortest = parts.walk(plane, "jqzynij")
    >>> proof.check_lemma_1(parts.shortest_path(plane, "d", "x"), shortest)
    ✓ Lemma 1: C meets P in 1 stretch.
    >>> proof.check_lemma_1(parts.walk(plane, "nqz"), shortest)
    ✗ Lemma 1: C meets P in 2 stretches. So P is no shortest path, or C is not the shortest cycle.
    """
    path, cycle = checked_walk(P, "P"), checked_walk(C, "C", closed=True)
    found = stretches(path, path.plane.own_walk(C))
    text = f"Lemma 1: C meets P in {count(len(found), 'stretch', 'stretches')}."
    if len(found) > 1:
        text += " So P is no shortest path, or C is not the shortest cycle."
    witness = [vertex for stretch in found for vertex in stretch] if len(found) > 1 else []
    return _of_walks(text, witness, path=path, cycle=cycle)


def check_lemma_2(C_i: Walk, C_j: Walk) -> Check:
    """Test whether two cycles keep from crossing each other, as Lemma 2 says.

    The lemma (sections 2 and 4.2 of the paper) is about the cycles of one explicit incision, in one
    direction. They may touch and share subpaths. It is what lets Reif's algorithm split the graph
    along Cᵢ.

    Parameters
    ----------
    C_i : planarviz.parts.Walk
        A closed walk, such as one from `planarviz.parts.Incision.cycle`.
    C_j : planarviz.parts.Walk
        Another closed walk in the same graph.

    Returns
    -------
    Check
        True if they do not cross. Otherwise its ``vertices`` has the first vertex of each crossing.

    Raises
    ------
    InputError
        If the two are not closed walks in one graph.

    Examples
    --------
    >>> from planarviz import gallery, parts, proof
    >>> plane = parts.embed(gallery.whirlpool())
    >>> incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    >>> proof.check_lemma_2(incision.cycle(1), incision.cycle(2))
    ✓ Lemma 2: the two cycles do not cross.
    """
    first = checked_walk(C_i, "C_i", closed=True)
    second = checked_walk(C_j, "C_j", closed=True)
    found = crossings(C_i, C_j)
    text = f"cross {count(len(found), 'time')}" if found else "do not cross"
    witness = [crossing.vertices[0] for crossing in found]
    return _of_walks(f"Lemma 2: the two cycles {text}.", witness, candidate=first, cycle=second)


@takes_configuration
def check_lemma_3(configuration: Configuration) -> Check:
    """Test whether the split along Cᵢ keeps the cycle C, as Lemma 3 says.

    The lemma (sections 3.2 and 4.4 of the paper) says that the side which gets pₖ, where C crosses
    P, also gets every boundary vertex of C. If C passes pᵢ, it says that Cᵢ is no longer than C. It
    can fail where a finger goes round a hole, even with the paper's cover.

    Parameters
    ----------
    configuration : Configuration
        The inner step to look at, such as the ``configuration`` of a `Scene` or a `Leaf`.

    Returns
    -------
    Check
        True if the lemma holds. Otherwise its ``vertices`` are those that the side lacks, or pᵢ.
        Its ``applies`` is false if no C crosses P once as Cᵢ does, or if C is not in this
        subproblem.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`.

    See Also
    --------
    classify : The case of the proof under which the step falls.

    Examples
    --------
    >>> from planarviz import proof
    >>> scene = proof.preset("looping finger")
    >>> proof.check_lemma_3(scene.configuration)
    ✗ Lemma 3 fails: pₖ goes to DDGₛ, which lacks n.
    >>> proof.check_lemma_3(scene.incised("repaired").configuration)
    ✓ Lemma 3 holds: DDGₛ has pₖ, and every boundary vertex of C.
    """
    return _checked(_lemmas.lemma_3, configuration)


@takes_configuration
def check_property_1(configuration: Configuration) -> Check:
    """Test whether no simple finger encloses a hole of its piece, as Property 1 says.

    A *simple* finger lies beyond P, within one piece. With the subpath of P between its ends it
    makes a closed walk. As in the paper (section 3.1), enclosing goes by parity, so a finger that
    goes twice round a hole passes this check.

    Parameters
    ----------
    configuration : Configuration
        The inner step to look at, such as the ``configuration`` of a `Scene` or a `Leaf`.

    Returns
    -------
    Check
        True if the property holds. Otherwise its ``fingers`` are those that enclose a hole. Its
        ``applies`` is false if there is no simple finger.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`.

    Examples
    --------
    >>> from planarviz import proof
    >>> proof.check_property_1(proof.preset("cancelling fingers").configuration)
    ✗ Property 1 fails: the finger from p₂ to p₀ encloses 1 hole.
    >>> proof.check_property_1(proof.preset("looping finger").configuration)
    ✓ Property 1 holds: no simple finger encloses a hole.
    """
    return _checked(_lemmas.property_1, configuration)


@takes_configuration
def check_observation_1(configuration: Configuration) -> Check:
    """Test the fingers below P that come before the separation finger, by Observation 1.

    It says that each of them is simple, lies in one piece and encloses no hole (section 3.2 of the
    paper).

    Parameters
    ----------
    configuration : Configuration
        The inner step to look at, such as the ``configuration`` of a `Scene` or a `Leaf`.

    Returns
    -------
    Check
        True if the observation holds. Otherwise its ``fingers`` has the first for which it fails.
        Its ``applies`` is false if there is no such finger to check.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`.

    See Also
    --------
    check_observation_2 : The same for the fingers above P that come after it.

    Examples
    --------
    >>> from planarviz import proof
    >>> proof.check_observation_1(proof.preset("cancelling fingers").configuration)
    ✗ Observation 1 fails: the finger from p₂ to p₀ encloses a hole.
    >>> proof.check_observation_1(proof.preset("looping finger").configuration)
    ✓ Observation 1 holds, for 1 finger.
    """
    return _checked(_lemmas.observation_1, configuration)


@takes_configuration
def check_observation_2(configuration: Configuration) -> Check:
    """Test the fingers above P that come after the separation finger, by Observation 2.

    It says that each of them is simple, lies in one piece and encloses no hole (section 3.2 of the
    paper).

    Parameters
    ----------
    configuration : Configuration
        The inner step to look at, such as the ``configuration`` of a `Scene` or a `Leaf`.

    Returns
    -------
    Check
        True if the observation holds. Otherwise its ``fingers`` has the first for which it fails.
        Its ``applies`` is false if there is no such finger to check.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`.

    See Also
    --------
    check_observation_1 : The same for the fingers below P that come before it.

    Examples
    --------
    >>> from planarviz import proof
    >>> proof.check_observation_2(proof.preset("figure 4b").configuration)
    ✗ Observation 2 fails: the finger from p₉ to p₆ encloses a hole.
    >>> proof.check_observation_2(proof.preset("figure 4c").configuration)
    ✓ Observation 2 holds, for 1 finger.
    """
    return _checked(_lemmas.observation_2, configuration)


@takes_configuration
def crossing_types(configuration: Configuration) -> list[str | None]:
    """Give the type, by Claim 1, of each crossing of Cᵢ with itself away from P.

    The types (section 3.2 of the paper) depend on the two fingers that cross.

    - Type I is the separation finger, and a later finger above P.
    - Type II is the separation finger, and an earlier finger below P.
    - Type III is an earlier and a later finger, on the same side of P.

    Parameters
    ----------
    configuration : Configuration
        The inner step to look at, such as the ``configuration`` of a `Scene` or a `Leaf`.

    Returns
    -------
    list of str or None
        For each crossing ``"I"``, ``"II"`` or ``"III"``, or None if it is of none of these types.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`.

    See Also
    --------
    check_claim_1 : Whether every crossing has a type.

    Examples
    --------
    >>> from planarviz import proof
    >>> proof.crossing_types(proof.preset("figure 4c").configuration)
    ['I', 'I']
    >>> proof.crossing_types(proof.preset("looping finger").configuration)
    [None, 'II', 'II', 'II']
    """
    return [crossing.type for crossing in _lemmas.self_crossings(core_of(configuration))]


@takes_configuration
def check_claim_1(configuration: Configuration) -> Check:
    """Test whether Cᵢ crosses itself only in the three ways that Claim 1 allows.

    The claim is in sections 3.2 and 4.3 of the paper, and `crossing_types` describes the three
    ways. Crossings on P itself do not count.

    Parameters
    ----------
    configuration : Configuration
        The inner step to look at, such as the ``configuration`` of a `Scene` or a `Leaf`.

    Returns
    -------
    Check
        True if the claim holds. Otherwise its ``vertices`` and ``fingers`` are those of the first
        crossing that has no type. Its ``applies`` is false if Cᵢ does not cross itself.

    Raises
    ------
    InputError
        If `configuration` is not a `Configuration`.

    Examples
    --------
    >>> from planarviz import proof
    >>> proof.check_claim_1(proof.preset("figure 4c").configuration)
    ✓ Claim 1 holds: Cᵢ crosses itself 2 times, in type I.
    >>> proof.check_claim_1(proof.preset("looping finger").configuration)
    ✗ Claim 1 fails: the finger from p₂ to p₀ crosses itself.
    """
    return _checked(_lemmas.claim_1, configuration)
