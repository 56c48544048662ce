import itertools
import random

import networkx as nx
import pytest
import shapely
from holed_pieces import holed_graph

import planarviz as pv
from planarviz import gallery, parts
from planarviz._facade import core_of, facade_of
from planarviz.structures import original_vertex
from planarviz.structures._banks import Banks
from planarviz.structures._dense import Clique, terminals_of
from planarviz.structures._fr_dijkstra import fr_dijkstra
from planarviz.structures._monge import MongeMatrix
from planarviz.structures._subpieces import CoveredTable, incise_implicitly


def land_of(G):
    plane = parts.embed(G)
    pieces = parts.division(plane, nx.get_edge_attributes(G, "piece")).pieces
    return plane, max(pieces, key=lambda piece: len(piece.holes))


def randomised(G, seed, cheap=()):
    rng = random.Random(seed)
    for *_, data in G.edges(data=True):
        data["weight"] = rng.choice([1, 1, 30, 900])
    for path in cheap:
        nx.add_path(G, path, weight=0)
    return G


@pytest.mark.parametrize("seed", [None, 0, 1])
@pytest.mark.parametrize(("k", "genus"), [(0, 0), (1, 0), (2, 0), (3, 1), (4, 5), (5, 17)])
def test_the_genus(k, genus, seed):
    cover = parts.homology_cover(land_of(gallery.lakeland(5))[1], range(1, k + 1), seed=seed)
    assert (len(cover.labels), cover.genus) == (2**k, genus)


@pytest.mark.parametrize("holes", [2, 3, 4])
@pytest.mark.parametrize("seed", range(4))
def test_against_a_search_that_carries_its_label(seed, holes):
    G, rotation, labels = holed_graph(seed, holes)
    plane = parts.embed(G, rotation=rotation)
    piece = parts.division(plane, labels, connect=True).pieces[0]
    cover, states = parts.homology_cover(piece, seed=seed), nx.DiGraph()
    for u, v, length in piece.graph.darts:
        flip = int(cover.label(parts.walk(plane, [u, v])), 2)
        for label in range(len(cover.labels)):
            states.add_edge((u, label), (v, label ^ flip), weight=length)
    for source in piece.boundary[::4]:
        expected = nx.single_source_dijkstra_path_length(states, (source, 0))
        for target, label in itertools.product(piece.boundary[::3], cover.labels):
            path = cover.shortest_path(source, target, label)
            assert (path.vertices[-1], cover.label(path)) == (target, label)
            assert path.length == expected[target, int(label, 2)]


@pytest.mark.parametrize("seed", [None, 1, 2, 3])
def test_the_label_of_a_cycle_is_the_holes_that_shapely_finds_in_it(seed):
    plane, land = land_of(gallery.lakeland(3))
    cover = parts.homology_cover(land, seed=seed)
    for left, right in itertools.combinations([0, 1, 3, 4, 6, 7, 9], 2):
        ring = shapely.box(left, 1, right, 5)
        corners = [(round(x), round(y)) for x, y in ring.exterior.segmentize(1.01).coords]
        inside = "".join(str(int(ring.contains(shapely.Point(x, 2.5)))) for x in (2, 5, 8))
        assert cover.label(parts.walk(plane, corners)) == inside


def test_rerouting_changes_the_label_that_is_taken_but_not_its_path():
    plane, land = land_of(gallery.lakeland(2))
    P, u, v = parts.shortest_path(plane, (0, 4), (7, 4)), (6, 6), (1, 6)
    beside = parts.walk(plane, [(x, 6) for x in range(6, 0, -1)])
    labels = set()
    for seed in range(7, 11):
        cover = parts.homology_cover(land, seed=seed)
        labels.add(label := cover.label_beside(P, u, v))
        assert label == cover.label(beside)
        assert (
            cover.shortest_path(u, v, label).length == 45 > parts.shortest_path(plane, u, v).length
        )
    assert len(labels) > 1


def test_the_right_label_does_not_keep_each_finger_off_the_holes():
    """The paper's Property 1 is about each finger. Here two go round the same hole, and cancel."""
    G = gallery.lakeland(1)
    nx.set_edge_attributes(G, 99, "weight")
    outer = [
        *((4, y) for y in range(4, 0, -1)),
        *((x, 0) for x in range(4, 0, -1)),
        *((0, y) for y in range(5)),
    ]
    inner = [(1, 4), (1, 3), (1, 2), (2, 2), (3, 2), (3, 3), (3, 4)]
    road, whole = [(x, 4) for x in range(5)], [(4, 6), (4, 5), *outer, *inner, (3, 5), (3, 6)]
    for lane in (road, whole):
        nx.add_path(G, lane, weight=1)
    plane, land = land_of(G)
    cover = parts.homology_cover(land)
    label = cover.label_beside(parts.walk(plane, road), (4, 6), (3, 6))
    assert cover.shortest_path((4, 6), (3, 6), label).vertices == whole
    assert all(shapely.Polygon(finger).contains(shapely.Point(2, 2.5)) for finger in (outer, inner))


