"""What `validate=True` checks in the paper's own algorithm."""

from __future__ import annotations

from collections import Counter
from functools import reduce
from operator import xor

import numpy as np

from ...graph import Graph, ints, reverse, shortest_path_tree, sides
from ...structures import Path, darts_beneath, ddg_edges_in, original_vertex
from .._checks import dense_piece, require
from .._version import Version
from ._fingers import Beneath, Finger
from ._incision import DenseIncision
from ._separators import DenseSeparator, SeparatorTree, Subproblem
from ._setup import Setup
from ._zone import Zone


def separator_split(
    tree: SeparatorTree, subproblem: Subproblem, separator: DenseSeparator, halves: list[Subproblem]
) -> None:
    embedding = tree.triangulation.embedding
    arms = tree.path(separator.fork, separator.u), reverse(tree.path(separator.fork, separator.v))
    masks = sides(embedding, np.concatenate([arms[0], [separator.closing], arms[1]]))
    for half, mask in zip(halves, masks, strict=True):
        explicit = set(embedding.tail[np.repeat(mask, 2)].tolist()).intersection(
            subproblem.boundary
        )
        require(set(half.boundary) == explicit, "a separator's implicit split is the explicit one")
        require(3 * len(half.own) <= 2 * len(subproblem.own) + 3, "a separator is balanced")


def incision(cut: DenseIncision) -> None:
    for table in cut.measured_again:
        dense_piece(table, cut.pieces.dense.keys)
    implicit: dict[int, set[frozenset[int]]] = {}
    for clique, subpiece in cut.subpieces.items():
        implicit.setdefault(cut.piece_of(subpiece), set()).add(frozenset(subpiece.vertex.values()))
        for block in clique.table.blocks:
            require(
                block.is_monge == block.matrix.is_monge(), "a block is Monge, or relaxed densely"
            )
    for number, found in implicit.items():
        parts_of = (
            part.vertices[part.graph.embedding.tail[part.open_corners]]
            for part in cut.cut_open(number)
        )
        real = {frozenset(v.tolist()) for v in parts_of}
        require(
            found <= real and len(found) + len(cut.rebuilt.get(number, ())) == len(real),
            "subpieces are the parts of a real cut",
        )


def property_one(setup: Setup, beneath: Beneath, path: Path) -> None:
    """No simple finger encloses a hole.

    The paper's cover promises less: that the fingers of a DDG edge enclose none *together*.
    """
    darts, embedding = ints(darts_beneath(path)), setup.graph.embedding
    require(
        np.array_equal(embedding.head[darts], np.roll(embedding.tail[darts], -1)),
        "C_i is a closed walk",
    )
    weight = setup.pieces.weight_of(path)
    require(weight == sum(setup.graph.weight[darts].tolist()), "C_i is as long as its DDG edges")
    for ddg_edge in ddg_edges_in(path):
        fingers = beneath.fingers_of(ddg_edge)
        enclosed = list(map(_holes_enclosed, fingers))
        setup.run.count(fingers=len(fingers), fingers_round_holes=sum(map(bool, enclosed)))
        if setup.run.version is Version.REPAIRED:
            windings = (winding for finger in fingers for winding in finger.windings)
            require(not any(windings), "Property 1: no finger encloses a hole")
        elif setup.run.version is Version.PAPER:
            require(not reduce(xor, enclosed, 0), "Property 1, for the sum of a DDG edge's fingers")


def _holes_enclosed(finger: Finger) -> int:
    """A bit for each hole that it goes round an odd number of times, as the paper has it."""
    return sum(winding % 2 << bit for bit, winding in enumerate(finger.windings))


def implicit_split(zone: Zone, path: Path, halves: tuple[Zone, Zone]) -> None:
    """Against the faces that C_i really encloses, by the parity of a path to each from s*."""
    cut, P = zone.incision, zone.incision.path
    embedding, uses = P.tree.embedding, Counter(dart >> 1 for dart in darts_beneath(path))
    dual = Graph.weighted(embedding.dual, np.ones_like(embedding.tail))
    beyond = np.zeros(embedding.face_count, dtype=bool)
    for dart in shortest_path_tree(dual, P.s_face).darts.tolist():
        beyond[embedding.left[dart ^ 1]] = beyond[embedding.left[dart]] ^ uses[dart >> 1] % 2
    require(beyond[P.t_face], "C_i separates s* from t*")

    ddg_s, ddg_t = (half.vertices for half in halves)
    stops = {ddg_edge.tail for ddg_edge in ddg_edges_in(path)} | {path[-1].head}
    for copy in zone.vertices - stops - cut.always_kept:
        if original_vertex(copy) not in P.banks:
            darts = embedding.darts_at(copy)
            is_beyond = beyond[embedding.left[darts[cut.pieces.division.between_pieces[darts]]]]
            require(
                (copy in ddg_s, copy in ddg_t) == (not all(is_beyond), any(is_beyond)),
                "the implicit split agrees with the explicit one",
            )
    require(zone.vertices & stops <= ddg_s & ddg_t, "both sides keep the stops of C_i")
