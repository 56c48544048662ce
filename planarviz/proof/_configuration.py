"""P, C, C_i and a division: what section 3.2 of the paper reasons about."""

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
from ..graph import face_name
from ..parts import DIRECTIONS, Division, Incision, Piece, PlaneGraph, Walk, incise, takes
from ._cores import ConfigurationCore, FingerCore, HoleCore
from ._topology import checked_walk
from .pictures import configuration_panel


@dataclass(frozen=True, repr=False)
class Hole:
    """A face of a piece that is no face of the whole graph.

    `Finger.holes` lists those that a finger encloses.

    Attributes
    ----------
    piece : planarviz.parts.Piece
        The piece of which it is a hole.
    boundary : list
        The boundary vertices on it, in order.
    faces : list of str
        The names of the faces of the whole graph that lie in it.

    Examples
    --------
    >>> from planarviz import proof
    >>> step = proof.preset("cancelling fingers").configuration
    >>> hole = proof.check_property_1(step).fingers[0].holes[0]
    >>> hole.boundary, hole.faces
    (['b', 'a'], ['f7', 'f8'])
    """

    piece: Piece
    boundary: list[Hashable]
    faces: list[str]

    @printed
    def __repr__(self) -> str:
        return f"<Hole at {self.boundary}>"


def _hole_of(hole: HoleCore) -> Hole:
    faces = list(map(face_name, hole.faces.tolist()))
    return Hole(facade_of(hole.piece, Piece), hole.piece.names_on(hole.face), faces)


