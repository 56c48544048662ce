"""What lessons 2 and 3b say of their graphs, against a list of cycles made by networkx."""

import re

import networkx as nx
import shapely

import planarviz as pv
from planarviz import course, gallery


def told(name):
    return " ".join(frame.caption for frame in course.story(name).telling.board().frames)


def length(G, cycle):
    return nx.path_weight(G, [*cycle, cycle[0]], "weight")


def test_every_part_of_the_recursion_improves_and_its_crossing_cycles_do_cross():
    G, events = gallery.new_town(), []
    pv.shortest_cycle(G, method="reif", small=7, hooks=[events.append])
    words = told("divide and conquer")
    found = [
        (tour.split(" → ")[1:], int(n))
        for tour, n in re.findall(r"(\w(?: → \w)+), of length (\d+)", words)
    ]
    assert all(length(G, cycle) == n for cycle, n in found)
    *lengths, answer = (n for _, n in found)
    assert len(lengths) == 5 and lengths == sorted(set(lengths), reverse=True)
    assert answer == min(length(G, cycle) for cycle in nx.simple_cycles(G))

    arcs = set(events[0].graph.arc_darts)
    for event in events:
        if event.kind == "tree_grown":
            assert set(event.darts) <= arcs
        elif event.kind == "improved":
            edges = {dart >> 1 for dart in event.cycle}
        elif event.kind == "split":
            assert edges - set(event.a_edges) and edges - set(event.b_edges)


def ways_round(G, dear_arcs=()):
    """The cycles round the centre that use only cheap arcs, and those that are named."""
    cheap = nx.DiGraph((u, v) for u, v, w in G.edges(data="weight") if w < 9)
    cheap.add_edges_from(dear_arcs)
    for cycle in nx.simple_cycles(cheap):
        if shapely.Polygon([G.nodes[v]["pos"] for v in cycle]).contains(shapely.Point(0, 0)):
            yield cycle


def test_the_zigzag_is_the_shortest_way_round():
    G = gallery.zigzag()
    corridor, ring = sorted(length(G, cycle) for cycle in ways_round(G, [("d1", "d2")]))
    words = told("zigzag")
    assert f"so its length is {ring}." in words and f"length is only {corridor}." in words


def test_the_crosswind_hides_the_shortest_way_round():
    """Any other arc weighs more than either of these cycles."""
    G, words = gallery.crosswind(), told("crosswind")
    cycles = list(ways_round(G))
    through_b0 = min(length(G, cycle) for cycle in cycles if "b0" in cycle)
    rings = {length(G, cycle): {name[0] for name in cycle} for cycle in cycles}
    on_one_side = min(n for n, visited in rings.items() if not visited >= {"a", "c"})
    assert f"ring, of length {through_b0}." in words and f"to offer is {on_one_side}." in words
    assert f"corridor has length {min(rings)}." in words and min(rings) < on_one_side < 20


def test_the_two_flows_are_the_largest():
    G, words = gallery.two_towns(), told("two flows")
    flows = re.findall(r"fence between (\w) and (\w).*?length, (\d+)", words)
    assert [(s, t) for s, t, _ in flows] == [("e", "c"), ("c", "e")]
    assert all(nx.maximum_flow_value(G, s, t, "weight") == int(value) for s, t, value in flows)
    assert re.findall(r"flow has the value (\d+)", words) == [value for *_, value in flows]


def test_the_pseudocode_says_split_only_once_the_crossing_cycle_is_found():
    board = course.story("divide and conquer").telling.board()
    for words, line in [("crosses P once", "open along P"), ("So split into", "split H")]:
        frames = [frame for frame in board.frames if words in frame.caption]
        assert len(frames) == 2
        assert all(line in board.calls[frame.call].pseudocode[frame.line] for frame in frames)
