"""Divisions with holes for the solvers to use, since an r-division of a small graph has few."""

import random
from collections import defaultdict

import networkx as nx

from planarviz import parts


def edges_and_ends(G, dual):
    """Each edge, with the two vertices that it joins: those of G, or the faces beside it."""
    S = nx.Graph(G)
    S.remove_edges_from(list(nx.selfloop_edges(S)))
    if not dual:
        return {edge: edge for edge in S.edges}
    plane, left = parts.embed(G), {}
    for face, corners in plane.faces.items():
        left |= dict.fromkeys(zip(corners, corners[1:] + corners[:1], strict=True), face)
    return {(u, v): (left[u, v], left[v, u]) for u, v in S.edges}


def lakes_with_islands(G, seed, dual=False):
    """A few large pieces, grown from random edges. In each, some single edges are islands.

    A cut is sought in the `dual`, so that is where its pieces must have their holes.
    """
    rng, ends = random.Random(seed), edges_and_ends(G, dual)
    count = rng.randint(2, 4)
    lake_at = {u: k for k, (u, _) in enumerate(rng.choices(list(ends.values()), k=count))}
    darts = [(u, v) for pair in ends.values() for u, v in (pair, pair[::-1])]
    while shore := [(u, v) for u, v in darts if u in lake_at and v not in lake_at]:
        for u, v in shore:
            lake_at.setdefault(v, lake_at[u])
    labels = {edge: lake_at.get(u, count) for edge, (u, _) in ends.items()}
    lakes_at = defaultdict(set)
    for edge, pair in ends.items():
        for vertex in pair:
            lakes_at[vertex].add(labels[edge])
    inland = [edge for edge, (u, v) in ends.items() if len(lakes_at[u] | lakes_at[v]) == 1]
    return labels | dict.fromkeys(rng.sample(inland, min(len(inland), rng.randint(1, 4))), count)


def islands(G, seed, dual=False):
    """The edges round a few vertices, and the sea of all the others."""
    rng, ends = random.Random(seed), edges_and_ends(G, dual)
    centres = {u for u, _ in rng.choices(list(ends.values()), k=rng.randint(1, 6))}
    return {edge: centres.isdisjoint(pair) for edge, pair in ends.items()}
