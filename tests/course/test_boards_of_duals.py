"""The boards on cuts, fences and the dual, against the geometry of what they draw."""

import itertools
import json
import random
from collections import Counter

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import Plan, Screen

import planarviz as pv
from planarviz import course, gallery, parts
from planarviz.course._recordings import recording_of

TOWNS = gallery.two_towns()
PLANE = parts.embed(TOWNS)
LEFT_OF = {
    arc: face for face, tour in PLANE.faces.items() for arc in itertools.pairwise([*tour, tour[0]])
}


def weight(G, arc):
    return G.edges[arc]["weight"] if arc in G.edges else 0


def lightest_cut(G):
    sides = (s for size in range(1, len(G)) for s in itertools.combinations(G, size))
    return min(sum(weight(G, arc) for arc in nx.edge_boundary(G, side)) for side in sides)


def leaving(side):
    """The darts that leave a side of the two towns, with an arc or without."""
    return sorted((u, v) for u, v in LEFT_OF if u in side and v not in side)


def plan_of(screen):
    """The two towns, on the names in the first picture."""
    panel = Screen(screen.widget).panel(0)
    return Plan.fitted(TOWNS, panel.parts("disc", "dots"))


def crossed(panel, role):
    """The darts that the arrows of a role cross from left to right, one each."""
    darts = [panel.plan.darts_across(line) for line in panel.arrowed(role)]
    return [panel.plan.ends(dart) for (dart,) in darts]


def assert_lengths(panel, role, G, darts):
    middles = [(panel.plan.place(u) + panel.plan.place(v)) / 2 for u, v in darts]
    panel.assert_labels(role, zip((str(weight(G, d)) for d in darts), middles, strict=True))


def assert_faces(panel, faces):
    """Each has a dot inside it, with its name."""
    centres = dict(zip(faces, panel.parts("dual-vertex", "dots"), strict=True))
    panel.assert_labels("dual-name", centres)
    for face, centre in centres.items():
        outline = shapely.Polygon([panel.plan.place(vertex) for vertex in PLANE.faces[face]])
        assert outline.contains(shapely.Point(centre)) == outline.exterior.is_ccw


def assert_backdrop(panel):
    assert panel.links("primal") == set(map(frozenset, TOWNS.edges))
    assert panel.vertices("rim") == panel.vertices("disc") == set(TOWNS)
    panel.assert_labels("name", {v: panel.plan.place(v) for v in TOWNS}, reach=6)


def shaded(panel):
    return {vertex for vertex in TOWNS if panel.covers("side-a-area", panel.plan.place(vertex))}


def assert_cut(screen, G, side):
    """Returns the first picture, in which a board may have more to show."""
    graph = screen.panel(0, plan := plan_of(screen))
    graph.assert_graph(G)
    assert graph.vertices("source-disc") == side
    assert graph.arcs("cut") == sorted(nx.edge_boundary(G, side))
    if len(screen.stages) > 1:
        dual = screen.panel(1, plan)
        assert_backdrop(dual)
        assert_faces(dual, PLANE.faces)
        assert dual.vertices("source-disc") == shaded(dual) == side
        assert len(dual.parts("dual", "lines")) == len(plan.lines)
        assert sorted(crossed(dual, "cut")) == leaving(side)
        assert_lengths(dual, "best-label", G, leaving(side))
    return graph


def test_pick_side():
    with Screen(course.pick_side(PLANE, side="ab")) as screen:
        assert_cut(screen, TOWNS, set("ab"))
        screen.says(9, 3, 6, 2, 3, 0, 6, 0, 9)
        screen.click("vertex c")
        assert_cut(screen, TOWNS, set("abc"))
        screen.says(5, 3, 2, 1, 3, 0, 2, 5)
        screen.send(action="Swap sides")
        assert_cut(screen, TOWNS, set("def"))
        screen.says(10, 1, 9, 1, 1, 9, 0, 10)
        screen.click("vertex e")
        screen.click("vertex a")
        assert_cut(screen, TOWNS, set("adf"))
        screen.says(14, 7, 7, 2, 7, 7)
        screen.send(action="Swap sides")  # in one piece, but with the rest in two
        assert_cut(screen, TOWNS, set("bce"))
        screen.says(17, 3, 6, 8, 2, 9, 8)
        screen.send(action="Clear")
        assert_cut(screen, TOWNS, set())


def test_a_side_can_be_picked_without_the_dual():
    with Screen(course.pick_side(PLANE, "abc", dual=False)) as screen:
        assert len(screen.stages) == 1
        assert_cut(screen, TOWNS, set("abc"))
        screen.says(5, 3, 2)


