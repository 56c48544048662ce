"""Lesson 6: the homology cover."""

from __future__ import annotations

import operator
from typing import Any

import networkx as nx
import numpy as np
import shapely
from ipywidgets import DOMWidget

from ... import gallery, parts, proof
from ..._facade import core_of
from ..._words import times
from ...api import play
from ...draw import Labeller, Mark, Panel, Steps, dots, rings
from .._material import Prediction, exercise, prediction, story
from .._verdict import Verdict


def _land(lakes: int) -> tuple[parts.PlaneGraph, parts.Piece]:
    graph = gallery.lakeland(lakes)
    plane = parts.embed(graph)
    pieces = parts.division(plane, nx.get_edge_attributes(graph, "piece")).pieces
    return plane, max(pieces, key=lambda piece: len(piece.holes))


@story("counting crossings")
def _counting_crossings() -> DOMWidget:
    plane, land = _land(1)
    cover, u, v = parts.homology_cover(land), (3, 6), (1, 6)
    view, P = core_of(cover).view, parts.shortest_path(plane, (0, 4), (4, 4))
    sheet, steps = view.sheet, Steps(legend={"path": "", "candidate": ""})

    def line_of(walk: parts.Walk) -> Any:
        return view.drawing.walk(core_of(cover).local_darts(core_of(walk)))

    stray = parts.shortest_path(plane, u, v)
    at_home = cover.shortest_path(u, v, cover.label_beside(P, u, v))
    near_the_hole = [(3, 5), (3, 4), (3, 3), (2, 3), (1, 3), (1, 2), (0, 2), (0, 3), (0, 4), (0, 5)]
    harmless = parts.walk(plane, [u, *near_the_hole, (1, 5), v])

    drawn = view.piece().marks
    seam = [mark for mark in drawn if mark.role.startswith("seam")]
    labels = Labeller(sheet, [*view.drawing.lines, *seam[0].parts])
    ends = line_of(stray)[[0, -1]]
    ground = [
        *(mark for mark in drawn if mark not in seam),
        *sheet.walk("path", line_of(P)),
        labels.beside("path-label", "P", line_of(P)[-1], maths=True),
        dots("walk-end", ends),
        labels.beside("walk-end-label", "u", ends[0], clear=3, towards=np.array([0.7, -0.7])),
        labels.beside("walk-end-label", "v", ends[1], clear=3, towards=np.array([-0.7, -0.7])),
    ]

    def step(caption: str, *marks: Mark) -> None:
        steps.add(caption, Panel(sheet, [*ground, *marks]))

    def crossings(walk: parts.Walk) -> Mark:
        met = shapely.LineString(line_of(walk)).intersection(shapely.LineString(seam[0].parts[0]))
        return Mark("culprit", "lines", rings(sheet, shapely.get_coordinates(met), 7).parts)

    blue = {
        walk: sheet.walk("candidate", line_of(walk), True) for walk in (stray, at_home, harmless)
    }
    step(
        "Here is a piece with the path P across it, and the inner hole h₁ below P. The boundary "
        "vertices u and v are both above P. How long should their DDG edge be?"
    )
    step(
        f"The shortest path from u to v follows a cheap lane, and has length {stray.length}. But "
        "it has a finger that goes round h₁, so we must not use it.",
        *blue[stray],
    )
    step(
        "To catch such paths, draw a line from outside the piece to the hole. It crosses edges, "
        "and avoids vertices. This is the seam A₁.",
        *seam,
    )
    step(
        f"The path that goes round the hole crosses A₁ {times(len(crossings(stray).parts))}. That "
        f"is an odd number of times, so we give the path the label {cover.label(stray)}.",
        *(*seam, *blue[stray], crossings(stray)),
    )
    step(
        f"This path also has a finger, but it goes round nothing. It crosses A₁ "
        f"{times(len(crossings(harmless).parts))}, which is even, so it gets the label "
        f"{cover.label(harmless)}.",
        *(*seam, *blue[harmless], crossings(harmless)),
    )
    step(
        f"A path that stays above P never crosses A₁, so it has the label {cover.label(at_home)} "
        f"too. The DDG edge should be the shortest path with that label: this one, of length "
        f"{at_home.length}.",
        *(*seam, *blue[at_home]),
    )
    step(
        f"So we refuse the dotted path, although it has only the length {stray.length}, and take "
        "the blue one. We told them apart by nothing but their crossings with A₁.",
        *(*seam, *blue[at_home], *sheet.walk("refused", line_of(stray)), crossings(stray)),
    )
    return play(steps)


