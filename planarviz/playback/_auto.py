"""The default method: the pruned search, and Reif's algorithm with bounds where that is slow."""

from __future__ import annotations

from .. import trace as ev
from .._words import count
from ..draw import dots
from ..graph import LEFT, RIGHT
from ._dijkstra import SEARCH
from ._problem import the_vertices
from ._reif import DIVIDE, REIF, ReifTeller, opening_of, vertex_of_path
from ._teller import Setting, Shown, shows, with_lines

_BOUND = "skip each pᵢ that a search from a whole bank rules out"


class AutoTeller(ReifTeller):
    search_listing = (
        *SEARCH,
        ("prune", "  if that is slow: drop what no better cycle can use"),
        ("", "    if little went: leave the rest to Divide"),
    )
    divide_listing = (
        *with_lines(DIVIDE, "incise", ("bound", f"    {_BOUND}"))[:-1],
        ("split", "  split H along S; Search, and then Divide, each side"),
    )
    reif_listing = with_lines(REIF, "reif-split", ("bound", f"  on each side, {_BOUND}"))

    @shows(ev.Pruned)
    def pruned(self, event: ev.Pruned, setting: Setting) -> Shown:
        left = (
            f"That leaves {count(len(event.edges), 'edge')}." if event.edges else "Nothing is left."
        )
        return Shown(
            "The searches are slow, so we clear away what no better cycle can use: the vertices "
            "that have had their search, each step as long as the best cycle, and whatever then "
            f"lies on no cycle. {left}",
            self.narrow(setting, event.edges),
        )

    @shows(ev.CrossingsBounded)
    def crossings_bounded(self, event: ev.CrossingsBounded, setting: Setting) -> Shown:
        opening = opening_of(setting)
        gone = [vertex_of_path(setting, i) for i in event.tried if i not in event.promising]
        copies = [opening.point(vertex, bank) for vertex in gone for bank in (LEFT, RIGHT)]
        return Shown(
            f"One search starts from all {count(len(event.tried), 'copy', 'copies')} on one bank "
            "at once. It shows that no path round the gap can beat the best cycle at "
            f"{the_vertices(len(gone))} in amber, so we skip those.",
            [*setting.marks, dots("removed", copies)],
        )
