"""Both problems, by every method, against code that shares nothing with ours."""

import random
from collections import Counter

import networkx as nx
import pytest
from oracles import best_cut, best_cycle, best_st_cut, check_cut, check_cycle
from random_graphs import awkward_graph

import planarviz as pv

SHARES = 3
PIECE_SIZES = (2, 3, 5, 8, 16)


def features(G):
    simple = nx.Graph(G)
    weights = [weight for *_, weight in G.edges(data="weight")]
    return {
        "zero weights": 0 in weights,
        "ties": len(set(weights)) < len(weights),
        "one-way arcs": any(not G.has_edge(v, u) for u, v in G.edges()),
        "bridges": nx.has_bridges(simple),
        "cut vertices": any(True for _ in nx.articulation_points(simple)),
        "loops": nx.number_of_selfloops(G) > 0,
        "parallel arcs": len(set(G.edges())) < G.number_of_edges(),
    }


@pytest.mark.parametrize("share", range(SHARES))
def test_answers_and_witnesses(share, request):
    seeds = range(share, request.config.getoption("sweep"), SHARES)
    seen = Counter()
    for seed in seeds:
        G, u_turns = awkward_graph(seed), seed // SHARES % 2 == 0
        cut_weight, cycle_length = best_cut(G), best_cycle(G, u_turns=u_turns)
        seen.update(name for name, present in features(G).items() if present)
        for method in ("reif", "cfn", "italiano", "dijkstra", "auto"):
            options = {
                "method": method,
                "small": 0,
                "validate": True,
                "r": PIECE_SIZES[seed // 20 % 5],
            }
            try:
                cut = pv.minimum_cut(G, **options)
                check_cut(G, cut, cut_weight)
                cycle = pv.shortest_cycle(G, u_turns=u_turns, **options)
                check_cycle(G, cycle, cycle_length, u_turns=u_turns)
            except AssertionError as error:
                error.add_note(f"seed {seed}, method {method}")
                raise
            seen[f"{method} cut, {cut.found_by}"] += 1
            seen[f"{method} cycle, {cycle and cycle.found_by}"] += 1
            seen.update(f"{method} with {name}" for name, amount in cut.stats.items() if amount)

    # The sweep must have met what it claims to, and the recursion must have done the work.
    for name in features(G):
        assert seen[name] >= 0.04 * len(seeds), name
    for method, counter in [
        ("reif", "incisions"),
        ("cfn", "flow_pivots"),
        ("italiano", "fr_dijkstra_runs"),
    ]:
        assert seen[f"{method} cut, crossing"] >= 0.25 * len(seeds), method
        assert seen[f"{method} with {counter}"] >= 0.15 * len(seeds), method
        assert seen[f"{method} cycle, crossing"] and seen[f"{method} with chords"], method
    assert not seen["cfn with incisions"] and not seen["reif with pieces"]


@pytest.mark.parametrize("share", range(SHARES))
def test_st_cuts_match_networkx(share, request):
    for seed in range(share, request.config.getoption("sweep"), SHARES):
        G = awkward_graph(seed)
        s, t = random.Random(seed).sample(list(G), 2)
        cut = pv.minimum_st_cut(G, s, t, validate=True)
        check_cut(G, cut, best_st_cut(G, s, t))
        assert s in cut.source_side and t in cut.sink_side
