"""What "auto" adds: pruning, rounding and compiling. None of them may change an answer."""

import itertools
import math
import os
import random
import signal
import subprocess
import sys
from collections import Counter
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from oracles import best_cycle, check_cut, check_cycle, exhaustive_cut
from random_graphs import awkward_graph, round_graph

import planarviz as pv
from planarviz.algorithms import _auto, _cycles
from planarviz.algorithms._run import Settings
from planarviz.graph import _kernel, _rounding
from planarviz.graph._graph import Graph
from planarviz.graph._network import network_of
from planarviz.graph._paths import shortest_path_tree
from planarviz.playback import storyboard


@pytest.fixture
def impatient(monkeypatch):
    """Searching never pays, so that even a small graph is pruned and divided."""
    search, calls = _auto.search_from_first_vertices, itertools.count()

    def seldom(graph, run, pace):
        return search(graph, run, pace and 2) if not pace or next(calls) % 5 == 4 else 0

    monkeypatch.setattr(_auto, "search_from_first_vertices", seldom)


@pytest.fixture
def compiled(monkeypatch):
    monkeypatch.setattr(_kernel, "COMPILE_FROM", 0)


@pytest.mark.parametrize("compile_from", [0, math.inf])
def test_answers_and_witnesses(compile_from, impatient, monkeypatch, request):
    monkeypatch.setattr(_kernel, "COMPILE_FROM", compile_from)
    seen, count = Counter(), request.config.getoption("sweep")
    for seed in range(count):
        G = awkward_graph(seed, sizes=(2, 5, 8, 24, 40, 60)) if seed % 3 else round_graph(seed)
        options, u_turns = {"small": seed % 2 * 6, "validate": True}, seed % 4 == 0
        check_cut(G, cut := pv.minimum_cut(G, **options))
        cycle = pv.shortest_cycle(G, u_turns=u_turns, **options)
        check_cycle(G, cycle, best_cycle(G, u_turns=u_turns), u_turns=u_turns)
        seen.update(result.found_by for result in (cut, cycle) if result)
    assert min(seen["crossing"], seen["base_case"]) >= 0.05 * count


def test_it_turns_to_separators_only_where_pruning_fails():
    assert pv.shortest_cycle(pv.gallery.grid(36), u_turns=False).method == "dijkstra"
    G = pv.gallery.vortex(36)
    cycle, baseline = pv.shortest_cycle(G), pv.shortest_cycle(G, method="dijkstra")
    assert cycle.method == "reif"
    check_cycle(G, cycle, baseline.length)
    assert 3 * cycle.stats["darts_scanned"] < baseline.stats["darts_scanned"]


@pytest.mark.parametrize(("weight", "method"), [(10**9, "reif"), (20_000, "dijkstra")])
def test_a_graph_that_is_not_planar_is_divided_only_if_pruning_mends_that(weight, method):
    G = pv.gallery.vortex(36)
    G.add_weighted_edges_from([(400, 700, weight), (480, 1200, weight)])
    cycle = pv.shortest_cycle(G)
    check_cycle(G, cycle, pv.shortest_cycle(G, method="dijkstra").length)
    assert cycle.method == method


@pytest.mark.parametrize(
    ("family", "solver"), [("vortex", pv.shortest_cycle), ("onion", pv.minimum_cut)]
)
def test_its_work_is_near_linear_in_any_order_of_the_vertices(family, solver):
    work = []
    for side in (50, 200):
        G = getattr(pv.gallery, family)(side)
        order = random.Random(side).sample(list(G), len(G))
        pos = np.array([G.nodes[vertex]["pos"] for vertex in order])
        result = solver(nx.to_scipy_sparse_array(G, order), pos=pos)
        work.append(result.stats["darts_scanned"] / side**2)
    assert work[1] < 3 * work[0]  # a search alone takes 4 to 16 times as much for each vertex


def test_its_runs_can_be_played(impatient, record):
    kinds = set()
    for seed in range(6):
        for solver in (pv.minimum_cut, pv.shortest_cycle):
            trace = record(solver, round_graph(seed), method="auto", small=4)
            assert all(frame.caption for frame in storyboard(trace).frames)
            kinds |= {event.kind for event in trace}
    assert {"pruned", "crossings_bounded", "reif_split"} <= kinds


def exact_answers(G, **options):
    check_cut(G, pv.minimum_cut(G, small=0, **options), exhaustive_cut(G))
    cycle = pv.shortest_cycle(G, small=0, u_turns=False, **options)
    check_cycle(G, cycle, best_cycle(G, u_turns=False), u_turns=False)


@pytest.mark.parametrize("method", ["auto", "reif", "cfn", "mnnw"])
def test_compiled_kernels_never_overflow(compiled, impatient, method):
    """The total weight passes every power of two round the limit, with and without one-way arcs."""
    for bits in range(52, 67):
        for seed in range(bits * 4, bits * 4 + 4):
            G, rng = awkward_graph(seed, sizes=(6, 8)), random.Random(seed)
            unit = 2**bits // (G.size("weight") + 1)
            for *_, data in G.edges(data=True):
                data["weight"] = int(unit) * data["weight"] + rng.randrange(3)
            exact_answers(G, method=method)


