"""Reif's recursion, told level by level."""

from __future__ import annotations

from ..._numbers import in_brief
from ..._words import sub
from ...draw import Mark, Steps
from ...parts import IncisionCore
from ._pictures import RegionView, WorkView
from ._regions import Region, Search

_LEGEND = {
    "candidate": "this search, and its region",
    "plain": "earlier paths",
    "best": "the shortest so far",
    "side-a": "side of s*",
    "side-b": "side of t*",
}


def reif_steps(incision: IncisionCore) -> Steps:
    return _Teller(Region.whole(incision)).told()


class _Teller:
    def __init__(self, whole: Region) -> None:
        self._whole, self._levels = whole, len(whole.places).bit_length()
        self._view, self._work = RegionView(whole), WorkView(whole.face_count, self._levels)
        self._steps = Steps(legend=_LEGEND)
        self._searches: list[Search] = []

    def told(self) -> Steps:
        self._begin()
        waiting = [self._whole]
        for region in waiting:  # It grows as we go.
            search = region.search(region.places[len(region.places) // 2])
            self._tell_search(search)
            if len(region.places) > 1:
                halves = region.split(search)
                self._tell_split(search, *halves)
                waiting += [half for half in halves if half.places]
        self._end()
        return self._steps

    @property
    def _best(self) -> Search:
        return min(self._searches, key=lambda search: search.length)

    def _add(self, caption: str, *marks: Mark, latest: Search | None = None) -> None:
        title = "The opened graph"
        if self._searches:
            title = f"Shortest so far: length {in_brief(self._best.length)}"
        earlier = self._view.borders(each for each in self._searches if each is not latest)
        graph = self._view.panel(earlier, *marks, title=title)
        self._steps.add(caption, graph, self._work.panel(self._searches, latest))

    def _begin(self) -> None:
        count, faces = len(self._whole.places), self._whole.face_count
        self._add(
            f"The path has {count} vertices, {_span(self._whole)}. The shaded graph has {faces} "
            f"faces, so {count} searches of all of it would cover {count} × {faces} = "
            f"{count * faces} faces. Let us do better.",
            *self._view.region(self._whole, "candidate-area"),
        )

    def _tell_search(self, search: Search) -> None:
        region, p = search.region, sub("p", search.i)
        found = f"{sub('P', search.i)} (blue) has length {in_brief(search.length)}"
        if not self._searches:
            caption = (
                f"Start with the middle vertex, {p}. Search the whole graph, from one of its "
                f"copies to the other. The shortest path {found}."
            )
        else:
            best = self._best.length
            verdict = "beats" if search.length < best else "does not beat"
            verdict = "only ties with" if search.length == best else verdict
            choice = (
                f"Of {_span(region)}, the middle one is {p}. Search only its region"
                if len(region.places) > 1
                else f"Only {p} is left in this region. Search the region"
            )
            caption = (
                f"{choice}, which has {region.face_count} faces (shaded). The path {found}, which "
                f"{verdict} {in_brief(best)}, the shortest so far."
            )
        self._searches.append(search)
        marks = self._view.region(region, "candidate-area") + self._view.path(search, grows=True)
        self._add(caption, *marks, latest=search)

    def _tell_split(self, search: Search, inner: Region, outer: Region) -> None:
        path = sub("P", search.i)
        start = (
            f"Split again, along {path}."
            if search.region.level
            else f"By Lemma 2, no other path needs to cross {path}, so split the graph along it."
        )
        self._add(
            f"{start} The side of s* (amber) keeps {_span(inner)} and {inner.face_count} faces. "
            f"The side of t* (purple) keeps {_span(outer)} and {outer.face_count} faces.",
            *self._view.region(inner, "side-a-area"),
            *self._view.region(outer, "side-b-area"),
            *self._view.path(search),
            latest=search,
        )

    def _end(self) -> None:
        best, faces, count = self._best, self._whole.face_count, len(self._searches)
        work = sum(search.region.face_count for search in self._searches)
        self._add(
            f"The shortest of all is {sub('P', best.i)} (green), of length "
            f"{in_brief(best.length)}. The regions of one level share no face, so each level "
            f"covers the graph just once. In all we searched {work} faces, not {count * faces}.",
            *self._view.path(best, "best", grows=True),
        )


def _span(region: Region) -> str:
    names = [sub("p", i) for i in region.places]
    return f"{names[0]} to {names[-1]}" if len(names) > 2 else " and ".join(names) or "no vertex"
