import math
import random
from collections import Counter

import networkx as nx
import pytest
from holed_pieces import distances
from random_graphs import awkward_graph
from surface_graphs import surface_graph

import planarviz as pv
from planarviz import parts
from planarviz._facade import core_of
from planarviz.graph._graph import Graph
from planarviz.graph._lengths import Packing
from planarviz.structures import _pivoting
from planarviz.structures._history import PathSums
from planarviz.structures._mssp import MultipleSources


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
    history, additions = core_of(parts.mssp(plane)).structure.history, []
    dart_count = PathSums(
        history, [1] * len(plane.darts), lambda a, b: additions.append(a) or a + b
    )
    additions.clear()
    farthest = max(range(600), key=lambda v: len(history.path(77, v)))
    assert dart_count(77, farthest) == len(history.path(77, farthest)) >= 150
    assert len(additions) <= math.log2(history.versions) + 2


def test_a_source_must_be_on_the_face():
    with pytest.raises(pv.InputError, match="not on the face"):
        parts.mssp(parts.embed(pv.gallery.grid(3))).distance(4, 0)


def agrees_with_networkx(graph, face):
    """The distances and the paths from up to 40 corners of a face. Returns the number of pivots."""
    embedding, length = graph.embedding, Packing(graph.lengths).packed
    tail, G = embedding.tail.tolist(), nx.MultiDiGraph()
    G.add_weighted_edges_from((tail[d], tail[d ^ 1], length[d]) for d in range(len(tail)))
    trees = MultipleSources(graph, length, face)
    for version, corner in list(enumerate(trees.corners))[:: 1 + len(trees.corners) // 40]:
        for target, expected in nx.single_source_dijkstra_path_length(G, tail[corner]).items():
            path = trees.path(version, target)
            assert [tail[d] for d in path] + [target] == [tail[corner]] + [
                tail[d ^ 1] for d in path
            ]
            assert trees.distance(version, target) == sum(length[d] for d in path) == expected
    return len(trees.pivots)


@pytest.mark.parametrize("seed", range(60))
def test_on_surfaces(seed):
    G, rotation = surface_graph(seed)
    graph = core_of(parts.surface(G, rotation=rotation)).faced.graph
    if seed % 4 == 0:  # the dual has loops and parallel edges
        graph = Graph.weighted(graph.embedding.dual, graph.weight).with_ties_broken()
    largest = int(graph.embedding.dual.degree.argmax())
    for face in (largest, seed % graph.embedding.face_count):
        pivots = agrees_with_networkx(graph, face)
        assert pivots <= graph.embedding.genus * graph.embedding.dart_count


@pytest.mark.parametrize(("holes", "genus", "heaviest"), [(3, 1, 1), (3, 1, 50), (4, 5, 3)])
def test_on_covers(holes, genus, heaviest, monkeypatch):
    G, rng = pv.gallery.lakeland(holes), random.Random(holes)
    for *_, data in G.edges(data=True):
        data["weight"] = rng.randint(1, heaviest)
    pieces = parts.division(parts.embed(G), nx.get_edge_attributes(G, "piece")).pieces
    land = max(pieces, key=lambda piece: len(piece.holes))
    cover = core_of(parts.homology_cover(land)).structure
    assert cover.graph.embedding.genus == genus
    searches, search = [], _pivoting.shortest_path_tree
    monkeypatch.setattr(
        _pivoting, "shortest_path_tree", lambda *a: searches.append(a) or search(*a)
    )
    face = int(cover.graph.embedding.dual.degree.argmax())
    for corner in cover.graph.embedding.boundary(face).tolist():
        cover.forwards.trail(corner, 0)
    assert len(searches) == 1
    assert agrees_with_networkx(cover.graph, face) > cover.graph.embedding.vertex_count / 2
