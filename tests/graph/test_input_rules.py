import copy
import math
import pickle
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
import shapely
from oracles import best_cycle, check_cut, check_cycle, exhaustive_cut
from random_graphs import awkward_graph
from scipy import sparse

import planarviz as pv
from planarviz import parts


def triangle(*weights, name="weight", kind=nx.DiGraph):
    G = kind()
    G.add_weighted_edges_from(zip("abc", "bca", weights, strict=True), weight=name)
    return G


def reweighted(seed, draw):
    G, rng = awkward_graph(seed, sizes=(4, 5, 6, 7)), random.Random(seed)
    for *_, data in G.edges(data=True):
        data["weight"] = draw(rng)
    return G


@pytest.mark.parametrize("method", ["dijkstra", "cfn", "reif", "italiano", "mnnw"])
@pytest.mark.parametrize(
    "draw",
    [
        lambda r: 10**30 + r.randint(0, 3),
        lambda r: Fraction(r.randint(1, 9), r.randint(1, 9)),
        lambda r: Decimal(f"1.{'0' * 40}{r.randint(1, 9)}"),
        lambda r: r.random() * 10.0 ** r.randint(-300, 300),
        lambda r: r.choice([1, Fraction(1, 3), Decimal("0.1"), 0.1, 10**400]),
        lambda r: r.choice([math.inf, math.inf, 0, 1, 2]),
    ],
    ids=["big", "fraction", "decimal", "float", "mixed", "infinite"],
)
def test_every_kind_of_number_is_exact(draw, method):
    for seed in range(25):
        G = reweighted(seed, draw)
        options = {"method": method, "small": 0, "r": 3, "validate": True}
        check_cut(G, pv.minimum_cut(G, **options), exhaustive_cut(G))
        check_cycle(G, pv.shortest_cycle(G, **options), best_cycle(G))


@pytest.mark.parametrize(
    ("weights", "length"),
    [
        ([np.int8(100)] * 3, 300),
        ([np.uint64(2**64 - 1)] * 3, 3 * (2**64 - 1)),
        (["12.5", " 1 ", "2e1"], 33.5),
        (["1", "2", "3"], 6),
        ([Decimal("0.1")] * 3, Decimal("0.3")),
        ([Fraction(1, 3)] * 3, Fraction(1)),
        ([np.float32(0.5)] * 3, 1.5),
        (["1e400", 0, 0], Decimal("1e400")),
    ],
)
def test_the_value_has_the_type_of_the_weights(weights, length):
    found = pv.shortest_cycle(triangle(*weights)).length
    assert found == length and type(found) is type(length)


def test_results_print_at_any_size():
    assert "3" + "0" * 5000 in repr(pv.shortest_cycle(triangle(*[10**5000] * 3)))


@pytest.mark.parametrize(
    "bad",
    [
        -1,
        -0.5,
        -math.inf,
        math.nan,
        "nan",
        "12 km",
        "",
        1j,
        [1],
        Decimal("NaN"),
        np.timedelta64(3, "s"),
    ],
)
@pytest.mark.parametrize("solver", [pv.minimum_cut, pv.shortest_cycle])
def test_a_bad_weight_names_its_arc(solver, bad):
    with pytest.raises(pv.InputError, match=r"arc \('b', 'c'\)"):
        solver(triangle(1, bad, 1))


def test_missing_weights():
    G = triangle(1, 2, 3, name="length")
    with pytest.raises(pv.InputError, match=r"no arc has the weight 'weight'.*'length'"):
        pv.minimum_cut(G)
    assert pv.shortest_cycle(G, weight=None).length == 3
    del G["a"]["b"]["length"]
    with pytest.raises(pv.InputError, match=r"missing on 1 of 3 arcs, such as \('a', 'b'\)"):
        pv.minimum_cut(G, "length")
    plain = nx.cycle_graph(4, nx.DiGraph)
    nx.set_edge_attributes(plain, {arc: {"name": "High St", "oneway": True} for arc in plain.edges})
    assert pv.shortest_cycle(plain).length == 4
    with pytest.raises(pv.InputError, match="present: none"):
        pv.shortest_cycle(plain, "length")


