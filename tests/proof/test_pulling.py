"""Pulling a cycle: the walk that a stroke asks for, its weights, and the reasons for a refusal."""

import math
import random
from collections import Counter
from decimal import Decimal
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely

import planarviz as pv
from planarviz import gallery, proof
from planarviz._facade import core_of, facade_of
from planarviz.proof.scenes.pulling import pulled

HOLE, CENTRE, BELOW_P = ["h8", "i8", "i9", "h9"], (7.5, 4.5), (7.5, -1)


@pytest.fixture(scope="module")
def holed():
    return proof.preset("blank").punched(HOLE)


def circling(turns):
    angles = np.linspace(0, 2 * math.pi * turns, 50) - math.pi / 2
    return [BELOW_P, *(CENTRE + 2 * np.column_stack([np.cos(angles), np.sin(angles)])).tolist()]


def pull(scene, stroke, name="C_i"):
    core = core_of(scene)
    return pulled(core, name, np.array(list(map(core.bench.shape.drawn_point, stroke))))


def names(scene, darts):
    plane = core_of(scene).plane
    return plane.walk(darts).names


def winding(scene, vertices, point):
    pos = scene.graph.nodes(data="pos")
    spokes = (np.array([pos[v] for v in vertices]) - point) @ (1, 1j)
    return round(np.angle(spokes[1:] / spokes[:-1]).sum() / (2 * math.pi))


def assert_P_is_shortest(scene):
    G, P = scene.graph, scene.configuration.P.vertices
    shortest = nx.dijkstra_path_length(G, P[0], P[-1])
    assert nx.path_weight(G, P, "weight") == pytest.approx(shortest)


@pytest.mark.parametrize(
    ("stroke", "incision", "laps"),
    [
        ([BELOW_P, (7.5, 1.5)], "implicit", 0),
        ([BELOW_P, CENTRE], "implicit", 1),
        ([BELOW_P, CENTRE, (7.5, 1.5)], "implicit", 0),  # and back again
        (circling(1), "implicit", 1),
        (circling(-0.9), "implicit", 1),
        (circling(2), "cover", 2),
        (circling(-1.8), "cover", 2),
    ],
)
def test_a_finger_goes_round_a_hole_as_often_as_the_hand_did(holed, stroke, incision, laps):
    scene = holed.incised(incision).pulled(stroke)
    before, step = holed.configuration, scene.configuration
    assert winding(scene, step.C_i.vertices, CENTRE) == laps
    assert [finger.simple for finger in step.fingers].count(True) == 1
    assert (step.P.vertices, step.C.vertices) == (before.P.vertices, before.C.vertices)
    assert scene.survives == (laps != 1)
    assert_P_is_shortest(scene)


def test_the_green_cycle_is_the_shortest_that_networkx_finds_in_the_cut_graph(holed):
    scene = holed.pulled([(10.5, 5), (10.5, 7.5)], "C")
    step, G = scene.configuration, scene.graph
    assert "k12" in step.C.vertices and step.C_i.vertices == holed.configuration.C_i.vertices
    pos, on_P, cut = G.nodes(data="pos"), set(step.P.vertices), nx.DiGraph()
    for u, v, weight in G.edges(data="weight"):
        height = pos[u][1] + pos[v][1]
        for bank in [np.sign(height)] if height else (1, -1):
            cut.add_edge(*((w, bank) if w in on_P else w for w in (u, v)), weight=weight)
    (best,) = nx.all_shortest_paths(cut, ("b4", 1), ("b4", -1), weight="weight")
    assert best[1:-1] == step.C.vertices[1:-1]


@pytest.mark.parametrize(
    ("stroke", "incision", "cycle", "why"),
    [
        ([BELOW_P, (7.5, 1.5)], "explicit", "C_i", "really cuts the graph"),
        ([BELOW_P, CENTRE], "cover", "C_i", "odd number of times"),
        (circling(2), "repaired", "C_i", "repair has really cut"),
        ([BELOW_P, (7.5, 1.5)], "repaired", "C_i", "repair has really cut"),
        ([(10.5, -1), (10.5, 2.5), (13.5, 2.5)], "implicit", "C_i", "another piece at m"),
        ([(12.5, -1), (12.5, 0.5)], "implicit", "C_i", "another piece|piece of t"),
        ([(14, 0.5), (12.5, 0.5), (12.5, -0.5), (13.9, -0.5)], "implicit", "C_i", "round t"),
        ([(5.5, -2), (5.5, 0.5)], "implicit", "C", "Lemma 1"),
    ],
)
def test_a_walk_that_the_algorithm_cannot_take_gets_its_reason(holed, stroke, incision, cycle, why):
    with pytest.raises(pv.InputError, match=why):
        holed.incised(incision).pulled(stroke, cycle)


