"""Divisions that are made to have holes, since those of random graphs seldom do."""

import math
import random

import networkx as nx
from random_graphs import plane_skeleton


def holed_graph(seed, holes):
    """A digraph with zero weights and missing darts, and labels for a division of it.

    The piece "main" has exactly `holes` holes. Some are pinched: they visit a vertex twice.
    """
    rng = random.Random(seed)
    while True:
        S = plane_skeleton(rng, rng.choice([16, 25, 40]) * holes)
        main, plane = nx.Graph(S), nx.check_planarity(S)[1]
        for _ in range(holes):
            centre = rng.choice(list(S))
            for u, v in nx.ego_graph(S, centre, rng.choice([1, 1, 2])).edges:
                if main.has_edge(u, v) and rng.random() < 0.9:
                    main.remove_edge(u, v)
                    if main[u] and main[v] and not nx.has_path(main, u, v):
                        main.add_edge(u, v)
        main.remove_nodes_from(list(nx.isolates(main)))
        if main and nx.is_connected(main) and _count_holes(plane, main) == holes:
            break

    G, heaviest = nx.empty_graph(S, nx.DiGraph), rng.choice([1, 4, 100])
    for edge in S.edges:
        for u, v in rng.sample([edge, edge[::-1]], rng.choice([1, 2, 2, 2])):
            G.add_edge(u, v, weight=rng.randint(0, heaviest))
    labels = dict.fromkeys(main.edges, "main")
    labels |= {edge: "rest" for edge in S.edges if not main.has_edge(*edge)}
    return G, plane.get_data(), labels


def _count_holes(plane, main):
    """With networkx's faces: those of the piece that the whole graph does not have."""
    own = nx.PlanarEmbedding()
    own.set_data({v: [u for u in plane.neighbors_cw_order(v) if main.has_edge(u, v)] for v in main})
    seen, holes = set(), 0
    for dart in own.edges:
        if dart not in seen:
            holes += own.traverse_face(*dart, seen) != plane.traverse_face(*dart)
    return holes


def distances(darts, source):
    """By networkx, over (tail, head, length) triples. Vertices out of reach are infinitely far."""
    H = nx.MultiDiGraph()
    H.add_nodes_from(dart[0] for dart in darts)
    H.add_weighted_edges_from(dart for dart in darts if dart[2] != math.inf)
    return dict.fromkeys(H, math.inf) | nx.single_source_dijkstra_path_length(H, source)
