"""The scene of one inner step of a recorded run."""

from __future__ import annotations

import math
import numbers
from dataclasses import dataclass, replace

import numpy as np

from ... import trace as ev
from ..._errors import InputError
from ..._facade import facade_of
from ..._numbers import Number, in_brief, total
from ..._words import count
from ...draw import Diagram
from ...graph import (
    Bools,
    Embedding,
    Graph,
    Ints,
    darts_of,
    edges_on_cycles,
    ints,
    largest_face,
    unsigned,
)
from ...parts import DIRECTIONS
from ...trace import Trace, check_names
from ._bench import Bench, SceneCore
from ._choosing import place_for_green
from ._content import MOST_EDGES, Content
from ._drawn import content_of, distinct
from ._scene import Scene

_Entered = ev.InnerEntered | ev.CoarseEntered | ev.ReifEntered
_Incised = ev.DenseIncised | ev.Incised


@dataclass(frozen=True)
class _Step:
    """What a trace says of one search for a C_i, in the numbers of the searched graph."""

    start: ev.Started
    incised: _Incised
    entered: _Entered
    found: ev.CycleFound | None
    loss: ev.CycleLost | None
    pieces: tuple[tuple[int, ...], ...]
    """The edges of each. Together they are the part of the graph that the step works on."""
    incision: str

    @property
    def p_i(self) -> int:
        return self.incised.vertices[self.entered.middle]


def scene_of_step(trace: Trace, index: int) -> Scene:
    """The scene of the search for a C_i during which ``trace[index]`` happened.

    It has the run's own pieces, P, faces s* and t*, p_i, direction and kind of incision. For a cut,
    its graph is the dual. Its core's `remark` says how it differs from the run, if it does.
    """
    step = _step_holding(trace, index)
    whole = _searched(step.start)
    names = distinct(whole.names)
    edges = ints(sorted(edge for piece in step.pieces for edge in piece))
    if len(edges) > MOST_EDGES:
        raise InputError(f"a scene takes {MOST_EDGES:,} edges, and this step has {len(edges):,}")
    _require_within(step, edges, whole.drawing.embedding)
    bench = Bench(_content(step, whole, names, edges), None)
    walk = _renumbered(step.found.walk if step.found else (), edges)

    p_i = bench.plane.vertex(bench.content.p_i)
    if bench.P.darts.tolist() != _renumbered(step.incised.path, edges):
        raise InputError("the trace is damaged: the step's P is no shortest path")
    if bench.C_i(p_i).darts.tolist() != walk:
        bench = _in_subproblem(bench, step, names)
    p_k = place_for_green(bench, p_i)
    if step.loss:  # Several cycles may be the shortest, and this is the one that was lost.
        p_k = bench.plane.vertex(names[step.incised.vertices[step.loss.crossing]])
    walks = bench.P, bench.C_i(p_i), bench.green(p_k)
    content = replace(
        bench.content,
        p_k=bench.shape.names[p_k],
        against_arcs=any(walk.length == math.inf for walk in walks),
    )
    scene = SceneCore(content, None)
    scene.remark = _remark(step, scene, walk, len(edges) < len(whole.drawing.lines))
    return facade_of(scene, Scene)


def _in_subproblem(bench: Bench, step: _Step, names: list[str]) -> Bench:
    """Without the boundary vertices that the run's search could not use."""
    if not isinstance(step.entered, ev.InnerEntered) or not isinstance(
        step.found, ev.InnerCycleFound
    ):
        return bench
    # The stops of C_i include those that had been contracted, which the subproblem does not list.
    usable = {names[vertex] for vertex in (*step.entered.boundary, *step.found.stops)}
    boundary = (bench.shape.names[vertex] for vertex in bench.division.boundary)
    left_out = tuple(name for name in boundary if name not in usable)
    return Bench(replace(bench.content, left_out=left_out), bench)


def _step_holding(trace: Trace, index: int) -> _Step:
    if not isinstance(trace, Trace):
        raise InputError(f"expected a planarviz.Trace, not {type(trace).__name__}")
    start = check_names(trace.events)
    if not isinstance(index, numbers.Integral) or not 0 <= index < len(trace):
        raise InputError(f"the trace has the steps 0 to {len(trace) - 1:,}, and no step {index!r}")
    if start.method in ("loops", "planarizing") or start.graph.rotation is None:
        raise InputError("a scene lies in the plane, and this run does not")

    by_step, calls = {event.step: event for event in trace}, [trace[index]]
    while (
        (parent := calls[-1].parent) is not None and parent in by_step and parent < calls[-1].step
    ):
        calls.append(by_step[parent])
    entered = next((call for call in calls if isinstance(call, _Entered)), None)
    incised = next((call for call in calls if isinstance(call, _Incised)), None)
    if entered is None or incised is None:
        raise InputError("this is no inner step; go on to one in which a Cᵢ is sought")
    within = [event for event in trace if event.parent == entered.step]
    found = next((event for event in within if isinstance(event, ev.CycleFound)), None)
    loss = next((event for event in within if isinstance(event, ev.CycleLost)), None)

    # What was made for this step is the last of its kind in the calls that are still open.
    is_dense = isinstance(incised, ev.DenseIncised)
    open_calls = {call.step for call in calls} if is_dense else {incised.parent}
    made = {type(e): e for e in trace if e.step < incised.step and e.parent in open_calls}
    division, prepared = made.get(ev.PiecesMade), made.get(ev.Prepared)
    subproblem = by_step.get(incised.parent or 0)
    if isinstance(division, ev.PiecesMade):
        pieces = division.pieces
    elif isinstance(subproblem, ev.SubproblemEntered):  # Plain Reif has no use for pieces.
        pieces = (subproblem.edges,)
    else:
        raise InputError("the trace does not say which part of the graph this step works on")
    incision = "explicit"
    if isinstance(prepared, ev.Prepared):
        incision = "repaired" if prepared.repaired else "cover" if prepared.cover else "implicit"
    return _Step(start, incised, entered, found, loss, pieces, incision)


