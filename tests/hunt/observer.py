"""Following the shortest cycle C through a run, to see where it was in danger.

Hooks hear nothing from the bootstrap or from the plane remainder of a surface. So the solver is
given an `Observer` of our own, which takes notes on top of its usual work.
"""

from contextlib import contextmanager
from dataclasses import dataclass, field
from unittest.mock import patch

import numpy as np

from planarviz.algorithms.mnnw import Observer, _recursion
from planarviz.graph._incise import LEFT, Route
from planarviz.structures._fr_dijkstra import darts_beneath, ddg_edges_in


@dataclass(frozen=True)
class Split:
    """A split of the inner recursion along C_i, made while C was still to be found."""

    from_left: bool
    """Whether C leaves P on its left."""
    in_bootstrap: bool
    outer_depth: int
    inner_depth: int
    """Both depths count from 0."""
    lost: int
    """How many of the boundary vertices that C needs were left out of its side."""
    shared: int
    """How many of them lie on C_i, and so went to both sides."""
    exposed: int
    """How many of them do not, and so go to one side only."""
    finger_darts: int
    """How many darts of C_i lie outside the subpiece whose DDG edge they belong to."""
    length: int
    """That of C_i."""


@dataclass
class Conquest:
    """The notes on one conquer step."""

    observer: Observer
    in_bootstrap: bool
    outer_depth: int
    incision: object = None
    splits: list = field(default_factory=list)
    candidates: list = field(default_factory=list)


@dataclass
class Observation:
    rebuilt_subpieces: int = 0
    """In the whole run, with the bootstrap, which the result's own counter leaves out."""
    crossings: int = 0
    """How many conquer steps had to find C, since it crosses their P once."""
    foreign_crossings: int = 0
    """How many of those had a subpiece with a foreign hole."""
    splits: list = field(default_factory=list)

    @property
    def loss(self):
        """The first split that lost C, if any did."""
        return next((split for split in self.splits if split.lost), None)


def observe(given, optimum, **options):
    """The solver's result, and what became of C."""
    with _taking_notes() as conquests:
        result = given.solve(**options)
    seen = Observation()
    for conquest in conquests:
        if conquest.incision:
            seen.rebuilt_subpieces += sum(map(len, conquest.incision.rebuilt.values()))
            _follow_cycle(conquest, optimum, seen)
    return result, seen


@contextmanager
def _taking_notes():
    conquests, unfinished = [], []

    class NoteTaker(Observer):
        """The solver makes one for the whole graph, and one for each graph of the bootstrap."""

        def __init__(self, setup):
            super().__init__(setup)
            self.in_bootstrap = bool(unfinished)
            unfinished.append(self)

        def one_by_one(self, pieces):
            yield from super().one_by_one(pieces)
            unfinished.pop()  # The pieces come last.

        def separator(self, subproblem, separator, sides):
            super().separator(subproblem, separator, sides)
            conquests.append(Conquest(self, self.in_bootstrap, len(subproblem.walls)))

        def incision(self, incision, candidates):
            conquests[-1].incision, conquests[-1].candidates = incision, candidates
            return super().incision(incision, candidates)

        def split(self, zone, i, path, sides, faces):
            super().split(zone, i, path, sides, faces)
            conquests[-1].splits.append((zone, i, path, sides))

    with patch.object(_recursion, "Observer", NoteTaker):
        yield conquests


def _follow_cycle(conquest, optimum, seen):
    setup, incision = conquest.observer.setup, conquest.incision
    graph, cycle = setup.graph, conquest.observer.shortest
    if not len(cycle) or graph.weight_of(cycle) != optimum:
        return
    start, end = incision.path.corners
    route = Route(graph.embedding, start, incision.path.darts(), end)
    crossings, vertices = route.crossings(cycle), graph.embedding.tail[cycle]
    places = {k for k, vertex in enumerate(conquest.candidates) if vertex in vertices}
    # C needs the boundary vertices at which it goes from one piece into another.
    piece = setup.pieces.division.piece_of_edge[cycle >> 1]
    needed = set(vertices[piece != np.roll(piece, 1)].tolist()) - set(route.vertices.tolist())
    if len(crossings) != 1 or not places or not needed <= incision.vertices:
        return

    seen.crossings += 1
    if incision.rebuilt or any(subpiece.foreign for subpiece in incision.subpieces.values()):
        seen.foreign_crossings += 1
    ((_, arrives_on),) = crossings
    depth = 0
    for zone, index, path, halves in conquest.splits:
        if zone.from_bank == arrives_on or places.isdisjoint(zone.indices):
            continue
        if index in places:  # This search finds C, unless it was lost before.
            return
        side = next(half for half in halves if not places.isdisjoint(half.indices))
        length = sum(graph.weight[darts_beneath(path)].tolist())
        stops = {ddg_edge.head for ddg_edge in ddg_edges_in(path)}
        seen.splits.append(
            Split(
                from_left=zone.from_bank == LEFT,
                in_bootstrap=conquest.in_bootstrap,
                outer_depth=conquest.outer_depth,
                inner_depth=depth,
                lost=len((needed & zone.vertices) - side.vertices),
                shared=len(needed & stops),
                exposed=len(needed - stops),
                finger_darts=_finger_darts(setup, incision, path),
                length=length,
            )
        )
        depth += 1


def _finger_darts(setup, incision, path):
    count = 0
    for ddg_edge in ddg_edges_in(path):
        if ddg_edge.clique in incision.subpieces:
            darts = ddg_edge.trail.darts()
            number = int(setup.pieces.division.piece_of_edge[darts[0] >> 1]) if darts else None
            if number in incision.path.subpaths:
                member = next(iter(incision.subpieces[ddg_edge.clique].vertex.values()))
                own = next(part for part in incision.cut_open(number) if member in part.vertices)
                count += len(set(darts) - set(own.darts.tolist()))
    return count
