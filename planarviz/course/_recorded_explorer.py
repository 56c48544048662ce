"""Which states of the explorer a page carries."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import lru_cache

import shapely

from .._facade import core_of
from .._numbers import in_brief
from ..proof import PRESETS, Scene, preset
from ..widgets import Message, RecordableEditor, Send
from ._explorer import Explorer

_INCISIONS = ("explicit", "implicit", "cover", "repaired")
_incised = lru_cache(64)(Scene.incised)  # Four messages lead to each, and it runs the algorithm.


def _load(name: str) -> Message:
    return {"action": "preset", "value": name}


def _incise(kind: str) -> Message:
    return {"action": "incision", "value": kind}


def _without_incision(scene: Scene) -> Hashable:
    return replace(core_of(scene).content, incision="")


class Scenes(RecordableEditor, Explorer):
    """Every preset with every incision, and a tour of edits that suits the first scene."""

    def prepare(self) -> None:
        self._unedited = {_without_incision(s): s for s in (self.scene, *map(preset, PRESETS))}
        self._first = self.scene

    def position(self) -> Hashable:
        return self.scene, self._last_answer

    def jumps(self) -> list[Message]:
        return list(map(_load, PRESETS))

    def moves(self) -> list[Message]:
        is_offered = _without_incision(self.scene) in self._unedited
        incisions = list(map(_incise, _INCISIONS)) if is_offered else []
        return incisions + self._holes_to_try()

    def _holes_to_try(self) -> list[Message]:
        """In the first scene, one hole in or between its fingers. A second click fills that."""
        content, first = core_of(self.scene).content, core_of(self._first).content
        if (
            first.holes
            or first.incision != "implicit"
            or replace(content, holes=first.holes) != first
        ):
            return []
        if content.holes:
            return [self._punch(*content.holes[0])]
        whole, place = self.scene.configuration, self.scene.graph.nodes(data="pos")
        points = [
            place[v] for finger in whole.fingers if finger.simple for v in finger.walk.vertices
        ]
        near = shapely.MultiPoint(points).envelope
        return [
            self._punch(*corners)
            for corners in whole.plane.faces.values()
            if near.covers(shapely.MultiPoint([place[v] for v in corners]))
        ]

    def _obey(self, message: Message) -> str:
        unedited = self._unedited.get(_without_incision(self.scene))
        if message["action"] != "incision" or unedited is None:
            return super()._obey(message)
        self._go_to(_incised(unedited, message["value"]))
        return ""

    def note(self) -> str:
        note = "Here you can follow the tour, and try every preset with every incision."
        return note + (" You can punch one hole in a finger." if self._holes_to_try() else "")

    def tour(self, send: Send) -> Iterator[str]:
        has_cover = core_of(self.scene).content.incision in ("cover", "repaired")
        return self._past_the_cover(send) if has_cover else self._round_a_hole(send)

    def _round_a_hole(self, send: Send) -> Iterator[str]:
        send(_load("figure 4c"))
        yield "The blue finger reaches across the green cycle, but no boundary vertex lies in it."
        punch = self._punch(*core_of(preset("figure 4b")).content.holes[0])
        send(punch)
        yield "We punched a hole in the finger. The green cycle needs its two ringed vertices."
        send(_incise("explicit"))
        yield f"We really cut the piece. Cᵢ has no finger now, and grows to {self._length()}."
        send(_incise("implicit"), punch, self._punch("h6", "i6", "h7", "i7"))
        yield "We went back to pretending, and punched a face on P instead. Read why that is safe."
        send(_load("figure 4c"), self._move("p_k", "h6"))
        yield "We filled the hole, and moved pₖ to h6. The green cycle now starts in the finger."
        send(_load("figure 4c"), self._move("p_i", "h6"))
        yield f"We moved pᵢ there instead. This other step has a Cᵢ of length {self._length()}."
        send(_load("lost minimum"))
        yield "In this preset, the green cycle takes a short cut through the hole, and is lost."
        send(self._punch(*core_of(self.scene).content.holes[0]))
        yield f"We filled the hole. Now Cᵢ can take the short cut too, for {self._length()} in all."

    def _past_the_cover(self, send: Send) -> Iterator[str]:
        send(_load("looping finger"))
        yield "Follow Cᵢ from i. Its finger goes twice round the pink hole, so the cover allows it."
        send(_incise("implicit"))
        yield f"Without the cover, once round is enough. Cᵢ shrinks to {self._length()}."
        send(_incise("repaired"))
        yield f"The repair cuts the upper bank out. Cᵢ must leave by t → n, for {self._length()}."
        send(_load("cancelling fingers"))
        yield "In this preset, two fingers go round the hole once each. Their labels cancel."
        send(_incise("repaired"))
        yield "The repair stops these too. Look at the verdict on the green cycle."
        send(_load("figure 4c"), _incise("repaired"))
        yield "This preset has no hole, so the repair cuts nothing. The harmless finger stays."

    def _length(self) -> str:
        return in_brief(self.scene.configuration.C_i.length)

    def _move(self, tool: str, vertex: Hashable) -> Message:
        return {"action": tool, "picked": [self.scene.configuration.plane.vertices.index(vertex)]}

    def _punch(self, *corners: Hashable) -> Message:
        """The targets are the vertices, then the darts, and then the faces."""
        plane = self.scene.configuration.plane
        face = list(map(set, plane.faces.values())).index(set(corners))
        return {"action": "hole", "picked": [len(plane.vertices) + len(plane.darts) + face]}
