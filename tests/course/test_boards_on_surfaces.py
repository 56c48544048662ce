"""The boards on surfaces, in the glued square and in space."""

from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely
from drawn import Screen, sub
from drawn.tracks import tracks_of

from planarviz import InputError, course, gallery, parts

ROWS, COLUMNS = 4, 5
TORUS = gallery.torus(ROWS, COLUMNS)


class Square:
    """The torus as a square with glued sides. Vertex 0 is at (0, 0), and vertex 1 at (1, 0)."""

    def __init__(self, screen):
        self.panel = screen.panel(0, screen.plan(TORUS))
        self.panel.skip("contour", "outline")
        assert self.panel.vertices("vertex") == set(TORUS)
        assert self.links("graph") == set(map(frozenset, TORUS.edges))
        assert self.arrows("graph") == set(TORUS.edges)

    def arrows(self, role):
        return {
            tuple(self.vertex(self.spot(centre) + step * way) for step in (-0.5, 0.5))
            for centre, way in zip(*self.panel.arrowheads(role), strict=True)
        }

    def spot(self, point):
        origin, next_to_it = self.panel.plan.points[:2]
        return (point - origin) / (next_to_it - origin)[0]

    def vertex(self, spot):
        x, y = spot.round().astype(int)
        return y % ROWS * COLUMNS + x % COLUMNS

    def link(self, spot, way):
        return frozenset(self.vertex(spot + step * way) for step in (-0.5, 0.5))

    def links(self, role):
        """The edges along which strokes run. One that leaves the square is in two parts."""
        strokes = [self.spot(line) for line in self.panel.parts(role, "lines")]
        return {self.link(s.mean(axis=0), np.sign((s[1] - s[0]).round(1))) for s in strokes}

    def crossed(self, role):
        """The edges that strokes cross. Each leads from the middle of a face to that of an edge."""
        ends = (2 * self.spot(np.reshape(self.panel.parts(role, "lines"), (-1, 2)))).round()
        return {self.link(end / 2, end % 2) for end in ends if (end % 2).sum() == 1}


def test_pick_root():
    surface = parts.surface(TORUS)
    with Screen(course.pick_root(surface, root=7)) as screen:
        for root in (7, 13):
            screen.click(f"vertex {root}")
            square, flat, loops = Square(screen), screen.panel(1), surface.loops(root)
            assert square.panel.vertices("root") == {root}
            links = [set(map(frozenset, pairwise(loop))) for loop in loops]
            for number, own in enumerate(links):
                role = f"loop-{number}"
                assert square.links(role) == own
                beside = np.concatenate(
                    [np.linspace(*line, 9) for line in square.panel.parts(role, "lines")]
                )
                (place,) = square.panel.parts(f"{role}-label", "text")
                assert np.linalg.norm(square.spot(beside) - square.spot(place), axis=1).min() < 0.4
                assert len(flat.parts(role, "lines")) == 2 * len(own)
                arrows = [(sub("L", number + 1), centre) for centre in flat.arrowheads(role)[0]]
                assert len(arrows) == 2
                flat.assert_labels(f"{role}-label", arrows, reach=25)
            rim = set().union(*links)
            assert len(flat.parts("graph", "lines")) == TORUS.number_of_edges() + len(rim)
            assert len(flat.parts("vertex", "dots")) == len(set(TORUS).difference(*rim)) + 2 * len(
                rim
            )
            assert len(flat.parts("root", "dots")) == sum(root in link for link in rim)
            screen.says(2, root, *(len(loop) - 1 for loop in loops))


def test_pick_dual_cycle():
    with Screen(course.pick_dual_cycle(parts.surface(TORUS))) as screen:
        crossed, rest = Square(screen).crossed("cut"), nx.Graph(TORUS)
        rest.remove_edges_from(map(tuple, crossed))
        assert crossed and nx.is_connected(rest)
        screen.says(len(crossed))

        side = {0, 1, 13}
        for vertex in side:
            screen.click(f"vertex {vertex}")
        square = Square(screen)
        assert square.panel.vertices("source") == side
        leaving = set(map(frozenset, nx.edge_boundary(nx.Graph(TORUS), side)))
        assert square.crossed("cut") == leaving
        screen.says(len(side), len(leaving), 2)


