"""The stories of lesson 3b."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import networkx as nx
from ipywidgets import DOMWidget

from ... import gallery, parts, trace as ev
from ..._facade import core_of
from ..._words import times
from ...api import minimum_cut, play, shortest_cycle
from ...draw import Labeller, Mark, Panel, Sheet, Steps, dots, shading
from ...draw.geometry import unit
from ...graph import Floats
from ...playback import storyboard
from .._flow import Flow, FlowView
from .._material import story

_CARELESS_PATHS = ("sadt", "sact", "sbdt")


def _pipes() -> Flow:
    plane = core_of(parts.embed(gallery.waterworks()))
    return Flow.empty(plane, plane.vertex("s"), plane.vertex("t"))


def _darts(flow: Flow, names: Iterable[str]) -> list[int]:
    return flow.darts_along(list(map(flow.plane.vertex, names)))


def _sum(amounts: Sequence[int]) -> str:
    return f"{' + '.join(map(str, amounts))} = {sum(amounts)}"


def careless_flow() -> Flow:
    """Every path of pipes from s to t has a full pipe, and yet more can flow."""
    flow = _pipes()
    for names in _CARELESS_PATHS:
        flow = flow.augmented(_darts(flow, names))
    return flow


@story("a flow")
def _a_flow() -> DOMWidget:
    empty, flow, steps = _pipes(), careless_flow(), Steps(legend={"best": "the arcs of a cut"})
    plane, view, first = flow.plane, FlowView(flow.plane), _darts(empty, _CARELESS_PATHS[0])
    steps.add(
        f"Each pipe shows what it carries, and then its capacity. The pipe from s to a could carry "
        f"{empty.capacity(first[0])}, but so far nothing flows.",
        view.flow_panel(empty),
    )
    steps.add(
        f"Send water along {' → '.join(_CARELESS_PATHS[0])}. The narrowest of these pipes takes "
        f"{empty.bottleneck(first)}, so that is all that fits. That pipe is now full.",
        view.flow_panel(empty.augmented(first), first),
    )
    out_of_s = [flow.amounts[dart] for dart in flow.leaving({flow.s})]
    steps.add(
        f"Here is a larger flow. Its value is what leaves s: {_sum(out_of_s)}. Just as much "
        "arrives at t.",
        view.flow_panel(flow, flow.leaving({flow.s})),
    )
    out_of_a = flow.leaving({plane.vertex("a")})
    steps.add(
        f"No water is lost or made on the way. At a, for example, {flow.amounts[first[0]]} comes "
        f"in, and {_sum([flow.amounts[dart] for dart in out_of_a])} goes out.",
        view.flow_panel(flow, [first[0], *out_of_a]),
    )
    side = set(map(plane.vertex, "sab"))
    steps.add(
        "Take any st-cut, such as the amber side. All the water must leave it through the green "
        f"pipes, and they hold at most {_sum(list(map(flow.capacity, flow.leaving(side))))}. So no "
        "flow has a larger value than that.",
        view.flow_panel(flow, side=side),
    )
    return play(steps)


@story("augmenting paths")
def _augmenting_paths() -> DOMWidget:
    flow, steps = careless_flow(), Steps(legend={"best": "the arcs of the minimum cut"})
    view, plane = FlowView(flow.plane), flow.plane

    def add(caption: str, path: Sequence[int] = (), side: set[int] | None = None) -> None:
        steps.add(caption, view.residual_panel(flow, path, side), view.flow_panel(flow, path, side))

    spare, back = _darts(flow, "sb"), _darts(flow, "da")
    add(
        f"The pipe from s to b carries {flow.amounts[spare[0]]} of its {flow.capacity(spare[0])}, "
        f"so it has room for {flow.room(spare[0])} more. The residual graph shows that room as a "
        "solid arc.",
        spare,
    )
    add(
        f"The pipe from a to d is full, so it has no solid arc. But we could take back the "
        f"{flow.room(back[0])} that it carries. That is the dashed purple arc from d to a.",
        back,
    )
    while not flow.is_maximum:
        vertices = nx.shortest_path(flow.residual, flow.s, flow.t)
        path = flow.darts_along(vertices)
        more, rooms = flow.bottleneck(path), ", ".join(str(flow.room(dart)) for dart in path)
        add(
            f"{flow.route(vertices)} is an augmenting path. Its arcs have room for {rooms}, and "
            f"the least of those is {more}.",
            path,
        )
        (undone,) = (dart ^ 1 for dart in path if flow.amounts[dart] < 0)
        flow = flow.augmented(path)
        steps.add(
            "Push {0} along it. The pipe from {1} to {2} now carries {0} less, and the others on "
            "the path carry {0} more. The value rises to {3}.".format(
                more, *plane.ends_of(undone), flow.value
            ),
            view.residual_panel(flow),
            view.flow_panel(flow, path),
        )
    steps.add(
        "No augmenting path is left. In the residual graph, s can reach only the amber vertices, "
        "and t is not among them. So they are the source side of an st-cut.",
        view.residual_panel(flow, side=flow.reached),
        view.flow_panel(flow),
    )
    add(
        "The green pipes that leave the amber side are full, and the pipe from c to d, which "
        f"enters it, is empty. So the cut weighs "
        f"{_sum(list(map(flow.capacity, flow.leaving(flow.reached))))}, the value of the flow.",
        side=flow.reached,
    )
    return play(steps)


class Rings:
    """A graph of rings, with a path P from its centre s* to its outside t*."""

    def __init__(self, graph: nx.DiGraph, path: Sequence[str]) -> None:
        self.plane = parts.embed(graph)
        self.incision = parts.incise(self.plane, parts.walk(self.plane, path))
        self._core = core = core_of(self.plane)
        self.sheet = sheet = Sheet.showing(core.drawing, width=500, height=450, padding=40)
        self._labels = labels = Labeller(sheet, core.drawing.lines)
        self._ground = [Mark("graph", "lines", core.drawing.lines)]
        self._ground += core.diagram.vertex_marks(sheet, labels)
        line = core.drawing.walk(core_of(self.incision.path).darts)
        centre, outward = core.drawing.points.mean(axis=0), unit(line[-1] - line[0])
        self._path = [
            *sheet.arrows("path", self._lines(self.incision.path), at=0.55),
            labels.along("path-label", "P", line[:2], maths=True),
            Mark("path-label", "maths", [centre], "s^*"),
            Mark("path-label", "maths", [line[-1] + 22 * sheet.pt * outward], "t^*"),
        ]

    def once_round(self, vertices: Iterable[int]) -> parts.Walk:
        """The shortest cycle that crosses P once, either way, at one of these vertices of P."""
        ways = parts.DIRECTIONS.values()
        cycles = (self.incision.cycle(i, way) for i in vertices for way in ways)
        return min(cycles, key=lambda cycle: cycle.length)

    def st_cut(self) -> parts.Walk:
        return parts.separating_cycle(self.plane, *self.incision.faces)

    def _lines(self, walk: parts.Walk) -> list[Floats]:
        return list(map(self._core.drawing.line, core_of(walk).darts))

    def arcs_of_weight(self, weight: int, role: str) -> list[Mark]:
        on_path = core_of(self.incision.path).darts
        darts = [
            d for d, own in enumerate(self._core.lengths) if own == weight and d not in on_path
        ]
        return self.sheet.arrows(role, list(map(self._core.drawing.line, darts)), at=0.55)

    def blue(self, cycle: parts.Walk) -> list[Mark]:
        lines = [self.sheet.beside(line, 1.3) for line in self._lines(cycle)]
        return self.sheet.arrows("candidate", lines, at=0.55, grows=True)

    def green(self, cycle: parts.Walk) -> list[Mark]:
        lines = self._lines(cycle)
        return [Mark("best", "lines", lines, grows=True), self.sheet.heads("cut", lines, 0.55)]

    def shaded(self, cycle: parts.Walk, role: str, *, on_left: bool = True) -> Mark:
        ring = self._core.drawing.walk(core_of(cycle).darts)
        return shading(role, self.sheet, [ring if on_left else ring[::-1]])

    def amber(self, names: Iterable[object]) -> Mark:
        return dots("source-disc", self._core.drawing.points[list(map(self._core.vertex, names))])

    def panel(self, title: str, *marks: Mark) -> Panel:
        targets = self._core.diagram.targets()
        return Panel(self.sheet, [*self._ground, *self._path, *marks], title, targets)


def zigzag(graph: nx.DiGraph | None = None) -> Rings:
    return Rings(graph or gallery.zigzag(), ["a0", "b0", "c0", "d0"])


@story("zigzag")
def _zigzag() -> DOMWidget:
    rings = zigzag()
    steps = Steps(legend={"candidate": "crosses P once", "best": "a shorter cycle"})
    once, fence, cheap = (
        rings.once_round(range(4)),
        rings.st_cut(),
        rings.arcs_of_weight(1, "plain"),
    )
    steps.add(
        "P is the shortest path from a0 to d0. Its arcs weigh 1 each, and so do the dark arcs, "
        "which form a winding corridor. Every other step, in either direction, costs 9 or 20.",
        rings.panel("A cheap corridor", *cheap),
    )
    u, v, price = max((rings.plane.darts[d] for d in core_of(once).darts), key=lambda arc: arc[2])
    steps.add(
        f"Reif's algorithm finds the best cycle that crosses P once. It has to leave the corridor "
        f"and pay {price} for the arc from {u} to {v}, so its length is {once.length}.",
        rings.panel(f"Crossing P once: {once.length}", *cheap, *rings.blue(once)),
    )
    corridor = [*rings.green(fence), rings.shaded(fence, "side-a-area")]
    steps.add(
        f"The corridor itself has s* inside and t* outside, and its length is only {fence.length}. "
        "It is the shortest cycle that separates them.",
        rings.panel(f"The shortest way round: {fence.length}", *corridor),
    )
    crossings = sorted(str(vertex) for vertex, _ in rings.incision.crossings(fence))
    steps.add(
        f"But it crosses P {times(len(crossings))}, at {', '.join(crossings)}. With P cut open, no "
        "search can follow it.",
        rings.panel(f"It crosses P {times(len(crossings))}", *corridor, rings.amber(crossings)),
    )
    best = shortest_cycle(gallery.zigzag(), method="reif", u_turns=False)
    assert best is not None
    ring = parts.walk(rings.plane, [*best.vertices, best.vertices[0]])
    steps.add(
        "A splice with P does give a shorter cycle: "
        f"{' → '.join(map(str, ring.vertices))}, of length {ring.length}. But that cycle does not "
        "go round s*, so it does not separate s* from t*.",
        rings.panel(f"The shortest cycle of all: {ring.length}", *cheap, *rings.green(ring)),
    )
    return play(steps)


@story("crosswind")
def _crosswind() -> DOMWidget:
    rings = Rings(gallery.crosswind(), ["a0", "b0", "c0"])
    steps = Steps(legend={"candidate": "where they split", "best": "the shortest way round"})
    divider, fence = rings.once_round([1]), rings.st_cut()
    cheap = [*rings.arcs_of_weight(1, "plain"), *rings.arcs_of_weight(2, "plain")]
    steps.add(
        "There are two cheap ways round. The middle ring runs clockwise, at 2 for each arc. The "
        "other dark arcs run anticlockwise, at 1 each. Every other step costs 20.",
        rings.panel("Two cheap ways round", *cheap),
    )
    blue = rings.blue(divider)
    steps.add(
        f"The middle vertex of P is b0. The shortest cycle through it that separates s* from t* is "
        f"the clockwise ring, of length {divider.length}.",
        rings.panel(f"Through the middle of P: {divider.length}", *cheap, *blue),
    )
    parted = [*blue, rings.shaded(divider, "side-a-area", on_left=False)]
    parted.append(rings.shaded(divider, "side-b-area"))
    steps.add(
        "Split the graph along that ring, and search the amber part and the purple part each on "
        f"its own. The best that either has to offer is {_best_within_sides(rings, divider)}.",
        rings.panel("The two parts", *cheap, *parted),
    )
    met = sorted(map(str, set(divider.vertices) & set(fence.vertices)))
    steps.add(
        f"But the anticlockwise corridor has length {fence.length}. It crosses the ring at "
        f"{' and '.join(met)}, so it lies in neither part, and is never found.",
        rings.panel(f"The shortest way round: {fence.length}", *parted, *rings.green(fence)),
    )
    return play(steps)


def _best_within_sides(rings: Rings, divider: parts.Walk) -> object:
    """Each side has one of s* and t*, and a new face in place of the other."""
    ends = [set(rings.plane.faces[face]) for face in rings.incision.faces]
    lengths = []
    for side in parts.split(rings.plane, divider):
        rims = [*ends, set(divider.vertices)]
        one, other = (face for face, rim in side.faces.items() if set(rim) in rims)
        lengths += [
            parts.separating_cycle(side, *pair).length for pair in ((one, other), (other, one))
        ]
    return min(lengths)


@story("two flows")
def _two_flows() -> DOMWidget:
    """The dual is drawn from a run. The flows are found as the lesson teaches, so none circles."""
    recorder, towns = ev.Recorder(), gallery.two_towns()
    cut = minimum_cut(towns, method="cfn", small=5, hooks=[recorder])
    run, plane = storyboard(recorder.trace), core_of(parts.embed(towns))
    view, steps = FlowView(plane), Steps(legend={"candidate": "a fence", "best": "a cut"})

    def all_of(kind: type[ev.Event]) -> list[Any]:
        return [event for event in recorder.trace if isinstance(event, kind)]

    def add(caption: str, first: Panel, event: ev.Event) -> None:
        dual = Panel(run.sheets[1], run.frames[event.step].marks[1], "The dual", run.targets[1])
        steps.add(caption, first, dual)

    starts, fences = all_of(ev.FlowStarted), all_of(ev.SeparatingCycleFound)
    flows = [
        Flow.empty(plane, *plane.embedding.head[list(e.corners[::-1])].tolist()) for e in starts
    ]
    dry, (one, other) = view.flow_panel(flows[0]), plane.named([flows[0].s, flows[0].t])
    add(
        "We want the minimum cut of the two towns, so we seek the shortest cycle of the dual. P, "
        "P′ and the dashed edge are its first separator. No water flows yet.",
        dry,
        all_of(ev.SeparatorFound)[0],
    )
    add(
        f"The two faces of the dual at the ends of P hold the vertices {one} and {other}. A cycle "
        f"that crosses P once passes between them. First let {one} be the source, and {other} the "
        "sink.",
        dry,
        starts[0],
    )
    openings = "Push", "A fence may also run the other way round, so swap the ends. Push"
    for flow, start, fence, opening in zip(
        map(_largest, flows), starts, fences, openings, strict=True
    ):
        source, sink = plane.named([flow.s, flow.t])
        add(
            f"{opening} water from {source} to {sink}, until no augmenting path is left. The "
            f"largest flow has the value {flow.value}.",
            view.flow_panel(flow),
            start,
        )
        add(
            f"In the residual graph, {source} reaches only the amber vertices, and the green arcs "
            f"that leave them are full. Their fence between {source} and {sink} is blue. Its "
            f"length, {fence.length}, is the value of the flow.",
            view.flow_panel(flow, side=flow.reached),
            fence,
        )
    add(
        "The recursion finds nothing shorter on the two sides of the separator. So the second "
        f"flow gave the minimum cut, of weight {cut.value}.",
        view.flow_panel(flow, side=flow.reached),
        recorder.trace.events[-1],
    )
    return play(steps)


def _largest(flow: Flow) -> Flow:
    while not flow.is_maximum:
        flow = flow.augmented(flow.darts_along(nx.shortest_path(flow.residual, flow.s, flow.t)))
    return flow