@pytest.mark.parametrize("validate", [False, True])
def test_long_paths_of_missing_arcs_saturate_and_do_no_harm(compiled, impatient, validate):
    """Each missing arc weighs up to 2⁶¹ here, so a few of them are too much for 64 bits."""
    for seed in range(24):
        G = round_graph(seed) if seed % 2 else awkward_graph(seed, sizes=(24, 40))
        unit = 2 ** (57 + seed % 5) // int(G.size("weight") + 1)
        for *_, data in G.edges(data=True):
            data["weight"] *= unit
        if G.is_directed() and not G.is_multigraph():
            for u, v, weight in list(G.edges(data="weight"))[::5]:
                if not G.has_edge(v, u):
                    G.remove_edge(u, v)
                    nx.add_path(G, [u, *((u, v, i) for i in range(9)), v], weight=weight // 10)
        cycle = pv.shortest_cycle(G, small=0, u_turns=False, validate=validate)
        check_cycle(G, cycle, best_cycle(G, u_turns=False), u_turns=False)


def test_a_shortest_path_may_be_too_long_for_64_bits(compiled):
    ring = network_of(nx.cycle_graph(41), None).require_plane()
    tree = shortest_path_tree(Graph.weighted(ring, np.full(ring.dart_count, 2**60)), 0)
    assert [len(tree.path_to(v)) for v in range(41)] == [min(v, 41 - v) for v in range(41)]


def test_many_infinite_parallel_arcs(compiled):
    G = nx.MultiDiGraph()
    G.add_weighted_edges_from([(0, 1, math.inf)] * 256 + [(1, 0, 0.5), (1, 0, 0.25)])
    check_cut(G, pv.minimum_cut(G), 0.75)


@pytest.mark.parametrize("kind", [int, Fraction, Decimal])
def test_exact_numbers_stay_exact_when_rounded(compiled, impatient, kind):
    for seed in range(40):
        G, rng = awkward_graph(seed, sizes=(4, 6, 8)), random.Random(seed)
        for *_, data in G.edges(data=True):
            whole = rng.choice([0, 0, 10**25, 10**60]) + rng.randrange(9)
            data["weight"] = (
                math.inf if rng.random() < 0.1 else whole if kind is int else kind(f"{whole}.25")
            )
        exact_answers(G)


@pytest.mark.parametrize("spread", [0, 12, 300])
def test_floats_are_rounded_within_the_tolerance(compiled, impatient, spread, monkeypatch):
    refusals, settles = [], _rounding.Rounding.settles
    monkeypatch.setattr(
        _rounding.Rounding, "settles", lambda *given: settles(*given) or refusals.append(1)
    )
    for seed in range(60):
        G, rng = awkward_graph(seed, sizes=(4, 6, 8)), random.Random(seed)
        for *_, data in G.edges(data=True):
            plain = rng.random() * 10.0 ** rng.randint(-spread, spread)
            data["weight"] = rng.choice([plain] * 12 + [math.inf, 0.0, 3])
        cut, cycle = pv.minimum_cut(G, small=0), pv.shortest_cycle(G, small=0)
        check_cut(G, cut, pytest.approx(exhaustive_cut(G), rel=1e-9, abs=0))
        shortest = best_cycle(G)
        check_cycle(G, cycle, shortest and pytest.approx(shortest, rel=1e-9, abs=0))
    assert bool(refusals) == bool(spread)


def test_a_light_cycle_is_found_among_the_lightest_arcs():
    G = pv.gallery.grid(100)
    cycle = pv.shortest_cycle(nx.to_scipy_sparse_array(G))
    check_cycle(G, cycle, pv.shortest_cycle(G, method="dijkstra").length)
    assert cycle.stats["dijkstra_runs"] < len(G)


def test_a_cycle_of_light_arcs_may_lose_to_one_with_a_heavy_arc(compiled):
    G = nx.path_graph(900, nx.DiGraph)
    nx.set_edge_attributes(G, 50, "weight")
    nx.add_cycle(G, range(1000, 1030), weight=2)
    G.add_edge(1, 0, weight=1)
    check_cycle(G, pv.shortest_cycle(G), 51)


@pytest.mark.parametrize("method", ["auto", "dijkstra", "reif", "mnnw"])
def test_progress_rises_in_many_steps(method):
    shown = []
    network = network_of(pv.gallery.vortex(20 if method == "mnnw" else 36), "weight")
    _cycles.solve_cycle(network, Settings(method, show_progress=shown.append), True)
    assert all(np.diff(shown) > -1e-9) and shown[-1] == pytest.approx(1)
    assert len({round(10 * done) for done in shown}) >= 8


def test_the_bar_shows_only_when_asked(capsys):
    pv.minimum_cut(pv.gallery.two_towns())
    assert not capsys.readouterr().err
    pv.minimum_cut(pv.gallery.two_towns(), progress=True)
    assert "minimum cut: 100%" in capsys.readouterr().err


@pytest.mark.skipif(os.name != "posix", reason="it sends a signal")
def test_ctrl_c_stops_a_long_command(tmp_path):
    nx.write_weighted_edgelist(pv.gallery.vortex(200), path := tmp_path / "vortex.txt")
    command = [sys.executable, "-m", "planarviz", "cycle", path, "--method=dijkstra", "--progress"]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        seen = b""
        while b" 1%" not in seen and (more := process.stderr.read1()):
            seen += more
        process.send_signal(signal.SIGINT)
        assert process.communicate()[1].endswith(b"planarviz: interrupted\n")
    assert process.returncode == 130


def test_it_compiles_where_no_cache_can_be_written():
    script = """if True:
        import numba.core.caching as caching, planarviz as pv
        def refuse(self): raise PermissionError("read-only")
        caching._CacheLocator.ensure_cache_path = refuse
        from planarviz.graph import _embedding, _kernel
        assert not _kernel._compiled(_embedding._components.__wrapped__).stats.cache_path
        _kernel.COMPILE_FROM = 0
        print(pv.shortest_cycle(pv.gallery.two_towns(), u_turns=False).length)
    """
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "17\n"