PRETZEL = gallery.pretzel(1)


class Space:
    """The last panel in space. Its targets tell where the vertices are."""

    def __init__(self, screen, G):
        stage = next(stage for stage in screen.stages if "viewport" in stage)
        self.tracks = tracks_of(stage["viewport"])
        self.places = np.array([place for _, place in stage["targets"]])
        assert [name for name, _ in stage["targets"]] == [f"vertex {vertex}" for vertex in G]
        own = np.array([place for _, place in G.nodes(data="xyz")])
        assert np.allclose(self.places, own - own.mean(axis=0), atol=1e-4)

    def vertices_at(self, points, reach=0.01):
        gaps = np.linalg.norm(np.reshape(points, (-1, 1, 3)) - self.places, axis=2)
        return gaps.argmin(axis=1)[gaps.min(axis=1) < reach].tolist()

    def vertices(self, role):
        return set(self.vertices_at(self.tracks[role, "dots"]))

    def links(self, role, reach=0.01):
        walks = (self.vertices_at(line, reach) for line in self.tracks.get((role, "lines"), []))
        return {frozenset(pair) for walk in walks for pair in pairwise(walk) if len(set(pair)) > 1}


def test_pick_root_in_space():
    surface = parts.surface(PRETZEL)
    underneath = min(PRETZEL, key=lambda vertex: PRETZEL.nodes[vertex]["xyz"][2])
    with Screen(course.pick_root(surface)) as screen:
        screen.send(pick=underneath)
        space = Space(screen, PRETZEL)
        assert space.vertices("root") == {underneath}
        assert space.links("mesh") == set(map(frozenset, PRETZEL.edges))
        for number, loop in enumerate(surface.loops(underneath)):
            assert space.links(f"loop-{number}", 0.1) == set(map(frozenset, pairwise(loop)))
            (anchor,) = space.tracks[f"loop-{number}-label", "text"]
            line = np.vstack(space.tracks[f"loop-{number}", "lines"])
            assert np.linalg.norm(line - anchor, axis=1).min() < 0.1


def test_pick_dual_cycle_in_space():
    surface = parts.surface(PRETZEL)
    with Screen(course.pick_dual_cycle(surface)) as screen:
        screen.send(pick=40)
        space = Space(screen, PRETZEL)
    assert space.vertices("source") == {40}
    fence = [
        [space.places[face].mean(axis=0), space.places[list(arc)].mean(axis=0)]
        for face in surface.faces.values()
        for arc in pairwise([*face, face[0]])
        if 40 in arc
    ]
    for axes in ([0, 1], [1, 2]):
        both = (
            [np.array(line)[:, axes] for line in each]
            for each in (fence, space.tracks["cut", "lines"])
        )
        assert shapely.hausdorff_distance(*map(shapely.MultiLineString, both), densify=0.1) < 0.01


def test_turn_surface():
    rungs = [(0, 1), (10, 11), (5, 6), (16, 15)]
    surface, cycle, edges = parts.surface(TORUS), [0, 5, 10, 15], [*rungs, (2, 7), (1, 6)]
    with Screen(course.turn_surface(surface, cycle=cycle, edges=edges)) as screen:
        square, space = Square(screen), Space(screen, TORUS)
        for view in (square, space):
            assert view.links("best") == set(map(frozenset, pairwise([*cycle, 0])))
            assert view.links("taken-out") == set(map(frozenset, edges))
        assert square.arrows("best") == set(pairwise([*cycle, 0]))
        assert square.crossed("ring") == set(map(frozenset, rungs))
        named = {text: square.vertex(square.spot(at)) for text, at in square.panel.texts("name")}
        assert named == {str(vertex): vertex for vertex in TORUS}
        assert square.panel.vertices("disc") == square.panel.vertices("rim") == set(TORUS)
        (band,) = space.tracks["ring", "lines"]
        assert np.allclose(band[0], band[-1])
        screen.says(1, 20, 40, 20, 4, 6)
    with pytest.raises(InputError, match="7"):
        course.turn_surface(surface, cycle=[0, 7])
