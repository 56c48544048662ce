"""What each of the paper's captions claims, computed on the graph that its figure is drawn from."""

import functools
from collections import Counter
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely
import shapely.ops
from drawn.ink import parts_of
from matplotlib.path import Path
from oracles import best_cycle
from scipy.spatial import KDTree

from planarviz import figures, gallery, parts, proof
from planarviz._facade import core_of, facade_of
from planarviz.figures import _counterexample, _cover, _preliminaries
from planarviz.figures._catalogue import ENTRIES
from planarviz.figures._fingers import PLANS
from planarviz.proof.sketches import points_of

LABELS = {
    1: "P Q R (a) (b) (c)",
    2: r"o u v P P' S s^* t^* \mathcal{C}",
    3: "P s^* t^* p_{i} p_{i+1} p_{i}^0 p_{i}^1 p_{i+1}^0 p_{i+1}^1",
    4: r"s t P C_i \mathcal{C} p_i p_x p_y R a b u v (a) (b) (c) hole finger",
    5: "P_i P_j p_i^0 p_i^1 p_j^0 p_j^1 q_1 q_2 c s^* t^*",
    6: r"s t P C_i \mathcal{C} p_i p_\ell p_j p_x p_y p_k R",
    7: r"P C_i S p_i p_\ell p_j p_x p_y u v",
    8: r"P C_i \mathcal{C} S S' p_x p_y p_w p_z p_k a a'",
    9: r"P C_i \mathcal{C} S p_x p_y p_k p_j p_\ell b u",
    10: r"R Q P h_1 h_2 A_1 A_2 u v w \rho u^{00} v^{01} w^{10} 00 01 10 11",
}


@functools.cache
def made(number):
    return getattr(figures, f"figure_{number}")()


@pytest.mark.parametrize("number", LABELS)
def test_everything_that_the_paper_names_is_labelled(number):
    texts = (text.get_text() for axes in made(number).axes for text in axes.texts)
    plain = (t.replace(r"^{\!*}", "^*").replace(r"^{\!\prime}", "'").strip("$") for t in texts)
    assert {part for text in plain for part in text.split(r"\!=\!")} >= set(LABELS[number].split())


def drawn(number, label, panel=0):
    """The parts of a mark, in the coordinates of the figure's graph."""
    patches = (p for p in made(number).axes[panel].patches if p.get_label() == f"_{label}")
    return [part for p in patches for part in parts_of(p.get_path())]


def place_of(number, words, panel=0):
    (text,) = (text for text in made(number).axes[panel].texts if text.get_text() == words)
    return text.get_position()


def is_within(point, rings):
    """By parity, as the paper defines it."""
    return sum(Path(ring).contains_point(point) for ring in rings) % 2 == 1


def follows(line, route, within=0.35):
    """Whether a drawn line is this route, but for its lane and its rounded corners."""
    points, line = points_of(route, 0.25), shapely.LineString(line)
    is_near = shapely.hausdorff_distance(line, shapely.LineString(points)) < within
    return is_near and np.allclose(
        [line.coords[0], line.coords[-1]], [points[0], points[-1]], atol=0.3
    )


def test_figure_1():
    found = [proof.crossings(P, Q) for _, P, Q in _preliminaries.crossing_pairs()]
    assert [[c.direction for c in each] for each in found] == [
        ["right-to-left"] * n for n in (1, 0, 3)
    ]
    _, P, Q = _preliminaries.crossing_pairs()[1]
    assert len(found[0][0].vertices) == len(set(P.vertices) & set(Q.vertices)) == 2


def test_figure_2():
    found = _preliminaries.conquering()
    separator, plane, C = found.separator, found.plane, found.C
    assert C.length == best_cycle(found.graph)
    assert max(separator.faces) <= 2 * len(plane.faces) / 3
    arms = separator.path, separator.other_path
    assert [arm.vertices[-1] for arm in arms] == [(8, 0), (8, -1)]
    for arm in arms:
        assert arm.length == nx.dijkstra_path_length(found.graph, (1, 0), arm.vertices[-1])
        assert len(proof.crossings(C, arm)) == 1
    S = parts.walk(plane, arms[0].vertices + arms[1].vertices[::-1])
    s, t = f"f{found.s_face}", f"f{found.t_face}"
    for cycle in (S, C):
        assert t in proof.enclosed_faces(cycle) and s not in proof.enclosed_faces(cycle)
    assert set(arms[0].vertices[:2]) < set(plane.faces[s]) and set(separator.closing) < set(
        plane.faces[t]
    )


