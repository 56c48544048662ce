"""A cheap forecast of whether a run would meet the planted configuration.

It makes the solver's r-division and separators, but no dense distance graph and no search. It only
chooses which graphs are worth a run. Nothing that the hunt reports rests on it.
"""

from collections import defaultdict
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from planarviz.algorithms._pruned_search import shortest_closed_walk
from planarviz.algorithms._run import default_r
from planarviz.algorithms.mnnw._separators import SeparatorTree
from planarviz.graph._graph import Graph
from planarviz.graph._incise import Route
from planarviz.graph._loops import cut_along, greedy_loops
from planarviz.graph._merge import merge_degree_two
from planarviz.graph._network import network_of
from planarviz.graph._planarizing import planarizing_edges
from planarviz.structures._cycle_separator import separate
from planarviz.structures._division import Piece, r_division


class Stage(IntEnum):
    """How much of the configuration is in place. Each stage includes those before it."""

    NOTHING = 0
    HOLES = 1
    """R lies in one piece, with all its holes, of which the planted P touches just one."""
    BOUNDARY = 2
    """C has a boundary vertex to lose."""
    ROOT = 3
    """The solver's shortest-path tree follows the planted P through R, and C is still shortest."""
    SEPARATOR = 4
    """The separator that C crosses does so too."""
    IMPLICIT = 5
    """The piece is incised implicitly."""
    READY = 6
    """The planted p_i is tried before any vertex of C."""


@dataclass(frozen=True)
class Forecast:
    stage: Stage
    r: int
    size: int = 0
    """Of the subproblem in which C crosses the separator. A larger `small` would hide that step."""


def forecast(planting, graph, arc_of, problem, method, in_bootstrap):
    """The best over all values of r. `arc_of` gives the arc of `graph` for each planted dart."""
    network = network_of(graph.to_networkx(), "weight", None, graph.rotation)
    site = _Site(planting, network, _searched_graph(network, problem, method), arc_of)
    most = default_r(site.graph.embedding.vertex_count)
    best = Forecast(Stage.NOTHING, most)
    for piece in site.pieces_round_r():
        r = len(piece.vertices)
        if in_bootstrap and r > most:  # The bootstrap chooses its own r.
            continue
        if site.has_holes(piece):
            best = max(best, site.follow(most if in_bootstrap else r), key=lambda f: f.stage)
        if in_bootstrap:
            break
    return best


def _searched_graph(network, problem, method):
    """The plane graph that "mnnw" divides."""
    if problem == "cut":
        graph = Graph.weighted(network.rotation.dual, network.capacities(network.integers))
    else:
        graph = Graph.weighted(network.rotation, network.distances(network.integers))
    if method == "loops":
        graph = cut_along(graph, greedy_loops(graph).edges)
    elif method == "planarizing":
        graph = graph.restricted_to(np.flatnonzero(~planarizing_edges(graph.embedding)))
    return merge_degree_two(graph)


