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
from .._words import listed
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
    """One of the walks P, C and C_i must be shorter than a rival."""

    name: str
    walk: Walk
    rival: Walk

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        return figure(inequality_panel(self._core), description=repr(self), ax=ax, theme=theme)

    def __repr__(self) -> str:
        return f"{self.name} < {listed(list(map(str, self.rival.vertices)), ' ', limit=24)}"

    @cached_property
    def _core(self) -> InequalityCore:
        return InequalityCore(self.name, core_of(self.walk), core_of(self.rival))


def as_inequality(core: InequalityCore) -> Inequality:
    return Inequality(core.name, facade_of(core.walk, Walk), facade_of(core.rival, Walk))


@dataclass(frozen=True, eq=False, repr=False)
class Realisation:
    """It is true if some weights meet all the assumptions. It speaks of this one drawing only."""

    configuration: Configuration | None
    """The same, with such weights."""
    clash: list[Inequality]
    """Otherwise, inequalities that cannot all hold, though any fewer of them can.

    It is empty if no weights could matter, since the dense distance graph has no such C_i.
    """

    def __bool__(self) -> bool:
        return self.configuration is not None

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
    """The same walks and division, with new `weights` for some arcs (u, v)."""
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
    """Those of Lemma 3 that the graph's own weights break, each with a rival that is no longer.

    P must be the only shortest path from s to t. C must be the only shortest cycle, or with
    ``minimum=False`` the only shortest one that crosses P at p_k. C_i must be the only shortest
    path in the dense distance graph. That is defined, and so tested, only if P is shortest.
    """
    return list(map(as_inequality, broken_by(core_of(configuration), cover, minimum)))


@takes_configuration
def realise(
    configuration: Configuration, *, cover: CoverArgument = True, minimum: bool = True
) -> Realisation:
    """Look for weights that leave no `broken_assumptions`, by linear programming.

    There is an inequality for every rival walk, which is too many to list. So solve for those
    known, run the real algorithm with that solution, and add whatever rivals it finds.
    """
    return as_realisation(realisation_of(core_of(configuration), cover, minimum))
