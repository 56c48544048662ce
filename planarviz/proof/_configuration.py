"""P, C, C_i and a division: what section 3.2 of the paper reasons about."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of, facade_of
from ..draw import figure
from ..graph import face_name
from ..parts import DIRECTIONS, Division, Incision, Piece, PlaneGraph, Walk, incise, takes
from ._cores import ConfigurationCore, FingerCore, HoleCore
from ._topology import checked_walk
from .pictures import configuration_panel


@dataclass(frozen=True, repr=False)
class Hole:
    """A face of a piece that is no face of the whole graph."""

    piece: Piece
    boundary: list[Hashable]
    """The boundary vertices on it."""
    faces: list[str]
    """The faces of the whole graph that lie in it."""

    def __repr__(self) -> str:
        return f"<Hole at {self.boundary}>"


def _hole_of(hole: HoleCore) -> Hole:
    faces = list(map(face_name, hole.faces.tolist()))
    return Hole(facade_of(hole.piece, Piece), hole.piece.names_on(hole.face), faces)


class Finger(Facade[FingerCore]):
    """A part of C_i between two crossings with P, from p_x to p_y."""

    @property
    def kind(self) -> str:
        """``"above"``, ``"below"``, or ``"separation"``, which goes from above round to below.

        A ``"reverse"`` finger goes from below round to above. The paper does not have that kind.
        """
        return self._core.kind

    @property
    def ends(self) -> tuple[int, int]:
        """x and y."""
        return self._core.ends

    @property
    def simple(self) -> bool:
        """Whether it lies beyond P, where only an implicit incision lets C_i go."""
        return self._core.simple

    @property
    def walk(self) -> Walk:
        return Walk(self._core.walk)

    @property
    def base(self) -> Walk:
        """The subpath of P between its ends."""
        return Walk(self._core.base)

    @cached_property
    def holes(self) -> list[Hole]:
        """Those that it encloses together with its base, of the pieces that it runs in."""
        return list(map(_hole_of, self._core.holes))

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        return figure(
            configuration_panel(self._core.whole, [self._core]),
            description=repr(self),
            ax=ax,
            theme=theme,
        )

    def __repr__(self) -> str:
        return "<Finger, {}, from p_{} to p_{}>".format(self.kind, *self.ends)


class Configuration(Facade[ConfigurationCore]):
    """A path P, a closed walk C_i from a vertex p_i of it, a cycle C, and a division into pieces.

    Weights play no part here, so it may be one that no run could produce. `assumptions` tells.

    Parameters
    ----------
    P
        A simple path, or an `Incision` if you want to choose the faces s* and t*.
    C
        A closed walk, or None.
    C_i
        It starts at p_i, and its crossings of P add up to one. The bank that it leaves from is
        called *above*, and the side of s* is its outside.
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
        """That in which C_i crosses P."""
        return DIRECTIONS[self._core.bank]

    @property
    def separation_finger(self) -> Finger:
        """The first, in the rare case that reverse fingers make room for more."""
        return facade_of(self._core.separation_finger, Finger)

    @property
    def ell(self) -> int:
        """ℓ, where the separation finger starts."""
        return self._core.ell

    @property
    def j(self) -> int:
        """Where the separation finger ends."""
        return self._core.j

    @property
    def sides(self) -> tuple[list[Hashable], list[Hashable]]:
        """The boundary vertices that the split along C_i gives to DDG_s, and to DDG_t."""
        s_side, t_side = (self._core.plane.named(sorted(side)) for side in self._core.sides)
        return s_side, t_side

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        """The three walks, with the fingers shaded and the boundary vertices by their sides."""
        return figure(configuration_panel(self._core), description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        numbers = {"i": self.i, "ℓ": self.ell, "j": self.j, "k": self.k}
        where = ", ".join(f"{name} = {n}" for name, n in numbers.items() if n is not None)
        return f"<Configuration with {where}; fingers: {', '.join(f.kind for f in self.fingers)}>"


takes_configuration = takes(Configuration, "a Configuration")
