"""One input for a solver: a graph, a problem and the options."""

import hashlib
import json
from dataclasses import dataclass, replace

import igraph
from hunt.embedded import EmbeddedGraph
from oracles import best_cut, best_cycle, check_cut, check_cycle

import planarviz as pv


@dataclass(frozen=True)
class Input:
    graph: EmbeddedGraph
    problem: str
    """Either "cut" or "cycle"."""
    options: dict
    """The solver's `method`, `r` and `small`."""
    cycle: list
    rival: list
    """The arcs of the planted C and C_i. For a cut, those that cross them."""

    def weight_of(self, arcs):
        return sum(self.graph.weights[arc] for arc in arcs)

    def with_weights(self, weights):
        return replace(self, graph=EmbeddedGraph(self.graph.rotation, weights))

    def solve(self, **options):
        G, options = self.graph.to_networkx(), self.options | options
        if self.problem == "cut":
            return pv.minimum_cut(G, rotation=self.graph.rotation, **options)
        return pv.shortest_cycle(G, rotation=self.graph.rotation, u_turns=False, **options)

    def optimum(self):
        """From igraph or networkx."""
        G = self.graph.to_networkx()
        return best_cut(G) if self.problem == "cut" else best_cycle(G, u_turns=False)

    def value_of(self, result):
        return result.value if self.problem == "cut" else result.length

    def check(self, result, value):
        """The result's witness is a real cut or a simple cycle, and it has this value."""
        G = self.graph.to_networkx()
        if self.problem == "cut":
            check_cut(G, result, value)
        else:
            check_cycle(G, result, value, u_turns=False)

    def detours(self, arc):
        """The ways in which a cycle or a cut could avoid one of its arcs, each a list of arcs.

        A cycle can go round the face on either side. A cut can move past either end.
        """
        (u, v), graph = arc, self.graph
        if self.problem == "cut":
            into_u = [(other, u) for other in graph.rotation[u] if other != v]
            ways = into_u, [(v, other) for other in graph.rotation[v] if other != u]
        else:
            on_the_left = [(head, tail) for tail, head in graph.face_left_of((u, v))[1:]]
            ways = on_the_left, graph.face_left_of((v, u))[1:]
        return [way for way in ways if way and all(other in graph.weights for other in way)]

    def fingerprint(self):
        """The same for two inputs with the same weighted arcs, whatever their options."""
        return _digest(sorted(self.graph.weights.items()))

    def shape(self):
        """The same for two graphs that are isomorphic, once weights and directions are ignored."""
        graph = igraph.Graph(edges=self.graph.darts()).simplify()
        canonical = graph.permute_vertices(graph.canonical_permutation())
        return _digest(sorted(map(sorted, canonical.get_edgelist())))

    def to_json(self):
        """In the layout of tests/cover/wrong-cycle.json."""
        rotation, weights = self.graph.rotation, self.graph.weights
        graph = {"vertices": list(rotation), "rotation": list(rotation.values())}
        arcs = [[u, v, weight] for (u, v), weight in weights.items()]
        return json.dumps({"problem": self.problem, **self.options, **graph, "arcs": arcs})


def _digest(value):
    return hashlib.sha256(repr(value).encode()).hexdigest()[:20]
