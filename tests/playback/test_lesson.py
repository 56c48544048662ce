"""What notebook 8 tells its reader to expect at each step of its two players."""

import contextlib
import json
import re
from pathlib import Path

import nbformat
import pytest

import planarviz as pv
from planarviz.playback import storyboard

NOTEBOOK = Path(__file__).parents[2] / "notebooks" / "08-whole-algorithm.ipynb"


class SeenEnoughError(Exception):
    pass


def steps_named_after(words):
    (text,) = (cell.source for cell in nbformat.read(NOTEBOOK, 4).cells if words in cell.source)
    return [int(number) for number in re.findall(r"[Ss]tep (\d+)", text)]


def opening_of(G, last, **options):
    recorder = pv.Recorder(bootstrap=True)

    def stop(event):
        if event.step == last:
            raise SeenEnoughError

    with contextlib.suppress(SeenEnoughError):
        pv.shortest_cycle(G, method="mnnw", cover="paper", hooks=[recorder, stop], **options)
    return recorder.trace


def test_the_tour_of_the_lagoon():
    first, winding = steps_named_after("## One run")
    trace = opening_of(pv.gallery.lagoon(), winding, division="piece", small=6, u_turns=False)
    frames = storyboard(trace).frames
    start = next(event.step for event in trace if event.kind == "dense_incised")
    assert "h₁ is foreign to Q₂" in frames[start].caption
    assert trace[start + 2].kind == "inner_cycle_found"
    fingers = [step for step, frame in enumerate(frames) if frame.landmark == "finger"]
    assert (fingers[0], fingers[-1]) == (first, winding)
    assert "Q₂ (dotted)" in frames[first - 1].caption
    hole = {dart >> 1 for dart in trace[start].foreign_holes[0]}
    assert hole & {dart >> 1 for dart in trace[winding].finger}
    assert not trace[winding].holes


@pytest.fixture(scope="module")
def wrong():
    return opening_of(pv.gallery.wrong_cycle(), 40)


def test_the_fingers_that_cancel(wrong):
    lift, first, second = steps_named_after("The blue $C_2$")
    frames, graph = storyboard(wrong).frames, wrong[0].graph
    assert "(dotted) crosses the seam A₁ once, so the wanted label is 1" in frames[lift].caption
    assert {"finger 1", "finger 2"} <= {mark.text for mark in frames[lift].marks[0]}
    assert re.search("finger 1 of 2.*flips the label to 0", frames[first].caption)
    assert re.search("finger 2 of 2.*back to the wanted 1", frames[second].caption)
    for step in (first, second):
        darts = [*wrong[step].finger, wrong[step].finger[-1] ^ 1]
        assert [graph.labels[graph.tails[dart]] for dart in darts] == list("iazs")


def test_the_explorer_says_how_it_numbers_p(wrong):
    player = pv.play(wrong)
    loss = next(event for event in wrong if event.kind == "cycle_lost")
    data = {"method": "custom", "content": {"explore": loss.step}}
    player.comm.handle_msg({"content": {"data": data}, "buffers": []})
    assert "its p₂ is p₃ here" in json.loads(player.get_state()["_state"])["remark"]
    graph, cut = wrong[0].graph, [e for e in wrong[: loss.step] if e.kind == "dense_incised"][-1]
    assert (loss.index, cut.vertices[2]) == (2, graph.tails[cut.path[3]])
