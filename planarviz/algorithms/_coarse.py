"""Coarse Reif: the cycles that cross P at a boundary vertex, found in the dense distance graph."""

from __future__ import annotations

import sys
from dataclasses import dataclass, replace

from .. import trace as ev
from ..graph import Slit, ints
from ..structures import (
    Chain,
    DenseDistanceGraph,
    Path,
    Skeleton,
    darts_beneath,
    ddg_edges_in,
    fr_dijkstra,
    stops_of,
)
from . import _checks as check
from ._audience import Told, told_copies, told_spans
from ._run import Run, narration


@dataclass(frozen=True, eq=False)
class CoarseZone:
    """What lies between the paths P_low and P_high, which are `inner` and `outer`."""

    low: int
    high: int
    rungs: list[int]
    """The darts of the rungs that are still to be tried."""
    vertices: set[int]
    inner: Path = ()
    outer: Path = ()
    shared: Chain | None = None
    """Where the two paths run together, as one edge of both. Every path between them takes it."""


class CoarseReif:
    def __init__(
        self, slit: Slit, dense: DenseDistanceGraph, skeleton: Skeleton, from_bank: int, run: Run
    ) -> None:
        self._slit, self._dense, self._skeleton = slit, dense, skeleton
        self._from_bank, self._run = from_bank, run

    def run(self) -> tuple[int, list[CoarseZone]]:
        """The least weight found, and the zones between consecutive cycles."""
        vertices = set(self._skeleton.faces_at)
        weights, zones = self._divide(
            CoarseZone(-1, sys.maxsize, self._slit.rungs.tolist(), vertices)
        )
        return min(weights), zones

    def _divide(self, zone: CoarseZone) -> tuple[list[int], list[CoarseZone]]:
        if not zone.rungs:
            return [], [zone]
        slit, run, dense = self._slit, self._run, self._dense
        rung = zone.rungs[len(zone.rungs) // 2]
        across = rung ^ self._from_bank
        source, target = slit.graph.embedding.tail[[across, across ^ 1]].tolist()
        with _tell_entered(run, slit, zone, rung, self._from_bank):
            chains = [zone.shared] if zone.shared else []
            search = fr_dijkstra(dense.terminals, source, zone.vertices, target, chains)
            run.count(fr_dijkstra_runs=1, ddg_entries_read=search.entries_read)
            path = search.path_to(target)
            weight = dense.keys.length(search.key[target])[0]
            run.check(check.dense_path, slit, across, path, weight)
            _tell_cycle(run, slit, rung, path, search.entries_read)
            if weight < run.best_weight:
                run.offer(slit.graph, ints(darts_beneath(path)), "crossing")

            halves = self._split(zone, rung, path)
            run.check(
                check.implicit_split, slit, rung, path, zone.vertices, [h.vertices for h in halves]
            )
            if len(zone.rungs) > 1:
                _tell_split(run, slit, halves)
            (s_weights, s_zones), (t_weights, t_zones) = (
                self._divide(self._contracted(h)) for h in halves
            )
        return [weight, *s_weights, *t_weights], s_zones + t_zones

    def _split(self, zone: CoarseZone, rung: int, path: Path) -> tuple[CoarseZone, CoarseZone]:
        """The sides of s* and of t*. Both get the vertices of `path`."""
        faces_at, index = self._skeleton.faces_at, int(self._slit.rung[rung])
        far = self._skeleton.far_faces(path, self._faces(zone.vertices), [rung])
        beside_t = int(self._slit.graph.embedding.left[rung])  # from the left bank to the right
        t_side = {v for v in zone.vertices if (faces_at[v][0] in far) == (beside_t in far)}
        on_path, middle = set(stops_of(path)), len(zone.rungs) // 2
        before, after = zone.rungs[:middle], zone.rungs[middle + 1 :]
        return (
            replace(
                zone,
                high=index,
                rungs=before,
                outer=path,
                vertices=zone.vertices - t_side | on_path,
            ),
            replace(zone, low=index, rungs=after, inner=path, vertices=t_side | on_path),
        )

    def _faces(self, vertices: set[int]) -> set[int]:
        return {face for vertex in vertices for face in self._skeleton.faces_at[vertex]}

    def _contracted(self, zone: CoarseZone) -> CoarseZone:
        """Merge the vertices of degree 2: those within the one stretch that both paths share."""
        if not zone.inner or not zone.outer:
            return zone
        inner, outer = stops_of(zone.inner), stops_of(zone.outer)
        place = {vertex: i for i, vertex in enumerate(outer)}
        common = [i for i, vertex in enumerate(inner) if vertex in place]
        if len(common) < 3:
            return zone
        first, last = common[0], common[-1]
        parts = zone.inner[first:last]
        vertices = zone.vertices - set(inner[first + 1 : last])
        far = frozenset(self._skeleton.far_faces(parts, self._faces(vertices)))
        chain = Chain(inner[first], inner[last], sum(part.key for part in parts), parts, far)
        return replace(
            zone,
            vertices=vertices,
            inner=(*zone.inner[:first], chain, *zone.inner[last:]),
            outer=(*zone.outer[: place[chain.tail]], chain, *zone.outer[place[chain.head] :]),
            shared=chain,
        )


@narration
def _tell_entered(run: Run, slit: Slit, zone: CoarseZone, rung: int, from_bank: int) -> Told:
    first, middle, last = slit.rung[[zone.rungs[0], rung, zone.rungs[-1]]].tolist()
    return run.tell(
        ev.CoarseEntered,
        from_bank=from_bank,
        first=first,
        middle=middle,
        last=last,
        boundary=told_copies(slit.graph, sorted(zone.vertices)),
    )


@narration
def _tell_cycle(run: Run, slit: Slit, rung: int, path: Path, entries_read: int) -> None:
    walk = slit.graph.original_darts(ints(darts_beneath(path)))
    stops = [path[0].tail, *(ddg_edge.head for ddg_edge in ddg_edges_in(path))]
    run.tell(
        ev.DenseCycleFound,
        index=int(slit.rung[rung]),
        walk=walk,
        length=run.length_of(walk),
        stops=told_copies(slit.graph, stops),
        entries_read=entries_read,
        spans=told_spans(slit.graph, path),
    )


@narration
def _tell_split(run: Run, slit: Slit, halves: tuple[CoarseZone, CoarseZone]) -> None:
    s_boundary, t_boundary = (told_copies(slit.graph, sorted(half.vertices)) for half in halves)
    run.tell(ev.CoarseSplit, s_boundary=s_boundary, t_boundary=t_boundary)