def test_figure_3():
    graph, cut = _preliminaries.incision()
    path, opened = cut.path.vertices, cut.graph
    assert len(opened.vertices) == len(graph) + len(path)
    assert len(opened.faces) == len(parts.embed(graph).faces) - 1
    copies = {(vertex, bank) for vertex in path for bank in (0, 1)}
    assert sum(copies < set(face) for face in opened.faces.values()) == 1
    arcs = opened.to_networkx().edges
    kinds = {
        (u in copies, (u if u in copies else v)[1])
        for u, v in arcs
        if (u in copies) != (v in copies)
    }
    assert len(kinds) == 4, "arcs enter and leave on both banks"


def configuration(name):
    return PLANS[name].sketch.configuration()


def test_figure_4a():
    whole = configuration("4a")
    assert len(whole.fingers) == 1 and not proof.crossings(whole.C_i)
    assert not proof.crossings(whole.C, whole.C_i) and proof.realise(whole)


@pytest.mark.parametrize(("name", "holes"), [("4b", 1), ("4c", 0)])
def test_figures_4b_and_4c(name, holes):
    whole = configuration(name)
    (finger,) = (f for f in whole.fingers if f.simple)
    s_side, t_side = map(set, whole.sides)
    walk = whole.C_i.vertices
    assert walk[walk.index("a") + 1 : walk.index("b")] == finger.walk.vertices
    assert proof.crossings(whole.C_i) and len(finger.holes) == holes
    assert [c.vertices[0] in finger.walk.vertices for c in proof.crossings(whole.C, whole.C_i)] == [
        True
    ] * 2
    assert "u" in s_side - t_side and bool(proof.check_lemma_3(whole)) == (not holes)
    assert not holes or ("v" in t_side - s_side and "v" in finger.holes[0].boundary)
    assert proof.realise(whole, cover=False).clash
    assert proof.realise(whole, cover=False, minimum=False)


@pytest.mark.parametrize("panel", range(3))
def test_figure_4_tints_just_what_the_dashed_cycle_encloses(panel):
    (C_i,), tint = drawn(4, "fine-candidate:lines", panel), drawn(4, "interior-area:areas", panel)
    for point in np.random.default_rng(4).uniform((-1, -3), (12, 7), (200, 2)):
        if shapely.LineString(C_i).distance(shapely.Point(point)) > 0.1:
            assert is_within(point, tint) == is_within(point, [C_i])
    assert is_within(place_of(4, "interior", panel), [C_i])
    assert not is_within(place_of(4, "exterior", panel), [C_i])
    assert len(drawn(4, "hole-rim:lines", panel)) == (panel == 1)
    if panel:
        assert follows(*drawn(4, "marked:lines", panel), "8 V6 H4 V0")
    if panel == 1:
        assert is_within(place_of(4, "hole", 1), drawn(4, "hole-rim:lines", 1))
        assert is_within(place_of(4, "$v$", 1), tint) and not is_within(place_of(4, "$u$", 1), tint)


def test_figure_5_shades_the_infinite_face():
    shaded = drawn(5, "shaded:areas")
    assert is_within(place_of(5, "the infinite face"), shaded)
    assert not any(is_within(point, shaded) for point in drawn(5, "tree:lines")[0][3:-3])


@pytest.mark.parametrize(
    ("number", "route"), [(6, "3 V3 H16 V-2 H14 V0"), (7, "2 V2 H12 V-4 H7 V0")]
)
def test_the_separation_finger_is_highlighted_and_named(number, route):
    (line,) = drawn(number, "marked:lines")
    assert follows(line, route)
    assert (
        shapely.LineString(line).distance(shapely.Point(place_of(number, "separation finger")))
        < 0.5
    )


def test_figure_8_tints_one_finger_and_hatches_the_other():
    (S,), (other,) = drawn(8, "above-area:areas"), drawn(8, "marked:lines")
    assert follows(S, "12 V3 H3 V1 H9 V0") and follows(other, "7 V5 H2 V0")
    hatching = shapely.MultiLineString(drawn(8, "hatching:lines"))
    assert shapely.hausdorff_distance(hatching.convex_hull, shapely.Polygon(other)) < 0.4
    for words, own, not_own in (("$S$", S, other), (r"$S^{\!\prime}$", other, S)):
        assert is_within(place_of(8, words), [own]) and not is_within(place_of(8, words), [not_own])


