"""Maximum flows: as the conquer step of "cfn", and for a minimum st-cut."""

from __future__ import annotations

import numpy as np

from .. import trace as ev
from .._numbers import Number, in_brief
from .._words import count, vertices
from ..draw import Mark, dots
from ..draw.geometry import Walls, left_of, point_along
from ..graph import Floats
from ._fit import require, required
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
    why_a_flow = (
        "A cycle that crosses the separator has the faces at the two ends of P on different sides. "
        "So it is a cut between them, and the lightest is as heavy as the largest flow. Send flow "
        "from source to sink; it may cross a dart by as much as the dart is long."
    )
    _flow: Number = 0
    _walls: Walls | None = None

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
        is_second = isinstance(self.previous, ev.SeparatingCycleFound | ev.Improved)
        again = (
            "The cycle may run either way round, so swap the source and the sink, and start again."
        )
        return Shown(
            again if is_second else self.why_a_flow,
            setting.marks + setting.separator[:3] + setting.region,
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

        change = "stays at" if event.value == self._flow else "grows to"
        self._flow = event.value
        start = (
            "First send flow in circles, until the darts of a shortest-path tree (thick) are full. "
            "Undoing that counts as room too."
            if isinstance(self.previous, ev.FlowStarted)
            else "The darts of the thick tree are full."
        )
        return Shown(
            f"{start} Just one path from source to sink avoids the tree. Fill it: the flow "
            f"{change} {in_brief(event.value)}, and the red dart is now full too.",
            [*setting.marks, *setting.region, tree, *flow, *full],
            on_input,
        )

    @shows(ev.SeparatingCycleFound)
    def separating_cycle_found(self, event: ev.SeparatingCycleFound, setting: Setting) -> Shown:
        require(event.cycle, "has an empty cycle")
        line = self.drawing.walk(event.cycle)
        return Shown(
            f"After {count(event.pivots, 'swap')}, full darts close a cycle between source and "
            f"sink, so no more can flow. Its length, {in_brief(event.length)}, equals the flow: no "
            "cycle between them in this direction is shorter.",
            setting.marks + setting.region + self.sheet.walk("candidate", line, grows=True),
            on_input=[Mark("candidate", "lines", [line], grows=True)],
        )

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
    why_a_flow = (
        "Each vertex of the graph is a face of the dual. The lightest cut from s, the source, to "
        "t, the sink, is as heavy as the largest flow. Shortest paths in the dual will steer that "
        "flow."
    )

    def main_listing(self) -> Listing:
        return _ST_CUT

    def goal(self, graph: ev.Snapshot) -> str:
        return (
            f"The graph has {vertices(len(graph.labels))}. We want the lightest set of arcs whose "
            "removal leaves s unable to reach t."
        )

    def closed_side_found(self, event: ev.ClosedSideFound, setting: Setting) -> Shown:
        return Shown(
            "No edges lead from s to t, so the part of the graph that holds s is a cut of "
            "weight 0.",
            super().closed_side_found(event, setting).search,
        )

    def where_found(self, event: ev.Finished) -> str:
        return ""
