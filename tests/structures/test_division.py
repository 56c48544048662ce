import math
import random
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from holed_pieces import holed_graph
from random_graphs import awkward_graph

import planarviz as pv
from planarviz import gallery, parts
from planarviz._facade import core_of
from planarviz.structures._cycle_separator import separate


def tube(rings, around):
    return nx.cartesian_product(nx.path_graph(rings), nx.cycle_graph(around))


def check_division(plane, division):
    """By counting: the pieces share out the darts, and know what they share."""
    assert sum((Counter(piece.graph.darts) for piece in division.pieces), Counter()) == Counter(
        plane.darts
    )
    pieces_at = Counter(vertex for piece in division.pieces for vertex in piece.graph.vertices)
    assert set(division.boundary) == {vertex for vertex, n in pieces_at.items() if n > 1}
    for piece in division.pieces:
        assert nx.is_connected(nx.Graph(dart[:2] for dart in piece.graph.darts))
        assert set(piece.boundary) == set(piece.graph.vertices) & set(division.boundary)
        assert {vertex for hole in piece.holes for vertex in hole} == set(piece.boundary)


@pytest.mark.parametrize("seed", range(60))
def test_awkward_graphs(seed):
    plane, r = parts.embed(awkward_graph(seed, sizes=(5, 12, 40, 90))), (2, 3, 7, 20)[seed % 4]
    plane = parts.dual(plane) if seed % 3 == 0 else plane
    division = parts.r_division(plane, r)
    check_division(plane, division)
    assert all(len(piece.graph.vertices) <= r for piece in division.pieces)


@pytest.mark.parametrize("r", [16, 100])
@pytest.mark.parametrize(
    "G",
    [
        gallery.grid(32),
        gallery.delaunay(1000),
        gallery.onion(32),
        tube(250, 4),
        nx.wheel_graph(600),
        nx.balanced_tree(3, 6),
    ],
    ids=["grid", "delaunay", "onion", "tube", "wheel", "tree"],
)
def test_the_bounds_of_an_r_division(G, r):
    plane = parts.embed(G)
    division = parts.r_division(plane, r)
    check_division(plane, division)
    assert len(division.pieces) <= 4 * len(G) / r
    assert len(division.boundary) <= 3 * len(G) / math.sqrt(r)
    for piece in division.pieces:
        assert len(piece.graph.vertices) <= r and len(piece.holes) <= 6
        assert len(piece.boundary) <= 5 * math.sqrt(r)


@pytest.mark.parametrize("seed", range(12))
def test_a_separator_is_short_where_every_fundamental_cycle_is_long(seed):
    """The weight is in a band round a long thin tube, far from the root at one end."""
    rng, around = random.Random(seed), 5 + seed
    embedding = core_of(parts.embed(tube(120, around))).embedding
    ring = embedding.tail[::2] // around
    weight = np.array([rng.randint(1, 9) for _ in ring]) * (abs(ring - rng.randint(40, 80)) < 30)
    side = separate(embedding, weight)
    ends = [set(embedding.tail[np.repeat(mask, 2)]) for mask in (side, ~side)]
    assert len(ends[0] & ends[1]) <= 2 * math.sqrt(embedding.vertex_count)
    assert 0.25 <= weight[side].sum() / weight.sum() <= 0.75


@pytest.mark.parametrize("holes", [1, 2, 3, 4])
@pytest.mark.parametrize("seed", range(5))
def test_pieces_know_their_holes(seed, holes):
    G, rotation, labels = holed_graph(seed, holes)
    plane = parts.embed(G, rotation=rotation)
    division = parts.division(plane, labels, connect=True)
    check_division(plane, division)
    assert len(division.pieces[0].holes) == holes


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({(1, 0): "b"}, r"edge \(1, 0\) is in two pieces, 'a' and 'b'"),
        ({(2, 3): None}, r"edge \(2, 3\) is in no piece"),
        ({(0, 2): "a"}, "no edge joins 0 and 2"),
        ({(1, 2): "b"}, "piece 'a' is in 2 parts"),
        ({7: "a"}, "must map arcs"),
    ],
)
def test_a_users_division_is_checked(change, message):
    labels = dict.fromkeys(nx.path_graph(4).edges, "a") | change
    with pytest.raises(pv.InputError, match=message):
        parts.division(parts.embed(nx.path_graph(4)), {k: v for k, v in labels.items() if v})
