"""The explorer, the atlas, the quiz and the workbench show the objects that they hold."""

import re
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import Plan, Screen, says

import planarviz as pv
from planarviz import course, gallery, proof
from planarviz.proof.atlas import question


def course_of(plan, tour):
    return np.vstack([plan.line(plan.dart[arc]) for arc in pairwise(tour)])


LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def enclosed(panel, whole, tour):
    """The faces that a closed walk goes round an odd number of times."""
    ring = course_of(panel.plan, tour)
    found = set()
    for face, corners in whole.plane.faces.items():
        spokes = ring @ (1, 1j) - panel.plan.just_left_of(*corners[:2]) @ (1, 1j)
        if round(np.angle(spokes[1:] / spokes[:-1]).sum() / (2 * np.pi)) % 2:
            found.add(face)
    return found


def assert_fingers(panel, whole, fingers):
    faces = whole.plane.faces
    for kind in ("above", "below", "separation", "reverse"):
        wanted = set()
        for finger in (finger for finger in fingers if finger.kind == kind):
            (x, y), base = finger.ends, finger.base.vertices
            wanted |= enclosed(
                panel, whole, finger.walk.vertices + (base[::-1] if x < y else base)[1:]
            )
        assert panel.faces(f"{kind}-area", faces) == wanted
    holes = {face for f in fingers if f.simple for hole in f.holes for face in hole.faces}
    assert panel.faces("enclosed-hole", faces) == holes <= panel.faces("hole", faces)


def assert_places(panel, whole, numbers):
    """s, t and each p that is named stand by their vertices of P, and the walks by their lines."""
    on_P, named = whole.P.vertices, {}
    for role in ("path-label", "candidate-label", "best-label"):
        named |= {name: point for text, point in panel.texts(role) for name in text.split("=")}
    for name, walk in {"P": whole.P, "Ci": whole.C_i, "C": whole.C}.items():
        line = shapely.LineString(course_of(panel.plan, walk.vertices))
        assert line.distance(shapely.Point(named.pop(name))) < 30
    named.pop("S", None)
    places = {"s": 0, "t": len(on_P) - 1} | {f"p{name}": n for name, n in numbers.items()}
    places |= {"p" + str(n).translate(LOWERED): n for n in range(len(on_P))}
    assert {"s", "t", "pi", "pk"} <= named.keys()
    for name, point in named.items():
        assert np.linalg.norm(point - panel.plan.place(on_P[places[name]])) < 60
    dotted = {on_P[places[name]] for name in named} - set(whole.division.boundary)
    assert panel.vertices("path-vertex") == dotted
    return named.keys()


def assert_configuration(panel, whole):
    """What every frame has."""
    panel.drop_legend()
    panel.skip("region", "rim-of-piece", "piece-label")
    assert panel.tours("path") == [whole.P.vertices]
    assert panel.tours("candidate") == [whole.C_i.vertices]
    assert panel.vertices("s-boundary") == set(whole.sides[0])
    assert panel.vertices("t-boundary") == set(whole.sides[1])


def test_explore_fingers():
    def assert_scene(scene, punched):
        assert screen.widget.scene == scene
        whole, G = scene.configuration, scene.graph
        panel = screen.panel(0, plan)
        assert_configuration(panel, whole)
        assert panel.tours("cycle") == [whole.C.vertices]
        assert_fingers(panel, whole, whole.fingers)
        assert_places(panel, whole, proof.classify(whole).numbers)
        panel.skip(
            "former", "hole-label", "finger-label", "named-vertex"
        )  # see test_explorer_words.py
        panel.skip("coordinate")  # see test_lessons_of_fingers.py

        assert panel.links("elsewhere") == set(map(frozenset, G.edges))
        walked = {a for walk in (whole.P, whole.C, whole.C_i) for a in pairwise(walk.vertices)}
        weights = nx.get_edge_attributes(G, "weight")
        usual = max(set(weights.values()), key=list(weights.values()).count)
        odd = {arc: weight for arc, weight in weights.items() if weight != usual}
        assert panel.arcs("active") == sorted(set(odd) - walked)
        panel.assert_weights((*arc, weight) for arc, weight in odd.items() if weight != 1)

        shaded = {
            frozenset(arc)
            for arc in G.edges
            if panel.covers("region", (plan.place(arc[0]) + plan.place(arc[1])) / 2)
        }
        pieces = [{frozenset(d[:2]) for d in piece.graph.darts} for piece in whole.division.pieces]
        assert shaded in pieces and frozenset(whole.P.vertices[whole.i - 1 : whole.i + 1]) in shaded

        faces = whole.plane.faces
        assert all(hole in [set(faces[f]) for f in panel.faces("hole", faces)] for hole in punched)
        assert [set(tour) for tour in panel.tours("island", heads=False)] == punched
        rings = panel.parts("witness", "lines")
        ringed = {plan.copy_at(ring[:-1].mean(axis=0))[0] for ring in rings}
        assert bool(ringed) != scene.survives
        assert ringed <= set(whole.C.vertices) - set(whole.sides[whole.k > whole.i])
        strays = sum(finger.simple for finger in whole.fingers)
        assert says(screen.state["summary"], whole.C_i.length, strays)

    scene, hole = proof.preset("lost minimum"), {"g4", "h4", "g5", "h5"}
    with Screen(course.explore_fingers("lost minimum")) as screen:
        plan = screen.plan(scene.graph)
        assert_scene(scene, [hole])
        screen.send(action="incision", value="repaired")
        assert_scene(scene := scene.incised("repaired"), [hole])
        vertex = scene.configuration.P.vertices[scene.configuration.i + 1]
        screen.send(action="p_i", picked=[screen.target(vertex)])
        assert_scene(scene.moved(p_i=vertex), [hole])


