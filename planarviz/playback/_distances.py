"""What the turns of a search look like: distances beside the vertices, and the queue above."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from .._words import isolated, shortened
from ..draw import Labeller, Mark, Sheet, dots
from ..draw.geometry import joined, unit
from ..graph import Floats
from ._lengths import Lengths
from ._replay import Hop, Route, Turn, Verdict
from ._turns import closed_by, gains, is_second

_QUEUE = 20  # points high
_MARGIN = 14  # points on each side, for the distances of the outermost vertices
_DOTS = {"settled-label": "settled", "queued-label": "queued", "spent-name": "spent"}


def with_room_for_turns(sheet: Sheet) -> tuple[Sheet, Sheet]:
    """A wider sheet for labels, and that one with a strip for the queue on top."""
    wider = replace(sheet, extent=sheet.extent + sheet.pt * np.array([[-_MARGIN, 0], [_MARGIN, 0]]))
    return wider, replace(wider, extent=wider.extent + sheet.pt * np.array([[0, 0], [0, _QUEUE]]))


def widest_in(turns: Sequence[Turn], lengths: Lengths) -> str:
    """As wide as any distance that these turns write."""
    routes = (route for turn in turns for route in (turn.route, *turn.queue))
    return "0" * max(len(lengths.text(route.distance)) for route in routes) + "?"


class Distances:
    """For one drawing, closed or opened. Searches that share it also share its marks."""

    def __init__(
        self,
        sheet: Sheet,
        lengths: Lengths,
        places: Mapping[int, tuple[str, Floats]],
        line_of: Callable[[int], Floats],
        labels: Labeller,
        widest: str,
        usual: Sequence[Mark] = (),
    ) -> None:
        """`places` has each vertex's name and point. Its label stays near its `usual` one.

        Each label has room for the number `widest`, so that none moves as its distance changes.
        """
        self._sheet, self._lengths, self._places = sheet, lengths, places
        self._line_of, self._labels = line_of, labels
        labels.reserve([point for _, point in places.values()], 4)
        self._slots = {
            vertex: labels.beside(
                "settled-label",
                f"{shortened(name)}: {widest}",
                point,
                towards=unit(usual[vertex].parts[0] - point) if usual else None,
                clings=True,
            )
            for vertex, (name, point) in places.items()
        }
        self._made: dict[tuple[object, ...], list[Mark]] = {}
        (left, _), (right, top) = sheet.extent + 2 * sheet.pt * np.array([[1], [-1]])
        bottom = top - (_QUEUE - 3) * sheet.pt
        corners = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
        self._strip = Mark("queue-area", "areas", [np.array(corners)])

    def name(self, vertex: int) -> str:
        """As it should stand among words and lengths."""
        name = isolated(shortened(self._places[vertex][0]))
        return f"vertex {name}" if name.isdecimal() else name

    def after(
        self, turns: Sequence[Turn], vertices: Collection[int], spent: Collection[int] = ()
    ) -> list[Mark]:
        """Each of the `vertices` with what is known of it. Those `spent` have had their search."""
        known = {route.vertex: ("queued-label", route) for route in reversed(turns[-1].queue)}
        known |= {turn.route.vertex: ("settled-label", turn.route) for turn in reversed(turns)}
        marks = []
        for vertex in vertices:
            role, route = known.get(
                vertex, ("spent-name" if vertex in spent else "minor-name", None)
            )
            number = f": {self._lengths.text(route.distance)}" if route else ""
            marks += self._vertex(vertex, role, number + "?" * (role == "queued-label"))
        return marks

    def turn(self, turns: Sequence[Turn]) -> list[Mark]:
        """The tree so far, and what the last of these turns did."""
        turn, marks = turns[-1], []
        for each in turns[1:]:
            marks += [] if each.is_second else self._hop("tree", each.route.hops[-1])
        if walk := closed_by([turn]) or (turn.is_second and turn.route):
            marks += self.walk(walk)
        better = {
            route.hops[-1]: "second-route" if is_second(route, turns) else "improving"
            for route in (offer.route for offer in gains(turn))
        }
        arrival = turn.route.darts[-1:]
        for offer in turn.offers:
            hop = offer.route.hops[-1]
            if hop in better:
                marks += self._hop(better[hop], hop)
            elif offer.verdict is not Verdict.CLOSES and [hop.darts[0] ^ 1] != arrival:
                marks += self._hop("scanned", hop)
        return [*marks, *self._dot("current", turn.route.vertex)]

    def with_lengths(self, turn: Turn, marks: Sequence[Mark]) -> list[Mark]:
        """Those of the darts whose sums the caption gives."""
        routes = [offer.route for offer in gains(turn)] + list(filter(None, [closed_by([turn])]))
        darts = [dart for route in routes for dart in route.hops[-1].darts]
        return self.written(darts, marks)

    def written(self, darts: Sequence[int], marks: Sequence[Mark]) -> list[Mark]:
        return self._lengths.written(
            "walk-length", darts, marks, self._line_of, self._labels.fork()
        )

    def walk(self, route: Route) -> list[Mark]:
        line = self._sheet.beside(joined(map(self._line_of, route.darts)))
        return self._sheet.walk("candidate", line, grows=True)

    def queue(self, text: str) -> list[Mark]:
        if ("queue", text) not in self._made:
            middle = self._strip.parts[0][:4].mean(axis=0)
            self._made["queue", text] = [self._strip, Mark("queue", "text", [middle], text)]
        return self._made["queue", text]

    def _vertex(self, vertex: int, role: str, number: str) -> list[Mark]:
        if (key := (role, vertex, number)) not in self._made:
            text = isolated(shortened(self._places[vertex][0])) + number
            label = self._labels.reworded(self._slots[vertex], role, text)
            self._made[key] = [label, *(self._dot(_DOTS[role], vertex) if role in _DOTS else ())]
        return self._made[key]

    def _dot(self, role: str, vertex: int) -> list[Mark]:
        return self._made.setdefault((role, vertex), [dots(role, [self._places[vertex][1]])])

    def _hop(self, role: str, hop: Hop) -> list[Mark]:
        if (role, hop) not in self._made:
            line = joined(map(self._line_of, hop.darts))
            line = line if role == "tree" else self._sheet.beside(line, 0.7)
            self._made[role, hop] = self._sheet.arrows(role, [line], grows=role != "tree")
        return self._made[role, hop]
