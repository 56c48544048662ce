"""The stories of lesson 2."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from ipywidgets import DOMWidget

from ... import gallery, parts, trace as ev
from ..._facade import core_of
from ..._words import count, listed
from ...api import play, shortest_cycle
from ...draw import Mark, Panel, Steps, dots
from ...draw.panels import plane_panel
from ...graph import merge_degree_two
from .._door_pictures import DoorView, sheet_round
from .._face_tree import FaceTree
from .._material import story

_SMALL = 7
"""The story's recursion divides no part with fewer vertices."""


def route(names: Sequence[object]) -> str:
    return " → ".join(map(str, names))


@story("closing a separator")
def _closing_a_separator() -> DOMWidget:
    town = parts.embed(gallery.old_town())
    small, large = (parts.separator(town, "a", edge) for edge in (("i", "j"), ("h", "m")))
    plane, whole = core_of(town), core_of(small).panel()
    sheet, diagram, steps = whole.sheet, plane.diagram, Steps(legend={"path": "the tree path P"})
    graph = plane_panel(diagram).marks
    lines = [diagram.arc_line(sheet, dart) for dart in core_of(small).tree.darts]
    tree = sheet.arrows("branch", lines, at=0.64, grows=True)
    closing = [mark for mark in whole.marks if mark.role == "closing"]
    curve = [mark for mark in whole.marks if not mark.role.startswith("side-")]

    def add(caption: str, marks: Sequence[Mark], title: str) -> None:
        steps.add(caption, Panel(sheet, marks, title, diagram.targets()))

    sample, (u, v) = parts.shortest_path(town, "a", "l"), small.closing
    add(
        f"Run Dijkstra's algorithm from the root a. The thick arcs are its tree. For example, the "
        f"shortest way to l is {route(sample.vertices)}, of length {sample.length}.",
        [*graph, *tree],
        "The shortest-path tree",
    )
    add(
        f"A tree encloses nothing. Now add one edge that is not in it, here the dashed edge "
        f"between {u} and {v}. Its direction does not matter.",
        [*graph, *tree, *closing],
        "One more edge",
    )
    add(
        f"Call its ends u and v. The tree paths to them part at {small.path.vertices[0]}, which we "
        f"call o. From there, P is {route(small.path.vertices)}, and P′ is "
        f"{route(small.other_path.vertices)}.",
        curve,
        "Two shortest paths",
    )
    add(
        "P, P′ and the dashed edge form a closed curve, the separator. It has {} faces on side A, "
        "counting the outside, and only {} on side B.".format(*small.faces),
        whole.marks,
        whole.title,
    )
    other = core_of(large).panel()
    add(
        "Every edge outside the tree closes a separator of its own. The one between {} and {} "
        "shares out the faces far more evenly: {} and {}.".format(*large.closing, *large.faces),
        other.marks,
        other.title,
    )
    return play(steps)


@story("tree of faces")
def _tree_of_faces() -> DOMWidget:
    plane = core_of(parts.embed(gallery.old_town()))
    view = DoorView(FaceTree.rooted_at(plane, plane.vertex("a")), sheet_round(plane))
    steps = Steps()
    steps.add(
        f"The thick lines are the tree of shortest paths from a. Think of them as walls. The other "
        f"{len(view.tree.doors) // 2} edges, which are dotted, are doors.",
        view.panel([], "Walls and doors"),
    )
    grown = _grow(steps, view, plane.outer_face)
    _count(steps, view, plane.outer_face, grown)
    return play(steps)


def _grow(steps: Steps, view: DoorView, start: int) -> list[Mark]:
    """Adds the steps in which the tree of faces grows, and returns its marks."""
    tree, title = view.tree, "The tree of faces"
    layers, grown = tree.layers_from(start), view.visitor(start, view.labeller())
    (first,) = layers[0]
    grown += view.passages([first], grows=True)
    steps.add(
        f"Start in the outer face, {tree.name_of(start)}. Go through its only door, "
        f"{view.door_name(first)}, and put a dot in the face that you reach.",
        view.panel(grown, title),
    )
    reached = 2
    for number in range(1, len(layers), 4):
        doors = [door for layer in layers[number : number + 4] for door in layer]
        line = Mark("passage", "lines", list(map(view.way_through, doors)), grows=True)
        grown += [line, dots("dual-vertex", view.points[list(map(tree.beyond, doors))])]
        reached += len(doors)
        steps.add(
            f"Go on through {count(len(doors), 'more door')}. "
            + (
                f"Each leads to a new face, so you have now reached {reached} faces."
                if reached < tree.face_count
                else f"You have reached all {reached} faces, each in just one way. So the faces, "
                "joined by the doors, form a tree."
            ),
            view.panel(grown, title),
        )
    return grown


