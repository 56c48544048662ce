"""Seeded planar graphs with everything that makes them awkward."""

import math
import random

import networkx as nx
from scipy.spatial import Delaunay

import planarviz as pv


def plane_skeleton(rng, n):
    """A connected plane graph: a random part of a triangulation, or of a grid."""
    if n >= 6 and rng.random() < 0.25:
        rows = rng.randint(2, math.isqrt(n))
        S = nx.grid_2d_graph(rows, n // rows)
        nx.set_node_attributes(S, {v: v for v in S}, "pos")
    else:
        points = [(rng.random(), rng.random()) for _ in range(n)]
        S = nx.path_graph(n if n < 3 else 0)
        S.add_nodes_from((i, {"pos": p}) for i, p in enumerate(points))
        for triangle in Delaunay(points).simplices.tolist() if n >= 3 else ():
            nx.add_cycle(S, triangle)
    edges = list(S.edges)
    rng.shuffle(edges)
    thinning = rng.choice([0, 0, 0.15, 0.3, 0.6])
    for edge in edges[: int(thinning * len(edges))]:
        S.remove_edge(*edge)
        if not nx.has_path(S, *edge):
            S.add_edge(*edge)
    return S


def awkward_graph(seed, sizes=(2, 3, 4, 5, 6, 7, 8, 8, 12, 16, 24, 40)):
    """Zero weights, ties, one-way arcs, bridges, cut vertices, loops and parallel arcs."""
    rng = random.Random(seed)
    S = plane_skeleton(rng, rng.choice(sizes))
    G = rng.choice(
        [nx.DiGraph, nx.DiGraph, nx.MultiDiGraph, nx.MultiDiGraph, nx.Graph, nx.MultiGraph]
    )()
    vertices = list(S.nodes(data=True))
    rng.shuffle(vertices)
    G.add_nodes_from(vertices if rng.random() < 0.7 else [v for v, _ in vertices])
    low, high = rng.choice([(0, 1), (1, 1), (0, 4), (1, 3), (1, 9), (50, 60), (1, 1000)])
    # Heavy arcs within two regions make the light cuts long ones, far from single vertices.
    split, heavy = rng.random(), rng.choice([1, 1, 20])
    west = {
        v
        for v, (x, _) in S.nodes(data="pos")
        if x < split * max(p[0] for _, p in S.nodes(data="pos"))
    }

    def add(u, v):
        factor = heavy if (u in west) == (v in west) else 1
        G.add_edge(u, v, weight=factor * rng.randint(low, high))

    one_way = rng.choice([0, 0.3, 0.7, 1])
    for edge in S.edges:
        u, v = rng.sample(edge, 2)
        add(u, v)
        if G.is_directed() and rng.random() >= one_way:
            add(v, u)
        if G.is_multigraph() and rng.random() < 0.15:
            add(u, v)
    if rng.random() < 0.15:
        for v in rng.sample(list(G), 2):
            add(v, v)
    if G.is_directed() and rng.random() < 0.92:
        while not nx.is_strongly_connected(G):
            part = nx.condensation(G).graph["mapping"]
            u, v = rng.choice([(u, v) for u, v in G.edges() if part[u] != part[v]])
            add(v, u)
    return G


def round_graph(seed):
    """Rings whose light cycles, or light cuts, go round the centre, and so cross separators."""
    rng = random.Random(seed)
    rings, columns = rng.choice([(3, 8), (4, 6), (4, 8), (5, 6)])
    G = rng.choice([pv.gallery.vortex, pv.gallery.onion])(rings, columns, seed=seed)
    for *_, data in G.edges(data=True):
        data["weight"] = int(data["weight"] * rng.choice([0.1, 1, 1, 1, 2])) // rng.choice(
            [1, 1, 3]
        )
    return G
