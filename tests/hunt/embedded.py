"""A weighted digraph with a rotation, and the few ways in which the hunt changes one."""

from dataclasses import dataclass

import networkx as nx


@dataclass
class EmbeddedGraph:
    """It has no loops and no parallel edges. An edge carries one arc, or two opposite ones."""

    rotation: dict
    """The neighbours of each vertex, clockwise. The solver numbers the vertices in this order."""
    weights: dict
    """For each arc (u, v)."""

    def copy(self):
        rotation = {vertex: list(around) for vertex, around in self.rotation.items()}
        return EmbeddedGraph(rotation, dict(self.weights))

    def darts(self):
        return [(u, v) for u, around in self.rotation.items() for v in around]

    def face_left_of(self, dart):
        """The darts round a face, from this one on. Each also names the corner at its tail."""
        walk = [dart]
        while True:
            u, v = walk[-1]
            around = self.rotation[v]
            following = v, around[(around.index(u) + 1) % len(around)]
            if following == dart:
                return walk
            walk.append(following)

    def faces(self):
        faces, seen = [], set()
        for dart in self.darts():
            if dart not in seen:
                faces.append(self.face_left_of(dart))
                seen.update(faces[-1])
        return faces

    def can_join(self, corner, other_corner):
        """Whether an edge between two corners would be neither a loop nor a parallel edge."""
        u, v = corner[0], other_corner[0]
        return u != v and v not in self.rotation[u]

    def add_edge(self, corner, other_corner):
        """Join two corners, as yet with no arc. If their faces differ, this adds a handle."""
        (u, after_at_u), (v, after_at_v) = corner, other_corner
        self.rotation[u].insert(self.rotation[u].index(after_at_u), v)
        self.rotation[v].insert(self.rotation[v].index(after_at_v), u)

    def subdivide(self, u, v, share):
        """Put a new vertex on an edge. The half at u gets this share of each arc's weight."""
        middle = len(self.rotation)
        self.rotation[middle] = [u, v]
        self.rotation[u][self.rotation[u].index(v)] = middle
        self.rotation[v][self.rotation[v].index(u)] = middle
        for tail, head, first_share in ((u, v, share), (v, u, 1 - share)):
            if (tail, head) in self.weights:
                weight = self.weights.pop((tail, head))
                self.weights[tail, middle] = round(weight * first_share)
                self.weights[middle, head] = weight - self.weights[tail, middle]
        return middle

    def mirrored(self):
        rotation = {vertex: around[::-1] for vertex, around in self.rotation.items()}
        return EmbeddedGraph(rotation, dict(self.weights))

    def shuffled(self, first, rng):
        """The same graph, with the vertices `first` at the front and the rest in random order."""
        rest = [vertex for vertex in self.rotation if vertex not in first]
        rng.shuffle(rest)
        return EmbeddedGraph({v: self.rotation[v] for v in [*first, *rest]}, dict(self.weights))

    def to_networkx(self):
        G = nx.DiGraph()
        G.add_nodes_from(self.rotation)
        G.add_weighted_edges_from((u, v, weight) for (u, v), weight in self.weights.items())
        return G


def with_cuts_for_cycles(graph, heavy):
    """The plane graph whose dual is `graph`, and the arc of it that crosses each dart.

    Every dart must have a weight, because a cut would cross a missing arc for nothing. Two faces
    may share several edges, and a face may border on itself. So that the result has no parallel
    edges and no loops, such an edge becomes a path, whose other edges weigh `heavy()` each way.
    """
    faces = graph.faces()
    left = {dart: number for number, face in enumerate(faces) for dart in face}
    rotation, weights, crossing = dict.fromkeys(range(len(faces))), {}, {}
    neighbour_across = {}
    for u, v in graph.darts():
        if (u, v) in crossing:
            continue
        start, end = left[v, u], left[u, v]
        path = [start, end]
        while len(path) < (4 if start == end else 3 if (start, end) in weights else 2):
            path.insert(-1, len(rotation))
            rotation[path[-2]] = None
        for before, vertex, after in zip(path, path[1:], path[2:], strict=False):
            rotation[vertex] = [before, after]
            weights[vertex, after], weights[after, vertex] = heavy(), heavy()
        crossing[u, v], crossing[v, u] = (start, path[1]), (path[1], start)
        for dart in ((u, v), (v, u)):
            weights[crossing[dart]] = graph.weights[dart]
        neighbour_across[v, u], neighbour_across[u, v] = path[1], path[-2]
    for number, face in enumerate(faces):
        rotation[number] = [neighbour_across[dart] for dart in reversed(face)]
    return EmbeddedGraph(rotation, weights), crossing
