"""Which states of the atlas, the quiz and the workbench a page carries."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from ..proof import LEAVES, leaf
from ..widgets import Message, RecordableEditor, Send
from ._atlas import Atlas, Quiz
from ._explorer import Explorer
from ._recorded_explorer import Scenes
from ._workbench import Workbench


class Leaves(RecordableEditor, Atlas):
    def position(self) -> Hashable:
        return self._leaf

    def jumps(self) -> list[Message]:
        return [
            {"action": "show", "leaf": name, "drawing": number}
            for name in LEAVES
            for number in range(len(leaf(name).drawings))
        ]

    def note(self) -> str:
        return "Here every case works, but its weights are fixed."


class Questions(RecordableEditor, Quiz):
    _QUESTIONS = 20

    def prepare(self) -> None:
        self._first_seed = self._seed

    def position(self) -> Hashable:
        return (self._seed - self._first_seed) % self._QUESTIONS

    def moves(self) -> list[Message]:
        return [{"action": "next"}]


def _solve(problem: str) -> Message:
    return {"action": "solve", "problem": problem, "method": "reif", "uTurns": False}


class Drawings(RecordableEditor, Workbench):
    _CORNERS = ((150, 170), (320, 55), (490, 170), (320, 285))

    def position(self) -> Hashable:
        return self._graph, self._answer, self._last_answer

    def note(self) -> str:
        return "Here you can follow the tour, and watch its runs."

    def tour(self, send: Send) -> Iterator[str]:
        def arc(tail: str, head: str, weight: int) -> Message:
            ends = [list(self._graph).index(vertex) for vertex in (tail, head)]
            return {"action": "arc", "picked": ends, "weight": str(weight)}

        yield "This is the workbench as it opens. Step on to see a graph drawn and solved."
        send({"action": "clear"})
        send(*({"action": "vertex", "picked": [], "point": point} for point in self._CORNERS))
        yield "We cleared the canvas, and clicked in four places with the tool Vertex."
        send(arc("a", "b", 4), arc("b", "c", 2), arc("c", "d", 6), arc("b", "d", 3))
        yield "With the tool Arc, we dragged from vertex to vertex. No arc leads back to a yet."
        send(_solve("cut"))
        yield "We pressed Solve. Nothing leaves the amber side, so there is nothing to block."
        send(arc("d", "a", 5))
        yield "We added d → a. Now every vertex can reach every other. Which cut is the lightest?"
        send(arc("a", "c", 1))
        yield "We tried to add a → c. It is refused, so that the drawing stays plane."
        send(_solve("cut"))
        yield "We pressed Solve again, and the cut is green. Watch the run to see how it was found."
        send(_solve("cycle"))
        yield "We asked for the shortest cycle instead. Compare it with the way round by c."


RECORDABLE: dict[type, type[RecordableEditor]] = {
    Explorer: Scenes,
    Atlas: Leaves,
    Quiz: Questions,
    Workbench: Drawings,
}
