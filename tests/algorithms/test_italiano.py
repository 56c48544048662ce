"""Coarse Reif on divisions with holes, which an r-division of a small graph seldom has."""

import random

import numpy as np
import pytest
from oracles import best_cycle, check_cut, check_cycle, igraph_cut
from random_graphs import awkward_graph

import planarviz as pv
from planarviz.algorithms import _checks, _coarse, _italiano
from planarviz.structures import _skeleton
from planarviz.structures._division import Division


@pytest.fixture
def holed(monkeypatch):
    """Divides each subproblem into a few small islands, and a sea. Lists the sea's holes."""
    rng, holes = random.Random(0), []

    def islands(graph, _r):
        embedding = graph.embedding
        centres = [rng.randrange(embedding.vertex_count) for _ in range(rng.randint(1, 6))]
        touches = np.isin(embedding.tail, centres).reshape(-1, 2).any(axis=1)
        division = Division.into_components(graph, touches.astype(np.int64))
        holes.append(max(len(piece.holes) for piece in division.pieces))
        return division

    monkeypatch.setattr(_italiano, "r_division", islands)
    monkeypatch.setattr(_checks, "r_division", lambda *_: None)
    return holes


def solve_some():
    for seed in range(25):
        G = awkward_graph(seed, sizes=(40, 70))
        options = {"method": "italiano", "small": 20, "validate": True}
        check_cut(G, pv.minimum_cut(G, **options), igraph_cut(G))
        check_cycle(G, pv.shortest_cycle(G, **options), best_cycle(G))


def test_pieces_with_holes(holed):
    solve_some()
    assert {1, 2, 3, 4} <= set(holed)


def test_the_links_between_holes_are_needed(holed, monkeypatch):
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
