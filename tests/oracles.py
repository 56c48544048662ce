"""Answers from code that shares nothing with planarviz, and the checks that every solver shares."""

import itertools
import math
from fractions import Fraction

import igraph
import networkx as nx


def arcs_of(G, weight="weight"):
    """Each arc, named as in a result, with its weight. An undirected edge gives two."""
    rows = G.edges(keys=True, data=weight) if G.is_multigraph() else G.edges(data=weight)
    arcs = {tuple(row[:-1]): row[-1] for row in rows}
    if not G.is_directed():
        arcs |= {(arc[1], arc[0], *arc[2:]): w for arc, w in arcs.items()}
    return arcs


def exact_sum(weights):
    weights = list(weights)
    if math.inf in weights:
        return math.inf
    return sum(w if type(w) is int else Fraction(w) for w in weights)


def exhaustive_cut(G, weight="weight"):
    arcs = arcs_of(G, weight).items()
    return min(
        exact_sum(w for arc, w in arcs if arc[0] in side and arc[1] not in side)
        for size in range(1, len(G))
        for side in map(set, itertools.combinations(G, size))
    )


def igraph_cut(G, weight="weight"):
    index = {vertex: i for i, vertex in enumerate(G)}
    arcs = arcs_of(G, weight)
    graph = igraph.Graph(len(G), [(index[a[0]], index[a[1]]) for a in arcs], directed=True)
    return graph.mincut_value(capacity=list(arcs.values()))


def best_cut(G, weight="weight"):
    return exhaustive_cut(G, weight) if len(G) <= 8 else igraph_cut(G, weight)


def best_st_cut(G, s, t):
    network = nx.empty_graph(G, nx.DiGraph)
    for (u, v, *_), weight in arcs_of(G).items():
        network.add_edge(u, v, capacity=weight + network.get_edge_data(u, v, {}).get("capacity", 0))
    return nx.minimum_cut_value(network, s, t)


def best_cycle(G, weight="weight", u_turns=True):
    """One networkx search for each arc: the way back, without the arcs that would be a U-turn."""
    arcs = {a: exact_sum([w]) for a, w in arcs_of(G, weight).items() if w != math.inf}
    H = nx.MultiDiGraph()
    H.add_edges_from((arc[0], arc[1], arc, {"w": w}) for arc, w in arcs.items())
    best = None
    for arc, w in arcs.items():
        u, v = arc[:2]
        if not G.is_directed():
            barred = {(v, u, *arc[2:])}
        else:
            barred = set() if u_turns else set(H[v].get(u, ()))

        def lightest(_u, _v, parallel, barred=barred):
            return min((d["w"] for key, d in parallel.items() if key not in barred), default=None)

        no_further = None if best is None else best - w
        try:
            length = w + nx.single_source_dijkstra(H, v, u, no_further, lightest)[0]
        except nx.NetworkXNoPath:
            continue
        best = length if best is None else min(best, length)
    return best


def same_number(value, exact):
    """Equal, or for a float, the nearest one."""
    return value == (float(exact) if isinstance(value, float) else exact)


def check_cut(G, cut, expected=None, weight="weight"):
    """The cut is a true one, weighs what it says, and is the lightest."""
    arcs = arcs_of(G, weight)
    assert cut.source_side and cut.sink_side
    assert cut.source_side | cut.sink_side == set(G) and not cut.source_side & cut.sink_side
    leaving = {a for a in arcs if a[0] in cut.source_side and a[1] in cut.sink_side}
    assert len(cut.arcs) == len(leaving) and set(cut.arcs) == leaving
    weighs = exact_sum(arcs[arc] for arc in leaving)
    assert same_number(cut.value, weighs)
    assert weighs == (best_cut(G, weight) if expected is None else expected)


def check_cycle(G, cycle, expected, weight="weight", u_turns=True):
    """The cycle is a simple one of real arcs, has the length that it says, and is the shortest."""
    if expected is None:
        assert cycle is None
        return
    arcs = arcs_of(G, weight)
    vertices = cycle.vertices
    assert len(set(vertices)) == len(vertices)
    assert [a[:2] for a in cycle.arcs] == list(itertools.pairwise([*vertices, vertices[0]]))
    if len(vertices) == 2:
        there, back = cycle.arcs
        assert u_turns if G.is_directed() else there[2:] != back[2:]
    length = exact_sum(arcs[arc] for arc in cycle.arcs)
    assert same_number(cycle.length, length)
    assert length == expected
