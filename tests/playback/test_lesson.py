"""What the stories of notebook 8 say, beyond the numbers that they take from their runs."""

import json
import re
from itertools import pairwise

import networkx as nx
import pytest

import planarviz as pv
from planarviz import course


def told(name):
    """The events of a story, each with its caption."""
    player = course.story(name)
    return player.trace, {player.trace[step]: caption for step, caption in player.story.items()}


def of_kind(events, kind):
    return [event for event in events if event.kind == kind]


def names_along(graph, darts):
    return [graph.labels[graph.tails[dart]] for dart in (*darts, darts[-1] ^ 1)]


def test_the_ddg_edge_is_the_distance_within_its_piece():
    caption = course.story("what lies beneath").telling.run.frames[1].caption
    u, v, length = re.search(r"distance from (\w+) to (\w+) is (\d+)", caption).groups()
    G = pv.gallery.lagoon()
    piece = G.edge_subgraph(arc for arc in G.edges if G.edges[arc]["piece"] == "northeast")
    assert nx.dijkstra_path_length(piece, u, v) == int(length)


def test_the_tour_of_the_lagoon():
    trace, story = told("the whole algorithm")
    (incision,), (finger,) = of_kind(story, "dense_incised"), of_kind(story, "finger_found")
    (call,), (lift,) = of_kind(story, "inner_entered"), of_kind(story, "path_lifted")
    assert (incision.covered, incision.explicit, incision.rebuilt) == (1, 0, 0)
    assert call.parent == incision.step and call.from_bank != trace[incision.step + 1].from_bank
    assert incision.vertices[call.middle] not in trace[1].boundary
    assert lift.ddg_edge == finger.ddg_edge and not finger.holes
    (split,) = of_kind(story, "dense_split")
    assert not of_kind(trace[split.step :], "improved")

    first, side_a, side_b = of_kind(story, "dense_separator_found")
    old = {dart >> 1 for dart in first.path + first.other_path}
    assert old.isdisjoint(dart >> 1 for dart in side_a.path)
    assert old.issuperset(dart >> 1 for dart in side_b.path)


@pytest.fixture(scope="module")
def wrong_answer():
    return told("a wrong answer")


def test_the_fingers_that_cancel(wrong_answer):
    trace, story = wrong_answer
    fingers = of_kind(story, "finger_found")
    (lift,) = (e for e in of_kind(trace, "path_lifted") if e.parent == fingers[0].parent)
    assert lift.label == (1,) and len(fingers) == 2
    for finger in fingers:
        assert names_along(trace[0].graph, finger.finger) == list("iazs")
        assert [abs(winding) for winding in finger.windings] == [1]


def test_the_lost_cycle_is_the_shortest(wrong_answer):
    trace, story = wrong_answer
    G, (loss,) = pv.gallery.wrong_cycle(), of_kind(story, "cycle_lost")
    lengths = (
        sum(G.edges[arc]["weight"] for arc in pairwise([*cycle, cycle[0]]))
        for cycle in nx.simple_cycles(G)
    )
    assert min(lengths) == loss.length < trace[-1].value
    assert loss.crossing < loss.index  # so only the side of s* seeks it


def test_only_an_answer_that_is_known_to_be_wrong_is_headed_so(wrong_answer):
    trace, _ = wrong_answer
    assert pv.play(trace).telling.board().frames[-1].best == f"Wrong answer: {trace[-1].value}"
    harmless = course.story("the whole algorithm").telling.board()
    assert harmless.frames[-1].best.startswith("Shortest cycle")


def test_the_explorer_says_how_it_numbers_p(wrong_answer):
    wrong, _ = wrong_answer
    player = pv.play(wrong)
    loss = next(event for event in wrong if event.kind == "cycle_lost")
    data = {"method": "custom", "content": {"explore": loss.step}}
    player.comm.handle_msg({"content": {"data": data}, "buffers": []})
    assert "its p₂ is p₃ here" in json.loads(player.get_state()["_state"])["remark"]
    graph, cut = wrong[0].graph, [e for e in wrong[: loss.step] if e.kind == "dense_incised"][-1]
    assert (loss.index, cut.vertices[2]) == (2, graph.tails[cut.path[3]])
