import itertools
import math
import random

import networkx as nx
import pytest
import shapely
from random_graphs import awkward_graph, plane_skeleton

import planarviz as pv
from planarviz import gallery, parts

SEEDS = range(60)


def euler(plane):
    return len(plane.vertices) - len(plane.darts) // 2 + len(plane.faces)


def test_conventions_on_a_triangle():
    G = nx.DiGraph(
        [("a", "b", {"weight": 1}), ("b", "c", {"weight": 2}), ("c", "a", {"weight": 4})]
    )
    plane = parts.embed(G, pos={"a": (0, 0), "b": (1, 0), "c": (0, 1)})
    inside, outside = sorted(plane.faces, key=lambda f: "ab" not in "".join(plane.faces[f] * 2))
    assert parts.cycle_around(plane, [inside]).length == 7
    assert parts.cycle_around(plane, [outside]).length == math.inf
    crossing = {(tail, head, length) for tail, head, length in parts.dual(plane).darts}
    assert crossing == {(inside, outside, w) for w in (1, 2, 4)} | {(outside, inside, 0)}


@pytest.mark.parametrize("seed", range(15))
def test_faces_are_the_polygons_that_shapely_finds(seed):
    S = plane_skeleton(random.Random(seed), 20)
    pos = dict(S.nodes(data="pos"))
    rings = [shapely.LinearRing([pos[v] for v in face]) for face in parts.embed(S).faces.values()]
    polygons = shapely.polygonize([shapely.LineString([pos[u], pos[v]]) for u, v in S.edges])
    areas = sorted(shapely.Polygon(ring).area for ring in rings)
    assert areas == pytest.approx(sorted([*(p.area for p in polygons.geoms), polygons.area]))


def test_the_dual_of_the_dual_is_the_graph_reversed():
    G = gallery.old_town()
    twice = parts.dual(parts.dual(parts.embed(G))).to_networkx()
    twice.remove_edges_from([arc for arc in twice.edges if twice.edges[arc]["weight"] == 0])
    assert nx.is_isomorphic(twice, G.reverse(), edge_match=lambda a, b: a["weight"] == b["weight"])


def test_exactly_one_path_has_the_least_exact_length():
    G = gallery.grid(4)
    nx.set_edge_attributes(G, 0, "weight")
    plane = parts.embed(G)
    for source, target in itertools.permutations(G, 2):
        walks = [parts.walk(plane, path) for path in nx.all_shortest_paths(G, source, target)]
        least = min(walk.exact_length for walk in walks)
        (only,) = (walk for walk in walks if walk.exact_length == least)
        assert parts.shortest_path(plane, source, target).vertices == only.vertices


@pytest.mark.parametrize("seed", SEEDS)
def test_triangulation_separator_and_merging(seed):
    plane = parts.embed(awkward_graph(seed))
    triangulated = parts.triangulate(plane)
    assert euler(plane) == euler(parts.dual(plane)) == euler(triangulated) == 2
    assert max(map(len, triangulated.faces.values())) <= 3
    assert triangulated.darts[: len(plane.darts)] == plane.darts
    assert all(length == math.inf for *_, length in triangulated.darts[len(plane.darts) :])
    if len(plane.faces) < 2:
        return

    root = random.Random(seed).choice(plane.vertices)
    separator = parts.separator(plane, root)
    assert 3 * max(separator.faces) <= 2 * len(plane.faces) + 1
    for arm in (separator.path, separator.other_path):
        whole = parts.shortest_path(plane, root, arm.vertices[-1]).vertices
        assert whole[-len(arm.vertices) :] == arm.vertices
    assert set(separator.path.vertices) & set(separator.other_path.vertices) == {arm.vertices[0]}

    merged = parts.merge_degree_two(plane)
    assert len(merged.faces) == len(plane.faces) and len(merged.vertices) < 2 * len(merged.faces)


@pytest.mark.parametrize("sides", range(3, 20))
def test_a_face_of_k_sides_gets_k_minus_3_chords(sides):
    triangulated = parts.triangulate(parts.embed(nx.cycle_graph(sides)))
    assert [len(face) for face in triangulated.faces.values()] == [3] * (2 * sides - 4)


def test_merging_adds_lengths_in_each_direction():
    G = nx.DiGraph()
    nx.add_cycle(G, "abcd", weight=2)
    nx.add_cycle(G, "adcb", weight=3)
    G.add_weighted_edges_from([("a", "c", 1), ("b", "leaf", 7)])
    lengths = sorted(parts.merge_degree_two(parts.embed(G)).darts)
    there = [("a", "c", length) for length in (1, 4, 6)]
    assert lengths == [*there, *(("c", "a", length) for length in (4, 6, math.inf))]


def test_split_agrees_with_shapely():
    G = gallery.old_town()
    plane, pos = parts.embed(G), dict(G.nodes(data="pos"))
    for cycle in itertools.islice(nx.simple_cycles(G.to_undirected()), 0, 3000, 37):
        polygon = shapely.Polygon([pos[v] for v in cycle])
        left, right = parts.split(plane, parts.walk(plane, [*cycle, cycle[0]]))
        inside, outside = (left, right) if polygon.exterior.is_ccw else (right, left)
        assert set(inside.vertices) == {v for v in G if polygon.covers(shapely.Point(pos[v]))}
        assert set(outside.vertices) == {
            v for v in G if not polygon.contains(shapely.Point(pos[v]))
        }


