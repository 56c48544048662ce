"""Seeded digraphs on surfaces, and topology computed without the library."""

import itertools
import random

import networkx as nx


def faces_of(rotation):
    """Each face as a list of darts (u, v)."""
    unseen, faces = dict.fromkeys((u, v) for u in rotation for v in rotation[u]), []
    while unseen:
        faces.append([])
        u, v = next(iter(unseen))
        while (u, v) in unseen:
            del unseen[u, v]
            faces[-1].append((u, v))
            u, v = v, rotation[v][(rotation[v].index(u) + 1) % len(rotation[v])]
    return faces


def genus_of(rotation):
    edges = sum(map(len, rotation.values())) // 2
    return (2 - len(rotation) + edges - len(faces_of(rotation))) // 2


def is_contractible(rotation, vertices):
    """A simple cycle is, if the faces on one side of it make a disc."""
    if len(vertices) < 3:
        return True
    faces, walls = faces_of(rotation), set(map(frozenset, nx.utils.pairwise(vertices, cyclic=True)))
    face = {dart: number for number, darts in enumerate(faces) for dart in darts}
    dual = nx.empty_graph(len(faces))
    dual.add_edges_from((face[u, v], face[v, u]) for u, v in face if {u, v} not in walls)
    sides = list(nx.connected_components(dual))
    for side in sides if len(sides) == 2 else ():
        darts = [dart for number in side for dart in faces[number]]
        if len({u for u, _ in darts}) - len(set(map(frozenset, darts))) + len(side) == 1:
            return True
    return False


def surface_rotation(rng, genus):
    """Grids on tori, joined by tubes, with some diagonals added and some edges taken out."""
    rotation = {}
    for part in range(genus):
        rows, columns = (rng.randint(3, 7 - genus) for _ in "xy")
        for x, y in itertools.product(range(columns), range(rows)):
            steps = ((0, 1), (1, 0), (0, -1), (-1, 0))
            rotation[part, x, y] = [(part, (x + i) % columns, (y + j) % rows) for i, j in steps]

    def join(corner, other):
        if corner[0] != other[0] and other[0] not in rotation[corner[0]]:
            for (u, v), (w, _) in ((corner, other), (other, corner)):
                rotation[u].insert(rotation[u].index(v), w)

    for part in range(1, genus):
        faces = faces_of(rotation)
        join(*(rng.choice([d for f in faces for d in f if d[0][0] == p]) for p in (part - 1, part)))
        for _ in range(6):  # the new face holds both mouths of the tube
            join(*rng.sample(max(faces_of(rotation), key=len), 2))
    for _ in range(rng.randrange(6)):
        join(*rng.sample(rng.choice(faces_of(rotation)), 2))
    for _ in range(rng.randrange(6)):
        face = {dart: number for number, f in enumerate(faces_of(rotation)) for dart in f}
        u, v = rng.choice([(u, v) for u, v in face if face[u, v] != face[v, u]])
        rotation[u].remove(v)
        rotation[v].remove(u)
    return rotation


def surface_graph(seed):
    """A digraph of genus 1 to 3, and its rotation. A current often carries its cycles round."""
    rng = random.Random(seed)
    rotation = surface_rotation(rng, seed % 3 + 1)
    G = rng.choice([nx.DiGraph, nx.DiGraph, nx.MultiDiGraph])()
    G.add_nodes_from(rng.sample(list(rotation), len(rotation)))
    low, high = rng.choice([(0, 2), (1, 1), (1, 9), (50, 60), (1, 1000)])
    drag, one_way = rng.choice([1, 1, 10]), rng.choice([0, 0.5, 0.9])
    for u, v in [(a, b) for a in rotation for b in rotation[a] if a < b]:
        if (drag == 1 and rng.random() < 0.5) or max(v[1] - u[1], v[2] - u[2]) > 1:
            u, v = v, u
        for _ in range(1 + (G.is_multigraph() and rng.random() < 0.2)):
            G.add_edge(u, v, weight=rng.randint(low, high))
        if rng.random() >= one_way:
            G.add_edge(v, u, weight=drag * rng.randint(low, high))
    return G, rotation
