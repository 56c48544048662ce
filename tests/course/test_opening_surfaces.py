"""A surface opens along the loops that the library computed, and ends as a plane drawing."""

from functools import cache
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import sub

from planarviz import InputError, course, gallery, parts


def twisted_torus():
    """Its cheap arcs wind round both ways, so that neither loop goes only round the tube."""
    G = gallery.torus(3, 3).to_undirected()
    nx.set_edge_attributes(G, 100, "weight")
    for u, v in pairwise([0, 1, 4, 5, 8, 6, 0, 2]):
        G.edges[u, v]["weight"] = 1
    G.edges[1, 2]["weight"] = 1
    return G


CASES = {
    "torus": (gallery.torus(5, 7), 9, "Straighten"),
    "torus with a stem": (gallery.torus(5, 7, seed=1), 3, "Straighten"),
    "twisted torus": (twisted_torus(), 0, "Flatten"),
    "pretzel": (gallery.pretzel(2), 30, "Flatten"),
}


class Opening:
    def __init__(self, G, root):
        self.G, self.surface = G, parts.surface(G)
        self.motion, self.loops = (
            course.open_surface(self.surface, root).motion,
            self.surface.loops(root),
        )
        (self.viewport,) = self.motion.viewports
        self.points = self.track("vertex").points
        # At first the drawing is the graph's own surface, moved and turned about the z axis.
        drawn = self.points.at(0)[self.track("vertex").used]
        self.centre = np.unique(drawn.round(6) + 0, axis=0).mean(axis=0)
        own = np.array([place for _, place in G.nodes(data="xyz")])
        own -= own.mean(axis=0)
        x, y, _ = self.points.at(0)[self.track("root").used[0]] - self.centre
        turned = (own[:, 0] + 1j * own[:, 1]) * complex(x, y) / complex(*own[root, :2])
        self.places = np.column_stack([turned.real, turned.imag, own[:, 2]]) + self.centre

    def tracks(self, role):
        return [track for track in self.viewport.tracks if track.role == role]

    def track(self, role):
        return self.tracks(role)[0]

    def vertices_at(self, points, reach=1e-4):
        gaps = np.linalg.norm(points[:, None] - self.places, axis=2)
        return gaps.argmin(axis=1)[gaps.min(axis=1) < reach].tolist()

    def bank_along(self, side, part):
        """The nodes of the rim that a line follows. Where loops share it, some run beside it."""
        line, end = side.points.at(99)[part], self.points.at(99)
        banks = [
            bank[::way]
            for track in self.viewport.tracks
            if track.role[:-1] == "loop-" and track.points is self.points
            for bank in track.parts
            for way in (1, -1)
            if len(bank) == len(line)
        ]
        nearest = min(banks, key=lambda bank: np.abs(end[bank] - line).max())
        assert np.abs(end[nearest] - line).max() < 0.7
        return nearest

    def walk(self, nodes):
        return self.vertices_at(self.points.at(0)[nodes])


@cache
def opening_of(name):
    return Opening(*CASES[name][:2])


@pytest.fixture(params=CASES)
def opening(request):
    found = opening_of(request.param)
    assert CASES[request.param][2] in [phase.name for phase in found.motion.phases]
    return found


def test_it_ends_flat_with_no_crossings_and_no_folds(opening):
    end = opening.points.at(opening.motion.end)
    assert np.ptp(end[:, 2]) < 1e-6
    lines = [end[part, :2] for part in opening.track("mesh").parts]
    assert shapely.MultiLineString(lines).is_simple
    faces = shapely.polygons(end[np.array(opening.viewport.tracks[0].parts), :2])
    assert shapely.is_valid(faces).all()
    assert len(set(shapely.is_ccw(shapely.get_exterior_ring(faces)))) == 1
    sheet = shapely.union_all(faces)
    assert sheet.geom_type == "Polygon" and not sheet.interiors
    assert sheet.area == pytest.approx(shapely.area(faces).sum())
    assert len(shapely.polygonize(shapely.linestrings(lines)).geoms) == len(opening.surface.faces)


def test_just_the_edges_of_the_loops_are_doubled(opening):
    cut = {frozenset(pair) for loop in opening.loops for pair in pairwise(loop)}
    drawn = [sorted(opening.walk(part)) for part in opening.track("mesh").parts]
    assert sorted(drawn) == sorted(map(sorted, [*set(map(frozenset, opening.G.edges)), *cut]))
    assert f"2 × {len(cut)} = {2 * len(cut)}" in opening.motion.phases[-2].caption