def _count(steps: Steps, view: DoorView, start: int, grown: list[Mark]) -> None:
    tree, title = view.tree, "The faces behind each door"
    doors = [door for layer in tree.layers_from(start) for door in layer]
    dead_ends = [door for door in doors if not tree.doors_after(door)]
    steps.add(
        "Now count the faces that lie behind each door, as seen from the blue dot. Begin at the "
        "dead ends: behind each of these doors there is just 1 face.",
        view.panel([*grown, *view.counts(dead_ends)], title),
    )
    fork = next(d for d in doors if len(tree.doors_after(d)) > 1 and tree.is_balanced(d))
    further = [tree.behind[door] for door in tree.doors_after(fork)]
    known = [door for door in doors if tree.behind[door] < tree.behind[fork]]
    steps.add(
        f"Work backwards. Behind the door {view.door_name(fork)} lie the face that it opens into, "
        f"and all that is behind that face's other doors: 1 + {' + '.join(map(str, further))} = "
        f"{tree.behind[fork]}.",
        view.panel([*grown, *view.counts([*known, fork]), view.pointing_out(fork)], title),
    )
    counted = [*grown, *view.counts(doors)]
    steps.add(
        f"One addition for each door gives all the numbers. Behind the first door lie all "
        f"{tree.behind[doors[0]]} faces other than {tree.name_of(start)}.",
        view.panel(counted, title),
    )
    steps.add(
        f"Shut the door {view.door_name(fork)}. With the walls, it closes a separator, and the "
        f"{tree.behind[fork]} faces behind it (shaded) are exactly one side. So each number "
        "tells how its door would divide the faces.",
        view.panel([*counted, view.pointing_out(fork)], "A door closes a separator", shut=fork),
    )


@story("merging")
def _merging() -> DOMWidget:
    _, side = parts.separator(parts.embed(gallery.old_town()), "a").sides
    before, after = core_of(side), core_of(parts.merge_degree_two(side))
    origin = merge_degree_two(before.graph).origin
    assert origin is not None
    gone = [v for v, name in enumerate(before.names) if name not in after.names]
    plain = plane_panel(before.diagram, title="Before"), plane_panel(after.diagram, title="After")
    amber = dots("source-disc", before.drawing.points[gone])
    steps = Steps()

    def add(caption: str, chain: Sequence[int] = (), merged: Sequence[int] = ()) -> None:
        panels = []
        for panel, plane, darts in zip(plain, (before, after), (chain, merged), strict=True):
            line = Mark("marked", "lines", [plane.drawing.line(d) for d in darts], grows=True)
            marks = [*panel.marks, line, *([amber] if plane is before else [])]
            panels.append(replace(panel, marks=marks, targets=plane.diagram.targets()))
        steps.add(caption, *panels)

    add(
        f"This is side B, with its copy of the separator. Only two edges are left at "
        f"{' and at '.join(map(str, before.named(gone)))}, so a cycle has no choice to make there."
    )
    chains = dict(enumerate(np.split(origin.darts, origin.offsets[1:-1])))
    long = [dart for dart, chain in chains.items() if len(chain) > 1]
    for dart in (dart for dart in long if after.has_arc[dart]):
        walk = before.walk(chains[dart])
        terms = " + ".join(str(before.lengths[each]) for each in walk.darts)
        add(
            f"Merge the arcs {route(walk.names)} into one arc, of length {terms} = {walk.length}. "
            "Every cycle that used them is just as long as before.",
            walk.darts.tolist(),
            [dart],
        )
    for dart in (dart for dart in long[::2] if not after.has_arc[[dart, dart ^ 1]].any()):
        walk = before.walk(chains[dart])
        add(
            f"Both arcs at {walk.names[1]} point into it, so no cycle can pass there. The merged "
            f"edge between {walk.names[0]} and {walk.names[-1]} is dashed: like a chord, it cannot "
            "be driven either way.",
            walk.darts.tolist(),
            [dart],
        )
    add(
        f"Side B now has {len(after.names)} vertices in place of {len(before.names)}, and at least "
        f"three edges meet at each. It still has its {after.embedding.face_count} faces, and all "
        "its cycles."
    )
    return play(steps)


