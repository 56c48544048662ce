"""The walk through the doors, and flows pushed by hand, against networkx and plain geometry."""

import json
import random
from collections import Counter
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import Screen, renamed

import planarviz as pv
from planarviz import course, gallery, parts
from planarviz._facade import core_of
from planarviz.course._face_tree import FaceTree
from planarviz.course._recordings import recording_of


def walls_from(G, root):
    paths = nx.shortest_path(G, root, weight="weight")
    return {frozenset(path[-2:]) for path in paths.values() if len(path) > 1}


def tree_of_faces(plane, walls):
    """Made from the lists of the faces' vertices alone."""
    on_left = {arc: f for f, tour in plane.faces.items() for arc in pairwise([*tour, tour[0]])}
    tree = nx.MultiGraph()
    for (u, v), face in on_left.items():
        if u < v and frozenset((u, v)) not in walls:
            tree.add_edge(face, on_left[v, u], ends=(u, v))
    assert nx.is_tree(tree) and set(tree) == set(plane.faces)
    return nx.Graph(tree)


def behind(tree, here, there):
    return nx.node_connected_component(nx.restricted_view(tree, [here], []), there)


def assert_doors(screen, G, plane, root, here, door, trail=0):
    """`door` is the pair of faces beside the one that is shut, the nearer first."""
    walls, plan = walls_from(G, root), screen.plan(G)
    tree, left, right = tree_of_faces(plane, walls), screen.panel(0, plan), screen.panel(1, plan)

    def middle(*faces):
        return np.mean([plan.place(v) for v in tree.edges[faces]["ends"]], axis=0)

    assert left.links("branch") == walls
    assert left.links("door") == set(map(frozenset, G.edges)) - walls
    counts = [(str(len(behind(tree, *e))), middle(*e)) for e in nx.bfs_edges(tree, here)]
    left.assert_labels("door-count", counts, reach=6)
    crossed = [plan.ends(*plan.darts_across(line)) for line in left.parts("passage", "lines")]
    assert Counter(map(frozenset, crossed)) == Counter(left.links("door"))
    assert np.allclose(left.parts("fullest-plate", "dots"), [middle(*door)], atol=1)
    assert len(left.parts("trail", "lines")) == trail
    (visitor,) = left.parts("visitor", "dots")
    outline = shapely.Polygon([plan.place(vertex) for vertex in plane.faces[here]])
    assert outline.contains(shapely.Point(visitor)) == outline.exterior.is_ccw
    left.assert_labels("visitor-name", {here: visitor})

    ends = tree.edges[door]["ends"]
    ring = nx.shortest_path(nx.Graph(map(tuple, walls)), *ends)
    assert right.links("closing") == {frozenset(ends)}
    assert right.links("path") | right.links("other-path") == set(map(frozenset, pairwise(ring)))
    assert right.faces("far-side", plane.faces) == behind(tree, *door)
    for panel in (left, right):
        panel.skip("door", "branch", "rim", "disc", "name", "door-plate", "dual-vertex")
    right.skip("path", "other-path", "root", "label", "path-label")
    return *sorted(ends), len(behind(tree, *door))


def test_walk_doors():
    plane = parts.embed(G := renamed(gallery.old_town()))
    with Screen(course.walk_doors(plane, "a0", "f1")) as screen:
        screen.says("f1", *assert_doors(screen, G, plane, "a0", "f1", ("f1", "f3")), 17)
        screen.send(action="One door")
        screen.says("f3", *assert_doors(screen, G, plane, "a0", "f3", ("f3", "f8"), 1), 17)
        screen.send(action="Walk to the end")
        shut = assert_doors(screen, G, plane, "a0", "f10", ("f10", "f9"), 4)
        screen.says("f10", 17, *shut, 10, 11)
        screen.click("door a5–a6")
        screen.says(*assert_doors(screen, G, plane, "a0", "f10", ("f2", "f7"), 4), 16, 11)
        assert "not balanced" in screen.state["caption"]
        screen.click("face f0")
        assert_doors(screen, G, plane, "a0", "f0", ("f0", "f13"))
        screen.click("vertex b2")
        assert_doors(screen, G, plane, "b2", "f1", ("f1", "f0"))
        screen.click("wall b2–b3")
        assert "is a wall" in screen.state["caption"]