def test_matching_sides_are_the_same_edges(opening):
    end = opening.points.at(opening.motion.end)
    for number, loop in enumerate(opening.loops):
        links = set()
        for side in opening.tracks(f"loop-{number}"):
            one, twin = (opening.walk(opening.bank_along(side, part)) for part in side.parts)
            assert one == twin
            links |= set(map(frozenset, pairwise(one)))
        assert links == set(map(frozenset, pairwise(loop)))

        arrows = opening.track(f"loop-{number}-arrow").parts
        assert np.allclose(*(opening.points.at(0)[arrow] for arrow in arrows))
        assert not np.allclose(*(end[arrow] for arrow in arrows))
        names = [t for t in opening.tracks(f"loop-{number}-label") if t.opacity.at(99) == 1]
        assert [track.words_at(99) for track in names] == [sub("L", number + 1)] * 2


def test_twin_dots_name_the_vertex_that_both_are_on(opening):
    names = iter(opening.tracks("twin-name"))
    for number in range(len(opening.loops)):
        dots = opening.track(f"loop-{number}-dot")
        walk = opening.walk(dots.parts[0])
        assert walk == opening.walk(dots.parts[1])
        for name in (next(names), next(names)):
            for time in np.linspace(*dots.progress.times, 8):
                place = dots.progress.at(time) * (len(walk) - 1)
                assert abs(walk.index(int(name.words_at(time)), int(place)) - place) <= 0.5001


def test_nothing_jumps(opening):
    frames = np.array([opening.points.at(time) for time in np.arange(0, opening.motion.end, 0.02)])
    size = np.ptp(frames, axis=1).max()
    assert np.abs(np.diff(frames, axis=0)).max() < 0.06 * size
    assert np.abs(np.diff(frames, 2, axis=0)).max() < 0.02 * size


def test_a_tube_stays_glued_along_its_second_loop():
    opening = opening_of("torus")
    first = next(phase.name for phase in opening.motion.phases if phase.name.startswith("Cut"))
    for number in range(2):
        dots, tube = opening.track(f"loop-{number}-dot"), opening.points.at(3)
        gaps = np.linalg.norm(tube[dots.parts[0]] - tube[dots.parts[1]], axis=1)[1:-1]
        assert (gaps > 10).all() if first.endswith(sub("L", number + 1)) else (gaps < 1e-6).all()


@pytest.mark.parametrize("name", ["pretzel", "twisted torus"])
def test_the_loops_part_one_after_another_as_the_captions_say(name):
    opening = opening_of(name)
    phases, quads = opening.motion.phases, np.array(opening.viewport.tracks[0].parts)
    cut = set()
    for time, phase in enumerate(phases[2:-2], 2):
        cut.add(phase.name)
        points = opening.points.at(time)
        for number in range(len(opening.loops)):
            gap = np.abs(np.subtract(*points[opening.track(f"loop-{number}-arrow").parts])).max()
            assert gap > 0.05 if f"Cut {sub('L', number + 1)}" in cut else gap < 1e-9
        # Euler's formula, for the surface that is on show.
        nodes = np.unique(points.round(8) + 0, axis=0, return_inverse=True)[1].ravel()[quads]
        sides = set(zip(nodes.ravel().tolist(), np.roll(nodes, 1, 1).ravel().tolist(), strict=True))
        rim = nx.Graph(side for side in sides if side[::-1] not in sides)
        rims = nx.number_connected_components(rim)
        euler = nodes.max() + 1 - (len(sides) + len(rim.edges)) // 2 + len(quads)
        assert rims == 2 - time % 2
        if rims == 2:
            assert f"has {-euler // 2 or 'no'} handle" in phase.caption
    assert len(cut) == len(opening.loops)


@pytest.mark.parametrize("scale", [1e200, 1e-200, 3e307])
def test_the_unit_of_length_does_not_matter(scale):
    G = gallery.torus(3, 4)
    usual = course.open_surface(parts.surface(G), 0).motion.viewports[0].tracks[0].points
    for vertex, place in G.nodes(data="xyz"):
        G.nodes[vertex]["xyz"] = scale * np.array(place)
    scaled = course.open_surface(parts.surface(G), 0).motion.viewports[0].tracks[0].points
    assert np.allclose(scaled.values, usual.values)


def test_a_surface_with_no_area_is_refused():
    G = gallery.torus(3, 4)
    nx.set_node_attributes(G, {vertex: (vertex, 0, 0) for vertex in G}, "xyz")
    with pytest.raises(InputError, match="no area"):
        course.open_surface(parts.surface(G), 0)


def test_a_glued_square_is_bent_into_a_ring():
    G = gallery.torus(3, 4)
    for vertex in G:
        del G.nodes[vertex]["xyz"]
    assert "Unroll" in [phase.name for phase in course.open_surface(parts.surface(G)).motion.phases]
    del G.graph["period"]
    with pytest.raises(InputError, match="xyz"):
        course.open_surface(parts.surface(G))


@pytest.mark.parametrize(
    ("G", "root", "words"),
    [
        (gallery.pretzel(0), None, "genus 1 or more"),
        (gallery.torus(3, 4), 99, "99"),
        (gallery.torus(40, 40), None, "up to 3,000 edges"),
    ],
)
def test_refusals(G, root, words):
    with pytest.raises(InputError, match=words):
        course.open_surface(parts.surface(G), root)
