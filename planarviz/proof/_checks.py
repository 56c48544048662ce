"""The paper's lemmas, as checks that return what they saw."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass

from matplotlib.figure import Figure

from .._axes import AxesLike
from .._facade import core_of, facade_of
from .._pictured import Pictured
from .._words import count
from ..draw import Panel, arranged
from ..parts import Walk, WalkCore
from . import _lemmas
from ._configuration import Configuration, Finger, takes_configuration
from ._cores import ConfigurationCore
from ._topology import checked_walk, crossings, stretches
from .pictures import configuration_panel, walks_panel


@dataclass(frozen=True, eq=False, repr=False)
class Check(Pictured):
    """It is true if the statement holds. Its picture rings the witness, and shades the fingers."""

    holds: bool
    explanation: str
    vertices: list[Hashable]
    """Those at which it fails."""
    fingers: list[Finger]
    """Those for which it fails."""
    applies: bool
    """False if it holds only because there is nothing here for it to speak of."""
    _panel: Callable[[], Panel]
    _is_captioned: bool
    _edges: int

    def __bool__(self) -> bool:
        return self.holds

    def __repr__(self) -> str:
        return f"{'✓' if self.holds else '✗'} {self.explanation}"

    def figure(self, *, ax: AxesLike | None = None, theme: str = "screen") -> Figure:
        notes = repr(self) if self._is_captioned else ""
        return arranged([self._panel()], description=repr(self), notes=notes, ax=ax, theme=theme)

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
    """The shortest cycle meets a shortest path in one subpath at most, which may run backwards."""
    path, cycle = checked_walk(P, "P"), checked_walk(C, "C", closed=True)
    found = stretches(path, path.plane.own_walk(C))
    text = f"Lemma 1: C meets P in {count(len(found), 'stretch', 'stretches')}."
    if len(found) > 1:
        text += " So P is no shortest path, or C is not the shortest cycle."
    witness = [vertex for stretch in found for vertex in stretch] if len(found) > 1 else []
    return _of_walks(text, witness, path=path, cycle=cycle)


def check_lemma_2(C_i: Walk, C_j: Walk) -> Check:
    """The cycles of one explicit incision, in one direction, do not cross each other."""
    first = checked_walk(C_i, "C_i", closed=True)
    second = checked_walk(C_j, "C_j", closed=True)
    found = crossings(C_i, C_j)
    text = f"cross {count(len(found), 'time')}" if found else "do not cross"
    witness = [crossing.vertices[0] for crossing in found]
    return _of_walks(f"Lemma 2: the two cycles {text}.", witness, candidate=first, cycle=second)


@takes_configuration
def check_lemma_3(configuration: Configuration) -> Check:
    """The split along C_i leaves every boundary vertex of C on the side that gets p_k."""
    return _checked(_lemmas.lemma_3, configuration)


@takes_configuration
def check_property_1(configuration: Configuration) -> Check:
    """No simple finger encloses a hole of its piece, together with its base."""
    return _checked(_lemmas.property_1, configuration)


@takes_configuration
def check_observation_1(configuration: Configuration) -> Check:
    """Each finger below P, before the separation finger, lies in one piece and encloses no hole."""
    return _checked(_lemmas.observation_1, configuration)


@takes_configuration
def check_observation_2(configuration: Configuration) -> Check:
    """Each finger above P, after the separation finger, lies in one piece and encloses no hole."""
    return _checked(_lemmas.observation_2, configuration)


@takes_configuration
def crossing_types(configuration: Configuration) -> list[str | None]:
    """For each crossing of C_i with itself away from P, its type in Claim 1, or None.

    I: the separation finger, and a later finger above P. II: the separation finger, and an earlier
    finger below P. III: an earlier and a later finger, on the same side of P.
    """
    return [crossing.type for crossing in _lemmas.self_crossings(core_of(configuration))]


@takes_configuration
def check_claim_1(configuration: Configuration) -> Check:
    """Away from P, C_i crosses itself only in the ways that `crossing_types` lists."""
    return _checked(_lemmas.claim_1, configuration)
