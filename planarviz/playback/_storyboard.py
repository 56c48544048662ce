"""A trace as a sequence of frames: everything that a player needs, in no particular medium."""

from __future__ import annotations

from dataclasses import dataclass, replace

from matplotlib.figure import Figure

from .._errors import InputError
from ..draw import Diagram, Mark, Panel, Sheet, Target, figure
from ..trace import Trace, _events as ev, upper_levels
from ._captions import Captions, call_label
from ._coarse_steps import CoarseCaptions, CoarseScenes
from ._dense_steps import DenseCaptions, DenseScenes
from ._flow_steps import FlowCaptions, FlowScenes, StCutCaptions
from ._pseudocode import line_number, listing_opened_by
from ._scenes import Scenes, Setting
from ._surface_steps import SurfaceCaptions, SurfaceScenes

MOST_EDGES = 20_000
_TELLERS: dict[str, tuple[type[Scenes], type[Captions]]] = {
    "cfn": (FlowScenes, FlowCaptions),
    "borradaile-klein": (FlowScenes, StCutCaptions),
    "mnnw": (DenseScenes, DenseCaptions),
    "italiano": (CoarseScenes, CoarseCaptions),
    "loops": (SurfaceScenes, SurfaceCaptions),
    "planarizing": (SurfaceScenes, SurfaceCaptions),
}


@dataclass(frozen=True)
class Frame:
    marks: tuple[list[Mark], list[Mark]]
    caption: str
    best: str
    call: int
    """The call that it belongs to, or that it opens."""
    line: int
    """In the listing of that call."""


@dataclass
class Call:
    label: str
    listing: str
    caller: int | None
    first: int
    last: int


@dataclass(frozen=True)
class Storyboard:
    sheet: Sheet
    titles: tuple[str, str]
    targets: tuple[list[Target], list[Target]]
    frames: list[Frame]
    calls: list[Call]
    notice: str

    def figure(self, index: int) -> Figure:
        frame = self.frames[index]
        titles = frame.best, self.titles[1]
        panels = (Panel(self.sheet, *pair) for pair in zip(frame.marks, titles, strict=True))
        return figure(*panels, description=frame.caption)


def storyboard(trace: Trace) -> Storyboard:
    if not trace.events or not isinstance(start := trace[0], ev.Started):
        raise InputError("the trace is empty: pass the recorder to a solver, as hooks=[recorder]")
    if (edges := len(start.graph.tails) // 2) > MOST_EDGES:
        raise InputError(f"the player can draw {MOST_EDGES:,} edges, but the graph has {edges:,}")
    trace = upper_levels(trace)
    kinds = {type(event) for event in trace}
    graph = Diagram.of(
        start.graph, faces_matter=bool(kinds & {ev.DualBuilt, ev.SubproblemEntered, ev.PiecesMade})
    )
    searched = graph.dual if ev.DualBuilt in kinds else graph
    scenes_type, captions_type = _TELLERS.get(start.method, (Scenes, Captions))
    scenes = scenes_type(graph, searched, start.problem != "cycle")
    captions = captions_type(graph, searched, start.problem != "cycle")

    frames: list[Frame] = []
    calls: list[Call] = []
    stack: list[tuple[ev.Event, int, Setting]] = []
    for index, event in enumerate(trace):
        while stack and stack[-1][0].step != event.parent:
            stack.pop()
        if listing := listing_opened_by(event, start.method):
            caller, caller_index, setting = stack[-1] if stack else (None, None, scenes.outermost())
            stack.append((event, len(calls), replace(setting)))
            calls.append(Call(call_label(event, caller), listing, caller_index, index, index))
        for _, call, _ in stack:
            calls[call].last = index
        _, call, setting = stack[-1]
        marks, caption = scenes.of(event, setting), captions.of(event)
        frames.append(
            Frame(marks, caption, captions.best, call, line_number(calls[call].listing, event))
        )

    titles = "The graph", "The search" if searched is graph else "The search, in the dual"
    targets = graph.targets(), searched.targets()
    return Storyboard(scenes.sheet, titles, targets, frames, calls, _notice(trace, graph))


def _notice(trace: Trace, graph: Diagram) -> str:
    notes = []
    if trace.omitted:
        notes.append(
            f"This run is too large to show whole, so it is cut to its upper levels: "
            f"{trace.omitted:,} deeper steps are left out. The best answer counts them all."
        )
    if graph.relaid:
        notes.append("The graph is drawn afresh, since its own coordinates do not show its faces.")
    return " ".join(notes)
