"""The boards on the homology cover."""

from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from drawn import Plan, Screen, says, sub

from planarviz import course, gallery, parts

LAKELAND = gallery.lakeland(2)
LAND = LAKELAND.edge_subgraph(
    (u, v) for u, v, piece in LAKELAND.edges(data="piece") if piece == "land"
)
LAKES = {(2, 2.5), (5, 2.5)}


@pytest.fixture(scope="module")
def plane():
    return parts.embed(LAKELAND)


@pytest.fixture(scope="module")
def land(plane):
    pieces = parts.division(plane, nx.get_edge_attributes(LAKELAND, "piece")).pieces
    return max(pieces, key=lambda piece: len(piece.holes))


def on_the_map(plan, point):
    """The coordinates of a point, to the nearest half."""
    origin = plan.place((0, 0))
    return tuple((2 * (point - origin) / (plan.place((1, 0)) - origin)[0]).round() / 2)


def flips(plane, cover):
    """The arcs that lead into another copy, and their labels."""
    labels = {arc: cover.label(parts.walk(plane, arc)) for arc in LAND.edges}
    return {arc: label for arc, label in labels.items() if "1" in label}


def flipped(label, by):
    return "".join("01"[a != b] for a, b in zip(label, by, strict=True))


def the_piece(screen, plane, cover):
    """A path A leads into each hole of H, across just the edges that flip its bit."""
    panel = screen.panel(0)
    panel = panel.on(plan := Plan.fitted(LAND, panel.parts("copy-edge", "lines")))
    panel.skip("uncopied", "hole-ground", "hole-shadow", "hole-rim")
    assert panel.links("copy-edge") == set(map(frozenset, LAND.edges))
    assert panel.vertices("copy-vertex") == set(LAND)
    lakes = [(ring.min(axis=0) + ring.max(axis=0)) / 2 for ring in panel.parts("hole", "areas")]
    assert {on_the_map(plan, lake) for lake in lakes} == LAKES
    names = dict(panel.texts("pit-label"))
    assert {name: on_the_map(plan, at) for name, at in names.items()} == {
        "h₁": (2, 2.5),
        "h₂": (5, 2.5),
    }
    for bit, hole in enumerate(cover.holes):
        (line,) = panel.parts(role := f"seam-{hole - 1}", "lines")
        crossed = {frozenset(plan.ends(dart)) for dart in plan.darts_across(line)}
        assert crossed == {frozenset(a) for a, by in flips(plane, cover).items() if by[bit] == "1"}
        (end,) = panel.parts(f"{role}-end", "dots")
        assert np.allclose(end, line[-1]) and panel.covers("hole", end)
        assert np.linalg.norm(names[sub("h", hole)] - end) < 40
        panel.assert_labels(f"{role}-label", {sub("A", hole): line[0]})
    return panel


def assert_apart(screen, plane, cover, is_cut):
    """A copy's label stands above it. A cut edge leaves two stubs, in the colour of its seam."""
    panel, plans = screen.panel(1), {}
    panel.skip("hole-ground", "hole-shadow", "hole-rim")
    cut = flips(plane, cover) if is_cut else {}
    lines, labels = panel.parts("copy-edge", "lines"), panel.texts("copy-label")
    whole = {frozenset(arc) for arc in LAND.edges if arc not in cut}
    for copy, start in enumerate(range(0, len(lines), len(whole))):
        plan = Plan.fitted(LAND, own := lines[start : start + len(whole)])
        assert {frozenset(plan.copy_at(end)[0] for end in line) for line in own} == whole
        top = (plan.place((0, 6)) + plan.place((7, 6))) / 2
        (label,) = (text for text, point in labels if np.linalg.norm(point - top) < 20)
        assert panel.covers(f"copy-{copy}", plan.place((3, 5)))
        assert all(
            panel.covers("hole", (plan.place((x, 2)) + plan.place((x, 3))) / 2) for x, _ in LAKES
        )
        plans[label] = plan
    assert sorted(plans) == cover.labels

    def spot(point):
        """The copy that a point is in, the nearest vertex, and the next nearest."""
        gaps = {label: np.linalg.norm(plan.points - point, axis=1) for label, plan in plans.items()}
        label = min(gaps, key=lambda label: gaps[label].min())
        return label, *(plans[label].names[i] for i in np.argsort(gaps[label])[:2])

    for bit, hole in enumerate(cover.holes):
        found = [spot(line[-1]) for line in panel.parts(f"seam-{hole - 1}-stub", "lines")]
        arcs = [arc for arc, by in cut.items() if by.rfind("1") == bit]
        assert sorted(found) == sorted((label, *arc) for label in plans for arc in arcs)


