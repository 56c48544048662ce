"""A recording answers as the live widget does. tests/project/test_site.py plays the course's."""

import json
import random

import networkx as nx
import pytest
from drawn import Screen
from playwright.sync_api import expect
from recorded_pages import click_target, recording_in, state_of

from planarviz import course, gallery, parts, proof
from planarviz.course._recorded_boards import RECORDABLE
from planarviz.course._recordings import _RECORDABLE, recording_of
from planarviz.widgets import Board, RecordableBoard, runtime


def towns():
    return parts.embed(gallery.two_towns())


def incision():
    plane = parts.embed(gallery.whirlpool())
    return parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))


def dense():
    return parts.dense_distance_graph(parts.r_division(parts.embed(gallery.grid(6)), 16))


def on_a_lake(make):
    graph = gallery.lakeland(1)
    plane = parts.embed(graph)
    pieces = parts.division(plane, nx.get_edge_attributes(graph, "piece")).pieces
    return make(parts.homology_cover(max(pieces, key=lambda piece: len(piece.holes))), plane)


BOARDS = {
    "side": lambda: course.pick_side(towns(), "ab"),
    "separator": lambda: course.pick_separator(towns()),
    "path": lambda: course.pick_path(plane := towns(), parts.walk(plane, "bceb"), "a", "f"),
    "faces": lambda: course.pick_faces(incision()),
    "vertex": lambda: course.pick_vertex(incision()),
    "r": lambda: course.slide_r(parts.embed(gallery.grid(4)), 9),
    "source": lambda: course.slide_source(parts.mssp(parts.embed(gallery.grid(3)))),
    "entry": lambda: course.pick_entry(dense()),
    "pair": lambda: course.pick_pair(dense()),
    "reading": lambda: course.pick_source(dense()),
    "glue": lambda: on_a_lake(lambda cover, _: course.glue_copies(cover)),
    "lift": lambda: on_a_lake(lambda c, plane: course.lift_walk(c, parts.walk(plane, [(0, 0)]))),
    "labels": lambda: on_a_lake(
        lambda cover, plane: course.compare_labels(
            cover, parts.shortest_path(plane, (0, 4), (4, 4)), (3, 6), (1, 6)
        )
    ),
    "root": lambda: course.pick_root(parts.surface(gallery.torus(3, 4))),
    "dual": lambda: course.pick_dual_cycle(parts.surface(gallery.torus(3, 4))),
}


def on_show(board):
    return {**json.loads(board.get_state("_scene")["_scene"]), "serial": 0}


def send(board, message):
    board._on_message(board, message, [])  # noqa: SLF001


def test_every_kind_of_board_can_be_recorded():
    def kinds(base):
        for kind in base.__subclasses__():
            if "_draw" in vars(kind):
                yield kind
            yield from kinds(kind)

    for kind in kinds(Board):
        if "course" in kind.__module__ and not issubclass(kind, RecordableBoard):
            assert issubclass(_RECORDABLE[kind], kind)
    # The recordings of the other topics are tested beside their boards.
    assert len(RECORDABLE) == len(BOARDS) + 1  # turn_surface has only one state


@pytest.mark.parametrize("name", BOARDS)
def test_a_random_walk_ends_in_the_state_of_the_live_board(name):
    board, chance, number = BOARDS[name](), random.Random(name), 0
    recording = recording_of(board)
    assert len(recording.widgets) > 3 and not recording.is_cut_short
    for _ in range(5):
        if steps := {**recording.jumps, **recording.moves[number]}:
            message, number = chance.choice(sorted(steps.items()))
            send(board, json.loads(message))
    may_differ = {"serial": 0, "hint": ""}
    assert recording.widgets[number].state() | may_differ == on_show(board) | may_differ


@pytest.mark.parametrize(
    ("name", "states"), [("side", 2**6), ("path", 6 * 6 + 6), ("root", 12), ("vertex", 49)]
)
def test_a_board_with_few_states_carries_them_all(name, states):
    board = BOARDS[name]()
    recording, shown = recording_of(board), on_show(board)
    messages = [{"pick": target} for target in shown["pickable"]]
    messages += [{"action": action} for action in shown["actions"]]
    assert len(recording.widgets) == states and not recording.widgets[0].note()
    for moves in recording.moves:
        assert sorted(map(json.loads, recording.jumps | moves), key=str) == sorted(
            messages, key=str
        )


def test_a_large_surface_carries_a_few_roots_and_marks_them():
    G = gallery.torus(5, 6)
    board = course.pick_root(parts.surface(G))
    recording = recording_of(board)
    first = recording.widgets[0]
    roots = sorted(json.loads(message)["pick"] for message in recording.jumps)
    assert len(roots) == len(recording.widgets) == 20 and "20 green" in first.note()
    assert first.state()["pickable"] == roots and len(on_show(board)["pickable"]) == 30
    screen = Screen(board)
    screen.stages = first.state()["stages"]
    assert screen.panel(0, screen.plan(G)).vertices("recorded-root") == set(roots)


def test_the_explorer_carries_every_preset_with_every_incision():
    explorer = course.explore_fingers("looping finger")
    recording = recording_of(explorer, most_states=0)
    assert explorer.scene == proof.preset("looping finger")
    for name, number in zip(proof.PRESETS, recording.jumps.values(), strict=True):
        assert recording.widgets[number].scene == proof.preset(name)
        scenes = [recording.widgets[to].scene for to in recording.moves[number].values()]
        assert len(set(scenes)) == 4 and proof.preset(name) in scenes


def test_each_face_of_a_finger_can_be_punched_and_filled():
    scene, corners = proof.preset("figure 4c"), ["h7", "i7", "i8", "h8"]
    explorer = recording_of(course.explore_fingers(scene), most_states=0).widgets[0]
    holed = []
    for message in (each for each in explorer.moves() if each["action"] == "hole"):
        holed.append(twin := explorer.copy_of(explorer))
        twin.obey(message)
    (twin,) = (each for each in holed if each.scene == scene.punched(corners))
    (fill,) = twin.moves()
    twin.obey(fill)
    assert twin.scene == scene and len(holed) == 3 * 4


@pytest.mark.browser
def test_a_page_says_what_is_not_recorded(offline, tmp_path):
    board = BOARDS["side"]()
    page = tmp_path / "board.html"
    page.write_text(f"<!doctype html>{course.recorded_html(board, 3)}{runtime()}", "utf-8")
    offline.goto(page.as_uri())
    widget, first = offline.locator(".pv"), on_show(board)
    assert state_of(recording_in(offline.locator("[data-widget]")), 0) == first
    expect(widget).to_contain_text("Only some of the choices are recorded")
    expect(widget.get_by_role("button", name="Clear")).to_be_disabled()

    click_target(widget, first, 5)
    expect(widget.get_by_role("alert")).to_contain_text("That is not recorded")
    expect(widget.get_by_role("status")).to_have_text(first["caption"])
    for _ in "there", "back":
        click_target(widget, first, 2)
        send(board, {"pick": 2})
        expect(widget.get_by_role("status")).to_have_text(on_show(board)["caption"])
