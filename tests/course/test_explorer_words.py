"""What the explorer says after an edit, and that its picture names the same things."""

import re
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from drawn.screen import Screen
from PIL import Image

import planarviz as pv
from planarviz import course, gallery, proof
from planarviz.cli import main
from planarviz.draw import show_of

DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉ᵢₖ", "0123456789ik")


def face(screen, *corners):
    plane = screen.widget.scene.configuration.plane
    number = list(map(set, plane.faces.values())).index(set(corners))
    return len(plane.vertices) + len(plane.darts) + number


def corridor(screen, *stops, weight="1"):
    screen.send(action="corridor", value=weight, picked=list(map(screen.target, stops)))
    return screen.state["reason"]


def picture(screen):
    return screen.panel(0, screen.plan(screen.widget.scene.graph))


def test_a_corridor_that_makes_no_finger_says_why():
    screen = Screen(course.explore_fingers("blank"))
    words = corridor(screen, "i3", "i6", "h6", "h3")
    # It trades one arc of Cᵢ for seven.
    assert "0 simple fingers" in screen.state["summary"] and "costs 32" in words
    (dotted := picture(screen)).drop_legend()
    taken = set(map(frozenset, pairwise(screen.widget.scene.configuration.C_i.vertices)))
    painted = set(map(frozenset, pairwise(["i3", "i4", "i5", "i6", "h6", "h5", "h4", "h3"])))
    assert painted - taken <= dotted.links("refused") and not taken & dotted.links("refused")
    dotted.skip(*(role for role, _ in dotted.unread()))

    screen.send(action="weight", value="99", picked=[dart(screen, "i3", "h3")])
    assert "1 simple finger" in screen.state["summary"]
    assert "old route now costs 124" in screen.state["reason"]
    screen.send(action="incision", value="explicit")
    assert re.search("is barred.*nothing can cross P", screen.state["reason"])


def dart(screen, u, v):
    plane = screen.widget.scene.configuration.plane
    return len(plane.vertices) + [each[:2] for each in plane.darts].index((u, v))


@pytest.mark.parametrize(
    ("stops", "why"),
    [
        (("f5", "f3", "g3", "g5"), "back towards s"),
        (("n3", "n3"), "Not done"),
        (("l3", "l7", "n7", "n8", "k8", "k3"), "another piece at m7"),
    ],
)
def test_corridors_that_no_finger_can_take(stops, why):
    screen = Screen(course.explore_fingers("blank"))
    assert why in corridor(screen, *stops) + screen.state["remark"]


def test_edits_that_move_nothing_say_so():
    screen = Screen(course.explore_fingers("figure 4c"))
    assert "staying on its side would cost 43" in screen.state["reason"]
    screen.send(action="weight", value="60", picked=[dart(screen, "a1", "a2")])
    assert "Nothing has moved" in screen.state["reason"]
    screen.send(action="hole", picked=[face(screen, "h8", "i8", "i9", "h9")])
    assert "boundary vertices changed" in screen.state["reason"]
    assert screen.state["case"].startswith(
        f"Case {proof.classify(screen.widget.scene.configuration).leaf} "
    )


def assert_labelled(words, labels, scene):
    """Each vertex, place on P and walk that the words name stands in the picture."""
    shown = {name.translate(DIGITS) for label in labels for name in re.split(r"\\?!?=\\?!?", label)}
    shown = {re.sub(r"[_{}\\]", "", name).replace("ell", "ℓ") for name in shown}
    words = words.translate(DIGITS)
    named = set(re.findall(r"\b(?:p\d+|p[ik]|Ci|[PS])\b", words))
    named |= {f"p{x}" for part in re.findall(r"\w(?: [<≤=≥>] \w)+", words) for x in part[::4]}
    for names in re.findall(r"(?:lacks|piece at) ([\w, ]+?)(?:, (?:and|but)|\.)", words):
        named |= set(names.split(", ")) & set(scene.graph)
    assert named and named <= shown, words


