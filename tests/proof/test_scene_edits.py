"""Moving vertices and holes, painting pieces, and what a scene keeps from the one before it."""

import math
import random

import networkx as nx
import pytest
import shapely
from oracles import best_cycle

import planarviz as pv
from planarviz import proof
from planarviz._facade import core_of
from planarviz.proof._conquest import Conquest
from planarviz.proof.scenes import edits
from planarviz.structures import _plain_searches


def square(corner):
    """The face of a preset that has this lower left corner."""
    column, row = corner[0], int(corner[1:])
    return [f"{x}{y}" for x in (column, chr(ord(column) + 1)) for y in (row, row + 1)]


def pieces_of(scene):
    pieces = scene.configuration.division.pieces
    return [set(piece.graph.vertices) for piece in pieces]


def piece_with(scene, *vertices):
    return next(n for n, piece in enumerate(pieces_of(scene)) if piece >= set(vertices))


@pytest.fixture(scope="module")
def lenses():
    """Three parallel edges make two faces with the same vertices, and a loop makes one of one."""
    G = nx.MultiGraph(["ab", "ab", "ab", "bc", "ca", "cd", "da", "dd"])
    nx.set_edge_attributes(G, "all", "piece")
    return proof.Scene.from_graph(G)


def test_a_vertex_moves_and_the_step_stays():
    scene = proof.preset("figure 4b")
    moved = scene.placed("h8", (7.3, 2.2))
    assert moved.graph.nodes["h8"]["pos"] == (7.3, 2.2) and repr(moved) == repr(scene)
    assert moved.configuration.plane.faces == scene.configuration.plane.faces
    assert moved.placed("h8", (7, 2)) == scene

    core = core_of(scene)
    vertex, drawing = core.plane.vertex("h8"), core.plane.drawing
    goal = drawing.points[vertex] + drawing.spacing / 4
    dragged = edits.vertex_moved(core, vertex, goal)
    assert dragged.content.vertices[vertex].point == pytest.approx((7.25, 2.25))
    assert dragged.plane.drawing.points[vertex] == pytest.approx(goal)


@pytest.mark.parametrize(
    ("point", "cause"),
    [
        ((8.5, 2.3), "g8 – h8 would cross .*i8 – i9"),
        ((8, 2.5), "would cross"),  # it only touches that edge
        ((8, 2), "h8 – i8 would shrink to a point"),
        ((math.nan, 0), "two finite numbers"),
    ],
)
def test_a_vertex_may_not_make_edges_meet(point, cause):
    with pytest.raises(pv.InputError, match=cause):
        proof.preset("figure 4b").placed("h8", point)


def test_a_vertex_may_not_jump_into_another_face():
    G = nx.Graph(["ab", "bc", "ca", "ad"])
    nx.set_node_attributes(G, {"a": (0, 0), "b": (4, 0), "c": (0, 4), "d": (-1, -1)}, "pos")
    with pytest.raises(pv.InputError, match="edges at a would change their order"):
        proof.Scene.from_graph(G).placed("d", (1, 1))
    with pytest.raises(pv.InputError, match="inside out"):
        proof.Scene.from_graph(G.subgraph("abc")).placed("a", (4, 4))


def test_every_move_that_is_allowed_leaves_a_plane_drawing(lenses):
    rng, scene, refused = random.Random(0), lenses, 0
    for _ in range(40):
        vertex = rng.choice("abcd")
        point = [x + rng.uniform(-1.5, 1.5) for x in scene.graph.nodes[vertex]["pos"]]
        try:
            scene = scene.placed(vertex, point)
        except pv.InputError:
            refused += 1
        lines = shapely.MultiLineString(list(core_of(scene).plane.drawing.lines))
        assert len(shapely.get_parts(shapely.node(lines))) == 8
        assert len(shapely.get_parts(shapely.polygonize(shapely.get_parts(lines)))) == 5
    assert 5 < refused < 35


def test_a_hole_moves_in_one_edit():
    plain, holed = proof.preset("figure 4c"), proof.preset("figure 4b")
    moved = holed.punched(square("d3"), instead_of=square("h8"))
    assert moved == plain.punched(square("d3")) and moved.survives and not holed.survives
    two = holed.punched(square("d3"))
    for goal, start, cause in (
        ("d3", "h8", "has a hole already"),
        ("b3", "h8", "between two pieces"),
        ("f3", "f9", "no hole was punched"),
    ):
        with pytest.raises(pv.InputError, match=cause):
            two.punched(square(goal), instead_of=square(start))


def test_faces_with_the_same_vertices_are_punched_apart(lenses, tmp_path):
    core = core_of(lenses)
    twins = [f for f in core.bench.shape.faces_with("ab") if f != core.plane.outer_face]
    assert len(twins) == 2
    for face in twins:
        holed = edits.hole_toggled(core, face)
        proof.Scene(holed.content).save(tmp_path / "lens.json")
        assert core_of(proof.Scene.load(tmp_path / "lens.json")).bench.punched == [face]
        assert (holed.bench.labels < 0).sum() == 2
        assert edits.hole_toggled(holed, face).content == core.content


