"""Shortest-path separators (Lipton and Tarjan; section 2 of the paper)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..graph import Embedding, Graph, Ints, Route, Tree, Triangulation, reverse, sides, triangulate


@dataclass(frozen=True, eq=False)
class Separator:
    """The cycle S: down the tree from o to u by P, over to v, and back up the tree to o.

    Side A lies on its left, and side B on its right.
    """

    embedding: Embedding
    triangulation: Triangulation
    """`embedding`, with chords if they were needed."""
    path: Ints
    closing: int
    """The dart from u to v, in the triangulation."""
    other_path: Ints
    """P', from o to v."""
    faces: tuple[int, int]
    """The whole faces on each side. A chord cuts one face in two, which counts for neither."""

    @property
    def is_chord(self) -> bool:
        return self.closing >= self.embedding.dart_count

    @property
    def cycle(self) -> Ints:
        return np.concatenate([self.path, [self.closing], reverse(self.other_path)])

    @property
    def start(self) -> int:
        return int(self.triangulation.embedding.tail[self.cycle[0]])

    @property
    def is_balanced(self) -> bool:
        """The best bound that always holds: two thirds of the faces, plus a third of one."""
        return 3 * max(self.faces) <= 2 * self.embedding.face_count + 1

    @property
    def makes_progress(self) -> bool:
        """Whether both sides are smaller, although each gains a face where the other was."""
        return max(self.faces) + 1 < self.embedding.face_count

    def route(self) -> Route:
        """P, extended to s*, on side A at o, and to t*, on side B at u."""
        corner = self.triangulation.corner
        end = corner[self.closing] if self.is_chord else self.embedding.clockwise[self.closing]
        return Route(self.embedding, int(corner[self.cycle[0]]), self.path, int(end))

    def split(self, graph: Graph) -> list[Graph]:
        """Sides A and B. Each keeps a copy of S, less the chord."""
        real = self.embedding.edge_count
        masks = sides(self.triangulation.embedding, self.cycle)
        return [graph.restricted_to(np.flatnonzero(mask[:real])) for mask in masks]


def find_separator(tree: Tree) -> Separator:
    """A balanced separator of a connected plane graph that has a cycle.

    An edge of the graph closes it if one will do. Otherwise the graph is triangulated, and then one
    always does. No path of the tree could have used a chord, since chords are infinitely long.
    """
    separator = _most_balanced(tree, _untouched(tree.embedding))
    if separator.is_balanced and separator.makes_progress:
        return separator
    return _most_balanced(tree, triangulate(tree.embedding))


def separator_closed_by(tree: Tree, dart: int) -> Separator:
    """The separator that a dart outside the tree closes, balanced or not."""
    untouched = _untouched(tree.embedding)
    darts, on_left, on_right = _balances(tree, untouched.embedding)
    (i,) = np.flatnonzero(darts >> 1 == dart >> 1)
    return _separator(tree, untouched, int(darts[i]), (int(on_left[i]), int(on_right[i])))


def _untouched(embedding: Embedding) -> Triangulation:
    return Triangulation(embedding, np.arange(embedding.dart_count))


def _most_balanced(tree: Tree, triangulation: Triangulation) -> Separator:
    darts, on_left, on_right = _balances(tree, triangulation.embedding)
    cost, is_chord = 2 * np.maximum(on_left, on_right), darts >= tree.embedding.dart_count
    cost[is_chord] += 1  # Of two that are equally balanced, a real edge is preferred.
    i = np.argmin(cost)
    return _separator(tree, triangulation, int(darts[i]), (int(on_left[i]), int(on_right[i])))


def _balances(tree: Tree, embedding: Embedding) -> tuple[Ints, Ints, Ints]:
    """A dart of each edge outside the tree, and the whole faces on the two sides of its cycle.

    The duals of these edges form a tree of the faces, and each one cuts a subtree off. That subtree
    holds one whole face for each real edge within it or leading into it.
    """
    in_tree = embedding.edge_mask(tree.darts)
    real = ~in_tree
    real[tree.embedding.edge_count :] = False
    # Count each real edge at the faces on both its sides: twice if within, once if leading in.
    ends = np.bincount(embedding.left[np.repeat(real, 2)], minlength=embedding.face_count)
    darts, ends_beneath = embedding.dual.subtree_totals(ends, without=in_tree)
    on_right, faces = (ends_beneath + 1) // 2, tree.embedding.face_count
    # A chord runs through a face, which is then whole on neither side.
    return darts, np.where(real[darts >> 1], faces, faces - 1) - on_right, on_right


def _separator(
    tree: Tree, triangulation: Triangulation, closing: int, faces: tuple[int, int]
) -> Separator:
    tail = triangulation.embedding.tail
    path, other = tree.path_to(tail[closing]), tree.path_to(tail[closing ^ 1])
    if len(path) < len(other):  # Either arm may be P. The longer is a single vertex less often.
        path, other, closing, faces = other, path, closing ^ 1, (faces[1], faces[0])
    shared = np.count_nonzero(path[: len(other)] == other)  # S starts where the arms part.
    return Separator(tree.embedding, triangulation, path[shared:], closing, other[shared:], faces)
