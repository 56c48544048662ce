"""The board of wishes and lesson 5b, against sums of weights in networkx."""

import base64
import gzip
import json
import re
from collections import Counter
from itertools import pairwise, product

import networkx as nx
import pytest
import shapely
from drawn import Reader, Screen, ink_of_stage
from recorded_pages import state_of

import planarviz as pv
from planarviz import course, gallery, parts, proof
from planarviz.course._recordings import recording_of
from planarviz.course.lessons._linear_programs import _balance

WISHES = [("ab", "adb"), ("ac", "abc"), ("bc", "bec")]


def board(wishes=WISHES, x="ab", y="bc", graph=None):
    return course.pick_weights(parts.embed(graph or gallery.detours()), x, y, wishes)


def granting(wishes):
    G, found = gallery.detours(), set()
    for x, y in product(range(1, 10), repeat=2):
        G.add_weighted_edges_from([("a", "b", x), ("b", "c", y)])
        lengths = [[nx.path_weight(G, list(walk), "weight") for walk in wish] for wish in wishes]
        if all(walk < rival for walk, rival in lengths):
            found.add((x, y))
    return found


def test_pick_weights():
    screen = Screen(board())
    dots = {name: shapely.Point(line[0]) for name, line in screen.targets()}
    for left_out in range(4):
        screen.send(slide=left_out)
        granted = granting([wish for n, wish in enumerate(WISHES, 1) if n != left_out])
        expected = {f"x = {x}, y = {y}" for x, y in granted}
        assert bool(expected) == bool(left_out)
        chart = Reader(ink_of_stage(screen.stages[0]))
        green = shapely.MultiPoint(chart.parts("best", "dots")).buffer(1)
        area = shapely.union_all(list(map(shapely.Polygon, chart.parts("wished-area", "areas"))))
        for shape in (green, area.buffer(-0.5)):
            assert {name for name, dot in dots.items() if shape.contains(dot)} == expected

    screen.send(slide=0)
    screen.click("x = 4, y = 7")
    for words in ("x = 4 and y = 7", "✓ Wish 2 holds: 10 is less than 11", "✗ Wish 3", "No dot"):
        assert words in screen.state["caption"]
    graph = Reader(ink_of_stage(screen.stages[1]))
    places = {name[-1]: shapely.Point(line[0]) for name, line in screen.targets(1)}
    for role, walk in zip(("cycle", "rival"), WISHES[2], strict=True):
        line = shapely.LineString(*graph.parts(role, "lines"))
        assert {name for name, at in places.items() if line.distance(at) < 6} == set(walk)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"x": "bc"}, "two different arcs"),
        ({"x": "abc"}, "two different arcs"),
        ({"x": "ba"}, "no walk"),
        ({"x": 3}, "no walk"),
        ({"wishes": []}, "1 to 4 wishes"),
        ({"wishes": [("ab",)]}, "1 to 4 wishes"),
        ({"wishes": [("ad", "be")]}, "does not depend"),
        ({"graph": gallery.grid(6)}, "30 edges"),
    ],
)
def test_what_the_board_refuses(arguments, words):
    with pytest.raises(pv.InputError, match=words):
        board(**arguments)


def test_a_wish_whose_line_misses_the_chart():
    G = gallery.detours()
    G.edges["a", "c"]["weight"] = 1000
    assert "No dot grants it" in repr(board([("ac", "abc")], graph=G))
    assert "✓ Wish 1 holds" in repr(board([("abc", "ac")], graph=G))


def test_the_board_can_be_recorded():
    slot = recording_of(board(), most_states=3).to_html()
    packed = base64.b64decode(re.search('data-packed="(.*?)"', slot)[1])
    recording = json.loads(gzip.decompress(packed))["recording"]
    captions = [state_of(recording, number)["caption"] for number in range(3)]
    assert captions[0] in repr(board()) and len(set(captions)) == 3


def test_the_rivals_of_the_figure_use_no_arc_more_often_than_its_walks():
    clash = proof.realise(proof.preset("figure 4b").configuration, cover=False).clash
    counts, spare = _balance(clash)
    walks, rivals = Counter(), Counter()
    for wish, copies in zip(clash, counts, strict=True):
        walks.update(list(pairwise(wish.walk.vertices)) * copies)
        rivals.update(list(pairwise(wish.rival.vertices)) * copies)
    assert rivals < walks and (walks - rivals).total() == spare.total()
