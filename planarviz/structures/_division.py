"""Divisions of a plane graph into pieces, and r-divisions in particular."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..graph import Bools, Embedding, Graph, Ints, groups_of
from ._cycle_separator import separate

MOST_HOLES = 6


def most_boundary_vertices(r: int) -> int:
    return math.floor(5 * math.sqrt(r))


@dataclass(frozen=True, eq=False)
class Piece:
    """A connected subgraph. A *hole* is a face of it that is no face of the whole graph."""

    whole: Graph
    edges: Ints

    @cached_property
    def graph(self) -> Graph:
        return self.whole.restricted_to(self.edges)

    @property
    def darts(self) -> Ints:
        """What each of its darts is in the whole graph."""
        assert self.graph.origin is not None
        return self.graph.origin.darts

    @property
    def vertices(self) -> Ints:
        assert self.graph.origin is not None
        return self.graph.origin.vertices

    @cached_property
    def open_corners(self) -> Ints:
        """The corners in which the whole graph has more edges. Their vertices are the boundary."""
        following = self.graph.embedding.clockwise
        return following[self.darts[following] != self.whole.embedding.clockwise[self.darts]]

    @cached_property
    def boundary(self) -> Ints:
        return np.unique(self.graph.embedding.tail[self.open_corners])

    @cached_property
    def holes(self) -> Ints:
        return np.unique(self.graph.embedding.left[self.open_corners])


@dataclass(frozen=True, eq=False)
class Division:
    """Each edge is in one piece. A *boundary* vertex is in several."""

    graph: Graph
    piece_of_edge: Ints

    @classmethod
    def into_components(cls, graph: Graph, label: Ints) -> Division:
        """The pieces are the connected parts of the edges with one `label`."""
        return cls(graph, connected_parts(graph.embedding, label))

    @classmethod
    def inherited(cls, graph: Graph, original_label: Ints) -> Division:
        """The pieces that were chosen for the original graph, as far as `graph` has them."""
        return cls.into_components(graph, original_label[graph.first_original_edges()])

    @property
    def r(self) -> int:
        """The most vertices in a piece."""
        return max(len(piece.vertices) for piece in self.pieces)

    @cached_property
    def pieces(self) -> list[Piece]:
        return [Piece(self.graph, edges) for edges in groups_of(self.piece_of_edge)]

    @cached_property
    def between_pieces(self) -> Bools:
        """For each corner, whether its two edges are in different pieces."""
        following, piece = self.graph.embedding.clockwise, np.repeat(self.piece_of_edge, 2)
        between = np.empty(len(piece), dtype=bool)
        between[following] = piece[following] != piece
        return between

    @cached_property
    def boundary(self) -> Ints:
        return np.unique(self.graph.embedding.tail[self.between_pieces])

    @cached_property
    def crossroads(self) -> set[int]:
        """The vertices at which two pieces cross each other. An r-division has none."""
        darts_at = self.graph.embedding.darts_at
        return {
            vertex
            for vertex in self.boundary.tolist()
            if _interleave(self.piece_of_edge[darts_at(vertex) >> 1].tolist())
        }


def _interleave(labels: list[int]) -> bool:
    """Whether some two of them come in the order A, B, A, B."""
    last = {label: place for place, label in enumerate(labels)}
    unfinished: list[int] = []
    seen: set[int] = set()
    for place, label in enumerate(labels):
        if label not in seen:
            seen.add(label)
            unfinished.append(label)
        elif unfinished[-1] != label:
            return True
        if place == last[label]:
            unfinished.pop()
    return False


def connected_parts(embedding: Embedding, label: Ints) -> Ints:
    """Number the connected parts of each label's edges from 0, in the order of the labels."""
    copies, tail = np.unique(
        np.repeat(label, 2) * embedding.vertex_count + embedding.tail, return_inverse=True
    )
    return Embedding.sorted_by(tail, len(copies)).components()[tail[::2]]


def r_division(graph: Graph, r: int) -> Division:
    """Divide a connected plane graph into O(m/r) pieces, in O(m log² m).

    Each has at most r ≥ 2 vertices, at most 5√r boundary vertices, and at most 6 holes. A piece
    with too much of one of these is cut by a cycle separator that divides just that evenly.
    """
    piece_of_edge = np.zeros(graph.embedding.edge_count, dtype=np.int64)
    waiting, done = [Piece(graph, np.arange(graph.embedding.edge_count))], 0
    while waiting:
        piece = waiting.pop()
        embedding = piece.graph.embedding
        if len(piece.holes) > MOST_HOLES:
            marked = embedding.dual.order[embedding.dual.offsets[piece.holes]]
        elif embedding.vertex_count > r:
            marked = embedding.order[embedding.offsets[:-1]]
        elif len(piece.boundary) > most_boundary_vertices(r):
            marked = embedding.order[embedding.offsets[piece.boundary]]
        else:
            piece_of_edge[piece.edges], done = done, done + 1
            continue
        # One dart stands for each thing that is to be divided.
        side = separate(embedding, np.bincount(marked >> 1, minlength=embedding.edge_count))
        waiting += [Piece(graph, piece.edges[side]), Piece(graph, piece.edges[~side])]
    return Division(graph, piece_of_edge)