def test_vertices_of_mixed_types_and_an_unchanged_input():
    G = nx.MultiDiGraph()
    names = [1, "1", (1, 2), frozenset({3}), 2.5]
    nx.add_cycle(G, names, weight="2")
    before = copy.deepcopy(G)
    assert set(pv.shortest_cycle(G, method="reif").vertices) == set(names)
    assert pv.minimum_cut(G, hooks=[pv.Recorder()]).value == 2
    assert nx.utils.graphs_equal(G, before)


@pytest.mark.parametrize("form", [sparse.csr_array, sparse.csc_matrix, sparse.coo_array])
def test_a_stored_zero_is_an_arc(form):
    matrix = form(([4, 0, 5], ([0, 1, 2], [1, 2, 0])), shape=(3, 3))
    assert pv.shortest_cycle(matrix).length == 9
    assert pv.minimum_cut(matrix, pos=np.eye(3)[:, :2]).arcs == [(1, 2)]
    assert pv.shortest_cycle(matrix, None).length == 3
    assert matrix.nnz == 3


@pytest.mark.parametrize("columns", [[1, 1, 2], [1, 2, 1], [2, 1, 1]])
def test_entries_stored_twice_in_a_csr_row_add(columns):
    matrix = sparse.csr_array(([3, 3, 3, 1], [*columns, 0], [0, 3, 4, 4]), shape=(3, 3))
    assert pv.shortest_cycle(matrix).length == 7
    assert matrix.indices.tolist() == [*columns, 0]


def test_matrix_entries_stored_twice_add_without_overflow():
    matrix = sparse.coo_array((np.int8([100, 100, 1]), ([0, 0, 1], [1, 1, 0])))
    assert pv.shortest_cycle(matrix).length == 201


def test_an_undirected_edge_is_no_cycle_but_two_are():
    G = nx.MultiGraph([(0, 1, {"weight": 1})])
    assert pv.shortest_cycle(G) is None
    G.add_edge(0, 1, weight=2)
    assert pv.shortest_cycle(G, u_turns=False).length == 3


def test_geometry_tells_a_second_street_from_a_u_turn():
    G = nx.MultiDiGraph()
    G.add_nodes_from([(0, {"x": 0, "y": 0}), (1, {"x": 2, "y": 0})])
    north = [(0, 0), (1, 1), (2, 0)]
    G.add_edge(0, 1, weight=1, geometry=shapely.LineString(north))
    G.add_edge(1, 0, weight=1, geometry=shapely.LineString(north[::-1]))
    assert pv.shortest_cycle(G, u_turns=False) is None
    G.add_edge(1, 0, weight=5, geometry="LINESTRING (2 0, 1 -1, 0 0)")
    assert pv.shortest_cycle(G, u_turns=False, method="reif").arcs == [(0, 1, 0), (1, 0, 1)]


@pytest.mark.parametrize("names", [("pos",), ("x", "y"), ("lon", "lat"), ()])
@pytest.mark.parametrize("tip", [(1, 0.5), (1, 3)])
def test_the_faces_are_those_of_the_drawing(names, tip):
    """A leaf can hang in either face of a triangle. Only the coordinates say which."""
    G = nx.Graph(["ab", "bc", "ca", "cd"])
    pos = {"a": (0, 0), "b": (2, 0), "c": (1, 2), "d": tip}
    for vertex, point in pos.items():
        values = [point] if names == ("pos",) else map(str, point)
        G.nodes[vertex].update(zip(names, values, strict=False))
    faces = parts.embed(G, pos=None if names else pos).faces.values()
    (inner,) = (
        face for face in faces if shapely.LinearRing([pos[v] for v in face if v != "d"]).is_ccw
    )
    assert ("d" in inner) == (tip[1] < 2)


def test_a_drawing_with_crossings_gets_a_computed_embedding():
    square = {0: (0, 0), 1: (1, 0), 2: (1, 1), 3: (0, 1)}
    assert pv.minimum_cut(nx.complete_graph(4), pos=square, method="reif", small=0).value == 3


def test_a_rotation_is_kept():
    rotation = {0: [1, 2, 3], 1: [0, 3, 2], 2: [0, 1, 3], 3: [0, 2, 1]}
    assert parts.embed(nx.complete_graph(4), rotation=rotation).rotation == rotation


