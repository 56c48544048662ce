"""The solvers' argument `division`."""

import networkx as nx
import pytest
from oracles import best_cycle, check_cut, check_cycle

import planarviz as pv
from planarviz import gallery, parts


def pieces_used(solver, G, division, method="mnnw"):
    """Those of the run's first division, as sets of edges."""
    events = []
    result = solver(G, method=method, division=division, hooks=[events.append], validate=True)
    names, tails = list(G), events[0].graph.tails
    made = next(event for event in events if event.kind == "pieces_made")
    return result, {
        frozenset(frozenset(names[v] for v in tails[2 * e : 2 * e + 2]) for e in piece)
        for piece in made.pieces
    }


def edges(arcs):
    return frozenset(map(frozenset, arcs))


@pytest.mark.parametrize("method", ["mnnw", "italiano"])
def test_every_form_gives_the_same_pieces(method):
    G = gallery.lakeland()
    labels = nx.get_edge_attributes(G, "piece")
    lists = [[arc for arc in labels if labels[arc] == name] for name in set(labels.values())]
    for division in ("piece", labels, lists, parts.division(parts.embed(G), labels)):
        cycle, pieces = pieces_used(pv.shortest_cycle, G, division, method)
        check_cycle(G, cycle, best_cycle(G))
        assert pieces == set(map(edges, lists))


def test_an_edge_that_is_left_out_is_a_piece_and_a_piece_in_two_parts_is_two():
    G = gallery.two_towns()
    _, pieces = pieces_used(pv.shortest_cycle, G, [[("b", "a"), ("b", "c"), ("d", "f")]])
    alone = {edges([arc]) for arc in G.edges if set(arc) not in ({"a", "b"}, {"b", "c"})}
    assert pieces == {edges(["ab", "bc"]), *alone}


def test_a_cut_takes_a_division_of_the_dual():
    G = gallery.onion(6)
    division = parts.r_division(parts.dual(parts.embed(G)), 12)
    cut, pieces = pieces_used(pv.minimum_cut, G, division)
    check_cut(G, cut)
    assert len(pieces) == len(division.pieces) == cut.stats["pieces"] > 2


def test_matrices_multigraphs_and_surfaces():
    G = gallery.vortex(6)
    rings = {(u, v): u // 12 for u, v in G.edges}
    matrix = nx.to_scipy_sparse_array(G, nodelist=sorted(G))
    assert pv.shortest_cycle(matrix, method="mnnw", division=rings).length == best_cycle(G)
    M = nx.MultiDiGraph(gallery.looping_finger())
    check_cycle(M, pv.shortest_cycle(M, method="mnnw", division="piece"), 4)
    T = gallery.torus()
    for method in ("loops", "planarizing"):
        cycle = pv.shortest_cycle(T, method=method, division=[], validate=True)
        check_cycle(T, cycle, best_cycle(T))
        assert cycle.stats["second_level_pieces"] >= len(T)


def test_a_key_names_one_of_several_parallel_edges():
    G = nx.MultiGraph([(0, 1), (0, 1), (0, 1), (1, 2), (2, 0)])
    for division, count in ({(0, 1): "A"}, 3), ({(0, 1, 0): "A", (1, 0, 1): "B"}, 5):
        assert pv.shortest_cycle(G, method="mnnw", division=division).stats["pieces"] == count


@pytest.mark.parametrize(
    ("division", "cause"),
    [
        ("colour", "no arc has an attribute"),
        (3, "must be the name of an arc attribute.*not int"),
        ([3], "no list of arcs"),
        ([("a", "b")], "'a', which is no arc"),
        ({("a", "f"): 0}, r"\('a', 'f'\), which the graph lacks"),
        ([[(["a"], "b")]], "which the graph lacks"),
        ({("c", "e"): 0, ("e", "c"): 1}, "in two pieces, 0 and 1"),
        ({("a", "b"): []}, "not hashable"),
        (parts.r_division(parts.embed(gallery.old_town()), 8), "another graph"),
    ],
)
def test_a_bad_division_is_explained(division, cause):
    with pytest.raises(pv.InputError, match=cause):
        pv.minimum_cut(gallery.two_towns(), method="mnnw", division=division)


def test_too_many_holes_for_a_cover_are_no_trouble_for_the_default():
    G = gallery.lakeland(9)
    options = {"method": "mnnw", "division": "piece", "small": 0}
    check_cycle(G, pv.shortest_cycle(G, **options), best_cycle(G))
    with pytest.raises(pv.InputError, match="9 inner holes"):
        pv.shortest_cycle(G, cover="paper", **options)
