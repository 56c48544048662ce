"""Seeded graphs on which the inner recursion meets many fingers, and often the shortest cycle."""

import random

import networkx as nx

import planarviz as pv
from planarviz import parts, proof


def _rough(G, rng):
    """Weights so uneven that the way from a vertex is often across P. No two sums tie."""
    for *_, data in G.edges(data=True):
        data["weight"] = int(1e6 * (1 + 5 * rng.lognormvariate(0, 3)))


def whole_run(seed, cover=True):
    """The algorithm's own r-division and separators."""
    G = pv.gallery.delaunay(60, seed=seed)
    _rough(G, random.Random(seed))
    return proof.inner_steps(parts.r_division(parts.embed(G), 25), cover=cover)


def one_incision(seed, cover=True):
    """P runs through a piece with holes, and into the shortest cycle."""
    rng, G = random.Random(seed), nx.grid_2d_graph(13, 7).to_directed()
    _rough(G, rng)
    nx.add_path(G, [(x, 3) for x in range(11)], weight=rng.randint(10, 99))
    x, low, high = rng.randint(2, 7), rng.randint(0, 2), rng.randint(4, 6)
    west, east = [(x, y) for y in range(low, high)], [(12, y) for y in range(high, low, -1)]
    north, south = [(u, high) for u in range(x, 12)], [(u, low) for u in range(12, x, -1)]
    nx.add_cycle(G, west + north + east + south, weight=rng.randint(1000, 9999))
    plane = parts.embed(G, pos={vertex: vertex for vertex in G})
    lakes = {(rng.randint(2, 7), rng.choice([1, 4])) for _ in range(rng.randint(0, 2))}
    labels = {(u, v): (max(u, v)[0] > 9, u[0] == v[0] and min(u, v) in lakes) for u, v in G.edges}
    incision = parts.incise(plane, parts.shortest_path(plane, (0, 3), (10, 3)))
    return proof.inner_steps(parts.division(plane, labels, connect=True), incision, cover=cover)
