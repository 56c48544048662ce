"""Growing a larger graph round a configuration, without changing its light paths."""

import copy
import math
from itertools import combinations, product

import networkx as nx

SCALE = 1000
"""The configuration's weights are multiplied by this, so that they can be split and nudged."""


class Planting:
    """A configuration, with a *blob* of new vertices and heavy edges in each hole of its piece R.

    A blob hangs on the few boundary vertices of its hole, so a short curve cuts it off. That tempts
    the solver's r-division to take the blob out, and to leave R with a hole. A blob is kept as the
    list of its darts.
    """

    def __init__(self, configuration, rng):
        self.configuration, self.rng, self.graph = configuration, rng, configuration.graph.copy()
        self.graph.weights = {arc: SCALE * weight for arc, weight in self.graph.weights.items()}
        self.piece = {*configuration.piece, *((v, u) for u, v in configuration.piece)}
        """The darts of R."""
        self.path, self.cycle = list(configuration.path), list(configuration.cycle)
        self.rival = list(configuration.rival)
        self.heavy_arcs = []
        self._all_light = sum(self.graph.weights.values())
        self._piece_vertices = {u for u, _ in self.piece}
        self.hole_count = len(self.blobs())

    def copy(self):
        twin = copy.copy(self)
        twin.graph = self.graph.copy()
        for name in ("piece", "path", "cycle", "rival", "heavy_arcs"):
            setattr(twin, name, getattr(self, name).copy())
        return twin

    def heavy(self):
        """A weight that is more than all the arcs of the configuration together."""
        return self.rng.randint(self._all_light + 1, 3 * self._all_light)

    def blobs(self):
        """One for each hole of R. The outer one, in which P ends, comes first."""
        blobs = []
        for face in self.graph.faces():
            darts = {dart for u, v in face for dart in ((u, v), (v, u))} - self.piece
            touching = [blob for blob in blobs if blob & darts]
            blobs = [blob for blob in blobs if not blob & darts]
            if darts:
                blobs.append(darts.union(*touching))
        blobs.sort(key=lambda blob: self.path[-1] not in blob)
        return [sorted(blob) for blob in blobs]

    def brace(self, blob):
        """Add a heavy edge to R, at a vertex of low degree on the rim of a hole.

        Otherwise the curve that cuts the blob off would take that vertex with it.
        """
        graph, members = self.graph, {u for u, _ in blob}
        choices = [
            (corner, other)
            for face in graph.faces()
            if any(dart in blob for dart in face)
            for corner in face
            if corner[0] in members & self._piece_vertices and len(graph.rotation[corner[0]]) < 4
            for other in face
            if other[0] in self._piece_vertices and graph.can_join(corner, other)
        ]
        if choices:
            self.piece.update(self._add_heavy_edge(*self.rng.choice(choices)))

    def grow(self, blob, new_vertices):
        """Each new vertex is put on an edge of the blob, and tied to one or two of its vertices."""
        for _ in range(new_vertices):
            vertex = self._subdivide(blob, self.rng.choice(blob))
            for _ in range(self.rng.randint(1, 2)):
                self._tie(blob, vertex)

    def grow_knot(self, arc, new_vertices):
        """A *knot* is a blob that takes the place of one edge, and hangs on its two ends."""
        u, v = arc
        knot = [(u, v), (v, u)]
        self.grow(knot, new_vertices)
        return knot

    def tie_loose_vertices(self, blob):
        """The solver would merge a vertex of degree 2 away."""
        for vertex in dict.fromkeys(u for u, _ in blob):
            if len(self.graph.rotation[vertex]) < 3:
                self._tie(blob, vertex)

    def add_handle(self, blob):
        """A heavy edge from one face of the blob to another raises the genus by one."""
        faces = [face for face in self.graph.faces() if set(face) <= set(blob)]
        choices = [
            (corner, other)
            for face, other_face in combinations(faces, 2)
            for corner, other in product(face, other_face)
            if self.graph.can_join(corner, other)
        ]
        if choices:
            blob += self._add_heavy_edge(*self.rng.choice(choices))
        return bool(choices)

    def add_heavy_reverses(self):
        for dart in self.graph.darts():
            if dart not in self.graph.weights:
                self._add_heavy_arc(dart)

    def is_strongly_connected(self):
        return nx.is_strongly_connected(self.graph.to_networkx())

    def redraw_heavy_weights(self):
        for arc in self.heavy_arcs:
            self.graph.weights[arc] = self.heavy()

    def divert_tree(self, blob):
        """Make a heavy or missing arc just light enough to enter the shortest-path tree of s.

        This offers the separators another second arm, which may leave P nearer to s.
        """
        weights, on_path = self.graph.weights, {v for _, v in self.path}
        distance = nx.single_source_dijkstra_path_length(self.graph.to_networkx(), self.path[0][0])
        choices = [
            (u, v)
            for u, v in blob
            if ((u, v) in self.heavy_arcs or (u, v) not in weights) and v not in on_path
            if distance.get(u, math.inf) + 1 < distance.get(v, 0)
        ]
        if choices:
            u, v = self.rng.choice(choices)
            weights[u, v] = distance[v] - distance[u] - 1
            self.heavy_arcs = [arc for arc in self.heavy_arcs if arc != (u, v)]

    def shuffle_vertices(self):
        """The solver's tree grows from its first boundary vertex, so P stays at the front."""
        self.graph = self.graph.shuffled([u for u, _ in self.path], self.rng)

    def _subdivide(self, blob, dart):
        u, v = dart
        middle = self.graph.subdivide(u, v, self.rng.uniform(0.2, 0.8))
        for tail, head in ((u, v), (v, u)):
            halves = [(tail, middle), (middle, head)]
            if (tail, head) in self.piece:
                self.piece = self.piece - {(tail, head)} | set(halves)
            if (tail, head) in self.heavy_arcs:
                self.graph.weights.update({half: self.heavy() for half in halves})
            for arcs in (blob, self.path, self.cycle, self.rival, self.heavy_arcs):
                while (tail, head) in arcs:
                    place = arcs.index((tail, head))
                    arcs[place : place + 1] = halves
        return middle

    def _tie(self, blob, vertex):
        """Draw a heavy edge across a face, from `vertex` to another vertex of its blob."""
        members = {u for u, _ in blob}
        choices = [
            (corner, other)
            for corner in blob
            if corner[0] == vertex
            for other in self.graph.face_left_of(corner)
            if other[0] in members and self.graph.can_join(corner, other)
        ]
        if choices:
            # The blob is easier to cut off if few of its edges end on R.
            odds = [1 if other[0] in self._piece_vertices else 10 for _, other in choices]
            (corners,) = self.rng.choices(choices, odds)
            blob += self._add_heavy_edge(*corners)

    def _add_heavy_edge(self, corner, other):
        self.graph.add_edge(corner, other)
        darts = [(corner[0], other[0]), (other[0], corner[0])]
        self._add_heavy_arc(self.rng.choice(darts))
        return darts

    def _add_heavy_arc(self, arc):
        self.graph.weights[arc] = self.heavy()
        self.heavy_arcs.append(arc)


