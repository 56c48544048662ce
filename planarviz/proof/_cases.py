"""The leaf of the proof of Lemma 3 in which a configuration falls, as users see it."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from matplotlib.figure import Figure

from .._axes import AxesLike
from .._errors import InputError
from .._facade import Facade, core_of, facade_of
from ..draw import figure
from ..parts import Division, Incision, PlaneGraph, Walk
from ._configuration import Configuration, Finger
from ._decision_tree import CaseCore, case_of
from .pictures import case_panel


@dataclass(frozen=True, eq=False, repr=False)
class Case(Facade[CaseCore]):
    """Where a configuration falls in the proof of Lemma 3."""

    configuration: Configuration
    leaf: str | None
    """One of `LEAVES`. None if the proof has no case for it, and the last condition says why."""
    conditions: list[str]
    """Those on the way from the root."""
    a: Hashable | None = None
    """Where C crosses C_i."""
    finger: Finger | None = None
    """S, the finger that it crosses there."""

    @property
    def numbers(self) -> dict[str, int]:
        """The places on P that the conditions compare."""
        return self._core.numbers

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        return figure(case_panel(self._core), description=repr(self), ax=ax, theme=theme)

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
    """The leaf of the proof of Lemma 3 for the arguments of a `Configuration`, or for one.

    The proof follows C from p_k until a boundary vertex is on the other side of C_i, and looks at
    the crossing a that led there. If no vertex is, we look at the first crossing.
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