@pytest.mark.parametrize(
    ("around_zero", "message"),
    [
        ([1, 2], "lacks its neighbour 3"),
        ([1, 2, 1, 3], "twice"),
        ([1, 2, 9], "not a list of vertices"),
        ([1, 3, 2], "genus 1"),
    ],
)
def test_a_bad_rotation_is_explained(around_zero, message):
    rotation = {0: around_zero, 1: [0, 3, 2], 2: [0, 1, 3], 3: [0, 2, 1]}
    with pytest.raises(pv.InputError, match=message):
        pv.minimum_cut(nx.complete_graph(4), rotation=rotation)


def non_planar_graphs():
    yield from (nx.complete_graph(5), nx.petersen_graph(), nx.grid_2d_graph(8, 8, periodic=True))
    bridged = nx.grid_2d_graph(30, 30)
    bridged.add_edge((3, 3), (25, 25))
    yield bridged
    yield from (nx.gnm_random_graph(12, 32, seed) for seed in range(10))


@pytest.mark.parametrize("G", list(non_planar_graphs()))
def test_a_graph_that_is_not_planar_is_refused_with_a_proof(G):
    with pytest.raises(pv.NotPlanarError, match="not planar") as caught:
        pv.minimum_cut(G)
    proof = pickle.loads(pickle.dumps(caught.value)).kuratowski
    assert all(G.has_edge(*edge) for edge in proof.edges)
    for vertex in [v for v, degree in proof.degree if degree == 2]:
        proof.add_edge(*proof[vertex])
        proof.remove_node(vertex)
    assert any(
        nx.is_isomorphic(proof, K)
        for K in (nx.complete_graph(5), nx.complete_bipartite_graph(3, 3))
    )
    assert pv.shortest_cycle(G).length == nx.girth(G)


def test_separators_refuse_a_graph_that_is_not_planar():
    with pytest.raises(pv.NotPlanarError):
        pv.shortest_cycle(nx.complete_graph(5), method="reif")


@pytest.mark.parametrize("n", [0, 1, 2])
@pytest.mark.parametrize("method", ["auto", "reif"])
def test_graphs_without_arcs(n, method):
    G = nx.empty_graph(n, nx.DiGraph)
    assert pv.shortest_cycle(G, method=method, validate=True, hooks=[pv.Recorder()]) is None
    if n < 2:
        with pytest.raises(pv.InputError, match="two vertices"):
            pv.minimum_cut(G, method=method)
    else:
        check_cut(G, pv.minimum_cut(G, method=method), 0)


def test_a_large_graph_that_is_not_strongly_connected():
    G = pv.gallery.grid(40)
    G.remove_edges_from([(1, 0), (40, 0)])
    check_cut(G, pv.minimum_cut(G), 0)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "magic"}, "unknown method 'magic'"),
        ({"small": -1}, "small must"),
        ({"r": 2.5}, "r must"),
        ({"hooks": print}, "list of callables"),
        ({"pos": {"a": (0, 0)}}, "no position for vertex 'b'"),
        ({"pos": dict.fromkeys("abc", (0, math.nan))}, "not two finite numbers"),
        ({"weight": len}, "name of an arc attribute"),
        ({"G": [[0, 1], [1, 0]]}, "not list"),
        ({"G": sparse.eye_array(2, 3)}, "square"),
    ],
)
def test_bad_arguments(options, message):
    assert issubclass(pv.InputError, ValueError)
    with pytest.raises(pv.InputError, match=message):
        pv.minimum_cut(**{"G": triangle(1, 1, 1), **options})


def test_a_weight_of_none_is_missing_and_not_one():
    with pytest.raises(pv.InputError, match="no arc has the weight"):
        pv.minimum_cut(triangle(None, None, None))


def test_a_straight_street_is_one_edge_however_it_is_drawn():
    G = nx.DiGraph([(0, 1, {"geometry": [(0, 0), (1, 0), (2, 0)]}), (1, 0, {})])
    assert pv.shortest_cycle(G, u_turns=False, pos={0: (0, 0), 1: (2, 0)}) is None


@pytest.mark.parametrize("kind", [nx.MultiDiGraph, nx.MultiGraph])
def test_a_view_that_hides_edges(kind):
    G = kind([(0, 1), (1, 2), (2, 0), (2, 3), (3, 0), (1, 0)])
    view = nx.subgraph_view(G, filter_edge=lambda u, v, key: {u, v} != {0, 2})
    assert pv.minimum_cut(view).value == pv.minimum_cut(kind(view)).value
    assert pv.shortest_cycle(view).length == 2
