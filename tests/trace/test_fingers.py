"""The events of fingers, lifts, losses and the bootstrap, against the geometry of the input."""

import functools
import sys

import networkx as nx
import numpy as np
import pytest
import shapely
from algorithms.test_repair import load, shortest_of_all

import planarviz as pv
from planarviz import gallery
from planarviz.algorithms.mnnw import _fingers, _telling, _watch
from planarviz.trace._integrity import check_events

LAGOON = {"division": "piece", "small": 6, "u_turns": False}
INPUTS = {
    "lagoon": (gallery.lagoon, LAGOON),
    "looping_finger": (gallery.looping_finger, {"division": "piece"}),
    "cancelling_fingers": (gallery.cancelling_fingers, {"division": "piece"}),
    "wrong_cycle": (gallery.wrong_cycle, {}),
    "trapdoor": (gallery.trapdoor, {"r": 4}),
    "wrong-cycle.json": (lambda: load("wrong-cycle")[0], {}),
}
DRAWN = list(INPUTS)[:-1]
COVERS = False, "paper", True


@functools.cache
def events_of(name, cover):
    (make, options), recorder = INPUTS[name], pv.Recorder(None, bootstrap=True)
    result = pv.shortest_cycle(make(), method="mnnw", cover=cover, hooks=[recorder], **options)
    return list(recorder.trace), result


def of_kind(kind, events):
    return [event for event in events if event.kind == kind]


def before(event, kind, events):
    return of_kind(kind, events[: event.step])[-1]


def line(darts, graph):
    return np.array([graph.positions[graph.tails[d]] for d in (*darts, darts[-1] ^ 1)])


def winding(closed, point):
    turns = np.angle((closed[1:] - point) @ (1, 1j) / ((closed[:-1] - point) @ (1, 1j)))
    return round(turns.sum() / (2 * np.pi))


def point_in(rim, graph):
    """Just to the left of its first dart."""
    start, end = line(rim[:1], graph)
    return (start + end) / 2 + 1e-3 * (end - start)[::-1] * (-1, 1)


def beneath(found, number):
    start = sum(found.spans[:number])
    return found.walk[start : start + found.spans[number]]


@pytest.mark.parametrize("cover", COVERS)
@pytest.mark.parametrize("name", DRAWN)
def test_a_finger_leaves_its_subpiece_and_goes_round_the_holes_that_it_names(name, cover):
    events, _ = events_of(name, cover)
    graph = events[0].graph
    for event in of_kind("finger_found", events):
        cut, found = (before(event, k, events) for k in ("dense_incised", "inner_cycle_found"))
        own = {max(edge, ~edge) for edge in cut.subpieces[event.subpiece]}
        path, size = beneath(found, event.ddg_edge), len(event.finger)
        assert event.finger in [path[start : start + size] for start in range(len(path))]
        assert own.isdisjoint(dart >> 1 for dart in event.finger)
        rim = {graph.tails[2 * edge + end] for edge in own for end in (0, 1)}
        assert rim.isdisjoint(graph.tails[dart] for dart in event.finger[1:])

        on_path = [graph.tails[dart] for dart in (*cut.path, cut.path[-1] ^ 1)]
        x, y = (on_path.index(graph.tails[d]) for d in (event.finger[0], event.finger[-1] ^ 1))
        assert y <= x and event.base == cut.path[y:x]  # a shortest path's fingers run backwards
        closed = line(event.finger + event.base, graph)
        s_star = point_in(cut.corners[:1], graph)
        laps = {
            rim: winding(closed, point_in(rim, graph)) - winding(closed, s_star)
            for rim in cut.foreign_holes
        }
        told = dict(zip(event.holes, event.windings, strict=True))
        assert told == {rim: times for rim, times in laps.items() if times}


