"""The paper's own algorithm, against code that shares nothing with ours."""

import random
from collections import Counter

import pytest
from holed_divisions import lakes_with_islands
from oracles import best_cut, best_cycle, check_cut, check_cycle
from random_graphs import awkward_graph, round_graph

import planarviz as pv

SHARES = 2


def case(seed):
    """Two graphs in five are divided into lakes with islands, and the rest by r-divisions."""
    rng = random.Random(seed)
    if seed % 5 < 2:
        G = round_graph(seed) if seed % 5 else awkward_graph(seed, sizes=(24, 32))
        return G, {"small": rng.choice([0, 0, 3])}
    return awkward_graph(seed), {
        "r": rng.choice([2, 3, 5, 8, 16]),
        "small": rng.choice([0, 0, 3, 6]),
    }


def solve(G, seed, options, u_turns):
    """The cut and the cycle, both checked."""
    for_cut, for_cycle = (
        None if "r" in options else lakes_with_islands(G, seed, dual) for dual in (True, False)
    )
    options = {"method": "mnnw", "validate": True, **options}
    cut = pv.minimum_cut(G, division=for_cut, **options)
    check_cut(G, cut, best_cut(G))
    cycle = pv.shortest_cycle(G, division=for_cycle, u_turns=u_turns, **options)
    check_cycle(G, cycle, best_cycle(G, u_turns=u_turns), u_turns=u_turns)
    return [result for result in (cut, cycle) if result]


def solve_as_printed(G, seed, options, u_turns, seen):
    """The paper's version may lose the shortest cycle, though that is very rare by chance."""
    try:
        return solve(G, seed, options | {"cover": "paper"}, u_turns)
    except pv.InvariantError as error:
        if "Lemma 3" not in str(error):
            raise
        seen["paper: lost the shortest cycle"] += 1
        return []


@pytest.mark.parametrize("share", range(SHARES))
def test_answers_and_witnesses(share, request):
    seeds, seen = range(share, request.config.getoption("sweep"), SHARES), Counter()
    for seed in seeds:
        (G, options), u_turns = case(seed), seed % 7 == 0
        try:
            results = solve(G, seed, options, u_turns)
            # The versions differ only where a subpiece has a foreign hole.
            differs = any(result.stats["rebuilt_subpieces"] for result in results)
            covered = solve_as_printed(G, seed, options, u_turns, seen) if differs else []
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
        for result in results:
            assert not result.stats["fingers_round_holes"] and not result.stats["cover_queries"]
            seen[f"found by {result.found_by}"] += 1
            seen.update(f"runs with {name}" for name, amount in result.stats.items() if amount)
            seen["fingers"] += result.stats["fingers"]
        for result in covered:
            seen["paper: runs with labelled_queries"] += bool(result.stats["labelled_queries"])
            for name in ("cover_blocks", "dense_blocks", "fingers", "fingers_round_holes"):
                seen[f"paper: {name}"] += result.stats[name]

    print(f"\n{len(seeds)} graphs:", dict(sorted(seen.items())))
    assert seen["paper: lost the shortest cycle"] <= 0.001 * len(seeds)
    assert seen["found by crossing"] >= 0.1 * len(seeds)
    assert seen["runs with rebuilt_subpieces"] >= 0.1 * len(seeds)
    assert seen["paper: runs with labelled_queries"] >= 0.04 * len(seeds)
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
