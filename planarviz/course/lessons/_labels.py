"""Lesson 6: the exercise in which the student's own function finds the label of a walk."""

from __future__ import annotations

import functools
import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import count, pairwise
from string import ascii_lowercase
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from ... import parts
from ..._facade import core_of
from ..._words import sub, times
from ...draw import Mark
from .._material import exercise
from .._trials import Fault, Trial, try_function
from .._verdict import Verdict

_ROWS = 3


class _Piece:
    """A small grid with its holes in a row, and a cover of it."""

    def __init__(self, holes: int, seed: int | None = None) -> None:
        columns = 2 * holes + 1
        grid = nx.grid_2d_graph(columns, _ROWS).to_directed()
        name = {(x, y): ascii_lowercase[columns * (_ROWS - 1 - y) + x] for x, y in grid}
        self.graph = nx.relabel_nodes(grid, name)
        whole = nx.DiGraph(self.graph)
        nx.set_node_attributes(whole, {letter: point for point, letter in name.items()}, "pos")
        whole.add_node("outside", pos=(-1, 0))
        corners = [((2 * hole + 1, 0), (2 * hole + 2, 1)) for hole in range(holes)]
        # An arc of another piece makes a hole of the face in which it lies.
        whole.add_edges_from([("outside", name[0, 0]), *((name[a], name[b]) for a, b in corners)])
        self.laps = [
            [name[x, 0], name[x + 1, 0], name[x + 1, 1], name[x, 1]] for (x, _), _ in corners
        ]
        self.plane = parts.embed(whole)
        in_grid = {arc: arc in self.graph.edges for arc in whole.edges}
        pieces = parts.division(self.plane, in_grid, connect=True).pieces
        self.cover = parts.homology_cover(max(pieces, key=lambda each: len(each.holes)), seed=seed)
        labels = {edge: self.label(list(edge)) for edge in self.graph.edges if edge[0] < edge[1]}
        self.seams = [
            [edge for edge, label in labels.items() if label[bit] == "1"] for bit in range(holes)
        ]

    def label(self, walk: list[str]) -> str:
        return self.cover.label(parts.walk(self.plane, walk))

    def crossings(self, walk: list[str], bit: int) -> list[tuple[str, str]]:
        return [step for step in pairwise(walk) if tuple(sorted(step)) in self.seams[bit]]

    def walks(self) -> Iterator[list[str]]:
        """No step, every single step, there and back across a seam, laps, and some at random."""
        yield ["a"]
        yield from map(list, self.graph.edges)
        yield from ([u, v, u] for seam in self.seams for u, v in seam)
        yield from ([*lap * laps, lap[0]] for lap in self.laps for laps in (1, 2, 3))
        chance = random.Random(len(self.seams))
        for steps in range(4, 24):
            walk = [chance.choice(self.laps)[0]]
            for _ in range(steps):
                walk.append(chance.choice(sorted(self.graph[walk[-1]])))
            yield walk

    def figure(self, walk: list[str], marked: list[tuple[str, str]]) -> Figure:
        core = core_of(self.cover)

        def darts(vertices: Any) -> list[int]:
            return core.local_darts(core_of(parts.walk(self.plane, vertices)))

        glow = Mark("followed", "lines", [core.view.drawing.walk(darts(step)) for step in marked])
        start = core.view.drawing.points[core.piece.local_vertex(walk[0])]
        ring = Mark("candidate", "discs", [start])
        panel = core.view.piece(darts(walk), [glow, ring])
        return replace(panel, title=f"The walk {' '.join(walk)}").figure()


@functools.cache
def _pieces() -> list[_Piece]:
    """In the last, two seams cross the same edge."""
    rerouted = (_Piece(2, seed) for seed in count())
    overlapping = next(each for each in rerouted if {*each.seams[0]} & {*each.seams[1]})
    return [_Piece(1), _Piece(2), overlapping]


def _trial(piece: _Piece, walk: list[str]) -> Trial:
    def judge(answer: Any) -> Fault | None:
        given = answer if isinstance(answer, str) else "".join(str(int(bit)) for bit in answer)
        if not given.isdecimal() or len(given) != len(piece.seams):
            raise ValueError(given)
        right = piece.label(walk)
        if given == right:
            return None
        bit = next(n for n, (a, b) in enumerate(zip(given, right, strict=True)) if a != b)
        crossed = piece.crossings(walk, bit)
        how_often = times(len(crossed)) if crossed else "not at all"
        return Fault(
            f"The walk is {' '.join(walk)}. It crosses {sub('A', bit + 1)} {how_often}, so its "
            f"label is {right}, and not {given}. {_advice(piece, walk, given, bit)}".strip(),
            lambda: piece.figure(walk, crossed),
        )

    return Trial(
        (len(piece.seams), len(walk)),
        lambda: (list(walk), [list(seam) for seam in piece.seams]),
        judge,
        lambda: piece.figure(walk, []),
    )


def _advice(piece: _Piece, walk: list[str], given: str, bit: int) -> str:
    crossed, seam = piece.crossings(walk, bit), piece.seams[bit]
    if given[::-1] == piece.label(walk):
        return "Your bits are in the opposite order: that of A₁ comes first."
    if len(crossed) > 1:
        return "Each crossing flips the bit, so only odd or even matters."
    if crossed and sum(tuple(sorted(crossed[0])) in other for other in piece.seams) > 1:
        return "Two seams cross this one edge, so it flips both their bits."
    if crossed and crossed[0] not in seam:
        u, v = crossed[0]
        return f"The seam lists that edge as {(v, u)}, but the walk takes it from {u} to {v}."
    return ""


@exercise("6.4")
def _label_of_a_walk(answer: Any) -> Verdict:
    trials = (_trial(piece, walk) for piece in _pieces() for walk in piece.walks())
    return try_function(answer, trials, "a string with one bit, 0 or 1, for each seam")
