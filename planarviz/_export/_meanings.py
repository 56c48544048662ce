"""What the looks of each step mean, in the few words that a slide's legend has room for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from .. import trace as ev
from ..draw import LOOP_ROLES, PIECE_COLOURS, Mark, Show, Steps, Storyboard, legend_of
from ..trace import Trace, upper_levels

Sample = tuple[str, str]
"""A role and a shape."""
Meanings = dict[str, list[Sample]]
"""For some words, the looks that they explain."""

# A look that is not listed needs no words: it is the graph itself, or it goes with a listed one.
# The order is that of the legend, so what stays on show for longest comes first.
_IN_A_RUN: dict[Sample, str] = {
    ("primal", "lines"): "the original graph",
    ("source", "dots"): "source side",
    ("source-disc", "dots"): "source side",
    ("cut", "lines"): "best cut so far",
    ("curve", "lines"): "its cycle in the dual",
    ("best", "lines"): "best cycle so far",
    ("spotlight", "lines"): "where the best lies",
    **{(f"piece-{n}-near", "areas"): "the pieces" for n in range(len(PIECE_COLOURS))},
    ("hole", "areas"): "hole",
    ("foreign-hole", "areas"): "foreign hole",
    ("elsewhere", "lines"): "set aside for now",
    ("dual", "lines"): "dual edge",
    ("dual-vertex", "dots"): "dual vertex: a face",
    ("dart-arrow", "lines"): "dart, with its length",
    ("example", "lines"): "a dart, and its arc",
    ("active", "lines"): "this subproblem",
    ("removed", "dots"): "vertex to remove",
    ("tree", "lines"): "shortest-path tree",
    ("settled", "dots"): "settled",
    ("queued", "dots"): "in the queue",
    ("spent", "dots"): "searched from before",
    ("current", "dots"): "just left the queue",
    ("improving", "lines"): "gives a better route",
    ("second-route", "lines"): "gives a second route",
    ("scanned", "lines"): "gives nothing better",
    ("branch", "lines"): "tree of full darts",
    ("path", "lines"): "tree path P",
    ("other-path", "lines"): "tree path P′",
    ("closing", "lines"): "closes the separator",
    ("gap", "areas"): "P, cut open",
    ("path-vertex", "dots"): "vertex of P",
    ("terminal", "dots"): "vertex being tried",
    ("flow", "lines"): "path of new flow",
    ("bottleneck", "lines"): "arc that limits it",
    ("candidate", "lines"): "cycle being tried",
    ("impossible", "lines"): "needs a missing arc",
    ("ddg-edge", "lines"): "DDG edge",
    ("rest-of-cycle", "lines"): "rest of the cycle",
    ("finger", "lines"): "finger",
    ("other-finger", "lines"): "earlier finger",
    ("own-way", "lines"): "way within the subpiece",
    ("base", "lines"): "its base",
    ("finger-area", "areas"): "between them",
    ("enclosed-hole", "areas"): "hole that it goes round",
    **{(f"seam-{n}", "lines"): "seam" for n in range(3)},
    **{(f"copy-{n}", "areas"): "copies of the piece" for n in range(4)},
    ("lost-cycle", "lines"): "shortest cycle, now lost",
    ("beaten-cycle", "lines"): "best so far",
    ("witness", "lines"): "vertex that its side lacks",
    ("boundary", "dots"): "boundary vertex",
    ("boundary-rim", "dots"): "boundary vertex",
    ("side-a", "lines"): "side of s*",
    ("side-b", "lines"): "side of t*",
    ("s-boundary", "dots"): "on the side of s*",
    ("t-boundary", "dots"): "on the side of t*",
    **{(f"piece-{n}", "lines"): "the pieces" for n in range(len(PIECE_COLOURS))},
    **{(role, "lines"): "loops to cut along" for role in LOOP_ROLES},
}

_ENDS_OF_THE_FLOW = {("terminal", "dots"): "source and sink"}
_ONE_DDG_EDGE = {("active", "lines"): "subpiece", ("terminal", "dots"): "end of the DDG edge"}
_REMOVED_EDGES = {("side-a", "lines"): "removed edge"}
# Where a look means something else, or something more exact.
_AT_AN_EVENT: dict[type[ev.Event], dict[Sample, str]] = {
    ev.SourceSearched: {
        ("terminal", "dots"): "start of the search",
        ("candidate", "lines"): "route being tried",
    },
    ev.CycleFound: {("candidate", "lines"): "path round the gap, and its cycle"},
    ev.TreeGrown: {("terminal", "dots"): "root of the tree"},
    ev.Split: {("side-a", "lines"): "side A", ("side-b", "lines"): "side B"},
    ev.DenseSplit: {("s-boundary", "dots"): "on side A", ("t-boundary", "dots"): "on side B"},
    ev.CrossingsBounded: {("removed", "dots"): "vertex ruled out"},
    ev.DenseCycleFound: {("terminal", "dots"): "end of a DDG edge"},
    ev.DenseIncised: {
        ("active", "lines"): "piece that is really cut",
        **{(f"piece-{n}", "lines"): "subpieces" for n in range(len(PIECE_COLOURS))},
    },
    ev.FingerFound: _ONE_DDG_EDGE,
    ev.PathLifted: _ONE_DDG_EDGE | {("finger", "lines"): "path beneath it"},
    ev.CycleLost: {("terminal", "dots"): "where it crosses P"},
    ev.Refining: {("candidate", "lines"): "coarse cycle"},
    ev.FlowAugmented: {("path", "lines"): "dart just filled"},
    ev.LoopsFound: {("root", "dots"): "start of the loops"},
    ev.PlanarizingSetFound: _REMOVED_EDGES,
    ev.RemainderSolved: {("active", "lines"): "the plane part"},
    ev.SurfaceCycleFound: {
        ("path", "lines"): "path or arc being tried",
        ("path-vertex", "dots"): "start of a search",
        **_REMOVED_EDGES,
    },
    ev.Finished: {("cut", "lines"): "minimum cut", ("best", "lines"): "shortest cycle"},
}


def meanings_in(
    source: Trace | Steps | Show, board: Storyboard, indices: Sequence[int] | None = None
) -> list[Meanings]:
    """For each step of the `board` that was made of `source`.

    If it has only some steps of a run, or their details, `indices` has the event of each.
    """
    shown = [{look for marks in frame.marks for look in _looks(marks)} for frame in board.frames]
    if isinstance(source, Steps):
        return _in_own_steps(legend_of(source), shown)
    if isinstance(source, Show):
        return [_explained(looks, source.legend) for looks in shown]
    meanings, events = [], upper_levels(source)
    flows = {event.step for event in events if isinstance(event, ev.FlowStarted)}
    told = events if indices is None else [events[index] for index in indices]
    for event, looks in zip(told, shown, strict=True):
        if ("gap", "areas") in looks:  # the red dots on its banks are part of it
            looks.discard(("path-vertex", "dots"))
        is_in_a_flow = event.step in flows or event.parent in flows
        words = _IN_A_RUN | _ENDS_OF_THE_FLOW if is_in_a_flow else _IN_A_RUN
        meanings.append(_explained(looks, words | _AT_AN_EVENT.get(type(event), {})))
    return meanings


def _in_own_steps(legend: Mapping[str, str], shown: Sequence[set[Sample]]) -> list[Meanings]:
    shapes = ("discs", "dots", "lines", "areas", "text")
    words = {(role, shape): text for role, text in legend.items() if text for shape in shapes}
    everywhere = _explained({look for looks in shown for look in looks}, words)
    # An entry has the same samples at every step, whichever of them the step has.
    return [{text: everywhere[text] for text in _explained(looks, words)} for looks in shown]


def _explained(looks: set[Sample], words: Mapping[Sample, str]) -> Meanings:
    meanings: Meanings = {}
    for look, text in words.items():
        if look in looks:
            meanings.setdefault(text, []).append(look)
    return meanings


def _looks(marks: Sequence[Mark]) -> Iterator[Sample]:
    """Those that can be seen in one panel."""
    marks = [mark for mark in marks if len(mark.parts) and mark.view != "dense"]
    in_front = [len(m.parts) for m in marks if m.role in ("graph", "active") and m.shape == "lines"]
    for mark in marks:
        is_covered = mark.role == "elsewhere" and len(mark.parts) <= max(in_front, default=0)
        if not is_covered:
            yield mark.role, mark.shape
