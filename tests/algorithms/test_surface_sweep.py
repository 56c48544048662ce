"""Both methods for surfaces, against networkx."""

from collections import Counter

import pytest
from oracles import best_cycle, check_cycle
from surface_graphs import genus_of, is_contractible, surface_graph

import planarviz as pv

SHARES = 2


@pytest.mark.parametrize("share", range(SHARES))
def test_answers_and_witnesses(share, request):
    seeds, seen = range(share, request.config.getoption("sweep") // 2, SHARES), Counter()
    for seed in seeds:
        (G, rotation), u_turns = surface_graph(seed), seed % 7 == 0
        expected = best_cycle(G, u_turns=u_turns)
        seen[f"genus {genus_of(rotation)}"] += 1
        for method in ("loops", "planarizing"):
            try:
                cycle = pv.shortest_cycle(
                    G, method=method, rotation=rotation, u_turns=u_turns, validate=True
                )
                check_cycle(G, cycle, expected, u_turns=u_turns)
            except AssertionError as error:
                error.add_note(f"seed {seed}, method {method}")
                raise
            if cycle:
                seen[f"{method}, {cycle.found_by}"] += 1
                seen[f"{method}, not contractible"] += not is_contractible(rotation, cycle.vertices)
    print(len(seeds), dict(sorted(seen.items())))
    assert min(seen[f"genus {genus}"] for genus in (1, 2, 3)) >= 0.3 * len(seeds)
    for method in ("loops", "planarizing"):
        assert seen[f"{method}, not contractible"] >= 0.25 * len(seeds)
        assert seen[f"{method}, crossing"] >= 0.25 * len(seeds) and seen[f"{method}, piece"]