def test_the_market_square_needs_chords():
    plane = parts.embed(G := gallery.market_square())
    tree = tree_of_faces(plane, walls_from(G, "a"))
    assert max(min(len(behind(tree, *e)), len(behind(tree, *e[::-1]))) for e in tree.edges) == 2
    screen = Screen(course.walk_doors(plane, "a"))
    for action, says in [
        ("Add chords", "only in the face where the walk ends"),
        ("Walk to the end", "With 6 doors, this face needs chords"),
        ("Add chords", "into triangles"),
        ("Add chords", "has its chords already"),
        ("Walk to the end", "4 faces behind it (shaded) and 3 on your side. That is balanced"),
    ]:
        screen.send(action=action)
        assert says in screen.state["caption"]
    panel = screen.panel(1, screen.plan(G))
    assert len(panel.parts("chord", "lines")) == 3
    square = {face for face in tree if tree.degree(face) == 6}
    assert len(panel.faces("far-side", plane.faces) - square) == 4


def sparse_plane_graph(seed):
    """With large faces, bridges, and faces that meet a vertex twice."""
    rng, G = random.Random(seed), gallery.delaunay(6 + seed % 14, seed=seed)
    for u, v in rng.sample(sorted(G.to_undirected().edges), len(G)):
        thinner = nx.restricted_view(G, [], [(u, v), (v, u)])
        if nx.is_weakly_connected(thinner) and thinner.to_undirected().size() >= len(G):
            G = thinner.copy()
    return G


def test_the_walk_ends_at_a_balanced_door_as_the_lesson_argues():
    chords_needed = 0
    for seed in range(40):
        plane = parts.embed(sparse_plane_graph(seed))
        core, faces = core_of(plane), len(plane.faces)
        for root in range(0, len(core.names), 2):
            tree = FaceTree.rooted_at(core, root)
            walls = {frozenset(core.ends_of(dart)) for dart in tree.walls.darts}
            own = tree_of_faces(plane, walls)
            for door in tree.doors:
                beside = tree.name_of(tree.before(door)), tree.name_of(tree.beyond(door))
                assert tree.behind[door] == len(behind(own, *beside))
            end = tree.end_of_walk(seed % faces)
            if not tree.is_balanced(door := tree.fullest_door(end)):
                chords_needed += 1
                assert len(tree.doors_of(end)) > 3
                assert not any(map(tree.is_balanced, tree.doors))
            split = tree.with_chords_in(end)
            for start in range(split.embedding.face_count):
                if split.face_of(start) == end:
                    room = split.end_of_walk(start)
                    counts = [split.behind[door] for door in split.doors_of(room)]
                    assert split.face_of(room) == end
                    assert len(counts) <= 3 and sum(counts) == faces - 1
                    assert faces - 1 <= 3 * max(counts) and 2 * max(counts) <= faces
                    assert 3 * (faces - max(counts)) <= 2 * faces + 1
    assert chords_needed > 3


@pytest.mark.parametrize("seed", [3, 8])
def test_the_board_of_doors_draws_awkward_graphs(seed):
    screen = Screen(course.walk_doors(parts.embed(sparse_plane_graph(seed))))
    for action in ("Walk to the end", "Add chords", "Walk to the end"):
        screen.send(action=action)
    assert "That is balanced" in screen.state["caption"]


def walk(doors, face, *, most_steps=99, onward=lambda twice, faces: twice > faces, shut=max):
    for _ in range(most_steps):
        fullest = max(doors[face], key=doors[face].get)
        if not onward(2 * doors[face][fullest], len(doors)):
            break
        face = fullest
    return face, shut(doors[face], key=doors[face].get)


@pytest.mark.parametrize(
    ("mistake", "says"),
    [
        ({"most_steps": 0}, "at most"),
        ({"most_steps": 1}, "at most"),
        ({"shut": min}, "at most"),
        ({"most_steps": 10**9, "onward": lambda twice, faces: twice >= faces}, "to and fro"),
        ({"shut": lambda *_, key: "f0"}, "no door joins"),
    ],
)
def test_a_wrong_walk_is_drawn(mistake, says):
    verdict = course.check("2.4", lambda doors, start: walk(doors, start, **mistake))
    assert not verdict and says in verdict.explanation and verdict.figure().axes


def test_any_balanced_door_passes():
    def least_balanced_that_will_do(doors, start):
        fair = [(n, a, b) for a in doors for b, n in doors[a].items() if 2 * n >= len(doors)]
        return max(each for each in fair if 3 * each[0] <= 2 * len(doors) + 1)[:0:-1]

    assert course.check("2.4", walk) and course.check("2.4", least_balanced_that_will_do)


