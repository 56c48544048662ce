import copy
import json
import math
import random
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
import shapely
from oracles import best_cycle

import planarviz as pv
from planarviz import course, proof
from planarviz._facade import core_of
from planarviz.proof.scenes._picture import scene_panel

FIXTURES = Path(__file__).parent / "fixtures"
FACE = ["h8", "i8", "h9", "i9"]


@pytest.mark.parametrize(
    ("name", "types", "property_1", "survives", "green_is_least"),
    [
        ("a finger", set(), True, True, False),
        ("figure 4a", set(), True, True, True),
        ("figure 4b", {"I"}, False, False, False),
        ("figure 4c", {"I"}, True, True, False),
        ("type I", {"I"}, True, True, False),
        ("type II", {"II"}, True, True, False),
        ("type III", {"III"}, True, True, False),
        ("lost minimum", set(), False, False, True),
        ("wrong answer", set(), False, False, True),
    ],
)
def test_a_preset_shows_what_it_says(name, types, property_1, survives, green_is_least):
    scene = proof.preset(name)
    whole = scene.configuration
    assert set(proof.crossing_types(whole)) == types
    assert (bool(proof.check_property_1(whole)), scene.survives) == (property_1, survives)
    least = pv.shortest_cycle(scene.graph, u_turns=False).length
    assert (whole.C.length == least) == green_is_least
    assert whole.P.length == nx.path_weight(scene.graph, whole.P.vertices, "weight")
    for how in ("cover", "repaired", "explicit"):
        assert scene.incised(how).survives
        assert proof.check_property_1(scene.incised(how).configuration)
    assert len(scene.incised("explicit").configuration.fingers) == 1
    assert bool(proof.crossings(whole.C, whole.C_i)) == (name in ("figure 4b", "figure 4c"))


@pytest.mark.parametrize(
    ("name", "walk", "remark"),
    [
        ("cancelling fingers", "iaskiasgabki", "Another finger cancels it"),
        ("looping finger", "iazbyazsgabki", "goes twice round a hole"),
    ],
)
def test_the_presets_in_which_the_cover_fails(name, walk, remark):
    scene = proof.preset(name)
    whole = scene.configuration
    assert "".join(whole.C_i.vertices) == walk and remark in repr(scene)
    assert whole.C.length == best_cycle(scene.graph) and not scene.survives
    panel = scene_panel(core_of(scene))
    marks = {mark.role: mark for mark in reversed(panel.marks)}  # not those of the key
    place = dict(zip(whole.plane.vertices, np.vstack(marks["disc"].parts), strict=True))
    n, a, b = tuple(place["n"]), place["a"], place["b"]
    ringed, hole = marks["witness"].parts, marks["enclosed-hole"]
    assert len(ringed) == 1 and ringed[0][:-1].mean(axis=0) == pytest.approx(n)
    assert n in map(tuple, np.vstack(marks["t-disc"].parts))
    assert n not in map(tuple, np.vstack(marks["s-disc"].parts))
    assert shapely.Polygon(hole.parts[0]).buffer(0).contains(shapely.Point((a + b) / 2))
    for how in ("repaired", "explicit"):
        assert scene.incised(how).survives and len(scene.incised(how).configuration.fingers) == 1


def test_the_repair_leaves_harmless_fingers_alone():
    assert len(proof.preset("figure 4c").incised("repaired").configuration.fingers) == 3
    assert len(proof.preset("figure 4b").incised("repaired").configuration.fingers) == 1


def test_lost_means_that_the_search_no_longer_finds_it():
    for seed in range(12):
        rng, scene = random.Random(seed), proof.preset("figure 4c")
        x, y = rng.choice("fghi"), rng.randint(7, 9)
        scene = scene.punched(
            [f"{column}{row}" for column in (x, chr(ord(x) + 1)) for row in (y, y + 1)]
        )
        assert scene.survives == (
            core_of(scene).outcome.remaining <= scene.configuration.C.length
        ), seed


def test_a_hole_changes_only_the_division_and_can_be_filled():
    plain = proof.preset("figure 4c")
    holed = plain.punched(FACE)
    assert list(holed.graph.edges(data="weight")) == list(plain.graph.edges(data="weight"))
    assert plain.survives and not holed.survives and holed.punched(FACE[::-1]) == plain


def test_a_hole_on_P_forces_the_explicit_incision():
    scene = proof.preset("a finger").punched(["e6", "f6", "e7", "f7"])
    assert "explicitly" in repr(scene) and len(scene.configuration.fingers) == 1


def test_p_i_follows_P():
    scene = proof.preset("a finger").moved(s="a2", t="l2")
    assert scene.configuration.C_i.vertices[0] in scene.configuration.P.vertices
    assert scene.configuration.P.vertices[:: len(scene.configuration.P.vertices) - 1] == [
        "a2",
        "l2",
    ]


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda s: s.moved(p_i="a1"), "vertex of P"),
        (lambda s: s.moved(t="a6"), "must differ"),
        (lambda s: s.moved(s="zz"), "no vertex"),
        (lambda s: s.incised("half"), "one of"),
        (lambda s: s.reweighed({("a1", "a2"): -1}), "negative"),
        (lambda s: s.reweighed({("a1", "c3"): 1}), "no edge"),
        (lambda s: s.reweighed({("a6", v): math.inf for v in ("a5", "a7", "b6")}), "no path"),
        (lambda s: s.punched(["b3", "c3", "b4", "c4"]), "between two pieces"),
        (lambda s: s.punched(["a1", "b2"]), "no face"),
        (lambda s: s.punched(3), "list of its vertices"),
        (lambda s: s.reweighed([("a1", "a2", 3)]), "must map arcs"),
        (lambda s: proof.Scene(s.graph), "from_graph"),
    ],
)
def test_an_impossible_edit_is_explained(edit, cause):
    with pytest.raises(pv.InputError, match=cause):
        edit(proof.preset("a finger"))


