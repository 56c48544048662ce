"""Maximum flows: as the conquer step of "cfn", and for a minimum st-cut."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from .. import trace as ev
from .._numbers import Number, in_brief
from .._words import count, vertices
from ..draw import Mark, dots
from ..draw.geometry import Walls, left_of, point_along
from ..graph import Floats
from ._fit import require, required
from ._flow_values import FlowLabels, FlowValues
from ._lengths import exact
from ._separators import SeparatorTeller, dividing
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows

_FLOW: Listing = (
    ("flow", "Flow(H, source, sink): grow a shortest-path tree of H"),
    ("augment", "  fill the one path from source to sink that avoids the tree"),
    ("", "  swap its bottleneck into the tree, and repeat"),
    ("flow-cut", "  until the bottleneck closes a cycle: a minimum cut"),
    ("keep", f"  {KEEP}"),
)
_ST_CUT: Listing = (
    ("start", "MinimumCut(G, s, t)"),
    ("connectivity", "  if no edges lead from s to t: return the component of s"),
    ("dual", "  H ← the dual of G; a missing arc has length 0"),
    ("", "  Flow(H, s, t)"),
    ("keep", "  keep its cycle"),
    ("return", "  return the arcs that the cycle crosses"),
)


class FlowTeller(SeparatorTeller):
    divide_listing = dividing(
        ("incise", "  Flow(H, s*, t*) and Flow(H, t*, s*), for the faces at P's ends")
    )
    _flow: Number = 0
    _walls: Walls | None = None
    _values: FlowValues | None = None

    @opens(ev.FlowStarted)
    def flow_call(self, event: ev.FlowStarted, caller: ev.Event | None) -> Opened:
        return Opened("Maximum flow", _FLOW)

    @shows(ev.FlowStarted)
    def flow_started(self, event: ev.FlowStarted, setting: Setting) -> Shown:
        require(len(event.corners) == 2, "needs two corners")
        self.require_within(setting.present, event.corners)
        # A dual dart is crossed against its own arc, so in the graph the flow runs back.
        corners = event.corners[::-1] if self.is_cut else event.corners
        self._flow, self._ends = 0, [self._in_face(corner, setting) for corner in corners]
        edges = np.flatnonzero(setting.present).tolist()
        self._walls = Walls([self.drawing.lines[edge] for edge in edges], self.drawing.spacing)
        labels = setting.labels.fork()
        setting.region = [dots("terminal", self._ends)] + [
            labels.beside("candidate-label", name, point, clear=2)
            for name, point in zip(("source", "sink"), self._ends, strict=True)
        ]
        self._values = None
        of_p = [m for m in setting.separator if m.role in ("closing", "path") or m.text == "P"]
        names = [m for m in setting.region if m.text]
        labels = self.labels_among([*setting.marks, *names])
        of_p = [
            labels.beside("path-label", "P", m.about, maths=True) if m.about is not None else m
            for m in of_p
        ]
        return Shown(self.why_a_flow(), setting.marks + of_p + setting.region)

    def why_a_flow(self) -> str:
        if isinstance(self.previous, ev.SeparatingCycleFound | ev.Improved):
            return (
                "A cycle that crosses the separator may run either way round. So the source and "
                "the sink, at the two ends of P, now change places, and the flow starts again at 0."
            )
        capacity = (
            "An arc can carry as much flow as it weighs."
            if self.is_cut
            else "As much flow may cross an arc, from its left to its right, as the arc is long."
        )
        return (
            "We seek a cycle that passes between the faces at the two ends of P, the source and "
            "the sink. The largest flow from one to the other equals the length of the shortest "
            f"such cycle. {capacity}"
        )

    @shows(ev.FlowAugmented)
    def flow_augmented(self, event: ev.FlowAugmented, setting: Setting) -> Shown:
        walls = required(self._walls, "the start of a flow")
        require(event.bottleneck, "has no bottleneck")
        crossings = [self._across(dart) for dart in event.path]
        if self.is_cut:
            on_input = flow = self.sheet.arrows("flow", crossings[::-1], grows=True)
        else:
            on_input, flow = [], self.sheet.arrows("flow", crossings, grows=True)
            flow.append(self._within_faces(crossings, walls))
        tree = Mark("branch", "lines", [self.drawing.line(dart) for dart in event.darts])
        full = self.sheet.walk("path", self.drawing.walk(event.bottleneck))

        if self._values is None and FlowLabels.fit(self.graph, self.sheet):
            embedding = self.drawing.embedding
            self._values = FlowValues(
                event, embedding, setting.present, setting.vertices, self.lengths
            )
        if self._values:
            self._values.augment(event)
        caption = self._push(event)
        self._flow = event.value
        if self.is_cut:
            lines = [self.graph.arc_line(self.sheet, dart) for dart in event.bottleneck]
            on_input = [*on_input, Mark("bottleneck", "lines", lines)]
        plain = [mark for mark in setting.marks if mark.role not in ("dart-arrow", "dart-length")]
        marks = self.with_lengths([*plain, *setting.region, tree, *flow, *full], event.bottleneck)
        return self._with_the_flow(Shown(caption, marks, on_input))

    def _push(self, event: ev.FlowAugmented) -> str:
        start = (
            "First, flow goes round in circles until the thick darts, a shortest-path tree, are "
            "full. Just one path from source to sink, the blue one, crosses none of them."
            if isinstance(self.previous, ev.FlowStarted)
            else "The thick darts are full, and only the blue path from source to sink avoids them."
        )
        before, after = in_brief(self._flow), in_brief(event.value)
        if event.value == self._flow:
            return f"{start} The red dart on it is full already, so the flow stays at {after}."
        if math.inf in (event.value, self._flow, *map(self.lengths.of, event.bottleneck)):
            return (
                f"{start} The red dart that limits it has no finite length, and counts as very "
                f"long. The flow grows from {before} to {after}."
            )
        amount = self.lengths.text(exact(event.value) - exact(self._flow))
        effect = "fills the red dart"
        if self.is_cut and not any(self.graph.weights[dart] for dart in event.bottleneck):
            effect = "takes back all the flow on the red arc"
        elif self.is_cut and not all(self.graph.weights[dart] for dart in event.path):
            effect += ", and takes back flow where the path runs against an arc"
        growth = f"The flow grows from {before} to {after}."
        return f"{start} Push {amount} along it. That {effect}. {growth}"

    def _with_the_flow(self, shown: Shown) -> Shown:
        """If the input has room, its weights give way to the flow and the capacity of each arc."""
        if not (self._values and self._values.known):
            return shown
        marks = [*self._flow_labels.marks(self._values), *self.best_marks, *shown.on_input]
        title = f"Flow/capacity. Total: {in_brief(self._flow)}"
        return shown._replace(instead_of_input=(title, marks))

    @cached_property
    def _flow_labels(self) -> FlowLabels:
        return FlowLabels(self.graph, self.sheet, self.lengths, self._input)

    @shows(ev.SeparatingCycleFound)
    def separating_cycle_found(self, event: ev.SeparatingCycleFound, setting: Setting) -> Shown:
        require(event.cycle, "has an empty cycle")
        line = self.drawing.walk(event.cycle)
        marks = setting.marks + setting.region + self.sheet.walk("candidate", line, grows=True)
        shown = Shown(
            f"After {count(event.pivots + 1, 'push', 'pushes')}, full darts close the blue cycle "
            "between the source and the sink, so no more flow can pass. Its length, "
            f"{self.lengths.sum_along(event.cycle, event.length)}, equals the flow. So no cycle "
            "that runs this way round between them is shorter.",
            self.with_lengths(marks, event.cycle),
            on_input=[Mark("candidate", "lines", [line], grows=True)],
        )
        return self._with_the_flow(shown)

    def _in_face(self, corner: int, setting: Setting) -> Floats:
        drawing, graph = self.drawing, self.graph.drawing
        if self.is_cut:  # the face is a vertex of the graph
            return graph.points[graph.embedding.head[corner]]
        inward = drawing.corner(corner, setting.present)[0]
        reach = min(0.35 * drawing.spacing, 18 * self.sheet.pt)  # which the margin has room for
        return drawing.points[drawing.embedding.tail[corner]] + reach * inward

    def _within_faces(self, crossings: list[Floats], walls: Walls) -> Mark:
        """Join each crossing to the next, where a straight line can."""
        gaps = np.vstack([self._ends[0], *crossings, self._ends[1]]).reshape(-1, 2, 2)
        return Mark("flow-link", "lines", list(gaps[walls.clear(gaps[:, 0], gaps[:, 1])]))

    def _across(self, dart: int) -> Floats:
        if self.is_cut:
            return self.graph.drawing.line(dart)
        middle, direction = point_along(self.drawing.line(dart), 0.5)
        return middle + np.outer((0.22, -0.22), left_of(direction)) * self.drawing.spacing


class StCutTeller(FlowTeller):
    shows_queues = False
    _ends_in_the_graph: tuple[int, ...] = ()

    def look_ahead(self, trace: ev.Trace) -> None:
        flow = next((event for event in trace if isinstance(event, ev.FlowStarted)), None)
        if flow and len(flow.corners) == 2:
            heads = self.graph.drawing.embedding.head[list(flow.corners[::-1])]
            self._ends_in_the_graph = tuple(heads.tolist())

    def started(self, event: ev.Started, setting: Setting) -> Shown:
        points, labels = self.graph.drawing.points, self._input_labels.fork()
        self._input += [
            labels.beside("candidate-label", name, points[vertex], clear=7)
            for name, vertex in zip(("source", "sink"), self._ends_in_the_graph, strict=False)
        ]
        return super().started(event, setting)

    def why_a_flow(self) -> str:
        return (
            "Send as much flow as possible from the source to the sink, starting from 0. An arc "
            "can carry as much as it weighs, so the largest flow equals the weight of the lightest "
            "cut. Shortest paths in the dual will steer the flow."
        )

    def main_listing(self) -> Listing:
        return _ST_CUT

    def goal(self, graph: ev.Snapshot) -> str:
        return (
            f"The graph has {vertices(len(graph.labels))}. We want the lightest set of arcs whose "
            "removal leaves no path from the source to the sink."
        )

    def closed_side_found(self, event: ev.ClosedSideFound, setting: Setting) -> Shown:
        return Shown(
            "No edges lead from the source to the sink. So no arc leaves the amber part of the "
            "graph, which holds the source, and that cut weighs 0.",
            super().closed_side_found(event, setting).search,
        )

    def where_found(self, event: ev.Finished) -> str:
        return ""
