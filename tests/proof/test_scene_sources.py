"""Scenes from a graph of the user's own, and from a step of a run."""

import dataclasses
import functools
import math
import random

import networkx as nx
import numpy as np
import pytest
import shapely
from oracles import best_cycle

import planarviz as pv
from planarviz import proof, trace as ev
from planarviz._facade import core_of
from planarviz.draw import Diagram
from planarviz.proof.scenes import scene_of_graph, scene_of_step

STEPS = ev.InnerEntered, ev.CoarseEntered, ev.ReifEntered


def crossing_square():
    G = nx.complete_graph(4)
    nx.set_node_attributes(G, dict(enumerate([(0, 0), (1, 0), (1, 1), (0, 1)])), "pos")
    return G


def check_scene(scene):
    """Its drawing is plane, P is shortest, and the repaired split keeps the shortest cycle."""
    core, whole, G = core_of(scene), scene.configuration, scene.graph
    lines = list(core.plane.drawing.lines)
    assert len(shapely.get_parts(shapely.node(shapely.MultiLineString(lines)))) == len(lines)
    s, *_, t = whole.P.vertices
    assert whole.P.length == pytest.approx(nx.shortest_path_length(G, s, t, "weight"))
    assert whole.C_i.length < math.inf and len(whole.incision.crossings(whole.C)) == 1
    assert scene.survives or whole.C.length > core.outcome.shortest


@pytest.mark.parametrize(
    ("make", "edges", "remark"),
    [
        (nx.octahedral_graph, 12, ""),
        (crossing_square, 6, "drawn afresh"),
        (lambda: nx.MultiGraph(["ab", "ab", "ab", "bc", "ca", "cc"]), 6, ""),
        (lambda: nx.to_scipy_sparse_array(pv.gallery.two_towns()), 9, ""),
        (lambda: nx.DiGraph([(0, 0), (1, 0)]), 2, ""),
        (lambda: nx.DiGraph([(9, 9), (0, 1), (1, 2), (2, 0)]), 3, "1 part of it, with 1 vertex: 9"),
        (lambda: nx.union(nx.path_graph("abcdefgh"), nx.wheel_graph(4)), 6, "8 vertices: a, b"),
        (lambda: nx.cycle_graph([1, "1", "1 (2)"]), 3, "got a number: 1 (3)"),
    ],
)
def test_any_planar_graph_makes_a_scene(make, edges, remark):
    scene = proof.Scene.from_graph(make())
    check_scene(scene)
    assert core_of(scene).edge_count == edges
    assert remark in repr(scene) if remark else not core_of(scene).remark


def test_the_choice_has_several_pieces_and_a_finger():
    G = pv.gallery.crosswind()
    scene = proof.Scene.from_graph(G)
    check_scene(scene)
    whole, pieces = scene.configuration, scene.graph.edges
    assert len({pieces[arc]["piece"] for arc in nx.utils.pairwise(whole.P.vertices)}) >= 3
    assert any(finger.simple for finger in whole.fingers)
    assert whole.C_i.vertices[0] not in whole.C.vertices
    assert dict(scene.graph.nodes(data="pos")) == {str(v): p for v, p in G.nodes(data="pos")}


def test_streets_keep_their_curves_and_their_credit(tmp_path):
    G = pv.gallery.helsinki()
    scene = proof.Scene.from_graph(G, *random.Random(3).sample(list(G), 2), r=30)
    check_scene(scene)
    assert max(len(piece.graph.vertices) for piece in scene.configuration.division.pieces) <= 30
    assert sum(len(line) > 2 for line in core_of(scene).plane.drawing.lines) > 50
    assert core_of(scene).plane.diagram.credit == G.graph["credit"] != ""
    scene.save(tmp_path / "streets.json")
    assert proof.Scene.load(tmp_path / "streets.json") == scene


def test_own_pieces_count_unless_r_is_given():
    G, ends = pv.gallery.looping_finger(), {"s": "s", "t": "t"}
    R = {v for u, w, piece in G.edges(data="piece") if piece for v in (u, w)}
    own, divided = (scene_of_graph(G, r, **ends).configuration.division for r in (None, 4))
    assert R in [set(piece.graph.vertices) for piece in own.pieces]
    assert max(len(piece.graph.vertices) for piece in divided.pieces) <= 4 < len(R)


