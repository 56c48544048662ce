"""The boards on crossings and incisions mark what has been picked, and what follows."""

from collections import Counter
from itertools import pairwise

import numpy as np
import shapely
from drawn import LEFT, RIGHT, Plan, Screen, sub

from planarviz import course, gallery, parts

POOL = gallery.whirlpool()


def incised_pool():
    plane = parts.embed(POOL)
    return plane, parts.incise(plane, parts.shortest_path(plane, "a0", "e0"))


def assert_ends_in_faces(panel, plane, incision, tips):
    """`tips` are where the incision ends, in s* and in t*."""
    for face, tip in zip(incision.faces, tips, strict=True):
        outline = shapely.Polygon([panel.plan.place(vertex) for vertex in plane.faces[face]])
        assert outline.contains(shapely.Point(tip)) == outline.exterior.is_ccw
    return {"s*": tips[0], "t*": tips[1]}


def closed_incision(screen, plane, incision, arrows=True):
    panel = screen.panel()
    dots = panel.parts("disc", "dots") + panel.parts("vertex", "dots")
    panel = panel.on(Plan.fitted(POOL, dots))
    if arrows:
        panel.assert_graph(POOL, weights=False)
    else:
        assert panel.links("graph") == set(map(frozenset, POOL.edges))
        assert not len(panel.arrowheads("graph")[0])
        assert panel.vertices("rim") == panel.vertices("disc") == set(POOL)
        panel.assert_labels("name", {v: panel.plan.place(v) for v in POOL}, reach=6)
    path = incision.path.vertices
    assert panel.arcs("path") == sorted(pairwise(path))
    starts, tips = zip(*panel.parts("other-path", "lines"), strict=True)
    assert [panel.plan.copy_at(start)[0] for start in starts] == [path[0], path[-1]]
    ends = assert_ends_in_faces(panel, plane, incision, tips)
    ((_, name),) = (label for label in panel.texts("path-label") if label[0] == "P")
    assert shapely.LineString(starts).distance(shapely.Point(name)) < 20
    panel.assert_labels("path-label", ends | {"P": name})
    sides = dict(panel.texts("region-label"))
    assert sides["left"][1] > starts[0][1] > sides["right"][1]  # P points east
    cycles = [parts.walk(plane, tour) for tour in panel.tours("candidate")]
    assert panel.vertices("meeting") == {v for each in cycles for v, _ in incision.crossings(each)}
    return panel


def test_pick_faces():
    plane, incision = incised_pool()
    faces = {"f0", "f1", "f2", "f8"}

    def assert_faces():
        panel = closed_incision(screen, plane, incision, arrows=False)
        assert panel.faces("candidate-area", plane.faces) == faces
        within = {arc for f in faces for arc in pairwise([*plane.faces[f], plane.faces[f][0]])}
        tours = panel.tours("candidate")
        rim = sorted(arc for tour in tours for arc in pairwise(tour))
        assert rim == sorted(arc for arc in within if arc[::-1] not in within)
        handles = dict(screen.targets())
        panel.assert_labels("dual-name", {face: handles[f"face {face}"][0] for face in faces})
        for point in panel.parts("dual-vertex", "dots"):
            (face,) = (name for name in handles if np.allclose(handles[name], point, atol=0.2))
            assert panel.covers("candidate-area", point) == (face.removeprefix("face ") in faces)
        ways = Counter(way for t in tours for _, way in incision.crossings(parts.walk(plane, t)))
        there, back = ways["right-to-left"], ways["left-to-right"]
        screen.says(
            *([len(tours)] if len(tours) > 1 else []),
            *(there, "right to left", back, "left to right", abs(there - back)),
            *sorted(faces, key=lambda face: int(face[1:])),
        )
        s, t = (face in faces for face in incision.faces)
        assert ("s* but not t*" in screen.state["caption"]) == (s and not t)

    with Screen(course.pick_faces(incision, faces)) as screen:
        assert_faces()
        for face in (incision.faces[0], "f20"):
            screen.click(f"face {face}")
            faces ^= {face}
            assert_faces()


def test_pick_vertex():
    plane, incision = incised_pool()
    path = incision.path.vertices

    def opened():
        panel = screen.panel(0, slit)
        assert panel.links("graph") | panel.links("bank") == set(map(frozenset, POOL.edges))
        assert panel.edges("bank") == {e for dart in darts for e in (dart >> 1, ~(dart >> 1))}
        one_way = {arc for arc in POOL.edges if arc[::-1] not in POOL.edges}
        assert set(map(slit.ends, panel.pointed_darts("graph"))) == one_way
        assert panel.vertices("vertex") == set(POOL) - set(path)
        assert all(panel.covers("gap", slit.place(v)) == (v in path) for v in POOL)
        where = dict(
            zip(panel.copies("path-vertex"), panel.parts("path-vertex", "dots"), strict=True)
        )
        assert set(where) == {(vertex, bank) for vertex in path for bank in (LEFT, RIGHT)}
        names = {
            sub("p", k) + "⁰¹"[bank]: where[vertex, bank]
            for k, vertex in enumerate(path)
            for bank in (LEFT, RIGHT)
        }
        return panel, names | {"s*": slit.place("a0"), "t*": slit.place("e0")}

    def assert_way_round(role, i, direction):
        panel, names = opened()
        mine = {text: names.pop(text) for text in (sub("p", i) + bank for bank in "⁰¹")}
        assert sorted(panel.copies("terminal")) == [(path[i], LEFT), (path[i], RIGHT)]
        assert panel.tours(role) == [incision.cycle(i, direction).vertices]
        (line,), (left, right) = panel.parts(role, "lines"), mine.values()
        assert ((line[0] - line[-1]) @ (left - right) > 0) == (direction == "right-to-left")
        panel.assert_labels("candidate-label", mine | {sub("P", i): line[:2].mean(axis=0)}, 60)
        panel.assert_labels("path-label", names)

    with Screen(course.pick_vertex(incision)) as screen:
        plan = closed_incision(screen, plane, incision).plan
        slit = plan.opened(darts := [plan.dart[arc] for arc in pairwise(path)])
        screen.send(action="Open or close")
        panel, names = opened()
        panel.assert_labels("path-label", names)
        screen.send(action="Open or close")
        screen.click(f"p₂ = {path[2]}")
        cycle = incision.cycle(2)
        panel = closed_incision(screen, plane, incision)
        assert panel.tours("candidate") == [cycle.vertices]
        assert {text for text, _ in panel.texts("candidate-label")} == {"p₂", "C₂"}
        screen.says("C₂", "p₂", "right to left", cycle.length)
        screen.send(action="Open or close")
        assert_way_round("candidate", 2, "right-to-left")
        screen.says("P₂", "p₂⁰", "p₂¹", cycle.length)
        screen.click(f"p₁ = {path[1]}")
        screen.send(action="Other direction")
        assert_way_round("impossible", 1, "left-to-right")
        screen.says("p₁", "left to right", "∞")