class Finger(Facade[FingerCore]):
    """A part of Cᵢ between two crossings with P, from pₓ to p_y.

    The ``fingers`` of a `Configuration` are these (section 3.2 of the paper). A finger ends where
    Cᵢ crosses P, and a simple one also where it touches P. A stretch along P counts to the next
    finger, which gives the paper's ℓ ≤ i.

    Attributes
    ----------
    kind : str
        One of ``"above"``, ``"below"``, ``"separation"`` and ``"reverse"``. *Above* is the bank of
        P from which Cᵢ sets out. The separation finger goes from above round to below. A reverse
        finger, which the paper does not have, goes from below round to above.
    ends : tuple of int
        The places x and y on P at which it starts and ends.
    simple : bool
        Whether it lies beyond P, where only an implicit incision lets Cᵢ go.
    walk : planarviz.parts.Walk
        The finger itself, from pₓ to p_y.
    base : planarviz.parts.Walk
        The subpath of P between its ends, in the direction of P.
    holes : list of Hole
        The holes that it encloses together with its base, of the pieces in which it runs. As in the
        paper this goes by parity, so twice round does not count.

    Examples
    --------
    >>> from planarviz import proof
    >>> step = proof.preset("cancelling fingers").configuration
    >>> finger = step.fingers[0]
    >>> finger.kind, finger.ends, finger.simple
    ('below', (2, 0), True)
    >>> finger.walk.vertices, finger.base.vertices, finger.holes
    (['i', 'a', 's'], ['s', 'k', 'i'], [<Hole at ['b', 'a']>])
    """

    @property
    def kind(self) -> str:
        """One of ``"above"``, ``"below"``, ``"separation"`` and ``"reverse"``.

        *Above* is the bank of P from which Cᵢ sets out. The separation finger goes from above round
        to below. A reverse finger, which the paper does not have, goes from below round to above.
        """
        return self._core.kind

    @property
    def ends(self) -> tuple[int, int]:
        """The places x and y on P at which it starts and ends."""
        return self._core.ends

    @property
    def simple(self) -> bool:
        """Whether it lies beyond P, where only an implicit incision lets Cᵢ go."""
        return self._core.simple

    @property
    def walk(self) -> Walk:
        """The finger itself, from pₓ to p_y."""
        return Walk(self._core.walk)

    @property
    def base(self) -> Walk:
        """The subpath of P between its ends, in the direction of P."""
        return Walk(self._core.base)

    @cached_property
    def holes(self) -> list[Hole]:
        """The holes that it encloses together with its base, of the pieces in which it runs.

        As in the paper this goes by parity, so twice round does not count.
        """
        return list(map(_hole_of, self._core.holes))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the configuration, with this finger shaded.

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
        >>> step.separation_finger.figure().get_label()
        '<Finger, separation, from p_0 to p_1>'
        """
        return figure(
            configuration_panel(self._core.whole, [self._core]),
            description=described(self),
            ax=ax,
            theme=theme,
        )

    @printed
    def __repr__(self) -> str:
        return "<Finger, {}, from p_{} to p_{}>".format(self.kind, *self.ends)


class Configuration(Facade[ConfigurationCore]):
    """A path P, a closed walk Cᵢ from a vertex pᵢ of it, a cycle C, and a division into pieces.

    This is what section 3.2 of the paper reasons about: one inner step, and the shortest cycle that
    it must not lose. `inner_steps`, `Scene` and `Leaf` supply configurations, or you can make your
    own. Weights play no part here, so it may be one that no run could produce. `broken_assumptions`
    tells.

    Parameters
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph to which all the other arguments belong.
    P : planarviz.parts.Walk or planarviz.parts.Incision
        A simple path, or an incision along one if you want to choose the faces s* and t*.
    C : planarviz.parts.Walk or None
        A closed walk, which stands for the shortest cycle.
    C_i : planarviz.parts.Walk
        A closed walk that starts at a vertex pᵢ of P, and whose crossings of P add up to one. The
        bank that it leaves from is called *above*, and the side of s* is its *outside*.
    division : planarviz.parts.Division
        The pieces.

    Attributes
    ----------
    plane : planarviz.parts.PlaneGraph
        The graph.
    P : planarviz.parts.Walk
        The path p₀, p₁, … along which the graph is cut.
    C : planarviz.parts.Walk or None
        The cycle. If `k` is not None, it is turned so that it starts at pₖ.
    C_i : planarviz.parts.Walk
        The closed walk along which the step splits the graph.
    division : planarviz.parts.Division
        The pieces.
    incision : planarviz.parts.Incision
        The graph cut open along P.
    direction : str
        The way in which Cᵢ crosses P, ``"right-to-left"`` or ``"left-to-right"``.
    i : int
        The place on P at which Cᵢ starts.
    k : int or None
        The place on P at which C crosses it. It is None unless C crosses P just once, and in the
        direction of Cᵢ.
    ell : int
        The place ℓ on P at which the separation finger starts.
    j : int
        The place on P at which the separation finger ends.
    fingers : list of Finger
        The parts of Cᵢ between its crossings of P, in order.
    separation_finger : Finger
        The finger that goes from above P round to below it. In the rare case that reverse fingers
        make room for several, it is the first that is not simple.
    sides : tuple of list
        The boundary vertices that the split along Cᵢ gives to DDGₛ, and those it gives to DDGₜ.
        Those at which Cᵢ stops are in both.

    Raises
    ------
    InputError
        If a walk or the division belongs to another graph, if `P` is not simple, if `C` or `C_i` is
        not closed, or if `C_i` does not start on `P` and cross it once in all.

    Examples
    --------
    >>> from planarviz import gallery, parts, proof
    >>> plane = parts.embed(gallery.whirlpool())
    >>> P = parts.shortest_path(plane, "a0", "e0")
    >>> C, C_i = (parts.incise(plane, P).cycle(place) for place in (1, 2))
    >>> step = proof.Configuration(plane, P, C, C_i, parts.r_division(plane, 12))
    >>> step
    <Configuration with i = 2, ℓ = 2, j = 1, k = 1; fingers: separation>
    >>> step.direction
    'right-to-left'
    """

    def __init__(
        self, plane: PlaneGraph, P: Walk | Incision, C: Walk | None, C_i: Walk, division: Division
    ) -> None:
        incision = core_of(P if isinstance(P, Incision) else incise(plane, P))
        own = core_of(plane) if isinstance(plane, PlaneGraph) else None
        if not isinstance(division, Division) or core_of(division).plane is not own:
            raise InputError("expected a division of this same graph, such as parts.division makes")
        if incision.plane is not own:
            raise InputError("expected a walk in this same graph, such as parts.walk makes")
        checked_walk(C_i, "C_i", closed=True)
        if C is not None:
            checked_walk(C, "C", closed=True)
        cycle = None if C is None else own.own_walk(C)
        super().__init__(ConfigurationCore(incision, cycle, own.own_walk(C_i), core_of(division)))

    def _set_attributes(self) -> None:
        core = self._core
        self.plane = facade_of(core.plane, PlaneGraph)
        self.incision = facade_of(core.incision, Incision)
        self.division = facade_of(core.division, Division)
        self.P, self.C_i = facade_of(core.P, Walk), facade_of(core.C_i, Walk)
        self.C = None if core.C is None else facade_of(core.C, Walk)
        self.i, self.k = core.i, core.k
        self.fingers = [facade_of(finger, Finger) for finger in core.fingers]

    @property
    def direction(self) -> str:
        """The way in which Cᵢ crosses P, ``"right-to-left"`` or ``"left-to-right"``."""
        return DIRECTIONS[self._core.bank]

    @property
    def separation_finger(self) -> Finger:
        """The finger that goes from above P round to below it.

        In the rare case that reverse fingers make room for several, it is the first that is not
        simple.
        """
        return facade_of(self._core.separation_finger, Finger)

    @property
    def ell(self) -> int:
        """The place ℓ on P at which the separation finger starts."""
        return self._core.ell

    @property
    def j(self) -> int:
        """The place on P at which the separation finger ends."""
        return self._core.j

    @property
    def sides(self) -> tuple[list[Hashable], list[Hashable]]:
        """The boundary vertices that the split along Cᵢ gives to DDGₛ, and those it gives to DDGₜ.

        Those at which Cᵢ stops are in both.
        """
        s_side, t_side = (self._core.plane.named(sorted(side)) for side in self._core.sides)
        return s_side, t_side

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """Draw the three walks, with the fingers shaded and the boundary vertices by their sides.

        P is red, Cᵢ is blue, and C is green.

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
        >>> step.figure().get_label()
        '<Configuration with i = 2, ℓ = 0, j = 1, k = 1; fingers: below, separation>'
        """
        return figure(
            configuration_panel(self._core), description=described(self), ax=ax, theme=theme
        )

    @printed
    def __repr__(self) -> str:
        numbers = {"i": self.i, "ℓ": self.ell, "j": self.j, "k": self.k}
        where = ", ".join(f"{name} = {n}" for name, n in numbers.items() if n is not None)
        return f"<Configuration with {where}; fingers: {', '.join(f.kind for f in self.fingers)}>"


takes_configuration = takes(Configuration, "a Configuration")