@pytest.mark.parametrize("name", proof.PRESETS)
def test_whatever_the_words_name_is_labelled(name):
    screen = Screen(course.explore_fingers(name))
    state, scene = screen.state, screen.widget.scene
    words = [
        state["summary"],
        state["reason"],
        *(text for _, text in state["verdicts"]),
        state["case"],
    ]
    panel = screen.panel()
    labels = [text for role in panel.roles("", "text") for text, _ in panel.texts(role)]
    assert_labelled(" ".join(words), labels, scene)

    for frame in show_of(scene).board.frames[1:]:
        assert_labelled(frame.caption, [mark.text for mark in frame.marks[0]], scene)


def test_a_scene_exports_as_a_film_and_as_slides(tmp_path):
    explorer = course.explore_fingers("looping finger")
    frames = show_of(explorer).board.frames
    arrivals = [
        next(n for n, frame in enumerate(frames) if any(m.role == role for m in frame.marks[0]))
        for role in ("hole", "path", "candidate", "below-area", "s-boundary", "cycle", "witness")
    ]
    assert arrivals == list(range(7)) and "is lost" in frames[-1].caption
    pv.export(explorer, tmp_path / "scene.gif", steps=[1, 2], seconds=0.5)
    with Image.open(tmp_path / "scene.gif") as film:
        assert film.n_frames > 4
    explorer.scene.save(tmp_path / "scene.json")
    assert main(["export", str(tmp_path / "scene.json"), str(tmp_path / "scene.pdf")]) == 0
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "scene.pdf").read_bytes())) == len(frames)


def test_a_graph_of_ones_own_gets_real_pieces():
    G = nx.DiGraph(gallery.delaunay(60).edges(data=True))  # with no coordinates
    step = course.explore_fingers(G, r=20).scene.configuration
    sizes = [len(piece.graph.vertices) for piece in step.division.pieces]
    assert len(sizes) > 3 and max(sizes) <= 20 and len(step.P.vertices) > 3
    with pytest.raises(pv.InputError, match="are for a graph"):
        course.explore_fingers("blank", r=20)


@pytest.mark.parametrize("points", [None, [], [[1]], [[np.inf, 1]], [["a", "b"]], 7])
def test_a_damaged_stroke_is_refused(points):
    screen = Screen(course.explore_fingers("looping finger"))
    screen.send(action="pull", points=points)
    assert screen.state["refused"] and screen.widget.scene == proof.preset("looping finger")


def test_a_corridor_far_from_C_i_gets_a_dotted_walk_that_goes_once_round_t():
    screen = Screen(course.explore_fingers("blank"))
    assert "dotted walk takes in your corridor" in corridor(screen, "e8", "f8")
    (dotted := picture(screen)).drop_legend()
    assert frozenset({"e8", "f8"}) in dotted.links("refused")


@pytest.mark.parametrize("kind", ["I", "II", "III"])
def test_the_presets_of_claim_1_ring_their_crossings(kind):
    screen = Screen(course.explore_fingers("looping finger"))
    screen.send(action="preset", value=f"type {kind}")
    assert kind in re.findall(r"\bI+\b", screen.state["reason"])
    panel, walk = picture(screen), screen.widget.scene.configuration.C_i.vertices[1:]
    ringed = {
        panel.plan.copy_at(ring[:-1].mean(axis=0))[0] for ring in panel.parts("culprit", "lines")
    }
    assert ringed and all(walk.count(vertex) == 2 for vertex in ringed)


@pytest.mark.parametrize("incision", ["explicit", "cover", "repaired"])
def test_a_hole_stays_in_view_when_no_finger_goes_round_it(incision):
    screen = Screen(course.explore_fingers("wrong answer"))
    screen.send(action="incision", value=incision)
    assert not any(finger.simple for finger in screen.widget.scene.configuration.fingers)
    (panel := picture(screen)).drop_legend()
    (floor,) = panel.parts("hole", "areas")
    assert {panel.plan.copy_at(corner)[0] for corner in floor} == set("kiazb")
