"""What the three arguments share: drawing a walk by clicks, and the two scenes of a splice."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import ClassVar, NamedTuple

from ..._errors import InputError
from ..._numbers import Number, total
from ...draw import Mark, Panel, Steps
from ...parts import PlaneCore
from ._bars import Bars
from ._canvas import Canvas
from ._scenes import Bar, Block, Part, Scene, Stroke
from ._trails import Splice, Trail, shortest_way

MOST_VERTICES = 150

Attempt = tuple[Trail, ...]
"""The walks that the student has drawn. The last may be unfinished."""
Clicks = Sequence[int]


class Outcome(NamedTuple):
    """That of a click."""

    attempt: Attempt
    remark: str = ""


class Challenge:
    """A claim, and the means to answer any attempt at a counterexample."""

    rows: ClassVar[int] = 2
    """The most bars in a scene."""
    blank: Attempt = ()
    canvas: Canvas

    def __init__(self, plane: PlaneCore) -> None:
        if not 3 <= len(plane.names) <= MOST_VERTICES:
            raise InputError(
                f"this board needs 3 to {MOST_VERTICES} vertices to click on, but the graph has "
                f"{len(plane.names):,}"
            )
        self.plane, self._bars = plane, Bars(self.rows)

    def clicked(self, attempt: Attempt, vertex: int) -> Outcome:
        """The attempt is unfinished."""
        raise NotImplementedError

    def goal(self, attempt: Attempt) -> int:
        """Where the last walk has to end."""
        raise NotImplementedError

    def is_finished(self, attempt: Attempt) -> bool:
        return bool(attempt and attempt[-1].darts) and attempt[-1].end == self.goal(attempt)

    def opening(self) -> Scene:
        """The claim, as a question."""
        raise NotImplementedError

    def sketch(self, attempt: Attempt, was: Trail | None = None) -> Scene:
        """An unfinished attempt, whose last walk has just grown from `was`."""
        raise NotImplementedError

    def argument(self, attempt: Attempt) -> list[Scene]:
        """A finished attempt, and then each step of the answer to it."""
        raise NotImplementedError

    def examples(self) -> list[Clicks]:
        """Finished attempts that go differently, the plainest first. There may be none."""
        raise NotImplementedError

    def replayed(self, clicks: Iterable[int]) -> list[Attempt]:
        """The blank attempt, and that after each click which changes it."""
        history = [self.blank]
        for vertex in clicks:
            if self.is_finished(history[-1]):
                raise InputError("the attempt goes on after it has reached its goal")
            attempt, remark = self.clicked(history[-1], vertex)
            if attempt != history[-1]:
                history.append(attempt)
            elif not attempt or attempt[-1].end != vertex:
                name = self.plane.names[vertex]
                raise InputError(f"the attempt cannot go on to {name!r}. {remark}")
        return history

    def carried_on(self, attempt: Attempt, vertex: int) -> Outcome:
        """By the arc to the vertex if there is one, and otherwise by the shortest way.

        That way keeps off the walk so far if it can, and never passes through the walk's goal.
        """
        *others, walk = attempt
        if vertex == walk.end:
            return Outcome(attempt, "The walk is there already.")
        plane, goal = self.plane, self.goal(attempt)
        if arc := shortest_way(plane, walk.end, vertex, avoiding=range(len(plane.names))):
            return Outcome((*others, walk + arc))
        for avoiding in ([*walk.vertices, goal], [goal]):
            if way := shortest_way(plane, walk.end, vertex, avoiding):
                is_next_door = vertex in plane.embedding.head[plane.embedding.darts_at(walk.end)]
                remark = "That edge is closed in this direction, so the walk goes round."
                return Outcome((*others, walk + way), remark if is_next_door else "")
        if shortest_way(plane, walk.end, vertex):
            return Outcome(attempt, "Every way there leads through the goal, which ends the walk.")
        return Outcome(attempt, "No arcs lead there from the end of the walk.")

    def panels(self, scenes: Sequence[Scene], step: int, extra: Sequence[Mark] = ()) -> list[Panel]:
        """The graph and the bars of one scene. All the scenes have one scale."""
        lengths = (total([bar.indent, bar.length]) for scene in scenes for bar in scene.bars)
        longest: Number = max(lengths, default=0)
        scene = scenes[step]
        return [self.canvas.panel(scene, extra), self._bars.panel(scene.bars, longest)]


def splice_scenes(
    splice: Splice,
    own: Stroke,
    lender: Stroke,
    meetings: Mapping[str, int],
    captions: tuple[str, str],
    names: tuple[str, str, str],
) -> list[Scene]:
    """The two parts side by side, and then the one in the other's place.

    `own` says how the student's walk is drawn. The `names` are for the bars of the old walk, of the
    part that it takes, and of the new walk.
    """
    kept, dropped = Block(own.role, splice.kept_length), Block("dropped", splice.dropped.length)
    taken = [Block(lender.role, splice.taken.length)] if splice.taken.darts else []
    old = Bar(names[0], [kept, dropped])
    parts = [Part("dropped", splice.dropped, own.lane), Part(lender.role, splice.taken)]
    compared = Scene(
        captions[0],
        [lender, own._replace(trail=splice.old)],
        [old, Bar(names[1], taken, indent=kept.length)] if taken else [old],
        parts,
        meetings,
    )
    spliced = replace(
        compared,
        caption=captions[1],
        strokes=[lender, own._replace(trail=splice.new, was=splice.old)],
        bars=[old, Bar(names[2], [kept._replace(comes_from=0), *taken])],
        parts=(),
    )
    return [compared, spliced]


def told(challenge: Challenge, legend: Mapping[str, str], examples: int = 1) -> Steps:
    """The claim, and then the answers to the first of the challenge's own examples."""
    scenes = [challenge.opening()]
    for number, clicks in enumerate(challenge.examples()[:examples]):
        first, *rest = challenge.argument(challenge.replayed(clicks)[-1])
        attempt = "Here is another try." if number else "Let us try."
        scenes += [replace(first, caption=f"{attempt} {first.caption}"), *rest]
    steps = Steps(legend=legend)
    for step, scene in enumerate(scenes):
        steps.add(scene.caption, *challenge.panels(scenes, step))
    return steps