def test_every_finger_is_told():
    """In the lagoon, a stretch of C_i that P parts from the rest of its DDG edge is a finger."""
    events, _ = events_of("lagoon", "paper")
    lifts, fingers = of_kind("path_lifted", events), of_kind("finger_found", events)
    for lift in lifts:
        own = {max(e, ~e) for e in before(lift, "dense_incised", events).subpieces[lift.subpiece]}
        mine = [f for f in fingers if (f.parent, f.ddg_edge) == (lift.parent, lift.ddg_edge)]
        assert sum((f.finger for f in mine), ()) == tuple(d for d in lift.path if d >> 1 not in own)


@pytest.mark.parametrize("name", DRAWN)
def test_a_lift_has_the_label_of_a_path_within_its_subpiece(name):
    events, _ = events_of(name, "paper")
    tails = events[0].graph.tails
    for event in of_kind("path_lifted", events):
        assert event.path == beneath(before(event, "inner_cycle_found", events), event.ddg_edge)
        subpiece = nx.Graph()
        for edge in before(event, "dense_incised", events).subpieces[event.subpiece]:
            edge = max(edge, ~edge)
            subpiece.add_edge(*tails[2 * edge : 2 * edge + 2], edge=edge)
        tour = nx.shortest_path(subpiece, tails[event.path[0]], tails[event.path[-1] ^ 1])
        within = [subpiece.edges[pair]["edge"] for pair in nx.utils.pairwise(tour)]
        for edges in (within, [dart >> 1 for dart in event.path]):
            crossings = (sum(edges.count(dart >> 1) for dart in seam) for seam in event.seams)
            assert tuple(times % 2 for times in crossings) == event.label


def test_the_lagoon_shows_what_each_version_does_about_a_foreign_hole():
    for cover in COVERS:
        events, result = events_of("lagoon", cover)
        cut, fingers = of_kind("dense_incised", events)[0], of_kind("finger_found", events)
        (rim,) = cut.foreign_holes
        assert shapely.Polygon(line(rim, events[0].graph)).bounds == (3, 2, 5, 3)
        assert bool(of_kind("path_lifted", events)) == (cover == "paper") == bool(cut.covered)
        assert any(finger.holes for finger in fingers) == (cover is False)
        in_the_west = [f for f in fingers if f.step < of_kind("dense_split", events)[0].step]
        assert bool(in_the_west) == (cover is not True)
        assert (result.length, result.found_by) == (10, "crossing")


@pytest.mark.parametrize(
    ("name", "cover", "windings"),
    [("looping_finger", "paper", [2]), ("cancelling_fingers", "paper", [1, 1])],
)
def test_the_two_ways_to_fool_the_cover_are_told(name, cover, windings):
    events, _ = events_of(name, cover)
    (loss,) = of_kind("cycle_lost", events)
    fingers = [f for f in of_kind("finger_found", events) if f.parent == loss.parent]
    assert [abs(times) for finger in fingers for times in finger.windings] == windings


@pytest.mark.parametrize("cover", COVERS)
@pytest.mark.parametrize("name", list(INPUTS)[1:])
def test_a_loss_is_told_just_when_the_answer_is_wrong(name, cover):
    events, result = events_of(name, cover)
    G, tails = INPUTS[name][0](), events[0].graph.tails
    best = 61 if name.endswith(".json") else shortest_of_all(G)
    losses = of_kind("cycle_lost", events)
    assert len(losses) == (result.length > best)
    for loss in losses:
        tour = [tails[dart] for dart in loss.cycle]
        assert nx.path_weight(G, [list(G)[v] for v in (*tour, tour[0])], "weight") == best
        assert loss.length == best
        assert before(loss, "dense_incised", events).vertices[loss.crossing] in tour
        split = before(loss, "inner_split", events)
        kept = split.s_boundary if loss.crossing < loss.index else split.t_boundary
        assert loss.missing and set(loss.missing) <= set(tour) - set(kept)


def test_a_loss_stays_in_a_trace_that_is_cut_short():
    recorder = pv.Recorder(12)
    for event in events_of("wrong_cycle", "paper")[0]:
        recorder(event)
    assert not of_kind("inner_split", recorder.trace)
    player = pv.play(recorder.trace)
    player.step = [event.kind for event in recorder.trace].index("cycle_lost")
    assert "goes wrong" in player.figure().get_label()


