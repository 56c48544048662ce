"""Cutting a piece along a shortest path P without touching it (section 3 of the paper)."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from ..graph import LEFT, RIGHT, Graph, Ints, ints, shortest_path_tree
from ._banks import Banks, original_vertex
from ._cover import Cover, flips_of, seams
from ._dense import Block, DensePiece, DistanceTable, Keys
from ._distances import Trail
from ._monge import MongeMatrix


class Holes:
    """What is known in advance about a piece, for paths P that come and go by its hole `outer`."""

    def __init__(
        self, dense: DensePiece, keys: Keys, outer: int, paths: list[list[int]] | None = None
    ) -> None:
        """`paths` are the seams A_ℓ to use, if not the shortest."""
        self.dense, self.keys, self.outer = dense, keys, outer
        embedding, piece = dense.piece.graph.embedding, dense.piece
        self.inner = [
            h for h in np.unique(embedding.left[piece.open_corners]).tolist() if h != outer
        ]
        self.seams = paths or (seams(embedding, outer, self.inner) if self.inner else [])
        self.flips = flips_of(embedding.dart_count, self.seams)
        self.row = {vertex: row for row, vertex in enumerate(dense.vertices)}
        self._covers: dict[tuple[int, ...], Cover] = {}

        walk, is_open = embedding.boundary(outer).tolist(), set(piece.open_corners.tolist())
        cuts = [i for i, dart in enumerate(walk) if dart in is_open]
        stretches = [(walk + walk)[i:j] for i, j in pairwise([*cuts, cuts[0] + len(walk)])]
        self.stretches = [
            (int(piece.darts[s[0]]), int(piece.darts[s[-1]]), self.parity(s)) for s in stretches
        ]
        """The hole's boundary, from each boundary vertex to the next: first dart, last, parity."""
        self.seam_starts = [
            next(i for i, s in enumerate(stretches) if a[0] in s) for a in self.seams
        ]

    def parity(self, darts: Sequence[int]) -> int:
        label = 0
        for dart in darts:
            label ^= self.flips[dart]
        return label

    def parity_between(self, boundary_vertex: int, local: int) -> int:
        """Of the shortest path in the piece, which is a part of P."""
        if not self.inner:
            return 0
        trail = self.dense.distances.trail(self.dense.corners[self.row[boundary_vertex]], local)
        return trail.parity(("seams", self.outer), lambda: self.flips)

    @property
    def work(self) -> int:
        """Pivots in its covers so far."""
        return sum(cover.work for cover in self._covers.values())

    def cover(self, bits: tuple[int, ...]) -> Cover:
        """For a subset of the inner holes, built on first use."""
        if bits not in self._covers:
            self._covers[bits] = Cover(
                self.dense.piece, self.keys.packing.packed, [self.seams[b] for b in bits]
            )
        return self._covers[bits]


class Subpiece:
    """A part Q of a piece that P has cut off, known only by its boundary vertices.

    `foreign` are the holes H that lie beyond P. A path of the whole piece may stand in for one of Q
    if it crosses their seams with the same parities, so each vertex has a *label*: the parities of
    a path in Q to it. Round the outer hole, that changes only at a few marked vertices.
    """

    def __init__(
        self, holes: Holes, vertex: dict[int, int], parity: dict[int, int], foreign: tuple[int, ...]
    ) -> None:
        self.holes, self.vertex, self.foreign = holes, vertex, foreign
        self.labels_asked: Counter[int] = Counter()
        """How often the cover was asked for a path with each label."""
        self._marks: list[int] = []
        self._labels: list[int] = []
        for row in sorted(vertex):
            if self._labels[-1:] != [label := self.label_of(parity[vertex[row]])]:
                self._marks.append(row)
                self._labels.append(label)

    def foreign_rims(self) -> list[Ints]:
        """The closed walk round each foreign hole, in darts of the whole graph."""
        piece, inner = self.holes.dense.piece, self.holes.inner
        return [piece.darts[piece.graph.embedding.boundary(inner[bit])] for bit in self.foreign]

    def label_of(self, parity: int) -> int:
        """Keep the bits of the foreign holes."""
        return sum((parity >> bit & 1) << i for i, bit in enumerate(self.foreign))

    def label(self, row: int) -> int:
        """That of the row's marked predecessor."""
        return self._labels[bisect_right(self._marks, row) - 1]

    def trail(self, row: int, local: int, label: int, backwards: bool = False) -> Trail:
        """Between a boundary vertex and any vertex of the piece that has the given label."""
        dense = self.holes.dense
        if not self.foreign and not backwards:
            return dense.distances.trail(dense.corners[row], local)
        label ^= self.label(row)
        if self.foreign:
            self.labels_asked[label] += 1
        return self.holes.cover(self.foreign).trail(dense.corners[row], local, label, backwards)


