"""Lesson 4b: multiple-source shortest paths, and dynamic trees."""

from __future__ import annotations

import operator
from itertools import groupby
from typing import Any

from ipywidgets import DOMWidget

from ... import parts
from ..._facade import core_of
from ..._words import listed
from ...api import play
from ...draw import Labeller, Mark, Panel, Steps, dots, sheet_for
from .._material import Prediction, exercise, prediction, story
from .._path_trees import Node
from .._slacks import Moment
from .._town import MIDDLE, town
from .._verdict import Verdict


def _trees() -> parts.MultipleSources:
    return parts.mssp(town().division.pieces[MIDDLE].graph)


@prediction("the next tree")
def _next_tree() -> Prediction:
    trees = _trees()
    others = [v for v in town().division.pieces[MIDDLE].graph.vertices if v not in ("a", "b")]
    changed = [
        str(v) for v in others if trees.path("a", v).vertices[-2] != trees.path("b", v).vertices[-2]
    ]
    moved = sum(trees.distance("a", v) != trees.distance("b", v) for v in others)
    return Prediction(
        f"Move the source from a to b. Of the other {len(others)} vertices, how many does the new "
        "tree enter by a different dart?",
        str(len(changed)),
        f"Only {' and '.join(changed)} get a new way in, although {moved} vertices get a new "
        "distance. The rest of the tree can stay as it is.",
        tuple(map(str, sorted({0, len(changed), len(others) // 2, len(others)}))),
        {str(len(others)): "The distances may all change, but most paths still end as before."},
    )


def _sum_for(now: Moment, dart: int) -> str:
    """How a slack comes about."""
    tail, head = now.plane.tails([dart, dart ^ 1])
    return (
        f"{now.distance[tail]} + {now.length(dart)} − {now.distance[head]} = {now.slack_text(dart)}"
    )


@story("one move")
def _one_move() -> DOMWidget:
    sources, steps = core_of(_trees()), Steps()
    start, now = Moment(sources, 0), Moment(sources, 1)
    name, sheet = sources.plane.diagram.name, sheet_for(sources.plane.diagram, 32)
    old, new, first = name(start.source), name(now.source), min(now.border, key=now.slack)
    steps.add(
        f"This is the tree of shortest paths from {old}. The dart {start.dart_text(first)} is not "
        f"in it. Its slack is {_sum_for(start, first)}, so it is no short cut.",
        start.panel(sheet, [first]),
    )
    steps.add(
        f"Move the source to {new}, and turn the dart between them round. The white vertices were "
        f"reached through {new} already, so their paths are right. The amber ones now go back "
        f"through {old}, which may be a detour.",
        now.panel(sheet, []),
    )
    steps.add(
        f"The white vertices came {now.length(now.way_back ^ 1)} nearer, and the amber ones went "
        f"{now.length(now.way_back)} further off. So only the darts from white to amber have lost "
        f"slack. The least is now that of {now.dart_text(first)}: {_sum_for(now, first)}.",
        now.panel(sheet, now.border, with_pivot=False),
    )
    while not now.ends_move:
        before, now = now, Moment(sources, now.done + 1)
        assert now.swapped
        entering, leaving = now.swapped
        freed = [name(vertex) for vertex in before.behind if vertex not in now.behind]
        steps.add(
            f"Pivot: {now.dart_text(entering)} (green) enters the tree, and "
            f"{now.dart_text(leaving)} (red) leaves it. The vertices {listed(freed[:-1])} and "
            f"{freed[-1]} are now reached through the green dart. Their distances fall by "
            f"{-before.slack(entering)}, and they turn white.",
            now.panel(sheet, []),
        )
        least = min(now.border, key=now.slack)
        outcome = (
            f"No slack is negative, so this is the tree of shortest paths from {new}. It took "
            f"{now.done - 1} pivots."
            if now.ends_move
            else f"The least slack is that of {now.dart_text(least)}: {_sum_for(now, least)}."
        )
        steps.add(
            f"Look again at the darts from white to amber. {outcome}",
            now.panel(sheet, now.border, with_pivot=False),
        )
    return play(steps)


@story("the way in")
def _the_way_in() -> DOMWidget:
    sources, steps = core_of(_trees()), Steps()
    plane, diagram = sources.plane, sources.plane.diagram
    sheet, goal = sheet_for(diagram, 32), plane.vertex("g")
    moments = (Moment(sources, done) for done in range(len(sources.structure.pivots) + 1))
    finished = [now for now in moments if now.ends_move]
    marks = list(diagram.marks(sheet, Labeller(sheet, plane.drawing.lines)))
    colours: dict[int, str] = {}
    for dart, group in groupby(finished, lambda now: now.parent[goal]):
        trees, is_back = list(group), dart in colours
        role = colours.setdefault(dart, f"owner-{len(colours)}")
        paths = [plane.drawing.walk(now.path_to(goal)) for now in trees]
        marks += [
            Mark(role, "lines", paths, grows=True),
            sheet.heads(role, [plane.drawing.line(dart)]),
        ]
        starts = [now.source for now in trees]
        *most, last = map(diagram.name, starts)
        names = f"{listed(most)} or {last}" if most else last
        way_in = f"From {names}, the shortest path to g ends with {trees[0].dart_text(dart)}."
        if is_back:
            way_in += " The source has gone once round the borough, and the way in once round g."
        elif len(colours) > 1:
            way_in = f"The source moves on clockwise, and so does the way in. {way_in}"
        rings = dots("source-ring", plane.drawing.points[starts])
        steps.add(way_in, Panel(sheet, [*marks, rings], "", diagram.targets()))
    return play(steps)


@prediction("twice the path")
def _twice_the_path() -> Prediction:
    darts = 64
    short, long = (len(_way_down(size)) for size in (darts, 2 * darts))
    return Prediction(
        f"Over a path of {darts} darts, the way down the balanced tree passes {short} nodes. How "
        f"many does it pass over a path of {2 * darts} darts?",
        long,
        f"One step down from the top leaves half of the path, which is {darts} darts again. So "
        "doubling the path adds just one node.",
        replies={2 * short: "The tree has twice as many nodes, but we follow only one branch."},
    )


def _way_down(darts: int) -> list[Node]:
    return Node.over(range(darts), range(darts)).way_to_least()


@exercise("4.5")
def _slack_of_a_dart(answer: Any) -> Verdict:
    trees, given = _trees(), operator.index(answer)
    length = town().graph.edges["g", "y"]["weight"]
    slack = trees.distance("b", "g") + length - trees.distance("b", "y")
    if given == slack:
        return Verdict(True, f"The way through g is {slack} longer than the tree's way to y.")
    if given == trees.distance("b", "y") + length - trees.distance("b", "g"):
        return Verdict(False, "That is the slack of the dart the other way, from y to g.")
    return Verdict(False, "Add the dart's length to the distance of g, and subtract that of y.")


@exercise("4.6")
def _nodes_above(answer: Any) -> Verdict:
    nodes, given = len(_way_down(1024)), operator.index(answer)
    if given == nodes:
        return Verdict(True, "Only the nodes whose part of the path holds that dart can change.")
    if given == nodes - 1:
        return Verdict(False, "That counts the halvings. Count the dart's own node too.")
    return Verdict(
        False, f"It is {'fewer' if given > nodes else 'more'}. How many nodes lie above that dart?"
    )
