"""Small runs that between them have every kind of event, each with its frames."""

import functools
import itertools
from unittest import mock

import numpy as np
from drawn import Plan, renamed

import planarviz as pv
from planarviz import gallery
from planarviz.algorithms import _auto
from planarviz.draw import Diagram
from planarviz.playback import storyboard


class Run:
    """`graph` is the plan of the input, and `searched` that of the graph or of its dual."""

    def __init__(self, name, solver, G, *ends, bootstrap=False, **options):
        """The steps within the `bootstrap` are many, and like the others, so few runs keep them."""
        self.name, self.G = name, renamed(G)
        recorder = pv.Recorder(bootstrap=bootstrap)
        self.result = solver(self.G, *ends, hooks=[recorder], **options)
        self.trace = recorder.trace
        self.board, self.grounds_seen = storyboard(self.trace), set()
        self.input, self.method = self.trace[0].graph, self.trace[0].method
        self.is_cut = self.trace[0].problem != "cycle"
        self.in_dual = any(event.kind == "dual_built" for event in self.trace)
        self.pt = self.board.sheets[0].pt
        self.weights = dict(zip(self.input.arc_darts, self.input.arc_weights, strict=True))

        plain = Diagram.of(self.input, faces_matter=False)
        self.graph = self.searched = self._plan(plain.drawing, self.input.tails)
        self.names = self.input.labels
        if self.in_dual:
            self.searched = self._plan(plain.dual.drawing, self.input.faces)
            self.names = [f"f{face}" for face in self.searched.names]

    def _plan(self, drawing, tails):
        return Plan(drawing.points / self.pt, tails, [line / self.pt for line in drawing.lines])

    def __repr__(self):
        return self.name


def _impatiently(solver):
    """Left alone, "auto" prunes and divides only graphs that are too large to read."""
    search = _auto.search_from_first_vertices

    def solve(G, **options):
        calls = itertools.count()

        def seldom(graph, run, pace):
            return search(graph, run, pace and 2) if not pace or next(calls) % 2 else 0

        with mock.patch.object(_auto, "search_from_first_vertices", seldom):
            return solver(G, **options)

    return solve


def _changed(G, *, without=(), adding=()):
    G.remove_edges_from(without)
    G.add_weighted_edges_from(adding)
    return G


def _heavier_at_the_rim(G):
    """Then the minimum cut has several vertices on each side."""
    places = np.array([place for _, place in G.nodes(data="pos")])
    middle = places[:, 0].mean()
    for u, v, data in G.edges(data=True):
        if (G.nodes[u]["pos"][0] < middle) == (G.nodes[v]["pos"][0] < middle):
            data["weight"] += 30
    return G


def _with_a_long_face():
    G = gallery.grid(4, 5, heaviest=9)
    G.remove_nodes_from([6, 7])
    return G


@functools.cache
def runs():
    cut, cycle = pv.minimum_cut, pv.shortest_cycle
    town, grid = gallery.old_town(), _heavier_at_the_rim(gallery.grid(4, 4, heaviest=9))
    towns, torus = gallery.two_towns(), gallery.torus(3, 4)
    apart = _changed(gallery.two_towns(), without=["ec", "eb"])
    in_pieces = {"method": "mnnw", "division": "piece"}
    methods = {
        "dijkstra": {},
        "reif": {"small": 10},
        "cfn": {"small": 10},
        "italiano": {"small": 12, "r": 8},
        "mnnw": {"small": 4, "r": 8},
    }
    return [
        *(
            Run(f"{problem} by {method}", solver, G, method=method, **options)
            for problem, solver, G in (("cut", cut, grid), ("cycle", cycle, town))
            for method, options in methods.items()
        ),
        Run("cut of one-way streets", cut, town, method="reif", small=12),
        Run("cycle with a chord", cycle, _with_a_long_face(), method="reif", small=0),
        Run("cycle with a hole beyond P", cycle, gallery.trapdoor(), method="mnnw", r=4),
        Run("cycle that is lost", cycle, gallery.looping_finger(), cover="paper", **in_pieces),
        Run(
            "cycle lost with no cover",
            cycle,
            gallery.cancelling_fingers(),
            cover=False,
            **in_pieces,
        ),
        Run("cycle by all three levels", cycle, towns, method="mnnw", r=5, small=3, bootstrap=True),
        Run("cut by auto", _impatiently(cut), grid, small=4),
        Run("cycle by auto", _impatiently(cycle), town, small=4),
        Run("cycle with nothing left to a base case", cycle, towns, method="reif", small=0),
        Run("cycle without the cover", cycle, grid, method="mnnw", small=4, r=6, cover=False),
        Run("cycle in one piece", cycle, towns, method="mnnw", small=0, r=8),
        Run("no cycle", cycle, _changed(apart.copy(), without=["ab", "df"]), method="reif"),
        Run("cut of weight 0", cut, apart),
        Run("st-cut", pv.minimum_st_cut, town, "a0", "b9"),
        Run("cycle by loops", cycle, torus, method="loops"),
        Run("cycle by planarizing", cycle, torus, method="planarizing"),
    ]
