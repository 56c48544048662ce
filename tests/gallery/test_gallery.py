import networkx as nx
import pytest
from oracles import best_cycle, check_cut, check_cycle, igraph_cut
from surface_graphs import genus_of

import planarviz as pv
from planarviz import gallery
from planarviz.draw import Diagram

SIZED = {"grid": 6, "delaunay": 40, "vortex": 6, "onion": 6}
NOT_STRONG = {"detours", "market_square", "waterworks"}  # for lessons on paths, faces and flows


# The coin and the summit are large, and test_boards_on_maps.py checks them against networkx.
@pytest.mark.parametrize(
    "name", sorted({*gallery.__all__} - {"torus", "pretzel", "coin", "summit"})
)
def test_every_graph_is_solved_and_drawn_without_crossings(name, record):
    G = getattr(gallery, name)(*([SIZED[name]] if name in SIZED else [])).to_directed()
    assert nx.is_strongly_connected(G) == (name not in NOT_STRONG)
    assert not Diagram.of(record(pv.minimum_cut, G)[0].graph, faces_matter=True).relaid
    assert pv.minimum_cut(G, method="reif").value == pytest.approx(igraph_cut(G))
    check_cycle(G, pv.shortest_cycle(G, method="reif"), best_cycle(G))


@pytest.mark.parametrize("name", SIZED)
def test_families_are_seeded(name):
    first, again, other = (getattr(gallery, name)(SIZED[name], seed=seed) for seed in (1, 1, 2))
    assert nx.utils.graphs_equal(first, again) and not nx.utils.graphs_equal(first, other)


def test_every_cycle_of_a_vortex_goes_round_the_centre():
    G = gallery.vortex(6, 8)
    G.remove_edges_from([(ring * 8 + 7, ring * 8) for ring in range(6)])
    assert nx.is_directed_acyclic_graph(G)


def test_the_lightest_cut_of_an_onion_is_between_rings():
    G = gallery.onion(8)
    cut = pv.minimum_cut(G)
    check_cut(G, cut)
    assert len(cut.source_side) % 8 == 0 and len(cut.arcs) == 8


def test_uphill_costs_more():
    G = gallery.terrain()
    height = G.nodes(data="elevation")
    assert all(G[u][v]["weight"] > G[v][u]["weight"] for u, v in G.edges if height[v] > height[u])


def test_helsinki_has_one_way_streets_and_its_credit():
    G = gallery.helsinki()
    assert sum(not G.has_edge(v, u) for u, v in G.edges()) > 50
    assert "OpenStreetMap" in G.graph["credit"] and "ODbL" in G.graph["credit"]


@pytest.mark.parametrize(
    "call", [lambda: gallery.vortex(5), lambda: gallery.grid(0), lambda: gallery.terrain(999)]
)
def test_impossible_sizes(call):
    with pytest.raises(pv.InputError):
        call()


@pytest.mark.parametrize(
    ("G", "genus"), [(gallery.torus(), 1), *((gallery.pretzel(g), g) for g in range(4))]
)
def test_surfaces_have_their_genus(G, genus):
    assert nx.is_strongly_connected(G) and genus_of(G.graph["rotation"]) == genus
