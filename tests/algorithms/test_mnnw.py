"""That each part of the paper's algorithm really runs, and really matters."""

import dataclasses

import networkx as nx
import pytest
from holed_divisions import lakes_with_islands
from oracles import best_cycle, check_cycle
from random_graphs import round_graph

import planarviz as pv
from planarviz.algorithms import _cfn, _dijkstra
from planarviz.algorithms.mnnw import _recursion, _separators, _setup
from planarviz.structures import _skeleton, _subpieces


def test_the_defaults_put_the_machinery_to_work_on_a_classroom_vortex(monkeypatch):
    flows, flow = [], _cfn.maximum_flow
    monkeypatch.setattr(_cfn, "maximum_flow", lambda *a: flows.append(a) or flow(*a))
    G = pv.gallery.vortex(20, 24)
    cycle = pv.shortest_cycle(G, method="mnnw")
    check_cycle(G, cycle, pv.shortest_cycle(G, method="dijkstra").length)
    stats = cycle.stats
    assert (cycle.method, cycle.guaranteed) == ("mnnw", True)
    assert pv.shortest_cycle(pv.gallery.vortex(10, 16), method="mnnw").found_by == "crossing"
    assert stats["pieces"] >= 12 and stats["fr_dijkstra_runs"] >= 50
    assert stats["implicit_incisions"] >= max(12, 2 * stats["explicit_incisions"])
    assert stats["second_level_pieces"] > stats["pieces"]
    pv.shortest_cycle(pv.gallery.vortex(8), method="mnnw", small=0)
    assert flows, "the second level never fell back on CFN"


@pytest.fixture
def top_level_only(monkeypatch):
    monkeypatch.setattr(_recursion, "_second_level", _dijkstra.base_case)


def test_everything_is_built_once_and_each_edge_is_active_once(top_level_only, monkeypatch):
    built = []
    for owner, name in [
        (_recursion, "make_pieces"),
        (_setup, "DenseDistanceGraph"),
        (_separators, "shortest_path_tree"),
    ]:
        real = getattr(owner, name)
        monkeypatch.setattr(
            owner, name, lambda *a, real=real, name=name: built.append(name) or real(*a)
        )
    G, events = pv.gallery.vortex(14), []
    stats = pv.shortest_cycle(G, method="mnnw", r=16, small=0, hooks=[events.append]).stats
    assert built == ["make_pieces", "DenseDistanceGraph", "shortest_path_tree"]
    assert stats["separators"] > 40
    on_paths = sum(len(event.path) for event in events if event.kind == "dense_separator_found")
    assert (
        stats["active_vertices"] <= len(G) + 3 * stats["separators"]
        and stats["active_vertices"] < on_paths
    )


def solve_lakes(first=0, **options):
    """The same 60 graphs each time. Starting from one that is known to show a thing saves time."""
    for seed in [*range(first, 60), *range(first)]:
        G = round_graph(seed)
        for solver in (pv.minimum_cut, pv.shortest_cycle):
            lakes = lakes_with_islands(G, seed, dual=solver is pv.minimum_cut)
            yield solver(G, method="mnnw", division=lakes, small=0, validate=True, **options)


def test_a_wrong_label_is_noticed(top_level_only, monkeypatch):
    monkeypatch.setattr(_subpieces.Subpiece, "label", lambda *_: 0)
    with pytest.raises(pv.InvariantError, match="Property 1"):
        list(solve_lakes(first=11, cover="paper"))


def test_a_wrong_parity_of_a_division_edge_is_noticed(top_level_only, monkeypatch):
    crossed = _skeleton.Skeleton._crossed_by  # noqa: SLF001
    monkeypatch.setattr(_skeleton.Skeleton, "_crossed_by", lambda *a: crossed(*a)[1:])
    with pytest.raises(pv.InvariantError, match="implicit split"):
        list(solve_lakes())


def test_without_the_cover_fingers_go_round_holes_and_nothing_is_promised(top_level_only):
    result = next(r for r in solve_lakes(first=43, cover=False) if r.stats["fingers_round_holes"])
    assert result.stats["cover_queries"] == 0
    assert not result.guaranteed and "no guarantee" in repr(result)
    assert pv.minimum_cut(pv.gallery.two_towns(), method="reif", cover=False).guaranteed


def test_a_cycle_can_cross_p_where_both_its_edges_are_inactive(top_level_only, monkeypatch):
    """When separators start where their paths part, junctions must be tried as well."""
    G = nx.DiGraph()
    G.add_nodes_from(
        (v, {"pos": pos})
        for v, pos in {
            0: (1.2, 0),
            2: (0, 1.2),
            3: (-0.85, 0.85),
            6: (0, -1.2),
            7: (0.85, -0.85),
            8: (2.2, 0),
            11: (-1.56, 1.56),
            14: (0, -2.2),
            15: (1.56, -1.56),
            16: (3.2, 0),
            18: (0, 3.2),
            25: (2.97, 2.97),
        }.items()
    )
    arcs = (
        "0 7 12, 0 25 938, 2 0 17, 3 2 24, 6 3 42, 6 14 108, 7 6 84, 7 15 344, 8 15 55, 11 25 60, "
    )
    arcs += (
        "14 6 1023, 14 11 51, 15 14 7, 16 8 1013, 16 15 644, 18 11 316, 25 8 2, 25 16 4, 25 18 "
        "16039"
    )
    G.add_weighted_edges_from(tuple(map(int, arc.split())) for arc in arcs.split(","))
    options = {"method": "mnnw", "r": 2, "small": 0, "u_turns": False}
    expected = best_cycle(G, u_turns=False)
    check_cycle(G, pv.shortest_cycle(G, validate=True, **options), expected, u_turns=False)

    candidates = _separators.SeparatorTree.take_active_suffix

    def no_junctions(tree, subproblem, separator):
        return candidates(tree, dataclasses.replace(subproblem, walls=()), separator)

    monkeypatch.setattr(_separators.SeparatorTree, "take_active_suffix", no_junctions)
    assert pv.shortest_cycle(G, **options).length > expected
    with pytest.raises(pv.InvariantError, match="one side of the separator"):
        pv.shortest_cycle(G, validate=True, **options)
