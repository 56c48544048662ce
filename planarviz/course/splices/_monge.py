"""The Monge inequality: dist(a, d) + dist(b, c) ≤ dist(a, c) + dist(b, d), round a face."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Literal

from ..._errors import InputError
from ..._numbers import in_brief, total
from ...draw import Mark, holes
from ...parts import PlaneCore
from ._canvas import Canvas
from ._challenge import Attempt, Challenge, Clicks, Outcome
from ._scenes import Bar, Block, Part, Scene, Stroke, summed
from ._trails import Trail, shortest_way, stretches

_LANE = 0.9
_MOST_PLACES = 8  # from which the corners are chosen


class Monge(Challenge):
    """The four `corners` a, b, c and d lie in this order round `face`, one way or the other."""

    rows = 3

    def __init__(self, plane: PlaneCore, face: int, corners: Sequence[int], is_hole: bool) -> None:
        super().__init__(plane)
        self._a, self._b, self._c, self._d = a, b, c, d = corners
        self.blank = (Trail(plane, a),)
        ways = [shortest_way(plane, *ends) for ends in ((a, c), (b, d), (a, d), (b, c))]
        if not all(ways[:2]):
            raise InputError(
                "arcs must lead from the first corner to the third, and from the second to the last"
            )
        self._a_to_c, self._b_to_d, self._a_to_d, self._b_to_c = filter(None, ways)
        # Each path keeps to the side away from the other's start, so that they part visibly at x.
        self._lane = _LANE if comes_in_order(plane.vertices_round(face), corners) else -_LANE
        self._rim = "hole" if is_hole else "outside"

        canvas = Canvas.of(plane, padding=36)
        self._names = canvas.called("abcd", corners)
        marks = holes(canvas.sheet, [plane.drawing.face(face)]) if is_hole else []
        shape: Literal["discs", "dots"] = (
            "discs" if plane.diagram.has_discs(canvas.sheet) else "dots"
        )
        marks.append(Mark("tree", shape, list(plane.drawing.points[list(corners)])))
        for name, vertex in zip(self._names, corners, strict=True):
            marks += canvas.name_marks(name, vertex, canvas.labels)
        self.canvas = replace(canvas, background=[*canvas.background, *marks])

    def clicked(self, attempt: Attempt, vertex: int) -> Outcome:
        attempt, remark = self.carried_on(attempt, vertex)
        if len(attempt) == 1 and attempt[0].end == self._c:
            attempt = (*attempt, Trail(self.plane, self._b))
        return Outcome(attempt, remark)

    def goal(self, attempt: Attempt) -> int:
        return self._c if len(attempt) == 1 else self._d

    def opening(self) -> Scene:
        a, b, c, d = self._names
        caption = (
            f"The vertices {a}, {b}, {c} and {d} lie in this order round the {self._rim}. The "
            f"shortest paths {a} → {d} and {b} → {c} (green) add up to {self._to_beat.sum}. Could "
            f"paths {a} → {c} and {b} → {d} add up to less?"
        )
        return Scene(caption, self._green(), [self._to_beat])

    def sketch(self, attempt: Attempt, was: Trail | None = None) -> Scene:
        a, b, c, d = self._names
        if attempt == self.blank:
            scene = self.opening()
            return replace(scene, caption=f"{scene.caption} Click to lead the first from {a}.")
        red, *blue = attempt
        caption = (
            f"The red path {a} → {c} has length {in_brief(red.length)}. Now lead the blue path "
            f"from {b} to {d}. Can you keep it off the red one?"
            if blue
            else f"The red path from {a} has length {in_brief(red.length)} so far. Lead it to {c}."
        )
        if blue and blue[0].darts:
            caption = f"The blue path has length {in_brief(blue[0].length)} so far. Lead it to {d}."
        strokes = self._pair(*attempt)
        strokes[-1] = strokes[-1]._replace(was=was)
        blocks = [Block(stroke.role, stroke.trail.length) for stroke in strokes]
        return Scene(caption, strokes, [self._to_beat, Bar("Your paths so far", blocks)])

    def argument(self, attempt: Attempt) -> list[Scene]:
        red, blue = attempt
        a, b, c, d = self._names
        meeting = next(vertex for vertex in red.vertices if vertex in blue.vertices)
        (x,) = self.canvas.called("x", [meeting])
        a_to_x, x_to_c = red.part(0, red.place(meeting)), red.part(red.place(meeting))
        b_to_x, x_to_d = blue.part(0, blue.place(meeting)), blue.part(blue.place(meeting))
        new_red, new_blue = a_to_x + x_to_d, b_to_x + x_to_c

        crossing, apart = f"{a} → {c} and {b} → {d}", f"{a} → {d} and {b} → {c}"
        whole = Bar(crossing, [Block("path", red.length), Block("candidate", blue.length)])
        parts = [
            Part("path", a_to_x, self._lane),
            Part("path", x_to_c, self._lane),
            Part("candidate", b_to_x, -self._lane),
            Part("candidate", x_to_d, -self._lane),
        ]
        in_parts = Bar(crossing, [Block(part.role, part.trail.length) for part in parts])
        swapped = Bar(
            f"Ends swapped: {apart}",
            [
                Block("path", a_to_x.length, comes_from=0),
                Block("path", x_to_d.length, comes_from=3),
                Block("candidate", b_to_x.length, comes_from=2),
                Block("candidate", x_to_c.length, comes_from=1),
            ],
        )

        drawn = Scene(
            f"The red path {a} → {c} and the blue path {b} → {d} add up to {whole.sum}. Red "
            f"leaves no way from {b} to {d} that avoids it, so the two must meet (grey).",
            self._pair(red, blue),
            [self._to_beat, whole],
            shared=stretches(red, blue),
        )
        cut = Scene(
            f"{self._where_they_meet(red, blue, x)} Cut both there. Red falls into "
            f"{summed(a_to_x.length, x_to_c.length)}, and blue into "
            f"{summed(b_to_x.length, x_to_d.length)}.",
            drawn.strokes,
            [self._to_beat, in_parts],
            parts,
            {x: meeting},
        )
        exchanged = Scene(
            f"Swap their ends at {x}. Red now leads {a} → {d}, and blue {b} → {c}. They are made "
            "of the same four parts, so the sum is still "
            f"{summed(new_red.length, new_blue.length)}.",
            [
                stroke._replace(was=was)
                for stroke, was in zip(self._pair(new_red, new_blue), attempt, strict=True)
            ],
            [self._to_beat, in_parts, swapped],
            meetings=cut.meetings,
        )
        is_tie = red.weight + blue.weight == self._a_to_d.weight + self._b_to_c.weight
        attempted = in_brief(total([red.length, blue.length]))
        tightened = Scene(
            f"The shortest paths {apart} (green) cannot be longer than the swapped ones. They add "
            f"up to {self._to_beat.sum}, "
            + ("a tie, which the inequality allows. " if is_tie else f"less than {attempted}. ")
            + f"So no paths {crossing} can add up to less.",
            self._green(new_red, new_blue),
            exchanged.bars,
        )
        return [drawn, cut, exchanged, tightened]

    def examples(self) -> list[Clicks]:
        """The two shortest paths, and then blue paths that try to get round an end of the red."""
        red, plane = self._a_to_c, self.plane
        blues = [self._b_to_d]
        for end in (self._a, self._c):
            there = shortest_way(plane, self._b, end, [*red.vertices, self._d])
            if there and (onwards := shortest_way(plane, end, self._d, red.vertices)):
                blues.append(there + onwards)
        return [red.vertices[1:] + blue.vertices[1:] for blue in dict.fromkeys(blues)]

    @property
    def _to_beat(self) -> Bar:
        a, b, c, d = self._names
        blocks = [Block("best", self._a_to_d.length), Block("best", self._b_to_c.length)]
        return Bar(f"Shortest {a} → {d} and {b} → {c}", blocks)

    def _pair(self, *walks: Trail) -> list[Stroke]:
        looks = ("path", self._lane), ("candidate", -self._lane)
        return [Stroke(role, walk, lane) for (role, lane), walk in zip(looks, walks, strict=False)]

    def _green(self, was_red: Trail | None = None, was_blue: Trail | None = None) -> list[Stroke]:
        return [
            Stroke("best", self._a_to_d, self._lane, was=was_red),
            Stroke("best", self._b_to_c, -self._lane, was=was_blue),
        ]

    @staticmethod
    def _where_they_meet(red: Trail, blue: Trail, x: str) -> str:
        if len(set(red.vertices) & set(blue.vertices)) == 1:
            return f"They meet at {x}."
        return f"They share several vertices, and any one will do. Take {x}, the first on red."


def comes_in_order(rim: Sequence[int], corners: Sequence[int]) -> bool:
    """Whether one trip round the rim can visit the corners in this order."""
    trips = (iter([*rim[k:], *rim[:k]]) for k, vertex in enumerate(rim) if vertex == corners[0])
    return any(all(corner in trip for corner in corners) for trip in trips)


def telling_corners(plane: PlaneCore, offered: Sequence[int]) -> Sequence[int]:
    """Four of the vertices, which come in order round a face, whose paths make a clear picture."""
    offered = list(dict.fromkeys(offered))
    count = min(len(offered), _MOST_PLACES)
    places = [offered[k * len(offered) // count] for k in range(count)]
    ways = {(u, v): shortest_way(plane, u, v) for u in places for v in places if u != v}

    def choices() -> Iterator[tuple[tuple[int, ...], tuple[int, ...]]]:
        for four in (*combinations(places, 4), *combinations(places[::-1], 4)):
            for turn in range(4):
                a, b, c, d = corners = four[turn:] + four[:turn]
                red, blue, one, other = ways[a, c], ways[b, d], ways[a, d], ways[b, c]
                if red and blue and one and other:
                    shared = set(red.vertices) & set(blue.vertices)
                    is_strict = one.weight + other.weight < red.weight + blue.weight
                    x = min(shared)
                    least = min(
                        min(way.place(x), len(way.darts) - way.place(x)) for way in (red, blue)
                    )
                    yield (
                        (
                            shared.isdisjoint(corners),
                            is_strict,
                            -len(shared),
                            least,
                            len(one.darts) + len(other.darts),
                        ),
                        corners,
                    )

    if best := max(choices(), key=lambda choice: choice[0], default=None):
        return best[1]
    raise InputError("found no four vertices round the face that arcs join across it; give corners")
