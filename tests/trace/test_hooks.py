import dataclasses
import functools

import pytest
from random_graphs import awkward_graph

import planarviz as pv
from planarviz import gallery
from planarviz.trace import Event, Finished, Improved, Started


def depths(trace):
    depth = {None: -1}
    for event in trace:
        depth[event.step] = depth[event.parent] + 1
    return depth


def test_events_are_frozen_typed_and_nested(record):
    trace = record(pv.minimum_cut, gallery.grid(6), small=0)
    assert isinstance(trace[0], Started) and isinstance(trace[-1], Finished)
    assert [event.step for event in trace] == list(range(len(trace)))
    callers = {(trace[e.parent].kind, e.kind) for e in trace.events[1:]}
    assert {caller for caller, kind in callers if kind == "reif_entered"} == {
        "incised",
        "reif_entered",
    }
    assert {caller for caller, kind in callers if kind == "separator_found"} == {
        "subproblem_entered"
    }
    with pytest.raises(dataclasses.FrozenInstanceError):
        trace[1].parent = 7


def test_counters_match_the_events_and_hooks_change_nothing():
    G, events = gallery.delaunay(60), []
    cut = pv.minimum_cut(G, method="reif", hooks=[events.append])
    assert cut == pv.minimum_cut(G, method="reif")
    for counter, kind in [
        ("separators", "separator_found"),
        ("incisions", "incised"),
        ("base_cases", "base_case_solved"),
    ]:
        assert cut.stats[counter] == sum(event.kind == kind for event in events) > 0


@pytest.mark.parametrize("seed", range(40))
def test_events_name_real_walks_with_their_real_lengths(seed, record):
    trace = record(pv.minimum_cut, awkward_graph(seed), small=0)
    graph = trace[0].graph
    for event in trace:
        if event.kind in ("cycle_found", "improved"):
            darts = event.cycle if event.kind == "improved" else [max(d, ~d) for d in event.walk]
            assert [graph.faces[d ^ 1] for d in darts] == [
                graph.faces[d] for d in (*darts[1:], darts[0])
            ]
            arcs = list(zip(graph.arc_darts, graph.arc_weights, strict=True))
            assert event.length == sum(w for dart in darts for d, w in arcs if d == dart)


def test_without_a_hook_no_event_is_built(monkeypatch):
    def forbid(*_, **__):
        raise AssertionError("an event was built")

    for event_type in Event.__subclasses__():
        monkeypatch.setattr(event_type, "__init__", forbid)
    assert pv.minimum_cut(gallery.two_towns(), method="reif", small=0).value == 5
    with pytest.raises(AssertionError):
        pv.minimum_cut(gallery.two_towns(), hooks=[print])


@functools.cache
def traces_of_one_run(seed):
    recorders = {limit: pv.Recorder(limit) for limit in (None, 10, 60, 200)}
    pv.minimum_cut(gallery.grid(10, seed=seed), method="reif", small=0, hooks=recorders.values())
    return {limit: recorder.trace for limit, recorder in recorders.items()}


@pytest.mark.parametrize("limit", [10, 60, 200])
@pytest.mark.parametrize("seed", range(4))
def test_a_long_run_is_cut_to_its_upper_levels(limit, seed):
    whole, cut = traces_of_one_run(seed)[None], traces_of_one_run(seed)[limit]
    assert len(cut) <= limit and len(cut) + cut.omitted == len(whole)
    assert "upper levels" in repr(cut) and "upper levels" not in repr(whole)

    depth, deepest = depths(whole), max(depths(cut).values())
    steps = [event for event in cut if not isinstance(event, Improved)]
    assert steps == [e for e in whole if depth[e.step] <= deepest and not isinstance(e, Improved)]

    def best_before(trace, step):
        return [e.length for e in trace if isinstance(e, Improved) and e.step < step][-1:]

    assert all(best_before(cut, event.step) == best_before(whole, event.step) for event in steps)


def test_a_recorder_keeps_its_latest_run():
    recorder = pv.Recorder()
    pv.minimum_cut(gallery.two_towns(), hooks=[recorder])
    first = recorder.trace
    pv.shortest_cycle(gallery.two_towns(), hooks=[recorder])
    assert (first[0].problem, recorder.trace[0].problem, recorder.trace.omitted) == (
        "cut",
        "cycle",
        0,
    )
