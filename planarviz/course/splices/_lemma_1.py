"""Lemma 1: some shortest cycle meets a shortest path in at most one stretch."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

from ..._errors import InputError
from ..._numbers import in_brief
from ...graph import shortest_path_tree
from ...parts import PlaneCore
from ._canvas import Canvas
from ._challenge import Attempt, Challenge, Clicks, Outcome, splice_scenes
from ._scenes import Bar, Block, Scene, Stroke, summed
from ._trails import Splice, Trail, first_repeated, shortest_way, stretches

_MOST_EXAMPLES, _MOST_PATHS_TRIED = 3, 20
_HANDY_DARTS, _LONGEST_SEARCHED = 5, 12
_ON_THE_LEFT = -1.4  # the weights are on the right


def short_cut(cycle: Trail, path: Trail) -> Splice:
    """Between its first two stretches, a simple cycle follows the shortest path instead.

    The path meets nothing of the cycle in between, so the new cycle is simple too. It is no U-turn,
    or the two stretches would be one.
    """
    first, second, *_ = stretches(path, cycle)
    x, y = first.end, second.start
    from_x = cycle.turned_to(cycle.place(x))
    return Splice(from_x, 0, from_x.place(y), path.between(x, y))


class Lemma1(Challenge):
    def __init__(self, plane: PlaneCore, source: int | None, target: int | None) -> None:
        super().__init__(plane)
        self.path = _telling_path(plane, source, target)
        self.canvas, self._red = Canvas.of(plane), Stroke("path", self.path, name="P")

    def clicked(self, attempt: Attempt, vertex: int) -> Outcome:
        if not attempt:
            return Outcome((Trail(self.plane, vertex),))
        return self.carried_on(attempt, vertex)

    def goal(self, attempt: Attempt) -> int:
        return attempt[0].start

    def opening(self) -> Scene:
        caption = (
            f"P (red) is a shortest path, of length {in_brief(self.path.length)}. Could a cycle "
            "meet P, leave it, meet it again somewhere else, and still be the shortest cycle?"
        )
        return Scene(caption, [self._red], [Bar("P", [Block("path", self.path.length)])])

    def sketch(self, attempt: Attempt, was: Trail | None = None) -> Scene:
        if not attempt:
            scene = self.opening()
            return replace(scene, caption=f"{scene.caption} Click a vertex to start one.")
        (walk,) = attempt
        caption = (
            f"Your walk has length {in_brief(walk.length)} so far. Click where it goes next, or "
            "click its start (green) to close it."
            if walk.darts
            else "Your walk starts here. Click where it goes next."
        )
        return self._plain(caption, walk, "Your walk", was)

    def argument(self, attempt: Attempt) -> list[Scene]:
        (walk,) = attempt
        length = in_brief(walk.length)
        if walk.retraces_itself:
            caption = (
                f"The blue walk, of length {length}, comes back over the very edges that it went "
                "out on. It encloses nothing, so it does not count as a cycle."
            )
            return [self._plain(caption, walk, "The walk")]

        is_simple = first_repeated(walk.vertices[1:]) is None
        caption = (
            f"The blue cycle has length {length}. {self._standing(walk)}"
            if is_simple
            else f"The blue walk is closed and has length {length}, but it repeats a vertex."
        )
        scenes = [self._plain(caption, walk, "The cycle" if is_simple else "The walk")]
        while (vertex := first_repeated(walk.vertices[1:])) is not None:
            splice = self._without_loop(walk, vertex)
            scenes += self._loop_scenes(splice)
            walk = splice.new
        while len(stretches(self.path, walk)) > 1:
            splice = short_cut(walk, self.path)
            scenes += self._short_cut_scenes(splice)
            walk = splice.new
        return scenes

    def examples(self) -> list[Clicks]:
        return [cycle.vertices for cycle in _cycles_that_meet_twice(self.path)]

    def _blue(self, walk: Trail, was: Trail | None = None) -> Stroke:
        return Stroke("candidate", walk, _ON_THE_LEFT, was=was)

    def _plain(self, caption: str, walk: Trail, name: str, was: Trail | None = None) -> Scene:
        bar = Bar(name, [Block("candidate", walk.length)])
        shared = stretches(self.path, walk) if self.is_finished((walk,)) else []
        return Scene(caption, [self._red, self._blue(walk, was)], [bar], shared=shared)

    def _standing(self, cycle: Trail) -> str:
        """How a simple cycle stands to the lemma."""
        number = len(stretches(self.path, cycle))
        if number > 1:
            return f"It meets P in {number} separate stretches (grey). Can it be the shortest?"
        if not number:
            return "It never meets P, which Lemma 1 allows."
        if _runs_backwards(cycle, self.path):
            return "It runs backwards along P, but in just one stretch, which Lemma 1 allows."
        return "It meets P in just one stretch (grey), which Lemma 1 allows."

    def _without_loop(self, walk: Trail, vertex: int) -> Splice:
        """The walk is two closed walks through the vertex. Keep that which is the better try."""
        turned = walk.turned_to(walk.place(vertex))
        again = turned.vertices.index(vertex, 1)
        splices = (
            Splice.without_loop(turned, 0, again),
            Splice.without_loop(turned, again, len(turned.darts)),
        )
        return max(
            (splice for splice in splices if not splice.new.retraces_itself),
            key=lambda splice: (len(stretches(self.path, splice.new)), len(splice.new.darts)),
        )

    def _loop_scenes(self, splice: Splice) -> list[Scene]:
        vertex, new = splice.taken.start, splice.new
        (z,) = self.canvas.called("z", [vertex])
        is_simple = first_repeated(new.vertices[1:]) is None
        captions = (
            f"The walk leaves {z} and comes back to it, by a detour (amber) of length "
            f"{in_brief(splice.dropped.length)}. Without that detour it is still closed.",
            f"Leave the detour out, and the length is {in_brief(new.length)}. "
            + (self._standing(new) if is_simple else "The walk still repeats a vertex."),
        )
        names = "The walk", "", "Without the detour"
        before, after = splice_scenes(
            splice, self._blue(new), self._red, {z: vertex}, captions, names
        )
        return [before, replace(after, shared=stretches(self.path, new))]

    def _short_cut_scenes(self, splice: Splice) -> list[Scene]:
        ends = splice.taken.start, splice.taken.end
        x, y = self.canvas.called("xy", ends)
        old, shared = in_brief(splice.old.length), stretches(self.path, splice.new)
        verdict = (
            "a tie. So a cycle that is just as short meets P in fewer stretches"
            if splice.is_tie
            else f"less than {old}. So the old cycle was not the shortest"
        )
        left = "one stretch" if len(shared) == 1 else f"{len(shared)} stretches, so we go on"
        captions = (
            f"P parts from the cycle at {x}, and meets it again at {y}. From {x} to {y}, the cycle "
            f"travels {in_brief(splice.dropped.length)} (amber), and P travels "
            f"{in_brief(splice.taken.length)}. P cannot lose: every part of a shortest path is a "
            "shortest path.",
            f"Take P from {x} to {y} as a short cut. The length is now "
            f"{summed(splice.kept_length, splice.taken.length)}, {verdict}. The new one meets P "
            f"in {left}.",
        )
        names = "The cycle", f"P from {x} to {y}", "With the short cut"
        meetings = dict(zip((x, y), ends, strict=True))
        before, after = splice_scenes(
            splice, self._blue(splice.new), self._red, meetings, captions, names
        )
        return [before, replace(after, shared=shared)]


def _runs_backwards(cycle: Trail, path: Trail) -> bool:
    return any(dart ^ 1 in cycle.darts for dart in path.darts)


def _cycles_that_meet_twice(path: Trail) -> list[Trail]:
    """A few, each of another kind. Each goes from x to y off the path, and back as best it can."""
    best: dict[tuple[int, bool, bool], tuple[tuple[int, int], Trail]] = {}
    for x, y in combinations(path.vertices[:_LONGEST_SEARCHED], 2):
        own = path.between(x, y)
        there = shortest_way(path.plane, x, y, own.vertices, own.edges)
        back = there and shortest_way(path.plane, y, x, own.vertices + there.vertices, own.edges)
        if there and back and not (cycle := there + back).retraces_itself:
            splice = short_cut(cycle, path)
            kind = len(stretches(path, cycle)), splice.is_tie, _runs_backwards(cycle, path)
            cost = -min(len(splice.taken.darts), 2), len(cycle.darts)
            if kind not in best or cost < best[kind][0]:
                best[kind] = cost, cycle
    return [best[kind][1] for kind in sorted(best)[:_MOST_EXAMPLES]]


def _telling_path(plane: PlaneCore, source: int | None, target: int | None) -> Trail:
    """A shortest path with these ends, where None stands for any vertex.

    If there is a choice, it has a handy number of darts, and some cycle meets it twice.
    """
    everywhere, is_finite, paths = range(len(plane.names)), plane.is_finite, []
    for start in everywhere if source is None else [source]:
        tree = shortest_path_tree(plane.graph, start)
        for end in everywhere if target is None else [target]:
            if len(darts := tree.path_to(end)) and is_finite[darts].all():
                paths.append(Trail(plane, start, tuple(darts.tolist())))
    if not paths:
        raise InputError("P needs a source, and a different target to which the arcs lead")
    paths.sort(key=lambda path: abs(len(path.darts) - _HANDY_DARTS))
    return next(filter(_cycles_that_meet_twice, paths[:_MOST_PATHS_TRIED]), paths[0])
