"""Divisions with holes for the solvers to use, since an r-division of a small graph has few."""

import random

import numpy as np

from planarviz.algorithms import _checks
from planarviz.structures._division import Division

LAKES = 999


def lakes_with_islands(graph, rng):
    """A few large pieces, grown from random edges. In each, some single edges are islands."""
    ends = graph.embedding.tail.reshape(-1, 2).tolist()
    count = rng.randint(2, 4)
    lake_at = {ends[e][0]: k for k, e in enumerate(rng.choices(range(len(ends)), k=count))}
    while len(lake_at) < graph.embedding.vertex_count:
        shore = [(u, v) for pair in ends for u, v in (pair, pair[::-1]) if u in lake_at]
        for u, v in shore:
            lake_at.setdefault(v, lake_at[u])
    label = [lake_at[u] for u, _ in ends]
    inland = set(lake_at) - {
        v for (u, w), k in zip(ends, label, strict=True) if lake_at[w] != k for v in (u, w)
    }
    candidates = [e for e, pair in enumerate(ends) if inland.issuperset(pair)]
    for edge in rng.sample(candidates, min(len(candidates), rng.randint(1, 4))):
        label[edge] = count
    return Division.into_components(graph, np.array(label))


def use_lakes(monkeypatch, module):
    """Makes `module` divide by lakes when r is `LAKES`. Returns a function that seeds the lakes."""
    rng, divide, check = random.Random(0), module.r_division, _checks.r_division
    monkeypatch.setattr(
        module,
        "r_division",
        lambda g, r: lakes_with_islands(g, rng) if r == LAKES else divide(g, r),
    )
    monkeypatch.setattr(_checks, "r_division", lambda division, r: r == LAKES or check(division, r))
    return rng.seed
