import json
import math
import random
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import networkx as nx
import pytest

import planarviz as pv
from planarviz import gallery
from planarviz.playback import storyboard
from planarviz.trace._events import EVENT_TYPES
from planarviz.trace._trace import VERSION

FIXTURES = Path(__file__).parent / "fixtures"


def test_a_trace_survives_saving(record, tmp_path):
    G = gallery.two_towns()
    odd = [10**5000, Fraction(1, 3), Decimal("0.10"), 0.1, math.inf, Fraction(10**30, 7)]
    nx.set_edge_attributes(G, dict(zip(G.edges, odd, strict=False)), "weight")
    G = nx.relabel_nodes(G, {"a": "</script>\n\ud800", "b": (1, 2)})
    for trace in (record(pv.minimum_cut, G), record(pv.shortest_cycle, gallery.helsinki(), 30)):
        trace.save(tmp_path / "run.json")
        loaded = pv.Trace.load(tmp_path / "run.json")
        assert loaded == trace
        assert list(map(type, loaded[0].graph.arc_weights)) == list(
            map(type, trace[0].graph.arc_weights)
        )
    json.loads((tmp_path / "run.json").read_text(), parse_constant=pytest.fail)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("v1-cut", 5),
        ("v1-cycle", 12),
        ("v1-search", Fraction(7, 3)),
        ("v1-not-strong", 0),
        ("v1-skipped", 2),
        ("v1-st-cut", 7),
        ("v1-italiano", 12),
        ("v1-loops", 11),
        ("v1-planarizing", 11),
        ("v1-mnnw", 12),
        ("v1-repaired", 4),
        ("v1-fingers", 5),
        ("v1-auto", 2372),
    ],
)
def test_stored_traces_open_whole(name, value):
    """Never regenerate these files. A new version of the format gets new ones beside them."""
    path = FIXTURES / f"{name}.json"
    trace = pv.Trace.load(path)
    assert len(trace) == len(json.loads(path.read_text())["events"])
    assert trace[-1].value == value
    player = pv.play(path)
    player.step = -1
    assert player.step == len(trace) - 1


def test_a_run_that_was_stored_with_the_papers_cover_is_not_taken_for_a_repaired_one():
    old, new = (pv.Trace.load(FIXTURES / f"v1-{name}.json") for name in ("mnnw", "repaired"))
    for trace, is_repaired in ((old, False), (new, True)):
        (prepared,) = (event for event in trace if event.kind == "prepared")
        assert prepared.cover and prepared.repaired == is_repaired
        assert any(getattr(event, "rebuilt", 0) for event in trace) == is_repaired
        last_words = storyboard(trace).frames[-1].caption
        assert ("no guarantee" in last_words) != is_repaired


def test_the_fixtures_cover_every_version_and_every_kind_of_event():
    documents = [json.loads(path.read_text()) for path in FIXTURES.glob("*.json")]
    assert {document["version"] for document in documents} == set(range(1, VERSION + 1))
    assert {event["kind"] for d in documents for event in d["events"]} == set(EVENT_TYPES)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version":1', '"version":99', "version 99.*upgrade"),
        ("planarviz-trace", "other", "format"),
        ('"kind":"split"', '"kind":"boom"', "unknown kind 'boom'"),
        ('"a_edges":[', '"a_edges":[999,', "a_edges that the graph does not"),
        ('"root":', '"toor":', "lacks 'root'"),
        ('"tails":[', '"tails":["x",', "wrong type"),
        ("]}\n", "", "not JSON"),
    ],
)
def test_a_damaged_trace_is_explained(tmp_path, old, new, message):
    (tmp_path / "bad.json").write_text((FIXTURES / "v1-cut.json").read_text().replace(old, new))
    with pytest.raises(pv.InputError, match=message):
        pv.Trace.load(tmp_path / "bad.json")


def test_a_corrupted_trace_raises_input_error_and_nothing_else(tmp_path):
    text, rng, refused = (FIXTURES / "v1-cut.json").read_text(), random.Random(0), 0
    digits = [i for i, letter in enumerate(text) if letter.isdigit()]
    for _ in range(60):
        i = rng.choice(digits)
        (tmp_path / "bad.json").write_text(
            text[:i] + rng.choice(["3", "77", "-1", "null"]) + text[i + 1 :]
        )
        try:
            pv.play(tmp_path / "bad.json")
        except pv.InputError:
            refused += 1
    assert refused > 10


def test_a_failed_save_loses_nothing(tmp_path, monkeypatch, record):
    trace = record(pv.minimum_cut, gallery.two_towns())
    (tmp_path / "run.json").write_text("precious")

    def full_disk(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(pv.InputError, match="No space left"):
        trace.save(tmp_path / "run.json")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["precious"]
