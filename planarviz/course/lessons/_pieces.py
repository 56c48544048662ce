"""Lesson 4: pieces, boundary vertices, holes and r-divisions."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import groupby
from typing import Any

import networkx as nx
from ipywidgets import DOMWidget
from matplotlib.figure import Figure

from ... import gallery, parts
from ..._facade import core_of
from ..._words import listed, shortened
from ...api import play
from ...draw import Mark, Steps, rings, sheet_for
from ...draw.panels import division_panel
from .._material import Prediction, exercise, prediction, story
from .._town import BOROUGHS, MIDDLE, town
from .._trials import Fault, Trial, try_function
from .._verdict import Verdict


@story("through the boroughs")
def _through_the_boroughs() -> DOMWidget:
    here, steps = town(), Steps()
    plane, ground = here.plane, [*here.streets(), *here.vertices()]
    path = plane.shortest_path(plane.vertex("a"), plane.vertex("z"))
    steps.add(
        "Follow the shortest path from a to z, and watch where it changes from one piece to "
        "another. Step forward.",
        here.panel(*ground),
    )
    labels, walked = here.labeller(), list[Mark]()
    piece_of = here.core.division.piece_of_edge
    visits = [(p, list(ds)) for p, ds in groupby(path.darts.tolist(), lambda d: piece_of[d >> 1])]
    for number, (piece, darts) in enumerate(visits):
        leg = plane.walk(darts)
        first, last = leg.names[0], leg.names[-1]
        walked += here.sheet.walk("street-path", plane.drawing.walk(darts), grows=True)
        walked += here.weights(darts, labels)
        start = (
            f"At the boundary vertex {first} it enters" if number else f"From {first} it runs in"
        )
        steps.add(
            f"{start} the {BOROUGHS[piece]} borough, and stays there as far as {last}. That "
            f"leg of the journey has length {leg.length}.",
            here.panel(*ground, *walked),
        )
    lengths = [plane.length_of(darts) for _, darts in visits]
    labels, hops = here.labeller(), list[Mark]()
    for (piece, darts), length in zip(visits, lengths, strict=True):
        bow = here.bow(piece, *plane.tails([darts[0], darts[-1] ^ 1]))
        hops.append(Mark("bowed-edge", "lines", [bow], before=[here.course_of(darts)]))
        hops += [here.sheet.heads("bowed-edge", [bow]), labels.along("distance", str(length), bow)]
    steps.add(
        f"Each of the {len(visits)} legs is a hop between two boundary vertices of one piece. To "
        f"know the path's length, {' + '.join(map(str, lengths))} = {path.length}, we need only "
        "one number for each hop, and none of the streets.",
        here.panel(*here.streets(faint=True), *here.vertices(inner=False), *hops),
    )
    return play(steps)


@prediction("holes of the middle")
def _holes_of_the_middle() -> Prediction:
    piece = town().division.pieces[MIDDLE]
    squares = len(piece.graph.faces) - len(piece.holes)
    return Prediction(
        "How many holes does the middle borough have?",
        len(piece.holes),
        f"Alone, the middle borough has {squares} squares and an outside. The squares are faces of "
        "the town too. The outside is not, since the other boroughs lie in it. So it is the hole.",
        replies={
            0: "The outside of a piece is a face too. Is it a face of the whole town?",
            2: "Rub out the north and the south. You can then walk round the side, from the top to "
            "the bottom, without crossing an edge. So that is all one face.",
            squares: "Those squares are faces of the whole town as well, so they are no holes.",
        },
    )


@prediction("larger pieces")
def _larger_pieces() -> Prediction:
    plane = parts.embed(gallery.grid(32))
    small, large = (len(parts.r_division(plane, r).boundary) for r in (25, 100))
    factors = {
        "It doubles": 2,
        "It stays the same": 1,
        "It halves": 0.5,
        "It falls to a quarter": 0.25,
    }
    return Prediction(
        "Make r four times as large. Roughly what happens to the number of boundary vertices in "
        "the whole graph?",
        min(factors, key=lambda choice: abs(factors[choice] - large / small)),
        "There are a quarter as many pieces, and each has twice as many boundary vertices. In a "
        f"grid of {len(plane.vertices):,} vertices we count {small} for r = 25, and {large} for "
        "r = 100.",
        tuple(factors),
        {
            "It doubles": "That is true of each piece, but there are fewer pieces.",
            "It falls to a quarter": "That is true of the pieces, but each has a longer boundary.",
        },
    )


@exercise("4.1")
def _hole_count(answer: Any) -> Verdict:
    plane = parts.embed(gallery.grid(9))
    chosen = set(answer)
    labels = {(u, v): u in chosen or v in chosen for u, v, _ in plane.darts}
    pieces = parts.division(plane, labels, connect=True).pieces
    holes = max(len(piece.holes) for piece in pieces)
    return Verdict(holes == 3, f"The piece with the most holes then has {holes}.")


@exercise("4.4")
def _boundary_vertices(answer: Any) -> Verdict:
    return try_function(answer, map(_trial_of, _small_divisions()), "a set of vertices")


def _small_divisions() -> Iterator[parts.Division]:
    """In the first, a vertex that is only ever the second end of its edges is on the boundary."""
    corner = nx.Graph()
    corner.add_nodes_from(
        (v, {"pos": at}) for v, at in zip("abcd", ((0, 0), (2, 0), (1, 1), (1, 2)), strict=True)
    )
    corner.add_edges_from(["ac", "bc"])
    yield parts.division(parts.embed(corner.subgraph("abc")), {("a", "c"): 0, ("b", "c"): 1})
    corner.add_edges_from(["ab", "cd"])
    plane = parts.embed(corner)
    for labels in ((0, 0, 0, 0), (0, 0, 0, 1), (0, 0, 1, 2), (0, 1, 2, 3)):
        yield parts.division(plane, dict(zip(corner.edges, labels, strict=True)), connect=True)
    yield from (town(width).division for width in (2, 3, 4))
    yield from (parts.r_division(parts.embed(gallery.grid(5)), r) for r in (6, 12))


def _trial_of(division: parts.Division) -> Trial:
    plane, boundary = core_of(division).plane, set(division.boundary)
    numbers = core_of(division).piece_of_edge.tolist()
    piece_of = {plane.ends_of(2 * edge): piece for edge, piece in enumerate(numbers)}

    def fault(wrong: Hashable, explanation: str) -> Fault:
        return Fault(explanation, lambda: _ringed(division, wrong))

    def judge(result: Any) -> Fault | None:
        given = set(result)
        for vertex in plane.names:
            pieces = sorted({str(piece) for edge, piece in piece_of.items() if vertex in edge})
            if vertex in boundary - given:
                return fault(
                    vertex, f"It left out {vertex}, whose edges are in the pieces {listed(pieces)}."
                )
            if vertex in given - boundary:
                return fault(
                    vertex, f"It included {vertex}, but all its edges are in piece {pieces[0]}."
                )
        if strangers := given - boundary:
            example = shortened(repr(next(iter(strangers))))
            return Fault(f"It included {example}, which is no vertex.", division.figure)
        return None

    return Trial((plane.edge_count,), lambda: (dict(piece_of),), judge, division.figure)


def _ringed(division: parts.Division, vertex: Hashable) -> Figure:
    core = core_of(division)
    diagram = core.plane.diagram
    panel = division_panel(diagram, sheet_for(diagram), core.structure, named=True)
    ring = rings(panel.sheet, [diagram.drawing.points[core.plane.vertex(vertex)]])
    return replace(panel, marks=[*panel.marks, ring]).figure()
