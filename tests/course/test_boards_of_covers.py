"""The boards on the homology cover."""

from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from drawn import Plan, Screen, sub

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
    panel = panel.on(plan := Plan.fitted(LAND, panel.parts("graph", "lines")))
    assert panel.links("graph") == set(map(frozenset, LAND.edges))
    lakes = [(ring.min(axis=0) + ring.max(axis=0)) / 2 for ring in panel.parts("hole", "areas")]
    assert {on_the_map(plan, lake) for lake in lakes} == LAKES
    names = dict(panel.texts("label"))
    assert names.keys() == {"h₁", "h₂"}
    for bit, hole in enumerate(cover.holes):
        (line,) = panel.parts(role := f"seam-{hole - 1}", "lines")
        crossed = {frozenset(plan.ends(dart)) for dart in plan.darts_across(line)}
        assert crossed == {frozenset(a) for a, by in flips(plane, cover).items() if by[bit] == "1"}
        (end,) = panel.parts(f"{role}-end", "dots")
        assert np.allclose(end, line[-1]) and panel.covers("hole", end)
        assert np.linalg.norm(names[sub("h", hole)] - end) < 35
        panel.assert_labels(f"{role}-label", {sub("A", hole): line[0]})
    return panel


class Copies:
    """The second panel. A copy's label stands above it."""

    def __init__(self, screen, plane, cover, is_cut=True):
        self.panel, self.plans = screen.panel(1), {}
        self.flips, self.holes = flips(plane, cover) if is_cut else {}, cover.holes
        lines, labels = self.panel.parts("graph", "lines"), self.panel.texts("minor-name")
        whole = {frozenset(arc) for arc in LAND.edges if arc not in self.flips}
        for start in range(0, len(lines), len(whole)):
            plan = Plan.fitted(LAND, own := lines[start : start + len(whole)])
            assert {frozenset(plan.copy_at(end)[0] for end in line) for line in own} == whole
            top = (plan.place((0, 6)) + plan.place((7, 6))) / 2
            (label,) = (text for text, point in labels if np.linalg.norm(point - top) < 15)
            assert all(self.panel.covers("hole", plan.place((x, 2)) + (0, 3)) for x, _ in LAKES)
            self.plans[label] = plan
        assert sorted(self.plans) == cover.labels

    def spot(self, point):
        """The copy that a point is in, the nearest vertex, and the next nearest."""
        gaps = {c: np.linalg.norm(plan.points - point, axis=1) for c, plan in self.plans.items()}
        label = min(gaps, key=lambda label: gaps[label].min())
        return label, *(self.plans[label].names[i] for i in np.argsort(gaps[label])[:2])

    def assert_stubs(self):
        for bit, hole in enumerate(self.holes):
            found = [
                self.spot(line[-1]) for line in self.panel.parts(f"seam-{hole - 1}-stub", "lines")
            ]
            arcs = [arc for arc, by in self.flips.items() if by.rfind("1") == bit]
            assert sorted(found) == sorted((label, *arc) for label in self.plans for arc in arcs)

    def joins(self, lines):
        """Each must lead from a stub to its partner. Returns the stubs from which they start."""
        for line in lines:
            label, u, v = self.spot(line[0])
            assert self.spot(line[-1]) == (flipped(label, self.flips[u, v]), v, u)
        return [self.spot(line[0]) for line in lines]

    def assert_lift(self, tour):
        label, wanted, links = min(self.plans), [], []
        for u, v in pairwise(tour):
            if by := self.flips.get((u, v)):
                links.append((label, u, v))
                wanted.append((label, u, u))
                wanted.append((label := flipped(label, by), v, v))
            else:
                wanted.append((label, u, v))
        lines = self.panel.parts("flow", "lines")
        assert [(*self.spot(line[0])[:2], self.spot(line[-1])[1]) for line in lines] == wanted
        assert self.joins(self.panel.arrowed("flow-link")) == links
        ends = [self.spot(point)[:2] for point in self.panel.parts("terminal", "dots")]
        assert ends == [(min(self.plans), tour[0]), (label, tour[-1])]
        self.assert_stubs()
        return label


def test_glue_copies(plane, land):
    def assert_stage(cover, stage):
        panel = the_piece(screen, plane, cover)
        assert {on_the_map(panel.plan, dot) for dot in panel.parts("vertex", "dots")} == LAKES
        copies = Copies(screen, plane, cover, is_cut=stage != "apart")
        copies.assert_stubs()
        if stage == "glued":
            roles = [f"seam-{hole - 1}-bridge" for hole in cover.holes]
            stubs = copies.joins([line for r in roles for line in copies.panel.parts(r, "lines")])
            assert len(set(stubs)) == len(cover.labels) * len(copies.flips) // 2
            assert f"genus is {cover.genus}" in screen.state["caption"]

    with Screen(course.glue_copies(cover := parts.homology_cover(land))) as screen:
        assert_stage(cover, "apart")
        screen.says(2, 4)
        screen.send(slide=2)
        assert_stage(cover, "glued")
        screen.click("hole h₁")
        screen.send(slide=1)
        assert_stage(parts.homology_cover(land, holes=[2]), "cut")


def test_lift_walk(plane, land):
    cover = parts.homology_cover(land)
    tour = [(3, 4), (2, 4), (1, 4), (1, 3), (1, 2), (1, 1), (2, 1), (3, 1)]

    def assert_walk(tour):
        panel = the_piece(screen, plane, cover)
        assert panel.tours("flow") == [tour]
        assert panel.vertices("vertex") == set(LAND)
        assert panel.vertices("terminal") == {tour[0], tour[-1]}
        label = Copies(screen, plane, cover).assert_lift(tour)
        assert label == cover.label(parts.walk(plane, tour))
        crossed = [flips(plane, cover).get(arc, "00") for arc in pairwise(tour)]
        first, second = (sum(by[bit] == "1" for by in crossed) for bit in (0, 1))
        screen.says("A₁", first, "A₂", second, label)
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
        assert panel.tours("flow") == [tour]
        assert panel.vertices("terminal") == {u, v}
        panel.assert_labels(
            "candidate-label", {"u": panel.plan.place(u), "v": panel.plan.place(v)}, 20
        )
        assert panel.vertices("boundary") == {w for w in land.boundary if w[1] >= 4} - {u}
        assert Copies(screen, plane, cover).assert_lift(tour) == label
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
