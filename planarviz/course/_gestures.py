"""What each tool of the explorer does to a scene, and what it then has to say."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import networkx as nx
import numpy as np

from .._errors import InputError
from .._facade import core_of, facade_of
from .._numbers import Number, as_number
from ..draw import Sheet
from ..graph import Floats
from ..proof import Scene
from ..proof.scenes import SceneCore, edits
from ..proof.scenes.explaining import Reason, after_a_corridor, after_an_edit
from ..proof.scenes.pulling import pulled, stroke_to

_MOST_POINTS = 20_000


@dataclass(frozen=True)
class Gesture:
    """A message from the browser, about the picture of `scene` on `sheet`."""

    scene: SceneCore
    sheet: Sheet
    message: dict[str, Any]

    def outcome(self) -> tuple[SceneCore, Reason]:
        """A pull that the algorithm will not follow leaves the scene as it is."""
        tool, scene = self.message["action"], self.scene
        if tool in ("pull", "pull green"):
            name = "C_i" if tool == "pull" else "C"
            by_list = "points" not in self.message
            stroke = stroke_to(scene, name, self.faces[0]) if by_list else self.points
            pull = pulled(scene, name, stroke)
            return pull.scene or scene, pull.reason
        if tool == "corridor":
            corridor = self._corridor()
            result = edits.reweighed(scene, dict.fromkeys(corridor, self.weight))
            return result, after_a_corridor(scene.outcome, result.outcome, corridor)
        result = self._edited(tool)
        reason = after_an_edit(scene.outcome, result.outcome)
        return result, replace(reason, text=f"{result.remark} {reason.text}".strip())

    def _edited(self, tool: str) -> SceneCore:
        scene, plane = self.scene, self.scene.plane
        if tool in ("s", "t", "p_i", "p_k"):
            vertex = str(plane.names[self.vertices[0]])
            return core_of(facade_of(scene, Scene).moved(**{tool: vertex}))
        if tool == "vertex":
            return edits.vertex_moved(scene, self.vertices[0], self.points[-1])
        if tool == "hole":
            return edits.hole_toggled(scene, self.faces[0])
        if tool == "move hole":
            return edits.hole_moved(scene, self.faces[0], self.faces[-1])
        if tool in ("piece", "new piece"):
            piece = self._piece_at(self.faces[0]) if tool == "piece" else None
            return edits.painted(scene, self.faces, piece=piece)
        if tool == "weight":
            return edits.reweighed(scene, {self.darts[0]: self.weight})
        if tool != "reverse":
            raise InputError(f"there is no tool {tool!r}")
        dart = self.darts[0]
        there, back = plane.lengths[dart], plane.lengths[dart ^ 1]
        if there == back:
            arc = plane.diagram.arc_text(dart)
            raise InputError(f"{arc} weighs the same both ways; set one to inf to take it away")
        return edits.reweighed(scene, {dart: back, dart ^ 1: there})

    def _piece_at(self, face: int) -> int:
        """The one that has most of its edges."""
        round_it = self.scene.plane.embedding.boundary(face)
        return Counter(self.scene.bench.division.pieces_along(round_it)).most_common(1)[0][0]

    def _corridor(self) -> list[int]:
        """A quick stroke may skip some vertices."""
        plane, stops = self.scene.plane, self.vertices
        lattice = nx.Graph(plane.embedding.tail.reshape(-1, 2).tolist())
        legs = (plane.named(nx.shortest_path(lattice, u, v)) for u, v in pairwise(stops))
        if not (darts := [plane.lightest_dart(*arc) for leg in legs for arc in pairwise(leg)]):
            raise InputError("drag from vertex to vertex to paint a corridor")
        return darts

    # The browser counts its targets: first the vertices, then the darts, and then the faces.

    @property
    def vertices(self) -> list[int]:
        return self._picked(0, len(self.scene.plane.names))

    @property
    def darts(self) -> list[int]:
        return self._picked(len(self.scene.plane.names), self.scene.plane.embedding.dart_count)

    @property
    def faces(self) -> list[int]:
        embedding = self.scene.plane.embedding
        return self._picked(embedding.vertex_count + embedding.dart_count, embedding.face_count)

    def _picked(self, first: int, count: int) -> list[int]:
        picked = self.message.get("picked")
        if not picked or not all(index in range(first, first + count) for index in picked):
            raise InputError("that is no longer in the picture")
        return [int(index) - first for index in picked]

    @property
    def points(self) -> Floats:
        """The browser measures from the upper left corner of the sheet, in points."""
        given = self.message.get("points")
        if (
            not isinstance(given, list)
            or not 0 < len(given) <= _MOST_POINTS
            or not all(
                len(point) == 2
                and all(isinstance(x, int | float) and math.isfinite(x) for x in point)
                for point in given
            )
        ):
            raise InputError("drag with this tool")
        (left, _), (_, top) = self.sheet.extent
        return np.array([left, top]) + np.array(given) * (1, -1) * self.sheet.pt

    @property
    def weight(self) -> Number:
        return typed_weight(self.message.get("value"))


def typed_weight(text: object) -> Number:
    if (weight := as_number(text)) is None or weight < 0:
        raise InputError(f"the weight must be a number from 0 up, or inf, and not {text!r}")
    return weight
