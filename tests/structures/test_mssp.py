import math
import random
from collections import Counter

import pytest
from holed_pieces import distances
from random_graphs import awkward_graph

import planarviz as pv
from planarviz import parts
from planarviz.structures import _pivoting
from planarviz.structures._history import PathSums


@pytest.mark.parametrize("seed", range(120))
def test_against_dijkstra_from_each_source(seed):
    plane = parts.embed(awkward_graph(seed))
    plane = parts.dual(plane) if seed % 3 == 0 else plane
    face = random.Random(seed).choice(list(plane.faces))
    trees = parts.mssp(plane, face)
    assert trees.sources == plane.faces[face]
    for source in set(trees.sources):
        for target, expected in distances(plane.darts, source).items():
            path = trees.path(source, target)
            assert trees.distance(source, target) == path.length == expected
            assert path.vertices == parts.shortest_path(plane, source, target).vertices


@pytest.mark.parametrize(
    "G", [pv.gallery.grid(20), pv.gallery.grid(20, heaviest=1), pv.gallery.vortex(16)]
)
def test_one_search_and_then_one_pivot_for_each_dart_at_most(G, monkeypatch):
    searches, search = [], _pivoting.shortest_path_tree
    monkeypatch.setattr(
        _pivoting, "shortest_path_tree", lambda *a: searches.append(a) or search(*a)
    )
    plane = parts.embed(G)
    trees = parts.mssp(plane)
    entered = Counter(dart for dart, _ in trees.pivots)
    assert len(searches) == 1 and len(trees.pivots) > len(G) / 2
    assert sum(entered.values()) - len(entered) <= len(trees.sources)  # the moving darts come twice


def test_a_query_takes_logarithmically_many_steps():
    plane = parts.embed(pv.gallery.grid(2, 300))
    history, additions = parts.mssp(plane)._core.history, []
    hops = PathSums(history, [1] * len(plane.darts), lambda a, b: additions.append(a) or a + b)
    additions.clear()
    farthest = max(range(600), key=lambda v: len(history.path(77, v)))
    assert hops(77, farthest) == len(history.path(77, farthest)) >= 150
    assert len(additions) <= math.log2(history.versions) + 2


def test_a_source_must_be_on_the_face():
    with pytest.raises(pv.InputError, match="not on the face"):
        parts.mssp(parts.embed(pv.gallery.grid(3))).distance(4, 0)
