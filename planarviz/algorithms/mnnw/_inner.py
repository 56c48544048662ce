"""The inner recursion: Reif's algorithm on the implicitly incised dense distance graph."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from ...graph import LEFT, RIGHT, ints
from ...structures import (
    Chain,
    DdgEdge,
    Path,
    Terminals,
    darts_beneath,
    fr_dijkstra,
    original_vertex,
    stops_of,
)
from .._version import Version
from . import _checks as check
from ._incision import DenseIncision
from ._setup import Setup
from ._watch import Watch


@dataclass(frozen=True, eq=False)
class Zone:
    """DDG_s or DDG_t: what lies between the paths `inner` and `outer`."""

    indices: range
    """Of the vertices of P that are still to be tried."""
    vertices: set[int]
    terminals: Terminals
    """The subpieces that are searched at each of the `vertices`."""
    inner: Path = ()
    outer: Path = ()
    chains: Path = ()
    """What is left of the other subpieces, since their vertices of degree 2 were merged."""

    @classmethod
    def whole(cls, incision: DenseIncision, candidates: list[int]) -> Zone:
        return cls(range(len(candidates)), incision.vertices, incision.terminals)

    def around(self, index: int) -> tuple[range, range]:
        """The indices before one of them, and those after it."""
        return range(self.indices.start, index), range(index + 1, self.indices.stop)


def inner_reif(setup: Setup, incision: DenseIncision, candidates: list[int]) -> None:
    """Try the `candidates`, which are vertices of P, for both directions of crossing."""
    with setup.tell.incision(incision, candidates):
        for bank in (LEFT, RIGHT):
            InnerReif(setup, incision, candidates, bank).divide(Zone.whole(incision, candidates))


class InnerReif:
    def __init__(
        self, setup: Setup, incision: DenseIncision, candidates: list[int], from_bank: int
    ) -> None:
        self._setup, self._incision, self._run = setup, incision, setup.run
        self._candidates, self._from_bank = candidates, from_bank
        self._s_face = int(setup.graph.embedding.left[incision.corners[0]])
        is_watched = setup.run.validates and setup.run.version is not Version.NO_COVER
        self._watch = Watch(setup, incision, candidates, from_bank) if is_watched else None

    def divide(self, zone: Zone) -> None:
        """Offer the run C_i for each i of the zone. The globally shortest cycle is never lost."""
        run, setup, index = self._run, self._setup, zone.indices[len(zone.indices) // 2]
        with setup.tell.inner(zone.indices, index, self._from_bank, zone.vertices):
            path, read = self.search(zone, self._candidates[index])
            if self._watch:
                self._watch.searched(index, path)
            if not path:
                self._pass_over(zone, index)
                return
            weight = setup.pieces.dense.keys.length(sum(part.key for part in path))[0]
            run.check(check.property_one, setup, self._incision, path)
            setup.tell.inner_cycle(index, path, read)
            if weight < run.best_weight:
                run.offer(setup.graph, ints(darts_beneath(path)), "crossing")
            if len(zone.indices) > 1:
                halves = self.split(zone, index, path)
                run.check(
                    check.implicit_split,
                    setup,
                    self._incision,
                    path,
                    zone.vertices,
                    [h.vertices for h in halves],
                )
                setup.tell.inner_split(halves[0].vertices, halves[1].vertices)
                parts = [self._contracted(half) for half in halves if half.indices]
                if self._watch:
                    self._watch.split(zone, parts, path)
                for part in parts:
                    self.divide(part)

    def _pass_over(self, zone: Zone, index: int) -> None:
        """There is no P_i, and so nothing to split along."""
        if not zone.inner and not zone.outer:  # P still leads both ways, so there is no P_j either
            self._run.tell.incision_skipped()
            return
        for indices in filter(None, zone.around(index)):
            self.divide(replace(zone, indices=indices))

    def search(self, zone: Zone, vertex: int) -> tuple[Path, int]:
        """P_i, with p_i attached for the moment, and how many entries were read to find it."""
        source, target = (vertex, ~vertex) if self._from_bank == LEFT else (~vertex, vertex)
        attached = list(self._incision.attach(vertex, self._from_bank, zone.vertices))
        self._run.count(attached_edges=len(attached))
        if len(zone.vertices) <= 2:  # a tiny subproblem has so few edges that it needs no heaps
            self._run.count(tiny_subproblems=1)
            edges: list[DdgEdge | Chain] = [*attached, *zone.chains, *self._edges_of(zone)]
            return fr_dijkstra({}, source, (), target, edges).path_to(target), len(edges)
        search = fr_dijkstra(
            zone.terminals, source, zone.vertices, target, [*attached, *zone.chains]
        )
        self._run.count(fr_dijkstra_runs=1, ddg_entries_read=search.entries_read)
        return search.path_to(target), search.entries_read

    def _edges_of(self, zone: Zone) -> list[DdgEdge]:
        vertices, terminals, keys = zone.vertices, zone.terminals, self._setup.pieces.dense.keys
        return [
            DdgEdge(
                u, v, keys.of((trail := clique.table.trail(row, column)).length()), trail, clique
            )
            for u in vertices
            for v in vertices - {u}
            for clique, row in terminals[u]
            for other, column in terminals[v]
            if other is clique
        ]

    def split(self, zone: Zone, index: int, path: Path) -> tuple[Zone, Zone]:
        """DDG_s and DDG_t. The stops of `path` go to both, and the rest of P goes by its order."""
        skeleton, depth = self._setup.skeleton, self._setup.tree.tree.depth
        faces = self._faces(zone.vertices)
        far = skeleton.far_faces(path, faces)
        self._run.count(skeleton_steps=len(faces) + len(path))
        on_both = zone.vertices.intersection(stops_of(path)) | self._incision.always_kept
        sides = on_both.copy(), on_both
        for copy in zone.vertices:
            if (vertex := original_vertex(copy)) in self._incision.banks:
                sides[depth[vertex] > depth[self._candidates[index]]].add(copy)
            else:
                for face in skeleton.faces_at[vertex]:
                    sides[(face in far) != (self._s_face in far)].add(copy)
        before, after = zone.around(index)
        s_chains, t_chains = (
            tuple(c for c in zone.chains if {c.tail, c.head} <= side) for side in sides
        )
        return (
            Zone(before, sides[0], zone.terminals, zone.inner, path, s_chains),
            Zone(after, sides[1], zone.terminals, path, zone.outer, t_chains),
        )

    def _faces(self, vertices: set[int]) -> set[int]:
        faces_at = self._setup.skeleton.faces_at
        return {
            self._s_face,
            *(face for copy in vertices for face in faces_at[original_vertex(copy)]),
        }

    def _contracted(self, zone: Zone) -> Zone:
        """Merge the vertices of degree 2. Of their subpieces, only the two bounding paths stay."""
        if not (gone := self._of_degree_two(zone)):
            return zone
        self._run.count(merged_vertices=len(gone))
        vertices = zone.vertices - gone
        faces, chains = self._faces(vertices), {}
        for parts in _runs(zone.inner, gone):
            if len(parts) > 1:
                far = frozenset(self._setup.skeleton.far_faces(parts, faces))
                chains[parts[0].tail] = Chain(
                    parts[0].tail, parts[-1].head, sum(p.key for p in parts), parts, far
                )
        inner, outer = (
            tuple(
                parts[0] if len(parts) == 1 else chains[parts[0].tail]
                for parts in _runs(path, gone)
            )
            for path in (zone.inner, zone.outer)
        )
        retired = {clique for vertex in gone for clique, _ in zone.terminals[vertex]}
        terminals = {
            vertex: [
                (clique, row) for clique, row in zone.terminals[vertex] if clique not in retired
            ]
            for vertex in vertices
        }
        lone_edges = (
            ddg_edge
            for ddg_edge in inner + outer
            if isinstance(ddg_edge, DdgEdge) and ddg_edge.clique in retired
        )
        edges: Path = (*zone.chains, *chains.values(), *lone_edges)
        kept = tuple(edge for edge in edges if {edge.tail, edge.head} <= vertices)
        return Zone(zone.indices, vertices, terminals, inner, outer, kept)

    def _of_degree_two(self, zone: Zone) -> set[int]:
        """The vertices that both bounding paths run through, and that lead nowhere else.

        A subpiece is *busy* if it has a vertex off those paths, or one of P that is still untried.
        """
        also_outer = {(part.tail, part.head) for part in zone.outer}
        shared = [part for part in zone.inner if (part.tail, part.head) in also_outer]
        if len(shared) < 2:
            return set()
        untried = [self._candidates[i] for i in zone.indices]
        elsewhere = zone.vertices - {end for part in shared for end in (part.tail, part.head)}
        elsewhere |= zone.vertices & {copy for vertex in untried for copy in (vertex, ~vertex)}
        busy = {clique for vertex in elsewhere for clique, _ in zone.terminals[vertex]}
        for vertex in untried:
            if vertex not in self._setup.tree.is_boundary:
                busy |= {self._incision.clique_at(vertex), self._incision.clique_at(~vertex)}
        needed = elsewhere | self._incision.always_kept
        for edge in zone.chains:
            if edge.tail in elsewhere or edge.head in elsewhere:
                needed |= {edge.tail, edge.head}
        inside = {part.tail for part in shared} & {part.head for part in shared} & zone.vertices
        return {
            vertex
            for vertex in inside - needed
            if busy.isdisjoint(clique for clique, _ in zone.terminals[vertex])
        }


def _runs(path: Path, gone: set[int]) -> list[Path]:
    """The parts of a path, grouped where they meet at a vertex that is `gone`."""
    starts = [i for i, part in enumerate(path) if part.tail not in gone]
    return [path[i:j] for i, j in pairwise([*starts, len(path)])]
