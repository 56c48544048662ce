"""From the events of a trace to the frames of a player."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from .. import trace as ev
from .._errors import InputError
from ..draw import Call, Diagram, Frame, Storyboard, check_size
from ..trace import Trace, check_names, things_named, upper_levels
from ._auto import AutoTeller
from ._bootstrap import BootstrapTeller
from ._fit import Misfit, require
from ._flows import FlowTeller, StCutTeller
from ._italiano import ItalianoTeller
from ._problem import ProblemTeller
from ._reif import ReifTeller
from ._surfaces import LoopsTeller, PlanarizingTeller
from ._teller import Listing, Opened, Setting, Shown

_TELLERS: dict[str, type[ProblemTeller]] = {
    "cfn": FlowTeller,
    "borradaile-klein": StCutTeller,
    "dijkstra": ReifTeller,
    "reif": ReifTeller,
    "italiano": ItalianoTeller,
    "mnnw": BootstrapTeller,
    "loops": LoopsTeller,
    "planarizing": PlanarizingTeller,
    "auto": AutoTeller,
}


@dataclass(frozen=True)
class _OpenCall:
    event: ev.Event
    number: int
    listing: Listing
    setting: Setting


def storyboard(trace: Trace) -> Storyboard:
    return opening_and_whole(trace)[1]()


def opening_and_whole(trace: Trace) -> tuple[Storyboard, Callable[[], Storyboard]]:
    """A storyboard of the first step alone, and a function that goes on to make all of it."""
    stages = _in_two_stages(trace)
    return next(stages), lambda: next(stages, None) or storyboard(trace)  # it may be interrupted


def _in_two_stages(trace: Trace) -> Iterator[Storyboard]:
    start = _start_of(trace)
    trace = upper_levels(trace)
    teller = _teller_for(start, trace)
    teller.look_ahead(trace)
    in_dual = teller.searched is not teller.graph
    titles = "The graph", "The search, in the dual" if in_dual else "The search"
    parents = {event.parent for event in trace}

    frames: list[Frame] = []
    calls: list[Call] = []
    stack: list[_OpenCall] = []
    targets = teller.graph.targets(), teller.searched.targets()
    notice = _notice(trace, teller.graph)
    whole = Storyboard([teller.sheet] * 2, targets, frames, calls, notice, bool(trace.omitted))
    for index, event in enumerate(trace):
        with _blaming(event):
            _return_to(event.parent, stack)
            caller = stack[-1] if stack else None
            opened = teller.call_opened_by(event, caller.event if caller else None)
            if caller and not opened and event.step in parents:  # of a kind that we do not know
                opened = Opened(str(event.kind), caller.listing)
            if opened:
                setting = replace(caller.setting) if caller else teller.outermost()
                stack.append(_OpenCall(event, len(calls), opened.listing, setting))
                pseudocode = tuple(text for _, text in opened.listing)
                above = caller.number if caller else None
                calls.append(Call(opened.label, pseudocode, above, index, index))
            for call in stack:
                calls[call.number].last = index
            call = stack[-1]
            frames.append(_frame(teller, event, call, titles))
        if index == 0:
            yield replace(whole, frames=frames[:], calls=[replace(calls[0])])
    yield whole


def _frame(
    teller: ProblemTeller, event: ev.Event, call: _OpenCall, titles: tuple[str, str]
) -> Frame:
    def frame_of(shown: Shown) -> Frame:
        return Frame(
            teller.panels(shown, call.setting),
            (shown.instead_of_input[0], titles[1]) if shown.instead_of_input else titles,
            shown.caption,
            teller.best_so_far(),
            call.number,
            _line_of(shown.line or event.line, call.listing),
            shown.landmark,
            is_inner_step=isinstance(call.event, ev.InnerEntered | ev.CoarseEntered),
            details=tuple(map(frame_of, shown.details)),
        )

    return frame_of(teller.tell(event, call.setting))


def _start_of(trace: Trace) -> ev.Started:
    if not trace.events:
        raise InputError("the trace is empty: pass the recorder to a solver, as hooks=[recorder]")
    try:
        start = check_names(trace.events)
    except InputError as error:
        raise InputError(f"the trace cannot be drawn: {error}") from None
    check_size(start.graph)
    return start


def _teller_for(start: ev.Started, trace: Trace) -> ProblemTeller:
    is_cut = start.problem != "cycle"
    in_dual = any(isinstance(event, ev.DualBuilt) for event in trace)
    needs_faces = ev.DualBuilt | ev.SubproblemEntered | ev.PiecesMade
    faces_matter = any(isinstance(event, needs_faces) for event in trace)
    graph = Diagram.of(start.graph, faces_matter=faces_matter)
    with _blaming(start):
        require(is_cut or not in_dual, "seeks a cycle, but the dual is built")
        if faces_matter:
            require(start.graph.faces is not None, "has a graph with no faces")
        if is_cut and not in_dual:
            named = {thing for event in trace for _, thing, ids in things_named(event) if ids}
            require(named <= {"input vertex"}, "seeks a cut, but no dual is built")
    return _TELLERS.get(start.method, AutoTeller)(graph, graph.dual if in_dual else graph, is_cut)


def _return_to(parent: int | None, stack: list[_OpenCall]) -> None:
    """An event whose call is not in the trace stays in the call of the one before it."""
    if any(call.event.step == parent for call in stack):
        while stack[-1].event.step != parent:
            stack.pop()


def _line_of(line: str, listing: Listing) -> int | None:
    return next((i for i, (name, _) in enumerate(listing) if name and name == line), None)


@contextmanager
def _blaming(event: ev.Event) -> Iterator[None]:
    step = f"step {event.step} ({event.kind})"
    try:
        yield
    except Misfit as misfit:
        raise InputError(f"the trace cannot be drawn: {step} {misfit}") from None
    except Exception as error:
        error.add_note(f"planarviz failed while it drew {step}. Please report this as a bug.")
        raise


def _notice(trace: Trace, graph: Diagram) -> str:
    notes = []
    if trace.omitted and trace[-1].step == len(trace) - 1:  # only a bootstrap leaves no gap
        notes.append(
            f"To keep this run short, {trace.omitted:,} steps within calls of the bootstrap are "
            "left out. The best answer counts them all."
        )
    elif trace.omitted:
        notes.append(
            f"This run is too large to show whole, so it is cut to its upper levels: "
            f"{trace.omitted:,} deeper steps are left out. The best answer counts them all."
        )
    if graph.relaid:
        notes.append("The graph is drawn afresh, since its own coordinates do not show its faces.")
    return " ".join(notes)