def test_the_explorer_colours_the_discs_of_a_small_graph():
    scene = proof.preset("looping finger")
    whole, G = scene.configuration, scene.graph
    panel = (screen := Screen(course.explore_fingers(scene))).panel(0, screen.plan(G))
    assert_configuration(panel, whole)
    # The arcs beneath a walk have its arrowheads, and none of their own.
    assert panel.arcs("graph", heads=False) == sorted(G.edges)
    panel.assert_labels("name", {v: panel.plan.place(v) for v in G}, reach=6)
    panel.assert_weights(G.edges(data="weight"))
    assert panel.tours("cycle") == [whole.C.vertices]
    assert panel.vertices("s-disc") == set(whole.sides[0])
    assert panel.vertices("t-disc") == panel.vertices("t-disc-ground") == set(whole.sides[1])


def plan_of_sketch(screen, whole, shown=None):
    """A sketch is nothing but its walks, so P is the yardstick."""
    (line,) = (panel := screen.panel(shown=shown)).parts("path", "lines")
    panel.skip(*(role for role, _ in panel.unread()))
    return Plan.fitted(whole.plane.to_networkx(), [line], anchors=whole.P.vertices)


def assert_lettered(panel, case):
    """a, where C crosses C_i, is among the vertices with a letter."""
    dots = panel.vertices("root")
    assert case.a in dots
    labels = dict(panel.texts("label"))
    labels = {text.partition("=")[0]: at for text, at in labels.items() if text[-1] not in "₁₂"}
    assert len(labels) == len(dots)
    assert np.linalg.norm(labels["a"] - panel.plan.place(case.a)) < 40


@pytest.mark.parametrize("name", ["1b", "3a", "5b-ii"])
def test_lemma_3_atlas(name):
    leaf = proof.leaf(name)
    whole = leaf.configuration
    case, C = proof.classify(whole), whole.C.vertices
    up_to_a, from_a = C[: C.index(case.a) + 1], C[C.index(case.a) :]

    def frame(shown):
        panel = screen.panel(0, plan, shown["marks"])
        assert_configuration(panel, whole)
        assert assert_places(panel, whole, case.numbers) >= {f"p{n}" for n in case.numbers}
        assert_lettered(panel, case)
        panel.skip("blue-note", "red-note")
        return panel

    with Screen(course.lemma_3_atlas("2")) as screen:
        screen.send(action="show", leaf=name)
        page = screen.state["page"]
        plan = plan_of_sketch(screen, whole, page["frames"][0]["marks"])
        frames = {each["title"]: each for each in page["frames"]}

        panel = frame(frames["The assumption"])
        assert panel.tours("cycle") == [C]
        assert_fingers(panel, whole, [f for f in whole.fingers if f.kind != "separation"])
        for finger in (finger for finger in whole.fingers if finger.simple):
            line = course_of(plan, finger.walk.vertices)
            assert all(panel.covers("region", point) for point in line[1:-1])

        panel = frame(frames["The crossing"])
        assert panel.tours("cycle") == [up_to_a]
        assert panel.tours("faded-cycle", heads=False) == [C]
        assert_fingers(panel, whole, [case.finger])

        panel = frame(frames["The last exit"])
        assert panel.tours("cycle") == [up_to_a, from_a]
        assert panel.tours("faded-cycle", heads=False) == [C]
        closed, (way_out,) = (panel.tours(f"{e}-exit", heads=False) for e in ("closed", "open"))
        assert len(panel.parts("crossed-out", "lines")) == 2 * len(closed)
        meetings = set(way_out) & set(from_a[1:])
        assert meetings
        if re.search(r"\bb\b", frames["The last exit"]["caption"]):
            b = dict(panel.texts("label"))["b"]
            dotted = meetings & panel.vertices("root")
            assert any(np.linalg.norm(b - plan.place(vertex)) < 40 for vertex in dotted)
        walls = nx.Graph(arc for tour in [*closed, way_out] for arc in pairwise(tour))
        assert panel.covers("trap", panel.plan.just_left_of(*from_a[:2]))
        for u, v, _ in whole.plane.darts:
            left, right = (
                panel.covers("trap", panel.plan.just_left_of(*arc)) for arc in ((u, v), (v, u))
            )
            assert left == right or walls.has_edge(u, v)

        for shown, inequality in zip(page["clash"], leaf.verdict.clash, strict=True):
            panel = screen.panel(0, plan, shown["marks"])
            assert panel.tours("new-walk", heads=False) == [inequality.rival.vertices]
            assert shown["title"].startswith(f"{inequality.name} < ")
            assert_lettered(panel, case)
            panel.skip(*(role for role, _ in panel.unread()))  # test_atlas.py reads the rest

        screen.send(action="weigh", leaf=name, arc=0, value="77")
        arcs = list(screen.widget.configuration.plane.to_networkx().edges(data="weight"))
        assert 77 in {weight for *_, weight in arcs}
        screen.panel(0, plan, screen.state["page"]["weights"]).assert_weights(arcs)


