"""Crossings and enclosure, against geometry."""

import math
import random
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
import shapely

import planarviz as pv
from planarviz import parts, proof

G = pv.gallery.delaunay(14, seed=3)
POS = {v: np.array(point) for v, point in G.nodes(data="pos")}
PLANE = parts.embed(G)
NUDGE = np.array([1e-7, 1.7e-7])


def wander(rng, steps, closed=False, u_turns=False):
    """In so small a graph, two such walks share many subpaths."""
    while True:
        walk = [rng.choice(list(G))]
        while len(walk) <= steps or (closed and walk[-1] != walk[0]):
            walk.append(rng.choice([v for v in G[walk[-1]] if u_turns or [v] != walk[-2:-1]]))
        if u_turns or not closed or walk[1] != walk[-2]:
            return walk


def segments(walk, shift=0):
    return [shapely.LineString([POS[u] + shift, POS[v] + shift]) for u, v in pairwise(walk)]


def turn(a, b):
    return a[0] * b[1] - a[1] * b[0]


def test_signed_crossings_match_those_of_a_nudged_copy():
    shared = 0
    for seed in range(3000):
        rng = random.Random(seed)
        first, second = (wander(rng, rng.randint(3, 9), u_turns=seed % 2) for _ in range(2))
        if {first[0], first[-1]} & set(second) or {second[0], second[-1]} & set(first):
            continue
        expected = sum(
            np.sign(turn(np.diff(b.coords, axis=0)[0], np.diff(a.coords, axis=0)[0]))
            for a in segments(first, NUDGE)
            for b in segments(second)
            if a.intersects(b)
        )
        found = proof.crossings(parts.walk(PLANE, first), parts.walk(PLANE, second))
        assert sum(1 if c.direction == "right-to-left" else -1 for c in found) == expected, seed
        shared += any(len(c.vertices) > 1 for c in found)
    assert shared >= 10


def test_each_crossing_of_a_simple_cycle_is_a_change_of_side():
    cycles = list(nx.simple_cycles(G.to_undirected(), length_bound=7))
    long_runs = 0
    for seed in range(500):
        rng = random.Random(seed)
        cycle, walk = rng.choice(cycles), wander(rng, 10)
        if walk[0] == walk[-1]:
            continue
        polygon = shapely.Polygon([POS[v] for v in cycle])
        edges = set(map(frozenset, pairwise([*cycle, cycle[0]])))
        off = [
            (n, polygon.contains(line.centroid))
            for n, line in enumerate(segments(walk))
            if frozenset(walk[n : n + 2]) not in edges
        ]
        expected = [
            (
                walk[n + 1 : m + 1],
                "right-to-left" if now == polygon.exterior.is_ccw else "left-to-right",
            )
            for (n, before), (m, now) in pairwise(off)
            if before != now
        ]
        found = proof.crossings(parts.walk(PLANE, walk), parts.walk(PLANE, [*cycle, cycle[0]]))
        assert [(c.vertices, c.direction) for c in found] == expected, seed
        long_runs += any(len(c.vertices) > 2 for c in found)
    assert long_runs >= 20


def test_self_crossings_have_the_parity_that_the_turning_number_demands():
    """Whitney: a closed curve crosses itself an odd number of times iff it turns an even number."""
    counts = set()
    for seed in range(400):
        walk = wander(random.Random(seed), 6, closed=True)
        if any(walk[:-1] == walk[n:-1] + walk[:n] for n in range(1, len(walk) - 1)):
            continue  # a walk that repeats itself runs beside itself for ever
        ways = [POS[v] - POS[u] for u, v in pairwise([*walk, walk[1]])]
        turns = round(sum(math.atan2(turn(a, b), a @ b) for a, b in pairwise(ways)) / math.tau)
        found = len(proof.crossings(parts.walk(PLANE, walk)))
        assert (found + turns) % 2 == 1, seed
        counts.add(found)
    assert counts >= {0, 1, 2, 3, 4}


def test_enclosure_is_the_parity_of_a_ray():
    faces = {name: shapely.Polygon([POS[v] for v in vs]) for name, vs in PLANE.faces.items()}
    outside = max(faces, key=lambda name: faces[name].area)
    for seed in range(150):
        walk = wander(random.Random(seed), 8, closed=True, u_turns=True)
        expected = [
            name
            for name, face in faces.items()
            if name != outside
            and shapely.intersects(
                shapely.LineString([face.representative_point(), (-1234.5, 987.6)]), segments(walk)
            ).sum()
            % 2
        ]
        closed = parts.walk(PLANE, walk)
        assert proof.enclosed_faces(closed) == expected
        if expected:
            assert set(proof.enclosed_faces(closed, expected[0])) == set(faces) - set(expected)


def test_bad_arguments():
    with pytest.raises(pv.InputError, match="closed walk"):
        proof.enclosed_faces(parts.walk(PLANE, wander(random.Random(0), 1)))
    with pytest.raises(pv.InputError, match=r"parts\.walk"):
        proof.crossings([1, 2])
