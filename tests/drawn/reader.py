"""Questions to put to one panel."""

import copy
from collections import defaultdict
from itertools import compress

import numpy as np

from drawn.plan import ON, RIGHT, cross, gaps_between, segments

BESIDE = 48
"""The centre of a label is at most this far from what it names."""


class Reader:
    """It remembers what it was asked, so `unread` tells what else the panel shows."""

    def __init__(self, ink, plan=None):
        self.plan, self.ink, self.asked = plan, defaultdict(list), set()
        for each in ink:
            self.ink[each.role, each.shape].append(each)

    def on(self, plan):
        """The same panel, read against another graph."""
        reader = copy.copy(self)
        reader.plan = plan
        return reader

    def unread(self):
        if ("hole", "areas") in self.asked:
            self.skip("hole-ground", "hole-shadow", "hole-rim")
        return {key for key, ink in self.ink.items() if ink} - self.asked

    def drop_legend(self):
        """A sample in the key stands just before its words, and names nothing in the graph."""
        samples = np.reshape([point + (-9, 3) for _, point in self.texts("legend")], (-1, 2))
        for (_, shape), ink in self.ink.items():
            if shape != "text":
                centres = [np.reshape(each.points, (-1, 2)).mean(axis=0) for each in ink]
                far = [(np.linalg.norm(samples - centre, axis=1) > 3).all() for centre in centres]
                ink[:] = compress(ink, far)

    def roles(self, prefix, shape):
        return sorted(r for r, s in self.ink if r.startswith(prefix) and s == shape)

    def skip(self, *roles):
        self.asked |= {key for key in self.ink if key[0] in roles}

    def parts(self, role, shape):
        self.asked.add((role, shape))
        return [each.points for each in self.ink.get((role, shape), ())]

    # Dots

    def copies(self, role):
        """Each dot as a vertex and a bank."""
        return [self.plan.copy_at(point) for point in self.parts(role, "dots")]

    def vertices(self, role):
        """As a set. A dot on the right bank is ``~v``."""
        return {~vertex if bank == RIGHT else vertex for vertex, bank in self.copies(role)}

    # Lines

    def walks(self, role, heads=True):
        """Each line as a tuple of darts.

        `heads` is False if the lines need no arrowheads, or the role of those if it is another.
        """
        lines = self.arrowed(role, heads) if heads else self.parts(role, "lines")
        return [self.plan.darts_along(line) for line in lines]

    def darts(self, role, heads=True):
        """Of lines that each follow one dart."""
        return [dart for (dart,) in self.walks(role, heads)]

    def edges(self, role):
        """As a set. An edge on the right bank is ``~e``."""
        return {dart >> 1 for walk in self.walks(role, heads=False) for dart in walk}

    def tours(self, role, heads=True):
        """Each line as a list of vertices."""
        return [self.plan.tour(walk) for walk in self.walks(role, heads)]

    def arcs(self, role, heads=True):
        """Of lines that each follow one dart, as sorted pairs of vertices."""
        return sorted(map(self.plan.ends, self.darts(role, heads)))

    def links(self, role):
        """Edges, as a set of sets of two vertices."""
        return {frozenset(self.plan.ends(2 * max(edge, ~edge))) for edge in self.edges(role)}

    def stops(self, role, heads=True):
        """For lines that go straight from vertex to vertex, with no regard for the edges."""
        lines = self.arrowed(role, heads) if heads else self.parts(role, "lines")
        found = [[self.plan.nearest(point) for point in line] for line in lines]
        for line, stops in zip(lines, found, strict=True):
            assert np.linalg.norm(line - self.plan.points[stops], axis=1).max() < 7
        return [[self.plan.names[stop] for stop in stops] for stops in found]

    # Arrowheads

    def arrowheads(self, role):
        """Their centres and their directions. The tip is the corner furthest from the rest."""
        outlines = np.reshape(self.parts(role, "heads"), (-1, 4, 2))
        spokes = outlines - outlines.mean(axis=1, keepdims=True)
        lengths = np.linalg.norm(spokes, axis=2)
        tips = spokes[range(len(spokes)), lengths.argmax(axis=1)]
        return outlines.mean(axis=1) + 2 / 7 * tips, tips / lengths.max(axis=1, keepdims=True)

    def arrowed(self, role, heads=True):
        """The lines of a role. Each must bear an arrowhead, and each of those point along one."""
        lines = self.parts(role, "lines")
        centres, ways = self.arrowheads(role if heads is True else heads)
        assert bool(lines) == bool(len(centres)), f"{role} has only lines, or only arrowheads"
        if lines:
            starts, steps, owners = segments(lines)
            along = gaps_between(centres, starts, steps) < ON
            along &= ways @ steps.T > 0.7 * np.linalg.norm(steps, axis=1)
            assert along.any(axis=1).all(), f"an arrowhead points along no line of {role}"
            assert len(set(owners[along.any(axis=0)])) == len(lines), f"{role} lacks an arrowhead"
        return lines

    def pointed_darts(self, role):
        """The darts along which the arrowheads of a role point, whatever lines it has."""
        (centres, ways), (starts, steps, edges) = self.arrowheads(role), segments(self.plan.lines)
        nearest = gaps_between(centres, starts, steps).argmin(axis=1)
        return set((2 * edges[nearest] + ((ways * steps[nearest]).sum(axis=1) < 0)).tolist())

    # Areas

    def covers(self, role, point):
        """Whether the outlines of a role wind round a point, which is when it is painted."""
        winding = 0
        for ring in self.parts(role, "areas"):
            here, there = ring - point, np.roll(ring, -1, axis=0) - point
            winding += np.arctan2(cross(here, there), (here * there).sum(axis=1)).sum()
        return abs(winding) > 1

    def faces(self, role, faces):
        """The names of those that are painted, out of `faces` such as `PlaneGraph` has."""
        return {
            name
            for name, tour in faces.items()
            if self.covers(role, self.plan.just_left_of(*tour[:2]))
        }

    # Text

    def texts(self, role):
        self.asked.add((role, "text"))
        return [(each.text, each.points) for each in self.ink.get((role, "text"), ())]

    def assert_labels(self, role, places, reach=BESIDE):
        """The role has just these texts, each by its point. `places` is a mapping, or pairs."""
        wanted = list(places.items() if isinstance(places, dict) else places)
        found = self.texts(role)
        assert sorted(text for text, _ in found) == sorted(text for text, _ in wanted)
        for text, place in wanted:
            gap = min(np.linalg.norm(point - place) for other, point in found if other == text)
            assert gap < reach, f"{text} is {gap:.0f} points from what it names"

    # The input

    def assert_graph(self, G, weights=True):
        """The panel shows each arc and name of a digraph, and each weight on its arc's right."""
        assert self.arcs("graph") == sorted(G.edges)
        if self.parts("disc", "dots"):
            assert self.vertices("rim") == self.vertices("disc") == set(G)
            self.assert_labels("name", {str(v): self.plan.place(v) for v in G}, reach=6)
        else:
            assert self.vertices("vertex") == set(G)
            self.assert_labels("minor-name", {str(v): self.plan.place(v) for v in G})
        if weights:
            self.assert_weights(G.edges(data="weight"))

    def assert_weights(self, arcs):
        labels, arcs = self.texts("weight"), list(arcs)
        assert sorted(text for text, _ in labels) == sorted(str(weight) for *_, weight in arcs)
        for u, v, weight in arcs:
            points = [point for text, point in labels if text == str(weight)]
            assert any(self.plan.is_on_the_right(point, self.plan.dart[u, v]) for point in points)
