"""The paper's cover loses the shortest cycle on these inputs, and the default does not."""

import json
import pickle
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from oracles import best_cycle, check_cycle

import planarviz as pv
from planarviz import gallery, parts, proof
from planarviz.algorithms.mnnw import DenseIncision, _inner, _setup
from planarviz.draw import panels
from planarviz.structures import Clique

INPUTS = Path(__file__).parent.parent / "cover"


def load(name):
    data, G = json.loads((INPUTS / f"{name}.json").read_text()), nx.DiGraph()
    if "pos" in data:
        G.add_nodes_from((v, {"pos": tuple(point)}) for v, point in data["pos"].items())
    else:
        G.add_nodes_from(data["vertices"])
        G.graph["rotation"] = dict(zip(data["vertices"], data["rotation"], strict=True))
    G.add_weighted_edges_from(data["arcs"])
    return G, data


def shortest_of_all(G):
    return min(nx.path_weight(G, [*c, c[0]], "weight") for c in nx.simple_cycles(G))


@pytest.mark.parametrize(
    ("name", "property_1", "best_found"),
    [("looping-finger", True, 10), ("cancelling-fingers", False, 9)],
)
def test_the_two_steps_in_which_lemma_3_fails(name, property_1, best_found):
    G, data = load(name)
    plane, R = parts.embed(G), set(map(tuple, data["piece_R"]))
    division = parts.division(plane, {arc: "R" if arc in R else arc for arc in G.edges})
    incision = parts.incise(plane, parts.walk(plane, data["P"]))

    steps = proof.inner_steps(division, incision, cover="paper")
    step, lemma = steps[0], proof.check_lemma_3(steps[0])
    assert step.C_i.vertices == data["C_i"] and step.C.vertices == data["C"]
    assert not lemma and "n" in lemma.vertices and proof.crossings(step.C, step.C_i)
    assert bool(proof.check_property_1(step)) == property_1
    assert not proof.broken_assumptions(step, cover="paper")
    assert min(each.C_i.length for each in steps) == best_found > shortest_of_all(G) == 7

    repaired = proof.inner_steps(division, incision)
    assert all(map(proof.check_lemma_3, repaired))
    assert min(repaired, key=lambda each: each.C_i.length).C_i.vertices == data["C"]
    assert not proof.realise(step)


CASES = {
    "wrong-cycle.json": (lambda: load("wrong-cycle")[0], {}, 61, 80),
    "either-reading.json": (lambda: load("either-reading")[0], {"r": 10, "small": 0}, 7000, 8000),
    "wrong_cycle": (gallery.wrong_cycle, {}, 8, 9),
    "cancelling_fingers": (gallery.cancelling_fingers, {"division": "piece"}, 4, 5),
    "looping_finger": (gallery.looping_finger, {"division": "piece"}, 4, 5),
}


@pytest.mark.parametrize("method", ["mnnw", "loops", "planarizing"])
@pytest.mark.parametrize("name", CASES)
def test_whole_runs(name, method):
    make, options, least, wrong = CASES[name]
    G, options = make(), {"method": method, **options}
    assert shortest_of_all(G) == least
    right = pv.shortest_cycle(G, validate=True, **options)
    check_cycle(G, right, least)
    assert right.guaranteed and "guarantee" not in repr(right)

    flawed = pv.shortest_cycle(G, cover="paper", **options)
    check_cycle(G, flawed, wrong)
    assert not flawed.guaranteed and "paper's cover, so with no guarantee" in repr(flawed)
    assert not pv.shortest_cycle(G, cover=False, validate=True, **options).guaranteed
    with pytest.raises(pv.InvariantError, match="Lemma 3"):
        pv.shortest_cycle(G, cover="paper", validate=True, **options)


@pytest.mark.parametrize("name", CASES)
def test_which_failures_depend_on_when_P_connects_two_holes(name, monkeypatch):
    """Here a vertex is on every hole whose rim passes it, even with no edge of its own in there."""
    prepare = _setup.Pieces.__init__

    def wider(pieces, division):
        prepare(pieces, division)
        for number, piece in enumerate(division.pieces):
            embedding = piece.graph.embedding
            for hole in piece.holes.tolist():
                for vertex in piece.vertices[embedding.tail[embedding.boundary(hole)]].tolist():
                    pieces.holes_at[number, vertex].add(hole)

    monkeypatch.setattr(_setup.Pieces, "__init__", wider)
    make, options, least, wrong = CASES[name]
    found = pv.shortest_cycle(make(), method="mnnw", cover="paper", **options).length
    assert found == (least if name.startswith("wrong") else wrong)


def test_a_path_does_not_cross_itself_where_two_pieces_cross(monkeypatch):
    """R and A cross at v. If a split drops v, the next path goes through it in both of them."""
    G = nx.DiGraph()
    for piece, arcs in {
        "R": "yi1 ih1 ho1 oj1 oy195 ji200 cv10 vj10",
        "A": "iv10 vw10",
        None: "sk1 ky1 jp1 pt1 tv999 yc10 cw10 wc10 wo60 ka1 an1 nk1 wn999 ns999",
    }.items():
        G.add_edges_from((*w[:2], {"weight": int(w[2:]), "piece": piece}) for w in arcs.split())
    around = "skn ksayn ykcio iyvjh hio ohjwy joipv pjt tpv vicwjt cywv wcnov akn naskw"
    plane = parts.embed(G, rotation={word[0]: list(word[1:]) for word in around.split()})
    pieces = {(u, v): piece or frozenset(u + v) for u, v, piece in G.edges(data="piece")}
    behind_k = next(face for face, corners in plane.faces.items() if {*corners} == {*"skan"})
    incision = parts.incise(plane, parts.walk(plane, "kyihojpt"), behind_k)

    def most_visits_to_v():
        steps = proof.inner_steps(parts.division(plane, pieces), incision)
        return max(step.C_i.vertices.count("v") for step in steps)

    assert most_visits_to_v() == 1
    monkeypatch.setattr(_setup.Division, "crossroads", set())
    assert most_visits_to_v() == 2


