"""What each of the paper's captions claims, computed on the graph that its figure is drawn from."""

from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest
from oracles import best_cycle

from planarviz import figures, parts, proof
from planarviz._facade import core_of, facade_of
from planarviz.figures import _cover, _preliminaries
from planarviz.figures._catalogue import ENTRIES
from planarviz.figures._fingers import PLANS

LABELS = {
    1: "P Q R (a) (b) (c)",
    2: r"o u v P P' S s^* t^* \mathcal{C}",
    3: "P s^* t^* p_{i} p_{i+1} p_{i}^0 p_{i}^1 p_{i+1}^0 p_{i+1}^1",
    4: r"s t P C_i \mathcal{C} p_i p_x p_y R a b u v (a) (b) (c)",
    5: "P_i P_j p_i^0 p_i^1 p_j^0 p_j^1 q_1 q_2",
    6: r"s t P C_i \mathcal{C} p_i p_\ell p_j p_x p_y p_k R",
    7: r"P C_i S p_i p_\ell p_j p_x p_y u v",
    8: r"P C_i \mathcal{C} S S' p_x p_y p_w p_z p_k a a'",
    9: r"P C_i \mathcal{C} S p_x p_y p_k p_j p_\ell b u",
    10: r"R Q P h_1 h_2 A_1 A_2 u v w \rho u^{00} v^{01} w^{10} 00 01 10 11",
}


@pytest.mark.parametrize("number", LABELS)
def test_everything_that_the_paper_names_is_labelled(number):
    texts = (
        t.get_text() for axes in getattr(figures, f"figure_{number}")().axes for t in axes.texts
    )
    plain = (t.replace(r"^{\!*}", "^*").replace(r"^{\!\prime}", "'").strip("$") for t in texts)
    assert {part for text in plain for part in text.split(r"\!=\!")} >= set(LABELS[number].split())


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


def test_the_index_marks_just_those_that_cannot_occur():
    assert [number for number, entry in ENTRIES.items() if entry.impossible] == [4, 5, 6, 8, 9]
