"""Trying a student's recursion: is the answer right, and was little enough searched?"""

from __future__ import annotations

import numbers
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from matplotlib.figure import Figure

from ... import gallery, parts
from ..._facade import core_of
from ..._numbers import Number, as_number, in_brief
from ..._words import count, sub
from ...draw import figure
from .._trials import Fault, Trial
from ._pictures import RegionView, WorkView, rows_of
from ._regions import Region, Search

_MOST_SEARCHES = 10
"""For each vertex of P. A function that makes more will hardly ever stop."""


@dataclass
class _Ledger:
    """What one call of the student's function has done."""

    searches: list[Search] = field(default_factory=list)
    refusal: tuple[Region, int] | None = None
    """A search that was asked of a region which lacks the vertex."""


@dataclass(frozen=True, repr=False)
class Path:
    """What ``region.search(i)`` returns: the path Pᵢ, with its ``length``."""

    i: int
    length: Number

    def __repr__(self) -> str:
        return f"<the path P_{self.i}, of length {self.length}>"


class OpenedRegion:
    """A part of the opened graph, as the student's function gets it."""

    def __init__(self, region: Region, ledger: _Ledger) -> None:
        self._region, self._ledger = region, ledger
        self._found: dict[Path, Search] = {}

    def search(self, i: int) -> Path:
        """Run Dijkstra's algorithm within this region, from one copy of pᵢ to the other."""
        region, ledger = self._region, self._ledger
        if not isinstance(i, numbers.Integral):
            raise TypeError(f"search needs a whole number, not {i!r}")
        if i not in region.places:
            ledger.refusal = region, int(i)
            raise ValueError(f"p_{i} is not in this region, which holds {self._holds()}")
        if len(ledger.searches) > _MOST_SEARCHES * len(region.slit.rungs):
            raise RuntimeError("the searches go on and on, so the recursion never stops")
        ledger.searches.append(search := region.search(int(i)))
        self._found[path := Path(search.i, search.length)] = search
        return path

    def split(self, path: Path) -> tuple[OpenedRegion, OpenedRegion]:
        """The two sides of a path Pᵢ: that with the vertices before pᵢ, and that with the rest."""
        if not isinstance(path, Path) or path not in self._found:
            raise TypeError("split needs a path that a search of this same region has returned")
        inner, outer = self._region.split(self._found[path])
        return OpenedRegion(inner, self._ledger), OpenedRegion(outer, self._ledger)

    def __repr__(self) -> str:
        return f"<a region of {count(self._region.face_count, 'face')}, with {self._holds()}>"

    def _holds(self) -> str:
        places = self._region.places
        if len(places) < 2:
            return f"only p_{places[0]}" if places else "no vertex of P"
        return f"p_{places[0]} to p_{places[-1]}"


@cache
def _whole(rings: int, cheapest: int) -> Region:
    plane = parts.embed(gallery.eddy(rings, cheapest))
    spoke = parts.walk(plane, [(ring, 0) for ring in range(rings)])
    return Region.whole(core_of(parts.incise(plane, spoke)))


class _Examiner:
    """For one graph."""

    def __init__(self, rings: int, cheapest: int) -> None:
        self._rings, self._cheapest = rings, cheapest
        self._ledgers: list[_Ledger] = []
        """The first is that of the trial. Any others are for the student's own experiments."""

    @property
    def _whole(self) -> Region:
        return _whole(self._rings, self._cheapest)

    def arguments(self) -> tuple[OpenedRegion, int, int]:
        self._ledgers.append(ledger := _Ledger())
        return OpenedRegion(self._whole, ledger), 0, self._rings - 1

    def judge(self, answer: Any) -> Fault | None:
        if (length := as_number(answer)) is None or isinstance(answer, str):
            raise TypeError(answer)
        whole, searches = self._whole, self._ledgers[0].searches
        best = min(map(whole.search, whole.places), key=lambda search: search.length)
        if length != best.length:
            cause = (
                "Your function found that path, but lost its length on the way back up."
                if any(search.i == best.i for search in searches)
                else f"Your function never searched from {sub('p', best.i)}."
            )
            return Fault(
                f"It returned {in_brief(length)}, but {sub('P', best.i)} (green) has length "
                f"{best.length}. {cause}",
                lambda: self.picture(missed=best),
            )
        work, levels = sum(each.region.face_count for each in searches), self._rings.bit_length()
        if work <= levels * whole.face_count:
            return None
        return Fault(
            f"The length is right, but its {len(searches)} searches covered {work} faces. "
            f"{levels} levels of {whole.face_count} faces, or {levels * whole.face_count}, are "
            f"enough. {self._advice(searches)}",
            self.picture,
        )

    def _advice(self, searches: list[Search]) -> str:
        if not any(search.region.level for search in searches):
            return "Every search was of the whole graph. Split it, and search only the two sides."
        if len({search.i for search in searches}) < len(searches):
            return "It searched from some vertex twice. Keep the path that a search returns."
        is_each_new = len({search.region for search in searches}) == len(searches)
        if is_each_new and any(_is_off_centre(region, i) for region, i, *_ in searches):
            return "Search from the middle vertex of each region, so that both sides are smaller."
        return "Hand each half of P its own side of the split."

    def picture(self, missed: Search | None = None) -> Figure:
        whole, ledger = self._whole, self._ledgers[0]
        view, title = RegionView(whole), "The paths that your function found, in grey"
        marks = [view.borders(ledger.searches)]
        if ledger.refusal:
            region, i = ledger.refusal
            title = f"It asked for {sub('p', i)} in this region. The rest is faint."
            marks += view.region(region, "candidate-area")
            marks += [view.ends(i)] if i in whole.places else []
        else:
            title = title if ledger.searches else "The opened graph"
            marks += view.region(whole, "candidate-area")
        if missed:
            marks += view.path(missed, "best")
        work = WorkView(whole.face_count, len(rows_of(ledger.searches, whole.face_count)))
        panels = view.panel(*marks, title=title), work.panel(ledger.searches)
        return figure(*panels[: 2 if ledger.searches else 1], description=title)


def _is_off_centre(region: Region, i: int) -> bool:
    return len(region.places) > 2 and abs(2 * i - region.places[0] - region.places[-1]) > 1


def trials() -> Iterator[Trial]:
    """The shortest path is planted at every place of each short P, so none may be skipped."""
    plans = [(rings, cheapest) for rings in range(2, 8) for cheapest in range(rings)]
    for rings, cheapest in [*plans, (10, 0), (10, 6), (12, 11)]:
        examiner = _Examiner(rings, cheapest)
        yield Trial((rings, cheapest), examiner.arguments, examiner.judge, examiner.picture)