def assert_grown(screen, arc):
    """Returns the faces and the darts that the dual has so far."""
    graph, dual = (screen.panel(i, plan_of(screen)) for i in (0, 1))
    graph.assert_graph(TOWNS)
    assert_backdrop(dual)
    assert_faces(dual, faces := [name for name, _ in dual.texts("dual-name")])
    paid = crossed(dual, "across") + crossed(dual, "across-now")
    free = crossed(dual, "across-for-free") + crossed(dual, "across-now-for-free")
    assert set(paid) <= set(TOWNS.edges) and not set(free) & set(TOWNS.edges)
    assert_lengths(dual, "across-label", TOWNS, paid + free)
    if arc is None:
        assert graph.faces("side-b-area", PLANE.faces) == {faces[-1]}
        assert_faces(graph, faces[-1:])
        return faces, paid + free

    left, right = LEFT_OF[arc], LEFT_OF[arc[::-1]]
    assert graph.arcs("tree") == dual.arcs("tree") == [arc]
    assert graph.faces("left-face", PLANE.faces) == {left}
    assert graph.faces("right-face", PLANE.faces) == {right}
    assert {name for name, _ in graph.texts("dual-name")} == {left, right}
    tail, head = map(graph.plan.place, arc)
    turns = {word: np.linalg.det([head - tail, at - tail]) for word, at in graph.texts("hand")}
    assert turns["left"] > 0 > turns["right"]
    assert {*crossed(dual, "across-now"), *crossed(dual, "across-now-for-free")} == {arc, arc[::-1]}
    there, back = weight(TOWNS, arc), weight(TOWNS, arc[::-1])
    screen.says(there, left, right, left, right, there, back)
    return faces, paid + free


def test_grow_dual():
    with Screen(course.grow_dual(PLANE)) as screen:
        faces, darts = [], []
        for step in range(screen.state["slider"]["last"] + 1):
            screen.send(slide=step)
            bold = Screen(screen.widget).panel(0, plan_of(screen)).arcs("tree")
            more_faces, more_darts = assert_grown(screen, bold[0] if bold else None)
            added = len(more_faces) - len(faces), len(more_darts) - len(darts)
            assert added == ((0, 2) if bold else (1, 0)) and set(darts) <= set(more_darts)
            faces, darts = more_faces, more_darts
            assert {LEFT_OF[dart] for dart in darts} <= set(faces)
        assert sorted(darts) == sorted(LEFT_OF)
        screen.send(slide=0)
        for arc in ("c", "e"), ("e", "c"), ("b", "c"):
            screen.click("{} → {}".format(*arc))
            assert ("c", "e") in assert_grown(screen, arc)[1]


def test_slide_weight():
    G, chance = TOWNS.copy(), random.Random(1)
    with Screen(course.slide_weight(PLANE, ("b", "d"))) as screen:
        screen.send(slide=5)  # a tie, in which the cut stays
        screen.says(5, 5, 2, 5, 0, 2, 7)
        screen.send(slide=8)
        assert screen.state["caption"].endswith("{a, b, c}, now weighs 10.")
        screen.send(action="Reset")
        sides = set()
        for arc in chance.sample(sorted(G.edges), 7):
            G.edges[arc]["weight"] = chance.randrange(13)
            screen.click("{} → {}".format(*arc))
            screen.send(slide=weight(G, arc))
            side = Screen(screen.widget).panel(0, plan_of(screen)).vertices("source-disc")
            assert assert_cut(screen, G, side).arcs("picked-arc", heads=False) == [arc]
            assert sum(weight(G, dart) for dart in leaving(side)) == lightest_cut(G)
            assert f"= {lightest_cut(G)}." in screen.state["caption"]
            sides.add(frozenset(side))
        assert len(sides) > 1


def assert_fence(screen, fence, offered, side=""):
    """Darts are given by their two letters."""
    panel = screen.panel(0, plan_of(screen))
    fence, offered = ([tuple(dart) for dart in darts.split()] for darts in (fence, offered))
    panel.assert_graph(TOWNS, weights=False)
    panel.assert_weights(
        (*arc, weight(TOWNS, arc)) for arc in TOWNS.edges if arc not in fence + offered
    )
    assert_faces(panel, PLANE.faces)
    assert crossed(panel, "cut") == fence and sorted(crossed(panel, "way-on")) == offered
    assert_lengths(panel, "best-label", TOWNS, fence)
    assert_lengths(panel, "candidate-label", TOWNS, offered)
    assert shaded(panel) == panel.vertices("source-disc") == set(side)
    panel.skip("faint-dual", "terminal")