def _searched(start: ev.Started) -> Diagram:
    """The graph in which a cycle was sought, as the player draws it."""
    diagram = Diagram.of(start.graph, faces_matter=True)
    return diagram if start.problem == "cycle" else diagram.dual


def _require_within(step: _Step, edges: Ints, embedding: Embedding) -> None:
    incised, entered = step.incised, step.entered
    if not incised.path:
        raise InputError("in this step P is a single vertex, and a scene needs an s and a t")
    darts = ints([*incised.path, *incised.corners, *(step.found.walk if step.found else ())])
    fits = (
        len(incised.corners) == 2
        and len(edges)
        and min(edges[0], *incised.path, *incised.corners) >= 0
        and np.diff(edges).all()
        and np.isin(unsigned(darts) >> 1, edges).all()
        and entered.middle in range(len(incised.vertices))
        and (step.loss is None or step.loss.crossing in range(len(incised.vertices)))
        and entered.from_bank in DIRECTIONS
        and np.isin(incised.vertices, embedding.tail[darts_of(ints(incised.path) >> 1)]).all()
    )
    if not fits:
        raise InputError(f"the trace is damaged: step {entered.step} does not fit its pieces")


def _content(step: _Step, whole: Diagram, names: list[str], edges: Ints) -> Content:
    embedding, is_cut = whole.drawing.embedding, whole.primal is not None
    # An arc adds to a cut with those parallel to it. A cycle takes the lightest.
    lengths: list[Number] = [
        total(list(arcs)) if is_cut else min(arcs, default=math.inf) for arcs in whole.weights
    ]
    piece_of_edge = np.zeros(embedding.edge_count, dtype=np.int64)
    for number, piece in enumerate(step.pieces):
        piece_of_edge[list(piece)] = number
    part = Graph.weighted(embedding, np.zeros_like(embedding.tail)).restricted_to(edges)
    assert part.origin is not None
    content = content_of(
        whole.drawing.of_part(part),
        [names[vertex] for vertex in part.origin.vertices],
        [lengths[dart] for dart in darts_of(edges)],
        piece_of_edge[edges],
        whole.credit,
    )
    s_corner, t_corner = _renumbered(step.incised.corners, edges)
    s, t = embedding.tail[list(step.incised.corners)]
    is_usable = np.array([length < math.inf for length in lengths])
    on_cycles = edges_on_cycles(embedding, is_usable & (embedding.tail != embedding.head))
    return replace(
        content,
        s=names[s],
        t=names[t],
        p_i=names[step.p_i],
        incision=step.incision,
        direction=DIRECTIONS[step.entered.from_bank],
        s_corner=s_corner,
        t_corner=t_corner,
        tie_corner=_tie_corner(embedding, on_cycles | is_cut, edges),
        against_arcs=True,
    )


def _tie_corner(embedding: Embedding, is_searched: Bools, edges: Ints) -> int | None:
    """A run breaks ties from the largest face of its component. Find that among the `edges`."""
    label = embedding.components(without=~is_searched)[embedding.tail[::2]]
    own = np.flatnonzero(is_searched & (label == label[edges[0]]))
    if not np.isin(edges, own).all():
        return None
    component = embedding.made_of(darts_of(own))[0]
    region = component.dual.components(without=np.isin(own, edges))
    darts = darts_of(np.searchsorted(own, edges))
    return int(np.argmax(region[component.left[darts]] == region[largest_face(component)]))


def _renumbered(darts: tuple[int, ...], edges: Ints) -> list[int]:
    """Darts of the searched graph, as those of the scene that has just these `edges`."""
    plain = unsigned(ints(darts))
    return (2 * np.searchsorted(edges, plain >> 1) + (plain & 1)).tolist()


def _remark(step: _Step, scene: SceneCore, walk: list[int], is_part: bool) -> str:
    C_i, remarks = scene.outcome.whole.C_i, []
    if step.start.problem != "cycle":
        remarks.append("This is the dual graph, whose cycles are the cuts.")
    if is_part:
        remarks.append("Only the part that this step works on is shown.")
    if left_out := len(scene.content.left_out):
        gone = count(left_out, "boundary vertex", "boundary vertices")
        remarks.append(f"As in the run, the search does without {gone} that earlier splits took.")
    if step.found is None:
        remarks.append(
            "The run has no Cᵢ for this step, since its subproblem has no way round t or the trace "
            "is cut short. Here the search may use every boundary vertex."
        )
    elif C_i.darts.tolist() != walk:
        remarks.append(_difference(step.found.length, C_i.length))
    elif C_i.length == math.inf:
        remarks.append("Every way round t goes against a one-way arc, so Cᵢ is infinitely long.")
    return " ".join(remarks)


def _difference(in_run: Number, here: Number) -> str:
    if in_run == here:
        return "The run found another Cᵢ, which is just as long."
    reason = ", since earlier splits had taken this way from it" if here < in_run else ""
    return f"The run found another Cᵢ, of length {in_brief(in_run)}{reason}."