def test_without_the_cover_a_second_lap_loses_to_the_first_alone(holed):
    reason = pull(holed, circling(2)).reason
    assert Counter(reason.rival) < Counter(reason.refused) and "only arcs of" in reason.text
    walks = (names(holed, darts) for darts in (reason.rival, reason.refused))
    assert [winding(holed, walk, CENTRE) for walk in walks] == [1, 2]


def test_a_finger_that_leads_towards_t_loses_to_P(holed):
    reason = pull(holed, [(5.5, 1), (5.5, -0.5)]).reason
    walk, rival = (Counter(pairwise(names(holed, d))) for d in (reason.refused, reason.rival))
    short_cut, detour = nx.DiGraph(list(rival - walk)), nx.DiGraph(list(walk - rival))
    assert set(short_cut.edges) <= set(pairwise(holed.configuration.P.vertices))
    first, *_, last = nx.topological_sort(short_cut)
    assert nx.has_path(detour, first, last) and "along P" in reason.text


def test_the_other_cycle_gives_way_only_if_it_must_and_that_is_said():
    scene = proof.preset("blank")
    result = pull(scene, [(5.5, 1), (5.5, 6.5)])  # Lemma 2 lets it cross the green cycle no more
    step = facade_of(result.scene, proof.Scene).configuration
    assert "f11" in step.C_i.vertices and step.C.vertices != scene.configuration.C.vertices
    assert "gave way" in result.reason.text


def test_pulling_the_crossing_along_P_moves_p_i():
    scene = proof.preset("blank").pulled([(3, 0.5), (4.5, 0.5), (4.5, -0.5), (3.2, -0.5)])
    assert scene.configuration.C_i.vertices[0] == "f4" and len(scene.configuration.fingers) == 1


@pytest.mark.parametrize("scale", [1, 0.001, 10**20])
def test_random_pulls_on_a_random_graph(scale):
    G, rng, taken = gallery.delaunay(45, seed=3), random.Random(5), 0
    for *_, data in G.edges(data=True):
        data["weight"] *= scale
    scene = proof.Scene.from_graph(G, r=20).incised("implicit")
    pos = {v: np.array(point) for v, point in scene.graph.nodes(data="pos")}
    for _ in range(8):
        step, name = scene.configuration, rng.choice(["C_i", "C"])
        old = getattr(step, name).vertices
        u, v = rng.choice(list(pairwise(old)))
        faces = [f for f in step.plane.faces.values() if len(f) == 3 and {u, v} <= set(f)]
        target = shapely.Polygon([pos[w] for w in rng.choice(faces)]).centroid.coords[0]
        try:
            result = pull(scene, [(pos[u] + pos[v]) / 2, target], name)
        except pv.InputError as error:
            assert "to nothing" in str(error)
            continue
        if result.scene is None:
            assert "in time" not in result.reason.text and result.reason.refused
            continue
        scene, taken = facade_of(result.scene, proof.Scene), taken + 1
        new = getattr(scene.configuration, name).vertices
        assert abs(winding(scene, new, target) - winding(scene, old, target)) == 1
        assert scene.configuration.P.vertices == step.P.vertices
        assert_P_is_shortest(scene)
    assert taken >= 2


@pytest.mark.parametrize(
    ("stroke", "cycle", "message"),
    [
        ([(0, 0)], "C_i", "two points"),
        ([(0, 0), "x"], "C_i", "two finite numbers"),
        ([(0, 0), (1, 1)], "P", "'C_i' or 'C'"),
    ],
)
def test_bad_strokes(holed, stroke, cycle, message):
    with pytest.raises(pv.InputError, match=message):
        holed.pulled(stroke, cycle)


def test_decimal_weights_stay_decimal(holed):
    weights = {(u, v): Decimal(w) / 8 for u, v, w in holed.graph.edges(data="weight")}
    scene = holed.reweighed(weights).pulled([BELOW_P, CENTRE])
    assert isinstance(scene.configuration.C_i.length, Decimal) and not scene.survives
