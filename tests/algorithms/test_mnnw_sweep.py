"""The paper's own algorithm, against code that shares nothing with ours."""

import random
from collections import Counter

import pytest
from holed_divisions import LAKES, use_lakes
from oracles import best_cut, best_cycle, check_cut, check_cycle
from random_graphs import awkward_graph, round_graph

import planarviz as pv
from planarviz.algorithms.mnnw import _recursion

SHARES = 2


def case(seed):
    """Two graphs in five are divided into lakes with islands, and the rest by r-divisions."""
    rng = random.Random(seed)
    if seed % 5 < 2:
        G = round_graph(seed) if seed % 5 else awkward_graph(seed, sizes=(24, 32))
        return G, {"r": LAKES, "small": rng.choice([0, 0, 3])}
    return awkward_graph(seed), {
        "r": rng.choice([2, 3, 5, 8, 16]),
        "small": rng.choice([0, 0, 3, 6]),
    }


@pytest.mark.parametrize("share", range(SHARES))
def test_answers_and_witnesses(share, request, monkeypatch):
    seeds = range(share, request.config.getoption("sweep"), SHARES)
    reseed, seen = use_lakes(monkeypatch, _recursion), Counter()
    for seed in seeds:
        (G, options), u_turns = case(seed), seed % 7 == 0
        options |= {"method": "mnnw", "validate": True}
        reseed(seed)
        try:
            cut = pv.minimum_cut(G, **options)
            check_cut(G, cut, best_cut(G))
            cycle = pv.shortest_cycle(G, u_turns=u_turns, **options)
            check_cycle(G, cycle, best_cycle(G, u_turns=u_turns), u_turns=u_turns)
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
        for result in filter(None, (cut, cycle)):
            seen[f"found by {result.found_by}"] += 1
            seen.update(f"runs with {name}" for name, amount in result.stats.items() if amount)
            seen.update(
                {
                    name: result.stats[name]
                    for name in ("cover_blocks", "dense_blocks", "fingers", "fingers_round_holes")
                }
            )

    print(f"\n{len(seeds)} graphs:", dict(sorted(seen.items())))
    assert seen["found by crossing"] >= 0.1 * len(seeds)
    assert seen["runs with labelled_queries"] >= 0.04 * len(seeds)
    for name in (
        "implicit_incisions",
        "explicit_incisions",
        "tiny_subproblems",
        "merged_vertices",
        "fingers",
        "second_level_pieces",
    ):
        assert seen[f"runs with {name}"], name
    assert seen["found by piece"] and seen["found by base_case"]