def test_an_incision_agrees_with_one_made_by_hand():
    G = gallery.zigzag()
    plane = parts.embed(G)
    path = ["a0", "b0", "c0", "d0"]
    incision = parts.incise(plane, parts.walk(plane, path))
    by_hand = nx.DiGraph()
    for u, v, weight in G.edges(data="weight"):
        # P points east, so column 1 is on its left and column 7 on its right.
        banks = [0] if "1" in u + v else [1] if "7" in u + v else [0, 1]
        for bank in banks:
            by_hand.add_edge(*((x, bank) if x in path else x for x in (u, v)), weight=weight)
    opened = incision.graph.to_networkx()
    assert set(opened.edges(data="weight")) == set(by_hand.edges(data="weight"))
    assert euler(incision.graph) == 2 and len(incision.graph.faces) == len(plane.faces) - 1
    for (i, p), (bank, way) in itertools.product(
        enumerate(path), enumerate(["right-to-left", "left-to-right"])
    ):
        cycle = incision.cycle(i, way)
        assert cycle.length == nx.dijkstra_path_length(by_hand, (p, bank), (p, 1 - bank))
        assert [direction for _, direction in incision.crossings(cycle)] == [way]


def test_an_incision_at_one_vertex():
    plane = parts.embed(gallery.grid(3), weight=None)
    incision = parts.incise(plane, parts.walk(plane, [4]))
    assert {(4, 0), (4, 1)} < set(incision.graph.vertices)
    assert incision.cycle(0).length == 4


def test_the_best_cycle_that_crosses_once_is_not_the_minimum_st_cut():
    plane = parts.embed(gallery.zigzag())
    incision = parts.incise(plane, parts.shortest_path(plane, "a0", "d0"))
    value, (side, _) = nx.minimum_cut(
        parts.dual(plane).to_networkx(), *incision.faces, capacity="weight"
    )
    fence = parts.cycle_around(plane, side)
    assert parts.separating_cycle(plane, *incision.faces).length == value
    assert fence.length == value < min(incision.cycle(i).length for i in range(4))
    assert sorted(incision.crossings(fence)) == [
        ("b0", "right-to-left"),
        ("c0", "left-to-right"),
        ("d0", "right-to-left"),
    ]


def test_touching_is_not_crossing():
    plane = parts.embed(gallery.whirlpool())
    incision = parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))
    assert incision.crossings(parts.walk(plane, ["b0", "c0", "c1", "b1", "b0"])) == []


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda p: parts.embed(nx.Graph(["ab", "cd"])), "connected"),
        (lambda p: parts.dual(gallery.two_towns()), "needs what parts.embed returns"),
        (lambda p: parts.separating_cycle(p, "f1", "f1"), "different faces"),
        (lambda p: parts.walk(p, "af"), "no edge joins 'a' and 'f'"),
        (lambda p: parts.shortest_path(p, "a", "z"), "no vertex 'z'"),
        (lambda p: parts.separator(p, "a", ("a", "b")), "in the tree"),
        (lambda p: parts.split(p, parts.walk(p, "cec")), "simple cycle"),
        (lambda p: parts.split(parts.dual(p), parts.walk(p, "abca")), "same graph"),
        (lambda p: parts.incise(p, parts.walk(p, "abca")), "simple path"),
        (lambda p: parts.incise(p, parts.walk(p, "ab"), "f0", "f0"), "different faces"),
        (lambda p: parts.incise(p, parts.walk(p, "ab"), "f4"), "does not touch"),
        (lambda p: parts.incise(p, parts.walk(p, "ab")).cycle(2), "no p_2"),
        (lambda p: parts.cycle_around(p, ["f1", "f4"]), "no simple cycle"),
        (lambda p: parts.cycle_around(p, ["f9"]), "no face 'f9'"),
    ],
)
def test_impossible_requests_are_explained(call, message):
    with pytest.raises(pv.InputError, match=message):
        call(parts.embed(gallery.two_towns()))


def test_a_walk_that_repeats_arcs_is_still_finite():
    plane = parts.embed(nx.cycle_graph(3, nx.DiGraph))
    assert parts.walk(plane, [0, 1, 2, 0, 1, 2]).length == 5


def test_the_split_of_janiga_and_koubek_loses_the_minimum_cut():
    """By listing every cycle of cheap arcs. Any other cycle has an arc of weight 20."""
    G = gallery.crosswind()
    pos = dict(G.nodes(data="pos"))
    cheap = nx.DiGraph((u, v, data) for u, v, data in G.edges(data=True) if data["weight"] < 20)
    separating = [
        (nx.path_weight(G, [*cycle, cycle[0]], "weight"), cycle)
        for cycle in nx.simple_cycles(cheap)
        if shapely.Polygon([pos[v] for v in cycle]).contains(shapely.Point(0, 0))
    ]
    length, divider = min(found for found in separating if "b0" in found[1])
    plane = parts.embed(G)
    sides = parts.split(plane, parts.walk(plane, [*divider, divider[0]]))
    kept = [n for n, cycle in separating if any(set(cycle) <= set(s.vertices) for s in sides)]
    incision = parts.incise(plane, parts.walk(plane, ["a0", "b0", "c0"]))
    assert parts.separating_cycle(plane, *incision.faces).length == min(separating)[0] < min(kept)
    assert min(kept) == length == incision.cycle(1, "left-to-right").length == 16