@pytest.mark.parametrize("cover", COVERS)
def test_with_no_hook_nothing_looks_beneath_and_with_one_the_work_is_the_same(cover):
    watched, called = {module.__file__ for module in (_fingers, _telling, _watch)}, set()

    def note(frame, what, _):
        code = frame.f_code
        if code.co_filename in watched or isinstance(frame.f_locals.get("self"), pv.trace.Event):
            called.add(code.co_qualname)

    G, previous = gallery.looping_finger(), sys.getprofile()
    for hooks in ([], [id]):
        sys.setprofile(note)
        try:
            result = pv.shortest_cycle(G, method="mnnw", division="piece", cover=cover, hooks=hooks)
        finally:
            sys.setprofile(previous)
        assert bool(called) == bool(hooks), called
        assert result.stats == events_of("looping_finger", cover)[1].stats


def test_the_bootstrap_is_told_within_its_own_calls():
    events, result = events_of("lagoon", True)
    levels = {None: 1}
    for event in events:
        levels[event.step] = getattr(event, "level", levels[event.parent])
        if event.kind == "bootstrap_entered":
            caller = events[event.parent]
            assert caller.kind == "bootstrapped" and set(event.edges) <= set(caller.edges)
            assert event.level == levels[event.parent] + 1
    assert {levels[event.step] for event in of_kind("pieces_made", events)} == {1, 2}
    assert {levels[event.step] for event in of_kind("subproblem_entered", events)} == {3}
    second = [e for e in of_kind("pieces_made", events) if levels[e.step] == 2]
    assert sum(len(event.pieces) for event in second) == result.stats["second_level_pieces"]
    lengths = [event.length for event in of_kind("improved", events)]
    assert lengths == sorted(set(lengths), reverse=True)


@pytest.mark.parametrize(("limit", "keeps_calls"), [(400, True), (130, False)])
def test_a_recorder_leaves_out_calls_of_the_bootstrap_first(limit, keeps_calls):
    events, _ = events_of("lagoon", "paper")
    recorder = pv.Recorder(limit)
    for event in events:
        recorder(event)
    trace = recorder.trace
    check_events(trace.events)
    assert len(trace) <= limit < len(events) == len(trace) + trace.omitted
    assert [event.step for event in trace] == list(range(len(trace)))
    assert bool(of_kind("bootstrap_entered", trace)) == keeps_calls

    def first_level(events):
        inside = set()
        for event in events:
            if event.kind == "bootstrap_entered" or event.parent in inside:
                inside.add(event.step)
            elif event.kind != "improved":
                caller = event.parent and events[event.parent].kind
                yield vars(event) | {"step": None, "parent": caller}

    assert list(first_level(trace)) == list(first_level(events))


def test_a_better_answer_outlasts_the_call_of_the_bootstrap_that_found_it():
    recorder = pv.Recorder(8, bootstrap=True)
    cycle = pv.shortest_cycle(gallery.old_town(), method="mnnw", r=30, hooks=[recorder])
    (best,) = of_kind("improved", recorder.trace)
    assert (best.length, best.found_by) == (cycle.length, "piece")
    assert recorder.trace[best.parent].kind == "bootstrapped"


@pytest.mark.parametrize("cover", [True, "paper"])
def test_a_hook_that_does_not_ask_for_the_bootstrap_counts_the_run_alone(cover):
    events, curious = [], pv.Recorder(None, bootstrap=True)
    for others in ([], [curious]):
        events.clear()
        options = {"cover": cover, "hooks": [events.append, *others], **LAGOON}
        result = pv.shortest_cycle(gallery.lagoon(), method="mnnw", **options)
        assert len(of_kind("dense_separator_found", events)) == result.stats["separators"]
        assert len(of_kind("pieces_made", events)) == 1
        assert [event.step for event in events] == list(range(len(events)))
        assert of_kind("improved", events)[-1].length == result.length
    assert len(of_kind("pieces_made", curious.trace)) > 1