class _Site:
    """The planted R, P, C and C_i, as edges and vertices of the graph that the solver divides."""

    def __init__(self, planting, network, graph, arc_of):
        self.graph, self.hole_count = graph, planting.hole_count
        tails = [network.vertices[vertex] for vertex in network.tail.tolist()]
        number = {(tail, tails[dart ^ 1]): dart for dart, tail in enumerate(tails)}
        first_edges = graph.first_original_edges()

        def edges(arcs):
            return np.flatnonzero(np.isin(first_edges, [number[arc_of[arc]] >> 1 for arc in arcs]))

        def vertices(arcs):
            return set(graph.embedding.tail.reshape(-1, 2)[edges(arcs)].ravel().tolist())

        self.piece_edges, self.on_path = edges(planting.piece), vertices(planting.path)
        self.cycle_edges = edges(planting.cycle)
        self.chord_edges = edges(planting.piece.intersection(planting.path))
        self.to_lose = vertices(planting.cycle) - vertices([*planting.rival, *planting.piece])
        self.p_i = vertices(planting.rival[:1]) & vertices(planting.rival[-1:]) & self.on_path

    def pieces_round_r(self):
        """The ever smaller pieces that hold all of R, as the r-division halves them."""
        piece = Piece(self.graph, np.arange(self.graph.embedding.edge_count))
        while len(piece.edges) > 1 and len(self.piece_edges):
            embedding = piece.graph.embedding
            one_for_each_vertex = embedding.order[embedding.offsets[:-1]] >> 1
            side = separate(embedding, np.bincount(one_for_each_vertex, minlength=len(piece.edges)))
            sides_of_r = side[np.searchsorted(piece.edges, self.piece_edges)]
            if sides_of_r.any() != sides_of_r.all():
                return
            piece = Piece(self.graph, piece.edges[side == sides_of_r[0]])
            yield piece

    def has_holes(self, piece):
        return len(piece.holes) >= self.hole_count and _holes_touched(piece, self.on_path) == 1

    def follow(self, r):
        """Go on from `Stage.HOLES`, with the whole r-division and the separators."""
        graph, division = self.graph, r_division(self.graph, r)
        boundary = division.boundary.tolist()
        if self.to_lose and self.to_lose.isdisjoint(boundary):
            return Forecast(Stage.HOLES, r)
        tree = SeparatorTree(graph, boundary)
        if not np.isin(self.chord_edges, tree.paths.darts >> 1).all():
            return Forecast(Stage.BOUNDARY, r)
        cycle = shortest_closed_walk(graph)
        if not np.isin(cycle >> 1, self.cycle_edges).all():
            return Forecast(Stage.BOUNDARY, r)

        crossing = next(_crossings(tree, division, cycle, tree.whole), None)
        if crossing is None:
            return Forecast(Stage.ROOT, r)
        size, route, candidates = crossing
        if not np.isin(self.chord_edges, route.path >> 1).all():
            return Forecast(Stage.ROOT, r, size)

        number = division.piece_of_edge[self.piece_edges[0]]
        ends_inside = (
            division.piece_of_edge[route.end >> 1] == number
            and not (division.between_pieces[route.end])
        )
        if ends_inside or _holes_touched(division.pieces[number], route.vertices.tolist()) != 1:
            return Forecast(Stage.SEPARATOR, r, size)
        tried = _tried_before(set(graph.embedding.tail[cycle].tolist()), candidates)
        return Forecast(Stage.IMPLICIT if self.p_i.isdisjoint(tried) else Stage.READY, r, size)


def _holes_touched(piece, vertices):
    embedding, rims = piece.graph.embedding, defaultdict(set)
    for corner in piece.open_corners.tolist():
        rims[embedding.left[corner]].add(int(piece.vertices[embedding.tail[corner]]))
    return sum(not rim.isdisjoint(vertices) for rim in rims.values())


def _crossings(tree, division, cycle, subproblem):
    """The conquer steps in whose P the cycle crosses once, in the order of the outer recursion."""
    embedding = division.graph.embedding
    separator = tree.separator(subproblem) if len(subproblem.own) > 1 else None
    if separator is None:
        return
    candidates, top = tree.take_active_suffix(subproblem, separator), tree.stops(separator)[0]
    corners = embedding.darts_at(top)
    start = int(corners[division.between_pieces[corners]][0])
    route = Route(embedding, start, tree.path(top, separator.u), separator.end_corner)
    if np.isin(candidates, embedding.tail[cycle]).any() and len(route.crossings(cycle)) == 1:
        yield len(subproblem.own), route, candidates
    for side in tree.split(subproblem, separator):
        yield from _crossings(tree, division, cycle, side)


def _tried_before(on_cycle, candidates):
    """The vertices that Reif's recursion tries on its way to one of the cycle."""
    middle = len(candidates) // 2
    if candidates[middle] in on_cycle:
        return []
    before, after = candidates[:middle], candidates[middle + 1 :]
    rest = after if on_cycle.isdisjoint(before) else before
    return [candidates[middle], *_tried_before(on_cycle, rest)]