@pytest.mark.parametrize("name", ["wrong_cycle", "cancelling_fingers", "looping_finger"])
def test_the_rotation_of_a_counterexample_is_that_of_its_drawing(name):
    G = getattr(gallery, name)()
    stated = G.graph.pop("rotation")
    for vertex, drawn in parts.embed(G).rotation.items():
        assert len(drawn) == len(stated[vertex]) and "".join(drawn) in "".join(2 * stated[vertex])


def test_only_a_subpiece_with_a_foreign_hole_is_rebuilt():
    options = {"method": "mnnw", "division": "piece"}
    repaired = pv.shortest_cycle(gallery.looping_finger(), **options).stats
    paper = pv.shortest_cycle(gallery.looping_finger(), cover="paper", **options).stats
    assert (repaired["rebuilt_subpieces"], repaired["cover_queries"]) == (1, 0)
    assert paper["rebuilt_subpieces"] == 0 < paper["cover_queries"]
    assert not pv.shortest_cycle(gallery.vortex(10, 16), method="mnnw").stats["rebuilt_subpieces"]


def test_other_methods_ignore_the_version_but_not_a_misspelt_one():
    assert pv.minimum_cut(gallery.two_towns(), method="reif", cover="paper").guaranteed
    with pytest.raises(pv.InputError, match="True, False or 'paper', not 'Paper'"):
        pv.minimum_cut(gallery.two_towns(), cover="Paper")


def failure(solver, G, **options):
    events = []
    with pytest.raises(pv.InvariantError, match="Lemma 3") as caught:
        solver(G, method="mnnw", cover="paper", validate=True, hooks=[events.append], **options)
    return caught.value, events


def test_validation_stops_at_the_step_and_draws_it(monkeypatch):
    made, make = [], panels.loss_panel
    monkeypatch.setattr(panels, "loss_panel", lambda *a: made.append(make(*a)) or made[-1])
    G = gallery.looping_finger()
    error, events = failure(pv.shortest_cycle, G, division="piece")
    assert "lacks ['n']" in str(error) and error.figure().axes
    assert [event.kind for event in events[-2:]] == ["inner_split", "cycle_lost"]
    assert [event.kind for event in events].count("inner_split") == 1
    assert str(pickle.loads(pickle.dumps(error))) == str(error)

    (panel,) = made
    discs = next(mark.parts for mark in panel.marks if mark.role == "disc")
    place = dict(zip(G, np.vstack(discs), strict=True))
    drawn = {mark.role: mark.parts for mark in panel.marks[::-1] if mark.shape == "lines"}
    for role, passed in {"path": "skit", "cycle": "knab", "candidate": "iazbysgk"}.items():
        gaps = {v: np.hypot(*(drawn[role][0] - point).T).min() for v, point in place.items()}
        assert {v for v, gap in gaps.items() if gap < 12 * panel.sheet.pt} == set(passed), role
    (rim,) = next(mark.parts for mark in panel.marks if mark.role == "foreign-hole")
    assert set(map(tuple, rim)) == {tuple(place[v]) for v in "azby"}
    (ring,) = drawn["witness"]
    assert ring[:-1].mean(axis=0) == pytest.approx(place["n"])


def test_an_error_with_no_witness_says_so():
    with pytest.raises(pv.InputError, match="no witness"):
        pv.InvariantError("invariant broken").figure()


def test_a_rebuilt_subpiece_is_what_saves_the_cycle(monkeypatch):
    """Each is given the distances of its whole piece again, and validation is not told."""

    def borrowed(incision, number, subpiece):
        rows = {row: v for row, v in subpiece.vertex.items() if v in incision.vertices}
        clique = Clique(subpiece.holes.dense, rows)
        incision.rebuilt.setdefault(number, []).append(clique)
        return clique

    monkeypatch.setattr(DenseIncision, "rebuild", borrowed)
    G, options = gallery.looping_finger(), {"method": "mnnw", "division": "piece"}
    assert pv.shortest_cycle(G, **options).length == 5
    with pytest.raises(pv.InvariantError, match="Lemma 3"):
        pv.shortest_cycle(G, validate=True, **options)


def test_a_vertex_with_no_path_round_does_not_hide_the_others(monkeypatch):
    """No input is known to do this, so some searches are made to fail, away from the answer."""
    G, search, passed_over = gallery.vortex(12, 8), _inner.shortest_path_around, []
    on_answer = set(pv.shortest_cycle(G).vertices)

    def failing(zone, i, observer):
        vertex = zone.candidates[i]
        (original,) = observer.setup.graph.original_vertices(np.array([vertex]))
        if (zone.inner or zone.outer) and len(zone.indices) > 1 and original not in on_answer:
            passed_over.append(vertex)
            return ()
        return search(zone, i, observer)

    monkeypatch.setattr(_inner, "shortest_path_around", failing)
    check_cycle(G, pv.shortest_cycle(G, method="mnnw", small=0, validate=True), best_cycle(G))
    assert passed_over
