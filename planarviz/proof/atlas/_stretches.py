"""New walks, as the stretches of P, C and C_i that they are made of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from .._cores import ConfigurationCore


class Stretch(NamedTuple):
    walk: str
    """``"P"``, ``"C"`` or ``"C_i"``."""
    places: tuple[int, ...]
    """Which of that walk's darts it has, counting from 0."""


def darts_of(whole: ConfigurationCore, stretches: Iterable[Stretch]) -> list[int]:
    return [int(whole.walks[walk].darts[n]) for walk, places in stretches for n in places]


def as_stretches(whole: ConfigurationCore, darts: Sequence[int], prefer: str) -> list[Stretch]:
    """As few as there can be. Where two walks would do, the one to `prefer` is taken."""
    stretches, rest = [], list(darts)
    while rest:
        longest = max(
            _beginnings(whole, rest), key=lambda each: (len(each.places), each.walk == prefer)
        )
        stretches.append(longest)
        rest = rest[len(longest.places) :]
    return stretches


def _beginnings(whole: ConfigurationCore, darts: Sequence[int]) -> Iterator[Stretch]:
    """Each stretch with which these darts begin, as far as it goes."""
    for name, walk in whole.walks.items():
        own = walk.darts.tolist()
        for start in (n for n, dart in enumerate(own) if dart == darts[0]):
            onwards = [*range(start, len(own)), *(range(start) if name != "P" else ())]
            size = 0
            while size < min(len(onwards), len(darts)) and own[onwards[size]] == darts[size]:
                size += 1
            yield Stretch(name, tuple(onwards[:size]))


class Graft(NamedTuple):
    """How a new walk differs from the one that it rivals."""

    kept: list[Stretch]
    dropped: list[Stretch]
    """These two make up the old walk."""
    taken: list[Stretch]
    """These take the place of the dropped ones."""

    @classmethod
    def of(cls, whole: ConfigurationCore, name: str, new_walk: Sequence[Stretch]) -> Graft:
        kept, taken, unused = [], [], set(range(len(whole.walks[name].darts)))
        for stretch in new_walk:
            if stretch.walk == name and unused.issuperset(stretch.places):
                kept.append(stretch)
                unused -= set(stretch.places)
            else:
                taken.append(stretch)
        return cls(kept, runs_of(whole, name, unused), taken)


def runs_of(whole: ConfigurationCore, name: str, places: Iterable[int]) -> list[Stretch]:
    """Some places of a walk, as the fewest stretches. On a cycle, one may pass the start."""
    runs: list[list[int]] = []
    for place in sorted(places):
        if runs and runs[-1][-1] == place - 1:
            runs[-1].append(place)
        else:
            runs.append([place])
    last = len(whole.walks[name].darts) - 1
    if name != "P" and len(runs) > 1 and (runs[0][0], runs[-1][-1]) == (0, last):
        runs = [runs[-1] + runs[0], *runs[1:-1]]
    return [Stretch(name, tuple(run)) for run in runs]
