"""One shortest-path tree for the whole recursion, and the separators that it gives."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...graph import Graph, Ints, ints, shortest_path_tree, triangulate
from ...structures import Ancestry


@dataclass(frozen=True, eq=False)
class DenseSeparator:
    """Tree paths from `fork` to u and to v, and an edge or chord between them."""

    closing: int
    """The dart from u to v, in the triangulation."""
    u: int
    v: int
    fork: int
    end_corner: int
    """Where P enters t*."""
    below: int
    """The triangle beside `closing` that is further from the root of the cotree."""


@dataclass(frozen=True, eq=False)
class Subproblem:
    """What lies on chosen sides of some separators, known by its boundary vertices alone."""

    boundary: list[int]
    own: list[int]
    """Each boundary vertex counts towards the size of one subproblem only. In cotree order."""
    walls: tuple[DenseSeparator, ...] = ()
    triangle: int = 0
    """One that lies within it."""


class SeparatorTree:
    """After O(n log n) of preparation, nothing here looks at more than boundary vertices, except
    for active edges, each of them once, and for `edges_of`.
    """

    def __init__(self, graph: Graph, boundary: Sequence[int]) -> None:
        embedding = graph.embedding
        self.paths = shortest_path_tree(graph, boundary[0])
        self.dart: list[int] = self.paths.parent.tolist()
        top_down = [boundary[0], *embedding.head[self.paths.darts].tolist()]
        self.tree = Ancestry(embedding.tail[self.paths.parent].tolist(), top_down)
        self.is_boundary = set(boundary)
        self.stop = list(range(embedding.vertex_count))
        """The nearest boundary vertex at or above each vertex: the tree in the DDG."""
        self.exit = list(self.dart)
        """The dart by which the path to a vertex leaves the last boundary vertex before it."""
        for vertex in top_down[1:]:
            above = self.tree.parent[vertex]
            if vertex not in self.is_boundary:
                self.stop[vertex] = self.stop[above]
            if above not in self.is_boundary:
                self.exit[vertex] = self.exit[above]
        self._skip = list(range(embedding.vertex_count))  # leads up past the inactive edges

        self.embedding, self.triangulation = embedding, triangulate(embedding)
        triangles = self.triangulation.embedding
        nothing = np.zeros(triangles.face_count, dtype=np.int64)
        darts, _ = triangles.dual.subtree_totals(nothing, triangles.edge_mask(self.paths.darts))
        into = np.full(triangles.face_count, -1)
        into[triangles.dual.head[darts]] = darts
        self._into: list[int] = into.tolist()
        self._cotree = Ancestry(
            triangles.left[into].tolist(), [0, *triangles.dual.head[darts].tolist()]
        )
        self._home: list[int] = triangles.left[triangles.order[triangles.offsets[:-1]]].tolist()
        self.whole = Subproblem(list(boundary), sorted(boundary, key=self._place))

    def _place(self, vertex: int) -> int:
        return self._cotree.enter[self._home[vertex]]

    def _within(self, triangle: int, own: list[int]) -> slice:
        ends = self._cotree.enter[triangle], self._cotree.leave[triangle]
        return slice(*(bisect_left(own, end, key=self._place) for end in ends))

    def separator(self, subproblem: Subproblem) -> DenseSeparator | None:
        """One that divides the subproblem's own vertices evenly, in O(log² n). None if none can."""
        own, faces = subproblem.own, self.triangulation.embedding.dual

        def count(triangle: int) -> int:
            return len(range(len(own))[self._within(triangle, own)])

        centre = self._cotree.climb(
            self._home[own[len(own) // 2]], lambda t: 2 * count(t) > len(own)
        )
        children = [
            t
            for t in faces.head[faces.darts_at(centre)].tolist()
            if t and self._cotree.parent[t] == centre
        ]
        below = max([centre, *children], key=lambda t: min(count(t), len(own) - count(t)))
        if count(below) in (0, len(own)):
            return None
        tail, corner = self.triangulation.embedding.tail, self.triangulation.corner
        closing = max(
            self._into[below], self._into[below] ^ 1, key=lambda d: self.tree.depth[tail[d]]
        )
        u, v = int(tail[closing]), int(tail[closing ^ 1])
        is_real = closing < self.embedding.dart_count
        end = self.embedding.clockwise[closing] if is_real else corner[closing]
        return DenseSeparator(closing, u, v, self.tree.fork(u, v), int(end), below)

    def split(self, subproblem: Subproblem, separator: DenseSeparator) -> list[Subproblem]:
        """Sides A and B, in time for the boundary vertices. Those on the separator go to both."""
        above, own = self.tree.is_above, subproblem.own
        outside: list[int] = []  # of the subtree of the cotree that starts at `separator.below`
        inside: list[int] = []
        for vertex in subproblem.boundary:
            on_it = above(separator.fork, vertex) and (
                above(vertex, separator.u) or above(vertex, separator.v)
            )
            if on_it:
                outside.append(vertex)
                inside.append(vertex)
            elif self._cotree.is_above(separator.below, self._home[vertex]):
                inside.append(vertex)
            else:
                outside.append(vertex)
        within, walls = self._within(separator.below, own), (*subproblem.walls, separator)
        beyond = Subproblem(
            outside,
            own[: within.start] + own[within.stop :],
            walls,
            self._cotree.parent[separator.below],
        )
        beneath = Subproblem(inside, own[within], walls, separator.below)
        return (
            [beyond, beneath]
            if separator.closing == self._into[separator.below]
            else [beneath, beyond]
        )

    def stops(self, separator: DenseSeparator) -> list[int]:
        """P in the DDG: its boundary vertices, from the last one at or above the fork."""
        stops = [self.stop[separator.u]]
        while not self.tree.is_above(stops[-1], separator.fork):
            stops.append(self.stop[self.tree.parent[stops[-1]]])
        return stops[::-1]

    def take_active_suffix(self, subproblem: Subproblem, separator: DenseSeparator) -> list[int]:
        """The vertices of P at which a cycle can cross, from the top. Its edges become inactive.

        An edge is inactive if an earlier separator had it. The subproblem then lies on one side
        of it only. So a crossing cycle touches an active edge, or a *junction*, where P and an
        earlier separator part.
        """
        found = {separator.u} | {
            self.tree.fork(separator.u, end)
            for wall in subproblem.walls
            for end in (wall.u, wall.v)
        }
        for vertex in self._retire(separator.u, separator.fork):
            found |= {vertex, self.tree.parent[vertex]}
        list(self._retire(separator.v, separator.fork))
        depth = self.tree.depth
        return sorted((v for v in found if depth[v] > depth[separator.fork]), key=depth.__getitem__)

    def _retire(self, vertex: int, fork: int) -> Iterator[int]:
        """The lower ends of the active edges from `vertex` up to `fork`, which become inactive."""
        skip = self._skip
        while True:
            while skip[vertex] != vertex:
                skip[vertex] = skip[skip[vertex]]
                vertex = skip[vertex]
            if self.tree.depth[vertex] <= self.tree.depth[fork]:
                return
            skip[vertex] = self.tree.parent[vertex]
            yield vertex

    def path(self, top: int, bottom: int) -> Ints:
        darts = []
        while bottom != top:
            darts.append(self.dart[bottom])
            bottom = self.tree.parent[bottom]
        return ints(darts[::-1])

    def edges_of(self, subproblem: Subproblem) -> Ints:
        """The graph beneath a subproblem: its triangles, and the separators that border on them."""
        faces, real = self.triangulation.embedding.dual, self.embedding.edge_count
        closed = {wall.closing >> 1 for wall in subproblem.walls}
        edges, bordering, waiting = set(), set(), [subproblem.triangle]
        while waiting:
            for dart in faces.darts_at(waiting.pop()).tolist():
                beyond, edge = int(faces.head[dart]), dart >> 1
                is_door = edge in (self._into[beyond] >> 1, self._into[faces.tail[dart]] >> 1)
                if edge in closed:
                    bordering.add(edge)
                elif is_door and edge not in edges:
                    waiting.append(beyond)
                edges.add(edge)
        for wall in subproblem.walls:
            if wall.closing >> 1 in bordering:
                for end in (wall.u, wall.v):
                    edges.update((self.path(wall.fork, end) >> 1).tolist())
        return ints(sorted(edge for edge in edges if edge < real))
