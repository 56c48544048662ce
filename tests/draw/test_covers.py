"""The drawn cover is the computed one, and has no crossings."""

from collections import Counter
from functools import cache
from itertools import combinations, pairwise

import awkward_pieces as pieces
import networkx as nx
import numpy as np
import pytest
import shapely
from scipy.integrate import quad
from scipy.spatial import KDTree

from planarviz import gallery, parts
from planarviz._facade import core_of
from planarviz.draw.covers._halving import continued, periods

CASES = {
    # A piece, the holes of H, and a seed for the seams
    "one lake": (lambda: pieces.lakeland(1), None, None),
    "two lakes": (lambda: pieces.lakeland(2), None, None),
    "seams that cross": (lambda: pieces.lakeland(3), [1, 3], 1),
    "one lake of three": (lambda: pieces.lakeland(3), [2], 3),
    "a loop": (pieces.looped, None, 1),
    "a fringe": (pieces.fringed, None, None),
    "inside out": (pieces.inside_out, None, None),
    "random, one": (lambda: pieces.scattered(3, 1), None, 3),
    "random, two": (lambda: pieces.scattered(1, 2), None, 1),
    "no coordinates": (lambda: pieces.scattered(4, 2, placed=False), None, None),
}


@cache
def case(name):
    make, holes, seed = CASES[name]
    plane, piece = make()
    return plane, parts.homology_cover(piece, holes, seed=seed)


class Picture:
    """The panel of a cover, with the vertex and the copy that each of its tooltips names."""

    def __init__(self, cover, walk=None):
        core = core_of(cover)
        darts = core.local_darts(core_of(walk)) if walk else []
        self.panel = core.view.cover(walk=darts)
        names = {str(name): name for name in core.piece.subgraph.names}
        self.places = {}
        for target in self.panel.targets:
            name, _, label = target.text.removeprefix("vertex ").partition(" in copy ")
            self.places[names[name], label] = target.points[0]
        self._at = {tuple(place): vertex for vertex, place in self.places.items()}
        self.tolerance = 0.05 * self.panel.sheet.pt

    def parts(self, role, shape="lines"):
        marks = [mark for mark in self.panel.marks if (mark.role, mark.shape) == (role, shape)]
        return [part for mark in marks for part in mark.parts]

    def vertices_on(self, line):
        return [self._at[point] for point in map(tuple, line) if point in self._at]

    def links(self):
        """The edges. Two stubs are one if their loose ends meet, and the place is returned too."""
        lines = self.parts("copy-edge")
        whole = [self.vertices_on(line) for line in lines if len(self.vertices_on(line)) == 2]
        stubs = [line for line in lines if len(self.vertices_on(line)) == 1]
        pairs = KDTree([stub[-1] for stub in stubs]).query_pairs(self.tolerance)
        assert sorted(n for pair in pairs for n in pair) == list(range(len(stubs)))
        glued = [(self.vertices_on([stubs[a][0], stubs[b][0]]), stubs[a][-1]) for a, b in pairs]
        return whole, glued

    def region(self, role):
        return pieces.region_of(self.parts(role, "areas"))


@pytest.mark.parametrize("name", CASES)
def test_the_drawn_cover_has_no_crossings(name):
    picture = Picture(case(name)[1])
    # Segments that are simple, as a set, meet only at ends that they share.
    lines = picture.parts("copy-edge")
    assert shapely.MultiLineString([pair for line in lines for pair in pairwise(line)]).is_simple
    assert not KDTree(list(picture.places.values())).query_pairs(picture.tolerance)
    pits = [shapely.Polygon(rim) for rim in picture.parts("hole", "areas")]
    assert not shapely.intersects(pits, shapely.MultiLineString(lines)).any()
    assert not any(a.intersects(b) for a, b in combinations(pits, 2))


@pytest.mark.parametrize("name", CASES)
def test_the_drawn_graph_is_the_computed_cover(name):
    cover = case(name)[1]
    core, picture = core_of(cover), Picture(cover)
    names, computed = core.piece.subgraph.names, core.embedding
    vertices = [(v, core.label_of_copy(copy)) for copy in range(len(cover.labels)) for v in names]
    whole, glued = picture.links()
    drawn = Counter(map(frozenset, whole + [ends for ends, _ in glued]))
    assert drawn == Counter(
        frozenset(vertices[v] for v in ends) for ends in computed.tail.reshape(-1, 2)
    )

    # An edge changes just the bits of the seams that are drawn across it.
    seams = [shapely.MultiLineString(picture.parts(f"seam-{hole - 1}")) for hole in cover.holes]
    assert all(label == other for (_, label), (_, other) in whole)
    for ((_, label), (_, other)), place in glued:
        is_crossed = shapely.dwithin(seams, shapely.Point(place), 0.6 * picture.panel.sheet.pt)
        assert is_crossed.tolist() == [a != b for a, b in zip(label, other, strict=True)]

    # A copy's label and its vertices lie on its tint.
    written = [mark for mark in picture.panel.marks if mark.role == "copy-label"]
    assert sorted(mark.text for mark in written) == cover.labels
    for mark in written:
        tint = picture.region(f"copy-{int(mark.text[::-1], 2)}")
        own = [place for (_, label), place in picture.places.items() if label == mark.text]
        assert shapely.contains_xy(tint, [mark.parts[0], *own]).all()

    # A hole of H has a pit for every two copies, and any other hole has one in each copy.
    wanted = {
        f"h_{{{hole}}}": len(cover.labels) // (2 if hole in cover.holes else 1)
        for hole in range(1, len(core.holes.inner) + 1)
    }
    named = [mark for mark in picture.panel.marks if mark.role == "pit-label"]
    assert Counter(mark.text for mark in named) == wanted
    assert shapely.contains_xy(picture.region("hole"), [mark.parts[0] for mark in named]).all()


