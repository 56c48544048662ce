"""Lemma 2: for each j, some shortest path P_j does not cross P_i."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from itertools import permutations

import numpy as np

from ..._errors import InputError
from ..._numbers import in_brief
from ..._words import sub
from ...draw import Mark, dots, shading
from ...draw.geometry import joined
from ...graph import LEFT, RIGHT, incise, ints, sides
from ...parts import DIRECTIONS, IncisionCore
from ._canvas import opened_canvas
from ._challenge import Attempt, Challenge, Clicks, Outcome, splice_scenes
from ._scenes import Bar, Block, Scene, Stroke, summed
from ._trails import Splice, Trail, first_repeated, shortest_way

_LANE = 1.6


class Lemma2(Challenge):
    """All happens in the opened graph. Paths start on `bank`, and end on the other."""

    def __init__(self, incision: IncisionCore, i: int, bank: int) -> None:
        super().__init__(plane := incision.opened())
        self._incision, self._i, self._bank = incision, i, bank
        self._indices = range(len(incision.vertices))
        if len(self._indices) < 2:
            raise InputError("Lemma 2 compares two vertices of P, but this path has only one")
        copies = incision.vertices, [len(incision.plane.names) + k for k in self._indices]
        self._starts, self._ends = copies[bank], copies[1 - bank]
        path = shortest_way(plane, self._starts[i], self._ends[i])
        if path is None:
            raise InputError(f"no cycle of arcs crosses P at p_{i} {DIRECTIONS[bank]}")
        self.path, self._name = path, sub("P", i)
        self._blue = Stroke("candidate", path, name=f"P_{{{i}}}")
        self._left_of_path, self._right_of_path = self._edges_on_both_sides()
        self.canvas = opened_canvas(incision, plane)

    def clicked(self, attempt: Attempt, vertex: int) -> Outcome:
        if attempt:
            return self.carried_on(attempt, vertex)
        for j in self._indices:
            if j != self._i and vertex in (self._starts[j], self._ends[j]):
                return Outcome((Trail(self.plane, self._starts[j]),))
        return Outcome(attempt, "Your path cannot start there.")

    def goal(self, attempt: Attempt) -> int:
        return self._ends[self._j(attempt[0])]

    def opening(self) -> Scene:
        caption = (
            f"{self._name} (blue) is the shortest path {self._from_to(self._i)}. Could the "
            "shortest path between two other copies be forced to cross it?"
        )
        return Scene(
            caption, [self._blue], [Bar(self._name, [Block("candidate", self.path.length)])]
        )

    def sketch(self, attempt: Attempt, was: Trail | None = None) -> Scene:
        if not attempt:
            scene = self.opening()
            return replace(scene, caption=f"{scene.caption} Click another red vertex to start.")
        (walk,) = attempt
        caption = (
            f"Your path {self._from_to(self._j(walk))} has length {in_brief(walk.length)} so far. "
            f"Lead it across {self._name} into the shaded side, and then to its goal (green)."
        )
        return self._plain(caption, walk, "Your path", was)

    def argument(self, attempt: Attempt) -> list[Scene]:
        (walk,) = attempt
        caption = (
            f"The purple walk {self._from_to(self._j(walk))} has length {in_brief(walk.length)}. "
            f"{self._standing(walk)}"
        )
        scenes = [self._plain(caption, walk, "The purple walk")]
        while (vertex := first_repeated(walk.vertices)) is not None:
            if self._strays(walk) and self._is_in_opposite_order(walk):
                scenes.append(self._opposite_order_scene(walk))
                splice = self._untied(walk)
            else:
                splice = _without_loop_at(walk, vertex)
            scenes += self._loop_scenes(splice)
            walk = splice.new
        if self._strays(walk):
            x, y = self._meetings(walk)
            splice = Splice(walk, walk.place(x), walk.place(y), self.path.between(x, y))
            scenes += self._short_cut_scenes(splice)
        backdrop = self._far_side_marks(walk)
        return [replace(scene, backdrop=scene.backdrop or backdrop) for scene in scenes]

    def examples(self) -> list[Clicks]:
        """One that meets P_i in the order of P_i, and one that does so in the opposite order."""
        plane, on_path = self.plane, self.path.vertices

        @cache
        def way(source: int, target: int, through: frozenset[int]) -> Trail | None:
            others = set(range(plane.edge_count)) - through
            return shortest_way(plane, source, target, on_path, others)

        best: dict[bool, tuple[tuple[int, ...], Trail]] = {}
        for j in self._indices:
            if not 0 < abs(j - self._i) <= 2:
                continue
            start, end = self._starts[j], self._ends[j]
            home, far = self._home_and_far(j)
            for x, y in permutations(on_path, 2):
                if (
                    (head := way(start, x, home))
                    and (tail := way(y, end, home))
                    and (middle := way(x, y, far))
                    and end not in (walk := head + middle + tail).vertices[:-1]
                ):
                    is_opposite = self._is_in_opposite_order(walk)
                    is_tie = not is_opposite and middle.weight == self.path.between(x, y).weight
                    shortest = min(len(head.darts), len(middle.darts) - 1, len(tail.darts), 2)
                    on_banks = len({*self._starts, *self._ends}.intersection(walk.vertices))
                    cost = is_tie, on_banks, -shortest, -len(home), len(walk.darts)
                    if is_opposite not in best or cost < best[is_opposite][0]:
                        best[is_opposite] = cost, walk
        return [best[kind][1].vertices for kind in sorted(best)]

    # The two sides of P_i

    def _edges_on_both_sides(self) -> tuple[frozenset[int], frozenset[int]]:
        """Those on its left and those on its right, without its own."""
        slit = incise(self._incision.plane.graph, self._incision.route)
        across_the_gap = int(slit.rungs[self._i]) ^ self._bank ^ 1
        masks = sides(slit.graph.embedding, ints([*self.path.darts, across_the_gap]))
        left, right = (np.flatnonzero(mask[: self.plane.edge_count]).tolist() for mask in masks)
        return frozenset(left) - self.path.edges, frozenset(right) - self.path.edges

    def _is_home_on_the_left(self, j: int) -> bool:
        """A path that sets out from the left bank has s* on its left."""
        return (j < self._i) == (self._bank == LEFT)

    def _home_and_far(self, j: int) -> tuple[frozenset[int], frozenset[int]]:
        """The edges on the side of P_i on which p_j is, and those on the other."""
        left, right = self._left_of_path, self._right_of_path
        return (left, right) if self._is_home_on_the_left(j) else (right, left)

    def _strays(self, walk: Trail) -> bool:
        return not walk.edges.isdisjoint(self._home_and_far(self._j(walk))[1])

    def _meetings(self, walk: Trail) -> tuple[int, int]:
        """The first vertex of the walk that is on P_i, and the last."""
        met = [vertex for vertex in walk.vertices if vertex in self.path.vertices]
        return met[0], met[-1]

    def _is_in_opposite_order(self, walk: Trail) -> bool:
        x, y = self._meetings(walk)
        return self.path.place(y) < self.path.place(x)

    def _untied(self, walk: Trail) -> Splice:
        """In the opposite order, the way to x and the way from y cannot avoid each other."""
        x, y = self._meetings(walk)
        way_in, way_out = walk.part(0, walk.place(x)), walk.part(walk.last_place(y))
        return _without_loop_at(walk, next(z for z in way_in.vertices if z in way_out.vertices))

    # Scenes

    def _j(self, walk: Trail) -> int:
        return self._starts.index(walk.start)

    def _from_to(self, k: int) -> str:
        start, end = "⁰¹" if self._bank == LEFT else "¹⁰"
        return f"from {sub('p', k)}{start} to {sub('p', k)}{end}"

    def _purple(self, walk: Trail, was: Trail | None = None) -> Stroke:
        """Where it follows P_i, it keeps to its own side."""
        lane = -_LANE if self._is_home_on_the_left(self._j(walk)) else _LANE
        return Stroke("rival", walk, lane, was=was)

    def _far_side_marks(self, walk: Trail) -> list[Mark]:
        drawing, opening, j = self.plane.drawing, self._incision.view.opening, self._j(walk)
        ring = joined([drawing.walk(self.path.darts), drawing.points[[self.path.start]]])
        far_on_left = ring[::-1] if self._is_home_on_the_left(j) else ring
        ends = [opening.point(self._incision.vertices[j], bank) for bank in (LEFT, RIGHT)]
        return [shading("far-side", self.canvas.sheet, [far_on_left]), dots("rival-end", ends)]

    def _plain(self, caption: str, walk: Trail, name: str, was: Trail | None = None) -> Scene:
        strokes, bar = (
            [self._blue, self._purple(walk, was)],
            Bar(name, [Block("rival", walk.length)]),
        )
        return Scene(caption, strokes, [bar], backdrop=self._far_side_marks(walk))

    def _standing(self, walk: Trail) -> str:
        """How a walk stands to the lemma."""
        if self._strays(walk):
            return f"It strays into the far side of {self._name} (shaded). Does that gain anything?"
        if set(walk.vertices).isdisjoint(self.path.vertices):
            return f"It never meets {self._name}, which Lemma 2 allows."
        return f"It touches {self._name} but stays on its own side, which Lemma 2 allows."

    def _opposite_order_scene(self, walk: Trail) -> Scene:
        ends = self._meetings(walk)
        x, y = self.canvas.called("xy", ends)
        caption = (
            f"It first meets {self._name} at {x}, and last at {y}. But {self._name} runs from {y} "
            f"to {x}, so it has no short cut to lend. However, after {y} the walk is shut in the "
            "purple pen, and has to run into its own first part to get out."
        )
        scene = self._plain(caption, walk, "The purple walk")
        backdrop = [*scene.backdrop, self._pen(walk, ends[0])]
        return replace(scene, backdrop=backdrop, meetings=dict(zip((x, y), ends, strict=True)))

    def _pen(self, walk: Trail, x: int) -> Mark:
        """What lies between the walk's way to x, the way of P_i to x, and their bank."""
        drawing, i, j = self.plane.drawing, self._i, self._j(walk)
        way_in, blue = walk.part(0, walk.place(x)), self.path.between(self.path.start, x)
        bank = [self._starts[k] for k in range(i, j, 1 if i < j else -1)]
        rim = [
            drawing.walk(way_in.darts),
            drawing.walk(blue.darts)[::-1],
            drawing.points[[*bank, walk.start]],
        ]
        return Mark("side-b-area", "areas", [joined(rim)])

    def _loop_scenes(self, splice: Splice) -> list[Scene]:
        vertex, new = splice.taken.start, splice.new
        (z,) = self.canvas.called("z", [vertex])
        captions = (
            f"The walk runs into itself at {z}. Between its first and last visits it makes a loop "
            f"(amber) of length {in_brief(splice.dropped.length)}, which gets it nowhere.",
            f"Leave the loop out, and the length is {in_brief(new.length)}. {self._standing(new)}",
        )
        names = "The purple walk", "", "Without the loop"
        return splice_scenes(splice, self._purple(new), self._blue, {z: vertex}, captions, names)

    def _short_cut_scenes(self, splice: Splice) -> list[Scene]:
        ends, lender = (splice.taken.start, splice.taken.end), self._name
        x, y = self.canvas.called("xy", ends)
        verdict = "a tie" if splice.is_tie else f"less than {in_brief(splice.old.length)}"
        captions = (
            f"It first meets {lender} at {x}, and last at {y}. From {x} to {y} it travels "
            f"{in_brief(splice.dropped.length)} (amber), and {lender} travels "
            f"{in_brief(splice.taken.length)}. {lender} cannot lose: every part of a shortest path "
            "is a shortest path.",
            f"Follow {lender} from {x} to {y} instead. The length is now "
            f"{summed(splice.kept_length, splice.taken.length)}, {verdict}. The new path touches "
            f"{lender} and never crosses it, so the far side was not needed.",
        )
        names = "The purple walk", f"{lender} from {x} to {y}", "With the short cut"
        meetings = dict(zip((x, y), ends, strict=True))
        return splice_scenes(
            splice, self._purple(splice.new), self._blue, meetings, captions, names
        )


def _without_loop_at(walk: Trail, vertex: int) -> Splice:
    return Splice.without_loop(walk, walk.place(vertex), walk.last_place(vertex))
