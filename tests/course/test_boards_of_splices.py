"""The boards of the three splice arguments draw what their captions say."""

import json

import networkx as nx
import numpy as np
import pytest
from drawn import Screen

from planarviz import InputError, course, gallery, parts
from planarviz.course._recordings import recording_of


def bars(screen):
    """The sum over each bar, once the blocks are known to be drawn to one scale."""
    panel = screen.panel(1)
    panel.skip("bar-name", "bar-number")
    sums = [text for text, _ in panel.texts("bar-total")]
    terms = [int(term) for text in sums for term in text.partition(" = ")[0].split(" + ")]
    boxes = [box for role in panel.roles("", "areas") for box in panel.parts(role, "areas")]
    boxes.sort(key=lambda box: (-round(box[:, 1].max()), box[:, 0].min()))
    widths = np.array([np.ptp(box[:, 0]) + 1 for box in boxes])
    assert widths == pytest.approx(np.array(terms) * widths.sum() / sum(terms), abs=0.3)
    return sums


def graph_panel(screen, G):
    panel = screen.panel(0, screen.plan(G))
    panel.assert_graph(G)
    panel.skip("path-label", "dropped-label", "candidate-label", "shared-stretch")
    return panel


def words(panel, role, heads=True):
    return ["".join(tour) for tour in panel.tours(role, heads)]


def test_challenge_lemma_1():
    G = gallery.old_town()
    with Screen(course.challenge_lemma_1(parts.embed(G), "l", "j", attempt="")) as screen:
        assert screen.state["idle"] == ["Next", "Undo", "Clear"]
        for name in "mhq":
            screen.click(f"vertex {name}")
        screen.send(action="Undo")
        screen.click("vertex i")
        panel = graph_panel(screen, G)
        assert (words(panel, "path"), words(panel, "candidate")) == (["lmnij"], ["mhcdi"])
        assert (panel.vertices("pen"), panel.vertices("goal")) == ({"i"}, {"m"})

        screen.click("vertex m")
        screen.says(39, 2)
        screen.send(action="Next")
        panel = graph_panel(screen, G)
        assert (words(panel, "path"), words(panel, "candidate")) == (["lmnij"], ["mhcdijqzyxm"])
        assert words(panel, "dropped-glow", False) == ["mhcdi"]
        assert words(panel, "path-glow", False) == ["mni"]
        assert panel.vertices("meeting") == {"m", "i"}
        assert bars(screen) == ["14 + 25 = 39", "6"]
        screen.says(25, 6)

        screen.send(action="Next")
        panel = graph_panel(screen, G)
        panel.skip("path", "meeting")
        assert words(panel, "candidate") == ["mnijqzyxm"]
        assert bars(screen) == ["14 + 25 = 39", "14 + 6 = 20"]
        screen.says(14, 6, 20, 39)
        assert screen.state["idle"] == ["Next"] and "data-before" in screen.stages[0]["svg"]


def test_only_the_spliced_part_moves():
    frames = course.story("lemma 1 splice").telling.board().frames
    (line,) = (mark for mark in frames[-1].marks[0] if mark.before is not None)
    (before,), (after,) = line.before, line.parts
    places = {mark.text: mark.parts[0] for mark in frames[-1].marks[0] if mark.role == "name"}
    near = 0.15 * np.hypot(*(places["j"] - places["q"]))
    still = after[(before == after).all(axis=1)]
    passed = [name for name in places if np.hypot(*(still - places[name]).T).min() < near]
    assert set("jqzyx") <= set(passed) <= set("ijqzyxm")


def whirlpool():
    G = gallery.whirlpool()
    G.add_edge("b2", "b1", weight=2)
    plane = parts.embed(G)
    return parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))


