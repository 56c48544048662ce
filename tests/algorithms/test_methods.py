import inspect
import json
import math
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import networkx as nx
import pytest
from oracles import best_cycle, check_cut, check_cycle, igraph_cut
from random_graphs import awkward_graph

import planarviz as pv
from planarviz.algorithms import _divide, _reif
from planarviz.graph import _kernel
from planarviz.graph._graph import Graph

CASES = json.loads((Path(__file__).parent.parent / "cases.json").read_text())
METHODS = ("auto", "dijkstra", "cfn", "reif", "italiano", "mnnw")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["kind"])
def test_cases_that_other_libraries_got_wrong(case, method):
    G = nx.MultiDiGraph() if case["directed"] else nx.MultiGraph()
    G.add_weighted_edges_from(case["arcs"])
    cut = pv.minimum_cut(G, method=method, small=0, validate=True)
    cycle = pv.shortest_cycle(G, method=method, small=0, validate=True)
    check_cut(G, cut)
    check_cycle(G, cycle, best_cycle(G))
    assert cut.value == pytest.approx(case["cut"], rel=1e-12)
    assert (cycle and cycle.length) == case["cycle"]


@pytest.mark.parametrize("family", ["grid", "delaunay", "vortex", "onion"])
@pytest.mark.parametrize(
    ("method", "counter"),
    [
        ("reif", "incisions"),
        ("cfn", "st_cuts"),
        ("italiano", "fr_dijkstra_runs"),
        ("mnnw", "implicit_incisions"),
    ],
)
def test_families_with_default_settings(family, method, counter):
    G = getattr(pv.gallery, family)(144 if family == "delaunay" else 12, seed=3)
    cut = pv.minimum_cut(G, method=method, validate=True)
    check_cut(G, cut, igraph_cut(G))
    assert cut.method == method
    assert cut.stats["separators"] >= (1 if method == "mnnw" else 3) and cut.stats[counter] >= 2
    cycle = pv.shortest_cycle(G, method=method, u_turns=False, validate=True)
    check_cycle(G, cycle, best_cycle(G, u_turns=False), u_turns=False)


def test_dijkstra_uses_no_separator():
    cut = pv.minimum_cut(pv.gallery.grid(8), method="dijkstra")
    assert (cut.method, cut.found_by, cut.stats["separators"]) == ("dijkstra", "base_case", 0)


def test_the_recursion_does_near_linear_work():
    """Without Reif's splitting, or without merging, the work per vertex grows like a root of n."""
    work = [
        pv.shortest_cycle(pv.gallery.vortex(side), method="reif", small=0).stats["darts_scanned"]
        / (side**2 * math.log2(side**2) ** 2)
        for side in (10, 40)
    ]
    assert work[1] < 1.1 * work[0]


def test_long_thin_graphs_need_no_deep_recursion():
    def solve(n):
        assert pv.minimum_cut(nx.ladder_graph(n), method="reif", small=0).value == 2
        ring = nx.cycle_graph(4 * n, nx.DiGraph)
        assert len(pv.shortest_cycle(ring, method="reif", small=0).vertices) == 4 * n
        assert pv.minimum_cut(ring, method="reif", small=0).value == 1

    solve(10)  # Importing a module on its first use takes a deep stack.
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack(0)) + 100)
    try:
        solve(300)
    finally:
        sys.setrecursionlimit(usual)


def test_compiled_kernels_give_the_same_run(monkeypatch, record):
    graphs = [awkward_graph(seed) for seed in range(14)]
    solvers = pv.minimum_cut, pv.shortest_cycle

    def runs():
        return [record(s, G, method=m, small=0) for G in graphs for s in solvers for m in METHODS]

    plain = runs()
    monkeypatch.setattr(_kernel, "COMPILE_FROM", 0)
    assert runs() == plain
    assert _kernel._compiled.cache_info().currsize >= 6  # noqa: SLF001


def test_a_classroom_graph_loads_no_compiler_and_no_drawing():
    script = (
        "import sys, planarviz as pv; pv.minimum_cut(pv.gallery.grid(14), method='reif');"
        "print([m for m in ('numba', 'matplotlib', 'ipywidgets') if m in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


def one_half_only(split):
    return lambda *arguments: split(*arguments)[:1] * 2


@pytest.mark.parametrize(
    ("owner", "name", "sabotage", "claim"),
    [
        (Graph, "with_ties_broken", lambda _: lambda graph: graph, "only shortest paths"),
        (_reif, "split_along", one_half_only, "Lemma 2"),
        (
            _divide.Separator,
            "route",
            lambda _: lambda _: SimpleNamespace(separable=False),
            "Lemma 1",
        ),
        (_divide, "merge_degree_two", lambda _: lambda graph: graph, "degree 2"),
    ],
)
def test_validate_notices_a_broken_step(monkeypatch, owner, name, sabotage, claim):
    monkeypatch.setattr(owner, name, sabotage(getattr(owner, name)))
    with pytest.raises(pv.InvariantError, match=claim):
        for seed in range(200):
            pv.minimum_cut(awkward_graph(seed), method="reif", small=0, validate=True)