def test_figure_9_draws_both_walks_from_b_to_p_k():
    (old,), (new,) = drawn(9, "marked:lines"), drawn(9, "stand-in:lines")
    assert follows(old, "9,-2 V-4 H2 V5 H14 V-5 H4 V0 H6")
    assert follows(new, "9,-2 H6 V2 H13 V-2 H6 V0", within=1)
    for line in (old, new):  # each goes once round t, and a little more
        angles = np.unwrap(np.arctan2(line[:, 1], line[:, 0] - 12))
        assert (angles[-1] - angles[0]) // (2 * np.pi) == -2


def test_figure_5():
    lines, P_i, P_j = _preliminaries.crossed_paths()
    q_1, q_2 = (crossing.vertices[0] for crossing in proof.crossings(P_j, P_i))
    assert P_i.vertices.index(q_2) < P_i.vertices.index(q_1) and len(proof.crossings(P_j)) == 1
    outside = lines.plane.faces[f"f{core_of(lines.plane).outer_face}"]
    assert {walk.vertices[end] for walk in (P_i, P_j) for end in (0, -1)} < set(outside)


def test_figure_6():
    whole = configuration("6")
    assert Counter(f.kind for f in whole.fingers) == {"below": 4, "above": 3, "separation": 1}
    assert proof.check_observation_1(whole) and proof.check_observation_2(whole)
    finger = whole.fingers[PLANS["6"].fingers["xy"]]
    crossed = [crossing.vertices[0] for crossing in proof.crossings(whole.C, whole.C_i)]
    assert finger.kind == "above" and len(crossed) == 2
    assert set(crossed) < set(finger.walk.vertices) <= set(whole.division.pieces[0].graph.vertices)
    assert proof.classify(whole).leaf == "3a" and proof.check_lemma_3(whole)
    assert proof.realise(whole).clash and proof.realise(whole, minimum=False)


def test_figure_7():
    whole = configuration("7")
    assert proof.crossing_types(whole) == ["II", "II"] and proof.realise(whole)
    assert {"u", "v"} < set(whole.fingers[1].walk.vertices) & set(
        whole.separation_finger.walk.vertices
    )


def test_figure_8():
    whole = configuration("8")
    place, case = PLANS["8"].places(whole), proof.classify(whole)
    assert proof.crossing_types(whole) == ["III", "III"] and place["z"] < place["k"] < place["w"]
    assert (case.leaf, case.a, case.finger.ends) == ("3b", "a", (place["x"], place["y"]))
    assert "a'" in whole.fingers[0].walk.vertices and proof.realise(whole).clash


def test_figure_9():
    whole = configuration("9")
    case, blue, green = proof.classify(whole), whole.C_i.vertices, whole.C.vertices
    assert (case.leaf, case.a) == ("5b-ii", "b") and proof.realise(whole).clash
    b, k = blue.index("b"), blue.index(green[0])
    rival = blue[:b] + green[green.index("b") : -1] + green[:-1] + blue[k:]
    weights = dict.fromkeys(pairwise(blue), 9) | dict.fromkeys(pairwise(green), 1)
    weighed = proof.reweigh(whole, weights)
    assert parts.walk(weighed.plane, rival).length < weighed.C_i.length


def test_figure_10():
    found = _cover.covered()
    cover, piece = found.cover, found.core.piece
    plane = facade_of(piece.plane, parts.PlaneGraph)
    assert len(piece.holes) == 3 and cover.labels == ["00", "01", "10", "11"]
    assert {name: label for name, (label, _) in found.paths.items()} == {"v": "01", "w": "10"}
    for (label, walk), end in zip(found.paths.values(), (_cover.V, _cover.W), strict=True):
        crossed = [
            sum({u[0], v[0]} == {x, x + 1} and u[1] >= 2 for u, v in pairwise(walk.vertices)) % 2
            for x in (1, 6)
        ]
        assert "".join(map(str, crossed)) == label == cover.label(walk)
        step = 1 if end[0] < 4 else -1
        closed = parts.walk(
            plane, walk.vertices + [(x, 5) for x in range(end[0] + step, 4 + step, step)]
        )
        enclosed = {v for face in proof.enclosed_faces(closed) for v in plane.faces[face]}
        assert enclosed.isdisjoint({(x, y) for x in (2, 6) for y in (1, 2)})
    assert len(proof.crossings(found.paths["v"][1], found.P)) == 2


