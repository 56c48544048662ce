import itertools
import random

import pytest
from holed_pieces import distances, holed_graph
from random_graphs import awkward_graph

import planarviz as pv
from planarviz import parts
from planarviz._facade import core_of
from planarviz.structures._monge import MongeHeap, MongeMatrix, PlainHeap


def check_against_dijkstra(plane, division):
    dense = parts.dense_distance_graph(division)
    for number, piece in enumerate(division.pieces):
        rows, darts = dense.rows(number), piece.graph.darts
        assert sorted(map(str, rows)) == sorted(map(str, piece.boundary))
        for source, row in zip(rows, dense.matrix(number), strict=True):
            expected = distances(darts, source)
            assert row == [expected[target] for target in rows]
            path = dense.path(number, source, rows[-1])
            assert (path.vertices[0], path.vertices[-1], path.length) == (source, rows[-1], row[-1])
            assert set(itertools.pairwise(path.vertices)) <= {dart[:2] for dart in darts}

    pieces = core_of(dense).structure.pieces
    blocks = [block for piece in pieces for block in piece.blocks]
    cells = [(id(p), i, j) for p in pieces for b in p.blocks for i in b.rows for j in b.columns]
    assert len(cells) == len(set(cells)) == dense.entries
    for rows in (block.matrix.rows for block in blocks):
        for (upper, lower), j in itertools.product(
            itertools.combinations(rows, 2), range(1, len(rows[0]))
        ):
            assert upper[j - 1] + lower[j] <= upper[j] + lower[j - 1]

    for source in dense.vertices[:: len(dense.vertices) // 6 + 1]:
        search, expected = parts.fr_dijkstra(dense, source), distances(plane.darts, source)
        assert search.distances == {vertex: expected[vertex] for vertex in dense.vertices}
        for target in dense.vertices[::5]:
            assert (
                search.path(target).vertices == parts.shortest_path(plane, source, target).vertices
            )


@pytest.mark.parametrize("holes", [1, 2, 3, 4])
def test_pieces_with_holes(holes):
    pinched = 0
    for seed in range(20):
        G, rotation, labels = holed_graph(seed, holes)
        plane = parts.embed(G, rotation=rotation)
        division = parts.division(plane, labels, connect=True)
        check_against_dijkstra(plane, division)
        pinched += any(
            len(set(hole)) < len(hole) for piece in division.pieces for hole in piece.holes
        )
    assert pinched, "no hole visited a vertex twice"


@pytest.mark.parametrize("seed", range(40))
def test_r_divisions_of_awkward_graphs(seed):
    plane = parts.embed(awkward_graph(seed, sizes=(8, 24, 60)))
    plane = parts.dual(plane) if seed % 2 else plane
    check_against_dijkstra(plane, parts.r_division(plane, (2, 5, 12, 25)[seed // 2 % 4]))


def test_fr_dijkstra_leaves_most_entries_unread_also_between_holes():
    plane = parts.embed(pv.gallery.onion(9, 64))
    labels = {(u, v): min(u, v) // 64 >= 2 and max(u, v) // 64 <= 6 for u, v, _ in plane.darts}
    division = parts.division(plane, labels, connect=True)
    assert [len(piece.holes) for piece in division.pieces].count(2) == 1
    dense = parts.dense_distance_graph(division)
    assert parts.fr_dijkstra(dense, dense.vertices[0]).entries_read < 0.35 * dense.entries


@pytest.mark.parametrize("seed", range(100))
@pytest.mark.parametrize("kind", [MongeHeap, PlainHeap])
def test_a_heap_against_dense_relaxation(seed, kind):
    rng = random.Random(seed)
    height, width, spread = rng.randint(1, 9), rng.randint(1, 14), rng.choice([1, 3, 30])
    xs, ys = (sorted(rng.randint(0, spread) for _ in range(n)) for n in (height, width))
    extra = [rng.randint(0, spread) for _ in ys]
    rows = [[(x - y) ** 2 + more for y, more in zip(ys, extra, strict=True)] for x in xs]
    if kind is PlainHeap:
        rows = [rng.sample(row, width) for row in rows]
    wanted = sorted(rng.sample(range(width), rng.choice([width, rng.randint(1, width)])))
    heap, offsets, left, now = kind(MongeMatrix(rows), wanted, set()), {}, set(wanted), 0
    inactive = rng.sample(range(height), height)
    while left:
        if inactive and (not offsets or rng.random() < 0.5):
            row = inactive.pop()
            offsets[row] = now + rng.randint(0, 2)
            heap.activate(row, offsets[row])
            continue
        now, column, row = heap.minimum()
        assert now == offsets[row] + rows[row][column]
        assert now == min(offset + rows[i][j] for i, offset in offsets.items() for j in left)
        heap.extract()
        left.remove(column)
    assert heap.minimum() is None


def test_misuse_is_explained():
    dense = parts.dense_distance_graph(parts.r_division(parts.embed(pv.gallery.grid(6)), 20))
    for call, message in [
        (
            lambda: parts.fr_dijkstra(dense, min(set(range(36)) - set(dense.vertices))),
            "no boundary vertex",
        ),
        (lambda: dense.matrix(99), "not 99"),
    ]:
        with pytest.raises(pv.InputError, match=message):
            call()
