"""Which states of the explorer a page carries."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from functools import lru_cache

import shapely

from .._facade import core_of
from .._numbers import in_brief
from ..proof import PRESETS, Scene, preset
from ..proof.scenes import scene_panel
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
        others = () if self.scene == preset("blank") else map(preset, PRESETS)
        self._unedited = {_without_incision(s): s for s in (self.scene, *others)}
        self._first = self.scene

    def position(self) -> Hashable:
        return self.scene, self._last_answer, self._reason.instead and self._reason.text

    def jumps(self) -> list[Message]:
        return list(map(_load, PRESETS))

    def moves(self) -> list[Message]:
        is_offered = _without_incision(self.scene) in self._unedited
        incisions = list(map(_incise, _INCISIONS)) if is_offered else []
        if self._reason.instead:
            return [{"action": "dismiss"}]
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
        if not points:
            return []
        near = shapely.MultiPoint(points).envelope
        return [
            self._punch(*corners)
            for corners in whole.plane.faces.values()
            if near.covers(shapely.MultiPoint([place[v] for v in corners]))
        ]

    def _obey(self, message: Message) -> str:
        unedited = self._unedited.get(_without_incision(self.scene))
        if message["action"] != "incision" or unedited is None:
            super()._obey(message)
        else:
            self._go_to(_incised(unedited, message["value"]))
        # Several ways lead to a state, so its words must fit them all.
        if not message["action"].startswith(("pull", "preset")):
            self._go_to(self.scene)
        return ""

    def note(self) -> str:
        if len(self._unedited) == 1:
            return "Here you can follow the tour, and look at every preset."
        note = "Here you can follow the tour, and try every preset with every incision."
        return note + (" You can punch one hole in a finger." if self._holes_to_try() else "")

    def tour(self, send: Send) -> Iterator[str]:
        if self.scene == preset("blank"):
            return self._from_blank(send)
        has_cover = core_of(self.scene).content.incision in ("cover", "repaired")
        return self._past_the_cover(send) if has_cover else self._round_a_hole(send)

    def _from_blank(self, send: Send) -> Iterator[str]:
        send(punch := self._punch("h8", "i8", "i9", "h9"))
        yield "We punched a hole just beneath the green cycle."
        send(pull := {**punch, "action": "pull"})
        yield "We grabbed Cᵢ below P, and pulled it over the hole. The weights were found for us."
        send(
            {
                "action": "move hole",
                "picked": [*punch["picked"], self._face("k10", "l10", "l11", "k11")],
            }
        )
        yield "We dragged the hole out of the finger."
        send({"action": "undo"}, _incise("explicit"))
        yield f"We put the hole back, and really cut the piece. Cᵢ grows to {self._length()}."
        send(_load("blank"))
        send(self._stroke("pull", "f5", "f3"))
        yield "We started again, and tried to pull the upper half of Cᵢ down across P."
        send(_load("blank"), self._stroke("pull", "k3", "k6", "o6"))
        yield "We tried to pull a finger out of R."
        send(_load("blank"), _incise("cover"), punch, pull)
        yield "With the cover of notebook 6, the finger may not go once round the hole."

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

    def _stroke(self, action: str, *near: str) -> Message:
        """Through points a little to the right of some vertices, and above them."""
        core = core_of(self.scene)
        sheet, drawing = scene_panel(core).sheet, core.plane.drawing
        points = drawing.points[list(map(core.plane.vertex, near))] + 0.3 * drawing.spacing
        (left, _), (_, top) = sheet.extent
        self._sheet = sheet
        return {"action": action, "points": ((points - (left, top)) * (1, -1) / sheet.pt).tolist()}

    def _punch(self, *corners: Hashable) -> Message:
        return {"action": "hole", "picked": [self._face(*corners)]}

    def _face(self, *corners: Hashable) -> int:
        """The targets are the vertices, then the darts, and then the faces."""
        plane = self.scene.configuration.plane
        face = list(map(set, plane.faces.values())).index(set(corners))
        return len(plane.vertices) + len(plane.darts) + face
