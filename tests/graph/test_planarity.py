import random

import networkx as nx
import numpy as np
import pytest
from random_graphs import plane_skeleton

from planarviz.graph import _kernel
from planarviz.graph._planarity import computed_embedding
from planarviz.graph._sorting import sorted_indices


@pytest.fixture(params=["uncompiled", "compiled"], autouse=True)
def both_ways(request, monkeypatch):
    if request.param == "compiled":
        monkeypatch.setattr(_kernel, "COMPILE_FROM", 0)


def test_planarity_agrees_with_networkx(request):
    planar = 0
    for seed in range(count := 4 * request.config.getoption("sweep")):
        rng = random.Random(seed)
        S = nx.convert_node_labels_to_integers(plane_skeleton(rng, rng.choice([2, 6, 9, 14, 30])))
        n, edges = len(S) + 2, rng.sample(list(S.edges), int(rng.choice([0.7, 1]) * S.size()))
        edges += [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.choice([0, 2, 4, 9]))]
        name = rng.sample(range(n), n)
        tail = np.array([name[v] for edge in edges for v in rng.sample(edge, 2)], dtype=np.int64)
        embedding = computed_embedding(tail, n)
        assert (embedding is not None) == nx.is_planar(nx.Graph(edges)), seed
        if embedding is not None:
            planar += 1
            assert embedding.genus == 0, seed
    assert 0.15 * count < planar < 0.85 * count


@pytest.mark.parametrize("groups", [1, 40, 300, 10**9])
@pytest.mark.parametrize("keys", range(4))
def test_sorting_agrees_with_numpy(groups, keys):
    rng = np.random.default_rng(keys)
    group, rows = rng.integers(groups, size=900), rng.integers(-3, 4, (keys, 900))
    ties = (lambda some: rows[1:, some]) if keys > 1 else None
    assert list(sorted_indices(group, rows[0] if keys else None, ties)) == list(
        np.lexsort([*rows[::-1], group])
    )
