"""Lesson 2: separators."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import networkx as nx
from matplotlib.figure import Figure

from ... import gallery, parts
from ..._facade import core_of
from ..._words import count, isolated
from ...api import shortest_cycle
from ...draw import figure
from ...graph import face_name
from ...proof import stretches
from .._door_pictures import DoorView, sheet_round
from .._face_tree import FaceTree
from .._material import Prediction, exercise, prediction
from .._trials import Fault, Trial, try_function
from .._verdict import Verdict
from . import _separator_stories as _separator_stories


def _faces_of_the_town() -> FaceTree:
    plane = core_of(parts.embed(gallery.old_town()))
    return FaceTree.rooted_at(plane, plane.vertex("a"))


@prediction("through the doors")
def _through_the_doors() -> Prediction:
    tree = _faces_of_the_town()
    reached = {0, *(tree.beyond(door) for layer in tree.layers_from(0) for door in layer)}
    cut_off, one_way, several = choices = (
        "Some faces cannot be reached",
        "Every face, each by exactly one route",
        "Every face, some by several routes",
    )
    is_tree = len(tree.doors) // 2 == len(reached) - 1
    return Prediction(
        "You stand outside the town. You may pass through doors, but never through a wall. Which "
        "faces can you reach, if you never turn straight back?",
        cut_off if len(reached) < tree.face_count else one_way if is_tree else several,
        f"All {len(reached)} faces can be reached, and only {len(tree.doors) // 2} doors join "
        "them. Watch it happen below.",
        choices,
        {
            cut_off: "To shut a face in, the walls would have to form a ring, and a tree has none.",
            several: "Two routes would make a ring with vertices inside it and outside it. The "
            "walls join all vertices, so one of them would stand in the way.",
        },
    )


@prediction("the number on the way back")
def _number_on_the_way_back() -> Prediction:
    tree = _faces_of_the_town()
    door = min((d for d in tree.doors if tree.behind[d] > 11), key=tree.behind.__getitem__)
    behind, faces = tree.behind[door], tree.face_count
    return Prediction(
        f"The town has {faces} faces. You walk through a door that has {behind} faces behind it, "
        "and turn round. How many faces lie behind that door now?",
        tree.behind[door ^ 1],
        f"Every face is on one side of the door or the other, and {faces} − {behind} = "
        f"{tree.behind[door ^ 1]}. So a door that hides more than half from one side hides less "
        "than half from the other.",
        replies={
            behind: "Those are on your side now.",
            behind - 1: "Those lie behind the other doors of the face that you have entered.",
            faces - behind - 1: "Count the face that you came from too.",
        },
    )


@prediction("crossings of P")
def _crossings_of_p() -> Prediction:
    town = parts.embed(gallery.old_town())
    best = shortest_cycle(gallery.old_town())
    assert best is not None
    ring = parts.walk(town, [*best.vertices, best.vertices[0]])
    crossings = parts.incise(town, parts.separator(town, "a").path).crossings(ring)
    choices = ("Exactly once", "Exactly twice", "Never, or once", "Any even number of times")
    return Prediction(
        "Suppose that the shortest cycle has arcs on both sides of the separator, away from the "
        "separator itself. How often does it cross P?",
        choices[len(crossings) - 1],
        "It must cross the separator and come back. Lemma 1 allows P only one of those two "
        "crossings, and P′ only one, so each gets exactly one.",
        choices,
        {
            choices[1]: "It crosses the whole separator twice, but P is only a part of that.",
            choices[2]: "If it never crossed P, it would have to cross P′ twice.",
            choices[3]: "That holds for any cycle and the whole separator. Lemma 1 says more.",
        },
    )


@exercise("2.1")
def _five_faces(answer: Any) -> Verdict:
    u, v = answer
    faces = parts.separator(parts.embed(gallery.old_town()), "a", (u, v)).faces
    return Verdict(5 in faces, "The sides have {} and {} faces.".format(*faces))


@exercise("2.2")
def _two_stretches(answer: Any) -> Verdict:
    source, target = answer
    plane = parts.embed(gallery.old_town())
    path = parts.shortest_path(plane, source, target)
    found = len(stretches(core_of(path), core_of(parts.walk(plane, "gafkrlg"))))
    route = " → ".join(map(isolated, path.vertices))
    return Verdict(found > 1, f"{route} meets the cycle in {count(found, 'stretch', 'stretches')}.")


@exercise("2.3")
def _one_separator(answer: Any) -> Verdict:
    cycle = shortest_cycle(gallery.old_town(), method="reif", small=answer)
    assert cycle is not None
    found = cycle.stats["separators"]
    return Verdict(found == 1, f"That run uses {count(found, 'separator')}.")


@exercise("2.4")
def _walk_to_a_balanced_door(answer: Any) -> Verdict:
    returns = "the two faces beside one door, such as ('f1', 'f2')"
    return try_function(answer, _door_trials(), returns)


class EndlessWalk(Exception):
    """The student's walk goes to and fro."""


