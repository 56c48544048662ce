"""The scenes and the captions of maximum flows."""

from __future__ import annotations

import numpy as np

from .. import trace as ev
from .._numbers import Number, in_brief
from .._words import count, vertices
from ..draw import Mark, dots
from ..draw.geometry import Walls, left_of, point_along
from ..graph import Floats
from ._captions import Captions
from ._scenes import Scenes, Setting


class FlowScenes(Scenes):
    def _scene(self, event: ev.Event, setting: Setting) -> list[Mark]:
        drawing = self._drawing
        match event:
            case ev.FlowStarted():
                # A dual dart is crossed against its own arc, so in the graph the flow runs back.
                corners = event.corners[::-1] if self._is_cut else event.corners
                points = [self._in_face(corner, setting) for corner in corners]
                self._ends, edges = points, np.flatnonzero(setting.present).tolist()
                self._walls = Walls([drawing.lines[edge] for edge in edges], drawing.spacing)
                labels = setting.labels.fork()
                setting.region = [dots("terminal", points)] + [
                    labels.beside("candidate-label", name, point, clear=2)
                    for name, point in zip(("source", "sink"), points, strict=True)
                ]
                return setting.marks + setting.separator[:3] + setting.region
            case ev.FlowAugmented():
                crossings = [self._across(dart) for dart in event.path]
                flow = self.sheet.arrows(
                    "flow", crossings[:: -1 if self._is_cut else 1], grows=True
                )
                self._candidate = flow if self._is_cut else []
                flow = flow if self._is_cut else [*flow, self._within_faces(crossings)]
                tree = Mark("branch", "lines", [drawing.line(dart) for dart in event.darts])
                full = self.sheet.walk("path", drawing.walk(event.bottleneck))
                return [*setting.marks, *setting.region, tree, *flow, *full]
            case ev.SeparatingCycleFound():
                line = drawing.walk(event.cycle)
                self._candidate = [Mark("candidate", "lines", [line], grows=True)]
                return (
                    setting.marks + setting.region + self.sheet.walk("candidate", line, grows=True)
                )
        return super()._scene(event, setting)

    def _in_face(self, corner: int, setting: Setting) -> Floats:
        drawing, graph = self._drawing, self._graph.drawing
        if self._is_cut:  # the face is a vertex of the graph
            return graph.points[graph.embedding.head[corner]]
        inward = drawing.corner(corner, setting.present)[0]
        reach = min(0.35 * drawing.spacing, 18 * self.sheet.pt)  # which the margin has room for
        return drawing.points[drawing.embedding.tail[corner]] + reach * inward

    def _within_faces(self, crossings: list[Floats]) -> Mark:
        """Join each crossing to the next, where a straight line can."""
        gaps = np.vstack([self._ends[0], *crossings, self._ends[1]]).reshape(-1, 2, 2)
        return Mark("flow-link", "lines", list(gaps[self._walls.clear(gaps[:, 0], gaps[:, 1])]))

    def _across(self, dart: int) -> Floats:
        if self._is_cut:
            return self._graph.drawing.line(dart)
        middle, direction = point_along(self._drawing.line(dart), 0.5)
        return middle + np.outer((0.22, -0.22), left_of(direction)) * self._drawing.spacing


class FlowCaptions(Captions):
    _flow: Number = 0
    _goal = (
        "A cycle that crosses the separator has the faces at the two ends of P on different sides. "
        "So it is a cut between them, and the lightest is as heavy as the largest flow. Send flow "
        "from source to sink; it may cross a dart by as much as the dart is long."
    )

    def _caption(self, event: ev.Event) -> str:
        match event:
            case ev.FlowStarted():
                self._flow = 0
                if isinstance(self._latest, ev.SeparatingCycleFound | ev.Improved):
                    return (
                        "The cycle may run either way round, so swap the source and the sink, and "
                        "start again."
                    )
                return self._goal
            case ev.FlowAugmented():
                change = "stays at" if event.value == self._flow else "grows to"
                self._flow = event.value
                start = (
                    "First send flow in circles, until the darts of a shortest-path tree (thick) "
                    "are full. Undoing that counts as room too."
                    if isinstance(self._latest, ev.FlowStarted)
                    else "The darts of the thick tree are full."
                )
                return (
                    f"{start} Just one path from source to sink avoids the tree. Fill it: the flow "
                    f"{change} {in_brief(event.value)}, and the red dart is now full too."
                )
            case ev.SeparatingCycleFound():
                return (
                    f"After {count(event.pivots, 'swap')}, full darts close a cycle between source "
                    "and "
                    f"sink, so no more can flow. Its length, {in_brief(event.length)}, equals the "
                    "flow: "
                    "no cycle between them in this direction is shorter."
                )
        return super()._caption(event)


class StCutCaptions(FlowCaptions):
    _goal = (
        "Each vertex of the graph is a face of the dual. The lightest cut from s, the source, to "
        "t, "
        "the sink, is as heavy as the largest flow. Shortest paths in the dual will steer that "
        "flow."
    )

    def _caption(self, event: ev.Event) -> str:
        match event:
            case ev.Started():
                return (
                    f"The graph has {vertices(len(event.graph.labels))}. We want the lightest set "
                    "of "
                    "arcs whose removal leaves s unable to reach t."
                )
            case ev.ClosedSideFound():
                self._best = 0
                return (
                    "No edges lead from s to t, so the part of the graph that holds s is a cut of "
                    "weight 0."
                )
        return super()._caption(event)