_FLAT, _TANGLED = "Yes, it can be drawn flat", "No, some edges must cross"


def _can_lie_flat(holes: int) -> str:
    return _TANGLED if parts.homology_cover(_land(holes)[1]).genus else _FLAT


@prediction("four copies")
def _four_copies() -> Prediction:
    return Prediction(
        "With two holes there are four copies, and each is joined to two others. Can that cover "
        "still be drawn in the plane, with no edges crossing?",
        _can_lie_flat(2),
        "Each copy has two neighbours, so the four can stand in a ring. Play the picture below.",
        choices=(_FLAT, _TANGLED),
        replies={_TANGLED: "They would cross if the copies kept their shape, but they may bend."},
    )


@prediction("eight copies")
def _eight_copies() -> Prediction:
    return Prediction(
        "With three holes there are eight copies, and each is joined to three others. Can that "
        "cover be drawn in the plane?",
        _can_lie_flat(3),
        "The copies fit together as a patch whose opposite sides must be joined as well. That "
        "takes a torus, the surface of a ring doughnut.",
        choices=(_FLAT, _TANGLED),
        replies={
            _FLAT: "The labels alone could be drawn flat, like the corners of a cube. But each "
            "seam has two sides, so every two neighbours are joined in two places."
        },
    )


@prediction("mending a label")
def _mending_a_label() -> Prediction:
    plane, land = _land(1)
    cover, lap = parts.homology_cover(land), [(2, 2), (3, 2), (3, 3), (2, 3), (1, 3), (1, 2)]
    beside = [(2, 2), (2, 1), (3, 1), (3, 2)]
    ways = {
        "Cross the seam, and come straight back": [*lap, (1, 3), (1, 2)],
        "Add a loop that goes round no hole": lap + beside,
        "Go round the same hole again": lap + lap,
    }
    (mended,) = (
        way for way, walk in ways.items() if cover.label(parts.walk(plane, [*walk, (2, 2)])) == "0"
    )
    there_and_back, empty_loop, _ = ways
    return Prediction(
        "A finger has gone once round a hole, so its label is 1, and the algorithm wants 0. What "
        "can the finger add to get the label 0?",
        mended,
        "A second lap crosses the seam a second time, and two is even. The finger then has the "
        "label of a path that never went near the hole.",
        choices=tuple(ways),
        replies={
            there_and_back: "That adds two crossings, so an odd count stays odd.",
            empty_loop: "Such a loop crosses the seam an even number of times, if at all.",
        },
    )


@exercise("6.1")
def _four_hole_genus(answer: Any) -> Verdict:
    right = operator.index(answer) == parts.homology_cover(_land(4)[1]).genus
    return Verdict(
        right,
        "Use Euler's formula, or the one in the text."
        if not right
        else "Four holes need five handles.",
    )


@exercise("6.2")
def _round_one_lake(answer: Any) -> Verdict:
    plane, land = _land(2)
    walk = parts.walk(plane, answer)
    if walk.vertices[0] != walk.vertices[-1]:
        return Verdict(False, "The walk must end where it starts.")
    label = parts.homology_cover(land).label(walk)
    return Verdict(label == "10", f"Its label is {label}.")


@exercise("6.3")
def _without_the_lap(answer: Any) -> Verdict:
    scene = proof.preset("looping finger").reweighed({("b", "y"): 99})
    C_i = scene.configuration.C_i
    if operator.index(answer) != C_i.length:
        return Verdict(
            False,
            "The DDG edge from i to s still needs the label 0. Can it get that without b → y, as "
            "in the story of the two fingers that cancel?",
        )
    fate = "survives" if scene.survives else "is still lost"
    return Verdict(True, f"Cᵢ is {' '.join(map(str, C_i.vertices))}, and the green cycle {fate}.")