class _Doors(dict[str, dict[str, int]]):
    """It stops a walk that would never end, which is the usual mistake."""

    _looks = 0

    def __getitem__(self, face: str) -> dict[str, int]:
        self._looks += 1
        if self._looks > 20_000:
            self._looks = 0
            raise EndlessWalk("the walk goes to and fro for ever")
        return super().__getitem__(face)


def _door_trials() -> Iterator[Trial]:
    """From every face of some small grids, wherever no face has more than three doors."""
    for rows, columns in ((2, 2), (2, 3), (2, 4), (3, 3), (2, 6), (3, 4), (3, 5), (4, 4), (4, 5)):
        grid = nx.relabel_nodes(gallery.grid(rows, columns), dict(enumerate(gallery.old_town())))
        plane = core_of(parts.embed(grid))  # in letters, so that every number is a count
        faces = range(plane.embedding.face_count)
        for root in range(len(plane.names)):
            tree = FaceTree.rooted_at(plane, root)
            if all(len(tree.doors_of(face)) <= 3 for face in faces):
                yield from (_door_trial(tree, start) for start in faces)


def _door_trial(tree: FaceTree, start: int) -> Trial:
    def arguments() -> tuple[_Doors, str]:
        doors = _Doors()
        for face in range(tree.face_count):
            doors[face_name(face)] = {
                tree.name_of(tree.beyond(door)): tree.behind[door] for door in tree.doors_of(face)
            }
        return doors, face_name(start)

    def judge(result: Any) -> Fault | None:
        here, there = map(tree.plane.face, result)
        door = next((door for door in tree.doors_of(here) if tree.beyond(door) == there), None)
        pair = f"{face_name(here)} and {face_name(there)}"
        if door is None:
            return Fault(f"It returned {pair}, but no door joins those faces.", draw)
        if tree.is_balanced(door):
            return None
        return Fault(
            f"Starting in {face_name(start)}, it shut the door between {pair}. That leaves "
            f"{count(tree.behind[door], 'face')} on one side and {tree.behind[door ^ 1]} on the "
            f"other, but a balanced separator has at most {tree.limit} on each.",
            partial(draw, door),
        )

    draw = partial(_door_figure, tree, start)
    return Trial((tree.face_count, start), arguments, judge, draw)


def _door_figure(tree: FaceTree, start: int, door: int | None = None) -> Figure:
    view = DoorView(tree, sheet_round(tree.plane))
    labels, others = view.labeller(), (face for face in range(tree.face_count) if face != start)
    marks = [*view.seen_from(start), *view.visitor(start, labels), *view.names(others, labels)]
    title = f"The faces behind each door, seen from {face_name(start)}"
    if door is None:
        return figure(view.panel(marks, title), description=title)
    return figure(
        view.panel([*marks, view.pointing_out(door)], title),
        view.panel([], "The separator that your door closes", shut=door),
        description=title,
    )
