"""Conquering by coarse and refined Reif, on dense distance graphs."""

from __future__ import annotations

from collections.abc import Sequence

from .. import trace as ev
from .._words import count, sub, vertices
from ..draw import Mark, dots
from ..draw.panels import walk_role
from ..graph import LEFT, RIGHT
from ._land import Land
from ._reif import ReifTeller, crossing_label, crossing_way, opening_of, span_label
from ._separators import dividing
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows
from ._turns import in_a_row
from ._unfolding import paths_beneath, unfolding

_CROSS: Listing = (
    ("incise", "Cross(H, P), with H cut open along P"),
    ("dense", "  for each piece: its dense distance graph, by MSSP"),
    ("", "  for each direction: Coarse(the boundary vertices of P)"),
    ("refine", "    Reif(the zone, its part of P) between each two of its cycles"),
    ("keep", f"  {KEEP}"),
)
_COARSE: Listing = (
    ("coarse", "Coarse(B): let pᵢ be the middle vertex of B"),
    ("coarse-path", "  Cᵢ ← FR-Dijkstra between the two copies of pᵢ"),
    ("keep", f"  {KEEP}"),
    ("coarse-split", "  share out the boundary vertices between the sides of Cᵢ"),
    ("", "  Coarse(B before pᵢ); Coarse(B after pᵢ)"),
)

_MOST_NAMED_ON_P = 6


class ItalianoTeller(ReifTeller):
    divide_listing = dividing(
        ("pieces", "  divide H into pieces of at most r vertices"),
        ("incise", "  cut H open along P; Cross(H, P)"),
    )
    _coarse_cycles: tuple[Mark, ...] = ()
    _first_land: Land | None = None

    @shows(ev.PiecesMade)
    def pieces_made(self, event: ev.PiecesMade, setting: Setting) -> Shown:
        if len(event.pieces) == 1:
            caption = (
                f"This part has at most r = {event.r} vertices, so it is a single piece, and "
                "Reif's algorithm will do."
            )
        else:
            caption = (
                f"Divide the edges into {len(event.pieces):,} pieces of at most r = {event.r} "
                "vertices. A path can pass from one piece to another only at the "
                f"{len(event.boundary):,} boundary vertices, the large dots."
            )
        setting.land = land = Land(self.drawing, self.sheet, event.pieces)
        self._first_land = self._first_land or land
        boundary = self.dots_at("boundary", event.boundary)
        return Shown(caption, [*setting.marks, *land.lines, boundary])

    def finished(self, event: ev.Finished, setting: Setting) -> Shown:
        setting.land = self._first_land
        return super().finished(event, setting)

    def incision_call(self, event: ev.Incised, caller: ev.Event | None) -> Opened:
        return Opened(crossing_label(event), _CROSS)

    @shows(ev.DenseGraphBuilt)
    def dense_graph_built(self, event: ev.DenseGraphBuilt, setting: Setting) -> Shown:
        named = event.coarse if len(event.coarse) <= _MOST_NAMED_ON_P else ()
        which = f": {in_a_row([sub('p', i) for i in named])}" if named else ""
        return Shown(
            "Within each piece, measure the distance from every boundary vertex to every other. "
            f"These {count(event.entries, 'distance')} are the edges of the dense distance graph "
            f"(DDG), and MSSP finds them in {count(event.pivots, 'pivot')}. P has "
            f"{count(len(event.coarse), 'boundary vertex', 'boundary vertices')}{which}.",
            [
                *setting.marks,
                _copies("boundary", setting, event.boundary),
                *self.names_on_p(setting, named, []),
            ],
        )

    @opens(ev.CoarseEntered)
    def coarse_call(self, event: ev.CoarseEntered, caller: ev.Event | None) -> Opened:
        return Opened(span_label("Coarse", event, caller), _COARSE)

    @shows(ev.CoarseEntered)
    def coarse_entered(self, event: ev.CoarseEntered, setting: Setting) -> Shown:
        boundary = _copies("boundary", setting, event.boundary)
        setting.entered, setting.region = event, [boundary, *self.terminals(setting, event.middle)]
        return Shown(
            f"We seek cycles that cross P from {crossing_way(event)} at a boundary vertex. Try "
            f"{sub('p', event.middle)}, the middle one of those that are left here. Its search "
            f"hops between the {vertices(len(event.boundary))} shown as large dots.",
            setting.marks + setting.region,
        )

    @shows(ev.DenseCycleFound)
    def dense_cycle_found(self, event: ev.DenseCycleFound, setting: Setting) -> Shown:
        plain = self.cycle_found(event, setting)
        name, lengths = setting.cycle[-1], [m for m in plain.search if m.role == "walk-length"]
        role, paths = walk_role(self.searched, event.walk), paths_beneath(event, self.drawing)
        setting.cycle, straight = unfolding(self.sheet, role, paths, opening_of(setting).walk)
        setting.cycle.append(name)
        self._coarse_cycles += tuple(setting.cycle)
        stops = _copies("terminal", setting, event.stops)
        return Shown(
            f"FR-Dijkstra reads {count(event.entries_read, 'distance')}, and goes round the gap by "
            f"{count(len(event.stops) - 1, 'DDG edge')} (thin). {plain.caption}",
            [*setting.marks, *setting.region, *setting.cycle, straight, stops, *lengths],
            plain.on_input,
        )

    @shows(ev.CoarseSplit)
    def coarse_split(self, event: ev.CoarseSplit, setting: Setting) -> Shown:
        s_side = _copies("s-boundary", setting, event.s_boundary)
        t_side = _copies("t-boundary", setting, event.t_boundary)
        return Shown(
            "No later path needs to cross the blue one (Lemma 2). So, without looking inside the "
            f"pieces, give {len(event.s_boundary):,} of the boundary vertices to the side of s* "
            f"(amber) and {len(event.t_boundary):,} to the side of t* (purple). Those on the path "
            "go to both.",
            [*setting.marks, *setting.cycle, s_side, t_side],
        )

    @shows(ev.Refining)
    def refining(self, event: ev.Refining, setting: Setting) -> Shown:
        cycles, self._coarse_cycles = self._coarse_cycles, ()
        if event.zones:
            caption = (
                "The blue paths cut the graph into zones, and the vertices of P that are still to "
                f"try lie in {event.zones:,} of them. No zone has more than r of those, so Reif's "
                "algorithm finishes each in log r levels, where the whole graph would need log n."
            )
        else:
            caption = "Every vertex of P is a boundary vertex, so nothing is left to refine."
        return Shown(caption, [*setting.marks, *cycles])


def _copies(role: str, setting: Setting, copies: Sequence[int]) -> Mark:
    """Dots in the opened graph, where ``~v`` is the copy of v on the right bank."""
    opening = opening_of(setting)
    return dots(
        role, [opening.point(~v, RIGHT) if v < 0 else opening.point(v, LEFT) for v in copies]
    )
