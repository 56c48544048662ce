"""A second opinion on a verdict, from `realise` and the real algorithm."""

from __future__ import annotations

from ..._facade import core_of
from ...algorithms import Version
from .._configuration import Configuration
from .._conquest import Conquest, mode_of
from .._topology import crossings
from .._weights import realise
from ._candidate import Candidate
from ._drawing import configuration_of


def disagreements(candidate: Candidate, version: Version) -> list[str]:
    """The names of the findings on which the two differ."""
    whole = configuration_of(candidate)
    assert whole.C is not None
    real = realise(whole, cover=version.value).configuration
    findings = {
        "holes": (len(candidate.holes), _inner_holes(whole)),
        "crossing": (candidate.crosses_C, bool(crossings(whole.C_i, whole.C))),
        "feasible": (candidate.is_feasible(version), real is not None),
    }
    if real is not None:
        findings["lost"] = candidate.loses_C, step_loses_C(real, version)
    return [name for name, (ours, theirs) in findings.items() if ours != theirs]


def step_loses_C(real: Configuration, version: Version) -> bool:
    """Split along C_i as the algorithm does, and see whether its search at p_k still finds C."""
    whole = core_of(real)
    assert whole.k is not None
    conquest = Conquest(whole.incision.route, whole.division, mode_of(version.value))
    _, _, found = conquest.step(whole.i, whole.k)
    return sorted(found) != sorted(whole.C_darts)


def _inner_holes(whole: Configuration) -> int:
    return sum(len(piece.holes) - 1 for piece in whole.division.pieces)
