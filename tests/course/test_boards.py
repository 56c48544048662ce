"""The boards on separators mark what has been picked, and what follows."""

import re
from itertools import pairwise
from pathlib import Path

import networkx as nx
import shapely
from drawn import Screen, renamed

import planarviz as pv
from planarviz import course, gallery, parts


def test_every_board_has_a_test_of_its_marks():
    here = "".join(path.read_text() for path in Path(__file__).parent.glob("test_boards*.py"))
    untested = set(course.__all__) - set(re.findall(r"^def test_(\w+)", here, re.M))
    # Motions, questions and stories have test files of their own.
    assert untested == {"check", "predict", "story", "unfold_cover", "follow_lift", "open_surface"}


def amber(panel):
    return panel.vertices("source") | panel.vertices("source-disc")


def assert_separator(screen, G, plane, root, closing=None):
    found, panel = parts.separator(plane, root, closing), screen.panel(0, plan := screen.plan(G))
    path, other = found.path.vertices, found.other_path.vertices
    panel.assert_graph(G)
    assert panel.tours("path") == [path]
    assert panel.tours("other-path") == ([other] if len(other) > 1 else [])
    assert panel.tours("closing", heads=False) == [list(found.closing)]
    tree = {tuple(parts.shortest_path(plane, root, v).vertices[-2:]) for v in G if v != root}
    assert panel.arcs("branch") == sorted(tree - {*pairwise(path), *pairwise(other)})

    letters = {}
    for letter, vertex in zip("ouv", (path[0], *found.closing), strict=True):
        letters.setdefault(vertex, []).append(letter)
    assert panel.vertices("root") == set(letters)
    labels = {"=".join(letters[vertex]): plan.place(vertex) for vertex in letters}
    panel.assert_labels("label", labels | ({} if root == path[0] else {"root": plan.place(root)}))
    for text, point in panel.texts("path-label"):
        arm = shapely.LineString([plan.place(v) for v in {"P": path, "P′": other}[text]])
        assert arm.distance(shapely.Point(point)) < 25

    a, b = (panel.faces(f"side-{side}-area", plane.faces) for side in "ab")
    assert (len(a), len(b)) == found.faces
    assert a | b == set(plane.faces)
    assert panel.covers("side-a-area", plan.just_left_of(*path[:2]))
    for side, graph in zip("ab", found.sides, strict=True):
        edges = shapely.MultiLineString([[plan.place(u), plan.place(v)] for u, v, _ in graph.darts])
        ((text, point),) = panel.texts(f"side-{side}-label")
        assert text == side.upper() and edges.distance(shapely.Point(point)) < 25
    larger, faces = max(found.faces), len(plane.faces)
    screen.says(root, *found.closing, larger, faces, round(100 * larger / faces))


def test_pick_separator():
    plane = parts.embed(G := renamed(gallery.old_town()))
    with Screen(course.pick_separator(plane, root="a0", closing=("a6", "a1"))) as screen:
        assert_separator(screen, G, plane, "a0", ("a6", "a1"))
        screen.click("b8 → b3", "b3 → b8")
        assert_separator(screen, G, plane, "a0", ("b8", "b3"))
        screen.click("vertex b2")
        assert_separator(screen, G, plane, "b2")


def test_pick_path():
    plane = parts.embed(G := renamed(gallery.old_town()))
    best = pv.shortest_cycle(G)
    ring = parts.walk(plane, [*best.vertices, best.vertices[0]])

    def assert_path(*ends):
        panel = screen.panel(0, screen.plan(G))
        panel.assert_graph(G)
        path = nx.shortest_path(G, ends[0], ends[-1], weight="weight")
        assert panel.arcs("path") == sorted(pairwise(path))
        assert panel.arcs("best", heads="cut") == sorted(best.arcs)
        assert amber(panel) == set(ends)
        met = [vertex for vertex in path if vertex in best.vertices]
        screen.says(*ends, *([nx.path_weight(G, path, "weight"), *met] if ends[1:] else []))

    with Screen(course.pick_path(plane, ring, "a3", "b7")) as screen:
        assert_path("a3", "b7")
        screen.click("vertex a0")
        assert_path("a0")
        screen.click("vertex b3")
        assert_path("a0", "b3")