@story("divide and conquer")
def _divide_and_conquer() -> DOMWidget:
    recorder = ev.Recorder()
    shortest_cycle(gallery.new_town(), method="reif", small=_SMALL, hooks=[recorder])
    return play(recorder.trace, story=dict(_Recursion(recorder.trace).told()))


class _Recursion:
    """All that the recursion does, except how it searches across each separator."""

    def __init__(self, trace: ev.Trace) -> None:
        start = trace[0]
        assert isinstance(start, ev.Started)
        self._trace, self._names, self._tails = trace, start.graph.labels, start.graph.tails
        self._calls: dict[int | None, ev.SubproblemEntered] = {
            event.step: event for event in trace if isinstance(event, ev.SubproblemEntered)
        }
        self._found: list[ev.Improved] = []

    def told(self) -> Iterator[tuple[int | tuple[int, int], str]]:
        for event in self._trace:
            if isinstance(event, ev.Improved):
                self._found.append(event)
            if isinstance(event, ev.Split):
                crossing = f"the shortest cycle that crosses P once. It is {self._best()}"
                yield (event.step, 0), f"Ask lesson 3's method for {crossing}, the best so far."
            if caption := self._caption(event):
                yield event.step, caption

    def _best(self) -> str:
        cycle, length = self._found[-1].cycle, self._found[-1].length
        tour = route([self._names[self._tails[dart]] for dart in (*cycle, cycle[0])])
        return f"{tour}, of length {length}"

    def _part(self, call: ev.SubproblemEntered) -> str:
        if not call.side:
            return "the whole town"
        caller = self._calls[call.parent]
        return f"side {call.side}" + (f" of {self._part(caller)}" if caller.side else "")

    def _caption(self, event: ev.Event) -> str:
        match event:
            case ev.SubproblemEntered(side=""):
                return (
                    f"We want the shortest cycle of this town, which has {event.faces} faces. The "
                    "first picture will keep the best cycle so far, and the second shows the work."
                )
            case ev.SubproblemEntered():
                return (
                    f"Turn to {self._part(event)}, in bold. It has {event.faces} faces, counting "
                    "one where the other side used to be. We seek only cycles that stay within it."
                )
            case ev.Merged():
                gone = listed([self._names[vertex] for vertex in event.removed])
                is_small = len(event.kept) < _SMALL
                size = "few enough to search from each" if is_small else "so we must divide"
                return (
                    f"Merge the amber vertices, at which only two edges meet: {gone}. That leaves "
                    f"{len(event.kept)} vertices, {size}."
                )
            case ev.TreeGrown():
                return (
                    f"Grow the tree of shortest paths from {self._names[event.root]}, within "
                    f"{self._part(self._calls[event.parent])}. Each number is a distance."
                )
            case ev.SeparatorFound():
                return (
                    "The tree paths P and P′ and the dashed edge form a balanced separator, with "
                    "{} faces on one side and {} on the other.".format(*event.faces)
                )
            case ev.Split():
                return (
                    f"If the shortest cycle is below {self._found[-1].length}, it stays on one "
                    "side. So split into side A and side B, each with a copy of the separator."
                )
            case ev.Improved() if event.parent in self._calls:
                return f"The searches find {self._best()}. That beats {self._found[-2].length}."
            case ev.Finished():
                return (
                    f"No part is left, so the shortest cycle is {self._best()}. It crosses no "
                    "separator, which is why the sides have to be searched too."
                )
        return ""
