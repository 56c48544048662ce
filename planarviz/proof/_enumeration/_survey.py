"""Counting the configurations of an enumeration, and checking samples with the real algorithm."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Iterator

from ...algorithms import Version
from ._candidate import Candidate
from ._confirm import disagreements
from ._growth import Bounds, Enumeration

COLUMNS = (
    "Configurations",
    "Feasible",
    "C crosses Cᵢ",
    "Finger round a hole",
    "C lost",
    "Crosses, none round",
    "Finger meets P again",
)
"""All but the first count feasible configurations only."""


class Sample:
    """At most `size` of the candidates that it is offered, each as likely as any other."""

    def __init__(self, size: int, rng: random.Random) -> None:
        self._size, self._rng, self._offered = size, rng, 0
        self.kept: list[Candidate] = []

    def offer(self, candidate: Candidate) -> None:
        self._offered += 1
        if len(self.kept) < self._size:
            self.kept.append(candidate)
        elif (place := self._rng.randrange(self._offered)) < self._size:
            self.kept[place] = candidate


class Survey:
    """One enumeration, run to its end."""

    def __init__(self, version: Version, bounds: Bounds, sample: int = 50, seed: int = 0) -> None:
        self.version, self.bounds = version, bounds
        self.counts: dict[int, Counter[str]] = defaultdict(Counter)
        """For each number of holes, those of the `COLUMNS`."""
        self.crossing: list[Candidate] = []
        """All the feasible configurations in which C crosses C_i or is lost."""
        rng, enumeration = random.Random(seed), Enumeration(version, bounds)
        self.harmless, self.infeasible = Sample(sample, rng), Sample(sample, rng)
        for candidate in enumeration:
            self._add(candidate)
        self.refuted = enumeration.refuted

    def _add(self, candidate: Candidate) -> None:
        counts = self.counts[len(candidate.holes)]
        counts["Configurations"] += 1
        if not candidate.is_feasible(self.version):
            self.infeasible.offer(candidate)
            return
        crosses, goes_round = candidate.crosses_C, candidate.goes_round_a_hole
        findings = {
            "Feasible": True,
            "C crosses Cᵢ": crosses,
            "Finger round a hole": goes_round,
            "C lost": candidate.loses_C,
            "Crosses, none round": crosses and not goes_round,
            "Finger meets P again": candidate.crosses_P_again,
        }
        counts.update(column for column, is_so in findings.items() if is_so)
        if crosses or candidate.loses_C:
            self.crossing.append(candidate)
        else:
            self.harmless.offer(candidate)

    @property
    def to_confirm(self) -> list[Candidate]:
        return [*self.crossing, *self.harmless.kept, *self.infeasible.kept]

    def disagreements(self) -> Iterator[tuple[Candidate, list[str]]]:
        for candidate in self.to_confirm:
            if findings := disagreements(candidate, self.version):
                yield candidate, findings