def test_lemma_3_quiz():
    with Screen(course.lemma_3_quiz(seed=0)) as screen:
        for seed in (1, 2):
            screen.send(action="next")
            whole = (case := question(seed)).configuration
            assert screen.state["page"]["name"] == proof.classify(whole).leaf
            panel = screen.panel(0, plan_of_sketch(screen, whole))
            assert_configuration(panel, whole)
            assert panel.tours("cycle") == [whole.C.vertices]
            assert_fingers(panel, whole, [case.finger] if case.finger.kind != "separation" else [])
            assert assert_places(panel, whole, case.numbers) >= {f"p{n}" for n in case.numbers}
            assert_lettered(panel, case)
            assert panel.vertices("crossing-glow") == {case.a}


def test_workbench():
    def the_graph():
        G = screen.widget.graph
        panel = screen.panel(0, screen.plan(G))
        panel.assert_graph(G)
        assert np.allclose(Plan.fitted(G, panel.plan.points).points, panel.plan.points, atol=0.2)
        return G, panel

    with Screen(course.workbench(gallery.two_towns())) as screen:
        screen.send(action="solve", problem="cut", method="reif", uTurns=False)
        G, panel = the_graph()
        assert panel.vertices("source-disc") == {"a", "b", "c"}
        assert panel.arcs("cut") == [("b", "d"), ("c", "e")]
        assert says(screen.state["answer"], 5)

        screen.send(action="weight", picked=[screen.target("e → b")], weight="1")
        assert the_graph()[0].edges["e", "b"]["weight"] == 1  # and the old answer is gone

        screen.send(action="solve", problem="cycle", method="reif", uTurns=False)
        G, panel = the_graph()
        cycle = pv.shortest_cycle(G, u_turns=False)
        assert panel.arcs("best", heads="cut") == sorted(cycle.arcs)
        assert says(screen.state["answer"], cycle.length)


def test_the_workbench_marks_why_an_upload_is_not_planar():
    G = nx.complete_bipartite_graph(3, 3)
    G.add_edges_from([(0, 6), (6, 1)])
    places = {v: (np.cos(2 * v + v // 3), np.sin(2 * v + v // 3)) for v in range(6)}
    nx.set_node_attributes(G, places | {6: (1.4, 1.4)}, "pos")
    arcs = "from,to,weight\n" + "".join(f"{u},{v},1\n" for u, v in G.edges)
    nodes = "id,x,y\n" + "".join(f"{v},{x},{y}\n" for v, (x, y) in G.nodes(data="pos"))
    with Screen(course.workbench()) as screen:
        files = {"arcs.csv": arcs.encode(), "nodes.csv": nodes.encode()}
        screen.send(action="read", names=list(files), options="", buffers=list(files.values()))
        screen.send(action="solve", problem="cut", method="reif", uTurns=False)
        panel = screen.panel(0, screen.plan(G))
        panel.assert_graph(nx.DiGraph(list(G.edges)), weights=False)
        assert panel.links("path") == {frozenset(edge) for edge in G.edges if 6 not in edge}
        (bridge,) = panel.links("bridge")
        assert nx.is_planar(nx.restricted_view(G, [], [tuple(bridge)]))
        panel.skip("bridge-crossing", "bridge-label")