def test_build_fence():
    with Screen(course.build_fence(PLANE)) as screen:
        assert_fence(screen, "", "")
        screen.click("face f0")
        assert_fence(screen, "", "ab bd ca df ec fe")
        screen.click("b → d")
        assert_fence(screen, "bd", "be ed")
        screen.click("face f0")
        assert "U-turn" in screen.state["caption"]
        screen.click("face f2")
        assert_fence(screen, "bd be", "bc ce")
        screen.click("b → c")
        screen.click("c → a")
        assert_fence(screen, "bd be bc ac", "", side="ab")
        screen.says(3, 0, 6, 0, 9, 3, 6)
        assert "There is a shorter one" in screen.state["caption"]
        screen.send(action="Undo")
        assert_fence(screen, "bd be bc", "ac ba")
        screen.send(action="Show the shortest")
        assert_fence(screen, "bd be ce", "", side="abc")


def test_without_the_zeros_a_fence_is_stuck_or_too_long():
    with Screen(course.build_fence(PLANE, ["f0", "f3"], zeros=False)) as screen:
        assert_fence(screen, "bd", "ed")
        screen.click("e → b")
        assert "There is no arc b → e" in screen.state["caption"]
        screen.click("face f4")
        assert_fence(screen, "bd ed", "")
        assert "stuck" in screen.state["caption"]
        screen.send(action="Show the shortest")
        assert "no fence can be closed" in screen.state["caption"]

    G = TOWNS.copy()
    G.add_weighted_edges_from([("f", "d", 4), ("e", "f", 4)])
    with Screen(course.build_fence(parts.embed(G), zeros=False)) as screen:
        screen.send(action="Show the shortest")
        assert "= 11." in screen.state["caption"] and lightest_cut(G) == 5


def test_a_u_turn_fences_nothing():
    with Screen(course.build_fence(PLANE, ["f0", "f3"], u_turns=True)) as screen:
        assert_fence(screen, "bd", "be db ed")
        screen.click("b → d")
        assert_fence(screen, "bd db", "")
        screen.says(3, 0, 3)


def awkward_graphs():
    tailed = nx.DiGraph([(0, 1), (1, 2), (2, 0), (2, 3), (3, 2)])
    looped = nx.DiGraph([(0, 1), (1, 2), (2, 0), (1, 1)])
    inner = [f"{ring}{column}" for ring in "ab" for column in range(6)]
    return [
        tailed,
        looped,
        nx.DiGraph([(0, 1)]),
        nx.wheel_graph(5),
        gallery.whirlpool().subgraph(inner),
    ]


@pytest.mark.parametrize("G", awkward_graphs(), ids=str)
def test_the_boards_take_bridges_loops_and_undirected_graphs(G):
    plane, value = parts.embed(G), pv.minimum_cut(G).value
    fence = Screen(course.build_fence(plane))
    fence.send(action="Show the shortest")
    assert f" {value}. On its right" in fence.state["caption"]
    assert repr(course.slide_weight(plane)).endswith(f" {value}.>")
    growth = Screen(course.grow_dual(plane))
    growth.send(slide=growth.state["slider"]["last"])
    lengths = Counter(text for text, _ in growth.panel(1).texts("across-label"))
    assert lengths == Counter(str(length) for *_, length in parts.dual(plane).darts)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: course.grow_dual(parts.embed(gallery.old_town())), "room for 30 edges"),
        (lambda: course.grow_dual(PLANE, ("d", "b")), "no arc runs from 'd' to 'b'"),
        (lambda: course.slide_weight(PLANE, "abc"), "a pair of vertices"),
        (lambda: course.slide_weight(parts.embed(nx.Graph([(0, 1, {"weight": 0.5})]))), "whole"),
        (lambda: course.build_fence(PLANE, ["f0", "f3", "f0"]), "U-turn"),
        (lambda: course.build_fence(PLANE, ["f1", "f4"]), "No dart leads there"),
        (lambda: course.build_fence(TOWNS), "parts.embed"),
    ],
)
def test_unsuitable_input(make, message):
    with pytest.raises(pv.InputError, match=message):
        make()


@pytest.mark.parametrize(
    "make",
    [
        lambda: course.grow_dual(PLANE),
        lambda: course.slide_weight(PLANE),
        lambda: course.build_fence(PLANE, ["f0"], u_turns=True),
        lambda: course.build_fence(PLANE, ["f0", "f3"], zeros=False),
    ],
)
def test_a_recording_says_what_the_live_board_says(make):
    screen, chance, number = Screen(make()), random.Random(2), 0
    recording = recording_of(screen.widget)
    assert len(recording.widgets) > 10 and not recording.is_cut_short
    for _ in range(4):
        message, number = chance.choice(sorted(recording.moves[number].items()))
        screen.send(**json.loads(message))
        assert recording.widgets[number].state()["caption"] == screen.state["caption"]