def piece_of(cover):
    return facade_of(core_of(cover).piece, parts.Piece)


def middle_strip(seed, own_hole):
    """P crosses the land twice, and cuts the first and the last lake off from the strip between."""
    G, up, down = (
        gallery.lakeland(3),
        [(3, y) for y in range(7)],
        [(7, y) for y in range(6, -1, -1)],
    )
    if not own_hole:
        nx.add_cycle(G, [(5, 2), (5, 3)], piece="land")
    plane, land = land_of(randomised(G, seed, cheap=[up, down]))
    core = core_of(plane)
    cover, banks, subpaths = parts.homology_cover(land, seed=seed), Banks(core.embedding), []
    for lane in (up, down):
        (x, first), (_, last) = lane[0], lane[-1]
        beyond = {0: -1, 6: 7}
        darts = core.darts_of(parts.walk(plane, [(x, beyond[first]), *lane, (x, beyond[last])]))
        banks.add(darts[0] ^ 1, darts[1])
        banks.add(darts[-2] ^ 1, darts[-1])
        subpaths.append((core.vertex(lane[0]), core.vertex(lane[-1])))
    (strip,) = (
        q
        for q in incise_implicitly(core_of(cover).holes, banks, subpaths)
        if core.vertex((5, 0)) in q.vertex.values()
    )
    return plane, cover, strip


@pytest.mark.parametrize("own_hole", [False, True])
@pytest.mark.parametrize("seed", range(8))
def test_labels_are_those_of_paths_within_the_subpiece(seed, own_hole):
    plane, cover, strip = middle_strip(seed, own_hole)
    within = nx.Graph(
        (u, v)
        for u, v, _ in piece_of(cover).graph.darts
        if min(u[0], v[0]) >= 3 and max(u[0], v[0]) <= 7
    )
    name = {row: plane.vertices[original_vertex(v)] for row, v in strip.vertex.items()}
    assert len(name) == 10 + 2 * own_hole and len(strip.foreign) == 2
    for a, b in itertools.combinations(name, 2):
        label = cover.label(parts.walk(plane, nx.shortest_path(within, name[a], name[b])))
        assert strip.label(a) ^ strip.label(b) == int(label[-1] + label[0], 2)


@pytest.mark.parametrize("monge", [True, False])
@pytest.mark.parametrize("seed", range(4))
def test_fr_dijkstra_on_lengths_from_a_cover(seed, monge, monkeypatch):
    """With `monge` off, every block fails its test, and is relaxed densely."""
    strip = middle_strip(seed, own_hole=seed % 2)[2]
    if not monge:
        monkeypatch.setattr(MongeMatrix, "is_monge", lambda _: False)
    table, rows, keys = CoveredTable(strip, strip.vertex), sorted(strip.vertex), strip.holes.keys
    assert {block.is_monge for block in table.blocks} == {monge}
    complete = nx.DiGraph(
        (i, j, {"weight": keys.of(table.trail(i, j).length())})
        for i, j in itertools.permutations(rows, 2)
    )
    terminals = terminals_of([Clique(table, {row: row for row in rows})])
    for source in rows:
        assert fr_dijkstra(terminals, source, rows).key == nx.single_source_dijkstra_path_length(
            complete, source
        )


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda plane, cover: parts.homology_cover(piece_of(cover), [3]), "2 inner holes"),
        (lambda plane, cover: cover.shortest_path((0, 0), (1, 1), "0"), "labels are"),
        (
            lambda plane, cover: cover.label(parts.walk(plane, [(0, 0), (-1, 0)])),
            "leaves the piece",
        ),
        (
            lambda plane, cover: cover.label_beside(
                parts.walk(plane, [(1, 4), (2, 4)]), (0, 0), (1, 0)
            ),
            "outer hole",
        ),
        (
            lambda plane, cover: cover.label_beside(
                parts.shortest_path(plane, (0, 4), (7, 4)), (0, 0), (1, 6)
            ),
            "one side",
        ),
    ],
)
def test_misuse_is_explained(call, message):
    plane, land = land_of(gallery.lakeland(2))
    with pytest.raises(pv.InputError, match=message):
        call(plane, parts.homology_cover(land))