def test_a_call_with_both_ends_takes_the_graph_as_it_is():
    scene = proof.Scene.from_graph(pv.gallery.lakeland(), (-1, 4), (8, 4))
    assert len(scene.configuration.division.pieces) == 4 and scene.figure().axes
    whole = proof.Scene.from_graph(pv.gallery.whirlpool(), "a0", "e0").configuration
    assert (len(whole.division.pieces), whole.i, whole.C_i.length) == (1, 2, 23)
    # Here no cycle crosses from right to left, so the other direction is taken.
    whole = proof.Scene.from_graph(pv.gallery.whirlpool(), "e0", "a0").configuration
    assert whole.incision.crossings(whole.C)[0][1] == "left-to-right"


def test_a_small_graph_has_a_scene_exactly_if_it_has_a_cycle():
    made = 0
    for seed in range(24):
        rng, full = random.Random(seed), pv.gallery.delaunay(6, seed=seed)
        G = nx.create_empty_copy(full)
        arcs = rng.sample(list(full.edges), 11)
        G.add_weighted_edges_from((u, v, rng.choice([0, 1, 1, 2.5, math.inf])) for u, v in arcs)
        if best_cycle(G, u_turns=False) is None:
            with pytest.raises(pv.InputError, match="no directed cycle"):
                proof.Scene.from_graph(G)
        else:
            check_scene(proof.Scene.from_graph(G))
            made += 1
    assert 4 < made < 20


@pytest.mark.parametrize(
    ("G", "arguments", "cause"),
    [
        (nx.balanced_tree(2, 2), {}, "no directed cycle"),
        (nx.Graph(), {}, "no directed cycle"),
        (nx.Graph([(0, 0)]), {}, "isolated loops"),
        (nx.complete_graph(5), {}, "not planar"),
        (nx.cycle_graph(3), {"r": 1}, "r must be"),
        (nx.cycle_graph(3), {"s": [7]}, "no vertex"),
        (nx.cycle_graph(3), {"s": 0, "t": 0}, "must differ"),
        (nx.Graph(["ab", "bc", "ca", "xy"]), {"s": "a", "t": "x"}, "no path"),
        (nx.Graph(["ab", "bc", "ca", "xy"]), {"s": "x"}, "part of the graph that has x"),
        (nx.DiGraph(["ab", "bc", "ca", "cx"]), {"s": "x"}, "from s = x"),
        ("streets.graphml", {}, "planarviz.read"),
    ],
)
def test_a_graph_without_a_scene_is_explained(G, arguments, cause):
    with pytest.raises(pv.InputError, match=cause):
        proof.Scene.from_graph(G, **arguments)


RUNS = {
    "cycle": (pv.shortest_cycle, pv.gallery.whirlpool, {"r": 10, "small": 4}),
    "cut": (pv.minimum_cut, lambda: pv.gallery.grid(3, 4, heaviest=9), {"r": 4, "small": 0}),
    "ties": (pv.minimum_cut, lambda: pv.gallery.grid(5, heaviest=1), {"r": 12, "small": 0}),
    "italiano": (pv.shortest_cycle, pv.gallery.old_town, {"r": 6, "method": "italiano"}),
    "no cover": (pv.shortest_cycle, pv.gallery.trapdoor, {"r": 4, "cover": False}),
    "cover": (
        pv.shortest_cycle,
        pv.gallery.looping_finger,
        {"division": "piece", "cover": "paper"},
    ),
}


@functools.cache
def trace_of(name):
    (solver, make, options), recorder = RUNS[name], pv.Recorder(bootstrap=True)
    solver(make(), hooks=[recorder], **{"method": "mnnw", **options})
    return recorder.trace


def found_in(trace):
    """The position of each event that tells a C_i."""
    return [index for index, event in enumerate(trace) if isinstance(event, ev.CycleFound)]


