"""Coarse Reif on divisions with holes, which an r-division of a small graph seldom has."""

import pytest
from holed_divisions import islands
from oracles import best_cycle, check_cut, check_cycle, igraph_cut
from random_graphs import awkward_graph

import planarviz as pv
from planarviz.algorithms import _coarse
from planarviz.structures import _skeleton


def solve_some():
    options = {"method": "italiano", "small": 20, "validate": True}
    for seed in range(25):
        G = awkward_graph(seed, sizes=(40, 70))
        cut = pv.minimum_cut(G, division=islands(G, seed, dual=True), **options)
        check_cut(G, cut, igraph_cut(G))
        cycle = pv.shortest_cycle(G, division=islands(G, seed), **options)
        check_cycle(G, cycle, best_cycle(G))


def test_pieces_with_holes(monkeypatch):
    holes, make = set(), _skeleton.Skeleton.__init__

    def counting(skeleton, division):
        holes.update(len(piece.holes) for piece in division.pieces)
        make(skeleton, division)

    monkeypatch.setattr(_skeleton.Skeleton, "__init__", counting)
    solve_some()
    assert {1, 2, 3, 4} <= holes


def test_the_links_between_holes_are_needed(monkeypatch):
    """Each link is made to cross only its first and last darts, so its parities go wrong."""
    real = _skeleton.dual_path

    def gappy(*arguments):
        return {face: [path[0], path[-1]] for face, path in real(*arguments).items()}

    monkeypatch.setattr(_skeleton, "dual_path", gappy)
    with pytest.raises(pv.InvariantError, match="implicit split"):
        solve_some()


def test_shared_stretches_are_contracted(monkeypatch):
    """In a vortex, neighbouring cycles run together for much of the way."""
    sizes, search = [], _coarse.fr_dijkstra
    monkeypatch.setattr(_coarse, "fr_dijkstra", lambda *a: sizes.append(len(a[2])) or search(*a))
    G, options = pv.gallery.vortex(24), {"method": "italiano", "r": 8, "small": 500}
    contracted = pv.shortest_cycle(G, validate=True, **options), sum(sizes)
    sizes.clear()
    monkeypatch.setattr(_coarse.CoarseReif, "_contracted", lambda _, zone: zone)
    assert pv.shortest_cycle(G, **options).length == contracted[0].length
    assert contracted[1] < sum(sizes)
