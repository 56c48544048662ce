"""The inner recursion: Reif's algorithm on the implicitly incised dense distance graph."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from ...graph._incise import LEFT, RIGHT
from ...graph._kernel import ints
from ...structures._fr_dijkstra import Chain, Hop, Path, darts_beneath, fr_dijkstra, stops_of
from .._checks import require
from . import _checks as check
from ._incision import Incision
from ._level import Level


@dataclass(frozen=True, eq=False)
class Zone:
    """DDG_s or DDG_t: what lies between the paths `inner` and `outer`."""

    indices: range
    """Of the vertices of P that are still to be tried."""
    vertices: set[int]
    inner: Path = ()
    outer: Path = ()
    chains: tuple[Chain, ...] = ()


def inner_reif(level: Level, incision: Incision, candidates: list[int]) -> None:
    """Try the `candidates`, which are vertices of P, for both directions of crossing."""
    with level.tell.incision(incision, candidates):
        for bank in (LEFT, RIGHT):
            zone = Zone(range(len(candidates)), incision.vertices)
            InnerReif(level, incision, candidates, bank).divide(zone)


class InnerReif:
    def __init__(
        self, level: Level, incision: Incision, candidates: list[int], from_bank: int
    ) -> None:
        self._level, self._incision, self._run = level, incision, level.run
        self._candidates, self._from_bank = candidates, from_bank
        self._s_face = int(level.graph.embedding.left[incision.corners[0]])

    def divide(self, zone: Zone) -> None:
        """Offer the run C_i for each i of the zone. The globally shortest cycle is never lost."""
        run, level, index = self._run, self._level, zone.indices[len(zone.indices) // 2]
        with level.tell.inner(zone.indices, index, self._from_bank, zone.vertices):
            path, read = self.search(zone, self._candidates[index])
            if not path:  # Both banks are connected along P, so there is no other P_j either.
                run.check(require, not zone.inner and not zone.outer, "a zone has its paths P_j")
                run.tell.incision_skipped()
                return
            weight = level.pieces.dense.keys.length(sum(part.key for part in path))[0]
            run.check(check.property_one, level, self._incision, path)
            level.tell.inner_cycle(index, path, read)
            if weight < run.best_weight:
                run.offer(level.graph, ints(darts_beneath(path)), "crossing")
            if len(zone.indices) > 1:
                halves = self.split(zone, index, path)
                run.check(
                    check.implicit_split,
                    level,
                    self._incision,
                    path,
                    zone.vertices,
                    [h.vertices for h in halves],
                )
                level.tell.inner_split(halves[0].vertices, halves[1].vertices)
                for half in halves:
                    if half.indices:
                        self.divide(self._contracted(half))

    def search(self, zone: Zone, vertex: int) -> tuple[Path, int]:
        """P_i, with p_i attached for the moment, and how many entries were read to find it."""
        source, target = (vertex, ~vertex) if self._from_bank == LEFT else (~vertex, vertex)
        attached = list(self._incision.attach(vertex, self._from_bank, zone.vertices))
        self._run.count(attached_edges=len(attached))
        if len(zone.vertices) <= 2:  # a tiny subproblem has so few edges that it needs no heaps
            self._run.count(tiny_subproblems=1)
            edges: list[Hop | Chain] = [*attached, *zone.chains, *self._edges_among(zone.vertices)]
            return fr_dijkstra({}, source, (), target, edges).path_to(target), len(edges)
        search = fr_dijkstra(
            self._incision.terminals, source, zone.vertices, target, [*attached, *zone.chains]
        )
        self._run.count(fr_dijkstra_runs=1, ddg_entries_read=search.entries_read)
        return search.path_to(target), search.entries_read

    def _edges_among(self, vertices: set[int]) -> list[Hop]:
        terminals, keys = self._incision.terminals, self._level.pieces.dense.keys
        return [
            Hop(u, v, keys.of((trail := view.table.trail(row, column)).length()), trail, view)
            for u in vertices
            for v in vertices - {u}
            for view, row in terminals[u]
            for other, column in terminals[v]
            if other is view
        ]

    def split(self, zone: Zone, index: int, path: Path) -> tuple[Zone, Zone]:
        """DDG_s and DDG_t. The stops of `path` go to both, and the rest of P goes by its order."""
        skeleton, depth = self._level.skeleton, self._level.tree.tree.depth
        faces = self._faces(zone.vertices)
        far = skeleton.far_faces(path, faces)
        self._run.count(skeleton_steps=len(faces) + len(path))
        on_path = zone.vertices.intersection(stops_of(path))
        sides = on_path.copy(), on_path
        for copy in zone.vertices:
            if (vertex := max(copy, ~copy)) in self._incision.banks:
                sides[depth[vertex] > depth[self._candidates[index]]].add(copy)
            else:
                for face in skeleton.faces_at[vertex]:
                    sides[(face in far) != (self._s_face in far)].add(copy)
        before, after = range(zone.indices.start, index), range(index + 1, zone.indices.stop)
        s_chains, t_chains = (
            tuple(c for c in zone.chains if {c.tail, c.head} <= side) for side in sides
        )
        return (
            Zone(before, sides[0], zone.inner, path, s_chains),
            Zone(after, sides[1], path, zone.outer, t_chains),
        )

    def _faces(self, vertices: set[int]) -> set[int]:
        faces_at = self._level.skeleton.faces_at
        return {self._s_face, *(face for copy in vertices for face in faces_at[max(copy, ~copy)])}

    def _contracted(self, zone: Zone) -> Zone:
        """Merge the vertices of degree 2: those that only the two bounding paths lead to."""
        also_outer = {(part.tail, part.head) for part in zone.outer}
        shared = [part for part in zone.inner if (part.tail, part.head) in also_outer]
        on_both = {end for part in shared for end in (part.tail, part.head)}
        if len(shared) < 2:
            return zone
        incision = self._incision
        busy = {
            view for vertex in zone.vertices - on_both for view, _ in incision.terminals[vertex]
        }
        for i in zone.indices:
            if (vertex := self._candidates[i]) not in self._level.tree.is_boundary:
                busy |= {incision.view_at(vertex), incision.view_at(~vertex)}
        inside = {part.tail for part in shared} & {part.head for part in shared} & zone.vertices
        waiting = {
            copy for i in zone.indices for copy in (self._candidates[i], ~self._candidates[i])
        }
        gone = {
            v
            for v in inside - waiting
            if busy.isdisjoint(view for view, _ in incision.terminals[v])
        }
        if not gone:
            return zone

        vertices = zone.vertices - gone
        faces, chains = self._faces(vertices), {}
        for parts in _runs(zone.inner, gone):
            if len(parts) > 1:
                far = frozenset(self._level.skeleton.far_faces(parts, faces))
                chains[parts[0].tail] = Chain(
                    parts[0].tail, parts[-1].head, sum(p.key for p in parts), parts, far
                )
        self._run.count(merged_vertices=len(gone))
        inner, outer = (
            tuple(
                parts[0] if len(parts) == 1 else chains[parts[0].tail]
                for parts in _runs(path, gone)
            )
            for path in (zone.inner, zone.outer)
        )
        kept = [chain for chain in zone.chains if {chain.tail, chain.head} <= vertices]
        return replace(
            zone, vertices=vertices, inner=inner, outer=outer, chains=(*kept, *chains.values())
        )


def _runs(path: Path, gone: set[int]) -> list[Path]:
    """The parts of a path, grouped where they meet at a vertex that is `gone`."""
    starts = [i for i, part in enumerate(path) if part.tail not in gone]
    return [path[i:j] for i, j in pairwise([*starts, len(path)])]
