"""Events that we do not know, traces that describe no run, and faults of our own."""

import dataclasses
import random
from pathlib import Path

import networkx as nx
import pytest

import planarviz as pv
from planarviz import gallery
from planarviz.playback import storyboard
from planarviz.trace import Event
from planarviz.trace._events import EVENT_TYPES

FIXTURES = sorted((Path(__file__).parent.parent / "trace" / "fixtures").glob("*.json"))


@pytest.fixture
def coffee_break():
    @dataclasses.dataclass(frozen=True, kw_only=True)
    class CoffeeBreak(Event):
        cups: int = 2

    yield CoffeeBreak
    del EVENT_TYPES["user_coffee_break"]


def test_an_unknown_event_gets_a_plain_step(record, coffee_break):
    trace = record(pv.minimum_cut, gallery.two_towns())
    *most, last = trace
    strange = (
        coffee_break(step=last.step, parent=0),
        coffee_break(step=last.step + 1, parent=last.step),
    )
    board = storyboard(pv.Trace((*most, *strange, dataclasses.replace(last, step=last.step + 2))))
    for frame in board.frames[-3:-1]:
        assert "coffee_break" in frame.caption and frame.line is None and all(frame.marks)
        assert board.calls[frame.call].label == "user_coffee_break"
    assert board.frames[-1].call == 0
    assert board.frames[-1].caption == storyboard(trace).frames[-1].caption


def test_an_unknown_event_is_saved_loaded_and_played_without_a_dual(record, coffee_break, tmp_path):
    start, *rest = record(pv.minimum_cut, nx.path_graph(3, nx.DiGraph))
    rest = [dataclasses.replace(event, step=event.step + 1) for event in rest]
    trace = pv.Trace((start, coffee_break(step=1, parent=0, cups=3), *rest))
    trace.save(tmp_path / "run.json")
    assert pv.Trace.load(tmp_path / "run.json") == trace
    assert "coffee_break" in storyboard(trace).frames[1].caption


def test_what_is_no_event_is_named(record):
    trace = record(pv.minimum_cut, gallery.two_towns())
    with pytest.raises(pv.InputError, match="holds a dict"):
        pv.play(pv.Trace((*trace, {"kind": "mine"})))


def test_a_missing_step_is_named(record):
    trace = record(pv.minimum_cut, gallery.old_town(), small=4)
    with pytest.raises(pv.InputError, match=r"step \d+ \(reif_entered\) needs an incision"):
        pv.play(pv.Trace(tuple(event for event in trace if event.kind != "incised")))


@pytest.mark.parametrize("fault", [ValueError, IndexError, KeyError, AssertionError])
def test_a_bug_of_ours_is_not_blamed_on_the_trace(fault, monkeypatch, record, tmp_path):
    def broken(*_):
        raise fault("ours")

    record(pv.minimum_cut, gallery.two_towns()).save(tmp_path / "run.json")
    monkeypatch.setattr("planarviz.playback._problem.cut_marks", broken)
    for use in pv.play, lambda trace: pv.export(trace, tmp_path / "run.html"):
        with pytest.raises(fault, match="report this as a bug") as caught:
            use(tmp_path / "run.json")
        assert type(caught.value) is fault


def damaged(value, rng):
    if isinstance(value, tuple):
        if not value or rng.random() < 0.25:
            return rng.choice([(), value[::-1], value[1:], value[:1], value + value])
        i = rng.randrange(len(value))
        return (*value[:i], damaged(value[i], rng), *value[i + 1 :])
    if type(value) is int:
        return rng.choice([0, 1, value + 1, value ^ 1, ~value, rng.randrange(20)])
    return value


def damage(trace, rng):
    events, i = list(trace), rng.randrange(len(trace))
    del events[i + 12 :]
    if rng.random() < 0.15:
        return pv.Trace((*events[:i], *events[i + 1 :]))
    i = 0 if rng.random() < 0.15 else i
    target = events[i] if i else events[0].graph
    name = rng.choice([field.name for field in dataclasses.fields(target)])
    target = dataclasses.replace(target, **{name: damaged(getattr(target, name), rng)})
    events[i] = target if i else dataclasses.replace(events[0], graph=target)
    return pv.Trace(tuple(events))


@pytest.mark.parametrize("path", FIXTURES, ids=lambda path: path.stem)
def test_a_damaged_trace_is_drawn_or_explained(path):
    trace, rng = pv.Trace.load(path), random.Random(path.stem)
    for _ in range(8):
        bad = damage(trace, rng)
        try:
            assert len(storyboard(bad).frames) == len(bad)
        except pv.InputError as error:
            assert str(error).startswith("the trace")
