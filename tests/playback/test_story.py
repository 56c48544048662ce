"""Stories that a user gives to `play`, `explore` and `export`."""

import io
import re

import numpy as np
import pytest
from pypdf import PdfReader

import planarviz as pv
from planarviz import course, draw, gallery, parts
from planarviz.playback import Telling, storyboard


@pytest.fixture(scope="module")
def trace():
    recorder = pv.Recorder()
    pv.minimum_cut(gallery.two_towns(), method="dijkstra", hooks=[recorder])
    return recorder.trace


@pytest.fixture
def search(trace):
    return next(event for event in trace if event.kind == "source_searched")


def caption_of(player):
    return player.figure().get_label()


def test_steps_are_numbers_or_events_and_are_told_in_order(trace, search):
    player = pv.play(trace, story={-1: "The\n   end.", search: None, np.int64(1): "The dual."})
    assert list(player.story) == [1, search.step, len(trace) - 1]
    assert (player.step, caption_of(player)) == (1, "The dual.")
    player.step = -1
    assert caption_of(player) == "The end."
    plain = pv.play(trace)
    for step in (search.step, 0):  # one has no caption of its own, and one is not in the story
        player.step = plain.step = step
        assert caption_of(player) == caption_of(plain)


def test_a_story_can_be_read_edited_and_passed_back(trace):
    story = pv.explore(gallery.two_towns(), method="dijkstra", story=True).story
    assert story == pv.play(trace).story
    story[0] = "Two towns."
    assert pv.play(trace, story=story).story == story


def test_details_come_before_the_step_that_sums_them_up(trace, search):
    player = pv.play(trace, story={search: None, (search, -1): None, (search.step, 0): "Start."})
    turns = player.telling.run.frames[search.step].details
    assert list(player.story) == [(search.step, 0), (search.step, len(turns) - 1), search.step]
    assert player.story[search.step, len(turns) - 1] == turns[-1].caption
    assert caption_of(player) == "Start."
    with pytest.raises(pv.InputError, match=f"has the details 0 to {len(turns) - 1}"):
        pv.play(trace, story=[(search, len(turns))])


def test_the_automatic_story_opens_one_search(record):
    story = pv.play(record(pv.shortest_cycle, gallery.old_town(), method="dijkstra")).story
    opened = {step[0] for step in story if isinstance(step, tuple)}
    assert len(opened) == 1 and opened <= story.keys() and len(story) <= 25


def test_a_run_that_is_cut_short_keeps_the_numbers_of_its_events(record):
    trace = record(pv.shortest_cycle, gallery.old_town(), limit=30)
    side_b = next(event for event in trace if getattr(event, "side", "") == "B")
    assert side_b.step > len(trace)
    assert "side B" in pv.play(trace, story=[side_b.step]).story[side_b.step]
    gone = min(set(range(side_b.step)) - {event.step for event in trace})
    with pytest.raises(pv.InputError, match="cut to its upper levels"):
        pv.play(trace, story=[gone])


def test_so_does_one_that_loses_calls_of_its_bootstrap():
    recorder = pv.Recorder(None, bootstrap=True)
    pv.shortest_cycle(gallery.vortex(10), method="mnnw", r=16, small=6, hooks=[recorder])
    trace = recorder.trace
    pieces = next(e for e in trace if e.kind == "bootstrapped" and e.parent == 0)
    story = Telling(trace, storyboard(trace)).told_as([pieces, trace[-1]]).story
    assert len(story.run.frames) < 1000 < len(trace)
    assert list(story.as_given()) == [pieces.step, len(trace) - 1]
    assert "within one piece" in story.as_given()[pieces.step]


@pytest.mark.parametrize(
    ("story", "words"),
    [
        ([], "at least one step"),
        ("all", "True, a list of steps, or a dict"),
        (3, "True, a list of steps, or a dict"),
        ([999], "step 999, but the run has 0 to"),
        ([-999], "step -999, but the run has 0 to"),
        ([1.5], "a number, an event, or a pair"),
        ([True], "a number, an event, or a pair"),
        ([(0, 1, 2)], "a number, an event, or a pair"),
        ([(0, 0)], "detail 0 of step 0, but that step has no details"),
        ([1, 1], "step 1 twice"),
        ({1: 5}, "caption of step 1 must be text"),
        ([pv.trace.Pruned(step=1, parent=0, edges=())], "not one of this run"),
        (range(10**12), "at most 10,000"),
    ],
)
def test_a_bad_story_is_refused(trace, story, words):
    with pytest.raises(pv.InputError, match=re.escape(words)):
        pv.play(trace, story=story)


def test_steps_of_ones_own_can_be_picked_but_a_motion_is_played_whole():
    steps, panel = draw.Steps(), draw.Layout(gallery.two_towns()).panel()
    for caption in "abc":
        steps.add(caption, panel)
    assert pv.play(steps).story == {}
    assert pv.play(steps, story=[0, 2]).story == {0: "a", 2: "c"}
    with pytest.raises(pv.InputError, match="only a recorded run"):
        pv.play(steps, story=True)
    with pytest.raises(pv.InputError, match="played whole"):
        pv.play(course.open_surface(parts.surface(gallery.torus(3, 4))), story=True)


def test_a_player_is_exported_as_it_is_told(trace, search, tmp_path):
    def slides(source, **options):
        pv.export(source, tmp_path / "slides.pdf", **options)
        pages = PdfReader(io.BytesIO((tmp_path / "slides.pdf").read_bytes())).pages
        return [page.extract_text() for page in pages]

    player = pv.play(trace, story={search: "One search.", -1: "All done."})
    first, last = slides(player)
    assert "One search." in first and "start of the search" in first
    assert "All done." in last and "Step 1 (of 0 to 1)" in last
    assert slides(trace, story=player.story, step=0) == [first]
    (whole,) = slides(player, story=False, step=-1)
    assert f"Step {len(trace) - 1} " in whole and "All done." not in whole


def test_the_still_of_a_story_is_its_loss():
    options = {"method": "mnnw", "division": "piece", "cover": "paper"}
    player = pv.explore(gallery.looping_finger(), problem="cycle", story=True, **options)
    loss = next(event for event in player.trace if event.kind == "cycle_lost")
    assert player._repr_mimebundle_()[0]["text/plain"] == player.story[loss.step]