def test_painting_moves_edges_from_piece_to_piece():
    scene = proof.preset("figure 4c")
    inner, outer = piece_with(scene, "h8"), piece_with(scene, "a1")
    grown = scene.painted([square("k8")], piece=inner)
    assert pieces_of(grown)[inner] == pieces_of(scene)[inner] | {"l8", "l9"}
    assert len(pieces_of(grown)) == 2 and not core_of(grown).remark
    back = grown.painted(edges=[("k8", "l8"), ("l9", "l8"), ("k9", "l9")], piece=outer)
    assert back == scene

    island = scene.painted([square("h8")])
    assert set(square("h8")) in pieces_of(island) and not island.survives


def test_a_piece_that_falls_apart_becomes_several():
    scene = proof.preset("figure 4c")
    band = scene.painted([square(f"{x}9") for x in "cdefghij"], piece=piece_with(scene, "a1"))
    assert len(pieces_of(band)) == 3 and "fell apart, and its 2 parts" in repr(band)
    afar = scene.painted([square("m1")], piece=piece_with(scene, "h8"))
    assert set(square("m1")) in pieces_of(afar) and "a piece of its own" in repr(afar)
    assert "makes 2 pieces" in repr(scene.painted([square("d3"), square("h3")]))


def test_a_hole_outlasts_paint_round_it_but_not_on_it():
    scene = proof.preset("figure 4b")
    ring = [square(f"{x}{y}") for x in "ghi" for y in (7, 8, 9) if (x, y) != ("h", 8)]
    around = scene.painted(ring)
    assert set(square("h8")) in pieces_of(around) and len(pieces_of(around)) == 4
    assert len(around.configuration.division.pieces[piece_with(around, "g8", "h8")].holes) == 2

    for stroke in ({"faces": [square("h8")]}, {"edges": [("h8", "i8")]}):
        filled = scene.painted(**stroke, piece=piece_with(scene, "e3"))
        assert filled == proof.preset("figure 4c") and "filled 1 punched hole" in repr(filled)
    grown = scene.painted([square("h9")], piece=pieces_of(scene).index(set(square("h8"))))
    assert {*square("h8"), *square("h9")} in pieces_of(grown) and len(pieces_of(grown)) == 3


@pytest.mark.parametrize(
    ("stroke", "cause"),
    [
        ({}, "nothing to paint"),
        ({"edges": [("a1", "c1")]}, "no edge joins"),
        ({"edges": ["a1"]}, "as a pair"),
        ({"faces": [["a1"]]}, "no face"),
        ({"edges": [("a1", "b1")], "piece": 2}, "from 0 to 1"),
    ],
)
def test_an_impossible_stroke_is_explained(stroke, cause):
    with pytest.raises(pv.InputError, match=cause):
        proof.preset("figure 4c").painted(**stroke)


@pytest.mark.parametrize("name", ["figure 4b", "lost minimum", "looping finger"])
def test_after_many_edits_a_scene_has_what_mssp_gives_from_scratch(name):
    rng, scene = random.Random(name), proof.preset(name)
    for how in ("cover", "repaired", "implicit", "cover"):
        arcs = rng.sample(sorted(scene.graph.edges), 4)
        scene = scene.reweighed({arc: rng.choice([1, 2, 50]) for arc in arcs}).incised(how)
        if name != "looping finger":
            scene = scene.punched(square(rng.choice("efg") + rng.choice("3489")))
        bench, outcome = core_of(scene).bench, core_of(scene).outcome
        real = Conquest(bench.incision.route, bench.division, how)
        darts, sides, _ = real.step(outcome.whole.i, outcome.k)
        assert (darts, sides) == (outcome.whole.C_i_darts, outcome.whole.sides)
    assert outcome.shortest == best_cycle(scene.graph, u_turns=False)


def test_only_a_piece_that_changed_is_searched_again(monkeypatch):
    scene, searched = proof.preset("figure 4c"), []

    class Counted(_plain_searches.Forest):
        def __init__(self, graph, length):
            searched.append(graph.embedding.vertex_count)
            super().__init__(graph, length)

    monkeypatch.setattr(_plain_searches, "Forest", Counted)
    scene.placed("b2", (1.2, -4.2))
    assert not searched
    scene.reweighed({("e3", "f3"): 9})
    inner = len(pieces_of(scene)[piece_with(scene, "e3")])
    assert inner in searched and max(searched) == inner


def test_a_trial_gives_the_walks_of_the_scene_with_those_weights():
    scene = proof.preset("figure 4c")
    core, weights = core_of(scene), {("g10", "g9"): 500, ("b9", "c9"): 0.5, ("a1", "a2"): math.inf}
    ends = map(core.plane.ends_of, range(len(core.bench.lengths)))
    trial = core.bench.trial(list(map(weights.get, ends, core.bench.lengths)))
    whole = scene.reweighed(weights).configuration
    p_i, p_k = map(core.plane.vertex, (core.content.p_i, core.content.p_k))
    assert trial.P.names == nx.shortest_path(whole.plane.to_networkx(), "a6", "l6", "weight")
    assert trial.C_i(p_i).names == whole.C_i.vertices != scene.configuration.C_i.vertices
    assert trial.green(p_k).length == whole.C.length == scene.configuration.C.length - 0.5
