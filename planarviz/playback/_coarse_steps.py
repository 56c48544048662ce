"""The scenes and the captions of coarse and refined Reif."""

from __future__ import annotations

from collections.abc import Sequence

from .. import trace as ev
from .._words import count, listed, sub, vertices
from ..draw import Mark, dots
from ..draw.panels import piece_lines
from ..graph import LEFT, RIGHT
from ._captions import Captions
from ._scenes import Scenes, Setting


class CoarseScenes(Scenes):
    _coarse_cycles: tuple[Mark, ...] = ()

    def _scene(self, event: ev.Event, setting: Setting) -> list[Mark]:
        match event:
            case ev.PiecesMade():
                boundary = dots("boundary", self._drawing.points[list(event.boundary)])
                return [*setting.marks, *piece_lines(self._drawing, event.pieces), boundary]
            case ev.DenseGraphBuilt():
                return [*setting.marks, self._dots("boundary", setting, event.boundary)]
            case ev.CoarseEntered():
                boundary = self._dots("boundary", setting, event.boundary)
                setting.region = [boundary, *self._terminals(setting, event.middle)]
                return setting.marks + setting.region
            case ev.DenseCycleFound():
                marks = super()._scene(event, setting)
                self._coarse_cycles += tuple(setting.cycle)
                return [*marks, self._dots("terminal", setting, event.stops)]
            case ev.CoarseSplit():
                s_side = self._dots("s-boundary", setting, event.s_boundary)
                t_side = self._dots("t-boundary", setting, event.t_boundary)
                return [*setting.marks, *setting.cycle, s_side, t_side]
            case ev.Refining():
                cycles, self._coarse_cycles = self._coarse_cycles, ()
                return [*setting.marks, *cycles]
        return super()._scene(event, setting)

    def _dots(self, role: str, setting: Setting, copies: Sequence[int]) -> Mark:
        opening = setting.opening
        assert opening is not None
        return dots(
            role, [opening.point(~v, RIGHT) if v < 0 else opening.point(v, LEFT) for v in copies]
        )


class CoarseCaptions(Captions):
    def _caption(self, event: ev.Event) -> str:
        match event:
            case ev.PiecesMade() if len(event.pieces) == 1:
                return (
                    f"This part has at most r = {event.r} vertices, so it is a single piece, and "
                    "plain Reif will do."
                )
            case ev.PiecesMade():
                return (
                    f"Divide the edges into {len(event.pieces):,} pieces of at most r = {event.r} "
                    "vertices. A path can pass from one to another only at the "
                    f"{len(event.boundary):,} "
                    "boundary vertices, in black."
                )
            case ev.DenseGraphBuilt():
                return (
                    "In each piece, find the distances between its boundary vertices: "
                    f"{event.entries:,} in all, by {count(event.pivots, 'pivot')} of MSSP. "
                    "Searches can "
                    "now leap from boundary to boundary. Those on P are "
                    f"{listed([sub('p', i) for i in event.coarse])}."
                )
            case ev.CoarseEntered():
                self._reif = event
                way = "from right to left" if event.from_bank == LEFT else "from left to right"
                return (
                    f"Coarse step, for cycles that cross P {way}. Try {sub('p', event.middle)}, "
                    "the middle "
                    "one of the boundary vertices of P that are left here. Its search may stop at "
                    "the "
                    f"{vertices(len(event.boundary))} shown."
                )
            case ev.DenseCycleFound():
                return (
                    f"FR-Dijkstra reads {count(event.entries_read, 'distance')}, and makes "
                    f"{count(len(event.stops) - 1, 'leap')}. {super()._caption(event)}"
                )
            case ev.CoarseSplit():
                return (
                    "By Lemma 2, later paths keep to one side of this one. Without looking inside "
                    "the "
                    f"pieces, give {vertices(len(event.s_boundary))} to the side of s* (amber) and "
                    f"{len(event.t_boundary):,} to the side of t* (purple). Those on the path go "
                    "to both."
                )
            case ev.Refining() if not event.zones:
                return "Every vertex of P is a boundary vertex, so nothing is left to refine."
            case ev.Refining():
                return (
                    "The coarse cycles cut the graph into zones. The other vertices of P lie in "
                    f"{event.zones:,} of them, at most r in each. So plain Reif finishes each zone "
                    "in "
                    "log r levels, where it would need log n for the whole graph."
                )
        return super()._caption(event)
