"""Which states of the boards on doors and on flows a page carries."""

from __future__ import annotations

from collections.abc import Hashable

from ..widgets import Message, RecordableBoard
from ._doors import DoorBoard
from ._pushing import FlowBoard


class Doors(RecordableBoard, DoorBoard):
    """Every root, face and door together would be thousands of states."""

    def prepare(self) -> None:
        self._first_root = self._view.tree.walls.root

    def position(self) -> Hashable:
        tree = self._view.tree
        place = tree.walls.root, tree.split, self._start, self._here
        return place, self._shut, self._remark, self._moving

    def jumps(self) -> list[Message]:
        return [{"pick": vertex} for vertex in range(len(self._plane.names))]

    def moves(self) -> list[Message]:
        tree, vertices = self._view.tree, len(self._plane.names)
        is_first_root = tree.walls.root == self._first_root
        if tree.door_onward(self._here) is not None:
            actions = ["One door", "Walk to the end"] if is_first_root else ["Walk to the end"]
        else:
            actions = [] if tree.is_balanced(tree.fullest_door(self._here)) else ["Add chords"]
        targets: list[int] = []
        if is_first_root:
            if tree.split is None:
                targets += range(vertices + tree.embedding.edge_count, len(self._view.targets))
            if self._start == self._here == self._first_face:
                targets += [vertices + door // 2 for door in tree.doors[::2]]
        return [*({"action": name} for name in actions), *({"pick": each} for each in targets)]

    def note(self) -> str:
        return (
            "Here you can walk to the end with any root. With the first root you can also stand in "
            "any face, and from the first face you can shut any door."
        )


class Flows(RecordableBoard, FlowBoard):
    def position(self) -> Hashable:
        return self._flow.amounts, tuple(self._path), tuple(self._pushed), self._remark

    def moves(self) -> list[Message]:
        again: Message = {"action": "Start again"}
        if self._flow.is_maximum:
            return [again]
        picks = [{"pick": vertex} for vertex in (*self._path[:-1], *self._onward())]
        return [again, {"action": "Find a path"}, *picks]


RECORDABLE: dict[type, type[RecordableBoard]] = {DoorBoard: Doors, FlowBoard: Flows}
