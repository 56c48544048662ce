"""The automatic story, on many seeded runs of every method."""

import functools
import math
from collections import Counter

import pytest

import planarviz as pv
from planarviz import gallery
from planarviz.playback._story_choice import chosen_steps

PLANE = "auto", "dijkstra", "cfn", "reif", "italiano", "mnnw"
CYCLES = "cycle_found", "dense_cycle_found", "inner_cycle_found"
INCISIONS = "incised", "dense_incised"
SEPARATORS = "separator_found", "dense_separator_found"


def recorded(solver, G, *ends, limit=1000, **options):
    recorder = pv.Recorder(limit, bootstrap=True)
    solver(G, *ends, hooks=[recorder], **options)
    return recorder.trace


def one_run(method, seed):
    side = 4 + seed % 3
    if method == "st-cut":
        return recorded(pv.minimum_st_cut, gallery.grid(2 * side, side, seed=seed), 0, side**2)
    if method not in PLANE:
        return recorded(pv.shortest_cycle, gallery.torus(3, side, seed=seed), method=method)
    solver, G = (
        (pv.minimum_cut, gallery.grid(side, 5, seed=seed)),
        (pv.shortest_cycle, gallery.vortex(side, 6, seed=seed)),
        (pv.minimum_cut, gallery.onion(side, 4, seed=seed)),
        (pv.shortest_cycle, gallery.old_town()),
    )[seed % 4]
    limit = 60 if seed % 5 == 4 else 1000  # which cuts a run to its upper levels
    return recorded(solver, G, limit=limit, method=method, small=3 + seed, r=6 + seed % 4)


@functools.cache
def stories(method):
    traces = [one_run(method, seed) for seed in range(12)]
    return [(trace, [trace[i] for i in chosen_steps(trace.events)]) for trace in traces]


every_method = pytest.mark.parametrize("method", [*PLANE, "loops", "planarizing", "st-cut"])


def of_kind(events, *kinds):
    return [event for event in events if event.kind in kinds]


def callers(trace, event):
    by_step = {each.step: each for each in trace}
    while event.parent is not None:
        yield (event := by_step[event.parent])


@every_method
def test_it_is_short_and_goes_from_the_problem_to_the_answer(method):
    for trace, story in stories(method):
        assert len(story) <= 25
        assert (story[0], story[-1]) == (trace[0], trace[-1])
        assert [event.step for event in story] == sorted({event.step for event in story})
        assert of_kind(story, "dual_built") == of_kind(trace, "dual_built")
        assert of_kind(story, "improved")[-1:] == of_kind(trace, "improved")[-1:]


@every_method
def test_little_of_it_is_infinite_or_repeated(method):
    for _, story in stories(method):
        assert sum(getattr(event, "length", 0) == math.inf for event in story) <= 2
        kinds = Counter(event.kind for event in story)
        assert all(kinds[kind] <= 3 for kind in (*SEPARATORS, "tree_grown", "merged", "split"))


@every_method
def test_an_improvement_comes_with_the_step_that_found_it(method):
    for trace, story in stories(method):
        for better in of_kind(story, "improved"):
            asides = "finger_found", "improved"
            earlier = [e for e in trace if e.step < better.step and e.kind not in asides]
            assert earlier[-1] in story
        if len(story) <= 10:  # there was room for all
            assert of_kind(story, "improved") == of_kind(trace, "improved")


@pytest.mark.parametrize("method", ["reif", "italiano", "mnnw"])
def test_an_incision_has_its_separator_before_it_and_a_cycle_after_it(method):
    seen = 0
    for trace, story in stories(method):
        assert bool(of_kind(story, *INCISIONS)) == bool(of_kind(trace, *INCISIONS))
        last_improvement = of_kind(trace, "improved")[-1]
        for incision in of_kind(story, *INCISIONS):
            if incision.step == last_improvement.parent:  # which is told even if nothing else fits
                continue
            assert incision.parent in [event.parent for event in of_kind(story, *SEPARATORS)]
            across = [e for e in of_kind(trace, *CYCLES) if incision in callers(trace, e)]
            assert not across or any(cycle in story for cycle in across)
            seen += 1
    assert seen >= 10


@pytest.mark.parametrize(
    ("method", "ideas"),
    [
        ("dijkstra", "search_started source_searched"),
        (
            "cfn",
            "tree_grown flow_started flow_augmented separating_cycle_found split base_case_solved",
        ),
        ("reif", "tree_grown incised reif_entered cycle_found reif_split split base_case_solved"),
        ("italiano", "pieces_made dense_graph_built dense_cycle_found coarse_split refining split"),
        ("mnnw", "pieces_made prepared dense_incised inner_cycle_found inner_split bootstrapped"),
    ],
)
def test_it_has_each_idea_of_the_method(method, ideas):
    trace = recorded(pv.shortest_cycle, gallery.old_town(), method=method)
    assert set(ideas.split()) <= {trace[i].kind for i in chosen_steps(trace.events)}


@pytest.mark.parametrize(
    ("G", "options"),
    [
        (gallery.wrong_cycle, {"cover": "paper"}),
        (gallery.looping_finger, {"cover": "paper", "division": "piece"}),
        (gallery.cancelling_fingers, {"cover": False, "division": "piece"}),
    ],
)
def test_a_loss_comes_with_its_cycle_and_a_finger_round_the_hole(G, options):
    trace = recorded(pv.shortest_cycle, G(), method="mnnw", **options)
    story = [trace[i] for i in chosen_steps(trace.events)]
    (loss,) = of_kind(story, "cycle_lost")
    beside = [event for event in story if event.parent == loss.parent]
    assert len(story) <= 25 and of_kind(beside, "inner_cycle_found")
    assert any(finger.holes for finger in of_kind(beside, "finger_found"))