def test_saving_and_loading(tmp_path):
    odd = {("a1", "a2"): Fraction(1, 3), ("a2", "a3"): math.inf, ("a3", "a4"): 10**30}
    scene = proof.preset("figure 4b").reweighed(odd).moved(p_i="e6")
    scene.save(tmp_path / "scene.json")
    again = proof.Scene.load(tmp_path / "scene.json")
    assert again == scene and repr(again) == repr(scene)
    (tmp_path / "mine.ipynb").write_text("{}")
    with pytest.raises(pv.InputError, match="is no scene"):
        scene.save(tmp_path / "mine.ipynb")
    assert (tmp_path / "mine.ipynb").read_text() == "{}"


def test_version_1_still_opens():
    scene = proof.Scene.load(FIXTURES / "v1-scene.json")
    whole = scene.configuration
    assert (whole.C_i.length, whole.C.length, whole.i, whole.k) == (36, 42, 3, 1)
    assert not scene.survives and scene.graph["a1"]["a2"]["weight"] == Fraction(1, 3)
    assert not scene.graph.has_edge("a2", "a3")


def test_version_1_is_numbered_as_it_was_whatever_the_order_of_its_edges(tmp_path):
    """Faces get their names from that order, and ties are broken from one of them."""
    document = json.loads((FIXTURES / "v1-cover.json").read_text())
    for edge in document["edges"]:
        edge.update(ends=edge["ends"][::-1], weights=edge["weights"][::-1])
    document["edges"].reverse()
    (tmp_path / "turned.json").write_text(json.dumps(document))
    turned = proof.Scene.load(tmp_path / "turned.json")
    assert turned == proof.Scene.load(FIXTURES / "v1-cover.json")
    assert turned.configuration.plane.darts[:3] == [
        ("s", "k", 2),
        ("k", "s", math.inf),
        ("z", "s", 2),
    ]
    turned.save(tmp_path / "new.json")
    assert json.loads((tmp_path / "new.json").read_text())["version"] == 2
    assert proof.Scene.load(tmp_path / "new.json") == turned


def test_version_2_still_opens():
    """It is a step of a cut: a curved dual, in a subproblem, crossed from left to right."""
    scene = proof.Scene.load(FIXTURES / "v2-step.json")
    whole = scene.configuration
    assert scene.graph.is_multigraph() and scene.survives
    assert whole.P.vertices == ["f0", "f1"]
    assert (whole.C_i.vertices, whole.C_i.length) == (["f1", "f3", "f2", "f1"], 13)
    assert whole.incision.crossings(whole.C)[0][1] == "left-to-right"


def test_a_later_version_is_refused(tmp_path):
    text = (FIXTURES / "v2-step.json").read_text().replace('"version":2', '"version":3')
    (tmp_path / "later.json").write_text(text)
    with pytest.raises(pv.InputError, match=r"version 3.*upgrade"):
        proof.Scene.load(tmp_path / "later.json")


@pytest.mark.parametrize(("name", "survives"), [("v1-cover", False), ("v1-repaired", True)])
def test_a_saved_incision_keeps_its_meaning(name, survives):
    """The first was saved when "cover" was the default. It still means the paper's cover."""
    scene = proof.Scene.load(FIXTURES / f"{name}.json")
    assert (scene.survives, scene.configuration.C_i.length) == (survives, 29 if survives else 23)


def test_a_damaged_file_raises_input_error_and_nothing_else(tmp_path):
    path = tmp_path / "scene.json"
    proof.preset("wrong answer").save(path)
    text, refused = path.read_text(), 0
    for seed in range(300):
        rng, document = random.Random(seed), json.loads(text)
        holder, key = document, rng.choice(list(document))
        while isinstance(holder[key], dict | list) and holder[key] and rng.random() < 0.85:
            holder = holder[key]
            key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        holder[key] = rng.choice(
            [None, -1, 0, 10**400, 1e308, "s", "", [], [[]], [["s"]], {}, True]
        )
        path.write_text(json.dumps(document))
        try:
            proof.Scene.load(path).figure()
        except pv.InputError:
            refused += 1
    assert refused > 200


def test_the_explorer_keeps_its_scene_when_an_edit_is_refused():
    explorer = course.explore_fingers()
    before = explorer.scene
    explorer._on_message(None, {"action": "p_i", "picked": [0]}, None)  # noqa: SLF001
    assert (
        explorer.scene == before
        and "Not done" in json.loads(explorer.get_state()["_state"])["remark"]
    )


def test_a_deep_copy_holds_its_own_fingers():
    copied = copy.deepcopy(proof.preset("wrong answer").configuration)
    assert copied.separation_finger in copied.fingers
    assert proof.check_property_1(copied).fingers[0] in copied.fingers
