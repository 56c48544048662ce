"""The pruned search from every vertex."""

from __future__ import annotations

import numpy as np

from .. import trace as ev
from .._numbers import in_brief
from .._words import vertices
from ._problem import ProblemTeller
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows

SEARCH: Listing = (
    ("search", "Search(H): for each vertex v in turn"),
    ("search-source", "  grow paths from v, no further than the best so far"),
    ("keep", f"  if one returns to v: {KEEP}"),
    ("", "  leave v out of the later searches"),
)


class DijkstraTeller(ProblemTeller):
    search_listing = SEARCH

    @opens(ev.SearchStarted)
    def search_call(self, event: ev.SearchStarted, caller: ev.Event | None) -> Opened:
        return Opened(f"Search from {vertices(event.vertices)}", self.search_listing)

    @shows(ev.SearchStarted)
    def search_started(self, event: ev.SearchStarted, setting: Setting) -> Shown:
        return Shown(
            f"Run Dijkstra's algorithm from each of {vertices(event.vertices)} in turn. A search "
            "can stop once its paths are as long as the best cycle, so later searches are short.",
            setting.marks,
        )

    @shows(ev.SourceSearched)
    def source_searched(self, event: ev.SourceSearched, setting: Setting) -> Shown:
        heads = self.drawing.embedding.head[list(event.darts)]
        first_visits = [event.darts[i] for i in sorted(np.unique(heads, return_index=True)[1])]
        outcome = f"reaches {vertices(len(first_visits))}" if first_visits else "has nowhere to go"
        caption = f"The search from {self.name(event.source)} {outcome}."
        if not isinstance(self.previous, ev.SearchStarted):
            caption += " It skips those that have had their turn."
        if self.best is not None:
            caption += f" Paths of length {in_brief(self.best)} or more cannot help."
        return Shown(caption, setting.marks + self.tree(event.source, first_visits))
