import math
import random

import networkx as nx
import pytest
from oracles import best_cycle, check_cycle
from surface_graphs import genus_of, is_contractible, surface_graph, surface_rotation

import planarviz as pv
from planarviz import gallery, parts
from planarviz._facade import core_of
from planarviz.graph._loops import Loops, cut_along
from planarviz.playback import storyboard

METHODS = pytest.mark.parametrize("method", ["loops", "planarizing"])


def on_surface(seed):
    G, rotation = surface_graph(seed)
    return parts.surface(G, rotation=rotation), rotation


@pytest.mark.parametrize("seed", range(30))
def test_ties_are_broken_round_every_simple_cycle(seed):
    surface, rotation = on_surface(seed)
    faced = core_of(surface).faced
    z = {faced.ends_of(dart): turn for dart, turn in enumerate(faced.graph.lengths[2])}
    cycles = nx.simple_cycles(nx.Graph(rotation), length_bound=7)
    sums = {sum(z[step] for step in nx.utils.pairwise(cycle, cyclic=True)) for cycle in cycles}
    assert len(sums) > 3 and 0 not in sums


@pytest.mark.parametrize("seed", range(30))
def test_the_loops_cut_the_surface_into_a_disc(seed):
    surface, rotation = on_surface(seed)
    root = random.Random(seed).choice(list(rotation))
    walks = surface.loops(root)
    assert len(walks) == 2 * surface.genus == 2 * genus_of(rotation)
    assert all(walk[0] == walk[-1] == root for walk in walks)
    core = core_of(surface)
    flat = cut_along(core.faced.graph, core.loops(core.faced.vertex(root)).edges).embedding
    assert nx.is_planar(simple := nx.Graph(flat.tail.reshape(-1, 2).tolist()))
    assert nx.is_connected(simple)
    assert (flat.genus, flat.face_count) == (0, len(surface.faces) + 1)


def test_greedy_loops_on_a_plain_torus_are_the_shortest():
    surface = parts.surface(gallery.torus(5, 9).to_undirected(), None)
    assert [len(walk) - 1 for walk in surface.loops()] == [5, 9]


def without(rotation, edges):
    gone = set(map(frozenset, edges))
    return {u: [v for v in around if {u, v} not in gone] for u, around in rotation.items()}


@pytest.mark.parametrize("seed", range(30))
def test_a_planarizing_set_has_no_edge_to_spare(seed):
    surface, rotation = on_surface(seed)
    edges = surface.planarizing_set()
    assert nx.is_connected(nx.Graph(rest := without(rotation, edges))) and genus_of(rest) == 0
    assert all(genus_of(without(rotation, set(edges) - {edge})) for edge in edges)


@pytest.mark.parametrize("G", [gallery.torus(40, 40), gallery.torus(4, 400), gallery.pretzel(5)])
def test_a_planarizing_set_is_small(G):
    surface = parts.surface(G)
    assert len(surface.planarizing_set()) <= 3 * math.sqrt(surface.genus * len(G))


def test_a_shortest_cycle_may_cross_no_loop_and_yet_not_lie_in_the_flat_graph(monkeypatch):
    """Two handles meet at o, and the cycle runs between them. The paper's text overlooks this."""
    G, rotation = nx.DiGraph(), {"o": ["a", "b", "A", "B", "x", "c", "d", "C", "D", "X"]}
    for name, weight in zip("abcdx", (5, 5, 5, 5, 1), strict=True):
        nx.add_cycle(G, ["o", name, name.upper()], weight=weight)
        rotation |= {name: ["o", name.upper()], name.upper(): [name, "o"]}
    loops = parts.surface(G, rotation=rotation).loops()
    assert sorted(walk[1].lower() for walk in loops) == list("abcd")
    assert pv.shortest_cycle(G, method="loops", rotation=rotation).length == 3
    monkeypatch.setattr(Loops, "forks", property(lambda loops: loops.closing[:0]))
    assert pv.shortest_cycle(G, method="loops", rotation=rotation).length == 15


@METHODS
@pytest.mark.parametrize("G", [gallery.torus(7, 13, seed=2), gallery.pretzel(1), gallery.grid(5)])
def test_the_gallery(G, method):
    cycle = pv.shortest_cycle(G, method=method, u_turns=False)
    check_cycle(G, cycle, best_cycle(G, u_turns=False), u_turns=False)
    assert cycle.method == method


def test_each_method_runs_its_own_parts():
    G = gallery.torus(9, 14)
    loops, planarizing = (pv.shortest_cycle(G, method=m) for m in ("loops", "planarizing"))
    assert not is_contractible(G.graph["rotation"], loops.vertices)
    assert loops.stats["loops"] == 2 and loops.stats["mssp_pivots"] > len(G)
    assert planarizing.stats["fr_dijkstra_runs"] == planarizing.stats["removed_edges"] > 0
    assert not loops.stats["fr_dijkstra_runs"] and not planarizing.stats["loops"]


@METHODS
def test_several_components_with_loops_and_parallel_edges(method):
    G, rotation = nx.MultiGraph(), {}
    for part in range(3):
        own = surface_rotation(random.Random(part), part + 1)
        rotation |= {(part, u): [(part, v) for v in around] for u, around in own.items()}
    rng = random.Random(0)
    G.add_weighted_edges_from((u, v, rng.uniform(1, 99)) for u in rotation for v in rotation[u])
    G.add_edge(*[next(iter(G))] * 2, weight=50)
    cycle = pv.shortest_cycle(G, method=method, rotation=rotation, validate=True)
    check_cycle(G, cycle, best_cycle(G))


@METHODS
def test_runs_can_be_played(method, record):
    for G in (gallery.torus(4, 5), gallery.old_town(), nx.path_graph(3)):
        trace = record(pv.shortest_cycle, G, method=method)
        assert all(frame.caption for frame in storyboard(trace).frames)


@METHODS
@pytest.mark.parametrize(
    ("name", "length"), [("knot.obj", 23.884467207923), ("eight.off", 0.2655924865986)]
)
def test_real_meshes(in_the_long_sweep, shared_data, name, length, method):
    cycle = pv.shortest_cycle(G := pv.read(shared_data / name), method=method)
    check_cycle(G, cycle, pytest.approx(length, rel=1e-11))


@METHODS
@pytest.mark.parametrize(
    ("faces", "reason"),
    [
        ("1 2 3,2 3 4,3 4 5,4 5 1,5 1 2", "not orientable"),
        ("1 2 3,1 2 4,1 2 5", "not a manifold: an edge"),
        ("1 2 3,1 4 5", "not a manifold: two sheets"),
    ],
)
def test_a_mesh_that_is_no_surface_is_refused(tmp_path, faces, reason, method):
    lines = [f"v {i} {i * i} {i**3}" for i in range(5)] + [f"f {face}" for face in faces.split(",")]
    (path := tmp_path / "mesh.obj").write_text("\n".join(lines))
    with pytest.raises(pv.InputError, match=reason):
        pv.shortest_cycle(pv.read(path), method=method)


@METHODS
def test_what_a_surface_rules_out(method):
    G = gallery.torus(4, 4)
    for options in ({}, {"rotation": G.graph["rotation"]}):
        with pytest.raises(pv.NotPlanarError, match=r"genus 1.*duality"):
            pv.minimum_cut(G, **options)
    with pytest.raises(pv.InputError, match="cycles only"):
        pv.minimum_cut(gallery.grid(3), method=method)
    with pytest.raises(pv.NotPlanarError, match="give a rotation or a mesh"):
        pv.shortest_cycle(nx.complete_graph(5), method=method)