def assert_joined(screen, plane, cover, tour=(), ends=()):
    """The lift passes its vertices in turn. tests/draw/test_covers.py reads the rest."""
    panel, places = screen.panel(1), {name: line[0] for name, line in screen.targets(1)}
    assert sorted(text for text, _ in panel.texts("copy-label")) == cover.labels
    assert len(places) == len(cover.labels) * len(LAND)
    label = None
    if tour:
        labels = [cover.label(parts.walk(plane, tour[: n + 1])) for n in range(len(tour))]
        stops = [
            places[f"vertex {v} in copy {label}"] for v, label in zip(tour, labels, strict=True)
        ]
        (line,) = panel.parts("lifted-walk", "lines")
        assert [
            point for point in line.tolist() if point in np.array(list(places.values())).tolist()
        ] == np.array(stops).tolist()
        panel.assert_labels(
            "walk-end-label", dict(zip(ends, (stops[0], stops[-1]), strict=False)), 35
        )
        label = labels[-1]
    panel.skip(*(role for role, _ in panel.unread()))
    return label


def test_glue_copies(plane, land):
    with Screen(course.glue_copies(cover := parts.homology_cover(land))) as screen:
        the_piece(screen, plane, cover)
        assert_apart(screen, plane, cover, is_cut=False)
        screen.says(2, 4)
        screen.send(slide=2)
        assert_joined(screen, plane, cover)
        assert "genus is 0" in screen.state["caption"]
        screen.click("hole h₁")
        screen.send(slide=1)
        the_piece(screen, plane, cover := parts.homology_cover(land, holes=[2]))
        assert_apart(screen, plane, cover, is_cut=True)
        screen.click("hole h₂")
        screen.send(slide=2)
        screen.says(1, 56, 95, 41, 2, 0)


def test_lift_walk(plane, land):
    cover = parts.homology_cover(land)
    tour = [(3, 4), (2, 4), (1, 4), (1, 3), (1, 2), (1, 1), (2, 1), (3, 1)]

    def assert_walk(tour):
        panel = the_piece(screen, plane, cover)
        assert panel.tours("lifted-walk") == [tour]
        assert panel.vertices("walk-end") == {tour[0], tour[-1]}
        ends = {"end": tour[-1]} if tour[0] != tour[-1] else {}
        ends = {name: panel.plan.place(v) for name, v in ({"start": tour[0]} | ends).items()}
        panel.assert_labels("walk-end-label", ends, 35)
        label = assert_joined(screen, plane, cover, tour, ["start", "end"])
        crossed = [flips(plane, cover).get(arc, "00") for arc in pairwise(tour)]
        first, second = (sum(by[bit] == "1" for by in crossed) for bit in (0, 1))
        caption = screen.state["caption"].replace("once", "1 time").replace("twice", "2 times")
        caption = caption.replace("not at all", "0 times")
        assert says(caption, "A₁", first, "A₂", second, label), caption
        return label

    with Screen(course.lift_walk(cover, parts.walk(plane, tour))) as screen:
        screen.click("vertex (3, 4)")
        assert assert_walk([*tour, (3, 2), (3, 3), (3, 4)]).count("1") == 1
        screen.send(action="Undo")
        assert_walk(tour)


def test_compare_labels(plane, land):
    cover, P = parts.homology_cover(land, seed=9), parts.shortest_path(plane, (0, 4), (7, 4))
    u = (6, 6)

    def assert_label(v, label):
        tour = cover.shortest_path(u, v, label).vertices
        panel = the_piece(screen, plane, cover)
        assert panel.tours("path") == [P.vertices]
        panel.assert_labels("path-label", {"P": panel.plan.place((0, 4))})
        assert panel.tours("lifted-walk") == [tour]
        assert panel.vertices("walk-end") == {u, v}
        panel.assert_labels(
            "walk-end-label", {"u": panel.plan.place(u), "v": panel.plan.place(v)}, 30
        )
        assert panel.vertices("boundary") == {w for w in land.boundary if w[1] >= 4} - {u}
        assert assert_joined(screen, plane, cover, tour, "uv") == label
        lengths = [
            x for each in cover.labels for x in (each, cover.shortest_path(u, v, each).length)
        ]
        taken = cover.label_beside(P, u, v)
        holes = [sub("h", bit + 1) for bit in (0, 1) if label[bit] != taken[bit]]
        screen.says(*lengths, label, *holes, *([taken] if holes else []))

    with Screen(course.compare_labels(cover, P, u, (1, 6))) as screen:
        screen.click("vertex (0, 5)")
        assert_label((0, 5), taken := cover.label_beside(P, u, (0, 5)))
        screen.send(slide=cover.labels.index(other := flipped(taken, "01")))
        assert_label((0, 5), other)