def incise_implicitly(
    holes: Holes, banks: Banks, subpaths: Sequence[tuple[int, int]], cover: bool = True
) -> list[Subpiece]:
    """Share out the boundary vertices of a piece, in O(√r).

    P touches only the outer hole, and runs through the piece in `subpaths`, given by their ends.
    """
    # A subpiece is bounded by stretches of the outer hole and by banks of P, so join up their ends.
    dense = holes.dense
    stretches = [
        (banks.turn(first, LEFT)[0], banks.turn(last ^ 1, RIGHT)[0], p)
        for first, last, p in holes.stretches
    ]
    crossings = [holes.parity_between(u, dense.local[holes.row[v]]) for u, v in subpaths]
    joined: dict[int, list[tuple[int, int]]] = defaultdict(list)
    sides = [
        side
        for (u, v), p in zip(subpaths, crossings, strict=True)
        for side in ((u, v, p), (~u, ~v, p))
    ]
    for u, v, crossed in stretches + sides:
        joined[u].append((v, crossed))
        joined[v].append((u, crossed))

    part: dict[int, int] = {}  # named by one of its vertices
    parity: dict[int, int] = {}
    for start in joined:
        if start not in part:
            part[start], parity[start], waiting = start, 0, [start]
            while waiting:
                for other, crossed in joined[vertex := waiting.pop()]:
                    if other not in part:
                        part[other], parity[other] = start, parity[vertex] ^ crossed
                        waiting.append(other)

    # The subpieces form a tree, with the subpaths as its edges. A seam starts in a known subpiece,
    # and crosses just the subpaths on the way to its hole an odd number of times.
    home = []
    for bit, stretch in enumerate(holes.seam_starts):
        ends = {part[stretches[stretch][0]]}
        for (u, _), crossed in zip(subpaths, crossings, strict=True):
            if crossed >> bit & 1:
                ends ^= {part[u], part[~u]}
        (owner,) = ends
        home.append(owner)

    # A subpiece gets the vertices on its rim, and those of its own holes. The others are foreign.
    members: dict[int, dict[int, int]] = defaultdict(dict)
    for vertex, owner in part.items():
        members[owner][holes.row[original_vertex(vertex)]] = vertex
    for hole, owner in zip(holes.inner, home, strict=True):
        members[owner].update(
            {
                row: dense.vertices[row]
                for row in dense.on_hole.get(hole, ())
                if dense.vertices[row] not in part
            }
        )
    subpieces = []
    for owner, vertex_of in members.items():
        foreign = tuple(bit for bit, other in enumerate(home) if other != owner and cover)
        known = {vertex: parity.get(vertex, 0) for vertex in vertex_of.values()}
        if foreign and owner in home:
            by_walking = _parities_by_walking(holes, subpaths, foreign)
            known = {vertex: by_walking[dense.local[row]] for row, vertex in vertex_of.items()}
        subpieces.append(Subpiece(holes, vertex_of, known, foreign))
    return subpieces


def _parities_by_walking(
    holes: Holes, subpaths: Sequence[tuple[int, int]], foreign: Sequence[int]
) -> list[int]:
    """Labels for a subpiece that has a hole of its own, in O(r log r).

    The parities of P's subpaths do not settle these: twisting P once round two holes leaves them
    as they were, yet changes the labels on the subpiece's own hole. So draw a second seam to each
    foreign hole, clear of P. No path in the subpiece crosses it, and all paths of the piece cross
    the two seams together alike.
    """
    dense, graph = holes.dense, holes.dense.piece.graph
    embedding, toll = graph.embedding, np.ones_like(graph.embedding.tail)
    for u, v in subpaths:
        _, history, version, end = dense.trail(holes.row[u], holes.row[v])
        darts = ints(history.path(version, end))
        toll[darts] = toll[darts ^ 1] = len(toll)
    dual = shortest_path_tree(Graph.weighted(embedding.dual, toll), holes.outer)
    clear: list[list[int]] = [
        dual.path_to(hole).tolist() if bit in foreign else []
        for bit, hole in enumerate(holes.inner)
    ]
    both = [a ^ b for a, b in zip(holes.flips, flips_of(len(toll), clear), strict=True)]
    parity = [0] * embedding.vertex_count
    for dart in shortest_path_tree(graph, 0).darts.tolist():
        parity[embedding.head[dart]] = parity[embedding.tail[dart]] ^ both[dart]
    return parity


class CoveredTable(DistanceTable):
    """The distances of a subpiece with foreign holes, read from the cover.

    Nothing says that its blocks are Monge. Each is tested, and one that fails is relaxed densely.
    """

    def __init__(self, subpiece: Subpiece, rows: Collection[int]) -> None:
        self._subpiece, self._rows = subpiece, rows

    @cached_property
    def blocks(self) -> list[Block]:
        key, blocks = self._subpiece.holes.keys.of, []
        for first, second in self._rectangles(self._rows):
            matrix = MongeMatrix([[key(self.trail(i, j).length()) for j in second] for i in first])
            blocks.append(Block(first, second, matrix, matrix.is_monge()))
        return blocks

    def _rectangles(self, rows: Collection[int]) -> Iterator[tuple[list[int], list[int]]]:
        for block in self._subpiece.holes.dense.blocks:
            first, second = ([i for i in side if i in rows] for side in (block.rows, block.columns))
            if first and second:
                yield first, second

    def trail(self, row: int, column: int) -> Trail:
        subpiece = self._subpiece
        return subpiece.trail(row, subpiece.holes.dense.local[column], subpiece.label(column))