def test_the_awkward_cases_are_awkward():
    assert len(core_of(case("seams that cross")[1]).view.slit.shards) > 1
    assert core_of(case("inside out")[1]).view.piece().title == "The piece, turned inside out"


def test_edges_that_nearly_touch_get_more_points():
    G = gallery.lakeland(1)
    G.add_node("close", pos=(3.0005, 2.4))
    nx.add_path(G, [(3, 2), "close", (3, 3)], weight=1, piece="land")
    lines = Picture(parts.homology_cover(pieces.land_of(G)[1])).parts("copy-edge")
    assert shapely.MultiLineString(lines).is_simple
    assert max(map(len, lines)) > 10


@pytest.mark.parametrize("name", ["one lake", "seams that cross", "random, two", "inside out"])
def test_a_drawn_lift_follows_the_computed_one(name):
    plane, cover = case(name)
    piece, rng = core_of(cover).piece.subgraph, np.random.default_rng(0)
    tour = [piece.names[0]]
    for label in [*cover.labels[1:], cover.labels[-1]]:
        tour += cover.shortest_path(
            tour[-1], piece.names[rng.integers(len(piece.names))], label
        ).vertices[1:]
    labels = [cover.label(parts.walk(plane, tour[: n + 1])) for n in range(len(tour))]
    assert len(set(labels)) > 1

    picture = Picture(cover, parts.walk(plane, tour))
    (line,) = picture.parts("lifted-walk")
    assert picture.vertices_on(line) == list(zip(tour, labels, strict=True))
    edges = shapely.MultiLineString(picture.parts("copy-edge"))
    middles = shapely.points([(a + b) / 2 for a, b in pairwise(line)])
    assert shapely.dwithin(middles, edges, picture.tolerance).all()


def test_any_line_can_be_lifted():
    core = core_of(case("two lakes")[1])
    drawn, drawing = core.view.drawn(), core.view.drawing
    darts = core.local_darts(core.shortest_path((0, 0), (7, 6), "11"))
    for copy in range(4):
        lifted = drawn.lift(drawing.walk(darts), copy)
        assert np.allclose(lifted[-1], drawn.line(darts[-1] ^ 1, copy ^ 3)[0], atol=1e-3)


def test_the_integral_agrees_with_the_square_roots():
    line = 2.5 * np.exp(1j * np.linspace(0.1, 1.4, 5))
    a, b = np.sqrt(line - 1), np.sqrt(line + 1)
    assert np.allclose(continued(line, 2 * a[0], 1 / a[0], np.array([1 + 0j])), 2 * a)
    wanted = 2 * np.log(a + b)
    assert np.allclose(continued(line, wanted[0], 1 / (a * b)[0], np.array([1, -1 + 0j])), wanted)


def test_the_periods_of_three_holes_in_a_row():
    def quarter(start, end, third):
        return quad(lambda x: abs(x - third) ** -0.5, start, end, weight="alg", wvar=(-0.5, -0.5))[
            0
        ]

    long, short = periods(np.array([0, 1, 4 + 0j]))
    assert np.allclose([abs(long), abs(short)], [4 * quarter(1, 4, 0), 4 * quarter(0, 1, 4)])
    assert abs((long / short).real) < 1e-9


def test_with_four_holes_the_copies_lie_apart():
    plane, land = pieces.lakeland(4)
    cover, walk = parts.homology_cover(land), parts.walk(plane, [(0, y) for y in range(7)])
    core = core_of(cover)
    marks = core.view.cover(walk=core.local_darts(core_of(walk))).marks
    labels = {mark.text: mark.parts[0] for mark in marks if mark.role == "copy-label"}
    assert sorted(labels) == cover.labels
    (ends,) = (mark.parts for mark in marks if mark.role == "walk-end")
    tints = [
        shapely.Polygon(mark.parts[0])
        for mark in marks
        if mark.role[5:].isdigit() and mark.shape == "areas"
    ]
    for end, label in zip(ends, ["0000", "1000"], strict=True):
        (tint,) = (tint for tint in tints if tint.contains(shapely.Point(end)))
        assert tint is min(tints, key=shapely.Point(labels[label]).distance)