def test_challenge_lemma_2():
    screen = Screen(course.challenge_lemma_2(whirlpool()))
    places = {name.removeprefix("vertex "): line[0] for name, line in screen.targets()}

    def route(role):
        """The vertices that a line passes."""
        (line,) = Screen(screen.widget).panel(0).parts(role, "lines")
        near = (name for at in line for name in places if np.hypot(*(places[name] - at)) < 9)
        return " ".join(dict.fromkeys(name for name in near if len(name) < 4))

    screen.send(action="Clear")
    screen.click("vertex c3")
    assert screen.state["caption"].startswith("Your path cannot start there.")
    for name in ["d0¹", "d1", "c1", "b1", "b2", "c2", "c3", "d3", "d4", "d5", "d0¹"]:
        screen.click(f"vertex {name}")
    assert route("rival") == "d0⁰ d1 c1 b1 b2 c2 c3 d3 d4 d5 d0¹"
    shown = Screen(screen.widget).panel(0)
    assert shown.covers("far-side", places["a3"]) and not shown.covers("far-side", places["d3"])

    screen.send(action="Next")
    assert (route("dropped-glow"), route("candidate-glow")) == ("c1 b1 b2 c2 c3", "c1 c2 c3")
    labels = {"x": places["c1"], "y": places["c3"]}
    Screen(screen.widget).panel(0).assert_labels("meeting-label", labels)
    screen.send(action="Next")
    assert route("rival") == "d0⁰ d1 c1 c2 c3 d3 d4 d5 d0¹"
    assert bars(screen) == ["22 + 17 = 39", "22 + 4 = 26"]

    for action in "Example", "Example", "Next":
        screen.send(action=action)
    assert "no short cut to lend" in screen.state["caption"]


def test_challenge_monge():
    G = gallery.grid(4, heaviest=9)
    with Screen(course.challenge_monge(parts.embed(G), [4, 13, 11, 2])) as screen:
        screen.send(action="Clear")
        for vertex in 5, 6, 7, 11, 9, 5, 1, 2:
            screen.click(f"vertex {vertex}")
        screen.send(action="Next")
        screen.send(action="Next")
        panel, red, blue = graph_panel(screen, G), [4, 5, 1, 2], [13, 9, 5, 6, 7, 11]
        assert (panel.tours("path"), panel.tours("candidate")) == ([red], [blue])
        assert panel.vertices("meeting") == {5}
        panel.skip("tree")
        named = zip("abcdx", map(panel.plan.place, [4, 13, 11, 2, 5]), strict=True)
        panel.assert_labels("meeting-label", named)
        lengths = [nx.path_weight(G, path, "weight") for path in (red, blue)]
        screen.says(*lengths, sum(lengths))
        least = [nx.dijkstra_path_length(G, *ends) for ends in ((4, 2), (13, 11))]
        assert bars(screen)[0] == "{} + {} = {}".format(*least, sum(least))


def test_the_corners_of_a_piece_are_boundary_vertices_of_one_hole():
    pieces = parts.r_division(parts.embed(gallery.grid(8, heaviest=9)), 24).pieces
    piece = max(pieces, key=lambda piece: len(piece.boundary))
    screen = Screen(course.challenge_monge(piece))
    panel = screen.panel(0, screen.plan(piece.graph.to_networkx().to_undirected()))
    ends = [
        panel.plan.nearest(line[k])
        for r in ("path", "candidate")
        for line in panel.parts(r, "lines")
        for k in (0, -1)
    ]
    assert {panel.plan.names[end] for end in ends} <= set(piece.boundary) and len(set(ends)) == 4
    assert panel.parts("hole", "areas")


def test_a_recording_holds_every_step_of_each_example():
    recording = recording_of(course.challenge_lemma_2(whirlpool()))
    captions = {each.state()["caption"] for each in recording.widgets}
    assert len(captions) == 3 + 4 and not recording.is_cut_short
    assert all("action" in json.loads(text) for moves in recording.moves for text in moves)


def grid(side):
    return parts.embed(gallery.grid(side))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: course.challenge_lemma_1(gallery.grid(3)), "parts.embed"),
        (lambda: course.challenge_lemma_1(grid(13)), "150 vertices"),
        (lambda: course.challenge_lemma_1(grid(3), 0, 0), "different target"),
        (lambda: course.challenge_lemma_1(grid(3), attempt=[0, 1, 0, 3]), "reached its goal"),
        (lambda: course.challenge_lemma_1(grid(3), attempt=[0, 99]), "no vertex 99"),
        (lambda: course.challenge_lemma_2(whirlpool(), 7), "no p_7"),
        (lambda: course.challenge_lemma_2(whirlpool(), 2, "left-to-right"), "no cycle of arcs"),
        (lambda: course.challenge_monge(gallery.grid(3)), "needs a piece"),
        (lambda: course.challenge_monge(grid(3), [0, 8, 2, 6]), "in this order"),
        (lambda: course.challenge_monge(grid(3), [0, 2, 8, 4]), "in this order"),
        (lambda: course.challenge_monge(grid(3), [0, 2, 8]), "four different"),
    ],
)
def test_what_cannot_be_shown_is_explained(make, message):
    with pytest.raises(InputError, match=message):
        make()