def assert_flow(screen, G, flow, side=None):
    """`flow` has the arcs that carry something."""
    plan = screen.plan(G)
    residual, pipes = screen.panel(0, plan), screen.panel(1, plan)

    def labels(texts):
        return [(str(text), (plan.place(u) + plan.place(v)) / 2) for (u, v), text in texts.items()]

    capacity = nx.get_edge_attributes(G, "weight")
    spare = {arc: room for arc, c in capacity.items() if (room := c - flow.get(arc, 0))}
    undoing = {arc[::-1]: amount for arc, amount in flow.items()}
    for role, rooms in (("spare", spare), ("undoing", undoing)):
        assert residual.arcs(role) == sorted(rooms)
        residual.assert_labels(f"{role}-label", labels(rooms))
    assert pipes.arcs("carried") == sorted(flow)
    assert pipes.arcs("graph") == sorted(capacity.keys() - flow.keys())
    pipes.assert_labels("carried-label", labels({a: f"{flow[a]}/{capacity[a]}" for a in flow}))
    empty = {arc: f"0/{c}" for arc, c in capacity.items() if arc not in flow}
    pipes.assert_labels("spare-label", labels(empty))
    if side:
        assert pipes.vertices("source-disc") == residual.vertices("source-disc") == side
        assert pipes.arcs("best", heads=False) == sorted(nx.edge_boundary(G, side))
    for panel in (residual, pipes):
        panel.skip("rim", "disc", "name", "source-disc", "augmenting")


def test_push_flow():
    G = gallery.waterworks()
    with Screen(course.push_flow(parts.embed(G), "s", "t")) as screen:
        assert_flow(screen, G, {})
        screen.click("vertex d")
        assert "No residual arc leads from s to d" in screen.state["caption"]
        for name in "adt":
            screen.click(f"vertex {name}")
        assert_flow(screen, G, dict.fromkeys(pairwise("sadt"), 3))
        screen.says(3, 3)
        for name in "bdacactbdtact":  # the second a goes back along the path
            screen.click(f"vertex {name}")
        largest = {"sa": 3, "sb": 4, "ac": 3, "bd": 4, "ct": 3, "dt": 4}
        assert_flow(screen, G, {tuple(arc): n for arc, n in largest.items()}, set("sabd"))
        screen.send(action="Start again")
        assert_flow(screen, G, {})


@pytest.mark.parametrize("seed", range(4))
def test_finding_paths_ends_at_the_maximum_flow(seed):
    G = gallery.delaunay(7, seed=seed)
    screen = Screen(course.push_flow(parts.embed(G), 0, 6))
    while "can go on" in screen.state["caption"]:
        screen.send(action="Find a path")
    assert f"weighs {nx.maximum_flow_value(G, 0, 6, 'weight')}," in screen.state["caption"]


def test_the_boards_refuse_what_they_cannot_show():
    pipes, endless = parts.embed(gallery.waterworks()), gallery.waterworks()
    endless["s"]["a"]["weight"] = float("inf")
    for make, says in [
        (lambda: course.walk_doors(parts.embed(nx.path_graph(3))), "2 to 60 faces"),
        (lambda: course.walk_doors(pipes, face="f9"), "no face"),
        (lambda: course.push_flow(pipes, "s", "s"), "must differ"),
        (lambda: course.push_flow(parts.embed(gallery.grid(8)), 0, 1), "60 edges"),
        (lambda: course.push_flow(parts.embed(endless), "s", "t"), "finite"),
    ]:
        with pytest.raises(pv.InputError, match=says):
            make()


@pytest.mark.parametrize(
    "make",
    [
        lambda: course.walk_doors(parts.embed(gallery.old_town()), "a", "f1"),
        lambda: course.walk_doors(parts.embed(gallery.market_square()), "a"),
        lambda: course.push_flow(parts.embed(gallery.waterworks()), "s", "t"),
    ],
)
def test_a_page_answers_as_the_live_board_does(make):
    screen, chance, number = Screen(make()), random.Random(2), 0
    recording = recording_of(screen.widget)
    assert not recording.is_cut_short
    for _ in range(8):
        steps = recording.moves[number] or recording.jumps
        message, number = chance.choice(sorted(steps.items()))
        screen.send(**json.loads(message))
        assert recording.widgets[number].state() | {"serial": 0} == screen.state | {"serial": 0}


def test_round_the_outside_only_the_chord_to_shut_is_drawn():
    plane = parts.embed(G := gallery.old_town())
    screen = Screen(course.walk_doors(plane, "y"))
    screen.send(action="Add chords")
    assert "The walk ends in a part of f0" in screen.state["caption"]
    panel = screen.panel(1, screen.plan(G))
    assert len(panel.parts("chord", "lines")) == 1
    assert 6 <= len(panel.faces("far-side", plane.faces) - {"f0"}) <= 8
