"""What `validate=True` checks in the paper's own algorithm."""

from __future__ import annotations

from collections import Counter
from functools import reduce
from itertools import groupby
from operator import xor

import numpy as np

from ...graph import Graph, ints, reverse, shortest_path_tree, sides
from ...structures import DdgEdge, Path, Subpiece, darts_beneath, ddg_edges_in, original_vertex
from .._checks import dense_piece, require
from .._version import Version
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
        implicit.setdefault(_number(cut, subpiece), set()).add(frozenset(subpiece.vertex.values()))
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


def _number(cut: DenseIncision, subpiece: Subpiece) -> int:
    return int(cut.pieces.division.piece_of_edge[subpiece.holes.dense.piece.darts[0] >> 1])


def property_one(setup: Setup, cut: DenseIncision, path: Path) -> None:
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
        if subpiece := cut.subpieces.get(ddg_edge.clique):
            fingers = _holes_in_fingers(setup, cut, subpiece, ddg_edge)
            setup.run.count(fingers=len(fingers), fingers_round_holes=sum(map(bool, fingers)))
            if setup.run.version is Version.REPAIRED:
                require(not any(fingers), "Property 1: no finger encloses a hole")
            elif setup.run.version is Version.PAPER:
                require(
                    not reduce(xor, fingers, 0), "Property 1, for the sum of a DDG edge's fingers"
                )


def _holes_in_fingers(
    setup: Setup, cut: DenseIncision, subpiece: Subpiece, ddg_edge: DdgEdge
) -> list[int]:
    """For each simple finger, a bit for each hole that it encloses together with its base."""
    number, holes, embedding = _number(cut, subpiece), subpiece.holes, setup.graph.embedding
    flip = dict(zip(holes.dense.piece.darts.tolist(), holes.flips, strict=True))
    (own,) = (part for part in cut.cut_open(number) if ddg_edge.tail in part.vertices)
    parity: dict[int, int] = {}  # of P, from the start of its way through the piece
    for u, v in cut.path.subpaths.get(number, ()):
        for dart in setup.tree.path(u, v).tolist():
            parity[int(embedding.head[dart])] = (
                parity.get(int(embedding.tail[dart]), 0) ^ flip[dart]
            )

    fingers = []
    for inside, group in groupby(ddg_edge.trail.darts(), set(own.darts.tolist()).__contains__):
        if not inside:
            darts = list(group)
            base = parity.get(int(embedding.tail[darts[0]]), 0) ^ parity.get(
                int(embedding.head[darts[-1]]), 0
            )
            fingers.append(reduce(xor, map(flip.__getitem__, darts), base))
    return fingers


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