def names_along(trace, darts):
    graph, darts = trace[0].graph, [max(dart, ~dart) for dart in darts]
    darts.append(darts[-1] ^ 1)
    if trace[0].problem == "cut":
        return [f"f{graph.faces[dart]}" for dart in darts]
    return [graph.labels[graph.tails[dart]] for dart in darts]


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("cycle", {"left-to-right", "right-to-left", "left out", "infinite"}),
        ("ties", {"left-to-right", "right-to-left", "part", "curves"}),
        ("italiano", {"explicit", "part"}),
    ],
)
def test_the_scene_of_a_step_has_the_runs_own_cycle(name, wanted):
    trace, seen = trace_of(name), set()
    places = found_in(trace)
    for index in places[:: len(places) // 12]:
        scene, event = scene_of_step(trace, index), trace[index]
        content, C_i = core_of(scene).content, scene.configuration.C_i
        assert (C_i.vertices, C_i.length) == (names_along(trace, event.walk), event.length)
        assert "another" not in repr(scene)
        traits = {
            "left out": content.left_out,
            "infinite": C_i.length == math.inf and "infinitely long" in repr(scene),
            "part": 2 * len(content.edges) < len(trace[0].graph.tails),
            "curves": any(edge.bends for edge in content.edges),
        }
        seen |= {content.direction, content.incision, *filter(traits.get, traits)}
    assert seen >= wanted


def test_a_step_of_a_cut_is_drawn_and_divided_as_in_the_run():
    trace = trace_of("cut")
    made = next(event for event in trace if isinstance(event, ev.PiecesMade))
    incised = next(event for event in trace if isinstance(event, ev.DenseIncised))
    core = core_of(scene_of_step(trace, found_in(trace)[0]))
    assert [tuple(piece.structure.edges) for piece in core.bench.division.pieces] == [*made.pieces]
    route = core.bench.incision.route
    assert (tuple(route.path), (route.start, route.end)) == (incised.path, incised.corners)
    dual = Diagram.of(trace[0].graph, faces_matter=True).dual.drawing
    assert all(map(np.array_equal, core.bench.shape.courses, dual.lines))


@pytest.mark.parametrize("name", ["no cover", "cover"])
def test_the_step_that_loses_the_cycle_loses_it_in_the_scene(name):
    trace = trace_of(name)
    index, loss = next((i, e) for i, e in enumerate(trace) if isinstance(e, ev.CycleLost))
    scene = scene_of_step(trace, index)
    assert scene.configuration.C.length == loss.length == best_cycle(RUNS[name][1]())
    assert not scene.survives and scene.incised("repaired").survives


def test_the_runs_subproblem_holds_until_the_step_is_changed():
    trace = trace_of("cycle")
    scenes = (scene_of_step(trace, index) for index in found_in(trace))
    scene = next(scene for scene in scenes if core_of(scene).content.left_out)
    length, (u, v, weight) = scene.configuration.C_i.length, [*scene.graph.edges(data="weight")][-1]
    assert scene.moved(p_k=scene.configuration.P.vertices[0]).configuration.C_i.length == length
    edited = scene.reweighed({(u, v): weight + 1})
    assert edited.configuration.C_i.length < length and "no longer the run's" in repr(edited)
    undone = proof.Scene(core_of(scene).content, edited)
    assert undone.configuration.C_i.length == length


def test_a_cycle_that_differs_from_the_runs_is_remarked_on():
    """The run's subproblem has a vertex of P on one bank only, which a trace does not record."""
    trace = trace_of("cut")
    index = next(i for i in found_in(trace) if "another" in repr(scene_of_step(trace, i)))
    scene = scene_of_step(trace, index)
    assert scene.configuration.C_i.length < trace[index].length == 20
    assert "The run found another Cᵢ, of length 20" in repr(scene)


def test_what_is_no_inner_step_is_explained():
    trace = trace_of("cycle")
    for index, cause in (
        (0, "no inner step"),
        (len(trace), "has the steps 0 to"),
        ("1", "no step"),
    ):
        with pytest.raises(pv.InputError, match=cause):
            scene_of_step(trace, index)
    index = next(i for i, event in enumerate(trace) if isinstance(event, STEPS))
    events = list(trace)
    events[index] = dataclasses.replace(events[index], middle=99)
    with pytest.raises(pv.InputError, match="damaged"):
        scene_of_step(pv.Trace(tuple(events)), index)