def test_figure_10_glues_four_copies_with_no_crossing():
    edges = [shapely.LineString(line.round(3)) for line in drawn(10, "elsewhere:lines", 1)]
    piece = _cover.covered().core.piece
    assert len(edges) == 4 * piece.embedding.edge_count
    inner = [shapely.ops.substring(edge, 0.03, 0.97, normalized=True) for edge in edges]
    assert shapely.MultiLineString(inner).is_simple
    ends = np.array([edge.coords[end] for edge in edges for end in (0, -1)])
    vertex = [min(near) for near in KDTree(ends).query_ball_point(ends, edges[0].length / 30)]
    glued = nx.Graph(zip(vertex[::2], vertex[1::2], strict=True))
    assert len(glued) == 4 * piece.embedding.vertex_count and nx.is_connected(glued)

    P, Q = drawn(10, "fine-path:lines", 1), drawn(10, "subpiece-area:areas", 1)
    seams = [shapely.MultiLineString(drawn(10, f"fine-seam-{n}:lines", 1)) for n in (0, 1)]
    assert len(P) == len(Q) == 4 and len(drawn(10, "hole-rim:lines", 1)) == 5
    (own_Q,) = (shapely.Polygon(ring) for ring in Q if is_within(place_of(10, "$Q$", 1), [ring]))
    for role, end, label in (("candidate", "v", "01"), ("other-lift", "w", "10")):
        (line,) = map(shapely.LineString, drawn(10, f"{role}:lines", 1))
        assert "".join(str(int(line.intersects(seam))) for seam in seams) == label
        for name, point in zip(("u^{00}", f"{end}^{{{label}}}"), line.boundary.geoms, strict=True):
            assert point.distance(shapely.Point(place_of(10, f"${name}$", 1))) < line.length / 3
            assert point.distance(own_Q) < line.length / 100


def test_our_counterexample():
    G, with_cover = gallery.looping_finger(), _counterexample.scene("cover")
    whole = with_cover.configuration
    assert whole.C.length == best_cycle(G) == 4 and "".join(whole.C.vertices) == "knabk"
    assert "".join(whole.C_i.vertices).startswith("iazbyazs")
    assert [[v in side for v in "kn"] for side in whole.sides] == [[True, False], [True, True]]
    assert not with_cover.survives and _counterexample.scene("repaired").survives
    assert all("n" in side for side in _counterexample.scene("repaired").configuration.sides)

    # The curves draw the gallery's graph, with the same order of edges round each vertex.
    plane = core_of(whole).plane
    drawing = _counterexample.curved_drawing(plane)
    assert shapely.MultiLineString(list(drawing.lines)).is_simple
    for name, clockwise in G.graph["rotation"].items():
        darts = plane.embedding.darts_at(plane.vertex(name)).tolist()
        darts.sort(key=lambda dart: -drawing.angle(dart))
        assert "".join(plane.named(plane.tails([d ^ 1 for d in darts]))) in "".join(2 * clockwise)

    graph, lost, kept = figures.our_counterexample().axes
    numbers = [int(text.get_text()) for text in graph.texts if text.get_text().isdigit()]
    assert sorted(numbers) == sorted(weight for *_, weight in G.edges(data="weight"))
    assert "loses" in lost.texts[-1].get_text() and "keeps" in kept.texts[-1].get_text()
    shapes = {patch.get_label(): parts_of(patch.get_path()) for patch in lost.patches}
    (finger,), (A,), (rim,) = (
        shapes[f"_{role}:lines"] for role in ("marked", "stand-in", "hole-rim")
    )
    angles = np.unwrap(np.arctan2(*(np.vstack([finger, finger[0]]) - rim.mean(axis=0)).T))
    assert abs(angles[-1] - angles[0]) == pytest.approx(4 * np.pi), "twice round, with its base"
    assert len(shapely.LineString(finger).intersection(shapely.LineString(A)).geoms) == 2
    assert is_within(drawing.points[plane.vertex("n")], shapes["_witness:lines"])


def test_the_index_marks_just_those_that_cannot_occur():
    assert [number for number, entry in ENTRIES.items() if entry.impossible] == [4, 5, 6, 8, 9]
