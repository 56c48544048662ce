"""Coarse Reif: the cycles that cross P at a boundary vertex, found in the dense distance graph."""

from __future__ import annotations

import sys
from dataclasses import dataclass, replace

from ..graph._incise import Slit
from ..graph._kernel import ints
from ..structures._dense import DenseDistanceGraph
from ..structures._fr_dijkstra import Chain, Hop, darts_beneath, fr_dijkstra
from ..structures._skeleton import Skeleton
from . import _checks as check
from ._run import Run

Path = tuple[Hop | Chain, ...]


@dataclass(frozen=True, eq=False)
class Zone:
    """What lies between the paths P_low and P_high, which are `inner` and `outer`."""

    low: int
    high: int
    rungs: list[int]
    """The darts of the rungs that are still to be tried."""
    vertices: set[int]
    faces: set[int]
    """Those of the skeleton. A face is in one zone only."""
    inner: Path = ()
    outer: Path = ()
    shared: Chain | None = None
    """Where the two paths run together, as one edge of both. Every path between them takes it."""
    shared_links: frozenset[int] = frozenset()
    """The links that `shared` crosses, as far as they touch the zone."""


class CoarseReif:
    def __init__(
        self, slit: Slit, dense: DenseDistanceGraph, skeleton: Skeleton, from_bank: int, run: Run
    ) -> None:
        self._slit, self._dense, self._skeleton = slit, dense, skeleton
        self._from_bank, self._run = from_bank, run
        self._low_of = dict.fromkeys(skeleton.links_at, -1)  # the zone of each face

    def run(self) -> tuple[int, list[Zone]]:
        """The least weight found, and the zones between consecutive cycles."""
        vertices, faces = set(self._skeleton.face_at), set(self._low_of)
        weights, zones = self._divide(
            Zone(-1, sys.maxsize, self._slit.rungs.tolist(), vertices, faces)
        )
        return min(weights), zones

    def _divide(self, zone: Zone) -> tuple[list[int], list[Zone]]:
        if not zone.rungs:
            return [], [zone]
        slit, run, dense = self._slit, self._run, self._dense
        rung = zone.rungs[len(zone.rungs) // 2]
        source, target = (
            int(slit.graph.embedding.tail[rung ^ self._from_bank ^ end]) for end in (0, 1)
        )
        with run.tell.coarse(slit, zone.rungs, rung, self._from_bank, zone.vertices):
            search = fr_dijkstra(dense, source, zone.vertices, target, zone.shared)
            run.count(fr_dijkstra_runs=1, ddg_entries_read=search.entries_read)
            path = tuple(search.path_to(target))
            weight = dense.packing.unpack(dense.packed_length(search.key[target]))[0]
            run.check(check.dense_path, slit, rung ^ self._from_bank, path, weight)
            run.tell.dense_cycle(slit, rung, path, search.entries_read)
            if weight < run.best_weight:
                run.offer(slit.graph, ints(darts_beneath(path)), "crossing")

            halves = self._split(zone, rung, path)
            run.check(
                check.implicit_split, slit, rung, path, zone.vertices, [h.vertices for h in halves]
            )
            if len(zone.rungs) > 1:
                run.tell.coarse_split(slit, halves[0].vertices, halves[1].vertices)
            (s_weights, s_zones), (t_weights, t_zones) = (
                self._divide(self._contracted(h)) for h in halves
            )
        return [weight, *s_weights, *t_weights], s_zones + t_zones

    def _split(self, zone: Zone, rung: int, path: Path) -> tuple[Zone, Zone]:
        """The sides of s* and of t*. Both get the vertices of `path`."""
        skeleton, index = self._skeleton, int(self._slit.rung[rung])
        crossed = self._links(zone, path) ^ set(skeleton.links_across[rung >> 1])
        beside_t = int(self._slit.graph.embedding.left[rung])  # from the left bank to the right
        on_t_side = skeleton.sides(
            zone.faces, crossed, {beside_t: True}, lambda face: self._low_of[face] > index
        )
        t_faces = {face for face in zone.faces if on_t_side[face]}
        self._low_of.update(dict.fromkeys(t_faces, index))

        on_path = {path[0].tail, *(hop.head for hop in path)}
        t_vertices = {v for v in zone.vertices if self._low_of[skeleton.face_at[v]] >= index}
        middle = len(zone.rungs) // 2
        s_side = replace(zone, high=index, rungs=zone.rungs[:middle], outer=path)
        t_side = replace(zone, low=index, rungs=zone.rungs[middle + 1 :], inner=path)
        return (
            replace(
                s_side, vertices=zone.vertices - t_vertices | on_path, faces=zone.faces - t_faces
            ),
            replace(t_side, vertices=t_vertices | on_path, faces=t_faces),
        )

    def _links(self, zone: Zone, path: Path) -> set[int]:
        crossed: set[int] = set()
        for hop in path:
            crossed ^= self._skeleton.crossed_by(hop) if isinstance(hop, Hop) else zone.shared_links
        return crossed

    def _contracted(self, zone: Zone) -> Zone:
        """Merge the vertices of degree 2: those within the one stretch that both paths share."""
        if not zone.inner or not zone.outer:
            return zone
        inner, outer = (
            [path[0].tail, *(hop.head for hop in path)] for path in (zone.inner, zone.outer)
        )
        place = {vertex: i for i, vertex in enumerate(outer)}
        common = [i for i, vertex in enumerate(inner) if vertex in place]
        if len(common) < 3:
            return zone
        first, last = common[0], common[-1]
        parts = zone.inner[first:last]
        chain = Chain(inner[first], inner[last], sum(hop.key for hop in parts), parts)
        ends = self._skeleton.ends
        return replace(
            zone,
            vertices=zone.vertices - set(inner[first + 1 : last]),
            inner=(*zone.inner[:first], chain, *zone.inner[last:]),
            outer=(*zone.outer[: place[chain.tail]], chain, *zone.outer[place[chain.head] :]),
            shared=chain,
            shared_links=frozenset(
                link for link in self._links(zone, parts) if not zone.faces.isdisjoint(ends[link])
            ),
        )