def plant(configuration, rng, genus=0):
    """A graph of some 25 vertices, in which P, C and C_i keep their lengths."""
    planting = Planting(configuration, rng)
    for blob in planting.blobs()[1:]:
        planting.brace(blob)

    # A separator leaves a quarter on each side, so the blobs must keep up with the size of R.
    outer, *inner = planting.blobs()
    size = min(len({u for u, _ in planting.piece}), 7)
    for blob in inner:
        planting.grow(blob, max(size + rng.randint(-2, 1), 2))
    planting.grow(outer, max(size - rng.randint(3, 6), 0))
    for blob in (outer, *inner):
        planting.tie_loose_vertices(blob)
    # A knot on C gives it a boundary vertex to lose. One near t draws a separator along P.
    for walk, sizes in ((planting.cycle, [0, 3, 5]), (planting.path[-2:], [0, 3, 5])):
        if arcs := [arc for arc in walk if arc in outer]:
            planting.grow_knot(rng.choice(arcs), rng.choice(sizes))

    if genus:  # The handles are next to s, so that the surface can be cut open away from C.
        knot = planting.grow_knot(planting.path[0], 2)
        for _ in range(genus):
            while not planting.add_handle(knot):
                planting.grow(knot, 1)

    if rng.random() < 0.5:
        planting.graph = planting.graph.mirrored()
    planting.shuffle_vertices()
    return planting
